"""The middle of the window: the lesson, the locked statement, the editor and the hints."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QToolButton, QVBoxLayout, QWidget

from beginnerside.i18n import _
from beginnerside.tutor.documents.course import CourseDocument
from beginnerside.tutor.documents.opening import Document
from beginnerside.ui.banner import Banner
from beginnerside.ui.editor.find_bar import FindBar
from beginnerside.ui.editor.widget import Editor
from beginnerside.ui.lesson import LessonView
from beginnerside.ui.lexing import code_html
from beginnerside.ui.rich_text import RichText
from beginnerside.ui.student.hints import HintBar
from beginnerside.ui.theme import colours

_LESSON_SHARE = 0.55


class Workspace(QWidget):
    def __init__(self, previous: QAction, following: QAction) -> None:
        super().__init__()
        self.heading = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.heading.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.heading.setProperty("heading", True)
        self.lesson = LessonView(steppable=True)
        self.statement = RichText(tallest=160)
        self.statement.document().setDocumentMargin(7)
        self.editor = Editor()
        self.editor.setMinimumHeight(110)
        self.find_bar = FindBar(self.editor)
        self.find_bar.hide()
        self.outcome = Banner()
        self.hints = HintBar()
        top = QHBoxLayout()
        top.setContentsMargins(6, 3, 6, 3)
        top.addWidget(_button(previous, Qt.LayoutDirection.LeftToRight))
        top.addWidget(self.heading, 1)
        top.addWidget(_button(following, Qt.LayoutDirection.RightToLeft))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(top)
        for widget in (self.lesson, self.statement, self.editor, self.find_bar, self.outcome):
            column.addWidget(widget, int(widget is self.editor))
        column.addWidget(self.hints)

    def show_document(self, document: Document) -> None:
        """Everything but the editor's text."""
        is_course = isinstance(document, CourseDocument)
        self.lesson.setVisible(is_course)
        self.statement.setVisible(is_course)
        if not isinstance(document, CourseDocument):
            self.heading.setText(document.title)
            self.editor.setReadOnly(False)
            self.hints.begin([])
            return
        task, example = document.task, document.example
        heading = _("{sheet}: exercise {number} of {total}").format(
            sheet=task.sheet.title(document.languages[0]),
            number=task.index + 1,
            total=len(task.sheet.tasks),
        )
        self.heading.setText(heading)
        if not example:
            self.lesson.show_task(task, document.languages)
        header = example.header if example else task.exercise.header
        self.statement.setAccessibleName(_("The statement"))
        self.statement.setToolTip(_("The statement cannot be changed."))
        self.statement.show_html(f"<pre>{code_html(header)}</pre>", colours().accent_tint)
        self.editor.setReadOnly(example is not None)
        self.hints.begin([] if example else document.hints())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.lesson.tallest = int(self.height() * _LESSON_SHARE)
        self.lesson.updateGeometry()
        super().resizeEvent(event)


def _button(action: QAction, direction: Qt.LayoutDirection) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setDefaultAction(action)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    button.setLayoutDirection(direction)
    return button
