import subprocess
import sys

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QApplication, QLineEdit, QVBoxLayout, QWidget

from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.panes.console import ConsolePane

Key, Modifier = Qt.Key, Qt.KeyboardModifier


@pytest.fixture
def pane(qtbot, shown, jobs, run, task):
    window, pane = QWidget(), ConsolePane(jobs)
    layout = QVBoxLayout(window)
    layout.addWidget(pane)
    layout.addWidget(QLineEdit())
    shown(window)
    pane.setFocus()
    pane.set_task(task)
    run(pane, task, "Proof. split. intro hsix.")
    wait_for_prompt(qtbot, pane)
    yield pane
    window.close()


def wait_for_prompt(qtbot, pane):
    qtbot.waitUntil(lambda: pane.editor.toPlainText().endswith("> "), timeout=60_000)


def ask(qtbot, pane, question):
    before = len(pane.editor.toPlainText())
    qtbot.keyClicks(pane.editor, question)
    qtbot.keyClick(pane.editor, Key.Key_Return)
    wait_for_prompt(qtbot, pane)
    return pane.editor.toPlainText()[before + len(question) :]


def test_questions_history_and_completion(qtbot, pane):
    qtbot.keyClicks(pane.editor, "Check hs")
    qtbot.keyClick(pane.editor, Key.Key_Tab)
    assert "(6 | n)" in ask(qtbot, pane, "")
    assert "1024" in ask(qtbot, pane, "Compute 2 ^ 10.")
    assert "one question" in ask(qtbot, pane, "clear hsix.")
    for _press in range(3):
        qtbot.keyClick(pane.editor, Key.Key_Up)
    assert pane.editor.toPlainText().endswith("\n> Check hsix")
    assert "(6 | n)" in ask(qtbot, pane, "")


def test_keys_typed_while_coq_answers_are_kept(qtbot, pane):
    for question in ("Search (_ | _)", "Compute 6 * 7", "Compute 5 * 11"):
        qtbot.keyClicks(pane.editor, question)
        qtbot.keyClick(pane.editor, Key.Key_Return)
    qtbot.waitUntil(lambda: "= 55" in pane.editor.toPlainText(), timeout=60_000)
    assert "results are hidden" in pane.editor.toPlainText()
    assert "\n> Compute 6 * 7\n     = 42" in pane.editor.toPlainText()


def test_enter_shows_more_and_then_what_the_teacher_allows(qtbot, pane, run, task, lenient_task):
    assert "press enter" not in ask(qtbot, pane, "Search (_ | _)").lower()
    assert "Z.divide" not in ask(qtbot, pane, "")
    run(pane, lenient_task, "Proof.")
    assert "Z.add_comm" not in ask(qtbot, pane, "Search (_ + _)")
    first = ask(qtbot, pane, "")
    assert "There is more" in first
    assert "Z.add_comm" in first + "".join(ask(qtbot, pane, "") for _page in range(6))


@pytest.mark.parametrize("keys", ["Esc", "Alt+Up", "Alt+Down", "Ctrl+S", "Ctrl+0", "Ctrl+F"])
def test_the_windows_shortcuts_still_work(qtbot, pane, keys):
    shortcut = QShortcut(QKeySequence(keys), pane.window())
    with qtbot.waitSignal(shortcut.activated):
        qtbot.keySequence(pane.editor, QKeySequence(keys))


def test_tab_leaves_and_no_key_harms_the_prompt(qtbot, pane):
    for key in (
        Key.Key_D,
        Key.Key_K,
        Key.Key_U,
        Key.Key_Z,
        Key.Key_Backspace,
        Key.Key_A,
        Key.Key_X,
    ):
        qtbot.keyClick(pane.editor, key, Modifier.ControlModifier)
    qtbot.keyClick(pane.editor, Key.Key_Backspace)
    assert pane.editor.toPlainText() == "> "
    qtbot.keyClick(pane.editor, Key.Key_Tab)
    assert isinstance(QApplication.focusWidget(), QLineEdit)


def test_altgr_types_a_bar(pane):
    altgr = Modifier.ControlModifier | Modifier.AltModifier
    QApplication.sendEvent(pane.editor, QKeyEvent(QEvent.Type.KeyPress, Key.Key_Bar, altgr, "|"))
    assert pane.editor.toPlainText() == "> |"


def test_stop_gives_the_prompt_back(qtbot, pane, jobs):
    qtbot.keyClicks(pane.editor, "Check ltac:(do 1000000000 idtac; exact 0)")
    qtbot.keyClick(pane.editor, Key.Key_Return)
    jobs.stop()
    wait_for_prompt(qtbot, pane)
    assert "Stopped" in pane.editor.toPlainText()
    assert "(6 | n)" in ask(qtbot, pane, "Check hsix")


def test_without_coq_it_says_so(qtbot, shown):
    pane = shown(ConsolePane(CoqJobs()))
    wait_for_prompt(qtbot, pane)
    assert "not running" in ask(qtbot, pane, "Check 1.")


def test_it_needs_no_jupyter_package():
    script = """
import sys
sys.modules.update(dict.fromkeys(["zmq", "IPython", "ipykernel", "jupyter_client", "jupyter_core"]))
from PySide6.QtWidgets import QApplication
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.panes.console import ConsolePane
application = QApplication([])
pane = ConsolePane(CoqJobs())
application.processEvents()
print(pane.editor.toPlainText())
"""
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert result.stdout == "> \n", result.stderr
