"""The places where another course asks for free text, which the teacher marks by hand."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from beginnerside.course.holes.reader import reading
from beginnerside.course.worksheets.exercise import Code, Exercise, Item, exercises
from beginnerside.course.worksheets.exercise_headings import closes_exercise, heading_changes
from beginnerside.course.worksheets.tags import Text
from beginnerside.source.comments import closed_comments
from beginnerside.source.outline import proofs
from beginnerside.source.patterns import deferred
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import IDENTIFIER

PLACEHOLDER = deferred(
    r"\(\*+\s*(?:fill\s+in\s+here|(?:write\s+)?your\s+(?:answer|proof|code|solution)\s+(?:goes\s+)?here"
    r"|[àa]\s+compl[ée]ter|remplir\s+ici|(?:votre\s+)?r[ée]ponse\s+ici)[\s.!:]*(?:\[\]\s*)?\*\)",
    re.I,
)
MANUAL_GRADE = deferred(
    rf"(?m)^(?:\(\* Do not modify[^\n]*\*\)\n)?Definition manual_grade_for_({IDENTIFIER})[^\n]*"
)
_UNNAMED = "answer"
_CLOSING = "(** [] *)"


def with_readings(items: Sequence[Item], text: str) -> list[Item]:
    """With an exercise for each placeholder that stands alone, and each bare manual grade."""
    if not any(
        "(*" in item.text or "manual_grade" in item.text for item in items if isinstance(item, Code)
    ):
        return list(items)
    found: list[Item] = []
    for item in items:
        found += _split_at_placeholders(item, text) if isinstance(item, Code) else [item]
    return list(_with_manual_grades(found, text))


def _split_at_placeholders(code: Code, text: str) -> Iterator[Item]:
    spans = [span for span in closed_comments(code.text) if PLACEHOLDER.fullmatch(code.text, *span)]
    taken = [(one.start, one.end) for one in sentences(code.text)] if spans else []
    taken += [(one.start, one.end) for one in proofs(code.text)] if spans else []
    position = 0
    for start, end in spans:
        at = code.start + start
        # Next to an `Admitted` or its statement, it only points at that hole.
        points = re.search(r"Admitted\.[ \t]*\n?[ \t]*\Z", text[max(0, at - 40) : at]) or (
            end == len(code.text) and re.match(r"[ \t]*\n?[ \t]*[A-Z]", text[at + end - start :])
        )
        if points or any(first < start < last for first, last in taken):
            continue
        yield from _piece(code, position, start)
        yield _reading_at(text, at)
        if closes_exercise(code.text[start:end]):
            yield Code(_CLOSING, at)
        position = end
    yield from _piece(code, position, len(code.text))


def _with_manual_grades(items: Sequence[Item], text: str) -> Iterator[Item]:
    is_answered = False
    for item in items:
        if not isinstance(item, Code):
            is_answered |= isinstance(item, Exercise)
            yield item
            continue
        changes = [position for position, _heading in heading_changes(item.text)]
        position = 0
        for grade in MANUAL_GRADE.finditer(item.text):
            if not is_answered or any(position <= at < grade.start() for at in changes):
                yield from _piece(item, position, grade.start())
                yield _reading_at(text, item.start + grade.start())
                position, is_answered = grade.start(), True
        is_answered &= not any(at >= position for at in changes)
        yield from _piece(item, position, len(item.text))


def _reading_at(text: str, position: int) -> Exercise:
    return replace(reading(""), line=text.count("\n", 0, position) + 1)


def _piece(code: Code, start: int, end: int) -> Iterator[Code]:
    piece = re.sub(r"\A\s*\n", "", code.text[start:end])
    if piece.strip():
        yield Code(piece.rstrip(), code.start + end - len(piece))


def named_for_marking(items: Sequence[Item]) -> list[Item]:
    """Give each manual grade to its exercise, and each free text a name that no lemma has."""
    found = list(items)
    places: list[int] = []
    for at, item in enumerate(items):
        if isinstance(item, Exercise):
            places.append(at)
        elif isinstance(item, Code) and places and "manual_grade_for_" in item.text:
            for grade in MANUAL_GRADE.finditer(item.text):
                place, exercise = _graded([(p, e) for p in places for e in exercises([found[p]])])
                found[place] = replace(exercise, marked_as=grade[1])
    taken = {exercise.name for exercise in exercises(found)}
    for at, item in enumerate(found):
        if isinstance(item, Exercise) and not item.name:
            wanted = name = item.marked_as or (item.heading and item.heading.name) or _UNNAMED
            count = 1
            while name in taken:
                count += 1
                name = f"{wanted}_{count}"
            taken.add(name)
            found[at] = replace(item, name=name)
    return found


def _graded(earlier: list[tuple[int, Exercise]]) -> tuple[int, Exercise]:
    """Under the last heading, the last exercise that Coq alone cannot judge."""
    heading = earlier[-1][1].heading
    unjudged = (
        (place, exercise)
        for place, exercise in reversed(earlier)
        if heading and exercise.heading is heading and exercise.kind != "proof"
    )
    return next(unjudged, earlier[-1])


def with_surroundings(items: Sequence[Item]) -> list[Item]:
    """Each free text with what stands around it, to find it in a file that has no marks."""

    def nearest(neighbours: Sequence[Item], end: int) -> str:
        return next((units[end] for item in neighbours if (units := _units(item))), "")

    return [
        replace(item, between=(nearest(items[:at][::-1], -1), nearest(items[at + 1 :], 0)))
        if isinstance(item, Exercise) and item.kind == "reading"
        else item
        for at, item in enumerate(items)
    ]


def _units(item: Item) -> list[str]:
    if isinstance(item, Text):
        return [item.comment()]
    if isinstance(item, Exercise):
        return [item.statement] if item.statement else []
    found, position = [], 0
    for start, end in sorted(
        [*closed_comments(item.text), *(one[:2] for one in sentences(item.text))]
    ):
        if start >= position and item.text[start:end] != _CLOSING:
            found.append(item.text[start:end])
            position = end
    return found
