"""The table of students by exercises, and the text about the cell that is chosen."""

import html

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor

from beginnerside.i18n import _
from beginnerside.tutor.grading.results import SYMBOLS, Mark, Results, StudentRow, status_word
from beginnerside.ui import theme

TOTALS = 2
"""The columns before the exercises: proofs done, and hints opened."""
_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_RAISED = "⁰¹²³⁴"
_LONGEST_NAME = 30
_LONGEST_ANSWER_SHOWN = 10_000


class MarksModel(QAbstractTableModel):
    def __init__(self, results: Results, parent: QObject) -> None:
        super().__init__(parent)
        self.results = results
        tasks, sheets = results.course.tasks, results.started_sheets
        self._shown = [at for at, task in enumerate(tasks) if task.sheet in sheets]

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
            short = full = (_("Proofs done"), _("Hints opened"))[section]
        else:
            course = self.results.course
            task = course.tasks[self._shown[section - TOTALS]]
            short, full = str(task.index + 1), f"{task.sheet.title()} — {task.title()}"
            if len(self.results.started_sheets) > 1:
                short = f"{course.sheets.index(task.sheet) + 1}.{short}"
        return _text_for(role, short, full)

    def data(self, index: _Index, role: int = 0) -> object:
        if role == _Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignCenter
        row = self.results.rows[index.row()]
        if index.column() < TOTALS:
            hints = "?" if row.hint_count is None else str(row.hint_count)
            total = (f"{row.proved} / {len(row.marks)}", hints)[index.column()]
            return _text_for(role, total, total)
        mark = row.marks[self._shown[index.column() - TOTALS]]
        if role == _Role.BackgroundRole:
            return _tint(mark)
        symbol = SYMBOLS[mark.status] + (_RAISED[len(mark.hints)] if mark.hints else "")
        verdict = f"{mark.task.title()} — {status_word(mark.status)}."
        return _text_for(role, symbol, f"{verdict} {mark.reason or ''}".strip())

    def details(self, index: _Index) -> str:
        """As HTML."""
        row = self.results.rows[index.row()]
        if index.column() < TOTALS:
            return _about_student(row)
        return _about_mark(row, row.marks[self._shown[index.column() - TOTALS]])


def _text_for(role: int, short: str, full: str) -> str | None:
    if role == _Role.ToolTipRole:
        return _paragraph(full)
    return (
        short if role == _Role.DisplayRole else full if role == _Role.AccessibleTextRole else None
    )


def _tint(mark: Mark) -> QColor | None:
    colours = theme.colours()
    tints = {"proved": colours.good_tint, "incomplete": colours.note_tint, "todo": colours.paper}
    return QColor(tints.get(mark.status, colours.bad_tint))


def _paragraph(text: str) -> str:
    return f"<p style='margin: 3px 0'>{html.escape(text)}</p>"


def _about_student(row: StudentRow) -> str:
    submission = row.submission
    lines = [", ".join(file.label for file in submission.files), *submission.remarks]
    if submission.date:
        date = submission.date[:16].replace("T", " ")
        lines.append(_("Handed in on {date}, by the student's clock.").format(date=date))
    if submission.hints is None and not submission.problem:
        lines.append(_("This file does not say which hints were opened."))
    return f"<b>{html.escape(submission.student)}</b>{''.join(map(_paragraph, lines))}"


def _about_mark(row: StudentRow, mark: Mark) -> str:
    title = f"{row.submission.student} — {mark.task.title()} — {status_word(mark.status)}"
    lines = [mark.reason] if mark.reason else []
    if mark.hints:
        opened = _("Hints opened, as the student's copy reports: {count}.")
        lines.append(opened.format(count=len(mark.hints)))
    code = f"{mark.task.exercise.header}\n{mark.answer.strip()[:_LONGEST_ANSWER_SHOWN]}"
    style = f"white-space: pre-wrap; font-family: '{theme.code_font().family()}'"
    return (
        "<table width='100%' cellpadding='4'><tr><td width='50%'>"
        f"<b>{html.escape(title)}</b>{''.join(map(_paragraph, lines))}</td>"
        f'<td><pre style="{style}">{html.escape(code)}</pre></td></tr></table>'
    )
