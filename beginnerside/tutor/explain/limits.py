"""Steps that run out of time, memory or stack."""

import re

from beginnerside.i18n import _
from beginnerside.tutor.explain.case import Case, say
from beginnerside.tutor.explain.model import Explanation

_COMPUTING = frozenset(
    {"reflexivity", "simpl", "cbn", "cbv", "compute", "vm_compute", "Compute", "Eval", "Check"}
    | {"easy", "now", "trivial", "auto", "discriminate", "ring", "lia", "exact", "apply", "split"}
)
_LARGE = re.compile(
    r"\b\d{4}|\b\d{3} ?\* ?\d{3}|\^ ?\d\d|\d\d ?\^ ?\d|(?:fact|binom) \(?(?:\d\d|[89])"
)
_INTEGERS = re.compile(r"\bZ\b|ZArith|DivPrelude|≡")
_NATURALS = re.compile(r"\b(?:nat|S|fact|binom|sum_n|sum_range)\b")


def exhausted(case: Case) -> Explanation | None:
    if case.failure.kind == "error" and not re.match("Stack overflow|Out of memory", case.message):
        return None
    if "repeat" in case.words:
        return say(
            _(
                "`repeat` goes on for as long as its tactic changes something, and here that may "
                "be for ever. Remove it, and do the steps one at a time."
            )
        )
    numbers = " ".join([case.code, case.goal, *map(case.type_of, case.arguments)])
    if not (_COMPUTING & set(case.words) and _LARGE.search(numbers)):
        return None
    around = " ".join([case.text[: case.end], *case.hypotheses.values()])
    may_be_natural = _NATURALS.search(numbers) or not _INTEGERS.search(f"{numbers} {around}")
    return say(
        _("These numbers are too large for Coq to compute this way."),
        _("In `nat`, it counts one by one: 1000 is stored as a thousand times “plus one”.")
        if may_be_natural
        else "",
        _("Reason with a lemma instead of computing."),
    )
