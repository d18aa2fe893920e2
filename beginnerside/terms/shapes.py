"""The main connective of a printed term, and its parts, for those who hold it as text."""

import re
from string import ascii_lowercase
from typing import Literal

from beginnerside.source.tokens import outside_brackets, tokens
from beginnerside.terms.levels import CHAINS, ORDERS, UNICODE
from beginnerside.terms.parsing import LONGEST, parse
from beginnerside.terms.tree import Binder, Name, Op, Opaque, Term, unscoped, walk

Shape = Literal[
    "forall", "exists", "implies", "iff", "or", "and", "not",
    "equal", "unequal", "order", "divides", "congruent", "other",
]  # fmt: skip

_SHAPES: dict[str, Shape] = {
    **{"forall": "forall", "exists": "exists", "exists!": "exists", "->": "implies"},
    **{"<->": "iff", "\\/": "or", "/\\": "and", "~": "not", "=": "equal", "<>": "unequal"},
    **{"≡": "congruent", "|": "divides"},
    **dict.fromkeys(ORDERS, "order"),
    **dict.fromkeys(CHAINS, "and"),
}
_CONNECTIVES = {*_SHAPES, *UNICODE.values()} - {"≡", "|"}
_UNKNOWN = re.compile(r"\?\w+")
NUMBER_TYPES = frozenset({"nat", "Z"})


def shape_of(term: Term) -> Shape:
    term = unscoped(term)
    if isinstance(term, Binder):
        return _SHAPES.get(term.kind, "other")
    return _SHAPES.get(term.symbol, "other") if isinstance(term, Op) else "other"


def shape(term: str) -> Shape:
    return shape_of(_outline(term))


def _outline(term: str) -> Term:
    """The tree or, around an unknown notation, that of the connectives alone."""
    tree = unscoped(parse(term))
    if not isinstance(tree, Opaque):
        return tree
    start, end = tree.span[0] + tree.enclosed, min(tree.span[1] - tree.enclosed, LONGEST)
    masked, first = [" "] * end, None
    for token in outside_brackets(tokens(term, start, end)):
        if token.text in ("forall", "exists", "∀", "∃") and not "".join(masked).strip():
            return Binder("forall" if token.text in ("forall", "∀") else "exists", "_", None, tree)
        if token.text in ("forall", "exists", "∀", "∃", "fun", "if", "let", "match"):
            first = token.start if first is None else first
            masked[first:] = "x" * (end - first)
            break
        if token.text in _CONNECTIVES:
            masked[token.start : token.end], first = token.text, None
        else:  # All that lies between two connectives becomes one name, of the same length.
            first = token.start if first is None else first
            masked[first : token.end] = "x" * (token.end - first)
    return parse("".join(masked))


def sides(term: str, kind: Shape) -> tuple[str, str] | None:
    """What stands on each side of the main connective, if it is of this kind."""
    tree = _outline(term)
    is_infix = isinstance(tree, Op) and len(tree.operands) == 2 and tree.symbol in _SHAPES
    if not is_infix or shape_of(tree) != kind:
        return None
    (start, end), (left, right) = tree.span, tree.children
    between = tokens(term, left.span[1], right.span[0])
    sign = next(token for token in between if token.text not in "()")
    start, end = (start + 1, end - 1) if kind == "divides" else (start, end)
    return term[start : sign.start].strip(), term[sign.end : end].strip()


def operands(term: Term, symbol: str) -> list[Term]:
    """The terms that a run of one infix symbol joins, whatever its parentheses."""
    if not (isinstance(term, Op) and term.symbol == symbol and len(term.operands) == 2):
        return [term]
    return [leaf for child in term.operands for leaf in operands(child, symbol)]


def outcome_of(term: Term) -> Term:
    """What follows the quantifiers and arrows of a type."""
    while (kind := shape_of(term := unscoped(term))) in ("forall", "implies"):
        term = term.children[kind == "implies"]
    return term


def is_object_type(term: str) -> bool:
    """Whether what has this type is a number, a function or a proposition, and not a proof."""
    outcome = outcome_of(parse(term))
    return isinstance(outcome, Name) and outcome.name in {
        *NUMBER_TYPES,
        "Prop",
        "Type",
        "Set",
        "bool",
    }


def binders(term: str) -> dict[str, str]:
    """Each variable that a quantifier binds in the term, with `forall` or `exists`."""
    bound: dict[str, str] = {}
    for _path, node in walk(parse(term)):
        if isinstance(node, Binder) and node.kind in _SHAPES:
            bound.setdefault(node.name, _SHAPES[node.kind])
    return bound


def with_plain_unknowns(term: str) -> str:
    """`?M1359` as `?a`: Coq's own names differ between versions, and mean nothing."""
    ranks: dict[str, int] = {}

    def renamed(name: re.Match[str]) -> str:
        turn, letter = divmod(ranks.setdefault(name[0], len(ranks)), len(ascii_lowercase))
        return f"?{ascii_lowercase[letter]}{turn or ''}"

    return _UNKNOWN.sub(renamed, term)
