"""Why `rewrite` finds nothing to act on."""

from collections.abc import Iterator
from dataclasses import replace

from beginnerside.i18n import _
from beginnerside.prover.protocol import Goals
from beginnerside.terms.matching import occurrences
from beginnerside.terms.printing import coq_text
from beginnerside.terms.shapes import is_object_type, shape_of
from beginnerside.terms.tree import Binder, Term, replace_at, subterm
from beginnerside.terms.variables import bound_at, free_names
from beginnerside.tutor.coaching.fits.laws import Law, head_of, is_op
from beginnerside.tutor.coaching.fits.scene import Scene, filled
from beginnerside.tutor.explain.case import tree
from beginnerside.tutor.explain.causes import rearranging
from beginnerside.tutor.explain.causes.citations import found, has, looks_for, sought
from beginnerside.tutor.explain.causes.inquiry import Inquiry, Steps, argument, with_fix
from beginnerside.tutor.explain.causes.locating import as_sentences
from beginnerside.tutor.explain.causes.near_misses import near_miss
from beginnerside.tutor.explain.model import Explanation

_SUMS = ("sum_range", "sum_n")
_MOST_TRIED = 3


def missing_side(inquiry: Inquiry) -> tuple[Law, Term] | None:
    """The cited equation and the side that it looks for, if that side is not there."""
    law = inquiry.law
    pattern = sought(inquiry, law) if law else None
    if law is None or pattern is None or law.is_wildcard(pattern) or found(inquiry, law):
        return None
    return law, pattern


def several_divisibilities(inquiry: Inquiry) -> Explanation | None:
    """Coq takes a divisibility for an order, and so may accept the first of `rewrite ha, hb`."""
    case = inquiry.case
    names = [name for name in case.arguments if name != ","]
    if len(case.pieces) > 1 or case.selector or len(names) < 2:
        return None
    if not all(shape_of(tree(case.type_of(name))) == "divides" for name in names):
        return None
    witnesses = inquiry.fresh(*("klmpqr"[at % 6] for at in range(len(names))))
    openings, equations = zip(*map(inquiry.opening, names, witnesses), strict=True)
    cause = _(
        "A divisibility is not an equality, so `rewrite` is not for it. "
        "Get the quotient and its equality out of each one first."
    )
    for steps in ([*openings, f"rewrite {', '.join(equations)}"], openings):
        if isinstance(inquiry.bench.attempt(as_sentences(steps)), Goals):
            return with_fix(case, as_sentences(steps), cause)
    return inquiry.tell(cause)


def not_an_equation(inquiry: Inquiry) -> Explanation | None:
    law, name = inquiry.law, inquiry.name
    if law is None or is_op(law.rule.conclusion, "=", "<->"):
        return None
    if is_object_type(coq_text(law.term)):
        text = _("`{name}` is a definition, not an equality: it is opened with `unfold`.")
        return inquiry.confirmed([[f"unfold {name}{inquiry.where}"]], text.format(name=name))
    says = _("`{name}` says `{statement}`.").format(name=name, statement=coq_text(law.term))
    refusal = _("That is not an equality, so `rewrite` cannot use it.")
    shape = shape_of(law.term)
    if inquiry.cited in inquiry.facts and shape == "and":
        step, halves = inquiry.halving(name)
        steps = inquiry.mend([*([step, inquiry.citing(half)] for half in halves), [step]])
        return inquiry.tell(says, refusal, _("Take the “and” apart first."), steps=steps)
    if shape == "congruent":
        return inquiry.tell(
            says,
            _("A congruence is not an equality, so `rewrite` cannot use it."),
            _("Use the lemmas on congruences, or get an equality out of it with `destruct`."),
            steps=inquiry.mend(_congruence_steps(inquiry)),
        )
    if inquiry.cited in inquiry.facts and shape in ("exists", "divides", "other"):
        step, equation = inquiry.opening(name)
        inside = _("The equality is inside it: get it out first, with its witness.")
        tries = [step, inquiry.citing(equation)], [step]
        if told := inquiry.confirmed(tries[: 1 if shape == "other" else 2], says, refusal, inside):
            return told
    if inquiry.cited in inquiry.facts and shape == "or":
        cases = _("Reason by cases on it first.")
        steps = inquiry.mend([[f"destruct {name} as [{name} | {name}]"]])
        return inquiry.tell(says, refusal, cases, steps=steps)
    used = _("Such a fact is used with `apply`.")
    if told := inquiry.confirmed([[f"apply {inquiry.cited}{inquiry.where}"]], says, refusal, used):
        return told
    if shape_of(law.rule.conclusion) == "order":
        chained = _("An inequality is used by transitivity, or with a lemma on order.")
        return inquiry.tell(says, refusal, chained)
    return None if shape_of(law.rule.conclusion) == "other" else inquiry.tell(says, refusal)


def _congruence_steps(inquiry: Inquiry) -> Iterator[Steps]:
    if shape_of(inquiry.goal) == "congruent" and not inquiry.place:
        lemmas = {"+": "congr_add", "-": "congr_sub", "*": "congr_mul", "^": "congr_pow"}
        if lemma := lemmas.get(head_of(inquiry.goal.children[0])):
            yield [f"apply {lemma}"]
    if inquiry.cited in inquiry.facts:
        yield [inquiry.opening(inquiry.cited)[0]]


def _rearrangement(inquiry: Inquiry, *, needs_mend: bool) -> Explanation | None:
    if not (missing := missing_side(inquiry)):
        return None
    law, pattern = missing
    variables = law.rule.variables
    if (miss := near_miss(pattern, inquiry.target, variables)) is None:
        return None
    # With a general law of algebra, the direction is a likelier slip than an order.
    is_general = is_op(pattern, "+", "*") and free_names(pattern) & variables.keys()
    if needs_mend and is_general and not rearranging.differs_by_successor(miss):
        return None
    why, steps = rearranging.rearranged(
        inquiry, miss, lambda term: next(occurrences(pattern, term, variables), None) is not None
    )
    if needs_mend and not steps:
        return None
    return inquiry.tell(looks_for(inquiry, law, pattern), has(inquiry, miss.seen), why, steps=steps)


def written_otherwise(inquiry: Inquiry) -> Explanation | None:
    return _rearrangement(inquiry, needs_mend=True)


def arranged_otherwise(inquiry: Inquiry) -> Explanation | None:
    return _rearrangement(inquiry, needs_mend=False)


def other_direction(inquiry: Inquiry) -> Explanation | None:
    if not (missing := missing_side(inquiry)):
        return None
    law, pattern = missing
    other = law.rule.conclusion.children[not inquiry.backwards]
    if law.is_wildcard(other) or not any(occurrences(other, inquiry.target, law.rule.variables)):
        return None
    rest = inquiry.code.removeprefix("rewrite").lstrip().removeprefix("<-").removeprefix("->")
    turned = f"rewrite {'' if inquiry.backwards else '<- '}{rest.lstrip()}"
    text = _("It is not there, but its other side, `{term}`, is: rewrite in the other direction.")
    words = looks_for(inquiry, law, pattern), text.format(term=coq_text(other))
    return inquiry.confirmed([[turned]], *words)


def under_binder(inquiry: Inquiry) -> Explanation | None:
    if not (missing := missing_side(inquiry)):
        return None
    (law, pattern), target = missing, inquiry.target
    for path, values in occurrences(pattern, target, law.rule.variables):
        seen = subterm(target, path)
        bound = free_names(seen) & bound_at(target, path).keys()
        above = ((path[:at], subterm(target, path[:at])) for at in range(len(path)))
        binders = [(at, b) for at, b in above if isinstance(b, Binder) and b.name in bound]
        if not binders:
            continue
        at, binder = binders[0]
        text = _("`{term}` is there, but `rewrite` cannot reach it.").format(term=coq_text(seen))
        steps: Steps | None = None
        if binder.kind == "forall" and inquiry.place:
            why = _("`{name}` is still under “for every”: give it a value first.")
        elif binder.kind == "forall":
            why = _("`{name}` is not introduced yet: it is still under “for every” in the goal.")
            steps = inquiry.mend([first, inquiry.code] for first in inquiry.introductions())
        elif binder.kind != "fun":
            why = _("`{name}` is still under “there is”: deal with the witness first.")
        elif (owner := head_of(subterm(target, at[:-1]))) in _SUMS:
            why = _("It is under a sum, where `{name}` is the index. Go term by term.")
            result = filled(law.rule.conclusion.children[not inquiry.backwards], values)
            term = replace(replace_at(binder, path[len(at) :], result), type=None)  # type: ignore[call-arg]
            steps = inquiry.mend(_term_by_term(inquiry, owner, binder, term))
        else:
            why = _("It is inside a `fun`, and holds its variable `{name}`.")
        return inquiry.tell(text, why.format(name=binder.name), steps=steps)
    return None


def _term_by_term(inquiry: Inquiry, owner: str, old: Binder, new: Term) -> Iterator[Steps]:
    if not inquiry.place:
        index = " ".join(inquiry.fresh(old.name, f"h{old.name}"))
        yield [f"apply {owner}_ext", f"intros {index}", inquiry.code]
    given = argument(replace(old, type=None))
    yield [f"rewrite ({owner}_ext _ _ {given} {argument(new)}){inquiry.where}"]


def names_swapped(inquiry: Inquiry) -> Explanation | None:
    """`rewrite k in h` for `rewrite h in k`."""
    name, place = inquiry.cited, inquiry.place
    if not (missing_side(inquiry) and name in inquiry.facts and place in inquiry.facts):
        return None
    text = _("The equality to use comes first, and the fact to change comes after `in`.")
    return inquiry.confirmed([[f"rewrite {place} in {name}"]], text)


def elsewhere(inquiry: Inquiry) -> Explanation | None:
    """It is in a fact and the goal was aimed at, or the other way round."""
    if not (missing := missing_side(inquiry)):
        return None
    law, pattern = missing
    looks = looks_for(inquiry, law, pattern)
    if inquiry.place and any(occurrences(pattern, inquiry.goal, law.rule.variables)):
        text = _("It is in the goal, not in `{name}`.").format(name=inquiry.place)
        return inquiry.confirmed([[inquiry.head]], looks, text)
    rest = inquiry.clauses.removeprefix(inquiry.where)
    text = _("It is not where you rewrite, but in the fact `{name}`: say so with `in`.")
    for name, fact in inquiry.facts.items():
        if name != inquiry.name and any(occurrences(pattern, fact, law.rule.variables)):
            steps = [[f"{inquiry.head} in {name}{rest}"]]
            if told := inquiry.confirmed(steps, looks, text.format(name=name)):
                return told
    return None


def folded(inquiry: Inquiry) -> Explanation | None:
    """It shows only once a definition is opened, or a recursive one has taken a step."""
    missing = missing_side(inquiry)
    if not missing or not inquiry.scene.is_cheap(inquiry.target):
        return None
    looks, place = looks_for(inquiry, *missing), inquiry.where
    hidden = _("It is hidden in the definition of `{name}`, which `rewrite` does not open.")
    for name in inquiry.definitions(inquiry.target)[:_MOST_TRIED]:
        steps = [[f"unfold {name}{place}", inquiry.code]]
        shows = name not in free_names(missing[1]) and _shows(inquiry, steps[0][0], *missing)
        if shows and (told := inquiry.confirmed(steps, looks, hidden.format(name=name))):
            return told
    return None


def not_computed(inquiry: Inquiry) -> Explanation | None:
    missing = missing_side(inquiry)
    if not missing or not inquiry.scene.is_cheap(inquiry.target):
        return None
    step = f"simpl{inquiry.where}"
    if not _shows(inquiry, step, *missing):
        return None
    text = _("It appears only once the definitions have been worked out one step.")
    return inquiry.confirmed([[step, inquiry.code]], looks_for(inquiry, *missing), text)


def _shows(inquiry: Inquiry, step: str, law: Law, pattern: Term) -> bool:
    """Whether the pattern is in plain view after the step."""
    left = inquiry.after([step])
    if not left:
        return False
    scene = Scene(left[0])
    target = scene.types.get(inquiry.place, scene.conclusion.term)
    return any(occurrences(pattern, target, law.rule.variables))


def computed_away(inquiry: Inquiry) -> Explanation | None:
    """The step before went too far."""
    last = inquiry.history[-1] if inquiry.history and not inquiry.culprit.lead.strip() else ""
    tactic = last.partition(" ")[0]
    if not (missing := missing_side(inquiry)):
        return None
    if tactic not in ("simpl", "cbn", "compute", "unfold", "ring_simplify"):
        return None
    if not isinstance(inquiry.bench.probe(f"{inquiry.code}.", undone=1), Goals):
        return None
    text = _("It was there until `{step}` changed its form. Coq accepts `{code}` before that step.")
    return inquiry.tell(looks_for(inquiry, *missing), text.format(step=last, code=inquiry.code))


def used_up(inquiry: Inquiry) -> Explanation | None:
    """The same rewriting was just done."""
    missing = missing_side(inquiry)
    if not missing or inquiry.culprit.lead.strip() or inquiry.history[-1:] != [inquiry.code]:
        return None
    text = _("None is left: the step before has already replaced it everywhere.")
    return inquiry.tell(looks_for(inquiry, *missing), text)
