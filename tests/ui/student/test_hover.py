"""Pointing at a name says what it is."""

import pytest
from PySide6.QtCore import QEvent, QPoint
from PySide6.QtGui import QHelpEvent, QTextCursor, QTextDocumentFragment
from PySide6.QtWidgets import QApplication, QToolTip


@pytest.fixture
def point(monkeypatch):
    shown = []
    monkeypatch.setattr(QToolTip, "showText", lambda _where, text, _view: shown.append(text))

    def point(student, view, word):
        shown.clear()
        QApplication.processEvents()
        cursor = QTextCursor(view.document())
        cursor.setPosition(view.toPlainText().index(word))
        place = view.cursorRect(cursor).center() + QPoint(3, 0)
        event = QHelpEvent(QEvent.Type.ToolTip, place, view.viewport().mapToGlobal(place))
        QApplication.sendEvent(view.viewport(), event)
        student.wait(lambda: student.window.jobs.idle)
        return "".join(QTextDocumentFragment.fromHtml(text).toPlainText() for text in shown)

    return point


def test_in_the_editor(open_file, point):
    student = open_file("Goal 1 = 2 -> True.\nintro hyp.\nrewrite plus_n_O. (* eq_sym *) zzz.")
    student.press("Alt+Down", "Alt+Down")
    assert point(student, student.editor, "hyp") == "hyp : 1 = 2"
    assert point(student, student.editor, "plus_n_O") == "plus_n_O : forall n : nat, n = n + 0"
    assert "rewrite" in point(student, student.editor, "rewrite")
    assert point(student, student.editor, "eq_sym") == point(student, student.editor, "zzz") == ""
    assert student.checked.endswith("intro hyp.")


def test_in_a_hint_only_code_has_a_tooltip(student, point):
    student.click("A nudge")
    hint = student.view.workspace.hints.view
    hint.show_html("<p>Now split it, with <code>induction n</code>.</p>")
    assert "induction" in point(student, hint, "induction")
    assert point(student, hint, "split") == ""
