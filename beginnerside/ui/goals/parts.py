"""Small widgets that both panes use."""

import html
import textwrap
from collections.abc import Collection, Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPalette
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QSizePolicy,
    QToolTip,
    QTreeWidget,
    QTreeWidgetItem,
)

from beginnerside.ui.theme import code_font, colours

_TOOLTIP_COLUMNS = 56
_WARNING = "⚠ "


def rich(text: str) -> str:
    """Escaped, with what is between `backticks` in the font of code."""
    families = ", ".join(f"'{family}'" for family in code_font().families())
    opening = f'<span style="font-family: {families}; color: {colours().tactic}">'
    parts = html.escape(text, quote=False).replace("\n", "<br>").split("`")
    marked = (f"{opening}{part}</span>" if at % 2 else part for at, part in enumerate(parts))
    return f"<span>{''.join(marked)}</span>"


def tooltip(text: str) -> str:
    """`rich`, in lines of a fair length: left to itself, Qt makes a tooltip very narrow."""
    lines = (
        textwrap.fill(line, _TOOLTIP_COLUMNS, break_on_hyphens=False) for line in text.split("\n")
    )
    return f'<p style="white-space: pre">{rich(chr(10).join(lines))}</p>'


def new_button() -> QPushButton:
    button = QPushButton()
    button.setAutoDefault(True)  # Enter presses it, as Space does.
    return button


class Notice(QFrame):
    """A few words on a tinted ground, and the buttons that answer them."""

    def __init__(self, *buttons: QPushButton) -> None:
        super().__init__()
        self.label = QLabel()
        self.label.setTextFormat(Qt.TextFormat.RichText)
        self.label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.label.setWordWrap(True)
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 3, 3, 3)
        row.addWidget(self.label, 1)
        for button in buttons:
            row.addWidget(button)
        self.text = ""

    def say(self, text: str, tone: str = "plain") -> None:
        """Nothing to say hides it."""
        self.text = text
        if (marked := rich(text) if text else "") != self.label.text():
            self.label.setText(marked)
            self.label.setAccessibleName(text.replace("`", ""))
        if self.property("tone") != tone:
            self.setProperty("tone", tone)
            self.style().polish(self)
        self.setVisible(bool(text))


class GoalList(QTreeWidget):
    """One line for each goal: its number, then its other columns."""

    def __init__(self, columns: int) -> None:
        super().__init__()
        self.setColumnCount(columns)
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.header().setMinimumSectionSize(0)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.rows: list[QTreeWidgetItem] = []

    def restyle(self) -> None:
        font = code_font()
        font.setPointSizeF(font.pointSizeF() - 1)
        self.setFont(font)
        chosen = colours()
        self.setStyleSheet(
            f"QTreeView {{ selection-background-color: {chosen.accent_tint};"
            f" selection-color: {chosen.text}; }}"
        )

    @property
    def row_height(self) -> int:
        return self.fontMetrics().height() + 1

    def fill(self, lines: Sequence[str], numbered: bool = True) -> None:
        """Show the lines in the last column. No row is current afterwards."""
        last = self.columnCount() - 1
        self.clear()
        marks = (str(number) if numbered else "•" for number in range(1, len(lines) + 1))
        self.rows = [QTreeWidgetItem([mark]) for mark in marks]
        size, muted = QSize(0, self.row_height), QColor(colours().muted)
        for row, line in zip(self.rows, lines, strict=True):
            row.setSizeHint(0, size)
            row.setForeground(0, muted)
            self.write(row, last, line)
        self.addTopLevelItems(self.rows)

    def write(self, row: QTreeWidgetItem, column: int, text: str) -> None:
        row.setText(column, text)
        row.setToolTip(column, f"<code>{html.escape(text)}</code>")

    def warn(self, row: QTreeWidgetItem) -> None:
        """Mark the row's line, in colour and with a sign."""
        last = self.columnCount() - 1
        row.setText(last, _WARNING + row.text(last).removeprefix(_WARNING))
        row.setForeground(last, QColor(colours().bad))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter shows a line that is too long for its row, as the mouse's tooltip does."""
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and (row := self.currentItem()):
            where = self.viewport().mapToGlobal(self.visualItemRect(row).bottomLeft())
            QToolTip.showText(where, row.toolTip(self.columnCount() - 1), self)
        else:
            super().keyPressEvent(event)

    def number_width(self) -> int:
        return self.fontMetrics().horizontalAdvance(f"{len(self.rows)}  ")


class TickList(GoalList):
    """The whole row is the tick box's target, for the mouse and the keyboard alike."""

    def restyle(self) -> None:
        super().restyle()
        # Fusion outlines a tick box with the window's colour, darkened: unseen in the dark theme.
        palette = QPalette()
        palette.setColor(QPalette.ColorRole.Window, QColor(colours().muted))
        self.setPalette(palette)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        row = self.itemAt(event.position().toPoint())
        if row and event.button() == Qt.MouseButton.LeftButton:
            self.setCurrentItem(row)
            self._toggle(row)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and (row := self.currentItem()):
            self._toggle(row)
        else:
            super().keyPressEvent(event)

    def ticked(self) -> set[int]:
        rows = enumerate(self.rows, 1)
        return {number for number, row in rows if row.checkState(0) == Qt.CheckState.Checked}

    def tick(self, numbers: Collection[int]) -> None:
        for number, row in enumerate(self.rows, 1):
            row.setCheckState(0, _state(number in numbers))

    def _toggle(self, row: QTreeWidgetItem) -> None:
        row.setCheckState(0, _state(row.checkState(0) != Qt.CheckState.Checked))


def _state(ticked: bool) -> Qt.CheckState:
    return Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked
