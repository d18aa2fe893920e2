"""Find and replace."""

import itertools

from PySide6.QtGui import QTextCursor, QTextDocument
from PySide6.QtWidgets import QGridLayout, QLabel, QLineEdit, QPushButton, QWidget

from beginnerside.i18n import _
from beginnerside.ui.editor.undo import write_apart
from beginnerside.ui.editor.widget import Editor

_EXACT = QTextDocument.FindFlag.FindCaseSensitively


class FindBar(QWidget):
    """Two rows under the editor: what to find, and what to put in its place."""

    def __init__(self, editor: Editor) -> None:
        super().__init__()
        self._editor = editor
        self.wanted, self.replacement, self.outcome = QLineEdit(), QLineEdit(), QLabel()
        self.next, self.previous, self.close_button = QPushButton(), QPushButton(), QPushButton()
        self.replace_one, self.replace_all = QPushButton(), QPushButton()
        grid = QGridLayout(self)
        grid.setContentsMargins(8, 4, 8, 4)
        rows = (
            (self.wanted, self.next, self.previous, self.close_button),
            (self.replacement, self.replace_one, self.replace_all, self.outcome),
        )
        for row, widgets in enumerate(rows):
            for column, widget in enumerate(widgets):
                grid.addWidget(widget, row, column)
        for earlier, later in itertools.pairwise((*rows[0], *rows[1][:-1])):
            self.setTabOrder(earlier, later)
        self.wanted.returnPressed.connect(self.find_next)
        self.next.clicked.connect(self.find_next)
        self.previous.clicked.connect(lambda: self._find(QTextDocument.FindFlag.FindBackward))
        self.replacement.returnPressed.connect(self._replace_one)
        self.replace_one.clicked.connect(self._replace_one)
        self.replace_all.clicked.connect(self._replace_all)
        self.close_button.clicked.connect(self.dismiss)
        self.refresh()

    def refresh(self) -> None:
        for field, name in ((self.wanted, _("Find")), (self.replacement, _("Replace with"))):
            field.setPlaceholderText(name)
            field.setAccessibleName(name)
        self.next.setText(_("Next"))
        self.previous.setText(_("Previous"))
        self.close_button.setText(_("Close"))
        self.replace_one.setText(_("Replace"))
        self.replace_all.setText(_("Replace all"))

    def offer(self) -> None:
        selected = self._editor.textCursor().selectedText()
        if selected and "\u2029" not in selected:
            self.wanted.setText(selected)
        self.show()
        self.wanted.selectAll()
        self.wanted.setFocus()

    def dismiss(self) -> None:
        self._editor.setFocus()
        self.hide()

    def find_next(self) -> None:
        self._find(_EXACT)

    def _find(self, flags: QTextDocument.FindFlag) -> None:
        document, wanted = self._editor.document(), self.wanted.text()
        found = document.find(wanted, self._editor.textCursor(), flags | _EXACT)
        if found.isNull():
            backward = QTextDocument.FindFlag.FindBackward in flags
            other_end = document.characterCount() - 1 if backward else 0
            found = document.find(wanted, other_end, flags | _EXACT)
        self.outcome.setText(_("Not found") if found.isNull() else "")
        if not found.isNull():
            self._editor.setTextCursor(found)

    def _replace_one(self) -> None:
        cursor: QTextCursor = self._editor.textCursor()
        is_on_match = cursor.hasSelection() and cursor.selectedText() == self.wanted.text()
        if is_on_match and not self._editor.isReadOnly():
            write_apart(cursor, self.replacement.text())
        self.find_next()

    def _replace_all(self) -> None:
        text, wanted = self._editor.text(), self.wanted.text()
        count = text.count(wanted) if wanted and not self._editor.isReadOnly() else 0
        if count:
            end = text.rindex(wanted) + len(wanted)
            self._editor.replace(0, end, text[:end].replace(wanted, self.replacement.text()))
        self.outcome.setText(_("{count} replaced").format(count=count))
