"""Why `ring`, `reflexivity`, `lia` and their like do not finish a goal."""

from collections.abc import Iterator

from beginnerside.i18n import _
from beginnerside.terms.matching import match, occurrences
from beginnerside.terms.printing import coq_text
from beginnerside.terms.shapes import shape_of
from beginnerside.terms.tree import App, Fix, Name, Number, Term, unchained, walk
from beginnerside.terms.variables import alike, free_names
from beginnerside.tutor.coaching.fits.laws import Law, head_of, is_op
from beginnerside.tutor.coaching.warnings import describe
from beginnerside.tutor.explain.case import tree
from beginnerside.tutor.explain.causes.inquiry import Inquiry, Steps
from beginnerside.tutor.explain.causes.near_misses import reachable
from beginnerside.tutor.explain.model import Explanation

_MOST_TRIED = 5
_SEARCHING = ("lia", "nia")
# For files that do not import our library.
_STANDARD = {
    "^": ("Nat.pow_succ_r'", "Nat.pow_add_r", "Z.pow_add_r", "Z.pow_mul_r", "Nat.pow_mul_r"),
    "-": ("Nat.add_sub", "Nat.sub_add", "Nat.sub_diag"),
    "/": ("Nat.div_mul", "Z.div_mul"),
}


def false_goal(inquiry: Inquiry) -> Explanation | None:
    found = inquiry.bench.counterexample(inquiry.culprit.lead)
    if found is None:
        return None
    earlier = [code.partition(" ")[0] for code in inquiry.history]
    branch = max((at for at, word in enumerate(earlier) if not word[:1].isalpha()), default=-1)
    choices = [at for at, word in enumerate(earlier) if word in ("exists", "left", "right")]
    blame = ""
    if choices and choices[-1] > branch:
        undone = len(earlier) - choices[-1]
        if inquiry.bench.counterexample(f"Undo {undone}.") is None:
            blame = _("The choice made by `{step}` may be the wrong one.").format(
                step=inquiry.history[choices[-1]]
            )
    return inquiry.tell(
        _("This goal is false: {reason}.").format(reason=describe(found)),
        _("No tactic can prove it."),
        blame,
        _("Careful: in `nat`, subtraction stops at zero, so `0 - 1` is `0`.")
        if not blame and _natural_difference(inquiry)
        else "",
    )


def _natural_difference(inquiry: Inquiry) -> Term | None:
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
    if inquiry.tactic in _SEARCHING:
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
            cause = text.format(tactic=inquiry.tactic, name="`, `".join(names))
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
    if inquiry.tactic in _SEARCHING or not names or not inquiry.proves("lia"):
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


def needs_algebra(inquiry: Inquiry) -> Explanation | None:
    """`reflexivity` on two sides that are equal, but not by computing."""
    if not is_op(inquiry.goal, "=") or not free_names(inquiry.goal) & inquiry.types.keys():
        return None
    steps = inquiry.mend([["ring"]], closing=True)
    if not steps and not inquiry.proves("ring") and not inquiry.proves("clear", "lia"):
        return None
    text = _(
        "The two sides are equal by the rules of algebra, but `reflexivity` only computes, "
        "and computing stops at a letter."
    )
    steps = steps or inquiry.mend(_by_one_lemma(inquiry), closing=True)
    return inquiry.tell(text, "" if steps else _("Rewrite with lemmas first."), steps=steps)


def _by_one_lemma(inquiry: Inquiry) -> Iterator[Steps]:
    goal = inquiry.goal
    for turn, term in (([], goal), (["symmetry"], goal.with_children(goal.children[::-1]))):
        for law in inquiry.bench.lemmas:
            rule = law.rule
            if not rule.premises and match(rule.conclusion, term, rule.variables) is not None:
                yield [*turn, f"apply {law.name}"]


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
    if (product := next(products, None)) is None or not inquiry.proves("nia"):
        return None
    text = _("The goal is true, but `lia` does not reason on a product of unknowns like `{term}`.")
    steps = inquiry.mend([["nia"]], closing=True)
    return inquiry.tell(text.format(term=coq_text(product)), steps=steps)


def folded(inquiry: Inquiry) -> Explanation | None:
    """A definition that the tactic takes as an unknown."""
    if not inquiry.scene.is_cheap(inquiry.goal):
        return None
    names = inquiry.definitions(inquiry.goal)[:_MOST_TRIED]
    text = _("`{tactic}` does not know the definition of `{name}`: open it first.")
    for group in [[name] for name in names] + ([names] if len(names) > 1 else []):
        opening = f"unfold {', '.join(group)}"
        tries = [opening, inquiry.code], [f"{opening} in *", inquiry.code]
        cause = text.format(tactic=inquiry.tactic, name="`, `".join(group))
        left = inquiry.after([opening])
        is_plain = left and not any(isinstance(n, Fix) for _at, n in walk(tree(left[0].conclusion)))
        if is_plain and (told := inquiry.confirmed(tries, cause, closing=True)):
            return told
    return None


def _blocks(inquiry: Inquiry) -> list[Term]:
    """The parts of the goal that algebra takes as unknowns, and that stand on one side only."""
    is_natural = inquiry.tactic not in _SEARCHING and _natural_difference(inquiry) is not None

    def blocks(term: Term) -> Iterator[Term]:
        is_power = is_op(term, "^") and not isinstance(term.children[1], Number)
        is_call = isinstance(term, App) and term.head != "S"
        if is_power or is_call or is_op(term, "/", "mod") or (is_natural and is_op(term, "-")):
            yield term
        else:
            for child in term.children:
                yield from blocks(child)

    if len(inquiry.goal.children) != 2:
        return []
    left, right = (list(blocks(side)) for side in inquiry.goal.children)
    alone = [b for b in (*left, *right) if (b in left) != (b in right)]
    known = [node for fact in inquiry.facts.values() for _path, node in walk(fact)]
    if inquiry.tactic in _SEARCHING:
        alone = [block for block in alone if block not in known]
    return sorted(dict.fromkeys(alone), key=lambda block: -len(coq_text(block)))


def opaque_part(inquiry: Inquiry) -> Explanation | None:
    """A power with a letter above, a quotient, a sum: a lemma must deal with it first."""
    if not is_op(inquiry.goal, "=", "<=", "<", ">=", ">") or not (blocks := _blocks(inquiry)):
        return None
    for block in blocks[:_MOST_TRIED]:
        if steps := inquiry.mend(_opened(inquiry, block), closing=True):
            return inquiry.tell(_why_opaque(inquiry, block), steps=steps)
    sides = inquiry.goal.children
    is_whole = is_op(inquiry.goal, "=") and all(side in blocks for side in sides)
    if is_whole and (told := _same_function(inquiry, *sides)):
        return told
    if inquiry.tactic == "reflexivity":
        return None
    return inquiry.tell(_why_opaque(inquiry, blocks[0]), _("Rewrite with lemmas first."))


def _same_function(inquiry: Inquiry, left: Term, right: Term) -> Explanation | None:
    if head_of(left) != head_of(right):
        return None
    if head_of(left) in ("sum_range", "sum_n"):
        text = _("`{tactic}` does not work under a sum. Compare the two sums term by term.")
        first = [f"apply {head_of(left)}_ext", f"intros {' '.join(inquiry.fresh('i', 'hi'))}"]
        tries: list[Steps] = [[*first, inquiry.code], first]
    else:
        text = _("`{tactic}` does not work inside `{name}`. Compare the arguments instead.")
        tries = [[f"f_equal; {inquiry.code}"]]
    return inquiry.confirmed(tries, text.format(tactic=inquiry.tactic, name=head_of(left)))


def _why_opaque(inquiry: Inquiry, block: Term) -> str:
    if is_op(block, "^"):
        text = _("`{tactic}` knows no rule for a power with a letter in the exponent: `{term}`.")
    elif is_op(block, "-"):
        text = _("`{tactic}` knows no rule for `{term}`: in `nat`, subtraction stops at zero.")
    elif is_op(block, "/", "mod"):
        text = _("`{tactic}` knows no rule for a quotient or a remainder, such as `{term}`.")
    else:
        text = _("`{tactic}` takes `{term}` as one unknown, and does not look inside it.")
    return text.format(tactic=inquiry.tactic, term=coq_text(block))


def _opened(inquiry: Inquiry, block: Term) -> Iterator[Steps]:
    standard = (
        ()
        if any(card.is_ours for card in inquiry.bench.cards)
        else _STANDARD.get(head_of(block), ())
    )
    laws = [*inquiry.bench.lemmas, *filter(None, map(inquiry.law_named, standard))]
    fitting = [law for law in laws if _opens(law, block, inquiry.goal)]
    # The more of the block a lemma spells out, the likelier it is the one.
    fitting.sort(key=lambda law: (len(law.rule.premises), -_detail(law)))
    for law in fitting[:_MOST_TRIED]:
        for reason in (
            (" by assumption", " by lia", " by discriminate") if law.rule.premises else ("",)
        ):
            yield [f"rewrite {law.name}{reason}", inquiry.code]
    if (
        isinstance(block, App)
        and head_of(block) not in inquiry.types
        and inquiry.scene.is_cheap(inquiry.goal)
    ):
        yield [f"cbn [{head_of(block)}]", inquiry.code]
        yield ["simpl", inquiry.code]


def _opens(law: Law, block: Term, goal: Term) -> bool:
    if not law.equations or law.equations[0].backwards or law.is_equivalence:
        return False
    pattern = law.equations[0].pattern
    holders = [node for node in reachable(goal) if node == block or block in node.children]
    is_about = any(head_of(node) == head_of(block) for _path, node in walk(pattern))
    return is_about and any(
        match(pattern, node, law.rule.variables) is not None for node in holders
    )


def _detail(law: Law) -> int:
    nodes = walk(law.equations[0].pattern)
    return sum(not (isinstance(node, Name) and law.is_wildcard(node)) for _path, node in nodes)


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
