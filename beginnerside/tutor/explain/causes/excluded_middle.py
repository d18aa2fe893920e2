"""Reasoning by cases or by absurdity as in Lean or on paper, for which Coq needs a lemma."""

import re
from collections.abc import Iterator

from beginnerside.i18n import _
from beginnerside.prover.protocol import Goals
from beginnerside.terms.printing import coq_text
from beginnerside.terms.shapes import shape_of
from beginnerside.terms.tree import Term
from beginnerside.terms.variables import fresh_name
from beginnerside.tutor.coaching.fits.laws import head_of
from beginnerside.tutor.explain.case import Case, one_line, say, tree
from beginnerside.tutor.explain.causes.bench import Bench
from beginnerside.tutor.explain.causes.inquiry import argument, with_fix
from beginnerside.tutor.explain.model import Explanation

_NAME = r"[^\W\d][\w']*"
_BY_CASES = re.compile(rf"(?P<word>by_cases)(?: (?P<name>{_NAME}) ?:| |$) ?(?P<claim>.*)")
_BY_ABSURDITY = re.compile(
    r"(?P<word>by_contra(?:diction)?|(?i:(?:raisonnons )?par l['’]absurde|by contradiction))"
    rf"!?(?: (?P<name>{_NAME}))?"
)
_SUPPOSING = re.compile(
    r"(?P<word>(?i:supposons|suppose|assume))(?: que| that)?"
    rf"(?: (?P<name>{_NAME}) ?:)? (?P<claim>.*[=<>|].*)"
)
_NO_COUNTERPART = re.compile(r"(?P<word>contrapose|push_neg)\b.*")
# Each lemma gives `a R b` or its opposite. Ours come first.
_LEMMAS = {
    "=": ("eq_or_neq", "Nat.eq_dec", "Z.eq_dec"),
    "<=": ("le_gt_cases", "Nat.le_gt_cases", "le_or_lt", "Z.le_gt_cases"),
    "|": ("divide_or_not",),
}
# The relation to decide instead, whether its sides swap, and whether it is the opposite.
_RESTATED = {
    "<>": ("=", False, True),
    ">=": ("<=", True, False),
    ">": ("<=", False, True),
    "<": ("<=", True, True),
}


def excluded_middle(bench: Bench, case: Case) -> Explanation | None:
    code = one_line(case.code).removesuffix(".").strip()
    forms = (_BY_CASES, _BY_ABSURDITY, _SUPPOSING, _NO_COUNTERPART)
    found = next(filter(None, (form.fullmatch(code) for form in forms)), None)
    if not (found and case.goals and case.failure.sentence.complete):
        return None
    word, goal = found["word"], tree(case.goals.focused[0].conclusion)
    is_unread = case.is_syntax_error or word.split()[0] in case.message
    if not (is_unread or case.failure.kind == "refused"):
        return None  # The file has a tactic of that name.
    name = found.groupdict().get("name") or fresh_name("h", set(case.hypotheses))
    is_lean = "_" in word or found.re is _NO_COUNTERPART
    origin = _("`{old}` is Lean's word.") if is_lean else _("`{old}` is not a step of Coq.")
    tries: list[str] = []
    if found.re is _NO_COUNTERPART:
        why = _("Coq has no such step. There, `~ P` means `P -> False`: use `intros` and `apply`.")
    elif found.re is _BY_ABSURDITY:
        why, tries = _by_absurdity(goal, name)
    else:
        why = _("In Coq, use `destruct` on a fact or lemma that says “one case or the other”.")
        tries = [step for step, _is_opposite in _splits(tree(found["claim"]), name)]
    if found.re is _SUPPOSING:
        if isinstance(bench.probe("intro."), Goals):
            return None
        why = _("The goal has no hypothesis left to assume. To suppose more, reason by cases.")
    for step in tries:
        if isinstance(bench.attempt(f"{step}."), Goals):
            return with_fix(case, f"{step}.", origin.format(old=word), why)
    return say(origin.format(old=word), why)


def _by_absurdity(goal: Term, name: str) -> tuple[str, list[str]]:
    """What to say, and the steps that may leave `False` to prove from the goal's opposite."""
    if shape_of(goal) in ("not", "unequal"):
        why = _("The goal is a negation: first assume the opposite, with `intros`.")
        return why, [f"intros {name}"]
    why = _(
        "Coq does not assume the opposite of a goal by itself. "
        "Reason by cases on whether the goal holds, or prove it directly."
    )
    ends = f"[exact {name} | exfalso]", f"[exfalso | exact {name}]"
    return why, [f"{step}; {ends[is_opposite]}" for step, is_opposite in _splits(goal, name)]


def _splits(claim: Term, name: str) -> Iterator[tuple[str, bool]]:
    """Steps that may give the two cases, and whether that in which the claim fails comes first."""
    symbol = head_of(claim)
    relation, is_swapped, is_opposite = _RESTATED.get(symbol, (symbol, False, False))
    sides = " ".join(map(argument, claim.children[:: -1 if is_swapped else 1]))
    for lemma in _LEMMAS.get(relation, ()):
        yield f"destruct ({lemma} {sides}) as [{name} | {name}]", is_opposite
    if coq_text(claim):
        yield f"destruct (classic {argument(claim)}) as [{name} | {name}]", False
