"""Steps that come before the one that they need, and names that are not there yet, or any more."""

import re

from beginnerside.i18n import N_, _
from beginnerside.prover.protocol import Goals
from beginnerside.source.tokens import words
from beginnerside.terms.hypotheses import local_names
from beginnerside.terms.printing import coq_text
from beginnerside.terms.shapes import binders, shape_of
from beginnerside.terms.tree import Binder
from beginnerside.tutor.coaching.fits.laws import head_of
from beginnerside.tutor.explain.case import listed, tree
from beginnerside.tutor.explain.causes.inquiry import Inquiry, Steps
from beginnerside.tutor.explain.causes.locating import split_at
from beginnerside.tutor.explain.model import Explanation
from beginnerside.tutor.explain.names import NOT_FOUND

_MOST_UNDONE = 12
_RECENT = 2000
_OTHER_CASE = N_("`{name}` belongs to another case of the proof, and does not exist in this one.")


def unknown_name(inquiry: Inquiry) -> str:
    found = re.search(NOT_FOUND, inquiry.message)
    name = found[1] or found[2] or found[3] if found else ""
    return name if name != inquiry.tactic else ""


def not_introduced(inquiry: Inquiry) -> Explanation | None:
    """The step is meant for what follows the goal's “for every”, “if” or “not”."""
    firsts = list(inquiry.introductions())
    if not firsts or inquiry.tactic.startswith("intro"):
        return None
    if shape_of(inquiry.goal) in ("not", "unequal"):
        cause = _("The goal is a negation: first assume the opposite, with `intros`.")
    else:
        cause = _("The goal still starts with “for every” or “if”: introduce that first.")
    tries: list[Steps] = [[first, inquiry.code] for first in reversed(firsts)]
    if not (name := unknown_name(inquiry)):
        return inquiry.confirmed(tries, cause)
    given = words(firsts[-1])
    facts = [at for at, word in enumerate(given) if re.fullmatch(r"h\d*", word)]
    if name not in given:
        if not name.lower().startswith("h"):
            return None
        named = ([*given[:at], name, *given[at + 1 :]] for at in facts)
        tries = [[" ".join(first), inquiry.code] for first in named]
    missing = _("Nothing is called `{name}` yet.").format(name=name)
    return inquiry.confirmed(tries, missing, cause)


def already_introduced(inquiry: Inquiry) -> Explanation | None:
    """`intros` names the variables that the statement has before its colon."""
    given = words(inquiry.code)[1:]
    objects = [name for name in inquiry.types if name not in inquiry.facts]
    if inquiry.history or not objects or not all(name.isidentifier() for name in given):
        return None
    bound = binders(inquiry.culprit.goal.conclusion)
    repeated = [name for name in given if name in objects and name not in bound]
    if repeated:
        rest = [name for name in given if name not in repeated]
    elif len(given) - len(objects) == len(list(inquiry.introductions())) > 0:
        repeated, rest = objects, given[len(objects) :]
    else:
        return None
    text = _(
        "What the statement names before its colon is already there, with no `intros`: {names}."
    )
    steps = inquiry.mend([[f"intros {' '.join(rest)}"]]) if rest else None
    return inquiry.tell(text.format(names=listed(repeated)), steps=steps)


def witness_inside(inquiry: Inquiry) -> Explanation | None:
    """The student speaks of the k of a fact “there is k”, or of the quotient of a divisibility."""
    name = unknown_name(inquiry)
    facts = list(inquiry.facts.items())[::-1]
    holders = [
        fact
        for fact, term in facts
        if isinstance(term, Binder) and shape_of(term) == "exists" and term.name == name
    ]
    if not holders and len(name) == 1 and inquiry.tactic == "exists":
        kinds = ("exists", "divides", "congruent", head_of(inquiry.goal))
        holders = [f for f, term in facts if shape_of(term) in kinds or head_of(term) in kinds]
    if not holders:
        return None
    opening = inquiry.opening(holders[0], name)[0]
    several = _("Each fact has a witness of its own, which needs its own name.")
    is_alone = len(holders) == 1
    return inquiry.confirmed(
        [[opening, inquiry.code], [opening]] if is_alone else [[opening]],
        _("Nothing is called `{name}` yet.").format(name=name),
        _(
            "The witness is still inside the fact `{fact}`: get it out first, with `destruct`."
        ).format(fact=holders[0]),
        "" if is_alone else several,
    )


def gone(inquiry: Inquiry) -> Explanation | None:
    """A name that an earlier step used up, or that belongs to another case."""
    name, history = unknown_name(inquiry), inquiry.history
    if not name or name not in words(inquiry.bench.before[-_RECENT:]):
        return None
    for undone in range(1, min(len(history), _MOST_UNDONE) + 1):
        earlier = inquiry.bench.probe("", undone)
        if not isinstance(earlier, Goals):
            return None
        if not (earlier.focused and name in local_names(earlier.focused[0])):
            continue
        step = history[-undone]
        later = inquiry.bench.probe("", undone - 1)
        if isinstance(later, Goals) and len(later.focused) >= len(earlier.focused):
            text = _("`{name}` is no longer there: `{step}` used it up.")
        else:
            text = _(_OTHER_CASE)
        return _with_facts(inquiry, text.format(name=name, step=step))
    return None


def in_a_later_case(inquiry: Inquiry) -> Explanation | None:
    if (name := unknown_name(inquiry)) not in inquiry.waiting_names:
        return None
    return _with_facts(inquiry, _(_OTHER_CASE).format(name=name))


def _with_facts(inquiry: Inquiry, cause: str) -> Explanation:
    here = _("The facts here are: {names}.").format(names=listed([*inquiry.facts][::-1]))
    return inquiry.tell(cause, here if inquiry.facts else "")


def unqualified(inquiry: Inquiry) -> Explanation | None:
    """`add_comm` in a file that only has `Nat.add_comm`."""
    if (name := unknown_name(inquiry)) != inquiry.name or "_" not in name:
        return None
    text = _("Here this lemma is called `{name}`: its name starts with that of its library.")
    for whole in (f"Nat.{name}", f"Z.{name}"):
        if told := inquiry.confirmed([[inquiry.citing(whole)]], text.format(name=whole)):
            return told
    return None


def needs_a_witness(inquiry: Inquiry) -> Explanation | None:
    """A tactic for equalities, on a goal that asks for a witness."""
    goal = inquiry.goal
    if shape_of(goal) == "other" and (opened := inquiry.after(["red"], freely=True)):
        goal = tree(opened[0].conclusion)
    if shape_of(goal) not in ("exists", "divides", "congruent"):
        return None
    if not inquiry.bench.allows("exists"):
        return None
    text = _(
        "The goal `{goal}` says that some number exists, and `{tactic}` does not look for it. "
        "Give it first with `exists`: an equality is then left."
    )
    if shape_of(inquiry.goal) == "exists":
        text = _("The goal is `{goal}`, and `{tactic}` finds no witness. Give one with `exists`.")
    return inquiry.tell(text.format(goal=coq_text(inquiry.goal), tactic=inquiry.tactic))


def needs_a_value(inquiry: Inquiry) -> Explanation | None:
    """`destruct` on a fact that holds only for given values, or under a hypothesis."""
    law = inquiry.law_named(words(inquiry.code)[1]) if words(inquiry.code)[1:] else None
    if law is None or not law.rule.variables or "Unable to find an instance" not in inquiry.message:
        return None
    text = _(
        "`{name}` holds for every `{variables}`. Say for which value, as in `destruct ({name} …)`."
    )
    return inquiry.tell(text.format(name=law.name, variables="`, `".join(law.rule.variables)))


def witness_first(inquiry: Inquiry) -> Explanation | None:
    """`as [p | q]` for the cases of an “or” that is under an “exists”."""
    subject, *patterns = split_at(inquiry.code, "as")
    if "disjunctive pattern with 1 branch" not in inquiry.message or len(patterns) != 1:
        return None
    law = inquiry.law_named(subject.removeprefix(inquiry.tactic).strip())
    if law is None or shape_of(law.rule.conclusion) != "exists":
        return None
    (witness,) = inquiry.fresh("k")
    text = _("This is an “exists”: first name its witness, then the cases that are inside it.")
    return inquiry.confirmed([[f"{subject} as [{witness} {patterns[0]}]"]], text)


def other_ending(inquiry: Inquiry) -> Explanation | None:
    """`pow_succ` for `pow_succ_r`, or the other way round."""
    if (name := unknown_name(inquiry)) != inquiry.name or "_" not in name:
        return None
    stem = re.sub(r"_[lr]$", "", name)
    others = (other for other in (stem, f"{stem}_l", f"{stem}_r") if other != name)
    text = _("Coq does not know `{name}`. Did you mean `{other}`?")
    known = [other for other in others if inquiry.law_named(other)]
    for other in known:
        if told := inquiry.confirmed(
            [[inquiry.citing(other)]], text.format(name=name, other=other)
        ):
            return told
    citable = [card.name for card in inquiry.bench.cards if card.name in known]
    return inquiry.tell(text.format(name=name, other=citable[0])) if len(citable) == 1 else None
