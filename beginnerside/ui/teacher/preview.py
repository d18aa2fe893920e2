"""What a student will see of the selected exercise."""

import html
from collections.abc import Sequence

from PySide6.QtGui import QShowEvent, QTextCursor
from PySide6.QtWidgets import QFrame, QSizePolicy, QTabWidget, QWidget

from beginnerside import i18n
from beginnerside.course.model import Task
from beginnerside.course.work.progress import Record
from beginnerside.errors import UserError
from beginnerside.i18n import _, pick
from beginnerside.tutor.coaching.hints import offers
from beginnerside.tutor.lemmas.cards import Card, citable, usable_tactics
from beginnerside.ui.banner import Banner
from beginnerside.ui.formulas.statement import statement_html
from beginnerside.ui.lesson import LessonView, prose_html
from beginnerside.ui.lexing import code_html
from beginnerside.ui.rich_text import RichText
from beginnerside.ui.student.hints import hint_name
from beginnerside.ui.teacher.selection import Selection
from beginnerside.ui.teacher.widgets import choice, column, label, language_name, row, show_choice
from beginnerside.ui.theme import colours


class Preview(QWidget):
    """The lesson, statement, hints, tactics and lemmas, from the lists that students get."""

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        self._language = i18n.language()
        self.language = choice(())
        self.language.setAccessibleName(_("Language of the preview"))
        self.banner = Banner()
        self.lesson, self.statement = LessonView(), RichText(tallest=130)
        self.statement.setAccessibleName(_("The statement"))
        self.hints, self.tactics, self.lemmas, self.solution = (RichText() for _each in range(4))
        self.tabs = QTabWidget()
        for view, name in (
            (self.hints, _("Hints")),
            (self.tactics, _("Tactics")),
            (self.lemmas, _("Lemmas")),
            (self.solution, _("Solution (for you only)")),
        ):
            view.setAccessibleName(name)
            self.tabs.addTab(view, name)
        for view in (self.lesson, self.hints, self.tactics, self.lemmas, self.solution):
            view.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self._sheet = QFrame(frameShape=QFrame.Shape.StyledPanel)
        page = column(self.lesson, self.statement)
        page.setContentsMargins(0, 0, 0, 0)
        page.setSpacing(0)
        page.setStretch(0, 1)
        self._sheet.setLayout(page)
        heading = row(label(_("What students will see"), "heading"), self.language)
        heading.setStretch(0, 1)
        layout = column(heading, self.banner, self._sheet, self.tabs)
        layout.setStretch(2, 6)
        layout.setStretch(3, 5)
        self.setLayout(layout)
        self.language.activated.connect(self._switch_language)
        selection.updated.connect(self._show)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not event.spontaneous():  # Qt has just scrolled them, before giving them their height.
            self.hints.verticalScrollBar().setValue(0)

    def _switch_language(self) -> None:
        self._language = self.language.currentData()
        self._show()

    def _show(self) -> None:
        settings = self._selection.draft.settings
        self.language.clear()
        for code in settings.languages:
            self.language.addItem(language_name(code), code)
        show_choice(self.language, self._language)
        self.language.setEnabled(len(settings.languages) > 1 and not settings.together)
        if task := self._task():
            self._show_task(task, task.sheet.course.shown_languages(self._language))
        else:
            for view in self.findChildren(RichText):
                view.show_html("")
            self._show_lesson_alone()

    def _show_lesson_alone(self) -> None:
        sheet = self._selection.sheet
        if not sheet.order and not sheet.problem:
            task = self._selection.draft.lesson_alone(sheet)
            self.lesson.show_task(task, task.sheet.course.shown_languages(self._language))
            self.banner.tell(_("This worksheet has no exercise yet."), "plain")

    def _task(self) -> Task | None:
        """The selected exercise, or the worksheet's first. The banner says what is amiss."""
        sheet, name = self._selection.sheet, self._selection.exercise
        self.banner.hide()
        try:
            tasks = self._selection.draft.preview(sheet, name).tasks
        except UserError as error:
            self.banner.tell(str(error), "bad")
            return None
        if not tasks:
            self.banner.tell(_("No exercise of this worksheet is set."), "note")
        elif not sheet.included or (name and name not in sheet.chosen):
            self.banner.tell(_("This is left out: students will not see it."), "note")
        return next((task for task in tasks if name in (None, task.name)), None)

    def _show_task(self, task: Task, languages: Sequence[str]) -> None:
        exercise = task.exercise
        self.lesson.show_task(task, languages)
        is_started = exercise.kind != "proof" or exercise.given or exercise.starter
        start = _code(exercise.blank_answer) if is_started else ""
        if exercise.kind == "reading":
            start += _muted(_("Write your answer here, for your teacher."))
        self.statement.show_html(_statement(task, exercise.header) + start, colours().panel)
        self.hints.show_html(_hints(task, languages))
        self.tactics.show_html(_listing(usable_tactics(task), languages[0]))
        self.lemmas.show_html(_listing(citable(task), languages[0]))
        scripts = [_code(exercise.answer_with(solution)) for solution in exercise.solutions]
        for view in (self.lesson, self.statement, self.hints, self.tactics, self.lemmas):
            # While a pane is still short, Qt scrolls a new text's first line away.
            view.moveCursor(QTextCursor.MoveOperation.Start)
            view.verticalScrollBar().setValue(0)
        if self._selection.exercise:  # The question ends the lesson, and students always see it.
            self.lesson.moveCursor(QTextCursor.MoveOperation.End)
        self.solution.show_html("<hr>".join(scripts) or _muted(_("There is none.")))


def preview_html(task: Task, header: str, language: str) -> str:
    """The question, this statement and the hints, on one page."""
    hints = offers(task, Record(), [language])
    question = prose_html(task.exercise.prose, [language]) + _statement(task, header)
    return question + "".join(
        f"<p><b>{html.escape(hint_name(offer.level))}</b></p>{prose_html(offer.texts, [language])}"
        for offer in hints
    )


def _statement(task: Task, header: str) -> str:
    is_maths = task.sheet.course.settings.goal_view == "maths"
    return statement_html(header, is_maths, task.sheet.code)


def _hints(task: Task, languages: Sequence[str]) -> str:
    pieces = [
        f"<p><b>{html.escape(hint_name(offer.level))}</b> &nbsp; "
        f'<span style="color: {colours().muted}">{html.escape(offer.lock)}</span></p>'
        f"{prose_html(offer.texts, languages)}"
        for offer in offers(task, Record(), languages)
    ]
    return "".join(pieces) or _muted(_("No hint is offered."))


def _listing(cards: Sequence[Card], language: str) -> str:
    rows = (
        f"<p><code>{html.escape(card.name)}</code> &nbsp; "
        f"{html.escape(pick(card.description, language))}</p>"
        for card in cards
    )
    return "".join(rows) or _muted(_("There is none."))


def _code(text: str) -> str:
    return f"<pre>{code_html(text)}</pre>"


def _muted(text: str) -> str:
    return f'<p style="color: {colours().muted}">{html.escape(text)}</p>'
