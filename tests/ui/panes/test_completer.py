import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QShortcut
from PySide6.QtWidgets import QApplication, QTreeWidget

from beginnerside.ui.editor.widget import Editor
from beginnerside.ui.panes.completion import Completer

Key = Qt.Key


@pytest.fixture
def editor(shown):
    return shown(Editor())


@pytest.fixture
def completer(editor, task):
    completer = Completer(editor)
    completer.set_task(task)
    return completer


def ask(qtbot, editor):
    qtbot.keyClick(editor, Key.Key_Space, Qt.KeyboardModifier.ControlModifier)


def test_it_opens_after_a_pause_and_tab_accepts(qtbot, editor, completer):
    qtbot.keyClicks(editor, "apply divide_")
    assert not completer.shown
    qtbot.waitUntil(lambda: bool(completer.shown))
    assert QApplication.focusWidget() is editor
    qtbot.keyClicks(editor, "tr")
    qtbot.keyClick(editor, Key.Key_Tab)
    assert editor.text() == "apply divide_trans"
    assert not completer.shown


def test_it_never_takes_enter_or_changes_what_is_typed(qtbot, editor, completer):
    line = "assert (a \\/ b /\\ne) by exact h."
    for character in line:
        qtbot.keyClicks(editor, character)
        ask(qtbot, editor)
    assert completer.shown
    qtbot.keyClick(editor, Key.Key_Return)
    assert editor.text().rstrip(" ") == f"{line}\n"
    assert not completer.shown


def test_hypotheses_come_first_and_arrows_choose(qtbot, editor, completer, run, task):
    run(completer, task, "Proof. split. intro hsix.")
    qtbot.keyClicks(editor, "exact ")
    ask(qtbot, editor)
    qtbot.keyClick(editor, Key.Key_Down)
    qtbot.keyClick(editor, Key.Key_Tab)
    assert editor.text() == "exact hsix"


def test_a_click_accepts(qtbot, editor, completer):
    qtbot.keyClicks(editor, "refl")
    ask(qtbot, editor)
    rows = editor.findChild(QTreeWidget)
    place = rows.viewport().mapTo(editor, rows.visualItemRect(rows.topLevelItem(0)).center())
    qtbot.mouseClick(editor.windowHandle(), Qt.MouseButton.LeftButton, pos=place)
    assert editor.text() == "reflexivity"


def test_escape_closes_the_list_before_it_reaches_the_window(qtbot, editor, completer):
    stops = []
    QShortcut(Key.Key_Escape, editor, lambda: stops.append(1))
    ask(qtbot, editor)
    qtbot.keyClick(editor, Key.Key_Escape)
    assert (completer.shown, stops) == ([], [])
    qtbot.keyClick(editor, Key.Key_Escape)
    assert stops == [1]


def test_comments_are_left_alone(qtbot, editor, completer):
    editor.insertPlainText("(* a\n")
    qtbot.keyClicks(editor, "\\le refl")
    ask(qtbot, editor)
    assert not completer.shown
    assert editor.text() == "(* a\n\\le refl"


@pytest.mark.parametrize(
    ("header", "expected"),
    [
        ("", "forall n, n <= 1 -> (n | 2)"),
        ("Require Import Utf8.\n", "∀ n, n <= 1 → (n | 2)"),
        ("From Beginnerside Require Import Nat_Base.\n", "∀ n, n ≤ 1 → (n | 2)"),
    ],
)
def test_backslash_gives_what_this_file_can_read(qtbot, editor, completer, header, expected):
    completer.set_task(None)
    editor.insertPlainText(header)
    qtbot.keyClicks(editor, "Check \\fora")
    ask(qtbot, editor)
    qtbot.keyClick(editor, Key.Key_Tab)
    qtbot.keyClicks(editor, " n, n \\leq 1 \\to (n \\mid 2)")
    assert editor.text() == f"{header}Check {expected}"


def test_a_symbol_in_a_worksheet_after_a_wide_character(qtbot, editor, completer):
    editor.insertPlainText("(* 😀 *) a ")
    qtbot.keyClicks(editor, "\\equiv b")
    assert editor.text() == "(* 😀 *) a ≡ b"
