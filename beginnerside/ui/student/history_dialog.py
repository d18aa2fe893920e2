"""Browsing the earlier versions of an answer or a file."""

import contextlib
from typing import Protocol

from PySide6.QtCore import QDateTime, QLocale, Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QLabel,
    QListWidget,
    QPlainTextEdit,
    QWidget,
)

from beginnerside import i18n
from beginnerside.course.work.history import History
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.ui.theme import code_font


class Versioned(Protocol):
    """A text that is all or part of a file whose earlier versions are kept."""

    @property
    def text(self) -> str: ...

    @property
    def history(self) -> History: ...

    def text_in_version(self, whole: str, /) -> str | None: ...


class HistoryDialog(QDialog):
    """The dialog of earlier versions. Once accepted, `chosen` is the text to restore."""

    def __init__(self, parent: QWidget, document: Versioned) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Earlier versions"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(760, 440)
        self.chosen = ""
        self._texts: list[str] = []
        self.versions = QListWidget()
        self.versions.setAccessibleName(self.windowTitle())
        self.versions.setMaximumWidth(230)
        self._preview = QPlainTextEdit(readOnly=True)
        self._preview.setAccessibleName(_("Preview"))
        self._preview.setFont(code_font())
        self._list(document)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        restore = buttons.addButton(_("Restore"), QDialogButtonBox.ButtonRole.AcceptRole)
        restore.setEnabled(bool(self._texts))
        advice = _("Restoring can be undone.") if self._texts else _("There is no earlier version.")
        grid = QGridLayout(self)
        grid.addWidget(self.versions, 0, 0)
        grid.addWidget(self._preview, 0, 1, 1, 2)
        grid.addWidget(QLabel(advice), 1, 0, 1, 2)
        grid.addWidget(buttons, 1, 2)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.versions.currentRowChanged.connect(self._choose)
        self.versions.setCurrentRow(0)

    def _list(self, document: Versioned) -> None:
        seen = {document.text}
        for version in document.history.versions():
            with contextlib.suppress(UserError):
                text = document.text_in_version(version.text())
                if text and text not in seen:
                    seen.add(text)
                    self._texts.append(text)
                    time = QDateTime.fromSecsSinceEpoch(int(version.time.timestamp()))
                    shown = QLocale(i18n.language()).toString(time, "d MMM yyyy, HH:mm:ss")
                    self.versions.addItem(shown)

    def _choose(self, row: int) -> None:
        self.chosen = self._texts[row]
        self._preview.setPlainText(self.chosen)
