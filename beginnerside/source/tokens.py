"""The words and symbols of Coq text, without its comments."""

import re
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple, cast

from beginnerside.source.comments import skip_blanks

# Coq counts a no-break space as a letter.
IDENTIFIER = r"(?:[^\W\d]|\u00a0)[\w'\u00a0]*"
_TOKEN = re.compile(
    rf"(?P<name>{IDENTIFIER}(?:\.{IDENTIFIER})*)"
    r"|(?P<number>0[xX][0-9a-fA-F][0-9a-fA-F_]*|\d[\d_]*)"
    r'|(?P<string>"[^"]*"?)'
    r"|(?P<symbol>:=|=>|<->|->|<-|\|\||\|-|/\\|\\/|<>|::|\.\.\."
    r"|[<>]=\??|[<>=]\?|[?=]=|\+\+|&&|.)",
    re.DOTALL,
)
OPENING = frozenset("([{")
CLOSING = frozenset(")]}")
Kind = Literal["name", "number", "string", "symbol"]


class Token(NamedTuple):
    """A word or a symbol, with its place. A qualified name such as `Nat.add` is one token."""

    kind: Kind
    text: str
    start: int
    end: int


def tokens(text: str, start: int = 0, end: int | None = None) -> Iterator[Token]:
    stop = len(text) if end is None else end
    while (start := skip_blanks(text, start)) < stop and (found := _TOKEN.match(text, start, stop)):
        if text.startswith("(*", start):  # Never closed: the rest is all comment.
            yield Token("symbol", "(*", start, start + 2)
            return
        yield Token(cast(Kind, found.lastgroup), found[0], start, found.end())
        start = found.end()


def outside_brackets(found: Iterable[Token]) -> Iterator[Token]:
    """The tokens that no bracket encloses. The outermost brackets themselves are kept."""
    depth = 0
    for token in found:
        depth -= token.text in CLOSING
        if depth <= 0:
            yield token
        depth += token.text in OPENING


def words(text: str) -> list[str]:
    """The text of each token: equal for two texts that differ only in layout and comments."""
    return [token.text for token in tokens(text)]


def whole_name(name: str) -> re.Pattern[str]:
    """A pattern for this name where it is not part of a longer one."""
    return re.compile(rf"(?<![\w']){re.escape(name)}(?![\w'])")


def short_names(text: str) -> set[str]:
    """The names in the text, without the modules that qualify them."""
    return {token.text.rpartition(".")[2] for token in tokens(text) if token.kind == "name"}
