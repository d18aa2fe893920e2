"""Coq's comments and strings. Comments nest, and strings count inside comments too."""

import contextlib
import re
from collections.abc import Iterator

from beginnerside.source.splicing import spliced

_IN_COMMENT = re.compile(r'\(\*|\*\)|"')
_OPENING = re.compile(r'\(\*|"')
_BLANKS = re.compile(r"[ \t\r\n]*")
_NOT_NEWLINE = re.compile(r"[^\n]")


class Unclosed(Exception):
    """A comment or string that never ends. `start` and `end` frame its opening mark."""

    def __init__(self, start: int, end: int) -> None:
        super().__init__(start, end)
        self.start = start
        self.end = end


def string_end(text: str, start: int) -> int:
    """Where the string opened at `start` ends. A doubled quote reads as two strings in a row."""
    end = text.find('"', start + 1)
    if end < 0:
        raise Unclosed(start, start + 1)
    return end + 1


def comment_end(text: str, start: int) -> int:
    """Where the comment opened at `start` ends."""
    depth, position = 1, start + 2
    while depth:
        mark = _IN_COMMENT.search(text, position)
        if mark is None:
            raise Unclosed(start, start + 2)
        if mark[0] == '"':
            position = string_end(text, mark.start())
        else:
            depth += 1 if mark[0] == "(*" else -1
            position = mark.end()
    return position


def skip_blanks(text: str, position: int) -> int:
    """The first place from here that is neither white space nor a closed comment."""
    while True:
        blanks = _BLANKS.match(text, position)
        position = blanks.end() if blanks else position
        if not text.startswith("(*", position):
            return position
        try:
            position = comment_end(text, position)
        except Unclosed:
            return position


def comments(text: str) -> Iterator[tuple[int, int]]:
    """The start and end of each outermost comment. Raises `Unclosed` on reaching one that is."""
    position = 0
    while mark := _OPENING.search(text, position):
        if mark[0] == '"':
            position = string_end(text, mark.start())
        else:
            position = comment_end(text, mark.start())
            yield mark.start(), position


def closed_comments(text: str) -> Iterator[tuple[int, int]]:
    """As `comments`, stopping at one that is never closed."""
    with contextlib.suppress(Unclosed):
        yield from comments(text)


def blank(text: str) -> str:
    """Spaces in place of the text, with every line and column where it was."""
    return _NOT_NEWLINE.sub(" ", text)


def without_comments(text: str) -> str:
    """The text with its closed comments blanked, so that positions stay the same."""
    return spliced(text, ((a, b, blank(text[a:b])) for a, b in closed_comments(text)))
