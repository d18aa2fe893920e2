"""Colouring Coq text with Pygments, one line at a time."""

import functools
import html
import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from beginnerside.course.tactics import AUTOMATIC, EXPLICIT, TACTICALS
from beginnerside.ui.theme import colours

if TYPE_CHECKING:
    from pygments.lexer import Lexer

Span = tuple[int, int, str]
"""A start, an end, and the name of a field of `Colours`."""

_MARK = re.compile(r'\(\*|\*\)|"')
_TACTICS = EXPLICIT | AUTOMATIC | TACTICALS
_LONGEST_COLOURED_LINE = 2000


def scan(line: str, state: int) -> tuple[list[Span], int]:
    """The comments and strings of a line, and the state after it.

    A state is twice the depth of comments, plus one inside a string. Pygments cannot resume.
    """
    spans: list[Span] = []
    start, kind = 0, "muted" if state > 1 else "literal"
    for mark in _MARK.finditer(line):
        before = state
        if mark[0] == '"':
            state ^= 1
        elif not state & 1:
            state = state + 2 if mark[0] == "(*" else max(0, state - 2)
        if state and not before:
            start, kind = mark.start(), "muted" if state > 1 else "literal"
        elif before and not state:
            spans.append((start, mark.end(), kind))
    return [*spans, (start, len(line), kind)] if state else spans, state


@functools.cache
def _lexer() -> "Lexer":
    from pygments.lexers import get_lexer_by_name

    return get_lexer_by_name("coq")


@functools.lru_cache(maxsize=2000)
def colour_line(line: str, state: int) -> tuple[Span, ...]:
    """In order, and without overlaps."""
    from pygments.token import Keyword, Number

    spans = scan(line, state)[0]
    code = line[:_LONGEST_COLOURED_LINE]
    for start, end, _kind in spans:
        code = code[:start] + " " * len(code[start:end]) + code[end:]
    lexed: Iterable[tuple[int, Any, str]] = _lexer().get_tokens_unprocessed(code)
    for start, token, text in lexed:
        if text in _TACTICS:
            spans.append((start, start + len(text), "tactic"))
        elif token in Keyword or token in Number:
            spans.append((start, start + len(text), "literal" if token in Number else "keyword"))
    return tuple(sorted(spans))


def code_html(text: str) -> str:
    """Coloured and escaped. Put it where white space is kept."""
    pieces, state = [], 0
    for line in text.split("\n"):
        position = 0
        for start, end, kind in colour_line(line, state):
            coloured = f'<span style="color: {getattr(colours(), kind)}">'
            pieces += [html.escape(line[position:start]), coloured]
            pieces += [html.escape(line[start:end]), "</span>"]
            position = end
        pieces += [html.escape(line[position:]), "\n"]
        state = scan(line, state)[1]
    return "".join(pieces[:-1])
