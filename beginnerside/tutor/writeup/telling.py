"""Choosing how to tell each move of a proof."""

from beginnerside.i18n import _
from beginnerside.terms.variables import alike
from beginnerside.tutor.writeup import calculations
from beginnerside.tutor.writeup.advancing import advance
from beginnerside.tutor.writeup.branching import tell_split
from beginnerside.tutor.writeup.closing import close, deduce
from beginnerside.tutor.writeup.narrator import Narrator
from beginnerside.tutor.writeup.on_paper import FALSE
from beginnerside.tutor.writeup.rewriting import calculate
from beginnerside.tutor.writeup.tree import Node
from beginnerside.tutor.writeup.wording import (
    that,
)


def tell_next(narrator: Narrator, node: Node) -> Node | None:
    """Tell one move or a run of them, and return the goal that comes next."""
    narrator.quote([node])
    if not node.move:
        if node.conclusion == FALSE:
            narrator.page.say((), _("[It remains to show that this is impossible.]"))
        else:
            narrator.page.say((), _("[It remains to show {that}.]"), that=that(node.conclusion))
        return None
    child = node.children[0] if len(node.children) == 1 else None
    if child and node.brings_nothing_to(child) and alike(node.conclusion, child.conclusion):
        narrator.page.fold(node.sources)
        return child
    if (
        narrator.reasons.is_computed(node)
        and node.tactic != "exists"
        and not narrator.is_direct(node)
    ):
        narrator.page.say(
            node.all_sources, _("Computing shows {that}."), that=that(node.conclusion)
        )
        return None
    if narrator.is_direct(node):
        narrator.quote(list(node.descendants()))
        deduce(narrator, node)
        return None
    if run := calculations.run_from(node, narrator.reasons):
        narrator.quote(run.nodes)
        return calculate(narrator, run)
    if not node.children:
        close(narrator, node)
        return None
    return advance(narrator, node, child) if child else tell_split(narrator, node)
