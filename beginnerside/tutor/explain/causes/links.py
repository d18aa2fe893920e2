"""Facts that do lead to the goal, but not in the one step that was written."""

from beginnerside.i18n import _
from beginnerside.terms.printing import coq_text
from beginnerside.terms.variables import alike
from beginnerside.tutor.coaching.fits.laws import head_of, is_op
from beginnerside.tutor.explain.causes.citations import has, looks_for
from beginnerside.tutor.explain.causes.inquiry import Inquiry, argument
from beginnerside.tutor.explain.causes.locating import split_at
from beginnerside.tutor.explain.model import Explanation

_MIRRORS = {
    (">=", "<="): "Z.ge_le",
    ("<=", ">="): "Z.le_ge",
    (">", "<"): "Z.gt_lt",
    ("<", ">"): "Z.lt_gt",
}
_TRANSITIVITIES = {"|": "divide_trans", "<=": "le_trans"}


def listed_facts(inquiry: Inquiry) -> Explanation | None:
    """`apply p, q`, which applies `q` to what `p` leaves."""
    items = split_at(inquiry.head.removeprefix(inquiry.tactic), ",")
    if inquiry.tactic != "apply" or len(items) < 2:
        return None
    place = inquiry.where
    meaning = _("After a comma, `apply` goes on with what the fact before has left.")
    each = [f"apply {item}" for item in items]
    if not place:
        halves = _("The goal is an “and”: cut it in two, and give each half its own fact.")
        tries = ([f"split; [{' | '.join(order)}]"] for order in (each, each[::-1]))
        if is_op(inquiry.goal, "/\\") and (told := inquiry.confirmed(tries, meaning, halves)):
            return told
        several = _("`{name}` leaves several goals: give each its own fact.").format(name=items[0])
        shared = [[f"{each[0]}; [{' | '.join(each[1:])}]"]]
        if told := inquiry.confirmed(shared, meaning, several):
            return told
    turned = [[f"apply {', '.join(items[::-1])}{place}"]]
    if told := inquiry.confirmed(turned, meaning, _("Here they must come in the other order.")):
        return told
    for count, item in enumerate(items, 1):
        left = inquiry.after([f"apply {', '.join(items[:count])}{place}"])
        if left is None:
            fails = _("`{name}` does not fit at its turn: try them one step at a time.")
            return inquiry.tell(meaning, fails.format(name=item))
        if not left and count < len(items):
            done = _("`{name}` leaves nothing: the goal is already proved.").format(name=item)
            steps = inquiry.mend([[f"apply {', '.join(items[:count])}"]])
            return inquiry.tell(meaning, done, steps=steps)
    return None


def mirrored(inquiry: Inquiry) -> Explanation | None:
    """`a >= b` for `b <= a`, which are two relations in `Z`."""
    law, goal = inquiry.law, inquiry.goal
    if law is None or inquiry.place:
        return None
    fact = law.rule.conclusion
    lemma = _MIRRORS.get((head_of(fact), head_of(goal)))
    if lemma is None or not all(map(alike, fact.children, goal.children[::-1])):
        return None
    text = _("They mean the same, but on integers Coq keeps `{ours}` and `{theirs}` apart.")
    return inquiry.tell(
        looks_for(inquiry, law, fact),
        has(inquiry, goal),
        text.format(ours=head_of(fact), theirs=head_of(goal)),
        steps=inquiry.mend([[f"apply {lemma}", inquiry.code], ["lia"]]),
    )


def one_link_short(inquiry: Inquiry) -> Explanation | None:
    """`(6 | a)` for `(3 | a)`: the rest of the way is plainly true."""
    law, goal = inquiry.law, inquiry.goal
    lemma = _TRANSITIVITIES.get(head_of(goal))
    if law is None or lemma is None or inquiry.place or law.rule.variables:
        return None
    if head_of(law.term) != head_of(goal):
        return None
    (start, end), (first, last) = goal.children, law.term.children
    if alike(start, first) == alike(end, last):
        return None
    middle, sides = (last, [last, end]) if alike(start, first) else (first, [start, first])
    link = coq_text(goal.with_children(sides))
    claims = (f"assert ({link}) by {reason}" for reason in ("assumption", "numbers", "lia"))
    if not any(inquiry.after([claim], freely=True) for claim in claims):
        return None
    text = _("That is only part of the way: go through `{middle}` by transitivity, with `{link}`.")
    tries = ([f"apply {module}{lemma} with {argument(middle)}"] for module in ("", "Nat.", "Z."))
    return inquiry.tell(
        looks_for(inquiry, law, law.term),
        has(inquiry, goal),
        text.format(middle=coq_text(middle), link=link),
        steps=inquiry.mend(tries),
    )
