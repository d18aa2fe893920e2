"""Inductions that are of the wrong kind, or not general enough."""

import re
from collections.abc import Iterator

from beginnerside.i18n import _
from beginnerside.prover.protocol import Goals
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import words
from beginnerside.terms.matching import match, occurrences
from beginnerside.terms.printing import coq_text
from beginnerside.terms.shapes import NUMBER_TYPES
from beginnerside.terms.tree import Name, Term
from beginnerside.terms.variables import free_names
from beginnerside.tutor.coaching.fits.laws import Law, head_of
from beginnerside.tutor.coaching.fits.scene import Scene
from beginnerside.tutor.explain.case import say
from beginnerside.tutor.explain.causes.citations import found, sought
from beginnerside.tutor.explain.causes.inquiry import Inquiry, Steps
from beginnerside.tutor.explain.causes.too_soon import unknown_name
from beginnerside.tutor.explain.model import Explanation, Fix

_PRINCIPLES = ("nonneg_induction", "natlike_ind")
_HYPOTHESIS = re.compile("ih|hr", re.IGNORECASE)


def _with_dependents(types: dict[str, Term], names: list[str]) -> str:
    """The variables, then the facts that speak of them."""
    return " ".join([*names, *(n for n, kind in types.items() if free_names(kind) & {*names})])


def on_integers(inquiry: Inquiry) -> Explanation | None:
    """`induction n` with n in Z, written for 0 and a successor."""
    variable = words(inquiry.code)[1:2]
    if "disjunctive pattern" not in inquiry.message or not variable:
        return None
    bound = inquiry.goal if head_of(inquiry.goal) == "forall" else None
    kind = inquiry.types.get(variable[0]) or (bound.children[-1] if bound else None)
    if kind != Name("Z"):
        return None
    steps = inquiry.mend(_by_principle(inquiry, variable))
    return inquiry.tell(*_not_for_integers(variable[0]), steps=steps)


def split_by_sign(inquiry: Inquiry) -> Explanation | None:
    """The same, once Coq has accepted it, and the goal speaks of `Z.pos p`."""
    last = _last_induction(inquiry)
    if not last or free_names(inquiry.goal).isdisjoint(("Z.pos", "Z.neg")):
        return None
    induction, undone = last
    scene = _scene_before(inquiry, undone)
    # The statement itself may speak of them.
    if scene is None or "Z.pos" in free_names(scene.conclusion.term):
        return None
    return inquiry.tell(*_not_for_integers(words(induction)[1]))


def in_the_base_case(inquiry: Inquiry) -> Explanation | None:
    """The induction hypothesis is cited in a case that has none."""
    name, last = unknown_name(inquiry), _last_induction(inquiry)
    if not last or not _HYPOTHESIS.match(name):
        return None
    given = words(last[0])
    there, here = (
        any(_HYPOTHESIS.match(n) and (n in given or n.startswith("IH")) for n in names)
        for names in (inquiry.waiting_names, inquiry.types)
    )
    # `hr` may as well be the right side of an “or”.
    if here or not there or not (name in given or name.lower().startswith("ih")):
        return None
    text = _(
        "This is the base case, which has no induction hypothesis: prove it directly. "
        "The hypothesis comes in the inductive step."
    )
    return inquiry.tell(text)


def _last_induction(inquiry: Inquiry) -> tuple[str, int] | None:
    """Its code, and how many sentences to undo to stand before it."""
    latest_first = enumerate(reversed(inquiry.history), 1)
    return next(((code, at) for at, code in latest_first if code.startswith("induction ")), None)


def _scene_before(inquiry: Inquiry, undone: int) -> Scene | None:
    earlier = inquiry.bench.probe("", undone)
    return Scene(earlier.focused[0]) if isinstance(earlier, Goals) and earlier.focused else None


def _not_for_integers(variable: str) -> tuple[str, str]:
    return (
        _(
            "`{name}` is in `Z`, where Coq has three cases: zero, positive and negative. "
            "The usual induction, from n to n + 1, is for `nat`."
        ).format(name=variable),
        _("In `Z` it is a lemma, for a goal of the form `forall n, 0 <= n -> …`."),
    )


def _by_principle(inquiry: Inquiry, variable: list[str]) -> Iterator[Steps]:
    is_introduced = variable[0] in inquiry.types
    first = [f"revert {_with_dependents(inquiry.types, variable)}"] if is_introduced else []
    return ([*first, f"apply {name}"] for name in _PRINCIPLES)


def introduced_too_soon(inquiry: Inquiry) -> Explanation | None:
    """A principle of induction, applied after `intros`."""
    law = inquiry.law
    if law is None or not law.is_wildcard(law.rule.conclusion) or not law.rule.premises:
        return None
    variables = [n for n, kind in inquiry.types.items() if head_of(kind) in NUMBER_TYPES]
    used = [name for name in reversed(variables) if name in free_names(inquiry.goal)]
    tries = ([f"revert {_with_dependents(inquiry.types, [n])}", inquiry.code] for n in used[:3])
    text = _(
        "`{name}` proves a goal that starts with “for every”, "
        "and the variable is already introduced. Put it back first."
    )
    return inquiry.confirmed(tries, text.format(name=inquiry.name))


def not_general(inquiry: Inquiry) -> Explanation | None:
    """The induction hypothesis is needed for another value of a variable that was fixed."""
    name, last = inquiry.name, _last_induction(inquiry)
    if name not in inquiry.facts or not last:
        return None
    induction, undone = last
    variable = words(induction)[1]
    if name not in (*words(induction), f"IH{variable}"):
        return None
    if (scene := _scene_before(inquiry, undone)) is None:
        return None
    hypothesis = Law(name, inquiry.facts[name])
    fixed = [
        other
        for other, kind in scene.types.items()
        if other != variable
        and head_of(kind) in NUMBER_TYPES
        and other in free_names(scene.conclusion.term)
    ]
    if not (needed := _needed_elsewhere(inquiry, hypothesis, fixed)):
        return None
    cause = _(
        "`{name}` says `{statement}`, for this one value of `{fixed}` only. It was fixed before "
        "the induction, so the hypothesis is not general enough."
    ).format(name=name, statement=coq_text(hypothesis.term), fixed="`, `".join(needed))
    names = _with_dependents(scene.types, needed)
    mended = f"revert {names}. {induction}; intros {names}."
    allowed = all(map(inquiry.bench.allows, ("revert", "intros")))
    if not allowed or not isinstance(inquiry.bench.probe(mended, undone), Goals):
        return say(cause)
    advice = _("In place of `{old}`, Coq accepts `{new}`.").format(old=induction, new=mended[:-1])
    return say(cause, advice, fix=_restarted(inquiry, mended, undone))


def _needed_elsewhere(inquiry: Inquiry, hypothesis: Law, fixed: list[str]) -> list[str]:
    """The fixed variables for which the student gave, or the goal calls for, another value."""
    if inquiry.law is None:
        is_value = re.search(r'has type "(?:nat|Z)"|: "(?:nat|Z)"', inquiry.message)
        given = words(inquiry.code)
        needed = fixed if any(map(str.isdecimal, given)) else [n for n in fixed if n in given]
        return needed if is_value and not hypothesis.rule.variables else []
    pattern = sought(inquiry, hypothesis)
    if pattern is None or found(inquiry, hypothesis):
        return []
    own = [name for name in fixed if name not in hypothesis.rule.variables]
    free = [*own, *hypothesis.rule.variables]
    # After `destruct k`, the hypothesis speaks of `S k` as a whole.
    loose = _loosened(pattern, own)
    if inquiry.tactic == "rewrite":
        values = next((values for _at, values in occurrences(loose, inquiry.target, free)), None)
    else:
        values = match(loose, inquiry.target, free)
    return [name for name in own if name in values] if values else []


def _loosened(term: Term, names: list[str]) -> Term:
    if head_of(term) == "S" and term.children and head_of(term.children[1]) in names:
        return term.children[1]
    return term.with_children([_loosened(child, names) for child in term.children])


def _restarted(inquiry: Inquiry, mended: str, undone: int) -> Fix | None:
    """The fix, if the proof then runs as far as the rejected sentence, and through it."""
    case = inquiry.case
    earlier = list(sentences(case.text[: case.start]))
    if len(earlier) < undone:
        return None
    start, end, _complete = earlier[-undone]
    script = mended + case.text[end : case.end]
    if not isinstance(inquiry.bench.probe(script, undone), Goals):
        return None
    return Fix(_("Generalise before the induction"), start, case.end, script)
