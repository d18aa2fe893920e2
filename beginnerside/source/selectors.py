"""Goal selectors: the shortest one for some goals, and the one a sentence already has."""

import re
from collections.abc import Collection
from itertools import groupby

_SELECTOR = re.compile(r"(?:\d[\d\s,-]*|all|par|!|\[[^\]]*\])\s*:(?!=)\s*")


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


def without_selector(sentence: str) -> str:
    found = _SELECTOR.match(sentence)
    return sentence[found.end() :] if found else sentence
