"""Keeping Coq's state in step with a text that changes."""

import re
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from xml.etree.ElementTree import Element

from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover import protocol
from beginnerside.prover.builder import BuildFailed, BuildProgress, Versions, versions_of
from beginnerside.prover.environment import Environment
from beginnerside.prover.failure import (
    Failure,
    halt_message,
    locate,
    offset_for,
    wants_more,
    without_blamed_name,
)
from beginnerside.prover.process import CoqProcess, Halted, Limits
from beginnerside.prover.protocol import Goals, Location
from beginnerside.prover.replies import CallResult, Message, Processed, Rejection
from beginnerside.source.positions import common_prefix
from beginnerside.source.sentences import Sentence, extend, next_sentence

MAX_MESSAGES = 2000
_BATCH = 200
_LOADING_SECONDS = 120
# Sentences that `Add` only parses, so that several can be sent before any has run.
_DEFERRED = re.compile(
    r"[a-z0-9({}+*-]|(?:Lemma|Theorem|Example|Definition|Fixpoint|Check)\s"
    r"|(?:Proof|Qed|Defined|Admitted)\.$"
)
_REQUIRING = ("Require", "From")
# Said of `Set Printing …`, which works all the same. We have no such menu.
_IDE_MENU = "option from the IDE menu"
_NAVIGATION = re.compile(r"Back(?:To)?(?![\w']|\.\w)")


@dataclass
class Step:
    """A sentence that Coq has accepted."""

    sentence: Sentence
    state: int
    messages: list[Message] = field(default_factory=list)
    """At most `MAX_MESSAGES`."""


@dataclass(frozen=True)
class QueryResult:
    """What a command printed, or why it failed."""

    messages: tuple[Message, ...]
    error: str | None = None
    rejected: bool = False
    """The error is Coq's own, rather than a halt."""


class Stepper:
    """One Coq, and the sentences of a text that it has accepted.

    Not thread-safe, except for `stop`, which any thread may set and the owner clears.
    """

    def __init__(
        self,
        environment: Environment,
        limits: Limits,
        on_build: BuildProgress | None = None,
        stop: threading.Event | None = None,
    ) -> None:
        self.environment = environment
        self.limits = limits
        self.stop = stop or threading.Event()
        self.text = ""
        self.steps: list[Step] = []
        self.substitute: Callable[[str], str] = str
        """Gives what to send for a sentence, when that is not the sentence itself."""
        self._on_build = on_build
        self._process: CoqProcess | None = None
        self._has_unloaded = False
        self._root = self._tip = 0
        self._goals: dict[int, Goals | None] = {}
        self._loaded: Versions = {}
        """The required files, as they were when this Coq loaded them."""
        self._folders = environment.builder.folders

    @property
    def checked(self) -> int:
        """Where the accepted text ends."""
        return self.steps[-1].sentence.end if self.steps else 0

    @property
    def pid(self) -> int | None:
        """None before Coq starts, and after it was killed or died. No step is left then."""
        return self._process.pid if self._process else None

    def run(
        self, text: str, until: int | None = None, on_progress: Callable[[int], None] | None = None
    ) -> Failure | None:
        """Make the accepted steps exactly the sentences of `text` that start before `until`."""
        until = len(text) if until is None else until
        self.rewind(text, until)
        if versions_of(self._loaded) != self._loaded:
            self.close()
        revived = False
        while batch := self._next_batch(until):
            if self._misses_a_folder(batch[0]):
                self.close()
                continue
            fresh, worn = self._process is None, self._has_unloaded
            failure = self._run_batch(batch)
            if failure and failure.kind == "died" and not fresh and not revived:
                # Coq may have been dead already, through no fault of this sentence.
                revived = True
            elif failure and failure.kind == "memory" and worn and not revived:
                # Rocq 9 keeps the memory of the libraries that it has gone back over.
                self.close()
                revived = True
            elif failure:
                return self._placed_better(failure)
            elif on_progress:
                on_progress(self.checked)
        return None

    def _placed_better(self, failure: Failure) -> Failure:
        """Run the step again without the name that Coq blames, to learn where its error is."""
        text, checked = self.text, self.checked
        unnamed = without_blamed_name(text, failure) if failure.kind == "error" else None
        if unnamed is None:
            return failure
        self.text = unnamed
        try:
            again = self._run_batch([failure.sentence])
        finally:
            self.rewind(text, checked)
        return again if again and again.message == failure.message else failure

    def _misses_a_folder(self, sentence: Sentence) -> bool:
        """Whether the sentence may require a file from a folder made since Coq started."""
        if not self.text.startswith(_REQUIRING, sentence.start):
            return False
        self.environment.builder.scan()
        return self._process is not None and not self.environment.builder.folders <= self._folders

    def rewind(self, text: str, until: int) -> None:
        """Adopt `text`, and forget the steps that it changes or that start from `until` on."""
        same = common_prefix(self.text, text)
        earlier, self.text = self.text, text
        while self.steps:
            last = self.steps[-1].sentence
            intact = last.end < same or (last.end == same and self._still_ends(last))
            if intact and last.start < until:
                break
            self._has_unloaded |= earlier.startswith(_REQUIRING, last.start)
            self._goals.pop(self.steps.pop().state, None)

    def _still_ends(self, sentence: Sentence) -> bool:
        """What follows decides: `Nat.` goes on in `Nat.add`, and `-` in `--`."""
        now = next_sentence(self.text, sentence.start)
        while now and now.complete and now.end < sentence.end:
            now = extend(self.text, now)
        return now == sentence

    def goals(self) -> Goals | None:
        """The goals after the last step, or None outside a proof. Raises `Halted`."""
        if not self.steps:
            return None
        state = self.steps[-1].state
        if state not in self._goals:
            self._goals[state] = protocol.read_goals(self._ask(protocol.GOAL))
        return self._goals[state]

    def earlier_goals(self) -> Goals | None:
        """The goals before the last step, if they were asked for at the time."""
        return self._goals.get(self.steps[-2].state) if len(self.steps) > 1 else None

    def status(self) -> Location:
        """Raises `Halted`."""
        return protocol.read_location(self._ask(protocol.STATUS))

    def query(self, command: str, limits: Limits | None = None) -> QueryResult:
        """Run a command after the last step, and forget its effect on Coq's state."""
        messages: list[Message] = []

        def collect(feedback: Message | Processed) -> None:
            has_room = len(messages) < 10 * MAX_MESSAGES
            if has_room and isinstance(feedback, Message) and feedback.level != "error":
                messages.append(feedback)

        limits = limits or self.limits
        try:
            state = self._settle()
            [answer] = self._exchange([protocol.query(command, state)], limits, collect)
        except Halted as halted:
            return QueryResult(tuple(messages), halt_message(halted, limits))
        error = answer.message if isinstance(answer, Rejection) else None
        return QueryResult(tuple(messages), error, error is not None)

    def close(self) -> None:
        if self._process:
            self._process.close()
        self._process, self._has_unloaded = None, False
        self.steps = []
        self._goals, self._loaded = {}, {}

    def _next_batch(self, until: int) -> list[Sentence]:
        batch: list[Sentence] = []
        position = self.checked
        while len(batch) < _BATCH and (sentence := next_sentence(self.text, position)):
            deferred = _DEFERRED.match(self.text, sentence.start, sentence.end)
            if sentence.start >= until or (batch and not deferred):
                break
            batch.append(sentence)
            position = sentence.end
            if not deferred:
                break
        return batch

    def _run_batch(self, batch: list[Sentence]) -> Failure | None:
        """Run the first sentence, and as many of the others as Coq parses at the first try."""
        first = batch[0]
        code = self.text[first.start : first.end]
        if _NAVIGATION.match(code):  # coqidetop obeys these, but coqc does not.
            rejection = Rejection("Navigation commands forbidden in files.", None)
            return locate(rejection, self.text, first)
        limits = self.limits
        added: list[Step] = []
        processed: set[int] = set()
        messages: dict[int, list[Message]] = {}

        def collect(feedback: Message | Processed) -> None:
            if isinstance(feedback, Processed):
                processed.add(feedback.state)
            elif feedback.level != "error" and _IDE_MENU not in feedback.text:
                kept = messages.setdefault(feedback.state, [])
                if len(kept) < MAX_MESSAGES:
                    kept.append(feedback)

        outcome: CallResult | Halted
        try:
            if self.stop.is_set():
                raise Halted("stopped")
            if code.startswith(_REQUIRING):
                self._start()
                self._loaded = self.environment.builder.versions(code) | self._loaded
                self.environment.builder.build(code, self.stop, self._on_build)
                limits = replace(limits, seconds=max(limits.seconds, _LOADING_SECONDS))
            if failure := self._add(batch, added, limits, collect):
                return failure
            [outcome] = self._exchange([protocol.STATUS], limits, collect)
        except BuildFailed as error:
            return Failure("build", str(error), first.start, first.end, first)
        except Halted as halted:
            outcome = halted
        done = len(added)
        if not isinstance(outcome, Element):
            # The last one is never kept, so that there is always a sentence to blame.
            ran = (at + 1 for at, step in enumerate(added[:-1]) if step.state in processed)
            done = max(ran, default=0)
        if self._process:
            for step in added[:done]:
                step.messages = messages.get(step.state, [])
                self.steps.append(step)
        if isinstance(outcome, Element):
            return None
        culprit = added[done].sentence if added else first
        if isinstance(outcome, Rejection):
            return locate(outcome, self.text, culprit)
        message = halt_message(outcome, limits)
        return Failure(outcome.reason, message, culprit.start, culprit.end, culprit)

    def _add(
        self,
        batch: list[Sentence],
        added: list[Step],
        limits: Limits,
        collect: Callable[[Message | Processed], None],
    ) -> Failure | None:
        """Parse the batch into `added`. Only its first sentence can fail: others wait."""
        sentence, failure = batch[0], None
        while True:
            call = self._add_call(sentence, self._settle())
            self._tip = 0  # A sentence that fails while it is added may still leave a state.
            [answer] = self._exchange([call], limits, collect)
            if not isinstance(answer, Rejection):
                break
            failure = failure or locate(answer, self.text, sentence)
            if not (sentence.complete and wants_more(answer, self.text, sentence)):
                return failure
            sentence = extend(self.text, sentence)
        state = protocol.read_state(answer)
        added.append(Step(sentence, state))
        others = batch[1:] if sentence == batch[0] else []
        # States are numbered in order, so there is no need to wait for each number in turn.
        calls = [self._add_call(other, state + at) for at, other in enumerate(others)]
        answers = self._exchange(calls, limits, collect) if calls else []
        for other, answer in zip(others, answers, strict=True):
            if isinstance(answer, Rejection):
                # Going back to a sentence that has not run yet would run it, and it may fail.
                parsed = batch[: len(added)]
                added.clear()
                return self._add(parsed, added, limits, collect)
            added.append(Step(other, protocol.read_state(answer)))
        self._tip = added[-1].state
        return None

    def _add_call(self, sentence: Sentence, after: int) -> bytes:
        code = self.substitute(self.text[sentence.start : sentence.end])
        return protocol.add(code, after, offset_for(sentence))

    def _start(self) -> CoqProcess:
        if self._process is None:
            environment = self.environment
            self._folders = environment.builder.folders
            self._process = CoqProcess(
                environment.command, environment.folder, environment.coq.variables, self.stop
            )
            self._root = self._tip = 0
        return self._process

    def _settle(self) -> int:
        """Bring Coq to the state after the last step, and return that state."""
        self._start()
        if not self._root:
            self._root = self._tip = protocol.read_state(self._initialise())
        state = self.steps[-1].state if self.steps else self._root
        if self._tip != state:
            self._go_to(state)
        return state

    def _initialise(self) -> Element:
        try:
            [answer] = self._exchange([protocol.INIT], Limits(_LOADING_SECONDS))
        except Halted as halted:
            self.close()
            if halted.reason == "stopped":
                raise
            answer = Rejection(
                halted.detail or halt_message(halted, Limits(_LOADING_SECONDS)), None
            )
        if isinstance(answer, Rejection):
            self.close()
            raise UserError(
                _("Cannot start {name}: {cause}").format(
                    name=self.environment.coq.idetop, cause=answer.message
                )
            )
        return answer

    def _go_to(self, state: int) -> None:
        # An interrupt that came after its answer makes the next call fail: this one takes it.
        for _try in range(2):
            limits = replace(self.limits, seconds=_LOADING_SECONDS)
            [answer] = self._exchange([protocol.edit_at(state)], limits)
            if not isinstance(answer, Rejection):
                self._tip = state
                return
            cause = answer.message
        self.close()
        raise Halted("died", cause)

    def _ask(self, call: bytes) -> Element:
        self._settle()
        [answer] = self._exchange([call], self.limits)
        if isinstance(answer, Rejection):  # Printing a vast goal can overflow Coq's stack.
            raise Halted("died", answer.message)
        return answer

    def _exchange(
        self,
        calls: Sequence[bytes],
        limits: Limits,
        on_feedback: Callable[[Message | Processed], None] = lambda _feedback: None,
    ) -> list[CallResult]:
        process = self._start()
        try:
            return process.exchange(calls, limits, on_feedback)
        except Halted:
            self._tip = 0
            if not process.alive:
                self.close()
            raise
