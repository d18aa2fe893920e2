"""Goals and lemmas' statements as trees."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from beginnerside.source.tokens import Token, outside_brackets, tokens
from beginnerside.terms.hypotheses import read_hypothesis
from beginnerside.terms.parsing import LONGEST, parse
from beginnerside.terms.tree import Binder, Op, Opaque, Term, unscoped
from beginnerside.terms.variables import free_names

_HEADS = {"fun": "=>", "forall": ",", "exists": ",", "∀": ",", "∃": ",", "let": ":=", "fix": ":="}
_KEYWORDS = frozenset({
    "Lemma", "Theorem", "Example", "Fact", "Remark", "Corollary", "Proposition", "Property",
    "Axiom", "Hypothesis", "Conjecture", "Definition", "Local", "Global",
})  # fmt: skip


class Local(NamedTuple):
    """An object or a fact of a goal. `value` is that of a local definition."""

    name: str
    type: Term
    value: Term | None = None


@dataclass(frozen=True)
class ParsedGoal:
    """A goal's hypotheses, one for each name and in Coq's order, and its conclusion."""

    hypotheses: tuple[Local, ...]
    conclusion: Term

    @functools.cached_property
    def by_name(self) -> dict[str, Local]:
        return {local.name: local for local in self.hypotheses}


@dataclass(frozen=True)
class Statement:
    """A lemma. The binders before its colon are `forall`s of `term`."""

    name: str
    term: Term


class Header(NamedTuple):
    """A lemma's sentence, cut after its colon. `types` are those of the binders before it."""

    opening: str
    claim: Term
    types: dict[str, Term | None]


class Rule(NamedTuple):
    """A statement taken apart: for all `variables`, the `premises` give the `conclusion`."""

    variables: dict[str, Term | None]
    premises: tuple[Term, ...]
    conclusion: Term


def parse_goal(hypotheses: Sequence[str], conclusion: str) -> ParsedGoal:
    """The trees of a goal as Coq prints it."""
    found = tuple(local for line in hypotheses for local in parse_hypothesis(line))
    return ParsedGoal(found, parse(conclusion))


def parse_hypothesis(line: str) -> list[Local]:
    """`n, m : nat`, `h : n = m` or `k := 2 : nat`."""
    names, sign, body = read_hypothesis(line)
    value, kind = split_definition(body) if sign == ":=" else (None, body)
    return [Local(name, parse(kind), None if value is None else parse(value)) for name in names]


def split_definition(body: str) -> tuple[str, str]:
    """The value and the type in what follows the `:=` of a local definition."""
    colon = _own_colon(body) if len(body) <= LONGEST else None
    return (body[: colon.start].rstrip(), body[colon.end :].lstrip()) if colon else (body, "_")


def _own_colon(text: str) -> Token | None:
    """The first colon that is neither in brackets nor part of a binder."""
    awaited: list[str] = []
    for token in outside_brackets(tokens(text)):
        if token.text in _HEADS:
            awaited.append(_HEADS[token.text])
        elif awaited and token.text == awaited[-1]:
            awaited.pop()
        elif token.text == ":" and not awaited:
            return token
    return None


@functools.lru_cache(maxsize=4096)
def parse_statement(text: str) -> Statement | None:
    """`name binders : body`, with or without `Lemma` and the full stop. None if it is not that."""
    name = next((token for token in tokens(text) if token.text not in _KEYWORDS), None)
    if name is None or name.kind != "name":
        return None
    rest = text[name.end :].rstrip().removesuffix(".")
    if (colon := _own_colon(rest)) is None:
        return None
    binders, body = rest[: colon.start].strip(), rest[colon.end :].strip()
    has_binders = next(tokens(binders), None) is not None
    return Statement(name.text, parse(f"forall {binders}, {body}" if has_binders else body))


def split_header(text: str) -> Header | None:
    """None unless the text is one statement whose claim can be read."""
    colon, statement = _own_colon(text), parse_statement(text)
    if colon is None or statement is None:
        return None
    claim = parse(text[colon.end :].rstrip().removesuffix("."))
    term, types = statement.term, {}
    while term != claim and isinstance(term, Binder):
        types[term.name], term = term.type, term.body
    return None if isinstance(claim, Opaque) else Header(text[: colon.end], claim, types)


def as_rule(term: Term) -> Rule:
    """What stands before and after the leading `forall`s and arrows."""
    variables: dict[str, Term | None] = {}
    premises: list[Term] = []
    while True:
        inner = unscoped(term)
        if isinstance(inner, Op) and inner.symbol == "->":
            premises.append(inner.operands[0])
            term = inner.operands[1]
        elif (
            isinstance(inner, Binder)
            and inner.kind == "forall"
            and inner.name not in variables
            and not any(inner.name in free_names(premise) for premise in premises)
        ):
            variables[inner.name] = inner.type
            term = inner.body
        else:
            return Rule(variables, tuple(premises), term)
