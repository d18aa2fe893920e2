"""Sharing the height above and below the editor."""

from typing import NamedTuple

_MARGINS = 24
_TALLEST_STATEMENT = 9
_FIRST_LINES = 4
_USUAL_HINT = 8
_LEAST_LESSON = 3


class Heights(NamedTuple):
    """The heights of the middle column's parts, in pixels."""

    lesson: int
    question: int
    statement: int
    hint: int


def share(room: int, wanted: Heights, line: int, *, is_reading: bool = False) -> Heights:
    """What each text gets of the room, where a line of text is `line` high.

    The first lines of the statement, the question and the hint are always served. The lesson
    comes last unless it is being read, and gets nothing rather than a slit.
    """
    given = dict.fromkeys(Heights._fields, 0)

    def serve(name: str, lines: int | None = None, *, always: bool = False) -> None:
        height = getattr(wanted, name)
        height = height if lines is None else min(height, lines * line + _MARGINS)
        left = given[name] + room - sum(given.values())
        given[name] = max(given[name], height if always else min(height, left))

    serve("statement", 2, always=True)
    serve("question", 2, always=True)
    serve("hint", 2, always=True)
    if is_reading:
        serve("lesson")
    serve("statement", _TALLEST_STATEMENT)
    serve("question", _FIRST_LINES)
    serve("hint", _USUAL_HINT)
    for name in ("question", "hint", "statement", "lesson"):
        serve(name)
    if given["lesson"] < min(wanted.lesson, _LEAST_LESSON * line + _MARGINS):
        given["lesson"] = 0
    return Heights(**given)
