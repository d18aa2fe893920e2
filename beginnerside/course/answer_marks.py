"""A student's answers inside a plain `.v` file, each between two marks.

Marks are found line by line, so that an unclosed comment in one answer spoils no other.
"""

import re
from typing import Literal, NamedTuple

Content = Literal["answer", "helpers"]
"""The helpers of a proof stand above its statement, between marks of their own."""

_MARK = r"\(\* (Begin|End) (answer|helpers): (\S+) \*\)[ \t]*$"
_MARK_LINE = re.compile(f"^{_MARK}", re.MULTILINE)
_TO_ESCAPE = re.compile(f"^(?= *{_MARK})", re.MULTILINE)
_ESCAPED = re.compile(f"^ (?= *{_MARK})", re.MULTILINE)


class Marked(NamedTuple):
    """What stands between two marks. `start` and `end` take in the marks."""

    name: str
    answer: str
    start: int
    end: int


def frame(name: str, text: str, content: Content = "answer") -> str:
    # A mark that was pasted into an answer is indented, so that it no longer counts.
    escaped = _TO_ESCAPE.sub(" ", text)
    return f"(* Begin {content}: {name} *)\n{escaped}\n(* End {content}: {name} *)"


def marked_answers(text: str, content: Content = "answer") -> list[Marked]:
    found = []
    begin = None
    for mark in _MARK_LINE.finditer(text) if f"Begin {content}" in text else ():
        if mark[2] != content:
            continue
        if mark[1] == "End" and begin and begin[3] == mark[3]:
            answer = _ESCAPED.sub("", text[begin.end() + 1 : mark.start() - 1])
            found.append(Marked(mark[3], answer, begin.start(), mark.end()))
        begin = mark if mark[1] == "Begin" else None
    return found
