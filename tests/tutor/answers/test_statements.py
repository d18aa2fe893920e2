"""Statements that the student writes: the teacher's up to its form, and no other."""

import pytest

PRELUDE = "From Beginnerside Require Import DivPrelude.\n"
SUM = "(d a b : Z) : (d | a) -> (d | b) -> (d | a + 2 * b)"
SQUARE = "(a b : Z) : (a + b) ^ 2 = a ^ 2 + 2 * a * b + b ^ 2"
DOUBLE = "(n : nat) : (n > 100 -> exists k, n + n = 2 * k /\\ k <> 0)%nat"


def sheet(claim, alternatives=""):
    told = "(* The student writes the statement. *)"
    return f"{PRELUDE}{told}\nLemma own {claim}.\n{alternatives}\nProof.\nAdmitted.\n"


def objection(work, claim, helpers=""):
    failure = (
        work.type(own=f"{helpers}Lemma own {claim}.\nProof.\nAdmitted.").verdict("own").failure
    )
    assert failure is None or failure.kind == "refused", failure
    return failure and failure.message


@pytest.mark.parametrize(
    ("target", "written"),
    [
        (SUM, SUM),
        (SUM, ": forall y x k, (k | y) -> (k | x) -> (k | y + x + y)"),
        (SUM, "d a (h : (d | a)) b (g : (d | b)) : (d | b * 2 + a)"),
        (SUM, "d a b : (d | a) /\\ (d | b) -> (d | a + 2 * b)"),
        (SQUARE, "x y : y * y + x * x + 2 * (y * x) = (y + x) * (x + y)"),
        (DOUBLE, ": (forall m, 100 < m -> exists j, 0 <> j /\\ j * 2 = 2 * m)%nat"),
        ("(a b : Z) : a + b = b + a", ": forall x y, y + x = x + y"),
        ("(a b : Z) : a = b -> b = a", "(x y : Z) : y = x -> x = y"),
    ],
)
def test_the_teachers_statement_is_accepted_in_any_form(desk, target, written):
    assert objection(desk(sheet(target)), written) is None


@pytest.mark.parametrize(
    ("target", "written"),
    [
        (SUM, "a b : (2 | a) -> (2 | b) -> (2 | a + 2 * b)"),
        (SUM, "d a b : (d | a) -> (d | b) -> (d | a + b)"),
        (SUM, "d a b : False -> (d | a) -> (d | b) -> (d | a + 2 * b)"),
        (SUM, ": 1 = 1"),
        (SQUARE, "a b : (a + b) ^ 2 = (a + b) ^ 2"),
        (SQUARE, "a b : (a + b) ^ 2 = (b + a) * (a + b)"),
        (SQUARE, "a : (a + 1) ^ 2 = a ^ 2 + 2 * a + 1"),
        (SQUARE, "a b : ((a + b) ^ 2 = a ^ 2 + 2 * a * b + b ^ 2)%nat"),
        (DOUBLE, ": (forall m, 101 < m -> exists j, 0 <> j /\\ j * 2 = 2 * m)%nat"),
        ("(a b : Z) : a + b = b + a", "a b : a + b = a + b"),
        ("(a b : Z) : a = b -> b = a", "(a b : Z) : a = b -> a = b"),
        ("(a b : Z) : a + 0 = b -> a = b", "(a b : Z) : a = b -> a = b"),
        ("(P Q : Prop) : P /\\ Q -> Q /\\ P", "(P Q : Prop) : P /\\ Q -> P /\\ Q"),
        ("(P Q : Prop) : P -> Q -> P /\\ Q", "(P Q : Prop) : P /\\ Q -> P /\\ Q"),
    ],
)
def test_a_true_but_different_statement_is_not(desk, target, written):
    assert "not the statement that was asked for" in objection(desk(sheet(target)), written)


def test_a_false_statement_gets_a_counterexample(desk):
    message = objection(desk(sheet(SQUARE)), "a b : (a + b) ^ 2 = a ^ 2 + b ^ 2")
    assert "is false: for a = 1 and b = 1" in message


def test_a_helper_cannot_pass_for_the_teachers_words(desk):
    work = desk(sheet("(n : Z) : Z.Even (n * (n + 1))"))
    assert objection(work, "n : Even (n * (n + 1))", "Definition Even (n : Z) := True.\n")
    assert objection(work, "n : mine (n * (n + 1))", "Definition mine (n : Z) := True.\n")


def test_a_helper_or_a_variable_cannot_pass_for_a_numeral(desk):
    work = desk(sheet("(f : nat -> nat) (n : nat) : f n = 1%nat -> f n <> O"))
    claim = "(f : nat -> nat) (n : nat) : f n = S O -> f n <> O"
    assert objection(work, claim) is None
    assert objection(work, claim, "Definition S (n : nat) := 5%nat.\n")
    assert objection(work, claim.replace("f ", "S "))


def test_it_is_proved_only_with_its_proof_and_may_then_be_cited(desk):
    other = "(* Or: forall n, exists k, 2 * n = 2 * k *)"
    work = desk(sheet("n : (2 | 2 * n)", other) + "Lemma later : (2 | 2 * 5).\nProof. Admitted.")
    work.type(later="apply own. Qed.")
    assert work.statuses() == ["todo", "error"]
    assert "in place of “True”" in work.step("own").failure.message
    assert work.type(own="Lemma own : True. exact I. Qed.").status("own") == "refused"
    assert work.type(own="Lemma mine n : (2 | 2 * n). Abort.").status("own") == "refused"
    work.type(own="Theorem own m : (2 | 2 * m).\nProof. Admitted.")
    assert work.statuses() == ["incomplete", "error"]
    work.type(own="Theorem own m : (2 | 2 * m).\nProof. exists m. ring. Qed.\nAdmitted.")
    assert work.statuses() == ["proved", "proved"]
    assert work.coq_accepts_the_file()
    assert "exists k" not in work.file.read_text("utf-8")
    work.type(own="Lemma own n : exists j, n + n = j * 2. exists n. ring. Qed.")
    assert work.status("own") == "proved"


def test_a_reworded_hypothesis_combines_with_a_reworded_conclusion(desk):
    others = """(* Or: forall m, m mod 6 = 0 -> (3 | m) *)
    (* Or: forall k, (6 | k) -> exists n, k = 3 * n *)
    (* Or: forall n, ~ (3 | n) -> ~ (6 | n) *)"""
    work = desk(sheet("n : (6 | n) -> (3 | n)", others))
    assert objection(work, "a : a mod 6 = 0 -> exists b, a = b * 3") is None
    assert objection(work, "n : ~ (3 | n) -> (3 | n)")
    assert objection(work, "n : n mod 6 = 0 -> ~ (6 | n)")


def test_alternatives_do_not_combine_into_a_triviality(desk):
    others = """(* Or: forall n, Z.Even n -> n mod 2 = 0 *)
    (* Or: forall n, (2 | n) -> Z.Even n *)"""
    work = desk(sheet("n : (2 | n) -> n mod 2 = 0", others))
    assert objection(work, "n : Z.Even n -> Z.Even n")
