"""A lemma that fits, and whose side condition is not met."""

from beginnerside.i18n import _
from beginnerside.terms.printing import coq_text
from beginnerside.terms.tree import unchained
from beginnerside.terms.variables import alike
from beginnerside.tutor.coaching.fits.laws import is_op
from beginnerside.tutor.coaching.fits.scene import Scene
from beginnerside.tutor.coaching.warnings import describe
from beginnerside.tutor.explain.causes.inquiry import Inquiry
from beginnerside.tutor.explain.causes.locating import split_at
from beginnerside.tutor.explain.model import Explanation

_REASONS = ("assumption", "discriminate", "reflexivity", "numbers", "lia")


def side_condition(inquiry: Inquiry) -> Explanation | None:
    """`rewrite … by reason`, where only the reason fails."""
    step, *reasons = split_at(inquiry.code, "by")
    left = inquiry.after([step]) if reasons else None
    if not left:
        return None
    reason, lead = " by ".join(reasons), f"{inquiry.culprit.lead} {step}."
    numbers = range(2, len(left) + 1)
    unmet = (n for n in numbers if inquiry.after([step, f"{n}: solve [{reason}]"]) is None)
    if (number := next(unmet, None)) is None:
        return None
    condition = Scene(left[number - 1]).conclusion.term
    needs = _("`{name}` fits, but only on condition that `{condition}`.").format(
        name=inquiry.name, condition=coq_text(condition)
    )
    for name, fact in inquiry.facts.items():
        halves = unchained(fact).children if is_op(unchained(fact), "/\\") else ()
        for at in (at for at, half in enumerate(halves) if alike(half, condition)):
            cut, names = inquiry.halving(name)
            text = _("That is one half of `{name}`, an “and”: take it apart first.")
            tries = [cut, inquiry.code], [cut, f"{step} by exact {names[at]}"]
            return inquiry.tell(needs, text.format(name=name), steps=inquiry.mend(tries))
    if found := inquiry.bench.counterexample(f"{lead} {number}: {{"):
        text = _("That does not follow from the facts: {reason}.")
        return inquiry.tell(needs, text.format(reason=describe(found)))
    text = _("`{reason}` does not prove that. Without `by …`, it becomes a goal of its own.")
    others = [[f"{step} by {other}"] for other in _REASONS if other != reason]
    return inquiry.tell(needs, text.format(reason=reason), steps=inquiry.mend([*others, [step]]))
