"""The routes of an exercise: derived from its solutions, or else those that came with its pack."""

import weakref
from collections.abc import Callable, Collection, Iterator, Sequence

from beginnerside import i18n
from beginnerside.course.answer_layout import layout_of
from beginnerside.course.model import Task
from beginnerside.course.packs.routes import (
    IDEA_LEVEL,
    Move,
    Route,
    as_offered,
    offered_levels,
    stored_routes,
)
from beginnerside.course.worksheets.tags import read_tags
from beginnerside.prover.process import Halted
from beginnerside.source.comments import without_comments
from beginnerside.source.sentences import sentences
from beginnerside.source.steps import parse_step
from beginnerside.source.tokens import words
from beginnerside.tutor.coaching.routes.ideas import Wording
from beginnerside.tutor.coaching.routes.outlines import outline_of
from beginnerside.tutor.coaching.routes.tactic_text import head_of
from beginnerside.tutor.coaching.routes.unrolling import SingleStep, Unrolling
from beginnerside.tutor.session import Session

_derived: weakref.WeakKeyDictionary[Task, tuple[Route, ...]] = weakref.WeakKeyDictionary()


def routes_of(
    session: Session, task: Task, wanted: Callable[[], bool] = lambda: True
) -> tuple[Route, ...]:
    """What the course offers of them. Raises `Halted` if it is stopped, or no longer `wanted`.

    The session stands in an unfinished answer to the task, and is left there.
    """
    if not (task.exercise.solutions and offered_levels(task)):
        return as_offered(task, stored_routes(task))
    if task not in _derived:
        text, checked = session.text, session.checked
        # Unlike rewinding, `Restart` keeps the student's steps, so they need not run again.
        can_restart = checked and not layout_of(text).helpers
        start = f"{session.runnable(text)[:checked]}\nRestart.\n" if can_restart else ""
        try:
            routes = list(_derive(session, task, start, wanted))
        finally:
            session.run(text, checked)
        if not routes:  # A file that the worksheet requires may yet be mended.
            return ()
        _derived[task] = as_offered(task, routes)
    return _derived[task]


def _derive(
    session: Session, task: Task, start: str, wanted: Callable[[], bool]
) -> Iterator[Route]:
    languages = task.sheet.course.settings.languages
    for solution in task.exercise.solutions:
        answer = task.exercise.answer_with(solution)
        failure = session.run(start + answer, len(start + answer))
        if failure and failure.kind == "stopped":
            raise Halted("stopped")
        if failure is None and session.stepper.goals() is None and not layout_of(answer).helpers:
            steps = Unrolling(session, start, wanted).steps(answer, _own_words(answer, languages))
            if steps:
                yield _route(steps, task)


def _own_words(answer: str, languages: Collection[str]) -> dict[int, dict[str, str]]:
    """The teacher's words for each step, by its start: they come before it, or end its line."""
    tactics = [s for s in sentences(answer) if parse_step(answer[s.start : s.end]).kind == "tactic"]
    code = without_comments(answer)
    found: dict[int, dict[str, str]] = {}
    for text in read_tags(answer, "", languages)[0]:
        before = [s for s in tactics if s.start < text.start]
        gap = code[before[-1].end : text.start] if before else "\n"
        ends_line = not (gap.strip(" \t") or code[text.end :].partition("\n")[0].strip())
        step = before[-1:] if ends_line else tactics[len(before) :]
        if step and text.level == IDEA_LEVEL:
            found.setdefault(step[0].start, {})[text.language] = text.text
    return found


def _route(steps: Sequence[SingleStep], task: Task) -> Route:
    languages = task.sheet.course.settings.languages
    spoken = [code for code in languages if code in i18n.LANGUAGES]
    numbers = {step.goal.id: at for at, step in enumerate(steps)}
    moves: dict[int, Move] = {}
    for at, step in reversed(list(enumerate(steps))):
        # A goal that is an unknown's value is settled along with another, and has no step.
        then = tuple(numbers[goal.id] for goal in step.left if numbers.get(goal.id, 0) > at)
        conclusion, hypotheses = outline_of(step.goal)
        needed = _needed(step, [moves[later] for later in then])
        following = steps[then[0]].tactic if then else ""
        idea = {
            code: Wording(task, code, step.goal).idea(step.tactic, step.left, following)
            for code in spoken or ([] if step.words else ["en"])
        }
        needs = {name: outline for name, outline in hypotheses.items() if name in needed}
        moves[at] = Move(conclusion, needs, then, step.tactic, step.shared, {**idea, **step.words})
    return tuple(moves[at] for at in range(len(steps)))


def _needed(step: SingleStep, later: Sequence[Move]) -> set[str]:
    conclusion, hypotheses = outline_of(step.goal)
    needed = {*conclusion.variables, *step.unnamed_facts, *words(step.tactic)}
    needed.update(name for move in later for name in move.needs)
    is_induction = head_of(step.tactic) == "induction"
    for goal in step.left:
        after = outline_of(goal).hypotheses
        # `subst` uses up an equality, and `induction` takes facts into its hypothesis.
        needed.update(
            name
            for name, outline in hypotheses.items()
            if name not in after or (is_induction and after[name] != outline)
        )
    for name in reversed(hypotheses):
        if name in needed:
            needed.update(hypotheses[name].variables)
    return needed
