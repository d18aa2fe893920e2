"""Slips of a student's first hour, made with real keys."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QLabel

from beginnerside.ui.field_keys import keep_from_fields
from beginnerside.ui.student.writeup_dialog import WriteupDialog


@pytest.mark.parametrize("step", ["intros", "induction n", "rewrite <- plus_n_O"])
def test_a_forgotten_full_stop_can_be_typed_at_once(student, step):
    student.type(step)
    student.choose("forward")
    student.type(".")
    assert student.text.split("\n")[:2] == [f"{step}.", "Admitted."]


def test_the_consoles_key_gives_it_the_keyboard_the_first_time(student):
    before = student.text
    student.press("F8")
    student.type("Check 1.\n")
    assert student.text == before
    student.wait(lambda: ": nat" in student.view.side.console.editor.toPlainText())


@pytest.mark.parametrize(
    ("typed", "shown"),
    [("3 + 4", "= 7"), ("100 * 100.", "= 10000"), ("intros", "type one question")],
)
def test_the_console_computes_a_bare_number(student, typed, shown):
    student.press("F8")
    student.type(f"{typed}\n")
    console = student.view.side.console.editor
    student.wait(lambda: console.toPlainText().count("> ") == 2)
    assert shown in console.toPlainText()


def test_a_commands_key_can_be_kept_from_a_field(student):
    command, goals = student.window.commands["symbols"], student.view.side.goals
    command.setShortcut("Ctrl+A")  # Fields want it on every system, and Ctrl+E only on some.
    keep_from_fields(student.window, command)
    before = goals.symbols
    student.press("F7", "Ctrl+A")
    assert goals.symbols != before


def test_objects_of_one_type_are_listed_together(open_file):
    student = open_file("Goal forall a : nat, a = 0 -> forall b : nat, b = a.\nintros a h b.")
    student.choose("to_end")
    assert "a, b : " in student.goal


def test_a_text_that_has_its_room_does_not_scroll(launch):
    student = launch()
    student.choose("language_fr")
    space = student.view.workspace
    student.view.go_to(7)
    for width in (1366, 1320, 1280, 1240):
        for height in (400, 740):
            student.window.resize(width, height)
            student.qtbot.wait(5)
        assert space.question.verticalScrollBar().maximum() == 0


def test_qts_own_words_are_french(student):
    student.choose("language_fr")
    student.type("induction n.")
    student.choose("read")
    dialog = student.window.findChild(WriteupDialog)
    assert {text.replace("&", "") for text in student.buttons(dialog)} == {
        "Enregistrer en page web…",
        "Enregistrer en LaTeX…",
        "Fermer",
    }
    files = QFileDialog(dialog, options=QFileDialog.Option.DontUseNativeDialog)
    files.open()
    student.wait(files.isActiveWindow)
    labels = [label.text().replace("&", "").split()[0] for label in files.findChildren(QLabel)]
    assert sorted(labels) == ["Fichiers", "Nom", "Voir"]
    files.close()
    dialog.close()


def test_keys_reach_the_proof_after_a_click_on_a_hint_or_a_text(launch):
    student = launch()
    student.click("A nudge")
    student.type(" exact")
    student.view.workspace.question.setFocus()
    student.type("ly")
    assert student.text.startswith(" exactly")


def test_a_misspelt_tactic_with_a_capital_is_mended_in_one_click(launch):
    student = launch()
    student.type("Reflexivité.")
    student.press("Alt+Down")
    assert "is not a tactic" in student.message
    assert "Did you mean reflexivity?" in student.message
    student.view.side.messages.fix_button.click()
    student.wait(lambda: student.checked == "reflexivity.")


def test_the_price_of_a_hint_is_on_its_button_until_it_is_paid(launch, data, tmp_path):
    (tmp_path / "Tagged.v").write_bytes((data / "Tagged.v").read_bytes())
    costs = "[marks]\nhint_costs = { 3 = 0.25, 2 = 0.5 }\n"
    (tmp_path / "course.toml").write_text(f'{costs}[[worksheet]]\nfile = "Tagged.v"\n')
    student = launch(tmp_path)
    assert {"A nudge −25%", "What next? −50%"} <= student.buttons().keys()
    assert "costs 25% of this exercise's points" in student.buttons()["A nudge −25%"].toolTip()
    student.click("A nudge −25%")
    assert "A nudge ✓" in student.buttons()


def test_a_space_and_enter_reach_the_proof_after_a_click_in_a_hint(launch, qtbot):
    student = launch()
    student.click("A nudge")
    space = student.view.workspace
    for text in (space.hints.view, space.question, space.statement):
        qtbot.mouseClick(text.viewport(), Qt.MouseButton.LeftButton)
        student.type(" a")
    qtbot.mouseClick(space.hints.view.viewport(), Qt.MouseButton.LeftButton)
    student.type("\nb")
    assert student.text.split()[:4] == ["a", "a", "a", "b"]


def test_what_is_copied_from_a_hint_is_pasted_in_the_proof(launch):
    student = launch()
    student.click("A nudge")
    hint, blank = student.view.workspace.hints.view, student.text
    hint.setFocus()
    student.press("Return")
    assert student.text.count("\n") == blank.count("\n") + 1
    hint.setFocus()
    student.press("Ctrl+A", "Ctrl+C", "Ctrl+V")
    assert hint.toPlainText().split()[0] in student.text
