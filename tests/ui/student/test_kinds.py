"""Definitions, answers in words and helper lemmas, as a student meets them."""

import pytest

SHEET = """\
(** **** Exercise: 1 star, standard (twice) *)
Definition twice (n : nat) : nat
  (* REPLACE THIS LINE WITH ":= _your_definition_ ." *). Admitted.

Example twice_2 : twice 2 = 4.
(* FILL IN HERE *) Admitted.
(** [] *)

(** **** Exercise: 1 star, standard (why)

    Say why. *)

(* FILL IN HERE *)

(* Do not modify the following line: *)
Definition manual_grade_for_why : option (nat*nat) := None.
(** [] *)
"""


@pytest.fixture
def pupil(launch, tmp_path):
    (tmp_path / "Sheet.v").write_text(SHEET)
    (tmp_path / "course.toml").write_text('format = 1\nid = "k"\n[[worksheet]]\nfile = "Sheet.v"\n')
    return launch(tmp_path)


def test_a_definition_is_proved_once_its_test_is_and_no_longer_when_it_changes(pupil):
    assert pupil.view.workspace.statement.isHidden()
    assert pupil.text[: pupil.editor.cursor_position()].endswith(": nat")
    pupil.press("Ctrl+Shift+End")
    pupil.type(" := n + n.")
    pupil.press("Alt+End")
    assert pupil.outcome == "✓ Coq has checked your definition."
    pupil.click("Next exercise")
    pupil.rewrite("reflexivity. Qed.")
    pupil.press("Alt+End")
    pupil.wait(lambda: pupil.rows()[:2] == ["twice, proved", "twice_2, proved"])
    pupil.press("Alt+PgUp")
    pupil.rewrite("Definition twice (n : nat) : nat := n.")
    pupil.press("Alt+End", "Alt+PgDown")
    pupil.wait(lambda: pupil.rows()[1] == "twice_2, has an error")
    assert "proved" not in pupil.rows()[0]


def test_an_answer_in_words_is_kept_for_the_teacher(pupil):
    pupil.press("Alt+PgDown", "Alt+PgDown")
    pupil.rewrite("Par l'île :\n- un\n- deux")
    assert pupil.text.startswith("Par l'île")
    assert not pupil.window.commands["forward"].isEnabled()
    assert (pupil.rows()[2], pupil.outcome) == ("why, to review", "Saved for your teacher to read.")
    assert pupil.view.navigator.summary.text() == "Proved: 0 of 3 · to review: 1"
    pupil.press("Alt+PgUp")
    assert pupil.window.commands["forward"].isEnabled()


def test_a_helper_lemma_is_finished_and_used(student):
    student.rewrite("Lemma h : 1 = 1.\nreflexivity.")
    student.press("Alt+End", "Ctrl+Shift+Return")
    assert student.checked.endswith("reflexivity.\nQed.")
    assert "n + 0 = n" in student.view.stepping.snapshot.goals.focused[0].conclusion


def test_finishing_uses_the_qed_written_below_the_placeholder(launch):
    student = launch()
    student.rewrite("reflexivity.\nAdmitted.\nQed.")
    student.press("Alt+Down", "Ctrl+Shift+Return")
    assert student.text.count("Qed") == 1
    assert student.outcome.startswith("✓")


def test_a_guessed_encoding_is_announced(open_file):
    student = open_file("(* 二つの偶数の和 *)".encode("shift_jis"))
    assert "was guessed" in student.said("notice")


def test_a_statement_opens_where_it_is_to_be_written(launch):
    student = launch()
    tasks = student.window.document.course.tasks
    student.view.go_to([task.name for task in tasks].index("state_more_pairs"))
    student.press(*["Backspace"] * len("True"))
    student.type("forall n, C(n, 1) = n")
    student.press("Alt+Down")
    assert student.text.startswith("Lemma state_more_pairs : forall n, C(n, 1) = n.")
    assert "is written binom n k" in student.message
