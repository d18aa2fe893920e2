"""The Grade tab's outputs: feedback pages, Moodle's worksheet, the spreadsheet and the chart."""

import contextlib
import threading
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFileDialog, QMenu, QPushButton, QWidget

from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source import files
from beginnerside.tutor.grading import archives, chart, feedback, moodle, reports
from beginnerside.tutor.grading.diagnosis import Examiner
from beginnerside.tutor.grading.results import Results
from beginnerside.ui.teacher.job import Job
from beginnerside.ui.teacher.widgets import button, row


class Graded(NamedTuple):
    """Results, and what is needed to look into them."""

    results: Results
    make_examiner: Callable[[threading.Event], Examiner]
    paths: tuple[Path, ...]
    """The submissions, as they were chosen."""

    @property
    def folder(self) -> Path:
        return self.paths[0].parent


class SavingBar(QWidget):
    """The buttons under the results. `current` gives those, with the teacher's last words."""

    told = Signal(str, object)
    """With the folder that was written to, or None."""

    def __init__(self, current: Callable[[], Graded]) -> None:
        super().__init__()
        self._current = current
        self.job = Job(_("Feedback pages"))
        self.job.done.connect(lambda outcome: self.told.emit(*outcome))
        self.job.failed.connect(lambda cause: self.told.emit(f"⚠ {cause}", None))
        self.job.running_changed.connect(self._enable)
        self.feedback_button = button(_("Write feedback pages…"), self._write_pages)
        self.moodle_button = QPushButton(_("For Moodle"))
        menu = QMenu(self)
        self.worksheet_action = menu.addAction(_("Fill in the grading worksheet…"))
        self.worksheet_action.triggered.connect(self._fill_worksheet)
        self.zip_action = menu.addAction(_("Save the feedback pages as a .zip…"))
        self.zip_action.triggered.connect(self._zip_pages)
        self.moodle_button.setMenu(menu)
        self.csv_button = button(_("Save for Excel (CSV)…"), self._save_csv)
        self.json_button = button(_("Save as JSON…"), self._save_json)
        self.chart_button = button(_("Save the chart…"), self._save_chart)
        layout = row(self.feedback_button, self.moodle_button, self.job, None)
        layout.setStretch(2, 100)
        for each in (self.csv_button, self.json_button, self.chart_button):
            layout.addWidget(each)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    def _enable(self, is_running: bool) -> None:
        self.feedback_button.setEnabled(not is_running)
        self.zip_action.setEnabled(not is_running)

    def _write_pages(self) -> None:
        title, start = _("Folder for the feedback pages"), str(self._current().folder)
        if chosen := QFileDialog.getExistingDirectory(self, title, start):
            self._start_pages(feedback.pages_folder(Path(chosen), self._current().results))

    def _zip_pages(self) -> None:
        if path := self._ask_path(_("{course} - feedback"), archives.SUFFIX):
            self._start_pages(path)

    def _start_pages(self, target: Path) -> None:
        graded, report = self._current(), self.job.progressed.emit

        def work(stop: threading.Event) -> tuple[str, Path]:
            with contextlib.closing(graded.make_examiner(stop)) as examiner:
                feedback.write_feedback(graded.results, examiner, target, report)
            saved = _("The feedback pages are saved in {path}").format(path=target)
            if not archives.is_zip(target.name):
                return saved, target
            return f"{saved}\n{feedback.upload_warning(graded.results)}".strip(), target.parent

        self.job.start(work)

    def _fill_worksheet(self) -> None:
        title, start = _("The grading worksheet from Moodle"), str(self._current().folder)
        if not (chosen := QFileDialog.getOpenFileName(self, title, start, "CSV (*.csv)")[0]):
            return
        try:
            filled = moodle.fill(moodle.read_worksheet(Path(chosen)), self._current().results)
        except UserError as error:
            self.told.emit(f"⚠ {error}", None)
            return
        if path := self._ask_path(_("{course} - for Moodle"), ".csv"):
            self._write(path, filled.data, *filled.notices)

    def _save_csv(self) -> None:
        self._save(".csv", reports.to_csv)

    def _save_json(self) -> None:
        self._save(".json", lambda results: reports.to_json(results).encode())

    def _save_chart(self) -> None:
        self._save(".svg", lambda results: chart.to_svg(results).encode())

    def _save(self, suffix: str, render: Callable[[Results], bytes]) -> None:
        if path := self._ask_path(_("{course} - results"), suffix):
            self._write(path, render(self._current().results))

    def _ask_path(self, name: str, suffix: str) -> Path | None:
        graded = self._current()
        start = graded.folder / f"{name.format(course=graded.results.course.settings.id)}{suffix}"
        kind = f"{suffix[1:].upper()} (*{suffix})"
        dialog = QFileDialog(self, _("Save the results"), str(start), kind)
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(suffix)
        path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
        dialog.deleteLater()
        return path

    def _write(self, path: Path, data: bytes, *notices: str) -> None:
        try:
            files.write_bytes(path, data)
        except UserError as error:
            self.told.emit(f"⚠ {error}", None)
            return
        saved = _("The results are saved in {path}").format(path=path)
        self.told.emit(f"{saved}\n{' '.join(notices)}".strip(), path.parent)
