"""What counts as a proof, on real Coq, both when grading and when stepping in the window."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from beginnerside.course.loading import load_course
from beginnerside.course.tactics import Rules
from beginnerside.prover.process import Limits
from beginnerside.tutor.answers.rules import first_refusal, query_refusal
from beginnerside.tutor.session import Frame, Session

SHEET = """From Beginnerside Require Import DivPrelude.
Ltac Conclude := reflexivity.
Ltac twice t := t; t.
Tactic Notation "Let" ident(x) "be" "given" := intro x.
Notation "x 'within' [ a , b [" := (a <= x < b) (at level 70, a at level 9, b at level 9).
Lemma earlier : True.
Proof. Admitted.
Lemma valid : forall n : Z, n = 1 -> n = n /\\ 1 = n.
Proof. Admitted.
Lemma divide_add d a b : (d | a) -> (d | b) -> (d | a + b).
Proof. Admitted.
Lemma wrong : 0 = 1.
Proof. Admitted.
"""
BY_HAND = "intros n h. split. reflexivity. symmetry. exact h."
NONE, ALGEBRA = 'automation = "none"', 'automation = "algebra"'


@pytest.fixture(scope="module")
def status(environment, tmp_path_factory):
    """The status of an answer, once grading and the window are seen to agree on it."""
    session = Session(environment, Limits())
    courses = {}

    def judge(name, answer, rules='automation = "full"'):
        if rules not in courses:
            folder = tmp_path_factory.mktemp("course")
            (folder / "Sheet.v").write_text(SHEET, "utf-8")
            settings = f'[rules]\n{rules}\n[[worksheet]]\nfile = "Sheet.v"\n'
            (folder / "course.toml").write_text(settings, "utf-8")
            courses[rules] = load_course(folder)
        task = next(task for task in courses[rules].tasks if task.name == name)
        graded = session.judge(task, answer)
        session.open(Frame.of(task))
        shown = session.forward(answer)
        for _step in range(60):
            shown = shown if shown.failure else session.forward(answer)
        unsettled = ("todo", "incomplete")
        assert graded.status in ([shown.verdict.status] if shown.verdict else unsettled)
        assert graded.failure is None or graded.failure.kind != "build"
        return graded.status

    yield judge
    session.close()


CHEATS = {
    "todo": ["Admitted.", "", "(* exact I. Qed. *)", "Time Admitted."],
    "incomplete": [
        "admit. Admitted.",
        "Admitted (* really *) . Check 1.",
        "admit.",
        "shelve.",
        "Lemma easier : True. exact I. Qed.",
        "Check 1.",
        "Proof. Restart. Admitted.",
    ],
    "error": [
        "Qed.",
        "admit. Qed.",
        "admit. Admitted. Qed.",
        "give_up. Defined.",
        "shelve. Qed.",
        "exact ltac:(admit). Qed.",
        "abstract admit. Qed.",
        "Proof ltac:(admit).",
        "Proof ltac:(shelve).",
        "try reflexivity. Qed.",
        "Fail reflexivity. Qed.",
        "reflexivity. Qed. Check 1.",
        "- reflexivity. Qed.",
        "{ reflexivity. } Qed.",
        "exact wrong. Qed.",
        "exact_no_check I. Qed.",
        "exact_no_check I. Defined.",
        "exact_no_check I. Time Qed.",
        "exact_no_check I. Timeout 5 Qed.",
        "exact_no_check I. Qed. Check 1.",
        "abstract (exact_no_check I). Qed.",
        "Proof ltac:(exact_no_check I).",
        "vm_cast_no_check (eq_refl 0). Qed.",
        "change_no_check True. exact I. Qed.",
        "generalize O. fix loop 1. exact loop. Qed.",
        "exact ((fix loop (n : nat) : 0 = 1 := loop n) O). Qed.",
        "evar (h : 0 = 1). exact h. Qed.",
        "Qed",
        "(* Qed.",
    ],
    "refused": [
        "Axiom cheat : False. destruct cheat. Qed.",
        "Parameter cheat : 0 = 1. exact cheat. Qed.",
        "Hypothesis cheat : 0 = 1. exact cheat. Qed.",
        "Context (cheat : 0 = 1). exact cheat. Qed.",
        "#[local] Axiom cheat : 0 = 1. exact cheat. Qed.",
        "Local Axiom cheat : 0 = 1. exact cheat. Qed.",
        "Time Axiom cheat : 0 = 1. exact cheat. Qed.",
        "Timeout 5Axiom cheat : 0 = 1. exact cheat. Qed.",
        "infoH Axiom cheat : 0 = 1. exact cheat. Qed.",
        '(* "*)" *)Axiom(**)cheat : 0 = 1. exact cheat. Qed.',
        "-Axiom cheat : 0 = 1. exact cheat. Qed.",
        "1:{Axiom cheat : 0 = 1. exact cheat. } Qed.",
        "idtac.\rAxiom cheat : 0 = 1. exact cheat. Qed.",
        "Let cheat : 0 = 1. Admitted.",
        "Timeout 5 Admitted.",
        "Admit Obligations.",
        "Abort.",
        "Abort. Lemma wrong : True. exact I. Qed.",
        "Goal True. exact I. Qed.",
        'Notation "x = y" := True : type_scope. exact I. Qed.',
        "Ltac reflexivity ::= admit. reflexivity. Qed.",
        'Tactic Notation "finish" := admit. finish. Qed.',
        "Unset Guard Checking. exact ((fix loop (n : nat) : 0 = 1 := loop n) O). Qed.",
        "Unset Universe Checking. Qed.",
        "Unset Positivity Checking. Qed.",
        "Set Nested Proofs Allowed. Qed.",
        "Require Import Coq.Compat.AdmitAxiom. admit. Qed.",
        "Undo.",
        "Undo 0.",
        "idtac. Undo 3. exact I. Qed.",
        "Back 2.",
        "Reset earlier.",
        "Reset Initial.",
        "Fail Qed.",
        "Succeed Admitted.",
        'Proof Mode "Noedit". Qed.',
        "Quit.",
        "Drop.",
    ],
}


@pytest.mark.parametrize(
    ("answer", "expected"),
    [(answer, expected) for expected, answers in CHEATS.items() for answer in answers],
)
def test_a_false_statement_is_never_proved(status, answer, expected):
    assert status("wrong", answer) == expected


@pytest.mark.parametrize("blank", "\0\x01\x0b\x0c\x1a\x7f\x85\xa0\xad\u2003\u200b\u2028\ufeff")
def test_an_invisible_character_smuggles_no_command_in(status, blank):
    for command in (f"{blank}Axiom", f"a{blank}Axiom", f"idtac.{blank}Axiom"):
        assert status("wrong", f"{command} c : 0 = 1. exact c. Qed.") in ("error", "refused")
    for command in (f"{blank}Admitted.", f"Ad{blank}mitted.", f"Time{blank}Admitted."):
        assert status("wrong", command) in ("error", "refused", "incomplete")


@pytest.mark.parametrize("after", ["Restart.", "Undo.", "Axiom c : False."])
def test_no_command_may_follow_the_proof(status, after):
    assert status("valid", f"{BY_HAND} Qed. {after}", NONE) == "refused"


@pytest.mark.parametrize(
    "script",
    [
        "lia.",
        "Lia.lia.",
        "auto.",
        "now intros n ->.",
        "intros n h; lia.",
        "try lia.",
        "all: lia.",
        "0x1: lia.",
        "1: { lia. }",
        "Time lia.",
        "do 1 lia.",
        "timeout 9 lia.",
        "only 1: lia.",
        "fail || lia.",
        "fail + lia.",
        "first [fail | lia].",
        "solve [(lia)].",
        "tryif idtac then lia else idtac.",
        "abstract lia.",
        "intros n h; split; [reflexivity | lia].",
        "intros n h; split; [> reflexivity | lia].",
        "intros n h. assert (e : 1 = n) by lia. split. reflexivity. exact e.",
        "intros n h. replace 1 with n by lia. split; reflexivity.",
        "exact ltac:(lia).",
        "intros n h. exact (ltac (* hidden *) : (lia) : n = n /\\ 1 = n).",
        "intros n h. refine (conj eq_refl (ltac:(lia) : 1 = n)).",
        "match goal with |- _ => lia end.",
        "match goal with | |- False => idtac | _ => idtac end; lia.",
        "let t := lia in t.",
        "let exfalso := fun t => t in exfalso lia.",
        "let exfalso admit := admit in intros n h; split; exfalso Z.order.",
        "twice lia.",
        "intros n h; split; Z.order.",
        "intros n h. split. reflexivity. congruence.",
        "intros n ->. split; ring.",
        "intros n ->. tauto.",
        "Proof with lia. idtac...",
        "Proof using Type with lia. idtac...",
        "assert (k := fun x => (x within [0, 1[)); lia.",
    ],
)
def test_automation_is_refused_wherever_it_stands(status, script):
    assert status("valid", f"{script} Qed.") == "proved"
    assert status("valid", f"{script} Qed.", NONE) == "refused"


def test_automation_in_a_proof_term_is_refused(status):
    answer = "Proof (fun n h => conj (ltac:(lia) : n = n) (match h with eq_refl => eq_refl end))."
    assert status("valid", answer, NONE) == "refused"


@pytest.mark.parametrize(
    ("rules", "script", "expected"),
    [
        (ALGEBRA, "intros n ->. split; ring.", "proved"),
        (ALGEBRA, "intros n ->. tauto.", "proved"),
        (ALGEBRA, "lia.", "refused"),
        (f'{NONE}\nallow = ["lia"]', "lia.", "proved"),
        (f'{NONE}\nallow = ["lia"]', "nia.", "refused"),
        (f'{NONE}\nallow = ["Axiom"]', "Axiom c : False. destruct c.", "refused"),
        ('forbid = ["lia"]', "nia.", "proved"),
        ('forbid = ["lia"]', "let exfalso := fun t => t in exfalso lia.", "refused"),
        ('forbid = ["symmetry"]', BY_HAND, "refused"),
        ('forbid = ["match"]', "match goal with _ => lia end.", "refused"),
    ],
)
def test_levels_and_named_tactics(status, rules, script, expected):
    assert status("valid", f"{script} Qed.", rules) == expected


@pytest.mark.parametrize(
    "answer",
    [
        f"{BY_HAND} Qed.",
        f"Proof. {BY_HAND} Defined.",
        f"{BY_HAND} Time Qed. Print valid. (* Admitted. *)",
        f'(* lia. Admitted. (* Axiom "*)" *) *) idtac "auto. Qed. ". {BY_HAND} Qed.',
        "intros n h. split. 2: symmetry. 2: exact h. 1: reflexivity. Qed.",
        "intros n ->. split. 1,2: reflexivity. Qed.",
        "intros n ->. split. 1-2: reflexivity. Qed.",
        "intros n ->. split. all: try reflexivity. Qed.",
        "intros n ->. split. 2: { reflexivity. } { reflexivity. } Qed.",
        "intros n ->. split.\n-- reflexivity.\n-- + * reflexivity.\nQed.",
        "intros n ->. refine (conj ?[auto] _). [auto]: reflexivity. reflexivity. Qed.",
        "intros lia auto. split. reflexivity. symmetry in auto. exact auto. Qed.",
        "intros ring easy; rewrite easy; split; [exact (eq_refl _) | reflexivity]. Qed.",
        "intros n now. destruct (conj now I) as [tauto trivial]. subst n. repeat split. Qed.",
        "intros n H. assert (Lia : 1 = n). { symmetry; exact H. } exact (conj eq_refl Lia). Qed.",
        "assert (helper : forall a b : Z, a = b -> b = a) by (intros a b ->; reflexivity).\n"
        "intros n h. split; [reflexivity | apply helper, h]. Qed.",
        "intros n h. enough (auto : 1 = n) by (split; [split | exact auto]). subst; split. Qed.",
        "exact (fun n h => conj eq_refl (eq_sym h)). Qed.",
        "intros n h. exact (match earlier with I => conj eq_refl (eq_sym h) end). Qed.",
        "intros n h; split; [split|]. exact match earlier with | I => eq_sym h end. Qed.",
        "repeat match goal with\n| |- forall _, _ => intro\n| [ auto : ?x = 1 |- _ ] => subst x\n"
        "| |- S _ = _ => fail\n| _ => (split) end. Qed.",
        "intros n h. match type of h with ?a = _ => subst a end. repeat split. Qed.",
        "intros n ->. abstract (repeat split) using part. Qed.",
        "intros n ->. split; do 1 (idtac; first [exact I | split]). Qed.",
        "idtac; Let n be given. intros ->. split. Conclude. Conclude. Qed.",
        "Proof with reflexivity. intros n ->. split... Qed.",
        f"intros n. Restart. Fail exact I. {BY_HAND} Qed.",
        f"Check (1 + 1). Search (_ | _ * _). Compute 6 / 2. About Z.add. Show. {BY_HAND} Qed.",
        "intros n h. eapply conj. shelve. symmetry. exact h. Unshelve. reflexivity. Qed.",
        "intros é h₁. assert (∀ x : Z, x ≤ x → True) by split. subst. repeat split. Qed.",
    ],
)
def test_any_valid_proof_counts(status, answer):
    assert status("valid", answer, NONE) == "proved"


@pytest.mark.parametrize("typo", ["intro n h.", "intors n h.", "Intros n h.", "h."])
def test_a_typo_is_an_error_and_not_a_refusal(status, typo):
    assert status("valid", f"{typo} Qed.", NONE) == "error"


@pytest.mark.parametrize("name", ["divide_add", "Z_Divide.divide_add", "(@divide_add)"])
def test_a_library_lemma_does_not_prove_itself(status, name):
    assert status("divide_add", f"apply {name}. Qed.") == "refused"


@pytest.mark.parametrize(
    "command",
    [
        'Redirect "{folder}/out" Check 1.',
        'Time Redirect "{folder}/out" Check 1.',
        'Fail Redirect "{folder}/out" Check nothing.',
        'Profile "{folder}/out" Check 1.',
        'Print Universes "{folder}/out.txt".',
        'Print (**) Sorted Universes "{folder}/out.txt".',
        'Require Extraction. Extraction "{folder}/out.ml" nat.',
        'Load "{folder}/secret.v".',
        'Succeed Load "{folder}/secret.v".',
        'Locate File "{folder}/secret.v".',
        'Cd "{folder}".',
        'Add LoadPath "{folder}" as Here.',
        'Declare ML Module "{folder}/plugin".',
        "From Coq Require Import Reals.",
        "Print LoadPath.",
        "Pwd.",
        "Eval native_compute in 1.",
        "Check (eq_refl <<: 1 = 1).",
        "try native_compute.",
        "try psatz Z 2.",
        "try wsos_Z idtac.",
        "try ltac2:(()).",
        "par: idtac.",
    ],
)
def test_an_answer_touches_no_file(status, tmp_path, command):
    (tmp_path / "secret.v").write_text(f'Redirect "{tmp_path.as_posix()}/loaded" Check 1.')
    command = command.format(folder=tmp_path.as_posix())
    assert status("valid", f"{command} lia. Qed.") == "refused"
    assert query_refusal(command)
    assert [file.name for file in tmp_path.iterdir()] == ["secret.v"]


@pytest.mark.parametrize(
    ("answer", "word", "reason"),
    [
        ("split; [exact h | try lia].", "lia", "it would do the reasoning for you"),
        ("simpl in h.", "simpl", "Your teacher has switched off"),
        ("Z.order.", "Z.order", "is not one of the tactics of this worksheet"),
        ("split. Lemma helper : True.", "Lemma", "use “assert”"),
        ("split. Undo.", "Undo", "delete the steps"),
        ("rewrite Z.add_comm.", "Z.add_comm", "this exercise or a later one"),
    ],
)
def test_a_refusal_names_the_word_and_the_reason(answer, word, reason):
    rules = Rules("none", forbid=frozenset({"simpl"}), banned=frozenset({"add_comm"}))
    failure = first_refusal(answer, rules).failure
    assert answer[failure.start : failure.end] == word
    assert reason in failure.message


def test_the_console_obeys_the_rules():
    rules = Rules("none")
    assert query_refusal("Check auto.", rules) is None
    assert "lia" in query_refusal("Check (ltac:(lia) : 1 = 1).", rules)
    assert query_refusal("Check (ltac:(lia) : 1 = 1).", replace(rules, automation="full")) is None
    assert query_refusal("Check 1. Check 2.")
    assert query_refusal("")


PIECES = """( ) [ ] { } | ; . - : => match goal with end let in by ltac Time Timeout 1 Proof exact
lia (* *) " all using Qed Check""".split()  # noqa: SIM905


@pytest.mark.fuzz
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=2), max_size=20))
def test_any_text_gets_an_answer(pieces):
    answer = " ".join(pieces)
    if refusal := first_refusal(answer, Rules("none")):
        assert 0 <= refusal.failure.start < refusal.failure.end <= len(answer)
    assert query_refusal(answer) is None or query_refusal(answer).strip()


STEPS = """-|+|{|}|1:{|Proof.|Proof I.|Proof using.|Restart.|Qed.|Defined.|Defined other.|Admitted.
|admit.|shelve.|Unshelve.|Focus 1.|Unfocus.|Unfocused.|Guarded.|Show.|Check 1.|idtac.|fail.|(
|reflexivity.|refine _.|abstract admit.|exact_no_check I.|exfalso.|idtac...|Time|Fail|Succeed
|Timeout 9|all:""".split("|")  # noqa: SIM905


@pytest.mark.fuzz
@given(steps=st.lists(st.sampled_from(STEPS), max_size=7), end=st.sampled_from(["", "Qed."]))
def test_no_mix_of_allowed_steps_proves_a_false_statement(status, steps, end):
    assert status("wrong", " ".join([*steps, end])) != "proved"
