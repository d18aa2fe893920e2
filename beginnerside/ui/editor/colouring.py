"""Syntax colours for the lines on screen only, so that a long file opens at once."""

from PySide6.QtCore import QObject, QTimer
from PySide6.QtGui import QColor, QTextBlock, QTextCursor, QTextLayout
from PySide6.QtWidgets import QPlainTextEdit

from beginnerside.source.positions import to_utf16
from beginnerside.ui.lexing import colour_line, scan
from beginnerside.ui.theme import colours


class Colouring(QObject):
    """Colours an editor's visible lines after each edit or scroll."""

    def __init__(self, editor: QPlainTextEdit) -> None:
        super().__init__(editor)
        self.is_on = True
        self.active = False
        """True while formats change, which Qt reports as if it were an edit."""
        self._editor = editor
        self._anchor = (0, 0)
        """A position, and the scanner's state there."""
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self._colour)
        editor.verticalScrollBar().valueChanged.connect(self.schedule)

    def schedule(self) -> None:
        self._timer.start()

    def note_edit(self, position: int) -> None:
        if position < self._anchor[0]:
            self._anchor = (0, 0)
        self.schedule()

    def _state_at(self, position: int) -> int:
        start, state = self._anchor if self._anchor[0] <= position else (0, 0)
        cursor = QTextCursor(self._editor.document())
        cursor.setPosition(start)
        cursor.setPosition(position, QTextCursor.MoveMode.KeepAnchor)
        self._anchor = position, scan(cursor.selectedText(), state)[1]
        return self._anchor[1]

    def _colour(self) -> None:
        editor = self._editor
        block = editor.firstVisibleBlock()
        state = self._state_at(block.position())
        self.active = True
        for _line in range(editor.viewport().height() // editor.fontMetrics().height() + 2):
            if not block.isValid():
                break
            text = block.text()
            # A block's state records what its formats were made from.
            stamp = hash((text, state, colours().text, block.revision())) & 0x7FFFFFFF
            if block.userState() != stamp:
                block.setUserState(stamp)
                self._format(block, text, state)
            state = scan(text, state)[1]
            block = block.next()
        self.active = False

    def _format(self, block: QTextBlock, text: str, state: int) -> None:
        ranges = []
        for start, end, kind in colour_line(text, state) if self.is_on else ():
            span = QTextLayout.FormatRange()
            span.start = to_utf16(text, start)
            span.length = to_utf16(text, end) - span.start
            style = span.format
            style.setForeground(QColor(getattr(colours(), kind)))
            span.format = style
            ranges.append(span)
        block.layout().setFormats(ranges)
        self._editor.document().markContentsDirty(block.position(), block.length())
