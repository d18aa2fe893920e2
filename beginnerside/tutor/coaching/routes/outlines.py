"""A goal up to its names. Packs store these digests: a change here is a change of their format."""

import functools
import hashlib
from collections.abc import Collection, Iterator
from typing import NamedTuple

from beginnerside.course.packs.routes import Outline
from beginnerside.prover.protocol import Goal
from beginnerside.source.tokens import words
from beginnerside.terms.statements import ParsedGoal, parse_goal
from beginnerside.terms.tree import Binder, Evar, Name, Number, Op, Opaque, Term, unscoped
from beginnerside.terms.variables import canonical

FALSE = Name("False")


class GoalOutline(NamedTuple):
    """The outlines of a goal's conclusion, and of each of its objects and facts by name."""

    conclusion: Outline
    hypotheses: dict[str, Outline]


@functools.lru_cache(maxsize=512)
def parsed(goal: Goal) -> ParsedGoal:
    return parse_goal(goal.hypotheses, goal.conclusion)


@functools.lru_cache(maxsize=512)
def outline_of(goal: Goal) -> GoalOutline:
    trees = parsed(goal)
    own = trees.by_name
    return GoalOutline(
        _outline(trees.conclusion, own),
        {
            name: _outline(kind if value is None else Op(":", (value, kind)), own)
            for name, kind, value in trees.hypotheses
        },
    )


def plain(term: Term) -> Term:
    """Without scope marks, and with `not` unfolded, which a student may or may not have done."""
    term = as_implication(unscoped(term))
    return term.with_children([plain(child) for child in term.children])


def as_implication(term: Term) -> Term:
    """A negation as what it stands for. Any other term as it is."""
    match term:
        case Op("~", (denied,)):
            return Op("->", (denied, FALSE))
        case Op("<>", sides):
            return Op("->", (Op("=", sides), FALSE))
    return term


def _outline(term: Term, own: Collection[str]) -> Outline:
    numbers: dict[str, int] = {}
    spelling = " ".join(
        f"${numbers.setdefault(word, len(numbers))}" if word in own else word.rpartition(".")[2]
        for word in _spelling(term)
    )
    digest = hashlib.sha256(spelling.encode("utf-8", "replace")).hexdigest()[:12]
    return Outline(digest, tuple(numbers))


@functools.lru_cache(maxsize=4096)
def _spelling(term: Term) -> tuple[str, ...]:
    return tuple(_words(canonical(plain(term))))


def _words(term: Term) -> Iterator[str]:
    """Without scopes, binders' types and unknowns' names, which vary between versions of Coq."""
    match term:
        case Name(name):
            yield name
        case Number(value):
            yield str(value)
        case Evar():
            yield "?"
        case Opaque(text):
            yield from words(text)
        case Binder():
            yield f"({term.kind}"
            yield from _words(term.body)
            yield ")"
        case _:
            yield f"({term.symbol}" if isinstance(term, Op) else "("
            for child in term.children:
                yield from _words(child)
            yield ")"
