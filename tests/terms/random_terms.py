"""Seeded random statements about integers, well typed in `CONTEXT`."""

import random

from beginnerside.terms.tree import (
    App,
    Binder,
    Branch,
    Let,
    Match,
    Name,
    Number,
    Op,
    Scoped,
    Term,
)

CONTEXT = """From Beginnerside Require Import WS_Helper DivPrelude.
Goal forall (a b c : Z) (n k : nat) (f : Z -> Z) (u : nat -> nat) (P : Prop), True. intros.
"""


def call(name, *arguments):
    return App(Name(name), arguments)


class RandomTerms:
    def __init__(self, seed):
        self.random = random.Random(seed)

    def pick(self, depth, leaves, nodes):
        stops = depth <= 0 or self.random.random() < 0.15
        return self.random.choice(leaves) if stops else self.random.choice(nodes)()

    def op(self, symbols, *operands):
        return Op(self.random.choice(symbols.split(",")), operands)

    def natural(self, depth) -> Term:
        def x():
            return self.natural(depth - 1)

        def summed(name):
            return call(name, x(), x(), Binder("fun", "k", Name("nat"), Scoped(x(), "nat")))

        return self.pick(depth, [Name("n"), Name("k"), Number(0), Number(1), Number(2)], [
            *[lambda: self.op("+,-,*,/,^,mod", x(), x())] * 6,
            lambda: call(self.random.choice(["S", "fact"]), x()),
            lambda: call("u", Scoped(x(), "nat")),
            lambda: call("binom", x(), x()),
            lambda: summed(self.random.choice(["sum_range", "sum_n"])),
            lambda: call("sum_range", x(), x(), Name("u")),
        ])  # fmt: skip

    def integer(self, depth) -> Term:
        def x():
            return self.integer(depth - 1)

        def analysis():
            zero = Branch((Name("O"),), x())
            other = Branch((call("S", Name("k")),), Op("+", (call("Z.of_nat", Name("k")), x())))
            return Match((Name("n"),), (zero, other))

        return self.pick(depth, [Name("a"), Name("b"), Name("c"), Number(1), Number(-2)], [
            *[lambda: self.op("+,-,*,/,^,mod", x(), x())] * 10,
            *[lambda: Op("-", (x(),))] * 2,
            lambda: call(self.random.choice(["f", "Z.abs"]), x()),
            lambda: call("gcd", x(), x()),
            lambda: call("Z.of_nat", self.natural(depth - 1)),
            lambda: Op("if", (self.op("=?,<=?,<?", x(), x()), x(), x())),
            lambda: Let("c", None, x(), x()),
            analysis,
        ])  # fmt: skip

    def statement(self, depth) -> Term:
        def p():
            return self.statement(depth - 1)

        def x():
            return self.integer(depth - 1)

        def naturals():
            return self.op("=,<=,|", self.natural(depth - 1), self.natural(depth - 1))

        def quantified():
            kind = self.random.choice(["forall", "exists", "exists!"])
            return Binder(kind, self.random.choice("ab"), Name("Z"), p())

        return self.pick(depth, [Name("P"), Name("False"), Op("=", (Name("a"), Name("b")))], [
            *[lambda: self.op("->,/\\,\\/,<->", p(), p())] * 3,
            *[lambda: self.op("=,<>,<,>=,|", x(), x())] * 2,
            lambda: Op("~", (p(),)),
            lambda: self.op("≡,<= <,< <", x(), x(), x()),
            *[lambda: Scoped(naturals(), "nat")] * 2,
            quantified,
        ])  # fmt: skip
