"""One goal as text that re-flows, can be copied, and names what is pointed at."""

from PySide6.QtCore import QEvent, QMimeData, QPoint, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetrics,
    QGuiApplication,
    QHelpEvent,
    QKeyEvent,
    QKeySequence,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextFormat,
    QTextFrameFormat,
    QTextLength,
    QTextTableCellFormat,
    QTextTableFormat,
)
from PySide6.QtWidgets import QFrame, QTextEdit, QToolTip

from beginnerside.i18n import _
from beginnerside.tutor.goals.goal_view import GoalView, Line, Piece
from beginnerside.ui.theme import code_font, colours, text_font

_SOURCE = QTextFormat.Property.UserProperty.value
"""What copying gives for a stretch of text, when that is not the text itself."""
_IS_LABEL = _SOURCE + 1
_HANGING_INDENT = 14


class GoalText(QTextEdit):
    asked = Signal(str, int, QPoint)
    """A line, the place in it that the student points at, and that place on the screen."""

    def __init__(self) -> None:
        super().__init__()
        self.setReadOnly(True)
        self.setUndoRedoEnabled(False)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setTabChangesFocus(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        flag = Qt.TextInteractionFlag
        self.setTextInteractionFlags(flag.TextSelectableByMouse | flag.TextSelectableByKeyboard)
        self.document().setDocumentMargin(0)
        self._conclusion: Line = ()
        self._formats: dict[tuple[bool, str], QTextCharFormat] = {}

    def restyle(self) -> None:
        self._formats = {}
        self.setFont(code_font())
        self.setAccessibleName(_("Goal"))
        self.setAccessibleDescription(_("Press Enter on a name to see its type."))

    def show_view(self, view: GoalView | None) -> None:
        self.document().clear()
        self._conclusion = view.conclusion if view else ()
        if view is None:
            return
        groups = [(_("Objects"), view.objects), (_("Facts"), view.facts)]
        groups.append((_("To prove"), (view.conclusion,)))
        label_format = self._label_format()
        table_format = self._table_format([label for label, _lines in groups], label_format)
        groups = [group for group in groups if group[1]]
        cursor = QTextCursor(self.document())
        cursor.beginEditBlock()
        table = cursor.insertTable(len(groups), 2, table_format)
        for row, (label, lines) in enumerate(groups):
            is_last = row == len(groups) - 1
            for column in (0, 1):
                table.cellAt(row, column).setFormat(_cell_format(column, is_last, row > 0))
            table.cellAt(row, 0).firstCursorPosition().insertText(label, label_format)
            self._write(table.cellAt(row, 1).firstCursorPosition(), lines, hanging=not is_last)
        cursor.endEditBlock()
        self.setTextCursor(table.cellAt(len(groups) - 1, 1).firstCursorPosition())

    def reveal_conclusion(self) -> None:
        """Scroll down as far as keeps its first line in sight."""
        top = self.cursorRect().top() + self.verticalScrollBar().value()
        self.verticalScrollBar().setValue(top - 2 * self.fontMetrics().height())

    def _label_format(self) -> QTextCharFormat:
        font = text_font()
        font.setPointSizeF(font.pointSizeF() - 1)
        label = QTextCharFormat()
        label.setFont(font)
        label.setForeground(QColor(colours().muted))
        label.setProperty(_IS_LABEL, True)
        return label

    def _table_format(self, labels: list[str], label: QTextCharFormat) -> QTextTableFormat:
        width = max(map(QFontMetrics(label.font()).horizontalAdvance, labels)) + 18
        table = QTextTableFormat()
        table.setBorder(0)
        table.setBorderCollapse(True)
        table.setCellSpacing(0)
        table.setWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
        fixed = QTextLength(QTextLength.Type.FixedLength, width)
        table.setColumnWidthConstraints([fixed, QTextLength()])
        return table

    def _write(self, cursor: QTextCursor, lines: tuple[Line, ...], hanging: bool) -> None:
        block = QTextBlockFormat()
        if hanging:
            block.setLeftMargin(_HANGING_INDENT)
            block.setTextIndent(-_HANGING_INDENT)
        cursor.setBlockFormat(block)
        for at, line in enumerate(lines):
            if at:
                cursor.insertBlock(block, QTextCharFormat())
            for piece in line:
                cursor.insertText(piece.text, self._format(piece))

    def _format(self, piece: Piece) -> QTextCharFormat:
        key = (piece.changed, piece.role)
        if key not in self._formats:
            self._formats[key] = _piece_format(piece)
        if piece.source == piece.text:
            return self._formats[key]
        replaced = QTextCharFormat(self._formats[key])
        replaced.setProperty(_SOURCE, piece.source)
        return replaced

    def createMimeDataFromSelection(self) -> QMimeData:
        """Copying, dragging and the middle button all come here."""
        # One made in Python would crash the program if it were still in the clipboard at exit.
        data = super().createMimeDataFromSelection()
        data.text()  # Qt fills it at the first reading, over whatever was put there.
        data.clear()
        data.setText(self._selected_source())
        return data

    def _selected_source(self) -> str:
        cursor = self.textCursor()
        start, end = cursor.selectionStart(), cursor.selectionEnd()
        if cursor.hasComplexSelection():  # Whole cells are shown as selected.
            table = cursor.currentTable()
            start, end = table.cellAt(start).firstPosition(), table.cellAt(end).lastPosition()
        lines = []
        block = self.document().findBlock(start)
        while block.isValid() and block.position() < end:
            line = ""
            for run in block.textFormats():
                first = block.position() + run.start
                part = QTextCursor(block)
                part.setPosition(min(max(first, start), end))
                part.setPosition(
                    max(min(first + run.length, end), start), QTextCursor.MoveMode.KeepAnchor
                )
                if part.hasSelection() and not run.format.boolProperty(_IS_LABEL):
                    source = run.format.property(_SOURCE)
                    line += part.selectedText() if source is None else source
            lines.append(line)
            block = block.next()
        return "\n".join(filter(None, lines))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        cursor = self.textCursor()
        if event.matches(QKeySequence.StandardKey.Copy) and not cursor.hasSelection():
            QGuiApplication.clipboard().setText("".join(p.source for p in self._conclusion))
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._ask(cursor, self.viewport().mapToGlobal(self.cursorRect().bottomLeft()))
        else:
            super().keyPressEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if not (isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip):
            return super().viewportEvent(event)
        point = event.pos() + QPoint(0, self.verticalScrollBar().value())
        position = self.document().documentLayout().hitTest(point, Qt.HitTestAccuracy.ExactHit)
        QToolTip.hideText()
        if position >= 0:
            cursor = self.cursorForPosition(event.pos())
            if self.cursorRect(cursor).x() > event.pos().x() and not cursor.atBlockStart():
                cursor.movePosition(QTextCursor.MoveOperation.Left)
            self._ask(cursor, event.globalPos())
        return True

    def _ask(self, cursor: QTextCursor, where: QPoint) -> None:
        if not cursor.charFormat().boolProperty(_IS_LABEL):
            # Qt counts UTF-16 units, and Python characters.
            line = cursor.block().text()
            before = line.encode("utf-16-le")[: 2 * cursor.positionInBlock()]
            self.asked.emit(line, len(before.decode("utf-16-le", "ignore")), where)


def _piece_format(piece: Piece) -> QTextCharFormat:
    chosen, found = colours(), QTextCharFormat()
    if piece.changed:
        found.setBackground(QColor(chosen.note_tint))
        found.setFontWeight(QFont.Weight.Bold)
    if piece.role:
        ink = {"name": chosen.accent, "coercion": chosen.keyword, "cut": chosen.muted}
        found.setForeground(QColor(ink[piece.role]))
    if piece.role == "coercion":
        found.setUnderlineStyle(QTextCharFormat.UnderlineStyle.DashUnderline)
    return found


def _cell_format(column: int, is_conclusion: bool, has_rule: bool) -> QTextTableCellFormat:
    cell = QTextTableCellFormat()
    cell.setTopPadding((6 if is_conclusion else 4) + (column == 0))
    cell.setBottomPadding(6 if is_conclusion else 4)
    cell.setLeftPadding(0 if column else 8)
    cell.setRightPadding(6 if column else 0)
    if has_rule:
        cell.setTopBorder(1)
        cell.setTopBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
        cell.setTopBorderBrush(QColor(colours().muted if is_conclusion else colours().border))
    return cell
