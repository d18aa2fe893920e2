"""Long work on a thread of its own, with a progress bar and a way to stop it."""

import threading
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from beginnerside.crash import write_log
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.process import Halted
from beginnerside.ui.teacher.widgets import button, row


class Job(QWidget):
    """A progress bar with its work, on a thread of its own. Visible only while it runs."""

    done = Signal(object)
    failed = Signal(str)
    running_changed = Signal(bool)
    progressed = Signal(int, int)
    """The work may emit it, with how much is done and how much there is."""
    _ended = Signal(object, object)

    def __init__(self, name: str, *, stoppable: bool = True) -> None:
        super().__init__()
        self._thread: threading.Thread | None = None
        self._stop = threading.Event()
        self._is_wanted = False
        self._bar = QProgressBar(textVisible=False)
        self._bar.setAccessibleName(name)
        self.stop_button = button(_("Stop"), self._stop.set)
        layout = row(self._bar, self.stop_button)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        self.stop_button.setVisible(stoppable)
        self.hide()
        self.progressed.connect(self._show_progress, Qt.ConnectionType.QueuedConnection)
        self._ended.connect(self._end, Qt.ConnectionType.QueuedConnection)

    @property
    def running(self) -> bool:
        return self._thread is not None

    def start(self, work: Callable[[threading.Event], Any]) -> None:
        """`work` raises `Halted` once the event it is given is set."""

        def run() -> None:
            try:
                self._ended.emit(work(self._stop), None)
            except Exception as error:
                self._ended.emit(None, error)

        self._stop.clear()
        self._is_wanted = True
        self._show_progress(0, 0)
        self._thread = threading.Thread(target=run, name="teacher", daemon=True)
        self._thread.start()
        self.show()
        self.stop_button.setFocus()
        self.running_changed.emit(True)

    def shutdown(self) -> None:
        self._stop.set()
        if self._thread:
            self._thread.join()

    def abandon(self) -> None:
        """Stop, and report nothing: what the work was about is gone."""
        self.shutdown()
        self._is_wanted = False

    def _show_progress(self, done: int, total: int) -> None:
        self._bar.setRange(0, total)
        self._bar.setValue(done)

    def _end(self, result: object, error: Exception | None) -> None:
        self._thread = None
        self.running_changed.emit(False)
        self.hide()
        if not self._is_wanted:
            return
        if error is None:
            self.done.emit(result)
        elif isinstance(error, Halted):
            self.failed.emit(_("Stopped."))
        elif isinstance(error, UserError):
            self.failed.emit(str(error))
        else:
            self.failed.emit(write_log(error))
