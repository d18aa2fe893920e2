"""A worksheet as it is read: prose and code in turn, and each exercise's lesson and question."""

import functools
import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from beginnerside.course.lessons.coqdoc import is_prose, to_markup
from beginnerside.course.model import Sheet, Task
from beginnerside.course.worksheets.exercise import Code, Exercise, Item
from beginnerside.course.worksheets.exercise_headings import read_heading
from beginnerside.course.worksheets.readings import MANUAL_GRADE
from beginnerside.course.worksheets.tags import Text
from beginnerside.source.comments import closed_comments, without_comments
from beginnerside.source.outline import proofs
from beginnerside.source.patterns import deferred
from beginnerside.source.sentences import sentences

Block = tuple[Text, ...] | Code
"""Texts that follow each other, to be chosen from by language; or code. Coqdoc has no language."""

_SWITCH = deferred(r"\(\*\s*(begin|end)\s+(hide|show|details)\b.*\*\)", re.DOTALL)
_RULE = deferred(r"\(\*[\s#=*+_~-]*\*\)|\(\* \d{4}-\d\d-\d\d \d\d:\d\d \*\)")
_ONLY_ENDS = deferred(r"(?:\s*End\s+[\w']+\s*\.)*\s*")


@dataclass(frozen=True)
class Lesson:
    """What a student reads for one exercise."""

    lead_in: tuple[Block, ...]
    question: tuple[Block, ...]
    closing: tuple[Block, ...]
    """What follows the last exercise of a worksheet."""


def readable(items: Sequence[Item], *, runnable: bool = False) -> list[Block | Exercise]:
    """With `runnable`, all the code is kept, and no proof is cut in two."""
    parts: list[Item] = []
    reader = _CodeReader(runnable)
    for item in items:
        parts += reader.read(item) if isinstance(item, Code) else [item]
    found: list[Block | Exercise] = []
    for _tagged, run in itertools.groupby(
        parts, lambda p: isinstance(p, Text) and bool(p.language)
    ):
        alike = list(run)
        if tagged := tuple(part for part in alike if isinstance(part, Text) and part.language):
            found.append(tagged)
        else:
            found += [(part,) if isinstance(part, Text) else part for part in alike]
    return found


class _CodeReader:
    """Cuts code at its coqdoc comments. A hidden part may go on from one piece to the next."""

    def __init__(self, runnable: bool) -> None:
        self._runnable = runnable
        self._is_hiding = False

    def read(self, code: Code) -> Iterator[Text | Code]:
        text, position = code.text, 0
        for start, end in self._breaks(text):
            yield from self._shown(code, position, start)
            comment, position = text[start:end], end
            if (switch := _SWITCH.fullmatch(comment)) and switch[2] == "hide":
                self._is_hiding = switch[1] == "begin"
            elif is_prose(comment) or read_heading(comment):
                column = start - text.rfind("\n", 0, start) - 1
                if not self._is_hiding and (markup := to_markup(comment, column)):
                    yield Text("", 0, markup, code.start + start, code.start + end)
        yield from self._shown(code, position, len(text))

    def _breaks(self, text: str) -> list[tuple[int, int]]:
        found = [
            (start, end)
            for start, end in closed_comments(text)
            if is_prose(comment := text[start:end])
            or _SWITCH.fullmatch(comment)
            or _RULE.fullmatch(comment)
            or read_heading(comment)
        ]
        whole = [(one.start, one.end) for one in sentences(text)] if found else []
        whole += [(one.start, one.end) for one in proofs(text)] if found and self._runnable else []
        return [span for span in found if not any(a < span[0] < b for a, b in whole)]

    def _shown(self, code: Code, start: int, end: int) -> Iterator[Code]:
        piece = code.text[start:end]
        if not self._runnable:
            piece = "" if self._is_hiding else MANUAL_GRADE.sub("", piece)
        if piece.strip():
            yield Code(re.sub(r"\A\s*\n", "", piece).rstrip(), code.start + start)


def blocks_of(sheet: Sheet) -> tuple[Block, ...]:
    """All that there is to read in a worksheet, beside its exercises."""
    return tuple(itertools.chain(*_stretches(sheet)))


@functools.lru_cache(maxsize=8)
def _stretches(sheet: Sheet) -> list[list[Block]]:
    """What comes before each exercise, then what comes after the last."""
    found: list[list[Block]] = [[]]
    for part in readable(sheet.items):
        if isinstance(part, Exercise):
            found.append([])
        else:
            found[-1].append(part)
    return found


def lesson_of(task: Task) -> Lesson:
    """A worksheet with no exercise is read before the next exercise, or else after the last."""
    sheet = task.sheet
    lead_in, question = _split(task)
    before = _plain_sheets(sheet, -1) if task.index == 0 else []
    closing: list[Block] = []
    if task is sheet.tasks[-1]:
        closing = [block for block in _stretches(sheet)[-1] if not _only_closes(block)]
        closing += _plain_sheets(sheet, 1) if task is sheet.course.tasks[-1] else []
    return Lesson((*before, *lead_in), tuple(question), tuple(closing))


def _plain_sheets(sheet: Sheet, step: int) -> list[Block]:
    """The blocks of the worksheets with no exercise that touch this one, on one side."""
    sheets = sheet.course.sheets
    at = sheets.index(sheet) if sheet in sheets else 0
    side = sheets[at + 1 :] if step > 0 else sheets[:at][::-1]
    plain = list(itertools.takewhile(lambda other: not other.tasks, side))[::step]
    return [block for other in plain for block in blocks_of(other)]


def _split(task: Task) -> tuple[list[Block], list[Block]]:
    exercise, own = task.exercise, _stretches(task.sheet)[task.index]
    if exercise.prose:
        return own, [exercise.prose]
    starts = [at for at, block in enumerate(own) if _starts_exercise(block)]
    if exercise.heading and starts:
        return own[: starts[-1]], own[starts[-1] :]
    earlier = task.sheet.tasks[task.index - 1] if task.index else None
    if exercise.heading and earlier and earlier.exercise.heading is exercise.heading:
        # Under one heading, the question stands until the teacher asks another.
        lead_in, question = _split(earlier)
        is_new = any(isinstance(block, tuple) for block in own)
        return (lead_in + question, own) if is_new else (lead_in, question + own)
    last = own[-1] if own else None
    if isinstance(last, tuple) and not last[0].language and not re.match(r"\*\*? ", last[0].text):
        return own[:-1], own[-1:]
    return own, []


def _starts_exercise(block: Block) -> bool:
    if isinstance(block, Code) or block[0].language:
        return False
    return read_heading(f"(** {block[0].text} *)") is not None


def _only_closes(block: Block) -> bool:
    return isinstance(block, Code) and bool(_ONLY_ENDS.fullmatch(without_comments(block.text)))
