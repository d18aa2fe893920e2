"""Matching a value against the pattern of a `match`."""

from collections.abc import Callable

from beginnerside.terms.evaluation.arithmetic import Arithmetic
from beginnerside.terms.evaluation.primitives import CONSTANTS, both
from beginnerside.terms.evaluation.values import Data, Value, is_number, same
from beginnerside.terms.tree import App, Name, Number, Op, Term, unscoped

Scope = dict[str, Value]
"""The value of each variable."""
Matcher = Callable[[Value, Scope], bool | None]
"""Whether the value fits. It adds the pattern's variables to the scope."""


class Patterns:
    """Turns patterns into matchers. `constructor` gives the standard name of one, or None."""

    def __init__(self, arithmetic: Arithmetic, constructor: Callable[[str], str | None]) -> None:
        self._do, self._constructor = arithmetic, constructor

    def matcher(self, pattern: Term, variables: set[str]) -> Matcher:
        """The pattern's variables are added to `variables`."""
        match unscoped(pattern):
            case Number(number):
                return lambda value, _scope: same(value, number, self._do.equal)
            case Name(name) if constructor := self._constructor(name):
                return self._built(constructor, [])
            case Name(name):
                variables.add(name)
                return lambda value, scope: scope.update({name: value}) or True
            case App(Name(name), arguments) if constructor := self._constructor(name):
                return self._built(constructor, [self.matcher(a, variables) for a in arguments])
            case Op(",", parts):  # With notations off, only `let (a, b) :=` has this form.
                return self._built(None, [self.matcher(part, variables) for part in parts])
        return lambda _value, _scope: None

    def _built(self, constructor: str | None, fields: list[Matcher]) -> Matcher:
        def matches(value: Value, scope: Scope) -> bool | None:
            if is_number(value):
                fits, inner = self._number_as(constructor, value)
                return fields[0](inner, scope) if fits and fields else fits
            if not isinstance(value, Data) or len(value.arguments) < len(fields):
                return None
            if constructor not in (None, value.constructor):
                return False
            answer: bool | None = True
            # A pattern may leave out the type's parameters, which come first.
            for field, argument in zip(fields[::-1], value.arguments[::-1], strict=False):
                answer = both(answer, field(argument, scope))
            return answer

        return matches

    def _number_as(self, constructor: str | None, number: Value) -> tuple[bool | None, Value]:
        do = self._do
        if constructor in CONSTANTS:
            return do.equal(number, CONSTANTS[constructor]), None
        match constructor:
            case "Datatypes.S":
                return do.less(0, number), number - 1
            case "BinNums.Zpos" | "BinNums.Npos":
                return do.less(0, number), number
            case "BinNums.Zneg":
                return do.less(number, 0), -number
            case "BinNums.xO" | "BinNums.xI" if isinstance(number, int):
                return number > 1 and number % 2 == (constructor == "BinNums.xI"), number // 2
        return None, None
