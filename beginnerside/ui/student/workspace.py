"""The middle of the window: the lesson, the question, the statement, the editor and the hints."""

import functools
from collections.abc import Sequence

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction, QFontMetrics, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from beginnerside.course.model import Task
from beginnerside.i18n import _
from beginnerside.tutor.coaching.hints import HintOffer
from beginnerside.tutor.documents.modes import Page
from beginnerside.ui.banner import Banner
from beginnerside.ui.editor.find_bar import FindBar
from beginnerside.ui.editor.widget import Editor
from beginnerside.ui.formulas.statement import statement_html
from beginnerside.ui.lesson import LessonView
from beginnerside.ui.rich_text import RichText
from beginnerside.ui.student.hints import HintBar
from beginnerside.ui.student.room import Heights, share
from beginnerside.ui.theme import colours, text_font

PROOF_LINES = 12
_LINES_WHILE_READING = 2


class Workspace(QWidget):
    """One page of a document. The question, the statement and the proof always have the room."""

    def __init__(self, previous: QAction, following: QAction) -> None:
        super().__init__()
        self.heading = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.heading.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.heading.setProperty("heading", True)
        self.lesson, self.question = LessonView(steppable=True), LessonView()
        self.unfold = QToolButton()
        self.unfold.setObjectName("unfold")
        self.unfold.setCheckable(True)
        self.unfold.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.example = QToolButton()
        self.example.setObjectName("unfold")
        self._example_at = 0
        self.statement = RichText()
        self.statement.document().setDocumentMargin(7)
        self.editor = Editor()
        self.find_bar = FindBar(self.editor)
        self.find_bar.hide()
        self.outcome = Banner()
        self.hints = HintBar()
        self._page = Page("")
        self._is_maths = True
        self._has_links = self._is_looking_back = False
        self._top = QHBoxLayout()
        self._top.setContentsMargins(6, 3, 6, 3)
        self._top.addWidget(_button(previous, Qt.LayoutDirection.LeftToRight))
        self._top.addWidget(self.heading, 1)
        self._top.addWidget(_button(following, Qt.LayoutDirection.RightToLeft))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(self._top)
        column.addWidget(self.lesson)
        fold = QHBoxLayout()
        fold.addWidget(self.unfold)
        fold.addWidget(self.example)
        column.addLayout(fold)
        for widget in (self.question, self.statement, self.editor):
            column.addWidget(widget, int(widget is self.editor))
        for strip in (self.find_bar, self.outcome, self.hints):
            column.addWidget(strip)
        self._sharing = QTimer(self, singleShot=True, interval=0)
        self._sharing.timeout.connect(self._share_room)
        for text in (self.lesson, self.question, self.statement, self.hints.view):
            text.measured.connect(self._sharing.start)
            # While a pane is still short, Qt scrolls a new text's first line away.
            text.measured.connect(functools.partial(text.verticalScrollBar().setValue, 0))
        for text in (self.question, self.statement, self.hints.view):
            text.clicked.connect(self.editor.setFocus)
        self.unfold.toggled.connect(self._fold)
        self.example.clicked.connect(lambda: self.lesson.example_chosen.emit(self._example_at))
        self.question.lesson_chosen.connect(self._look_back)
        self.unfold.clicked.connect(self._follow_reading)
        self.editor.edited.connect(lambda: self.unfold.setChecked(False))

    def show_page(self, page: Page, hints: Sequence[HintOffer]) -> None:
        """Everything but the editor's text."""
        if page != self._page:
            self._show_texts(page)
        self.hints.begin(hints)
        self.unfold.setChecked(False)
        self._share_room()

    def refresh(self) -> None:
        """The language, the theme or the zoom has changed. `show_page` must follow."""
        self._page = Page("")
        self.editor.refresh()
        self.find_bar.refresh()

    def _show_texts(self, page: Page) -> None:
        self._page = page
        self.heading.setText(page.heading)
        if page.task and not page.is_example:
            self.lesson.show_lead_in(page.task, page.languages)
            self.question.show_question(page.task, page.languages, with_links=self._has_links)
        self.statement.setAccessibleName(_("The statement"))
        self.statement.setToolTip(_("The statement cannot be changed."))
        self._show_statement()
        self.editor.setReadOnly(page.is_example)
        self.editor.set_code(page.is_code)

    def set_maths(self, is_maths: bool) -> None:
        """Typeset the statement, or show it as Coq text."""
        if is_maths != self._is_maths:
            self._is_maths = is_maths
            self._show_statement()

    def _show_statement(self) -> None:
        header, task = self._page.header, self._page.task
        shown = statement_html(header, self._is_maths, task.sheet.code if task else "")
        self.statement.show_html(shown, colours().accent_tint)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_room()

    def add_lesson_links(self) -> None:
        """From now on. Finding the first ones takes too long to do before the window is up."""
        self._has_links, page = True, self._page
        if page.task and not page.is_example:
            self.question.show_question(page.task, page.languages, with_links=True)

    def _look_back(self, earlier: Task) -> None:
        """Show that lesson in place of this one, until the student comes back to the proof."""
        self.lesson.show_task(earlier, self._page.languages)
        self._read_other_lesson()

    def read_sheet(self, number: int) -> None:
        """The same for a worksheet of the course that has no exercise."""
        if task := self._page.task:
            self.lesson.show_sheet(task.sheet.course.sheets[number], self._page.languages)
            self._read_other_lesson()

    def _read_other_lesson(self) -> None:
        self._is_looking_back = True
        self.unfold.setChecked(True)
        self._share_room()
        self.lesson.setFocus()

    def _fold(self, is_reading: bool) -> None:
        if self._is_looking_back and not is_reading:
            self._is_looking_back = False
            if self._page.task:
                self.lesson.show_lead_in(self._page.task, self._page.languages)
        self._share_room()

    def _follow_reading(self, is_reading: bool) -> None:
        if is_reading:
            self.lesson.rewind()
        (self.lesson if is_reading else self.editor).setFocus()

    def _share_room(self) -> None:
        page, is_reading = self._page, self.unfold.isChecked()
        texts = (self.lesson, self.question, self.statement, self.hints.view)
        has_hint = not (self.hints.isHidden() or self.hints.view.isHidden())
        shown = (page.task, page.task and not page.is_example, True, has_hint and not is_reading)
        pairs = zip(texts, shown, strict=True)
        wanted = Heights(*(text.height_at(self.width()) if on else 0 for text, on in pairs))
        room = self.height() - self._top.sizeHint().height() - self.hints.row_height()
        proof, line = self.editor.height_of(PROOF_LINES), QFontMetrics(text_font()).lineSpacing()
        given = share(room - proof, wanted, line)
        is_cut = is_reading or given.lesson < wanted.lesson
        if is_cut:
            proof = self.editor.height_of(_LINES_WHILE_READING) if is_reading else proof
            room -= proof + self.unfold.sizeHint().height()
            given = share(room, wanted, line, is_reading=is_reading)
        self.unfold.setVisible(is_cut)
        more = _("Read the whole lesson") if given.lesson else _("Read the lesson")
        self.unfold.setText(f"▴ {_('Back to my proof')}" if is_reading else f"▾ {more}")
        for text, height in zip(texts, given, strict=True):
            text.limit(height, self.width())
            if text is not self.hints.view:
                text.setVisible(height > 0)
        below = self.lesson.example_below(given.lesson) if is_cut and not is_reading else None
        self.example.setVisible(below is not None)
        if below:
            self._example_at = below[0]
            self.example.setText(below[1])


def _button(action: QAction, direction: Qt.LayoutDirection) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setDefaultAction(action)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    button.setLayoutDirection(direction)
    return button
