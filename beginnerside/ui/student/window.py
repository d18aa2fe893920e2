"""The student's window: it opens documents, and ties the commands to the columns."""

import functools
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QGuiApplication, QKeyEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QMessageBox, QVBoxLayout, QWidget

from beginnerside import i18n
from beginnerside.course.settings.preferences import Preferences
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.tutor.documents.opening import Document, open_document
from beginnerside.tutor.documents.running import RunningDocument
from beginnerside.tutor.goals.view_choice import ViewChoice
from beginnerside.tutor.session import Session
from beginnerside.ui import theme
from beginnerside.ui.application import start_application
from beginnerside.ui.banner import Banner
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.field_keys import keep_from_fields
from beginnerside.ui.rich_text import RichText
from beginnerside.ui.student import help
from beginnerside.ui.student.column_frame import ColumnFrame
from beginnerside.ui.student.commands import Commands
from beginnerside.ui.student.saving import Autosave
from beginnerside.ui.student.status_bar import StatusBar

_THEMES = ("", "light", "dark")


class MainWindow(QMainWindow):
    """The menus, the banners and the columns around one open document."""

    def __init__(self, running: RunningDocument, preferences: Preferences) -> None:
        super().__init__()
        self.preferences = preferences
        self.jobs = CoqJobs(self)
        self.commands = Commands(self, with_teacher=not preferences.lab.hide_teacher)
        self._view_choice = ViewChoice(preferences)
        is_maths = self._view_choice.is_maths(running.mode.page.task)
        self._frame = ColumnFrame(self.commands, running.mode, is_maths=is_maths)
        self.status = StatusBar(self.jobs)
        self.notice, self.coq_problem, self.save_problem = Banner(), Banner(), Banner()
        self.autosave = Autosave(running.document, self.save_problem)
        self.teacher: QWidget | None = None
        self._is_complete = False
        centre = QWidget()
        column = QVBoxLayout(centre)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        for widget in (self.save_problem, self.coq_problem, self.notice, self._frame):
            column.addWidget(widget, int(widget is self._frame))
        self.setCentralWidget(centre)
        self.setStatusBar(self.status)
        self._show_saved()

    def complete(self, running: RunningDocument) -> None:
        """Bring in all but the exercise itself, which can be painted first."""
        from beginnerside.ui.student.columns import Columns
        from beginnerside.ui.student.file_commands import FileCommands

        self.view = Columns(self._frame, running, self.jobs, self.commands)
        self._files = FileCommands(self)
        self.setAcceptDrops(True)
        self._connect()
        self._show_running(running)
        if self.preferences.problem:
            self.tell(str(self.preferences.problem))
        self._is_complete = True
        QTimer.singleShot(0, self, self.view.workspace.add_lesson_links)

    def _connect(self) -> None:
        handlers = self._files.handlers() | self._proof_handlers() | self._view_handlers()
        self.commands.bind({name: self._guarded(call) for name, call in handlers.items()})
        keep_from_fields(self, self.commands["symbols"])
        self.jobs.failed.connect(self._show_coq_problem)
        self.view.modified.connect(self.autosave.schedule)
        self.autosave.saved.connect(self._show_saved)
        self.autosave.reloaded.connect(self.view.reload)
        self.autosave.elsewhere_wanted.connect(self._guarded(self._files.save_elsewhere))
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._restyle)

    def _proof_handlers(self) -> dict[str, Callable[[], object]]:
        view, editor, stepping = self.view, self.view.editor, self.view.stepping
        return {
            "save": self.autosave.save,
            "quit": self.close,
            **{
                name: functools.partial(self._edit, name)
                for name in ("undo", "redo", "cut", "copy", "paste")
            },
            "indent": editor.indent,
            "unindent": lambda: editor.indent(outward=True),
            "find": view.workspace.find_bar.offer,
            "find_next": view.workspace.find_bar.find_next,
            "forward": stepping.forward,
            "back": stepping.back,
            "to_cursor": stepping.to_cursor,
            "to_end": stepping.to_end,
            "stop": self._stop,
            "finish": stepping.finish,
            "hint": view.workspace.hints.open_next,
            "next_step": view.next_step.go_further,
            "read": self._read_proof,
            "reset": view.reset,
            "previous": lambda: view.go_by(-1),
            "next": lambda: view.go_by(1),
        }

    def _view_handlers(self) -> dict[str, Callable[[], object]]:
        view, user, choose = self.view, self.preferences.user, self._choose
        tabs = ("focus_messages", "focus_lemmas", "focus_console", "focus_several")
        return {
            "focus_editor": view.editor.setFocus,
            "focus_navigator": view.navigator.tree.setFocus,
            "focus_goals": view.side.focus_goals,
            **{name: functools.partial(view.side.focus_tab, at) for at, name in enumerate(tabs)},
            "whole_file": self._toggle_whole_file,
            "symbols": self._switch_notation,
            "zoom_in": lambda: choose("zoom", theme.set_zoom(user.zoom + 1)),
            "zoom_out": lambda: choose("zoom", theme.set_zoom(user.zoom - 1)),
            "zoom_reset": lambda: choose("zoom", 0),
            **{f"theme_{name}": functools.partial(choose, "theme", name) for name in _THEMES},
            **{f"language_{c}": functools.partial(choose, "language", c) for c in i18n.LANGUAGES},
            "teach": self._teach,
            "guide": lambda: help.show_guide(self),
            "about": lambda: help.show_about(self),
        }

    def _guarded(self, command: Callable[[], object]) -> Callable[[], None]:
        def run() -> None:
            try:
                command()
            except UserError as error:
                self.tell(str(error))

        return run

    @property
    def document(self) -> Document:
        return self.autosave.document

    def tell(self, text: str, tone: str = "bad") -> None:
        self.notice.tell(text, tone, (_("Close"), self.notice.hide))

    def open_path(self, path: Path, *, plain: bool = False, asking: bool = True) -> None:
        """If it cannot be opened, say why and keep the present document."""
        if asking and not self.may_leave():
            return
        try:
            document = open_document(path, self.preferences, plain=plain)
        except UserError as error:
            self.tell(str(error))
            return
        self.notice.hide()
        self._show_running(RunningDocument.start(document, self.preferences))

    def reconnect(self) -> None:
        self._show_running(RunningDocument.start(self.document, self.preferences))

    def may_leave(self) -> bool:
        """Save; if that fails, ask before letting the text go."""
        if self.autosave.save():
            return True
        box = QMessageBox(QMessageBox.Icon.Warning, "Beginnerside", "", parent=self)
        box.setText(_("Your latest work is not saved. Leave it behind?"))
        box.setDefaultButton(box.addButton(_("Stay"), QMessageBox.ButtonRole.RejectRole))
        leave = box.addButton(_("Leave without saving"), QMessageBox.ButtonRole.DestructiveRole)
        box.exec()
        return box.clickedButton() is leave

    def _show_running(self, running: RunningDocument) -> None:
        document = running.document
        self.jobs.attach(running.worker)
        self.autosave.document = document
        self.save_problem.hide()
        self.coq_problem.hide()
        if running.problem:
            self._show_coq_problem(str(running.problem))
        self.view.show_running(running)
        self.commands["whole_file"].setEnabled(running.mode.has_other_view)
        self.commands["whole_file"].setChecked(running.mode.workbook is None)
        self._show_choices()
        self.preferences.note_opened(document.source)
        self.preferences.save()
        self._show_saved()

    def _show_saved(self) -> None:
        self.setWindowTitle(f"{self.document.title} – Beginnerside")
        self.status.show_place(self.document.path)
        if self.document.notices:
            self.tell("\n".join(self.document.notices), "note")
            self.document.notices.clear()

    def _show_coq_problem(self, text: str) -> None:
        locate = (_("Locate Coq…"), self._guarded(self._files.locate_coq))
        self.coq_problem.tell(text, "note", locate, (_("Try again"), self.reconnect))

    def _toggle_whole_file(self) -> None:
        self.commands["whole_file"].setChecked(self.view.mode.workbook is None)
        if self.may_leave():
            other = self.view.mode.other_view(self.preferences)
            self._show_running(RunningDocument.start(other, self.preferences))

    def _read_proof(self) -> None:
        from beginnerside.tutor.writeup.reading import Reading, read_proof
        from beginnerside.ui.student.writeup_dialog import WriteupDialog

        editor, page = self.view.editor, self.view.mode.page
        text, cursor = editor.text(), editor.cursor_position()

        def work(session: Session) -> Reading | str:
            try:
                return read_proof(session, text, cursor, page.title)
            except UserError as error:  # Not a problem with Coq itself.
                return str(error)

        def done(reading: Reading | str) -> None:
            if isinstance(reading, str):
                self.view.side.show_notice(reading)
            else:
                WriteupDialog(self, reading, self.document.path.parent).open()

        self.jobs.submit(work, done)

    def _edit(self, command: str) -> None:
        """From the menu, on whichever field has the keyboard."""
        if command != "copy" and isinstance(QApplication.focusWidget(), RichText):
            self.view.editor.setFocus()
        getattr(QApplication.focusWidget(), command, getattr(self.view.editor, command))()

    def _stop(self) -> None:
        if self.jobs.busy:
            self.jobs.stop()
        else:
            self.view.workspace.find_bar.dismiss()

    def _choose(self, setting: str, value: object) -> None:
        setattr(self.preferences.user, setting, value)
        self.preferences.save()
        self._restyle()

    def _restyle(self) -> None:
        start_application(self.preferences)
        self.commands.refresh()
        self.view.refresh()
        self._show_choices()
        self._show_saved()

    def _switch_notation(self) -> None:
        self._view_choice.switch(self.view.mode.page.task)
        self._show_choices()

    def _show_choices(self) -> None:
        user = self.preferences.user
        is_maths = self._view_choice.is_maths(self.view.mode.page.task)
        self.view.side.goals.set_symbols(is_maths)
        self.view.workspace.set_maths(is_maths)
        self.commands["symbols"].setChecked(is_maths)
        for name in _THEMES:
            self.commands[f"theme_{name}"].setChecked(name == user.theme)
        for code in i18n.LANGUAGES:
            self.commands[f"language_{code}"].setChecked(code == i18n.language())

    def _teach(self) -> None:
        from beginnerside.ui.teacher.window import TeacherWindow

        if self.teacher is None or not self.teacher.isVisible():
            teacher = TeacherWindow(self.preferences)
            teacher.try_course.connect(self.present)
            self.teacher = teacher
        self.teacher.show()
        self.teacher.raise_()

    def present(self, path: Path) -> None:
        """Open what another window or the system hands over."""
        self.open_path(path)
        self.show()
        self.raise_()
        self.activateWindow()

    def changeEvent(self, event: QEvent) -> None:
        # Coming back from another editor, take in what it wrote; going to one, save first.
        if event.type() == QEvent.Type.ActivationChange and self.isVisible() and self._is_complete:
            self.autosave.save()
            if self.isActiveWindow() and self.view.running.take_in_libraries():
                self.view.recheck()
        super().changeEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """What is typed after a click on a text or a button is meant for the proof."""
        is_enter = event.text() == "\r" and isinstance(QApplication.focusWidget(), RichText)
        is_typed = is_enter or (event.text().strip() and event.text().isprintable())
        if is_typed and self._is_complete and not self.view.editor.hasFocus():
            self.view.editor.setFocus()
            self.view.editor.keyPressEvent(event)
        else:
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if urls := [url for url in event.mimeData().urls() if url.isLocalFile()]:
            self.open_path(Path(urls[0].toLocalFile()))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.may_leave():
            event.ignore()
            return
        self.autosave.cancel()
        self.jobs.attach(None)
        self.view.rechecker.jobs.attach(None)
        event.accept()
