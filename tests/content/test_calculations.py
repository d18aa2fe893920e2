"""`calc` and its companions: what they say when they fail, and that they do no exercise."""

import re
from dataclasses import replace

import pytest

from beginnerside.course.tactics import Rules
from beginnerside.source.tokens import short_names, words
from beginnerside.tutor.answers.rules import first_refusal
from beginnerside.tutor.session import Frame

# Lemmas that only move brackets, zeros and ones.
BOOKKEEPING = re.compile(
    r"(add|mul|sub|pow)_[012]_[lr]|(add|mul)_(succ_[lr]|comm|assoc|shuffle\d)|mul_\w+_distr_[lr]"
    r"|sub_succ(_l)?|add_sub|nat_add_sub_l|nat_double|nat_sqr_add|pow_succ_r"
)
NAT = "From Beginnerside Require Import WS_Helper.\nGoal forall n k : nat, n = k -> {}.\n"
INT = "From Beginnerside Require Import DivPrelude.\nGoal forall n k : Z, n = k -> {}.\n"


def test_few_rewrites_of_the_binomials_worksheet_are_bookkeeping(built_in, released):
    def bookkeeping(scripts):
        return [word for script in scripts for word in words(script) if BOOKKEEPING.fullmatch(word)]

    old = released["WS_Binomials"]["exercises"].values()
    assert len(bookkeeping(exercise["solutions"][0] for exercise in old)) >= 100
    left = bookkeeping(task.exercise.solutions[0].script for task in built_in.sheets[2].tasks)
    assert len(left) <= 15
    assert [name for name in left if "shuffle" in name] == []


@pytest.mark.parametrize("place", [1, 2])
def test_calc_is_taught_within_the_first_four_exercises(built_in, place):
    examples = [example for task in built_in.sheets[place].tasks[:4] for example in task.examples]
    assert any("calc" in short_names(example.script) for example in examples)


@pytest.mark.parametrize(
    ("start", "goal", "step", "expected"),
    [
        (NAT, "n + 1 = 2", "calc = n + 2", "calc: algebra alone does not give (n + 1 = n + 2)"),
        (NAT, "n + 1 = 2", "calc = k + 1 by ring", "calc: algebra alone does not give"),
        (NAT, "n + 1 = 2", "calc = k by rewrite h", "calc: this reason does not give (n + 1 = k)"),
        (NAT, "n + 1 = 2", "calc = k by exact h", "calc: this reason does not give"),
        (NAT, "n + 1 = 2", "calc = k by rewrite nope", "nope was not found"),
        (NAT, "n + 1 = 2", "calc = k by rewrite fact_succ", "Found no subterm matching"),
        (NAT, "fact (n + 1) = 2", "calc = k by rewrite fact_succ", "this reason does not give"),
        (NAT, "n + 1 = 2", "chain = 1 + k by rewrite h", "chain: this reason does not give"),
        (NAT, "n = 2", "calc <= n", "calc: this sign cannot lead to the goal (n = 2)"),
        (NAT, "n <= 2", "calc >= n", "calc: this sign cannot lead to the goal"),
        (NAT, "n = 2", "calc = true", "calc: the calculation is in nat but this line is in bool"),
        (NAT, "n = 2 /\\ k = 2", "calc = k", "calc: the goal is not an equality"),
        (NAT, "2 < 1", "numbers", "numbers: this is false: (2 < 1)"),
        (NAT, "n <= n", "numbers", "numbers: the goal holds a letter"),
        (NAT, "n ^ 2 = n", "ring", "not a valid ring equation"),
        (INT, "n ≡ 1 [3]", "calc ≡ n [4]", "calc: the goal is modulo 3 and not modulo 4"),
        (INT, "n = 1", "calc ≡ n [4]", "calc: this sign cannot lead to the goal"),
        (INT, "n = 1", "calc n", "calc: a line starts with one of the signs"),
        (INT, "prime 7", "numbers", "numbers: the goal is not a comparison between numbers"),
        (INT, "n = 1", "in_range", "in_range: this is not the last case of a study"),
        (
            INT,
            "n < 0 \\/ 3 < n -> False",
            "intro; in_range",
            "a reason is needed for (0 <= n <= 3)",
        ),
        (INT, "n < 0 \\/ 3 < n -> False", "intro; in_range by split", "this reason does not give"),
    ],
    ids=lambda value: {NAT: "nat", INT: "Z"}.get(value),
)
def test_a_failure_says_what_is_wrong(shared_stepper, start, goal, step, expected):
    failure = shared_stepper.run(f"{start.format(goal)}intros n k h.\n{step}.")
    assert expected in " ".join(failure.message.split())


@pytest.mark.parametrize(
    ("facts", "left", "line"),
    [
        (
            "(IH : forall i, f (S i) = g i)",
            "f (n + 1) + f (n + 2)",
            "g n + g (n + 1) by rewrite IH",
        ),
        (
            "",
            "2 * sum_range 0 n f + k * sum_range 0 n g",
            "sum_range 0 n (fun i => f i * 2) + sum_range 0 n (fun i => k * g i)"
            " by rewrite sum_range_mul_l",
        ),
        (
            "",
            "binom (S k + n) (S n)",
            "binom (k + n) n + binom (k + n) (n + 1) by rewrite binom_pascal",
        ),
        ("", "fact (S k + n)", "(k + n + 1) * fact (k + n) by rewrite fact_succ"),
        ("(h : k <> 0)", "n * binom 0 k", "0 by rewrite binom_gt"),
        ("(h : 0 < k)", "fact k", "k * fact (k - 1) by rewrite fact_pred"),
    ],
)
def test_a_line_with_one_idea_is_accepted_as_on_paper(shared_stepper, facts, left, line):
    statement = f"Lemma it (n k x : nat) (f g : nat -> nat) {facts} : {left} = x."
    text = f"From Beginnerside Require Import WS_Helper.\n{statement}\ncalc = {line}."
    assert shared_stepper.run(text) is None


def leaps(reason):
    """One line straight to the end of the goal."""
    return f"""intros; lazymatch goal with
    | |- _ = ?r => calc = r {reason}
    | |- _ <= ?r => calc <= r {reason}
    | |- _ < ?r => calc < r {reason}
    end."""


def test_a_leap_with_no_idea_does_no_exercise(built_in, session):
    done, tried = set(), 0
    for task in (task for task in built_in.sheets[2].tasks if task.exercise.kind == "proof"):
        session.open(replace(Frame.of(task), rules=Rules()))
        for reason in ("", "by idtac", "by ring", "by assumption"):
            answer = f"{leaps(reason)}\nQed."
            snapshot = session.run_to(answer, len(answer))
            done |= {task.name} if snapshot.proved else set()
            tried += "calc:" in (snapshot.failure.message if snapshot.failure else "")
    assert done == set()
    assert tried > 100


def test_a_congruence_finds_no_witness(built_in, session):
    done = set()
    answer = """intros; lazymatch goal with
    | |- congruent _ ?r ?n => calc ≡ r [n]
    | |- (?n | _) => calc ≡ 0 [n]
    | |- _ = ?r => calc = r
    end.\nQed."""
    for task in (task for task in built_in.sheets[1].tasks if task.exercise.kind == "proof"):
        session.open(replace(Frame.of(task), rules=Rules()))
        done |= {task.name} if session.run_to(answer, len(answer)).proved else set()
    # These two hold no letter, and are meant to be computed.
    assert done == {"divide_31_62744", "divide_17_huge"}


@pytest.mark.parametrize(
    ("level", "step", "is_allowed"),
    [
        ("none", "chain = b + a by apply add_comm.", True),
        ("none", "numbers.", True),
        ("none", "in_range by apply divide_le.", True),
        ("none", "rewrite calc.", True),
        ("none", "calc = b + a.", False),
        ("none", "chain = b + a by ring.", False),
        ("none", "chain = b + a by rewrite h; calc = b.", False),
        ("none", "chain = b + a by Calc_Algebra.algebra.", False),
        ("none", "in_range by lia.", False),
        ("algebra", "calc <= b + a by rewrite h.", True),
        ("algebra", "calc ≡ b + a [n] by exact h.", True),
        ("algebra", "calc = b + a by lia.", False),
        ("algebra", "calc ≡ b + a [n] by rewrite h; auto.", False),
    ],
)
def test_each_level_allows_its_own(level, step, is_allowed):
    assert (first_refusal(step, Rules(level)) is None) == is_allowed


@pytest.mark.parametrize("word", ["calc", "chain"])
def test_a_congruence_line_cannot_prove_its_own_transitivity(built_in, session, word):
    task = next(task for task in built_in.tasks if task.name == "congr_trans")
    answer = f"intros hab hbc.\n{word} ≡ b [n] by exact hab.\nexact hbc.\nQed."
    assert session.judge(task, answer).status == "refused"
