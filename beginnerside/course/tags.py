"""The tagged comments of a worksheet: prose, hints, and the marks around solutions."""

import re
import textwrap
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from beginnerside.errors import UserError
from beginnerside.i18n import N_, _
from beginnerside.source.comments import Unclosed, comments
from beginnerside.source.positions import line_and_column
from beginnerside.source.splicing import spliced

LANGUAGES = ("fr", "en")
LEVELS = (3, 2, 1)
"""From the vaguest hint to the most detailed. A hint with no level has level 0."""
HINT_NAMES = {3: N_("A nudge"), 2: N_("An outline"), 1: N_("The details"), 0: N_("A hint")}

_TEXT = re.compile(r"\(\*([a-z]{2,3})(\d*)(?=\s|\*\)$)")
_MARK = re.compile(
    r"\(\*+\s*(begin|end)\s*(other)?\s*solution\s*for\s*the\s*teacher[\s.]*\*+\)", re.I
)
# Reading a misspelt mark as an ordinary comment would hand the solution out.
_NEAR_MARK = re.compile(
    r"\(\*+\W*(?:(?:begin|end|start|début|fin)\w*(?:\W+\w+){0,3}\W+sol\w*t\w*(?:\W+\w+){0,4}"
    r"|(?:\w+\W+){1,4}for\W+(?:\w+\W+)?teachers?)\W*\*\)",
    re.I,
)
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

    def comment(self) -> str:
        return f"(*{self.language}{self.level or ''} {self.text} *)"


@dataclass(frozen=True)
class Solution:
    script: str
    """With its `Qed.` or `Defined.`"""
    script_start: int = 0
    start: int = 0
    end: int = 0
    other: bool = False


def read_tags(
    text: str, name: str, languages: Collection[str] = LANGUAGES
) -> tuple[list[Text], list[Solution]]:
    """The texts outside solutions, and the solutions. Raises `WorksheetError`."""
    texts: list[Text] = []
    solutions: list[Solution] = []
    opened: re.Match[str] | None = None
    for start, end in _closed_comments(text, name):
        tag = _TEXT.match(text, start, end)
        if mark := _MARK.fullmatch(text, start, end):
            begins = mark[1].lower() == "begin"
            if opened and (begins or bool(mark[2]) != bool(opened[2])):
                break
            if opened:
                script = text[opened.end() : start]
                solutions.append(Solution(script, opened.end(), opened.start(), end, bool(mark[2])))
            elif not begins:
                raise WorksheetError(name, text, start, _("this ends a solution that never began."))
            opened = mark if begins else None
        elif tag and tag[1] in languages:
            if tag[2] not in ("", "1", "2", "3"):
                raise WorksheetError(name, text, start, _("a hint's level is 1, 2 or 3."))
            if not opened:
                body = _dedent(text[tag.end() : end - 2])
                texts.append(Text(tag[1], int(tag[2] or 0), body, start, end))
        elif end - start < 80 and _NEAR_MARK.fullmatch(text, start, end):
            cause = _("this looks like a misspelt {mark}.")
            mark_text = (
                "(* Begin solution for the teacher. *) / (* End solution for the teacher. *)"
            )
            raise WorksheetError(name, text, start, cause.format(mark=mark_text))
        elif not opened and texts and _continues(texts[-1], text, start):
            more = text[start + 2 : end - 2].strip()
            texts[-1] = replace(texts[-1], text=f"{texts[-1].text}\n{more}", end=end)
    if opened:
        raise WorksheetError(name, text, opened.start(), _("this solution is never closed."))
    return texts, solutions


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
    return _MARK.search(text) is not None


def has_hints(text: str) -> bool:
    return re.search(r"\(\*(?:fr|en)[123]\s", text) is not None


def without(text: str, spans: Collection[Text | Solution], offset: int = 0) -> str:
    """The text, which starts at `offset` in its file, less these spans and the lines they fill."""
    joined = spliced(text, ((span.start - offset, span.end - offset, "\0") for span in spans))
    return re.sub(r"(?m)^[ \t]*\0[ \t\0]*\n", "", joined).replace("\0", " ")
