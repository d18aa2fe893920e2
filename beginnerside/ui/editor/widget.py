"""The editor. Its methods take positions in characters; Qt's own are UTF-16 units."""

import math

from PySide6.QtCore import QMimeData, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QColor,
    QFontMetricsF,
    QInputMethodEvent,
    QKeyEvent,
    QResizeEvent,
    QTextCharFormat,
    QTextCursor,
)
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit

from beginnerside.i18n import _
from beginnerside.source.layout import INDENT, margin_for, matching_bracket, next_indent
from beginnerside.source.positions import common_prefix, from_utf16, to_utf16
from beginnerside.ui.editor.colouring import Colouring
from beginnerside.ui.editor.dead_keys import as_power
from beginnerside.ui.editor.gutter import Gutter
from beginnerside.ui.editor.undo import write_apart
from beginnerside.ui.lexing import scan
from beginnerside.ui.theme import code_font, colours

_BRACKET_REACH = 2000
_NOTICEABLE_MS = 80
_ALIGNING = frozenset("-+*}.")
_KEEP = QTextCursor.MoveMode.KeepAnchor


class Editor(QPlainTextEdit):
    """Coq text with colours, indentation, and marks for what is checked and what failed."""

    edited = Signal(int)
    """The user changed the text, from this UTF-16 position on."""

    def __init__(self) -> None:
        super().__init__()
        self._text: str | None = ""
        self._units = 0
        self._is_code = True
        self._loading = False
        self._edited_from: int | None = None
        self._error: tuple[int, int] | None = None
        self._running = 0
        self._gutter = Gutter(self)
        self._colouring = Colouring(self)
        self._late_mark = QTimer(self, singleShot=True, interval=_NOTICEABLE_MS)
        self._late_mark.timeout.connect(self._mark)
        self.setFrameShape(QPlainTextEdit.Shape.NoFrame)
        # Tab must let a keyboard user out; indenting has its own keys.
        self.setTabChangesFocus(True)
        self.document().contentsChange.connect(self._note_change)
        self.document().contentsChanged.connect(self._announce_change)
        self.cursorPositionChanged.connect(self._mark)
        self.refresh()

    def refresh(self) -> None:
        self.setAccessibleName(_("Your proof"))
        self.setFont(code_font())
        self.setTabStopDistance(4 * self.fontMetrics().horizontalAdvance(" "))
        self._gutter.fit()
        self._gutter.update()
        self._colouring.schedule()
        self._mark()

    def set_code(self, is_code: bool) -> None:
        """Prose is neither coloured nor lined up, and keeps its accents."""
        self._colouring.is_on = self._is_code = is_code
        self.setPlaceholderText("" if is_code else _("Write your answer here, for your teacher."))

    def text(self) -> str:
        if self._text is None:
            # `toPlainText` would hide a no-break space, which is an error that Coq reports.
            self._text = self.document().toRawText().replace("\u2029", "\n")
        return self._text

    def load(self, text: str) -> None:
        """Show another text, with no history to undo."""
        self._loading = True
        self._gutter.mark(0, None)
        self._running, self._error = 0, None
        self.setPlainText(text)
        self._loading = False
        self._mark()

    def replace(self, start: int, end: int, new: str) -> None:
        """One step of undo. The cursor ends after the new text."""
        text = self.text()
        same = common_prefix(text[start:end], new)
        cursor = self._selection(to_utf16(text, start + same), to_utf16(text, end))
        write_apart(cursor, new[same:])
        self.setTextCursor(cursor)

    def insert_word(self, word: str) -> None:
        """At the cursor, after a space if it would stick to what is there."""
        start = self.textCursor().selectionStart()
        before = self._selection(max(0, start - 1), start).selectedText()
        write_apart(self.textCursor(), f" {word}" if before.strip(" (\u2029") else word)

    def height_of(self, lines: int) -> int:
        """What it takes to show this many lines."""
        spacing = math.ceil(QFontMetricsF(self.font()).lineSpacing())
        return lines * spacing + 2 * math.ceil(self.document().documentMargin())

    def minimumSizeHint(self) -> QSize:
        return QSize(100, self.height_of(2))

    def sizeHint(self) -> QSize:
        """It takes whatever room the texts around it leave."""
        return self.minimumSizeHint()

    def cursor_position(self) -> int:
        return from_utf16(self.text(), self.textCursor().position())

    def move_to(self, position: int) -> None:
        self.select(position, position)

    def select(self, start: int, end: int) -> None:
        text = self.text()
        self.setTextCursor(self._selection(to_utf16(text, start), to_utf16(text, end)))

    def is_running_past(self, unit: int) -> bool:
        """Whether an edit at this UTF-16 position changes text that is being checked."""
        return unit < self._running

    def show_marks(
        self, checked: int, error: tuple[int, int] | None = None, running: int = 0
    ) -> None:
        text = self.text()
        self._running = to_utf16(text, running)
        self._error = error and (to_utf16(text, error[0]), to_utf16(text, error[1]))
        has_moved = self._gutter.mark(to_utf16(text, checked), self._error and self._error[0])
        if has_moved or not running:
            self._mark()
        else:  # Most steps end before their tint could be seen.
            self._late_mark.start()

    def indent(self, *, outward: bool = False) -> None:
        """Shift the lines of the selection."""
        cursor = self.textCursor()
        block = self.document().findBlock(cursor.selectionStart())
        last = self.document().findBlock(max(cursor.selectionStart(), cursor.selectionEnd() - 1))
        cursor.beginEditBlock()
        while not self.isReadOnly() and block.isValid() and block.position() <= last.position():
            margin = len(block.text()) - len(block.text().lstrip(" "))
            removed = min(margin, len(INDENT)) if outward else 0
            line = self._selection(block.position(), block.position() + removed)
            line.insertText("" if outward else INDENT)
            block = block.next()
        cursor.endEditBlock()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if is_enter and not self.isReadOnly():
            cursor = self.textCursor()
            cursor.insertText("\n" + next_indent(self._text_before(cursor.selectionStart())))
            self.setTextCursor(cursor)
        elif not self._type_circumflex(event.text()):
            super().keyPressEvent(event)
            if event.text() in _ALIGNING and self._is_code and not self.isReadOnly():
                self._align_line()

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        if self._type_circumflex(event.commitString(), was_composed=True):
            event.setCommitString("")
        super().inputMethodEvent(event)

    def _type_circumflex(self, typed: str, *, was_composed: bool = False) -> bool:
        """Type `^i` where a dead key made `î` of it, and say whether that was so."""
        if typed.isascii() or self.isReadOnly() or not self._is_code:
            return False
        before = self._text_before(self.textCursor().selectionStart())
        power = as_power(before, typed, was_composed=was_composed)
        if power is None or scan(before, 0)[1]:
            return False
        self.insertPlainText(power)
        return True

    def _align_line(self) -> None:
        """A bullet, `}` or `Qed.` that was just typed at the start of a line finds its column."""
        cursor = self.textCursor()
        start = cursor.block().position()
        typed = self._selection(start, cursor.position()).selectedText()
        mark = typed.lstrip(" \t")
        if len(mark) > len("Admitted."):
            return
        margin = margin_for(self._text_before(start), mark)
        if margin is not None and margin + mark != typed:
            line = self._selection(start, cursor.position())
            line.joinPreviousEditBlock()
            line.insertText(margin + mark)
            line.endEditBlock()

    def _text_before(self, unit: int) -> str:
        return self.text()[: from_utf16(self.text(), unit)]

    def canInsertFromMimeData(self, source: QMimeData) -> bool:
        # A dropped file is for the window to open.
        return not source.hasUrls() and super().canInsertFromMimeData(source)

    def insertFromMimeData(self, source: QMimeData) -> None:
        # A file that holds a zero byte would be taken for a binary one.
        write_apart(self.textCursor(), source.text().replace("\0", "").replace("\u2028", "\n"))
        self.ensureCursorVisible()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._gutter.fit()
        self._colouring.schedule()

    def _note_change(self, position: int, removed: int, added: int) -> None:
        if not self._colouring.active:
            if max(removed, added) > 1:
                self._gutter.update()
            self._text, self._edited_from = self._spliced(position, added), position
            self._units = self.document().characterCount() - 1
            self._colouring.note_edit(position)

    def _spliced(self, position: int, added: int) -> str | None:
        """The text after a change, without reading it all: unless an emoji shifts positions."""
        if self._text is None or len(self._text) != self._units or self._loading:
            return None
        # Qt's counts may include the end of the document, so only the lengths are trusted.
        kept = max(0, self.document().characterCount() - 1 - position - added)
        new = self._selection(position, position + added).selectedText().replace("\u2029", "\n")
        return self._text[:position] + new + self._text[self._units - kept :]

    def _announce_change(self) -> None:
        position, self._edited_from = self._edited_from, None
        if position is not None and not self._loading:
            self.edited.emit(position)
            self._gutter.mark(min(self._gutter.checked, position), None)
            self._running, self._error = min(self._running, position), None
            self._mark()

    def _selection(self, start: int, end: int) -> QTextCursor:
        last = self.document().characterCount() - 1
        cursor = QTextCursor(self.document())
        cursor.setPosition(min(start, last))
        cursor.setPosition(min(end, last), _KEEP)
        return cursor

    def _mark(self) -> None:
        self._late_mark.stop()
        spans = [
            (0, self._gutter.checked, colours().good_tint),
            (self._gutter.checked, max(self._gutter.checked, self._running), colours().accent_tint),
            *((at, at + 1, colours().border) for at in self._brackets()),
        ]
        marks = [self._tinted(start, end, tint) for start, end, tint in spans if end > start]
        if self._error:
            marks.append(self._tinted(*self._error, colours().bad_tint, underlined=True))
        self.setExtraSelections(marks)

    def _tinted(
        self, start: int, end: int, tint: str, *, underlined: bool = False
    ) -> QTextEdit.ExtraSelection:
        style = QTextCharFormat()
        style.setBackground(QColor(tint))
        if underlined:
            style.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
            style.setUnderlineColor(QColor(colours().bad))
        mark = QTextEdit.ExtraSelection()
        mark.cursor, mark.format = self._selection(start, end), style
        return mark

    def _brackets(self) -> tuple[int, ...]:
        """The bracket beside the cursor and its partner."""
        here = self.textCursor().position()
        if not {*self._selection(max(0, here - 1), here + 1).selectedText()} & {*"()[]{}"}:
            return ()
        start = max(0, here - _BRACKET_REACH)
        around = self._selection(start, here + _BRACKET_REACH).selectedText()
        middle = from_utf16(around, here - start)
        for at in (middle - 1, middle):
            if at >= 0 and (partner := matching_bracket(around, at)) is not None:
                return start + to_utf16(around, at), start + to_utf16(around, partner)
        return ()
