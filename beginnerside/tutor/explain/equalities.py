"""Proving equalities, and using them."""

import re

from beginnerside.i18n import _
from beginnerside.source.sentences import sentences
from beginnerside.terms import shapes
from beginnerside.terms.matching import occurrences
from beginnerside.terms.shapes import operands
from beginnerside.terms.tree import Binder, Op, Term, walk
from beginnerside.terms.variables import bound_at, free_names
from beginnerside.tutor.explain import advice
from beginnerside.tutor.explain.case import Case, one_line, say, tree, when
from beginnerside.tutor.explain.model import Explanation, Fix

_NO_RELATION = r"Cannot find an? (?:\w+ )*relation|is not a declared \w+ relation"
_UNIFY = r'Unable to unify "(.+)" with "(.+?)"'
_CUT_WITNESS = re.compile(r"exists\s+(([\w']+)\s*\+\s*\d+)\s*\.")


@when(
    r"Unable to unify|not a valid ring equation|Cannot find witness", "reflexivity", "ring", "lia"
)
def cut_witness(case: Case, _found: re.Match[str]) -> Explanation | None:
    """Coq accepts `exists k + 1.` as “`exists k`, or else the tactic `1`”."""
    if "exists" not in case.text[max(0, case.start - 200) : case.start]:
        return None
    last = max(sentences(case.text[: case.start]), default=None)
    found = last and _CUT_WITNESS.fullmatch(case.text, last.start, last.end)
    if not found:
        return None
    return say(
        _(
            "In the step before, Coq took only `{taken}` as the witness. "
            "Put `{term}` between parentheses."
        ).format(taken=found[2], term=one_line(found[1])),
        fix=Fix(_("Add the parentheses"), *found.span(1), f"({found[1]})"),
    )


@when(_UNIFY, "reflexivity")
def different_sides(case: Case, found: re.Match[str]) -> Explanation:
    kind = shapes.shape(case.goal)
    # Coq unfolds an inequality in Z to an equality about `?=`, which the student never wrote.
    if "?=" in found[0] or (case.goal and kind not in ("equal", "order", "forall", "implies")):
        return advice.only_for_equalities(case)
    left, right = shapes.sides(case.goal, "equal") or (found[2], found[1])
    differ = _(
        "`reflexivity` needs two sides that are the same after computing. "
        "Computing alone does not turn `{left}` into `{right}`."
    ).format(left=left, right=right)
    if case.goal and kind != "equal":
        return say(differ, advice.for_goal(case))
    if case.goal and not free_names(case.goal_parts[0]):
        return say(differ, _("These two numbers are different: check your earlier steps."))
    return say(
        differ,
        case.advise("rewrite", _("Use a fact or a lemma first, with `rewrite`.")),
        _("If it is only a matter of expanding, try `ring`.")
        if "ring" in case.allowed and kind == "equal"
        else "",
    )


@when(_NO_RELATION, "reflexivity", "symmetry", "transitivity")
def not_an_equality(case: Case, _found: re.Match[str]) -> Explanation:
    if "in" in case.arguments:
        name = case.arguments[-1]
        return say(
            _("`{tactic}` needs a fact that is an equality.").format(tactic=case.tactic),
            advice.what_it_is(case, name),
        )
    return advice.only_for_equalities(case)


@when(rf"{_NO_RELATION}|setoid rewrite failed|Found no subterm|No primitive equality", "rewrite")
def not_an_equation(case: Case, found: re.Match[str]) -> Explanation | None:
    subject = case.subject
    statement = case.type_of(subject)
    if found[0].startswith("Found") and not statement:
        # Coq rewrites with a divisibility as with an order, and then fails on the next one.
        named = (name for name in case.arguments if shapes.shape(case.type_of(name)) == "divides")
        subject = next(named, "")
        statement = case.type_of(subject)
    if not statement and not found[0].startswith("Cannot"):
        return None
    can_rewrite = shapes.shape(statement) in ("equal", "iff", "forall", "implies", "other")
    if can_rewrite and not found[0].startswith("Cannot"):
        return None
    return say(
        _("`rewrite` needs the name of an equality or of an equivalence."),
        advice.what_it_is(case, subject),
        advice.for_fact(case, subject),
    )


@when(r'Found no subterm matching "(.+)" in (the current goal|\S+)\.', "rewrite")
def nothing_to_rewrite(case: Case, found: re.Match[str]) -> Explanation:
    wanted = shapes.with_plain_unknowns(found[1])
    in_goal = found[2] == "the current goal"
    target = case.goal if in_goal else case.type_of(found[2])
    if in_goal:
        text = _("`rewrite` looks for `{term}` in the goal, and does not find it.")
    else:
        text = _("`rewrite` looks for `{term}` in `{name}`, and does not find it.")
    missing = text.format(term=wanted, name=found[2])
    if turned := _other_way(case, target):
        return say(
            missing,
            _("The other side of `{name}` is there: rewrite in the other direction.").format(
                name=case.subject
            ),
            fix=turned,
        )
    under_binder = in_goal and "?" in wanted and shapes.shape(target) == "forall"
    return say(
        missing,
        _("Each `?` stands for any expression.") if "?" in wanted else "",
        _("It cannot work on a variable that is not introduced yet.")
        if under_binder
        else _("The expression must be there exactly as written, in the same order."),
        _("Remember that `a + b + c` means `(a + b) + c`, and likewise for `*`.")
        if _is_regrouped(tree(wanted), tree(target))
        else "",
        advice.for_goal(case) if under_binder else "",
        _("It cannot work on the variable of a `fun`. Inside a sum, use `sum_range_ext`.")
        if _is_in_function(tree(wanted), tree(target)) and "sum_range_ext" in case.names
        else "",
    )


def _is_regrouped(wanted: Term, target: Term) -> bool:
    """Whether the operands of `wanted` follow each other in a longer sum or product."""
    if not (isinstance(wanted, Op) and wanted.symbol in ("+", "*")):
        return False
    ours = operands(wanted, wanted.symbol)
    runs = (operands(node, wanted.symbol) for _path, node in walk(target))
    return any(run[at : at + len(ours)] == ours for run in runs for at in range(len(run)))


def _is_in_function(wanted: Term, target: Term) -> bool:
    functions = (n for _path, n in walk(target) if isinstance(n, Binder) and n.kind == "fun")
    return any(any(occurrences(wanted, function.body, ())) for function in functions)


def _other_way(case: Case, target: str) -> Fix | None:
    equation = tree(case.type_of(case.subject))
    if shapes.shape_of(equation) != "equal":
        return None
    backwards, whole = case.arguments[0] == "<-", tree(target)
    other = equation.children[not backwards]
    places = (path for path, _values in occurrences(other, whole, ()))
    if not any(free_names(other).isdisjoint(bound_at(whole, path)) for path in places):
        return None
    name = next(token for token in case.step[1:] if token.text == case.subject)
    arrow = "" if backwards else "<- "
    return case.rewritten(case.step[0], name, f"rewrite {arrow}{case.subject}")


@when(r"subgoal identical to the original|Failed to progress", "rewrite")
def changes_nothing(_case: Case, _found: re.Match[str]) -> Explanation:
    return say(
        _(
            "This rewriting changes nothing. To aim at another place, give the lemma "
            "its values between parentheses, as in `rewrite (my_lemma a b).`"
        )
    )


@when(r"Invalid occurrence numbers?: (\d+)")
def no_such_occurrence(_case: Case, found: re.Match[str]) -> Explanation:
    return say(
        _("The expression appears fewer than {count} times. Check the number after `at`.").format(
            count=found[1]
        )
    )


@when(
    r"No primitive equality|(?:Not a|No) (?:discriminable|projectable)"
    r"|Nothing to inject|No applicable",
    "discriminate",
    "injection",
)
def not_by_constructors(case: Case, _found: re.Match[str]) -> Explanation:
    return say(
        _("`discriminate` needs an equality that is plainly absurd, such as `4 = 5` or `S n = 0`.")
        if case.tactic == "discriminate"
        else _("`injection` needs an equality of the form `S a = S b`."),
        advice.what_it_is(case, case.subject),
    )


@when(r"Cannot find any non-recursive equality over (\S+)\.", "subst")
def nothing_to_substitute(case: Case, found: re.Match[str]) -> Explanation:
    statement = case.type_of(found[1])
    if statement and not shapes.is_object_type(statement):
        text = _("`subst` takes the name of the variable to remove, but `{name}` is a fact.")
    else:
        text = _(
            "`subst` needs a fact `{name} = …`, "
            "with `{name}` alone on one side and not on the other."
        )
    return say(text.format(name=found[1]))


@when(r"Not convertible", "change")
def not_convertible(case: Case, _found: re.Match[str]) -> Explanation:
    return say(
        _("`change` needs two expressions that are the same after computing, and these are not."),
        case.advise("replace", _("With `replace`, you can prove their equality afterwards.")),
    )


@when(r"Terms do not have convertible types", "replace")
def different_types(_case: Case, _found: re.Match[str]) -> Explanation:
    return say(_("`replace` needs two expressions of the same type, such as two integers."))
