import json
from dataclasses import replace
from pathlib import Path

import pytest

from beginnerside import i18n, paths
from beginnerside.course.loading import build_course, load_settings
from beginnerside.tutor.coaching.computing import answer
from beginnerside.tutor.coaching.dead_ends import find_warnings
from beginnerside.tutor.coaching.refutation import refute_goal
from beginnerside.tutor.coaching.warnings import describe
from beginnerside.tutor.session import Frame
from tests.benchmarks.wrong_turns import false_alarms

SAMPLES = Path(__file__).parents[2] / "data" / "dead-ends"
NAT = "From Beginnerside Require Import WS_Helper.\n"
INTEGERS = "From Beginnerside Require Import DivPrelude.\n"
OWN = """
Definition ev n := exists k, n = 2 * k.
Fixpoint tri n := match n with 0 => 0 | S m => tri m + n end.
Fixpoint fib n := match n with 0 => 0 | 1 => 1 | S (S k as m) => fib m + fib k end.
Inductive day := mon | tue | wed.
Definition next d := match d with mon => tue | tue | wed => wed end.
Inductive tree := leaf | node (l : tree) (v : nat) (r : tree).
Fixpoint size t := match t with leaf => 0 | node l _ r => size l + 1 + size r end.
Inductive never := again (n : never).
Inductive even : nat -> Prop := e0 : even 0 | e2 n : even n -> even (S (S n)).
Inductive vec : nat -> Set := vnil : vec 0.
Parameter secret : nat -> nat.
Definition swap (p : nat * nat) := let (a, b) := p in (b, a).
"""


def by_prelude(*cases):
    """Loading a library is slow, so the cases that share one are kept together."""
    return [pytest.param(*case, id=case[1]) for case in sorted(cases, key=lambda case: case[0])]


def warnings(session, text, wanted=lambda: True):
    snapshot = session.run_to(text, len(text))
    assert snapshot.failure is None
    found = find_warnings(session, snapshot, wanted)
    assert (session.text, session.checked) == (text, snapshot.checked)
    assert session.stepper.goals() == snapshot.goals
    return found


def reason(session, prelude, statement):
    assert session.run(prelude, len(prelude)) is None
    assert session.query(f"Check ({statement}).").error is None
    found = refute_goal(session, f"Lemma statement_to_refute : {statement}.")
    return found and describe(found)


@pytest.mark.parametrize(
    ("prelude", "statement", "expected"),
    by_prelude(
        (NAT, "forall n, n - 1 + 1 = n", "for n = 0 it says `1 = 0`"),
        (NAT, "forall n, n < 4000", "for n = 4000 it says `4000 < 4000`"),
        (NAT, "forall n, 5 <= n -> binom n 5 = 17 * binom n 4 -> n = 88", "for n = 89"),
        (INTEGERS, "forall n, n == 2 [5] -> n == 3 [7] -> n = 1", "for n = 17"),
        (NAT, "70000 = 7 * 1000", "it says `70000 = 7000`"),
        (NAT, "forall n, n = 89 -> binom n 5 = 17", "for n = 89 it says `41507642 = 17`"),
        (NAT, "forall n, exists k, n = 2 * k", "for n = 1 no value of k works"),
        (NAT, "exists k, k * k = 1000", "no value of k works"),
        (
            NAT,
            "forall P Q : Prop, P \\/ Q -> P",
            "for P false and Q true the facts hold, but it does not",
        ),
        (NAT, "forall n, 2 < n -> False", "for n = 3 all the facts hold"),
        (
            NAT,
            "forall a b n, (a + b) ^ n = sum_range 0 n (fun i => binom n i * a ^ i * b ^ (n - i)) "
            "-> (a + b) ^ n = sum_range 1 n (fun i => binom n i * a ^ i * b ^ (n - i))",
            "n = 0 it says `1 = 0`",
        ),
        (NAT, "forall f, sum_range 0 1 f = f 1", "for f = (fun _ => 1) it says `2 = 1`"),
        (NAT, "forall (A : Type) (P : A -> Prop) x y, P x -> P y", "for A = bool"),
        (NAT, "forall n, (forall k, n < k -> binom n k = 0) -> n = 1", "for n = 0 it says `0 = 1`"),
        (NAT, "forall n, (forall a m, a ^ (n + m) = a ^ n * a ^ m) -> n < 2", "for n = 2 it says"),
        (NAT, "forall n, (forall f, sum_n 0 n f <= sum_n 0 (S n) f) -> n = 0", "for n = 1"),
        (
            NAT,
            "forall m n, (forall k, binom (m + n) k = "
            "sum_range 0 k (fun i => binom m i * binom n (k - i))) -> m * n = 0",
            "for m = 1 and n = 1 it says `1 = 0`",
        ),
        (NAT + OWN, "forall n, ev (n * n)", "for n = 1 it says `ev 1`"),
        (NAT + OWN, "forall n, tri n = n * n", "for n = 2 it says `3 = 4`"),
        (NAT + OWN, "forall n, fib n <= n", "for n = 6 it says `8 <= 6`"),
        (NAT + OWN, "forall d, next d <> d", "for d = wed it says `wed <> wed`"),
        (NAT + OWN, "forall t, size t = 0", "for t = node leaf 0 leaf it says `1 = 0`"),
        (NAT + OWN, "forall p, swap p = p", "for p = (0, 1) it says `(1, 0) = (0, 1)`"),
        (NAT + "Definition fact n := n + 7.", "fact 3 = 6", "it says `10 = 6`"),
        (INTEGERS, "forall a, 0 <= a ^ 3", "for a = -1 it says `0 <= -1`"),
        (INTEGERS, "exists u v, 6 * u + 9 * v = 1", "no value of u works"),
        (INTEGERS, "exists a, a ^ 2 mod 4 = 3", "no value of a works"),
        (INTEGERS, "forall a, (exists k, a = k + 9999) -> a = 0", "for a = 1 it says `1 = 0`"),
        (INTEGERS, "forall a, a == 3 [7] -> a == 3 [14]", "it says `"),
        (INTEGERS, "prime 91", "it says `prime 91`"),
        (INTEGERS, "(17 | 35 ^ 228 + 84 ^ 502)", "working it out"),
        (INTEGERS, "forall n, (n | 3) -> In n [1; 3]", "for n = -1 it says `In (-1) [1; 3]`"),
        (INTEGERS, "Forall (fun n => (n | 3)) [1; 2]", "working it out"),
        (INTEGERS, "forall ds, Z_of_Digits ds = digits_sum ds", "for ds = dcons D1"),
        (INTEGERS, "forall l : list Z, rev l = l", "for l = ["),
    ),
)
def test_a_false_statement_has_its_counterexample(session, prelude, statement, expected):
    assert expected in reason(session, prelude, statement)


@pytest.mark.parametrize(
    ("prelude", "statement"),
    by_prelude(
        (NAT, "(forall n, n < 100000) -> False"),
        (NAT, "(forall n, n * n <> 1522756) -> False"),
        (NAT, "(forall n, fact n <= 50 ^ n) -> False"),
        (NAT, "exists n, 50 ^ n < fact n"),
        (NAT, "forall n, 2 ^ 2 ^ 2 ^ n <> 0"),
        (NAT, "forall f, Nat.iter 60 f 2 = Nat.iter 60 f 2 + 0"),
        (NAT, "forall x : Empty_set, False"),
        (NAT, "(forall f : nat -> nat, f 7 <= f 8) -> False"),
        (NAT, "(forall (A : Type) (x y z : A), x = y \\/ y = z \\/ x = z) -> False"),
        (NAT, "forall P Q : Prop, P = Q -> P -> Q"),
        (NAT + OWN, "forall x : never, False"),
        (NAT + OWN, "forall v : vec 1, False"),
        (NAT + OWN, "even 1 -> False"),
        (NAT + OWN, "secret 0 = 3"),
        (NAT + OWN, "forall t, size t < 50 \\/ exists u, size u = 50"),
        (NAT + OWN, "forall n, tri (fib (fact (n + 9))) <> 0"),
        (NAT + "Definition fact n := n + 7.", "fact 3 = 10"),
        (NAT + "Module Nat. Definition sub a b := a + b. End Nat.", "Nat.sub 1 1 = 2"),
        (NAT + 'Notation "a + b" := (a * b) : nat_scope.', "2 + 3 = 6"),
        (NAT, "forall fact : nat -> nat, fact 3 = 7 -> fact 3 <> 6"),
        (INTEGERS, "exists x, x * x - 61 * 226153980 ^ 2 = 1"),
        (INTEGERS, "forall p, (forall n, 0 <= n -> prime (n * n + n + 41)) -> p = 0"),
        (INTEGERS, "(1 - 2 = 0)%nat /\\ 1 - 2 = -1 /\\ (1 - 2 = 0)%N /\\ (1 - 2 = 1)%positive"),
        ("From Coq Require Import QArith.", "forall x : Q, exists y, 2 * y == x"),
        ("From Coq Require Import QArith.", "1 / 2 + 1 / 2 == 1 /\\ 2 # 4 == 1 # 2"),
        ("From Coq Require Import Rdefinitions.", "(1 / 2 <> 0)%R /\\ exists x, (2 * x = 1)%R"),
    ),
)
def test_nothing_is_said_of_what_only_looks_false(session, prelude, statement):
    assert reason(session, prelude, statement) is None


@pytest.mark.parametrize(
    "file", sorted(SAMPLES.glob("*/*.v"), key=Path.read_bytes), ids=lambda file: file.stem
)
def test_the_samples_after_a_run_to_the_end(session, file):
    expected = json.loads((SAMPLES / "false" / "expected.json").read_text()).get(file.name)
    found = warnings(session, file.read_text().replace("Admitted.", "")).dead_ends
    assert [each.line for each in found] == ([expected["line"]] if expected else [])


def test_coq_computes_a_function_whose_definition_we_cannot_follow(session):
    prelude = f"""{NAT}From Coq Require Import Recdef.
        Function steps n {{measure id n}} := match n with 0 => 0 | S m => S (steps (m - 1)) end.
        unfold id. lia. Defined."""
    assert reason(session, prelude, "forall n, steps n = n") == "for n = 2 it says `1 = 2`"


def test_a_waiting_goal_is_traced_back_through_bullets_and_other_goals(session):
    text = f"""{NAT}Goal forall n, n + 0 = n /\\ (n = 0 \\/ 0 < n).
        intros n. split.
        2: left.
        all: simpl. 2: symmetry.
        - rewrite add_0_r."""
    found = warnings(session, text)
    [dead_end] = found.dead_ends
    assert text[dead_end.step.start : dead_end.step.end] == "2: left."
    assert found.message("another") == (
        "A goal that is waiting is false: for n = 1 it says `0 = 1`. It became false at line 4."
    )
    i18n.set_language("fr")
    assert "pour n = 1, il affirme `0 = 1`. Il est devenu faux" in found.message(dead_end.goal)


def test_the_step_that_fills_an_unknown_is_blamed(session):
    text = f"{NAT}Goal exists n, n = 2 /\\ 1 < n /\\ n < 3.\neexists. split.\n2: split.\n"
    assert not warnings(session, text).dead_ends
    assert [
        each.line for each in warnings(session, f"{text}3: apply (le_n_S 0); lia.").dead_ends
    ] == [5, 5]


def test_a_false_statement_blames_no_step(session):
    [found] = warnings(session, f"{NAT}Goal forall n, n < 3.\nProof. intros n.").dead_ends
    assert found.step is None
    assert found.message().endswith("The statement itself is false.")


def test_local_definitions_and_section_hypotheses_count(session):
    text = f"{NAT}Section S. Variable n : nat. Hypothesis h : 4 < n.\nGoal 4 < n. set (m := n)."
    assert not warnings(session, text).dead_ends
    [found] = warnings(session, f"{text} assert (m = 5).").dead_ends
    assert found.counterexample.values == {"n": "6"}


def test_a_name_is_looked_up_again_once_it_may_have_changed(session):
    assert warnings(session, f"{NAT}Definition c := 1. Goal c = 2.").dead_ends
    assert not warnings(session, f"{NAT}Definition c := 2. Goal c = 2.").dead_ends


def test_work_that_is_abandoned_is_not_remembered(session):
    text = f"{NAT}Goal forall n, n < 17."
    assert not warnings(session, text, wanted=lambda: False).dead_ends
    assert warnings(session, text).dead_ends


@pytest.mark.parametrize(
    ("step", "expected"),
    [
        ("replace (b + c) with (c + b).", "This `replace` changed nothing"),
        ("replace (b + c) with (c + b) by lia.", "This `replace` changed nothing"),
        ("simpl.", "This step changed nothing"),
        ("all: try reflexivity.", "This step changed nothing"),
        ("replace (a + b) with (b + a).", ""),
        ("replace (a + b) with (b + a) by lia.", ""),
        ("Check a.", ""),
        ("-", ""),
    ],
)
def test_a_step_that_changed_nothing(session, step, expected):
    text = f"{NAT}Goal forall a b c, a + b + c = c + a + b. intros. {step}"
    assert warnings(session, text).message(None).partition(".")[0] == expected


@pytest.mark.parametrize(
    ("step", "expected"),
    [
        ("assert (n - 1 + 1 = n) by lia.", "for n = 0 it says `1 = 0`"),
        ("replace (n + n) with (n * n) by ring.", "for n = 1 it says `1 = 2`"),
        ("calc = n + 1.", "for n = 0 it says `0 = 1`"),
        ("chain = n by rewrite add_comm; lia.", "for n = 1 it says `2 = 1`"),
        ("assert (n < 2 ^ n) by lia.", None),
    ],
)
def test_a_false_claim_is_the_explanation_of_its_error(session, step, expected):
    text = f"{NAT}Goal forall n, n + n = 2 * n. intros. {step}"
    snapshot = session.run_to(text, len(text))
    assert session.checked == snapshot.checked == text.index(step) - 1
    assert (expected or "does not prove this step") in snapshot.explanation.text


@pytest.mark.parametrize(
    ("question", "value", "is_ours"),
    [
        ("Compute fact 9.", "362880", True),
        ("Compute binom 49 6", "13983816", True),
        ("Eval vm_compute in fact 20 / fact 18.", "380", True),
        ("Compute fact 4.", "24", False),
        ("Compute (fun n => 1 + n).", "fun n : nat => S n", False),
    ],
)
def test_compute_says_when_the_value_is_not_coqs(session, question, value, is_ours):
    session.run(NAT, len(NAT))
    first, *notes = answer(session, question).messages
    assert first.text.split("\n")[0].strip() == f"= {value}"
    assert any("not Coq" in note.text for note in notes) == is_ours


def test_compute_works_before_any_step(session):
    session.run("", 0)
    assert "= 1073741824" in answer(session, "Compute Nat.pow 2 30.").messages[0].text


def test_compute_leaves_errors_and_local_names_to_coq(session):
    assert answer(session, "Compute fcat 9.").error
    text = f"{NAT}Goal forall fact : nat -> nat, True. intros."
    session.run(text, len(text))
    assert "= fact 9" in answer(session, "Compute fact 9.").messages[0].text


@pytest.mark.parametrize("aids", [("dead_ends",), ("fits",)])
def test_the_teacher_can_switch_it_off(session, aids):
    settings = replace(load_settings(paths.WORKSHEETS), aids=aids)
    course = build_course(paths.WORKSHEETS, replace(settings, sheets=settings.sheets[1:2]))
    session.open(Frame.of(next(task for task in course.tasks if task.name == "divide_6_equiv")))
    try:
        found = warnings(session, "split.\nintros h.\nassert (n = 0).").dead_ends
    finally:
        session.open(Frame())
    assert [each.line for each in found] == [3] * ("dead_ends" in aids)


@pytest.mark.slow
def test_no_goal_of_a_shipped_solution_is_called_false(session):
    count, alarms = false_alarms(session)
    assert count > 500
    assert alarms == []
