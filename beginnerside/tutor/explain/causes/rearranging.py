"""Putting a near miss right, and saying what kind of miss it is."""

from collections.abc import Callable, Iterator

from beginnerside.i18n import _
from beginnerside.terms.printing import coq_text
from beginnerside.terms.tree import App, Name, Number, Op, Term, walk
from beginnerside.tutor.coaching.fits.laws import head_of, is_op
from beginnerside.tutor.explain.causes.inquiry import Inquiry, Steps, argument
from beginnerside.tutor.explain.causes.near_misses import Move, NearMiss, shortest_moves

_MODULES = {"nat": "Nat.", "Z": "Z."}


def differs_by_successor(miss: NearMiss) -> bool:
    def count(term: Term) -> int:
        return sum(node == Name("S") for _path, node in walk(term))

    return count(miss.seen) != count(miss.respelt)


def rearranged(
    inquiry: Inquiry, miss: NearMiss, is_reached: Callable[[Term], bool]
) -> tuple[str, Steps | None]:
    """Why Coq tells the two apart, and the steps after which the failing one runs."""

    def is_reached_in_time(term: Term) -> bool:
        inquiry.bench.go_on()
        return is_reached(term)

    moves = shortest_moves(miss.seen, is_reached_in_time)
    steps = inquiry.mend([*first, inquiry.code] for first in _preparations(inquiry, miss, moves))
    if differs_by_successor(miss):
        why = _("`S n` and `n + 1` are equal, but Coq compares how they are written.")
    elif moves and all(move.lemma.endswith("assoc") for move in moves):
        why = _("The parentheses differ, and Coq does not move them by itself.")
        if (shown := _with_parentheses(miss.seen)) != coq_text(miss.seen):
            why = _("Parentheses are hidden there: Coq reads it as `{term}`.").format(term=shown)
    else:
        why = _("The terms are in another order, and Coq does not reorder them by itself.")
    return why, steps


def _with_parentheses(term: Term) -> str:
    """With those that a run of `+` or of `*` hides."""

    def marked(node: Term) -> Term:
        children = [marked(child) for child in node.children]
        if is_op(node, "+", "*") and head_of(children[0]) == head_of(node):
            children[0] = Name(f"({coq_text(children[0])})")
        return node.with_children(children)

    return coq_text(marked(term))


def _preparations(inquiry: Inquiry, miss: NearMiss, moves: list[Move]) -> Iterator[Steps]:
    place = inquiry.where
    if moves:
        module = _MODULES.get(inquiry.number_type(moves[0].arguments[0]), "")
        for prefix in dict.fromkeys(("", module)):
            # With no arguments, a lemma may act elsewhere first, and spoil the goal.
            bare = [False] if any("comm" in move.lemma for move in moves) else [True, False]
            for is_bare in bare:
                cited = ", ".join(_cited(move, prefix, is_bare=is_bare) for move in moves)
                yield [f"rewrite {cited}{place}"]
    yield from replacements(inquiry, _smallest_changes(miss.seen, miss.respelt))


def _cited(move: Move, prefix: str, *, is_bare: bool) -> str:
    given = f"({prefix}{move.lemma} {' '.join(map(argument, move.arguments))})"
    return ("<- " if move.backwards else "") + (prefix + move.lemma if is_bare else given)


def _smallest_changes(old: Term, new: Term) -> list[tuple[Term, Term]]:
    if old == new:
        return []
    is_algebra = is_op(old, "+", "*") or head_of(old) == "S" or isinstance(old, Number)
    if is_algebra or not isinstance(old, App | Op) or head_of(old) != head_of(new):
        return [(old, new)]
    pairs = zip(old.children, new.children, strict=False)
    return [change for one, other in pairs for change in _smallest_changes(one, other)]


def replacements(inquiry: Inquiry, changes: list[tuple[Term, Term]]) -> Iterator[Steps]:
    """The `replace` steps for these changes, with each reason that may prove them."""
    place = inquiry.where
    for reason in filter(inquiry.bench.allows, ("ring", "lia", "reflexivity")):
        yield [
            f"replace {argument(old)} with {argument(new)}{place} by {reason}"
            for old, new in dict.fromkeys(changes)
        ]
