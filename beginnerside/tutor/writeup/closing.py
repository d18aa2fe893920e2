"""Telling how a goal is proved outright, or in a few steps from known facts."""

from beginnerside.i18n import _
from beginnerside.terms.tree import Name, Op, Term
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
    clash = [each.says for each in cited if each.is_local] or _clash(narrator, node)
    is_about_facts = node.tactic in _REFUTING and (cited or not _is_negation(goal))
    # `numbers` proves a true goal as well as it refutes a false fact.
    is_worked_out = node.tactic == "numbers" and node.is_numerical(goal) and not clash
    if narrator.just_said(FALSE):
        narrator.page.fold(node.sources)
    elif is_worked_out and goal != FALSE and narrator.reasons.numbers.holds(goal) is not False:
        template = _("We check {that}{why}.") if node.facts else _("Computing shows {that}.")
        narrator.page.say(node.sources, template, that=that(goal), why=())
    elif goal == FALSE or is_about_facts:
        if len(clash) == 1 and narrator.just_said(clash[0]):
            narrator.page.say(node.sources, _("This is impossible{why}."), why=())
        elif clash and node.tactic in _REFUTING:
            template = _("We would have {facts}, which is impossible.")
            narrator.page.say(node.sources, template, facts=listed([(fact,) for fact in clash]))
        else:
            narrator.page.say(node.sources, _("These hypotheses cannot all hold."))
    elif node.tactic in ("ring", "field", "reflexivity", "discriminate") and not cited:
        template = _("Computing shows {that}.")
        if isinstance(goal, Op) and alike(goal.operands[0], goal.operands[-1]):
            template = _("This is clear.") if narrator.aim == goal else _("Clearly {clause}.")
        narrator.page.say(node.sources, template, that=that(goal), clause=clause(goal))
    elif node.facts and not node.is_numerical(goal) and not cited:
        narrator.page.say(
            node.sources,
            _("From what we know, it follows {that}."),
            that=that_clause(clause(goal)),
        )
    else:
        narrator.page.say(
            node.sources, _("We check {that}{why}."), that=that(goal), why=narrator.reason(cited)
        )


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
    return [fact for fact in numerical if narrator.reasons.numbers.holds(fact) is False][:1]


def is_worth_saying(fact: Term) -> bool:
    """`True`, and a test that answers `true`, are Coq's own bookkeeping."""
    return fact != Name("True") and fact.children[-1:] != (Name("true"),)


def _is_negation(term: Term) -> bool:
    return isinstance(term, Op) and term.symbol in ("<>", "~", "<=", ">=")
