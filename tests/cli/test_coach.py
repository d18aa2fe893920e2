import json

import pytest

from beginnerside import paths
from beginnerside.cli.main import main

HEAD = "From Beginnerside Require Import WS_Helper.\n"
SUM = """Lemma double_sum k l : exists m, 2 * k + 2 * l = 2 * m.
Proof.
  exists (k * l).
"""
SHEET = f"""{HEAD}Definition twice n := n + n.
Lemma twice_even n : exists k, twice n = 2 * k.
Proof.
(* BEGIN SOLUTION *)
  exists n. unfold twice. ring.
Qed.
(* END SOLUTION *)
"""
ANSWER = "(* Mine. *)\n\nLemma twice_even n : exists k, twice n = 2 * k.\nProof.\n  {}\nAdmitted.\n"


@pytest.fixture
def coach(capsys, tmp_path):
    def run(text, *options, status=0):
        (tmp_path / "F.v").write_text(text, "utf-8")
        assert main(["coach", str(tmp_path / "F.v"), *options]) == status
        printed = capsys.readouterr()
        return json.loads(printed.out) if "--json" in options else printed.out + printed.err

    return run


@pytest.fixture
def course(tmp_path):
    def write(settings=""):
        folder = tmp_path / "course"
        folder.mkdir()
        (folder / "Sheet.v").write_text(SHEET)
        (folder / "course.toml").write_text(f'{settings}\n[[worksheet]]\nfile = "Sheet.v"\n')
        return str(folder)

    return write


@pytest.mark.parametrize("ending", ["", "Admitted.\nLemma later : True.\nProof.\nAdmitted."])
def test_a_false_goal(coach, ending):
    report = coach(HEAD + SUM + ending, "--json")
    [goal] = report["goals"]
    assert goal["text"] == "2 * k + 2 * l = 2 * (k * l)"
    assert "*" not in goal["latex"]
    assert goal["dead_end"] == {
        "line": 4,
        "values": {"k": "0", "l": "1"},
        "message": "This goal is false: for k = 0 and l = 1 it says `2 = 0`. "
        "It became false at line 4.",
    }
    assert ["2 * (k + l) = 2 * (k * l)"] in [fit["goals"] for fit in report["fits"]]
    assert report["next"] is None


def test_text_in_french_past_a_broken_proof(coach):
    broken = "Lemma broken : 1 = 1.\nProof.\n  nonsense.\nQed.\n"
    printed = coach(HEAD + broken + SUM, "--lang", "fr")
    assert "pour k = 0 et l = 1, il affirme `2 = 0`. Il est devenu faux à la ligne 8." in printed


def test_waiting_goals_come_last_and_a_finished_proof_has_none(coach):
    text = f"{HEAD}Lemma a : 1 = 1.\nreflexivity. Qed.\nLemma b : 0 = 0 /\\ 1 = 2.\nsplit. -"
    goals = coach(text, "--json")["goals"]
    assert [(goal["text"], goal["waiting"]) for goal in goals] == [
        ("0 = 0", False),
        ("1 = 2", True),
    ]
    assert [goal["dead_end"] and goal["dead_end"]["line"] for goal in goals] == [None, 4]
    assert coach(text, "--exercise", "a", "--json")["goals"] == []


def test_a_rejected_step_is_where_the_proof_stops(coach):
    report = coach(f"{HEAD}{SUM}  ring.\nQed.", "--json", status=1)
    assert report["error"]["line"] == 5
    assert report["goals"][0]["dead_end"]["line"] == 4


def test_an_answer_is_read_in_its_course_with_the_lines_of_its_own_file(coach, course):
    report = coach(ANSWER.format("exists (n + 1)."), "--course", course(), "--json")
    assert report["goals"][0]["dead_end"]["line"] == 5
    assert report["goals"][0]["dead_end"]["message"].endswith("at line 5.")


def test_the_next_step_comes_from_the_courses_solution(coach, course):
    report = coach(ANSWER.format(""), "--course", course(), "--json")
    assert report["next"]["tactic"].strip() == "exists n."


def test_an_answer_may_rest_on_the_students_own_definition(coach, course):
    text = "Definition half n := n + 1.\n" + ANSWER.format("exists (half n).")
    report = coach(text, "--course", course(), "--json")
    assert report["goals"][0]["dead_end"]["line"] == 6


def test_a_course_can_withhold_every_aid(coach, course):
    source = course("[aids]\noffered = []")
    report = coach(ANSWER.format("exists (n + 1)."), "--course", source, "--json")
    assert (report["goals"][0]["dead_end"], report["fits"], report["next"]) == (None, [], None)


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        (HEAD, (), "The file has no proof."),
        (HEAD + SUM, ("--exercise", "other"), "no proof named other"),
        (HEAD + SUM, ("--course", str(paths.WORKSHEETS)), "no exercise named double_sum"),
    ],
)
def test_bad_input_names_its_cause(coach, text, options, cause):
    assert cause in coach(text, *options, status=2)
