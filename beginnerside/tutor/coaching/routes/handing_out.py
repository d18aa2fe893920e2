"""The routes that go with a course that is handed out without its solutions."""

import threading
from collections.abc import Iterator

from beginnerside.course.answer_layout import helpers_in, layout_of
from beginnerside.course.model import Course, Task
from beginnerside.course.packs.routes import (
    Route,
    as_offered,
    offered_levels,
    routes_text,
    stored_routes,
)
from beginnerside.course.settings.preferences import Preferences
from beginnerside.errors import UserError
from beginnerside.i18n import _, first_few, ngettext
from beginnerside.prover.environment import folder_environment
from beginnerside.prover.installation import Coq
from beginnerside.prover.process import Limits
from beginnerside.source.blocks import identifiers
from beginnerside.source.outline import declared_name
from beginnerside.tutor.coaching.routes.derivation import routes_of
from beginnerside.tutor.session import Frame, Session

_MOST_NAMED = 8


def pack_routes(
    course: Course,
    preferences: Preferences,
    stop: threading.Event | None = None,
    *,
    in_window: bool = False,
) -> tuple[str, list[str]]:
    """The text of a pack's routes, and what to tell the teacher. Raises `Halted` if stopped."""
    routes = {task: stored_routes(task) for task in course.tasks}
    solved = _to_derive(course)
    notices = []
    if any(_is_unasked(task) and offered_levels(task) for task in course.tasks):
        notices.append(_unasked_notice(in_window))
    try:
        if solved:
            routes |= derive_routes(course, preferences.find_coq(), preferences.lab.limits, stop)
    except UserError as error:
        notice = _("The pack has no next-step help, as Coq is needed to prepare it. {cause}")
        notices.append(notice.format(cause=error))
    else:
        notices += _lacking_notices([task for task in solved if not routes[task]])
    return routes_text(routes), [*_disclosure(routes, in_window), *notices]


def _unasked_notice(in_window: bool) -> str:
    told = _(
        "Solutions in another course's marks give no next-step help, which would reveal "
        "their steps."
    )
    if in_window:
        how = _("To offer it, tick “The next step” for the worksheet itself, in Set up › Aids.")
    else:
        how = _("To offer it, list “next_step” in the worksheet's “aids”.")
    return f"{told} {how}"


def _lacking_notices(tasks: list[Task]) -> Iterator[str]:
    by_cause: dict[str, list[str]] = {}
    for task in tasks:
        by_cause.setdefault(_why_no_route(task), []).append(task.name)
    for notice, names in by_cause.items():
        yield notice.format(names=first_few(names, _MOST_NAMED))


def _why_no_route(task: Task) -> str:
    """A notice, with a field for the exercises' names."""
    answers = [task.exercise.answer_with(solution) for solution in task.exercise.solutions]
    cited = identifiers(" ".join(answers))
    parts, earlier = task.sheet.dependencies, task.sheet.tasks[: task.index]
    defined = {other.exercise.lemma for other in earlier if other.is_definition}
    if parts.part_of(task.index).about or task.borrowed_definitions or cited & defined:
        return _(
            "No next-step help for {names}: "
            "it cannot follow a solution that rests on a definition that students write."
        )
    helpers = (helper.script for other in (*earlier, task) for helper in other.exercise.helpers)
    own = {name for script in helpers for name in map(declared_name, helpers_in(script))}
    if cited & own or any(layout_of(answer).helpers for answer in answers):
        return _(
            "No next-step help for {names}: it cannot follow a solution with lemmas of its own."
        )
    return _("No next-step help for {names}: no solution can be followed under the rules.")


def _disclosure(routes: dict[Task, tuple[Route, ...]], in_window: bool) -> list[str]:
    """What the pack gives away. A teacher expects a hand-out to hold nothing of the solutions."""
    offered = [as_offered(task, found) for task, found in routes.items()]
    if count := sum(any(move.tactic for route in each for move in route) for each in offered):
        told = ngettext(
            "Students can read every step of your solution to {count} exercise in this pack.",
            "Students can read every step of your solutions to {count} exercises in this pack.",
            count,
        ).format(count=count)
        how = _(
            "To withhold the steps, switch off the hint “The details” (--hints 2,3) "
            "or the aid “The next step” (next_step in course.toml)."
        )
    elif any(offered):
        told = _("This pack tells the idea of each step of your solutions, with no tactic.")
        how = _(
            "To withhold that too, switch off the hint “An outline” (--hints 3) "
            "or the aid “The next step” (next_step in course.toml)."
        )
    else:
        return []
    if in_window:
        how = _("For a test, untick “The next step” in Set up › Aids.")
    return [f"{told} {how}"]


def derive_routes(
    course: Course, coq: Coq, limits: Limits, stop: threading.Event | None = None
) -> dict[Task, tuple[Route, ...]]:
    """For each exercise that has a solution and offers the next step."""
    limits = course.settings.limits(limits)
    session = Session(folder_environment(coq, course.folder), limits, stop=stop)
    routes = {}
    try:
        for task in _to_derive(course):
            session.open(Frame.of(task))
            routes[task] = routes_of(session, task)
    finally:
        session.close()
    return routes


def _to_derive(course: Course) -> list[Task]:
    solved = (task for task in course.tasks if task.exercise.solutions)
    return [task for task in solved if offered_levels(task) and not _is_unasked(task)]


def _is_unasked(task: Task) -> bool:
    """A teacher who marked solutions in another course's way never chose to hand out steps."""
    own = task.sheet.settings
    return task.exercise.has_foreign_marks and own.exercise_aids.get(task.name, own.aids) is None
