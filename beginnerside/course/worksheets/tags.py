"""The tagged comments of a worksheet: prose, hints, and the marks around solutions."""

import re
import textwrap
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from beginnerside.course.answer_marks import marked_answers
from beginnerside.course.worksheets import solution_marks
from beginnerside.course.worksheets.solution_marks import Mark, read_mark
from beginnerside.errors import UserError
from beginnerside.i18n import N_, _
from beginnerside.source.comments import Unclosed, comments
from beginnerside.source.positions import line_and_column
from beginnerside.source.splicing import spliced

LANGUAGES = ("fr", "en")
LEVELS = (3, 2, 1)
"""From the vaguest hint to the most detailed. A hint with no level has level 0."""
HINT_NAMES = {3: N_("A nudge"), 2: N_("An outline"), 1: N_("The details"), 0: N_("A hint")}

_TEXT = re.compile(r"\(\*([a-z]{2,3})(\d*)(?::(none|algebra))?(?=\s|\*\)$)")
_NEXT_LINE = re.compile(r"[ \t]*\n[ \t]*")
_INDENTED = re.compile(r"\(\*(?:  |\t| \t)")


class WorksheetError(UserError):
    """A malformed worksheet."""

    def __init__(self, name: str, text: str, position: int, cause: str) -> None:
        self.line, self.column = line_and_column(text, position)
        self.position = position
        self.cause = cause
        super().__init__(
            _("{name}, line {line}: {cause}").format(name=name, line=self.line, cause=cause)
        )


@dataclass(frozen=True)
class Text:
    """Prose or a hint, in coqdoc markup."""

    language: str
    level: int
    text: str
    start: int = 0
    end: int = 0
    automation: str = ""
    """`algebra` for a hint that needs `calc`, `none` for one that is shown only without it."""

    def comment(self) -> str:
        only = f":{self.automation}" if self.automation else ""
        return f"(*{self.language}{self.level or ''}{only} {self.text} *)"


@dataclass(frozen=True)
class Solution:
    """What a teacher wrote between two marks. `start` and `end` take in the marks."""

    script: str
    """Of a proof, with its `Qed.` or `Defined.`"""
    script_start: int = 0
    start: int = 0
    end: int = 0
    other: bool = False
    mark: Mark | None = None
    """The one that ends it."""


def read_tags(
    text: str, name: str, languages: Collection[str] = LANGUAGES, *, ours_only: bool = False
) -> tuple[list[Text], list[Solution]]:
    """The texts outside solutions, and the solutions. Raises `WorksheetError`."""
    texts: list[Text] = []
    solutions: list[Solution] = []
    found = [(*span, read_mark(text, *span)) for span in _closed_comments(text, name)]
    opened: tuple[int, int, Mark] | None = None
    for at, (start, end, mark) in enumerate(found):
        tag = _TEXT.match(text, start, end)
        if mark and opened and mark.family == opened[2].family:
            if mark.begins or mark.other != opened[2].other:
                break
            script = text[opened[1] : start]
            solutions.append(Solution(script, opened[1], opened[0], end, mark.other, mark))
            opened = None
        elif mark and (opened or (ours_only and mark.family != solution_marks.OURS)):
            continue
        elif mark and mark.must_pair and not mark.begins:
            raise WorksheetError(name, text, start, _("this ends a solution that never began."))
        elif mark and mark.begins and (mark.must_pair or _is_closed(mark, found[at + 1 :])):
            opened = start, end, mark
        elif mark and text[start:end].replace(" ", "") == solution_marks.PREFIX.replace(" ", ""):
            solutions.append(Solution("", end, start, end, mark=mark))
        elif tag and tag[1] in languages:
            if tag[2] not in ("", "1", "2", "3"):
                raise WorksheetError(name, text, start, _("a hint's level is 1, 2 or 3."))
            if not opened:
                body = _dedent(text[tag.end() : end - 2])
                texts.append(Text(tag[1], int(tag[2] or 0), body, start, end, tag[3] or ""))
        elif solution_marks.is_misspelt(text[start:end]):
            cause = _("this looks like a misspelt {mark}.")
            raise WorksheetError(name, text, start, cause.format(mark=solution_marks.OUR_MARKS))
        elif not opened and texts and _continues(texts[-1], text, start):
            more = text[start + 2 : end - 2].strip()
            texts[-1] = replace(texts[-1], text=f"{texts[-1].text}\n{more}", end=end)
    if opened:
        raise WorksheetError(name, text, opened[0], _("this solution is never closed."))
    return texts, solutions


def _is_closed(mark: Mark, later: list[tuple[int, int, Mark | None]]) -> bool:
    alike = (other for _start, _end, other in later if other and other.family == mark.family)
    return not next(alike, mark).begins


def _closed_comments(text: str, name: str) -> Iterator[tuple[int, int]]:
    try:
        yield from comments(text)
    except Unclosed as unclosed:
        cause = _("a comment or a double quote opens here and is never closed.")
        raise WorksheetError(name, text, unclosed.start, cause) from None


def _continues(previous: Text, text: str, start: int) -> bool:
    return bool(_INDENTED.match(text, start) and _NEXT_LINE.fullmatch(text, previous.end, start))


def _dedent(body: str) -> str:
    first, _newline, others = body.strip().partition("\n")
    return f"{first}\n{textwrap.dedent(others)}".rstrip()


def has_solution_marks(text: str) -> bool:
    """Whether anything in the text reads as the mark of a solution, even inside a comment."""
    if solution_marks.find_our_mark(text) is not None:
        return True
    # In a student's copy, other courses' marks are the student's own comments.
    return solution_marks.find_foreign_mark(text) is not None and not marked_answers(text)


def has_hints(text: str) -> bool:
    return re.search(r"\(\*(?:fr|en)[123][\s:]", text) is not None


def without(text: str, spans: Collection[Text | Solution], offset: int = 0) -> str:
    """The text, which starts at `offset` in its file, less these spans and the lines they fill."""
    joined = spliced(text, ((span.start - offset, span.end - offset, "\0") for span in spans))
    return re.sub(r"(?m)^[ \t]*\0[ \t\0]*\n", "", joined).replace("\0", " ")
