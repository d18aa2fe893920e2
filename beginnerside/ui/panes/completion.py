r"""Completion in an editor, and `\forall` for ∀. The editor keeps the focus and every Enter."""

from collections.abc import Collection

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit

from beginnerside.course.model import Task
from beginnerside.source.positions import to_utf16
from beginnerside.tutor.lemmas.cards import imported
from beginnerside.tutor.lemmas.completion import (
    Suggestion,
    suggestions,
    symbol_suggestions,
    word_before,
)
from beginnerside.tutor.lemmas.symbol_input import BY_COMMAND
from beginnerside.tutor.session import Snapshot
from beginnerside.ui.editor.undo import write_apart
from beginnerside.ui.lexing import scan
from beginnerside.ui.panes.suggestion_popup import SuggestionPopup

_PAUSE_MS = 300
_SHORTEST_WORD = 3
_IMPORT_LINES = 200
_COMMENT_LINES = 60
_Key, _Modifier = Qt.Key, Qt.KeyboardModifier
_MOVES = {_Key.Key_Up: -1, _Key.Key_Down: 1}
_MODIFIER_KEYS = (_Key.Key_Shift, _Key.Key_Control, _Key.Key_Alt, _Key.Key_AltGr, _Key.Key_Meta)
_CLOSING = (QEvent.Type.FocusOut, QEvent.Type.Hide, QEvent.Type.Resize)


class Completer(QObject):
    """Watches an editor's keys, and offers the words that may come next."""

    def __init__(self, editor: QPlainTextEdit, *, questions_only: bool = False) -> None:
        super().__init__(editor)
        self.offers_words = True
        """False in prose, where only symbols are offered."""
        self._editor = editor
        self._questions_only = questions_only
        self._task: Task | None = None
        self._snapshot = Snapshot()
        self._popup: SuggestionPopup | None = None
        self._asked = False
        self._typed_at = -1
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._suggest)
        editor.installEventFilter(self)
        editor.cursorPositionChanged.connect(self._follow_cursor)
        editor.verticalScrollBar().actionTriggered.connect(self.close)

    @property
    def shown(self) -> list[Suggestion]:
        return self._popup.suggestions if self._popup and self._popup.isVisible() else []

    def set_task(self, task: Task | None) -> None:
        self._task, self._snapshot = task, Snapshot()
        self.close()

    def show_snapshot(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot

    def refresh(self) -> None:
        """The list takes the language, theme and zoom each time it opens."""
        self.close()

    def open(self) -> None:
        self._asked = True
        self._suggest()

    def complete(self) -> None:
        """As Tab does in a terminal: finish the word if there is one way, else list them."""
        self.open()
        if len(self.shown) == 1:
            self._accept()

    def close(self) -> None:
        self._timer.stop()
        self._asked = False
        if self._popup:
            self._popup.hide()

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind in _CLOSING:
            self.close()
        elif kind == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            if self._takes(event):
                event.accept()
                return True
            if not event.text() and event.key() not in _MODIFIER_KEYS:
                self.close()
        elif kind == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
            return self._press(event)
        return False

    def _takes(self, event: QKeyEvent) -> bool:
        key, modifiers = event.key(), event.modifiers() & ~_Modifier.KeypadModifier
        # On macOS, Qt calls the Control key Meta.
        if key == _Key.Key_Space and modifiers in (
            _Modifier.ControlModifier,
            _Modifier.MetaModifier,
        ):
            return not self._editor.isReadOnly()
        return (
            not modifiers and key in (_Key.Key_Tab, _Key.Key_Escape, *_MOVES) and bool(self.shown)
        )

    def _press(self, event: QKeyEvent) -> bool:
        key, text = _Key(event.key()), event.text()
        if self._takes(event):
            if key == _Key.Key_Space:
                self.open()
            elif key == _Key.Key_Escape:
                self.close()
            elif key == _Key.Key_Tab:
                self._accept()
            elif self._popup:
                self._popup.step(_MOVES[key])
            return True
        if key in _MODIFIER_KEYS or self._editor.isReadOnly():
            return False
        goes_on = text.isalnum() or text in ("_", "'")
        ends_word = text and not text.isalpha() and (text.isprintable() or text in "\r\t")
        if ends_word and self._write_symbol() and key == _Key.Key_Tab:
            return True
        if goes_on or text == "\\" or (key == _Key.Key_Backspace and self.shown):
            self._typed_at = self._editor.textCursor().selectionStart()
            self._timer.start(0 if self.shown else _PAUSE_MS)
        else:
            self.close()
        return False

    def _follow_cursor(self) -> None:
        """A click elsewhere closes the list. Typing moves the cursor by one character."""
        is_typing = abs(self._editor.textCursor().position() - self._typed_at) <= 1
        if not (self._timer.isActive() and is_typing):
            self.close()

    def _line(self) -> str | None:
        """Up to the cursor. None in a comment or a string, or with a selection."""
        cursor = self._editor.textCursor()
        if cursor.hasSelection():
            return None
        first = self._editor.document().findBlockByNumber(
            max(0, cursor.blockNumber() - _COMMENT_LINES)
        )
        cursor.setPosition(first.position(), QTextCursor.MoveMode.KeepAnchor)
        before = cursor.selectedText()
        return None if scan(before, 0)[1] else before.rpartition("\u2029")[2]

    def _found(self) -> list[Suggestion]:
        line = self._line()
        if line is None or self._editor.isReadOnly():
            return []
        word = word_before(line)
        if word.startswith("\\"):
            # A lone backslash is most often the start of `\/`.
            return symbol_suggestions(word, self._imported()) if self._asked or word[1:] else []
        if not self.offers_words or (not self._asked and len(word) < _SHORTEST_WORD):
            return []
        goals = self._snapshot.goals
        found = suggestions(line, self._task, goals, questions_only=self._questions_only)
        return [] if not self._asked and found and found[0].label == word else found

    def _suggest(self) -> None:
        self._timer.stop()
        found = self._found()
        if not found:
            self.close()
            return
        if self._popup is None:
            self._popup = SuggestionPopup(self._editor)
            self._popup.clicked.connect(self._accept)
        self._popup.offer(found, self._editor.cursorRect(self._word_cursor(at_start=True)))

    def _accept(self) -> None:
        if self._timer.isActive():  # The list is one key behind.
            self._suggest()
        if self._popup and self.shown:
            self._replace_word(self._popup.current.insertion)

    def _write_symbol(self) -> bool:
        symbol = BY_COMMAND.get(word_before(self._line() or ""))
        if symbol:
            self._replace_word(symbol.spelling(self._imported()))
        return symbol is not None

    def _replace_word(self, text: str) -> None:
        self.close()
        cursor = self._word_cursor()
        write_apart(cursor, text)
        self._editor.setTextCursor(cursor)

    def _word_cursor(self, *, at_start: bool = False) -> QTextCursor:
        cursor, word = self._editor.textCursor(), word_before(self._line() or "")
        mode = QTextCursor.MoveMode.MoveAnchor if at_start else QTextCursor.MoveMode.KeepAnchor
        cursor.setPosition(cursor.position() - to_utf16(word, len(word)), mode)
        return cursor

    def _imported(self) -> Collection[str]:
        if self._task:
            return imported(self._task.sheet.code)
        if self._questions_only:
            checked = self._snapshot.text[: min(self._snapshot.checked, 100 * _IMPORT_LINES)]
            return imported(checked)
        document = self._editor.document()
        count = min(self._editor.textCursor().blockNumber() + 1, _IMPORT_LINES)
        return imported("\n".join(document.findBlockByNumber(at).text() for at in range(count)))
