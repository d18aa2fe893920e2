"""A lemma or a fact that is given the wrong fact as an argument."""

import re

from beginnerside.i18n import _
from beginnerside.source.tokens import whole_name
from beginnerside.terms.printing import coq_text
from beginnerside.terms.tree import Term, unchained
from beginnerside.terms.variables import alike
from beginnerside.tutor.coaching.fits.laws import is_op
from beginnerside.tutor.explain.case import tree
from beginnerside.tutor.explain.causes.inquiry import Inquiry
from beginnerside.tutor.explain.model import Explanation

_MISFIT = re.compile(r'The term "([^"]+)" has type ".*" while it is expected to have type "(.*)"')


def _misfit(inquiry: Inquiry) -> tuple[str, Term] | None:
    """The fact that was given, and what is needed in its place."""
    found = _MISFIT.search(inquiry.message)
    if found and found[1] in inquiry.facts and found[1] != inquiry.name:
        return found[1], tree(found[2])
    return None


def _with(inquiry: Inquiry, old: str, new: str) -> str:
    return whole_name(old).sub(new, inquiry.code, count=1)


def half_needed(inquiry: Inquiry) -> Explanation | None:
    """`g h`, where `g` takes one half of `h`."""
    if not (misfit := _misfit(inquiry)):
        return None
    name, needed = misfit
    fact = unchained(inquiry.facts[name])
    halves = fact.children if is_op(fact, "/\\") else ()
    cut, names = inquiry.halving(name)
    pairs = zip(halves, names, strict=False)
    return inquiry.confirmed(
        ([cut, _with(inquiry, name, new)] for half, new in pairs if alike(half, needed)),
        _("`{name}` needs `{claim}` here.").format(name=inquiry.name, claim=coq_text(needed)),
        _("That is one half of `{name}`, an “and”: take it apart first.").format(name=name),
    )


def condition_skipped(inquiry: Inquiry) -> Explanation | None:
    """The fact is right for the lemma's next hypothesis."""
    if inquiry.place or not (misfit := _misfit(inquiry)):
        return None
    name, needed = misfit
    at_hand = [other for other, fact in inquiry.facts.items() if alike(fact, needed)]
    tries = [[_with(inquiry, name, f"{other} {name}")] for other in at_hand]
    left_open = _with(inquiry, name, f"_ {name}").replace(inquiry.tactic, "refine", 1)
    if not any(inquiry.after(steps, freely=True) is not None for steps in (*tries, [left_open])):
        return None
    text = _("Before `{fact}`, `{name}` needs a proof of its condition `{claim}`.")
    given = inquiry.cited.partition(f" {name}")[0]
    return inquiry.tell(
        text.format(fact=name, name=inquiry.name, claim=coq_text(needed)),
        steps=inquiry.mend([*tries, [f"apply {given})"]]),
    )
