"""Splitting Coq text into sentences, as Coq's own parser does."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from beginnerside.source.comments import Unclosed, comment_end, skip_blanks, string_end

_BULLET = re.compile(r"-+|\++|\*+|[{}]")
_SELECTOR_PIECE = re.compile(r"\d+|[,!-]|all\b|\[\s*[\w.']+\s*\]")
_LANDMARK = re.compile(r'\(\*|"|\.+')


class Sentence(NamedTuple):
    """A span of text with no leading comment. `complete` is false if the text ends first."""

    start: int
    end: int
    complete: bool = True


def next_sentence(text: str, position: int = 0) -> Sentence | None:
    """The first sentence from `position` on, or None if only blanks and comments are left."""
    start = skip_blanks(text, position)
    if start >= len(text):
        return None
    if bullet := _BULLET.match(text, start):
        return Sentence(start, bullet.end())
    if end := _selector_brace_end(text, start):
        return Sentence(start, end)
    return extend(text, Sentence(start, start))


def extend(text: str, sentence: Sentence) -> Sentence:
    """The sentence carried on to the next full stop: a notation may hold a dot of its own."""
    position = sentence.end
    try:
        while mark := _LANDMARK.search(text, position):
            position = mark.end()
            if mark[0] == "(*":
                position = comment_end(text, mark.start())
            elif mark[0] == '"':
                position = string_end(text, mark.start())
            elif mark[0] != ".." and ends_word(text, position):
                return Sentence(sentence.start, position)
    except Unclosed:
        pass
    return Sentence(sentence.start, len(text), complete=False)


def ends_word(text: str, position: int) -> bool:
    """Whether a dot just before `position` is a full stop rather than part of a name."""
    return text[position : position + 1] in " \t\r\n"


def _selector_brace_end(text: str, position: int) -> int | None:
    """`2: {` is a whole sentence, with no full stop."""
    start = position
    while piece := _SELECTOR_PIECE.match(text, position):
        position = skip_blanks(text, piece.end())
    if position == start or not text.startswith(":", position):
        return None
    position = skip_blanks(text, position + 1)
    return position + 1 if text.startswith("{", position) else None


def sentences(text: str, position: int = 0) -> Iterator[Sentence]:
    while sentence := next_sentence(text, position):
        yield sentence
        position = sentence.end
