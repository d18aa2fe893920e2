"""What was last graded for each course, so that another day's window can grade it again."""

import contextlib
from pathlib import Path
from typing import NamedTuple

from beginnerside import paths
from beginnerside.course.json_file import read_json, write_json
from beginnerside.errors import UserError


class LastGraded(NamedTuple):
    """The submissions that were chosen, and the names of the worksheets that counted."""

    paths: tuple[Path, ...] = ()
    chosen: tuple[str, ...] = ()


def last_graded(course_id: str) -> LastGraded:
    try:
        kept = read_json(_file())["courses"][course_id]
        return LastGraded(tuple(map(Path, kept["paths"])), tuple(map(str, kept["chosen"])))
    except (LookupError, TypeError):
        return LastGraded()


def remember_graded(course_id: str, graded: LastGraded) -> None:
    others = read_json(_file()).get("courses")
    courses = others if isinstance(others, dict) else {}
    places = [str(path.absolute()) for path in graded.paths]
    courses[course_id] = {"paths": places, "chosen": graded.chosen}
    with contextlib.suppress(UserError):
        write_json(_file(), {"courses": courses})


def _file() -> Path:
    return paths.settings_folder() / "graded.json"
