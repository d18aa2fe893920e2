"""Coq's terms as immutable trees. Equality ignores places in the text, and parentheses."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

Path = tuple[int, ...]
"""The way down to a subterm: the index of each child on the way."""


@dataclass(frozen=True, slots=True)
class Term:
    """A node of the tree. Only its subclasses are instantiated."""

    span: tuple[int, int] = field(default=(0, 0), compare=False, repr=False, kw_only=True)
    """Its place in the parsed text, without the parentheses around it."""

    @property
    def children(self) -> tuple["Term", ...]:
        return ()

    def with_children(self, children: Sequence["Term"]) -> "Term":
        return self


@dataclass(frozen=True, slots=True)
class Name(Term):
    """A variable or a constant as written: `n`, `Z.abs`, `@eq`, or the hole `_`."""

    name: str


@dataclass(frozen=True, slots=True)
class Number(Term):
    """A numeral. Coq reads `-1` as one, and `- (1)` as the opposite of 1."""

    value: int


@dataclass(frozen=True, slots=True)
class Evar(Term):
    """An unknown that Coq has yet to fill in. The name has its question mark: `?x`."""

    name: str


@dataclass(frozen=True, slots=True)
class Opaque(Term):
    """Text that the parser does not know, exactly as it stood."""

    text: str
    enclosed: bool = field(default=False, compare=False)
    """Whether the text has brackets or quotes of its own around it."""


@dataclass(frozen=True, slots=True)
class App(Term):
    """A function with its arguments. The function is child 0."""

    function: Term
    arguments: tuple[Term, ...]

    @property
    def head(self) -> str | None:
        """The function's name, if it is a name."""
        return self.function.name if isinstance(self.function, Name) else None

    @property
    def children(self) -> tuple[Term, ...]:
        return (self.function, *self.arguments)

    def with_children(self, children: Sequence[Term]) -> Term:
        return application(children[0], children[1:], self.span)


@dataclass(frozen=True, slots=True)
class Op(Term):
    """A notation that binds nothing, under the symbol that Coq prints: `<=`, never `≤`.

    Besides the infix symbols of `levels.py`, there are `-` and `~` with one operand, `|` for
    `(a | b)`, `≡` for `a ≡ b [n]`, chains such as `<= <` for `a <= b < c`, `if` with three
    operands, `,` for a tuple, `[]` for a list, and `:` for a cast.
    """

    symbol: str
    operands: tuple[Term, ...]

    @property
    def children(self) -> tuple[Term, ...]:
        return self.operands

    def with_children(self, children: Sequence[Term]) -> Term:
        return Op(self.symbol, tuple(children), span=self.span)


@dataclass(frozen=True, slots=True)
class Scoped(Term):
    """A term under a scope mark: `(a + b)%nat`."""

    term: Term
    scope: str

    @property
    def children(self) -> tuple[Term, ...]:
        return (self.term,)

    def with_children(self, children: Sequence[Term]) -> Term:
        return Scoped(children[0], self.scope, span=self.span)


@dataclass(frozen=True, slots=True)
class Binder(Term):
    """One bound variable: `forall a b, P` is two nested binders. The body is child 0.

    The kind is `forall`, `exists`, `exists!`, `fun`, `sig` for `{x | P}` or `sigT` for `{x & P}`.
    """

    kind: str
    name: str
    type: Term | None
    body: Term
    implicit: bool = field(default=False, compare=False)

    @property
    def children(self) -> tuple[Term, ...]:
        return (self.body,) if self.type is None else (self.body, self.type)

    def with_children(self, children: Sequence[Term]) -> Term:
        return replace(self, body=children[0], type=children[1] if self.type else None)


@dataclass(frozen=True, slots=True)
class Let(Term):
    """A local definition.

    `let name : type := value in body`. The children are the body, the value, the type.
    """

    name: str
    type: Term | None
    value: Term
    body: Term

    @property
    def children(self) -> tuple[Term, ...]:
        return (self.body, self.value) if self.type is None else (self.body, self.value, self.type)

    def with_children(self, children: Sequence[Term]) -> Term:
        kind = children[2] if self.type else None
        return replace(self, body=children[0], value=children[1], type=kind)


@dataclass(frozen=True, slots=True)
class Fix(Term):
    """A recursive function. The body is `arity` nested `fun`s, around a cast to the result type."""

    name: str
    arity: int
    decreasing: int | None
    """Which parameter `{struct …}` names."""
    body: Term

    @property
    def children(self) -> tuple[Term, ...]:
        return (self.body,)

    def with_children(self, children: Sequence[Term]) -> Term:
        return replace(self, body=children[0])


@dataclass(frozen=True, slots=True)
class Branch(Term):
    """One case of a `match`. The body is child 0.

    There is a pattern for each subject, and as many again for each alternative after a `|`.
    """

    patterns: tuple[Term, ...]
    body: Term

    @property
    def children(self) -> tuple[Term, ...]:
        return (self.body, *self.patterns)

    def with_children(self, children: Sequence[Term]) -> Term:
        return Branch(tuple(children[1:]), children[0], span=self.span)


@dataclass(frozen=True, slots=True)
class Match(Term):
    """A case analysis. Its keyword is `match`, or `let` or `let '` before a tuple's pattern."""

    subjects: tuple[Term, ...]
    branches: tuple[Term, ...]
    keyword: str = "match"

    @property
    def children(self) -> tuple[Term, ...]:
        return (*self.subjects, *self.branches)

    def with_children(self, children: Sequence[Term]) -> Term:
        count = len(self.subjects)
        return replace(self, subjects=tuple(children[:count]), branches=tuple(children[count:]))


def application(function: Term, arguments: Sequence[Term], span: tuple[int, int] = (0, 0)) -> Term:
    """`function` applied. As in Coq, `(f a) b` is `f a b`."""
    if isinstance(function, App):
        return App(function.function, (*function.arguments, *arguments), span=span)
    return App(function, tuple(arguments), span=span) if arguments else function


def walk(term: Term) -> Iterator[tuple[Path, Term]]:
    """Every subterm with its path, each before its children."""
    pending: list[tuple[Path, Term]] = [((), term)]
    while pending:
        path, node = pending.pop()
        yield path, node
        children = node.children
        pending += [((*path, at), children[at]) for at in range(len(children) - 1, -1, -1)]


def subterm(term: Term, path: Path) -> Term:
    for index in path:
        term = term.children[index]
    return term


def replace_at(term: Term, path: Path, new: Term) -> Term:
    """The term with `new` at `path`, where it may use the variables bound above it."""
    if not path:
        return new
    children = list(term.children)
    children[path[0]] = replace_at(children[path[0]], path[1:], new)
    return term.with_children(children)


def unscoped(term: Term) -> Term:
    """The term under any scope marks at its top."""
    while isinstance(term, Scoped):
        term = term.term
    return term


def without_scopes(term: Term) -> Term:
    """The term with no scope mark anywhere: to compare, as Coq might not accept it."""
    term = unscoped(term)
    children = term.children
    return term.with_children([without_scopes(child) for child in children]) if children else term


def unchained(term: Term) -> Term:
    """`a <= b < c` as the `a <= b /\\ b < c` that it stands for. Any other term as it is."""
    if not (isinstance(term, Op) and " " in term.symbol):
        return term
    first, second = term.symbol.split()
    links = Op(first, term.operands[:2]), Op(second, term.operands[1:])
    return Op("/\\", links, span=term.span)
