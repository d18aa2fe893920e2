"""Keeping the navigator's statuses up to date, in the background."""

import time
from collections.abc import Iterator

from PySide6.QtCore import QObject, QTimer, Signal

from beginnerside.course.model import Task
from beginnerside.tutor.documents.course import CourseDocument
from beginnerside.tutor.documents.file import FileDocument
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
        self._document: FileDocument | None = None
        self._turns: Iterator[None] | None = None
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._work)

    def schedule(self, document: FileDocument, *, at_once: bool = False) -> None:
        self._document, self._turns = document, None
        self._timer.start(0 if at_once else _PAUSE_MS)

    def _work(self) -> None:
        assert self._document is not None
        self._turns = self._turns or self._document.outlining()
        end = time.monotonic() + _SLICE_SECONDS
        for _turn in self._turns:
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

    def start(self, running: RunningDocument) -> None:
        self.jobs.attach(None)
        document = running.document
        if running.environment and isinstance(document, CourseDocument) and document.unchecked():
            self.jobs.attach(Worker(running.environment, document.limits))
            self._judge(document, document.unchecked())

    def _judge(self, document: CourseDocument, tasks: list[Task]) -> None:
        if not tasks:
            self.jobs.attach(None)
            return
        task, answer = tasks[0], document.workbook.answer(tasks[0])

        def done(verdict: Verdict) -> None:
            if answer == document.workbook.answer(task):
                document.record(task, answer, verdict)
                self.judged.emit()
            self._judge(document, tasks[1:])

        self.jobs.submit(lambda session: session.judge(task, answer), done)
