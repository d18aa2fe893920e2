"""Reading a goal's hypotheses, and telling objects from facts without asking Coq."""

import functools
import re
from collections.abc import Mapping
from typing import NamedTuple, Protocol

from beginnerside.source.tokens import IDENTIFIER
from beginnerside.terms.parsing import parse
from beginnerside.terms.shapes import is_object_type, outcome_of, shape_of
from beginnerside.terms.tree import App, Name

_NAMES = re.compile(rf"({IDENTIFIER}(?:,\s*{IDENTIFIER})*)\s*(:=|:)\s*")
_LONGEST_READ = 2000


class HasHypotheses(Protocol):
    """A goal as Coq prints it."""

    @property
    def hypotheses(self) -> tuple[str, ...]: ...


class Hypothesis(NamedTuple):
    """One line of a goal's context, as text. `statements.parse_goal` gives trees."""

    names: tuple[str, ...]
    sign: str
    """`:` before a type, or `:=` before a value and its type."""
    body: str


@functools.lru_cache(maxsize=512)
def read_hypothesis(line: str) -> Hypothesis:
    found = _NAMES.match(line)
    if found is None:  # A name with a character that only Coq takes for a letter.
        name, _colon, body = line.partition(" : ")
        return Hypothesis((name,), ":", body)
    return Hypothesis(tuple(re.split(r",\s*", found[1])), found[2], line[found.end() :])


def by_name(goal: HasHypotheses) -> dict[str, Hypothesis]:
    read = map(read_hypothesis, goal.hypotheses)
    return {name: hypothesis for hypothesis in read for name in hypothesis.names}


def local_names(goal: HasHypotheses) -> set[str]:
    return set(by_name(goal))


def evident_fact(hypothesis: Hypothesis, context: Mapping[str, Hypothesis]) -> bool | None:
    """Whether it is a fact rather than an object, or None if only Coq can tell."""
    if hypothesis.sign == ":=":
        return False
    if len(hypothesis.body) > _LONGEST_READ:
        return None
    outcome = outcome_of(parse(hypothesis.body))
    if shape_of(outcome) != "other" or outcome in (Name("True"), Name("False")):
        return True
    head = outcome.function if isinstance(outcome, App) else outcome
    if isinstance(head, Name) and (declared := context.get(head.name)):
        return declared.body.endswith("Prop")
    return False if is_object_type(hypothesis.body) else None
