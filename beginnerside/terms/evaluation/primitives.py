"""The constants that are evaluated directly. Any other is evaluated from its definition."""

import math
from collections.abc import Callable
from typing import NamedTuple

from beginnerside.terms.evaluation.arithmetic import Arithmetic
from beginnerside.terms.evaluation.polynomials import Whole
from beginnerside.terms.evaluation.quantifiers import exists
from beginnerside.terms.evaluation.values import (
    BOOL,
    FALSE,
    NAT,
    TRUE,
    Data,
    Domain,
    Numbers,
    Value,
    Z,
    is_number,
    negation,
    same,
    truth,
)

_ROOTS = ("Coq", "Stdlib", "Corelib", "Beginnerside")
CONSTANTS: dict[str, Value] = {
    "Datatypes.nat": NAT,
    "BinNums.Z": Z,
    "BinNums.N": Numbers("N", 0),
    "BinNums.positive": Numbers("positive", 1),
    "Datatypes.bool": BOOL,
    "Datatypes.O": 0,
    "BinNums.Z0": 0,
    "BinNums.N0": 0,
    "BinNums.xH": 1,
    "Logic.True": True,
    "Logic.False": False,
}


class Primitive(NamedTuple):
    """A function that takes all its arguments at once."""

    arity: int
    call: Callable[..., Value]


def standard_name(path: str) -> str:
    """`Z.add` for a constant of Coq's library or ours, wherever it is. Other paths are kept."""
    parts = path.split(".")
    return ".".join(parts[-2:]) if parts[0] in _ROOTS and len(parts) > 2 else path


def primitives(arithmetic: Arithmetic) -> dict[str, Primitive]:
    """By standard name."""
    table = _logic(arithmetic) | _sums(arithmetic)
    for names, call in _on_one_number(arithmetic).items():
        table |= dict.fromkeys(names.split(), _unary(call))
    for names, operation in _on_two_numbers(arithmetic).items():
        table |= dict.fromkeys(names.split(), _binary(operation))
    table["Z_Congruence.congruent"] = Primitive(
        3, lambda a, b, n: arithmetic.divides(n, a - b) if all(map(is_number, (a, b, n))) else None
    )
    return table | {"Nat.of_num_uint": Primitive(1, _from_digits)}


def _unary(call: Callable[[Whole], Value]) -> Primitive:
    return Primitive(1, lambda a: call(a) if is_number(a) else None)


def _binary(call: Callable[[Whole, Whole], Value]) -> Primitive:
    def checked(a: Value, b: Value) -> Value:
        return call(a, b) if type(a) is type(b) is int or (is_number(a) and is_number(b)) else None

    return Primitive(2, checked)


def _boolean(answer: bool | None) -> Data | None:
    return None if answer is None else TRUE if answer else FALSE


def _on_one_number(do: Arithmetic) -> dict[str, Callable[[Whole], Value]]:
    def is_even(a: Whole) -> bool | None:
        return do.divides(2, a)

    return {
        "Datatypes.S Nat.succ Z.succ N.succ Pos.succ": lambda a: a + 1,
        "Nat.pred N.pred": lambda a: do.truncated(a - 1),
        "Z.pred": lambda a: a - 1,
        "Z.opp BinNums.Zneg": lambda a: -a,
        "BinNums.Zpos BinNums.Npos Z.of_nat Z.of_N N.of_nat N.to_nat Pos.to_nat": lambda a: a,
        "BinNums.xO": lambda a: a * 2,
        "BinNums.xI": lambda a: a * 2 + 1,
        "Z.to_nat Z.to_N": do.truncated,
        "Z.abs Z.abs_nat": do.absolute,
        "Z.sqrt Nat.sqrt": lambda a: math.isqrt(max(a, 0)) if isinstance(a, int) else None,
        "Nat.even Z.even": lambda a: _boolean(is_even(a)),
        "Nat.odd Z.odd": lambda a: _boolean(negation(is_even(a))),
        "Nat_Factorial.fact Factorial.fact": do.factorial,
        "Z_Prime.prime Znumtheory.prime": do.is_prime,
        "Z_Prime.primeb": lambda a: _boolean(do.is_prime(a)),
    }


def _on_two_numbers(do: Arithmetic) -> dict[str, Callable[[Whole, Whole], Value]]:
    def gcd(a: Whole, b: Whole) -> Whole:
        if isinstance(a, int) and isinstance(b, int):
            return math.gcd(a, b)
        return do.some_natural("gcd", frozenset((a, b)))

    def compare(a: Whole, b: Whole) -> Data | None:
        answers = {"Lt": do.less(a, b), "Eq": do.equal(a, b), "Gt": do.less(b, a)}
        return next((Data(f"Datatypes.{name}") for name, holds in answers.items() if holds), None)

    return {
        "Nat.add Z.add N.add Pos.add": lambda a, b: a + b,
        "Z.sub": lambda a, b: a - b,
        "Nat.sub N.sub": lambda a, b: do.truncated(a - b),
        "Nat.mul Z.mul N.mul Pos.mul": do.product,
        "Nat.div Z.div N.div": do.quotient,
        "Nat.modulo Z.modulo N.modulo": do.remainder,
        "Nat.pow Z.pow Z.pow_pos N.pow": do.power,
        "Nat.max Z.max N.max": lambda a, b: a + do.truncated(b - a),
        "Nat.min Z.min N.min": lambda a, b: a - do.truncated(a - b),
        "Nat.gcd Z.gcd N.gcd": gcd,
        "Nat_Binomial.binom": do.binomial,
        "Peano.le Nat.le Z.le N.le Pos.le": do.at_most,
        "Peano.lt Nat.lt Z.lt N.lt Pos.lt": do.less,
        "Peano.ge Z.ge N.ge": lambda a, b: do.at_most(b, a),
        "Peano.gt Z.gt N.gt": lambda a, b: do.less(b, a),
        "Nat.divide Z.divide N.divide Nat_Base.divide": do.divides,
        "Nat.eqb Z.eqb N.eqb": lambda a, b: _boolean(do.equal(a, b)),
        "Nat.leb Z.leb N.leb": lambda a, b: _boolean(do.at_most(a, b)),
        "Nat.ltb Z.ltb N.ltb": lambda a, b: _boolean(do.less(a, b)),
        "Nat.compare Z.compare N.compare Pos.compare": compare,
    }


def _sums(do: Arithmetic) -> dict[str, Primitive]:
    def of_count(first: Value, count: Value, term: Value) -> Value:
        known = is_number(first) and is_number(count) and callable(term)
        return do.total(first, count, term) if known else None

    def of_range(first: Value, last: Value, term: Value) -> Value:
        known = is_number(first) and is_number(last)
        return of_count(first, do.truncated(last + 1 - first), term) if known else None

    return {"Nat_Sum.sum_n": Primitive(3, of_count), "Nat_Sum.sum_range": Primitive(3, of_range)}


def _logic(do: Arithmetic) -> dict[str, Primitive]:
    def equal(domain: Value, one: Value, other: Value) -> bool | None:
        # A numeral of another type, such as the reals, may mean anything.
        is_misread = type(one) is int and not isinstance(domain, Numbers)
        return same(one, other, do.equal) if isinstance(domain, Domain) and not is_misread else None

    def some(domain: Value, claim: Value) -> bool | None:
        if not (isinstance(domain, Domain) and callable(claim)):
            return None
        return exists(do, domain, lambda value: truth(claim(value)))

    def every_item(_domain: Value, claim: Value, items: Value) -> bool | None:
        answer: bool | None = True
        while isinstance(items, Data) and items.arguments[1:] and callable(claim):
            answer, items = both(answer, claim(items.arguments[1])), items.arguments[2]
        return both(answer, (isinstance(items, Data) and not items.arguments[1:]) or None)

    return {
        "Logic.eq": Primitive(3, equal),
        "Logic.not": Primitive(1, negation),
        "Logic.and": Primitive(2, both),
        "Logic.or": Primitive(2, either),
        "Logic.iff": Primitive(2, lambda a, b: None if None in (truth(a), truth(b)) else a == b),
        "Logic.ex": Primitive(2, some),
        "List.Forall": Primitive(3, every_item),
        "ListDef.Forall": Primitive(3, every_item),
    }


def both(one: Value, other: Value) -> bool | None:
    if one is False or other is False:
        return False
    return True if one is True and other is True else None


def either(one: Value, other: Value) -> bool | None:
    return negation(both(negation(one), negation(other)))


def _from_digits(numeral: Value) -> int | None:
    """Coq keeps a `nat` above 5000 as its digits."""
    if not (isinstance(numeral, Data) and numeral.constructor == "Number.UIntDecimal"):
        return None
    number, digits = 0, numeral.arguments[0]
    while isinstance(digits, Data) and digits.arguments:
        number, digits = 10 * number + int(digits.constructor[-1]), digits.arguments[0]
    return number if digits == Data("Decimal.Nil") else None
