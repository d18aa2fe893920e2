"""Telling how a goal is proved outright, or in a few steps from known facts."""

from beginnerside.i18n import _
from beginnerside.terms.tree import App, Binder, Name, Op, Term
from beginnerside.terms.variables import alike
from beginnerside.tutor.writeup.narrator import Narrator
from beginnerside.tutor.writeup.on_paper import FALSE
from beginnerside.tutor.writeup.tree import Node
from beginnerside.tutor.writeup.wording import (
    clause,
    clauses,
    listed,
    operands,
    that,
    that_clause,
)

_REFUTING = frozenset(
    {"contradiction", "discriminate", "absurd", "inversion", "destruct", "numbers"}
)
_ASSUMING_NOTHING = frozenset({"=", "<", ">", "|", "≡", "/\\", "\\/", "<->"})


def deduce(narrator: Narrator, node: Node) -> None:
    """From what is known to the goal, each premise before its use."""
    proved = [child for child in node.children if not narrator.reasons.is_evident(child)]
    for child in proved:
        deduce(narrator, child)
    if proved and clause(node.conclusion) == clause(proved[-1].conclusion):
        narrator.page.fold(node.sources)
        return
    sources = node.sources + tuple(
        span for child in node.children if child not in proved for span in child.all_sources
    )
    cited = narrator.reasons.notable(node)
    given = [child.conclusion for child in node.children]
    follows = len(proved) == 1 and given.pop(node.children.index(proved[0])) is not None
    given += [each.says for each in cited if narrator.reasons.is_plain(each)]
    goal = node.conclusion
    given = [
        fact for fact in dict.fromkeys(given) if not alike(fact, goal) and is_worth_saying(fact)
    ]
    why = narrator.reason([each for each in cited if not narrator.reasons.is_plain(each)])
    if node.knows(goal) and not node.children and narrator.just_said(goal):
        narrator.page.say(sources, _("This is what we had to show."))
    elif node.knows(goal) and not node.children:
        is_inductive = narrator.reasons.is_induction_hypothesis(goal)
        template = (
            _("By the induction hypothesis, {clause}.") if is_inductive else _("We do know {that}.")
        )
        narrator.page.say(sources, template, clause=clause(goal), that=that(goal))
    elif goal == FALSE and given:
        narrator.page.say(
            sources, _("But {facts}{why}: this is impossible."), facts=clauses(*given), why=why
        )
    elif goal == FALSE:
        narrator.page.say(sources, _("This is impossible{why}."), why=why)
    elif all(map(node.knows, operands(goal, "/\\"))):
        narrator.page.say(sources, _("We do know {that}."), that=that(goal))
    elif not follows and narrator.reasons.is_computed(node):
        given = [] if set(given) == set(operands(goal, "/\\")) else given
        template = (
            _("Computing shows {that}, so {clause}{why}.")
            if given
            else _("Computing shows {that}{why}.")
        )
        narrator.page.say(
            sources, template, that=that(*given or [goal]), clause=clause(goal), why=why
        )
    elif given:
        template = (
            _("Since also {facts}, we get {that}{why}.")
            if follows
            else _("Since {facts}, we get {that}{why}.")
        )
        narrator.page.say(sources, template, facts=clauses(*given), that=that(goal), why=why)
    else:
        template = _("Hence {clause}{why}.") if follows else _("We know {that}{why}.")
        narrator.page.say(sources, template, clause=clause(goal), that=that(goal), why=why)


def close(narrator: Narrator, node: Node) -> None:
    """A move that proves its goal outright."""
    goal, cited = node.conclusion, narrator.reasons.notable(node)
    clash = _clash(narrator, node) if goal == FALSE or node.tactic in _REFUTING else []
    if narrator.just_said(FALSE):
        narrator.page.fold(node.sources)
    elif goal == FALSE or clash or _only_refutes(node):
        if not clash and node.sole_tactic in _REFUTING:
            clash = [each.says for each in cited if each.is_local]
        if len(clash) == 1 and narrator.just_said(clash[0]):
            narrator.page.say(node.sources, _("This is impossible{why}."), why=())
        elif clash:
            template = _("We would have {facts}, which is impossible.")
            narrator.page.say(node.sources, template, facts=listed([(fact,) for fact in clash]))
        else:
            narrator.page.say(node.sources, _("These hypotheses cannot all hold."))
    elif node.sole_tactic in ("ring", "field", "reflexivity") and not cited:
        template = _("Computing shows {that}.")
        if isinstance(goal, Op) and alike(goal.operands[0], goal.operands[-1]):
            template = _("This is clear.") if narrator.aim == goal else _("Clearly {clause}.")
        narrator.page.say(node.sources, template, that=that(goal), clause=clause(goal))
    elif obvious := [part for part in operands(goal, "\\/") if _is_identity(part)]:
        narrator.page.say(node.sources, _("Clearly {clause}."), clause=clause(obvious[0]))
    elif node.facts and not (node.is_numerical(goal) and narrator.reasons.numbers.holds(goal)):
        # The goal may be false, and proved only because the hypotheses are.
        said = (*that_clause(clause(goal)), *narrator.reason(cited))
        narrator.page.say(node.sources, _("From what we know, it follows {that}."), that=said)
    elif node.sole_tactic in ("numbers", "discriminate") and not node.facts:
        narrator.page.say(node.sources, _("Computing shows {that}."), that=that(goal))
    else:
        narrator.page.say(
            node.sources, _("We check {that}{why}."), that=that(goal), why=narrator.reason(cited)
        )


def _is_identity(term: Term) -> bool:
    return isinstance(term, Op) and term.symbol == "=" and alike(*term.operands)


def _only_refutes(node: Node) -> bool:
    """Whether the move can have done nothing but find the hypotheses contradictory.

    `numbers` also proves true goals, and the others may first assume what the goal hides.
    """
    if node.sole_tactic not in _REFUTING - {"numbers"} or not node.facts:
        return False
    match node.conclusion:
        case Op(symbol) if symbol in _ASSUMING_NOTHING:
            return True
        case Binder("exists"):
            return True
        case Name(name) | App(Name(name)) if name in node.objects:
            return True
    return any(fact.name in node.names[1:2] for fact in node.facts)


def _clash(narrator: Narrator, node: Node) -> list[Term]:
    """A fact with its negation, or a false one about numbers alone."""
    facts = [local.type for local in node.facts]
    for fact in facts:
        if isinstance(fact, Op) and fact.symbol == "~" and node.knows(fact.operands[0]):
            return [fact.operands[0], fact]
        if (
            isinstance(fact, Op)
            and fact.symbol == "<>"
            and node.knows(equal := Op("=", fact.operands))
        ):
            return [equal, fact]
    numerical = (fact for fact in reversed(facts) if fact != FALSE and node.is_numerical(fact))
    holds = narrator.reasons.numbers.holds
    # Scope marks are gone, and 2 - 3 = 0 is true of natural numbers.
    return [fact for fact in numerical if holds(fact) is False and not holds(fact, "nat")][:1]


def is_worth_saying(fact: Term) -> bool:
    """`True`, and a test that answers `true`, are Coq's own bookkeeping."""
    return fact != Name("True") and fact.children[-1:] != (Name("true"),)
