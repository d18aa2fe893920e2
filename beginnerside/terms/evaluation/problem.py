"""A goal as a problem: variables to choose, and conditions that a counterexample meets."""

from collections.abc import Iterator
from dataclasses import dataclass

from beginnerside.terms.evaluation.budget import Exhausted
from beginnerside.terms.evaluation.evaluator import Code, Evaluator
from beginnerside.terms.evaluation.patterns import Scope
from beginnerside.terms.evaluation.values import BOOL, TYPE, Domain
from beginnerside.terms.statements import Local, ParsedGoal
from beginnerside.terms.tree import App, Binder, Let, Name, Number, Term, unscoped, walk
from beginnerside.terms.variables import free_names, fresh_name, substitute

_STEPS_FOR_A_TYPE = 3000
_STATEMENTS = frozenset({"Logic.ex", "Logic.eq", "Logic.and", "Logic.or", "Logic.not", "Logic.iff"})


@dataclass(frozen=True, eq=False)
class Condition:
    """A hypothesis, which must be true, or the conclusion, which must be false."""

    term: Term
    code: Code
    variables: frozenset[str]
    wanted: bool
    cost: int
    is_quantified: bool
    sides: tuple[Code, Code] | None
    """Of a hypothesis that is an equation."""
    defined: str | None
    """The variable that stands alone on one side of that equation, and not on the other."""


class Problem:
    """The conclusion's own `forall`s and premises join the goal's variables and hypotheses."""

    def __init__(self, evaluator: Evaluator, goal: ParsedGoal) -> None:
        self.evaluator = evaluator
        self.types: Scope = {}
        """The type that is chosen for each variable that is a type."""
        self.variables: dict[str, Domain] = {}
        self.hypotheses: list[Condition] = []
        self.bound: frozenset[str] = frozenset()
        self._definitions: dict[str, Term] = {}
        for local in goal.hypotheses:
            self._declare(local)
        self.conclusion = self._condition(self._introduced(goal.conclusion), wanted=False)

    def constants(self) -> list[int]:
        """The numbers that the goal mentions."""
        terms = (condition.term for condition in (self.conclusion, *self.hypotheses))
        found = (node.value for term in terms for _, node in walk(term) if isinstance(node, Number))
        return list(dict.fromkeys(found))

    def _introduced(self, term: Term) -> Term:
        term = substitute(term, self._definitions)
        while isinstance(term := unscoped(term), Binder | Let):
            if isinstance(term, Let):
                term = substitute(term.body, {term.name: term.value})
            elif term.kind == "forall" and term.type:
                name = term.name
                if name != "_" and name in self.bound:
                    name = fresh_name(name, self.bound | free_names(term))
                self._declare(Local(name, term.type))
                is_renamed = name != term.name
                term = substitute(term.body, {term.name: Name(name)}) if is_renamed else term.body
            else:
                break
        return term

    def _declare(self, local: Local) -> None:
        self.evaluator.budget.pause()
        if local.value:
            self._definitions[local.name] = substitute(local.value, self._definitions)
        else:
            kind = substitute(local.type, self._definitions)
            domain = self._domain(kind)
            if domain is TYPE:
                self.types[local.name] = BOOL
            elif domain:
                nameless = f"_ {len(self.variables)}"
                self.variables[nameless if local.name == "_" else local.name] = domain
            else:  # A type that we do not know is a hypothesis that is never known to hold.
                self.hypotheses += [
                    self._condition(part, wanted=True) for part in self._parts(kind)
                ]
        self.bound |= {local.name}

    def _domain(self, kind: Term) -> Domain | None:
        result = kind
        while isinstance(result, Binder):
            if result.name in free_names(result.body):
                return None
            result = result.body
        if self.evaluator.standard_name(result, self.bound) in _STATEMENTS:
            return None
        self.evaluator.budget.allow(_STEPS_FOR_A_TYPE)
        try:
            value = self.evaluator.compile(kind, self.bound)(self.types)
        except (Exhausted, RecursionError):
            return None
        return value if isinstance(value, Domain) else None

    def _parts(self, term: Term) -> Iterator[Term]:
        if isinstance(term, App) and self.evaluator.standard_name(term, self.bound) == "Logic.and":
            for part in term.arguments:
                yield from self._parts(part)
        else:
            yield term

    def _condition(self, term: Term, wanted: bool) -> Condition:
        evaluator, bound = self.evaluator, self.bound
        nodes = [node for _path, node in walk(term)]
        sides, defined = None, None
        if wanted and isinstance(term, App) and evaluator.standard_name(term, bound) == "Logic.eq":
            left, right = term.arguments[-2:]
            sides = evaluator.compile(left, bound), evaluator.compile(right, bound)
            for one, other in ((right, left), (left, right)):
                is_alone = isinstance(one, Name) and one.name not in free_names(other)
                if is_alone and isinstance(one, Name) and one.name in self.variables:
                    defined = one.name
        return Condition(
            term,
            evaluator.compile(term, bound),
            frozenset({name.lstrip("@") for name in free_names(term)} & self.variables.keys()),
            wanted,
            cost=1 + len(nodes) // 8,
            is_quantified=any(self._quantifies(node) for node in nodes),
            sides=sides,
            defined=defined,
        )

    def _quantifies(self, node: Term) -> bool:
        if isinstance(node, Binder):
            return node.kind == "forall" and node.name != "_"
        return (
            isinstance(node, App) and self.evaluator.standard_name(node, self.bound) == "Logic.ex"
        )
