"""Sums and products of numbers in the normal form that `ring` gives them."""

from collections import Counter
from collections.abc import Callable

from beginnerside.terms.tree import App, Number, Term

_Polynomial = dict[tuple[str, ...], int]
"""The coefficient of each product of atoms."""
_OPERATIONS = {
    # Subtraction is left out for `nat` and `N`, where it stops at zero.
    **dict.fromkeys(("Nat.add", "N.add", "Z.add", "RbaseSymbolsImpl.Rplus"), ("+", 2)),
    **dict.fromkeys(("Nat.mul", "N.mul", "Z.mul", "RbaseSymbolsImpl.Rmult"), ("*", 2)),
    **dict.fromkeys(("Z.sub", "Rdefinitions.Rminus"), ("-", 2)),
    **dict.fromkeys(("Z.opp", "RbaseSymbolsImpl.Ropp"), ("opposite", 1)),
    **dict.fromkeys(("Datatypes.S", "Nat.succ", "N.succ", "Z.succ"), ("successor", 1)),
    **dict.fromkeys(("Nat.pow", "N.pow", "Z.pow", "Rpow_def.pow"), ("^", 2)),
    "Rdefinitions.IZR": ("numeral", 1),
}
_HIGHEST_POWER = 12
_MOST_PRODUCTS = 2000


def polynomial(term: App, key: Callable[[Term], str], distribute: bool) -> str | None:
    """The normal form as a text, with `key` for each atom. None if the term is itself an atom.

    Without `distribute`, like terms are collected but a sum inside a product stays whole.
    """
    return _text(_Expansion(key, distribute).of(term)) if _operation(term) else None


def _operation(term: Term) -> str | None:
    if not isinstance(term, App):
        return None
    symbol, arity = _OPERATIONS.get(term.head or "", (None, 0))
    last = term.arguments[-1]
    if symbol == "^" and not (isinstance(last, Number) and 0 <= last.value <= _HIGHEST_POWER):
        return None
    if symbol == "numeral" and not isinstance(last, Number):
        return None
    return symbol if arity == len(term.arguments) else None


def _text(terms: _Polynomial) -> str:
    """An atom or a number alone reads as it does outside any sum."""
    pieces = [
        "*".join(atoms if count == 1 and atoms else (str(count), *atoms))
        for atoms, count in sorted(terms.items())
    ]
    return f"[{' + '.join(pieces)}]" if len(pieces) > 1 else "".join(pieces) or "0"


class _Expansion:
    def __init__(self, key: Callable[[Term], str], distribute: bool) -> None:
        self._key, self._distribute = key, distribute

    def of(self, term: Term) -> _Polynomial:
        if isinstance(term, Number):
            return _sum({(): term.value}, {})
        operation = _operation(term)
        if operation is None:
            return {(self._key(term),): 1}
        first, last = self.of(term.children[1]), term.children[-1]
        if operation == "^" and isinstance(last, Number):
            power: _Polynomial = {(): 1}
            for _each in range(last.value):
                power = self._product(power, first)
            return power
        if operation in ("+", "-", "*"):
            second = self.of(last)
            if operation == "*":
                return self._product(first, second)
            return _sum(first, second if operation == "+" else self._product({(): -1}, second))
        if operation == "opposite":
            return self._product({(): -1}, first)
        return _sum(first, {(): 1}) if operation == "successor" else first

    def _product(self, one: _Polynomial, other: _Polynomial) -> _Polynomial:
        if not self._distribute or len(one) * len(other) > _MOST_PRODUCTS:
            one, other = _whole(one), _whole(other)
        total: Counter[tuple[str, ...]] = Counter()
        for atoms, count in one.items():
            for more, factor in other.items():
                total[tuple(sorted(atoms + more))] += count * factor
        return _sum(total, {})


def _whole(terms: _Polynomial) -> _Polynomial:
    return {(_text(terms),): 1} if len(terms) > 1 else terms


def _sum(one: _Polynomial, other: _Polynomial) -> _Polynomial:
    total = {atoms: one.get(atoms, 0) + other.get(atoms, 0) for atoms in one.keys() | other.keys()}
    return {atoms: count for atoms, count in total.items() if count}
