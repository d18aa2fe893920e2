"""Stepping through one answer or one file. The window, `check` and `grade` all go through it."""

import re
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from beginnerside.course.model import Task
from beginnerside.course.tactics import AUTOMATIC, EXPLICIT, TACTICALS, Rules
from beginnerside.i18n import _
from beginnerside.prover.builder import BuildProgress
from beginnerside.prover.environment import Environment
from beginnerside.prover.failure import Failure, halt_message
from beginnerside.prover.process import Halted, Limits
from beginnerside.prover.protocol import Goals
from beginnerside.prover.replies import Message
from beginnerside.prover.stepper import QueryResult, Step, Stepper
from beginnerside.source.outline import ending_of
from beginnerside.source.sentences import Sentence, next_sentence, sentences
from beginnerside.source.tokens import words
from beginnerside.tutor.answers.rules import Refusal, first_refusal, query_refusal
from beginnerside.tutor.explain import Explanation, Situation, explain
from beginnerside.tutor.lemmas.search import Hidden, SearchFilter, is_search

Status = Literal["todo", "incomplete", "error", "proved", "refused"]
OnChecked = Callable[[int], None]


@dataclass(frozen=True)
class Frame:
    """What surrounds the text that is edited. A whole file has the empty frame."""

    prefix: str = ""
    rules: Rules | None = None
    task: Task | None = None

    @classmethod
    def of(cls, task: Task) -> "Frame":
        return cls(f"{task.context}{task.exercise.header}\n", task.rules, task)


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
    """Coq accepted the whole answer to a task, its `Qed` included."""
    search: str = ""
    """The last sentence, if it is a Search. `Session.hidden_results` says what was left out."""


@dataclass(frozen=True)
class Response:
    """To a question asked beside the proof."""

    messages: tuple[Message, ...] = ()
    error: str | None = None
    explanation: Explanation | None = None
    search: str = ""
    """The question, if it is a Search."""


@dataclass(frozen=True)
class Verdict:
    status: Status
    failure: Failure | None = None


class Session:
    """Not thread-safe, except for `stepper.stop`."""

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

    def open(self, frame: Frame) -> None:
        """Turn to another text. Whatever its frame shares with the last one is not run again."""
        self.frame, self.text = frame, ""
        self._filter = SearchFilter.of(frame.task)
        self.stepper.rewind(frame.prefix, len(frame.prefix))

    def close(self) -> None:
        self.stepper.close()

    @property
    def checked(self) -> int:
        return max(0, self.stepper.checked - len(self.frame.prefix))

    def sync(self, text: str) -> Snapshot:
        """Take in an edit: go back to before it."""
        self._rewind(text)
        return self.run_to(text, self.checked)

    def forward(self, text: str) -> Snapshot:
        self._rewind(text)
        following = next_sentence(text, self.checked)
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
        if failure and failure.sentence.start + offset > 0 and stepper.pid is None:
            # Coq was killed, or died. Come back to just before the sentence to blame.
            self.run(text, failure.sentence.start, on_progress)
        goals = None
        try:
            # After a failure in the frame, the goals would be those of another lemma.
            goals = stepper.goals() if stepper.checked >= len(self.frame.prefix.rstrip()) else None
        except Halted as halted:
            place = Sentence(self.checked, self.checked)
            message = halt_message(halted, stepper.limits)
            failure = failure or Failure(halted.reason, message, place.start, place.end, place)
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
            failure is None and goals is None and self._is_proved(),
            code if is_search(code) else "",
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
        self.text = text
        refusal = None
        if self.frame.rules is not None:
            # Running `Admitted.` would only hide the goals that are left.
            until = min(until, admitted_at(text))
            refusal = first_refusal(text, self.frame.rules)
        if refusal is None:
            return self.run_freely(text, until, on_progress)
        # Coq is never given the refused text: a notation could make it read on into it.
        safe = refusal.failure.sentence.start
        failure = self.run_freely(text[:safe], min(until, safe), on_progress)
        return failure if failure or until <= safe else self._confirm(refusal, text)

    def explain(self, text: str, failure: Failure, goals: Goals | None) -> Explanation | None:
        task, rules = self.frame.task, self.frame.rules
        if failure.kind in ("refused", "build", "stopped"):
            return None
        if task is None or rules is None:
            return explain(Situation(text, failure, goals))
        names = [*(entry.name for entry in task.whitelist), *task.stated_names]
        tactics = [name for name in EXPLICIT | AUTOMATIC | TACTICALS if rules.allows(name)]
        return explain(Situation(text, failure, goals, names, tactics))

    def _confirm(self, refusal: Refusal, text: str) -> Failure:
        failure = None
        if refusal.tentative:
            start, end, _complete = refusal.failure.sentence
            failure = self.run_freely(text[:end], end)
            self.run_freely(text[:start], start)
        return failure or refusal.failure

    def run_freely(
        self, text: str, until: int, on_progress: OnChecked | None = None
    ) -> Failure | None:
        """As `run`, whatever the rules: for text that has passed them, or that is our own."""
        prefix = self.frame.prefix

        def report(checked: int) -> None:
            if on_progress:
                on_progress(max(0, checked - len(prefix)))

        self.stepper.substitute = self._narrower(text)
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
        whole = self.frame.prefix + text
        self.stepper.rewind(whole, len(whole))

    def _last_step(self) -> Step | None:
        return self.stepper.steps[-1] if self.checked else None

    def _is_proved(self) -> bool:
        """Given that no proof is open. Within the rules, only a `Qed` can have closed it."""
        is_whole = self.checked > 0 and next_sentence(self.text, self.checked) is None
        return self.frame.rules is not None and is_whole

    def judge(self, task: Task, answer: str) -> Verdict:
        """Check an answer alone, under the teacher's statement and context."""
        if is_untouched(task, answer):
            return Verdict("todo")
        self.open(Frame.of(task))
        failure = self.run(answer, len(answer))
        try:
            proved = failure is None and self._is_proved() and self.stepper.status().proof is None
        except Halted:
            proved = False
        return verdict_of(task, answer, failure, proved)


def verdict_of(task: Task, answer: str, failure: Failure | None, proved: bool) -> Verdict:
    if failure:
        return Verdict("refused" if failure.kind == "refused" else "error", failure)
    return Verdict("proved" if proved else "todo" if is_untouched(task, answer) else "incomplete")


def is_untouched(task: Task, answer: str) -> bool:
    return words(answer) in (words(task.exercise.blank_answer), [], ["Admitted", "."])


def admitted_at(answer: str) -> int:
    """Where the answer gives up with `Admitted`, or else its length."""
    for start, end, _complete in sentences(answer):
        if ending := ending_of(answer[start:end]):
            return start if ending == "Admitted" else len(answer)
    return len(answer)
