"""What may run of the answers to one exercise, and what they earn."""

from collections.abc import Callable

from beginnerside.course.answer_layout import layout_of
from beginnerside.course.model import Task
from beginnerside.course.tactics import Rules
from beginnerside.course.work.sheet_answers import is_untouched
from beginnerside.i18n import _
from beginnerside.prover.failure import Failure
from beginnerside.source.sentences import next_sentence
from beginnerside.source.tokens import words
from beginnerside.tutor.answers.conclusions import conclusion
from beginnerside.tutor.answers.context import BrokenWorksheet, Context, ContextBuilder
from beginnerside.tutor.answers.frame import Frame
from beginnerside.tutor.answers.global_names import UnlistedLemmas
from beginnerside.tutor.answers.rules import Refusal, first_refusal
from beginnerside.tutor.answers.verdicts import Verdict


class Referee:
    """The rules of one frame, with those that only Coq can apply.

    Its methods may move the stepper, and raise `Halted`.
    """

    def __init__(
        self, frame: Frame, contexts: ContextBuilder, counterexample: Callable[[str], str]
    ) -> None:
        """`counterexample` says why the statement that ends a text is false, if it can."""
        self.frame, self._task, self._rules = frame, frame.task, frame.rules or Rules()
        self._contexts, self._stepper = contexts, contexts.stepper
        self._counterexample = counterexample
        self._unlisted = (
            UnlistedLemmas(frame.task) if frame.task and self._rules.restricts_lemmas else None
        )

    def refusal(self, answer: str, until: int) -> Refusal | None:
        """The first sentence that may not run. Coq is asked only of those before `until`."""
        refusal, task = first_refusal(answer, self._rules, self._task), self._task
        if task is None or not (self._unlisted or task.exercise.targets):
            return refusal
        safe = answer[: refusal.failure.sentence.start] if refusal else answer
        failures = (
            self._unlisted_lemma(task, safe, until),
            self._wrong_statement(task, safe, until),
        )
        first = min(filter(None, failures), key=lambda failure: failure.start, default=None)
        return Refusal(first) if first else refusal

    def verdict_on_failure(self, answer: str, failure: Failure) -> Verdict:
        if self._task and is_untouched(self._task, answer):
            return Verdict("todo", failure)
        if failure.kind == "refused":
            return Verdict("refused", failure)
        sentence = answer[failure.sentence.start : failure.sentence.end]
        note = self.frame.left_out_in(sentence) or self.frame.missing_definitions
        return Verdict("error", failure, note)

    def conclusion(self, answer: str) -> Verdict | None:
        """The stepper stands at the end of the answer, with no proof open."""
        task = self._task
        return conclusion(self._contexts, task, answer, self.frame.answers) if task else None

    def _unlisted_lemma(self, task: Task, answer: str, until: int) -> Failure | None:
        if self._unlisted is None:
            return None
        layout, prefix, stepper = layout_of(answer, task.declares), self.frame.prefix, self._stepper
        # Each helper may change what a name means.
        starts = [0, *(helper.end for helper in layout.helpers)]
        for start, end in zip(starts, [*starts[1:], len(answer)], strict=True):
            if start >= until:
                break
            if self._unlisted.unknown_in(answer, start, end):
                stepper.rewind(prefix + answer, len(prefix) + end)
                is_inside = len(prefix) + start < stepper.checked < len(prefix) + end
                if not is_inside and stepper.run(prefix + answer, len(prefix) + start):
                    break  # The answer will fail there too.
            if failure := self._unlisted.first(stepper, answer, start, end):
                return failure
        return None

    def _wrong_statement(self, task: Task, answer: str, until: int) -> Failure | None:
        statement = next_sentence(answer, layout_of(answer, task.declares).start)
        if not (task.exercise.targets and statement and statement.start < until):
            return None
        written = answer[: statement.end]
        known, key = self._contexts.objections, (task, self.frame.prefix + written)
        if key not in known:
            if self._stepper.run(key[1]):
                return None  # Coq's own error says more.
            known[key] = self._objection(task, written, written[statement.start :])
        reason = known[key]
        return Failure("refused", reason, *statement[:2], statement) if reason else None

    def _objection(self, task: Task, written: str, statement: str) -> str:
        # Slow to import, and few exercises need it.
        from beginnerside.tutor.answers.statements import is_accepted

        try:
            if is_accepted(
                self._stepper, task, self.frame.context or Context(task.context), written
            ):
                return ""
        except BrokenWorksheet:
            return _(
                "Coq rejects the teacher's own statement for this exercise. Tell your teacher."
            )
        if words(statement)[2:] == [":", "True", "."]:
            return _("Write the statement in place of “True”, then prove it.")
        if reason := self._counterexample(written):
            return _("This statement is false: {reason}.").format(reason=reason.replace("`", ""))
        return _(
            "This is not the statement that was asked for, even if it is true. "
            "Compare its variables, its hypotheses and its conclusion with the question."
        )
