"""What a course takes on trust earns no mark, and what Coq accepts is not passed over."""

import json

import pytest

from beginnerside.course.loading import load_course
from beginnerside.prover.process import Limits
from beginnerside.tutor.grading.grader import grade
from beginnerside.tutor.grading.reports import to_json
from tests.course.export.courses import write_course

FALSE = "Lemma wrong : 0 = 1.\nProof.\nAdmitted.\n"
OLD_STYLE = f"""Definition admit {{T : Type}} : T. Admitted.
Axiom todo : False.
Ltac later := case todo.
Definition next (n : nat) : nat := (* FILL IN HERE *) admit.
Example next_1 : next 1 = 2.
Admitted.
Example next_2 : next 2 = 3.
Admitted.
{FALSE}"""


@pytest.fixture
def graded(coq, environment, tmp_path):
    """For each file of one worksheet, the statuses that `grade` gives its exercises."""

    def run(sheets, name, *files):
        course = load_course(write_course(tmp_path / "course", **sheets))
        paths = [tmp_path / f"student-{at}" / f"{name}.v" for at in range(len(files))]
        for path, text in zip(paths, files, strict=True):
            path.parent.mkdir()
            path.write_text(text, "utf-8")
        rows = json.loads(to_json(grade(course, paths, coq, Limits())))
        return [
            [one["status"] for one in row["exercises"] if one["worksheet"] == name] for row in rows
        ]

    return run


@pytest.mark.parametrize(
    ("answer", "status"),
    [
        ("exact admit. Qed.", "refused"),
        ("destruct todo. Qed.", "refused"),
        ("later. Qed.", "refused"),
        ("Definition mine : False := admit.\ndestruct mine. Qed.", "refused"),
        ("admit. Admitted.", "incomplete"),
    ],
)
def test_a_stand_in_proves_nothing(desk, answer, status):
    assert desk(OLD_STYLE).type(wrong=answer).status("wrong") == status


def test_a_body_that_was_a_stand_in_earns_its_mark(desk):
    work = desk(OLD_STYLE)
    work.type(next="Definition next (n : nat) : nat := S n.", next_1="reflexivity. Qed.")
    assert work.statuses() == ["proved", "proved", "todo", "todo"]
    assert work.edit_elsewhere(OLD_STYLE).statuses() == ["todo"] * 4


def test_another_worksheets_claim_about_a_blank_definition_proves_nothing(graded):
    one = f"""{OLD_STYLE.removesuffix(FALSE)}
Inductive even : nat -> Prop :=
  (* FILL IN HERE *)
.
Lemma even_0 : even 0. Admitted.
Lemma plain : 0 = 0. Admitted."""
    two = f"Require Import One.\n{FALSE}Lemma right : 0 = 0.\nAdmitted."
    scripts = (
        "pose proof even_0 as h. inversion h.",
        "pose proof next_1 as a. pose proof One.next_2 as b. unfold next in *. congruence.",
    )
    files = [
        two.replace("Admitted.", f"{s} Qed.", 1).replace("Admitted.", "exact plain. Qed.")
        for s in scripts
    ]
    assert graded({"One": one, "Two": two}, "Two", *files) == [["refused", "proved"]] * 2


def test_a_blank_definition_in_a_section_does_not_stop_the_grading(graded):
    sheet = """Section S.
Variables (a : nat) (unused : bool).
Definition twice : nat. Admitted.
End S.
Lemma use : twice 2 = 4. Admitted.
Lemma other : 1 = 1. Admitted.
"""
    hasty = sheet.replace("4. Admitted.", "4. easy. Qed.").replace("1. Admitted.", "1. easy. Qed.")
    right = hasty.replace("nat. Admitted.", "nat := a + a.")
    assert graded({"One": sheet}, "One", sheet, hasty, right) == [
        ["todo"] * 3,
        ["todo", "error", "proved"],
        ["proved"] * 3,
    ]


@pytest.mark.parametrize(
    ("answer", "status"),
    [
        ("exact turned. Qed.", "refused"),
        ("Definition mine := turned.\nexact mine. Qed.", "refused"),
        ("intros n m. induction n; simpl; [auto | rewrite IHn; apply step]. Qed.", "proved"),
    ],
)
def test_a_forbidden_lemma_is_forbidden_under_its_abbreviations(desk, answer, status):
    sheet = """Require Import PeanoNat.
Notation turned := Nat.add_comm (only parsing).
Notation step := plus_n_Sm (only parsing).
Lemma turn : forall n m, n + m = m + n.
Proof. Admitted."""
    assert desk(sheet, '[rules]\nforbid = ["add_comm"]').type(turn=answer).status("turn") == status


def test_a_body_or_an_unnamed_goal_from_another_editor_is_an_answer(desk):
    sheet = """Example one : 1 = 1. Admitted.
Definition two : nat. Proof. Admitted.
Check two.
Example three : 0 = 1. Admitted.
Goal 4 = 4. Admitted.
Goal 5 = 5. Admitted.
"""
    work = desk(sheet)
    assert work.edit_elsewhere(sheet).statuses() == ["todo"] * 5
    for blank, answer in {
        "1 = 1. Admitted.": "1 = 1 := eq_refl.",
        "nat. Proof. Admitted.": "nat := 2.",
        "0 = 1. Admitted.": "0 = 0 := eq_refl 0.",
        "5. Admitted.": "5. easy. Qed.",
    }.items():
        sheet = sheet.replace(blank, answer)
    assert work.edit_elsewhere(sheet).statuses() == ["proved", "review", "error", "todo", "proved"]
