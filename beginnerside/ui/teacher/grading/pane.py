"""The teacher's tab for grading: choose submissions, read and mark them, give the marks back."""

import contextlib
import functools
import threading
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QModelIndex, Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtSvgWidgets import QSvgWidget
from PySide6.QtWidgets import (
    QFileDialog,
    QMenu,
    QPushButton,
    QScrollArea,
    QSplitter,
    QStackedWidget,
    QTabWidget,
    QWidget,
)

from beginnerside.course.model import Course, Task
from beginnerside.course.settings.preferences import Preferences
from beginnerside.course.work.hand_in import SUFFIX
from beginnerside.errors import UserError
from beginnerside.i18n import _, first_few, ngettext
from beginnerside.tutor.grading import chart, reports
from beginnerside.tutor.grading.diagnosis import Examiner
from beginnerside.tutor.grading.grader import grade
from beginnerside.tutor.grading.last_graded import LastGraded, last_graded, remember_graded
from beginnerside.tutor.grading.markbook import Markbook
from beginnerside.tutor.grading.results import Results
from beginnerside.ui import theme
from beginnerside.ui.teacher.grading.answer import AnswerPanel
from beginnerside.ui.teacher.grading.examining import Examining
from beginnerside.ui.teacher.grading.mistakes import MistakesView
from beginnerside.ui.teacher.grading.saving import Graded, SavingBar
from beginnerside.ui.teacher.grading.table import MarksModel, MarksTable
from beginnerside.ui.teacher.job import Job
from beginnerside.ui.teacher.widgets import button, column, label, row


class GradingPane(QWidget):
    """The Grade tab."""

    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self._graded: Graded | None = None
        self._course: Course | None = None
        self._paths: list[Path] = []
        self._model: MarksModel | None = None
        self._markbook: Markbook | None = None
        self._unsaved_notice = ""
        self._preferences = preferences

        self.folder_button = button(_("Grade a folder…"), self._choose_folder, primary=True)
        self.files_button = button(_("Grade a .zip or files…"), self._choose_files)
        self.again_button = button(_("Grade again"), lambda: self.grade(self._paths))
        self.sheets_button = QPushButton(_("Worksheets that count"))
        self.sheets_menu = QMenu(self)
        self.sheets_menu.triggered.connect(self._choose_sheets)
        self.sheets_button.setMenu(self.sheets_menu)
        self.job = Job(_("Answers checked"))
        self.job.progressed.connect(self._show_progress)
        self.job.running_changed.connect(self._enable)
        self.job.done.connect(self._take_results)
        self.job.failed.connect(self._show_failure)
        self.status = label()
        self._saved_in: Path | None = None
        self.show_button = button(_("Show the folder"), self._show_folder)
        self.show_button.hide()
        self.place = label(style="muted")
        self._examining = Examining(self)
        self._examining.failed.connect(self._tell)
        self.table = MarksTable()
        self.answer = AnswerPanel(self._examining)
        self.answer.corrected.connect(self._correct)
        self.table.activated.connect(self._start_typing)
        self.mistakes = MistakesView(self._examining)
        self.mistakes.answer_wanted.connect(self._go_to_answer)
        self.chart = QSvgWidget()
        self.chart.setAccessibleName(_("Where the class got stuck"))
        self.saving = SavingBar(self._finished)
        self.saving.told.connect(self._tell_of_saving)
        self.views = self._views()
        self._pages = QStackedWidget()
        self._lay_out()
        self._enable()

    @property
    def results(self) -> Results | None:
        return self._graded.results if self._graded else None

    def set_course(self, course: Course) -> None:
        """Results that are on show stay, with a word that they may be out of date."""
        is_other = self._course is None or self._course.settings.id != course.settings.id
        self._course = course
        if is_other and (last := last_graded(course.settings.id).paths):
            self._paths = list(last)
            notice = _(
                "Last graded: {names}. “Grade again” brings back the table, with your points."
            )
            self._tell(notice.format(names=first_few([path.name for path in last], 3)))
        if not self.job.running:
            self._report()
        self._enable()

    def follow_copy(self, source_id: str, copy_id: str) -> None:
        """A copy of a course starts with its marks. Raises `UserError`."""
        self.answer.finish_typing()
        source, copy = (Markbook.usual(each, self._preferences) for each in (source_id, copy_id))
        if self._markbook and self._markbook.path == source.path:
            copy.take_from(self._markbook)
            self._markbook = copy
            self._show_place(copy)
        else:
            copy.take_from(source)
        if (last := last_graded(source_id)).paths:
            remember_graded(copy_id, last)
        copy.save()

    def shutdown(self) -> None:
        self.answer.finish_typing()
        if self._markbook:
            with contextlib.suppress(UserError):  # The teacher has been told, at each change.
                self._markbook.save()
        self.job.abandon()
        self.saving.job.abandon()
        self._examining.shutdown()

    def grade(self, paths: list[Path]) -> None:
        course, preferences, report = self._course, self._preferences, self.job.progressed.emit
        if course is None or self.job.running or not paths:
            return
        self._paths = paths
        limits = course.settings.limits(preferences.lab.limits)

        def work(stop: threading.Event) -> Graded:
            coq = preferences.find_coq()
            results = grade(course, paths, coq, limits, stop, report)
            return Graded(results, functools.partial(Examiner, course, coq, limits), tuple(paths))

        self._tell(_("Reading the submissions…"))
        self.job.start(work)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._draw_chart()

    def _views(self) -> QTabWidget:
        splitter = QSplitter(childrenCollapsible=False, handleWidth=1)
        splitter.addWidget(self.table)
        splitter.addWidget(self.answer)
        splitter.setSizes([880, 420])
        key = _("² hints opened   1.5 your points   * your comment   ⚠ click to see why")
        legend = label(f"{reports.legend()}   {key}", "muted")
        marks, layout = QWidget(), column(splitter, legend, self.place)
        layout.setStretch(0, 1)
        layout.setContentsMargins(4, 4, 4, 4)
        marks.setLayout(layout)
        scroller = QScrollArea(alignment=Qt.AlignmentFlag.AlignHCenter)
        scroller.setAccessibleName(self.chart.accessibleName())
        scroller.setWidget(self.chart)
        views = QTabWidget()
        views.setAccessibleName(_("Results of grading"))
        views.addTab(marks, _("Students and exercises"))
        views.addTab(scroller, _("Where the class got stuck"))
        views.addTab(self.mistakes, _("Common mistakes"))
        return views

    def _lay_out(self) -> None:
        welcome = label(
            _(
                "Choose the folder that holds your students' files, or the .zip that Moodle gives."
                "\n\nIt may hold files made by “Hand in”, plain .v files, and students' own zips."
            ),
            "muted",
        )
        welcome.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages.addWidget(welcome)
        self._pages.addWidget(self.views)
        top = row(self.folder_button, self.files_button, self.again_button)
        top.addWidget(self.job, 100)
        top.addStretch(1)
        top.addWidget(self.sheets_button)
        told = row(self.status, self.show_button)
        told.setStretch(0, 1)
        layout = column(top, told, self._pages, self.saving)
        layout.setStretch(2, 1)
        self.setLayout(layout)

    def _enable(self) -> None:
        can_start = self._course is not None and not self.job.running
        self.folder_button.setEnabled(can_start)
        self.files_button.setEnabled(can_start)
        self.again_button.setEnabled(can_start and bool(self._paths))
        self.sheets_button.setVisible(len(self.sheets_menu.actions()) > 1)
        self.saving.setEnabled(self.results is not None)

    def _start_folder(self) -> str:
        return str(self._paths[0].parent if self._paths else Path.home())

    def _choose_folder(self) -> None:
        title = _("Folder of submissions")
        if chosen := QFileDialog.getExistingDirectory(self, title, self._start_folder()):
            self.grade([Path(chosen)])

    def _choose_files(self) -> None:
        kinds = f"{_('Submissions')} (*.zip *{SUFFIX} *.v);;{_('Any file')} (*)"
        chosen = QFileDialog.getOpenFileNames(self, _("Submissions"), self._start_folder(), kinds)
        self.grade([Path(name) for name in chosen[0]])

    def _show_progress(self, done: int, total: int) -> None:
        text = _("Checking answers: {done} of {total}")
        self._tell(text.format(done=done, total=total))

    def _show_failure(self, cause: str) -> None:
        earlier = _("The results below are those of the previous grading.")
        self._tell(f"{cause}\n{earlier}" if self.results else cause)
        self.again_button.setFocus()

    def _finished(self) -> Graded:
        self.answer.finish_typing()
        assert self._graded
        return self._graded

    def _take_results(self, graded: Graded) -> None:
        self.answer.finish_typing()
        course, earlier = graded.results.course, self.results
        markbook = Markbook.usual(course.settings.id, self._preferences)
        if self._markbook and self._markbook.path == markbook.path:
            markbook = self._markbook  # It may hold changes that could not be saved.
        is_same = markbook is self._markbook
        last = last_graded(course.settings.id)
        chosen = last.chosen if last.paths == graded.paths else ()
        chosen = earlier.chosen if earlier and is_same else chosen
        try:
            results = markbook.applied(replace(graded.results, chosen=chosen))
        except UserError as error:
            self._show_failure(str(error))
            return
        self._markbook, self._graded = markbook, graded._replace(results=results)
        self._show_place(markbook)
        self._examining.use(graded.make_examiner)
        self.sheets_menu.clear()
        for sheet in (sheet for sheet in course.sheets if sheet.tasks):
            action = self.sheets_menu.addAction(sheet.title().replace("&", "&&"))
            action.setData(sheet.name)
            action.setCheckable(True)
        self._pages.setCurrentWidget(self.views)
        self._show(results)
        self._enable()
        self.table.setFocus()

    def _show_place(self, markbook: Markbook) -> None:
        self.place.setText(_("Points and comments are kept in {path}").format(path=markbook.path))

    def _choose_sheets(self) -> None:
        graded = self._finished()
        ticked = tuple(each.data() for each in self.sheets_menu.actions() if each.isChecked())
        results = replace(graded.results, chosen=ticked or graded.results.chosen)
        self._graded = graded._replace(results=results)
        self._show(results)

    def _show(self, results: Results) -> None:
        assert self._graded
        remember_graded(results.course.settings.id, LastGraded(self._graded.paths, results.chosen))
        for action in self.sheets_menu.actions():
            action.setChecked(any(each.name == action.data() for each in results.counted_sheets))
        previous, self._model = self._model, MarksModel(results, self)
        self.table.setModel(self._model)
        if previous:
            previous.deleteLater()
        self.table.fit_columns()
        self.table.selectionModel().currentChanged.connect(self._turn_to)
        self.table.setCurrentIndex(self._model.index(0, 0))
        self.mistakes.show_results(results)
        self._draw_chart()
        self._report()

    def _turn_to(self, index: QModelIndex) -> None:
        self.answer.finish_typing()
        if self._model and index.isValid():
            self.answer.turn_to(self._model.results, index.row(), self._model.mark_at(index))

    def _start_typing(self, index: QModelIndex) -> None:
        is_answer = self._model is not None and self._model.mark_at(index) is not None
        (self.answer.points if is_answer else self.answer.comment).setFocus()
        self.answer.points.selectAll()

    def _go_to_answer(self, at: int, task: Task) -> None:
        assert self._model
        self.views.setCurrentIndex(0)
        self.table.setCurrentIndex(self._model.index_of(at, task))
        self.table.setFocus()

    def _correct(self, at: int, task: Task | None, points: float | None, comment: str) -> None:
        assert self._graded and self._markbook and self._model
        self._markbook.correct(self._graded.results, at, task, points, comment)
        results = self._graded.results
        try:
            results = self._markbook.applied(results)
            self._markbook.save()
            self._unsaved_notice = ""
        except UserError as error:
            self._unsaved_notice = _("⚠ Your change is not saved. {cause}").format(cause=error)
        self._graded = self._graded._replace(results=results)
        self._model.update(results)
        index = self._model.index_of(at, task) if task else self._model.index(at, 0)
        self.table.fit_columns(0, index.column())
        self.answer.refresh(results, self._model.mark_at(index))
        self._draw_chart()
        self._report()

    def _report(self) -> None:
        if (results := self.results) is None:
            return
        count = len(results.rows)
        graded = ngettext("{count} submission graded.", "{count} submissions graded.", count)
        parts = [*self._staleness(), graded.format(count=count), *reports.warnings(results)]
        if titles := reports.unstarted_titles(results):
            notice = _("Counted, though nobody started them: {names}. See “Worksheets that count”.")
            parts.append(notice.format(names=first_few(titles, 3)))
        parts.append(chart.summary(results))
        if results.left_out:
            parts.append(reports.left_out_notice(results))
        self._tell(self._unsaved_notice or " ".join(parts))

    def _tell_of_saving(self, outcome: str, folder: Path | None) -> None:
        """What is unsettled matters most now that the marks are about to go out."""
        assert self.results
        doubts = [self._unsaved_notice, *self._staleness(), *reports.unsettled(self.results)]
        self._tell(f"{outcome}\n{' '.join(filter(None, doubts))}".strip(), folder)

    def _tell(self, text: str, saved_in: Path | None = None) -> None:
        self.status.setText(text)
        self._saved_in = saved_in
        self.show_button.setVisible(saved_in is not None)

    def _show_folder(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(self._saved_in)))

    def _staleness(self) -> list[str]:
        assert self.results
        then, now = self.results.course, self._course
        is_stale = now and (then.settings, then.contents) != (now.settings, now.contents)
        return [_("⚠ The course has changed since these results: grade again.")] if is_stale else []

    def _draw_chart(self) -> None:
        if self.results is None:
            return
        colours = theme.colours()
        palette = chart.Palette()
        if colours is theme.DARK:
            palette = chart.Palette(
                paper=colours.paper,
                text=colours.text,
                stripe=colours.panel,
                incomplete=colours.note,
                error=colours.bad,
                refused=colours.keyword,
                review=colours.accent,
                marked="#3d68b8",
                proved="#2f7a4a",
                todo=colours.border,
            )
        self.chart.load(QByteArray(chart.to_svg(self.results, palette).encode()))
        self.chart.resize(self.chart.sizeHint())
        self.chart.setAccessibleDescription(chart.summary(self.results))
