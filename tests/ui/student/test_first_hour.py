"""Slips of a student's first hour, made with real keys."""

import pytest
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
    student.wait(lambda: student.window.jobs.idle)
    assert shown in student.view.side.console.editor.toPlainText()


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
