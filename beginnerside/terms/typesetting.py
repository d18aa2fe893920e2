"""A term laid out as a textbook would, with one rule for each notation and constant.

Two different terms never get the same layout: `S n` is not n + 1, and parentheses that change
the tree are kept even where they would not change the value.
"""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from beginnerside.terms import levels
from beginnerside.terms.boxes import Box, Fenced, Glyphs, Row, Script, Sigma, Space, Stack, row
from beginnerside.terms.code_layout import boxes_of, code_words
from beginnerside.terms.levels import APPLICATION, ATOM, INFIX, PRODUCT, RELATION, SUM, TOP, Infix
from beginnerside.terms.number_types import WHOLE, Types, number_type
from beginnerside.terms.printing import Gap, Part, declarations, spelling
from beginnerside.terms.tree import App, Binder, Evar, Name, Number, Op, Opaque, Path, Scoped, Term
from beginnerside.terms.variables import bound_at, free_names

_SIGNS = {**levels.UNICODE, "-": "−", "*": "·", "|": "∣", "exists!": "∃!"}
_SETS = {"nat": "ℕ", "Z": "ℤ"}
_LEVELS = {
    **INFIX,
    # A reader cannot be expected to know how Coq ranks these, so they get more parentheses.
    "mod": Infix(SUM + 5, PRODUCT - 1, PRODUCT - 1),
    "\\/": Infix(85, 79, 85),
    "->": Infix(99, 94, TOP),
    "|": INFIX["="],
}
_ENCLOSED_AFTER = {"\\/": "/\\", "->": "<->"}
_POSTFIX = 5
_LETTER = re.compile(r"[^\W\d_][\d']*")
_WORDS = re.compile(r"\s+|[\w']+|[^\w\s]+")
_THIN, _MEDIUM, _THICK = 0.12, 0.24, 0.32
_SPACING = {"*": _THIN, "+": _MEDIUM, "-": _MEDIUM, "/\\": 0.5, "\\/": 0.5, "->": 0.65, "<->": 0.65}


@dataclass(frozen=True)
class Context:
    """What is known around a term. All of it is optional."""

    types: Types = field(default_factory=dict)
    coercions: Collection[str] = ()
    has_fractions: bool = False
    """Whether `/` may be that of the reals or rationals, where no variable tells."""
    is_prose: bool = False
    """In a lesson, `frac a b` is a fraction."""


class _Place(NamedTuple):
    """Where a subterm stands."""

    path: Path
    types: Types
    level: int = TOP
    follows_sign: bool = False
    """Whether an operator comes just before, so that a minus sign needs parentheses."""
    is_followed: bool = False
    """Whether what comes next could be taken for more of a sum's body."""

    def at(self, *steps: int, level: int = TOP) -> "_Place":
        return _Place(self.path + steps, self.types, level)


_Set = tuple[int, list[Box]]
"""A node's level and its boxes."""


def typeset(term: Term, context: Context | None = None) -> Box:
    """The term's layout as mathematics."""
    context = context or Context()
    return _Typesetter(context).box(term, _Place((), context.types))


def infix_boxes(symbol: str) -> list[Box]:
    """An infix symbol with its spaces. A line may end before it, or after a connective."""
    width = _SPACING.get(symbol, _THICK)
    is_implied = symbol in _SIGNS or symbol in ("+", "=", "<", ">", "≡", "÷", ":", "×")
    sign = Glyphs(symbol, "word") if symbol == "mod" else Glyphs(_SIGNS.get(symbol, symbol))
    fixed, gap = Space(width, None, is_implied), Space(width, Gap.ALIGNED, is_implied)
    return [fixed, sign, gap] if symbol in levels.TRAILING else [gap, sign, fixed]


def name_glyphs(name: str) -> Glyphs:
    """A letter is in italics, and a word upright."""
    return Glyphs(name, "variable" if _LETTER.fullmatch(name) else "word")


def _listed(boxes: list[Box], separator: str = ",") -> list[Box]:
    items: list[Box] = []
    for box in boxes:
        items += [Glyphs(separator), Space(0.2, Gap.ALIGNED, True), box] if items else [box]
    return items


def _keywords(text: str) -> list[Box]:
    def box(word: str) -> Box:
        if word.isspace():
            return Space(_THICK)
        if word in ("match", "with", "end", "if", "then", "else", "let", "in", "fix", "struct"):
            return Glyphs(word, "keyword")
        return name_glyphs(word) if word[0].isalnum() else Glyphs(word)

    return [box(word) for word in _WORDS.findall(text)]


def _starts_with_sum(term: Term) -> bool:
    """Whether it is a sum or a multiple of one: no reader takes that for more of another's body."""
    if isinstance(term, Op) and term.symbol == "*":
        return _starts_with_sum(term.operands[1])
    return isinstance(term, App) and term.head in ("sum_range", "sum_n")


class _Typesetter:
    def __init__(self, context: Context) -> None:
        self.context = context

    def box(self, term: Term, place: _Place) -> Box:
        level, items = self.node(term, place)
        box = Row(tuple(items), place.path)
        return Fenced("(", box, ")") if level > place.level else box

    def child(self, term: Term, place: _Place, index: int, level: int = TOP) -> Box:
        return self.box(term.children[index], place.at(index, level=level))

    def part(self, term: Term, place: _Place, part: Part) -> Box:
        types = {**place.types, **bound_at(term, part.path)}
        return self.box(part.term, _Place(place.path + part.path, types, part.level))

    def node(self, term: Term, place: _Place) -> _Set:
        match term:
            case Name(name):
                return ATOM, [self.name(name, place)]
            case Evar(name):
                return ATOM, [Glyphs(name, "word")]
            case Number(value) if value >= 0:
                return ATOM, [Glyphs(str(value), "number")]
            case Number(value):
                level = TOP + 1 if place.follows_sign else levels.OPPOSITE
                return level, [Glyphs("−"), Glyphs(str(-value), "number")]
            case Op():
                return self.notation(term, place)
            case App():
                return self.application(term, place)
            case Binder("forall" | "exists" | "exists!" | "fun"):
                return TOP, self.binder(term, place)
            case Scoped(_inner, scope):
                mark = Glyphs(_SETS.get(scope, scope), "word")
                return _POSTFIX, [Script(self.child(term, place, 0, ATOM), mark, raised=False)]
            case Opaque(text, enclosed):
                return ATOM if enclosed else TOP, code_words(text, self.context.coercions)
        return self.as_in_coq(term, place)

    def name(self, name: str, place: _Place) -> Glyphs:
        if name == "…":
            return Glyphs(name)
        if name in place.types:
            return name_glyphs(name)
        if name in self.context.coercions:
            return Glyphs(name, "word", "coercion")
        return Glyphs(_SETS.get(name, name), "word") if name in ("S", *_SETS) else name_glyphs(name)

    def as_in_coq(self, term: Term, place: _Place) -> _Set:
        level, pieces = spelling(term)
        return level, boxes_of(pieces, _keywords, lambda p: self.part(term, place, p), _THICK)

    def notation(self, term: Op, place: _Place) -> _Set:
        symbol, count = term.symbol, len(term.operands)
        if symbol in (",", "[]"):
            opening, separator, closing = "(,)" if symbol == "," else "[;]"
            items = [self.child(term, place, at, TOP - 1) for at in range(count)]
            return ATOM, [Fenced(opening, row(*_listed(items, separator)), closing)]
        if count == 1:
            return self.prefix(term, place)
        if symbol == "^":
            return levels.POWER, [
                Script(self.child(term, place, 0, ATOM), self.child(term, place, 1))
            ]
        if symbol == "/" and self.is_whole(term, place):
            top = self.box(term.operands[0], place.at(0, level=PRODUCT)._replace(is_followed=True))
            bottom = self.box(term.operands[1], place.at(1, level=PRODUCT - 1))
            slash = Space(_THIN, Gap.ALIGNED), Glyphs("/"), Space(_THIN)
            return ATOM, [Fenced("⌊", row(top, *slash, bottom), "⌋")]
        if symbol in _LEVELS:
            return self.infix(term, place)
        if symbol == "if":
            return self.as_in_coq(term, place)
        first, second = (self.child(term, place, at, RELATION - 1) for at in (0, 1))
        if symbol == "≡":
            modulus = Space(0.5), Fenced("[", self.child(term, place, 2), "]")
            return RELATION, [first, *infix_boxes("≡"), self.residue(term, place, second), *modulus]
        lower, upper = map(infix_boxes, symbol.split())
        return RELATION, [first, *lower, second, *upper, self.child(term, place, 2, RELATION - 1)]

    def residue(self, term: Op, place: _Place, usual: Box) -> Box:
        """After `≡`, Coq reads `-1` as the opposite of 1, and the numeral has the parentheses."""
        match term.operands[1]:
            case Number(value) if value < 0:
                return Fenced("(", usual, ")")
            case Op("-", (Number(value),)) if value > 0:
                return Row(
                    (Glyphs("−"), self.child(term.operands[1], place.at(1), 0)), (*place.path, 1)
                )
        return usual

    def is_whole(self, division: Op, place: _Place) -> bool:
        found = number_type(division, place.types)
        return found in WHOLE if found else not self.context.has_fractions

    def prefix(self, term: Op, place: _Place) -> _Set:
        [operand] = term.operands
        if term.symbol == "~":
            is_negation = isinstance(operand, Op) and operand.symbol == "~"
            level = levels.NEGATION if is_negation else APPLICATION
            return levels.NEGATION, [Glyphs("¬"), self.child(term, place, 0, level)]
        level = -1 if isinstance(operand, Number) and operand.value else levels.POWER
        inner = place.at(0, level=level)._replace(is_followed=place.is_followed)
        items: list[Box] = [Glyphs("−"), self.box(operand, inner)]
        return TOP + 1 if place.follows_sign else levels.OPPOSITE, items

    def infix(self, term: Op, place: _Place) -> _Set:
        symbol, (left, right) = term.symbol, term.operands
        level, left_level, right_level = _LEVELS[symbol]
        if level > place.level:  # The parentheses shut out what is around.
            place = place.at()
        if isinstance(right, Op) and _ENCLOSED_AFTER.get(symbol) == right.symbol:
            right_level = RELATION
        binds = level < RELATION
        ends_body = level == SUM and _starts_with_sum(right)
        before = _Place(
            (*place.path, 0), place.types, left_level, place.follows_sign, binds and not ends_body
        )
        after = _Place((*place.path, 1), place.types, right_level, binds, place.is_followed)
        if (
            symbol == "*"
            and isinstance(right, Name)
            and self.name(right.name, place) in _SET_GLYPHS
        ):
            symbol = "×"
        return level, [self.box(left, before), *infix_boxes(symbol), self.box(right, after)]

    def binder(self, term: Binder, place: _Place) -> list[Box]:
        groups, body = declarations(term)
        items: list[Box] = []
        for names, kind in groups:
            declared = _listed([name_glyphs(name) for name in names])
            if kind:
                typed = self.part(term, place, kind._replace(level=TOP - 1))
                is_set = isinstance(typed, Row) and typed.items[0] in _SET_GLYPHS
                sign = "∈" if is_set and term.kind != "fun" else ":"
                declared += [
                    Space(_MEDIUM, None, True),
                    Glyphs(sign),
                    Space(_MEDIUM, None, True),
                    typed,
                ]
            if term.kind == "fun":
                shown = Fenced("(", row(*declared), ")") if kind else row(*declared)
                items += [shown, Space(_THICK, None, True), Glyphs("↦")]
            else:
                items += [Glyphs(_SIGNS[term.kind]), Space(_THIN), row(*declared), Glyphs(",")]
            items.append(Space(_THICK, Gap.INDENTED, term.kind == "fun"))
        return [*items, self.part(term, place, body)]

    def application(self, term: App, place: _Place) -> _Set:
        head = term.head or ""
        if head in place.types:
            declared = place.types[head]
            if isinstance(declared, Name) and declared.name in WHOLE:
                # A number is no function: the next word belongs to some notation.
                return self.as_in_coq(term, place)
        elif (rule := _RULES.get((head, len(term.arguments)))) and (
            found := rule(self, term, place)
        ):
            return found
        arguments = [self.child(term, place, at + 1) for at in range(len(term.arguments))]
        if len(arguments) > 1:  # A binder's comma must not pass for the list's.
            arguments = [self.child(term, place, at + 1, TOP - 1) for at in range(len(arguments))]
        applied = Fenced("(", row(*_listed(arguments)), ")")
        # S(n)² could be read as the successor of a square.
        return _POSTFIX if head == "S" else ATOM, [self.child(term, place, 0, ATOM), applied]

    def binomial(self, term: App, place: _Place) -> _Set:
        return ATOM, [Stack(self.child(term, place, 1), self.child(term, place, 2))]

    def fraction(self, term: App, place: _Place) -> _Set | None:
        if not self.context.is_prose:
            return None
        return _POSTFIX, [Stack(self.child(term, place, 1), self.child(term, place, 2), ruled=True)]

    def factorial(self, term: App, place: _Place) -> _Set:
        return _POSTFIX, [self.child(term, place, 1, ATOM), Glyphs("!")]

    def absolute(self, term: App, place: _Place) -> _Set:
        return ATOM, [Fenced("|", self.child(term, place, 1), "|")]

    def sum_between(self, term: App, place: _Place) -> _Set:
        lower, upper = (self.child(term, place, at, RELATION - 1) for at in (1, 2))
        if index := _index(term):
            lower = row(index, *infix_boxes("="), lower)
        return self.summed(Sigma(lower, upper), term, place)

    def sum_of_terms(self, term: App, place: _Place) -> _Set | None:
        """`sum_n a n` has n terms, from a on."""
        if not (index := _index(term)):
            return None
        first = self.child(term, place, 1, RELATION - 1)
        if term.arguments[0] == Number(0):
            end = self.child(term, place, 2, RELATION - 1)
        else:
            count = self.child(term, place, 2, SUM - 1)
            end = row(self.child(term, place, 1, SUM), *infix_boxes("+"), count)
        bounds = row(first, *infix_boxes("<="), index, *infix_boxes("<"), end)
        return self.summed(Sigma(bounds, None), term, place)

    def summed(self, sign: Sigma, term: App, place: _Place) -> _Set:
        function = term.arguments[2]
        inner = _Place((*place.path, 3), place.types, PRODUCT, follows_sign=True)
        if isinstance(function, Binder) and function.kind == "fun":
            types = {**place.types, function.name: Name("nat")}
            body = self.box(function.body, inner._replace(path=(*inner.path, 0), types=types))
        else:
            body = self.box(function, inner)
        level = TOP + 1 if place.is_followed else levels.POWER
        return level, [sign, Space(0.2, None, True), body]


def _index(summation: App) -> Glyphs | None:
    """The variable that a sum runs over, if its last argument names one."""
    function = summation.arguments[2]
    if not (isinstance(function, Binder) and function.kind == "fun"):
        return None
    if function.name != "_":
        return name_glyphs(function.name)
    taken = free_names(summation)
    return name_glyphs(next((name for name in "ijkl" if name not in taken), "_"))


_SET_GLYPHS = [Glyphs(sign, "word") for sign in _SETS.values()]
_RULES: dict[tuple[str, int], Callable[[_Typesetter, App, _Place], _Set | None]] = {
    ("binom", 2): _Typesetter.binomial,
    ("fact", 1): _Typesetter.factorial,
    ("Z.abs", 1): _Typesetter.absolute,
    ("sum_range", 3): _Typesetter.sum_between,
    ("sum_n", 3): _Typesetter.sum_of_terms,
    ("frac", 2): _Typesetter.fraction,
}
"""For a constant and its number of arguments. A rule that gives None leaves it as `f(a, b)`."""
