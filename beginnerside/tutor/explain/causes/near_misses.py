"""Terms that a reader takes for the same, and Coq does not."""

from collections import deque
from collections.abc import Callable, Collection, Iterator
from functools import lru_cache
from itertools import islice, permutations
from typing import NamedTuple

from beginnerside.terms.matching import Values, instance, match, same_node
from beginnerside.terms.shapes import operands
from beginnerside.terms.tree import App, Binder, Evar, Name, Number, Op, Term, replace_at, walk
from beginnerside.terms.variables import alike, beta_reduced
from beginnerside.tutor.coaching.fits.laws import head_of, is_op
from beginnerside.tutor.coaching.fits.scene import Target

_MOST_OPERANDS = 6
_MOST_ASSIGNMENTS = 120
_MOST_SUBTERMS = 120
_MOST_STATES = 1500
_MOST_MOVES = 3
_ONE = Number(1)


class NearMiss(NamedTuple):
    """A subterm, and how it must be written for a pattern to be found in it."""

    seen: Term
    wanted: Term
    """The pattern's instance."""
    respelt: Term
    """All of `seen`: the instance, with any operands that are left over."""


class Move(NamedTuple):
    """One use of a lemma that only rearranges."""

    lemma: str
    arguments: tuple[Term, ...]
    backwards: bool = False


def reachable(term: Term) -> list[Term]:
    """The subterms that `rewrite` can act on."""
    return [node for found in Target(term).by_head.values() for _path, node in found]


def _joined(items: list[Term], symbol: str) -> Term:
    return items[0] if len(items) == 1 else Op(symbol, (_joined(items[:-1], symbol), items[-1]))


def _predecessor(term: Term) -> Term | None:
    match term:
        case App(Name("S"), (inner,)) | Op("+", (inner, Number(1))) | Op("+", (Number(1), inner)):
            return inner
        case Op("+", (inner, Number(value))) if value > 1:
            return Op("+", (inner, Number(value - 1)))
    return None


def _is_ground(pattern: Term, variables: Collection[str]) -> bool:
    leaves = (node for _path, node in walk(pattern) if isinstance(node, Name | Evar))
    return not any(isinstance(leaf, Evar) or leaf.name in variables for leaf in leaves)


@lru_cache(maxsize=2048)
def _sorted(term: Term) -> Term:
    """With `+ 1` for each `S`, and the operands of each sum and product in a fixed order."""
    if isinstance(term, App) and term.head == "S":
        term = Op("+", (term.arguments[0], _ONE))
    term = term.with_children([_sorted(child) for child in term.children])
    if not is_op(term, "+", "*"):
        return term
    return _joined(sorted(operands(term, head_of(term)), key=repr), head_of(term))


def resemblances(
    pattern: Term, term: Term, variables: Collection[str], known: Values
) -> Iterator[Values]:
    """As `match`, but blind to order and grouping in `+` and `*`, and to `S n` against `n + 1`."""
    if (exact := match(pattern, term, variables, known)) is not None:
        yield exact
    elif isinstance(pattern, Name | Evar):
        value = known.get(pattern.name)
        if value is not None and next(resemblances(value, term, (), {}), None) is not None:
            yield known
    elif (head_of(pattern) == "S") != (head_of(term) == "S"):
        ours, theirs = _predecessor(pattern), _predecessor(term)
        if ours is not None and theirs is not None:
            yield from resemblances(ours, theirs, variables, known)
    elif is_op(pattern, "+", "*") and _is_ground(pattern, variables):
        # Trying each order of nested sums and products would take too long.
        yield from [known] if _sorted(pattern) == _sorted(term) else []
    elif isinstance(pattern, Op) and is_op(pattern, "+", "*"):
        found = _assignments(pattern, term, variables, known)
        yield from (values for values, rest in found if not rest)
    elif same_node(pattern, term) and pattern.children and not isinstance(pattern, Binder):
        yield from _each(pattern.children, term.children, variables, known)


def _each(
    patterns: tuple[Term, ...], terms: tuple[Term, ...], variables: Collection[str], known: Values
) -> Iterator[Values]:
    if not patterns:
        yield known
        return
    for values in resemblances(patterns[0], terms[0], variables, known):
        yield from _each(patterns[1:], terms[1:], variables, values)


def _assignments(
    pattern: Op, term: Term, variables: Collection[str], known: Values
) -> Iterator[tuple[Values, list[Term]]]:
    """Each way to find the pattern's operands among the term's, with those left over."""
    if not is_op(term, pattern.symbol):
        return
    for order in (term.children, term.children[::-1]):
        yield from ((values, []) for values in _each(pattern.operands, order, variables, known))
    ours, theirs = operands(pattern, pattern.symbol), operands(term, pattern.symbol)
    if 2 < len(theirs) <= _MOST_OPERANDS:
        for chosen in islice(permutations(range(len(theirs)), len(ours)), _MOST_ASSIGNMENTS):
            rest = [item for at, item in enumerate(theirs) if at not in chosen]
            for values in _each(tuple(ours), tuple(theirs[at] for at in chosen), variables, known):
                yield values, rest


def near_miss(pattern: Term, target: Term, variables: Collection[str]) -> NearMiss | None:
    """The first subterm that holds the pattern once it is rearranged."""
    for seen in reachable(target)[:_MOST_SUBTERMS]:
        if isinstance(pattern, Op) and is_op(pattern, "+", "*") and is_op(seen, pattern.symbol):
            found = _assignments(pattern, seen, variables, {})
        else:
            found = ((values, []) for values in resemblances(pattern, seen, variables, {}))
        for values, rest in found:
            wanted = beta_reduced(instance(pattern, values))
            if not alike(wanted, seen):
                return NearMiss(seen, wanted, _joined([wanted, *rest], head_of(pattern)))
    return None


def _moves(node: Term) -> Iterator[tuple[Move, Term]]:
    if isinstance(node, App) and node.head == "S":
        inner = node.arguments[0]
        yield Move("add_1_r", (inner,), backwards=True), Op("+", (inner, _ONE))
        yield Move("add_1_l", (inner,), backwards=True), Op("+", (_ONE, inner))
    if not (isinstance(node, Op) and is_op(node, "+", "*") and len(node.operands) == 2):
        return
    sign, (left, right) = node.symbol, node.operands
    family = "add" if sign == "+" else "mul"
    if sign == "+" and _ONE in node.operands:
        side, inner = ("r", left) if right == _ONE else ("l", right)
        yield Move(f"add_1_{side}", (inner,)), App(Name("S"), (inner,))
    if is_op(right, sign):
        three = (left, *right.children)
        yield Move(f"{family}_assoc", three), _joined(list(three), sign)
    if is_op(left, sign):
        first, second = left.children
        regrouped = Op(sign, (first, Op(sign, (second, right))))
        yield Move(f"{family}_assoc", (first, second, right), backwards=True), regrouped
    yield Move(f"{family}_comm", (left, right)), Op(sign, (right, left))


def shortest_moves(start: Term, is_reached: Callable[[Term], bool]) -> list[Move]:
    """The fewest rearrangements that reach such a term. Empty if a few are not enough."""
    pending: deque[tuple[Term, list[Move]]] = deque([(start, [])])
    seen = {start}
    while pending and len(seen) < _MOST_STATES:
        term, moves = pending.popleft()
        for path, node in walk(term):
            for move, new in _moves(node):
                if (state := replace_at(term, path, new)) in seen:
                    continue
                if is_reached(state):
                    return [*moves, move]
                seen.add(state)
                if len(moves) + 1 < _MOST_MOVES:
                    pending.append((state, [*moves, move]))
    return []


def differences(
    pattern: Term, term: Term, variables: Collection[str], values: Values
) -> list[tuple[Term, Term]]:
    """The smallest parts in which they differ: the pattern's, then the term's. Fills `values`."""
    if (found := match(pattern, term, variables, values)) is not None:
        values.update(found)
        return []
    is_alike = head_of(pattern) == head_of(term) and same_node(pattern, term)
    if not (is_alike and pattern.children) or isinstance(pattern, Binder):
        return [(instance(pattern, values), term)]
    pairs = zip(pattern.children, term.children, strict=True)
    return [pair for ours, theirs in pairs for pair in differences(ours, theirs, variables, values)]
