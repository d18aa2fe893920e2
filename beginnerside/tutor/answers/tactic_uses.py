"""Which words of a sentence stand where Coq may run them as tactics."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from beginnerside.course.tactics import EXPLICIT, TACTICALS
from beginnerside.source.tokens import Token

_BEFORE_TACTIC = frozenset((";", "|", "||", "+", "by", "then", "else", "=>"))
# What these take is a term too, although they are automatic.
_TAKE_TERMS = EXPLICIT | {"ring", "ring_simplify", "field", "field_simplify", "calc", "using"}
_MATCHES = frozenset(("match", "lazymatch", "multimatch"))
_PROGRAMMING = _MATCHES | {"let", "fun"}
_PLAIN_MATCH = re.compile(r"(?:(?:reverse |type of )?\S+) with(?= |$)")
_CLOSERS = {"(": ")", "[": "]", "{": "}", "match": "end"}
_TERM = "exact"


class Use(NamedTuple):
    """A word that may run as a tactic."""

    token: Token
    certain: bool
    """False for a plain `match`, and for an argument of a tactic that may take tactics."""


@dataclass
class _Bracket:
    closer: str
    holds_tactics: bool
    head: str | None = None
    """The tactic whose arguments are being read; None when a tactic comes next."""


def tactic_uses(words: Sequence[Token], *, is_term: bool = False) -> Iterator[Use]:
    """With `is_term`, the words are a term or a query, where only `ltac:(…)` holds tactics."""
    stack = [_Bracket("", not is_term, _TERM if is_term else None)]
    # A sentence that defines tactics can give any name any meaning.
    is_program = False
    for at, token in enumerate(words):
        here, text = stack[-1], token.text
        if here.head is None and text in _MATCHES and _is_plain_match(words[at + 1 : at + 5]):
            yield Use(token, certain=False)
            stack.append(_Bracket("end", True, _TERM))
        elif text in _CLOSERS and (here.head is not None or text != "match"):
            tactics = here.head is None or _is_quoted(words, at)
            stack.append(_Bracket(_CLOSERS[text], tactics, None if tactics else here.head))
        elif text in _CLOSERS.values():
            _close(stack, text)
        elif here.head in ("calc", "chain") and text in _BEFORE_TACTIC - {";", "|", "by"}:
            continue  # Their term has no parentheses around it.
        elif here.holds_tactics and text in _BEFORE_TACTIC and (here.head or text != "by"):
            # In a match, a bar comes before a pattern.
            here.head = _TERM if (text, here.closer) == ("|", "end") else None
        elif token.kind != "name":
            continue
        elif here.head is not None:
            if is_program or here.head not in _TAKE_TERMS:
                yield Use(token, certain=False)
        elif text == "using":  # After `abstract (…)`.
            here.head = text
        elif text != "all" and not (at and words[at - 1].text in ("do", "timeout")):
            yield Use(token, certain=True)
            here.head = None if text in TACTICALS else text
            is_program = is_program or text in _PROGRAMMING


def _is_plain_match(following: Sequence[Token]) -> bool:
    """On the goal, a name or its type. Anything else may run tactics to get what is matched."""
    return bool(_PLAIN_MATCH.match(" ".join(word.text for word in following)))


def _is_quoted(words: Sequence[Token], at: int) -> bool:
    # Coq ends the number in `1e0ltac:(…)` later than our tokens do.
    return at > 1 and words[at - 1].text == ":" and words[at - 2].text.endswith(("ltac", "ltac1"))


def _close(stack: list[_Bracket], closer: str) -> None:
    """A notation may leave a square bracket open, as in `(x ∈ [0, 1[)`."""
    if closer == ")":
        while len(stack) > 1 and stack.pop().closer != closer:
            pass
    elif stack[-1].closer == closer:
        stack.pop()
