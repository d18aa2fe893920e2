"""Coq's printed terms with mathematical symbols, and back to text that Coq accepts."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from beginnerside.source.tokens import IDENTIFIER

SYMBOLS = {
    **{"forall": "∀", "exists": "∃", "/\\": "∧", "\\/": "∨", "->": "→", "<->": "↔"},
    **{"<=": "≤", ">=": "≥", "<>": "≠", "~": "¬"},
}
_UNKNOWN = rf"(?<![^\s(\[{{])\?{IDENTIFIER}(?:@\{{[^{{}}]*\}})?"
# An operator is taken whole, so that `<=?` and `>->` are left alone.
_WORD = re.compile(
    rf'(\s*)({_UNKNOWN}|"[^"]*"|{IDENTIFIER}(?:\.{IDENTIFIER})*|\d+|[-+*/\\<>=~?!:|&^@#$]+|\S)'
)
_UNKNOWN_OR_STRING = re.compile(rf'"[^"]*"|{_UNKNOWN}')


class Word(NamedTuple):
    space: str
    """Before it: one space or none, however Coq laid the term out."""
    text: str
    end: int


def printed_words(term: str, limit: int) -> Iterator[Word]:
    """The words that lie within the first `limit` characters."""
    for found in _WORD.finditer(term, 0, limit + 1):
        if found.end() <= limit:
            yield Word(" " if found[1] else "", found[2], found.end())


def shown(word: str, symbols: bool) -> str:
    return SYMBOLS.get(word, word) if symbols else word


def one_line(term: str, symbols: bool, limit: int = 200) -> str:
    words = printed_words(term, limit)
    line = "".join(word.space + shown(word.text, symbols) for word in words)
    return f"{line} …" if len(term) > limit else line


def acceptable(term: str) -> str:
    """Coq prints an unknown as `?x`, but reads it back only as `_`."""
    if "?" not in term:
        return term
    return _UNKNOWN_OR_STRING.sub(lambda found: "_" if found[0][0] == "?" else found[0], term)
