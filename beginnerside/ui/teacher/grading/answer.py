"""The panel beside the table: one answer to read, and the teacher's points and comment on it."""

import html

from PySide6.QtCore import QDateTime, QEvent, QLocale, QTimer, Signal
from PySide6.QtWidgets import QLineEdit, QPlainTextEdit, QSizePolicy, QWidget

from beginnerside.errors import UserError
from beginnerside.i18n import _, language
from beginnerside.tutor.grading.answer_html import (
    answer_html,
    diagnosis_html,
    hint_cost_note,
    paragraph,
)
from beginnerside.tutor.grading.diagnosis import Diagnosis
from beginnerside.tutor.grading.markbook import parse_points
from beginnerside.tutor.grading.question_html import model_answer_html, question_html
from beginnerside.tutor.grading.results import (
    STUCK,
    Mark,
    Results,
    figure,
    is_bonus,
    status_word,
    worth,
)
from beginnerside.ui import theme
from beginnerside.ui.rich_text import RichText
from beginnerside.ui.teacher.grading.examining import Examining
from beginnerside.ui.teacher.widgets import button, column, label, row

_PAUSE_MS = 600


class AnswerPanel(QWidget):
    """What is typed is reported after a pause, and before the panel turns to another answer."""

    corrected = Signal(int, object, object, str)
    """The row, the task or None for the whole work, the points or None, and the comment."""

    def __init__(self, examining: Examining) -> None:
        super().__init__()
        self._examining = examining
        self._results: Results | None = None
        self._row = 0
        self._mark: Mark | None = None
        self._diagnosis: Diagnosis | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._report)
        self.text = RichText()
        self.text.setAccessibleName(_("Answer and reason"))
        self.text.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.points = QLineEdit()
        self.points.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 8)
        self.points.setToolTip(_("Leave it empty for the automatic points."))
        self.points.textEdited.connect(lambda: self._pause.start())
        self.points.editingFinished.connect(self.finish_typing)
        self.comment = QPlainTextEdit(tabChangesFocus=True)
        self.comment.setAccessibleName(_("Comment"))
        self.comment.setFixedHeight(self.fontMetrics().lineSpacing() * 4 + 10)
        self.comment.textChanged.connect(self._pause.start)
        self.keep_button = button(_("Keep my mark"), self._report)
        self.notice = label()
        self._out_of = label()
        self._points_line = QWidget()
        line = row(label(_("Points"), names=self.points), self.points, self._out_of)
        line.setStretch(2, 1)
        line.addWidget(self.keep_button)
        line.setContentsMargins(0, 0, 0, 0)
        self._points_line.setLayout(line)
        layout = column(self.text, self.notice, self._points_line, self.comment)
        layout.setContentsMargins(6, 0, 0, 0)
        self.setLayout(layout)

    def turn_to(self, results: Results, at: int, mark: Mark | None) -> None:
        """An answer of the student in row `at`, or with no mark, their whole work."""
        self._row, self._mark, self._diagnosis = at, mark, None
        points = mark.teacher_points if mark else None
        self.points.setText("" if points is None else figure(points))
        self.comment.setPlainText(mark.comment if mark else results.rows[at].comment)
        self._pause.stop()
        self.comment.setPlaceholderText(
            _("Your comment on this answer, for the student")
            if mark
            else _("Your comment on the whole work, for the student")
        )
        self._points_line.setVisible(mark is not None)
        self._examining.forget(self._take_diagnosis)
        if mark:
            self.points.setPlaceholderText(figure(mark.automatic_points))
            bonus = f" ({_('bonus')})" if is_bonus(mark.task) else ""
            self._out_of.setText(f"/ {figure(worth(mark.task))}{bonus}")
        if mark and mark.job and mark.status in STUCK:
            self._examining.ask(lambda examiner: examiner.diagnose(mark), self._take_diagnosis)
        self.refresh(results, mark)

    def refresh(self, results: Results, mark: Mark | None) -> None:
        """The same answer, after a correction. The fields are left as they are."""
        self._results, self._mark = results, mark
        has_changed = mark is not None and mark.has_changed
        self.keep_button.setVisible(has_changed)
        self._tell(_("⚠ This answer has changed since you marked it.") if has_changed else "")
        self._draw()

    def finish_typing(self) -> None:
        if self._pause.isActive():
            self._report()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._draw()

    def _report(self) -> None:
        self._pause.stop()
        mark, problem = self._mark, ""
        points = mark.teacher_points if mark else None
        try:
            points = parse_points(self.points.text(), mark.task) if mark else None
        except UserError as error:
            problem = f"⚠ {error}"  # The comment is kept all the same.
        self.corrected.emit(
            self._row, mark and mark.task, points, self.comment.toPlainText().strip()
        )
        if problem:
            self._tell(problem)

    def _tell(self, text: str) -> None:
        self.notice.setText(text)
        self.notice.setVisible(bool(text))

    def _take_diagnosis(self, diagnosis: Diagnosis) -> None:
        self._diagnosis = diagnosis
        self._draw()

    def _draw(self) -> None:
        if self._results is None:
            return
        student = self._results.rows[self._row].submission.student
        body = self._about_answer(self._mark) if self._mark else self._about_student(self._results)
        scrolled = self.text.verticalScrollBar().value() if self._diagnosis else 0
        self.text.show_html(f"<b>{html.escape(student)}</b>{body}")
        self.text.verticalScrollBar().setValue(scrolled)

    def _about_answer(self, mark: Mark) -> str:
        parts = [paragraph(f"{mark.task.title()} — {status_word(mark.state)}")]
        parts.append(question_html(mark.task))
        failure = mark.verdict.failure if mark.verdict else None
        if mark.job:
            if mark.status == "review":
                heading = _("The student's answer")
                parts.append(f"<p><b>{html.escape(heading)}</b></p>")
            parts.append(answer_html(mark, failure, theme.colours().bad_tint))
        assert self._results
        submission = self._results.rows[self._row].submission
        found = submission.answers.get(mark.task)
        # The reason also tells of a changed statement, which Coq never saw.
        if self._diagnosis is None or (found and found.restated):
            parts.append(paragraph(submission.without_moodle_prefix(mark.reason or "")))
        if self._diagnosis:
            parts.append(diagnosis_html(mark, self._diagnosis, for_teacher=True))
        parts.append(model_answer_html(mark))
        if mark.hints:
            opened = _("Hints opened, as the student's copy reports: {count}.")
            parts.append(paragraph(opened.format(count=len(mark.hints))))
        return "".join([*parts, paragraph(hint_cost_note(mark))])

    def _about_student(self, results: Results) -> str:
        student = results.rows[self._row]
        submission, total = student.submission, results.total(student)
        lines = [total.in_points()] if student.is_graded else []
        about_files = [", ".join(file.label for file in submission.files), *submission.remarks]
        lines += map(submission.without_moodle_prefix, about_files)
        if number := submission.files[0].moodle_number:
            lines.append(_("Number in Moodle: {number}.").format(number=number))
        if submission.date:
            date = _in_words(submission.date)
            lines.append(_("Handed in on {date}, by the student's clock.").format(date=date))
        if submission.hints is None and not submission.problem:
            lines.append(_("This file does not say which hints were opened."))
        return "".join(map(paragraph, lines))


def _in_words(date: str) -> str:
    """An ISO date, with no change of time zone. The student's file may hold anything."""
    moment = QDateTime.fromString(date[:16], "yyyy-MM-ddTHH:mm")
    if not moment.isValid():
        return date[:16]
    day = QLocale(language()).toString(moment.date(), "d MMMM yyyy")
    return _("{day} at {time}").format(day=day, time=date[11:16])
