"""Deciding "for all" and "there exists" over infinite types, where that can be done exactly.

Trying values can only find a witness. To know that there is none, the numbers are cut into a few
single values and some infinite families, and each family is evaluated at once as a polynomial.
"""

import math
from collections.abc import Callable, Iterable, Iterator

from beginnerside.terms.evaluation.arithmetic import Arithmetic
from beginnerside.terms.evaluation.polynomials import Polynomial, Whole, at_least
from beginnerside.terms.evaluation.values import (
    NAT,
    Domain,
    Functions,
    Numbers,
    Value,
    Z,
    is_number,
    negation,
)

Test = Callable[[Value], bool | None]
_THRESHOLDS = (3, 10, 50, 400, 3000)
_ALWAYS_TRIED = 10
_LARGEST_MODULUS = 30
_MOST_ROOTS = 4


def for_all(arithmetic: Arithmetic, domain: Domain, test: Test) -> bool | None:
    return negation(exists(arithmetic, domain, lambda value: negation(test(value))))


def exists(arithmetic: Arithmetic, domain: Domain, test: Test) -> bool | None:
    def counted(value: Value) -> bool | None:
        arithmetic.budget.spend(2)
        return test(value)

    if isinstance(domain, Numbers):
        return _some_number(arithmetic, domain.least, counted)
    found = _any(counted, domain.samples)
    if found or domain.is_finite:
        return found
    return False if counted(_arbitrary(arithmetic, domain)) is False else None


def _any(test: Test, values: Iterable[Value]) -> bool | None:
    answer: bool | None = False
    for value in values:
        if result := test(value):
            return True
        answer = None if result is None else answer
    return answer


def _arbitrary(arithmetic: Arithmetic, domain: Domain, key: tuple[object, ...] = ()) -> Value:
    """A value of which nothing is assumed, but that a function gives one result per argument."""
    key = key or (object(),)
    if isinstance(domain, Functions):
        target = domain.target
        return lambda x: _arbitrary(arithmetic, target, (*key, x)) if is_number(x) else None
    if domain is NAT:
        return arithmetic.some_natural(*key)
    return arithmetic.some_integer(*key) if domain is Z else None


def _some_number(arithmetic: Arithmetic, least: int | None, test: Test) -> bool | None:
    undecided, moduli = len(arithmetic.undecided), len(arithmetic.moduli)
    up, down = arithmetic.new_unknown(), arithmetic.new_unknown()
    rising = Polynomial.unknown(up)
    answer = test(rising - Polynomial.unknown(down) if least is None else rising + least)
    if answer is not None:
        return answer
    roots = (gap.root(up, down) for gap in arithmetic.undecided[undecided:])
    for root in list(dict.fromkeys(root for root in roots if root is not None))[:_MOST_ROOTS]:
        guesses = (root + (least or 0) + shift for shift in (0, 1, -1))
        if _any(test, (guess for guess in guesses if least is None or at_least(guess, least))):
            return True
    modulus = math.lcm(*arithmetic.moduli[moduli:])
    modulus = modulus if modulus <= _LARGEST_MODULUS else 1
    tried, all_known = least or 0, True
    for threshold in _THRESHOLDS:
        beyond = _families(rising * modulus + threshold, modulus, least is None)
        answer = next((result for value in beyond if (result := test(value)) is not False), False)
        if answer:
            return True
        if answer is False or threshold <= _ALWAYS_TRIED:
            sizes = range(tried, threshold)
            single = _any(test, (n for size in sizes for n in _signed(size, least is None)))
            if single:
                return True
            tried, all_known = threshold, all_known and single is False
        if answer is False or (threshold >= _ALWAYS_TRIED and not all_known):
            return False if all_known else None
    return None


def _families(first: Whole, modulus: int, is_signed: bool) -> Iterator[Whole]:
    for remainder in range(modulus):
        yield from _signed(first + remainder, is_signed)


def _signed(size: Whole, is_signed: bool) -> tuple[Whole, ...]:
    return (size, -size) if is_signed and size != 0 else (size,)
