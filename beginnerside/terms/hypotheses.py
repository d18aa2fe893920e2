"""Reading a goal's hypotheses, and telling objects from facts without asking Coq."""

import functools
import re
from collections.abc import Mapping
from typing import NamedTuple, Protocol

from beginnerside.source.tokens import IDENTIFIER, tokens
from beginnerside.terms.shapes import is_object_type, outside_brackets, shape, sides

_NAMES = re.compile(rf"({IDENTIFIER}(?:,\s*{IDENTIFIER})*)\s*(:=|:)\s*")
_APPLICATION = re.compile(rf"({IDENTIFIER})(?: [\w']+| \([^()]*\))*")
_LONGEST_READ = 600


class HasHypotheses(Protocol):
    """A goal as Coq prints it."""

    @property
    def hypotheses(self) -> tuple[str, ...]: ...


class Hypothesis(NamedTuple):
    names: tuple[str, ...]
    sign: str
    """`:` before a type, or `:=` before a value and its type."""
    body: str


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
    outcome, is_statement = _outcome(hypothesis.body)
    if is_statement:
        return True
    application = _APPLICATION.fullmatch(outcome)
    if application and (declared := context.get(application[1])):
        return declared.body.endswith("Prop")
    return False if is_object_type(outcome) else None


@functools.lru_cache(maxsize=2000)
def _outcome(term: str) -> tuple[str, bool]:
    """What follows the quantifiers and arrows of a type, and whether it is plainly a statement."""
    while (kind := shape(term)) in ("forall", "implies"):
        if parts := sides(term, "implies"):
            term = parts[1]
        elif comma := next((t for t in outside_brackets(tokens(term)) if t.text == ","), None):
            term = term[comma.end :].strip()
        else:
            return term, False
    return term, kind != "other" or term in ("True", "False")
