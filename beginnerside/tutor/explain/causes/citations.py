"""Causes that `rewrite`, `apply` and `exact` share: the wrong lemma, or the wrong values."""

import re

from beginnerside.i18n import _
from beginnerside.source.tokens import outside_brackets, tokens
from beginnerside.terms.matching import match
from beginnerside.terms.printing import coq_text
from beginnerside.terms.shapes import NUMBER_TYPES
from beginnerside.terms.tree import Name, Number, Term
from beginnerside.terms.variables import free_names
from beginnerside.tutor.coaching.fits.laws import Law, head_of, is_op
from beginnerside.tutor.coaching.fits.spelling import citations
from beginnerside.tutor.explain.causes.inquiry import Inquiry
from beginnerside.tutor.explain.causes.near_misses import reachable
from beginnerside.tutor.explain.model import Explanation

_SIDE = re.compile(r"(?<=_)[lr](?=_|'|$)")
_MOST_RELATIVES = 4


def sought(inquiry: Inquiry, law: Law) -> Term | None:
    """What the tactic looks for when it cites this law."""
    conclusion = law.rule.conclusion
    if inquiry.tactic == "rewrite":
        return conclusion.children[inquiry.backwards] if is_op(conclusion, "=", "<->") else None
    if inquiry.place:
        return law.rule.premises[0] if law.rule.premises else None
    return conclusion


def found(inquiry: Inquiry, law: Law) -> Term | None:
    """The part of the target that the law fits, unless it would fit anything."""
    pattern = sought(inquiry, law)
    if pattern is None or law.is_wildcard(pattern):
        return None
    parts = reachable(inquiry.target) if inquiry.tactic == "rewrite" else [inquiry.target]
    fitting = (part for part in parts if match(pattern, part, law.rule.variables) is not None)
    return next(fitting, None)


def looks_for(inquiry: Inquiry, law: Law, pattern: Term) -> str:
    if inquiry.tactic != "rewrite" and not inquiry.place:
        if pattern == law.term:
            says = _("`{name}` says `{statement}`.")
            return says.format(name=inquiry.name, statement=coq_text(pattern))
        text = _("`{name}` concludes `{term}`.")
    elif free_names(pattern) & law.rule.variables.keys() or "?" in coq_text(pattern):
        text = _("`{name}` looks for something of the form `{term}`.")
    else:
        text = _("`{name}` looks for `{term}`.")
    return text.format(name=inquiry.name, term=coq_text(pattern))


def has(inquiry: Inquiry, term: Term) -> str:
    if not inquiry.place and term == inquiry.goal:
        return _("The goal is `{goal}`.").format(goal=coq_text(term))
    if inquiry.place:
        return _("`{name}` has `{term}`.").format(name=inquiry.place, term=coq_text(term))
    return _("The goal has `{term}`.").format(term=coq_text(term))


def twin(inquiry: Inquiry) -> Explanation | None:
    """`mul_add_distr_l` where `mul_add_distr_r` is needed."""
    name = _SIDE.sub(lambda side: "r" if side[0] == "l" else "l", inquiry.name)
    law = inquiry.law
    if name == inquiry.name or law is None or (pattern := sought(inquiry, law)) is None:
        return None
    other = inquiry.law_named(name)
    if other is None or (seen := found(inquiry, other)) is None:
        return None
    mirror = _("It is on the other side: this needs the twin lemma, `{name}`.").format(name=name)
    steps = [inquiry.citing(name)], [inquiry.code.replace(inquiry.cited, name, 1)]
    return inquiry.confirmed(steps, looks_for(inquiry, law, pattern), has(inquiry, seen), mirror)


def relative(inquiry: Inquiry) -> Explanation | None:
    """A lemma of the same family, and about the same operation, fits instead."""
    law = inquiry.law
    if law is None or inquiry.name in inquiry.types or (pattern := sought(inquiry, law)) is None:
        return None
    parts = inquiry.name.split("_")

    def kinship(other: Law) -> float:
        theirs = other.name.split("_")
        is_kin = theirs[0] == parts[0] and other.name != inquiry.name
        return is_kin * len({*parts} & {*theirs}) / len({*parts, *theirs})

    family = sorted(filter(kinship, inquiry.bench.lemmas), key=kinship, reverse=True)
    fitting = [
        (other, seen)
        for other in family
        if head_of(sought(inquiry, other) or Name("")) == head_of(pattern)
        and not other.name.endswith(("_comm", "_sym", "_trans", "_antisym", "_antisymm"))
        and _is_specific(inquiry, other)
        and (seen := found(inquiry, other))
    ]
    fitting.sort(key=lambda pair: _splits_a_numeral(sought(inquiry, pair[0]), pair[1]))
    for other, seen in fitting[:_MOST_RELATIVES]:
        steps = inquiry.mend([[inquiry.code.replace(inquiry.cited, other.name, 1)]])
        if steps and (inquiry.tactic == "rewrite" or not _leads_nowhere(inquiry, steps[0])):
            instead = _("That is the form of another lemma, `{name}`.").format(name=other.name)
            words = looks_for(inquiry, law, pattern), has(inquiry, seen), instead
            return inquiry.tell(*words, steps=steps)
    return None


def _is_specific(inquiry: Inquiry, law: Law) -> bool:
    """`(a | b)` fits every divisibility, and so tells nothing."""
    pattern = sought(inquiry, law)
    parts = [
        part
        for part in (pattern.children if pattern else ())
        if part != Name(head_of(pattern or part))
    ]
    return len(set(parts)) < len(parts) or not all(map(law.is_wildcard, parts))


def _splits_a_numeral(pattern: Term | None, seen: Term) -> bool:
    """`a ^ S n` fits `x ^ 3`, but is seldom what was meant."""
    pairs = zip(pattern.children if pattern else (), seen.children, strict=False)
    return any(head_of(ours) == "S" and isinstance(theirs, Number) for ours, theirs in pairs)


def _leads_nowhere(inquiry: Inquiry, step: str) -> bool:
    """Whether any of the goals that it leaves is false."""
    numbers = range(1, len(inquiry.after([step]) or ()) + 1)
    scripts = (f"{inquiry.culprit.lead} {step}. {number}: {{" for number in numbers)
    return any(map(inquiry.bench.counterexample, scripts))


def other_numbers(inquiry: Inquiry) -> Explanation | None:
    """A lemma on `nat` for integers, or the other way round."""
    law = inquiry.law
    if law is None or (seen := found(inquiry, law)) is None:
        return None
    ours = {kind.name for kind in law.rule.variables.values() if isinstance(kind, Name)}
    values = match(sought(inquiry, law) or seen, seen, law.rule.variables) or {}
    if len(ours) != 1 or not values:
        return None
    lemma_type, goal_type = ours.pop(), inquiry.number_type(next(iter(values.values())))
    if {lemma_type, goal_type} != NUMBER_TYPES:
        return None
    short = inquiry.name.rpartition(".")[2]
    names = short, f"{'Nat' if goal_type == 'nat' else 'Z'}.{short}"
    text = _("`{name}` is about numbers in `{ours}`, and these are in `{theirs}`.")
    return inquiry.tell(
        text.format(name=inquiry.name, ours=lemma_type, theirs=goal_type),
        steps=inquiry.mend([inquiry.citing(name)] for name in names),
    )


def wrong_values(inquiry: Inquiry) -> Explanation | None:
    """The lemma fits, but not with the arguments that it was given."""
    if not inquiry.cited.startswith("(") or (bare := inquiry.law_named(inquiry.name)) is None:
        return None
    if not bare.rule.variables or (seen := found(inquiry, bare)) is None:
        return None
    inner = inquiry.cited[1:-1].strip().removeprefix(inquiry.name).strip()
    given = [token.text for token in outside_brackets(tokens(inner))]
    expected = " ".join(bare.rule.variables)
    if inquiry.law is None and given and given[0] in inquiry.facts:
        text = _("`{name}` first takes a value for each of `{variables}`, and only then the facts.")
        holes = " ".join("_" * len(bare.rule.variables))
        return inquiry.confirmed(
            [[inquiry.citing(f"{inquiry.name} {holes}")]],
            text.format(name=inquiry.name, variables=expected),
        )
    if inquiry.law is None or (pattern := sought(inquiry, inquiry.law)) is None:
        return None
    if found(inquiry, inquiry.law):
        return None
    values = match(sought(inquiry, bare) or seen, seen, bare.rule.variables) or {}
    known = inquiry.scene.completions(bare, values, [bare.rule.conclusion, *bare.rule.premises])
    spellings = [text for each in known[:2] for text in citations(bare, each, each)[:1]]
    text = _("The values given to it, for `{variables}` in this order, are not the right ones.")
    return inquiry.tell(
        looks_for(inquiry, inquiry.law, pattern),
        has(inquiry, seen),
        text.format(variables=expected),
        steps=inquiry.mend([inquiry.code.replace(inquiry.cited, new, 1)] for new in spellings),
    )


def unknown_value(inquiry: Inquiry) -> Explanation | None:
    """The middle term of a transitivity, which a fact may tell."""
    law = inquiry.law
    if "Unable to find an instance" not in inquiry.message or law is None:
        return None
    if inquiry.cited != inquiry.name or (seen := found(inquiry, law)) is None:
        return None
    values = match(sought(inquiry, law) or seen, seen, law.rule.variables) or {}
    parts = [law.rule.conclusion, *law.rule.premises]
    lacking = sorted(law.lacking(values, parts))
    spellings = [
        citations(law, each, lacking)[-1]
        for each in inquiry.scene.completions(law, values, parts)[:3]
        if all(each[name] not in values.values() for name in lacking)
    ]
    text = _("Coq cannot guess which value to take for `{name}`.").format(name="`, `".join(lacking))
    why = _("It is in the hypotheses of `{name}` only, so you must give it.")
    return inquiry.confirmed(
        ([inquiry.citing(new)] for new in spellings), text, why.format(name=inquiry.name)
    )
