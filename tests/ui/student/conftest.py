import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication

from beginnerside.course.settings.preferences import Preferences
from beginnerside.tutor.documents.opening import open_at_launch
from beginnerside.tutor.documents.running import RunningDocument
from beginnerside.ui.student.launch import open_window


class Student:
    """Uses the real window as a person would: keys go to whatever has the focus."""

    def __init__(self, qtbot, path):
        self.qtbot = qtbot
        preferences = Preferences()
        running = RunningDocument.start(open_at_launch(path, preferences), preferences)
        self.window = open_window(running, preferences)
        self.window.showNormal()
        self.window.resize(1366, 740)
        self.view, self.editor = self.window.view, self.window.view.editor
        self.window.activateWindow()
        qtbot.waitUntil(self.window.isActiveWindow)
        self.wait()

    def wait(self, condition=None):
        if condition:
            self.qtbot.waitUntil(condition, timeout=120_000)
        elif self.window.jobs.busy:
            self.qtbot.waitSignal(self.window.jobs.busy_changed, timeout=120_000).wait()

    def press(self, *keys, wait=True):
        for key in keys:
            QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(key))
            if wait:
                self.wait()

    def type(self, text):
        for character in text:
            target = QApplication.focusWidget()
            if character == "\n":
                QTest.keyClick(target, Qt.Key.Key_Return)
            elif character.isascii():
                QTest.keyClicks(target, character)
            else:  # The QTest of PySide 6.7 would send its first byte only.
                for kind in (QEvent.Type.KeyPress, QEvent.Type.KeyRelease):
                    key = QKeyEvent(kind, Qt.Key.Key_unknown, Qt.NoModifier, character)
                    QApplication.sendEvent(target, key)
        self.wait()

    def rewrite(self, text):
        self.editor.setFocus()
        self.press("Ctrl+A", "Del")
        self.type(text)

    def buttons(self, parent=None):
        found = (parent or self.window).findChildren(QAbstractButton)
        return {button.text(): button for button in found if button.isVisible()}

    def click(self, text, parent=None):
        button = self.buttons(parent)[text]
        assert button.isEnabled()
        QTest.mouseClick(button, Qt.MouseButton.LeftButton)
        self.wait()

    def choose(self, command):
        self.window.commands[command].trigger()
        self.wait()

    def wait_for_file(self, text):
        path = self.window.document.path
        self.wait(lambda: path.exists() and text in path.read_text("utf-8"))

    @property
    def text(self):
        return self.editor.text()

    @property
    def checked(self):
        return self.text[: self.view.stepping.snapshot.checked]

    @property
    def goal(self):
        return self.view.side.goals.text.toPlainText().replace("\u00a0", " ")

    @property
    def message(self):
        return self.view.side.messages.view.toPlainText()

    @property
    def outcome(self):
        return said(self.view.workspace.outcome)

    @property
    def underlined(self):
        marks = self.editor.extraSelections()
        return [mark.cursor.selectedText() for mark in marks if mark.format.underlineStyle().value]

    def said(self, banner):
        return said(getattr(self.window, banner))

    def rows(self, group=0):
        """As a screen reader says them."""
        parent = self.view.navigator.tree.topLevelItem(group)
        role = Qt.ItemDataRole.AccessibleTextRole
        return [parent.child(at).data(0, role) for at in range(parent.childCount())]

    def leave(self):
        self.window.may_leave = lambda: self.window.autosave.save() or True
        self.window.close()


def said(banner):
    return banner.label.text() if banner.isVisible() else ""


@pytest.fixture
def launch(qtbot, environment):
    students = []

    def launch(path=None):
        students.append(Student(qtbot, path))
        qtbot.addWidget(students[-1].window, before_close_func=lambda _w, s=students[-1]: s.leave())
        return students[-1]

    return launch


@pytest.fixture
def student(launch, data):
    """At `n + 0 = n`, the first of two exercises."""
    return launch(data / "Tagged.v")


@pytest.fixture
def open_file(launch, tmp_path):
    def open_file(content, name="Mes études.v"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return launch(tmp_path / name)

    return open_file
