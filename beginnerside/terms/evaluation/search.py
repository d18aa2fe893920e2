"""Looking for values that make every hypothesis true and the conclusion false."""

import random
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count, islice
from typing import NamedTuple

from beginnerside.terms.evaluation.budget import Exhausted
from beginnerside.terms.evaluation.evaluator import Code
from beginnerside.terms.evaluation.patterns import Scope
from beginnerside.terms.evaluation.problem import Condition, Problem
from beginnerside.terms.evaluation.values import Data, Numbers, Value

STEPS = 20_000
_ORDERLY_SHARE = 0.6
_SHARE_OF_ONE_TEST = 0.3
_SHARE_OF_LARGE = 0.15
_SMALL = 6
_LARGEST = 250
_MOST_CONSTANTS = 6


class _Level(NamedTuple):
    """A variable, and the conditions that can be tested as soon as it has a value."""

    name: str
    samples: Sequence[Value]
    conditions: list[Condition]


def search(
    problem: Problem, steps: int = STEPS, guess: Mapping[str, Value] | None = None
) -> Scope | None:
    """The simplest values come first, after those of `guess`. None proves nothing."""
    return _Search(problem, steps, guess or {}).run()


class _Search:
    def __init__(self, problem: Problem, steps: int, guess: Mapping[str, Value]) -> None:
        self._problem, self._guess = problem, guess
        self._budget = problem.evaluator.budget
        self._most_for_one = int(STEPS * _SHARE_OF_ONE_TEST)
        self._steps = steps
        self._end = 0
        self._scope: Scope = dict(problem.types)
        self._constants = [n for n in problem.constants() if abs(n) >= _SMALL][:_MOST_CONSTANTS]
        self._random = random.Random(0)
        self._has_more = False

    def run(self) -> Scope | None:
        problem = self._problem
        conditions = [problem.conclusion, *problem.hypotheses]
        try:
            for group, names in _independent(conditions, list(problem.variables)):
                self._end = self._budget.spent + self._steps
                if not (self._solve(group, names) if names else self._holds(group[0])):
                    return None
        except Exhausted:
            return None
        return self._scope

    def _solve(self, conditions: list[Condition], names: list[str]) -> bool:
        levels: list[_Level] = []
        for name in _in_order(names, conditions):
            known = {name, *(level.name for level in levels)}
            ready = [c for c in conditions if name in c.variables and c.variables <= known]
            levels.append(_Level(name, self._samples(name, is_alone=len(names) == 1), ready))
        # A quantified hypothesis is slow to test, so it waits until all the others hold.
        slow = [
            condition for condition in conditions if condition.is_quantified and condition.wanted
        ]
        for level in levels:
            level.conditions[:] = sorted(
                (condition for condition in level.conditions if condition not in slow),
                key=lambda condition: (condition.is_quantified, condition.cost),
            )
        end = self._end
        self._end -= int(self._steps * (1 - _ORDERLY_SHARE))
        try:
            for weight in count():
                self._has_more = False
                if self._extend(levels, weight, slow):
                    return True
                if not self._has_more:
                    return False
        except Exhausted:
            self._end = end
        while not (all(map(self._choose_at_random, levels)) and all(map(self._holds, slow))):
            self._spend()
        return True

    def _samples(self, name: str, is_alone: bool) -> list[Value]:
        domain = self._problem.variables[name]
        samples = list(domain.samples)
        if isinstance(domain, Numbers):
            near = [n + shift for shift in (0, 1, -1) for n in self._constants]
            guessed = [self._guess[name]] if type(self._guess.get(name)) is int else []
            far = (n for size in range(_LARGEST * is_alone) for n in (size, -size))
            numbers = dict.fromkeys([*guessed, *samples[:12], *near, *samples, *far])
            samples = [n for n in numbers if domain.least is None or n >= domain.least]
        return samples

    def _extend(self, levels: Sequence[_Level], weight: int, slow: list[Condition]) -> bool:
        """Try the choices that pass over `weight` fitting values in all."""
        level, rest = levels[0], levels[1:]
        fitting = self._fitting(level, level.samples)
        if not rest:
            if not list(islice(fitting, weight + 1))[weight:]:
                return False
            self._has_more = True
            return all(map(self._holds, slow))
        for passed, _value in enumerate(fitting):
            if self._extend(rest, weight - passed, slow):
                return True
            if passed == weight:
                self._has_more = True
                break
        return False

    def _choose_at_random(self, level: _Level) -> bool:
        samples = self._random.sample(level.samples, min(_SMALL, len(level.samples)))
        domain = self._problem.variables[level.name]
        if isinstance(domain, Numbers) and self._random.random() < _SHARE_OF_LARGE:
            first = self._random.randrange(1, _LARGEST)
            samples = list(range(first, first + 4 * _SMALL))
        return any(True for _value in self._fitting(level, samples))

    def _fitting(self, level: _Level, samples: Iterable[Value]) -> Iterator[Value]:
        """Give the variable each value in turn for which the level's conditions hold."""
        solutions = self._solutions(level)
        for value in samples if solutions is None else solutions:
            self._spend()
            self._scope[level.name] = value
            if all(map(self._holds, level.conditions)):
                yield value

    def _solutions(self, level: _Level) -> list[Value] | None:
        """What an equation leaves for the variable, if it defines it or seems linear in it."""
        domain = self._problem.variables[level.name]
        for condition in level.conditions:
            if condition.sides is None:
                continue
            if condition.defined == level.name:
                self._scope[level.name] = None
                values = (self._value(side, condition) for side in condition.sides)
                return [value for value in values if isinstance(value, Data) or type(value) is int]
            # In `nat`, a subtraction may be flat near zero.
            for first in (1, _LARGEST) if isinstance(domain, Numbers) else ():
                gaps = [self._gap(condition, level.name, first + more) for more in (0, 1, 8)]
                if gaps == [0, 0, 0]:  # Small values will do, and a long sum would cost too much.
                    break
                if None in gaps or not (slope := gaps[1] - gaps[0]):
                    continue
                if gaps[2] == gaps[0] + 8 * slope:
                    root, least = first - gaps[0] // slope, getattr(domain, "least", None)
                    return [root] if least is None or root >= least else []
        return None

    def _gap(self, equation: Condition, name: str, number: int) -> Value:
        self._scope[name] = number
        left, right = (self._value(side, equation) for side in equation.sides or ())
        return left - right if type(left) is int and type(right) is int else None

    def _holds(self, condition: Condition) -> bool:
        return self._value(condition.code, condition) is condition.wanted

    def _value(self, code: Code, condition: Condition) -> Value:
        self._spend(condition.cost)
        self._budget.allow(self._most_for_one)
        self._problem.evaluator.arithmetic.forget()
        try:
            return code(self._scope)
        except (Exhausted, RecursionError):
            return None

    def _spend(self, steps: int = 1) -> None:
        self._budget.limit = self._end
        self._budget.spend(steps)


def _independent(
    conditions: list[Condition], names: list[str]
) -> Iterator[tuple[list[Condition], list[str]]]:
    """Groups that share no variable, in the order of their first conditions."""
    left = set(names)
    while conditions:
        group, reached = conditions[:1], set(conditions[0].variables)
        while more := [c for c in conditions if c not in group and c.variables & reached]:
            group += more
            reached.update(*(condition.variables for condition in more))
        yield group, [name for name in names if name in reached]
        conditions, left = [c for c in conditions if c not in group], left - reached
    # A variable that nothing mentions still needs a value: its type could be empty.
    yield from (([], [name]) for name in names if name in left)


def _in_order(names: list[str], conditions: list[Condition]) -> Iterator[str]:
    """Each variable that an equation defines comes right after those that it depends on."""
    left = list(names)
    while left:
        missing = [(c, c.variables.intersection(left)) for c in conditions]
        equations = [(c, needed) for c, needed in missing if c.sides and needed]
        defined = {c.defined for c, _needed in equations}
        forced = [name for _c, needed in equations if len(needed) == 1 for name in needed]
        free = [name for name in left if name not in defined] or left
        nearest = min(
            free,
            key=lambda n: min((len(needed) for _c, needed in missing if n in needed), default=0),
        )
        left.remove(name := forced[0] if forced else nearest)
        yield name
