import threading

import pytest

from beginnerside.course.loading import load_settings
from beginnerside.prover.process import Halted, Limits
from beginnerside.tutor.checking.course_check import check_course
from tests.course.export.courses import exercise, solution, write_course

SHEET = '[[worksheet]]\nfile = "One.v"\n'
LIBRARY = "From Beginnerside Require Import WS_Helper.\n"

ALIAS = "The library takes this lemma from Coq's own, so it has no solution to check."


@pytest.fixture
def check(coq, environment, tmp_path):
    """Each finding as its kind, its exercise, the line that it points at, and its message."""

    def run(settings="", **sheets):
        write_course(tmp_path, settings, **sheets)
        found = check_course(tmp_path, load_settings(tmp_path), coq, Limits(seconds=20))
        return [
            (it.kind, it.exercise, it.file.read_text("utf-8").split("\n")[it.line - 1], it.message)
            for it in found
        ]

    return run


def test_a_sound_course_is_only_told_what_it_leaves_out(coq, environment, data):
    folder, progress = data / "formats/1/course", []
    settings = load_settings(folder)
    found = check_course(folder, settings, coq, Limits(), lambda *at: progress.append(at))
    assert [finding.kind for finding in found] == ["unset"]
    assert progress == [(0, 2), (1, 2), (2, 2)]


def test_every_solution_is_run_under_the_rules(check):
    text = (
        exercise("broken", script="idtac.\nexact I.")
        + exercise("second_broken")
        + solution("split. split.\nQed.", "other ")
        + exercise("automatic", script="idtac.\nauto.")
        + exercise("either_way", script="auto.")
        + solution("reflexivity.\nQed.", "other ")
        + exercise("forbidden", script="simpl. reflexivity.")
        + exercise("unfinished", script="idtac.")
        + f"Lemma given_up : False.\nProof.\n{solution('Admitted.')}"
    )
    found = check('[rules]\nautomation = "none"\nforbid = ["simpl"]', One=text)
    assert [each[:3] for each in found] == [
        ("solution", "broken", "exact I."),
        ("solution", "second_broken", "split. split."),
        ("rules", "automatic", "auto."),
        ("rules", "forbidden", "simpl. reflexivity."),
        ("solution", "unfinished", "Qed."),
        ("solution", "given_up", "Admitted."),
    ]
    assert found[2][3] == "No solution keeps to the chosen rules: this one uses “auto”."


def test_an_exercise_that_needs_one_left_out_or_moved_later(check):
    text = "(*en *** First *)\n" + exercise("a") + exercise("b")
    text += exercise("c", script="exact a.") + solution("apply a.\nQed.", "other ")
    text += exercise("d", script="exact b.")
    text += exercise("e", script="exact a.") + solution("reflexivity.\nQed.", "other ")
    assert check(f'{SHEET}exercises = ["c", "d", "b", "e"]', One=text)[:-1] == [
        ("order", "c", "exact a.", "This needs “First (a)”, which is left out."),
        ("order", "d", "exact b.", "This needs “b”, which is set later."),
    ]


def test_library_lemmas_in_the_wrong_order_or_hidden_from_search(check):
    text = LIBRARY + exercise("a", "forall n, n + 1 = 1 + n", "intro n. apply add_comm.")
    text += exercise("b", "forall n, n * 2 = 2 * n", "intro n. apply mul_comm.")
    settings = '[search]\nremove = ["mul_comm"]\n' + f'{SHEET}exercises = ["a", "add_comm", "b"]'
    found = [each for each in check(settings, One=text) if each[0] != "shortcut"]
    assert [(kind, name, message) for kind, name, _line, message in found] == [
        ("order", "a", "This needs “add_comm”, which is set later."),
        ("search", "b", "The solution uses “mul_comm”, which you took out of Search."),
        ("unchecked", "add_comm", ALIAS),
    ]


def test_warnings(check):
    text = (
        "(*fr Bonjour. *) (*en Hello. *)\nCoercion is_true : bool >-> Sortclass.\n"
        + "(*fr Sans traduction. *)\n"
        + exercise("hidden", "true")
        + exercise("written", "is_true true", hints="(*en2 Alone. *)\n(* fr2 Seul. *)\n")
        + "Lemma shown : True.\nProof.\n(*fr1 Voyez. *)\nexact I.\nQed.\n"
    )
    settings = (
        '[rules]\nforbid = ["tatuo", "native_compute", "gcongr"]\n[search]\nadd = ["nowhere"]'
    )
    unsolved = "Lemma open : True.\n(* Begin answer: open *)\nAdmitted.\n(* End answer: open *)\n"
    found = check(
        settings,
        One=text,
        Two=exercise("a") + unsolved,
        Three="\n" + unsolved + "Goal True.\nAdmitted.",
    )
    assert [each[:3] for each in found] == [
        ("translation", "hidden", "(*fr Sans traduction. *)"),
        ("coercion", "hidden", "Lemma hidden : true."),
        ("translation", "written", "(*en2 Alone. *)"),
        ("unmarked", "written", "(* fr2 Seul. *)"),
        ("unmarked", "shown", "Lemma shown : True."),
        ("unchecked", "open", "Lemma open : True."),
        ("unchecked", None, ""),
        ("name", None, 'forbid = ["tatuo", "native_compute", "gcongr"]'),
        ("search", None, 'add = ["nowhere"]'),
    ]
    assert found[2][3] == "A translation is missing: (*fr2 … *)"


def test_a_malformed_worksheet_does_not_hide_the_findings_of_the_others(check):
    begin = "(* Begin solution for the teacher. *)"
    found = check(
        Unclosed=f"Lemma a : True.\nProof.\n{begin}\nexact I.\nQed.\n",
        Level=exercise("a", hints="(*fr5 Non. *)\n"),
        Comment="Check 1.\n(*fr Jamais fermé.\n",
        Given="Check 1.\nCheck nothing.\n" + exercise("a"),
        Section="Section Left.\n" + exercise("a"),
    )
    assert [(kind, line, message[:22]) for kind, _name, line, message in found] == [
        ("file", begin, "This solution is never"),
        ("file", "(*fr5 Non. *)", "A hint's level is 1, 2"),
        ("file", "(*fr Jamais fermé.", "A comment or a double "),
        ("given", "Check nothing.", "Coq stops here, so the"),
        ("given", "(* End solution for the teacher. *)", "“Left” is still open a"),
    ]


def test_it_can_be_stopped(coq, environment, data):
    folder, stop = data / "formats/1/course", threading.Event()
    with pytest.raises(Halted):
        check_course(folder, load_settings(folder), coq, Limits(), lambda *_at: stop.set(), stop)


def test_a_lemma_off_the_list_that_settles_an_exercise_is_named(check):
    text = (
        "Require Import PeanoNat.\n"
        + exercise(
            "general", "forall a b, a * 2 + b = b + a * 2", "intros. now rewrite Nat.add_comm."
        )
        + exercise("computed", "1 + 2 = 2 + 1")
    )
    [(kind, name, _line, message)] = check(One=text)
    assert (kind, name) == ("shortcut", "general")
    assert "list: Nat.add_comm." in message
    assert check("[rules]\nonly_listed = true", One=text.replace("Nat.add_comm", "X"))[0][0] != kind
    assert check('[search]\ntolerated = ["Nat.add_comm"]', One=text) == []
    assert check('[search]\nadd = ["Nat.add_comm"]', One=text) == []


def test_what_is_left_out_or_would_leak_is_found(check):
    text = f"{exercise('a')}{exercise('b')}Lemma c : False.\nAdmitted.\n(* SOLN *)\nCheck 1."
    found = check(f'{SHEET}exercises = ["a"]', One=text)
    assert [(kind, line) for kind, _name, line, _message in found] == [
        ("file", "(* SOLN *)"),
        ("unset", "Lemma b : 1 = 1."),
        ("unmarked", "Lemma c : False."),
    ]


def test_solutions_of_each_kind_rest_on_the_teachers_own_definitions_and_helpers(check):
    def body(name, term):
        return f"Definition {name} (n : nat) : nat\n{solution(f':= {term}.')}"

    def stated(name, other):
        claim = exercise(name, "forall n, n = n + 0", "auto.")
        claim = claim.replace("Proof.", f"(* Or: {other} *)\nProof.")
        return f"(* The student writes the statement. *)\n{claim}"

    text = (
        body("twice", "n + n")
        + solution("Lemma twice_0 : twice 0 = 0. Proof. reflexivity. Qed.")
        + exercise("computed", "twice 2 = 4")
        + exercise("helped", "0 = twice 0", "symmetry. apply twice_0.")
        + body("alone", "n")
        + body("broken", "true")
        + stated("well", "forall n, 0 + n = n")
        + stated("badly", "forall n, n = nowhere")
        + solution("(* In words. *)")
    )
    assert [each[:3] for each in check(One=text) if each[0] != "shortcut"] == [
        ("solution", "broken", ":= true."),
        ("solution", "badly", "(* The student writes the statement. *)"),
        ("unchecked", "alone", "Definition alone (n : nat) : nat"),
    ]


@pytest.mark.parametrize(("body", "kinds"), [("n + n", []), ("true", ["solution", "given"])])
def test_a_worked_example_computes_with_the_teachers_definition(check, body, kinds):
    text = (
        f"Definition twice (n : nat) : nat\n{solution(f':= {body}.')}"
        "Example twice_2 : twice 2 = 4. Proof. reflexivity. Qed.\n"
    )
    assert [kind for kind, *_rest in check(One=text + exercise("last"))] == kinds


@pytest.mark.parametrize("definition", ["", f"Definition two : nat\n{solution(':= 2.')}"])
def test_a_statement_that_students_write_cannot_be_cited(check, definition):
    text = f"{definition}(* The student writes the statement. *)\n{exercise('a')}"
    found = check(One=text + exercise("b", script="exact a."))
    [(kind, name, _line, message)] = [each for each in found if each[0] != "unchecked"]
    assert (kind, name) == ("order", "b")
    assert message.startswith("This cites “a”, whose statement students write")


def test_markup_that_will_not_show_as_meant_is_a_warning(check):
    text = "(*en * $x^2$ *)\n(*en *** On [0;10] *)\n" + exercise("a", hints="(*en3 [$ a + $] *)\n")
    assert [each[:3] for each in check('languages = ["en"]', One=text)] == [
        ("markup", None, "(*en * $x^2$ *)"),
        ("markup", "a", "(*en *** On [0;10] *)"),
        ("markup", "a", "(*en3 [$ a + $] *)"),
    ]
