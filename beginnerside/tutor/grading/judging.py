"""Judging many answers, on one Coq per core, each within its time and memory."""

import math
import os
import queue
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor

import psutil

from beginnerside.course.model import Task
from beginnerside.course.work.sheet_answers import SheetAnswers, is_untouched
from beginnerside.crash import write_log
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.environment import Environment
from beginnerside.prover.failure import Failure, halt_message
from beginnerside.prover.process import Halt, Halted, Limits
from beginnerside.source.sentences import Sentence, sentences
from beginnerside.tutor.answers.jobs import Job
from beginnerside.tutor.session import Frame, Session, Verdict

OnJudged = Callable[[int, int], None]
"""Called, from any thread, with how many answers are judged and how many there are."""

LONGEST_ANSWER = 200_000
_ANSWERS_WORTH_A_COQ = 8


class _Alarm(threading.Event):
    """Reads as set once an answer's time is up, or the whole batch is called off."""

    def __init__(self, *batch: threading.Event) -> None:
        super().__init__()
        self.deadline = math.inf
        self._batch = batch

    @property
    def called_off(self) -> bool:
        return any(event.is_set() for event in self._batch)

    def is_set(self) -> bool:
        return self.called_off or time.monotonic() > self.deadline


class _Judge:
    """One Coq, which keeps the context of the exercise it has reached."""

    def __init__(self, environment: Environment, limits: Limits, alarm: _Alarm) -> None:
        self.session = Session(environment, limits, stop=alarm)
        self._limits = limits
        self._alarm = alarm
        self._loaded: tuple[Task, SheetAnswers] | None = None

    def judge_alike(self, jobs: Sequence[Job]) -> Iterator[tuple[Job, Verdict]]:
        """The jobs have the same sentences. Only the place of a failure tells them apart."""
        verdict = None
        for job in jobs:
            if verdict is None or verdict.failure:
                verdict = self._judge(job)
            yield job, verdict

    def _judge(self, job: Job) -> Verdict:
        task, answer = job.task, job.answer
        if len(answer) > LONGEST_ANSWER:
            cause = _("This answer is longer than {limit} characters.")
            return _cut_short("memory", cause.format(limit=LONGEST_ANSWER))
        if task.exercise.kind == "reading" or ("Qed" not in answer and is_untouched(task, answer)):
            return job.run(self.session)
        was_used = self.session.stepper.pid is not None
        verdict = self._judge_once(job)
        if was_used and verdict.failure and verdict.failure.kind == "memory":
            # Coq keeps the memory that earlier answers took. It has been killed: try a new one.
            verdict = self._judge_once(job)
        return verdict

    def _judge_once(self, job: Job) -> Verdict:
        try:
            self._load(job)
            self._alarm.deadline = time.monotonic() + self._limits.seconds
            verdict = job.run(self.session)
        except Halted as halted:
            verdict = _cut_short(halted.reason, halt_message(halted, self._limits))
        except UserError:
            raise
        except Exception as error:  # Whatever an answer brings about, the batch goes on.
            self.session.close()
            verdict = _cut_short("died", write_log(error))
        is_late = self._alarm.is_set()
        self._alarm.deadline = math.inf
        if self._alarm.called_off:
            raise Halted("stopped")
        kind = verdict.failure.kind if verdict.failure else None
        if kind in ("stopped", "timeout") or (is_late and verdict.status == "incomplete"):
            cause = _("Stopped after {seconds:g} s, the time limit for one answer.")
            place = verdict.failure.sentence if verdict.failure else None
            return _cut_short("timeout", cause.format(seconds=self._limits.seconds), place)
        return verdict

    def _load(self, job: Job) -> None:
        """The context runs first, so that it does not count in the answer's time."""
        stepper, task = self.session.stepper, job.task
        if (task, job.others) == self._loaded and stepper.steps:
            return
        self._loaded = None
        frame = Frame.of(task, job.others)
        failure, prefix = self._run_prefix(frame)
        if failure and job.others != SheetAnswers():
            # A student's work must not stop the batch.
            failure, prefix = self._run_prefix(Frame.of(task))
        if failure and not _may_not_fit(task, failure, prefix):
            cause = _("Nothing was graded: {file} has an error of its own.\n{sentence}\n{message}")
            sentence = prefix[failure.sentence.start : failure.sentence.end]
            file = task.sheet.settings.file
            raise UserError(cause.format(file=file, sentence=sentence, message=failure.message))
        self._loaded = task, job.others

    def _run_prefix(self, frame: Frame) -> tuple[Failure | None, str]:
        session, stepper = self.session, self.session.stepper
        stepper.limits = Limits(max(self._limits.seconds, Limits.seconds), self._limits.memory_mb)
        try:
            was_used = stepper.pid is not None
            session.open(frame)
            session.prepare()
            failure = stepper.run(session.frame.prefix)
            if failure and failure.kind == "memory" and was_used:
                failure = stepper.run(session.frame.prefix)
        finally:
            stepper.limits = self._limits
        if self._alarm.called_off:
            raise Halted("stopped")
        return failure, session.frame.prefix


def _may_not_fit(task: Task, failure: Failure, prefix: str) -> bool:
    """Whether it is the statement that fails, for want of a definition made in a section."""
    is_statement = prefix.rstrip()[failure.sentence.start :] == task.exercise.header
    needs = task.sheet.has_sections and task.sheet.dependencies.part_of(task.index).needs
    return is_statement and bool(needs)


def _cut_short(kind: Halt, message: str, place: Sentence | None = None) -> Verdict:
    place = place or Sentence(0, 0)
    return Verdict("error", Failure(kind, message, place.start, place.end, place))


def judge_all(
    jobs: Sequence[Job],
    environment: Environment,
    limits: Limits,
    stop: threading.Event,
    on_progress: OnJudged,
) -> dict[Job, Verdict]:
    """Give the jobs exercise by exercise. Raises `Halted` or `UserError`."""
    groups = _alike(_by_context(jobs))
    count = _coq_count(len(groups), limits)
    waiting: queue.SimpleQueue[list[Job] | None] = queue.SimpleQueue()
    for group in (*groups, *[None] * count):
        waiting.put(group)
    verdicts: dict[Job, Verdict] = {}
    failed, lock = threading.Event(), threading.Lock()

    def work() -> None:
        judge = _Judge(environment, limits, _Alarm(stop, failed))
        try:
            while group := waiting.get():
                for job, verdict in judge.judge_alike(group):
                    with lock:
                        verdicts[job] = verdict
                        on_progress(len(verdicts), len(jobs))
        except Halted:
            pass
        except BaseException:
            failed.set()
            raise
        finally:
            judge.session.close()

    on_progress(0, len(jobs))
    with ThreadPoolExecutor(count, "grading") as pool:
        try:
            for worker in [pool.submit(work) for _each in range(count)]:
                worker.result()
        finally:
            failed.set()  # After Ctrl-C, the pool would wait for all the work.
    if stop.is_set():
        raise Halted("stopped")
    return verdicts


def _by_context(jobs: Sequence[Job]) -> list[Job]:
    """Those that rest on a student's own definitions follow one another, as Coq keeps them."""
    sheets = list(dict.fromkeys(job.task.sheet for job in jobs))

    def context(job: Job) -> tuple[int, list[str]]:
        earlier = job.task.sheet.tasks[: job.task.index] if job.others.answers else ()
        defined = (job.others.by_name.get(t.name, "") for t in earlier if t.is_definition)
        return sheets.index(job.task.sheet), list(defined)

    return sorted(jobs, key=context)


def _alike(jobs: Sequence[Job]) -> list[list[Job]]:
    """Coq is given only sentences: what lies between them cannot change a verdict."""
    groups: dict[object, list[Job]] = {}
    for job in jobs:
        task, answer, others = job
        steps = (answer[start:end] for start, end, _complete in sentences(answer))
        is_whole = len(answer) > LONGEST_ANSWER or task.exercise.kind == "reading"
        groups.setdefault((task, answer if is_whole else tuple(steps), others), []).append(job)
    return list(groups.values())


def _coq_count(answers: int, limits: Limits) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    room = psutil.virtual_memory().available // (limits.memory_mb * 1_000_000)
    return max(1, min(cores or 1, room, math.ceil(answers / _ANSWERS_WORTH_A_COQ)))
