"""Indentation, undo and dead keys, with real key presses."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from beginnerside.ui.editor.find_bar import FindBar
from beginnerside.ui.editor.widget import Editor
from beginnerside.ui.panes.completion import Completer


@pytest.fixture
def editor(qtbot):
    editor = Editor()
    qtbot.addWidget(editor)
    editor.show()
    return editor


def type_lines(editor, text):
    """As a student does, who never types a margin."""
    for at, line in enumerate(text.split("\n")):
        if at:
            QTest.keyClick(editor, Qt.Key.Key_Return)
        QTest.keyClicks(editor, line.lstrip())


@pytest.mark.parametrize(
    "proof",
    [
        "split.\n- intro.\n  easy.\n- easy.\n- easy.\nQed.",
        "split.\n- split.\n  + a.\n    * b.\n    * c.\n  + d.\n- split.\n  + e.\n  + f.\nQed.",
        "split.\n- split.\n  -- a.\n     b.\n  -- c.\n- d.",
        "split.\n- + a.\n  + b.\n- c.",
        "split.\n-\n  a.\n-\n  b.",
        "- assert P.\n  { split.\n    - a.\n    - b. }\n  c.\n- d.",
        "- assert P. {\n    a.\n  }\n  b.\n- 2: {\n    c.\n  }\n  d.",
        "assert P.\n{\n  a.\n}\nb.",
        "split.\n- replace x with (a\n  - b).\n- c.",
        "split.\n- a. (* so:\n  - one *)\n- b.",
        "split.\n- exact {| x := 1 |}\n  .\n- b.",
    ],
)
def test_bullets_line_up_with_their_siblings(editor, proof):
    type_lines(editor, proof)
    assert editor.text() == proof


def test_bullets_keep_the_margin_of_a_proof_in_a_file(editor):
    start = "Goal A. Proof. - a.\nQed.\n Goal B.\n Proof.\n   split."
    editor.load(start)
    editor.move_to(len(start))
    type_lines(editor, "\n- a.\n- b.\nQed.")
    assert editor.text() == f"{start}\n   - a.\n   - b.\n Qed."


def test_undoing_a_paste_keeps_what_was_typed_around_it(editor):
    QApplication.clipboard().setText("add_comm")
    QTest.keyClicks(editor, "rewrite ")
    editor.paste()
    QTest.keyClicks(editor, " in h.")
    for left in ("rewrite add_comm", "rewrite ", ""):
        editor.undo()
        assert editor.text() == left


def test_undoing_a_completion_keeps_what_was_typed(editor):
    completer = Completer(editor)
    QTest.keyClicks(editor, "split; reflexi")
    completer.complete()
    assert editor.text().startswith("split; reflexivity")
    editor.undo()
    assert editor.text() == "split; reflexi"


def test_undoing_an_inserted_step_or_word_keeps_what_was_typed(editor):
    for insert in (lambda: editor.insert_word("h"), lambda: editor.replace(5, 5, " h.")):
        editor.load("")
        QTest.keyClicks(editor, "apply")
        insert()
        editor.undo()
        assert editor.text() == "apply"


@pytest.mark.parametrize(
    ("before", "composed", "after"),
    [
        ("2", "î", "2^i"),
        ("x", "â", "x^a"),
        ("(a + b) ", "²", "(a + b) ^2"),
        ("intro m", "ê", "intro mê"),
        ("intro para", "î", "intro paraî"),
        ("(* l'", "î", "(* l'î"),
    ],
)
def test_a_dead_circumflex_makes_a_power_outside_words(editor, before, composed, after):
    QTest.keyClicks(editor, before)
    event = QInputMethodEvent()
    event.setCommitString(composed)
    QApplication.sendEvent(editor, event)
    assert editor.text() == after


def test_tab_goes_through_the_find_bar_in_reading_order(editor, qtbot):
    bar = FindBar(editor)
    qtbot.addWidget(bar)
    bar.offer()
    visited = []
    for _press in range(6):
        QTest.keyClick(bar.focusWidget(), Qt.Key.Key_Tab)
        visited.append(bar.focusWidget())
    rest = [bar.replacement, bar.replace_one, bar.replace_all]
    assert visited == [bar.next, bar.previous, bar.close_button, *rest]
