"""For any course, its untouched export scores nothing, and a hand-in what the window showed."""

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from beginnerside.course.export import export
from beginnerside.course.loading import load_course
from beginnerside.course.work.hand_in import write_hand_in
from beginnerside.course.work.workbook import Workbook
from beginnerside.prover.process import Limits
from beginnerside.tutor.documents.course import CourseDocument
from beginnerside.tutor.grading.grader import grade
from beginnerside.tutor.session import Session
from tests.course.export.courses import solution, write_course

# So few names and claims that worksheets are bound to share some.
CLAIMS = ("forall P : Prop, P -> P", "forall P Q : Prop, P -> Q -> Q")
RIGHT = "intros. assumption.\nQed."
ANSWERS = (RIGHT, f"{RIGHT}\nAdmitted.", "intros.\nAdmitted.", "exact I.\nQed.", "")
LEMMAS = st.tuples(st.sampled_from("abc"), st.sampled_from(CLAIMS), st.booleans())
SHEETS = st.lists(LEMMAS, min_size=1, max_size=3, unique_by=lambda lemma: lemma[0])
COURSES = st.lists(SHEETS, min_size=2, max_size=3).filter(
    lambda sheets: any(is_exercise for sheet in sheets for _name, _claim, is_exercise in sheet)
)
FEW = settings(max_examples=max(6, settings.default.max_examples // 20))


def course_of(folder, sheets):
    texts = {
        f"Sheet{number}": "".join(
            f"Lemma {name} : {claim}.\nProof.\n{solution(RIGHT) if is_exercise else RIGHT}\n"
            for name, claim, is_exercise in sheet
        )
        for number, sheet in enumerate(sheets)
    }
    return load_course(write_course(folder / "course", **texts))


@pytest.mark.fuzz
@settings(max_examples=settings.default.max_examples // 2)
@example([[("a", CLAIMS[0], True)], [("b", CLAIMS[0], False), ("c", CLAIMS[1], True)]])
@example([[("a", CLAIMS[0], True)], [("a", CLAIMS[0], False)]])
@given(COURSES)
def test_an_untouched_export_scores_nothing_in_one_row(tmp_path_factory, coq, sheets):
    folder = tmp_path_factory.mktemp("blank")
    course = course_of(folder, sheets)
    export(course, folder / "in" / "student-1_1_assignsubmission_file_", "v")
    [row] = grade(course, [folder / "in"], coq, Limits()).rows
    assert [mark.status for mark in row.marks] == ["todo"] * len(course.tasks)


@pytest.mark.fuzz
@FEW
@given(COURSES, st.data())
def test_a_hand_in_and_a_work_folder_score_what_the_window_showed(
    tmp_path_factory, coq, sheets, data
):
    folder = tmp_path_factory.mktemp("work")
    course = course_of(folder, sheets)
    document = CourseDocument(course.folder, Workbook(course, folder / "work"), Limits())
    session = Session(document.environment(coq), Limits())
    for task in course.tasks:
        document.go_to(task)
        document.edit(data.draw(st.sampled_from(ANSWERS)))
        session.open(document.frame)
        document.note(session.run_to(document.text, len(document.text)))
    session.close()
    document.save()
    write_hand_in(document.workbook, "student-1", folder / "one.handin")
    shown = [document.standing(task) == "proved" for task in course.tasks]
    for handed in ("one.handin", "work"):
        [row] = grade(course, [folder / handed], coq, Limits()).rows
        assert [mark.status == "proved" for mark in row.marks] == shown


def test_a_required_file_and_a_foreign_file_answer_nothing(graded, tmp_path_factory):
    given_proof = f"Lemma a : {CLAIMS[0]}.\nProof.\n{RIGHT}\n"
    sheet = f"Require Base.\nLemma a : {CLAIMS[0]}.\nProof.\n{solution(RIGHT)}"
    folder = write_course(
        tmp_path_factory.mktemp("c"),
        '[[worksheet]]\nfile = "Sheet.v"',
        Base=given_proof,
        Sheet=sheet,
    )
    foreign = given_proof + "".join(f"Definition d{number} := 0.\n" for number in range(12))
    files = {"Base.v": given_proof, "Chapter9.v": foreign, "Sheet.v": "Lemma a : True. Admitted."}
    moodle = {f"s_1_assignsubmission_file/{name}": text for name, text in files.items()}
    [row] = graded(moodle, against=load_course(folder)).rows
    assert row.proved == 0


def test_the_teachers_untouched_files_are_not_remarked_on(graded, course, edition):
    script, folder = "Check zero_right.\n", "student-1_1_assignsubmission_file"
    (course.folder / "TaggedTest.v").write_text(script)
    (course.folder / "student-3.v").write_text(edition())
    files = {f"{folder}/{name}": script for name in ("TaggedTest.v", "Notes.v")}
    files |= {f"{folder}/Tagged.v": edition(), "student-3.v": edition(), "TaggedTest.v": script}
    results = graded(files | {"student-2_2_assignsubmission_file/TaggedTest.v": script})
    assert [(row.proved, len(row.submission.remarks)) for row in results.rows] == [
        (2, 1),
        (0, 1),
        (2, 0),
    ]
    assert "Notes.v has no exercise" in results.rows[0].submission.notes[0]
    assert results.left_out == ()


def test_a_students_subfolders_and_numbered_copies_make_one_row(graded, home):
    texts = {name: f"Lemma {name} : True.\nProof.\nAdmitted.\n" for name in ("one", "two")}
    for name, text in texts.items():
        (home / "src" / name).mkdir(parents=True)
        (home / "src" / name / "Ex.v").write_text(text)
    sheets = (f'[[worksheet]]\nfile = "src/{name}/Ex.v"\nname = "{name}"\n' for name in texts)
    (home / "course.toml").write_text("".join(sheets))
    files = {f"student-1/src/{name}/Ex.v": text for name, text in texts.items()}
    files |= {"student-2/Ex.v": texts["one"], "student-2/Ex (1).v": texts["two"]}
    results = graded(files | {"student-1/README.txt": "Open it."}, against=load_course(home))
    rows = [(row.submission.student, len(row.submission.answers)) for row in results.rows]
    assert (rows, results.left_out) == ([("student-1", 2), ("student-2", 2)], ())
