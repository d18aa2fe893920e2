"""A proof as a tree: each goal, the move made on it, and the goals that this leaves."""

import functools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from beginnerside.source.tokens import tokens
from beginnerside.terms.statements import Local, ParsedGoal
from beginnerside.terms.tree import Term
from beginnerside.terms.variables import alike, free_names
from beginnerside.tutor.writeup.document import Span

_TACTICALS = frozenset({"try", "repeat", "progress", "now", "simple", "unshelve", "solve", "do"})
_COMBINING = frozenset({"now", "solve", "first", ";", "||", "..."})


@dataclass(eq=False)
class Node:
    """A goal. With no `move` it is still open; with a move and no child it is proved."""

    goal: ParsedGoal
    objects: frozenset[str]
    """The hypotheses that are numbers, functions and the like, rather than facts."""
    move: str = ""
    sources: tuple[Span, ...] = ()
    comments: tuple[str, ...] = ()
    children: list["Node"] = field(default_factory=list)

    @property
    def conclusion(self) -> Term:
        return self.goal.conclusion

    @functools.cached_property
    def names(self) -> tuple[str, ...]:
        """The words of the move, from its tactic on."""
        found = [token.text for token in tokens(self.move) if token.kind == "name"]
        while len(found) > 1 and found[0] in _TACTICALS:
            del found[0]
        return tuple(found)

    @property
    def tactic(self) -> str:
        return self.names[0] if self.names else ""

    @functools.cached_property
    def sole_tactic(self) -> str:
        """Empty if the move may run others too: the name of the first then says nothing sure."""
        return "" if any(token.text in _COMBINING for token in tokens(self.move)) else self.tactic

    @property
    def facts(self) -> list[Local]:
        return [local for local in self.goal.hypotheses if local.name not in self.objects]

    @property
    def types(self) -> Mapping[str, Term]:
        return {local.name: local.type for local in self.goal.hypotheses}

    def knows(self, fact: Term) -> bool:
        return any(alike(local.type, fact) for local in self.facts)

    def is_numerical(self, term: Term) -> bool:
        """Whether the term has none of the goal's variables."""
        return free_names(term).isdisjoint(self.goal.by_name)

    def new_facts(self, child: "Node") -> list[Local]:
        return [local for local in child.facts if not self.knows(local.type)]

    def lost_facts(self, child: "Node") -> list[Local]:
        return [local for local in self.facts if not child.knows(local.type)]

    def new_objects(self, child: "Node") -> list[Local]:
        return [o for o in child.goal.hypotheses if o.name in child.objects - self.objects]

    def brings_nothing_to(self, child: "Node") -> bool:
        """Whether the child has no fact or object that this goal lacks."""
        return not (self.new_facts(child) or self.new_objects(child))

    def descendants(self) -> Iterator["Node"]:
        """This node and all below it, each before its children."""
        pending = [self]
        while pending:
            yield (node := pending.pop())
            pending += reversed(node.children)

    @property
    def is_finished(self) -> bool:
        return all(node.move for node in self.descendants())

    @property
    def all_sources(self) -> tuple[Span, ...]:
        return tuple(span for node in self.descendants() for span in node.sources)


@dataclass(frozen=True)
class ProofTree:
    """The first goal, and what each lemma that the proof names says."""

    root: Node
    lemmas: Mapping[str, Term]
