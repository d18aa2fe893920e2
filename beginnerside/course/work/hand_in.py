"""The one file that a student hands in: their name, every worksheet, and the hints opened."""

import json
import re
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from beginnerside.course.settings.model import folder_name
from beginnerside.course.work.workbook import Workbook, key_of
from beginnerside.course.worksheets.tags import LEVELS
from beginnerside.errors import UserError
from beginnerside.i18n import _, language
from beginnerside.source import files

SUFFIX = ".handin"
FORMAT = 1
LONGEST_NAME = 100
_KIND = "Beginnerside hand-in"


@dataclass(frozen=True)
class HandIn:
    """What a hand-in file holds."""

    student: str
    course: str
    date: str
    """By the student's clock."""
    worksheets: dict[str, str]
    """The text of each, by name."""
    hints: dict[str, tuple[int, ...]]
    """The levels opened, by `worksheet/exercise`."""
    language: str = ""
    """That of the student's window. Earlier releases did not record it."""


def file_name(student: str, workbook: Workbook) -> str:
    return f"{folder_name(student)} - {workbook.course.settings.id}{SUFFIX}"


def write_hand_in(workbook: Workbook, student: str, path: Path) -> None:
    """Edits that are not saved yet are handed in too. Raises `UserError`."""
    if not student.strip():
        raise UserError(_("Type your name, so that your teacher knows whose work this is."))
    course = workbook.course
    opened = {key_of(task): workbook.record(task).hints for task in course.tasks}
    values = {
        "kind": _KIND,
        "format": FORMAT,
        "student": " ".join(student.split()),
        "course": course.settings.id,
        "date": datetime.now().astimezone().isoformat(timespec="seconds"),
        "language": language(),
        "hints": {key: levels for key, levels in opened.items() if levels},
        # Line by line, so that the file can be read in any editor.
        "worksheets": {sheet.name: workbook.text_of(sheet).split("\n") for sheet in course.sheets},
    }
    data = f"{json.dumps(values, indent=1, ensure_ascii=False)}\n".encode("utf-8", "replace")
    # What could not be graded is not written.
    files.decode(data, path.name)
    files.write_bytes(path, data)


def is_hand_in(text: str) -> bool:
    """Told by its content, since mail and course sites rename files."""
    return text.lstrip().startswith("{") and bool(re.search(rf'"kind":\s*"{_KIND}"', text))


def parse_hand_in(text: str, name: str) -> HandIn:
    """Raises `UserError`."""
    damaged = UserError(_("{name} is damaged. Ask for it to be handed in again.").format(name=name))
    try:
        values = json.loads(text)
    except (ValueError, RecursionError):
        raise damaged from None
    if not isinstance(values, dict) or type(values.get("format")) is not int:
        raise damaged
    if values["format"] > FORMAT:
        raise UserError(_("{name} comes from a newer version of Beginnerside.").format(name=name))
    sheets, hints = values.get("worksheets"), values.get("hints")
    if not isinstance(sheets, dict) or not all(map(_is_lines, sheets.values())):
        raise damaged
    return HandIn(
        str(values.get("student") or "")[:LONGEST_NAME],
        str(values.get("course") or "")[:LONGEST_NAME],
        str(values.get("date") or "")[:LONGEST_NAME],
        {sheet: "\n".join(lines) for sheet, lines in sheets.items()},
        {key: hint_levels(row) for key, row in hints.items()} if isinstance(hints, dict) else {},
        str(values.get("language") or "")[:LONGEST_NAME],
    )


def hint_levels(reported: object) -> tuple[int, ...]:
    """The valid levels among those that a student's copy reports."""
    listed = reported if isinstance(reported, list) else []
    return tuple(level for level in (0, *LEVELS) if level in listed)


def _is_lines(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(line, str) for line in value)
