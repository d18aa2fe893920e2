"""Whether two statements say the same thing in the same way.

They are read with no notation, and with each constant under its full name. They may differ in
their names, the order of their variables and hypotheses, the sides of an equation, and by `ring`.
Logical equivalence would not do: all true statements are equivalent.
"""

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from enum import IntEnum

from beginnerside.terms.tree import App, Binder, Name, Number, Term, walk
from beginnerside.terms.variables import canonical, free_names, substitute
from beginnerside.tutor.answers.polynomials import polynomial

_AND, _OR, _IFF, _NOT, _EXISTS, _EQUAL = (
    f"Logic.{name}" for name in ("and", "or", "iff", "not", "ex", "eq")
)
_STANDARD = re.compile(r"(?:Coq|Stdlib|Corelib)\.(?:\w+\.)*(\w+\.[\w']+)")
_MIRRORED = {
    f"{module}.{greater}": f"{module}.{less}"
    for module in ("Peano", "Z", "N")
    for greater, less in (("gt", "lt"), ("ge", "le"))
} | {"Rdefinitions.Rgt": "RbaseSymbolsImpl.Rlt", "Rdefinitions.Rge": "Rdefinitions.Rle"}
_MOST_REORDERED = (6, 3)
"""Variables whose orders are all tried, at the top of a statement and deeper in it."""


class _Slack(IntEnum):
    """What a comparison overlooks. Each takes in those before it."""

    NAMES = 0
    SIDES = 1
    LIKE_TERMS = 2
    RING = 3


def says_the_same(target: Term, written: Term, full_names: Mapping[str, str]) -> bool:
    """No liberty is taken that would make the target trivial: `a + b = b + a` is not `a = a`."""
    names = {name: Name(_usual_name(full)) for name, full in full_names.items()}
    target, written = substitute(target, names), substitute(written, names)
    slack = next(slack for slack in reversed(_Slack) if not _collapses(target, slack))
    return _key(target, slack, {}) == _key(written, slack, {})


def combinations(targets: Sequence[Term]) -> Iterator[Term]:
    """The first statement with its hypotheses worded as in one of the others, and its conclusion
    as in another. Only those that reword one of the two count: a contrapositive changes both.
    """
    variables, hypotheses, conclusion = _universal(targets[0], _Slack.NAMES)
    assumptions, conclusions = [], []
    for other in targets[1:]:
        own, assumed, concluded = _universal(other, _Slack.NAMES)
        if [each.type for each in own] != [each.type for each in variables]:
            continue
        names = {old.name: Name(new.name) for old, new in zip(own, variables, strict=True)}
        assumed = [substitute(each, names) for each in assumed]
        concluded = substitute(concluded, names)
        if canonical(concluded) == canonical(conclusion):
            assumptions.append(assumed)
        elif list(map(canonical, assumed)) == list(map(canonical, hypotheses)):
            conclusions.append(concluded)
    for assumed, statement in itertools.product(assumptions, conclusions):
        if canonical(statement) in map(canonical, assumed):
            continue
        for hypothesis in reversed(assumed):
            statement = Binder("forall", "_", hypothesis, statement)
        for variable in reversed(variables):
            statement = Binder("forall", variable.name, variable.type, statement)
        yield statement


def _usual_name(full: str) -> str:
    """The standard library has several names for `Nat.add`."""
    standard = _STANDARD.fullmatch(full)
    return standard[1] if standard else f"own.{full}"


def _collapses(target: Term, slack: _Slack) -> bool:
    """Whether this slack confuses two things that the statement sets against each other."""
    if slack == _Slack.NAMES:
        return False
    formulas = list(_formulas(target))
    groups = [formulas, *(list(each.arguments) for each in formulas if isinstance(each, App))]
    _variables, hypotheses, conclusion = _universal(target, slack)
    assumed = {_key(hypothesis, slack, {}) for hypothesis in hypotheses}
    return all(_key(each, slack, {}) in assumed for each in _joined(conclusion, _AND)) or any(
        len({_key(each, slack, {}) for each in group})
        < len({_key(each, _Slack.NAMES, {}) for each in group})
        for group in groups
    )


def _formulas(term: Term) -> Iterator[Term]:
    yield term
    if isinstance(term, Binder) or _head(term) in (_AND, _OR, _IFF, _NOT, _EXISTS):
        for child in term.children[isinstance(term, App) :]:
            yield from _formulas(child)


def _head(term: Term) -> str | None:
    return term.head if isinstance(term, App) else None


def _joined(term: Term, connective: str) -> list[Term]:
    if _head(term) != connective:
        return [term]
    return [each for side in term.children[1:] for each in _joined(side, connective)]


def _universal(term: Term, slack: _Slack) -> tuple[list[Binder], list[Term], Term]:
    """Its variables, its hypotheses and its conclusion."""
    variables: list[Binder] = []
    hypotheses: list[Term] = []
    while isinstance(term, Binder) and term.kind == "forall" and term.type:
        if term.name not in free_names(term.body):
            hypotheses += _joined(term.type, _AND) if slack else [term.type]
        elif _is_taken(term.name, variables, hypotheses):
            break
        else:
            variables.append(term)
        term = term.body
    return variables, hypotheses, term


def _existential(term: Term) -> tuple[list[Binder], list[Term], Term]:
    variables: list[Binder] = []
    while _head(term) == _EXISTS and isinstance(inner := term.children[-1], Binder):
        if _is_taken(inner.name, variables, []):
            break
        variables.append(inner)
        term = inner.body
    return variables, [], term


def _is_taken(name: str, variables: list[Binder], hypotheses: list[Term]) -> bool:
    """Whether binding this name further out would capture another."""
    outer = [*hypotheses, *(each.type for each in variables if each.type)]
    return any(name == each.name for each in variables) or any(name in free_names(t) for t in outer)


def _key(term: Term, slack: _Slack, bound: Mapping[str, str]) -> str:
    """A text that is equal for terms that differ only by what the slack overlooks."""
    if isinstance(term, Name):
        return bound.get(term.name, term.name)
    if isinstance(term, Number):
        return str(term.value)
    is_existential = _head(term) == _EXISTS
    variables, hypotheses, body = _existential(term) if is_existential else _universal(term, slack)
    if body is not term:
        sign = "∃" if is_existential else "∀"
        return sign + min(_quantified(variables, hypotheses, body, slack, bound))
    if isinstance(term, Binder) and term.type:
        inner = _binding(bound, [term])
        return f"{term.kind}({_key(term.type, slack, bound)}, {_key(term.body, slack, inner)})"
    if not isinstance(term, App):
        values = {name: Name(number) for name, number in bound.items()}
        nodes = walk(canonical(substitute(term, values)))
        return repr([(path, _label(node)) for path, node in nodes])
    if slack >= _Slack.LIKE_TERMS:
        expanded = polynomial(term, lambda atom: _key(atom, slack, bound), slack == _Slack.RING)
        if expanded is not None:
            return expanded
    return _application(term, slack, bound)


def _label(node: Term) -> list[object]:
    fields = ("name", "value", "text", "symbol", "kind", "keyword", "scope", "decreasing")
    values = (getattr(node, field, None) for field in fields)
    return [type(node).__name__, *(value for value in values if isinstance(value, str | int))]


def _binding(bound: Mapping[str, str], variables: list[Binder]) -> dict[str, str]:
    first = 1 + max((int(number[1:]) for number in bound.values()), default=0)
    return {**bound, **{each.name: f"${first + at}" for at, each in enumerate(variables)}}


def _quantified(
    variables: list[Binder],
    hypotheses: list[Term],
    body: Term,
    slack: _Slack,
    bound: Mapping[str, str],
) -> Iterator[str]:
    is_small = len(variables) <= _MOST_REORDERED[bool(bound)]
    for order in itertools.permutations(variables) if is_small else [tuple(variables)]:
        inner = _binding(bound, list(order))
        types = [_key(each.type, slack, inner) if each.type else "" for each in order]
        assumed = sorted(_key(each, slack, inner) for each in hypotheses)
        yield f"({', '.join(types)}; {', '.join(assumed)}; {_key(body, slack, inner)})"


def _application(term: App, slack: _Slack, bound: Mapping[str, str]) -> str:
    head = _key(term.function, slack, bound)
    arguments = _joined(term, head) if slack and head in (_AND, _OR) else term.arguments
    keys = [_key(argument, slack, bound) for argument in arguments]
    if slack and head in _MIRRORED:
        head, keys = _MIRRORED[head], keys[::-1]
    elif slack and head in (_AND, _OR, _IFF):
        keys.sort()
    elif slack and head == _EQUAL:
        keys[1:] = sorted(keys[1:])
    return f"{head}({', '.join(keys)})"
