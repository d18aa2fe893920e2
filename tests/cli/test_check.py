import json
import shutil
from pathlib import Path

import pytest

from beginnerside import paths
from beginnerside.cli import check as check_command
from beginnerside.cli.main import main

CASES = Path(__file__).parents[1] / "data" / "cases"
EXPECTED = json.loads((CASES / "expected.json").read_text("utf-8"))


@pytest.fixture
def check(capsys, tmp_path):
    def run(source, *options):
        if isinstance(source, str):
            (tmp_path / "F.v").write_text(source, "utf-8")
            source = tmp_path / "F.v"
        status = main(["check", str(source), "--json", *options])
        result = json.loads(capsys.readouterr().out)
        assert status == (0 if result["ok"] else 1)
        return result

    return run


def statuses(result):
    return [(proof["name"], proof["status"]) for proof in result["proofs"]]


@pytest.mark.parametrize("name", EXPECTED)
def test_cases_that_broke_other_editors(check, name):
    result = check(CASES / name)
    found = {"ok": result["ok"], **(result["error"] or {})}
    assert {key: found[key] for key in EXPECTED[name]} == EXPECTED[name]


def test_an_endless_sentence_times_out(check):
    assert "0.5 s" in check(CASES / "interrupt_loop.v", "--timeout", "0.5")["error"]["message"]


def test_every_proof_gets_a_status_after_the_first_error(check):
    result = check(
        "Lemma a : 1 = 2.\nProof.\n  reflexivity.\nQed.\nLemma b : 1 = 2. Proof. exact a. Qed.\n"
        "Check absent.\nLemma c : absent. Proof. Admitted.\nLemma d : True. Admitted.\n"
        "Lemma e : True. idtac. Admitted.\nLemma f : True. Qed.\nLemma g : True. easy. Qed.",
        *("--lang", "fr"),
    )
    error = result["error"]
    assert (error["line"], error["column"], error["text"]) == (3, 3, "reflexivity")
    assert "Unable to unify" in error["message"]
    assert "Ce but est faux" in error["explanation"]
    expected = ["error", "proved", "error", "todo", "incomplete", "error", "proved"]
    assert statuses(result) == list(zip("abcdefg", expected, strict=True))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Lemma a : True. Proof. exact I.", "pending proofs"),
        ("Section S. Check 1.", "S needs to be closed"),
        ("Module M.", "M needs to be closed"),
        ("Require Import Program. Program Definition a : {n | n > 3} := 5 - _.", "obligations"),
    ],
)
def test_what_is_left_open_is_an_error(check, text, words):
    assert words in check(text)["error"]["message"]


def test_each_solution_is_tried(check, data):
    assert {status for _name, status in statuses(check(data / "Tagged.v"))} == {"proved"}
    result = check((data / "Tagged.v").read_text("utf-8").replace("simpl; auto", "wrong"))
    assert (result["error"]["line"], result["error"]["text"]) == (32, "wrong")
    assert [status for _name, status in statuses(result)] == ["proved", "error", "proved"]


def test_the_rules_of_the_course_beside_the_file_apply(check, data, tmp_path):
    shutil.copy(data / "Tagged.v", tmp_path)
    (tmp_path / "course.toml").write_text(
        'rules.forbid = ["exists"]\n[[worksheet]]\nfile = "Tagged.v"'
    )
    assert statuses(check(tmp_path / "Tagged.v"))[-1] == ("a_witness", "refused")
    findings = check(tmp_path)["findings"]
    assert [(f["kind"], f["exercise"]) for f in findings if f["is_error"]] == [
        ("rules", "a_witness")
    ]


def test_a_coercion_is_warned_of(check):
    text = (
        "Definition up (b : bool) := 1. Coercion up : bool >-> nat.\nLemma a : 1 = true. Admitted."
    )
    [warning] = check(text)["warnings"]
    assert warning["line"] == 2
    assert warning["message"].endswith("up.")


@pytest.mark.parametrize(
    ("content", "cause"), [(None, "not there"), (b"\0\1\2\3" * 9, "not a text")]
)
def test_a_file_that_cannot_be_read_gives_status_2(tmp_path, capsys, content, cause):
    if content:
        (tmp_path / "f.v").write_bytes(content)
    assert main(["check", str(tmp_path / "f.v")]) == 2
    assert cause in capsys.readouterr().err


def test_an_unexpected_exception_goes_to_the_log(monkeypatch, capsys):
    monkeypatch.setattr(check_command, "read_coq", lambda _path: 1 / 0)
    assert main(["check", "f.v"]) == 2
    log = paths.log_folder() / "errors.log"
    printed = capsys.readouterr().err
    assert str(log) in printed
    assert "Traceback" not in printed
    assert "ZeroDivisionError" in log.read_text("utf-8")


def test_doctor(environment, capsys, monkeypatch, tmp_path):
    assert main(["doctor"]) == 0
    printed = capsys.readouterr().out
    assert str(environment.coq.idetop) in printed
    assert "A small proof went through." in printed
    monkeypatch.setenv("BEGINNERSIDE_COQ", str(tmp_path))
    assert main(["doctor"]) == 2
    assert "no Coq" in capsys.readouterr().err


def test_coqs_own_warnings_are_listed_with_their_lines(check):
    text = "Lemma a : 1 = 2.\nProof. reflexivity. Qed.\n\nFixpoint f (n : nat) := 0.\nModule M.\n"
    [warning] = check(text)["warnings"]
    assert (warning["line"], warning["source"]) == (4, "coq")
    assert "Not a truly recursive fixpoint" in warning["message"]


def test_a_module_that_is_left_open_is_called_a_module(check):
    assert check("Module M.\n")["error"]["message"] == "The module M needs to be closed."
