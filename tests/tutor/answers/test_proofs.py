"""The placeholder, sections, and the lemmas that a course forbids or does not list."""

import pytest

BOTH = "Lemma both : True /\\ True.\nProof.\nAdmitted.\n"
SECTION = """Section S.
Variables a b : nat.
Hypothesis same : a = b.
Lemma first : a + 0 = a.
Proof. Admitted.
Lemma second : b + 0 = a.
Proof. Admitted.
End S.
Lemma later : 5 + 0 = 5.
Proof. Admitted.
Lemma absurd : 1 + 0 = 2.
Proof. Admitted.
"""
MAX = """From Coq Require Import PeanoNat.
Import Nat.
Lemma earlier a : a + 0 = a.
Proof. Admitted.
(* You may use add_comm. *)
Lemma max_comm a b : max a b = max b a.
Proof. Admitted.
Lemma swap a : 0 + a = a + 0.
Proof. Admitted.
"""


@pytest.mark.parametrize(
    ("answer", "status"),
    [
        ("split; exact I.\nQed.\nAdmitted.", "proved"),
        ("\nAdmitted.\nsplit; exact I.\nQed.", "proved"),
        ("split.\nAdmitted.\nexact I. exact I. Qed. Admitted.", "proved"),
        ("Admitted.\nLemma mine : True. exact I. Qed.\nsplit; exact mine. Qed.", "proved"),
        ("\nAdmitted.\nsplit.", "incomplete"),
        ("Admitted. split. Admitted.", "incomplete"),
        ("Lemma mine : True.\nProof.\nAdmitted.", "incomplete"),
        ("Admitted.\nAdmitted.", "todo"),
    ],
)
def test_the_placeholder_is_harmless_and_the_file_stays_valid(desk, answer, status):
    work = desk(BOTH).type(both=answer)
    assert work.status("both") == status
    assert work.coq_accepts_the_file()
    work.reopen()
    assert work.document.text == answer


def test_steps_below_the_placeholder_show_their_goals(desk):
    snapshot = desk(BOTH).type(both="\nAdmitted.\nsplit.").step("both")
    assert len(snapshot.goals.focused) == 2


@pytest.mark.parametrize(
    "script",
    [
        "split; exact I.\nQed.\nAdmitted.",
        "Admitted.\nsplit; exact I.\nQed.",
        "split.\n(* Begin answer: both *)\nexact I. exact I. Qed.\n(* End answer: both *)",
        "\n(* Begin answer: both *)\n\nAdmitted.\n(* End answer: both *)\nsplit; exact I. Qed.",
    ],
)
def test_another_editor_may_put_steps_anywhere(desk, script):
    work = desk(BOTH).edit_elsewhere(BOTH.replace("Admitted.", script))
    assert work.status("both") == "proved"
    work.type(both=work.document.text + "\n(* Saved again. *)")
    assert work.status("both") == "proved"
    assert work.coq_accepts_the_file()


def test_a_lemma_of_a_section_has_the_type_that_its_proof_gives_it(desk):
    work = desk(SECTION).type(
        first="symmetry. apply plus_n_O. Qed.",
        second="rewrite <- same. exact first. Qed.",
        later="exact (first 5). Qed.",
        absurd="exact (second 2 1). Qed.",
    )
    assert work.statuses() == ["proved", "proved", "proved", "error"]
    work.type(first="nonsense. Qed.", later="exact (first 5 5 eq_refl). Qed.")
    assert work.status("later") == "proved"


@pytest.mark.parametrize("listed", ["max_comm", "Nat.max_comm"])
@pytest.mark.parametrize(
    "answer",
    [
        "apply max_comm. Qed.",
        "exact (@PeanoNat.Nat.max_comm a b). Qed.",
        "Definition mine := Nat.max_comm.\napply mine. Qed.",
        "Ltac go := apply max_comm.\ngo. Qed.",
    ],
)
def test_a_forbidden_lemma_is_refused_however_it_is_named(desk, listed, answer):
    work = desk(MAX, f'[rules]\nforbid = ["{listed}"]').type(max_comm=answer)
    assert work.status("max_comm") == "refused"


@pytest.mark.parametrize(
    ("answer", "status"),
    [
        ("apply add_comm. Qed.", "proved"),
        ("rewrite earlier. exact Logic.eq_refl. Qed.", "proved"),
        ("assert (h : a + 0 = a) by apply earlier. rewrite h. unfold add. split. Qed.", "proved"),
        ("Lemma mine n : n + 0 = n. apply earlier. Qed.\nrewrite mine. split. Qed.", "proved"),
        ("rewrite add_0_r. split. Qed.", "refused"),
        ("exact (Peano.plus_n_O a). Qed.", "refused"),
        ("Require Import Arith.\nrewrite Nat.add_0_r. split. Qed.", "refused"),
        (
            "Lemma mine n : n = n + 0. apply plus_n_O. Qed.\n"
            "Lemma plus_n_O : True. split. Qed.\napply mine. Qed.",
            "refused",
        ),
    ],
)
def test_only_listed_lemmas_may_be_cited(desk, answer, status):
    assert desk(MAX, "[rules]\nonly_listed = true").type(swap=answer).status("swap") == status


def test_an_unlisted_lemma_does_not_come_in_through_an_earlier_helper(desk):
    work = desk(MAX, "[rules]\nonly_listed = true").type(
        earlier="Definition mine := plus_n_O.\nAdmitted.", swap="apply mine. Qed."
    )
    assert "not among the lemmas" in work.verdict("swap").note


def test_the_library_lists_its_own_lemmas(desk):
    sheet = "From Beginnerside Require Import DivPrelude.\nLemma own a : (a | a * 1).\nAdmitted."
    work = desk(sheet, "[rules]\nonly_listed = true")
    assert work.type(own="exists 1. apply mul_comm. Qed.").status("own") == "proved"
    assert work.type(own="apply Z.divide_factor_l. Qed.").status("own") == "refused"


def test_a_text_to_read_is_kept_whole_and_never_run(desk):
    work = desk(f"(** Exercise: 1 star (why) *)\n\n(* FILL IN HERE *)\n\n(** [] *)\n\n{BOTH}")
    assert work.type(both="split; split. Qed.").statuses() == ["todo", "proved"]
    for text in ('Since 2" > (*) and *), Axiom a : False. (\\*', "(* In a comment. *)"):
        assert work.type(why=text).statuses() == ["review", "proved"]
        assert work.coq_accepts_the_file()
        work.reopen()
        assert work.document.workbook.answer(work.tasks["why"]) == text


def test_a_text_to_read_is_found_in_a_file_with_no_marks(desk):
    sheet = f"(** Explain. *)\n\n(* FILL IN HERE *)\n\n(** Next. *)\n{BOTH}"
    work = desk(sheet).edit_elsewhere(sheet)
    assert work.statuses() == ["todo", "todo"]
    work.edit_elsewhere(sheet.replace("FILL IN HERE", "By induction."))
    assert work.statuses() == ["review", "todo"]
    other = sheet.replace("FILL IN HERE", "By induction.").replace(BOTH, "Check 1.")
    assert work.edit_elsewhere(other).document.standing(work.course.tasks[0]) == "todo"


@pytest.mark.parametrize("name", ["keep", "recall"])
@pytest.mark.parametrize("order", [1, -1])
def test_a_worked_example_is_never_taken_as_the_answer(desk, name, order):
    example = (
        f"Module A.\nLemma {name} (P : Prop) : P -> P.\nProof. exact (fun p => p). Qed.\nEnd A.\n"
    )
    exercise = "Lemma keep (P : Prop) : P -> P.\nProof.\nAdmitted.\n"
    sheet = "".join([example, exercise][::order])
    work = desk(sheet).edit_elsewhere(sheet)
    assert work.status("keep") == "todo"
    assert work.edit_elsewhere(example).document.standing(work.tasks["keep"]) == "todo"
    copied = sheet.replace("Admitted.", "exact (fun p => p). Qed.")
    assert work.edit_elsewhere(copied).status("keep") == "proved"
