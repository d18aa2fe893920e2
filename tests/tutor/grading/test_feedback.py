import contextlib
import json
import threading
import zipfile
from dataclasses import replace

import pytest

from beginnerside import i18n
from beginnerside.course.loading import load_course
from beginnerside.course.student_edition import student_edition
from beginnerside.course.work.hand_in import write_hand_in
from beginnerside.course.work.workbook import Workbook
from beginnerside.errors import UserError
from beginnerside.prover.process import Limits
from beginnerside.tutor.grading.answer_html import diagnosis_html
from beginnerside.tutor.grading.diagnosis import Examiner
from beginnerside.tutor.grading.feedback import write_feedback
from beginnerside.tutor.grading.markbook import Markbook
from beginnerside.tutor.grading.mistakes import groups_of


@pytest.fixture(scope="module")
def examiner(course, coq):
    with contextlib.closing(Examiner(course, coq, Limits(), threading.Event())) as made:
        yield made


def hand_in(student, text, **more):
    return json.dumps({"format": 1, "student": student, "worksheets": {"Tagged": [text]}, **more})


def pages(results, examiner, folder):
    write_feedback(results, examiner, folder)
    return {path.name: path.read_text("utf-8") for path in folder.iterdir()}


def test_each_student_reads_their_own_work_in_their_language(graded, edition, examiner, home):
    wrong = edition(zero_right="intros.\nAdmitted.", a_witness="exists 5.\nreflexivity.\nQed.")
    results = graded(
        {
            "a.handin": hand_in("../<i>student-1", wrong, language="fr"),
            "student-2.v": edition(a_witness="(* <script> *) exists 4. reflexivity. Qed."),
            "student-3_12_assignsubmission_file/a.v": b"\0",
        }
    )
    book = Markbook(home / "marks.json")
    book.correct(results, 0, results.course.tasks[1], 0.5, "<b>Presque</b>")
    written = pages(book.applied(results), examiner, home / "pages")
    first = written.pop("_. _i_student-1.html")
    for told in ('lang="fr"', "0,5 / 2", "&lt;b&gt;Presque", "Ce but est faux", "15 = 12"):
        assert told in first
    assert 'alttext="n + 0 = n"' in first
    for secret in ("induction", "exists 4", "student-2", "student-3", "<i>"):
        assert secret not in first
    second = written.pop("student-2.html")
    assert ("2 / 2" in second, "<script>" in second, "Presque" in second) == (True, False, False)
    assert "No answer could be" in written.pop("student-3_12_assignsubmission_file_feedback.html")
    assert (written, i18n.language()) == ({}, "en")


def test_namesakes_get_a_page_each_and_pages_are_no_submissions(
    graded, edition, examiner, tmp_path
):
    results = graded({f"{file}.handin": hand_in("student-1", edition()) for file in ("ab", "cd")})
    written = pages(results, examiner, tmp_path / "pages")
    assert sorted(written) == ["student-1 (2).html", "student-1.html"]
    assert not any(".handin" in page for page in written.values())
    assert graded({}).left_out == ()


def test_a_zip_of_pages_replaces_only_a_zip_of_pages(graded, edition, examiner, home):
    results = graded({"student-1.v": edition()})
    for _twice in range(2):
        write_feedback(results, examiner, home / "pages.zip")
    with zipfile.ZipFile(home / "pages.zip", "a") as archive:
        assert archive.namelist() == ["student-1.html"]
        archive.writestr("work.v", "precious")
    with pytest.raises(UserError, match="holds something else"):
        write_feedback(results, examiner, home / "pages.zip")


def test_a_course_in_one_language_has_pages_in_it(graded, edition, examiner, home):
    results = graded({"student-1.v": edition()})
    settings = replace(results.course.settings, languages=("fr",))
    results = replace(results, course=replace(results.course, settings=settings))
    assert 'lang="fr"' in pages(results, examiner, home / "pages")["student-1.html"]


def test_an_endless_step_is_not_run_again(graded, edition, examiner):
    endless = edition(a_witness="exists 4.\ndo 1000000 do 1000000 idtac.")
    diagnosis = examiner.diagnose(graded({"a.v": endless}, seconds=1).rows[0].marks[1])
    assert diagnosis.failure.message == "Checking was stopped here: it took too long."
    assert [goal.conclusion for goal in diagnosis.goals] == ["3 * 4 = 12"]


def test_answers_are_grouped_by_mistake_whatever_the_names(graded, edition, examiner):
    answers = [
        "induction n as [|k IH]. reflexivity. Admitted.",
        "destruct n as [|m]. - reflexivity. - Qed.",
        "induction n as [|p H]. reflexivity.",
        "rewrite foo. Qed.",
        "intros. rewrite bar. Qed.",
        "assert (n = 1). Admitted.",
    ]
    results = graded({f"s{at}.v": edition(zero_right=text) for at, text in enumerate(answers)})
    groups = groups_of(results, results.course.tasks[0], examiner)
    assert [group.rows for group in groups] == [(0, 1, 2), (3, 4), (5,)]
    assert groups[0].title == "Stopped at the goal `S k + 0 = S k`"
    assert groups[2].title == "Reached a false goal: `n = 1`"
    assert groups_of(results, results.course.tasks[1], examiner) == []


KINDS = """Definition triple (n : nat) : nat
(* Begin solution for the teacher. *)
:= n + n + n.
(* End solution for the teacher. *)
Example triple_2 : triple 2 = 6.
Proof. reflexivity. Qed.
(* The student writes the statement. *)
Lemma stated secret : secret + 41 = 41 + secret.
Proof.
(* Begin solution for the teacher. *)
apply PeanoNat.Nat.add_comm. Qed.
(* End solution for the teacher. *)
(*en Say why. *)
(* Begin solution for the teacher. *)
(* The secret is symmetry. *)
(* End solution for the teacher. *)
"""


def test_a_page_gives_away_no_definition_statement_or_text(graded, coq, home):
    (home / "Kinds.v").write_text(f"Require Import Arith.\n{KINDS}")
    course = load_course(home / "Kinds.v")
    answers = (
        "Definition triple (n : nat) : nat := n.",
        "Lemma stated n : n + 1 = n.\nProof. reflexivity. Qed.",
        "(* Because. *)",
    )
    named = dict(zip((task.name for task in course.tasks), answers, strict=True))
    results = graded({"student-1.v": student_edition(course.sheets[0], named)}, against=course)
    assert [mark.status for mark in results.rows[0].marks] == ["error", "refused", "review"]
    with contextlib.closing(Examiner(course, coq, Limits(), threading.Event())) as examiner:
        [page] = pages(results, examiner, home / "pages").values()
    for told in ("triple 2", "1 = 0", "Say why.", "Because.", "has yet to mark 1 answer"):
        assert told in page
    for secret in ("n + n + n", "secret", "+ 41", "add_comm"):
        assert secret not in page


def test_a_hand_in_records_the_students_language(course, graded, tmp_path, home):
    with i18n.speaking("fr"):
        write_hand_in(Workbook(course, home / "work"), "student-1", tmp_path / "a.handin")
    assert graded({}).rows[0].submission.language == "fr"


def test_only_a_proof_with_no_goal_left_is_said_to_lack_its_qed(graded, edition, examiner):
    answers = ("exists 4. reflexivity. Admitted.", "exists 4. admit. Admitted.")
    results = graded({f"s{at}.v": edition(a_witness=text) for at, text in enumerate(answers)})
    groups = groups_of(results, results.course.tasks[1], examiner)
    assert [group.title.startswith("No goal is left") for group in groups] == [True, False]


def test_what_the_teacher_says_of_an_unread_file_reaches_its_page(graded, examiner, home):
    results = graded({"student-1_12_assignsubmission_file/a.pdf": b"%PDF\0"})
    book = Markbook(home / "marks.json")
    book.correct(results, 0, results.course.tasks[1], 1, "Right, on paper")
    [page] = pages(book.applied(results), examiner, home / "pages").values()
    assert all(told in page for told in ("Right, on paper", "1 / 1", "1 / 2"))
    assert not any(untrue in page for untrue in ("✗", "zero_right", "Speak to your teacher"))


def test_a_mistake_is_told_once(graded, edition, examiner, home):
    answers = ("exists 5. reflexivity. Qed.", "exists 4. rewrite foo. Qed.")
    results = graded({f"s{at}.v": edition(a_witness=text) for at, text in enumerate(answers)})
    written = pages(results, examiner, home / "pages")
    false, explained = written["s0.html"], written["s1.html"]
    assert [false.count(told) for told in ("3 * 5 = 12", "false goal", "goal is false")] == [
        1,
        0,
        1,
    ]
    assert "<code>foo</code>" in explained
    assert 'class="coq"' not in false + explained
    unexplained = replace(examiner.diagnose(mark := results.rows[1].marks[1]), explanation="")
    assert "own message:</p><pre" in diagnosis_html(mark, unexplained)
