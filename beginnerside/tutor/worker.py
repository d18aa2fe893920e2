"""A thread that owns a session, so that nobody else waits for Coq."""

import queue
import threading
from collections.abc import Callable
from typing import Any, NamedTuple

from beginnerside.prover.builder import BuildProgress
from beginnerside.prover.environment import Environment
from beginnerside.prover.process import Limits
from beginnerside.tutor.session import Session


class _Job(NamedTuple):
    number: int
    work: Callable[[Session], Any]
    done: Callable[[Any, Exception | None], None]


class Worker:
    def __init__(self, environment: Environment, limits: Limits) -> None:
        self.on_build: BuildProgress = lambda _done, _total: None
        self._stop = threading.Event()
        self._session = Session(environment, limits, self._report_build, self._stop)
        self._jobs: queue.SimpleQueue[_Job | None] = queue.SimpleQueue()
        self._lock = threading.Lock()
        self._submitted = self._stopped_up_to = 0
        self._thread = threading.Thread(target=self._serve, name="coq", daemon=True)
        self._thread.start()

    def submit(
        self,
        work: Callable[[Session], Any],
        done: Callable[[Any, Exception | None], None] = lambda _result, _error: None,
    ) -> None:
        """`done` is always called, on the worker's thread, with the result or the exception."""
        with self._lock:
            self._submitted += 1
            self._jobs.put(_Job(self._submitted, work, done))

    def stop(self) -> None:
        """Cut short the running job and those that wait. Later jobs are not affected."""
        with self._lock:
            self._stopped_up_to = self._submitted
            self._stop.set()

    def close(self) -> None:
        self.stop()
        self._jobs.put(None)
        # A job that was stopped may go on to replay: keep stopping it.
        while self._thread.is_alive():
            self._stop.set()
            self._thread.join(0.02)

    def _report_build(self, done: int, total: int) -> None:
        self.on_build(done, total)

    def _serve(self) -> None:
        while job := self._jobs.get():
            with self._lock:
                if job.number > self._stopped_up_to:
                    self._stop.clear()
                else:
                    self._stop.set()
            try:
                result, error = job.work(self._session), None
            except Exception as raised:
                result, error = None, raised
            job.done(result, error)
        self._session.close()
