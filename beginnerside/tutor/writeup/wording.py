"""Statements, objects and lists in words."""

import re
import string
from collections.abc import Sequence
from itertools import groupby

from beginnerside.i18n import _, language
from beginnerside.terms.statements import Local
from beginnerside.terms.tree import App, Binder, Name, Number, Op, Term, walk
from beginnerside.tutor.writeup.document import Words

RELATIONS = frozenset({"=", "<>", "<", "<=", ">", ">=", "≡", "|"})
_CONNECTIVES = frozenset({"/\\", "\\/", "->", "<->"})
_ELISION = re.compile(r"\b(qu|Qu)e (?=[iu]\w)|\b(s|S)i (?=il\b)")


def phrase(template: str, **slots: Words | Term | str) -> Words:
    """A translated message, with words or a formula in each of its fields."""
    words: list[str | Term] = []
    for text, name, _format, _conversion in string.Formatter().parse(template):
        filler = slots[name] if name else ()
        words += [text, *(filler if isinstance(filler, tuple) else (filler,))]
    merged: list[str | Term] = []
    for is_text, run in groupby(filter(None, words), lambda word: isinstance(word, str)):
        pieces = list(run)
        merged += [_elided("".join(map(str, pieces)))] if is_text else pieces
    return tuple(merged)


def _elided(text: str) -> str:
    return (
        _ELISION.sub(lambda found: f"{found[1] or found[2]}’", text) if language() == "fr" else text
    )


def listed(items: Sequence[Words], template: str = "") -> Words:
    """`a, b and c`. The template joins the last one."""
    if len(items) < 2:
        return items[0] if items else ()
    others = tuple(word for item in items[:-1] for word in (", ", *item))[1:]
    return phrase(template or _("{others} and {last}"), others=others, last=items[-1])


def operands(term: Term, symbol: str) -> list[Term]:
    """The terms that a run of this connective joins."""
    if isinstance(term, Op) and term.symbol == symbol:
        return [term.operands[0], *operands(term.operands[1], symbol)]
    return [term]


def that(*terms: Term) -> Words:
    """Statements as what one shows or assumes: “that a divides b and that b ≠ 0”."""
    parts = [part for term in terms for part in _conjuncts(term)]
    if not all(map(_has_verb, parts)):
        return listed([(term,) for term in terms])
    is_compound = any(map(_is_compound, parts[:-1]))
    return listed(list(map(_that, parts)), _("{others}, and {last}") if is_compound else "")


def that_clause(words: Words) -> Words:
    return phrase(_("that {clause}"), clause=words)


def _that(term: Term) -> Words:
    return that_clause(clause(term))


def clauses(*terms: Term) -> Words:
    """Statements side by side. Any that would run on into the next stays a formula."""
    parts = [part for term in terms for part in _conjuncts(term)]
    if not any(map(_has_verb, parts)):
        return listed([(part,) for part in parts])
    return listed(list(map(_operand, parts))) if parts[1:] else clause(parts[0])


def clause(term: Term) -> Words:
    """A statement with its outer quantifiers and connectives in words, where that is clear."""
    if not _has_verb(term):
        return (term,)
    match term := tidy(term):
        case Binder("forall"):
            variables, body = _bound(term)
            return phrase(_("{all}, {clause}"), all=for_all(variables), clause=clause(body))
        case Binder("exists"):
            variables, body = _bound(term)
            return there_is(variables, [body])
        case App(Name("findall"), (Binder("fun", name, _type, body),)):
            template = _("we can list the values of {name} such that {clause}")
            return phrase(template, name=Name(name), clause=clause(body))
        case Op("->"):
            *premises, conclusion = operands(term, "->")
            is_nested = any(isinstance(p, Op) and p.symbol in ("->", "<->") for p in premises)
            given = listed(list(map(_operand, premises))) if is_nested else clauses(*premises)
            return phrase(_("if {given}, then {clause}"), given=given, clause=clause(conclusion))
        case Op("<->", (one, other)):
            template = _("{one} if and only if {other}")
            plain = isinstance(other, Op) and other.symbol in ("->", "<->")
            return phrase(template, one=_operand(one), other=(other,) if plain else clause(other))
        case Op("/\\"):
            return listed([_operand(part) for part in operands(term, "/\\")])
        case Op("\\/"):
            return listed([_operand(p) for p in operands(term, "\\/")], _("{others} or {last}"))
        case Op("|", (divisor, multiple)):
            return phrase(_("{a} divides {b}"), a=divisor, b=multiple)
        case Op("~", (Op("|", (divisor, multiple)),)):
            return phrase(_("{a} does not divide {b}"), a=divisor, b=multiple)
        case App(Name("In"), (member, values)):
            return phrase(_("{value} is in the list {values}"), value=member, values=values)
        case App(Name("prime"), (number,)):
            return phrase(_("{p} is prime"), p=number)
        case Op("~", (App(Name("prime"), (number,)),)):
            return phrase(_("{p} is not prime"), p=number)
        case Op("~", (fact,)):
            return phrase(_("it is false {that}"), that=_that(fact))
    return (term,)


def tidy(term: Term) -> Term:
    """`n = 3` for `3 = n`, as Coq's lists and studies have it."""
    match term:
        case Op("=", (Number() as value, other)) if not isinstance(other, Number):
            return Op("=", (other, value))
    return term


def _conjuncts(term: Term) -> list[Term]:
    return operands(term, "/\\") if _has_verb(term) else [term]


def _operand(term: Term) -> Words:
    """Words have no parentheses, so a compound statement inside another stays a formula."""
    return ("(", term, ")") if _is_compound(term) else clause(term)


def _is_compound(term: Term) -> bool:
    return isinstance(term, Binder) or (
        isinstance(term, Op)
        and (term.symbol in _CONNECTIVES or (term.symbol == "~" and _is_compound(term.operands[0])))
    )


def _has_verb(term: Term) -> bool:
    """`P ∧ Q` has none, so one assumes `P ∧ Q` and not “that `P ∧ Q`”."""
    return any(
        (isinstance(node, Op) and node.symbol.split()[0] in RELATIONS)
        or (isinstance(node, App) and node.head in ("prime", "In", "findall"))
        for _path, node in walk(term)
    )


def _bound(term: Binder) -> tuple[list[Local], Term]:
    variables = []
    body: Term = term
    while isinstance(body, Binder) and body.kind == term.kind:
        variables.append(Local(body.name, body.type or Name("_")))
        body = body.body
    return variables, body


def names_of(variables: Sequence[Local]) -> Words:
    return listed([(Name(variable.name),) for variable in variables])


def _common_type(variables: Sequence[Local]) -> str:
    first = variables[0].type
    return first.name if isinstance(first, Name) and all(v.type == first for v in variables) else ""


def for_all(variables: Sequence[Local]) -> Words:
    one, several = {
        "nat": (_("for every natural number {names}"), _("for all natural numbers {names}")),
        "Z": (_("for every integer {names}"), _("for all integers {names}")),
    }.get(_common_type(variables), (_("for every {names}"), _("for all {names}")))
    return phrase(several if variables[1:] else one, names=names_of(variables))


def there_is(variables: Sequence[Local], facts: Sequence[Term]) -> Words:
    one, several = {
        "nat": (
            _("there is a natural number {names} such that {clause}"),
            _("there are natural numbers {names} such that {clause}"),
        ),
        "Z": (
            _("there is an integer {names} such that {clause}"),
            _("there are integers {names} such that {clause}"),
        ),
    }.get(
        _common_type(variables),
        (_("there is {names} such that {clause}"), _("there are {names} such that {clause}")),
    )
    template = several if variables[1:] else one
    return phrase(template, names=names_of(variables), clause=clauses(*facts))


def let(objects: Sequence[Local]) -> Words:
    """The sentence that brings in these objects."""
    if all(local.value for local in objects):
        equations = [(Op("=", (Name(o.name), o.value)),) for o in objects if o.value]
        return phrase(_("Write {equations}."), equations=listed(equations))
    groups = [list(group) for _type, group in groupby(objects, lambda local: local.type)]
    described = [
        phrase(_("{names} be {kind}"), names=names_of(group), kind=_kind(group)) for group in groups
    ]
    template = _("Let {several}.") if objects[1:] else _("Let {one}.")
    whole = listed(described, _("{others}, and {last}"))
    return phrase(template, one=whole, several=whole)


def _kind(group: Sequence[Local]) -> Words:
    kind = group[0].type
    one, several = _("of type {type}"), _("of type {type}")
    match kind:
        case Name("nat"):
            one, several = _("a natural number"), _("natural numbers")
        case Name("Z"):
            one, several = _("an integer"), _("integers")
        case Name("R"):
            one, several = _("a real number"), _("real numbers")
        case Name("Prop"):
            one, several = _("a proposition"), _("propositions")
        case Name("Digit"):
            one, several = _("a digit"), _("digits")
        case Name("Digits"):
            one, several = _("a decimal numeral"), _("decimal numerals")
        case Op("->", (Name("nat" | "Z") as source, Name("nat" | "Z") as target)):
            one, several = _("a function from {a} to {b}"), _("functions from {a} to {b}")
            return phrase(several if group[1:] else one, a=source, b=target)
    return phrase(several if group[1:] else one, type=kind)


def capitalised(words: Words) -> Words:
    first = words[0] if words else None
    return (first[:1].upper() + first[1:], *words[1:]) if isinstance(first, str) else words
