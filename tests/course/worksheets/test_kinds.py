"""Each kind of hole is read as its kind of exercise, and is the same in a student's pack."""

from dataclasses import replace

import pytest

from beginnerside.course.export import export, narrow
from beginnerside.course.loading import load_course
from beginnerside.course.packs.archive import open_pack
from beginnerside.course.student_edition import student_edition
from beginnerside.course.worksheets.exercise import Heading
from beginnerside.course.worksheets.exercise_headings import read_heading
from beginnerside.course.worksheets.parsing import exercises, parse
from beginnerside.errors import UserError
from tests.course.export.courses import compile_with_coqc, solution, text_of, write_course

HOLES = """(** **** Exercise: 3 points (tripling) *)
Fixpoint triple (n : nat) : nat (* à vous *). Admitted.
Example triple_2 : triple 2 = 6.
Admitted. (* FILL IN HERE *)
(** [] *)

(** **** Exercise: 2 stars, standard, optional (small) *)
Reserved Notation "! n" (at level 70).
Inductive small : nat -> Prop :=
  | small_0 : ! 0
  (* FILL IN HERE *)
where "! n" := (small n).
Definition manual_grade_for_smallness : option nat := None.
Inductive empty := (* no constructor *).

(** **** Exercise: 1 star (why)

    Say why. *)

(* FILL IN HERE

   [] *)

Definition half (n : nat) : nat.
Proof.
Admitted.

Theorem claim (n : nat) : (* Change this. *) False.
Proof.
Admitted.

(** **** Exercise: 1 star (in_words)
    Proof: (* FILL IN HERE *) *)
Definition manual_grade_for_by_hand : option nat := None.
"""
TAGGED = f"""(*en State that twice a number is the number plus itself. *)
(* The student writes the statement. *)
Lemma twice n : 2 * n = n + (n + 0).
(* Or: forall n, n + n = 2 * n *)
Proof.
(*en3 Think. *)
{solution("reflexivity. Qed.")}
Lemma witness : {{n : nat | n = 3}}.
Proof.
{solution("exists 3. reflexivity. Defined.")}
Definition given_fact : nat. Admitted.
"""


def described(course):
    return [
        replace(task.exercise, line=0, solutions=(), between=("", ""), prose=(), hints=())
        for task in course.tasks
    ]


def test_holes_with_no_marks():
    found = {one.name: one for one in exercises(parse(HOLES, "f"))}
    assert [(name, one.kind) for name, one in found.items()] == [
        *(("triple", "definition"), ("triple_2", "proof"), ("small", "definition")),
        *(("why", "reading"), ("half", "proof"), ("claim", "statement"), ("by_hand", "reading")),
    ]
    assert found["triple"].statement == "Fixpoint triple (n : nat) : nat"
    assert found["triple"].assumed.endswith("nat\n  (* à vous *). Admitted.")
    assert found["small"].statement.endswith("| small_0 : ! 0")
    assert found["small"].marked_as == "smallness"
    assert found["half"].transparent and not found["triple_2"].transparent
    assert (found["claim"].statement, found["claim"].assumed) == ("Theorem claim", "")
    assert found["why"].between[0].endswith("Say why. *)")
    assert found["why"].between[1] == "Definition half (n : nat) : nat."
    assert [one.points for one in found.values()][:3] == [1.5, 1.5, None]
    assert found["half"].heading is None


def test_a_statement_to_write_and_a_proof_that_computes():
    twice, witness = exercises(parse(TAGGED, "f"))
    assert twice.targets == (
        "Lemma twice n : 2 * n = n + (n + 0).",
        "Lemma twice : forall n, n + n = 2 * n.",
    )
    assert twice.blank_answer == "Lemma twice : True.\nProof.\n\nAdmitted."
    answer = twice.answer_with(twice.solutions[0])
    assert " ".join(answer.split()) == f"{twice.targets[0]} Proof. reflexivity. Qed."
    assert (len(twice.prose), len(twice.hints)) == (1, 1)
    assert witness.transparent


@pytest.mark.parametrize("text", [HOLES, TAGGED], ids=["holes", "tagged"])
def test_a_pack_has_the_same_exercises_and_only_a_pack_knows_the_statement(coq, tmp_path, text):
    course = load_course(write_course(tmp_path / "c", One=text))
    for name, format in (("a.coqpack", "pack"), ("a.html", "html"), ("a", "v")):
        export(course, tmp_path / name, format)
        assert "2 * n" not in text_of(tmp_path / name)
        assert ("Expected statement" in text_of(tmp_path / name)) == (
            name[-1] == "k" and text is TAGGED
        )
    assert described(load_course(open_pack(tmp_path / "a.coqpack"))) == described(course)
    compile_with_coqc(coq, tmp_path / "a")


@pytest.mark.parametrize("answer", ["", "(*", "Fixpoint triple (n : nat) : nat := 3 * n."])
def test_a_students_copy_keeps_its_exercises_whatever_is_answered(tmp_path, answer):
    [sheet] = load_course(write_course(tmp_path, One=HOLES)).sheets
    copy = student_edition(sheet, {task.name: answer for task in sheet.tasks})
    assert [(one.name, one.kind) for one in exercises(parse(copy, "f"))] == [
        (task.name, task.exercise.kind) for task in sheet.tasks
    ]


@pytest.mark.parametrize(
    ("line", "heading"),
    [
        (
            "(** **** Exercise: 2 stars, advanced, optional (f') *)",
            Heading("f'", "", 2, None, True),
        ),
        ("(** **** Exercice [**] : Somme des impairs *)", Heading("", "Somme des impairs", 2)),
        ("(** Exercise: 2 points (add_0) *)", Heading("add_0", points=2)),
        ("(* Exercice : 1,5 point (facultatif) *)", Heading(points=1.5, optional=True)),
        ("(** Bonus question: 5 bonus points (x) *)", Heading("x", points=5, bonus=True)),
        ("(** Exercises are good for you. *)", None),
        ("(** * Exercises *)", None),
    ],
)
def test_headings(line, heading):
    assert read_heading(line) == heading


def test_points_and_aids_go_into_a_pack_for_the_exercises_that_it_has(tmp_path):
    settings = (
        '[[worksheet]]\nfile = "One.v"\npoints = { half = 4, claim = 2 }\nbonus = ["claim"]\n'
        'exercise_aids = { half = ["fits"], claim = [] }'
    )
    course = load_course(write_course(tmp_path / "c", settings, One=HOLES))
    export(narrow(course, only=["triple", "small", "half"]), tmp_path / "a.coqpack", "pack")
    [sheet] = load_course(open_pack(tmp_path / "a.coqpack")).sheets
    assert [sheet.settings.points_of(task.exercise) for task in sheet.tasks] == [1.5, 1, 4]
    assert [sheet.settings.is_bonus(task.exercise) for task in sheet.tasks] == [False, True, False]
    assert sheet.settings.exercise_aids == {"half": ("fits",)}


@pytest.mark.parametrize(
    "line", ["points = { hlaf = 1 }", 'bonus = ["hlaf"]', "exercise_aids = { hlaf = [] }"]
)
def test_a_setting_for_no_exercise_is_refused(tmp_path, line):
    write_course(tmp_path, f'[[worksheet]]\nfile = "One.v"\n{line}', One=HOLES)
    with pytest.raises(UserError, match=r"line 3: .*Choose from: half"):
        load_course(tmp_path)
