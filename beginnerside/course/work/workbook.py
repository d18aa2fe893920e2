"""A student's work on a course: one plain `.v` file per worksheet, and progress beside them."""

import contextlib
from pathlib import Path

from beginnerside.course.json_file import set_aside
from beginnerside.course.model import Course, Sheet, Task
from beginnerside.course.work.edited_file import ChangedOnDisk, EditedFile
from beginnerside.course.work.extraction import StudentFile, answers_in
from beginnerside.course.work.history import History
from beginnerside.course.work.progress import Progress, Record
from beginnerside.course.work.sheet_answers import SheetAnswers
from beginnerside.course.work.sheet_file import with_answers
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source import files
from beginnerside.source.tokens import words

SIDE_FOLDER = ".beginnerside"


def key_of(task: Task) -> str:
    return f"{task.sheet.name}/{task.name}"


class _SheetWork:
    """The answers to one worksheet, and their file."""

    def __init__(self, sheet: Sheet, folder: Path) -> None:
        self.sheet = sheet
        self.file = EditedFile(
            folder / f"{sheet.name}.v", folder / SIDE_FOLDER / "history" / sheet.name
        )
        self.saved: dict[str, str] = {}
        self.edited: dict[str, str] = {}
        self._helpers: dict[str, tuple[str, ...]] = {}
        """What another editor put between the exercises, by the exercise that follows."""
        self.whole: SheetAnswers | None = None
        """All of the above, until any of it changes."""

    def load(self) -> None:
        file = StudentFile(self.file.load())
        found = file.answers(self.sheet) if self.file.text else {}
        self.saved = file.texts(self.sheet) if self.file.text else {}
        self._helpers = {task.name: answer.helpers for task, answer in found.items()}
        self.whole = None

    def text(self) -> str:
        return with_answers(self.file.text, self.sheet, self.saved | self.edited, self._helpers)

    def gathered(self, answers: dict[str, str]) -> SheetAnswers:
        self.whole = SheetAnswers.of(answers, self._helpers)
        return self.whole

    def merge(self) -> bool:
        """Take in what was written elsewhere, unless it changes an answer that we changed too."""
        if not self.file.changed_on_disk():
            return False
        theirs = answers_in(files.read_text(self.file.path).text, self.sheet)
        before = answers_in(self.file.text, self.sheet)
        blank = {task.name: task.exercise.blank_answer for task in self.sheet.tasks}
        for name, ours in self.edited.items():
            if theirs.get(name) not in (ours, before.get(name, blank[name])):
                raise ChangedOnDisk(self.file.path)
        with contextlib.suppress(UserError):
            self.file.history.keep(self.file.text.encode("utf-8", "replace"))
        self.load()
        return True


class Workbook:
    """A student's answers to a course, and the folder that they are saved in."""

    def __init__(self, course: Course, folder: Path) -> None:
        """Reads, and writes nothing. Raises `UserError` if a file is there but unreadable."""
        self.course = course
        self.folder = folder
        self.progress = Progress(folder / SIDE_FOLDER / "progress.json")
        self.notices: list[str] = []
        """What the student should be told. Whoever tells them empties it."""
        self._works = {sheet: _SheetWork(sheet, folder) for sheet in course.sheets}
        self._has_folder = files.is_folder(folder)
        for work in self._works.values():
            self._load(work)

    def _load(self, work: _SheetWork) -> None:
        path = work.file.path
        try:
            work.load()
        except UserError as error:
            files.read_bytes(path)  # A file that cannot be read now may be fine later.
            aside = set_aside(path)
            notice = _("{cause} It was renamed {name}. Look under File, Earlier versions.")
            self.notices.append(notice.format(cause=error, name=aside.name))
            work.load()
        if guess := work.file.encoding_notice:
            self.notices.append(guess)

    def answers(self, sheet: Sheet) -> SheetAnswers:
        """All that is written in this worksheet. The same object, until something changes."""
        work = self._works[sheet]
        if work.whole is not None:
            return work.whole
        written = ((task, self.answer(task)) for task in sheet.tasks)
        return work.gathered(
            {t.name: text for t, text in written if text != t.exercise.blank_answer}
        )

    def answer(self, task: Task) -> str:
        work = self._works[task.sheet]
        known = work.edited.get(task.name, work.saved.get(task.name))
        if known is not None:
            return known
        return self.record(task).set_aside or task.exercise.blank_answer

    def set_answer(self, task: Task, answer: str) -> None:
        if answer != self.answer(task):
            work = self._works[task.sheet]
            work.edited[task.name], work.whole = answer, None
            self.progress.update(key_of(task), statement=task.exercise.statement)

    def record(self, task: Task) -> Record:
        return self.progress[key_of(task)]

    def statement_changed(self, task: Task) -> bool:
        """Whether the answer was written for another statement than today's."""
        then, now = self.record(task).statement, task.exercise.statement
        return then not in ("", now) and words(then.rstrip(".")) != words(now.rstrip("."))

    def file_of(self, sheet: Sheet) -> Path:
        return self._works[sheet].file.path

    def history_of(self, sheet: Sheet) -> History:
        return self._works[sheet].file.history

    def text_of(self, sheet: Sheet) -> str:
        """The worksheet with the student's answers, as it would be saved now."""
        work = self._works[sheet]
        for task in sheet.tasks:
            if task.name not in work.saved and self.record(task).set_aside:
                work.edited.setdefault(task.name, self.record(task).set_aside)
        return work.text()

    def refresh(self) -> bool:
        """Take in changes made elsewhere, and say if there were any. Raises `ChangedOnDisk`."""
        return sum(work.merge() for work in self._works.values()) > 0

    def save(self, *, overwrite: bool = False, also: Sheet | None = None) -> None:
        """Write the edited worksheets, and `also`. Raises `ChangedOnDisk` or `UserError`."""
        for sheet, work in self._works.items():
            if work.edited or sheet is also:
                self._save(work, overwrite)
        # Progress can be lost without losing a proof.
        with contextlib.suppress(UserError):
            if not self._has_folder or files.is_folder(self.folder):
                self.progress.save()

    def _save(self, work: _SheetWork, overwrite: bool) -> None:
        if not self._has_folder:
            # Only once: making it again would hide that its disk has gone.
            files.make_folder(self.folder)
            self._has_folder = True
        if not overwrite:
            work.merge()
        text = self.text_of(work.sheet)
        kept = {task.name for task in work.sheet.tasks}
        for name in work.saved.keys() - kept:
            self.progress.update(f"{work.sheet.name}/{name}", set_aside=work.saved[name])
        if work.file.save(text, overwrite=overwrite):
            self.notices.append(moved_to_utf8(work.file.path))
        work.saved, work.edited = {t.name: self.answer(t) for t in work.sheet.tasks}, {}

    def take_theirs(self) -> None:
        """Settle a conflict in favour of the disk. Our text goes to the history."""
        for work in self._works.values():
            if work.file.changed_on_disk():
                work.file.history.keep(self.text_of(work.sheet).encode("utf-8", "replace"))
                work.edited = {}
                self._load(work)

    def move_to(self, folder: Path) -> None:
        """Carry all the work to another folder. Files already there go to its history."""
        files.make_folder(folder)
        moved = {sheet: _SheetWork(sheet, folder) for sheet in self._works}
        for sheet, work in self._works.items():
            if work.saved or work.edited:
                moved[sheet].file.save(self.text_of(sheet), overwrite=True)
            moved[sheet].load()
        self._works, self.folder, self._has_folder = moved, folder, True
        self.progress.move(folder / SIDE_FOLDER / "progress.json")
        self.save()


def moved_to_utf8(path: Path) -> str:
    notice = _("{name} is now saved in UTF-8: its old encoding cannot hold what you typed.")
    return notice.format(name=path.name)
