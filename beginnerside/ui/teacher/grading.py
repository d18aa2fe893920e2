"""The teacher's tab for grading: choose submissions, read the table and the chart, save them."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QModelIndex, Qt
from PySide6.QtSvgWidgets import QSvgWidget
from PySide6.QtWidgets import (
    QAbstractItemView,
    QFileDialog,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QScrollArea,
    QSplitter,
    QStackedWidget,
    QTableView,
    QTabWidget,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from beginnerside.course.model import Course
from beginnerside.course.settings.preferences import Preferences
from beginnerside.course.work.hand_in import SUFFIX
from beginnerside.errors import UserError
from beginnerside.i18n import _, ngettext
from beginnerside.source import files
from beginnerside.tutor.grading import chart, reports
from beginnerside.tutor.grading.grader import grade
from beginnerside.tutor.grading.results import Results
from beginnerside.ui import theme
from beginnerside.ui.teacher.grading_table import TOTALS, MarksModel
from beginnerside.ui.teacher.job import Job
from beginnerside.ui.teacher.widgets import button


class GradingPane(QWidget):
    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self.results: Results | None = None
        self._course: Course | None = None
        self._paths: list[Path] = []
        self._model: MarksModel | None = None
        self._preferences = preferences

        self.folder_button = button(_("Grade a folder…"), self._choose_folder)
        self.folder_button.setProperty("primary", True)
        self.files_button = button(_("Grade files…"), self._choose_files)
        self.again_button = button(_("Grade again"), lambda: self.grade(self._paths))
        self.job = Job(_("Answers checked"))
        self.job.progressed.connect(self._show_progress)
        self.job.running_changed.connect(self._enable)
        self.job.done.connect(self._show_results)
        self.job.failed.connect(self._show_failure)
        self.csv_button = button(_("Save for Excel (CSV)…"), self._save_csv)
        self.json_button = button(_("Save as JSON…"), self._save_json)
        self.chart_button = button(_("Save the chart…"), self._save_chart)
        self.status = _label("")
        self.table = _table()
        self.details = QTextBrowser()
        self.details.setAccessibleName(_("Answer and reason"))
        self.chart = QSvgWidget()
        self.chart.setAccessibleName(_("Where the class got stuck"))
        self.views = self._views()
        self._pages = QStackedWidget()
        self._lay_out()
        self._enable()

    def set_course(self, course: Course) -> None:
        """Results that are on show stay, with a word that they may be out of date."""
        self._course = course
        if not self.job.running:
            self._report()
        self._enable()

    def shutdown(self) -> None:
        self.job.shutdown()

    def grade(self, paths: list[Path]) -> None:
        course, preferences, report = self._course, self._preferences, self.job.progressed.emit
        if course is None or self.job.running or not paths:
            return
        self._paths = paths
        limits = course.settings.limits(preferences.lab.limits)
        self.status.setText(_("Reading the submissions…"))
        self.job.start(
            lambda stop: grade(course, paths, preferences.find_coq(), limits, stop, report)
        )

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._draw_chart()

    def _views(self) -> QTabWidget:
        marks = QWidget()
        column = QVBoxLayout(marks)
        column.addWidget(self.table)
        key = _("A raised number counts the hints opened.")
        column.addWidget(_label(f"{reports.legend()}      {key}", muted=True))
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(marks)
        splitter.addWidget(self.details)
        splitter.setSizes([370, 130])
        scroller = QScrollArea(alignment=Qt.AlignmentFlag.AlignHCenter)
        scroller.setAccessibleName(self.chart.accessibleName())
        scroller.setWidget(self.chart)
        views = QTabWidget()
        views.setAccessibleName(_("Results of grading"))
        views.addTab(splitter, _("Students and exercises"))
        views.addTab(scroller, _("Where the class got stuck"))
        return views

    def _lay_out(self) -> None:
        welcome = _label(
            _(
                "Put your students' files in one folder, then choose “Grade a folder…”.\n\n"
                "It may hold files made by “Hand in”, plain .v files, "
                "or a Moodle download once unzipped."
            ),
            muted=True,
        )
        welcome.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages.addWidget(welcome)
        self._pages.addWidget(self.views)
        top, bottom = QHBoxLayout(), QHBoxLayout()
        for each in (self.folder_button, self.files_button, self.again_button):
            top.addWidget(each)
        top.addWidget(self.job, 100)
        top.addStretch(1)
        bottom.addStretch()
        for each in (self.csv_button, self.json_button, self.chart_button):
            bottom.addWidget(each)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.status)
        layout.addWidget(self._pages, 1)
        layout.addLayout(bottom)

    def _enable(self) -> None:
        can_start = self._course is not None and not self.job.running
        self.folder_button.setEnabled(can_start)
        self.files_button.setEnabled(can_start)
        self.again_button.setEnabled(can_start and bool(self._paths))
        for each in (self.csv_button, self.json_button, self.chart_button):
            each.setEnabled(self.results is not None)

    def _last_folder(self) -> Path:
        return self._paths[0].parent if self._paths else Path.home()

    def _choose_folder(self) -> None:
        start = str(self._last_folder())
        if chosen := QFileDialog.getExistingDirectory(self, _("Folder of submissions"), start):
            self.grade([Path(chosen)])

    def _choose_files(self) -> None:
        kinds = f"{_('Submissions')} (*{SUFFIX} *.v);;{_('Any file')} (*)"
        start = str(self._last_folder())
        chosen = QFileDialog.getOpenFileNames(self, _("Submissions"), start, kinds)[0]
        self.grade([Path(name) for name in chosen])

    def _show_progress(self, done: int, total: int) -> None:
        text = _("Checking answers: {done} of {total}")
        self.status.setText(text.format(done=done, total=total))

    def _show_failure(self, cause: str) -> None:
        earlier = _("The results below are those of the previous grading.")
        self.status.setText(f"{cause}\n{earlier}" if self.results else cause)
        self.again_button.setFocus()

    def _show_results(self, results: Results) -> None:
        previous, self._model = self._model, MarksModel(results, self)
        self.results = results
        self.table.setModel(self._model)
        if previous:
            previous.deleteLater()
        for column in range(TOTALS):
            self.table.resizeColumnToContents(column)
        self.table.selectionModel().currentChanged.connect(self._show_details)
        self.table.setCurrentIndex(self._model.index(0, 0))
        self._draw_chart()
        self._pages.setCurrentWidget(self.views)
        self._enable()
        self.table.setFocus()
        self._report()

    def _report(self) -> None:
        if (results := self.results) is None:
            return
        count = len(results.rows)
        graded = ngettext("{count} submission graded.", "{count} submissions graded.", count)
        parts = [graded.format(count=count), chart.summary(results)]
        if results.left_out:
            parts.append(reports.left_out_notice(results))
        then, now = results.course, self._course
        if now and (then.settings, then.contents) != (now.settings, now.contents):
            parts.insert(0, _("⚠ The course has changed since these results: grade again."))
        self.status.setText(" ".join(parts))

    def _show_details(self, index: QModelIndex) -> None:
        if self._model and index.isValid():
            self.details.setHtml(self._model.details(index))

    def _draw_chart(self) -> None:
        if self.results is None:
            return
        colours = theme.colours()
        palette = chart.Palette()
        if colours is theme.DARK:
            palette = chart.Palette(
                *(colours.paper, colours.text, colours.panel),
                *(colours.note, colours.bad, colours.keyword, "#2f7a4a", colours.border),
            )
        self.chart.load(QByteArray(chart.to_svg(self.results, palette).encode()))
        self.chart.resize(self.chart.sizeHint())
        self.chart.setAccessibleDescription(chart.summary(self.results))

    def _save_csv(self) -> None:
        self._save(".csv", reports.to_csv)

    def _save_json(self) -> None:
        self._save(".json", lambda results: reports.to_json(results).encode())

    def _save_chart(self) -> None:
        self._save(".svg", lambda results: chart.to_svg(results).encode())

    def _save(self, suffix: str, render: Callable[[Results], bytes]) -> None:
        if (results := self.results) is None:
            return
        name = _("{course} - results").format(course=results.course.settings.id)
        start, kind = (
            str(self._last_folder() / f"{name}{suffix}"),
            f"{suffix[1:].upper()} (*{suffix})",
        )
        dialog = QFileDialog(self, _("Save the results"), start, kind)
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(suffix)
        if dialog.exec():
            path = Path(dialog.selectedFiles()[0])
            try:
                files.write_bytes(path, render(results))
                self.status.setText(_("The results are saved in {path}").format(path=path))
            except UserError as error:
                self.status.setText(f"⚠ {error}")
        dialog.deleteLater()


def _label(text: str, *, muted: bool = False) -> QLabel:
    label = QLabel(text, wordWrap=True, textFormat=Qt.TextFormat.PlainText)
    label.setProperty("muted", muted)
    return label


def _table() -> QTableView:
    table = QTableView()
    table.setAccessibleName(_("Students and exercises"))
    table.setTabKeyNavigation(False)
    table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
    table.horizontalHeader().setMinimumSectionSize(20)
    table.horizontalHeader().setDefaultSectionSize(
        table.fontMetrics().horizontalAdvance("0.00") + 12
    )
    table.horizontalHeader().setHighlightSections(False)
    table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 9)
    return table
