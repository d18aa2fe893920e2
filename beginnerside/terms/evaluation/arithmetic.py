"""Coq's arithmetic on `nat` and `Z`, for numbers and for polynomials. None is an unknown result."""

import math
from collections.abc import Callable, Hashable
from typing import Any

from beginnerside.terms.evaluation.budget import Budget, Exhausted
from beginnerside.terms.evaluation.polynomials import Polynomial, Whole, at_least, is_zero

MOST_BITS = 14_000
"""Python refuses to print a number that is much larger."""
_LARGEST_FACTORIAL = 1400
_HIGHEST_EXPANDED = 12
_POLYNOMIAL_COST = 3


class Arithmetic:
    """The operations that are more than Python's own. It notes the questions it cannot answer."""

    def __init__(self, budget: Budget) -> None:
        self.budget = budget
        self.undecided: list[Polynomial] = []
        """Those whose sign was needed: their roots are worth trying."""
        self.moduli: list[int] = []
        """Those by which a remainder was needed."""
        self._unknowns: dict[Hashable, int] = {}

    def forget(self) -> None:
        """Between two evaluations that share no polynomial."""
        self.undecided.clear()
        self.moduli.clear()
        self._unknowns.clear()

    def new_unknown(self) -> int:
        return self._unknowns.setdefault(object(), len(self._unknowns))

    def some_natural(self, *key: Hashable) -> Polynomial:
        """A natural number of which we know only that it is the same for the same key."""
        return Polynomial.unknown(self._unknowns.setdefault(key, len(self._unknowns)))

    def some_integer(self, *key: Hashable) -> Whole:
        return self.some_natural("+", key) - self.some_natural("-", key)

    def at_most(self, low: Whole, high: Whole) -> bool | None:
        gap = high - low
        return gap >= 0 if isinstance(gap, int) else self._noted(at_least(gap, 0), gap)

    def less(self, low: Whole, high: Whole) -> bool | None:
        return self.at_most(low + 1, high)

    def equal(self, one: Whole, other: Whole) -> bool | None:
        gap = one - other
        return gap == 0 if isinstance(gap, int) else self._noted(is_zero(gap), gap)

    def _noted(self, answer: bool | None, gap: Polynomial) -> bool | None:
        self.budget.spend(_POLYNOMIAL_COST)
        if answer is None:
            self.undecided.append(gap)
        return answer

    def product(self, one: Whole, other: Whole) -> Whole:
        result = one * other
        if not isinstance(result, int):
            self.budget.spend(_POLYNOMIAL_COST * len(result.terms))
        elif result.bit_length() > MOST_BITS:
            raise Exhausted
        return result

    def truncated(self, number: Whole) -> Whole:
        """Zero in place of a negative number."""
        if self.at_most(0, number):
            return number
        return 0 if self.at_most(number, 0) else self.some_natural("truncated", number)

    def absolute(self, number: Whole) -> Whole:
        if self.at_most(0, number):
            return number
        return -number if self.at_most(number, 0) else self.some_natural("absolute", number)

    def quotient(self, number: Whole, divisor: Whole) -> Whole | None:
        """Rounded down, and 0 for a divisor of 0."""
        if isinstance(number, int) and isinstance(divisor, int):
            return number // divisor if divisor else 0
        if divisor == 0 or self._is_below(number, divisor):
            return 0
        if isinstance(number, Polynomial) and isinstance(divisor, int):
            rest = self.remainder(number, divisor)
            if isinstance(rest, int):
                return Polynomial(number.constant - rest, number.terms).exactly_divided(divisor)
        return self.some_integer("quotient", number, divisor)

    def remainder(self, number: Whole, divisor: Whole) -> Whole | None:
        """Of the divisor's sign, and the number itself for a divisor of 0."""
        if isinstance(number, int) and isinstance(divisor, int):
            return number % divisor if divisor else number
        if divisor == 0 or self._is_below(number, divisor):
            return number
        if isinstance(number, Polynomial) and isinstance(divisor, int):
            if number.step % divisor == 0:
                return number.constant % divisor
            self.moduli.append(abs(divisor))
        some = self.some_natural if at_least(divisor, 1) else self.some_integer
        return some("remainder", number, divisor)

    def _is_below(self, number: Whole, divisor: Whole) -> bool:
        return bool(at_least(number, 0) and at_least(divisor - number, 1))

    def divides(self, divisor: Whole, number: Whole) -> bool | None:
        if isinstance(number, int) and isinstance(divisor, int):
            return number % divisor == 0 if divisor else number == 0
        if isinstance(divisor, int):
            rest = self.remainder(number, divisor)
            return None if rest is None else self.equal(rest, 0)
        if number in (0, divisor, -divisor):
            return True
        is_smaller = isinstance(number, int) and self.less(abs(number), self.absolute(divisor))
        return False if is_smaller else None

    def power(self, base: Whole, exponent: Whole) -> Whole | None:
        """0 for a negative exponent."""
        if isinstance(exponent, Polynomial):
            return self._unknown_power(base, exponent)
        if exponent < 0:
            return 0
        if isinstance(base, int):
            if abs(base) > 1 and exponent > MOST_BITS / math.log2(abs(base)):
                raise Exhausted
            number: int = base**exponent
            self.budget.spend(number.bit_length() // 500)
            return number
        if exponent > _HIGHEST_EXPANDED:
            return None
        result: Whole = 1
        for _factor in range(exponent):
            result = self.product(result, base)
        return result

    def _unknown_power(self, base: Whole, exponent: Polynomial) -> Whole | None:
        if not (is_natural := self.at_most(0, exponent)):
            return None if is_natural is None else 0
        if base == 1 or (base == 0 and exponent.constant):
            return base
        # A product of powers of unknown powers, so that the laws of exponents hold.
        result = self.power(base, exponent.constant)
        for monomial, times in exponent.terms.items():
            some = self.some_natural if at_least(base, 0) else self.some_integer
            factor = some("power", base, monomial) + int(bool(at_least(base, 1)))
            factors = self.power(factor, times) if isinstance(times, int) else None
            if result is None or factors is None:
                return None
            result = self.product(result, factors)
        return result

    def factorial(self, number: Whole) -> Whole:
        if isinstance(number, int):
            if number > _LARGEST_FACTORIAL:
                raise Exhausted
            self.budget.spend(number // 20)
            return math.factorial(number)
        if number.constant > _HIGHEST_EXPANDED:
            return self.some_natural("factorial", number) + 1
        start = Polynomial(0, number.terms)
        result = self.some_natural("factorial", start) + 1
        for further in range(number.constant):
            result = self.product(result, start + further + 1)
        return result

    def binomial(self, count: Whole, chosen: Whole) -> Whole:
        if self.less(count, chosen):
            return 0
        if isinstance(count, int) and isinstance(chosen, int):
            fewer = min(chosen, count - chosen)
            if min(count, fewer * count.bit_length()) > MOST_BITS:
                raise Exhausted
            self.budget.spend(fewer // 5)
            return math.comb(count, chosen)
        for factors in (chosen, count - chosen):
            if isinstance(factors, int) and factors <= _HIGHEST_EXPANDED:
                falling: Whole = 1
                for lower in range(factors):
                    falling = self.product(falling, count - lower)
                if isinstance(falling, int):
                    return falling
                return falling.exactly_divided(math.factorial(factors))
        return self.some_natural("binomial", count, chosen)

    def total(self, first: Whole, count: Whole, term: Callable[[Whole], Any]) -> Whole | None:
        """The sum of `count` terms from `first` on."""
        if isinstance(count, Polynomial):
            # It is known if the terms are all zero after those that it surely has.
            sure = count.constant
            later = first + sure + Polynomial.unknown(self.new_unknown())
            if not self.at_most(sure, count) or term(later) != 0:
                return None
            count = sure
        result: Whole = 0
        for index in range(count):
            self.budget.spend()
            if not isinstance(value := term(first + index), Whole):
                return None
            result += value
        return result

    def is_prime(self, number: Whole) -> bool | None:
        if isinstance(number, Polynomial):
            return False if self.at_most(number, 1) else None
        for divisor in range(2, math.isqrt(max(number, 0)) + 1):
            if number % divisor == 0:
                return False
            self.budget.spend(divisor % 16 == 0)
        return number > 1
