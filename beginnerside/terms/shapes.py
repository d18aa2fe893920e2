"""Reading the terms that Coq prints: their main connective, and their parts."""

import re
from typing import Literal

from beginnerside.source.tokens import CLOSING as CLOSING
from beginnerside.source.tokens import OPENING as OPENING
from beginnerside.source.tokens import Token, tokens, words
from beginnerside.source.tokens import outside_brackets as outside_brackets

Shape = Literal[
    "forall", "exists", "implies", "iff", "or", "and", "not",
    "equal", "unequal", "order", "divides", "congruent", "other",
]  # fmt: skip

_BINDERS: dict[str, Shape] = {
    **{"forall": "forall", "∀": "forall", "exists": "exists", "∃": "exists"},
    **{"fun": "other", "if": "other", "let": "other", "match": "other"},
}
# Loosest first.
_CONNECTIVES: dict[Shape, tuple[str, ...]] = {
    "implies": ("->", "→"),
    "iff": ("<->", "↔"),
    "or": ("\\/", "∨"),
    "and": ("/\\", "∧"),
    "not": ("~", "¬"),
    "equal": ("=",),
    "unequal": ("<>", "≠"),
    "congruent": ("≡",),
    "order": ("<", "<=", ">", ">=", "≤", "≥"),
}
_ENCLOSED = re.compile(r"\((.*)\)(?:%\w+)?")
_UNKNOWN = re.compile(r"\?\w+")
NUMBER_TYPES = frozenset({"nat", "Z"})


def _bare(term: str) -> str:
    """Without the parentheses and scope of `(a = b)%Z`."""
    while enclosed := _ENCLOSED.fullmatch(term):
        outer = [token.text for token in outside_brackets(tokens(term))]
        if outer.count("(") > 1:
            break
        term = enclosed[1]
    return term


def _main(term: str) -> tuple[Shape, Token | None]:
    outer: list[Token] = []
    for token in outside_brackets(tokens(term)):
        if token.text in _BINDERS:  # It extends to the end.
            if not outer:
                return _BINDERS[token.text], None
            break
        outer.append(token)
    for kind, signs in _CONNECTIVES.items():
        found = [token for token in outer if token.text in signs]
        if kind == "order" and len(found) > 1:
            return "and", None
        if found:
            return kind, found[0]
    return "divides" if any(token.text == "|" for token in outer) else "other", None


def shape(term: str) -> Shape:
    return _main(_bare(term))[0]


def sides(term: str, kind: Shape) -> tuple[str, str] | None:
    """What stands on each side of the main connective, if it is of this kind."""
    term = _bare(term)
    found, sign = _main(term)
    if found != kind or sign is None:
        return None
    return term[: sign.start].strip(), term[sign.end :].strip()


def is_object_type(term: str) -> bool:
    """Whether what has this type is a number, a function or a proposition, and not a proof."""
    return term.rpartition("-> ")[2] in {*NUMBER_TYPES, "Prop", "Type", "Set", "bool"}


def binders(term: str) -> dict[str, str]:
    """Each variable that a quantifier binds in the term, with `forall` or `exists`."""
    bound: dict[str, str] = {}
    for quantifier, declared in re.findall(r"(\bforall\b|\bexists\b|[∀∃])([^,]*),", term):
        for word in words(re.sub(r":[^)]*", "", declared)):
            bound.setdefault(word, _BINDERS[quantifier])
    return bound


def with_plain_unknowns(term: str) -> str:
    """`?M1359` as `?1`: Coq's own names differ between versions, and mean nothing."""
    numbers: dict[str, int] = {}
    return _UNKNOWN.sub(lambda name: f"?{numbers.setdefault(name[0], len(numbers) + 1)}", term)
