"""Stepping and editing, in the whole-file view."""

import psutil
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from beginnerside.prover.process import CoqProcess

TEXT = "Lemma a : True /\\ 1 = 1.\nProof.\nsplit.\n- exact I.\n- reflexivity.\nQed.\n"
ENDLESS = "Goal 1 = 1.\ndo 1000000000 idtac.\n"


@pytest.mark.parametrize(("down", "up"), [("Alt+Down", "Alt+Up"), ("Ctrl+Down", "Ctrl+Up")])
def test_keys_step_forward_and_back(open_file, down, up):
    student = open_file(TEXT)
    student.press(down, down, down)
    assert student.checked.endswith("split.")
    student.press(up)
    assert student.checked.endswith("Proof.")


def test_the_toolbar_does_what_the_keys_do(open_file):
    student = open_file(TEXT)
    student.click("To end")
    student.click("Back")
    assert student.checked.endswith("reflexivity.")
    student.press("Ctrl+Home", "End")
    student.click("To cursor")
    student.click("Step")
    assert student.checked.endswith("Proof.")
    student.press("Down", "End", "Ctrl+Return")
    assert student.checked.endswith("split.")


def test_editing_checked_text_rewinds_to_there(open_file):
    student = open_file(TEXT)
    student.press("Alt+End")
    student.editor.move_to(TEXT.index("exact"))
    student.type("idtac; ")
    assert student.checked.endswith("split.\n-")
    assert "True" in student.goal


def test_an_error_is_underlined_after_accents_emoji_and_crlf(open_file):
    student = open_file("(* é😀 *)\r\nCheck (* 𝔸😀 *) fun é => absent é.\r\n")
    student.press("Alt+End")
    assert student.underlined == ["absent"]


def test_the_navigator_lists_a_files_proofs(open_file):
    student = open_file(f"{TEXT}Lemma b : False.\nProof.\nAdmitted.\n")
    student.wait(lambda: len(student.rows()) == 2)
    assert student.rows() == ["a, not checked yet", "b, to do"]
    student.press("Alt+End")
    assert student.rows() == ["a, proved", "b, to do"]


@pytest.mark.parametrize("can_interrupt", [True, False])
def test_esc_stops_an_endless_step_and_keeps_the_place(open_file, monkeypatch, can_interrupt):
    monkeypatch.setattr(CoqProcess, "can_interrupt", can_interrupt and CoqProcess.can_interrupt)
    student = open_file(ENDLESS)
    student.press("Alt+Down", "Esc")
    student.press("Alt+Down", wait=False)
    student.wait(lambda: "working" in student.window.status.activity.text())
    student.press("Esc")
    assert (student.checked, student.message.strip()) == ("Goal 1 = 1.", "Stopped.")
    assert "1 = 1" in student.goal


def test_a_coq_that_dies_is_replaced_at_the_same_place(open_file):
    student = open_file(TEXT)
    student.press("Alt+Down", "Alt+Down")
    pids = []
    student.window.jobs.submit(lambda session: session.stepper.pid, pids.append)
    student.wait()
    psutil.Process(pids[0]).kill()
    student.press("Alt+Down")
    assert student.checked.endswith("split.")


def test_a_huge_goal_is_shortened_with_a_way_to_see_more(launch, data, tmp_path):
    (tmp_path / "huge.v").write_bytes((data / "cases" / "huge_goal.v").read_bytes())
    student = launch(tmp_path / "huge.v")
    while "Show more" not in student.buttons():
        before = student.checked
        student.press("Alt+Down")
        assert student.checked != before
    shown = len(student.goal)
    student.click("Show more")
    assert shown < len(student.goal)


def test_enter_indents_and_undo_takes_it_back(open_file):
    student = open_file("")
    student.type("- split.\nexact I.")
    assert student.text == "- split.\n  exact I."
    for _try in range(5):
        student.press("Ctrl+Z")
    assert student.text == ""


def test_altgr_types_its_character(open_file):
    student = open_file("")
    altgr = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier
    for key, character in ((Qt.Key.Key_5, "["), (Qt.Key.Key_6, "|"), (Qt.Key.Key_0, "@")):
        QTest.sendKeyEvent(QTest.KeyAction.Click, student.editor, key, character, altgr)
    assert student.text == "[|@"


def test_a_bracket_shows_its_partner(open_file):
    student = open_file("Check (1 + (2)).")
    student.editor.move_to(6)
    marks = student.editor.extraSelections()
    assert sorted(mark.cursor.selectionStart() for mark in marks) == [6, 14]


def test_keywords_and_comments_are_coloured_apart(open_file):
    student = open_file("(* a\nLemma *) Lemma")
    layout = student.editor.document().lastBlock().layout()
    student.wait(lambda: len(layout.formats()) == 2)
    comment, keyword = layout.formats()
    assert (comment.start, comment.length, keyword.start) == (0, 8, 9)
    assert comment.format.foreground() != keyword.format.foreground()


def test_find_and_replace(open_file):
    student = open_file("a b a")
    student.press("Ctrl+F")
    student.type("a\n\n")
    assert student.editor.textCursor().selectionStart() == 4
    student.view.workspace.find_bar.replacement.setFocus()
    student.type("\\1")
    student.click("Replace all")
    student.press("Esc")
    assert student.text == "\\1 b \\1"
    assert QApplication.focusWidget() is student.editor


def test_zoom(open_file):
    student = open_file("")
    usual = student.editor.font().pointSizeF()
    student.press("Ctrl+=")
    assert student.editor.font().pointSizeF() > usual
    student.press("Ctrl+0")
    assert student.editor.font().pointSizeF() == usual
