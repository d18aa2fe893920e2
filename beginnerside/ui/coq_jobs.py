"""The bridge between widgets and the thread that talks to Coq."""

from collections.abc import Callable
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from beginnerside.errors import UserError
from beginnerside.tutor.session import Session
from beginnerside.tutor.worker import Worker

_Result = TypeVar("_Result")


class CoqJobs(QObject):
    busy_changed = Signal(bool)
    building = Signal(int, int)
    """How many library modules are ready, and how many are needed."""
    failed = Signal(str)
    """A job raised a `UserError`, such as Coq not starting."""
    _posted = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._worker: Worker | None = None
        self._pending = 0
        self._posted.connect(self._call, Qt.ConnectionType.QueuedConnection)

    @property
    def connected(self) -> bool:
        """False while there is no Coq."""
        return self._worker is not None

    @property
    def busy(self) -> bool:
        return self._pending > 0

    def attach(self, worker: Worker | None) -> None:
        """Close the present worker, and forget the results it has yet to give."""
        if self._worker:
            self._worker.close()
        self._worker = worker
        self._count(-self._pending)
        if worker:
            worker.on_build = self.building.emit

    def submit(
        self,
        work: Callable[[Session], _Result],
        done: Callable[[_Result], None] | None = None,
        ended: Callable[[], None] | None = None,
    ) -> None:
        """Run `work` on Coq's thread, in turn. Then, here, `ended`, and `done` unless it raised."""
        worker = self._worker
        if worker is None:
            return

        def finish(result: Any, error: Exception | None) -> None:
            if worker is not self._worker:
                return
            try:
                if ended:
                    ended()
                if isinstance(error, UserError):
                    self.failed.emit(str(error))
                elif error:
                    raise error
                elif done:
                    done(result)
            finally:
                self._count(-1 if worker is self._worker else 0)

        self._count(1)
        worker.submit(work, lambda result, error: self.post(lambda: finish(result, error)))

    def post(self, call: Callable[[], None]) -> None:
        """From any thread, have this called on the window's thread."""
        self._posted.emit(call)

    def stop(self) -> None:
        if self._worker:
            self._worker.stop()

    def _call(self, call: Callable[[], None]) -> None:
        call()

    def _count(self, change: int) -> None:
        was_busy = self.busy
        self._pending += change
        if self.busy != was_busy:
            self.busy_changed.emit(self.busy)
