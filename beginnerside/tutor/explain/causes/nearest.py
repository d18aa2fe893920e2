"""What `rewrite` looks for is not there at all: what comes closest, and what would bring it."""

from collections.abc import Iterator

from beginnerside.i18n import _
from beginnerside.terms.matching import match, occurrences
from beginnerside.terms.printing import coq_text
from beginnerside.terms.tree import App, Binder, Name, Number, Op, Term
from beginnerside.terms.variables import alike, free_names, substitute
from beginnerside.tutor.coaching.fits.laws import Law, head_of, is_op
from beginnerside.tutor.coaching.fits.scene import filled
from beginnerside.tutor.explain.causes import rearranging
from beginnerside.tutor.explain.causes.citations import has, looks_for
from beginnerside.tutor.explain.causes.closing import is_identity
from beginnerside.tutor.explain.causes.inquiry import Inquiry, Steps
from beginnerside.tutor.explain.causes.near_misses import differences, reachable, resemblances
from beginnerside.tutor.explain.causes.rewriting import missing_side
from beginnerside.tutor.explain.model import Explanation

_MOST_TRIED = 3
_Differences = list[tuple[Term, Term]]


def _is_fixed(law: Law, term: Term) -> bool:
    return free_names(term).isdisjoint(law.rule.variables)


def _nearest(inquiry: Inquiry, law: Law, pattern: Term) -> list[tuple[Term, _Differences]]:
    """The subterms of the same operation, each with where it differs, the closest first."""
    near = [
        (seen, differences(pattern, seen, law.rule.variables, {}))
        for seen in reachable(inquiry.target)
        if head_of(seen) == head_of(pattern) and seen.children
    ]
    return sorted(near, key=lambda pair: len(pair[1]))[:_MOST_TRIED]


def _blocks(pattern: Term) -> list[Term]:
    """The function calls and powers that the pattern is a sum or product of."""
    if is_op(pattern, "+", "-", "*") or head_of(pattern) == "S":
        return [block for child in pattern.children for block in _blocks(child)]
    return [pattern] if isinstance(pattern, App) or is_op(pattern, "^") else []


def one_rank_further(inquiry: Inquiry) -> Explanation | None:
    """The induction hypothesis is about n, and the goal about the next number."""
    missing = missing_side(inquiry)
    if not missing or not missing[0].is_local:
        return None
    law, pattern = missing
    parts = reachable(inquiry.target)
    for block in _blocks(pattern):
        if any(occurrences(block, inquiry.target, law.rule.variables)):
            continue
        for name in sorted(free_names(block) & inquiry.types.keys() - law.rule.variables.keys()):
            later = substitute(block, {name: App(Name("S"), (Name(name),))})
            fitting = (
                p
                for p in parts
                if any(True for _v in resemblances(later, p, law.rule.variables, {}))
            )
            if (seen := next(fitting, None)) is None:
                continue
            text = _("That is one rank further: first express it with `{term}`.")
            return inquiry.tell(
                looks_for(inquiry, law, pattern),
                has(inquiry, seen),
                text.format(term=coq_text(block)),
                steps=inquiry.mend(_steps_back(inquiry, law, seen, block)),
            )
    return None


def _steps_back(inquiry: Inquiry, own: Law, seen: Term, block: Term) -> Iterator[Steps]:
    firsts = []
    for law in (*inquiry.scene.laws, *inquiry.bench.lemmas):
        for reading in law.equations[:1]:
            values = match(reading.pattern, seen, law.rule.variables)
            result = None if values is None or reading.backwards else filled(reading.result, values)
            if result and any(occurrences(block, result, own.rule.variables)):
                reason = " by assumption" if law.rule.premises else ""
                firsts.append(f"rewrite {law.name}{inquiry.where}{reason}")
    firsts = sorted(firsts, key=len)[:_MOST_TRIED]
    if isinstance(seen, App) and head_of(seen) not in inquiry.types:
        firsts.append(f"cbn [{head_of(seen)}]{inquiry.where}")
    for first in firsts:
        yield [first, inquiry.code]
        yield [first]


def equal_by_algebra(inquiry: Inquiry) -> Explanation | None:
    if not (missing := missing_side(inquiry)):
        return None
    law, pattern = missing
    text = _("The two are equal by algebra, but Coq compares how they are written.")
    for seen, parts in [*_nearest(inquiry, law, pattern), *_expanding_alike(inquiry, law, pattern)]:
        changes = [(theirs, ours) for ours, theirs in parts]
        if _is_fixed(law, pattern) and not isinstance(pattern, App):
            changes = [(seen, pattern)]
        if all(free_names(new) <= free_names(inquiry.target) | {"S"} for _old, new in changes):
            tries = ([*first, inquiry.code] for first in rearranging.replacements(inquiry, changes))
            words = looks_for(inquiry, law, pattern), has(inquiry, seen), text
            if told := inquiry.confirmed(tries, *words):
                return told
    return None


def equal_to_a_numeral(inquiry: Inquiry) -> Explanation | None:
    """With a fact such as `a - b = 2`, a `2` in the goal seldom calls for the other direction."""
    missing = missing_side(inquiry)
    other = missing and missing[0].rule.conclusion.children[not inquiry.backwards]
    return equal_by_algebra(inquiry) if isinstance(other, Number) else None


def _expanding_alike(inquiry: Inquiry, law: Law, pattern: Term) -> list[tuple[Term, _Differences]]:
    """The subterms of another operation that are equal to it: `x ^ 2` for `x * x`."""
    if not (_is_fixed(law, pattern) and inquiry.scene.is_cheap(inquiry.target)):
        return []
    return [
        (seen, [(pattern, seen)])
        for seen in reachable(inquiry.target)
        if is_op(seen, "+", "-", "*", "^")
        and head_of(seen) != head_of(pattern)
        and free_names(seen) == free_names(pattern)
        # Only Coq knows whether a difference is in `Z`, and so can be expanded.
        and ("-" in coq_text(seen) + coq_text(pattern) or is_identity(Op("=", (seen, pattern))))
    ][:_MOST_TRIED]


def scattered(inquiry: Inquiry) -> Explanation | None:
    """The parts of a fact's side are all in the goal, but not put together."""
    missing = missing_side(inquiry)
    if not missing or not missing[0].is_local or not _is_fixed(*missing):
        return None
    law, pattern = missing
    parts = reachable(inquiry.target)
    names = [Name(name) for name in sorted(free_names(pattern) & inquiry.types.keys())]
    pieces = _blocks(pattern) or names
    if not (is_op(pattern, "+", "-", "*") and pieces):
        return None
    if not all(any(alike(piece, part) for part in parts) for piece in pieces):
        return None
    text = _("`{pieces}` is there, but not in that form: rearrange the terms until it shows.")
    after_simpl = inquiry.history[-1:] == ["simpl"] and any(
        is_op(node, "*") and not free_names(node.children[0]) for node in reachable(pattern)
    )
    return inquiry.tell(
        looks_for(inquiry, law, pattern),
        text.format(pieces=coq_text(pieces[0])),
        _("Careful: `simpl` also turns `2 * x` into `x + (x + 0)`.") if after_simpl else "",
        steps=inquiry.mend(_gathered(inquiry, pattern)),
    )


def _gathered(inquiry: Inquiry, pattern: Term) -> Iterator[Steps]:
    for law in inquiry.bench.lemmas:
        if "distr" in law.name and law.equations and not law.rule.premises:
            reading = law.equations[0]
            places = occurrences(reading.pattern, inquiry.target, law.rule.variables)
            results = (filled(reading.result, values) for _path, values in places)
            if any(any(occurrences(pattern, result, ())) for result in results):
                yield [f"rewrite {law.name}{inquiry.where}", inquiry.code]
    if not inquiry.place and inquiry.after(["lia"]) == []:
        yield ["lia"]


def other_form(inquiry: Inquiry) -> Explanation | None:
    """The last resort: the nearest term, and where it differs."""
    if not (missing := missing_side(inquiry)):
        return None
    law, pattern = missing
    looks = looks_for(inquiry, law, pattern)
    near = _nearest(inquiry, law, pattern)
    if not near and pattern.children and head_of(pattern) != "S":
        text = _("There is no `{symbol}` here for it to act on.").format(symbol=head_of(pattern))
        # Nothing may hide from the tree, under a binder or in an unknown notation.
        hides = any(isinstance(n, Binder) or not head_of(n) for n in reachable(inquiry.target))
        return None if hides else inquiry.tell(looks, text)
    if not near or not 0 < len(near[0][1]) <= (1 if is_op(pattern, "+", "*", "-") else 2):
        return None
    seen, [(ours, theirs), *_others] = near[0]
    if alike(ours, theirs):
        return None
    text = _("It has `{seen}` where `{wanted}` is needed.")
    may_be_zero = head_of(ours) == "S" and isinstance(theirs, Name)
    cases = _("`{name}` could be 0: reason by cases on it, or by induction.")
    return inquiry.tell(
        looks,
        has(inquiry, seen),
        text.format(seen=coq_text(theirs), wanted=coq_text(ours)),
        cases.format(name=coq_text(theirs)) if may_be_zero else "",
    )
