"""Coq's terms as they are written on paper, where a successor is n + 1."""

from collections.abc import Mapping

from beginnerside.prover.protocol import Goal
from beginnerside.terms.statements import Local, ParsedGoal, as_rule, parse_goal
from beginnerside.terms.tree import App, Binder, Name, Number, Op, Term, unscoped
from beginnerside.terms.variables import beta_reduced, substitute

FALSE = Name("False")
_TYPE_FORMERS = frozenset({"list", "option", "prod", "sum", "*", "+"})
_LONGEST_LIST = 12


def on_paper(term: Term) -> Term:
    """The same statement or value, without what only Coq would tell apart."""
    term = unscoped(term)
    if term.children:
        term = term.with_children([on_paper(child) for child in term.children])
    match term:
        case App(Name("S"), (Number(value),)):
            return Number(value + 1)
        case App(Name("S"), (Op("+", (base, Number(value))),)):
            return Op("+", (base, Number(value + 1)))
        case App(Name("S" | "Z.succ"), (base,)):
            return Op("+", (base, Number(1)))
        case App(Binder("fun")):
            return beta_reduced(term)
        case Op("->", (Op("=", sides), Name("False"))) | Op("~", (Op("=", sides),)):
            return Op("<>", sides)
        case Op("->", (fact, Name("False"))):
            return Op("~", (fact,))
        case Op("\\/", (fact, Name("False"))):
            return fact
        case App(Name("In"), (_, Op("[]", ()) | Name("nil"))):
            return FALSE
        case App(Name("In"), (member, Op("[]", values))) if len(values) <= _LONGEST_LIST:
            return _joined("\\/", [Op("=", (member, value)) for value in values])
        case App(Name("Forall"), (Binder("fun", name, _, body), Op("[]", values))):
            cases = [substitute(body, {name: value}) for value in values]
            return _joined("/\\", cases) if cases else Name("True")
    return term


def _joined(symbol: str, terms: list[Term]) -> Term:
    return Op(symbol, (terms[0], _joined(symbol, terms[1:]))) if terms[1:] else terms[0]


def goal_on_paper(goal: Goal) -> tuple[ParsedGoal, frozenset[str]]:
    """The goal, and the names of its objects."""
    parsed = parse_goal(goal.hypotheses, goal.conclusion)
    types = {local.name: local.type for local in parsed.hypotheses}
    objects = frozenset(
        local.name for local in parsed.hypotheses if local.value or not is_claim(local.type, types)
    )
    hypotheses = tuple(
        Local(local.name, on_paper(local.type), local.value and on_paper(local.value))
        for local in parsed.hypotheses
    )
    return ParsedGoal(hypotheses, on_paper(parsed.conclusion)), objects


def is_claim(kind: Term, types: Mapping[str, Term]) -> bool:
    """Whether what has this type is a proof, rather than a number, a function or the like."""
    rule = as_rule(kind)
    match unscoped(rule.conclusion):
        case Name(head) | App(Name(head)) if declared := {**types, **rule.variables}.get(head):
            return as_rule(declared).conclusion == Name("Prop")
        case Name(head):
            return head in ("True", "False")
        case App(Name(head)) | Op(head):
            return head not in _TYPE_FORMERS
    return True
