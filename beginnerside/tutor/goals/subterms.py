"""A subterm of a goal as the student points at it: its Coq text, and what is worth knowing."""

from typing import NamedTuple

from beginnerside.i18n import _
from beginnerside.terms.number_types import ARGUMENT_TYPES, WHOLE, Types, number_type
from beginnerside.terms.printing import coq_text
from beginnerside.terms.tree import (
    App,
    Evar,
    Name,
    Number,
    Op,
    Opaque,
    Path,
    Scoped,
    Term,
    subterm,
    walk,
)
from beginnerside.terms.variables import bound_at
from beginnerside.tutor.goals.goal_view import GoalView, Line, named_at

_LONGEST_SHOWN = 600
_LONGEST_BRACKETED = 80


class Choice(NamedTuple):
    """A subterm of the conclusion, or of a hypothesis's type, in the trees of `parse_goal`."""

    hypothesis: str | None
    path: Path
    term: Term


def choice_of(line: Line, path: Path) -> Choice | None:
    """A hypothesis's name stands for all of it. Nothing can be chosen in a local definition."""
    if line.is_definition:
        return None
    if name := named_at(line, path):
        return Choice(name, (), line.term)
    return Choice(line.names[0] if line.names else None, path, subterm(line.term, path))


def line_text(line: Line) -> str:
    """The whole line as Coq text."""
    sign = " := " if line.is_definition else " : "
    return ", ".join(line.names) + sign * bool(line.names) + coq_text(line.term, holes=True)


def subterm_text(view: GoalView, line: Line, path: Path) -> str:
    """Text that Coq reads as this subterm, even away from what surrounds it."""
    return named_at(line, path) or coq_text(_standing_alone(view, line, path), holes=True)


def _standing_alone(view: GoalView, line: Line, path: Path) -> Term:
    """The subterm, under the scope mark that it had from its place."""
    term, scope = line.term, None
    types = {**view.context.types, **bound_at(line.term, path)}
    for index in path:
        child = term.children[index]
        if isinstance(term, Scoped):
            scope = term.scope
        elif isinstance(term, App) and index and view.mixes_numbers:
            head = term.head or ""
            usual = "Z" if head.startswith("Z.") else None
            found = number_type(child, types) or ARGUMENT_TYPES.get(head, usual)
            scope = found if found in WHOLE else scope
        term = child
    has_notation = any(isinstance(node, Op | Number | Opaque) for _path, node in walk(term))
    return Scoped(term, scope) if scope and has_notation and not isinstance(term, Scoped) else term


def global_name(view: GoalView, line: Line, path: Path) -> str | None:
    """The subterm, if it is a name that only Coq can describe."""
    if named_at(line, path) or not isinstance(term := subterm(line.term, path), Name):
        return None
    is_local = term.name in view.context.types or term.name in bound_at(line.term, path)
    return None if is_local or term.name == "_" else term.name.removeprefix("@")


def description(view: GoalView, line: Line, path: Path) -> str:
    """What pointing at the subterm says. Code is between `backticks`."""
    if named_at(line, path):
        return _code(line_text(line))
    term, bound = subterm(line.term, path), bound_at(line.term, path)
    if isinstance(term, Evar):
        return _("`{name}` is an unknown: a later step will fix its value.").format(name=term.name)
    if isinstance(term, Name) and term.name in bound:
        kind = bound[term.name]
        typed = _code(f"{term.name} : {coq_text(kind)}" if kind else term.name)
        return f"{typed}\n{_('A variable that exists only inside this formula.')}"
    if isinstance(term, Name) and (own := view.line_of(term.name)):
        return _code(line_text(own._replace(names=(term.name,))))
    alone = _standing_alone(view, line, path)
    said = [_code(text := coq_text(alone))]
    if text != (full := coq_text(alone, full=True)) and len(full) <= _LONGEST_BRACKETED:
        said.append(_("Coq reads it as {term}").format(term=_code(full)))
    return "\n".join([*said, *filter(None, [_caution(term, {**view.context.types, **bound})])])


def _code(text: str) -> str:
    return f"`{text[:_LONGEST_SHOWN]} …`" if len(text) > _LONGEST_SHOWN else f"`{text}`"


def _caution(term: Term, types: Types) -> str | None:
    """Where Coq's meaning is not quite the textbook's."""
    match term:
        case Op("-", (_left, _right)) if number_type(term, types) == "nat":
            return _("In ℕ, a subtraction stops at 0: 2 − 5 is 0.")
        case Op("/") if number_type(term, types) in WHOLE:
            return _("The quotient of a division of whole numbers: `7 / 2` is 3.")
        case App(Name("S")) if "S" not in types:
            return _("`S n` is the number after `n`. It equals `n + 1`, but is another term.")
    return None
