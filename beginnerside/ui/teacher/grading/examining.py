"""Asking Coq about the answers that the teacher reads, away from the window's thread."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from beginnerside.crash import write_log
from beginnerside.errors import UserError
from beginnerside.prover.process import Halted
from beginnerside.tutor.grading.diagnosis import Examiner

Callback = Callable[[Any], None]


class Examining(QObject):
    """One examiner on one thread. Of the questions with one callback, only the last is answered."""

    failed = Signal(str)
    _ended = Signal(object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread = ThreadPoolExecutor(1, "examining")
        self._stop = threading.Event()
        self._examiner: Examiner | None = None
        self._awaited: dict[Callback, Future[Any]] = {}
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def use(self, make: Callable[[threading.Event], Examiner]) -> None:
        """Turn to new results. `make` is given the event that stops the examiner."""
        self._release()
        self._stop = threading.Event()
        self._examiner = make(self._stop)

    def ask(self, work: Callable[[Examiner], object], callback: Callback) -> None:
        self.forget(callback)
        if self._examiner:
            future = self._awaited[callback] = self._thread.submit(work, self._examiner)
            future.add_done_callback(lambda done: self._ended.emit(callback, done))

    def forget(self, callback: Callback) -> None:
        if earlier := self._awaited.pop(callback, None):
            earlier.cancel()

    def shutdown(self) -> None:
        self._release()
        self._thread.shutdown()

    def _release(self) -> None:
        self._stop.set()
        for callback in list(self._awaited):
            self.forget(callback)
        if self._examiner:
            self._thread.submit(self._examiner.close)
        self._examiner = None

    def _deliver(self, callback: Callback, future: Future[Any]) -> None:
        if self._awaited.get(callback) is not future:
            return
        del self._awaited[callback]
        if (error := future.exception()) is None:
            callback(future.result())
        elif not isinstance(error, Halted):
            self.failed.emit(str(error) if isinstance(error, UserError) else write_log(error))
