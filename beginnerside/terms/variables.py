"""Free and bound variables: substitution, and equality up to the names of bound ones."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from beginnerside.source.tokens import tokens
from beginnerside.terms.tree import (
    App,
    Binder,
    Branch,
    Fix,
    Let,
    Name,
    Opaque,
    Path,
    Term,
    application,
    without_scopes,
)

_CONSTRUCTORS = frozenset({"true", "false", "nil", "tt", "xH", "eq_refl"})


def bound_names(term: Term) -> tuple[str, ...]:
    """The variables that this node binds in its body, which is always child 0."""
    if isinstance(term, Binder | Let | Fix):
        return (term.name,)
    if not isinstance(term, Branch):
        return ()
    # Coq prints an unused variable as `_`, so a name that the body lacks is a constructor.
    used = free_names(term.body)
    inner = [name for pattern in term.patterns for name in _pattern_names(pattern)]
    return tuple(dict.fromkeys(name for name in inner if name in used))


def _pattern_names(pattern: Term) -> Iterator[str]:
    for child in pattern.children[isinstance(pattern, App) :]:
        if not isinstance(child, Name):
            yield from _pattern_names(child)
        elif child.name[0].islower() and "." not in child.name and child.name not in _CONSTRUCTORS:
            yield child.name


def bound_at(term: Term, path: Path) -> dict[str, Term | None]:
    """The variables bound above the subterm at `path`, with the types that are written."""
    found: dict[str, Term | None] = {}
    for index in path:
        if index == 0:
            kind = term.type if isinstance(term, Binder | Let) else None
            found.update(dict.fromkeys(bound_names(term), kind))
        term = term.children[index]
    return found


def free_names(term: Term) -> set[str]:
    """The variables and constants that the term does not bind. Any word of opaque text counts."""
    if isinstance(term, Name):
        return set() if term.name == "_" else {term.name}
    if isinstance(term, Opaque):
        return {token.text for token in tokens(term.text) if token.kind == "name"}
    found: set[str] = set()
    for at, child in enumerate(term.children):
        names = free_names(child)
        if at == 0 or isinstance(term, Branch):
            names.difference_update(bound_names(term))
        found |= names
    return found


def fresh_name(name: str, taken: Collection[str]) -> str:
    """`name` if it is not taken, or else `name0`, `name1`…, as Coq chooses."""
    stem, number = name.rstrip("0123456789"), 0
    while name in taken:
        name, number = f"{stem}{number}", number + 1
    return name


def renamed(term: Term, names: Mapping[str, str]) -> Term:
    """The binding node with other names for its variables. They must not be free in its body."""
    values = {old: Name(new) for old, new in names.items()}
    if isinstance(term, Binder | Let | Fix):
        return replace(term, name=names[term.name], body=substitute(term.body, values))
    return term.with_children([substitute(child, values) for child in term.children])


def substitute(term: Term, values: Mapping[str, Term]) -> Term:
    """The term with each free name replaced at once. A bound variable in the way is renamed."""
    if isinstance(term, Name):
        return values.get(term.name, term)
    if isinstance(term, Opaque):
        return _given(term, values)
    if not (values and term.children):
        return term
    inner = values
    if bound := bound_names(term):
        used = free_names(term.children[0])
        inner = {name: value for name, value in values.items() if name in used - {*bound}}
        incoming = {name for value in inner.values() for name in free_names(value)}
        if clashing := [name for name in bound if name in incoming]:
            taken, fresh = {*incoming, *used, *bound}, {}
            for name in clashing:
                fresh[name] = fresh_name(name, taken)
                taken.add(fresh[name])
            term = renamed(term, fresh)
    body, *others = term.children
    if not isinstance(term, Branch):
        others = [substitute(child, values) for child in others]
    return term.with_children([substitute(body, inner), *others])


def _given(opaque: Opaque, values: Mapping[str, Term]) -> Term:
    """Unknown text is never edited: it becomes a function, applied to the values."""
    names = sorted(name for name in free_names(opaque) if name in values)
    function: Term = opaque
    for name in reversed(names):
        function = Binder("fun", name, None, function)
    return application(function, [values[name] for name in names])


def beta_reduced(term: Term) -> Term:
    """The term with each `(fun x => t) a` in it replaced by `t` at `a`, in one pass."""
    if not term.children:
        return term
    term = term.with_children([beta_reduced(child) for child in term.children])
    if not isinstance(term, App):
        return term
    function, arguments = term.function, list(term.arguments)
    while arguments and isinstance(function, Binder) and function.kind == "fun":
        function = substitute(function.body, {function.name: arguments.pop(0)})
    return application(function, arguments)


def canonical(term: Term) -> Term:
    """A key that is equal for terms that differ only in the names of their bound variables."""
    return _numbered(term, {}, 0)


def _numbered(term: Term, names: Mapping[str, str], depth: int) -> Term:
    if isinstance(term, Name):
        return Name(names[term.name]) if term.name in names else term
    if isinstance(term, Opaque):
        mentioned = sorted((name, names[name]) for name in free_names(term) if name in names)
        return Opaque(f"{term.text}{mentioned}") if mentioned else term
    if not term.children:
        return term
    bound = {name: f"#{depth + at}" for at, name in enumerate(bound_names(term))}
    inner = {**names, **bound} if bound else names
    body, *others = term.children
    beside = bound if isinstance(term, Branch) else names
    children = [_numbered(body, inner, depth + len(bound))]
    children += [_numbered(child, beside, depth) for child in others]
    if isinstance(term, Binder | Let | Fix):
        term = replace(term, name="#")
    return term.with_children(children)


def alike(one: Term, other: Term) -> bool:
    """Whether the terms are equal up to scope marks and the names of bound variables."""
    return one == other or canonical(without_scopes(one)) == canonical(without_scopes(other))
