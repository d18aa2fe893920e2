import subprocess
from pathlib import Path

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtWidgets import QAbstractButton, QDialog, QTextBrowser, QWidget

from beginnerside import i18n

PROOF = "induction n as [|k IH].\n- reflexivity.\n- simpl. rewrite IH. reflexivity."


def prove(student):
    student.type(PROOF)
    student.press("Alt+End")
    student.click("Finish with Qed")


def test_the_first_launch_shows_a_goal_and_a_proof_takes_one_word(launch):
    student = launch()
    assert student.goal
    assert student.editor.hasFocus()
    student.type("reflexivity.")
    student.press("Alt+Down")
    assert student.outcome == "No goal is left."
    student.click("Finish with Qed")
    assert student.text.split() == ["reflexivity.", "Qed."]
    assert student.view.navigator.summary.text().startswith("Proved: 1 of")
    student.click("Next exercise")
    assert "exercise 2 of" in student.view.workspace.heading.text()


def test_proved_goes_when_the_proof_is_edited(student):
    prove(student)
    assert "Proved" in student.outcome
    assert student.rows()[0] == "zero_right, proved"
    student.press("Ctrl+Home")
    student.type("fail. ")
    assert "Proved" not in student.outcome
    assert student.rows()[0] == "zero_right, not checked yet"
    assert student.checked == ""


@pytest.mark.parametrize(
    "answer",
    [
        "Admitted.",
        "Qed.",
        "admit. Qed.",
        "Abort. Lemma zero_right : True. exact I. Qed.",
        "Axiom cheat : False. destruct cheat. Qed.",
    ],
)
def test_nothing_else_is_called_proved(student, answer):
    student.rewrite(answer)
    student.press("Alt+End")
    assert "Proved" not in student.outcome
    assert student.view.navigator.summary.text() == "Proved: 0 of 2"


def test_an_endless_earlier_answer_does_not_block_and_can_be_cited(student):
    student.rewrite("do 1000000000 idtac. (* ")
    student.press("Alt+PgDown")
    student.type("exists 4. exact (zero_right 12).")
    student.press("Alt+End", "Ctrl+Shift+Return")
    assert student.rows() == ["zero_right, started", "a_witness, proved"]


def test_a_forbidden_tactic_is_refused_with_the_reason(launch):
    student = launch()
    student.type("try auto.")
    student.press("Alt+End")
    assert student.underlined == ["auto"]
    assert "auto" in student.message
    assert student.rows()[0].endswith("breaks a rule of the course")


def test_an_error_is_explained_and_mended_in_one_click(launch):
    student = launch()
    student.type("reflexivty.")
    student.press("Alt+Down")
    assert "reflexivity" in student.message
    assert "was not found" in student.message
    student.click(student.view.side.messages.fix_button.text())
    assert student.checked == "reflexivity."


def test_reset_can_be_undone(student):
    blank = student.text
    student.type("intros.")
    typed = student.text
    student.click("Start again")
    assert student.text == blank
    student.click("Undo")
    assert student.text == typed


def test_hints_open_in_order_and_are_remembered(student, launch, data):
    hint = student.view.workspace.hints.view
    assert not hint.isVisible()
    assert not student.buttons()["The details"].isEnabled()
    student.click("A nudge")
    assert hint.toPlainText() == "Computing is not enough here."
    student.press("F2")
    assert "use the induction hypothesis" in hint.toPlainText()
    student.leave()
    again = launch(data / "Tagged.v")
    assert {"A nudge ✓", "An outline ✓", "The details"} <= again.buttons().keys()


def test_a_worked_example_can_be_stepped_through_and_not_changed(student):
    student.type("intros.")
    mine = student.text
    student.view.workspace.lesson.anchorClicked.emit(QUrl("example:0"))
    student.type("x")
    student.press("Alt+Down")
    assert student.checked == "reflexivity."
    student.click("Back to the exercise")
    assert student.text == mine


def test_it_reopens_where_the_student_left_off(student, launch):
    prove(student)
    student.press("Alt+PgDown")
    student.type("exists 4.")
    student.leave()
    again = launch()
    assert again.text.startswith("exists 4.")
    assert again.rows() == ["zero_right, proved", "a_witness, started"]


def test_verdicts_are_found_again_when_progress_is_lost(student, launch):
    prove(student)
    student.leave()
    student.window.document.workbook.progress.path.unlink()
    again = launch()
    again.wait(lambda: again.rows()[0] == "zero_right, proved")


def test_the_work_is_a_file_that_coqc_accepts(student, coq, tmp_path):
    prove(student)
    student.wait_for_file("rewrite IH. reflexivity.\n")
    saved = student.window.document.path
    assert str(Path(*saved.parts[-3:])) in student.window.status.place.text()
    assert "exists 4" not in saved.read_text("utf-8")
    subprocess.run([*coq.compiler, saved], cwd=tmp_path, check=True)


def test_the_whole_worksheet_shows_the_same_work(student):
    student.type("intros.")
    student.choose("whole_file")
    assert "Lemma a_witness" in student.text
    student.editor.move_to(student.text.index("intros.") + len("intros."))
    student.type(" simpl.")
    student.choose("whole_file")
    assert student.text.startswith("intros. simpl.")


def test_the_language_changes_in_place_and_is_kept(student, launch):
    student.type("intros.")
    student.choose("language_fr")
    assert "Zéro est aussi neutre" in student.view.workspace.question.toPlainText()
    assert "Step" not in student.buttons()
    assert student.text.startswith("intros.")
    student.leave()
    i18n.set_language("en")
    assert "exercice 1 sur 2" in launch().view.workspace.heading.text()


def test_whatever_takes_the_keyboard_has_a_name(student):
    student.press("F2", "Ctrl+F", "F7", "F8", "F9")
    unnamed = [
        widget
        for widget in student.window.findChildren(QWidget)
        if widget.focusPolicy().value & 1 and not widget.focusProxy()
        if not (widget.accessibleName() or isinstance(widget, QAbstractButton))
        if not widget.inherits("QTabBar") and not widget.inherits("QHeaderView")
    ]
    assert unnamed == []


def test_the_keyboard_reaches_the_navigator_and_comes_back(student):
    student.press("F5", "Down", "Return")
    assert "exercise 2 of 2" in student.view.workspace.heading.text()
    assert student.editor.hasFocus()


@pytest.mark.parametrize("language", i18n.LANGUAGES)
def test_the_guide_opens_in_the_students_language(student, language):
    student.choose(f"language_{language}")
    student.press("F1")
    text = student.window.findChild(QDialog).findChild(QTextBrowser).toPlainText()
    commands = ("forward", "back", "to_cursor", "to_end", "stop", "history", "hand_in")
    labels = [student.window.commands[name].text().rstrip("…") for name in commands]
    assert [label for label in labels if label not in text] == []


def test_a_proof_is_read_as_prose_and_the_students_place_is_kept(student):
    prove(student)
    student.press("Ctrl+L")
    dialog = student.window.findChild(QDialog)
    assert "induction" in dialog.prose.toPlainText()
    dialog.reject()
    student.window.activateWindow()
    student.wait(student.window.isActiveWindow)
    student.press("Alt+Up")
    assert student.checked.endswith("reflexivity.")


def test_a_file_with_no_proof_has_nothing_to_read(open_file):
    student = open_file("Check 1.")
    student.press("Ctrl+L")
    assert student.message.strip() == "There is no proof to read here."
    assert not student.said("coq_problem")


def test_one_key_switches_between_mathematics_and_coq(student):
    statement = student.view.workspace.statement
    student.press("Ctrl+E")
    assert "n + 0 = n" in statement.toPlainText()
    student.press("Ctrl+E")
    assert "n + 0 = n" not in statement.toPlainText()
