"""Matching a pattern, such as a side of a lemma, against a term."""

from collections.abc import Collection, Iterator, Mapping

from beginnerside.terms.tree import (
    App,
    Binder,
    Branch,
    Evar,
    Fix,
    Let,
    Match,
    Name,
    Number,
    Op,
    Path,
    Scoped,
    Term,
    application,
    unchained,
    unscoped,
    walk,
)
from beginnerside.terms.variables import alike, bound_names, free_names, substitute

Values = dict[str, Term]


def match(
    pattern: Term, term: Term, variables: Collection[str], known: Mapping[str, Term] | None = None
) -> Values | None:
    """What each of the pattern's `variables` must be to give the term, or None.

    `_` and an unknown of the pattern match anything. Scope marks, the names of bound variables
    and their unwritten types are ignored. `S ?n` matches a positive numeral, and `?f i` matches
    any body that `i` is bound around. Nothing is computed or unfolded.
    """
    matcher = _Matcher(variables, dict(known or {}))
    return matcher.values if matcher.fits(pattern, term, ()) else None


def occurrences(
    pattern: Term, term: Term, variables: Collection[str]
) -> Iterator[tuple[Path, Values]]:
    """Each subterm that matches, outermost first. The values may use variables bound above it."""
    for path, node in walk(term):
        if not isinstance(node, Scoped) and (values := match(pattern, node, variables)) is not None:
            yield path, values


_Pairs = tuple[tuple[str, str], ...]
"""The pattern's and the term's name for each variable bound so far, innermost first."""


class _Matcher:
    def __init__(self, variables: Collection[str], values: Values) -> None:
        self.variables = variables
        self.values = values

    def is_variable(self, pattern: Term, bound: _Pairs) -> bool:
        if isinstance(pattern, Name):
            return pattern.name in self.variables and all(pattern.name != b[0] for b in bound)
        return isinstance(pattern, Evar)

    def fits(self, pattern: Term, marked: Term, bound: _Pairs) -> bool:
        pattern, term = unscoped(pattern), unscoped(marked)
        if isinstance(pattern, Name | Evar):
            if pattern.name == "_":
                return True
            if self.is_variable(pattern, bound):
                return self.assign(pattern.name, marked, bound)
            if not isinstance(term, Name):
                return False
            pair = next((b for b in bound if b[0] == pattern.name or b[1] == term.name), None)
            return pair == (pattern.name, term.name) if pair else pattern.name == term.name
        if isinstance(pattern, App):
            return self.fits_application(pattern, term, bound)
        if isinstance(pattern, Op) and isinstance(term, Op) and pattern.symbol != term.symbol:
            pattern, term = unchained(pattern), unchained(term)
        if not same_node(pattern, term):
            return False
        ours, theirs = bound_names(pattern), bound_names(term)
        if len(ours) != len(theirs):
            return False
        inner = (*zip(ours, theirs, strict=True), *bound)
        return all(
            self.fits(one, other, inner if at == 0 or isinstance(term, Branch) else bound)
            for at, (one, other) in enumerate(zip(pattern.children, term.children, strict=False))
        )

    def assign(self, name: str, term: Term, bound: _Pairs) -> bool:
        if bound and not free_names(term).isdisjoint(theirs for _ours, theirs in bound):
            return False
        return alike(self.values.setdefault(name, term), term)

    def fits_application(self, pattern: App, term: Term, bound: _Pairs) -> bool:
        function, count = pattern.function, len(pattern.arguments)
        if pattern.head == "S" and count == 1 and isinstance(term, Number) and term.value > 0:
            return self.fits(pattern.arguments[0], Number(term.value - 1), bound)
        if isinstance(function, Name | Evar) and self.is_variable(function, bound):
            theirs = dict(reversed(bound))
            names = [one.name if isinstance(one, Name) else "" for one in pattern.arguments]
            if all(name in theirs for name in names) and len(set(names)) == count:
                return self.assign(function.name, _abstracted(term, names, theirs), bound)
            if isinstance(term, App) and len(term.arguments) > count:
                partial = application(term.function, term.arguments[:-count])
                term = App(partial, term.arguments[-count:])
        if not (isinstance(term, App) and len(term.arguments) == count):
            return False
        pairs = zip(pattern.children, term.children, strict=True)
        return all(self.fits(one, other, bound) for one, other in pairs)


def _abstracted(term: Term, names: list[str], theirs: Mapping[str, str]) -> Term:
    """`fun i => term`, or just `f` where the term is `f i`."""
    for name in reversed(names):
        variable = Name(theirs[name])
        if isinstance(term, App) and term.arguments[-1] == variable:
            shorter = application(term.function, term.arguments[:-1])
            if variable.name not in free_names(shorter):
                term = shorter
                continue
        term = Binder("fun", variable.name, None, term)
    return term


def same_node(one: Term, other: Term) -> bool:
    """Whether the terms differ at most in their children, and in what they name a variable."""
    match one, other:
        case Op(), Op():
            return one.symbol == other.symbol and len(one.operands) == len(other.operands)
        case Binder(), Binder():
            return one.kind == other.kind
        case Let(), Let():
            return True
        case Fix(), Fix():
            return one.arity == other.arity
        case Scoped(), Scoped():
            return one.scope == other.scope
        case (App(), App()) | (Match(), Match()) | (Branch(), Branch()):
            return len(one.children) == len(other.children)
    return one == other


def instance(pattern: Term, values: Mapping[str, Term]) -> Term:
    """The pattern with the values that `match` found, those of its unknowns included."""
    return substitute(_named_unknowns(pattern, values), values)


def _named_unknowns(term: Term, names: Collection[str]) -> Term:
    if isinstance(term, Evar) and term.name in names:
        return Name(term.name)
    return term.with_children([_named_unknowns(child, names) for child in term.children])
