"""Checking a whole file as `coqc` would, and going on after errors to give each proof a status."""

import bisect
import contextlib
import re
from collections import deque
from dataclasses import dataclass

from beginnerside.course.model import Course
from beginnerside.course.worksheets.parsing import ADMITTED
from beginnerside.course.worksheets.tags import Solution
from beginnerside.prover.failure import Failure
from beginnerside.prover.process import Halted
from beginnerside.source.comments import blank, without_comments
from beginnerside.source.outline import Proof, proofs
from beginnerside.source.sentences import Sentence
from beginnerside.source.splicing import spliced
from beginnerside.tutor.answers.rules import first_refusal
from beginnerside.tutor.explain import Explanation
from beginnerside.tutor.goals.coercions import coercions_used
from beginnerside.tutor.session import Session, Status

_MOST_ERRORS = 200


@dataclass(frozen=True)
class Report:
    """What checking a file found."""

    failure: Failure | None
    """The first one."""
    explanation: Explanation | None
    statuses: list[tuple[Proof, Status]]
    coercions: list[tuple[Proof, list[str]]]
    """The statements of a worksheet that rely on some. Looked for only if there is no error."""
    warnings: list[tuple[int, str]]
    """Coq's own, each with the start of its sentence."""


def static_status(proof: Proof) -> Status:
    """Of a proof in which Coq finds no error."""
    if proof.claims_proved:
        return "proved"
    return "todo" if proof.ending == "Admitted" and not proof.has_steps else "incomplete"


def check_text(session: Session, text: str, solutions: list[Solution], name: str) -> Report:
    """Each further solution is tried in place of the first. `name` is the file's."""
    blanks = [(s.start, s.end, blank(text[s.start : s.end])) for s in solutions if s.other]
    is_worksheet = bool(solutions) or "Coercion" in text
    run = _Run(session, spliced(text, blanks), is_worksheet=is_worksheet)
    first = None
    for solution in solutions:
        if not solution.other:
            first = solution
        elif first:
            run.try_instead(first, solution)
    run.advance(len(text))
    if not run.failures:
        run.check_closed(name)
    statuses = [
        (proof, "error" if run.is_broken(proof) else static_status(proof)) for proof in run.proofs
    ]
    failure, explanation = min(run.failures, key=lambda pair: pair[0].start, default=(None, None))
    coercions = [] if failure else run.coercions
    return Report(failure, explanation, statuses, coercions, sorted(run.warnings))


def refused_proofs(course: Course) -> set[str]:
    """The exercises whose first solution breaks the course's rules."""
    return {
        task.exercise.lemma
        for task in course.tasks
        for solution in task.exercise.solutions[:1]
        if task.exercise.kind != "reading"
        and first_refusal(task.exercise.answer_with(solution), task.rules, task)
    }


class _Run:
    """Positions are those of the original text, though Coq sees broken proofs as admitted."""

    def __init__(self, session: Session, text: str, *, is_worksheet: bool) -> None:
        self._session = session
        self._text = text
        self._mended = ""
        """What Coq is given for the text before `_resumed`."""
        self._resumed = 0
        self._gave_up_at = len(text) + 1
        self._broken: set[Proof] = set()
        self.proofs = list(proofs(text))
        self.failures: list[tuple[Failure, Explanation | None]] = []
        self.coercions: list[tuple[Proof, list[str]]] = []
        self.warnings: set[tuple[int, str]] = set()
        self._heard = 0
        """How many of Coq's steps have been looked at for warnings."""
        self._unread = deque(p for p in self.proofs if is_worksheet or p.ending == "Admitted")

    def is_broken(self, proof: Proof) -> bool:
        return proof in self._broken or (proof.claims_proved and proof.end > self._gave_up_at)

    def advance(self, until: int) -> None:
        """Statements are read on the way: going back to each costs Coq a pass over the file."""
        while self._unread and self._unread[0].statement_end <= until and not self.failures:
            proof = self._unread.popleft()
            self._advance(proof.statement_end)
            with contextlib.suppress(Halted):
                if not self.failures and (names := coercions_used(self._session.stepper)):
                    self.coercions.append((proof, names))
        self._advance(until)

    def _advance(self, until: int) -> None:
        while self._resumed < until < self._gave_up_at and (
            failure := self._run(self._text, until)
        ):
            proof = self._proof_at(failure.sentence.start)
            start, end, patch = failure.sentence.start, failure.sentence.end, " "
            if proof:
                self._broken.add(proof)
                in_script = start >= proof.statement_end and proof.end > start
                start = proof.statement_end if in_script else proof.start
                end, patch = max(end, proof.end), f" {ADMITTED} " if in_script else " "
            if failure.kind == "build" or len(self.failures) >= _MOST_ERRORS:
                self._gave_up_at = start
            self._mended += self._text[self._resumed : start] + patch
            self._resumed = end

    def try_instead(self, first: Solution, other: Solution) -> None:
        before = self._proof_at(first.script_start + len(first.script.rstrip()) - 1)
        self.advance(first.start)
        if before and self._resumed <= first.start < self._gave_up_at:
            skipped = " " * (other.script_start - first.start)
            if self._run(self._text[: first.start] + skipped + other.script, other.end):
                self._broken.add(before)

    def _run(self, text: str, until: int) -> Failure | None:
        shift = len(self._mended) - self._resumed
        failure = self._session.run(self._mended + text[self._resumed :], until + shift)
        steps = self._session.stepper.steps
        # The steps of a further solution are soon taken back, so they are not counted.
        for step in steps[self._heard if text is self._text else len(steps) :]:
            said = (message.text for message in step.messages if message.level == "warning")
            self.warnings.update((step.sentence.start - shift, warning) for warning in said)
        self._heard = len(steps) if text is self._text else self._heard
        if failure:
            failure = failure.shifted(-shift)
            self._note(text, failure)
        return failure

    def _note(self, text: str, failure: Failure) -> None:
        explanation = None
        if all(failure.start < known.start for known, _explanation in self.failures):
            try:
                goals = self._session.stepper.goals()
            except Halted:
                goals = None
            # Slow to import, and the window imports this module as it launches.
            from beginnerside.tutor.explain.causes.finding import with_cause

            plain = self._session.explain(text, failure, goals)
            explanation = with_cause(self._session, text, failure, goals, plain)
        self.failures.append((failure, explanation))

    def _proof_at(self, position: int) -> Proof | None:
        at = bisect.bisect_right(self.proofs, position, key=lambda proof: proof.start)
        return self.proofs[at - 1] if at and position < self.proofs[at - 1].end else None

    def _kind_of(self, name: str) -> str:
        opening = (
            rf"\b(Section|Module Type|Module)\s+(?:(?:Im|Ex)port\s+)?{re.escape(name)}(?![\w'])"
        )
        opened: list[str] = re.findall(opening, without_comments(self._text))
        return opened[-1].lower() if opened else "section"

    def check_closed(self, name: str) -> None:
        """coqidetop never sees the end of a file, so these errors of `coqc` are made here."""
        stepper = self._session.stepper
        status = stepper.status()
        place = stepper.steps[-1].sentence if stepper.steps else Sentence(0, 0)
        if status.proof is not None:
            message = f"There are pending proofs in file {name}: {status.proof}."
            if self.proofs and not self.proofs[-1].ending:
                place = Sentence(self.proofs[-1].start, self.proofs[-1].statement_end)
        elif len(status.path) > stepper.environment.top.count(".") + 1:
            message = f"The {self._kind_of(status.path[-1])} {status.path[-1]} needs to be closed."
        elif "Program" in self._text and stepper.query("Obligations.").messages:
            message = f"Unsolved obligations when closing file {name}."
        else:
            return
        self._note(self._text, Failure("error", message, place.start, place.end, place))
