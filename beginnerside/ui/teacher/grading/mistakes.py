"""What to go over next time: for each exercise, the wrong answers grouped by their mistake."""

import html

from PySide6.QtCore import QEvent, Qt, QUrl, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QListWidget, QSizePolicy, QSplitter

from beginnerside.course.model import Task
from beginnerside.i18n import _, ngettext
from beginnerside.tutor.grading.answer_html import answer_html, paragraph, with_code
from beginnerside.tutor.grading.mistakes import Group, groups_of, stuck_rows
from beginnerside.tutor.grading.results import Results
from beginnerside.ui import theme
from beginnerside.ui.rich_text import RichText
from beginnerside.ui.teacher.grading.examining import Examining


class MistakesView(QSplitter):
    """Coq is asked only about the exercise that is on show."""

    answer_wanted = Signal(int, object)
    """With the student's row, and the task."""

    def __init__(self, examining: Examining) -> None:
        super().__init__(childrenCollapsible=False)
        self._examining = examining
        self._results: Results | None = None
        self._tasks: list[Task] = []
        self.exercises = QListWidget()
        self.exercises.setAccessibleName(_("Exercises, the hardest first"))
        self.exercises.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.exercises.setSpacing(2)
        self.exercises.currentRowChanged.connect(self._ask)
        self.text = RichText()
        self.text.setAccessibleName(_("Common mistakes"))
        self.text.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.text.anchorClicked.connect(self._follow)
        self.addWidget(self.exercises)
        self.addWidget(self.text)
        self.setSizes([380, 900])

    def show_results(self, results: Results) -> None:
        tasks = (task for sheet in results.counted_sheets for task in sheet.tasks)
        counts = {task: len(stuck_rows(results, task)) for task in tasks}
        self.exercises.clear()
        self._results = results
        self._tasks = sorted(filter(counts.get, counts), key=lambda task: -counts[task])
        self.exercises.addItems([f"{task.title()} ({counts[task]})" for task in self._tasks])
        self.exercises.setCurrentRow(0)
        self._ask()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._ask()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self._ask()

    def _ask(self) -> None:
        self._examining.forget(self._show_groups)
        results, at = self._results, self.exercises.currentRow()
        if results is None or not self.isVisible():
            return
        if at < 0:
            nobody = _("Nobody is stuck: every exercise that was started is proved.")
            self.text.show_html(paragraph(nobody))
            return
        task = self._tasks[at]
        self.text.show_html(paragraph(_("Comparing the answers…")))
        self._examining.ask(lambda examiner: groups_of(results, task, examiner), self._show_groups)

    def _show_groups(self, groups: list[Group]) -> None:
        self.text.show_html("<hr>".join(map(self._group_html, groups)))

    def _group_html(self, group: Group) -> str:
        assert self._results
        rows, count = self._results.rows, len(group.rows)
        size = ngettext("{count} student", "{count} students", count).format(count=count)
        names = (
            f'<a href="#{at}">{html.escape(rows[at].submission.student)}</a>' for at in group.rows
        )
        counterexample = group.diagnosis.counterexample
        return (
            f"<p><b>{html.escape(size)}</b> — {with_code(group.title)}</p>"
            f"<p>{', '.join(names)}</p>"
            f"{answer_html(group.example, group.diagnosis.failure, theme.colours().bad_tint)}"
            f"{f'<p>{with_code(counterexample)}</p>' if counterexample else ''}"
        )

    def _follow(self, link: QUrl) -> None:
        self.answer_wanted.emit(int(link.fragment()), self._tasks[self.exercises.currentRow()])
