"""What was found in a folder that has just been made a course."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QPlainTextEdit, QWidget

from beginnerside.i18n import _
from beginnerside.ui.teacher.widgets import button, column, row


class ReportDialog(QDialog):
    """The lines of the report, to read and to copy."""

    def __init__(self, report: Sequence[str], parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(_("What this folder holds"))
        self.text = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.text.setPlainText("\n\n".join(report))
        self.text.setAccessibleName(self.windowTitle())
        buttons = row(button(_("Close"), self.accept))
        buttons.insertStretch(0)
        layout = column(self.text)
        layout.addLayout(buttons)
        self.setLayout(layout)
        self.resize(760, 560)
