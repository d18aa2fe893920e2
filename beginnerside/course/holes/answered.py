"""The exercises of a student edition, each with its answer between two marks."""

from dataclasses import replace

from beginnerside.course.answer_marks import Marked
from beginnerside.course.holes.reader import (
    BLANK_BODY,
    BLANK_STATEMENT,
    Hole,
    Reader,
    blank_cases,
    definition,
    reading,
    to_state,
    within,
)
from beginnerside.course.holes.unmarked import UnmarkedReader
from beginnerside.course.worksheets import annotations
from beginnerside.course.worksheets.exercise import ADMITTED, Exercise
from beginnerside.source.comments import without_comments
from beginnerside.source.outline import Declaration, Proof, declaration, proofs
from beginnerside.source.sentences import sentences


class AnsweredReader(Reader):
    """Reads what a marked answer is the answer to."""

    def holes(self, mark: Marked, proof: Proof | None) -> list[Hole]:
        """`proof` is open where the mark starts."""
        if proof is None:
            return self._announced(mark)
        exercise = self._proof(proof, mark.start, mark.start)
        # Once the student has finished, what the teacher gave can no longer be told apart.
        steps, admitted, _after = mark.answer.rpartition(ADMITTED)
        given = f"{exercise.given}\n{steps if admitted else ''}".strip()
        return [Hole(proof.start, mark.end, replace(exercise, given=given))]

    def _announced(self, mark: Marked) -> list[Hole]:
        """An answer that is whole declarations, or free text, has its kind written above it."""
        text = self._text
        start, kind = max((text.rfind(s, 0, mark.start), k) for k, s in annotations.KINDS.items())
        if start < 0 or without_comments(text[start : mark.start]).strip():
            return []
        name = mark.name.partition("#")[0]
        if kind == "reading":
            exercise = reading(name)
        else:
            exercise = _declared(name, mark.answer, is_statement=kind == "statement")
        seal = annotations.SEALED.search(text, start, mark.start)
        exercise = replace(
            exercise,
            hints=tuple(within(self._texts, start, mark.start)),
            targets=annotations.unsealed(seal[1]) if seal else (),
        )
        return [Hole(start, mark.end, exercise)]


def _declared(name: str, answer: str, *, is_statement: bool) -> Exercise:
    """The head is the teacher's as long as the answer is blank, as it is in a pack."""
    for hole in UnmarkedReader(answer, name, [], []).holes(0, len(answer), list(proofs(answer))):
        blank = hole.content
        if isinstance(blank, Exercise) and blank.name == name and blank.kind != "proof":
            return blank
    for start, end, _complete in sentences(answer):
        code = answer[start:end]
        if (declared := declaration(code)) and declared.name == name:
            if is_statement:
                return to_state(declared, code[: declared.name_end], BLANK_STATEMENT)
            if declared.sort != "type":
                return definition(declared, code[: declared.body or -1], BLANK_BODY)
            head = code[: (declared.body or len(code)) + 2]
            return definition(declared, head, blank_cases(code, 0, len(code)))
    lost = Declaration(name, "", 0, None)
    if is_statement:
        return to_state(lost, f"Lemma {name}", BLANK_STATEMENT)
    return definition(lost, f"Definition {name}", BLANK_BODY)
