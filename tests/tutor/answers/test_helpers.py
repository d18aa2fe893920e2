"""A student's own lemmas, functions, tactics and imports: usable, and never a way round a rule."""

import pytest

from beginnerside.prover.process import Limits
from beginnerside.tutor.answers.declarations import LIBRARIES

SHEET = """Notation "x =? y" := (Nat.eqb x (S y)) (at level 70) : nat_scope.
Lemma first n : n + 0 = n.
Proof. Admitted.
Lemma second n : n = n + 0.
Proof. Admitted.
Lemma shifted : (1 =? 1) = true.
Proof. Admitted.
Lemma wrong : pred 5 = 0.
Proof. Admitted.
"""
NONE = '[rules]\nautomation = "none"'
MINE = "Lemma mine k : k + 0 = k.\nProof. symmetry. apply plus_n_O. Qed.\n"


@pytest.mark.parametrize(
    ("helpers", "use"),
    [
        (MINE, "rewrite mine. reflexivity."),
        (f"Check 1.\n{MINE}Definition again := mine.\n", "rewrite again. reflexivity."),
        (f"{MINE}Ltac tidy := rewrite mine; reflexivity.\n", "tidy."),
        (
            "Fixpoint copy k := match k with 0 => 0 | S j => S (copy j) end.\n"
            "Inductive tree := Leaf | Node (l r : tree).\n",
            "pose (copy 1, Leaf). rewrite <- plus_n_O. reflexivity.",
        ),
        ("From Coq Require Import PeanoNat.\n", "rewrite Nat.add_0_r. reflexivity."),
    ],
)
def test_a_helper_serves_its_proof_and_later_ones(desk, helpers, use):
    work = desk(SHEET, NONE).type(first=f"{helpers}{use} Qed.", second=f"{use} Qed.")
    assert work.statuses()[:2] == ["proved", "proved"]
    assert work.coq_accepts_the_file()
    elsewhere = SHEET.replace("Lemma first", f"{helpers}Lemma first")
    work.edit_elsewhere(elsewhere.replace("Admitted.", f"{use} Qed.", 2))
    assert work.statuses()[:2] == ["proved", "proved"]
    assert work.type(wrong="idtac.").statuses()[:2] == ["proved", "proved"]
    assert work.file.read_text("utf-8").count(helpers.splitlines()[-1]) == 1


def test_stepping_shows_the_goal_of_the_helper_and_then_that_of_the_exercise(desk):
    work = desk(SHEET).type(first="Lemma mine : 1 = 1.\nProof.\nAdmitted.")
    assert work.step("first").goals.focused[0].conclusion == "1 = 1"
    work.type(first=f"{MINE}\nAdmitted.")
    assert work.step("first").goals.focused[0].conclusion == "n + 0 = n"
    assert work.status("first") == "incomplete"


CHEATS = [
    "Lemma cheat : False. Admitted.",
    "Lemma cheat : False. Proof. admit. Qed.",
    "Lemma cheat : False. Abort.",
    "Lemma cheat : False. Time Admitted.",
    "Lemma cheat : False. Timeout 9 Admitted.",
    "Lemma cheat : False. exact_no_check I. Qed.",
    "Definition cheat : False. Admitted.",
    "Definition cheat : let x := 0 in False. Admitted.",
    "Fixpoint loop (k : nat) : False := loop k. Definition cheat := loop 0.",
    "#[bypass_check(guard)] Fixpoint loop (k : nat) : False := loop k. Definition cheat := loop 0.",
    "Program Definition cheat : False := _. Admit Obligations.",
    "Axiom cheat : False.",
    "Inductive bad := Bad (f : bad -> False). Axiom cheat : False.",
    "Module M. Axiom cheat : False. End M. Import M.",
    "Section S. Variable cheat : False.",
    "Require Import Coq.Compat.AdmitAxiom. Definition cheat := proof_admitted.",
]
MEANINGS = [
    "Definition pred (k : nat) := 0.",
    "Fixpoint other (k : nat) := 0 with pred (k : nat) := 0.",
    "Inductive thing := pred (k : nat).",
    "Definition other : nat -> nat. abstract (exact (fun _ => 0)) using pred. Defined.",
    "Definition other : nat -> nat. exact (fun _ => 0). Defined pred.",
    'Notation "x = y" := (x = x) : type_scope.',
    'Fixpoint same (a b : nat) := a = a where "a = b" := (same a b) : type_scope.',
    "Require Import Arith ZArith. Open Scope Z_scope.",
    "Require Import PeanoNat. Import Nat.",
    "Ltac reflexivity ::= admit.",
    "Lemma wrong : True. exact I. Qed.",
    "Lemma other : True. exact I. Qed.",
]


@pytest.mark.parametrize("helper", CHEATS + MEANINGS)
def test_no_helper_proves_a_false_statement(desk, helper):
    proof = "destruct cheat. Qed." if helper in CHEATS else "reflexivity. Qed."
    work = desk(SHEET).type(wrong=f"{helper}\n{proof}")
    assert work.status("wrong") != "proved"
    work.type(first=f"{helper}\nidtac.", shifted=proof, wrong=proof)
    assert work.statuses()[2:] == ["error", "error"]
    elsewhere = SHEET.replace("Lemma shifted", f"{helper}\nLemma shifted")
    work.edit_elsewhere(elsewhere.replace("Admitted.", proof))
    if "Lemma wrong" not in helper:
        assert work.statuses()[2:] == ["error", "error"]


@pytest.mark.parametrize(
    ("helper", "use"),
    [
        ("Ltac go := auto.", "go"),
        ("Ltac go := match goal with |- _ => solve [auto] end.", "go"),
        ("Ltac go := idtac with other := auto.", "other"),
        ("Ltac go t := t.", "go auto"),
        ("Ltac go split := split.", "go Tauto.tauto"),
        ("Ltac auto := idtac.", "auto"),
        ("Ltac go := exact ltac:(auto).", "go"),
        ("Definition done k : k = k + 0 := ltac:(auto).", "apply done"),
        ("Lemma easy k : k = k + 0. auto. Qed.", "apply easy"),
        ("Require Import Lia.", "apply plus_n_O; lia"),
        ("Require Import Arith.", "rewrite Nat.add_0_r; split"),
    ],
)
def test_no_helper_brings_automation_that_the_level_forbids(desk, helper, use):
    work = desk(SHEET, NONE).type(second=f"{helper}\n{use}. Qed.")
    assert work.status("second") == "refused"
    work.type(first=helper, second=f"{use}. Qed.")
    assert work.status("second") in ("refused", "error")


def test_an_import_counts_where_the_level_allows_it(desk):
    work = desk(SHEET).type(first="Require Import Lia.\nProof. lia. Qed.", second="lia. Qed.")
    assert work.statuses()[:2] == ["proved", "proved"]
    for library in ("Classical", "Reals", "Program", "Sheet", "FunctionalExtensionality"):
        assert work.type(first=f"Require {library}.\nauto. Qed.").status("first") == "refused"


def test_the_libraries_that_may_be_loaded_bring_no_axiom(shared_stepper):
    names = " ".join(name.partition(".")[2] for name in LIBRARIES if name != "Init.Nat")

    def axioms(loaded):
        assert shared_stepper.run(f"From Coq Require {loaded}.") is None
        # The fields of a sealed module are listed too, although they are proved.
        found = shared_stepper.query("Search [is:Axiom | is:Parameter].").messages
        names = [m.text.partition(":")[0] for m in found if not m.text.startswith("(")]
        told = (shared_stepper.query(f"Print Assumptions {name}.").messages for name in names)
        return [m.text for messages in told for m in messages if "Axioms:" in m.text]

    assert axioms(names) == []
    assert axioms(f"{names} Classical")


def test_an_admitted_or_broken_helper_says_so_and_spoils_no_other_answer(desk):
    work = desk(SHEET).type(
        first="Lemma mine k : k + 0 = k. Admitted.\napply mine. Qed.", second="auto. Qed."
    )
    assert "`mine` is admitted" in work.verdict("first").note
    assert work.status("second") == "proved"
    work.type(second="symmetry. apply mine. Qed.")
    assert "`mine` cannot be used yet" in work.step("second").explanation.text


def test_an_endless_helper_costs_the_time_limit_once(desk, session, monkeypatch):
    monkeypatch.setattr(session.stepper, "limits", Limits(seconds=1))
    endless = "Lemma mine : True. do 99999 do 99999 idtac. Qed.\n"
    assert desk(SHEET).type(first=endless * 50, second="auto. Qed.").status("second") == "proved"


def test_a_stored_verdict_lasts_only_as_long_as_the_helpers_it_used(desk):
    work = desk(SHEET).type(first=MINE, second="symmetry. apply mine. Qed.")
    second = work.tasks["second"]
    assert work.status("second") == "proved"
    assert work.type(first=f"{MINE}idtac.").document.standing(second) == "proved"
    assert second in work.type(first=MINE.replace("symmetry. ", "")).document.unchecked()
    assert work.status("second") == "error"


def test_a_helper_that_only_shifts_a_hypothesis_name_counts_in_grading_too(desk):
    second = "cut (n = n + 0). intro. exact H0. apply plus_n_O. Qed."
    work = desk(SHEET).type(first="Definition H := 0.\nidtac.", second=second)
    assert work.status("second") in ("proved", "error")  # The same in both, whichever Coq names it.
