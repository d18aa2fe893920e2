"""Stepping through one answer or one file. The window, `check` and `grade` all go through it."""

import re
import threading
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from beginnerside.course.answer_layout import layout_of
from beginnerside.course.model import Task
from beginnerside.course.tactics import KNOWN
from beginnerside.course.work.sheet_answers import SheetAnswers, is_untouched
from beginnerside.i18n import _
from beginnerside.prover.builder import BuildProgress
from beginnerside.prover.environment import Environment
from beginnerside.prover.failure import Failure, halt_message
from beginnerside.prover.process import Halted, Limits
from beginnerside.prover.protocol import Goals
from beginnerside.prover.replies import Message
from beginnerside.prover.stepper import QueryResult, Step, Stepper
from beginnerside.source.comments import blank
from beginnerside.source.outline import proofs
from beginnerside.source.sentences import Sentence, next_sentence, sentences
from beginnerside.tutor.answers.context import ContextBuilder
from beginnerside.tutor.answers.frame import Frame
from beginnerside.tutor.answers.referee import Referee
from beginnerside.tutor.answers.rules import Refusal, first_refusal, query_refusal
from beginnerside.tutor.answers.verdicts import Status, Verdict
from beginnerside.tutor.explain import Explanation, Situation, explain
from beginnerside.tutor.lemmas.search import Hidden, SearchFilter, is_search

__all__ = ["Frame", "Response", "Session", "Snapshot", "Status", "Verdict", "admitted_at"]

OnChecked = Callable[[int], None]


@dataclass(frozen=True)
class Snapshot:
    """Where checking stands. Positions are in `text`, which excludes the frame."""

    text: str = ""
    checked: int = 0
    last: Sentence | None = None
    """The last sentence accepted."""
    goals: Goals | None = None
    earlier_goals: Goals | None = None
    """Before the last sentence, if they were seen."""
    messages: tuple[Message, ...] = ()
    """What the last sentence printed."""
    failure: Failure | None = None
    explanation: Explanation | None = None
    proved: bool = False
    """The answer to a task has run to its end, and earns its mark."""
    search: str = ""
    """The last sentence, if it is a Search. `Session.hidden_results` says what was left out."""
    verdict: Verdict | None = None
    """On the answer to a task, once a failure or its end settles that."""
    note: str = ""
    """What the exercise lacks from the student's other answers, or else what to write."""


@dataclass(frozen=True)
class Response:
    """Coq's answer to a question asked beside the proof."""

    messages: tuple[Message, ...] = ()
    error: str | None = None
    explanation: Explanation | None = None
    search: str = ""
    """The question, if it is a Search."""


class Session:
    """One Coq that follows a text under its frame.

    Not thread-safe, except for `stepper.stop`.
    """

    def __init__(
        self,
        environment: Environment,
        limits: Limits,
        on_build: BuildProgress | None = None,
        stop: threading.Event | None = None,
    ) -> None:
        self.stepper = Stepper(environment, limits, on_build, stop)
        self.frame = Frame()
        self.text = ""
        self._filter: SearchFilter | None = None
        self._contexts = ContextBuilder(self.stepper)
        self._referee: Referee | None = None

    def open(self, frame: Frame) -> None:
        """Turn to another text. Whatever its frame shares with the last one is not run again."""
        self.frame, self.text, self._referee = frame, "", None
        self._filter = SearchFilter.of(frame.task)
        if not frame.rests_on_work:  # Otherwise the prefix is not known yet.
            self.stepper.rewind(frame.prefix, len(frame.prefix))

    def close(self) -> None:
        self.stepper.close()

    @property
    def checked(self) -> int:
        """Where the accepted part of the text ends."""
        prefix = self.frame.prefix
        is_ours = self.stepper.text.startswith(prefix) and not self.frame.rests_on_work
        return max(0, self.stepper.checked - len(prefix)) if is_ours else 0

    def sync(self, text: str) -> Snapshot:
        """Take in an edit: go back to before it."""
        self._rewind(text)
        return self.run_to(text, self.checked)

    def forward(self, text: str) -> Snapshot:
        self._rewind(text)
        following = next_sentence(self.runnable(text), self.checked)
        return self.run_to(text, following.start + 1 if following else self.checked)

    def back(self, text: str) -> Snapshot:
        self._rewind(text)
        last = self._last_step()
        return self.run_to(text, last.sentence.start - len(self.frame.prefix) if last else 0)

    def run_to(self, text: str, until: int, on_progress: OnChecked | None = None) -> Snapshot:
        """Accept exactly the sentences that start before `until`, or stop at the first failure."""
        failure = self.run(text, until, on_progress)
        stepper, offset = self.stepper, len(self.frame.prefix)
        if failure and failure.kind == "stopped":
            stepper.stop.clear()
        is_ready = not self.frame.rests_on_work
        if failure and is_ready and failure.sentence.start + offset > 0 and stepper.pid is None:
            # Coq was killed, or died. Come back to just before the sentence to blame.
            self.run(text, failure.sentence.start, on_progress)
        goals = verdict = None
        try:
            # After a failure in the frame, the goals would be those of another lemma.
            if is_ready and stepper.checked >= len(self.frame.prefix.rstrip()):
                goals = stepper.goals()
            verdict = self._verdict(failure) if failure or goals is None else None
        except Halted as halted:
            stepper.stop.clear()
            failure = failure or self._halt(halted)
        last = self._last_step()
        code = stepper.text[last.sentence.start : last.sentence.end] if last else ""
        return Snapshot(
            text,
            self.checked,
            Sentence(last.sentence.start - offset, last.sentence.end - offset) if last else None,
            goals,
            stepper.earlier_goals() if last else None,
            self._shown(code, last.messages, goals) if last else (),
            failure,
            self.explain(text, failure, goals) if failure else None,
            verdict is not None and verdict.status == "proved",
            code if is_search(code) else "",
            verdict,
            self.frame.missing_definitions or ("" if goals else self.frame.instruction),
        )

    def query(self, command: str) -> Response:
        """Ask a question after the last sentence accepted. The proof is left as it is."""
        command = command.strip()
        if (first := next_sentence(command)) and not first.complete:
            command += "."
        if refusal := query_refusal(command, self.frame.rules):
            return Response(error=refusal)
        if failure := self.run_freely(self.text, self.checked):
            return Response(error=failure.message)
        command = "".join(command[start:end] for start, end, _complete in sentences(command))
        narrowed = self._narrower(command)(command)
        result = self._ask(narrowed)
        if result.rejected and narrowed != command:
            result = self._ask(command)  # For the error in the student's own text.
        goals = self._goals()
        if result.error is None:
            shown = self._shown(command, result.messages, goals)
            return Response(shown, search=command if is_search(command) else "")
        # Coq gives no place here, and only this error is explained without one.
        unknown = re.search(r"The reference (\S+) was not found", result.error)
        if not unknown or (at := command.find(unknown[1])) < 0:
            return Response(error=result.error)
        failure = Failure(
            "error", result.error, at, at + len(unknown[1]), Sentence(0, len(command))
        )
        return Response((), result.error, self.explain(command, failure, goals))

    def hidden_results(self, search: str) -> Hidden | None:
        """What the course leaves out of this Search. It takes as long as an ordinary Search."""
        if self._filter is None or self.stepper.pid is None:
            return None
        result = self._ask(search)
        return None if result.error else self._filter.split(result.messages, self._goals())[1]

    def run(self, text: str, until: int, on_progress: OnChecked | None = None) -> Failure | None:
        """As `run_to`, without asking for the goals or restarting a Coq that was killed."""
        try:
            self.prepare()
            refusal = self._referee.refusal(self.runnable(text), until) if self._referee else None
        except Halted as halted:
            return self._halt(halted)
        finally:
            self.text = text
        text = self.runnable(text)
        if refusal is None:
            return self._advance(text, until, on_progress)
        # Coq is never given the refused text: a notation could make it read on into it.
        safe = refusal.failure.sentence.start
        failure = self._advance(text[:safe], min(until, safe), on_progress)
        return failure if failure or until <= safe else self._confirm(refusal, text)

    def prepare(self) -> None:
        """Take the student's other answers into the frame, which may run them. Raises `Halted`."""
        self.frame = self.frame.completed(self._contexts)
        if self.frame.rules is None:
            self._referee = None
        elif self._referee is None or self._referee.frame is not self.frame:
            self._referee = Referee(self.frame, self._contexts, self._counterexample)

    def explain(self, text: str, failure: Failure, goals: Goals | None) -> Explanation | None:
        task, rules = self.frame.task, self.frame.rules
        if failure.kind in ("build", "stopped"):
            return None
        if failure.kind == "refused":
            usable = [*filter(rules.allows, KNOWN)] if rules else []
            return explain(Situation(text, failure, goals, tactics=usable))
        if note := self.frame.left_out_in(text[failure.sentence.start : failure.sentence.end]):
            return Explanation(note)
        # Slow to import, and it imports this module.
        from beginnerside.tutor.coaching.false_claims import false_claim

        if counterexample := false_claim(self, text, failure, goals):
            return counterexample
        if task is None or rules is None:
            return explain(Situation(text, failure, goals))
        names = [*(entry.name for entry in task.whitelist), *task.stated_names]
        tactics = [*filter(rules.allows, KNOWN), *rules.own_tactics]
        return explain(Situation(text, failure, goals, names, tactics))

    def _counterexample(self, before: str) -> str:
        """Why the statement that ends this text is false, if that can be seen."""
        from beginnerside.tutor.coaching import refutation, warnings

        self.text, referee, self._referee = before, self._referee, None
        frame, self.frame = self.frame, replace(self.frame, rules=None)
        try:
            if not refutation.is_offered(self) or self._advance(before, len(before)):
                return ""
            found = refutation.refute_goal(self)
            return warnings.describe(found) if found else ""
        finally:
            self.frame, self._referee = frame, referee

    def _confirm(self, refusal: Refusal, text: str) -> Failure:
        failure = None
        if refusal.tentative:
            start, end, _complete = refusal.failure.sentence
            failure = self._advance(text[:end], end)
            self._advance(text[:start], start)
        return failure or refusal.failure

    def run_freely(
        self, text: str, until: int, on_progress: OnChecked | None = None
    ) -> Failure | None:
        """As `run`, whatever the rules: for text that has passed them, or that is our own."""
        try:
            self.prepare()
        except Halted as halted:
            return self._halt(halted)
        return self._advance(self.runnable(text), until, on_progress)

    def _advance(
        self, text: str, until: int, on_progress: OnChecked | None = None
    ) -> Failure | None:
        prefix = self.frame.prefix

        def report(checked: int) -> None:
            if on_progress:
                on_progress(max(0, checked - len(prefix)))

        self.stepper.substitute = self._narrower(text)
        failure = self.stepper.run(prefix + text, len(prefix) + until, report)
        is_greedy = failure is not None and failure.kind == "memory"
        if failure and is_greedy and "Require" in (prefix + text)[slice(*failure.sentence[:2])]:
            # Rocq 9 keeps the memory of each load that was undone. This Coq is a new one.
            failure = self.stepper.run(prefix + text, len(prefix) + until, report)
        self.stepper.substitute = str
        if failure and failure.kind == "error" and self._filter:
            code = (prefix + text)[failure.sentence.start : failure.sentence.end]
            if self._filter.narrowed(code) != code:  # Get the error in the student's own text.
                failure = self.stepper.run(prefix + text, len(prefix) + until, report)
        if failure is None or failure.sentence.start >= len(prefix):
            return failure and failure.shifted(-len(prefix))
        if failure.kind != "error":
            return Failure(failure.kind, failure.message, 0, 0, Sentence(0, 0))
        task = self.frame.task
        # The type of a definition that is made in a section depends on its body.
        if task and task.sheet.has_sections and (missing := self.frame.missing_definitions):
            return Failure("build", missing.replace("`", ""), 0, 0, Sentence(0, 0))
        message = _(
            "The worksheet itself has an error, before your proof. Tell your teacher.\n"
            "{sentence}\n{message}"
        ).format(
            sentence=prefix[failure.sentence.start : failure.sentence.end], message=failure.message
        )
        return Failure("build", message, 0, 0, Sentence(0, 0))

    def _ask(self, command: str) -> QueryResult:
        checked = self.checked
        result = self.stepper.query(command)
        if self.stepper.pid is None:  # Coq was killed, or died. Come back to the same place.
            self.stepper.stop.clear()
            self.run_freely(self.text, checked)
        return result

    def _narrower(self, text: str) -> Callable[[str], str]:
        """What makes the Searches of this text faster."""
        prefix, search = self.frame.prefix, self._filter
        if search is None or "Search" not in text:
            return str
        if not search.prepared and (self.checked or not self.stepper.run(prefix)):
            search.prepare(self.stepper)
        return search.narrowed

    def _shown(
        self, code: str, messages: Sequence[Message], goals: Goals | None
    ) -> tuple[Message, ...]:
        if self._filter and is_search(code):
            return self._filter.split(messages, goals)[0]
        return tuple(messages)

    def _goals(self) -> Goals | None:
        try:
            return self.stepper.goals()
        except Halted:
            return None

    def _rewind(self, text: str) -> None:
        if not self.frame.rests_on_work:
            whole = self.frame.prefix + self.runnable(text)
            self.stepper.rewind(whole, len(whole))

    def _last_step(self) -> Step | None:
        return self.stepper.steps[-1] if self.checked else None

    def runnable(self, text: str) -> str:
        """Without what is never run: an answer's `Admitted.` would only hide the goals left."""
        task = self.frame.task
        if self.frame.rules is None:
            return text
        if task and task.exercise.kind == "reading":
            return blank(text)
        return layout_of(text, task.declares if task else "").runnable

    def enter_proof(self, answer: str) -> str:
        """Take an answer's helpers and own statement into the frame, and give the script left.

        Raises `Halted`.
        """
        self.prepare()
        frame, text = self.frame, self.runnable(answer)
        if (
            frame.task is None
            or frame.rules is None
            or first_refusal(text, frame.rules, frame.task)
        ):
            return text
        layout = layout_of(text, frame.task.declares)
        own = next(proofs(text, layout.start), None) if frame.task.declares else None
        if start := own.body_start if own else layout.helpers_end:
            self.open(Frame(f"{frame.prefix}{text[:start]}\n", task=frame.task))
        return text[start:]

    def _halt(self, halted: Halted) -> Failure:
        place = Sentence(self.checked, self.checked)
        return Failure(halted.reason, halt_message(halted, self.stepper.limits), *place[:2], place)

    def _verdict(self, failure: Failure | None) -> Verdict | None:
        """None if the text is no answer, or only part of it has run. Raises `Halted`."""
        text, checked = self.text, self.checked
        if self._referee is None:
            return None
        if failure:
            return self._referee.verdict_on_failure(text, failure)
        if not checked or next_sentence(self.runnable(text), checked):
            return None
        verdict = self._referee.conclusion(text)
        if self.stepper.text != self.frame.prefix + self.runnable(text):
            self.run_freely(text, checked)  # A definition's tests were run.
        return verdict

    def judge(
        self, task: Task, answer: str, answers: SheetAnswers | Mapping[str, str] | None = None
    ) -> Verdict:
        """Check an answer under the teacher's statement, given the student's other `answers`."""
        if is_untouched(task, answer):
            return Verdict("todo")
        if task.exercise.kind == "reading":
            return Verdict("review")
        self.open(Frame.of(task, answers))
        failure = self.run(answer, len(answer))
        try:
            is_open = failure is None and self.stepper.status().proof is not None
            verdict = None if is_open else self._verdict(failure)
        except Halted as halted:
            verdict = Verdict("error", self._halt(halted))
        if verdict is None and failure:
            return Verdict("error", failure)
        return verdict or Verdict("incomplete", note=self.frame.missing_definitions)


def admitted_at(answer: str) -> int:
    """Where an answer that stops short of its `Qed` says `Admitted`, or else its length."""
    layout = layout_of(answer)
    last = layout.placeholders[-1] if layout.placeholders else None
    is_finished = re.search(r"(?:Qed|Defined)\s*\.\s*\Z", layout.runnable)
    return last.start if last and not is_finished else len(answer)
