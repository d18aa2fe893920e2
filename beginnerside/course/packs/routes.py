"""Routes as they are stored: the goals of the teacher's solutions, and the step that each takes.

A goal is kept only as digests. It can be recognised but not read, so that the goal after a
witness does not give that witness away.
"""

import functools
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from beginnerside.course.model import Task
from beginnerside.course.packs.archive import ROUTES_FILE, portable_name
from beginnerside.errors import UserError
from beginnerside.source import files

FORMAT = 1
IDEA_LEVEL, TACTIC_LEVEL = 2, 1
"""The levels of hints that a step's idea and its tactic go with."""


class Outline(NamedTuple):
    """A term up to the names of its variables."""

    digest: str
    variables: tuple[str, ...]
    """The goal's own names in it, in the order of their first use."""


@dataclass(frozen=True)
class Move:
    """A goal on a route, and the step taken from it."""

    conclusion: Outline
    needs: Mapping[str, Outline]
    """The objects and facts that the rest of the route uses."""
    then: tuple[int, ...] = ()
    """The moves for the goals that it leaves. They come later in the route."""
    tactic: str = ""
    """For this goal alone, with no full stop."""
    shared: str = ""
    """What the solution runs on this goal and on others at once, under a selector."""
    idea: Mapping[str, str] = field(default_factory=dict)
    """By language, in coqdoc markup."""


Route = tuple[Move, ...]


def offered_levels(task: Task) -> tuple[int, ...]:
    """Those at which the teacher lets the next step be told, the idea's first."""
    is_offered = "next_step" in task.aids and task.exercise.kind == "proof"
    levels = task.hint_policy.levels if is_offered else ()
    return tuple(level for level in (IDEA_LEVEL, TACTIC_LEVEL) if level in levels)


def as_offered(task: Task, routes: Sequence[Route]) -> tuple[Route, ...]:
    """The routes without what the course withholds."""
    levels, languages = offered_levels(task), task.sheet.course.settings.languages

    def offered(move: Move) -> Move:
        idea = {code: text for code, text in move.idea.items() if code in languages} or move.idea
        move = replace(move, idea=idea if IDEA_LEVEL in levels else {})
        return move if TACTIC_LEVEL in levels else replace(move, tactic="", shared="")

    return tuple(tuple(map(offered, route)) for route in routes) if levels else ()


def routes_text(routes: Mapping[Task, Sequence[Route]]) -> str:
    """The file that goes with a course handed out. Empty if no exercise has a route to offer."""
    exercises = {
        _key(task): [[_written(move) for move in route] for route in offered]
        for task, found in routes.items()
        if (offered := as_offered(task, found))
    }
    values = {"format": FORMAT, "exercises": exercises}
    return json.dumps(values, ensure_ascii=False, separators=(",", ":")) if exercises else ""


def may_have_routes(task: Task) -> bool:
    """Told without running or reading them."""
    return (
        bool(task.exercise.solutions) or _stamp(task.sheet.course.folder / ROUTES_FILE) is not None
    )


def stored_routes(task: Task) -> tuple[Route, ...]:
    """Those that came with the course. A damaged file has none: the exercises still open."""
    path = task.sheet.course.folder / ROUTES_FILE
    try:
        return tuple(map(_read_route, _exercises(path, _stamp(path)).get(_key(task), ())))
    except (UserError, ValueError, TypeError, KeyError, AttributeError, RecursionError):
        return ()


def _key(task: Task) -> str:
    """As it is once exported, when a left-out exercise no longer counts among its namesakes."""
    lemma = task.exercise.lemma
    count = sum(other.exercise.lemma == lemma for other in task.sheet.tasks[: task.index + 1])
    return f"{portable_name(f'{task.sheet.name}.v')}/{lemma}" + (f"#{count}" if count > 1 else "")


def _stamp(path: Path) -> int | None:
    try:
        return path.stat().st_mtime_ns
    except OSError:
        return None


@functools.lru_cache(maxsize=2)
def _exercises(path: Path, _stamp: int | None) -> Any:
    values = json.loads(files.read_bytes(path))
    return values["exercises"] if values["format"] == FORMAT else {}


def _written(move: Move) -> dict[str, object]:
    return {key: value for key, value in vars(move).items() if value}


def _read_route(rows: Any) -> Route:
    route = tuple(map(_read_move, rows))
    if not all(at < later < len(route) for at, move in enumerate(route) for later in move.then):
        raise ValueError
    return route


def _read_move(row: Any) -> Move:
    return Move(
        _read_outline(row["conclusion"]),
        {name: _read_outline(outline) for name, outline in row.get("needs", {}).items()},
        tuple(map(int, row.get("then", ()))),
        str(row.get("tactic", "")),
        str(row.get("shared", "")),
        {code: str(text) for code, text in row.get("idea", {}).items()},
    )


def _read_outline(pair: Any) -> Outline:
    digest, variables = pair
    return Outline(str(digest), tuple(map(str, variables)))
