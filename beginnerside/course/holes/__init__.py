"""Where a worksheet leaves work to the student, and what kind of exercise each place is."""

from collections.abc import Iterator

from beginnerside.course.answer_marks import Marked
from beginnerside.course.holes.answered import AnsweredReader
from beginnerside.course.holes.reader import Hole
from beginnerside.course.holes.solved import SolvedReader
from beginnerside.course.holes.unmarked import UnmarkedReader
from beginnerside.course.worksheets.exercise import Exercise
from beginnerside.course.worksheets.tags import Solution, Text
from beginnerside.source.outline import proofs
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import short_names


def find_holes(
    text: str, name: str, texts: list[Text], solutions: list[Solution], marks: list[Marked]
) -> list[Hole]:
    """In order. Raises `WorksheetError`.

    In `text` the marked answers are blanked, so that a student's mistake cannot spill out.
    """
    parts = text, name, texts, solutions
    solved = SolvedReader(*parts)
    holes = list(_holes(parts, solved, marks))
    # Showing a head that students need may show a name that they then need too.
    while solved.has_met_declarations:
        solved.last_mentions = _last_mentions(text, holes)
        before, holes = holes, list(_holes(parts, solved, marks))
        if len(holes) <= len(before):
            break
    return holes


def _last_mentions(text: str, holes: list[Hole]) -> dict[str, int]:
    shown, position = [], 0
    for hole in holes:
        shown.append((hole.start - 1, text[position : hole.start]))
        if isinstance(hole.content, Exercise):
            shown.append((hole.start, f"{hole.content.header} {hole.content.blank_answer}"))
        position = hole.end
    shown.append((len(text), text[position:]))
    return {name: place for place, piece in shown for name in short_names(piece)}


def _holes(
    parts: tuple[str, str, list[Text], list[Solution]], solved: SolvedReader, marks: list[Marked]
) -> Iterator[Hole]:
    """From one solution or marked answer to the next, with the unmarked holes in between."""
    text, _name, _texts, solutions = parts
    answered, unmarked = AnsweredReader(*parts), UnmarkedReader(*parts)
    gaps: list[Solution | Marked] = [*solutions, *marks]
    position = 0
    for gap in sorted(gaps, key=lambda gap: gap.start):
        if gap.start < position:
            continue
        before = text[: gap.start]
        earlier = list(proofs(before, position))
        proof = earlier.pop() if earlier and not earlier[-1].ending else None
        resumed = proof.start if proof else earlier[-1].end if earlier else position
        cut = next((one for one in sentences(before, resumed) if not one.complete), None)
        if isinstance(gap, Solution):
            found = solved.holes(gap, proof, cut)
        else:
            found = [] if cut else answered.holes(gap, proof)
        if found:
            yield from () if marks else unmarked.holes(position, found[0].start, earlier)
            yield from found
            position = found[-1].end
    if not marks:
        yield from unmarked.holes(position, len(text), list(proofs(text, position)))
