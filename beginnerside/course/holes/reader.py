"""What the readers of each kind of hole share."""

import bisect
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from beginnerside.course.answer_marks import Marked
from beginnerside.course.worksheets import annotations
from beginnerside.course.worksheets.exercise import ADMITTED, Exercise
from beginnerside.course.worksheets.tags import Solution, Text, without
from beginnerside.source.comments import closed_comments, without_comments
from beginnerside.source.outline import Declaration, Proof, declaration
from beginnerside.source.tokens import tokens

BLANK_BODY = "(* := … *). Admitted."
BLANK_CASES = "(* | … *)\n."
BLANK_FIELDS = "(* … *)\n}."
BLANK_STATEMENT = f": True.\nProof.\n\n{ADMITTED}"
_Span = TypeVar("_Span", Text, Solution, Marked)


@dataclass(frozen=True)
class Hole:
    """A stretch of a worksheet that students do not get as it stands."""

    start: int
    end: int
    content: Exercise | Solution
    """A `Solution` here is a helper: it is left out, with no exercise in its place."""


def within(spans: Sequence[_Span], start: int, end: int) -> list[_Span]:
    first = bisect.bisect_left(spans, start, key=lambda span: span.start)
    return list(spans[first : bisect.bisect_left(spans, end, key=lambda span: span.start)])


class Reader:
    """Reads holes in one worksheet. Raises `WorksheetError`."""

    def __init__(self, text: str, name: str, texts: list[Text], solutions: list[Solution]) -> None:
        self._text, self._name, self._texts, self._solutions = text, name, texts, solutions

    def _proof(self, proof: Proof, given_end: int, end: int) -> Exercise:
        """With the steps that are given before `given_end`."""
        text = self._text
        statement = text[proof.start : proof.statement_end]
        opening = without_comments(text[proof.statement_end : proof.body_start]).strip()
        inside = within(self._texts, proof.body_start, given_end)
        given = without(text[proof.body_start : given_end], inside, proof.body_start)
        declared = None if statement.startswith("Lemma") else declaration(statement)
        listed = annotations.NEEDS.search(text, proof.statement_end, proof.body_start)
        return Exercise(
            proof.name,
            statement,
            opening or "Proof.",
            given.replace(annotations.TRANSPARENT, "").strip(),
            hints=tuple(within(self._texts, proof.statement_end, end)),
            needs=tuple(re.findall(r"[\w']+", listed[1])) if listed else (),
            transparent=annotations.TRANSPARENT in given
            or bool(declared and declared.sort == "value"),
        )

    def _as_announced(self, hole: Hole, exercise: Exercise, proof: Proof) -> Hole:
        """A proof becomes a statement to write if the comment above it says so."""
        text = self._text
        start = text.rfind("(*", 0, proof.start)
        announced = annotations.TO_STATE.match(text, max(start, 0), proof.start)
        declared = declaration(exercise.statement) if announced else None
        if not (announced and declared) or text[announced.end() : proof.start].strip():
            return hole
        head, claim = (
            exercise.statement[: declared.name_end],
            exercise.statement[declared.name_end :],
        )
        between = text[proof.statement_end : proof.body_start]
        found = (
            annotations.ALTERNATIVE.fullmatch(between, *span) for span in closed_comments(between)
        )
        alternatives = [f"{head} : {one[1].strip()}." for one in found if one]
        lead = "\n".join(filter(None, (claim, exercise.opening, exercise.given))) + "\n"
        solutions = tuple(
            replace(s, script=lead + s.script, script_start=max(0, s.script_start - len(lead)))
            for s in exercise.solutions
        )
        stated = replace(
            to_state(declared, head, BLANK_STATEMENT),
            hints=exercise.hints,
            needs=exercise.needs,
            solutions=solutions,
            targets=(exercise.statement, *alternatives),
        )
        return Hole(start, hole.end, stated)


def reading(name: str, starter: str = "") -> Exercise:
    return Exercise(name, "", "", kind="reading", starter=starter)


def definition(declared: Declaration, head: str, starter: str) -> Exercise:
    return Exercise(declared.name, head.rstrip(), "", kind="definition", starter=starter)


def to_state(declared: Declaration, head: str, starter: str) -> Exercise:
    return Exercise(declared.name, head.rstrip(), "", kind="statement", starter=starter)


def blank_cases(text: str, start: int, end: int) -> str:
    """What stands for a type's constructors, with the notation that this stretch gives it."""
    clause = next((token for token in tokens(text, start, end) if token.text == "where"), None)
    return f"(* | … *)\n{text[clause.start : end]}" if clause else BLANK_CASES
