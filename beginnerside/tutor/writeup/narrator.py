"""The state of a write-up under way, and the sentences that every part of it uses."""

from collections.abc import Callable

from beginnerside.i18n import _
from beginnerside.terms.tree import Term
from beginnerside.terms.variables import alike
from beginnerside.tutor.writeup.document import Span, Words
from beginnerside.tutor.writeup.on_paper import FALSE
from beginnerside.tutor.writeup.page import Page
from beginnerside.tutor.writeup.reasons import Citation, Reasons
from beginnerside.tutor.writeup.tree import Node
from beginnerside.tutor.writeup.wording import (
    let,
    that,
)

CITING = frozenset({"apply", "eapply", "exact", "assumption", "eassumption", "constructor"})
_FORWARD = CITING | {"split", "left", "right", "symmetry"}
_LONGEST_FORWARD = 8


class Narrator:
    """The page, and what its reader knows so far. `tell_next` writes one move."""

    def __init__(
        self, reasons: Reasons, tell_next: Callable[["Narrator", Node], Node | None]
    ) -> None:
        self._tell_next = tell_next
        self.page = Page()
        self.reasons = reasons
        self.aim: Term | None = None
        """What the reader was last told is to be shown."""
        self.case_numbers: tuple[str, ...] = ()
        """Those of the cases that are open, the outermost first."""

    def tell(self, start: Node) -> None:
        node: Node | None = start
        while node:
            node = self._tell_next(self, node)

    def quote(self, nodes: list[Node]) -> None:
        for node in nodes:
            for comment in node.comments:
                self.page.write((comment,), node.sources, is_comment=True)
            node.comments = ()

    def announce(self, node: Node, sources: tuple[Span, ...] = ()) -> None:
        """Say what is to be shown, unless the next sentence says it anyway."""
        told = self.aim is not None and alike(self.aim, node.conclusion)
        self.aim = node.conclusion
        is_brief = self.is_direct(node) or self.reasons.is_computed(node)
        is_brief = is_brief or any(child.knows(FALSE) for child in node.children)
        if told or not node.move or is_brief or node.tactic.startswith("intro"):
            return
        if node.conclusion == FALSE:
            self.page.say(sources, _("We show that this is impossible."))
        elif node.children and node.tactic not in ("induction", "revert"):
            self.page.say(sources, _("We show {that}."), that=that(node.conclusion))

    def suffices(self, sources: tuple[Span, ...], goals: list[Term], why: Words) -> None:
        template = _("It suffices to show {that}{why}.")
        if self.page.last_aim:
            template = _("For that, it suffices to show {that}{why}.")
        self.page.say(sources, template, that=that(*goals), why=why)
        self.page.last_aim = True

    def reason(self, citations: list[Citation]) -> Words:
        because = self.reasons.because(citations)
        return (" (", *because, ")") if because else ()

    def is_direct(self, node: Node) -> bool:
        """Whether the goal follows from known facts, by a few steps that read best forwards."""
        if not (node.is_finished and node.sole_tactic in _FORWARD):
            return False
        count = 0
        pending = [node]
        while pending:
            each = pending.pop()
            if each is node or not self.reasons.is_evident(each):
                if each.sole_tactic not in _FORWARD or not all(
                    map(each.brings_nothing_to, each.children)
                ):
                    return False
                count += 1
                pending += each.children
        return count <= _LONGEST_FORWARD

    def just_said(self, fact: Term) -> bool:
        return self.page.last_fact is not None and alike(self.page.last_fact, fact)

    def bring_in(self, node: Node, child: Node) -> None:
        """“Let…” and “Assume…”, for what the child has more than the node."""
        if objects := node.new_objects(child):
            self.page.write(let(objects), node.sources)
        self.assume([local.type for local in node.new_facts(child)], node.sources)

    def assume(self, facts: list[Term], sources: tuple[Span, ...]) -> None:
        inductive = [fact for fact in facts if self.reasons.is_induction_hypothesis(fact)]
        if plain := [fact for fact in facts if fact not in inductive]:
            self.page.say(sources, _("Assume {that}."), that=that(*plain))
        if inductive:
            self.page.say(
                sources, _("Assume {that} (induction hypothesis)."), that=that(*inductive)
            )
