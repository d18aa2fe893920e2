"""The table of students by exercises."""

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
)
from PySide6.QtGui import QColor, QFont, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from beginnerside.course.model import Task
from beginnerside.i18n import _
from beginnerside.tutor.grading.results import (
    SYMBOLS,
    UNKNOWN,
    Mark,
    Results,
    StudentRow,
    figure,
    is_bonus,
    provable,
    status_word,
    worth,
)
from beginnerside.ui import theme
from beginnerside.ui.teacher.grading.titles import WORTH_ROLE, Titles
from beginnerside.ui.teacher.widgets import tooltip

TOTALS = 3
"""The columns before the exercises: the mark, proofs done, and hints opened."""
_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_RAISED = "⁰¹²³⁴"
_LONGEST_NAME = 24


class MarksModel(QAbstractTableModel):
    """A row for each student; their totals, then each exercise that counts in those."""

    def __init__(self, results: Results, parent: QObject) -> None:
        super().__init__(parent)
        self.results = results
        tasks, sheets = results.course.tasks, results.counted_sheets
        self._shown = [at for at, task in enumerate(tasks) if task.sheet in sheets]
        # Otherwise the table could open on a screenful of blanks.
        self._shown.sort(key=lambda at: tasks[at].sheet not in results.started_sheets)

    def update(self, results: Results) -> None:
        """The same students and exercises, with other points or comments."""
        self.results = results
        last = self.index(self.rowCount() - 1, self.columnCount() - 1)
        self.dataChanged.emit(self.index(0, 0), last)

    def mark_at(self, index: _Index) -> Mark | None:
        """None in a column of totals."""
        if index.column() < TOTALS:
            return None
        return self.results.rows[index.row()].marks[self._shown[index.column() - TOTALS]]

    def index_of(self, row: int, task: Task) -> QModelIndex:
        return self.index(row, TOTALS + self._shown.index(self.results.course.tasks.index(task)))

    def rowCount(self, parent: _Index | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.results.rows)

    def columnCount(self, parent: _Index | None = None) -> int:
        is_child = parent is not None and parent.isValid()
        return 0 if is_child else TOTALS + len(self._shown)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> str | None:
        if orientation == Qt.Orientation.Vertical:
            submission = self.results.rows[section].submission
            name = submission.student
            short = name if len(name) <= _LONGEST_NAME else f"{name[:_LONGEST_NAME]}…"
            short = f"{short} ⚠" if submission.remarks else short
            full = " ".join([name, *submission.remarks])
        elif section < TOTALS:
            short = full = (_("Mark"), _("Proofs done"), _("Hints opened"))[section]
        else:
            course = self.results.course
            task = course.tasks[self._shown[section - TOTALS]]
            short = f"{task.index + 1}. {task.title()}"
            if len(self.results.counted_sheets) > 1:
                short = f"{course.sheets.index(task.sheet) + 1}.{task.index + 1} {task.title()}"
            if role == WORTH_ROLE:
                return f"{'+' if is_bonus(task) else '/'}{figure(worth(task))}"
            points = _("Bonus points: {points}") if is_bonus(task) else _("Points: {points}")
            points = points.format(points=figure(worth(task)))
            full = f"{task.sheet.title()} — {task.title()}\n{points}"
        return _text_for(role, short, full)

    def data(self, index: _Index, role: int = 0) -> object:
        if role == _Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignCenter
        mark = self.mark_at(index)
        if role == _Role.FontRole:
            is_set = mark is not None and mark.teacher_points is not None
            return _bold() if is_set or index.column() == 0 else None
        if role == _Role.BackgroundRole:
            return mark and _tint(mark)
        if role not in (_Role.DisplayRole, _Role.ToolTipRole, _Role.AccessibleTextRole):
            return None
        if mark is None:
            total = self._total(self.results.rows[index.row()], index.column())
            return _text_for(role, total, total)
        return _text_for(role, _sign(mark), _in_words(mark))

    def _total(self, row: StudentRow, column: int) -> str:
        marks = self.results.counted(row)
        if column == 0:
            return f"{self.results.total(row)}{'*' if row.comment else ''}"
        if column == 1:
            proved = sum(mark.status == "proved" for mark in marks)
            return f"{proved} / {provable(mark.task for mark in marks)}"
        opened = sum(len(mark.hints or ()) for mark in marks)
        return UNKNOWN if row.hint_count is None else str(opened)


class MarksTable(QTableView):
    """Its columns narrow, under slanted titles, when they would not fit across the window."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(_("Students and exercises"))
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setCornerButtonEnabled(False)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.titles = Titles()
        self._narrowest: dict[int, int] = {}
        self.setHorizontalHeader(self.titles)
        self.horizontalScrollBar().valueChanged.connect(self._redraw_titles)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().sectionClicked.connect(self._turn_to_student)
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)

    def fit_columns(self, *changed: int) -> None:
        """After a change in these columns, or else in all."""
        usual = self.fontMetrics().horizontalAdvance("0.00") + 10
        for at in changed or range(self.titles.count()):
            self._narrowest[at] = max(usual, self.sizeHintForColumn(at) + 4)
        self._share_width()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()

    def _share_width(self) -> None:
        narrow = [self._narrowest.get(at, 0) for at in range(self.titles.count())]
        wide = [max(width, self.titles.level_width(at)) for at, width in enumerate(narrow)]
        # Not the viewport's width, which the choice itself can change through a scroll bar.
        beside = (self.verticalHeader(), self.verticalScrollBar())
        room = self.contentsRect().width() - sum(each.sizeHint().width() for each in beside)
        self.titles.is_level = sum(wide) <= room
        for at, width in enumerate(wide if self.titles.is_level else narrow):
            self.setColumnWidth(at, width)
        self.updateGeometries()

    def currentChanged(self, current: _Index, previous: _Index) -> None:
        super().currentChanged(current, previous)
        self._redraw_titles()

    def _turn_to_student(self, row: int) -> None:
        self.setCurrentIndex(self.model().index(row, 0))

    def _redraw_titles(self) -> None:
        self.horizontalHeader().viewport().update()


def _text_for(role: int, short: str, full: str) -> str | None:
    if role == _Role.ToolTipRole:
        return tooltip(full)
    return (
        short if role == _Role.DisplayRole else full if role == _Role.AccessibleTextRole else None
    )


def _sign(mark: Mark) -> str:
    if mark.teacher_points is None:
        sign = SYMBOLS[mark.status] + (_RAISED[len(mark.hints)] if mark.hints else "")
    else:
        sign = figure(mark.teacher_points)
    return f"{'⚠' if mark.has_changed else ''}{sign}{'*' if mark.comment else ''}"


def _in_words(mark: Mark) -> str:
    points = f"{figure(mark.points)} / {figure(worth(mark.task))}"
    verdict = f"{mark.task.title()} — {status_word(mark.state)}, {points}."
    changed = _("⚠ This answer has changed since you marked it.") if mark.has_changed else ""
    return "\n".join(filter(None, (verdict, changed, mark.reason, mark.comment)))


def _bold() -> QFont:
    font = QFont()
    font.setBold(True)
    return font


def _tint(mark: Mark) -> QColor:
    colours = theme.colours()
    tints = {
        "proved": colours.good_tint,
        "review": colours.accent_tint,
        "incomplete": colours.note_tint,
        "todo": colours.paper,
    }
    return QColor(tints.get(mark.status, colours.bad_tint))
