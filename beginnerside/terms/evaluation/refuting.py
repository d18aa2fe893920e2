"""Finding a counterexample to a goal, and what the goal says for its values."""

from beginnerside.terms.evaluation.budget import Exhausted
from beginnerside.terms.evaluation.counterexample import Counterexample
from beginnerside.terms.evaluation.evaluator import Evaluator
from beginnerside.terms.evaluation.patterns import Scope
from beginnerside.terms.evaluation.problem import Problem
from beginnerside.terms.evaluation.search import STEPS, search
from beginnerside.terms.evaluation.values import PROP, Domain, Value, shown
from beginnerside.terms.statements import ParsedGoal
from beginnerside.terms.tree import App, Binder, Name, Term

_RELATIONS = {
    "eq": "{} = {}",
    "le": "{} <= {}",
    "lt": "{} < {}",
    "ge": "{} >= {}",
    "gt": "{} > {}",
    "divide": "({} | {})",
    "congruent": "{} ≡ {} [{}]",
}
_LONGEST_READING = 120


def counterexample(
    evaluator: Evaluator, goal: ParsedGoal, steps: int = STEPS, like: Counterexample | None = None
) -> Counterexample | None:
    """The values of `like` are tried first. Raises `Abandoned`."""
    try:
        evaluator.budget.allow(STEPS)
        problem = Problem(evaluator, goal)
    except (Exhausted, RecursionError):
        return None
    scope = search(problem, steps, like.scope if like else None)
    if scope is None:
        return None
    conclusion = problem.conclusion
    used = conclusion.variables.union(*(each.variables for each in problem.hypotheses))
    names = [*(problem.types if used else ()), *(n for n in problem.variables if n in used)]
    evaluator.budget.allow(STEPS)
    try:
        reading = _Reader(problem, scope).read(conclusion.term)
    except (Exhausted, RecursionError):
        reading = ""
    return Counterexample(
        {name: shown(scope[name]) for name in names},
        tuple(name for name in names if name in conclusion.variables or name in problem.types),
        reading if len(reading) <= _LONGEST_READING else "",
        _witness(problem),
        scope,
    )


def _witness(problem: Problem) -> str:
    term = problem.conclusion.term
    if problem.evaluator.standard_name(term, problem.bound) != "Logic.ex":
        return ""
    claim = term.children[-1]
    return claim.name if isinstance(claim, Binder) and claim.name != "_" else ""


class _Reader:
    """Writes a false statement with values in place of its terms."""

    def __init__(self, problem: Problem, scope: Scope) -> None:
        self._problem, self._scope = problem, scope

    def read(self, term: Term) -> str:
        if not isinstance(term, App):
            return "False" if self._name(term) == "Logic.False" else ""
        name, parts = self._name(term), term.arguments
        if name == "Logic.and":
            return next((self.read(part) for part in parts if self._value(part) is False), "")
        if name == "Logic.or":
            readings = [self.read(part) for part in parts]
            return " \\/ ".join(readings) if all(readings) else ""
        if name == "Logic.not":
            inner = self._relation(parts[0])
            is_equation = self._name(parts[0]) == "Logic.eq"
            return inner and (inner.replace(" = ", " <> ", 1) if is_equation else f"~ {inner}")
        return self._relation(term)

    def _relation(self, term: Term) -> str:
        name = self._name(term)
        if not (name and isinstance(term, App) and isinstance(term.function, Name)):
            return ""
        values = [self._value(argument) for argument in term.arguments]
        if any(isinstance(value, bool) or value is PROP or shown(value) == "_" for value in values):
            return ""
        values = [value for value in values if not isinstance(value, Domain)]
        is_standard = self._problem.evaluator.is_primitive(name)
        if is_standard and (form := _RELATIONS.get(name.rpartition(".")[2])):
            return form.format(*map(shown, values))
        return " ".join(
            [term.function.name.lstrip("@"), *(shown(v, enclosed=True) for v in values)]
        )

    def _name(self, term: Term) -> str | None:
        return self._problem.evaluator.standard_name(term, self._problem.bound)

    def _value(self, term: Term) -> Value:
        return self._problem.evaluator.compile(term, self._problem.bound)(self._scope)
