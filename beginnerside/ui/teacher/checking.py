"""“Check my course”: the button, and what it found."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from beginnerside.course.settings.preferences import Preferences
from beginnerside.i18n import _, ngettext
from beginnerside.tutor.checking.course_check import check_course
from beginnerside.tutor.checking.findings import Finding
from beginnerside.ui.banner import Banner
from beginnerside.ui.teacher.job import Job
from beginnerside.ui.teacher.selection import Selection
from beginnerside.ui.teacher.widgets import button, column, label, row
from beginnerside.ui.theme import colours


class Checking(QWidget):
    """The “Check my course” button, and the list of its findings."""

    place_wanted = Signal()
    """The exercise of a finding was selected, and should be brought into view."""

    def __init__(self, selection: Selection, preferences: Preferences) -> None:
        super().__init__()
        self._selection, self._preferences = selection, preferences
        self.findings: list[Finding] = []
        self.is_current = False
        """Whether the findings are about the course as it is now."""
        self._is_started_on_it = False
        self.button = button(_("Check my course"), self.start, primary=True)
        self.job = Job(_("Exercises checked"))
        self.banner = Banner()
        self.table = _table()
        self._advice = label(_("Double-click a line, or press Enter, to go to it."), "muted")
        about = _("Coq runs every solution, in the order and under the rules that you chose.")
        controls = row(self.button, self.job, None)
        controls.setStretch(1, 10)
        layout = column(
            *(label(_("Check"), "heading"), label(about, "muted"), controls),
            *(self.banner, self.table, self._advice, None),
        )
        layout.setStretch(4, 1000)
        self.setLayout(layout)
        self._list([])
        self.job.running_changed.connect(self._enable)
        self.job.done.connect(self._report)
        self.job.failed.connect(lambda text: self.banner.tell(text, "note"))
        self.table.cellActivated.connect(lambda at: self._go_to(self.findings[at]))
        selection.changed.connect(self._outdate)

    def start(self) -> None:
        if self.job.running:
            return
        folder, settings = self._selection.draft.folder, self._selection.draft.settings
        if not settings.sheets:
            self.banner.tell(_("Tick at least one worksheet first."), "note")
            return
        limits, find_coq = settings.limits(self._preferences.lab.limits), self._preferences.find_coq
        self._is_started_on_it = True
        self.banner.hide()
        self.job.start(
            lambda stop: check_course(
                folder, settings, find_coq(), limits, self.job.progressed.emit, stop
            )
        )

    def forget(self) -> None:
        """Another course was opened."""
        self.job.abandon()
        self._list([])
        self.is_current = False
        self.banner.hide()

    def _enable(self, running: bool) -> None:
        self.button.setEnabled(not running)
        if self.job.stop_button.hasFocus() and not running:
            self.button.setFocus()

    def _outdate(self) -> None:
        if self.is_current:
            self.banner.tell(_("The course has changed since this check."), "note")
        self.is_current = self._is_started_on_it = False

    def _report(self, findings: list[Finding]) -> None:
        self._list(findings)
        errors = sum(finding.is_error for finding in findings)
        warnings = len(findings) - errors
        mend = ngettext("{count} error to mend.", "{count} errors to mend.", errors)
        look = ngettext("{count} warning.", "{count} warnings.", warnings)
        parts = [mend.format(count=errors) if errors else _("No error.")]
        parts += [look.format(count=warnings)] if warnings else []
        text = " ".join(parts) if findings else _("All is well: every exercise can be solved.")
        self.banner.tell(text, "bad" if errors else "note" if warnings else "good")
        self.is_current = True
        if not self._is_started_on_it:
            self._outdate()

    def _list(self, findings: list[Finding]) -> None:
        self.findings = findings
        self.table.setRowCount(len(findings))
        for at, finding in enumerate(findings):
            place = _("{name}, line {line}").format(name=finding.file.name, line=finding.line)
            kind = QTableWidgetItem(_("Error") if finding.is_error else _("Warning"))
            kind.setForeground(QColor(colours().bad if finding.is_error else colours().note))
            self.table.setItem(at, 0, kind)
            self.table.setItem(
                at, 1, QTableWidgetItem(f"{place}\n{finding.exercise or ''}".strip())
            )
            self.table.setItem(at, 2, QTableWidgetItem(finding.message[:1500]))
        self.table.setVisible(bool(findings))
        self._advice.setVisible(bool(findings))

    def _go_to(self, finding: Finding) -> None:
        draft = self._selection.draft
        for sheet in draft.sheets:
            is_listed = finding.exercise in sheet.order
            if sheet.path == finding.file or (is_listed and finding.file.suffix != ".v"):
                self._selection.select(sheet, finding.exercise if is_listed else None)
                break
        self.place_wanted.emit()


def _table() -> QTableWidget:
    table = QTableWidget(0, 3)
    table.setAccessibleName(_("What the check found"))
    table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
    table.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
    table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
    table.setVerticalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
    table.setTabKeyNavigation(False)
    table.setShowGrid(False)
    table.setAlternatingRowColors(True)
    table.setStyleSheet("QTableView::item { padding: 5px; }")
    for header in (table.horizontalHeader(), table.verticalHeader()):
        header.hide()
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    table.horizontalHeader().setSectionResizeMode(2, QHeaderView.ResizeMode.Stretch)
    table.horizontalHeader().sectionResized.connect(table.resizeRowsToContents)
    return table
