"""The Console tab: questions to Coq, in the state that the proof has reached."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, QTimer
from PySide6.QtGui import QColor, QFont, QKeyEvent, QKeySequence, QTextCharFormat
from PySide6.QtWidgets import (
    QApplication,
    QFrame,
    QLabel,
    QMenu,
    QPlainTextEdit,
    QVBoxLayout,
    QWidget,
)

# After PySide6, so that qtconsole picks that binding.
from qtconsole.history_console_widget import HistoryConsoleWidget

from beginnerside.course.model import Task
from beginnerside.i18n import _
from beginnerside.prover.replies import Message
from beginnerside.terms.answers import with_short_margins
from beginnerside.tutor.coaching.computing import answer
from beginnerside.tutor.lemmas.completion import word_before
from beginnerside.tutor.lemmas.search import Hidden, result_name
from beginnerside.tutor.paging import Page, pages
from beginnerside.tutor.session import Response, Snapshot
from beginnerside.ui import theme
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.panes.completion import Completer
from beginnerside.ui.panes.output import code_family, hidden_note, no_result_note

_PROMPT = "> "
_TONE = QTextCharFormat.Property.UserProperty
_Key = Qt.Key


class ConsolePane(QWidget):
    """The Console tab."""

    def __init__(self, jobs: CoqJobs, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._jobs = jobs
        self._rest: list[Page] = []
        self._hidden: Hidden | None = None
        self._is_search = False
        self._terminal = _Terminal(self._ask)
        self.editor = self._terminal.editor
        self.completer = Completer(self.editor, questions_only=True)
        self._terminal.complete = self.completer.complete
        self._help = QLabel(wordWrap=True, margin=5)
        self._help.setProperty("muted", True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._help)
        layout.addWidget(self._terminal, 1)
        self.setFocusProxy(self.editor)
        # A job that fails, or whose Coq is replaced, never answers.
        jobs.busy_changed.connect(self._recover, Qt.ConnectionType.QueuedConnection)
        self.refresh()

    def set_task(self, task: Task | None) -> None:
        self.completer.set_task(task)
        self._rest, self._hidden = [], None

    def show_snapshot(self, snapshot: Snapshot) -> None:
        self.completer.show_snapshot(snapshot)

    def refresh(self) -> None:
        self._help.setText(_("Ask with Check, Search, Print, About, Locate or Compute."))
        self.editor.setAccessibleName(_("Console"))
        self.editor.setAccessibleDescription(self._help.text())
        self._terminal.restyle()

    def _ask(self, command: str) -> None:
        if not command.strip():
            if not self._rest and self._hidden:
                self._rest, self._hidden = pages(self._hidden.revealable), None
            self._write_page()
            self._finish()
            return
        self._rest, self._hidden = [], None
        if self._jobs.connected:
            self._jobs.submit(lambda session: answer(session, command), self._answer)
        else:
            self._terminal.write(_("Coq is not running."), "bad")
            self._finish()

    def _answer(self, response: Response) -> None:
        if response.explanation:
            self._terminal.write(response.explanation.text.replace("`", ""), "note")
        error = [Message("error", response.error)] if response.error else []
        self._rest, self._is_search = pages([*response.messages, *error]), bool(response.search)
        if response.search and not self._rest:
            self._terminal.write(no_result_note(), "muted")
        self._write_page()
        if response.search:
            self._jobs.submit(lambda session: session.hidden_results(response.search), self._count)
        else:
            self._finish()

    def _count(self, hidden: Hidden | None) -> None:
        if hidden and hidden.count:
            self._terminal.write(hidden_note(hidden.count), "muted")
            self._hidden = hidden if hidden.revealable else None
        self._finish()

    def _write_page(self) -> None:
        for message in self._rest.pop(0) if self._rest else ():
            name = (self._is_search and result_name(message.text)) or ""
            self._terminal.write(name, "accent", end="")
            tone = {"error": "bad", "warning": "note"}.get(message.level, "text")
            self._terminal.write(with_short_margins(message.text[len(name) :].strip("\n")), tone)

    def _finish(self) -> None:
        if self._rest:
            self._terminal.write(_("There is more: press Enter to see it."), "muted")
        elif self._hidden:
            self._terminal.write(_("Press Enter to see the hidden results."), "muted")
        self._terminal.prompt()

    def _recover(self) -> None:
        if not self._jobs.busy:
            self._terminal.prompt()


class _Terminal(HistoryConsoleWidget):  # type: ignore[misc]
    """qtconsole's prompt and history, without its kernel, its shortcuts or its Emacs keys."""

    _ctrl_down_remap: dict[int, int] = {}  # noqa: RUF012

    def __init__(self, ask: Callable[[str], None]) -> None:
        super().__init__(
            paging="none",
            ansi_codes=False,
            gui_completion="plain",
            execute_on_complete_input=False,
            buffer_size=2000,
            console_width=30,
            console_height=5,
        )
        self._ask = ask
        self.complete: Callable[[], None] = lambda: None
        self._typed_ahead: list[QKeyEvent] = []
        self._waiting = self._executing = True
        self.editor: QPlainTextEdit = self._control
        self.editor.setFrameShape(QFrame.Shape.NoFrame)
        self.editor.document().setDocumentMargin(6)
        for action in self.actions():  # They would clash with the window's Save and Zoom.
            self.removeAction(action)
        # Showing a prompt runs the event loop, which the one who builds us does not expect.
        QTimer.singleShot(0, self, self.prompt)

    def write(self, text: str, tone: str, end: str = "\n") -> None:
        """`tone` names a field of `Colours`."""
        self._flush_pending_stream()
        cursor = self._get_end_cursor()
        cursor.insertText(text, _style(tone))
        cursor.insertText(end, QTextCharFormat())
        self.editor.setTextCursor(cursor)

    def prompt(self) -> None:
        if not self._waiting:
            return
        self._waiting = False
        self._insert_text_cursor.setPosition(self._get_end_pos())
        self._show_prompt(_PROMPT)
        self.editor.setCurrentCharFormat(QTextCharFormat())
        self.editor.ensureCursorVisible()
        keys, self._typed_ahead = self._typed_ahead, []
        for key in keys:
            QApplication.sendEvent(self.editor, key)

    def restyle(self) -> None:
        # A font given with `setFont` is lost here when the tab moves to its window.
        size = theme.code_font().pointSizeF() - 1
        self.editor.setStyleSheet(f"QPlainTextEdit {{ {code_family()} font-size: {size}pt; }}")
        cursor, block = self.editor.textCursor(), self.editor.document().begin()
        while block.isValid():
            for span in block.textFormats():
                if tone := span.format.property(_TONE):
                    cursor.setPosition(block.position() + span.start)
                    cursor.setPosition(cursor.position() + span.length, cursor.MoveMode.KeepAnchor)
                    cursor.setCharFormat(_style(tone))
            block = block.next()
        self.editor.document().clearUndoRedoStacks()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Wheel:  # qtconsole would zoom this tab alone.
            return False
        return bool(super().eventFilter(watched, event))

    def _execute(self, source: str, _hidden: bool) -> None:
        self._waiting = True
        self._ask(source)

    def _event_filter_console_keypress(self, event: QKeyEvent) -> bool:
        key, modifiers = event.key(), event.modifiers()
        is_printable = bool(event.text()) and event.text().isprintable()
        is_enter = key in (_Key.Key_Return, _Key.Key_Enter)
        has_alt = bool(modifiers & Qt.KeyboardModifier.AltModifier)
        has_control = bool(modifiers & Qt.KeyboardModifier.ControlModifier)
        if key == _Key.Key_Escape or (has_alt and not is_printable):
            event.ignore()  # For the window.
        elif key == _Key.Key_Tab and not self._executing and word_before(self.input_buffer):
            self.complete()
        elif key in (_Key.Key_Tab, _Key.Key_Backtab):
            self.window().focusNextPrevChild(key == _Key.Key_Tab)
        elif self._executing and (is_printable or is_enter or key == _Key.Key_Backspace):
            self._typed_ahead.append(QKeyEvent(event.type(), key, modifiers, event.text()))
        elif is_enter:
            self.execute()
        elif is_printable or (has_control and _is_letter(event)):
            # AltGr, which AZERTY needs for | and \, comes as Ctrl+Alt on Windows.
            if is_printable:
                self._keep_cursor_in_buffer()
            return self._clipboard_key(event)
        else:
            return bool(super()._event_filter_console_keypress(event))
        return True

    def _clipboard_key(self, event: QKeyEvent) -> bool:
        standard = QKeySequence.StandardKey
        for keys, act in ((standard.Cut, self.cut), (standard.Paste, self.paste)):
            if event.matches(keys):
                act()
                return True
        # Some systems give other letters the job of deleting, which would eat the prompt.
        harmless = (standard.Copy, standard.SelectAll, standard.Undo, standard.Redo)
        return not (event.text().isprintable() and event.text()) and not any(
            map(event.matches, harmless)
        )

    def _context_menu_make(self, _position: QPoint) -> QMenu:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(_("Copy"), self.copy).setEnabled(self.can_copy())
        menu.addAction(_("Paste"), self.paste).setEnabled(self.can_paste())
        menu.addAction(_("Clear the console"), self.clear)
        return menu


def _is_letter(event: QKeyEvent) -> bool:
    return _Key.Key_A <= event.key() <= _Key.Key_Z


def _style(tone: str) -> QTextCharFormat:
    style = QTextCharFormat()
    style.setProperty(_TONE, tone)
    style.setForeground(QColor(getattr(theme.colours(), tone)))
    style.setFontWeight(QFont.Weight.Bold if tone == "accent" else QFont.Weight.Normal)
    return style
