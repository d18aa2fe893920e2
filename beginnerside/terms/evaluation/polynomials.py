"""Whole numbers that depend on unknowns, to settle infinitely many cases at once.

Each unknown stands for any natural number. A fact about a polynomial is True if it holds whatever
the unknowns are, False if it fails whatever they are, and otherwise None.
"""

import math
from collections.abc import Mapping
from fractions import Fraction

from beginnerside.terms.evaluation.budget import Exhausted

Monomial = tuple[int, ...]
"""The numbers of the unknowns that are multiplied, in order, with repeats."""
Coefficient = int | Fraction
_MOST_PRODUCTS = 400
_HIGHEST_DEGREE = 24


class Polynomial:
    """A polynomial that stands for a family of numbers.

    Never constant: a result that is constant is an `int`. Its values are all whole.
    """

    __slots__ = ("constant", "terms")

    def __init__(self, constant: int, terms: dict[Monomial, Coefficient]) -> None:
        self.constant, self.terms = constant, terms

    @classmethod
    def unknown(cls, number: int) -> "Polynomial":
        return cls(0, {(number,): 1})

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Polynomial):
            return False
        return self.constant == other.constant and self.terms == other.terms

    def __hash__(self) -> int:
        return hash((self.constant, frozenset(self.terms.items())))

    def __add__(self, other: "Whole") -> "Whole":
        if isinstance(other, int):
            return Polynomial(self.constant + other, self.terms)
        terms = dict(self.terms)
        for monomial, coefficient in other.terms.items():
            terms[monomial] = terms.get(monomial, 0) + coefficient
        return whole(self.constant + other.constant, terms)

    __radd__ = __add__

    def __neg__(self) -> "Polynomial":
        return Polynomial(-self.constant, {monomial: -c for monomial, c in self.terms.items()})

    def __sub__(self, other: "Whole") -> "Whole":
        return self + -other

    def __rsub__(self, other: int) -> "Whole":
        return -self + other

    def __mul__(self, other: "Whole") -> "Whole":
        if isinstance(other, int):
            return whole(self.constant * other, {m: c * other for m, c in self.terms.items()})
        if len(self.terms) * len(other.terms) > _MOST_PRODUCTS:
            raise Exhausted
        terms = {monomial: c * other.constant for monomial, c in self.terms.items()}
        for monomial, coefficient in other.terms.items():
            for own, factor in (((), self.constant), *self.terms.items()):
                product = tuple(sorted(own + monomial))
                if len(product) > _HIGHEST_DEGREE:
                    raise Exhausted
                terms[product] = terms.get(product, 0) + coefficient * factor
        return whole(self.constant * other.constant, terms)

    __rmul__ = __mul__

    def exactly_divided(self, divisor: int) -> "Polynomial":
        """Given that each of its values is a multiple of `divisor`."""
        parts = {monomial: Fraction(c, divisor) for monomial, c in self.terms.items()}
        terms = {
            monomial: c.numerator if c.denominator == 1 else c for monomial, c in parts.items()
        }
        return Polynomial(self.constant // divisor, terms)

    @property
    def step(self) -> int:
        """A number that divides the difference of any two of its values."""
        if any(coefficient.denominator > 1 for coefficient in self.terms.values()):
            return 1
        return math.gcd(*(coefficient.numerator for coefficient in self.terms.values()))

    def root(self, unknown: int, opposite: int | None = None) -> "Whole | None":
        """The value of `unknown`, less `opposite` if there is one, that makes it zero."""
        slope = self.terms.get((unknown,))
        rest = {m: c for m, c in self.terms.items() if m not in ((unknown,), (opposite,))}
        if not isinstance(slope, int) or any(unknown in m or opposite in m for m in rest):
            return None
        other = whole(self.constant, rest)
        if isinstance(other, int):
            return -other // slope
        exact = other.step % slope == 0 and other.constant % slope == 0
        return other.exactly_divided(-slope) if exact else None


Whole = int | Polynomial


def whole(constant: int, terms: Mapping[Monomial, Coefficient]) -> Whole:
    kept = {monomial: coefficient for monomial, coefficient in terms.items() if coefficient}
    return Polynomial(constant, kept) if kept else constant


def at_least(number: Whole, bound: int) -> bool | None:
    if isinstance(number, int):
        return number >= bound
    if number.constant >= bound:
        return True if all(coefficient > 0 for coefficient in number.terms.values()) else None
    return False if all(coefficient < 0 for coefficient in number.terms.values()) else None


def is_zero(number: Whole) -> bool | None:
    if isinstance(number, int):
        return number == 0
    if number.constant % number.step or at_least(number, 1) or at_least(number, 0) is False:
        return False
    return None
