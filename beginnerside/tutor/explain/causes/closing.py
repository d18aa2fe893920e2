"""Why `ring`, `reflexivity`, `lia` and their like do not finish a goal."""

from collections.abc import Iterator

from beginnerside.i18n import _
from beginnerside.prover.protocol import Goals
from beginnerside.source.tokens import words
from beginnerside.terms.matching import match, occurrences
from beginnerside.terms.printing import coq_text
from beginnerside.terms.shapes import shape_of
from beginnerside.terms.tree import App, Name, Number, Term, replace_at, unchained
from beginnerside.terms.variables import alike, free_names
from beginnerside.tutor.answers.polynomials import polynomial
from beginnerside.tutor.coaching.fits.laws import head_of, is_op
from beginnerside.tutor.coaching.fits.scene import filled
from beginnerside.tutor.coaching.fits.spelling import citations
from beginnerside.tutor.coaching.warnings import describe
from beginnerside.tutor.explain.causes.inquiry import Inquiry, Steps
from beginnerside.tutor.explain.causes.near_misses import reachable
from beginnerside.tutor.explain.model import Explanation

_MOST_TRIED = 5
_MOST_UNDONE = 12
_CHOOSING = ("exists", "left", "right", "apply", "assert", "replace", "transitivity")
SEARCHING = ("lia", "nia")
_OPERATIONS = {"+": "Z.add", "*": "Z.mul", "^": "Z.pow", "S": "Z.succ"}


def false_goal(inquiry: Inquiry) -> Explanation | None:
    found = inquiry.bench.counterexample(inquiry.culprit.lead)
    if found is None:
        return None
    choice = _last_choice(inquiry)
    blame = choice and _("The choice made by `{step}` may be the wrong one.").format(step=choice)
    return inquiry.tell(
        _("This goal is false: {reason}.").format(reason=describe(found)),
        _("No tactic can prove it."),
        blame,
        _("Careful: in `nat`, subtraction stops at zero, so `0 - 1` is `0`.")
        if not blame and natural_difference(inquiry)
        else "",
    )


def _last_choice(inquiry: Inquiry) -> str:
    """The last witness, side, lemma or claim chosen in this case while its goal was not false."""
    bench, goals = inquiry.bench, inquiry.case.goals
    for piece in reversed(inquiry.case.pieces):
        code = inquiry.case.source(piece[0], piece[-1])
        is_choice = piece[0].text in _CHOOSING and code in inquiry.culprit.lead
        if is_choice and not bench.counterexample(""):
            return code
    count = len(goals.focused) if goals and not inquiry.case.selector else 0
    for undone, code in enumerate(inquiry.history[::-1][:_MOST_UNDONE], 1):
        earlier = bench.probe("", undone) if code[:1].isalpha() else None
        # A step that finished a goal belongs to another case, as do those before it.
        if not isinstance(earlier, Goals) or len(earlier.focused) > count:
            break
        count = len(earlier.focused)
        if words(code)[0] in _CHOOSING and not bench.counterexample(f"Undo {undone}."):
            return code
    return ""


def natural_difference(inquiry: Inquiry) -> Term | None:
    found = (node for node in reachable(inquiry.goal) if is_op(node, "-"))
    first = next(found, None)
    return first if first and inquiry.number_type(first) == "nat" else None


def _equations(inquiry: Inquiry) -> Iterator[tuple[str, str]]:
    """Each fact that can rewrite the goal, with how it is cited."""
    for law in inquiry.scene.laws:
        for reading in law.equations:
            is_there = any(occurrences(reading.pattern, inquiry.goal, law.rule.variables))
            if is_there and not isinstance(reading.pattern, Number):
                yield law.name, f"{'<- ' * reading.backwards}{law.name}"


def needs_a_fact(inquiry: Inquiry) -> Explanation | None:
    """These tactics look at the goal alone."""
    usable = list(_equations(inquiry))[:_MOST_TRIED]
    if inquiry.tactic in SEARCHING:
        usable = [each for each in usable if shape_of(inquiry.facts[each[0]]) == "forall"]
        text = _("`{tactic}` does not use a fact that starts with “for every”, such as `{name}`.")
    else:
        text = _("`{tactic}` does not look at the facts, and this goal needs `{name}`.")
    forwards = [each for each in usable if each[0] == each[1]]
    groups = [[each] for each in usable] + ([forwards] if len(forwards) > 1 else [])
    for last in dict.fromkeys((inquiry.code, "ring")):
        for group in groups:
            names, cited = zip(*group, strict=True)
            steps = [[f"rewrite {', '.join(cited)}", last]]
            cause = text.format(tactic=inquiry.tactic, name="`, `".join(sorted(names)))
            if told := inquiry.confirmed(steps, cause, closing=True):
                return told
    for name, fact in inquiry.facts.items():
        if alike(fact, inquiry.goal):
            cause = text.format(tactic=inquiry.tactic, name=name)
            return inquiry.confirmed([[f"exact {name}"]], cause, closing=True)
    return None


def needs_a_hidden_fact(inquiry: Inquiry) -> Explanation | None:
    """The goal follows from the facts, but no single rewriting shows it."""
    names = [name for name, fact in inquiry.facts.items() if is_op(fact, "=")]
    if inquiry.tactic in SEARCHING or not is_op(inquiry.goal, "="):
        return None
    if not names or not inquiry.proves("lia"):
        return None
    if inquiry.proves(f"clear {' '.join(names)}", "lia"):
        return None
    needed = [name for name in names if not inquiry.proves(f"clear {name}", "lia")] or names
    text = _("`{tactic}` does not look at the facts, and this goal needs `{name}`.")
    steps = inquiry.mend([["lia"]], closing=True)
    return inquiry.tell(
        text.format(tactic=inquiry.tactic, name="`, `".join(needed)),
        "" if steps else _("Rearrange the goal until one side of the fact shows, then rewrite."),
        steps=steps,
    )


def closed_fact(inquiry: Inquiry) -> Explanation | None:
    """`lia` does not open a divisibility or an “exists”."""
    kinds = ("exists", "divides", "congruent")
    closed = [name for name, fact in inquiry.facts.items() if shape_of(fact) in kinds]
    if shape_of(inquiry.goal) in kinds:
        return None
    text = _("`{tactic}` does not look inside `{name}`. Get its witness first.")
    for name in closed[:_MOST_TRIED]:
        steps = [[inquiry.opening(name)[0], inquiry.code]]
        if told := inquiry.confirmed(steps, text.format(tactic=inquiry.tactic, name=name)):
            return told
    return None


def not_an_equality(inquiry: Inquiry) -> Explanation | None:
    """`ring` on an inequality."""
    if inquiry.tactic != "ring" or not is_op(inquiry.goal, "<", "<=", ">", ">=", "<>"):
        return None
    return inquiry.tell(
        _("`{tactic}` is meant for equalities, and does not work on this goal.").format(
            tactic=inquiry.tactic
        ),
        _("The goal is `{goal}`.").format(goal=coq_text(inquiry.goal)),
        steps=inquiry.mend([["numbers"], ["assumption"], ["lia"], ["nia"]], closing=True),
    )


def needs_algebra(inquiry: Inquiry) -> Explanation | None:
    """`reflexivity` on two sides that are equal, but not by computing."""
    if not is_op(inquiry.goal, "=") or not free_names(inquiry.goal) & inquiry.types.keys():
        return None
    steps = inquiry.mend([["ring"]], closing=True)
    if not (steps or is_identity(inquiry.goal) or inquiry.proves("ring")):
        return None
    text = _(
        "The two sides are equal by the rules of algebra, but `reflexivity` only computes, "
        "and computing stops at a letter."
    )
    steps = steps or inquiry.mend(_by_one_lemma(inquiry), closing=True)
    return inquiry.tell(text, "" if steps else _("Rewrite with lemmas first."), steps=steps)


def is_identity(goal: Term) -> bool:
    """Whether both sides expand alike. Coq cannot tell where `ring` is not loaded."""

    def spelt_out(term: Term) -> Term:
        children = [spelt_out(child) for child in term.children]
        if head_of(term) in _OPERATIONS and len(children) == 2:
            return App(Name(_OPERATIONS[head_of(term)]), tuple(children[head_of(term) == "S" :]))
        return term.with_children(children)

    difference = App(Name("Z.sub"), tuple(map(spelt_out, goal.children)))
    return polynomial(difference, coq_text, distribute=True) == "0"


def _by_one_lemma(inquiry: Inquiry) -> Iterator[Steps]:
    goal = inquiry.goal
    for turn, term in (([], goal), (["symmetry"], goal.with_children(goal.children[::-1]))):
        for law in inquiry.bench.lemmas:
            rule = law.rule
            if not rule.premises and match(rule.conclusion, term, rule.variables) is not None:
                yield [*turn, f"apply {law.name}"]
    for law in inquiry.bench.lemmas:
        for reading in () if law.rule.premises else law.equations[:1]:
            for path, values in occurrences(reading.pattern, goal, law.rule.variables):
                after = replace_at(goal, path, filled(reading.result, values))
                if len(path) > 1 and alike(*after.children):
                    yield [f"rewrite {citations(law, values, values)[0]}", inquiry.code]


def not_linear(inquiry: Inquiry) -> Explanation | None:
    if inquiry.tactic != "lia" or shape_of(inquiry.goal) in ("exists", "divides", "congruent"):
        return None
    parts = (node for term in (inquiry.goal, *inquiry.facts.values()) for node in reachable(term))
    products = (
        node
        for node in parts
        if (is_op(node, "*") and all(map(free_names, node.children)))
        or (is_op(node, "^") and free_names(node.children[0]) and not free_names(node.children[1]))
    )
    if (product := next(products, None)) is None:
        return None
    if not inquiry.proves("nia"):
        text = _("`lia` does not reason on a product of unknowns like `{term}`. Use a lemma.")
        is_in_goal = any(node is product for node in reachable(inquiry.goal))
        return inquiry.tell(text.format(term=coq_text(product))) if is_in_goal else None
    text = _("The goal is true, but `lia` does not reason on a product of unknowns like `{term}`.")
    steps = inquiry.mend([["nia"]], closing=True)
    return inquiry.tell(text.format(term=coq_text(product)), steps=steps)


def almost_a_fact(inquiry: Inquiry) -> Explanation | None:
    """`assumption`, when a fact is the goal but for one step."""
    goal = inquiry.goal
    for law in inquiry.scene.laws:
        name, fact = law.name, unchained(law.term)
        says = _("`{name}` says `{statement}`.").format(name=name, statement=coq_text(law.term))
        tries: list[Steps] = []
        if is_op(fact, "/\\") and any(alike(half, goal) for half in fact.children):
            tries, why = (
                [[inquiry.halving(name)[0], "assumption"]],
                _("Take the “and” apart first."),
            )
        elif is_op(goal, "=", "<->") and alike(fact, goal.with_children(goal.children[::-1])):
            tries = [["symmetry", "assumption"]]
            why = _("The two sides are swapped: turn it round first.")
        elif match(law.rule.conclusion, goal, law.rule.variables) is not None:
            tries, why = [[f"apply {name}"]], _("Such a fact is used with `apply`.")
        if tries and (
            told := inquiry.confirmed(tries, _("None of the facts is exactly the goal."), says, why)
        ):
            return told
    return None


def not_yet_absurd(inquiry: Inquiry) -> Explanation | None:
    """`discriminate` or `contradiction`, one step before the absurdity shows."""
    if inquiry.tactic == "contradiction":
        text = _("`contradiction` does no arithmetic, and the absurdity here is about numbers.")
        if told := inquiry.confirmed([["discriminate"], ["numbers"], ["lia"]], text, closing=True):
            return told
    for law in inquiry.scene.laws:
        for name, fact in inquiry.facts.items():
            is_meant = name != law.name and inquiry.name in ("", name)
            if not (is_meant and is_op(law.term, "=") and law.equations):
                continue
            if any(occurrences(law.equations[0].pattern, fact, ())):
                text = _("`{name}` is absurd only once `{other}` has been used in it.")
                steps = [[f"rewrite {law.name} in {name}", inquiry.code]]
                cause = text.format(name=name, other=law.name)
                if told := inquiry.confirmed(steps, cause, closing=True):
                    return told
        if inquiry.tactic == "contradiction" and is_op(law.term, "~", "<>"):
            text = _("`contradiction` needs the opposite of `{name}` as a fact. Prove it instead.")
            steps = [["exfalso", f"apply {law.name}"]]
            if inquiry.bench.counterexample(f"{inquiry.culprit.lead} exfalso. apply {law.name}."):
                continue
            if told := inquiry.confirmed(steps, text.format(name=law.name)):
                return told
        if (
            shape_of(law.term) == "divides"
            and not free_names(law.term)
            and inquiry.name in ("", law.name)
        ):
            text = _(
                "`{name}` is a divisibility. Turn it into an equality about a remainder first."
            )
            steps = [[f"apply mod_0_divide_equiv in {law.name}", "discriminate"]]
            if told := inquiry.confirmed(steps, text.format(name=law.name), closing=True):
                return told
    return None
