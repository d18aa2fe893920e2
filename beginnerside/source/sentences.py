"""Splitting Coq text into sentences, as Coq's own parser does."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from beginnerside.source.comments import Unclosed, comment_end, skip_blanks, string_end
from beginnerside.source.selectors import selector_at

BULLET = r"-+|\++|\*+"
_BULLET_OR_BRACE = re.compile(rf"{BULLET}|[{{}}]")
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
    if bullet := _BULLET_OR_BRACE.match(text, start):
        return Sentence(start, bullet.end())
    selector, after = selector_at(text, start)
    if selector and text.startswith("{", after):  # `2: {` is whole, with no full stop.
        return Sentence(start, after + 1)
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


def sentences(text: str, position: int = 0) -> Iterator[Sentence]:
    while sentence := next_sentence(text, position):
        yield sentence
        position = sentence.end
