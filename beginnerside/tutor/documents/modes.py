"""What the window shows of a document, and what its commands do: one class for each kind."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

from beginnerside.course.holes.reader import BLANK_STATEMENT
from beginnerside.course.model import Task
from beginnerside.course.settings.preferences import Preferences
from beginnerside.course.work.workbook import Workbook
from beginnerside.i18n import _
from beginnerside.tutor.coaching.hints import HintOffer
from beginnerside.tutor.documents.course import CourseDocument
from beginnerside.tutor.documents.file import FileDocument
from beginnerside.tutor.documents.opening import Document, open_document, whole_worksheet
from beginnerside.tutor.session import Session, Snapshot, Verdict

Command = Literal["resume", "next", "finish", "to_end", "read", "undo_reset"]
Choice = tuple[str, Command]
"""A button's label, and what it does."""


@dataclass(frozen=True)
class Page:
    """What stands around the editor."""

    heading: str
    task: Task | None = None
    """Whose lesson and question are shown."""
    languages: Sequence[str] = ()
    header: str = ""
    """The statement, which cannot be edited."""
    is_example: bool = False
    is_code: bool = True
    """False for an answer in words, which Coq never sees."""

    @property
    def title(self) -> str:
        """The exercise's own, if the editor holds the answer to one."""
        return self.task.title(self.languages[0]) if self.task and not self.is_example else ""


class Outcome(NamedTuple):
    """The strip under the editor: a sentence, its tone, and labelled commands."""

    text: str
    tone: str
    choices: tuple[Choice, ...] = ()


class Recheck(NamedTuple):
    """An answer to judge on a second Coq, and what takes its verdict on the window's thread."""

    run: Callable[[Session], Verdict]
    settle: Callable[[Verdict], None]


class Mode(ABC):
    """A document as the window uses it. The defaults are those of a plain text."""

    document: Document
    workbook: Workbook | None = None
    """The work to hand in, if there is any."""

    @property
    @abstractmethod
    def page(self) -> Page: ...

    @abstractmethod
    def row_at(self, cursor: int) -> int:
        """The navigator's row that the student is in."""

    @abstractmethod
    def other_view(self, preferences: Preferences) -> Document:
        """The same work by exercise if it is one text, and the reverse. Raises `UserError`."""

    @abstractmethod
    def save_elsewhere(self, place: Path, preferences: Preferences) -> Path | None:
        """Move to this file or work folder, and give the path to reopen, if one must."""

    @property
    def has_other_view(self) -> bool:
        return self.document.source != self.document.path

    @property
    def course_source(self) -> Path | None:
        """What another student on this account would open to get the same exercises."""
        return None

    @property
    def selected_row(self) -> int | None:
        """The row whose page is shown, where each has its own."""
        return None

    @property
    def blank_text(self) -> str | None:
        """What starting again gives, where one can."""
        return None

    def turn_to(self, row: int) -> bool:
        """Make this row's page the present one, and say if that changed it."""
        return False

    def position_of(self, row: int) -> int | None:
        """Where this row is in the present text, if it is."""
        return None

    def can_go_by(self, step: int) -> bool:
        return True

    def first_cursor(self, text: str) -> int:
        return 0

    def try_example(self, index: int) -> None:  # noqa: B027
        """Turn to one of the lesson's worked examples."""

    def hints(self) -> list[HintOffer]:
        return []

    def open_hint(self, level: int) -> None:  # noqa: B027
        """Record that the student has read it."""

    def outlining(self) -> Iterator[None] | None:
        """The work that brings the rows up to date after an edit, unless they always are."""
        return None

    def changes_rows(self, snapshot: Snapshot, *, is_gesture: bool) -> bool:
        """Whether the navigator may show something else after this snapshot."""
        return is_gesture

    def rechecks(self) -> Iterator[Recheck]:
        """The answers that have no verdict from the present Coq, as they stand at each turn."""
        return iter(())

    def outcome(self, snapshot: Snapshot, *, can_finish: bool) -> Outcome | None:
        if can_finish:
            return Outcome(_("No goal is left."), "good", ((_("Finish with Qed"), "finish"),))
        return None


class FileMode(Mode):
    """One text, with a row for each of its proofs."""

    document: FileDocument

    def __init__(self, document: FileDocument) -> None:
        self.document = document

    @property
    def page(self) -> Page:
        return Page(self.document.title)

    def row_at(self, cursor: int) -> int:
        return sum(proof.start <= cursor for proof in self.document.proofs) - 1

    def other_view(self, preferences: Preferences) -> Document:
        return open_document(self.document.source, preferences)

    def save_elsewhere(self, place: Path, preferences: Preferences) -> Path | None:
        self.document.save_as(place)
        return place

    def position_of(self, row: int) -> int | None:
        proofs = self.document.proofs
        return proofs[row].body_start if 0 <= row < len(proofs) else None

    def outlining(self) -> Iterator[None] | None:
        return self.document.outlining()


class CourseMode(Mode):
    """A page for each exercise."""

    document: CourseDocument

    def __init__(self, document: CourseDocument) -> None:
        self.document, self.workbook = document, document.workbook

    @property
    def page(self) -> Page:
        task, example = self.document.task, self.document.example
        languages = self.document.languages
        heading = _("{sheet}: exercise {number} of {total}").format(
            sheet=task.sheet.title(languages[0]), number=task.index + 1, total=len(task.sheet.tasks)
        )
        header = example.header if example else task.exercise.header
        return Page(heading, task, languages, header, example is not None, self.document.is_run)

    def row_at(self, cursor: int) -> int:
        return self.document.index

    def other_view(self, preferences: Preferences) -> Document:
        return whole_worksheet(self.document)

    def save_elsewhere(self, place: Path, preferences: Preferences) -> Path | None:
        self.document.workbook.move_to(place / self.document.course.settings.id)
        preferences.choose_work_folder(place)
        preferences.save()
        return None

    @property
    def has_other_view(self) -> bool:
        return True

    @property
    def course_source(self) -> Path | None:
        return self.document.source if self.document.source != self.document.path else None

    @property
    def selected_row(self) -> int | None:
        return self.document.index

    @property
    def blank_text(self) -> str | None:
        return None if self.document.example else self.document.task.exercise.blank_answer

    def turn_to(self, row: int) -> bool:
        document = self.document
        tasks = document.course.tasks
        is_move = 0 <= row < len(tasks) and (row != document.index or bool(document.example))
        if is_move:
            document.go_to(tasks[row])
        return is_move

    def can_go_by(self, step: int) -> bool:
        return 0 <= self.document.index + step < len(self.document.course.tasks)

    def first_cursor(self, text: str) -> int:
        """Where the statement or the declaration is to go on, or else above `Admitted.`"""
        if not self.document.is_run:
            return len(text)
        if self.document.task.exercise.kind == "statement" and text.endswith(BLANK_STATEMENT):
            return len(text) - len(BLANK_STATEMENT.partition("True")[2])
        if "\n\nAdmitted." not in text and (given := self.document.locked(text)):
            return given[1]
        return 0 if self.document.example else max(0, text.rfind("\nAdmitted."))

    def try_example(self, index: int) -> None:
        self.document.example = self.document.task.examples[index]

    def hints(self) -> list[HintOffer]:
        return [] if self.document.example else self.document.hints()

    def open_hint(self, level: int) -> None:
        self.document.open_hint(level)

    def changes_rows(self, snapshot: Snapshot, *, is_gesture: bool) -> bool:
        return is_verdict(snapshot)

    def rechecks(self) -> Iterator[Recheck]:
        return map(self._recheck, self.document.unchecked())

    def _recheck(self, task: Task) -> Recheck:
        job = self.document.judging(task)
        return Recheck(job.run, lambda verdict: self.document.settle(job, verdict))

    def outcome(self, snapshot: Snapshot, *, can_finish: bool) -> Outcome | None:
        if self.document.example:
            text = _("A worked example: go through it with Step and Back.")
            return Outcome(text, "plain", ((_("Back to the exercise"), "resume"),))
        kind = self.document.task.exercise.kind
        standing = self.document.standing(self.document.task)
        onward: tuple[Choice, ...] = ((_("Next exercise"), "next"),) if self.can_go_by(1) else ()
        if standing == "proved" and kind == "definition":
            return Outcome(_("✓ Coq has checked your definition."), "good", onward)
        if standing == "proved":
            choices: tuple[Choice, ...] = (*onward, (_("Read my proof"), "read"))
            return Outcome(_("✓ Proved. Coq has checked it."), "good", choices)
        if standing == "review":
            return Outcome(_("Saved for your teacher to read."), "plain", onward)
        if standing == "incomplete" and kind == "definition" and snapshot.verdict:
            return Outcome(_("Coq can read your definition."), "plain", onward)
        if standing == "changed" and not can_finish:
            text = _("The statement has changed since you wrote this proof. Check it again.")
            return Outcome(text, "note", ((_("To end"), "to_end"),))
        return super().outcome(snapshot, can_finish=can_finish)


def is_verdict(snapshot: Snapshot) -> bool:
    """Whether it settles the status of an answer."""
    return snapshot.verdict is not None or snapshot.failure is not None


def mode_of(document: Document) -> Mode:
    return CourseMode(document) if isinstance(document, CourseDocument) else FileMode(document)
