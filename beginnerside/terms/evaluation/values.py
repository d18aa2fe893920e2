"""What terms evaluate to.

A number is an `int` or a `Polynomial`, a statement a `bool`, a function a callable of one argument,
a type a `Domain`, and anything else is `Data`. None is a value that is not known.
"""

import functools
import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from beginnerside.terms.evaluation.arithmetic import MOST_BITS
from beginnerside.terms.evaluation.polynomials import Polynomial

Value = Any
_MOST_SAMPLES = 24
_DEEPEST_SAMPLE = 3


@dataclass(frozen=True, slots=True)
class Data:
    """A constructor with its arguments, types included."""

    constructor: str
    """Its module and name, such as `Datatypes.cons`, or its full path if it is a course's own."""
    arguments: tuple[Value, ...] = ()


@dataclass(frozen=True, slots=True)
class SampleFunction:
    """A function that can be shown to the student."""

    text: str
    call: Callable[[Value], Value]

    def __call__(self, argument: Value) -> Value:
        return self.call(argument)


class Domain:
    """A type whose values can be listed, or some of them."""

    name = ""
    is_finite = False
    """Whether `samples` has all the values."""

    @property
    def samples(self) -> Sequence[Value]:
        """Some values, the simplest first."""
        raise NotImplementedError


class Numbers(Domain):
    """The whole numbers from `least` up, or all of them."""

    def __init__(self, name: str, least: int | None) -> None:
        self.name, self.least = name, least

    @functools.cached_property
    def samples(self) -> Sequence[int]:
        if self.least is not None:
            return range(self.least, _MOST_SAMPLES)
        return [1, 0, 2, *(n for size in range(1, _MOST_SAMPLES // 2) for n in (size + 2, -size))]


class Listed(Domain):
    """A type with these values, and others unless it is finite."""

    def __init__(self, name: str, samples: Sequence[Value], is_finite: bool) -> None:
        self.name, self._samples, self.is_finite = name, samples, is_finite

    @property
    def samples(self) -> Sequence[Value]:
        return self._samples


class Constructor(NamedTuple):
    """One way to build a value of an inductive type."""

    name: str
    parameters: tuple[Domain, ...]
    fields: tuple[Domain, ...]


class Inductive(Domain):
    """A type that is given by its constructors."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.constructors: list[Constructor] = []
        """Those whose fields we can fill."""
        self.has_them_all = False

    @functools.cached_property
    def samples(self) -> Sequence[Data]:
        return self._built(_DEEPEST_SAMPLE)

    @functools.cached_property
    def is_finite(self) -> bool:  # type: ignore[override]
        plain = not any(constructor.fields for constructor in self.constructors)
        return self.has_them_all and plain and len(self.constructors) <= _MOST_SAMPLES

    def _built(self, depth: int) -> list[Data]:
        smaller = self._built(depth - 1) if depth else []

        def choices(domain: Domain) -> Sequence[Value]:
            if domain is self:
                return smaller
            if isinstance(domain, Inductive):
                return domain._built(depth - 1) if depth else []
            return domain.samples

        ways = [
            [Data(name, (*parameters, *chosen)) for chosen in _fairly([*map(choices, fields)])]
            for name, parameters, fields in self.constructors
        ]
        in_turn = itertools.chain.from_iterable(itertools.zip_longest(*ways))
        return list(itertools.islice(filter(None, in_turn), _MOST_SAMPLES))


def _fairly(choices: Sequence[Sequence[Value]]) -> Iterator[tuple[Value, ...]]:
    """Some ways to take one of each, the earliest first."""
    width = max(2, round(_MOST_SAMPLES ** (1 / max(1, len(choices)))))
    places = itertools.product(*(range(min(width, len(each))) for each in choices))
    for place in sorted(itertools.islice(places, 2 * _MOST_SAMPLES), key=sum):
        yield tuple(each[at] for each, at in zip(choices, place, strict=True))


@dataclass(eq=False)
class Functions(Domain):
    """The functions from one type to another."""

    source: Domain
    target: Domain
    name: str = field(init=False)

    def __post_init__(self) -> None:
        self.name = f"({self.source.name} -> {self.target.name})"

    @functools.cached_property
    def samples(self) -> Sequence[SampleFunction]:
        constants = [_constant(value) for value in self.target.samples[:3]]
        return [*constants[:2], *self._varying(), *constants[2:]]

    def _varying(self) -> Iterator[SampleFunction]:
        source, target = self.source, self.target
        if isinstance(source, Numbers) and target is source:
            yield SampleFunction("fun x => x", lambda x: x)
            yield SampleFunction("fun x => x + 1", lambda x: x + 1 if is_number(x) else None)
            yield SampleFunction("fun x => x * x", _square)
        elif target is source:
            yield SampleFunction("fun x => x", lambda x: x)
        elif target is PROP and source is not PROP and not isinstance(source, Functions):
            for value in source.samples[:2]:
                is_it = functools.partial(same, value)
                yield SampleFunction(f"fun x => x = {shown(value)}", is_it)
                yield SampleFunction(f"fun x => x <> {shown(value)}", _denied(is_it))
        elif isinstance(target, Functions) and target.source is source:
            if target.target is source:
                yield SampleFunction("fun x _ => x", _constant)
            elif target.target is PROP:
                yield SampleFunction("fun x y => x = y", lambda x: functools.partial(same, x))
                yield SampleFunction("fun x y => x <> y", lambda x: _denied(lambda y: same(x, y)))


def _square(value: Value) -> Value:
    return value * value if is_number(value) and not _is_vast(value) else None


def _is_vast(value: Value) -> bool:
    return isinstance(value, int) and value.bit_length() > MOST_BITS


def _constant(value: Value) -> SampleFunction:
    return SampleFunction(f"fun _ => {shown(value)}", lambda _argument: value)


def _denied(test: Callable[[Value], bool | None]) -> Callable[[Value], bool | None]:
    return lambda value: negation(test(value))


TRUE, FALSE = Data("Datatypes.true"), Data("Datatypes.false")
NAT, Z = Numbers("nat", 0), Numbers("Z", None)
PROP = Listed("Prop", (True, False), is_finite=True)
BOOL = Listed("bool", (TRUE, FALSE), is_finite=True)
TYPE = Listed("Type", (BOOL,), is_finite=False)


def is_number(value: Value) -> bool:
    return type(value) is int or type(value) is Polynomial


def truth(value: Value) -> bool | None:
    return value if isinstance(value, bool) else None


def negation(value: Value) -> bool | None:
    return not value if isinstance(value, bool) else None


def same(
    one: Value, other: Value, numbers: Callable[[Value, Value], bool | None] | None = None
) -> bool | None:
    """Coq's equality. Between statements or functions it is never known."""
    if type(one) is int and type(other) is int:
        return one == other
    if numbers and is_number(one) and is_number(other):
        return numbers(one, other)
    if not (isinstance(one, Data) and isinstance(other, Data)):
        return True if isinstance(one, Domain) and one is other else None
    if one.constructor != other.constructor:
        return False
    pairs = zip(one.arguments, other.arguments, strict=True)
    answers = {same(left, right, numbers) for left, right in pairs}
    return False if False in answers else None if None in answers else True


def shown(value: Value, enclosed: bool = False) -> str:
    """As one would type it, or `_` if it cannot be. `enclosed` makes it fit to be an argument."""
    if _is_vast(value):
        return "_"
    if isinstance(value, Data):
        text = _shown_data(value)
    elif isinstance(value, SampleFunction):
        text = value.text
    else:
        text = str(value) if isinstance(value, int) else getattr(value, "name", "_")
    needs_brackets = enclosed and text[0] not in "([" and (" " in text or text[0] == "-")
    return f"({text})" if needs_brackets else text


def _shown_data(value: Data) -> str:
    items, rest = [], value
    while isinstance(rest, Data) and rest.constructor == "Datatypes.cons":
        items.append(shown(rest.arguments[1]))
        rest = rest.arguments[2]
    if isinstance(rest, Data) and rest.constructor == "Datatypes.nil":
        return f"[{'; '.join(items)}]"
    fields = [argument for argument in value.arguments if not isinstance(argument, Domain)]
    if value.constructor == "Datatypes.pair":
        return f"({', '.join(map(shown, fields))})"
    name = value.constructor.rpartition(".")[2]
    return " ".join([name, *(shown(argument, enclosed=True) for argument in fields)])
