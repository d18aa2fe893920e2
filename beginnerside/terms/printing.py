"""A tree as text that Coq reads back as the same term."""

import re
from collections.abc import Iterable
from dataclasses import replace
from enum import Enum
from typing import NamedTuple

from beginnerside.source.tokens import IDENTIFIER
from beginnerside.terms import levels
from beginnerside.terms.levels import APPLICATION, ARGUMENT, ATOM, INFIX, PREFIX, RELATION, TOP
from beginnerside.terms.tree import (
    App,
    Binder,
    Branch,
    Evar,
    Fix,
    Let,
    Match,
    Name,
    Number,
    Op,
    Opaque,
    Path,
    Scoped,
    Term,
)

# In opaque text. Strings are matched too, so as to be passed over.
_UNKNOWN = re.compile(rf'"[^"]*"|(?<![^\s(\[{{])\?{IDENTIFIER}(?:@\{{[^{{}}]*\}})?')


class Part(NamedTuple):
    """A subterm in its parent's spelling, with the loosest level that needs no parentheses."""

    path: Path
    term: Term
    level: int
    in_side: bool = False
    """Whether it is read by the small grammar of a congruence's right-hand side."""


class Gap(Enum):
    """A space at which a line may end."""

    ALIGNED = 0
    INDENTED = 1
    ALWAYS = 2


Piece = str | Part | Gap


class Declared(NamedTuple):
    """Variables bound in a row that have one type."""

    names: list[str]
    type: Part | None


def coq_text(term: Term, *, full: bool = False, holes: bool = False, level: int = TOP) -> str:
    """The term on one line, with the parentheses that Coq prints, or with all of them if `full`.

    With `holes`, an unknown is `_`, as Coq does not read `?x` back. `level=levels.ARGUMENT` gives
    text that can stand as an argument of a function or a tactic.
    """
    out: list[str] = []

    def write(part: Part, is_top: bool = False) -> None:
        if holes and isinstance(part.term, Evar):
            out.append("_")
            return
        if holes and isinstance(part.term, Opaque) and "?" in part.term.text:
            text = _UNKNOWN.sub(
                lambda found: "_" if found[0][0] == "?" else found[0], part.term.text
            )
            part = part._replace(term=replace(part.term, text=text))
        enclose, pieces = spelled(part._replace(level=ATOM) if full and not is_top else part)
        out.append("(" * enclose)
        for piece in pieces:
            if isinstance(piece, Part):
                write(piece)
            else:
                out.append(piece if isinstance(piece, str) else " ")
        out.append(")" * enclose)

    write(Part((), term, level), is_top=True)
    return "".join(out)


def branch_by_branch(term: Term) -> str:
    """`coq_text`, with each branch of a `match` on a line of its own, indented by its depth."""

    def written(part: Part, margin: str) -> str:
        enclose, pieces = spelled(part)
        inner = f"{margin}  " if Gap.ALWAYS in pieces else margin
        text = ""
        for piece in pieces:
            if isinstance(piece, Part):
                text += written(piece, inner)
            else:
                text += piece if isinstance(piece, str) else margin if piece is Gap.ALWAYS else " "
        return f"({text})" if enclose else text

    return written(Part((), term, TOP), "\n  ")


def spelled(part: Part) -> tuple[bool, list[Piece]]:
    """Whether the subterm needs parentheses where it stands, and what goes between them."""
    term = part.term
    level, pieces = spelling(term)
    if not part.in_side or level > part.level:
        return level > part.level, pieces
    if not (isinstance(term, Op) and term.symbol in levels.SIDE_SYMBOLS):
        return level > ATOM, pieces
    if isinstance(term.operands[0], Number) and len(term.operands) == 1:
        return False, ["- ", Part((0,), term.operands[0], ATOM)]
    return False, [p._replace(in_side=True) if isinstance(p, Part) else p for p in pieces]


def declarations(binder: Term, most: int = -1) -> tuple[list[Declared], Part]:
    """The variables of nested binders of one kind, up to `most` of them, and the body."""
    groups: list[Declared] = []
    term, path = binder, Path()
    kind = binder.kind if isinstance(binder, Binder) else None
    while isinstance(term, Binder) and term.kind == kind and len(path) != most:
        last = groups[-1].type if groups else None
        if groups and (last and last.term) == term.type:
            groups[-1].names.append(term.name)
        else:
            typed = Part((*path, 1), term.type, TOP) if term.type else None
            groups.append(Declared([term.name], typed))
        term, path = term.body, (*path, 0)
        if kind not in ("forall", "exists", "fun"):
            break
    return groups, Part(path, term, TOP)


def spelling(term: Term) -> tuple[int, list[Piece]]:
    """The node's level, and its words and subterms in order."""
    match term:
        case Name(name) | Evar(name):
            return APPLICATION if name[0] == "@" else ATOM, [name]
        case Number(value):
            return levels.OPPOSITE if value < 0 else ATOM, [str(value)]
        case Op():
            return _notation(term)
        case App():
            return APPLICATION, _applied(term)
        case Scoped(inner, scope):
            return levels.SCOPE, [Part((0,), inner, ATOM), f"%{scope}"]
        case Binder():
            return _bound(term)
        case Let(name, kind, value, body):
            typed: list[Piece] = [" : ", Part((2,), kind, TOP)] if kind else []
            given = [" :=", Gap.INDENTED, Part((1,), value, TOP), " in", Gap.ALIGNED]
            return TOP, [f"let {name}", *typed, *given, Part((0,), body, TOP)]  # type: ignore[list-item]
        case Fix():
            return TOP, _recursive(term)
        case Match():
            return _analysis(term)
        case Branch():
            return ATOM, _branch(term, len(term.patterns), ())
        case Opaque(text, enclosed):
            return ATOM if enclosed else TOP, [text]
    raise TypeError(term)


def _separated(parts: Iterable[Part], *separator: Piece) -> list[Piece]:
    pieces: list[Piece] = []
    for part in parts:
        pieces += [*separator, part] if pieces else [part]
    return pieces


def _applied(term: App) -> list[Piece]:
    function = Part((0,), term.function, APPLICATION if term.head else ARGUMENT)
    arguments = [Part((at,), one, ARGUMENT) for at, one in enumerate(term.arguments, 1)]
    return _separated([function, *arguments], Gap.INDENTED)


def _notation(term: Op) -> tuple[int, list[Piece]]:
    symbol = term.symbol
    parts = [Part((at,), operand, TOP) for at, operand in enumerate(term.operands)]
    if symbol in PREFIX and len(parts) == 1:
        operand = term.operands[0]
        if symbol == "-" and isinstance(operand, Number) and operand.value:
            return PREFIX[symbol], ["- (", parts[0], ")"]
        return PREFIX[symbol], [f"{symbol} ", parts[0]._replace(level=PREFIX[symbol])]
    if symbol in INFIX:
        level, left, right = INFIX[symbol]
        first, second = parts[0]._replace(level=left), parts[1]._replace(level=right)
        if symbol in levels.TRAILING:
            return level, [first, f" {symbol}", Gap.ALIGNED, second]
        return level, [first, Gap.ALIGNED, f"{symbol} ", second]
    if symbol in (",", "[]"):
        opening, separator, closing = "(,)" if symbol == "," else "[;]"
        closed = [part._replace(level=TOP - 1) for part in parts]
        return ATOM, [opening, *_separated(closed, separator, Gap.INDENTED), closing]
    if symbol == "|":
        return ATOM, ["(", parts[0]._replace(level=TOP - 1), Gap.INDENTED, "| ", parts[1], ")"]
    if symbol == "if":
        return TOP, [
            "if ",
            parts[0],
            Gap.ALIGNED,
            "then ",
            parts[1],
            Gap.ALIGNED,
            "else ",
            parts[2],
        ]
    sides = [part._replace(level=RELATION - 1) for part in parts]
    if symbol == "≡":
        side = parts[1]._replace(level=levels.SUM, in_side=True)
        return RELATION, [sides[0], Gap.ALIGNED, "≡ ", side, " [", parts[2], "]"]
    lower, upper = symbol.split()
    links: list[Piece] = [Gap.ALIGNED, f"{lower} ", sides[1], Gap.ALIGNED, f"{upper} ", sides[2]]
    return RELATION, [sides[0], *links]


def _declared(groups: list[Declared], enclose: bool) -> list[Piece]:
    pieces: list[Piece] = []
    for names, kind in groups:
        listed = " ".join(names)
        if kind is None:
            pieces += [f" {listed}"]
        else:
            pieces += [f" ({listed} : ", kind, ")"] if enclose else [f" {listed} : ", kind]
    return pieces


def _bound(term: Binder) -> tuple[int, list[Piece]]:
    groups, body = declarations(term)
    if term.kind in ("sig", "sigT"):
        typed: list[Piece] = [" : ", Part((1,), term.type, TOP - 1)] if term.type else []
        sign = " |" if term.kind == "sig" else " &"
        return ATOM, ["{" + term.name, *typed, sign, Gap.INDENTED, body, "}"]
    keyword, end = term.kind.replace("!", " !"), " =>" if term.kind == "fun" else ","
    return TOP, [keyword, *_declared(groups, len(groups) > 1), end, Gap.INDENTED, body]


def _recursive(term: Fix) -> list[Piece]:
    groups, cast = declarations(term.body, term.arity)
    pieces = [f"fix {term.name}", *_declared(groups, enclose=True)]
    if term.decreasing is not None:
        names = [name for group in groups for name in group.names]
        pieces.append(f" {{struct {names[term.decreasing]}}}")
    body, result = (Part((*cast.path, at), one, TOP) for at, one in enumerate(cast.term.children))
    pieces += [" : ", result, " :=", Gap.INDENTED, body]
    return [p._replace(path=(0, *p.path)) if isinstance(p, Part) else p for p in pieces]


def _branch(branch: Term, width: int, path: Path) -> list[Piece]:
    body, *patterns = (Part((*path, at), one, TOP) for at, one in enumerate(branch.children))
    pieces: list[Piece] = []
    for at, pattern in enumerate(patterns):
        pieces += [", " if at % width else " | " if at else "| ", pattern]
    return [*pieces, " => ", body]


def _analysis(term: Match) -> tuple[int, list[Piece]]:
    subjects = [Part((at,), one, levels.CAST) for at, one in enumerate(term.subjects)]
    if term.keyword != "match":
        body, pattern = (
            Part((1, at), one, TOP) for at, one in enumerate(term.children[1].children)
        )
        keyword = "let " if term.keyword == "let" else term.keyword
        return TOP, [keyword, pattern, " := ", subjects[0], " in", Gap.ALIGNED, body]
    pieces: list[Piece] = ["match ", *_separated(subjects, ", "), " with"]
    for at, branch in enumerate(term.branches, len(subjects)):
        pieces += [Gap.ALWAYS, *_branch(branch, len(subjects), (at,))]
    return ATOM, [*pieces, Gap.ALWAYS, "end"]
