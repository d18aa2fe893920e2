"""Our values are Coq's, and so are those of polynomials wherever they are known."""

import itertools
import random

import pytest

from beginnerside.terms.evaluation.arithmetic import Arithmetic
from beginnerside.terms.evaluation.budget import Budget, Exhausted
from beginnerside.terms.evaluation.primitives import primitives
from beginnerside.terms.evaluation.quantifiers import exists
from beginnerside.terms.evaluation.values import NAT, Z, shown
from beginnerside.terms.parsing import parse
from beginnerside.tutor.coaching.coq_definitions import term_and_type
from beginnerside.tutor.coaching.refutation import refuting

PRELUDE = "From Beginnerside Require Import WS_Helper DivPrelude."
NATURALS = [f"{n}%nat" for n in (0, 1, 2, 3, 5)]
INTEGERS = [f"({n})%Z" for n in (-7, -2, -1, 0, 1, 2, 3, 6)]
BINARY = "add sub mul div modulo pow max min gcd eqb leb ltb compare"
CALLS = [
    *((f"Nat.{name}", NATURALS, 2) for name in BINARY.split()),
    *((f"Z.{name}", INTEGERS, 2) for name in f"{BINARY} quot rem lcm gtb geb".split()),
    *((f"N.{name}", [n.replace("nat", "N") for n in NATURALS], 2) for name in BINARY.split()),
    *(
        (name, NATURALS, 1)
        for name in ["S", "pred", "fact", "Nat.sqrt", "Nat.even", "Nat.odd", "Z.of_nat"]
    ),
    *(
        (f"Z.{name}", INTEGERS, 1)
        for name in ["opp", "abs", "sgn", "succ", "pred", "sqrt", "even", "odd"]
    ),
    *((name, INTEGERS, 1) for name in ["Z.to_nat", "Z.abs_nat", "Z.to_N", "Z.square"]),
    ("primeb", [f"({n})%Z" for n in range(-2, 50)], 1),
    ("gcd", INTEGERS, 2),
    ("binom", NATURALS, 2),
    ("(fun a b => sum_range a b (fun i => i * i + 1)%nat)", NATURALS, 2),
    ("(fun a b => sum_n a b (fun i => 4 - i)%nat)", NATURALS, 2),
    ("(fun a b => Z_of_Digits (dcons a (dsingleton b)))", ["D0", "D4", "D9"], 2),
    ("(fun a b => length (rev (seq a b ++ [a])))", NATURALS, 2),
]


@pytest.mark.parametrize(("function", "numbers", "arity"), CALLS, ids=[call[0] for call in CALLS])
def test_a_function_has_the_values_that_coq_computes(session, function, numbers, arity):
    calls = [" ".join((function, *each)) for each in itertools.product(numbers, repeat=arity)]
    calls = [call for call in calls if call != "Nat.pow 5%nat 5%nat"]
    assert session.run(PRELUDE, len(PRELUDE)) is None
    with refuting(session) as refuter:
        refuter.explicit_goals()

        def value(command):
            printed = term_and_type(session.stepper.query(command).messages[-1].text)[0]
            refuter.evaluator.budget.allow(100_000)
            return shown(refuter.evaluator.compile(parse(printed), frozenset())({}))

        for at in range(0, len(calls), 12):
            listed = f"[{'; '.join(calls[at : at + 12])}]"
            ours = value(f"Check {listed}.")
            assert "_" not in ours
            assert ours == value(f"Eval vm_compute in {listed}.")


def random_statement(chance, table, is_natural):
    """A function of two numbers, built from the primitives."""
    module = "Nat" if is_natural else "Z"
    operations = [
        f"{module}.{name}"
        for name in ["add", "sub", "mul", "div", "modulo", "pow", "max", "min", "gcd"]
    ]
    operations += ["Nat_Binomial.binom"] * 2 * is_natural

    def term(depth):
        if depth == 0 or chance.random() < 0.25:
            number = chance.randint(0 if is_natural else -3, 4)
            return chance.choice([lambda x, y: x, lambda x, y: y, lambda x, y: number])
        left, right = term(depth - 1), term(depth - 1)
        if is_natural and chance.random() < 0.1:
            return lambda x, y: table["Nat_Factorial.fact"].call(left(x, y))
        if is_natural and chance.random() < 0.1:
            total = table["Nat_Sum.sum_range"].call
            return lambda x, y: total(0, left(x, y), lambda i: right(i, y))
        call = table[chance.choice(operations)].call
        return lambda x, y: call(left(x, y), right(x, y))

    left, right = term(2), term(2)
    relation = chance.choice([*(table[f"Z.{n}"].call for n in ("le", "lt", "divide")), None])
    relation = relation or (lambda a, b: table["Logic.eq"].call(Z, a, b))
    wanted = chance.random() < 0.5
    return lambda x, y: None if (v := relation(left(x, y), right(x, y))) is None else v is wanted


@pytest.mark.fuzz
@pytest.mark.parametrize("domain", [NAT, Z], ids=["nat", "Z"])
def test_a_quantifier_never_denies_a_witness_nor_invents_one(domain):
    budget = Budget()
    arithmetic = Arithmetic(budget)
    table, chance, decided = primitives(arithmetic), random.Random(1), 0

    def settled(work, *arguments):
        budget.allow(3000)
        arithmetic.forget()
        try:
            return work(*arguments)
        except Exhausted:
            return None

    for _case in range(400):
        claim = random_statement(chance, table, domain is NAT)
        numbers = range(0 if domain is NAT else -40, 90)
        y = chance.choice(domain.samples[:8])
        tried = []

        def test(x, claim=claim, y=y, tried=tried):
            tried += [x] * isinstance(x, int)
            return claim(x, y)

        answer = settled(exists, arithmetic, domain, test)
        if answer is not None:
            decided += 1
            results = {settled(claim, x, y) for x in (*numbers, *tried, 3000, 3001)}
            assert (True in results) == answer or (answer and None in results)
    assert decided > 300
