"""“Hand in”: asking the student's name and a place, then writing the one file to send."""

import os
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QStandardPaths, Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QMessageBox,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from beginnerside.course.settings.preferences import Preferences
from beginnerside.course.work.hand_in import LONGEST_NAME, file_name, write_hand_in
from beginnerside.course.work.workbook import Workbook
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.tutor.documents.rows import NavigatorRow, tally, unproved_notice
from beginnerside.ui import theme
from beginnerside.ui.student.columns import Columns


def hand_in(parent: QWidget, view: Columns, workbook: Workbook, preferences: Preferences) -> None:
    def rows() -> list[NavigatorRow]:
        return [row for group in view.document.groups() for row in group.rows]

    def follow() -> None:
        dialog.show_rows(rows())

    dialog = HandInDialog(parent, workbook, rows(), preferences)
    view.rechecker.judged.connect(follow)
    view.rechecker.resume(view.running)  # The open answer may not have been run.
    outcome = dialog.exec()
    view.rechecker.judged.disconnect(follow)
    if outcome == QDialog.DialogCode.Accepted:
        done = _("Your work is in this file:\n\n{path}\n\nNow send it to your teacher.")
        box = _message(parent, QMessageBox.Icon.Information, done.format(path=dialog.path))
        show = box.addButton(_("Show the folder"), QMessageBox.ButtonRole.ActionRole)
        box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Ok))
        box.setEscapeButton(QMessageBox.StandardButton.Ok)
        box.exec()
        if box.clickedButton() is show:
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(dialog.path.parent)))
    dialog.deleteLater()


class HandInDialog(QDialog):
    """Asks for what a hand-in file needs."""

    def __init__(
        self,
        parent: QWidget,
        workbook: Workbook,
        rows: Sequence[NavigatorRow],
        preferences: Preferences,
    ) -> None:
        super().__init__(parent)
        self._workbook, self._preferences = workbook, preferences
        self.setWindowTitle(_("Hand in your work"))
        self.setMinimumWidth(560)
        self.name = QLineEdit(preferences.user.student_name)
        self.name.setMaxLength(LONGEST_NAME)
        self.name.setAccessibleName(_("Your full name"))
        self.name.selectAll()
        self.folder = QLineEdit(str(_usual_folder(workbook)))
        self.folder.setAccessibleName(_("Folder for the file"))
        browse = QPushButton(_("Other folder…"), autoDefault=False)
        browse.clicked.connect(self._browse)
        self.problem = _label("")
        self.problem.setStyleSheet(f"color: {theme.colours().bad}")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        write = buttons.addButton(_("Write the file"), QDialogButtonBox.ButtonRole.AcceptRole)
        write.setProperty("primary", True)
        buttons.accepted.connect(self._write)
        buttons.rejected.connect(self.reject)

        place = QHBoxLayout()
        place.addWidget(self.folder)
        place.addWidget(browse)
        form = QFormLayout()
        form.addRow(_("Your full name"), self.name)
        form.addRow(_("Folder for the file"), place)
        self._contents, self._warning = _label(""), _label("")
        self._warning.setStyleSheet(f"background: {theme.colours().note_tint}; padding: 8px")
        layout = QVBoxLayout(self)
        layout.setSpacing(12)
        layout.addWidget(self._contents)
        layout.addWidget(self._warning)
        layout.addLayout(form)
        layout.addWidget(self.problem)
        layout.addWidget(buttons)
        # Only a button that is already in the dialog can be its default: Enter would cancel.
        write.setDefault(True)
        self.show_rows(rows)

    def show_rows(self, rows: Sequence[NavigatorRow]) -> None:
        contents = _(
            "This writes one file for your teacher, with your answers and the hints you opened."
        )
        self._contents.setText(f"{contents}\n{tally(rows)}")
        self._warning.setText(notice := unproved_notice(rows))
        self._warning.setVisible(bool(notice))
        if self.isVisible():  # Qt does not grow a window for a text that wraps.
            self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))

    @property
    def path(self) -> Path:
        folder = Path(os.path.expanduser(self.folder.text().strip()))  # noqa: PTH111
        return self._workbook.folder / folder / file_name(self.name.text(), self._workbook)

    def _browse(self) -> None:
        chosen = QFileDialog.getExistingDirectory(
            self, _("Folder for the file"), self.folder.text()
        )
        if chosen:
            self.folder.setText(str(Path(chosen)))

    def _write(self) -> None:
        name = self.name.text().strip()
        if name and os.path.lexists(self.path) and not self._may_replace():
            return
        try:
            write_hand_in(self._workbook, name, self.path)
        except UserError as error:
            self.problem.setText(str(error))
            (self.folder if name else self.name).setFocus()
            return
        self._preferences.user.student_name = name
        self._preferences.save()
        self.accept()

    def _may_replace(self) -> bool:
        question = _("{name} is already there. Replace it with your work as it is now?")
        box = _message(self, QMessageBox.Icon.Question, question.format(name=self.path.name))
        box.setStandardButtons(QMessageBox.StandardButton.Yes | QMessageBox.StandardButton.No)
        return box.exec() == QMessageBox.StandardButton.Yes


def _usual_folder(workbook: Workbook) -> Path:
    """The desktop, where a browser's “choose a file” finds it at once."""
    desktop = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DesktopLocation)
    places = [*([Path(desktop)] if desktop else []), workbook.folder, workbook.folder.parent]
    return next((place for place in places if os.access(place, os.W_OK)), Path.home())


def _label(text: str) -> QLabel:
    return QLabel(text, wordWrap=True, textFormat=Qt.TextFormat.PlainText)


def _message(parent: QWidget, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, _("Hand in your work"), text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box
