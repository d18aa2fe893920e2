"""A student's answers inside a plain `.v` file, each between two marks.

Marks are found line by line, so that an unclosed comment in one answer spoils no other.
"""

import re
from collections.abc import Mapping
from typing import NamedTuple

from beginnerside.source.splicing import spliced

_MARK = r"\(\* (Begin|End) answer: (\S+) \*\)[ \t]*$"
_MARK_LINE = re.compile(f"^{_MARK}", re.MULTILINE)
_TO_ESCAPE = re.compile(f"^(?= *{_MARK})", re.MULTILINE)
_ESCAPED = re.compile(f"^ (?= *{_MARK})", re.MULTILINE)


class Marked(NamedTuple):
    """`start` and `end` take in the marks."""

    name: str
    answer: str
    start: int
    end: int


def frame(name: str, answer: str) -> str:
    # A mark that was pasted into an answer is indented, so that it no longer counts.
    return f"(* Begin answer: {name} *)\n{_TO_ESCAPE.sub(' ', answer)}\n(* End answer: {name} *)"


def marked_answers(text: str) -> list[Marked]:
    found = []
    begin = None
    for mark in _MARK_LINE.finditer(text):
        if mark[1] == "End" and begin and begin[2] == mark[2]:
            answer = _ESCAPED.sub("", text[begin.end() + 1 : mark.start() - 1])
            found.append(Marked(mark[2], answer, begin.start(), mark.end()))
        begin = mark if mark[1] == "Begin" else None
    return found


def splice(text: str, answers: Mapping[str, str]) -> str:
    """The file with these answers in place of its own, and all else as it was."""
    marked = marked_answers(text)
    return spliced(
        text, ((m.start, m.end, frame(m.name, answers.get(m.name, m.answer))) for m in marked)
    )
