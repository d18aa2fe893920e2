"""What grading found: a mark for each student and exercise."""

from dataclasses import dataclass
from functools import cached_property

from beginnerside.course.model import Course, Sheet, Task
from beginnerside.i18n import N_, _
from beginnerside.tutor.grading.submissions import Submission
from beginnerside.tutor.session import Status

SYMBOLS: dict[Status, str] = {
    "proved": "✓",
    "review": "?",
    "incomplete": "…",
    "error": "✗",
    "refused": "⊘",
    "todo": "·",
}
STUCK: tuple[Status, ...] = ("incomplete", "error", "refused")
_WORDS: dict[Status, str] = {
    "proved": N_("proved"),
    "review": N_("to review"),
    "incomplete": N_("incomplete"),
    "error": N_("error"),
    "refused": N_("refused"),
    "todo": N_("not started"),
}


def status_word(status: Status) -> str:
    return _(_WORDS[status])


@dataclass(frozen=True)
class Mark:
    task: Task
    status: Status
    reason: str | None
    answer: str
    hints: tuple[int, ...] | None
    """The levels opened. None if the student's copy does not say."""


@dataclass(frozen=True)
class StudentRow:
    submission: Submission
    marks: tuple[Mark, ...]
    """One for each exercise of the course, in order."""

    @property
    def proved(self) -> int:
        return sum(mark.status == "proved" for mark in self.marks)

    @property
    def hint_count(self) -> int | None:
        if self.submission.hints is None:
            return None
        return sum(len(mark.hints or ()) for mark in self.marks)


@dataclass(frozen=True)
class Results:
    course: Course
    rows: tuple[StudentRow, ...]
    left_out: tuple[str, ...]
    """The files that are no submission."""

    @cached_property
    def started_sheets(self) -> tuple[Sheet, ...]:
        """Those that someone has worked on, or else all: a hand-in holds the whole course."""
        marks = (mark for row in self.rows if not row.submission.problem for mark in row.marks)
        started = {mark.task.sheet for mark in marks if mark.status != "todo" or mark.hints}
        return tuple(sheet for sheet in self.course.sheets if sheet in started or not started)

    def label(self, task: Task) -> str:
        """The exercise's name, with its worksheet's if another exercise has the same."""
        is_shared = sum(other.name == task.name for other in self.course.tasks) > 1
        return f"{task.sheet.name}/{task.name}" if is_shared else task.name
