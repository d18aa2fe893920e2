"""Which words of a sentence stand where Coq may run them as tactics."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from beginnerside.course.tactics import EXPLICIT, TACTICALS
from beginnerside.source.tokens import Token

_BEFORE_TACTIC = frozenset((";", "|", "||", "+", "by", "then", "else", "=>"))
# What these take is a term too, although they are automatic.
_TAKE_TERMS = EXPLICIT | {"ring", "ring_simplify", "field", "field_simplify"}


class Use(NamedTuple):
    token: Token
    certain: bool
    """False for an argument of a tactic that may take tactics."""


@dataclass
class _Bracket:
    holds_tactics: bool
    head: str | None = None
    """The tactic whose arguments are being read; None when a tactic comes next."""
    open_lets: int = 0


def tactic_uses(words: Sequence[Token], *, is_term: bool = False) -> Iterator[Use]:
    """With `is_term`, the words are a term or a query, where only `ltac:(…)` holds tactics."""
    stack = [_Bracket(False, "exact") if is_term else _Bracket(True)]
    for at, token in enumerate(words):
        here, text = stack[-1], token.text
        before = [word.text for word in words[max(0, at - 2) : at]]
        if text in ("(", "[", "{"):
            quoted = before in (["ltac", ":"], ["ltac1", ":"], ["ltac2", ":"])
            tactics = quoted or (here.holds_tactics and here.head is None)
            stack.append(_Bracket(tactics, None if tactics else here.head))
        elif text in (")", "]", "}"):
            stack = stack[:-1] or stack
        elif here.holds_tactics and (text in _BEFORE_TACTIC or _ends_binding(here, text)):
            here.head = None
        elif token.kind != "name":
            continue
        elif here.head is not None:
            if here.head not in _TAKE_TERMS:
                yield Use(token, certain=False)
        elif before[-1:] not in (["do"], ["timeout"]) and text != "all":
            yield Use(token, certain=True)
            here.head = None if text in TACTICALS else text
            here.open_lets += text == "let"


def _ends_binding(bracket: _Bracket, text: str) -> bool:
    """Whether this is the `:=` or the `in` of `let x := … in`."""
    if not bracket.open_lets or text not in (":=", "in"):
        return False
    bracket.open_lets -= text == "in"
    return True
