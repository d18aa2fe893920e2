"""One sentence read as a step of a proof: its selector, and a bullet, brace, command or tactic."""

import re
from typing import Literal, NamedTuple

from beginnerside.source.comments import skip_blanks
from beginnerside.source.selectors import selector_at
from beginnerside.source.sentences import BULLET
from beginnerside.source.tokens import IDENTIFIER

StepKind = Literal["bullet", "open", "close", "command", "tactic"]
_BRACES: dict[str, StepKind] = {"{": "open", "}": "close"}
_HEAD = re.compile(rf"{BULLET}|{IDENTIFIER}(?:\.{IDENTIFIER})*|\S")
_CONTROL = re.compile(r"(Time|Fail|Succeed)(?![\w'.])|(Timeout|Info)\s+\d+")


class ParsedStep(NamedTuple):
    """A sentence taken apart.

    `Fail 2: rewrite h.` has the control `Fail`, the selector `2` and the head `rewrite`.
    """

    kind: StepKind
    head: str
    """The first word of the body, or the bullet or brace itself."""
    body: str
    """What follows the controls and the selector, with its full stop."""
    start: int
    """Where the body starts in the sentence."""
    selector: str = ""
    controls: tuple[str, ...] = ()


def parse_step(sentence: str) -> ParsedStep:
    """A command is told by its capital or attribute, so a teacher's `Induct` passes for one."""
    controls, start = [], skip_blanks(sentence, 0)
    while control := _CONTROL.match(sentence, start):
        controls.append(control[1] or control[2])
        start = skip_blanks(sentence, control.end())
    selector, start = selector_at(sentence, start)
    head = found[0] if (found := _HEAD.match(sentence, start)) else ""
    kind = _BRACES.get(head, "tactic")
    if head[:1] in ("-", "+", "*"):
        kind = "bullet"
    elif head == "#" or ("A" <= head[:1] <= "Z" and "." not in head):
        kind = "command"
    return ParsedStep(kind, head, sentence[start:], start, selector, tuple(controls))
