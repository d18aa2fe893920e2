"""The Coq text that an answer runs after, once the student's other answers are taken in.

Each of those is tried in Coq, and left out if it fails. Three things keep the teacher's meaning:
a helper may not take a name that the worksheet goes on to use; imports and tactics last only as
long as the answer that they serve; and a claim about a student's definition is never taken on
trust, since it may be false of that definition.
"""

import functools
import hashlib
from dataclasses import dataclass, field, replace

from beginnerside.course.answer_layout import HABITS, layout_of
from beginnerside.course.model import Sheet, Task
from beginnerside.course.tactics import Rules
from beginnerside.course.work.sheet_answers import SheetAnswers, is_untouched
from beginnerside.course.worksheets.dependencies import Part
from beginnerside.i18n import _
from beginnerside.prover.failure import Failure
from beginnerside.prover.process import Halted
from beginnerside.prover.stepper import Stepper
from beginnerside.source.blocks import blocks, brought_names, keyword_of
from beginnerside.source.outline import ending_of, without_opaque_proofs
from beginnerside.source.sentences import sentences
from beginnerside.source.splicing import spliced
from beginnerside.tutor.answers.declarations import given_type
from beginnerside.tutor.answers.global_names import UnlistedLemmas
from beginnerside.tutor.answers.rules import first_refusal, with_tactic

_BY_COMPUTATION = "Timeout 3 reflexivity.\nQed."
_OPENING, _CLOSING = "Section Own_answer.\n", "\nEnd Own_answer.\n"
_MOST_REMEMBERED = 20_000
# Each exercise's context goes over the same earlier texts again.
_CACHED = 2048
_refusal = functools.lru_cache(maxsize=_CACHED)(first_refusal)
_assumed = functools.lru_cache(maxsize=_CACHED)(without_opaque_proofs)


@dataclass
class Context:
    """What stands before one part of a worksheet."""

    text: str = ""
    habits: list[list[str]] = field(default_factory=lambda: [[]])
    """The student's imports and tactics, for each section or module that is open."""
    held: set[int] = field(default_factory=set)
    """The places of the parts that rest on the student's work and that Coq has checked."""
    defined: set[int] = field(default_factory=set)
    """The exercises that have a value, which a claim could be false of."""
    left_out: dict[str, str] = field(default_factory=dict)
    """The cause, for each name that the student might expect."""
    unfinished: frozenset[str] = frozenset()
    """See `Rules.unfinished`."""

    @property
    def preamble(self) -> str:
        """What brings the student's imports and tactics back, after the teacher's words."""
        return "".join(f"{habit}\n" for scope in self.habits for habit in scope)

    def amended(self, rules: Rules) -> Rules:
        """These rules, with what the student's work adds to them."""
        rules = replace(rules, unfinished=self.unfinished) if self.unfinished else rules
        for scope in self.habits:
            for habit in scope:
                rules = with_tactic(rules, habit)
        return rules


class BrokenWorksheet(Exception):
    """The teacher's own text fails."""


class ContextBuilder:
    """Builds contexts on one Coq, and remembers what it tried."""

    def __init__(self, stepper: Stepper) -> None:
        self.stepper = stepper
        self._failures: dict[bytes, Failure | None] = {}
        self._too_costly: dict[bytes, Failure] = {}
        self._pid: int | None = None
        self.objections: dict[tuple[Task, str], str] = {}
        """What was found wrong with each statement, by the whole text up to its end."""

    def build(self, sheet: Sheet, answers: SheetAnswers, until: int) -> Context:
        """Before the part at this place. Raises `Halted` or `BrokenWorksheet`."""
        try:
            return _Build(self, sheet, answers, until).context()
        except BrokenWorksheet:
            # The teacher's text may not fit what the student wrote. It must fit a blank copy.
            return _Build(self, sheet, SheetAnswers(), until).context()

    def unlisted_in(self, task: Task, before: str, text: str) -> Failure | None:
        """The first lemma that `text` may not cite after `before`. Raises `Halted`."""
        key = _digest(f"{before}\0{text}")
        if key not in self._failures:
            failure = self.stepper.run(before)
            if failure and failure.kind == "stopped":
                raise Halted("stopped")
            unlisted = UnlistedLemmas(task)
            self._failures[key] = failure or unlisted.first(self.stepper, text, 0, len(text))
        return self._failures[key]

    def failure_of(self, before: str, text: str) -> Failure | None:
        """Why `text` cannot follow `before`. Raises `Halted` or `BrokenWorksheet`."""
        stepper, whole = self.stepper, before + text
        if stepper.pid != self._pid or len(self._failures) > _MOST_REMEMBERED:
            self._failures.clear()  # A required file may have changed.
        key = _digest(whole)
        if key in self._too_costly or key in self._failures:
            return self._too_costly.get(key) or self._failures[key]
        was_used, failure = stepper.pid is not None, stepper.run(whole)
        if was_used and failure and failure.kind == "memory":
            failure = stepper.run(whole)  # On a new Coq, free of what earlier texts took.
        if failure and failure.kind == "stopped":
            raise Halted("stopped")
        if failure and failure.sentence.start < len(before):
            raise BrokenWorksheet
        if failure is None and stepper.status().proof is not None:
            last = stepper.steps[-1].sentence
            failure = Failure("error", _("The proof does not reach Qed."), *last[:2], last)
        if failure and failure.kind not in ("error", "build"):
            self._too_costly[key] = failure
        self._failures[key], self._pid = failure, stepper.pid
        return failure


class _Build:
    def __init__(
        self, builder: ContextBuilder, sheet: Sheet, answers: SheetAnswers, until: int
    ) -> None:
        self._builder, self._sheet, self._answers, self._until = builder, sheet, answers, until
        self._context = Context()
        self._types_may_differ = False
        """A lemma of a section was replayed, and the teacher's text may expect another type."""
        self._is_too_costly = False

    def context(self) -> Context:
        parts = self._sheet.dependencies.parts
        for at, part in enumerate(parts[: self._until + 1]):
            task = self._sheet.tasks[part.index] if part.exercise else None
            if task:
                self._add_helpers(task, self._answers.loose_helpers(task))
            if at == self._until:
                break
            if task:
                self._add_helpers(task, list(self._answers.own_helpers(task)))
                self._add_exercise(at, part, task)
            else:
                self._add_given(at, part)
        return self._context

    def _add_given(self, at: int, part: Part) -> None:
        context, block = self._context, part.block
        assumed = part.text if self._sheet.has_sections else _assumed(part.text)
        if part.nesting > 0:
            context.habits.append([])
        elif part.nesting and len(context.habits) > 1:
            context.habits.pop()
        is_doubtful = bool(part.needs & context.defined)
        if block is None or part.nesting or not (part.needs or self._types_may_differ):
            context.text += assumed
        elif block.ending == "Abort":
            return
        elif is_doubtful and (part.is_claim or block.ending == "Admitted" or _is_axiom(part)):
            self._add_claim(at, part, [part.text + "\n"] * part.is_claim)
        elif block.has_proof:
            stated = f"{part.text[: block.statement_end]}\nAdmitted."
            if self._try(assumed) and (is_doubtful or self._try(stated)):
                raise BrokenWorksheet
        elif self._try(assumed) and part.names and block.keyword != "Ltac" and is_doubtful:
            raise BrokenWorksheet

    def _add_exercise(self, at: int, part: Part, task: Task) -> None:
        context, exercise = self._context, task.exercise
        own = _without_helpers(task, self._answers.by_name.get(task.name, ""))
        is_doubtful = bool(part.needs & context.defined)
        if task.is_definition or exercise.kind == "statement":
            if own and self._add_own(task, own):
                context.held.add(at)
                context.defined |= {task.index} if task.is_definition else set()
            elif task.is_definition:
                self._add_blank(part)
                # A type with no constructor yet is a value all the same, and a wrong one.
                if task.has_blank_value:
                    context.defined.add(task.index)
                elif is_doubtful:
                    context.unfinished |= {exercise.lemma}
        elif exercise.kind == "proof" and is_doubtful:
            if own and self._add_own(task, own):
                context.held.add(at)
            else:
                self._add_claim(at, part, [])
        elif own and (part.section_end or self._until) < self._until and self._add_own(task, own):
            # An admitted lemma takes every variable of its section, a proved one those it uses.
            self._types_may_differ = True
        else:
            self._add_blank(part)

    def _add_blank(self, part: Part) -> None:
        if not (part.needs and self._sheet.has_sections):
            self._context.text += part.text
        # Once its section ends, the type of a definition depends on the variables in its body.
        elif self._try(part.text):
            cause = _("Its statement does not fit your definitions as they stand.")
            self._context.left_out |= dict.fromkeys(part.names, cause)

    def _add_claim(self, at: int, part: Part, proved: list[str]) -> None:
        """Take in a claim about the student's definitions, if it is seen to hold."""
        computed = [f"\n{part.statement}\n{_BY_COMPUTATION}\n"] * (not _is_axiom(part))
        if any(self._try(text) is None for text in (*proved, *computed)):
            self._context.held.add(at)
        else:
            cause = _("It speaks of a definition of yours, and is not proved yet.")
            self._context.left_out |= dict.fromkeys(part.names, cause)

    def _add_own(self, task: Task, own: str) -> bool:
        check = ""
        if self._context.preamble and task.declares and (expected := given_type(task)):
            check = f"Check (@{task.declares} : {expected}).\n"  # An import may hide a type.
        cause = self._add_checked(task, own, task.exercise.header, check)
        if cause:
            self._context.left_out[task.exercise.lemma] = cause
        return not cause

    def _add_helpers(self, task: Task, helpers: list[str]) -> None:
        self._is_too_costly = False
        for helper in helpers:
            if self._is_too_costly:  # Each endless one would take the whole time limit.
                break
            block = next(blocks(helper))
            is_habit = block.keyword in HABITS
            if is_habit and any(helper in scope for scope in self._context.habits):
                continue
            if not block.is_complete:
                cause: str | None = _("The proof does not reach Qed.")
            else:
                cause = self._add_checked(task, helper)
            if cause:
                names = brought_names(helper[: block.statement_end])
                self._context.left_out |= dict.fromkeys(names, cause)
            elif is_habit:
                self._context.habits[-1].append(helper)

    def _add_checked(self, task: Task, own: str, header: str = "", check: str = "") -> str | None:
        """Take in a text of the student's, or give the cause why not."""
        context = self._context
        if refusal := _refusal(own, context.amended(task.rules), task):
            return refusal.failure.message
        start = f"{header}\n{context.preamble}"
        is_confined = bool(context.preamble) or keyword_of(own) in HABITS
        opening, closing = (_OPENING, _CLOSING) if is_confined else ("", "\n")
        failure = None
        if task.rules.restricts_lemmas:
            failure = self._builder.unlisted_in(task, f"{context.text}\n{opening}{start}", own)
        failure = failure or self._try(f"\n{opening}{start}{own}{closing}{check}")
        return failure.message if failure else None

    def _try(self, text: str) -> Failure | None:
        failure = self._builder.failure_of(self._context.text, text)
        if failure is None:
            self._context.text += text
        self._is_too_costly = failure is not None and failure.kind != "error"
        return failure and replace(failure, message=" ".join(failure.message.split()))


@functools.lru_cache(maxsize=_CACHED)
def _without_helpers(task: Task, answer: str) -> str:
    """The answer proper, or nothing if it does not claim to be finished."""
    if task.exercise.kind == "reading" or is_untouched(task, answer):
        return ""
    layout = layout_of(answer, task.declares)
    text = layout.runnable[layout.start :]
    endings = {each: ending_of(text[each.start : each.end]) for each in sentences(text)}
    if "Admitted" in endings.values():
        return ""
    # Claims about a lemma are taken on trust, so nothing may compute with its proof.
    opaque = (each for each, ending in endings.items() if ending == "Defined")
    return text if task.is_definition else spliced(text, ((*s[:2], "Qed.") for s in opaque))


def _digest(text: str) -> bytes:
    return hashlib.sha256(text.encode("utf-8", "replace")).digest()


def _is_axiom(part: Part) -> bool:
    return keyword_of(part.statement) in (
        "Axiom",
        "Axioms",
        "Conjecture",
        "Parameter",
        "Parameters",
    )
