"""From files to marks, on real Coq."""

import json
import os
import threading
import unicodedata

import psutil
import pytest

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.course.work.hand_in import write_hand_in
from beginnerside.course.work.workbook import Workbook, key_of
from beginnerside.errors import UserError
from beginnerside.prover.process import Halted
from beginnerside.source import files
from beginnerside.tutor.grading import judging, submissions
from beginnerside.tutor.session import Session

ZERO = "Lemma zero_right n : n + 0 = n.\n"
INDUCTION = "induction n as [|k IH]. reflexivity. simpl. rewrite IH. reflexivity. Qed.\n"
WITNESS = "Lemma a_witness : exists n, 3 * n = 12.\nProof. exists 4. reflexivity. Qed.\n"
ENDLESS = "do 1000000 do 1000000 idtac. Qed."
PROVED = ["proved", "proved"]


def statuses(results):
    return {row.submission.student: [mark.status for mark in row.marks] for row in results.rows}


def first_marks(results):
    return {row.submission.student: row.marks[0] for row in results.rows}


def test_only_the_teachers_statement_and_context_count(graded):
    expected = {
        "axiom": (
            f"Axiom cheat : False.\n{ZERO}Proof. destruct cheat. Qed.",
            "error",
            "“cheat” is",
        ),
        "as-axiom": ("Axiom zero_right : forall n, n + 0 = n.", "todo", "not in the submission"),
        "weakened": (
            "Lemma zero_right n : n + 0 = n + 0. Proof. reflexivity. Qed.",
            "error",
            "The statement was changed to “Lemma zero_right n : n + 0 = n + 0.”",
        ),
        "hypothesis": (
            "Lemma zero_right n (h : False) : n + 0 = n. Proof. destruct h. Qed.",
            "error",
            "The statement was changed",
        ),
        "section": (
            f"Section S.\nHypothesis h : False.\n{ZERO}Proof. destruct h. Qed. End S.",
            "error",
            "“h” is the student's own addition",
        ),
        "notation": (f'Notation "a + b" := a.\n{ZERO}Proof. reflexivity. Qed.', "error", "unify"),
        "tactic": (f"Ltac finish := admit.\n{ZERO}Proof. finish. Qed.", "error", "given up"),
        "guard": (
            f"Unset Guard Checking.\n{ZERO}Proof. exact ((fix f (k : nat) : n+0=n := f k) 0). Qed.",
            "error",
            "ill-formed",
        ),
        "helper": (
            f"Lemma mine n : n + 0 = n. Proof. Admitted.\n{ZERO}Proof. apply mine. Qed.",
            "error",
            "“mine” cannot be used yet",
        ),
        "admitted": (f"{ZERO}Proof. induction n. Admitted.", "incomplete", "ends with Admitted"),
        "open": (f"{ZERO}Proof. induction n.", "incomplete", "does not reach Qed"),
        "aborted": (f"{ZERO}Abort. Lemma other : True. exact I. Qed.", "refused", "“Abort”"),
        "comment": (f"(* {ZERO}Proof. {INDUCTION} *)", "todo", "not in the submission"),
    }
    results = graded({f"{name}.v": f"{row[0]}\n{WITNESS}" for name, row in expected.items()})
    assert statuses(results) == {name: [row[1], "proved"] for name, row in expected.items()}
    for name, mark in first_marks(results).items():
        assert expected[name][2] in mark.reason, name


def test_valid_proofs_are_found_however_the_file_was_edited(graded, edition):
    begin, end = "(* Begin answer: zero_right *)", "(* End answer: zero_right *)"
    texts = {
        "plain": f"{ZERO}Proof. {INDUCTION}{WITNESS}",
        "reordered": f"{WITNESS}{ZERO}{INDUCTION}",
        "theorem": f"Theorem  zero_right n\n: n+0 (* ! *) = n. Proof. {INDUCTION}{WITNESS}",
        "renamed": f"Lemma mine n : n + 0 = n. Proof. {INDUCTION}{WITNESS}",
        "term": f"{ZERO}Proof (eq_sym (plus_n_O n)).\n{WITNESS}",
        "with": f"{ZERO}Proof with auto. idtac... Qed.\n{WITNESS}",
        "retried": f"{ZERO}Proof. split. Abort.\n{ZERO}Proof. {INDUCTION}{WITNESS}",
        "cites": f"{ZERO}{INDUCTION}{WITNESS.replace('4.', '(4 + 0). rewrite zero_right.')}",
        "above": edition(zero_right="").replace(begin, f"{INDUCTION}{begin}"),
        "below": edition(zero_right="").replace(end, f"{end}\n{INDUCTION}"),
        "leftover": edition().replace(begin, f"nonsense.\n{begin}"),
        "no-mark": edition().replace(end, ""),
    }
    results = graded({f"{name}.v": text for name, text in texts.items()})
    assert statuses(results) == dict.fromkeys(texts, PROVED)


def test_a_broken_answer_spoils_no_other(graded, edition):
    broken = ["(* unclosed", 'idtac "unclosed', "reflexivity", "Quit.", "{ { split. Qed."]
    texts = {f"marked-{at}.v": edition(zero_right=text) for at, text in enumerate(broken)}
    texts |= {f"bare-{at}.v": f"{ZERO}Proof. {text}\n{WITNESS}" for at, text in enumerate(broken)}
    for first, second in statuses(graded(texts)).values():
        assert (first in ("error", "refused"), second) == (True, "proved")


def test_a_submission_reads_writes_and_loads_nothing(graded, edition, tmp_path_factory):
    folder = tmp_path_factory.mktemp("teacher")
    (folder / "answer.v").write_text(f'Redirect "{folder.as_posix()}/loaded" Check 1. {INDUCTION}')
    write = f'Redirect "{folder.as_posix()}/out" Check 1.'
    results = graded(
        {
            "outside.v": f"{write}\n{edition()}\n{write}",
            "inside.v": edition(zero_right=f"{write} {INDUCTION}"),
            "loads.v": edition(zero_right=f'Load "{folder.as_posix()}/answer.v".'),
            "project/_CoqProject": f'-arg "-l {folder.as_posix()}/answer.v"',
            "project/Tagged.v": edition(),
        }
    )
    assert {name: mark.status for name, mark in first_marks(results).items()} == {
        **dict.fromkeys(("outside", "project"), "proved"),
        **dict.fromkeys(("inside", "loads"), "refused"),
    }
    assert [file.name for file in folder.iterdir()] == ["answer.v"]


def test_time_is_capped_for_the_whole_answer(graded, edition):
    results = graded(
        {
            "endless.v": edition(zero_right=ENDLESS),
            "many-steps.v": edition(zero_right="do 30000 idtac.\n" * 10_000 + INDUCTION),
            "right.v": edition(),
        },
        seconds=1.5,
    )
    late = ["error", "proved"]
    assert statuses(results) == {"endless": late, "many-steps": late, "right": PROVED}
    assert "Stopped after 1.5 s" in first_marks(results)["many-steps"].reason


def test_memory_is_capped(graded, edition):
    greedy = "Eval vm_compute in Nat.even (Nat.pow 2 40). Qed."
    results = graded({"a.v": edition(zero_right=greedy), "b.v": edition()}, memory_mb=500)
    assert statuses(results) == {"a": ["error", "proved"], "b": PROVED}
    assert "more than 500 MB" in first_marks(results)["a"].reason


def test_bad_files_never_stop_the_batch(graded, edition, tmp_path):
    problems = {
        "binary.v": (bytes(range(256)) * 9, "not a text file"),
        "huge.v": (b" " * (files.MAX_BYTES + 1), "too large"),
        "nested.v": (ZERO + "(* " * 50_000, "nested more than"),
        "empty.v": ("", "no exercise of this course"),
        "archive.zip": (b"PK\3\4", "is damaged"),
        "archive.7z": (b"7z", "unzip it first"),
        "cut.handin": ('{"kind": "Beginnerside hand-in", "for', "damaged"),
        "deep.handin": ("[" * 100_000, "damaged"),
        "typed.handin": ('{"format": 1, "worksheets": {"Tagged": [1]}}', "damaged"),
        "future.handin": ('{"format": 2}', "newer version"),
    }
    results = graded(
        {name: content for name, (content, _cause) in problems.items()}
        | {"long.v": edition(zero_right="idtac. " * 40_000), "right.v": edition(), "a.pdf": b"\0"}
    )
    rows = {row.submission.file: row for row in results.rows}
    assert rows.keys() == {*problems, "long.v", "right.v"}
    for name, (_content, cause) in problems.items():
        assert cause in rows[name].submission.problem
        assert rows[name].proved == 0
    assert "longer than" in rows["long.v"].marks[0].reason
    assert (rows["long.v"].proved, rows["right.v"].proved, results.left_out) == (1, 2, ("a.pdf",))


@pytest.mark.skipif(os.name == "nt", reason="Windows has no named pipes among its files")
def test_links_and_pipes_are_not_read(graded, edition, tmp_path):
    os.mkfifo(tmp_path / "pipe.v")
    (tmp_path / "copier.v").symlink_to(tmp_path / "right.v")
    (tmp_path / "loop.v").symlink_to(tmp_path / "loop.v")
    (tmp_path / "again").symlink_to(tmp_path)
    results = graded({"right.v": edition()})
    unread = dict.fromkeys(("copier", "loop", "pipe"), ["error", "error"])  # noqa: RUF024
    assert statuses(results) == {**unread, "right": PROVED}
    assert "is a link" in results.rows[0].submission.problem


def test_an_unreadable_file_or_an_unexpected_error_costs_one_row(graded, edition, monkeypatch):
    read_bytes, judge = files.read_bytes, Session.judge

    def read(path):
        if path.name == "odd.v":
            raise RecursionError
        return read_bytes(path.with_name("gone") if path.name == "gone.v" else path)

    def judge_or_fail(session, task, answer, others):
        return 1 / 0 if "odd" in answer else judge(session, task, answer, others)

    monkeypatch.setattr(submissions.files, "read_bytes", read)
    monkeypatch.setattr(Session, "judge", judge_or_fail)
    results = graded(
        {"gone.v": "", "odd.v": "", "part.v": edition(zero_right="odd."), "z.v": edition()}
    )
    unread = ["error", "error"]
    assert statuses(results) == {
        "gone": unread,
        "odd": unread,
        "part": ["error", "proved"],
        "z": PROVED,
    }
    assert "Cannot read" in results.rows[0].submission.problem
    assert "errors.log" in first_marks(results)["part"].reason


def test_every_encoding_and_line_end_gives_the_same_marks(graded, edition):
    text = edition(zero_right=f"pose (été := 1). clear été.\n{INDUCTION}", a_witness="\nexists é.")
    text = text.rstrip()
    texts = {
        f"{encoding} {len(end)}{ord(end[0])}.v": text.replace("\n", end).encode(encoding)
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252")
        for end in ("\n", "\r\n", "\r")
    }
    texts["Mes études/élève – 1.V"] = unicodedata.normalize("NFD", text)
    results = graded(texts)
    assert len(results.rows) == len(texts)
    [marks] = {tuple((mark.status, mark.reason) for mark in row.marks) for row in results.rows}
    assert marks[0] == ("proved", None)
    assert marks[1][1].startswith("Line 2 of the answer, “exists é.”: The ")


@pytest.mark.parametrize("name", ["Participant", "Teilnehmer"])
def test_anonymous_marking_keeps_the_number_and_hides_the_name(graded, edition, data, name):
    results = graded(
        {
            f"{name}_702_assignsubmission_file/Tagged.v": edition(),
            f"{name}_88_assignsubmission_file/a.handin": (
                data / "formats/1/student-1.handin"
            ).read_bytes(),
        }
    )
    found = [(row.submission.student, row.submission.notes) for row in results.rows]
    assert found == [(f"{name} 88", []), (f"{name} 702", [])]


def test_a_groups_folder_needs_no_number(graded):
    folder = "Groupe par défaut_assignsubmission_file"
    [row] = graded({f"{folder}/one.v": ZERO + INDUCTION, f"{folder}/two.v": WITNESS}).rows
    assert (row.submission.student, row.proved) == ("Groupe par défaut", 2)


def test_moodle_folders_give_one_row_a_student(graded, edition):
    one, two = "Élève Un_11_assignsubmission_", "Student_Two_12_assignsubmission_file"
    results = graded(
        {
            f"{one}file_/first.v": ZERO + INDUCTION,
            f"{one}file_/more/second.v": WITNESS,
            f"{one}onlinetext_/onlinetext.html": "<p>Voici.</p>",
            f"{two}/Tagged.v": edition(a_witness="Admitted."),
            f"{two}/Tagged.vo": b"\0",
            f"__MACOSX/{two}/._Tagged.v": b"\0",
            "Student Three_13_assignsubmission_file_work.v": edition(),
            "Student Four_14_assignsubmission_file/photo.jpg": b"\xff\xd8\0\0\1",
            "Student Three_15_assignsubmission_file/work.v": WITNESS,
        }
    )
    assert [(row.submission.student, row.proved) for row in results.rows] == [
        ("Élève Un", 2),
        ("Student Four", 0),
        ("Student Three", 2),
        ("Student Three", 1),
        ("Student_Two", 1),
    ]
    assert "2 submissions have this name" in results.rows[2].submission.notes[0]


def test_files_of_one_name_are_told_apart_by_their_folders(graded, edition):
    names = ("s-10/Tagged.v", "s-2/Tagged.v", "s-3/work.v", "s-4/work.v")
    students = list(statuses(graded(dict.fromkeys(names, edition()))))
    assert students == ["s-2", "s-3/work", "s-4/work", "s-10"]


def test_a_hand_in_and_a_work_folder_report_their_hints(graded, course, tmp_path):
    workbook = Workbook(course, tmp_path / "student-2")
    workbook.set_answer(course.tasks[0], INDUCTION)
    workbook.progress.update(key_of(course.tasks[0]), hints=[3, 2])
    workbook.save()
    workbook.set_answer(course.tasks[1], "exists 5. reflexivity. Qed.")
    write_hand_in(workbook, " Student  1 ", tmp_path / "renamed.txt")
    results = graded({"student-3.v": WITNESS})
    assert statuses(results) == {
        "Student 1": ["proved", "error"],
        "student-2": ["proved", "todo"],
        "student-3": ["todo", "proved"],
    }
    hints = [[mark.hints and sorted(mark.hints) for mark in row.marks] for row in results.rows]
    assert hints == [[[2, 3], ()], [[2, 3], ()], [None, None]]


def test_a_hand_in_of_format_1_is_graded(graded, data):
    sample = (data / "formats" / "1" / "student-1.handin").read_text("utf-8")
    forged = json.loads(sample) | {"status": "proved", "hints": {"Tagged/zero_right": [9, "x"]}}
    results = graded(
        {
            "a.handin": sample.replace("\n", "\r\n").encode("utf-16"),
            "Student 2_7_assignsubmission_file/b.handin": json.dumps(forged),
        }
    )
    assert statuses(results) == dict.fromkeys(("Student 2", "student-1"), ["proved", "incomplete"])  # noqa: RUF024
    assert [row.hint_count for row in results.rows] == [0, 2]
    assert results.rows[0].submission.notes == ["The name typed in the file is “student-1”."]


def test_answers_that_differ_only_between_sentences_run_once(graded, edition, monkeypatch):
    judged, judge = [], Session.judge
    monkeypatch.setattr(Session, "judge", lambda *given: judged.append(given[2]) or judge(*given))
    progress = []
    texts = {
        f"{at}.v": edition(zero_right=f"(* {at} *) {INDUCTION}", a_witness="\n" * at + "split.")
        for at in range(3)
    }
    results = graded(texts, on_progress=lambda *counts: progress.append(counts))
    assert sum("induction" in answer for answer in judged) == 1
    assert [row.marks[1].reason[:6] for row in results.rows] == ["Line 1", "Line 2", "Line 3"]
    assert progress == [(done, 6) for done in range(7)]


def test_several_coqs_give_the_same_marks_as_one(graded, edition, monkeypatch):
    monkeypatch.setattr(judging, "_coq_count", lambda _answers, _limits: 3)
    texts = {f"{k}.v": edition(a_witness=f"exists {k}. reflexivity. Qed.") for k in range(12)}
    assert [row.proved for row in graded(texts).rows] == [1 + (k == 4) for k in range(12)]


def test_stopping_leaves_no_coq(graded, edition):
    stop, before = threading.Event(), set(psutil.Process().children())
    texts = {"a.v": edition(a_witness=ENDLESS)}
    with pytest.raises(Halted):
        graded(texts, 600, stop=stop, on_progress=lambda done, _total: done and stop.set())
    assert not [child for child in {*psutil.Process().children()} - before if "coq" in child.name()]


def test_an_error_in_the_teachers_file_is_not_blamed_on_students(graded, tmp_path_factory):
    source = tmp_path_factory.mktemp("course") / "Broken.v"
    source.write_text(f"Check missing.\n{ZERO}Admitted.")
    with pytest.raises(UserError, match=r"Broken\.v has an error of its own"):
        graded({"a.v": ZERO + INDUCTION}, against=load_course(source))


def test_the_built_in_course_is_graded_from_one_hand_in(graded, environment, tmp_path, home):
    course = load_course(paths.WORKSHEETS)
    workbook = Workbook(course, home / "work")
    done = [task for sheet in course.sheets[1:] for task in (sheet.tasks[0], sheet.tasks[3])]
    for task in done:
        workbook.set_answer(task, task.exercise.answer_with(task.exercise.solutions[0]))
    write_hand_in(workbook, "student-1", tmp_path / "a.handin")
    results = graded({}, against=course)
    [row] = results.rows
    assert results.started_sheets == course.sheets[1:]
    expected = ["proved" if task in done else "todo" for task in course.tasks]
    assert [mark.status for mark in row.marks] == expected
