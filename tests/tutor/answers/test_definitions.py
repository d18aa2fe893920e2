"""Definitions as exercises: they earn their mark only when the statements that test them hold."""

import pytest

from beginnerside.course.loading import load_course
from beginnerside.tutor.coaching.dead_ends import find_warnings
from beginnerside.tutor.session import Frame

HEAD = "Fixpoint triple (n : nat) : nat"
SHEET = f"""{HEAD} (* your body here *). Admitted.
Notation "# n" := (triple n) (at level 5).
Example triple_2 : triple 2 = 6.
Proof. Admitted.
Lemma triple_sum n : #n = n * 3.
Proof. Admitted.
Definition untested (n : nat) : nat. Admitted.
Lemma wrong : 0 = 1.
Proof. Admitted.
"""
RIGHT = f"{HEAD} := match n with 0 => 0 | S k => 3 + triple k end."
SUM = "induction n; try reflexivity; simpl; congruence. Qed."


@pytest.mark.parametrize(
    "answer",
    [
        RIGHT,
        f"{RIGHT}\nAdmitted.",
        RIGHT.replace(": nat :=", "{struct n} : nat :=") + " Compute triple 2.",
        "Definition thrice k := k + k + k.\nDefinition triple (n : nat) : nat := n * 3.",
        "Definition triple (n : nat) : nat.\nProof. exact (n * 3). Defined.",
        f"Require Import Bool.\n{RIGHT}",
    ],
)
def test_a_right_definition_is_proved_once_its_tests_hold(desk, answer):
    work = desk(SHEET).type(triple=answer, triple_2="reflexivity. Qed.", triple_sum=SUM)
    assert work.statuses() == ["proved"] * 3 + ["todo"] * 2
    assert work.coq_accepts_the_file()
    text = SHEET.replace(SHEET.splitlines()[0], answer).replace("Proof. Admitted.", "easy. Qed.", 1)
    assert work.edit_elsewhere(text).status("triple_2") == "proved"


@pytest.mark.parametrize(
    ("answer", "status"),
    [
        (f"{HEAD}. Proof. exact 0. Defined.", "error"),
        (f"{HEAD}. Proof. exact (n * 3). Qed.", "incomplete"),
        (f"{HEAD} := 6.", "incomplete"),
        (f"{HEAD}. Proof. admit. Admitted.", "incomplete"),
        (f"{HEAD} := triple n.", "error"),
        (f"{HEAD} -> nat := fun _ => 0.", "refused"),
        ("Definition triple (n : bool) : nat := 0.", "refused"),
        ("Definition other (n : nat) : nat := n * 3.", "incomplete"),
        ("Axiom triple : nat -> nat.", "refused"),
        (f"{RIGHT} Axiom a : False.", "refused"),
    ],
)
def test_a_wrong_definition_is_never_proved(desk, answer, status):
    work = desk(SHEET).type(triple=answer, triple_2="reflexivity. Qed.", triple_sum=SUM)
    assert work.status("triple") == status


@pytest.mark.parametrize("proof", ["discriminate triple_2.", "discriminate (triple_sum 1)."])
def test_a_claim_that_a_wrong_definition_makes_false_is_not_taken_on_trust(desk, proof):
    work = desk(SHEET).type(triple=f"{HEAD} := 0.", wrong=f"{proof} Qed.")
    assert "`triple 2 = 6` is false" in work.verdict("triple").note
    assert "not proved yet" in work.verdict("wrong").note


def test_a_definition_that_nothing_tests_is_to_review(desk):
    work = desk(SHEET).type(untested="Definition untested (n : nat) : nat := n.")
    assert work.status("untested") == "review"


def test_later_exercises_name_the_definition_they_lack_and_follow_its_changes(desk):
    work = desk(SHEET).type(triple_2="reflexivity. Qed.")
    assert "needs your definition of `triple`" in work.verdict("triple_2").note
    assert "`triple`" in work.step("triple_sum").note
    document, tasks = work.type(triple=RIGHT).document, work.tasks
    assert document.unchecked() == [tasks["triple"], tasks["triple_2"]]
    assert work.status("triple_2") == "proved"
    assert "once `triple_sum` holds" in work.verdict("triple").note
    assert tasks["triple"] in work.type(triple_sum=SUM).document.unchecked()
    job = document.judging(tasks["triple"])
    document.settle(job, job.run(work.session))
    assert document.standing(tasks["triple"]) == "proved"
    assert document.locked(f"Ltac go := idtac.\n{RIGHT}") == (18, 18 + len(HEAD))


def test_given_examples_test_a_definition_and_a_proof_that_ends_in_defined(desk):
    sheet = """Lemma half (n : nat) : nat.
Proof.
(* Begin solution for the teacher. *)
exact (Nat.div n 2). Defined.
(* End solution for the teacher. *)
Example half_6 : half 6 = 3.
Proof. reflexivity. Qed.
Definition obvious : 1 = 1.
Proof.
(* Begin solution for the teacher. *)
reflexivity. Qed.
(* End solution for the teacher. *)
"""
    work = desk(sheet).type(half="exact (Nat.div n 2). Defined.", obvious="split. Qed.")
    assert work.statuses() == ["proved", "proved"]
    work.type(half="exact 0. Defined.", obvious="discriminate half_6. Qed.")
    assert work.statuses() == ["error", "error"]


def test_a_type_with_no_constructor_yet_gives_no_contradiction(desk):
    sheet = """Inductive small : nat -> Prop :=
(* FILL IN HERE *)
.
Lemma small_0 : small 0.
Proof. Admitted.
Definition again : small 0. Admitted.
Lemma wrong : 0 = 1.
Proof. Admitted.
"""
    work = desk(sheet).type(wrong="destruct small_0. Qed.")
    assert work.status("wrong") == "error"
    assert work.type(wrong="destruct again. Qed.").status("wrong") == "refused"
    work.type(
        small="Inductive small : nat -> Prop := zero : small 0.",
        small_0="exact zero. Qed.",
        again="Definition again : small 0 := zero.",
    )
    assert work.statuses()[:3] == ["proved"] * 3


def test_a_claim_about_a_type_earns_nothing_while_that_type_is_blank(desk):
    sheet = """Inductive ev : nat -> Prop :=
(* FILL IN HERE *)
.
Lemma not_one : ~ ev 1.
Proof. Admitted.
"""
    work = desk(sheet).type(not_one="intros h. inversion h. Qed.")
    assert work.status("not_one") == "incomplete"
    work.type(ev="Inductive ev : nat -> Prop := zero : ev 0.")
    assert work.status("not_one") == "proved"


def test_an_import_cannot_change_the_type_of_a_definition(desk):
    sheet = "Definition double (n : nat) := 1.\nDefinition claim : double 0 = 0. Admitted.\n"
    answer = "Require Import PeanoNat. Import Nat.\nDefinition claim : double 0 = 0 := eq_refl."
    assert desk(sheet).type(claim=answer).status("claim") == "error"


def test_a_definition_stored_in_format_1_opens_whole(desk):
    marked = "(* Begin answer: triple *)\nexact (n * 3). Defined.\n(* End answer: triple *)"
    work = desk(SHEET).edit_elsewhere(f"{HEAD} (* your body here *).\nProof.\n{marked}\n")
    assert work.type(triple_sum="destruct n; reflexivity. Qed.").status("triple") == "proved"
    assert work.coq_accepts_the_file()


def test_an_exercise_says_that_a_definition_of_another_worksheet_has_no_body_here(tmp_path):
    (tmp_path / "One.v").write_text(SHEET, "utf-8")
    (tmp_path / "Two.v").write_text(
        "Require Import One.\nLemma t : triple 1 = 3. Admitted.", "utf-8"
    )
    settings = '[[worksheet]]\nfile = "One.v"\n[[worksheet]]\nfile = "Two.v"\n'
    (tmp_path / "course.toml").write_text(settings, "utf-8")
    note = Frame.of(load_course(tmp_path).tasks[-1]).missing_definitions
    assert "`triple` is an exercise of another worksheet" in note


def test_a_false_test_is_put_down_to_the_students_definition(desk):
    work = desk(SHEET).type(
        triple=f"{HEAD} := match n with 0 => 0 | S k => triple k end.", triple_2="simpl."
    )
    shown = find_warnings(work.session, work.step("triple_2"))
    assert "false of your definition" in shown.message(None)


def test_a_definition_that_ends_in_qed_is_told_why_its_tests_fail(desk):
    verdict = (
        desk(SHEET)
        .type(triple="Definition triple (n : nat) : nat.\nexact (n * 3). Qed.")
        .verdict("triple")
    )
    assert verdict.status == "incomplete"
    assert "End it with `Defined`" in verdict.note
