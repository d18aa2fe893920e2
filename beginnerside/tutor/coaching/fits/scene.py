"""A goal made ready for matching: its facts, and its subterms by their heads."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

from beginnerside.prover.protocol import Goal
from beginnerside.terms.hypotheses import by_name, evident_fact
from beginnerside.terms.matching import Values, instance, match
from beginnerside.terms.statements import parse_goal
from beginnerside.terms.tree import (
    App,
    Branch,
    Name,
    Number,
    Opaque,
    Path,
    Scoped,
    Term,
    subterm,
    unchained,
    walk,
    without_scopes,
)
from beginnerside.terms.variables import alike, beta_reduced, bound_at, bound_names, free_names
from beginnerside.tutor.coaching.fits.laws import Law, head_of, is_op
from beginnerside.tutor.coaching.fits.model import Place

_MOST_FACTS = 12
_MOST_SUBTERMS = 600
_LARGEST_ARGUMENT, _LARGEST_UNARY = 7, 200


class Target:
    """The conclusion or a fact: something that a step can act on."""

    def __init__(self, term: Term, hypothesis: str | None = None, age: int = 0) -> None:
        self.term = term
        self.hypothesis = hypothesis
        self.age = age
        """How many facts came after it."""

    @property
    def clause(self) -> str:
        return f" in {self.hypothesis}" if self.hypothesis else ""

    @cached_property
    def by_head(self) -> dict[str, list[tuple[Path, Term]]]:
        """The subterms that `rewrite` can reach, in the order in which it looks."""
        found = defaultdict(list)
        for _count, (path, node) in zip(range(_MOST_SUBTERMS), _reachable(self.term), strict=False):
            found[head_of(node)].append((path, node))
        return dict(found)


def _reachable(
    term: Term, path: Path = (), bound: frozenset[str] = frozenset()
) -> Iterator[tuple[Path, Term]]:
    if not (bound and bound & free_names(term)):
        yield path, term
    for at, child in enumerate(term.children):
        is_pattern = at and isinstance(term, Branch)
        if not is_pattern and (at or not isinstance(term, App)):
            yield from _reachable(child, (*path, at), bound if at else bound | {*bound_names(term)})


class Scene:
    """One goal, without scope marks, and the place that the student chose in it if any.

    `is_unary` says that a bare numeral is a `nat`, which Coq counts one by one.
    """

    def __init__(self, goal: Goal, place: Place | None = None, is_unary: bool = True) -> None:
        self._is_unary = is_unary
        parsed, read = parse_goal(goal.hypotheses, goal.conclusion), by_name(goal)
        self.types = {each.name: without_scopes(each.type) for each in parsed.hypotheses}
        self.conclusion = Target(without_scopes(parsed.conclusion))
        names = [n for n in self.types if n in read and evident_fact(read[n], read) is not False]
        chosen = place and place.hypothesis
        self.facts = [
            Target(self.types[name], name, age)
            for age, name in enumerate(reversed(names))
            if age < _MOST_FACTS or name == chosen
        ]
        """The latest first."""
        self.laws = [Law(str(fact.hypothesis), fact.term, is_local=True) for fact in self.facts]
        self.path: Path | None = None
        """Of the chosen subterm in the only target. None for a whole fact, or if none is chosen."""
        self.targets = [self.conclusion, *self.facts]
        self.place = place
        if place is not None:
            self.targets = [each for each in self.targets if each.hypothesis == chosen]
            if self.targets and place.path:
                marked = parsed.by_name[chosen].type if chosen else parsed.conclusion
                self.path = _without_marks(marked, place.path) or None

    @cached_property
    def variable(self) -> str | None:
        """The object that was chosen, among the hypotheses or inside a statement."""
        if self.place is None or not self.targets:
            name = self.place and self.place.hypothesis
            return name if name in self.types else None
        whole, path = self.targets[0].term, self.path or ()
        term = subterm(whole, path)
        is_object = path and isinstance(term, Name) and term.name not in bound_at(whole, path)
        return head_of(term) if is_object and head_of(term) in self.types else None

    @cached_property
    def known(self) -> list[Term]:
        """The facts, and the halves of those that are conjunctions."""
        whole = [fact.term for fact in self.facts]
        pairs = (term for term in map(unchained, whole) if is_op(term, "/\\"))
        return whole + [half for pair in pairs for half in pair.children]

    def is_cheap(self, term: Term) -> bool:
        """Whether Coq can be left to compute with it: `fact 20` would not come back."""
        if isinstance(term, Opaque) and ("..." in term.text or len(term.text) > _MOST_SUBTERMS):
            return False
        if self._is_unary and _largest_numeral(term) > _LARGEST_UNARY:
            return False
        calls = (node for _path, node in walk(term) if isinstance(node, App) or is_op(node, "^"))
        arguments = (argument for call in calls for argument in call.children[1:])
        return all(_largest_numeral(argument) <= _LARGEST_ARGUMENT for argument in arguments)

    def knows(self, statement: Term) -> bool:
        head = head_of(statement)
        return any(head_of(fact) == head and alike(statement, fact) for fact in self.known)

    def completions(
        self, law: Law, values: Values, needed: Sequence[Term], used: Term | None = None
    ) -> list[Values]:
        """The values, with any that `needed` still lacks read from facts that are its premises.

        The fact `used` already stands for another premise.
        """
        variables = law.rule.variables
        if not (lacking := law.lacking(values, needed)):
            return [values]
        found: list[Values] = []
        for premise in law.rule.premises:
            if lacking <= free_names(premise) and not law.is_wildcard(premise):
                for fact in self.known:
                    more = None if fact is used else match(premise, fact, variables, values)
                    if more is not None and more not in found:
                        found.append(more)
        return found


def _largest_numeral(term: Term) -> int:
    return max((abs(node.value) for _at, node in walk(term) if isinstance(node, Number)), default=0)


def filled(pattern: Term, values: Values) -> Term:
    return beta_reduced(instance(pattern, values))


def _without_marks(term: Term, path: Path) -> Path:
    """The same place in the tree that has no scope marks."""
    steps = []
    for index in path:
        if index >= len(term.children):
            break
        if not isinstance(term, Scoped):
            steps.append(index)
        term = term.children[index]
    return tuple(steps)
