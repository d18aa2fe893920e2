"""Which bullets and braces are open at some point of a proof."""

import re
from typing import NamedTuple

from beginnerside.source.outline import ending_of
from beginnerside.source.sentences import BULLET, Sentence, sentences

_BULLET = re.compile(BULLET)


class Level(NamedTuple):
    """An open list of bullets, or an open brace."""

    mark: str
    """A bullet, or `{`."""
    start: int
    """Where the brace is, or the first bullet of the list."""


def is_bullet(sentence: str) -> bool:
    return bool(_BULLET.fullmatch(sentence))


def last_script(text: str) -> list[Sentence]:
    """The sentences since the end of the last proof."""
    script: list[Sentence] = []
    for sentence in sentences(text):
        script.append(sentence)
        if text[sentence.start].isupper() and ending_of(text[sentence.start : sentence.end]):
            script = []
    return script


def open_levels(text: str, script: list[Sentence]) -> tuple[Level, ...]:
    """Innermost first, like the goals that wait outside them."""
    history: list[tuple[Level, ...]] = [()]
    for start, end, _complete in script:
        code, levels = text[start:end], history[-1]
        marks = [*(level.mark for level in levels), "{"]
        brace = marks.index("{")
        if undo := re.fullmatch(r"Undo\s*(\d{0,6})\s*\.", code):
            levels = history[max(0, len(history) - 1 - int(undo[1] or 1))]
            del history[max(1, len(history) - 1 - int(undo[1] or 1)) :]
        elif code.startswith("Restart"):
            levels = ()
        elif code == "}":
            levels = levels[brace + 1 :]
        elif code.endswith("{"):
            levels = (Level("{", start), *levels)
        elif code in marks[:brace]:
            levels = levels[marks.index(code) :]
        elif is_bullet(code):
            levels = (Level(code, start), *levels)
        history.append(levels)
    return history[-1]
