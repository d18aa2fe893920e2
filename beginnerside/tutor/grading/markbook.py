"""The teacher's own points and comments: one file for a course, which outlives each grading."""

import functools
import json
import math
import os
from collections.abc import Callable, Hashable, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

from beginnerside.course.model import Task
from beginnerside.course.settings.preferences import Preferences
from beginnerside.course.work.history import History
from beginnerside.course.work.workbook import key_of
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source import files
from beginnerside.tutor.grading.mark_keys import MarkKeys
from beginnerside.tutor.grading.results import Correction, Results, StudentRow, figure, worth
from beginnerside.tutor.grading.submissions import name_order

FORMAT = 1
_KIND = "Beginnerside marks"


@dataclass
class _Entry:
    """Who a student is, and what the teacher has said of their work."""

    name: str
    moodle_number: str
    is_anonymous: bool
    file: str
    comment: str = ""
    exercises: dict[str, Correction] = field(default_factory=dict)
    """By `worksheet/exercise`."""

    @classmethod
    def of(cls, row: StudentRow) -> "_Entry":
        first = row.submission.files[0]
        return cls(row.submission.student, first.moodle_number, first.is_anonymous, first.label)


# From the surest to the least sure: what two entries share, and what else must hold of them.
_LIKENESSES: tuple[tuple[Callable[[_Entry], Hashable], Callable[[_Entry, _Entry], bool]], ...] = (
    (lambda it: (name_order(it.name), it.moodle_number, it.file), lambda _a, _b: True),
    (lambda it: (name_order(it.name), it.moodle_number), lambda _a, _b: True),
    (lambda it: it.moodle_number, lambda a, b: a.is_anonymous or b.is_anonymous),
    (lambda it: name_order(it.name), lambda a, b: not (a.moodle_number and b.moodle_number)),
)


def parse_points(text: str, task: Task) -> float | None:
    """None for a blank. Raises `UserError`."""
    if not text.strip():
        return None
    try:
        points = float(text.replace(",", "."))
    except ValueError:
        points = math.nan
    if not 0 <= points <= round(worth(task), 2):
        cause = _("The points must be a number from 0 to {most}.")
        raise UserError(cause.format(most=figure(worth(task))))
    return min(abs(points), worth(task))


class Markbook:
    """The file is read again before each change: another window may have written to it.

    Reading and saving raise `UserError` rather than ignore or replace a file that is damaged.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self._history = History(path.with_name(f"{path.stem}.history"))
        self._has_kept_a_version = False
        self._unsaved: list[Callable[[list[_Entry]], list[_Entry]]] = []
        """The changes that the file has yet to take, as when the disk is full."""

    @classmethod
    def usual(cls, course_id: str, preferences: Preferences) -> "Markbook":
        """Not in the course's folder, which students may share, nor in a student's own."""
        return cls(preferences.account_folder / f"{course_id}.marks.json")

    def check(self) -> None:
        self._read()

    def applied(self, results: Results) -> Results:
        """The results with the teacher's points and comments."""
        entries, keys = self._entries(), MarkKeys(results.course)
        paired = _paired(entries, results.rows)
        rows = (_corrected(row, paired.get(at), keys) for at, row in enumerate(results.rows))
        bare = {
            name_order(r.submission.student)
            for at, r in enumerate(results.rows)
            if at not in paired
        }
        taken = set(map(id, paired.values()))
        unplaced = (e.name for e in entries if id(e) not in taken and name_order(e.name) in bare)
        said = [(entry.exercises, results.rows[at]) for at, entry in paired.items()]
        exercises = (name for each in said for name in keys.vanished_exercises(*each))
        # A file that bears its worksheet's old name is no longer put down to the same student.
        by_file = {r.submission.file: r for at, r in enumerate(results.rows) if at not in paired}
        astray = [(e.exercises, by_file[e.file]) for e in entries if e.file in by_file]
        sheets = (name for each in (*said, *astray) for name in keys.vanished_sheets(*each))
        return replace(
            results,
            rows=tuple(rows),
            unplaced=tuple(dict.fromkeys(unplaced)),
            vanished=tuple(dict.fromkeys(exercises)),
            vanished_sheets=tuple(dict.fromkeys(sheets)),
        )

    def correct(
        self, results: Results, row: int, task: Task | None, points: float | None, comment: str
    ) -> None:
        """Note what is said of one answer as it now stands, or with no task, of the whole work."""
        self._unsaved.append(lambda entries: _with(entries, results, row, task, points, comment))

    def save(self) -> None:
        if self._unsaved:
            self._write(self._entries())
            self._unsaved.clear()

    def take_from(self, other: "Markbook") -> None:
        """Add the students of `other` who are not here, at the next `save`."""
        theirs = other._entries()

        def change(entries: list[_Entry]) -> list[_Entry]:
            known = {name_order(entry.name) for entry in entries}
            return [*entries, *(entry for entry in theirs if name_order(entry.name) not in known)]

        if theirs:
            self._unsaved.append(change)

    def _entries(self) -> list[_Entry]:
        return functools.reduce(lambda found, change: change(found), self._unsaved, self._read())

    def _read(self) -> list[_Entry]:
        if not os.path.lexists(self.path):
            return []
        data = files.read_bytes(self.path)
        try:
            values = json.loads(files.decode(data, self.path.name).text)
            if values["kind"] != _KIND:
                raise ValueError(values["kind"])
            if values["format"] <= FORMAT:
                return [_entry(each) for each in values["students"]]
        except (UserError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
            cause = _(
                "Your marks and comments cannot be read from {name}, which is left as it is. "
                "Replace it with an earlier version from {folder}, or move it away to start afresh."
            )
            raise UserError(cause.format(name=self.path, folder=self._history.folder)) from None
        cause = _("{name} comes from a newer version of Beginnerside.")
        raise UserError(cause.format(name=self.path))

    def _write(self, entries: list[_Entry]) -> None:
        students = [asdict(each) for each in sorted(entries, key=lambda it: name_order(it.name))]
        values = {"kind": _KIND, "format": FORMAT, "students": students}
        data = f"{json.dumps(values, indent=1, ensure_ascii=False)}\n".encode("utf-8", "replace")
        files.decode(data, self.path.name)  # What could not be read again is not written.
        files.make_folder(self.path.parent)
        if not self._has_kept_a_version and files.exists(self.path):
            self._history.keep(files.read_bytes(self.path))
            self._has_kept_a_version = True
        files.write_bytes(self.path, data)


def _with(
    entries: list[_Entry],
    results: Results,
    row: int,
    task: Task | None,
    points: float | None,
    comment: str,
) -> list[_Entry]:
    student = results.rows[row]
    entry = _Entry.of(student)
    if earlier := _paired(entries, results.rows).get(row):
        entry = replace(entry, comment=earlier.comment, exercises=earlier.exercises)
        entries = [each for each in entries if each is not earlier]
    if task is None:
        entry.comment = comment
    else:
        entry.exercises.pop(MarkKeys(results.course).key(entry.exercises, student, task), None)
        if points is not None or comment:
            digest = next(mark.digest for mark in student.marks if mark.task is task)
            entry.exercises[key_of(task)] = Correction(points, comment, digest, worth(task))
    return [*entries, entry] if entry.comment or entry.exercises else entries


def _entry(values: dict[str, object]) -> _Entry:
    """Raises `TypeError` and its like if it is not one."""
    entry = _Entry(**values)  # type: ignore[arg-type]
    entry.exercises = {key: Correction(**row) for key, row in entry.exercises.items()}  # type: ignore[arg-type]
    said = entry.exercises.values()
    texts = (entry.name, entry.moodle_number, entry.file, entry.comment, *(c.comment for c in said))
    if not all(isinstance(text, str) for text in texts):
        raise TypeError(entry)
    numbers = (number for each in said for number in (each.points, each.out_of))
    if not all(number is None or 0 <= number < math.inf for number in numbers):
        raise ValueError(entry)
    return entry


def _paired(entries: list[_Entry], rows: Sequence[StudentRow]) -> dict[int, _Entry]:
    """By row. Where two students or two entries are equally alike, none is chosen."""
    students = dict(enumerate(map(_Entry.of, rows)))
    left = dict(enumerate(entries))
    paired: dict[int, _Entry] = {}
    for key, agree in _LIKENESSES:
        alike: dict[Hashable, list[int]] = {}
        for number, entry in left.items():
            alike.setdefault(key(entry), []).append(number)
        pairs = [
            (at, number)
            for at, student in students.items()
            for number in alike.get(key(student), ())
            if agree(student, left[number])
        ]
        ats, numbers = [at for at, _n in pairs], [number for _at, number in pairs]
        for at, number in pairs:
            if ats.count(at) == numbers.count(number) == 1:
                paired[at] = left.pop(number)
                del students[at]
    return paired


def _corrected(row: StudentRow, entry: _Entry | None, keys: MarkKeys) -> StudentRow:
    corrections = entry.exercises if entry else {}
    marks = []
    for mark in row.marks:
        said = corrections.get(keys.key(corrections, row, mark.task)) if corrections else None
        marks.append(mark if said == mark.correction else replace(mark, correction=said))
    return StudentRow(row.submission, tuple(marks), entry.comment if entry else "")
