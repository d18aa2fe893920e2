"""A finished write-up in the notation of a maths class, where Coq has names of its own.

This comes last, since Coq could no longer compute with the terms.
"""

import re
from dataclasses import replace

from beginnerside.i18n import _
from beginnerside.terms.tree import App, Name, Number, Op, Scoped, Term
from beginnerside.terms.variables import bound_names
from beginnerside.tutor.writeup.document import (
    Block,
    Calculation,
    Paragraph,
    Part,
    Sentence,
    Table,
    Words,
    Writeup,
)

_SYMBOLS = {"digits_sum": "σ", "digits_len": "λ", "last_digit": "δ"}
_DIGIT = re.compile(r"D(\d)")


def in_class_notation(writeup: Writeup) -> Writeup:
    """The statement ends by explaining any symbol that is brought in."""
    notation = _Notation(frozenset(writeup.types))
    statement = notation.words(writeup.statement)
    blocks = tuple(map(notation.block, writeup.blocks))
    meanings = {
        "Z_of_Digits": _("The subscript “ten” marks the number written with these digits."),
        "digits_sum": _("We write {symbol} for the sum of the digits."),
        "digits_len": _("We write {symbol} for the number of digits."),
        "last_digit": _("We write {symbol} for the units digit."),
    }
    for name, meaning in meanings.items():
        if name in notation.used:
            before, field, after = meaning.partition("{symbol}")
            statement += (f" {before}", Name(_SYMBOLS[name]), after) if field else (f" {before}",)
    return replace(writeup, statement=statement, blocks=blocks)


class _Notation:
    def __init__(self, own: frozenset[str]) -> None:
        self._own = own
        self.used: set[str] = set()
        """The functions on digits met so far. Before one, `D0` may be anything."""

    def block(self, block: Block) -> Block:
        match block:
            case Paragraph(sentences):
                return Paragraph(list(map(self._sentence, sentences)))
            case Part(heading, blocks):
                return Part(self._sentence(heading), tuple(map(self.block, blocks)))
            case Table(rows, sources):
                return Table(tuple(tuple(map(self.words, row)) for row in rows), sources)
        lines = (
            line._replace(
                term=self._term(line.term, self._own),
                reason=self.words(line.reason),
                modulus=line.modulus and self._term(line.modulus, self._own),
            )
            for line in block.lines
        )
        return Calculation(self._term(block.first, self._own), tuple(lines))

    def words(self, words: Words) -> Words:
        return tuple(w if isinstance(w, str) else self._term(w, self._own) for w in words)

    def _sentence(self, sentence: Sentence) -> Sentence:
        return replace(sentence, words=self.words(sentence.words))

    def _term(self, term: Term, own: frozenset[str]) -> Term:
        if isinstance(term, Name):
            return term if term.name in own else self._constant(term)
        if isinstance(term, App) and term.head not in own and (found := self._digits(term, own)):
            return found
        own = own.union(bound_names(term))
        children = [self._term(child, own) for child in term.children]
        return term.with_children(children) if children else term

    def _constant(self, name: Name) -> Term:
        if self.used and (digit := _DIGIT.fullmatch(name.name)):
            return Number(int(digit[1]))
        words = {"gcd": _("gcd"), "lcm": _("lcm"), "prime": _("prime")}
        word = words.get(name.name.removeprefix("Z.").removeprefix("Nat."))
        return Name(word) if word else name

    def _digits(self, term: App, own: frozenset[str]) -> Term | None:
        head, last = term.head or "", term.arguments[-1]
        if head in ("dcons", "dsingleton") and self.used:
            return self._numeral(term, own)
        if head not in ("Z_of_Digit", "Z_of_Digits", *_SYMBOLS) or term.arguments[1:]:
            return None
        self.used.add(head)
        inner = self._term(last, own)
        if head == "Z_of_Digit":
            return inner
        if head == "Z_of_Digits":
            return Scoped(inner, _("ten"))
        return App(Name(_SYMBOLS[head]), (inner,))

    def _numeral(self, term: Term, own: frozenset[str]) -> Term:
        """Digits side by side, or in a list if one of them is more than a letter."""
        pieces = []
        while isinstance(term, App) and term.head == "dcons" and len(term.arguments) == 2:
            pieces.append(term.arguments[0])
            term = term.arguments[1]
        is_whole = isinstance(term, App) and term.head == "dsingleton"
        if not (pieces or is_whole):
            return term
        pieces = [self._term(p, own) for p in (*pieces, term.children[-1] if is_whole else term)]
        letters = "".join(p.name for p in pieces if isinstance(p, Name) and len(p.name) == 1)
        if is_whole and len(letters) == len(pieces):
            return Name(letters)
        return Op(",", tuple(pieces)) if pieces[1:] else pieces[0]
