import io
import json
import shutil
import sys
import zipfile

import pytest

from beginnerside.cli.main import main

RIGHT = """Lemma zero_right n : n + 0 = n.
Proof. auto. Qed.
Lemma a_witness : exists n, 3 * n = 12.
Proof. exists 4. reflexivity. Qed.
"""


@pytest.fixture
def grade(capsys, tmp_path, data, monkeypatch):
    shutil.copy(data / "Tagged.v", tmp_path)
    (tmp_path / "student-1.v").write_text(RIGHT)
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        return (main(["grade", *arguments]), *capsys.readouterr())

    return run


def statuses(output):
    return {row["file"]: [it["status"] for it in row["exercises"]] for row in json.loads(output)}


@pytest.mark.parametrize(
    ("options", "first"),
    [
        ((), "proved"),
        (("--automation", "algebra"), "refused"),
        (("--automation", "full"), "proved"),
    ],
)
def test_json_at_each_level(grade, options, first):
    status, output, errors = grade("Tagged.v", "student-1.v", "--json", *options)
    assert (status, statuses(output), errors) == (0, {"student-1.v": [first, "proved"]}, "")


def test_a_folder_that_holds_the_teachers_file_too(grade, tmp_path, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    status, output, errors = grade("Tagged.v", ".", "--csv", "marks.csv", "--chart", "chart.svg")
    assert status == 0
    assert "student-1      2/2  ✓✓" in output
    assert f"[{'#' * 30}] 2/2" in errors
    rows = (tmp_path / "marks.csv").read_text("utf-16").splitlines()
    assert [row.split("\t")[0] for row in rows] == ["Student", "student-1"]
    assert "Where the class got stuck" in (tmp_path / "chart.svg").read_text("utf-8")


def test_the_table_reads_in_a_windows_code_page(grade, monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "cp1252", write_through=True))
    grade("Tagged.v", "student-1.v", "--automation", "none")
    assert b"student-1      1/2  !+" in sys.stdout.buffer.getvalue()


def test_the_rules_of_a_course_and_of_its_pack(grade, tmp_path):
    (tmp_path / "course").mkdir()
    shutil.move("Tagged.v", "course")
    settings = '[rules]\nautomation = "none"\n[[worksheet]]\nfile = "Tagged.v"\n'
    (tmp_path / "course" / "course.toml").write_text(settings.replace("\n", "\r\n"), "utf-16")
    assert main(["export", "course", "-o", "class.coqpack", "--format", "pack"]) == 0
    for source in ("course", "course/Tagged.v", "class.coqpack"):
        output = grade(source, "student-1.v", "--json")[1]
        assert statuses(output[output.index("[\n") :]) == {"student-1.v": ["refused", "proved"]}


def test_the_timeout_is_for_each_answer(grade, tmp_path):
    (tmp_path / "slow.v").write_text(RIGHT.replace("auto", "do 1000000 do 1000000 idtac"))
    status, output, _errors = grade("Tagged.v", "slow.v", "missing.v", "--json", "--timeout", "1")
    assert (status, statuses(output)) == (
        0,
        {"missing.v": ["error", "error"], "slow.v": ["error", "proved"]},
    )
    assert "Stopped after 1 s" in output


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("Missing.v", "student-1.v"), "Cannot read Missing.v"),
        (("Tagged.v", "missing"), "There is no file or folder missing."),
        (("Tagged.v", "empty"), "No submission was found in empty."),
        (("Tagged.v", "binary.v"), "binary.v is not a text file"),
        (("student-1.v", "Tagged.v"), "has no exercise to grade"),
        (("Tagged.v", "--csv", "student-1.v", "binary.v"), "results are not written there"),
        (("Tagged.v", "student-1.v", "--csv", "missing/marks.csv"), "Cannot write"),
        (("Tagged.v", "student-1.v", "--csv", "empty"), "Cannot write"),
    ],
)
def test_bad_input_names_its_cause(grade, tmp_path, arguments, cause):
    (tmp_path / "empty").mkdir()
    (tmp_path / "binary.v").write_bytes(bytes(range(256)))
    status, _output, errors = grade(*arguments)
    assert status == 2
    assert cause in errors
    assert (tmp_path / "student-1.v").read_text() == RIGHT


def test_a_zip_gives_marks_pages_and_moodles_worksheet(grade, tmp_path):
    with zipfile.ZipFile(tmp_path / "class.zip", "w") as archive:
        archive.writestr("student-1_7_assignsubmission_file/a.v", RIGHT.replace("4", "5"))
    headings = "Identifier,Full name,Grade,Maximum grade,Last modified (grade)\n"
    (tmp_path / "in.csv").write_text(f"{headings}Participant 7,student-1,,20.00,-\n")
    outputs = ("--feedback", "pages", "--moodle", "in.csv", "out.csv", "--mistakes")
    status, output, errors = grade("Tagged.v", "class.zip", "--json", *outputs)
    [row] = json.loads(output)
    assert (status, row["points"], row["out_of"]) == (0, 1, 2)
    assert "Grades filled in: 1 of 1." in errors
    assert "1 × Reached a false goal: `3 * 5 = 12`" in errors
    filled = (tmp_path / "out.csv").read_text("utf-8-sig")
    assert filled == f"{headings}Participant 7,student-1,10.00,20.00,-\n"
    assert len(list((tmp_path / "pages").iterdir())) == 1


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--worksheet", "Other"), "It has: Tagged."),
        (("--marks", "gone.json"), "no file or folder gone.json"),
        (("--marks", "student-1.v"), "cannot be read"),
        (("--moodle", "student-1.v", "out.csv"), "not a Moodle grading worksheet"),
        (("--csv", "class.zip"), "not written there"),
        (("--feedback", "student-1.v"), "not written there"),
    ],
)
def test_a_wrong_option_is_told_before_the_wait(grade, options, cause):
    status, output, errors = grade("Tagged.v", "student-1.v", *options)
    assert (status, output) == (2, "")
    assert cause in errors
