"""Goals that are false, and the steps that made them so."""

from collections.abc import Callable

from beginnerside.prover.protocol import Goal, Goals
from beginnerside.source.positions import line_and_column
from beginnerside.source.sentences import Sentence
from beginnerside.terms.evaluation.counterexample import Counterexample
from beginnerside.terms.evaluation.search import STEPS
from beginnerside.tutor.coaching.idle_steps import idle_step
from beginnerside.tutor.coaching.refutation import Refuter, is_offered, refuting
from beginnerside.tutor.coaching.warnings import DeadEnd, Warnings
from beginnerside.tutor.goals.trace import open_goals
from beginnerside.tutor.session import Session, Snapshot

_MOST_GOALS = 40
_GOALS_SEARCHED_IN_FULL = 4


def find_warnings(
    session: Session, snapshot: Snapshot, wanted: Callable[[], bool] = lambda: True
) -> Warnings:
    """For the snapshot at which the session stands. Nothing if the course withholds this aid."""
    if not (is_offered(session) and open_goals(snapshot.goals)):
        return Warnings()
    offset = len(session.frame.prefix)
    sentences = [
        Sentence(step.sentence.start - offset, step.sentence.end - offset)
        for step in session.stepper.steps
    ]
    with refuting(session, wanted) as refuter:
        history = _History(refuter)
        now = history.goals(0)
        found = []
        for number, goal in enumerate(open_goals(now)[:_MOST_GOALS], 1):
            steps = STEPS if number <= _GOALS_SEARCHED_IN_FULL else STEPS // 10
            if counterexample := refuter.refute(goal, steps):
                found.append((number, goal, counterexample))
        dead_ends = []
        task = session.frame.task
        is_own = bool(found and task and task.sheet.dependencies.part_of(task.index).about)
        for number, goal, counterexample in found:
            undone = history.steps_since_false(goal, counterexample)
            step = None if undone is None else sentences[-1 - undone]
            step = step if step and step.start >= 0 else None
            line = line_and_column(snapshot.text, step.start)[0] if step else None
            is_waiting = now is not None and number > len(now.focused)
            dead_ends.append(
                DeadEnd(goal.id, number, is_waiting, counterexample, step, line, is_own)
            )
        return Warnings(tuple(dead_ends), idle_step(snapshot, history.goals))
    return Warnings()


class _History:
    """The goals before each step. Coq keeps them, so they need not have been seen at the time."""

    def __init__(self, refuter: Refuter) -> None:
        self._refuter = refuter
        self._goals: dict[int, Goals | None] = {}

    def goals(self, undone: int) -> Goals | None:
        if undone not in self._goals:
            self._goals[undone] = self._refuter.explicit_goals(undone)
            if self._goals[undone] is None:
                self._refuter.explicit_goals()  # Names are looked up with explicit printing on.
        return self._goals[undone]

    def steps_since_false(self, goal: Goal, found: Counterexample) -> int | None:
        """How many steps follow the one that made the goal false. None if it always was."""
        undone = 0
        while before := open_goals(self.goals(undone + 1)):
            kept = {each.id for each in open_goals(self.goals(undone))}
            # After `all: simpl`, Coq does not say which goal came from which.
            parents = [each for each in before if each.id == goal.id] or [
                each for each in before if each.id not in kept
            ]
            refuted = ((each, self._refuter.refute(each, like=found)) for each in parents)
            earlier = next(((each, why) for each, why in refuted if why), None)
            if earlier is None:
                return undone
            (goal, found), undone = earlier, undone + 1
        return None
