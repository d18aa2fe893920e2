"""A fact that does not fit the goal, or a term of the wrong type."""

import re

from beginnerside.i18n import _
from beginnerside.source.tokens import outside_brackets
from beginnerside.terms import shapes
from beginnerside.terms.variables import alike
from beginnerside.tutor.explain import advice
from beginnerside.tutor.explain.case import Case, say, tree, when
from beginnerside.tutor.explain.model import Explanation

_WRONG_TYPE = r'The term "(.+?)" has type "(.+?)" while it is expected to have type "(.+?)"'
_WORDS = {"and": "/\\", "or": "\\/"}


def _reversed(case: Case, statement: str, goal: str) -> str:
    both = shapes.sides(statement, "equal")
    if both is None or shapes.sides(goal, "equal") != both[::-1]:
        return ""
    return case.advise("symmetry", _("The sides are swapped: turn the goal round with `symmetry`."))


def _fact_for(case: Case, proposition: str) -> str:
    facts = [name for name in case.hypotheses if case.type_of(name) == proposition]
    return facts[0] if len(facts) == 1 else ""


@when(_WRONG_TYPE)
def wrong_type(case: Case, found: re.Match[str]) -> Explanation:
    term, actual, expected = map(shapes.with_plain_unknowns, found.groups())
    if actual == "Prop" and term == expected:
        fact = _fact_for(case, term)
        culprit = case.culprit if case.culprit and case.culprit.text == term else None
        return say(
            _("`{name}` is a proposition, not a proof of it.").format(name=term),
            _("Give the name of a fact that proves it."),
            fix=case.rewritten(culprit, culprit, fact) if fact and culprit else None,
        )
    if {actual, expected} == shapes.NUMBER_TYPES:
        return say(
            _("`{term}` is in `{actual}`, but a number in `{expected}` is needed here.").format(
                term=term, actual=actual, expected=expected
            ),
            _("For Coq, natural numbers (`nat`) and integers (`Z`) are different things."),
            _("`Z.of_nat` turns the first kind into the second.") if actual == "nat" else "",
        )
    is_whole = case.tactic == "exact" and (case.subject == term or expected == case.goal)
    if is_whole and not shapes.is_object_type(actual):
        general = shapes.shape(actual) == "forall"
        return say(
            _("`{name}` says `{statement}`, but the goal is `{goal}`.").format(
                name=term, statement=actual, goal=expected
            ),
            _("`exact` needs them to be the same."),
            _reversed(case, actual, expected)
            or (
                general and case.advise("apply", _("`apply` can find the values of its variables."))
            )
            or (_ends_with(expected, actual) and advice.for_goal(case))
            or (advice.for_fact(case, term) if _is_of_use(actual, expected) else ""),
        )
    if actual in shapes.NUMBER_TYPES and expected in ("Prop", "Type", "Set"):
        text = _("Coq expects a statement here, such as an equality, but `{term}` is a number.")
        return say(text.format(term=term))
    negative = re.search(r"[\w')] +(- ?\d+)", case.code)
    return say(
        _(
            "`{term}` has type `{actual}`, but something of type `{expected}` is needed here."
        ).format(term=term, actual=actual, expected=expected),
        _("A negative number needs its own parentheses: `({number})`.").format(number=negative[1])
        if negative and expected == "Z" and shapes.shape(actual) in ("forall", "implies")
        else "",
    )


def _ends_with(whole: str, end: str) -> bool:
    """Whether `end` follows some of the quantifiers and arrows that start `whole`."""
    term = tree(whole)
    while (shape := shapes.shape_of(term)) in ("forall", "implies"):
        if alike(term := term.children[shape == "implies"], tree(end)):
            return True
    return False


def _is_of_use(statement: str, goal: str) -> bool:
    """An implication helps only if it ends with the goal."""
    return shapes.shape(statement) != "implies" or _ends_with(statement, goal)


@when(r'Unable to unify "(.+)" with "(.+?)"', "apply")
def does_not_conclude(case: Case, found: re.Match[str]) -> Explanation | None:
    outer = [token.text for token in outside_brackets(case.step[1:])]
    if not (outer == ["(", ")"] or outer == [case.subject]):
        return None
    name, statement = case.source(case.step[1], case.step[-1]), case.type_of(case.subject)
    if statement and shapes.is_object_type(statement):
        return say(advice.what_it_is(case, name), _("`apply` needs a fact or a lemma."))
    conclusion, goal = shapes.with_plain_unknowns(found[1]), found[2]
    # Coq may quote only a part of each, or unfold them into what the student never wrote.
    if goal != case.goal or shapes.shape(conclusion) in ("implies", "exists"):
        return say(
            _("The conclusion of `{name}` does not match the goal.").format(name=name),
            advice.what_it_is(case, name),
            advice.for_goal(case),
        )
    implication = shapes.sides(statement, "implies")
    if implication and implication[0] == goal:
        hint = _("The goal is its hypothesis, and an implication does not work backwards.")
    else:
        hint = _reversed(case, conclusion, goal) or advice.for_fact(case, name)
    return say(
        _("`{name}` lets you conclude `{statement}`, which does not match `{goal}`.").format(
            name=name, statement=conclusion, goal=goal
        ),
        _("Each `?` stands for any expression.") if "?" in conclusion else "",
        hint,
    )


@when(r'Unable to apply lemma of type "(.+)" on hypothesis of type "(.+)"', "apply")
def does_not_start(_case: Case, found: re.Match[str]) -> Explanation:
    return say(
        _(
            "`apply … in` needs an implication whose hypothesis is the fact after `in`. "
            "Here you apply `{lemma}`, and that fact says `{statement}`."
        ).format(lemma=found[1], statement=found[2])
    )


@when(r'The expression "(.+?)" of type "(.+?)" cannot be applied to the terms? "(.+?)" : "(.+?)"')
def not_a_function(case: Case, found: re.Match[str]) -> Explanation:
    left, left_type, right, right_type = found.groups()
    if right in _WORDS:
        return say(
            _("Between two propositions, `{word}` is written `{sign}`.").format(
                word=right, sign=_WORDS[right]
            )
        )
    if left.isdecimal() and re.search(rf"\b{left} \d{{3}}\b", case.code):
        return say(_("A number is written in one piece, with no space between the thousands."))
    if left_type in shapes.NUMBER_TYPES and right_type in shapes.NUMBER_TYPES:
        return say(
            _(
                "`{left}` and `{right}` stand side by side with no sign between them. "
                "If you mean a product, write `*`."
            ).format(left=left, right=right)
        )
    return say(
        _("`{left}` takes nothing more after it, but it is given `{right}`.").format(
            left=left, right=right
        )
    )


@when(r"Cannot interpret this number as a value of type (nat|Z)\b")
def not_such_a_number(case: Case, found: re.Match[str]) -> Explanation | None:
    number = case.text[case.failure.start : case.failure.end]
    if "." in number:
        text = _("`{number}` is not a whole number, and `{type}` has only whole numbers.")
    elif number.startswith("-"):
        text = _("`{number}` is negative, and `{type}` has no negative numbers.")
    else:
        return None
    return say(text.format(number=number, type=found[1]))


@when(r"Cannot infer the (?:implicit parameter A of eq|type of \S+)")
def unknown_type(_case: Case, _found: re.Match[str]) -> Explanation:
    return say(_("Coq cannot guess the type of a variable. Give it, as in `forall n : nat, …`."))


@when(r'(?:Unknown|No) interpretation for notation "(.+?)"')
def unknown_notation(_case: Case, found: re.Match[str]) -> Explanation:
    sign = found[1].replace("_", "").strip()
    if sign in ("&&", "||"):
        return say(_("Between two propositions, “and” is written `/\\` and “or” is written `\\/`."))
    if sign == "=  =":
        return say(_("Equalities cannot be chained. Write `a = b /\\ b = c`."))
    if found[1] == "- _":
        return say(_("A minus sign alone has no meaning here: `nat` has no negative numbers."))
    return say(
        _("The notation `{sign}` has no meaning here.").format(
            sign=sign if " " not in sign else found[1]
        ),
        _("For numbers, it comes with `Require Import Arith.` at the top of the file.")
        if sign in ("^", "/", "mod")
        else "",
    )
