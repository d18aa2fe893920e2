"""How tightly Coq's notations bind: the lower the level, the tighter."""

from typing import NamedTuple

ATOM, SCOPE, ARGUMENT, APPLICATION = 0, 1, 9, 10
POWER, OPPOSITE, PRODUCT, SUM = 30, 35, 40, 50
RELATION, NEGATION, CAST, TOP = 70, 75, 100, 200


class Infix(NamedTuple):
    """The level of an infix notation, and the loosest level of each operand."""

    level: int
    left: int
    right: int


ORDERS = ("<", "<=", ">", ">=")
_RELATIONS = ("=", "<>", "==", "=?", "<?", "<=?", ">?", ">=?", "?=", *ORDERS)
INFIX = {
    "^": Infix(POWER, POWER - 1, POWER),
    **dict.fromkeys(("*", "/", "÷", "&&"), Infix(PRODUCT, PRODUCT, PRODUCT - 1)),
    "mod": Infix(PRODUCT, PRODUCT - 1, PRODUCT - 1),
    **dict.fromkeys(("+", "-", "||"), Infix(SUM, SUM, SUM - 1)),
    **dict.fromkeys(("::", "++"), Infix(60, 59, 60)),
    **dict.fromkeys(_RELATIONS, Infix(RELATION, RELATION - 1, RELATION - 1)),
    "/\\": Infix(80, 79, 80),
    "\\/": Infix(85, 84, 85),
    "<->": Infix(95, 94, 94),
    "->": Infix(99, 98, TOP),
    ":": Infix(CAST, CAST - 1, TOP),
}
PREFIX = {"-": OPPOSITE, "~": NEGATION}
TRAILING = frozenset({"->", "/\\", "\\/"})
"""A line ends after these rather than before, so that a run of them stays aligned."""
CHAINS = frozenset({"<= <=", "<= <", "< <=", "< <"})
SIDE_SYMBOLS = frozenset({"^", "*", "/", "mod", "+", "-"})
"""Those of the small grammar that the right-hand side of a congruence has."""

UNICODE = {
    **{"forall": "∀", "exists": "∃", "/\\": "∧", "\\/": "∨", "->": "→", "<->": "↔"},
    **{"<=": "≤", ">=": "≥", "<>": "≠", "~": "¬"},
}
"""The symbols that Coq accepts in place of its own, given our library."""
