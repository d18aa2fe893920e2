"""The table of students by exercises."""

import math

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    QPointF,
    QRect,
    QSize,
    Qt,
)
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent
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
    status_word,
    worth,
)
from beginnerside.ui import theme
from beginnerside.ui.teacher.widgets import tooltip

TOTALS = 3
"""The columns before the exercises: the mark, proofs done, and hints opened."""
_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
WORTH_ROLE = _Role.UserRole
"""Of an exercise's heading: what its column is out of, or adds as a bonus."""
_RAISED = "⁰¹²³⁴"
_LONGEST_NAME = 24
_TITLE_LENGTH = 26
_SLANT = 35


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
            return f"{sum(mark.status == 'proved' for mark in marks)} / {len(marks)}"
        opened = sum(len(mark.hints or ()) for mark in marks)
        return UNKNOWN if row.hint_count is None else str(opened)


class MarksTable(QTableView):
    """Narrow columns under slanted titles, so that a worksheet fits across the window."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(_("Students and exercises"))
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setCornerButtonEnabled(False)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalHeader(_SlantedHeader())
        self.horizontalScrollBar().valueChanged.connect(self._redraw_titles)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().sectionClicked.connect(self._turn_to_student)
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)

    def fit_column(self, column: int) -> None:
        usual = self.fontMetrics().horizontalAdvance("0.00") + 10
        self.setColumnWidth(column, max(usual, self.sizeHintForColumn(column) + 4))

    def currentChanged(self, current: _Index, previous: _Index) -> None:
        super().currentChanged(current, previous)
        self._redraw_titles()

    def _turn_to_student(self, row: int) -> None:
        self.setCurrentIndex(self.model().index(row, 0))

    def _redraw_titles(self) -> None:
        self.horizontalHeader().viewport().update()


class _SlantedHeader(QHeaderView):
    """Each title runs down to its column from the upper left, over its neighbours.

    The exercise's points stand level below it.
    """

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setMinimumSectionSize(20)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.sectionResized.connect(lambda: self.viewport().update())

    def sizeHint(self) -> QSize:
        metrics = self.fontMetrics()
        lengths = (metrics.horizontalAdvance(self._title(at)) for at in range(self.count()))
        longest = min(max(lengths, default=0), metrics.averageCharWidth() * _TITLE_LENGTH)
        return QSize(0, round(longest * math.sin(math.radians(_SLANT))) + 2 * metrics.height() + 6)

    def _title(self, column: int) -> str:
        return str(self.model().headerData(column, self.orientation(), _Role.DisplayRole))

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, table = theme.colours(), self.parent()
        current = table.currentIndex().column() if isinstance(table, QTableView) else -1
        painter = QPainter(self.viewport())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(event.rect(), QColor(colours.window))
        line, slant = self.fontMetrics().height(), math.radians(_SLANT)
        foot = self.height() - line
        for column in range(self.count()):
            middle = self.sectionViewportPosition(column) + self.sectionSize(column) / 2 + 4
            if not 0 < middle < self.width() + line:
                continue
            # Near the left edge a title is cut short, rather than lose its start.
            room = min((foot - line - 4) / math.sin(slant), middle / math.cos(slant) - 4)
            length = int(room) + 2
            title = self.fontMetrics().elidedText(
                self._title(column), Qt.TextElideMode.ElideRight, length
            )
            painter.resetTransform()
            painter.setPen(QColor(colours.muted))
            below = QRect(
                self.sectionViewportPosition(column), foot, self.sectionSize(column), line
            )
            points = self.model().headerData(column, self.orientation(), WORTH_ROLE)
            painter.drawText(below, Qt.AlignmentFlag.AlignCenter, points or "")
            painter.translate(QPointF(middle, foot - line / 2 - 1))
            painter.rotate(_SLANT)
            painter.setPen(QColor(colours.accent if column == current else colours.text))
            flags = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            painter.drawText(QRect(-length, -line, length, 2 * line), flags, title)
        painter.end()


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
    verdict = f"{mark.task.title()} — {status_word(mark.status)}, {points}."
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
