"""On a 1366×768 screen, the question, the statement and twelve lines of proof stay in sight."""

import pytest
import shiboken6
from PySide6.QtCore import QPoint
from PySide6.QtGui import QTextCursor, QTextDocument
from PySide6.QtWidgets import QApplication

from beginnerside.course.lessons.links import lesson_links
from beginnerside.ui.student.workspace import PROOF_LINES

# What a title bar and a task bar leave.
SIZE = (1366, 696)


def settle():
    for _turn in range(3):
        QApplication.processEvents()


def lines_in_sight(editor):
    last = QTextCursor(editor.document().findBlockByNumber(0))
    margin = editor.document().documentMargin()
    return (editor.viewport().height() - margin) // editor.cursorRect(last).height()


def check_room(student):
    settle()
    space, where = student.view.workspace, student.window.document.task.name
    assert (student.window.width(), student.window.height()) == SIZE, where
    assert lines_in_sight(space.editor) >= PROOF_LINES, where
    if student.view.mode.page.header:
        assert space.statement.isVisible(), where
        assert space.statement.verticalScrollBar().maximum() == 0, where
    question, line = space.question, space.question.fontMetrics().lineSpacing()
    assert question.isVisible(), where
    for text in (space.lesson, question, space.hints.view):
        assert text.isHidden() or text.verticalScrollBar().value() == 0, where
    assert question.verticalScrollBar().maximum() == 0 or question.height() >= 4 * line, where


def button_places(student):
    buttons = [b for b in student.view.workspace.hints.buttons.values() if b.isVisible()]
    return [(button.mapTo(student.window, QPoint()), button.size()) for button in buttons]


@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_exercise_keeps_its_room_with_each_hint_open(launch, language):
    student = launch()
    student.choose(f"language_{language}")
    student.window.jobs.attach(None)
    student.window.resize(*SIZE)
    hints = student.view.workspace.hints
    for row in range(len(student.window.document.course.tasks)):
        student.view.go_to(row)
        check_room(student)
        places = button_places(student)
        for offer in student.window.document.hints():
            hints.buttons[offer.level].click()
            check_room(student)
            assert hints.view.height() >= 2 * hints.view.fontMetrics().lineSpacing()
            assert button_places(student) == places


def test_a_long_lesson_unfolds_until_the_student_types(launch, tmp_path, data):
    lesson = "(** A paragraph of the lesson. *)\n\nCheck 1.\n\n" * 30
    (tmp_path / "Long.v").write_text(lesson + (data / "Tagged.v").read_text("utf-8"), "utf-8")
    student = launch(tmp_path / "Long.v")
    student.window.resize(*SIZE)
    settle()
    lesson = student.view.workspace.lesson
    folded = lesson.height()
    student.click("▾ Read the whole lesson")
    settle()
    assert lesson.height() > folded
    student.editor.setFocus()
    student.type("r")
    settle()
    assert lesson.height() == folded


def test_an_earlier_lesson_is_read_without_leaving_the_exercise(launch):
    student = launch()
    space, tasks = student.view.workspace, student.window.document.course.tasks
    task = next(task for task in tasks if lesson_links(task))
    link = lesson_links(task)[0]
    student.view.go_to(tasks.index(task))
    settle()
    own = space.lesson.toPlainText()
    assert f"Lessons to look back at: {link.word}" in space.question.toPlainText()
    space.question.setFocus()
    student.press("Tab", "Return")
    assert link.task.title() in space.lesson.toPlainText()
    assert "▶" not in space.lesson.toPlainText()
    student.click("▴ Back to my proof")
    assert (space.lesson.toPlainText(), student.window.document.task) == (own, task)
    assert student.editor.hasFocus()


def test_turning_pages_leaves_no_text_behind(launch):
    view = launch().view

    def texts_after_a_tour():
        for row in (1, 2, 3, 0):
            view.go_to(row)
            settle()
        alive = shiboken6.Shiboken.getAllValidWrappers()
        return sum(isinstance(one, QTextDocument) for one in alive)

    assert texts_after_a_tour() >= texts_after_a_tour()
