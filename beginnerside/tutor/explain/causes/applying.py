"""Why a fact or a lemma does not prove the goal."""

from collections.abc import Iterator

from beginnerside.i18n import _
from beginnerside.terms.matching import match
from beginnerside.terms.printing import coq_text
from beginnerside.terms.shapes import is_object_type, shape_of
from beginnerside.terms.tree import Name, Op, Term, unchained
from beginnerside.terms.variables import free_names
from beginnerside.tutor.coaching.fits.laws import Law, head_of, is_op
from beginnerside.tutor.coaching.fits.scene import filled
from beginnerside.tutor.explain.causes import rearranging
from beginnerside.tutor.explain.causes.citations import found, has, looks_for, sought
from beginnerside.tutor.explain.causes.inquiry import Inquiry, Steps
from beginnerside.tutor.explain.causes.near_misses import NearMiss, differences, resemblances
from beginnerside.tutor.explain.model import Explanation

_MOST_TRIED = 4


def _fact(inquiry: Inquiry) -> Law | None:
    law = inquiry.law
    return law if law and not is_object_type(coq_text(law.term)) else None


def _says(inquiry: Inquiry, law: Law) -> str:
    return _("`{name}` says `{statement}`.").format(name=inquiry.name, statement=coq_text(law.term))


def _fits(law: Law, pattern: Term, term: Term) -> bool:
    return not law.is_wildcard(pattern) and match(pattern, term, law.rule.variables) is not None


def _is_telling(law: Law, premise: Term) -> bool:
    """`(a | b)` fits every divisibility, and so tells nothing of what was meant."""
    return not all(map(law.is_wildcard, premise.children or [premise]))


def needs_apply(inquiry: Inquiry) -> Explanation | None:
    """`exact` with a fact that still has variables or hypotheses."""
    law = _fact(inquiry)
    if inquiry.tactic != "exact" or law is None:
        return None
    text = _("`exact` needs the goal itself. `apply` fills in the rest, or leaves it to prove.")
    return inquiry.confirmed([[f"apply {inquiry.cited}"]], _says(inquiry, law), text)


def swapped(inquiry: Inquiry) -> Explanation | None:
    law, goal = _fact(inquiry), inquiry.target
    if law is None or not is_op(goal, "=", "<>", "<->", "≡", "|"):
        return None
    pattern = sought(inquiry, law)
    first, second, *rest = goal.children
    if pattern is None or not _fits(law, pattern, goal.with_children([second, first, *rest])):
        return None
    words = looks_for(inquiry, law, pattern), has(inquiry, goal)
    if is_op(goal, "|"):
        return inquiry.tell(*words, _("`(a | b)` means that a divides b: the order matters."))
    place = inquiry.where
    turns = {"≡": "apply congr_sym", "<>": "apply not_eq_sym"}
    turn = turns.get(head_of(goal), "symmetry") + place
    text = _("The two sides are swapped: turn it round first.")
    return inquiry.confirmed([[turn, inquiry.code]], *words, text)


def wrong_way(inquiry: Inquiry) -> Explanation | None:
    """An implication used from its conclusion to its hypothesis."""
    law = _fact(inquiry)
    if law is None or not law.rule.premises or found(inquiry, law):
        return None
    says, place = _says(inquiry, law), inquiry.place
    if place and _fits(law, law.rule.conclusion, inquiry.goal):
        text = _("Its hypothesis is not `{name}`, but its conclusion is the goal: leave out `in`.")
        if told := inquiry.confirmed([[inquiry.head]], says, text.format(name=place)):
            return told
    if place and _fits(law, law.rule.conclusion, inquiry.target):
        text = _("`{name}` is its conclusion, and an implication does not work backwards.")
        return inquiry.tell(says, text.format(name=place))
    if place:
        return None
    text = _("Its conclusion is not the goal, but its hypothesis is `{name}`: use it there.")
    for name, fact in inquiry.facts.items():
        if _fits(law, law.rule.premises[0], fact) and _is_telling(law, law.rule.premises[0]):
            steps = [[f"apply {inquiry.cited} in {name}"]]
            if told := inquiry.confirmed(steps, says, text.format(name=name)):
                return told
    return None


def converse(inquiry: Inquiry) -> Explanation | None:
    law = _fact(inquiry)
    if law is None or inquiry.place or found(inquiry, law):
        return None
    premises = (premise for premise in law.rule.premises if _is_telling(law, premise))
    if not any(_fits(law, premise, inquiry.goal) for premise in premises):
        return None
    text = _("The goal is its hypothesis, and an implication does not work backwards.")
    return inquiry.tell(_says(inquiry, law), text)


def neither_side(inquiry: Inquiry) -> Explanation | None:
    """An equivalence, of which no side is what it is applied to."""
    law = _fact(inquiry)
    if inquiry.tactic != "apply" or law is None or not law.is_equivalence:
        return None
    sides = law.rule.conclusion.children
    if any(law.is_wildcard(side) or _fits(law, side, inquiry.target) for side in sides):
        return None
    says = _("`{name}` concludes `{term}`.").format(
        name=inquiry.name, term=coq_text(law.rule.conclusion)
    )
    text = _("Neither side has the form of `{term}`.").format(term=coq_text(inquiry.target))
    places = {"": inquiry.goal, **{f" in {name}": fact for name, fact in inquiry.facts.items()}}
    tries = (
        [f"{inquiry.head}{place}"]
        for place, term in places.items()
        if any(_fits(law, side, term) for side in sides)
    )
    return inquiry.tell(says, text, steps=inquiry.mend(tries))


def inside_a_fact(inquiry: Inquiry) -> Explanation | None:
    """What is needed is one part of the cited fact."""
    law, name = _fact(inquiry), inquiry.cited
    if law is None or name not in inquiry.facts or inquiry.place:
        return None
    says, shape = _says(inquiry, law), shape_of(law.term)
    if shape == "and":
        cut, halves = inquiry.halving(name)
        tries = ([cut, inquiry.citing(half)] for half in halves)
        return inquiry.confirmed(tries, says, _("Take the “and” apart first."))
    if shape == "or":
        text = _("An “or” does not tell which side holds: reason by cases on it.")
        return inquiry.confirmed([[f"destruct {name} as [{name} | {name}]"]], says, text)
    return None


def inside_the_goal(inquiry: Inquiry) -> Explanation | None:
    """The fact proves one part of the goal."""
    law, goal = _fact(inquiry), unchained(inquiry.goal)
    if law is None or inquiry.place or not is_op(goal, "/\\", "\\/"):
        return None
    sides = [at for at, side in enumerate(goal.children) if _fits(law, law.rule.conclusion, side)]
    if not sides:
        return None
    says = _says(inquiry, law)
    if is_op(goal, "\\/"):
        text = _("That is one side of the goal, an “or”: choose that side first.")
        return inquiry.confirmed([[("left", "right")[sides[0]], inquiry.code]], says, text)
    text = _("That is only one half of the goal, an “and”: cut the goal in two first.")
    return inquiry.confirmed([["split"]], says, text)


def absurdity(inquiry: Inquiry) -> Explanation | None:
    law = _fact(inquiry)
    if law is None or inquiry.place or inquiry.goal == Name("False"):
        return None
    conclusion = law.rule.conclusion
    if not (conclusion == Name("False") or is_op(conclusion, "~", "<>")):
        return None
    if shape_of(inquiry.goal) in ("not", "unequal"):
        return None
    text = _("It leads to `False`, not to the goal. To argue by absurdity, say so first.")
    return inquiry.confirmed([["exfalso", inquiry.code]], _says(inquiry, law), text)


def written_otherwise(inquiry: Inquiry) -> Explanation | None:
    law, goal = _fact(inquiry), inquiry.target
    pattern = sought(inquiry, law) if law else None
    if law is None or pattern is None or found(inquiry, law) or law.is_wildcard(pattern):
        return None
    variables = law.rule.variables
    if is_op(pattern, "=") and any(
        True for _v in resemblances(pattern.children[0], pattern.children[1], (), {})
    ):
        return None  # A law that only rearranges would fit almost anything once rearranged.
    words = looks_for(inquiry, law, pattern), has(inquiry, goal)
    if (values := next(resemblances(pattern, goal, variables, {}), None)) is not None:
        wanted = filled(pattern, values)
        why, steps = rearranging.rearranged(
            inquiry, NearMiss(goal, wanted, wanted), lambda term: _fits(law, pattern, term)
        )
        return inquiry.tell(*words, why, steps=steps)
    if head_of(pattern) != head_of(goal) or free_names(pattern) & variables.keys():
        return None
    pairs = zip(goal.children, pattern.children, strict=False)
    changes = [(old, new) for old, new in pairs if old != new]
    tries = ([*first, inquiry.code] for first in rearranging.replacements(inquiry, changes))
    text = _("The two are equal by algebra, but Coq compares how they are written.")
    return inquiry.confirmed(tries, *words, text)


def needs_rewrite(inquiry: Inquiry) -> Explanation | None:
    """An equality about a part of the goal."""
    law = _fact(inquiry)
    if law is None or not law.equations or law.is_equivalence:
        return None
    place = inquiry.where
    tries = [
        [f"rewrite {'<- ' * reading.backwards}{inquiry.cited}{place}"] for reading in law.equations
    ]
    text = _("`{tactic}` needs the whole statement to match. To replace a part, use `rewrite`.")
    return inquiry.confirmed(tries, _says(inquiry, law), text.format(tactic=inquiry.tactic))


def other_relation(inquiry: Inquiry) -> Explanation | None:
    """A lemma leads from what the fact says to the goal: `<` to `<=`, `≡` to `|`."""
    law, goal = _fact(inquiry), inquiry.goal
    if law is None or inquiry.place or not (isinstance(goal, Op) and law.rule.conclusion.children):
        return None
    conclusion = law.rule.conclusion
    relations = ("=", "<>", "<", "<=", ">", ">=", "|", "≡")
    if head_of(conclusion) == goal.symbol or not is_op(conclusion, *relations):
        return None
    if not is_op(goal, *relations):
        return None
    text = _("That is a statement with `{ours}`, and the goal is one with `{theirs}`.")
    words = (
        looks_for(inquiry, law, conclusion),
        text.format(ours=head_of(conclusion), theirs=goal.symbol),
    )
    return inquiry.tell(*words, steps=inquiry.mend(_bridges(inquiry, law)))


def _bridges(inquiry: Inquiry, law: Law) -> Iterator[Steps]:
    wanted, tried = head_of(law.rule.conclusion), 0
    for lemma in inquiry.bench.lemmas:
        rule = lemma.rule
        ways = [(rule.conclusion, premise) for premise in rule.premises if len(rule.premises) == 1]
        if lemma.is_equivalence and not rule.premises:
            ways = [(reading.pattern, reading.result) for reading in lemma.equations]
        for pattern, left in ways:
            values = (
                match(pattern, inquiry.goal, rule.variables) if head_of(left) == wanted else None
            )
            if values is None or lemma.is_wildcard(pattern) or tried >= _MOST_TRIED:
                continue
            if _fits(law, law.rule.conclusion, filled(left, values)):
                tried += 1
                yield [f"apply {lemma.name}", inquiry.code]


def other_form(inquiry: Inquiry) -> Explanation | None:
    """The last resort: where the goal differs from what the lemma concludes."""
    law = _fact(inquiry)
    pattern = sought(inquiry, law) if law else None
    if law is None or pattern is None or head_of(pattern) != head_of(inquiry.target):
        return None
    parts = list(dict.fromkeys(differences(pattern, inquiry.target, law.rule.variables, {})))
    if not 0 < len(parts) <= 2 or parts[0][1] == inquiry.target:
        return None
    text = _("It has `{seen}` where `{wanted}` is needed.")
    return inquiry.tell(
        looks_for(inquiry, law, pattern),
        has(inquiry, inquiry.target),
        *(text.format(seen=coq_text(theirs), wanted=coq_text(ours)) for ours, theirs in parts),
    )
