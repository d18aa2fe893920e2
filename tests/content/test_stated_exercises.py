"""The built-in exercises whose statement the student writes accept its natural wordings."""

import pytest

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.tutor.session import Frame

RIGHT = {
    "state_fact_even": [
        "n : n > 1 -> exists k, fact n = 2 * k",
        "n : n > 1 -> fact n mod 2 = 0",
    ],
    "state_sum_of_doubles": [
        "n : 2 * sum_range 0 n (fun k => k) = sum_range 0 n (fun k => k + k)",
        "n : sum_n 0 (S n) (fun i => 2 * i) = 2 * sum_n 0 (S n) (fun i => i)",
    ],
    "state_more_pairs": ["n : binom (1 + n) 2 >= binom n 2"],
    "state_multiple_of_12": [
        "n : (exists k, n = 12 * k) -> exists k, n = 4 * k",
        "n : n mod 12 = 0 -> n mod 4 = 0",
        "k n : n = 12 * k -> (4 | n)",
    ],
    "state_square_mod_5": [
        "n : n mod 5 = 2 -> (n * n) mod 5 = 4",
        "n : (5 | n - 2) -> (5 | n ^ 2 - 4)",
        "n : (exists k, n = 2 + 5 * k) -> n * n ≡ 4 [5]",
    ],
    "state_coprime": [
        "n : 1 = gcd (n * 2 + 1) n",
        "d n : (d | n) /\\ (d | 2 * n + 1) -> d = -1 \\/ d = 1",
    ],
    "state_and_or": [": forall A B : Prop, A -> B -> A \\/ B"],
    "state_root_of_49": [": exists k : nat, 49 = k ^ 2"],
    "state_not_nine": ["n : n = 4 -> ~ (2 * n = 9)", "n : n = 4 -> n + n = 9 -> False"],
}


def failure(session, name, claim):
    [task] = [task for task in load_course(paths.WORKSHEETS).tasks if task.name == name]
    text = f"Lemma {name} {claim}.\nProof.\nAdmitted."
    session.open(Frame.of(task))
    return session.run_to(text, len(text)).failure


@pytest.mark.parametrize("name", RIGHT)
def test_natural_wordings_are_accepted(session, name):
    assert [claim for claim in RIGHT[name] if failure(session, name, claim)] == []


def test_a_weaker_statement_is_refused(session):
    claim = "n : n > 2 -> exists k, fact n = 2 * k"
    assert failure(session, "state_fact_even", claim).kind == "refused"
