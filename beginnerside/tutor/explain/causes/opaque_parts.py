"""Parts of a goal that algebra takes as unknowns: definitions, powers, quotients, sums."""

from collections.abc import Iterator

from beginnerside.i18n import _
from beginnerside.terms.matching import match, occurrences
from beginnerside.terms.printing import coq_text
from beginnerside.terms.tree import App, Fix, Name, Number, Term, walk
from beginnerside.tutor.coaching.fits.laws import Law, head_of, is_op
from beginnerside.tutor.explain.case import tree
from beginnerside.tutor.explain.causes.closing import SEARCHING, natural_difference
from beginnerside.tutor.explain.causes.inquiry import Inquiry, Steps, argument
from beginnerside.tutor.explain.causes.near_misses import reachable
from beginnerside.tutor.explain.model import Explanation

_MOST_TRIED = 5
# For files that do not import our library.
_STANDARD = {
    "^": ("Nat.pow_succ_r'", "Nat.pow_add_r", "Z.pow_add_r", "Z.pow_mul_r", "Nat.pow_mul_r"),
    "-": ("Nat.add_sub", "Nat.sub_add", "Nat.sub_diag"),
    "/": ("Nat.div_mul", "Z.div_mul"),
}


def stuck_on_plus_one(inquiry: Inquiry) -> Explanation | None:
    """A recursive definition takes a step on `S n`, and none on `n + 1`."""
    if not inquiry.scene.is_cheap(inquiry.goal):
        return None
    for call in reachable(inquiry.goal):
        is_defined = isinstance(call, App) and head_of(call) not in (*inquiry.types, "S")
        for given in call.children[1:] if is_defined else ():
            if not (is_op(given, "+") and given.children[1] == Number(1)):
                continue
            rest = f"cbn [{head_of(call)}]", inquiry.code
            tries = (
                [f"rewrite ({lemma} {argument(given.children[0])})", *rest]
                for lemma in ("add_1_r", "Nat.add_1_r")
            )
            text = _("`{name}` is defined for 0 and for `S n`, so Coq cannot work out `{term}`.")
            cause = text.format(name=head_of(call), term=coq_text(call))
            why = _("`S n` and `n + 1` are equal, but Coq compares how they are written.")
            return inquiry.confirmed(tries, cause, why, closing=True)
    return None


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
    is_natural = inquiry.tactic not in SEARCHING and natural_difference(inquiry) is not None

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
    if inquiry.tactic in SEARCHING:
        alone = [block for block in alone if block not in known]
    return sorted(dict.fromkeys(alone), key=lambda block: -len(coq_text(block)))


def opaque_part(inquiry: Inquiry) -> Explanation | None:
    """A power with a letter above, a quotient, a sum: a lemma must deal with it first."""
    relations = ("=", "<=", "<", ">=", ">") if inquiry.tactic in SEARCHING else ("=",)
    if not is_op(inquiry.goal, *relations) or not (blocks := _blocks(inquiry)):
        return None
    for block in blocks[:_MOST_TRIED]:
        if steps := inquiry.mend(_opened(inquiry, block), closing=True):
            return inquiry.tell(_why_opaque(inquiry, block), steps=steps)
    if told := _then_a_fact(inquiry, blocks):
        return told
    sides = inquiry.goal.children
    is_whole = is_op(inquiry.goal, "=") and all(side in blocks for side in sides)
    if is_whole and (told := _same_function(inquiry, *sides)):
        return told
    if inquiry.tactic == "reflexivity":
        return None
    firsts = (steps[:1] for steps in _opened(inquiry, blocks[0]) if steps[0].startswith("rewrite"))
    first = inquiry.mend(firsts) if is_op(blocks[0], "^") else None
    why = _why_opaque(inquiry, blocks[0])
    return inquiry.tell(why, _("Rewrite with lemmas first."), steps=first)


def _then_a_fact(inquiry: Inquiry, blocks: list[Term]) -> Explanation | None:
    """The step of an induction: the block must be opened, and then the hypothesis used."""
    text = _("Once it is worked out one step, `{name}` can be used.")
    for law in inquiry.scene.laws[:_MOST_TRIED]:
        pattern = law.equations[0].pattern if law.equations else Number(0)
        heads = {head_of(node) for _path, node in walk(pattern) if node.children}
        block = next((block for block in blocks if head_of(block) in heads), None)
        if block is None or any(occurrences(pattern, inquiry.goal, law.rule.variables)):
            continue
        use = f"rewrite {'<- ' * law.equations[0].backwards}{law.name}"
        tries = ([first, use, last] for first, last in _opened(inquiry, block))
        cause = _why_opaque(inquiry, block), text.format(name=law.name)
        return inquiry.confirmed(tries, *cause, closing=True)
    return None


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
