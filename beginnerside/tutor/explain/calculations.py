"""The refusals of our library's `calc`, `chain`, `numbers` and `in_range`."""

import re

from beginnerside.i18n import N_, _
from beginnerside.terms.parsing import parse
from beginnerside.terms.printing import coq_text
from beginnerside.tutor.explain import advice
from beginnerside.tutor.explain.case import Case, say, when
from beginnerside.tutor.explain.model import Explanation

_END = r" ?(?:\(level \d+\))?\.$"
_UNPROVED = rf"(?:calc|chain): (?:algebra alone|this reason) does not give (.+?){_END}"
_WORDS = {
    "calc: algebra alone does not give (.+?)": N_(
        "Algebra alone does not give `{0}`. Check the line. If it uses a fact or a lemma, "
        "name it after `by`, as in `by rewrite h`."
    ),
    "calc: this reason does not give (.+?)": N_(
        "The reason after `by` does not give `{0}`. Check the line, and use one idea per line."
    ),
    "chain: this reason does not give (.+?)": N_(
        "The reason after `by` does not give `{0}`. `chain` does no algebra of its own: "
        "the line must be exactly what the reason gives."
    ),
    "calc: this sign cannot lead to the goal (.+?)": N_(
        "A line with this sign cannot lead to the goal `{0}`. "
        "Use `=`, or a sign that goes the same way as the goal's."
    ),
    "calc: the calculation is in (.+?) but this line is in (.+?)": N_(
        "The calculation is in `{0}`, but this line is in `{1}`. Write only the next expression."
    ),
    "calc: the goal is modulo (.+?) and not modulo (.+?)": N_(
        "The goal is modulo `{0}`, and this line is modulo `{1}`. Keep the same modulus."
    ),
    "calc: a line starts with one of the signs.*?": N_(
        "A line starts with its sign, as in `calc = 2 * n`. Coq already knows the left side."
    ),
    "numbers: this is false: (.+?)": N_("Working it out shows that `{0}` is false."),
    "numbers: the goal is not a comparison between numbers": N_(
        "`numbers` settles an equality, an inequality or a divisibility between numbers, "
        "and this goal is not one."
    ),
    "numbers: the goal holds a letter": N_(
        "`numbers` only works on numbers in digits, and this goal still has a letter."
    ),
    "in_range: this is not the last case of a study": N_(
        "`in_range` is for the last goal of a `study`, where the value is out of the range. "
        "Finish the other cases first."
    ),
    "in_range: a reason is needed for (.+?)": N_(
        "No fact gives `{0}`. Widen the range of the `study`, or give a reason: `in_range by …`."
    ),
    "in_range: this reason does not give (.+?)": N_(
        "The reason after `by` does not give `{0}`. Check the bounds of the `study`."
    ),
}


def unproved_line(message: str) -> str:
    """What the line claims, if this is the message of one that its reason does not give."""
    found = re.search(_UNPROVED, message)
    return found[1] if found else ""


def refused(case: Case) -> Explanation | None:
    for pattern, text in _WORDS.items():
        if found := re.search(pattern + _END, case.message):
            return say(_(text).format(*(coq_text(parse(term)) for term in found.groups())))
    return None


@when(r"calc: the goal is not an equality")
def nothing_to_calculate(case: Case, _found: re.Match[str]) -> Explanation:
    return say(
        _("A calculation proves an equality, an inequality, a congruence or a divisibility."),
        advice.for_goal(case),
    )


@when(r"^Syntax error", "calc", "chain")
def wrong_form(case: Case, _found: re.Match[str]) -> Explanation | None:
    given = case.arguments
    if not given or given[0] not in ("=", "<=", "<", ">=", ">", "≤", "≥", "≡", "=="):
        return say(
            _("A line starts with its sign, as in `calc = 2 * n`. Coq already knows the left side.")
        )
    if case.tactic == "chain" and "by" not in given:
        return say(_("Each line of `chain` needs its reason, after `by`."))
    return None
