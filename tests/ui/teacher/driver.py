"""A teacher at the keyboard."""

import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QLineEdit, QMenu, QMessageBox

from beginnerside.course.loading import load_course
from beginnerside.course.settings.preferences import Preferences
from beginnerside.ui.application import start_application
from beginnerside.ui.teacher.launch import Trial
from beginnerside.ui.teacher.window import TeacherWindow
from beginnerside.ui.teacher.writing.exercise_window import ExerciseWindow


class Teacher:
    def __init__(self, qtbot, path):
        self.qtbot = qtbot
        preferences = Preferences()
        start_application(preferences)
        self.window = TeacherWindow(preferences, path)
        self.trial = Trial(self.window, preferences)
        self.panes, self.tree = self.window.setting_up, self.window.setting_up.outline.tree
        self.preview = self.panes.preview
        self.answers = []
        """For the dialogs to come: a button's text, a path to type, or a function."""
        self._timer = QTimer(self.window, interval=10, timeout=self._answer)
        self._timer.start()
        self.window.show()
        self.come_back()

    def _answer(self):
        if (dialog := QApplication.activeModalWidget()) is None or dialog is self.editor:
            return
        if not self.answers:
            dialog.reject()
            pytest.fail(f"Unexpected dialog: {dialog}")
        answer = self.answers.pop(0)
        if callable(answer):
            answer(dialog)
        elif isinstance(dialog, QMessageBox):
            self.click(answer, dialog)
        else:
            field = dialog.findChild(QLineEdit, "fileNameEdit")
            field.setText(str(answer))
            QTest.keyClick(field, Qt.Key.Key_Return)

    @property
    def editor(self):
        """The exercise's window, while it is open."""
        return next((it for it in self.window.findChildren(ExerciseWindow) if it.isVisible()), None)

    def come_back(self):
        window = self.editor or self.window
        window.activateWindow()
        self.qtbot.waitUntil(window.isActiveWindow)

    def choose(self, text):
        """A command of the menus."""
        menus = self.window.menuBar().findChildren(QMenu)
        action = next(it for menu in menus for it in menu.actions() if it.text() == text)
        assert action.isEnabled()
        action.trigger()

    def press(self, *keys, on=None):
        self.come_back()
        if on:
            on.setFocus()
        for key in keys:
            QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(key))

    def type(self, text, field):
        self.press("Ctrl+A", on=field)
        QTest.keyClick(field, Qt.Key.Key_Delete)
        for at, line in enumerate(text.split("\n")):
            if at:
                QTest.keyClick(field, Qt.Key.Key_Return)
            QTest.keyClicks(field, line)

    def click(self, text, parent=None):
        buttons = (parent or self.editor or self.window).findChildren(QAbstractButton)
        button = next(b for b in buttons if b.isVisible() and b.text().replace("&", "") == text)
        assert button.isEnabled()
        QTest.mouseClick(button, Qt.MouseButton.LeftButton, pos=QPoint(8, button.height() // 2))

    def turn_to(self, title, tabs=None):
        bar = (tabs or self.panes.tabs).tabBar()
        at = next(at for at in range(bar.count()) if title in bar.tabText(at))
        QTest.mouseClick(bar, Qt.MouseButton.LeftButton, pos=bar.tabRect(at).center())

    def check(self):
        self.press("F7")
        return self._outcome(self.window.checking)

    def hand_out(self, text, *answers):
        self.turn_to("hand out", self.window.tabs)
        self.answers += answers
        self.click(text)
        return self._outcome(self.window.handing_out)

    def _outcome(self, pane):
        self.qtbot.waitUntil(lambda: not pane.job.running, timeout=120_000)
        assert self.answers == []
        return said(pane.banner)

    def saved(self):
        self.press("Ctrl+S")
        assert not self.window.isWindowModified()
        return load_course(self.window.selection.draft.folder)

    def leave(self):
        self.answers = ["Discard the changes"] * 2
        if self.editor:
            self.editor.close()
        self.window.close()
        self._timer.stop()


def said(banner):
    return banner.label.text() if banner.isVisible() else ""


def names(course):
    return [task.name for task in course.tasks]
