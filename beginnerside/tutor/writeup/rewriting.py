"""Telling a run of rewrites, and what it leaves to show."""

from beginnerside.i18n import _
from beginnerside.terms.tree import Binder, Op
from beginnerside.terms.variables import alike
from beginnerside.tutor.writeup import calculations
from beginnerside.tutor.writeup.calculations import Run
from beginnerside.tutor.writeup.document import Calculation, CalculationLine, Span
from beginnerside.tutor.writeup.narrator import CITING, Narrator
from beginnerside.tutor.writeup.tree import Node
from beginnerside.tutor.writeup.wording import (
    clause,
    that,
    that_clause,
)


def calculate(narrator: Narrator, run: Run) -> Node | None:
    end, goal = run.end, run.end.conclusion
    assert isinstance(goal, Op)
    if closing := _closing_line(narrator, run, goal):
        narrator.quote(list(end.descendants()))
        _show(
            narrator, calculations.joined(run, closing), run.sources + end.all_sources, _("We have")
        )
        _check(narrator, run.conditions)
        return None
    calculations.end_with_factor(run, narrator.reasons)
    sides = zip(run.start.operands, (run.left, run.right), strict=False)
    shown = [side for first, lines in sides if (side := calculations.folded(first, lines)).lines]
    if len(shown) == 2:
        _show(narrator, shown[0], run.sources, _("On the one hand,"))
        _show(narrator, shown[1], run.sources, _("On the other hand,"))
    elif shown:
        _show(narrator, shown[0], run.sources, _("We have"))
    _check(narrator, run.conditions)
    narrator.aim = goal
    if run.is_complete:
        narrator.page.say(run.sources, _("Hence {clause}{why}."), clause=clause(run.start), why=())
        return None
    if end.move and not reads_forwards(narrator, end):
        narrator.page.say(run.sources, _("So it suffices to show {that}."), that=that(goal))
        narrator.page.last_aim = True
    elif end.move and not alike(goal, run.start):
        narrator.aim = None
        narrator.tell(end)
        narrator.page.say(run.sources, _("Hence {clause}{why}."), clause=clause(run.start), why=())
        return None
    return end


def reads_forwards(narrator: Narrator, node: Node) -> bool:
    """Whether the goal's proof ends by stating it, so that “hence” can follow."""
    if not node.is_finished:
        return False
    if narrator.is_direct(node) or narrator.reasons.is_evident(node):
        return True
    if run := calculations.run_from(node, narrator.reasons):
        goal = run.end.conclusion
        assert isinstance(goal, Op)
        return not run.conditions and (
            run.is_complete
            or bool(_closing_line(narrator, run, goal))
            or reads_forwards(narrator, run.end)
        )
    is_reduction = len(node.children) == 1 and node.brings_nothing_to(node.children[0])
    is_choice = isinstance(node.conclusion, Binder)
    return is_reduction and not is_choice and reads_forwards(narrator, node.children[0])


def _closing_line(narrator: Narrator, run: Run, goal: Op) -> CalculationLine | None:
    """The line that joins the two sides, if what is left of the proof fits beside it."""
    end = run.end
    if goal.symbol in ("|", "<>") or not end.is_finished:
        return None
    if run.is_complete:
        return CalculationLine("=", goal.operands[not run.is_flipped])
    if narrator.reasons.is_evident(end):
        cited = narrator.reasons.grounds(end)
    elif not end.children and end.tactic in CITING:
        cited = narrator.reasons.notable(end)
    elif narrator.is_direct(end) and all(narrator.reasons.is_evident(c) for c in end.children):
        cited = narrator.reasons.notable(end) + [
            g for c in end.children for g in narrator.reasons.grounds(c)
        ]
    else:
        return None
    modulus = goal.operands[2] if goal.operands[2:] else None
    because = narrator.reasons.for_line(goal, cited)
    return CalculationLine(
        goal.symbol, goal.operands[not run.is_flipped], because, end.all_sources, modulus
    )


def _show(
    narrator: Narrator, calculation: Calculation, sources: tuple[Span, ...], opening: str
) -> None:
    lines = calculation.lines
    if not lines:
        narrator.page.say(sources, _("This is clear."))
    elif len(lines) == 1:
        relation, term, reason, _sources, modulus = lines[0]
        formula = Op(relation, (calculation.first, term, *([modulus] if modulus else [])))
        why = (" (", *reason, ")") if reason else ()
        if reason or opening != _("We have"):
            narrator.page.write((opening, " ", formula, *why, "."), sources)
        else:
            narrator.page.say(sources, _("Computing shows {that}."), that=that(formula))
    else:
        narrator.page.write((opening,), sources)
        narrator.page.show(calculation)


def _check(narrator: Narrator, conditions: list[Node]) -> None:
    for condition in conditions:
        narrator.page.say(
            (), _("This uses the fact {that}."), that=that_clause(clause(condition.conclusion))
        )
        narrator.aim = condition.conclusion
        narrator.tell(condition)
        narrator.page.end_paragraph()
