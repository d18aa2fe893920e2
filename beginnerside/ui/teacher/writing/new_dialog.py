"""Asking what a new course, or a new worksheet, needs."""

from pathlib import Path

from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QLineEdit,
    QWidget,
)

from beginnerside import i18n
from beginnerside.course.authoring.draft import Draft
from beginnerside.course.authoring.draft_sheet import DraftSheet
from beginnerside.course.authoring.new_course import new_course, new_worksheet
from beginnerside.course.settings.model import folder_name
from beginnerside.course.worksheets.tags import LANGUAGES
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.ui.banner import Banner
from beginnerside.ui.teacher.widgets import button, choice, column, label, language_name, row


class _NewDialog(QDialog):
    """It stays open, with the cause, if what it asks for cannot be made."""

    def __init__(self, title: str, sheet_number: int, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(560)
        usual = _("Worksheet {number}").format(number=sheet_number)
        self.sheet_title = QLineEdit(placeholderText=usual)
        self.numbers = choice(
            [("nat", _("Natural numbers: 0, 1, 2, …")), ("Z", _("Integers: …, −1, 0, 1, …"))]
        )
        self.banner, self._form = Banner(), QFormLayout()
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        create = self._buttons.addButton(_("Create"), QDialogButtonBox.ButtonRole.AcceptRole)
        create.setDefault(True)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)

    def _ask_about_sheet(self, name: str) -> None:
        self._form.addRow(name, self.sheet_title)
        self._form.addRow(_("Its numbers"), self.numbers)

    def _lay_out(self) -> None:
        self.setLayout(column(self._form, self.banner, None, self._buttons))

    def _make(self) -> None:
        raise NotImplementedError

    def accept(self) -> None:
        try:
            self._make()
        except UserError as error:
            self.banner.tell(str(error), "bad")
        else:
            super().accept()


class NewWorksheetDialog(_NewDialog):
    """The dialog that starts a worksheet. Once accepted, `sheet` is in the course."""

    sheet: DraftSheet

    def __init__(self, draft: Draft, parent: QWidget) -> None:
        super().__init__(_("New worksheet"), len(draft.sheets) + 1, parent)
        self._draft = draft
        self._ask_about_sheet(_("Title"))
        self._lay_out()
        self.sheet_title.setFocus()

    def _make(self) -> None:
        title, numbers = _typed(self.sheet_title), self.numbers.currentData()
        self.sheet = new_worksheet(self._draft, title, numbers)


class NewCourseDialog(_NewDialog):
    """The dialog that starts a course.

    Once accepted, `draft` is saved in a folder named after it.
    """

    draft: Draft

    def __init__(self, near: Path, parent: QWidget) -> None:
        super().__init__(_("New course"), 1, parent)
        self._near = near
        self.title = QLineEdit(placeholderText=_("My course"))
        self.languages = {code: QCheckBox(language_name(code)) for code in LANGUAGES}
        self.languages[i18n.language()].setChecked(True)
        self._where, elsewhere = label(style="muted"), button(_("Elsewhere…"), self._move)
        elsewhere.setAutoDefault(False)
        place = row(self._where, elsewhere)
        place.setStretch(0, 1)
        self._form.addRow(_("Title"), self.title)
        self._ask_about_sheet(_("First worksheet"))
        self._form.addRow(_("Languages"), row(*self.languages.values(), None))
        self._form.addRow(_("Folder"), place)
        self._lay_out()
        self.title.textChanged.connect(self._show_folder)
        self._show_folder()
        self.title.setFocus()

    @property
    def _folder(self) -> Path:
        return self._near / folder_name(_typed(self.title))

    def _show_folder(self) -> None:
        self._where.setText(str(self._folder))

    def _move(self) -> None:
        title = _("Choose where to put the course's folder")
        if folder := QFileDialog.getExistingDirectory(self, title, str(self._near)):
            self._near = Path(folder)
            self._show_folder()

    def _make(self) -> None:
        languages = [code for code, box in self.languages.items() if box.isChecked()]
        titles = _typed(self.title), _typed(self.sheet_title)
        numbers = self.numbers.currentData()
        self.draft = new_course(self._folder, titles[0], languages, titles[1], numbers)


def _typed(field: QLineEdit) -> str:
    return field.text().strip() or field.placeholderText()
