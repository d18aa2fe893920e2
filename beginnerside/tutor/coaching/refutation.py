"""Counterexamples to the goals and statements of a session."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from weakref import WeakKeyDictionary

from beginnerside.prover.protocol import Goal, Goals
from beginnerside.prover.stepper import Stepper
from beginnerside.terms.evaluation.budget import Abandoned, Budget
from beginnerside.terms.evaluation.counterexample import Counterexample
from beginnerside.terms.evaluation.evaluator import Evaluator
from beginnerside.terms.evaluation.refuting import counterexample
from beginnerside.terms.evaluation.search import STEPS
from beginnerside.terms.statements import parse_goal
from beginnerside.tutor.coaching.coq_definitions import CoqDefinitions
from beginnerside.tutor.goals.excursion import Excursion, on_excursion
from beginnerside.tutor.session import Session

_EXPLICIT = (
    "Unset Printing Notations. Set Printing Implicit. Set Printing Coercions. "
    "Unset Printing Use Implicit Types. Unset Printing Records."
)
_MOST_REMEMBERED = 500


class _Memory:
    """What is known since the last command, which could have changed the meaning of a name."""

    def __init__(self, stepper: Stepper, place: object) -> None:
        self.place = place
        self.definitions = CoqDefinitions(stepper)
        self.found: dict[tuple[tuple[str, ...], str], Counterexample | None] = {}


_memories: WeakKeyDictionary[Session, _Memory] = WeakKeyDictionary()


class Refuter:
    """Reads goals in full, with no notation, and looks for their counterexamples.

    Its methods raise `Abandoned` once the work is not wanted.
    """

    def __init__(self, session: Session, excursion: Excursion, wanted: Callable[[], bool]) -> None:
        stepper = session.stepper
        commands = (
            step.state
            for step in reversed(stepper.steps)
            if (first := stepper.text[step.sentence.start]).isupper() or first == "#"
        )
        place = stepper.pid, next(commands, 0)
        if session not in _memories or _memories[session].place != place:
            _memories[session] = _Memory(stepper, place)
        self._memory = _memories[session]
        self._stepper, self._excursion = stepper, excursion
        self.evaluator = Evaluator(self._memory.definitions, Budget(wanted))

    def explicit_goals(self, undone: int = 0, script: str = "") -> Goals | None:
        """Without the last `undone` sentences, and after `script`. None if Coq refuses."""
        self.evaluator.budget.pause()
        script = f"{_EXPLICIT}\n{script}"
        goals = self._excursion.redo(undone, script)
        if self._stepper.stop.is_set():
            raise Abandoned
        return goals if isinstance(goals, Goals) else None

    def refute(
        self, goal: Goal, steps: int = STEPS, like: Counterexample | None = None
    ) -> Counterexample | None:
        """For one of the goals that `explicit_goals` last gave."""
        known, key = self._memory.found, (goal.hypotheses, goal.conclusion)
        if key in known:
            if known[key] or like is None:
                return known[key]
            steps //= 10  # Only the values of `like` are new.
        found = counterexample(self.evaluator, parse_goal(*key), steps, like)
        if len(known) > _MOST_REMEMBERED:
            known.clear()
        if found or steps >= STEPS:
            known[key] = found
        return found


def is_offered(session: Session) -> bool:
    task = session.frame.task
    return task is None or "dead_ends" in task.aids


@contextmanager
def refuting(session: Session, wanted: Callable[[], bool] = lambda: True) -> Iterator[Refuter]:
    """The block ends early if the work is abandoned. The session is left where it stood."""
    with on_excursion(session) as excursion, suppress(Abandoned):
        yield Refuter(session, excursion, wanted)


def refute_goal(session: Session, script: str = "") -> Counterexample | None:
    """A counterexample to the first goal where the session stands, or to the one after `script`."""
    with refuting(session) as refuter:
        if (goals := refuter.explicit_goals(script=script)) and goals.focused:
            return refuter.refute(goals.focused[0])
    return None
