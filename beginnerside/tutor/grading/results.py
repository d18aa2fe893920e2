"""What grading found: a mark for each student and exercise, and what they add up to."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from beginnerside.course.model import Course, Sheet, Task
from beginnerside.i18n import N_, _, language
from beginnerside.tutor.answers.jobs import Job
from beginnerside.tutor.grading.submissions import Submission
from beginnerside.tutor.session import Status, Verdict

SYMBOLS: dict[Status, str] = {
    "proved": "✓",
    "review": "?",
    "incomplete": "…",
    "error": "✗",
    "refused": "⊘",
    "todo": "·",
}
UNKNOWN = "-"
STUCK: tuple[Status, ...] = ("incomplete", "error", "refused")
State = Status | Literal["marked"]
"""A status, once the teacher has given points to what was to review."""
_WORDS: dict[State, str] = {
    "marked": N_("marked"),
    "proved": N_("proved"),
    "review": N_("to review"),
    "incomplete": N_("incomplete"),
    "error": N_("error"),
    "refused": N_("refused"),
    "todo": N_("not started"),
}


def status_word(status: State) -> str:
    return _(_WORDS[status])


def figure(value: float) -> str:
    """To two decimals at most, with a comma in French."""
    text = f"{value:.2f}".rstrip("0").rstrip(".")
    return text.replace(".", ",") if language() == "fr" else text


def worth(task: Task) -> float:
    return task.sheet.settings.points_of(task.exercise)


def is_bonus(task: Task) -> bool:
    return task.sheet.settings.is_bonus(task.exercise)


def provable(tasks: Iterable[Task]) -> int:
    """What the proofs done are out of: an answer in words is never one."""
    return sum(task.exercise.kind != "reading" for task in tasks)


@dataclass(frozen=True)
class Correction:
    """What the teacher has said of one answer."""

    points: float | None = None
    """None leaves the automatic points."""
    comment: str = ""
    answer: str = ""
    """The digest of the answer that they read."""
    out_of: float | None = None
    """What the exercise was worth then."""

    def points_out_of(self, most: float) -> float | None:
        """The same share, if the exercise has come to be worth more or less."""
        if self.points is None:
            return None
        if self.out_of and self.out_of != most:
            return min(round(self.points / self.out_of * most, 2), most)
        return min(self.points, most)


@dataclass(frozen=True)
class Mark:
    """One student's result in one exercise."""

    task: Task
    status: Status
    reason: str | None
    answer: str
    hints: tuple[int, ...] | None
    """The levels opened. None if the student's copy does not say."""
    job: Job | None = None
    """None, like `verdict`, if the submission does not have this exercise."""
    verdict: Verdict | None = None
    correction: Correction | None = None

    @property
    def hint_cost(self) -> float:
        """The points that the hints opened take from a right answer."""
        costs = self.task.sheet.course.settings.marks.hint_costs
        return worth(self.task) * min(1, sum(costs.get(level, 0) for level in self.hints or ()))

    @property
    def automatic_points(self) -> float:
        return worth(self.task) - self.hint_cost if self.status == "proved" else 0

    @property
    def teacher_points(self) -> float | None:
        return self.correction.points_out_of(worth(self.task)) if self.correction else None

    @property
    def points(self) -> float:
        return self.automatic_points if self.teacher_points is None else self.teacher_points

    @property
    def points_lost_to_hints(self) -> float:
        return self.hint_cost if self.status == "proved" and self.teacher_points is None else 0

    @property
    def comment(self) -> str:
        return self.correction.comment if self.correction else ""

    @property
    def digest(self) -> str:
        """Of the answer, whatever its spacing."""
        words = " ".join(self.answer.split())
        return hashlib.sha256(words.encode("utf-8", "replace")).hexdigest()[:16]

    @property
    def has_changed(self) -> bool:
        """Whether the teacher's points or comment were for another answer."""
        return self.correction is not None and self.correction.answer != self.digest

    @property
    def state(self) -> State:
        is_marked = self.status == "review" and self.teacher_points is not None
        return "marked" if is_marked else self.status

    @property
    def awaits_teacher(self) -> bool:
        return self.state == "review" and worth(self.task) > 0


@dataclass(frozen=True)
class StudentRow:
    """One submission and its marks."""

    submission: Submission
    marks: tuple[Mark, ...]
    """One for each exercise of the course, in order."""
    comment: str = ""
    """The teacher's, on the whole work."""

    @property
    def proved(self) -> int:
        return sum(mark.status == "proved" for mark in self.marks)

    @property
    def is_graded(self) -> bool:
        """Files that could not be read have no mark, not even 0, until the teacher gives points."""
        is_marked = any(mark.teacher_points is not None for mark in self.marks)
        return is_marked or not self.submission.problem

    @property
    def hint_count(self) -> int | None:
        if self.submission.hints is None:
            return None
        return sum(len(mark.hints or ()) for mark in self.marks)


@dataclass(frozen=True)
class Total:
    """One student's points in the worksheets that count."""

    points: float
    out_of: float
    """Without the bonus exercises."""
    scale: float
    """What the mark is out of."""
    bonus: float = 0
    """How many of `points` come from bonus exercises."""
    is_graded: bool = True

    def on(self, scale: float) -> float:
        """A bonus makes up for lost points, and never takes a mark above the scale."""
        share = self.points / self.out_of if self.out_of else float(self.points > 0)
        # Halves are rounded up, whichever side of them the nearest float lies.
        return min(round(share * scale + 1e-9, 2), scale)

    @property
    def mark(self) -> float:
        return self.on(self.scale)

    def __str__(self) -> str:
        return f"{figure(self.mark) if self.is_graded else UNKNOWN} / {figure(self.scale)}"

    def in_points(self) -> str:
        """A sentence that says where the mark comes from."""
        sentence = _("Points: {points} out of {out_of}.")
        if self.bonus:
            sentence = _("Points: {points} out of {out_of}, plus a bonus of {bonus}.")
        points = figure(self.points - self.bonus)
        return sentence.format(points=points, out_of=figure(self.out_of), bonus=figure(self.bonus))


@dataclass(frozen=True)
class Results:
    """A class's marks."""

    course: Course
    rows: tuple[StudentRow, ...]
    left_out: tuple[str, ...]
    """The files that are no submission."""
    chosen: tuple[str, ...] = ()
    """The names of the worksheets that count, if not all do."""
    unplaced: tuple[str, ...] = ()
    """The names under which the teacher has marked some work that may not be the one here."""
    vanished: tuple[str, ...] = ()
    """The exercises that the teacher has marked, and that their worksheet has no more."""
    vanished_sheets: tuple[str, ...] = ()
    """The worksheets in which the teacher has marked, and that the course has no more."""

    @cached_property
    def counted_sheets(self) -> tuple[Sheet, ...]:
        sheets = tuple(sheet for sheet in self.course.sheets if sheet.tasks)
        return tuple(sheet for sheet in sheets if sheet.name in self.chosen) or sheets

    @cached_property
    def started_sheets(self) -> tuple[Sheet, ...]:
        """Of those that count, the ones that someone has worked on, or else all."""
        rows = (row for row in self.rows if not row.submission.problem)
        marks = (mark for row in rows for mark in self.counted(row))
        started = {mark.task.sheet for mark in marks if mark.status != "todo" or mark.hints}
        return tuple(sheet for sheet in self.counted_sheets if sheet in started or not started)

    def counted(self, row: StudentRow) -> list[Mark]:
        return [mark for mark in row.marks if mark.task.sheet in self.counted_sheets]

    def total(self, row: StudentRow) -> Total:
        marks = self.counted(row)
        out_of = round(sum(worth(mark.task) for mark in marks if not is_bonus(mark.task)), 6)
        points = round(sum(mark.points for mark in marks), 6)
        bonus = round(sum(mark.points for mark in marks if is_bonus(mark.task)), 6)
        scale = self.course.settings.marks.scale or out_of
        return Total(points, out_of, scale, bonus, row.is_graded)

    def label(self, task: Task) -> str:
        """The exercise's name, with its worksheet's if another exercise has the same."""
        is_shared = sum(other.name == task.name for other in self.course.tasks) > 1
        return f"{task.sheet.name}/{task.name}" if is_shared else task.name
