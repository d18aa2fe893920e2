"""Turning a term into a Python function from its variables' values to its own."""

import functools
from collections.abc import Callable, Sequence

from beginnerside.terms.evaluation.arithmetic import Arithmetic
from beginnerside.terms.evaluation.budget import Budget
from beginnerside.terms.evaluation.definitions import Definitions, Global
from beginnerside.terms.evaluation.patterns import Patterns, Scope
from beginnerside.terms.evaluation.primitives import (
    CONSTANTS,
    Primitive,
    both,
    either,
    primitives,
    standard_name,
)
from beginnerside.terms.evaluation.quantifiers import for_all
from beginnerside.terms.evaluation.values import (
    FALSE,
    PROP,
    TRUE,
    TYPE,
    Constructor,
    Data,
    Domain,
    Functions,
    Inductive,
    Numbers,
    Value,
    negation,
    truth,
)
from beginnerside.terms.tree import (
    App,
    Binder,
    Branch,
    Fix,
    Let,
    Match,
    Name,
    Number,
    Op,
    Term,
    application,
    unscoped,
)
from beginnerside.terms.variables import free_names

Code = Callable[[Scope], Value]
Bound = frozenset[str]
"""The names that are variables at a place in a term."""
_SORTS = {"Prop": PROP, "Set": TYPE, "Type": TYPE}
_COQ_CALL_COST = 300


class Evaluator:
    """The meaning of terms at one place in a file. Running code may raise what `Budget` does."""

    def __init__(self, definitions: Definitions, budget: Budget) -> None:
        self.budget = budget
        self.arithmetic = Arithmetic(budget)
        self._definitions = definitions
        self._primitives = primitives(self.arithmetic)
        self._patterns = Patterns(self.arithmetic, self._constructor_name)
        self._globals: dict[Global, Value] = {}
        self._inductives: dict[tuple[str, tuple[Domain, ...]], Inductive] = {}

    def standard_name(self, term: Term, bound: Bound) -> str | None:
        """That of the constant which this term applies, such as `Logic.eq`."""
        head = unscoped(term.function if isinstance(term, App) else term)
        if not isinstance(head, Name) or head.name.lstrip("@") in bound:
            return None
        found = self._definitions.locate(head.name.lstrip("@"))
        return standard_name(found.path) if found else None

    def is_primitive(self, name: str) -> bool:
        return name in self._primitives

    def compile(self, term: Term, bound: Bound) -> Code:
        match term := unscoped(term):
            case Number(number):
                return lambda _scope: number
            case Name(name):
                return self._name(name.lstrip("@"), bound)
            case App(function, arguments):
                return self._application(function, arguments, bound)
            case Binder("fun", name, _, body):
                code = self.compile(body, bound | {name})
                return lambda scope: lambda value: code({**scope, name: value})
            case Binder("forall", name, Term() as source, body):
                return self._product(name, source, body, bound)
            case Let(name, _, value, body):
                first, then = self.compile(value, bound), self.compile(body, bound | {name})
                return lambda scope: then({**scope, name: first(scope)})
            case Op(":", (inner, _)):
                return self.compile(inner, bound)
            case Op("if", operands):
                test, yes, no = (self.compile(operand, bound) for operand in operands)
                return lambda scope: (
                    yes(scope) if (v := test(scope)) == TRUE else no(scope) if v == FALSE else None
                )
            case Fix(name, _, _, body):
                return self._recursion(name, self.compile(body, bound | {name}))
            case Match(subjects, branches):
                return self._analysis(subjects, branches, bound)
        return lambda _scope: None

    def _name(self, name: str, bound: Bound) -> Code:
        if name in bound:
            return lambda scope: scope.get(name)
        found = None if name in _SORTS else self._definitions.locate(name)
        value = self._global(found) if found else _SORTS.get(name)
        return lambda _scope: value

    def _application(self, function: Term, arguments: Sequence[Term], bound: Bound) -> Code:
        codes = [self.compile(argument, bound) for argument in arguments]
        name = self.standard_name(function, bound)
        primitive = self._primitives.get(name or "")
        if primitive is None or primitive.arity != len(codes):
            head = self.compile(function, bound)
            return lambda scope: self._applied(head(scope), [code(scope) for code in codes])
        call = primitive.call
        if primitive.arity != 2:
            return lambda scope: call(*[code(scope) for code in codes])
        left, right = codes
        if name in ("Logic.and", "Logic.or"):
            decisive = name == "Logic.or"
            return lambda scope: v if (v := left(scope)) is decisive else call(v, right(scope))
        return lambda scope: call(left(scope), right(scope))

    def _applied(self, function: Value, arguments: Sequence[Value]) -> Value:
        self.budget.spend(2)
        for argument in arguments:
            if not callable(function):
                return None
            function = function(argument)
        return function

    def _product(self, name: str, source: Term, body: Term, bound: Bound) -> Code:
        """`forall`, which is also how an implication and a type of functions are written."""
        left, right = self.compile(source, bound), self.compile(body, bound | {name})
        is_arrow = name not in free_names(body)

        def run(scope: Scope) -> Value:
            domain = left(scope)
            if not isinstance(domain, Domain):
                return domain is False or either(negation(domain), right({**scope, name: None}))
            if is_arrow and isinstance(target := right(scope), Domain):
                return Functions(domain, target)
            return for_all(self.arithmetic, domain, lambda v: truth(right({**scope, name: v})))

        return run

    def _recursion(self, name: str, body: Code) -> Code:
        def run(scope: Scope) -> Value:
            inner = dict(scope)
            inner[name] = function = body(inner)
            return function

        return run

    def _analysis(self, subjects: Sequence[Term], branches: Sequence[Term], bound: Bound) -> Code:
        codes = [self.compile(subject, bound) for subject in subjects]
        cases = []
        for branch in branches:
            assert isinstance(branch, Branch)
            for start in range(0, len(branch.patterns), len(codes)):
                variables: set[str] = set()
                patterns = branch.patterns[start : start + len(codes)]
                matchers = [self._patterns.matcher(pattern, variables) for pattern in patterns]
                cases.append((matchers, self.compile(branch.body, bound | variables)))

        def run(scope: Scope) -> Value:
            values = [code(scope) for code in codes]
            for matchers, body in cases:
                self.budget.spend()
                inner = dict(scope)
                fits: bool | None = True
                for matcher, value in zip(matchers, values, strict=False):
                    fits = both(fits, matcher(value, inner))
                if fits is not False:
                    return body(inner) if fits else None
            return None

        return run

    def _constructor_name(self, name: str) -> str | None:
        found = None if name == "_" else self._definitions.locate(name.lstrip("@"))
        return standard_name(found.path) if found and found.kind == "Constructor" else None

    def _global(self, found: Global) -> Value:
        name = standard_name(found.path)
        if name in CONSTANTS:
            return CONSTANTS[name]
        if name in self._primitives:
            return _curried(self._primitives[name])
        if found not in self._globals:
            read = {"Constant": self._constant, "Inductive": self._type}.get(found.kind)
            self._globals[found] = (read or self._constructor)(found.path)
        return self._globals[found]

    def _constant(self, path: str) -> Value:
        """Its definition is fetched when it is first called: many are only named in proofs."""
        sources, result = _signature(self._definitions.type_of(path))

        @functools.cache
        def defined() -> Value:
            body = self._definitions.body_of(path)
            return body and self.compile(body, frozenset())({})

        def call(*arguments: Value) -> Value:
            try:
                value = self._applied(defined(), arguments)
            except RecursionError:
                value = None
            return self._from_coq(path, sources, arguments) if value is None else value

        if not sources:
            return defined() if result else None
        return _curried(Primitive(len(sources), call))

    def _from_coq(self, path: str, sources: Sequence[Binder], arguments: Sequence[Value]) -> Value:
        """For a definition that we cannot follow, such as one by well-founded recursion."""
        if any(type(argument) is not int for argument in arguments):
            return None
        domains = [source.type and self.compile(source.type, frozenset())({}) for source in sources]
        names = [domain.name for domain in domains if isinstance(domain, Numbers)]
        if len(names) < len(arguments):
            return None
        self.budget.spend(_COQ_CALL_COST)
        result = self._definitions.computed(path, list(zip(arguments, names, strict=True)))
        return result and self.compile(result, frozenset())({})

    def _constructor(self, path: str) -> Value:
        sources, result = _signature(self._definitions.type_of(path))
        head = result.function if isinstance(result, App) else result
        owner = isinstance(head, Name) and self._definitions.locate(head.name.lstrip("@"))
        if not (owner and self._holds_data(owner.path)):
            return None  # A proof.
        name = standard_name(path)
        return _curried(Primitive(len(sources), lambda *arguments: Data(name, arguments)))

    def _holds_data(self, path: str) -> bool:
        return _signature(self._definitions.type_of(path))[1] in (Name("Set"), Name("Type"))

    def _type(self, path: str) -> Value:
        if not self._holds_data(path):
            return None
        arity = len(_signature(self._definitions.type_of(path))[0])
        return _curried(Primitive(arity, lambda *parameters: self._inductive(path, parameters)))

    def _inductive(self, path: str, parameters: tuple[Value, ...]) -> Inductive | None:
        if not all(isinstance(parameter, Domain) for parameter in parameters):
            return None
        key = path, parameters
        if key not in self._inductives:
            self.budget.spend(_COQ_CALL_COST)
            words = [path.rpartition(".")[2], *(parameter.name for parameter in parameters)]
            domain = self._inductives[key] = Inductive(" ".join(words))
            try:
                listed = self._definitions.constructors_of(path)
                read = [self._way_to_build(each.path, parameters) for each in listed or ()]
            except BaseException:
                del self._inductives[key]
                raise
            domain.constructors = [constructor for constructor in read if constructor]
            domain.has_them_all = listed is not None and all(read)
        return self._inductives[key]

    def _way_to_build(self, path: str, parameters: tuple[Domain, ...]) -> Constructor | None:
        sources, result = _signature(self._definitions.type_of(path))
        names = [source.name for source in sources[: len(parameters)]]
        head = result.function if isinstance(result, App) else result
        if head is None or result != application(head, [Name(name) for name in names]):
            return None  # It builds the type for other arguments only.
        scope, bound = dict(zip(names, parameters, strict=True)), frozenset(s.name for s in sources)
        fields = tuple(
            source.type and self.compile(source.type, bound)(scope)
            for source in sources[len(parameters) :]
        )
        known = tuple(field for field in fields if isinstance(field, Domain))
        is_plain = len(known) == len(fields) and not any(isinstance(f, Functions) for f in known)
        return Constructor(standard_name(path), parameters, known) if is_plain else None


def _signature(kind: Term | None) -> tuple[list[Binder], Term | None]:
    """What a function of this type takes, and what it gives."""
    sources = []
    while isinstance(kind, Binder) and kind.kind == "forall":
        sources.append(kind)
        kind = kind.body
    return sources, kind


def _curried(primitive: Primitive, given: tuple[Value, ...] = ()) -> Value:
    if len(given) == primitive.arity:
        return primitive.call(*given)
    return lambda argument: _curried(primitive, (*given, argument))
