"""Why an answer earns nothing: the error explained, the goals left, a counterexample.

Grading does not ask Coq for any of this. It is worked out for the answers that someone reads.
"""

import threading
from dataclasses import dataclass, replace

from beginnerside import i18n
from beginnerside.course.model import Course
from beginnerside.crash import write_log
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.environment import folder_environment
from beginnerside.prover.failure import Failure
from beginnerside.prover.installation import Coq
from beginnerside.prover.process import Halted, Limits
from beginnerside.prover.protocol import Goal
from beginnerside.tutor.answers.jobs import Job
from beginnerside.tutor.goals.trace import open_goals
from beginnerside.tutor.grading.results import STUCK, Mark
from beginnerside.tutor.session import Frame, Session, Verdict

_LONGEST_LINE = 300


@dataclass(frozen=True)
class Diagnosis:
    """Where an answer stops, in one language. Code in its texts is between `backticks`."""

    failure: Failure | None = None
    explanation: str = ""
    goals: tuple[Goal, ...] = ()
    """Those left, or those just before the failure."""
    false_goal: Goal | None = None
    counterexample: str = ""
    note: str = ""
    lacks_only_qed: bool = False

    @property
    def wrong_step(self) -> Failure | None:
        """The failure, unless it is only a `Qed` that comes too soon."""
        is_early = self.failure and self.goals and "incomplete proof" in self.failure.message
        return None if is_early else self.failure


def false_goal_title(goal: Goal) -> str:
    return _("Reached a false goal: `{goal}`").format(goal=one_line(goal.conclusion))


def one_line(text: str) -> str:
    line = " ".join(text.split())
    return line if len(line) <= _LONGEST_LINE else f"{line[:_LONGEST_LINE]}…"


class Examiner:
    """One Coq, started when first needed, that looks at answers one by one. Not thread-safe."""

    def __init__(self, course: Course, coq: Coq, limits: Limits, stop: threading.Event) -> None:
        self._course, self._coq, self._limits, self._stop = course, coq, limits, stop
        self._session: Session | None = None
        self._known: dict[tuple[Job, str], Diagnosis] = {}

    def close(self) -> None:
        if self._session:
            self._session.close()

    def diagnose(self, mark: Mark) -> Diagnosis:
        """In the current language. Raises `Halted` once stopped, or `UserError`."""
        if mark.job is None or mark.verdict is None or mark.status not in STUCK:
            return Diagnosis()
        key = mark.job, i18n.language()
        if key not in self._known:
            try:
                found = self._examine(mark.job, mark.verdict)
            except UserError:
                raise
            except Exception as error:  # Whatever one answer brings about, the others are read.
                if not isinstance(error, Halted):
                    write_log(error)
                self.close()
                found = Diagnosis(mark.verdict.failure, note=mark.verdict.note)
            if self._stop.is_set():
                raise Halted("stopped")
            self._known[key] = found
        return self._known[key]

    def _examine(self, job: Job, verdict: Verdict) -> Diagnosis:
        from beginnerside.tutor.coaching.dead_ends import find_warnings

        # What passed a limit is not run a second time.
        halt = verdict.failure
        halt = halt if halt and halt.kind in ("timeout", "memory", "died") else None
        if halt:
            halt = replace(halt, message=_halt_in_words(halt))
            if halt.sentence.end == 0:
                return Diagnosis(halt)
        session = self._opened(job)
        snapshot = session.run_to(job.answer, halt.sentence.start if halt else len(job.answer))
        goals = tuple(open_goals(snapshot.goals))
        dead_end = find_warnings(session, snapshot).first_dead_end(None)
        false_goal = next((goal for goal in goals if dead_end and goal.id == dead_end.goal), None)
        return Diagnosis(
            halt or snapshot.failure,
            snapshot.explanation.text if snapshot.explanation else "",
            goals,
            false_goal,
            dead_end.message() if dead_end else "",
            (snapshot.verdict.note if snapshot.verdict else "") or snapshot.note,
            snapshot.goals is not None and snapshot.goals.finished,
        )

    def _opened(self, job: Job) -> Session:
        if self._session is None:
            environment = folder_environment(self._coq, self._course.folder)
            self._session = Session(environment, self._limits, stop=_Latched(self._stop))
        self._session.open(Frame.of(job.task, job.others))
        return self._session


class _Latched(threading.Event):
    """Follows another event, which a session that resumes after a stop must not clear."""

    def __init__(self, followed: threading.Event) -> None:
        super().__init__()
        self._followed = followed

    def is_set(self) -> bool:
        return self._followed.is_set()


def _halt_in_words(halt: Failure) -> str:
    if halt.kind == "timeout":
        return _("Checking was stopped here: it took too long.")
    if halt.kind == "memory":
        return _("Checking was stopped here: it needed too much memory.")
    return _("Coq quit unexpectedly on this step.")
