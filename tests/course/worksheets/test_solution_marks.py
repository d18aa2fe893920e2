"""No solution reaches students, however its course marks it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from beginnerside.course.export import export, narrow, notices
from beginnerside.course.loading import load_course
from beginnerside.course.worksheets.parsing import exercises, parse
from beginnerside.course.worksheets.solution_marks import find_foreign_mark, find_our_mark
from beginnerside.course.worksheets.tags import WorksheetError
from tests.course.export.courses import compile_with_coqc, exercise, text_of, write_course

STATED = "Lemma a (P : Prop) : P -> P.\n"
STEPS = "intros SECRET. exact SECRET."
HEAD = "Definition a (n : nat) : nat\n"
BODY = ":= let SECRET := n in SECRET + n."
OPEN = "\n\nLemma open_one : 1 = 1.\nProof.\nAdmitted.\n"
BEGIN, END = "(* Begin solution for the teacher. *)", "(* End solution for the teacher. *)"
HELPER = "Lemma SECRET (P : Prop) : P -> P. Proof. auto. Qed."

MARKED = {
    "admitted": ("proof", f"{STATED}Proof. (* ADMITTED *) {STEPS} Qed. (* /ADMITTED *)"),
    "begin": ("proof", f"{STATED}Proof.\n(* BEGIN SOLUTION *) {STEPS} Qed.\n(* END SOLUTION *)"),
    "qed_outside": ("proof", f"{STATED}Proof. (* corrige *) {STEPS} (* /corrige *) Qed."),
    "prefix": ("proof", f"{STATED}(* SOLUTION *) Proof. {STEPS} Qed."),
    "in_pieces": (
        "proof",
        f"{STATED}Proof. (* SOLUTION *) intros SECRET. (* /SOLUTION *) idtac.\n"
        "(* SOLUTION *) exact SECRET. (* /SOLUTION *) Qed.",
    ),
    "in_a_step": (
        "proof",
        f"{STATED}Proof. intros (* ADMIT *) SECRET (* /ADMIT *). exact SECRET. Qed.",
    ),
    "template": (
        "proof",
        f"{STATED}(* BEGIN SOLUTION *)\nProof. {STEPS} Qed.\n"
        "(* END SOLUTION BEGIN TEMPLATE\nProof.\n  intros h.\nAdmitted.\nEND TEMPLATE *)",
    ),
    "helper": ("proof", f"{BEGIN} {HELPER} {END}\n{STATED}{BEGIN} apply SECRET. Qed. {END}"),
    "quiet": (
        "proof",
        f"(* QUIETSOLUTION *) {HELPER} (* /QUIETSOLUTION *)\n{STATED}Proof. Admitted.",
    ),
    "admitdef": ("definition", f"{HEAD}(* ADMITDEF *) {BODY} (* /ADMITDEF *)"),
    "our_body": ("definition", f"{HEAD}{BEGIN}\n{BODY}\n{END}"),
    "mid_body": (
        "definition",
        f"{HEAD}:= (* SOLUTION *) let SECRET := n in SECRET (* /SOLUTION *) + n.",
    ),
    "whole_and_used": (
        "definition",
        f"(* BEGIN SOLUTION *)\n{HELPER}\n{HEAD}{BODY}\n(* END SOLUTION *)\nCheck a.",
    ),
    "cases": (
        "definition",
        "Inductive a : nat -> Prop :=\n(* SOLUTION *) | SECRET : a 0 (* /SOLUTION *)\n.",
    ),
    "fields": ("definition", f"Record a := {{ b : nat; {BEGIN} SECRET : nat {END} }}."),
    "whole_record": (
        "definition",
        "(* SOLUTION *) Record a := { SECRET : nat }. (* /SOLUTION *)\nCheck a.",
    ),
    "claim": (
        "statement",
        "Lemma a (* SOLUTION *) : forall SECRET : nat, True. Proof. auto. Qed. (* /SOLUTION *)",
    ),
    "whole": ("reading", f"(* BEGIN SOLUTION *)\n{HELPER}\n(* END SOLUTION *)"),
    "in_words": ("reading", f"{BEGIN} (* SECRET words. *) {END}"),
}


@pytest.mark.parametrize(("kind", "text"), MARKED.values(), ids=MARKED)
def test_a_marked_solution_is_in_no_export(tmp_path, kind, text):
    course = load_course(write_course(tmp_path / "c", One=text + OPEN))
    assert course.tasks[0].exercise.kind == kind
    for name, format in (("a.coqpack", "pack"), ("a.html", "html"), ("a", "v")):
        export(course, tmp_path / name, format)
        assert "SECRET" not in text_of(tmp_path / name)
    edition = load_course(tmp_path / "a" / "One.v")
    assert [(t.name, t.exercise.kind) for t in edition.tasks] == [
        (t.name, t.exercise.kind) for t in course.tasks
    ]


def test_what_students_get_and_what_the_teacher_wrote_both_compile(coq, tmp_path):
    def in_modules(text_of):
        return "".join(f"Module M_{name}.\n{text_of(name)}\nEnd M_{name}.\n" for name in MARKED)

    def solved(name):
        first = next(exercises(parse(MARKED[name][1], name)))
        answers = [first.answer_with(solution) for solution in first.solutions]
        helpers = [helper.script for helper in first.helpers]
        return "\n".join([*helpers, first.header, *(answers or [first.blank_answer])])

    course = load_course(write_course(tmp_path / "c", One=in_modules(lambda n: MARKED[n][1])))
    export(course, tmp_path / "out", "v")
    (tmp_path / "out" / "Solved.v").write_text(in_modules(solved))
    compile_with_coqc(coq, tmp_path / "out", "One.v", "Solved.v")


def test_a_required_file_loses_its_solutions_too(tmp_path):
    helper = "".join(
        f"Module M_{name}.\n{text}\nEnd M_{name}.\n" for name, (_, text) in MARKED.items()
    )
    settings = '[[worksheet]]\nfile = "One.v"'
    write_course(tmp_path / "c", settings, One=f"Require Base.{OPEN}", Base=helper)
    export(load_course(tmp_path / "c"), tmp_path / "out", "v")
    assert "M_admitdef" in text_of(tmp_path / "out")
    assert "SECRET" not in text_of(tmp_path / "out")


def test_only_the_heads_that_students_need_are_taken_out_of_a_solution():
    text = (
        f"(* BEGIN SOLUTION *) {HELPER} Definition t : Set := nat. Definition z : t := 0.\n"
        f"(* END SOLUTION *) Check z.\n{STATED}(* SOLUTION *) Proof. apply SECRET. Qed."
    )
    assert [one.name for one in exercises(parse(text, "f"))] == ["t", "z", "a"]


def test_a_template_is_the_blank_answer_and_no_part_of_the_solution():
    [one] = exercises(parse(MARKED["template"][1], "f"))
    assert one.blank_answer == "intros h.\nAdmitted."
    assert one.answer_with(one.solutions[0]) == f"{STEPS} Qed."


@pytest.mark.parametrize(
    "comment",
    [
        *("(* SOLN *)", "(* Solution *)", "(* <solution> *)", "(* corrigé *)", "(* /ADMITTED *)"),
        *("(* BEGIN_SOLUTION *)", "(* début du corrigé *)", "(* SOLUTION: by auto *)"),
        *("(* begin teacher only *)", "(* START ANSWER *)", "(*** Lösung ***)", "(* ADMITTED *)"),
        "(* STUDENT_REMOVE_BEGIN *)",
        *("(* BeginSolution *)", "(* old: (* SOLUTION *) auto. (* /SOLUTION *) *)"),
    ],
)
@pytest.mark.parametrize("file", ["One", "Base"])
def test_an_unknown_mark_is_refused_with_its_line(tmp_path, comment, file):
    sheets = {"One": "Require Base.", "Base": ""}
    sheets[file] += f"\n{STATED}Proof. {comment} {STEPS} Qed."
    sheets["One"] += OPEN
    write_course(tmp_path / "c", '[[worksheet]]\nfile = "One.v"', **sheets)
    with pytest.raises(WorksheetError, match=rf"{file}\.v, line 3"):
        export(load_course(tmp_path / "c"), tmp_path / "a.html", "html")
    assert not (tmp_path / "a.html").exists()


@pytest.mark.parametrize(
    "comment",
    [
        *("(* the solution is 3 *)", "(* Solution here *)", "(* Answer: *)", "(* Admitted *)"),
        *("(** * Solutions of equations *)", "(* begin hide *)", "(* cut *)", "(* end *)"),
    ],
)
def test_a_comment_that_only_has_the_word_is_exported(tmp_path, comment):
    course = load_course(write_course(tmp_path / "c", One=f"{comment}\nCheck 1.{OPEN}"))
    export(course, tmp_path / "out", "v")
    assert comment in text_of(tmp_path / "out")


def test_only_a_lone_word_may_point_at_a_hole(tmp_path):
    def export_with(comment):
        course = write_course(tmp_path / "c", One=f"{STATED}Proof.\n{comment}\nAdmitted.")
        export(load_course(course), tmp_path / "a.html", "html")

    export_with("(* Solution: *)")
    for comment in ("(* SOLUTION: auto. *)", "(* Solution: *) (* auto. *)"):
        with pytest.raises(WorksheetError, match="line 3"):
            export_with(comment)


def test_an_edition_that_was_handed_out_with_another_courses_marks_still_opens():
    answer = "(* Begin answer: b *)\nAdmitted.\n(* End answer: b *)"
    text = f"{MARKED['prefix'][1]}\n(* corrige *)\nLemma b : True.\nProof.\n{answer}\n"
    assert [one.name for one in exercises(parse(text, "f"))] == ["b"]


def test_what_is_left_out_of_a_course_is_said(tmp_path):
    settings = '[[worksheet]]\nfile = "One.v"\nexercises = ["first", "second"]'
    text = exercise("first") + exercise("second", script="apply first.") + exercise("later") + OPEN
    course = load_course(write_course(tmp_path, settings, One=text))
    unset, admitted = notices(course, tmp_path / "out", "v")
    assert unset.startswith("One.v, line 13:") and unset.endswith("do not get: later.")
    assert admitted.startswith("One.v, line 21: “open_one” ends in Admitted")
    assert notices(narrow(course, only=["second"]), tmp_path / "out", "v") == [admitted]


def said_of(tmp_path, **sheets):
    return notices(load_course(write_course(tmp_path, **sheets)), tmp_path / "out", "v")


@pytest.mark.parametrize(
    "text",
    [
        f"{STATED}Proof. (* Réponse : *) {STEPS} Qed.",
        f"{STATED}Proof. (* Model answer *) {STEPS} Qed.",
        f"\n(* Solution de l'exercice 3 *)\n{STATED}Proof. {STEPS} Qed.",
        f"{STATED}Proof. (* WORKINCLASS *) {STEPS} Qed. (* /WORKINCLASS *)",
    ],
)
def test_a_proof_that_is_labelled_as_an_answer_is_not_handed_out_in_silence(tmp_path, text):
    [said] = said_of(tmp_path, One=text + OPEN)
    assert said.startswith("One.v, line 2: Students get the proof of “a”")


def test_a_label_that_is_above_no_finished_proof_is_not_remarked_on(tmp_path):
    text = f"(* Answer: *) Check 1.\n{STATED}Proof. (* the answer is 3 *) (* NB *) auto. Qed."
    assert said_of(tmp_path, One=f"{text}\nLemma b : True. (* Réponse *) Admitted.") == []


def test_a_hole_that_ends_in_abort_is_not_dropped_in_silence(tmp_path):
    [said] = said_of(tmp_path, One=f"Goal False. Abort.\n{STATED}(* FILL IN HERE *) Abort.{OPEN}")
    assert said.startswith("One.v, line 2: “a” ends in Abort")


def test_the_teacher_is_told_of_a_definition_that_is_needed_in_another_worksheet(tmp_path):
    two = "Require Import One.\nLemma b : a 0 = 0.\nAdmitted."
    [said] = said_of(tmp_path, One=f"{HEAD}. Admitted.", Two=two)
    assert said.startswith("Two.v, line 2: Students write a in another") and said.endswith("in: b.")


def test_a_companion_function_is_not_lost_with_the_body():
    text = f"Fixpoint e (n : nat) : nat {BEGIN} := 0 with o (n : nat) : nat := 1. {END}"
    assert [one.name for one in exercises(parse(text, "f"))] == ["e"]
    with pytest.raises(WorksheetError, match="“o” is defined with"):
        parse(f"{text} Check o.", "f")


PIECES = [
    *(text for _kind, text in MARKED.values()),
    *(STATED, HEAD, "Proof.", "Admitted.", "Qed.", "Inductive t :=", ".", "(* FILL IN HERE *)"),
    *("(*fr a *)", "(*en2 b *)", "(** [] *)", "(** **** Exercise: 1 star (x) *)", "(*", "*)", '"'),
]


@pytest.mark.fuzz
@given(st.lists(st.sampled_from(PIECES), max_size=8), st.sampled_from(["\n", " "]))
def test_any_mix_is_read_or_refused_and_no_solution_is_given_without_its_mark(pieces, separator):
    try:
        items = parse(separator.join(pieces), "f")
    except WorksheetError as error:
        assert error.line >= 1
        return
    shown = "\n".join(
        f"{item.header} {item.blank_answer}" if hasattr(item, "given") else item.text
        for item in items
    )
    is_refused = find_foreign_mark(shown) is not None or find_our_mark(shown) is not None
    assert "SECRET" not in shown or is_refused or "(* SOLUTION *)" in shown
