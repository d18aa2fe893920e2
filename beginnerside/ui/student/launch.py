"""Running the student's window until it is closed."""

import contextlib
import gc
import signal
import sys
import threading
import time
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QEvent, QEventLoop, QObject, QTimer
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from beginnerside.course.settings.preferences import Preferences
from beginnerside.crash import write_log
from beginnerside.i18n import _
from beginnerside.prover import cache
from beginnerside.tutor.documents.running import RunningDocument
from beginnerside.ui.application import need_a_screen, start_application
from beginnerside.ui.student.window import MainWindow

_LONGEST_WAIT_SECONDS = 0.1
_TIDY_AFTER_MS = 120_000
_USUAL_SIZE = (1366, 820)


class _FinderFiles(QObject):
    """macOS hands a double-clicked file over as an event, not as an argument."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent) and event.file():
            self._window.present(Path(event.file()))
            return True
        return False


def report_crash(window: MainWindow, error: BaseException) -> None:
    """Save the work, log the exception, and say where. The window goes on."""
    message = write_log(error)
    with contextlib.suppress(Exception):
        if window.autosave.save():
            message = f"{_('Your work is saved.')} {message}"
    window.tell(message)


def paint_first(window: MainWindow) -> None:
    """Let the system show the window. Keys and clicks wait their turn, and none is lost."""
    deadline = time.monotonic() + _LONGEST_WAIT_SECONDS
    while True:
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        if window.windowHandle().isExposed() or time.monotonic() > deadline:
            return
        time.sleep(0.002)


def open_window(running: RunningDocument, preferences: Preferences) -> MainWindow:
    application = start_application(preferences)
    window = MainWindow(running, preferences)
    room = application.primaryScreen().availableGeometry()
    window.resize(min(_USUAL_SIZE[0], room.width()), min(_USUAL_SIZE[1], room.height()))
    if room.width() <= _USUAL_SIZE[0]:
        window.showMaximized()
    else:
        window.show()
    paint_first(window)
    window.complete(running)
    if sys.platform == "darwin":
        application.installEventFilter(_FinderFiles(window))
    return window


def run_window(running: RunningDocument, preferences: Preferences) -> int:
    need_a_screen()
    window = open_window(running, preferences)

    def hook(_kind: type, error: BaseException, _trace: TracebackType | None) -> None:
        report_crash(window, error)

    sys.excepthook = hook
    QTimer.singleShot(_TIDY_AFTER_MS, threading.Thread(target=cache.prune, daemon=True).start)
    gc.freeze()  # So that later collections are too short to be felt.
    gc.enable()
    # Python would only see Ctrl+C at the next event, and as an exception.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # The window's thread gets its turn sooner while Coq's thread is reading replies.
    sys.setswitchinterval(0.0005)
    return QApplication.exec()
