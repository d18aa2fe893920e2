"""A thread that owns a session, so that nobody else waits for Coq."""

import threading
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from beginnerside.prover.builder import BuildProgress
from beginnerside.prover.environment import Environment
from beginnerside.prover.process import CoqProcess, Limits
from beginnerside.tutor.goals.excursion import stands_at
from beginnerside.tutor.session import Session, Snapshot

Wanted = Callable[[], bool]
"""Asked by background work between two trials. Once it is false, the work must return."""
Done = Callable[[Any, Exception | None], None]
# The window is painting a gesture's result, and a second busy thread would halve its speed.
_PAINTING_SECONDS = 0.025


class Stale(Exception):
    """Why a background job has no result: it was cancelled, or the student has moved on."""


class _Gesture(NamedTuple):
    number: int
    work: Callable[[Session], Any]
    done: Done


@dataclass(eq=False)
class BackgroundJob:
    """Work that nobody asked for. It runs while Coq is idle, and gives way to any gesture."""

    work: Callable[[Session, Wanted], Any]
    done: Done
    at: Snapshot | None = None
    """The place in the proof that the work is about, if any."""
    brief: bool = False
    """It takes a few milliseconds, so longer background work gives way to it too."""
    cancelled: bool = False


class Worker:
    """Runs gestures in turn, and background jobs when no gesture waits."""

    def __init__(self, environment: Environment, limits: Limits) -> None:
        self.on_build: BuildProgress = lambda _done, _total: None
        self._stop = threading.Event()
        self._session = Session(environment, limits, self._report_build, self._stop)
        self._changed = threading.Condition()
        self._gestures: deque[_Gesture] = deque()
        self._background: list[BackgroundJob] = []
        self._in_background: BackgroundJob | None = None
        self._giving_way = self._closed = False
        self._submitted = self._stopped_up_to = 0
        self._painted_by = 0.0
        self._thread = threading.Thread(target=self._serve, name="coq", daemon=True)
        self._thread.start()

    def submit(
        self, work: Callable[[Session], Any], done: Done = lambda _result, _error: None
    ) -> None:
        """`done` is always called, on the worker's thread, with the result or the exception."""
        with self._changed:
            self._submitted += 1
            self._gestures.append(_Gesture(self._submitted, work, done))
            self._give_way()
            self._changed.notify()

    def submit_background(self, job: BackgroundJob) -> None:
        """A job that gave way starts again, unless it is stale by then. `done` is called once."""
        with self._changed:
            self._background.append(job)
            if job.brief and self._in_background and not self._in_background.brief:
                self._give_way()
            self._changed.notify()

    def cancel(self, job: BackgroundJob) -> None:
        with self._changed:
            job.cancelled = True
            if job is self._in_background:
                self._give_way()

    def stop(self) -> None:
        """Cut short the running job and the gestures that wait. Later ones are not affected."""
        with self._changed:
            self._stopped_up_to = self._submitted
            self._give_way()
            self._stop.set()

    def close(self) -> None:
        with self._changed:
            self._closed = True
            self.stop()
            self._changed.notify()
        # A job that was stopped may go on to replay: keep stopping it.
        while self._thread.is_alive():
            self._stop.set()
            self._thread.join(0.02)

    def _give_way(self) -> None:
        if self._in_background:
            self._giving_way = True
            # Where stopping Coq means killing it, waiting for the trial costs less than a replay.
            if CoqProcess.can_interrupt:
                self._stop.set()

    def _report_build(self, done: int, total: int) -> None:
        self.on_build(done, total)

    def _serve(self) -> None:
        while job := self._next_job():
            if isinstance(job, BackgroundJob):
                self._run_in_background(job)
            else:
                job.done(*_outcome(job.work, self._session))
                self._painted_by = time.monotonic() + _PAINTING_SECONDS
        self._session.close()

    def _next_job(self) -> _Gesture | BackgroundJob | None:
        with self._changed:
            self._changed.wait_for(lambda: self._gestures or self._background or self._closed)
            self._changed.wait_for(self._is_urgent, self._painted_by - time.monotonic())
            self._stop.clear()
            if self._gestures:
                if self._gestures[0].number <= self._stopped_up_to:
                    self._stop.set()
                return self._gestures.popleft()
            if not self._background:
                return None
            job = next((job for job in self._background if job.brief), self._background[0])
            self._in_background, self._giving_way = job, False
            return job

    def _is_urgent(self) -> bool:
        return bool(self._gestures) or self._closed or any(job.brief for job in self._background)

    def _run_in_background(self, job: BackgroundJob) -> None:
        session = self._session
        text, checked = session.text, session.checked

        def attempt(session: Session) -> Any:
            if self._closed or job.cancelled or (job.at and not stands_at(session, job.at)):
                raise Stale
            return job.work(session, lambda: not self._giving_way)

        result, error = _outcome(attempt, session)
        with self._changed:
            self._in_background = None
            self._stop.clear()
            is_over = not self._giving_way
            if is_over:
                self._background.remove(job)
        if not self._closed and (session.text, session.checked) != (text, checked):
            # The next gesture starts from the student's place, even if Coq was killed.
            _outcome(lambda session: session.run(text, checked), session)
        if is_over:
            job.done(result, error)


def _outcome(work: Callable[[Session], Any], session: Session) -> tuple[Any, Exception | None]:
    try:
        return work(session), None
    except Exception as raised:
        return None, raised
