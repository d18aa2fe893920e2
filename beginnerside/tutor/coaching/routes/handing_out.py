"""The routes that go with a course that is handed out without its solutions."""

import threading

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
from beginnerside.i18n import _, ngettext
from beginnerside.prover.environment import folder_environment
from beginnerside.prover.installation import Coq
from beginnerside.prover.process import Limits
from beginnerside.tutor.coaching.routes.derivation import routes_of
from beginnerside.tutor.session import Frame, Session

_MOST_NAMED = 8


def pack_routes(
    course: Course, preferences: Preferences, stop: threading.Event | None = None
) -> tuple[str, list[str]]:
    """The text of a pack's routes, and what to tell the teacher. Raises `Halted` if stopped."""
    routes = {task: stored_routes(task) for task in course.tasks}
    solved = _to_derive(course)
    notices = []
    if any(_is_unasked(task) and offered_levels(task) for task in course.tasks):
        notices.append(
            _(
                "Solutions in another course's marks give no next-step help, which would reveal "
                "their steps. To offer it, list “next_step” in the worksheet's “aids”."
            )
        )
    try:
        if solved:
            routes |= derive_routes(course, preferences.find_coq(), preferences.lab.limits, stop)
    except UserError as error:
        notice = _("The pack has no next-step help, as Coq is needed to prepare it. {cause}")
        return routes_text(routes), [*_disclosure(routes), *notices, notice.format(cause=error)]
    if lacking := [task.name for task in solved if not routes[task]]:
        names = ", ".join(lacking[:_MOST_NAMED]) + ("…" if lacking[_MOST_NAMED:] else "")
        notice = _("No next-step help for {names}: no solution can be followed under the rules.")
        notices.append(notice.format(names=names))
    return routes_text(routes), [*_disclosure(routes), *notices]


def _disclosure(routes: dict[Task, tuple[Route, ...]]) -> list[str]:
    """What the pack gives away. A teacher expects a hand-out to hold nothing of the solutions."""
    offered = [as_offered(task, found) for task, found in routes.items()]
    count = sum(any(move.tactic for route in each for move in route) for each in offered)
    if count:
        told = ngettext(
            "This pack holds every step of your solution to {count} exercise, as next-step help: "
            "a student can follow it to the end, or read it in the file.",
            "This pack holds every step of your solutions to {count} exercises, as next-step help: "
            "a student can follow it to the end, or read it in the file.",
            count,
        )
        how = _(
            "To withhold the steps, switch off the hint “The details” (--hints 2,3) "
            "or the aid “The next step” (next_step in course.toml)."
        )
        return [f"{told.format(count=count)} {how}"]
    if any(offered):
        return [
            _(
                "This pack tells the idea of each step of your solutions, in words and with no "
                "tactic. To withhold that too, switch off the hint “An outline” (--hints 3) "
                "or the aid “The next step” (next_step in course.toml)."
            )
        ]
    return []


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
