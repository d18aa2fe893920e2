"""Goal selectors: their grammar, and the shortest one for some goals."""

import re
from collections.abc import Collection
from itertools import groupby

from beginnerside.source.comments import skip_blanks

_WORD = r"\d+(?!\d)|all\b|par\b|!|\[\s*[\w.']+\s*\]"
_PIECE = re.compile(rf"{_WORD}|[,-]")
SELECTOR = rf"(?:{_WORD})(?:\s*[,-]\s*(?:{_WORD}))*\s*:(?!=)"
"""A selector and its colon, as part of a pattern for text with no comments."""
_SELECTOR = re.compile(SELECTOR)


def selector_at(text: str, position: int = 0) -> tuple[str, int]:
    """The selector that starts here, without blanks or colon, and where its tactic starts.

    If there is none: the empty string and `position`. Comments may stand anywhere in it.
    """
    pieces, end = [], position
    while piece := _PIECE.match(text, end):
        pieces.append(piece[0])
        end = skip_blanks(text, piece.end())
    if not pieces or not _SELECTOR.match(f"{' '.join(pieces)}{text[end : end + 2]}"):
        return "", position
    return "".join("".join(pieces).split()), skip_blanks(text, end + 1)


def shortest_selector(numbers: Collection[int], count: int) -> str:
    """For some of the `count` goals in focus, numbered from 1. Empty for none."""
    chosen = sorted(set(numbers))
    if len(chosen) == count > 1:
        return "all:"
    parts = []
    for _offset, pairs in groupby(enumerate(chosen), lambda pair: pair[1] - pair[0]):
        run = [str(number) for _at, number in pairs]
        parts += run if len(run) < 3 else [f"{run[0]}-{run[-1]}"]
    return f"{','.join(parts)}:" if parts else ""
