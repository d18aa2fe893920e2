"""The commands that write in a course: new course, worksheet or exercise, edit, delete, restore."""

from collections.abc import Sequence

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from beginnerside.course.authoring.exercise_edit import ExerciseEdit, delete_exercise
from beginnerside.course.authoring.versions import WorksheetVersions
from beginnerside.course.settings.preferences import Preferences
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.ui.student.history_dialog import HistoryDialog
from beginnerside.ui.teacher.course_files import CourseFiles, ask
from beginnerside.ui.teacher.selection import Selection
from beginnerside.ui.teacher.writing.new_dialog import NewCourseDialog, NewWorksheetDialog


class WritingCommands(QObject):
    """Each acts on the selection. The built-in course is first copied."""

    def __init__(
        self, selection: Selection, files: CourseFiles, preferences: Preferences, window: QWidget
    ) -> None:
        super().__init__(window)
        self._selection, self._files = selection, files
        self._preferences, self._window = preferences, window

    def new_course(self) -> None:
        if not self._files.may_close():
            return
        dialog = NewCourseDialog(self._files.near(), self._window)
        if dialog.exec():
            self._files.show(dialog.draft)
            self.new_exercise()
        dialog.deleteLater()

    def new_worksheet(self) -> None:
        if not self._files.own_course():
            return
        selection = self._selection
        dialog = NewWorksheetDialog(selection.draft, self._window)
        if dialog.exec():
            selection.sheet, selection.exercise = dialog.sheet, None
            self._follow([])
            self.new_exercise()
        dialog.deleteLater()

    def new_exercise(self) -> None:
        self._open(None)

    def edit_exercise(self) -> None:
        if name := self._selection.exercise:
            self._open(name)

    def delete_exercise(self) -> None:
        selection = self._selection
        if not (name := selection.exercise) or not self._files.own_course():
            return
        question = _("Delete “{title}” from its worksheet? It stays among the earlier versions.")
        question = question.format(title=selection.sheet.title(name))
        if ask(self._window, question, _("Delete it")) is None:
            return
        try:
            delete_exercise(selection.draft, selection.sheet, name)
        except UserError as error:
            selection.refused.emit(str(error))
        else:
            self._follow([])

    def _open(self, name: str | None) -> None:
        from beginnerside.ui.teacher.writing.exercise_window import ExerciseWindow

        if not self._files.own_course():
            return
        self._files.refresh()
        selection = self._selection
        try:
            edit = ExerciseEdit(selection.draft, selection.sheet, name, selection.exercise)
        except UserError as error:
            selection.refused.emit(str(error))
            return

        def saved(notes: list[str]) -> None:
            selection.sheet, selection.exercise = edit.sheet, edit.name
            self._follow(notes)

        window = ExerciseWindow(edit, self._preferences, self._window)
        window.saved.connect(saved)
        window.show()

    def restore(self) -> None:
        """The text that is replaced becomes an earlier version in its turn."""
        selection = self._selection
        try:
            versions = WorksheetVersions(selection.draft, selection.sheet)
            dialog = HistoryDialog(self._window, versions)
            if dialog.exec():
                versions.restore(dialog.chosen)
                self._follow([])
        except UserError as error:
            selection.refused.emit(str(error))

    def _follow(self, notes: Sequence[str]) -> None:
        """`course.toml` is saved with the worksheet, so that their names always agree."""
        draft = self._selection.draft
        self._selection.load(draft)
        is_saved = self._files.save() if draft.settings.sheets else True
        if notes and is_saved:
            self._files.noted.emit("\n".join(notes))
