"""Opening and saving the course, with the questions that keep changes from being lost."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from beginnerside.course.authoring.draft import Draft, remember
from beginnerside.course.settings.model import FILE_NAME
from beginnerside.course.work.edited_file import ChangedOnDisk
from beginnerside.course.work.workbook import moved_to_utf8
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.ui.teacher.selection import Selection


def ask(parent: QWidget, question: str, *answers: str) -> int | None:
    """The place of the answer that was chosen, or None for Cancel."""
    box = QMessageBox(QMessageBox.Icon.Question, "Beginnerside", question, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.setDefaultButton(buttons[0])
    box.exec()
    box.deleteLater()
    return next((at for at, each in enumerate(buttons) if each is box.clickedButton()), None)


class CourseFiles(QObject):
    """The commands that open and save a course."""

    opened = Signal()
    """Another course took the place of the last one."""
    saved = Signal()
    copied = Signal(str, str)
    """The id of the course, and that of its copy."""
    noted = Signal(str)

    def __init__(self, selection: Selection, window: QWidget, home: Path) -> None:
        super().__init__(window)
        self._selection, self._window, self._home = selection, window, home

    def open(self, read: Callable[[], Draft]) -> None:
        if not self.may_close():
            return
        try:
            draft = read()
        except UserError as error:
            self._selection.refused.emit(str(error))
            return
        self.show(draft)

    def show(self, draft: Draft) -> None:
        remember(draft)
        self._selection.exercise = None
        self._selection.load(draft)
        self.opened.emit()

    def open_course(self) -> None:
        title = _("Choose a course's folder")
        if folder := QFileDialog.getExistingDirectory(self._window, title, str(self.near())):
            self.open(lambda: Draft.open(Path(folder)))

    def start_from_worksheets(self) -> None:
        if worksheets := self._ask_worksheets():
            self.open(lambda: Draft.of_files(worksheets))

    def own_course(self) -> bool:
        """Whether the course can be written to, after offering to copy the built-in one."""
        if not self._selection.draft.is_built_in:
            return True
        question = _("The built-in course cannot be changed. Save a copy of it first.")
        return ask(self._window, question, _("Save a copy…")) == 0 and self.save_copy()

    def add_worksheets(self) -> None:
        if not self.own_course():
            return
        selection = self._selection
        for file in self._ask_worksheets():
            try:
                selection.sheet, selection.exercise = selection.draft.add_worksheet(file), None
            except UserError as error:
                selection.refused.emit(str(error))
        selection.load(selection.draft)

    def _ask_worksheets(self) -> list[Path]:
        title, kinds = _("Choose your worksheets"), f"{_('Coq files')} (*.v)"
        names = QFileDialog.getOpenFileNames(self._window, title, str(self.near()), kinds)[0]
        return [Path(name) for name in names]

    def near(self) -> Path:
        """Where another course would go."""
        draft = self._selection.draft
        return self._home if draft.is_built_in else draft.folder.parent

    def save(self) -> bool:
        """Whether the course is now saved."""
        draft = self._selection.draft
        if draft.is_built_in:
            return self.save_copy()
        try:
            try:
                moved = draft.save()
            except ChangedOnDisk as conflict:
                answer = ask(self._window, str(conflict), _("Save a copy…"), _("Replace it"))
                if answer != 1:
                    return answer == 0 and self.save_copy()
                moved = draft.save(overwrite=True)
        except UserError as error:
            self._selection.refused.emit(str(error))
            return False
        remember(draft)
        self.saved.emit()
        if moved:
            self.noted.emit(moved_to_utf8(draft.folder / FILE_NAME))
        return True

    def save_copy(self) -> bool:
        draft = self._selection.draft
        name, _filter = QFileDialog.getSaveFileName(
            self._window,
            _("Name the folder of your course"),
            str(self.near() / _("My course")),
            options=QFileDialog.Option.DontConfirmOverwrite,
        )
        if not name:
            return False
        try:
            copy = draft.save_copy(Path(name))
        except UserError as error:
            self._selection.refused.emit(str(error))
            return False
        remember(copy)
        self._selection.load(copy, is_same_course=True)
        self.saved.emit()
        self.copied.emit(draft.settings.id, copy.settings.id)
        return True

    def save_for_students(self) -> bool:
        """What students work on must be what the teacher can grade against later."""
        draft = self._selection.draft
        if draft.is_built_in and draft.modified:
            question = _(
                "First save your course in a folder of its own: you will need it to grade."
            )
            return ask(self._window, question, _("Save a copy…")) == 0 and self.save_copy()
        return self.save() if draft.modified or draft.is_new else True

    def may_close(self) -> bool:
        if not self._selection.draft.modified:
            return True
        question = _("Save the changes to this course?")
        answer = ask(self._window, question, _("Save"), _("Discard the changes"))
        return answer == 1 or (answer == 0 and self.save())

    def refresh(self) -> None:
        """Take in what was edited elsewhere. Unsaved choices stay, until saving settles it."""
        draft = self._selection.draft
        try:
            if draft.settings_changed_on_disk() and not draft.modified:
                self._selection.load(Draft.open(draft.folder / FILE_NAME))
                return
        except UserError as error:
            self._selection.refused.emit(str(error))
        if draft.refresh():
            self._selection.load(draft)
