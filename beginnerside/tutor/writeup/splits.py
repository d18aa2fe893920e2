"""What a move that leaves several goals does: an induction, cases, or a claim."""

from collections.abc import Iterator
from typing import NamedTuple

from beginnerside.terms.matching import match
from beginnerside.terms.statements import Local, ParsedGoal, as_rule
from beginnerside.terms.tree import App, Binder, Name, Number, Op, Term
from beginnerside.terms.variables import alike, free_names, substitute
from beginnerside.tutor.writeup.on_paper import on_paper
from beginnerside.tutor.writeup.tree import Node


class Induction(NamedTuple):
    """A proof by induction on one variable.

    `hypotheses` are the statements that its steps may assume.
    """

    variable: str
    is_on_numbers: bool
    hypotheses: list[Term]


def split_variable(node: Node) -> Local | None:
    """The variable that the move takes apart, as `destruct n` and `induction n` do."""
    if node.tactic not in ("destruct", "induction", "case", "elim") or len(node.names) < 2:
        return None
    words = node.move.split()
    is_alone = words[1:2] == [node.names[1]] and words[2:3] in ([], ["as"])
    is_alone = is_alone or (words[1:2] == [node.names[1]] and words[2].startswith("eqn"))
    return node.goal.by_name[node.names[1]] if is_alone and node.names[1] in node.objects else None


def induction_of(node: Node) -> Induction | None:
    variable = split_variable(node)
    if variable and node.tactic == "induction":
        # Facts that mention the variable change with it, but keep their names.
        fresh = [
            local.type
            for child in node.children
            for local in child.facts
            if local.name not in node.goal.by_name
        ]
        is_natural = variable.type == Name("nat") and len(node.children) == 2
        return Induction(variable.name, is_natural and "using" not in node.names, fresh)
    if isinstance(node.conclusion, Binder) and len(node.children) == 2:
        step = as_rule(node.children[1].conclusion)
        for name in step.variables:
            following = {name: Op("+", (Name(name), Number(1)))}
            for premise in step.premises:
                shifted = on_paper(substitute(premise, following))
                if name in free_names(premise) and alike(shifted, step.conclusion):
                    return Induction(node.conclusion.name, True, [premise])
    return None


def value_in(child: Node, parent: Node, variable: Local) -> Term | None:
    """What the variable is in this case, if the goals show it."""
    if variable.type == Name("nat") and len(parent.children) == 2:
        if child is parent.children[0]:
            return Number(0)
        names = [o.name for o in child.goal.hypotheses if o.name in child.objects]
        fresh = [name for name in names if name not in parent.objects] or [variable.name]
        return Op("+", (Name(fresh[0]), Number(1))) if fresh[0] in names else None
    found = match(parent.conclusion, child.conclusion, {variable.name})
    return found.get(variable.name) if found else None


def term_case(child: Node, parent: Node) -> Term | None:
    """The equation `f x = c` of this case, when the move takes apart a term such as `f x`."""
    if parent.tactic not in ("destruct", "case"):
        return None
    pairs = [(parent.conclusion, child.conclusion)]
    pairs += [(old.type, child.types[old.name]) for old in parent.facts if old.name in child.types]
    changes = {change for old, new in pairs for change in _changes(old, new)}
    if len(changes) != 1:
        return None
    [(old, new)] = changes
    is_named = isinstance(old, App) and old.head in parent.names
    return Op("=", (old, new)) if is_named and isinstance(new, Name | Number) else None


def _changes(old: Term, new: Term) -> Iterator[tuple[Term, Term]]:
    """The subterms that differ, each with what stands in its place."""
    if old == new:
        return
    if len(old.children) == len(new.children) and old.with_children(new.children) == new:
        for before, after in zip(old.children, new.children, strict=True):
            yield from _changes(before, after)
    else:
        yield old, new


def prime_reused(child: Node, name: str) -> None:
    """Coq may call the predecessor of n “n” again. On paper it needs a name of its own."""
    nodes = list(child.descendants())
    primed = f"{name}'"
    while any(primed in node.goal.by_name for node in nodes):
        primed += "'"
    new = {name: Name(primed)}
    for node in nodes:
        if name in node.objects:
            hypotheses = tuple(
                Local(primed if local == name else local, substitute(kind, new), value)
                for local, kind, value in node.goal.hypotheses
            )
            node.goal = ParsedGoal(hypotheses, substitute(node.conclusion, new))
            node.objects = node.objects - {name} | {primed}
            node.names = tuple(primed if word == name else word for word in node.names)
            node.move = " ".join(primed if word == name else word for word in node.move.split())


def claim_of(node: Node) -> tuple[Node, Node] | None:
    """The proof of an intermediate statement, and the goal that goes on with it."""
    if len(node.children) == 2:
        for claim, rest in (node.children, node.children[::-1]):
            is_added = rest.knows(claim.conclusion) and not node.knows(claim.conclusion)
            if (
                is_added
                and node.brings_nothing_to(claim)
                and alike(rest.conclusion, node.conclusion)
            ):
                return claim, rest
    return None


def peeled(old: Term, new: Term) -> tuple[list[str], list[Term]]:
    """The variables and premises that stand before `new` in `old`. None if it does not end so."""
    variables: list[str] = []
    premises: list[Term] = []
    while not alike(old, new):
        match old:
            case Binder("forall", name, _type, body):
                variables, old = [*variables, name], body
            case Op("->", (premise, rest)):
                premises, old = [*premises, premise], rest
            case _:
                return [], []
    return variables, premises


def witnesses(old: Term, new: Term) -> list[Term]:
    """The equations `k = 3` by which the existential statement `old` has become `new`."""
    names: list[str] = []
    while isinstance(old, Binder) and old.kind == "exists":
        names.append(old.name)
        old = old.body
        values = match(old, new, names)
        if values and len(values) == len(names):
            return [Op("=", (Name(name), values[name])) for name in names]
    return []
