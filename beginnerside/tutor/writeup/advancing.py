"""Telling the moves that leave one goal: assumptions, deductions and reductions."""

from collections.abc import Sequence

from beginnerside.i18n import _
from beginnerside.terms.statements import as_rule
from beginnerside.terms.tree import App, Binder, Name, Op, Term
from beginnerside.terms.variables import alike
from beginnerside.tutor.writeup.narrator import Narrator
from beginnerside.tutor.writeup.on_paper import FALSE
from beginnerside.tutor.writeup.rewriting import reads_forwards
from beginnerside.tutor.writeup.splits import induction_of, peeled, witnesses
from beginnerside.tutor.writeup.tree import Node
from beginnerside.tutor.writeup.wording import (
    clause,
    clauses,
    let,
    listed,
    names_of,
    operands,
    that,
    that_clause,
    there_is,
)

_TAKING_APART = frozenset({"destruct", "inversion", "inversion_clear", "case", "elim", "intros"})


def advance(narrator: Narrator, node: Node, child: Node) -> Node | None:
    """A move that leaves one goal."""
    same_aim = alike(node.conclusion, child.conclusion)
    if node.brings_nothing_to(child):
        return _reduce(narrator, node, child)
    if same_aim and node.tactic != "subst":
        learn(narrator, node, child)
        return child
    if node.tactic.startswith("intro") or _assumes(narrator, node, child):
        return _introduce(narrator, node)
    facts = [local.type for local in node.new_facts(child)]
    if node.tactic in ("subst", "rewrite", "simpl", "unfold", "cbn") and not node.new_objects(
        child
    ):
        why = narrator.reason(narrator.reasons.notable(node) + narrator.reasons.substituted(node))
        narrator.page.say(
            node.sources,
            _("We then have {facts}{why}."),
            facts=listed([(f,) for f in facts]),
            why=why,
        )
        narrator.announce(child)
        return child
    narrator.page.say(node.sources, _("It suffices to deal with what follows."))
    narrator.bring_in(node, child)
    narrator.announce(child)
    return child


def _assumes(narrator: Narrator, node: Node, child: Node) -> bool:
    premises = as_rule(node.conclusion).premises
    facts = node.new_facts(child)
    return bool(facts) and all(any(alike(f.type, p) for p in premises) for f in facts)


def _introduce(narrator: Narrator, node: Node) -> Node:
    """A run of introductions, with the patterns in them."""
    last, sources = node.children[0], node.sources
    while last.tactic.startswith("intro") and len(last.children) == 1:
        sources, last = sources + last.sources, last.children[0]
    narrator.page.fold(sources[len(node.sources) :])
    variables, premises = peeled(node.conclusion, last.conclusion)
    objects = node.new_objects(last)
    unpacked = [local for local in objects if local.name not in variables]
    facts = [local.type for local in node.new_facts(last) if local.type not in premises]
    # A premise that says “there is” would only be said again.
    if premises and facts and len(unpacked) > sum(map(_stated_witnesses, premises)):
        if bound := [local for local in objects if local.name in variables]:
            narrator.page.write(let(bound), node.sources)
        narrator.assume(premises, node.sources)
        narrator.page.say(
            sources, _("Hence {clause}{why}."), clause=there_is(unpacked, facts), why=()
        )
    else:
        narrator.bring_in(node, last)
    narrator.announce(last, sources)
    return last


def _stated_witnesses(fact: Term) -> int:
    match fact:
        case Binder("exists", _, _, body):
            return 1 + _stated_witnesses(body)
        case Op("/\\", parts):
            return sum(map(_stated_witnesses, parts))
    return 0


def learn(narrator: Narrator, node: Node, child: Node, conditions: Sequence[Term] = ()) -> None:
    """A step forwards: new facts, and the same goal."""
    objects = node.new_objects(child)
    facts = [local.type for local in node.new_facts(child)]
    cited = narrator.reasons.notable(node)
    lost = [local.type for local in node.lost_facts(child)]
    given = list(
        dict.fromkeys(
            [*lost, *conditions, *(c.says for c in cited if narrator.reasons.is_plain(c))]
        )
    )
    why = narrator.reason(
        [each for each in cited if not narrator.reasons.is_plain(each) and each.says not in lost]
    )
    if objects and not (facts and node.tactic in _TAKING_APART):
        narrator.bring_in(node, child)
        return
    if not objects and len(lost) == 1 and set(facts) <= set(operands(lost[0], "/\\")):
        narrator.page.fold(node.sources)  # Both halves were said when it was assumed.
        return
    is_unpacking = bool(objects and lost) and narrator.just_said(lost[0])
    if facts == [FALSE] and given:
        template = _("But {facts}{why}: this is impossible.")
        narrator.page.say(node.sources, template, facts=clauses(*given), why=why)
        narrator.page.last_fact = FALSE
        return
    if facts == [FALSE] or (is_unpacking and clause(lost[0]) == there_is(objects, facts)):
        narrator.page.fold(node.sources)
        return
    outcome = there_is(objects, facts) if objects else clauses(*facts)
    follows = bool(given) and narrator.just_said(given[0])
    if len(given) == 1 and narrator.reasons.is_induction_hypothesis(given[0]):
        narrator.page.say(
            node.sources, _("By the induction hypothesis, {clause}."), clause=(*outcome, *why)
        )
    elif follows and given[1:] and not objects:
        template = _("Since also {facts}, we get {that}{why}.")
        narrator.page.say(
            node.sources, template, facts=clauses(*given[1:]), that=that(*facts), why=why
        )
    elif follows and not given[1:]:
        narrator.page.say(node.sources, _("Hence {clause}{why}."), clause=outcome, why=why)
    elif objects and len(given) == 1 and _stated_witnesses(given[0]) >= len(objects):
        template = _("By hypothesis, we may choose {names} so {that}{why}.")
        said = that_clause(clauses(*facts))
        narrator.page.say(node.sources, template, names=names_of(objects), that=said, why=why)
    elif objects and len(given) == 1 and not isinstance(given[0], Op | App):
        narrator.page.say(node.sources, _("By hypothesis, {clause}."), clause=(*outcome, *why))
    elif given and objects:
        narrator.page.say(
            node.sources,
            _("Since {facts}, {clause}{why}."),
            facts=clauses(*given),
            clause=outcome,
            why=why,
        )
    elif given:
        narrator.page.say(
            node.sources,
            _("Since {facts}, we get {that}{why}."),
            facts=clauses(*given),
            that=that(*facts),
            why=why,
        )
    else:
        narrator.page.say(node.sources, _("Note {that}{why}."), that=that_clause(outcome), why=why)
    narrator.page.last_fact = facts[-1]


def _same_choices(old: Term, new: Term) -> bool:
    """Whether they are one list of equations joined by “or”, up to the sides of each."""
    one, other = (
        [set(p.operands) if isinstance(p, Op) and p.symbol == "=" else p for p in parts]
        for parts in (operands(old, "\\/"), operands(new, "\\/"))
    )
    return len(one) > 1 and one == other


def _reduce(narrator: Narrator, node: Node, child: Node) -> Node | None:
    """A step backwards: the same facts, and another goal."""
    old, sources = node.conclusion, node.sources
    is_restated = clause(old) == clause(child.conclusion) or _same_choices(old, child.conclusion)
    if is_restated or (node.tactic in ("revert", "generalize") and induction_of(child)):
        narrator.page.fold(sources)
        return child
    while child.tactic == node.tactic == "exists" and len(child.children) == 1:
        sources, child = sources + child.sources, child.children[0]
    new = narrator.aim = child.conclusion
    if chosen := witnesses(old, new):
        if all(isinstance(equation.children[1], Name) for equation in chosen):
            narrator.page.fold(sources)
        else:
            narrator.page.say(sources, _("Take {values}."), values=listed([(v,) for v in chosen]))
        narrator.aim = None
        narrator.announce(child, sources)
    elif new == FALSE:
        narrator.page.say(sources, _("We show that this is impossible."))
    elif child.is_finished and isinstance(new, Op) and new == Op("=", new.operands[:1] * 2):
        narrator.page.say(sources + child.all_sources, _("Clearly {clause}."), clause=clause(old))
        return None
    elif reads_forwards(narrator, child) and not isinstance(old, Binder):
        narrator.aim = None
        narrator.tell(child)
        why = narrator.reason(narrator.reasons.notable(node) + narrator.reasons.substituted(node))
        narrator.page.say(sources, _("Hence {clause}{why}."), clause=clause(old), why=why)
        return None
    elif node.tactic == "exists" and child.tactic == "split":
        narrator.page.fold(sources)  # Its parts are about to be named.
        narrator.aim = None
    elif node.tactic in ("unfold", "red", "hnf"):
        narrator.page.say(sources, _("By definition, we must show {that}."), that=that(new))
    else:
        why = narrator.reason(narrator.reasons.notable(node) + narrator.reasons.substituted(node))
        narrator.suffices(sources, [new], why)
    return child
