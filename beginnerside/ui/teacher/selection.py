"""What the parts of the teacher's window share: the draft, and the place selected in it."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal

from beginnerside.course.authoring.draft import Draft
from beginnerside.course.authoring.draft_sheet import DraftSheet
from beginnerside.errors import UserError


class Selection(QObject):
    """The draft that is open, and the place selected in it."""

    loaded = Signal()
    """Another course was opened, or the list of worksheets and exercises changed."""
    changed = Signal()
    """The course is no longer what it was."""
    updated = Signal()
    """The course or the selection changed."""
    refused = Signal(str)

    def __init__(self, draft: Draft, parent: QObject) -> None:
        super().__init__(parent)
        self.draft = draft
        self.sheet: DraftSheet = draft.sheets[0]
        self.exercise: str | None = None

    def load(self, draft: Draft, *, is_same_course: bool = False) -> None:
        """Show this draft, at the same place if it has it."""
        self.draft = draft
        same = [sheet for sheet in draft.sheets if sheet.file == self.sheet.file]
        included = [sheet for sheet in draft.sheets if sheet.included]
        self.sheet = (same or included or draft.sheets)[0]
        self.exercise = self.exercise if self.exercise in self.sheet.order else None
        self.loaded.emit()
        if not is_same_course:
            self.changed.emit()
        self.updated.emit()

    def select(self, sheet: DraftSheet, exercise: str | None = None) -> None:
        self.sheet, self.exercise = sheet, exercise
        self.updated.emit()

    def edit(self, change: Callable[[], object]) -> None:
        """Make a change to the draft, and have everything show it."""
        before = self.draft.settings
        try:
            change()
        except UserError as error:
            self.refused.emit(str(error))
        if self.draft.settings != before:
            self.changed.emit()
        self.updated.emit()
