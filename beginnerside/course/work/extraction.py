"""Finding a student's answers in a `.v` file, whichever editor saved it."""

import bisect
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from beginnerside.course.answer_marks import Marked, marked_answers
from beginnerside.course.model import Sheet, Task
from beginnerside.source.comments import Unclosed, comments, skip_blanks, without_comments
from beginnerside.source.outline import Proof, proofs
from beginnerside.source.tokens import IDENTIFIER, words

_DECLARING_LINE = re.compile(
    r"(?m)^[ \t]*(?:#\[[^\]\n]{0,80}\][ \t]*|(?:Local|Global|Program)[ \t]+)?"
    r"(?:(?:Lemma|Theorem|Corollary|Proposition|Fact|Remark|Property|Example|Definition|Fixpoint"
    r"|Inductive|Axiom|Parameter|Conjecture|Hypothesis|Variable|Ltac|Notation)"
    rf"\s+({IDENTIFIER})|Goal\b)"
)
_PROOF_TERM = re.compile(r"Proof(?![\w'])(.*)\.\Z", re.DOTALL)
_UNNAMED = "Unnamed_thm"
_TRIES_PER_NAME = 3


@dataclass(frozen=True)
class FoundAnswer:
    text: str
    restated: str | None = None
    """The student's statement, if it is not the teacher's."""
    with_overflow: str | None = None
    """The whole proof, if some of it was written outside its marks, as other editors allow."""

    @property
    def readings(self) -> tuple[str, ...]:
        return (self.text,) if self.with_overflow is None else (self.text, self.with_overflow)


def answers_in(text: str, sheet: Sheet) -> dict[str, str]:
    """By exercise name. Where its marks are gone, the proof under a statement of that name."""
    file = StudentFile(text)
    answers = {name: mark.answer for name, mark in file.marks.items()}
    for task in sheet.tasks:
        if task.name not in answers and (answer := file.answer(task)):
            answers[task.name] = answer.text
    return answers


class StudentFile:
    def __init__(self, text: str) -> None:
        self._text = text
        self.marks: dict[str, Marked] = {}
        """Of two answers to one exercise, the first that has something written in it."""
        for mark in marked_answers(text):
            kept = self.marks.get(mark.name)
            if kept is None or kept.answer.strip() in ("", "Admitted."):
                self.marks[mark.name] = mark

    def answer(self, task: Task) -> FoundAnswer | None:
        """None if the file does not have this exercise."""
        mark = self.marks.get(task.name)
        proof = self._proof_around(mark, task) if mark else self._proof_of(task)
        if proof is None:
            return FoundAnswer(mark.answer) if mark else None
        statement = self._text[proof.start : proof.statement_end]
        restated = None if self._states(proof, task) else " ".join(statement.split())
        if mark is None:
            return FoundAnswer(self._script(proof, task), restated)
        overflow = self._script(proof, task) if self._overflows(proof, mark) else None
        return FoundAnswer(mark.answer, restated, overflow)

    def _script(self, proof: Proof, task: Task) -> str:
        opening = self._text[proof.statement_end : proof.body_start]
        # `Proof with tactic.` gives a meaning to the `...` of the script.
        has_own = "with" in words(opening) and words(opening) != words(task.exercise.opening)
        start = proof.statement_end if has_own else proof.body_start
        script = self._text[start : proof.end].strip()
        # Coq does not take `Proof term.` after the teacher's `Proof.`
        term = (
            None
            if has_own or proof.has_steps
            else _PROOF_TERM.match(script, skip_blanks(script, 0))
        )
        return f"exact ({term[1].strip()}).\nQed." if term and proof.claims_proved else script

    def added_names(self, sheet: Sheet) -> frozenset[str]:
        """The lemmas, axioms, definitions and tactics that the worksheet does not have."""
        given = {line[1] for line in _DECLARING_LINE.finditer(sheet.code)}
        given |= {task.exercise.lemma for task in sheet.tasks}
        return frozenset(self._declaring_lines.keys() - given)

    @cached_property
    def _proofs(self) -> dict[str, list[Proof]]:
        found: dict[str, list[Proof]] = {}
        for proof in proofs(self._text):
            found.setdefault(proof.name, []).append(proof)
        return found

    @cached_property
    def _declaring_lines(self) -> dict[str, list[int]]:
        found: dict[str, list[int]] = {}
        for line in _DECLARING_LINE.finditer(self._text):
            found.setdefault(line[1] or _UNNAMED, []).append(line.start())
        return found

    @cached_property
    def _declarations(self) -> list[int]:
        return sorted(itertools.chain(*self._declaring_lines.values()))

    def _proof_around(self, mark: Marked, task: Task) -> Proof | None:
        named = self._proofs.get(task.exercise.lemma, [])
        return next((proof for proof in reversed(named) if proof.start < mark.start), None)

    def _overflows(self, proof: Proof, mark: Marked) -> bool:
        before = self._text[proof.body_start : mark.start]
        after = self._text[mark.end : proof.end]
        if not proof.claims_proved or " answer: " in before + after:
            return False
        return bool(without_comments(before).strip() or after)

    def _proof_of(self, task: Task) -> Proof | None:
        lemma = task.exercise.lemma
        named = self._proofs.get(lemma) or list(self._hidden_proofs(lemma))
        namesakes = [other for other in task.sheet.tasks if other.exercise.lemma == lemma]
        if len(namesakes) > 1:
            alike = [other for other in namesakes if _claim_of(other) == _claim_of(task)]
            stating = [proof for proof in named if self._states(proof, task)]
            if len(stating) >= len(alike):
                return stating[alike.index(task)]
            return named[namesakes.index(task)] if namesakes.index(task) < len(named) else None
        # Of several tries, the last one that looks finished.
        return max(
            reversed(named or self._renamed(task)),
            key=lambda proof: (self._states(proof, task), proof.claims_proved, proof.has_steps),
            default=None,
        )

    def _renamed(self, task: Task) -> list[Proof]:
        """The proofs of the same statement, under a name that the worksheet does not have."""
        taken = {other.exercise.lemma for other in task.sheet.tasks}
        return [
            proof
            for proof in self._by_claim.get(_claim_of(task), [])
            if proof.name not in taken and proof.name not in task.stated_names
        ]

    @cached_property
    def _by_claim(self) -> dict[tuple[str, ...], list[Proof]]:
        found: dict[tuple[str, ...], list[Proof]] = {}
        for proof in itertools.chain(*self._proofs.values()):
            claim = _claim(self._text[proof.start : proof.statement_end], proof.name)
            found.setdefault(claim, []).append(proof)
        return found

    def _hidden_proofs(self, lemma: str) -> Iterator[Proof]:
        """Those that an unclosed comment or a missing full stop in an earlier answer hides."""
        for start in self._declaring_lines.get(lemma, [])[:_TRIES_PER_NAME]:
            if self._is_commented_out(start):
                continue
            following = bisect.bisect_right(self._declarations, start)
            end = min(self._declarations[following : following + 1], default=None)
            proof = next(proofs(self._text[start:end]), None)
            if proof and proof.name == lemma:
                yield replace(
                    proof,
                    start=start + proof.start,
                    statement_end=start + proof.statement_end,
                    body_start=start + proof.body_start,
                    end=start + proof.end,
                )

    def _is_commented_out(self, position: int) -> bool:
        at = bisect.bisect_left(self._comments, (position, 0))
        return at > 0 and position < self._comments[at - 1][1]

    @cached_property
    def _comments(self) -> list[tuple[int, int]]:
        try:
            return list(comments(self._text))
        except Unclosed:
            return []  # No telling which comments were meant.

    def _states(self, proof: Proof, task: Task) -> bool:
        statement = self._text[proof.start : proof.statement_end]
        is_verbatim = statement == task.exercise.statement
        return is_verbatim or _claim(statement, proof.name) == _claim_of(task)


def _claim_of(task: Task) -> tuple[str, ...]:
    return _claim(task.exercise.statement, task.exercise.lemma)


def _claim(statement: str, name: str) -> tuple[str, ...]:
    """The words after the name: `Lemma` or `Theorem` makes no difference."""
    found = words(statement)
    return tuple(found[found.index(name) + 1 :] if name in found else found)
