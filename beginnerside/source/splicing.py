"""Replacing several spans of a text at once."""

from collections.abc import Iterable


def spliced(text: str, replacements: Iterable[tuple[int, int, str]]) -> str:
    """The text with each `(start, end, new)` in place. They come in order, and do not overlap."""
    pieces, position = [], 0
    for start, end, new in replacements:
        pieces += [text[position:start], new]
        position = end
    return "".join(pieces) + text[position:]
