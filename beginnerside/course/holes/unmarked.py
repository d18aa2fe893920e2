"""The holes that no mark points at: `Admitted` proofs, missing bodies, missing constructors."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from beginnerside.course.holes.reader import (
    BLANK_BODY,
    Hole,
    Reader,
    definition,
    to_state,
    within,
)
from beginnerside.course.worksheets.exercise import ADMITTED, Exercise
from beginnerside.course.worksheets.solution_marks import OURS
from beginnerside.course.worksheets.stand_ins import USUAL, stand_in_name, stand_ins
from beginnerside.source.blocks import identifiers
from beginnerside.source.comments import closed_comments
from beginnerside.source.outline import Proof, declaration
from beginnerside.source.patterns import deferred
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import tokens, words

_INVITATION = deferred(
    r"fill|to ?do\b|your\b|insert|replace|complete|compl[eé]ter|complétez|rempl|\b(?:votre|vos)\b"
    r"|\bici\b|à (?:vous|faire)|\bhere\b|exerci[sc]e|\.\.\.|…|\?\?",
    re.I,
)


class UnmarkedReader(Reader):
    """Reads the holes between two solutions."""

    @cached_property
    def _is_tagged(self) -> bool:
        """With our marks, a plain `Admitted` is a fact that the teacher gives."""
        return any(one.mark and one.mark.family == OURS for one in self._solutions)

    @cached_property
    def _stand_ins(self) -> frozenset[str]:
        return stand_ins(self._text) | {USUAL}

    def holes(self, start: int, end: int, found: list[Proof]) -> Iterator[Hole]:
        holes = [hole for proof in found if (hole := self._unmarked_proof(proof))]
        if re.search(r"Inductive|Variant|Record", self._text[start:end]):
            holes += self._open_types(start, end)
        if any(name in self._text[start:end] for name in self._stand_ins):
            holes += self._stood_in_bodies(start, end)
        yield from sorted(holes, key=lambda hole: hole.start)

    def _unmarked_proof(self, proof: Proof) -> Hole | None:
        text = self._text
        is_hinted = any(h.level for h in within(self._texts, proof.statement_end, proof.end))
        if proof.ending != "Admitted":
            exercise = self._proof(proof, 0, proof.end) if is_hinted else None
            return (
                Hole(proof.start, proof.end, exercise) if exercise and not self._is_tagged else None
            )
        if stand_in_name(text[proof.start : proof.statement_end]):
            return None
        admitted = text.rindex("Admitted", proof.body_start, proof.end)
        exercise = self._proof(proof, admitted, proof.end)
        if opened := self._open_head(proof, exercise):
            return Hole(proof.start, proof.end, opened)
        hole = self._as_announced(Hole(proof.start, proof.end, exercise), exercise, proof)
        return None if self._is_tagged and hole.start == proof.start else hole

    def _open_head(self, proof: Proof, exercise: Exercise) -> Exercise | None:
        """The definition with no body, or the statement to replace, that this proof admits."""
        statement = exercise.statement
        declared = declaration(statement)
        found = list(tokens(statement))
        if declared is None or proof.has_steps or len(found) < 3:
            return None
        head, tail = statement[: found[-2].end], statement[found[-2].end : -1].strip()
        colon = next((token for token in reversed(found[-3:]) if token.text == ":"), None)
        claim = statement[colon.end : -1] if colon else ""
        is_dummy = declared.sort != "value" and words(claim) in ([], ["False"], ["True"])
        if colon and is_dummy and (claim.lstrip().startswith("(*") or _INVITATION.search(claim)):
            claim = claim.strip() if words(claim) else f"{claim.strip()} True"
            binders = statement[declared.name_end : colon.start].strip()
            starter = f"{binders} : {claim}.\n{exercise.opening}\n\n{ADMITTED}".lstrip()
            stated = to_state(declared, statement[: declared.name_end], starter)
            return replace(stated, hints=exercise.hints)
        is_bare = proof.body_start == proof.statement_end
        if not is_bare or not (declared.sort == "value" or ":=" in tail):
            return None
        invitation = tail or exercise.given
        if self._is_tagged and not (invitation or exercise.hints):
            return None
        starter = f"{invitation}. {ADMITTED}" if invitation else BLANK_BODY
        return replace(definition(declared, head, starter), hints=exercise.hints)

    def _stood_in_bodies(self, start: int, end: int) -> Iterator[Hole]:
        """Definitions that have a stand-in for their body, or for a part of it."""
        for sentence in sentences(self._text[:end], start):
            code = self._text[sentence.start : sentence.end]
            declared = declaration(code) if code[0] in "DF#" and sentence.complete else None
            if not (declared and declared.sort == "value" and declared.body):
                continue
            head, body = code[: declared.body], code[declared.body :]
            if identifiers(body) & self._stand_ins - identifiers(head):
                yield Hole(sentence.start, sentence.end, definition(declared, head, body))

    def _open_types(self, start: int, end: int) -> Iterator[Hole]:
        """Types in which a comment stands where constructors or fields are to come."""
        for sentence in sentences(self._text[:end], start):
            code = self._text[sentence.start : sentence.end]
            declared = declaration(code) if "(*" in code and code[0] in "IVR#" else None
            if not (declared and declared.sort == "type" and declared.body and sentence.complete):
                continue
            for left, right in closed_comments(code):
                is_last = words(code[right:])[:1] in (["."], ["where"], ["}"])
                is_alone = not code[:left].rpartition("\n")[2].strip() or left < declared.body + 6
                if (
                    left > declared.body
                    and is_last
                    and is_alone
                    and _INVITATION.search(code, left, right)
                ):
                    exercise = definition(declared, code[:left], code[left:])
                    yield Hole(sentence.start, sentence.end, exercise)
                    break
