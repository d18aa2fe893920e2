"""The statements that a step may cite, taken apart for matching."""

import functools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple
from weakref import WeakKeyDictionary

from beginnerside.prover.stepper import Stepper
from beginnerside.terms.matching import Values, match
from beginnerside.terms.parsing import parse
from beginnerside.terms.statements import Rule, as_rule, parse_statement
from beginnerside.terms.tree import App, Binder, Name, Number, Op, Term, walk, without_scopes
from beginnerside.terms.variables import free_names
from beginnerside.tutor.lemmas.cards import Card

_TYPED = re.compile(r"\s:\s")
_SORTS = Name("Type"), Name("Set")
_printed: WeakKeyDictionary[Card, "Law | None"] = WeakKeyDictionary()


class Reading(NamedTuple):
    """One way to use a law: where `pattern` is found, `result` takes its place."""

    pattern: Term
    result: Term
    backwards: bool = False


@dataclass(frozen=True, eq=False)
class Law:
    """A lemma or a fact, without scope marks."""

    name: str
    term: Term
    is_local: bool = False
    is_own: bool = False
    """The worksheet or the file states it, rather than a library."""

    @functools.cached_property
    def rule(self) -> Rule:
        return as_rule(self.term)

    @functools.cached_property
    def equations(self) -> tuple[Reading, ...]:
        """Both directions of an equality or an equivalence, unless one would fit any term."""
        found = self.rule.conclusion
        if not is_op(found, "=", "<->"):
            return ()
        left, right = found.children
        both = Reading(left, right), Reading(right, left, backwards=True)
        return tuple(each for each in both if not self.is_wildcard(each.pattern))

    @functools.cached_property
    def symbols(self) -> frozenset[str]:
        return frozenset(node.symbol for _path, node in walk(self.term) if isinstance(node, Op))

    @property
    def is_equivalence(self) -> bool:
        return is_op(self.rule.conclusion, "<->")

    @property
    def is_polymorphic(self) -> bool:
        return any(kind in _SORTS for kind in self.rule.variables.values())

    def is_wildcard(self, pattern: Term) -> bool:
        """Whether it is a variable of the law, alone or applied."""
        head = pattern.function if isinstance(pattern, App) else pattern
        return isinstance(head, Name) and head.name in self.rule.variables

    def lacking(self, values: Values, needed: Sequence[Term]) -> set[str]:
        """The variables of these parts of the law that have no value. Coq finds a type alone."""
        used = {name for term in needed for name in free_names(term)}
        return {
            name
            for name, kind in self.rule.variables.items()
            if name in used and name not in values and kind not in _SORTS
        }

    def is_any_equality(self, pattern: Term) -> bool:
        sides = pattern.children
        return is_op(pattern, "=") and sides[0] != sides[1] and all(map(self.is_wildcard, sides))

    def restates(self, other: "Law") -> bool:
        """Whether it says the same, whatever the variables' names and the order of the parts."""
        theirs, ours = other.rule, self.rule
        wanted = [theirs.conclusion]
        if is_op(theirs.conclusion, "=", "<->"):
            wanted.append(theirs.conclusion.with_children(theirs.conclusion.children[::-1]))
        if len(ours.premises) != len(theirs.premises):
            return False
        for conclusion in wanted:
            values = match(ours.conclusion, conclusion, ours.variables)
            for premise in ours.premises if values is not None else ():
                tries = (match(premise, each, ours.variables, values) for each in theirs.premises)
                if (values := next((found for found in tries if found is not None), None)) is None:
                    break
            if values is not None:
                names = {value.name for value in values.values() if isinstance(value, Name)}
                if len(names) == len(values) and names <= theirs.variables.keys():
                    return True
        return False


def is_op(term: Term, *symbols: str) -> bool:
    return isinstance(term, Op) and term.symbol in symbols


def head_of(term: Term) -> str:
    """What two terms must share to match."""
    match term:
        case Op(symbol):
            return "/\\" if " " in symbol else symbol
        case App(function):
            return head_of(function)
        case Name(name):
            return name
        case Number(value):
            return str(value)
        case Binder(kind):
            return kind
    return ""


def laws_of(cards: Sequence[Card], stepper: Stepper, hidden: set[str]) -> Iterator[Law | None]:
    """One for each card, None where it is no statement or a name in `hidden` shadows it.

    Our library is written as Coq prints. Any other statement is asked of Coq, once: its source may
    use other notations than the goal, or variables of a section.
    """
    for card in cards:
        if card.name in hidden:
            yield None
        elif card.is_ours:
            yield _written(card.code, card.is_stated)
        else:
            if card not in _printed:
                answer = stepper.query(f"Check @{card.name}.")
                if answer.error and not answer.rejected:
                    continue
                text = answer.messages[-1].text if answer.messages and not answer.error else ""
                kind = _TYPED.split(text, maxsplit=1)[1:]
                term = without_scopes(parse(kind[0])) if kind else None
                _printed[card] = Law(card.name, term, is_own=card.is_stated) if term else None
            yield _printed[card]


@functools.cache
def _written(code: str, is_own: bool) -> Law | None:
    statement = None if ":=" in code else parse_statement(code)
    return Law(statement.name, without_scopes(statement.term), is_own=is_own) if statement else None
