"""A teacher's words inside a Coq comment, which `*)` or a lone quote would break."""

import re

from beginnerside.course.worksheets.tags import has_solution_marks
from beginnerside.source.comments import closed_comments

_JOINER = "\u2060"
"""It has no width, so that words look as they were typed."""


def protected(words: str) -> str:
    """The words, such that they stay inside a comment. A lone `"` becomes a curly one."""
    if words.count('"') % 2:
        before, _quote, after = words.rpartition('"')
        words = before + ("”" if before[-1:].strip() else "“") + after
    comment = f"(* {words} *)"
    is_whole = list(closed_comments(comment)) == [(0, len(comment))]
    # Coq warns of a `*)` between quotes.
    if is_whole and not has_solution_marks(comment) and not ('"' in words and "*)" in words):
        return words
    return re.sub(r"(?<=\()(?=\*)|(?<=\*)(?=\))", _JOINER, words)


def without_heading(words: str) -> str:
    """The words, such that their first star does not open a section or give a title."""
    return _JOINER + words if words.startswith("*") else words


def as_typed(words: str) -> str:
    return words.replace(_JOINER, "")
