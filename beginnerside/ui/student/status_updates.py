"""Keeping the navigator's statuses up to date, in the background."""

import time
from collections.abc import Iterator

from PySide6.QtCore import QObject, QTimer, Signal

from beginnerside.tutor.documents.modes import Mode, Recheck
from beginnerside.tutor.documents.running import RunningDocument
from beginnerside.tutor.session import Verdict
from beginnerside.tutor.worker import Worker
from beginnerside.ui.coq_jobs import CoqJobs

_SLICE_SECONDS = 0.004
_PAUSE_MS = 300


class Outliner(QObject):
    """Finds a file's proofs a few at a time, once typing pauses."""

    finished = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._turns: Iterator[None] | None = None
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._work)

    def schedule(self, mode: Mode, *, at_once: bool = False) -> bool:
        """Return whether the document needs it."""
        self._turns = mode.outlining()
        if self._turns:
            self._timer.start(0 if at_once else _PAUSE_MS)
        return self._turns is not None

    def _work(self) -> None:
        end = time.monotonic() + _SLICE_SECONDS
        for _turn in self._turns or ():
            if time.monotonic() > end:
                self._timer.start(0)
                return
        self.finished.emit()


class Rechecker(QObject):
    """Judges, on a Coq of its own, the answers that have no verdict from the present Coq."""

    judged = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.jobs = CoqJobs(self)
        self._afterwards: RunningDocument | None = None

    def start(self, running: RunningDocument) -> None:
        self.jobs.attach(None)
        self._afterwards = None
        waiting = running.mode.rechecks()
        if running.environment and (first := next(waiting, None)):
            self.jobs.attach(Worker(running.environment, running.document.limits))
            self._judge(first, waiting)

    def resume(self, running: RunningDocument) -> None:
        """As `start`, once the answers in hand are judged."""
        if self.jobs.busy:
            self._afterwards = running
        else:
            self.start(running)

    def _judge(self, recheck: Recheck, waiting: Iterator[Recheck]) -> None:
        def done(verdict: Verdict) -> None:
            recheck.settle(verdict)
            self.judged.emit()
            if following := next(waiting, None):
                self._judge(following, waiting)
            elif self._afterwards:
                self.start(self._afterwards)
            else:
                self.jobs.attach(None)

        self.jobs.submit(recheck.run, done)
