"""What a worksheet hands out although its author probably did not mean it to."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from beginnerside.course.loading import path_of, read_sheet
from beginnerside.course.model import Sheet
from beginnerside.course.worksheets.exercise import MADE_UP, Code, exercises
from beginnerside.course.worksheets.solution_marks import announces_answer
from beginnerside.course.worksheets.stand_ins import stand_in_name
from beginnerside.course.worksheets.tags import LANGUAGES, has_hints
from beginnerside.i18n import _, first_few
from beginnerside.source.comments import closed_comments, without_comments
from beginnerside.source.outline import proofs

_TAG = re.compile(r"\(\*([a-z]{2,3})([123]?)(?::none|:algebra)?(?=\s|\*\)$)")
_NEAR_TAG = re.compile(r"\(\*\s*([a-z]{2,3})(\d|[:.]|(?=\s))", re.IGNORECASE)
_TO_FILL = re.compile(r"\(\*\s*(?:fill in|to ?do\b|[àa] compl[eé]ter)", re.IGNORECASE)
_CAPITALS = re.compile(r"\(\*\s*([A-Z_]{3,})\s*\*\)")
_MOST_NAMED = 4


class Oversight(NamedTuple):
    """A warning about one place in a worksheet."""

    code: str
    """The piece of the worksheet in which it is, at `position`."""
    position: int
    message: str
    exercise: str | None = None

    def line_in(self, text: str) -> int:
        """`text` is the whole worksheet."""
        start = text.find(self.code)
        # The tagged comments of an exercise have been cut out of its code.
        own_line = self.code[self.position :].partition("\n")[0]
        position = start + self.position if start >= 0 else max(0, text.find(own_line))
        return text.count("\n", 0, position) + 1


def oversights(sheet: Sheet) -> Iterator[Oversight]:
    languages = {*LANGUAGES, *sheet.course.settings.languages}
    has_solutions = any(task.exercise.solutions for task in sheet.tasks)
    for item in sheet.items:
        if isinstance(item, Code):
            yield from _unmarked_solutions(item.text)
            yield from _labelled_solutions(item.text)
            yield from _aborted_holes(item.text)
            yield from _unmarked_holes(item) if has_solutions else ()
            yield from _misread_tags(item.text, languages, None)
    for task in sheet.tasks:
        yield from _misread_tags(task.exercise.given, languages, task.name)
    yield from _borrowed_definitions(sheet)


def _borrowed_definitions(sheet: Sheet) -> Iterator[Oversight]:
    if borrowing := [task for task in sheet.tasks if task.borrowed_definitions]:
        message = _(
            "Students write {definitions} in another worksheet, and their own body does not reach "
            "this one. A proof that unfolds it will fail in: {exercises}."
        )
        definitions = sorted({name for task in borrowing for name in task.borrowed_definitions})
        message = message.format(
            definitions=first_few(definitions, _MOST_NAMED),
            exercises=first_few([task.name for task in borrowing], _MOST_NAMED),
        )
        yield Oversight(borrowing[0].exercise.statement, 0, message)


def _aborted_holes(code: str) -> Iterator[Oversight]:
    for proof in proofs(code) if "Abort" in code else ():
        if proof.ending == "Abort" and _TO_FILL.search(code, proof.start, proof.end):
            message = _("“{name}” ends in Abort, so it is not an exercise. End it with Admitted.")
            yield Oversight(code, proof.start, message.format(name=proof.name), proof.name)


def _labelled_solutions(code: str) -> Iterator[Oversight]:
    """Finished proofs under a comment that is too ordinary to refuse the export for."""
    labels = [span for span in closed_comments(code) if _is_label(code, *span)]
    for proof in proofs(code) if labels else ():
        for start, end in labels if proof.claims_proved else ():
            if start < proof.end and not without_comments(code[end : proof.start]).strip():
                message = _(
                    "Students get the proof of “{name}”: {comment} does not mark a solution."
                )
                message = message.format(name=proof.name, comment=code[start:end])
                yield Oversight(code, start, message, proof.name)
                break
        labels = [span for span in labels if span[0] >= proof.end]


def _is_label(code: str, start: int, end: int) -> bool:
    word = _CAPITALS.fullmatch(code, start, end)
    is_closed = word and re.search(rf"\(\*\s*/\s*{word[1]}\s*\*\)", code[end:])
    return bool(is_closed) or announces_answer(code[start:end])


def _unmarked_holes(code: Code) -> Iterator[Oversight]:
    for proof in proofs(code.text) if "Admitted" in code.text and code.start != MADE_UP else ():
        if proof.ending == "Admitted" and not stand_in_name(
            code.text[proof.start : proof.statement_end]
        ):
            message = _(
                "“{name}” ends in Admitted but is not an exercise, so students get it as a fact. "
                "In a file that marks solutions, an exercise needs a marked solution."
            )
            yield Oversight(code.text, proof.start, message.format(name=proof.name), proof.name)


class Unset(NamedTuple):
    """The exercises of a file that its course does not set, from the line of the first."""

    line: int
    message: str


def unset_exercises(sheet: Sheet) -> Unset | None:
    """An exercise that is written after the list was made would be left out in silence."""
    if (chosen := sheet.settings.exercises) is None:
        return None
    known = {*chosen, *sheet.settings.left_out}
    file = path_of(sheet.course.folder, sheet.settings.file)
    written = exercises(read_sheet(file, sheet.course.settings.languages))
    if not (left := [exercise for exercise in written if exercise.name not in known]):
        return None
    message = _("Not in the course's list of exercises, so students do not get: {names}.")
    return Unset(left[0].line, message.format(names=", ".join(one.name for one in left)))


def _unmarked_solutions(code: str) -> Iterator[Oversight]:
    for proof in proofs(code) if has_hints(code) else ():
        if proof.claims_proved and has_hints(code[proof.start : proof.end]):
            message = _("This has hints but no marked solution, so students get its proof.")
            yield Oversight(code, proof.start, message, proof.name)


def _misread_tags(code: str, languages: set[str], exercise: str | None) -> Iterator[Oversight]:
    """Such a comment is kept whatever the languages and hints that the teacher chose."""
    for start, end in closed_comments(code):
        tag, near = _TAG.match(code, start, end), _NEAR_TAG.match(code, start, end)
        if tag and tag[2] and tag[1] not in languages and exercise:
            message = _("“{code}” is not a language of the course, so all students get this hint.")
            yield Oversight(code, start, message.format(code=tag[1]), exercise)
        # "En" also starts many a French sentence.
        elif near and not tag and near[1].lower() in (languages if near[2] else {"fr"}):
            message = _("All students get this comment. If it is meant as a tag, write {tag}")
            level = near[2] if near[2].isdigit() else ""
            meant = f"(*{near[1].lower()}{level} … *)"
            yield Oversight(code, start, message.format(tag=meant), exercise)
