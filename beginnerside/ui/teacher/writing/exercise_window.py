"""The window in which one exercise is written."""

from collections.abc import Callable

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QSizePolicy, QSplitter, QWidget

from beginnerside.course.authoring.exercise_edit import ExerciseEdit
from beginnerside.course.authoring.exercise_form import ExerciseForm
from beginnerside.course.model import in_languages
from beginnerside.course.settings.preferences import Preferences
from beginnerside.course.work.edited_file import ChangedOnDisk
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.environment import folder_environment
from beginnerside.tutor.authoring.review import StatementReview, doubts, frame_of, review_statement
from beginnerside.tutor.checking.markup_check import markup_slips
from beginnerside.tutor.worker import Worker
from beginnerside.ui.banner import Banner
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.editor.widget import Editor
from beginnerside.ui.panes.completion import Completer
from beginnerside.ui.rich_text import RichText
from beginnerside.ui.student.help import show_teachers_guide
from beginnerside.ui.teacher.course_files import ask
from beginnerside.ui.teacher.preview import preview_html
from beginnerside.ui.teacher.widgets import button, choice, column, label, row, show_choice
from beginnerside.ui.teacher.writing.solutions_panel import SolutionsPanel, framed
from beginnerside.ui.teacher.writing.words_panel import TextBox, WordsPanel

_PREVIEW_MS = 150
_STATEMENT_MS = 700


class ExerciseWindow(QWidget):
    """The words on the left, the Coq text in the middle, and the goals on the right."""

    saved = Signal(list)
    """The worksheet is written. With what the teacher should know."""

    def __init__(self, edit: ExerciseEdit, preferences: Preferences, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowModality(Qt.WindowModality.WindowModal)
        self.edit, start = edit, edit.start
        self.jobs = CoqJobs(self)
        self._reviewed: str | None = None
        """The statement that Coq was last asked about."""
        self._review: StatementReview | None = None
        self._waiting: list[Callable[[], None]] = []
        self._is_saved = False
        self.banner, self.verdict, self.restriction = Banner(), Banner(), Banner()
        self.kind = choice(self._kinds())
        show_choice(self.kind, start.kind)
        self.kind.setEnabled(self.kind.count() > 1 and not start.locked)
        self.words = WordsPanel(start, edit.languages)
        self.preview, self.slips = RichText(), Banner()
        self.statement = Editor()
        self.statement.load(start.statement)
        self.statement.move_to(len(start.statement))
        Completer(self.statement).offers_words = False
        self.alternatives = TextBox("\n".join(start.alternatives))
        is_reading = start.kind == "reading"
        self.model_answer = TextBox("".join(start.solutions) if is_reading else "")
        self.proofs = SolutionsPanel(() if is_reading else start.solutions, self.jobs, self._settle)
        self.proofs.side.goals.set_symbols(edit.draft.settings.goal_view == "maths")
        self.save_button = button(_("Save the exercise"), self.save, primary=True)
        self._building = label(style="muted")
        self._building.setWordWrap(False)
        self._previewing = QTimer(self, singleShot=True, interval=_PREVIEW_MS)
        self._reviewing = QTimer(self, singleShot=True, interval=_STATEMENT_MS)
        self._lay_out()
        self._connect()
        self.resize(parent.size())
        self._start_coq(preferences)
        self._show_kind()
        self.words.pages[self.words.language].title.setFocus()

    def _kinds(self) -> list[tuple[str, str]]:
        """An answer to read has no name of its own, so an exercise cannot become or stop one."""
        proofs = [("proof", _("Prove a statement")), ("statement", _("State it, then prove it"))]
        reading = [("reading", _("Answer in words, for you to read"))]
        if self.edit.start.kind == "definition":
            return [("definition", _("Complete a definition"))]
        if self.edit.name is None:
            return proofs + reading
        return reading if self.edit.start.kind == "reading" else proofs

    def _lay_out(self) -> None:
        sheet, name = self.edit.sheet, self.edit.name
        self.setWindowTitle(f"{sheet.title(name) if name else _('New exercise')} – {sheet.title()}")
        left = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        left.addWidget(self.words)
        shown = label(_("What students will see"), "heading", self.preview)
        shown.setContentsMargins(0, 6, 0, 0)
        left.addWidget(_part(shown, self.slips, self.preview))
        self.preview.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        left.setSizes([400, 220])
        self.statement.setFixedHeight(self.statement.height_of(3))
        self.alternatives.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.alternatives.setFont(self.statement.font())
        self.alternatives.setFixedHeight(self.statement.height_of(2))
        others = _("Other statements that you accept, one on each line")
        self._others = _part(
            label(others, names=self.alternatives), self.alternatives, stretching=0
        )
        stating = label(_("Statement"), "heading", self.statement), framed(self.statement)
        self._coq = _part(*stating, self.verdict, self._others, self.proofs)
        model = label(_("Model answer (for you only)"), "heading", self.model_answer)
        self._reading = _part(model, self.model_answer)
        self._locked = _part(self.restriction, framed(self._locked_text()))
        asked = label(_("What the student does"), "heading", self.kind)
        columns = QSplitter(childrenCollapsible=False, handleWidth=1)
        middle = _part(asked, self.kind, self._coq, self._reading, self._locked, stretching=3)
        left.setContentsMargins(0, 0, 8, 0)
        middle.setContentsMargins(8, 0, 8, 0)
        for part in (left, middle, self.proofs.side):
            columns.addWidget(part)
        columns.setSizes([400, 540, 380])
        guide = button(_("Help"), lambda: show_teachers_guide(self))
        layout = column(self.banner, columns)
        layout.addLayout(
            row(guide, self._building, None, button(_("Cancel"), self.close), self.save_button)
        )
        layout.setStretch(1, 1)
        self.setLayout(layout)

    def _locked_text(self) -> Editor:
        shown = Editor()
        shown.setReadOnly(True)
        shown.setAccessibleName(_("Statement"))
        shown.load(self.edit.start.locked)
        self.restriction.tell(self.edit.restriction, "plain")
        return shown

    def _connect(self) -> None:
        for changed in (self.words.edited, self.words.currentChanged, self.statement.edited):
            changed.connect(lambda *_any: self._previewing.start())
        self.statement.edited.connect(self._take_statement_edit)
        self._previewing.timeout.connect(self._show_preview)
        self._reviewing.timeout.connect(self._review_statement)
        self.kind.activated.connect(self._show_kind)
        self.jobs.building.connect(self._show_building)
        self.jobs.failed.connect(self._note_failure)
        QShortcut(QKeySequence.StandardKey.Save, self).activated.connect(self.save)
        QShortcut(QKeySequence("Ctrl+W"), self).activated.connect(self.close)
        QShortcut(QKeySequence("F1"), self).activated.connect(lambda: show_teachers_guide(self))

    def _start_coq(self, preferences: Preferences) -> None:
        draft = self.edit.draft
        try:
            environment = folder_environment(preferences.find_coq(), draft.folder)
        except UserError as error:
            self.banner.tell(str(error), "note")
            return
        self.jobs.attach(Worker(environment, draft.settings.limits(preferences.lab.limits)))
        context = self.edit.task(self.form()).context
        self.jobs.submit(lambda session: session.stepper.run(context))

    def form(self) -> ExerciseForm:
        """What the fields hold, as it would be written."""
        kind = self.kind.currentData()
        typed = ExerciseForm(
            kind,
            self.statement.text(),
            self.words.questions(),
            self.words.hints(),
            (self.model_answer.text(),) if kind == "reading" else self.proofs.solutions(),
            self._typed_alternatives(),
            self.edit.start.locked,
        )
        return self.edit.tidied(typed)

    def _typed_alternatives(self) -> tuple[str, ...]:
        """One that the worksheet spreads over several lines stays one, until they are edited."""
        start, text = self.edit.start.alternatives, self.alternatives.text()
        return start if text == "\n".join(start) else tuple(text.split("\n"))

    def _show_kind(self) -> None:
        form = self.form()
        self._coq.setVisible(form.has_proofs)
        self.proofs.side.setVisible(form.has_proofs)
        self._reading.setVisible(form.kind == "reading" and not form.locked)
        self._locked.setVisible(bool(form.locked))
        self._others.setVisible(form.kind == "statement")
        self._show_preview()
        self._review_statement()

    def _show_preview(self) -> None:
        form = self.form()
        header = self.edit.header(form)
        scrolled = self.preview.verticalScrollBar().value()
        task, language = self.edit.task(form), self.words.language
        self.preview.show_html(preview_html(task, header, language))
        self.preview.verticalScrollBar().setValue(scrolled)
        texts = in_languages((*task.exercise.prose, *task.exercise.hints), [language])
        if slips := markup_slips(texts):
            self.slips.tell(slips[0], "note")  # More would leave no room for the preview.
        else:
            self.slips.hide()

    def _take_statement_edit(self) -> None:
        self.verdict.hide()
        self._reviewed = self._review = None
        self._reviewing.start()

    def _settle(self, gesture: Callable[[], None]) -> None:
        self._waiting.append(gesture)
        self._review_statement()
        if self._review:
            self._release(self._review)

    def _review_statement(self) -> None:
        self._reviewing.stop()
        form = self.form()
        if not form.has_proofs or form.statement == self._reviewed:
            return
        self._reviewed, self._review = form.statement, None
        self.proofs.set_frame(None)
        try:
            form.need_a_statement()
        except UserError as error:
            example = _("For example: forall n, 2 * n = n + n")
            message = str(error) if form.is_stated else example
            self._review = StatementReview("rejected", message)
            self.verdict.tell(message, "note" if form.is_stated else "plain")
            return
        task = self.edit.task(form)

        def done(review: StatementReview) -> None:
            if form.statement == self._reviewed:
                self._review = review
                self._show_review(
                    review, is_as_typed=self.statement.text().startswith(form.statement[:-1])
                )
                self.proofs.set_frame(None if review.status == "rejected" else frame_of(task))
                self._release(review)

        self.jobs.submit(lambda session: review_statement(session, task, form.statement), done)

    def _show_review(self, review: StatementReview, *, is_as_typed: bool) -> None:
        self.statement.show_marks(0, review.place if is_as_typed else None)
        if review.status == "accepted":
            self.verdict.hide()
        else:
            self.verdict.tell(_plain(review.message), "bad")

    def _release(self, review: StatementReview) -> None:
        waiting, self._waiting = self._waiting, []
        if waiting and review.status == "rejected":
            self.proofs.side.show_notice(_("Coq needs a statement that it accepts first."))
            return
        for gesture in waiting:
            gesture()

    def _show_building(self, done: int, total: int) -> None:
        """The first launch compiles the library, before Coq can say anything."""
        text = _("Preparing the library. This happens only once.")
        self._building.setText(text if done < total else "")

    def _note_failure(self, cause: str) -> None:
        self.save_button.setEnabled(True)
        self.banner.tell(cause, "bad", (_("Save all the same"), self._write))

    def save(self) -> None:
        """Coq tries what has changed of the statement and the solutions first."""
        form, start = self.form(), self.edit.start
        if not self.save_button.isEnabled():
            return
        try:
            form.need_all_parts()
        except UserError as error:
            self.banner.tell(str(error), "bad")
            return
        coq_parts = [(one.statement, one.solutions, one.alternatives) for one in (form, start)]
        if not form.has_proofs or coq_parts[0] == coq_parts[1] or not self.jobs.connected:
            self._write()
            return

        def done(found: list[str]) -> None:
            self.save_button.setEnabled(True)
            if found or self.form() != form:
                self._reviewed = None
                self._review_statement()
            if found:
                anyway = (_("Save all the same"), self._write)
                self.banner.tell(_plain("\n".join(found)), "note", anyway)
            elif self.form() == form:
                self._write()
            else:
                self.save()

        task = self.edit.task(form)
        self.banner.tell(_("Coq is trying the statement and the solutions…"), "plain")
        self.save_button.setEnabled(False)
        self.jobs.submit(lambda session: doubts(session, task, form), done)

    def _write(self, *, overwrite: bool = False) -> None:
        try:
            notes = self.edit.save(self.form(), overwrite=overwrite)
        except ChangedOnDisk:
            conflict = _(
                "Another program has changed this exercise since you opened it. "
                "If you replace its text, that stays among the earlier versions."
            )
            self.banner.tell(
                conflict, "bad", (_("Replace it"), lambda: self._write(overwrite=True))
            )
        except UserError as error:
            self.banner.tell(str(error), "bad")
        else:
            self._is_saved = True
            self.close()
            self.saved.emit(notes)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._is_saved and self.edit.is_changed(self.form()):
            question = _("Save the changes to this exercise?")
            if (answer := ask(self, question, _("Save"), _("Discard the changes"))) != 1:
                event.ignore()
                if answer == 0:
                    QTimer.singleShot(0, self, self.save)
                return
        self._reviewing.stop()
        self.jobs.attach(None)
        self.deleteLater()
        event.accept()


def _part(*parts: QWidget, stretching: int = 1) -> QWidget:
    """A column with no margin, whose last few parts take the room."""
    made, layout = QWidget(), column(*parts)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for at in range(len(parts) - stretching, len(parts)):
        layout.setStretch(at, 1)
    made.setLayout(layout)
    return made


def _plain(message: str) -> str:
    return message.replace("`", "")[:600]
