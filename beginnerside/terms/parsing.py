"""Reading a term, as Coq prints it or as a student types it, into a tree."""

import functools
from collections.abc import Callable
from typing import NamedTuple

from beginnerside.source.tokens import Token, tokens
from beginnerside.terms import levels
from beginnerside.terms.levels import CHAINS, INFIX, PREFIX, TOP
from beginnerside.terms.tree import (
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
    Scoped,
    Term,
    application,
)

LONGEST = 20_000
"""Characters. A longer text stays opaque."""
DEEPEST = 80
"""No parsed tree is deeper, so that plain recursion over one is safe."""

_ASCII = {symbol: word for word, symbol in levels.UNICODE.items()}
_KEYWORDS = frozenset({
    "forall", "exists", "exists2", "fun", "λ", "fix", "cofix", "for", "let", "in", "if", "then",
    "else", "match", "as", "return", "with", "end", "mod", "where",
})  # fmt: skip
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_LONGEST_NUMERAL = 1000


class _Unknown(Exception):
    """The text holds something that this grammar does not have."""


class _Variable(NamedTuple):
    name: str
    type: Term | None
    implicit: bool
    start: int


def parse(text: str) -> Term:
    """The tree of any text. The smallest bracket around something unknown stays `Opaque`."""
    return _parse(text) if len(text) <= LONGEST else Opaque(text, span=(0, len(text)))


@functools.lru_cache(maxsize=4096)
def _parse(text: str) -> Term:
    try:
        term = _Parser(text).whole()
        if not _too_deep(term):
            return term
    except _Unknown:
        pass
    start = len(text) - len(text.lstrip())
    return Opaque(text.strip(), span=(start, start + len(text.strip())))


def _too_deep(term: Term) -> bool:
    level = [term]
    for _depth in range(DEEPEST):
        if not (level := [child for node in level for child in node.children]):
            return False
    return True


class _Parser:
    """Precedence climbing over one text's tokens."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens = [*tokens(text), Token("symbol", "", len(text), len(text))]
        self.words = [_ASCII.get(token.text, token.text) for token in self.tokens]
        self.at = 0
        self.depth = 0
        self.closers = self._closers()
        # The first token of the innermost bracket, and its closing one.
        self.group = 0, len(self.tokens) - 1
        # The first token of the brackets in which a congruence's right-hand side is being read.
        self.side: int | None = None

    def _closers(self) -> dict[int, int]:
        closers, opened = {}, []
        for at, word in enumerate(self.words):
            if word in _CLOSING:
                opened.append(at)
            elif word in (")", "]", "}"):
                if not opened or _CLOSING[self.words[opened[-1]]] != word:
                    raise _Unknown
                closers[opened.pop()] = at
        if opened:
            raise _Unknown
        return closers

    def whole(self) -> Term:
        term = self.term(TOP)
        self.expect("")
        return term

    def take(self, word: str) -> bool:
        found = self.words[self.at] == word
        self.at += found
        return found

    def expect(self, word: str) -> None:
        if not self.take(word):
            raise _Unknown

    def span(self, first: int) -> tuple[int, int]:
        return self.tokens[first].start, self.tokens[self.at - 1].end

    def is_name(self) -> bool:
        return self.tokens[self.at].kind == "name" and self.words[self.at] not in _KEYWORDS

    def touches_previous(self) -> bool:
        return self.tokens[self.at].start == self.tokens[self.at - 1].end

    def name(self) -> str:
        if not self.is_name():
            raise _Unknown
        self.at += 1
        return self.words[self.at - 1]

    def several(self, separator: str, level: int) -> list[Term]:
        found = [self.term(level)]
        while self.take(separator):
            found.append(self.term(level))
        return found

    def term(self, loosest: int) -> Term:
        self.depth += 1
        if self.depth > DEEPEST:
            raise _Unknown
        first = self.at
        left, level = self.operand()
        while True:
            symbol = self.words[self.at]
            infix = INFIX.get("=" if symbol == "≡" else symbol)
            if infix is None or infix.level > loosest:
                break
            # Coq's parser, unlike its printer, lets `mod` follow a product.
            if level > (infix.level if symbol == "mod" else infix.left):
                raise _Unknown
            self.at += 1
            symbol, operands = self.rest_of(symbol, infix.right)
            left, level = Op(symbol, (left, *operands), span=self.span(first)), infix.level
        self.depth -= 1
        return left

    def rest_of(self, symbol: str, level: int) -> tuple[str, tuple[Term, ...]]:
        """The notation that starts with this infix symbol, and its other operands."""
        if symbol == "≡" or (symbol == "==" and self.modulus_follows()):
            outer, self.side = self.side, self.group[0]
            right = self.term(levels.SUM)
            self.side = outer
            self.expect("[")
            modulus = self.term(TOP)
            self.expect("]")
            return "≡", (right, modulus)
        right = self.term(level)
        if (chain := f"{symbol} {self.words[self.at]}") in CHAINS:
            self.at += 1
            return chain, (right, self.term(level))
        return symbol, (right,)

    def modulus_follows(self) -> bool:
        at = self.at
        while at < self.group[1] and (
            self.tokens[at].kind != "symbol" or self.words[at] in {*levels.SIDE_SYMBOLS, "(", "%"}
        ):
            at = self.closers.get(at, at) + 1
        return at > self.at and self.words[at] == "["

    def operand(self) -> tuple[Term, int]:
        """What can stand before an infix symbol, with its level."""
        first, word = self.at, self.words[self.at]
        if word in PREFIX:
            if word == "-" == self.words[first - 1] and self.touches_previous():
                raise _Unknown  # `--` is some other notation.
            self.at += 1
            inner = self.term(PREFIX[word])
            if word == "-" and isinstance(inner, Number) and inner.value and self.is_literal(first):
                return Number(-inner.value, span=self.span(first)), PREFIX[word]
            return Op(word, (inner,), span=self.span(first)), PREFIX[word]
        if word in ("forall", "exists", "fun", "λ"):
            return self.quantified(), TOP
        if word in ("if", "let", "fix"):
            self.at += 1
            read = {"if": self.conditional, "let": self.definition, "fix": self.recursion}[word]
            return read(first), TOP
        function = self.atom()
        arguments = []
        while self.starts_argument():
            arguments.append(self.atom())
        if not arguments:
            return function, levels.ATOM
        if isinstance(function, Number | Op) and self.words[first] != "(":
            raise _Unknown  # `2 div n`: a word that some notation made a keyword.
        return application(function, arguments, self.span(first)), levels.APPLICATION

    def is_literal(self, minus: int) -> bool:
        """Whether the minus sign is part of the numeral just read.

        After `≡` it is not, and Coq prints it there with a space, even in parentheses.
        """
        spaced = self.tokens[minus].end < self.tokens[minus + 1].start
        in_side = self.side is not None and (spaced or self.side == self.group[0])
        return self.at == minus + 2 and not in_side

    def starts_argument(self) -> bool:
        word = self.words[self.at]
        if word == "[":
            return self.side != self.group[0]
        if self.tokens[self.at].kind == "symbol":
            return word in ("(", "{", "?")
        if word in _KEYWORDS:
            return word == "match"
        if self.tokens[self.at].kind == "name" and self.touches_previous():
            raise _Unknown  # `(f x)²`: a postfix notation, whose sign counts as a letter.
        return True

    def atom(self) -> Term:
        first = self.at
        term = self.bare_atom()
        while self.take("%"):
            term = Scoped(term, self.name(), span=self.span(first))
        return term

    def bare_atom(self) -> Term:
        first, token = self.at, self.tokens[self.at]
        if self.is_name():
            return Name(self.name(), span=self.span(first))
        if token.text in _CLOSING:
            inside = {"(": self.parentheses, "[": self.listed, "{": self.subset}[token.text]
            return self.bracketed(inside)
        if not token.text:
            raise _Unknown
        self.at += 1
        if token.text.isascii() and token.text.isdigit() and len(token.text) <= _LONGEST_NUMERAL:
            return Number(int(token.text), span=self.span(first))
        if token.kind == "string":
            while self.tokens[self.at].kind == "string" and self.touches_previous():
                self.at += 1
            return self.opaque(first, enclosed=True)
        if token.text == "…":  # Only in lessons.
            return Name("…", span=self.span(first))
        if token.text == "match":
            side, self.side = self.side, None
            analysis = self.analysis(first)
            self.side = side
            return analysis
        if token.text == "@" and self.touches_previous():
            return Name("@" + self.name(), span=self.span(first))
        if token.text == "?" and self.touches_previous():
            self.name()
            if self.words[self.at : self.at + 2] == ["@", "{"]:
                self.at = self.closers[self.at + 1] + 1
            start, end = self.span(first)
            return Evar(self.text[start:end], span=(start, end))
        raise _Unknown

    def opaque(self, first: int, enclosed: bool) -> Term:
        start, end = self.span(first)
        return Opaque(self.text[start:end], enclosed, span=(start, end))

    def bracketed(self, inside: Callable[[int], Term]) -> Term:
        first, closer = self.at, self.closers[self.at]
        outer = self.group, self.depth, self.side
        self.at += 1
        self.group = self.at, closer
        try:
            term = inside(first)
            if self.at != closer + 1:
                raise _Unknown
        except _Unknown:
            if self.words[first] != "(":  # Other brackets may be part of a wider notation.
                raise
            self.at = closer + 1
            term = self.opaque(first, enclosed=True)
        finally:
            self.group, self.depth, self.side = outer
        return term

    def parentheses(self, first: int) -> Term:
        items = self.several(",", TOP)
        if len(items) == 1 and self.take("|"):
            items.append(self.term(TOP))
            self.expect(")")
            return Op("|", tuple(items), span=self.span(first))
        self.expect(")")
        return items[0] if len(items) == 1 else Op(",", tuple(items), span=self.span(first))

    def listed(self, first: int) -> Term:
        items = [] if self.words[self.at] == "]" else self.several(";", TOP)
        self.expect("]")
        return Op("[]", tuple(items), span=self.span(first))

    def subset(self, first: int) -> Term:
        name = self.name()
        kind = self.term(TOP) if self.take(":") else None
        if not (is_plain := self.take("|")):
            self.expect("&")
        body = self.term(TOP)
        self.expect("}")
        return Binder("sig" if is_plain else "sigT", name, kind, body, span=self.span(first))

    def variables(self, typed: bool = True) -> list[_Variable]:
        """`a b`, `a b : T` if `typed`, or `(a b : T) c {d : U} [e : V]`."""
        found: list[_Variable] = []
        while self.is_name() or (
            self.words[self.at] in _CLOSING and self.words[self.at + 1] != "struct"
        ):
            closing = _CLOSING.get(self.words[self.at])
            self.at += bool(closing)
            start = self.at
            names = [self.name()]
            while self.is_name():
                names.append(self.name())
            kind = self.term(TOP) if (closing or (typed and not found)) and self.take(":") else None
            if closing:
                self.expect(closing)
            is_implicit = closing in ("}", "]")
            found += [_Variable(n, kind, is_implicit, start + i) for i, n in enumerate(names)]
        return found

    def bind(self, kind: str, variables: list[_Variable], body: Term, first: int) -> Term:
        for variable in reversed(variables):
            span = self.span(first if variable is variables[0] else variable.start)
            body = Binder(kind, variable.name, variable.type, body, variable.implicit, span=span)
        return body

    def quantified(self) -> Term:
        first, word = self.at, self.words[self.at]
        self.at += 1
        kind = "exists!" if word == "exists" and self.take("!") else word.replace("λ", "fun")
        if not (variables := self.variables()):
            raise _Unknown
        self.expect("=>" if word == "fun" else ",")
        return self.bind(kind, variables, self.body(first), first)

    def body(self, binder: int) -> Term:
        """A binder's body: opaque if it is unknown and surely runs to the closing bracket."""
        first, (opening, closer), state = self.at, self.group, (self.depth, self.side)
        if binder != opening or first == closer or (opening and "," in self.words[first:closer]):
            return self.term(TOP)
        try:
            body = self.term(TOP)
            if self.at == closer:
                return body
        except _Unknown:
            pass
        self.at, (self.depth, self.side) = closer, state
        return self.opaque(first, enclosed=False)

    def conditional(self, first: int) -> Term:
        parts = [self.term(TOP)]
        for word in ("then", "else"):
            self.expect(word)
            parts.append(self.term(TOP))
        return Op("if", tuple(parts), span=self.span(first))

    def definition(self, first: int) -> Term:
        keyword = "let '" if self.take("'") else "let"
        pattern = self.bare_atom()
        kind = self.term(TOP) if self.take(":") else None
        self.expect(":=")
        value = self.term(TOP)
        self.expect("in")
        body = self.term(TOP)
        if isinstance(pattern, Name) and self.words[first + 1] == pattern.name:
            return Let(pattern.name, kind, value, body, span=self.span(first))
        if kind or not (isinstance(pattern, Op) and pattern.symbol == ","):
            raise _Unknown
        branch = Branch((pattern,), body, span=self.span(first + 1))
        return Match((value,), (branch,), keyword, span=self.span(first))

    def recursion(self, first: int) -> Term:
        name = self.name()
        variables = self.variables(typed=False)
        names, decreasing = [variable.name for variable in variables], None
        if self.take("{"):
            self.expect("struct")
            if (chosen := self.name()) not in names:
                raise _Unknown
            decreasing = names.index(chosen)
            self.expect("}")
        result = self.term(TOP) if self.take(":") else Name("_")
        self.expect(":=")
        body = Op(":", (self.term(TOP), result), span=self.span(first))
        function = self.bind("fun", variables, body, first)
        return Fix(name, len(names), decreasing, function, span=self.span(first))

    def analysis(self, first: int) -> Term:
        subjects = self.several(",", levels.CAST)
        self.expect("with")
        self.take("|")
        branches: list[Term] = []
        while not self.take("end"):
            if branches:
                self.expect("|")
            start, patterns = self.at, list[Term]()
            while not patterns or self.take("|"):
                patterns += self.several(",", levels.CAST)
            if len(patterns) % len(subjects):
                raise _Unknown
            self.expect("=>")
            branches.append(Branch(tuple(patterns), self.term(TOP), span=self.span(start)))
        return Match(tuple(subjects), tuple(branches), span=self.span(first))
