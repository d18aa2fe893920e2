"""Colouring Coq text one line at a time. Pygments' lexer would add 60 ms to each launch."""

import functools
import html
import re

from beginnerside.course.tactics import AUTOMATIC, EXPLICIT, TACTICALS
from beginnerside.source.tokens import tokens
from beginnerside.ui.theme import colours

Span = tuple[int, int, str]
"""A start, an end, and the name of a field of `Colours`."""

_MARK = re.compile(r'\(\*|\*\)|"')
_KEYWORDS = """Abort About Admitted Arguments Axiom Canonical Check Class Close CoFixpoint
    CoInductive Coercion Compute Conjecture Context Corollary Declare Defined Definition Delimit
    End Eval Example Export Fact Fail Fixpoint From Function Global Goal Hint Hypotheses Hypothesis
    Implicit Import Include Inductive Infix Instance Lemma Let Local Locate Ltac Module Notation
    Opaque Open Parameter Parameters Print Program Proof Prop Proposition Qed Record Remark Require
    Reserved Restart Scheme Scope Search SearchPattern SearchRewrite Section Set Show Structure
    Tactic Theorem Time Transparent Type Unset Unshelve Variable Variables Variant
    as at by else end fix forall fun if in let match return struct then using where with"""
_COLOURS = dict.fromkeys(_KEYWORDS.split(), "keyword") | dict.fromkeys(
    EXPLICIT | AUTOMATIC | TACTICALS, "tactic"
)
_LONGEST_COLOURED_LINE = 2000


def scan(line: str, state: int) -> tuple[list[Span], int]:
    """The comments and strings of a line, and the state after it.

    A state is twice the depth of comments, plus one inside a string.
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


@functools.lru_cache(maxsize=2000)
def colour_line(line: str, state: int) -> tuple[Span, ...]:
    """In order, and without overlaps."""
    spans = scan(line, state)[0]
    code = line[:_LONGEST_COLOURED_LINE]
    for start, end, _kind in spans:
        code = code[:start] + " " * len(code[start:end]) + code[end:]
    for kind, text, start, end in tokens(code):
        if colour := "literal" if kind == "number" else _COLOURS.get(text):
            spans.append((start, end, colour))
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
