"""The bridge between widgets and the thread that talks to Coq."""

from collections.abc import Callable
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from beginnerside.errors import UserError
from beginnerside.prover.process import Halted
from beginnerside.tutor.session import Session, Snapshot
from beginnerside.tutor.worker import BackgroundJob, Stale, Wanted, Worker

_Result = TypeVar("_Result")


class CoqJobs(QObject):
    """The window's queue of work for Coq: gestures in turn, and background work between them."""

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
        self._background: dict[str, BackgroundJob] = {}
        self._posted.connect(self._call, Qt.ConnectionType.QueuedConnection)

    @property
    def connected(self) -> bool:
        """False while there is no Coq."""
        return self._worker is not None

    @property
    def busy(self) -> bool:
        """A gesture is under way. Background work does not count."""
        return self._pending > 0

    @property
    def idle(self) -> bool:
        """There is neither a gesture nor background work."""
        return not self.busy and not self._background

    def attach(self, worker: Worker | None) -> None:
        """Close the present worker, and forget the results it has yet to give."""
        if self._worker:
            self._worker.close()
        self._worker = worker
        self._background.clear()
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

    def background(
        self,
        subject: str,
        at: Snapshot | None,
        work: Callable[[Session, Wanted], _Result],
        done: Callable[[_Result], None],
        *,
        brief: bool = False,
    ) -> None:
        """Run `work` when no gesture waits, and give `done` its result unless that is stale.

        It is stale once the proof has left the place `at`, another exercise is opened, or
        another job has the same `subject`. Work that gave way to a gesture is started again.
        """
        self.cancel(subject)
        if self._worker is None:
            return

        def finish(result: Any, error: Exception | None) -> None:
            if self._background.get(subject) is not job:
                return
            del self._background[subject]
            if error is None:
                done(result)
            elif not isinstance(error, Stale | Halted | UserError):
                raise error

        job = BackgroundJob(
            work, lambda result, error: self.post(lambda: finish(result, error)), at, brief
        )
        self._background[subject] = job
        self._worker.submit_background(job)

    def cancel(self, subject: str | None = None) -> None:
        """Drop the background job on this subject, or all of them."""
        for name in list(self._background) if subject is None else [subject]:
            if (job := self._background.pop(name, None)) and self._worker:
                self._worker.cancel(job)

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
