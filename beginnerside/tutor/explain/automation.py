"""Tactics that search for a proof, and find none."""

import re

from beginnerside.i18n import _
from beginnerside.terms import shapes
from beginnerside.terms.number_types import number_type
from beginnerside.terms.parsing import parse
from beginnerside.terms.tree import Op, Term, walk
from beginnerside.tutor.explain import advice
from beginnerside.tutor.explain.case import Case, say, when
from beginnerside.tutor.explain.model import Explanation


def _operations(case: Case, *symbols: str) -> list[tuple[Term, ...]]:
    """The operands of each use of these symbols in the goal."""
    found = (node for node in case.goal_parts if isinstance(node, Op) and node.symbol in symbols)
    return [node.operands for node in found]


def _is_linear(case: Case) -> bool:
    products = any(all(map(case.has_letter, both)) for both in _operations(case, "*"))
    return not products and not any(any(map(case.has_letter, p)) for p in _operations(case, "^"))


@when(
    r"No applicable tactic|Proof is not complete|Unable to unify|No such assumption"
    r"|not a valid ring equation|Cannot find witness",
    "assert",
    "replace",
    "enough",
)
def after_by(case: Case, _found: re.Match[str]) -> Explanation | None:
    if "by" not in case.arguments[:-1]:
        return None
    first = case.step[case.arguments.index("by") + 2]
    return say(
        _(
            "`{code}` does not prove this step. Check that the step is true. "
            "Without `by …`, it becomes a goal that you can look at."
        ).format(code=f"by {case.source(first, case.step[-1])}")
    )


@when(r"not a valid ring equation")
def not_an_identity(case: Case, _found: re.Match[str]) -> Explanation:
    has_equalities = any(shapes.shape(case.type_of(name)) == "equal" for name in case.hypotheses)
    return say(
        _("`ring` expanded both sides and did not get the same result."),
        _("It ignores the facts.") if has_equalities else _("Check that the equality is true."),
        case.advise("rewrite", _("If you need one, use it first with `rewrite`."))
        if has_equalities
        else "",
        _("It does not know the rules of powers with a letter in the exponent.")
        if any(case.has_letter(exponent) for _base, exponent in _operations(case, "^"))
        else "",
        _("It does not know the rules of `/` and `mod`.") if _operations(case, "/", "mod") else "",
        _natural_subtraction(case),
    )


def _natural_subtraction(case: Case) -> str:
    types = {name: parse(kind) for name, kind in case.hypotheses.items()}
    differences = (node for _path, node in walk(parse(case.goal)) if isinstance(node, Op))
    if not any(node.symbol == "-" and number_type(node, types) == "nat" for node in differences):
        return ""
    return _("Careful: in `nat`, subtraction stops at zero, so `0 - 1` is `0`.")


@when(r"ring: cannot find relation|Goal is not an equation")
def ring_needs_equality(case: Case, _found: re.Match[str]) -> Explanation | None:
    if case.tactic not in ("ring", "ring_simplify"):
        text = _("`{tactic}` is meant for equalities, and does not work on this goal.")
        return say(text.format(tactic="ring")) if "ring" in case.words else None
    return advice.only_for_equalities(case)


@when(r'Cannot find a declared ring structure over "(.+?)"')
def ring_needs_numbers(_case: Case, found: re.Match[str]) -> Explanation:
    library = {"nat": "Arith", "Z": "ZArith"}.get(found[1])
    return say(
        _("`ring` knows no rules of algebra for `{type}` here.").format(type=found[1]),
        _("They come with `{code}` at the top of the file.").format(
            code=f"Require Import {library}."
        )
        if library
        else "",
    )


@when(r"Cannot find witness")
def no_arithmetic_proof(case: Case, _found: re.Match[str]) -> Explanation | None:
    used = [name for name in ("lia", "nia") if name in case.words]
    if len(used) != 1:
        return None
    shape = shapes.shape(case.goal)
    return say(
        _("`{tactic}` found no proof. The goal may be false, or a fact may be missing.").format(
            tactic=used[0]
        ),
        _natural_subtraction(case),
        _("`lia` does not reason on products of unknowns, nor on their powers.")
        if used == ["lia"] and not _is_linear(case)
        else "",
        advice.for_goal(case) if shape in ("exists", "divides") else "",
    )


@when(r"(tauto|congruence) failed|Cannot solve this goal")
def no_easy_proof(case: Case, found: re.Match[str]) -> Explanation | None:
    if found[1] == "tauto":
        return say(
            _(
                "`tauto` found no proof. It only knows “and”, “or”, “not” and “implies”: "
                "it does no arithmetic, and finds no witness."
            )
        )
    if found[1]:
        return say(
            _(
                "`congruence` found no proof by combining the equalities you have. "
                "It does no arithmetic, and has nothing to do with congruences modulo n."
            )
        )
    if "now" in case.words:
        return say(_("`now` could not finish the goal. Remove it to see what is left to prove."))
    if "easy" in case.words:
        return say(_("`easy` could not finish the goal. Take it in smaller steps."))
    return None


@when(r"study: the bounds are reversed; write: between (.+) and (.+?) ?\.$", "study")
def study_reversed(case: Case, found: re.Match[str]) -> Explanation:
    given = case.arguments
    first, last = given.index("between") + 1, len(given) - 2
    return say(
        _("`study` takes the smaller bound first."),
        fix=case.rewritten(case.step[first], case.step[last], f"between {found[1]} and {found[2]}")
        if given[last] == "as"
        else None,
    )


@when(r"study: .*(?:-3, and (.+) is not|this range has (\d+)|\(type Z\), and (.+) has type)")
def study_misused(_case: Case, found: re.Match[str]) -> Explanation:
    if found[1]:
        text = _("The bounds of `study` must be integers written in digits, and `{term}` is not.")
    elif found[2]:
        text = _("`study` makes one goal per value, and {term} is too many. Study a remainder.")
    else:
        text = _("`study` works on an integer of type `Z`, and `{term}` is not one.")
    return say(text.format(term=found[1] or found[2] or found[3]))
