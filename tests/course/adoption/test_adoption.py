"""A teacher's folder is a course as it stands."""

import json

import pytest

from beginnerside.cli.main import main
from beginnerside.course.adoption import adopt
from beginnerside.course.authoring.draft import Draft
from beginnerside.course.loading import load_course
from beginnerside.course.packs.archive import open_pack
from beginnerside.errors import UserError
from tests.course.export.courses import exercise, text_of


def hole(name, claim="1 = 1"):
    return f"Lemma {name} : {claim}.\nProof.\nAdmitted.\n"


@pytest.fixture
def write(tmp_path):
    def write(files):
        for name, text in files.items():
            (tmp_path / "c" / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / "c" / name).write_text(text, "utf-8")
        return tmp_path / "c"

    return write


def files_of(folder):
    return [sheet.file for sheet in adopt(folder).sheets]


def test_the_order_is_the_projects_then_the_requires_then_the_names(write):
    sheets = {f"t/{name}.v": hole(name.lower()) for name in ("A", "B", "TD10", "TD2", "Z")}
    sheets["t/A.v"] = f"From C Require Import Z.\n{hole('a')}"
    folder = write(sheets | {"_CoqProject": "-Q t C\n"})
    assert files_of(folder) == ["t/Z.v", "t/A.v", "t/B.v", "t/TD2.v", "t/TD10.v"]
    write({"_CoqProject": "-Q t C\nt/TD10.v\n# t/TD2.v\nt/B.v t/A.v\n"})
    assert files_of(folder) == ["t/TD10.v", "t/B.v", "t/Z.v", "t/A.v", "t/TD2.v"]


def test_what_is_no_worksheet_is_left_out_with_the_reason(write, tmp_path):
    answers = "(** Prose. *)\nLemma a : 1 = 1.\nProof. pose (SECRET := 0). reflexivity. Qed.\n"
    folder = write(
        {
            "Intro.v": "(** * Welcome *)",
            "One.v": f"Require Import Base.\n{exercise('a')}Definition f : nat (* ? *). Admitted.",
            "Base.v": "Definition base := 0.",
            "OneTest.v": f"Require Import One.\n{hole('helper')}",
            "Test1.v": hole("exam"),
            "Broken.v": "\n(* never closed",
            "students/One.v": f"{hole('a')}Definition f : nat. Admitted.",
            "Done.v": answers,
            "corrige/Notes.v": "(** SECRET *)",
            "_build/default/One.v": hole("built"),
            ".git/Old.v": hole("old"),
        }
    )
    assert adopt(folder).report == (
        "Found 3 worksheets (proofs: 2, definitions: 1, solutions: 1).",
        "Intro.v (a lesson, with no exercise)",
        "One.v (proofs: 1, definitions: 1, solutions: 1)",
        "Test1.v (proofs: 1, solutions: 0)",
        "Left out Base.v: it is a library, which students get with the worksheets that require it.",
        "Left out Broken.v: it cannot be read. Broken.v, line 2: "
        "a comment or a double quote opens here and is never closed.",
        "Left out corrige/Notes.v: its name says that it holds solutions, and none is marked.",
        "Left out Done.v: it holds answers to One.v.",
        "Left out OneTest.v: it is a test of other files.",
        "Left out students/One.v: it is another copy of One.v.",
    )
    assert main(["export", str(folder), "-o", str(tmp_path / "out")]) == 0
    assert "SECRET" not in text_of(tmp_path / "out")
    assert not (folder / "course.toml").exists()


def test_files_of_one_name_are_worksheets_of_their_own(write, tmp_path, capsys):
    folder = write(
        {
            "week 1/Sheet.v": hole("a"),
            "week2/Sheet.v": f"Require Import Base.\n{hole('b', 'base = 0')}",
            "week2/Base.v": "Definition base := 0.",
        }
    )
    assert main(["export", str(folder), "-o", str(tmp_path / "a.coqpack")]) == 0
    assert "Found 2 worksheets" in capsys.readouterr().err
    Draft.open(folder).save()
    for course in (folder, open_pack(tmp_path / "a.coqpack")):
        assert [sheet.settings.name for sheet in load_course(course).sheets] == [
            "week 1_Sheet",
            "week2_Sheet",
        ]
        assert main(["check", str(course)]) == 0


def test_worksheets_that_share_one_exercise_of_two_are_both_kept(write):
    folder = write({"A.v": hole("warm_up") + hole("a"), "B.v": hole("warm_up") + hole("b")})
    assert files_of(folder) == ["A.v", "B.v"]


def test_points_come_from_the_grading_script_and_survive_the_teachers_window(write):
    def award(name, points):
        return f'idtac "#> {name}".\nidtac "Possible points: {points}".\n'

    by_hand = "(** **** Exercise: 1 star (w) *)\nDefinition manual_grade_for_words := 0.\n"
    sheet = f"{hole('a')}Module M.\n{hole('a')}{by_hand}End M.\n{hole('b')}"
    script = f"Goal True.\n{award('M.a', 0.5)}{award('Manually graded: M.words', 2)}Abort."
    folder = write({"One.v": sheet, "OneTest.v": script})
    points = {"a": 0, "a#2": 0.5, "words": 2, "b": 0}
    assert adopt(folder).sheets[0].points == points
    Draft.open(folder).save()
    Draft.open(folder).save()
    assert load_course(folder).sheets[0].settings.points == points


def test_check_reports_what_it_adopted(write, environment, capsys):
    assert main(["check", str(write({"One.v": exercise("a")})), "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["adopted"][0] == "Found 1 worksheet (proofs: 1, solutions: 1)."
    assert result["findings"] == []


def test_a_folder_with_no_exercise_is_refused_with_what_it_holds(write):
    with pytest.raises(UserError, match=r"holds neither.*\nLeft out A\.v"):
        load_course(write({"A.v": "Check 1."}))


def test_an_exercise_that_is_unticked_is_not_reported_but_a_new_one_is(write, tmp_path, capsys):
    folder = write({"One.v": exercise("a") + exercise("b")})
    draft = Draft.open(folder)
    draft.sheets[0].choose(["b"], False)
    draft.save()
    write({"One.v": exercise("a") + exercise("b") + exercise("c")})
    Draft.open(folder).save()
    assert main(["export", str(folder), "-o", str(tmp_path / "a.coqpack")]) == 0
    assert "students do not get: c.\n" in capsys.readouterr().err
    assert "left_out" not in text_of(tmp_path / "a.coqpack")


def test_a_projects_options_for_other_editors_do_not_keep_it_out_of_a_pack(write, tmp_path):
    project = '-Q . C\n-arg -async-proofs-cache -arg force -arg "-w -all"'
    folder = write({"_CoqProject": project, "One.v": hole("a")})
    assert main(["export", str(folder), "-o", str(tmp_path / "a.coqpack")]) == 0
    assert (open_pack(tmp_path / "a.coqpack") / "_CoqProject").read_text() == '-arg "-w -all"\n'
