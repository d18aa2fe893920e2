"""The titles above the table's columns: level where there is room, and else slanted."""

import math

from PySide6.QtCore import QPointF, QRect, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from beginnerside.ui import theme

WORTH_ROLE = Qt.ItemDataRole.UserRole
"""Of an exercise's heading: what its column is out of, or adds as a bonus."""
_TITLE_LENGTH = 26
_SLANT = 35
_PADDING = 12


class Titles(QHeaderView):
    """The exercise's points stand level below its title."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.is_level = False
        self.setMinimumSectionSize(20)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.sectionResized.connect(lambda: self.viewport().update())

    def level_width(self, column: int) -> int:
        """What the column needs for a level title."""
        return max(map(self.fontMetrics().horizontalAdvance, self._two_lines(column))) + _PADDING

    def sizeHint(self) -> QSize:
        metrics = self.fontMetrics()
        if self.is_level:
            return QSize(0, 3 * metrics.height() + 6)
        lengths = (metrics.horizontalAdvance(self._title(at)) for at in range(self.count()))
        longest = min(max(lengths, default=0), self._longest_line())
        return QSize(0, round(longest * math.sin(math.radians(_SLANT))) + 2 * metrics.height() + 6)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, table = theme.colours(), self.parent()
        current = table.currentIndex().column() if isinstance(table, QTableView) else -1
        painter = QPainter(self.viewport())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(event.rect(), QColor(colours.window))
        line = self.fontMetrics().height()
        foot = self.height() - line
        for column in range(self.count()):
            left, width = self.sectionViewportPosition(column), self.sectionSize(column)
            if not 0 < left + width / 2 + 4 < self.width() + line:
                continue
            painter.resetTransform()
            painter.setPen(QColor(colours.muted))
            points = self.model().headerData(column, self.orientation(), WORTH_ROLE)
            below = QRect(left, foot, width, line)
            painter.drawText(below, Qt.AlignmentFlag.AlignCenter, points or "")
            painter.setPen(QColor(colours.accent if column == current else colours.text))
            draw = self._draw_level if self.is_level else self._draw_slanted
            draw(painter, column, QRect(left, 0, width, foot))
        painter.end()

    def _draw_level(self, painter: QPainter, column: int, place: QRect) -> None:
        title = "\n".join(self._two_lines(column)).strip()
        painter.drawText(place, Qt.AlignmentFlag.AlignCenter, title)

    def _draw_slanted(self, painter: QPainter, column: int, place: QRect) -> None:
        """It runs down to its column from the upper left, over its neighbours."""
        line, slant = self.fontMetrics().height(), math.radians(_SLANT)
        middle, foot = place.left() + place.width() / 2 + 4, place.height()
        # Near the left edge a title is cut short, rather than lose its start.
        length = int(min((foot - line - 4) / math.sin(slant), middle / math.cos(slant) - 4)) + 2
        painter.translate(QPointF(middle, foot - line / 2 - 1))
        painter.rotate(_SLANT)
        flags = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        title = self._cut(self._title(column), length)
        painter.drawText(QRect(-length, -line, length, 2 * line), flags, title)

    def _title(self, column: int) -> str:
        return str(self.model().headerData(column, self.orientation(), Qt.ItemDataRole.DisplayRole))

    def _two_lines(self, column: int) -> list[str]:
        """Cut where they are the most even."""
        words = self._title(column).split()
        cuts = ((" ".join(words[:at]), " ".join(words[at:])) for at in range(len(words) + 1))
        lines = min(cuts, key=lambda cut: max(map(len, cut)))
        return [self._cut(line, self._longest_line()) for line in lines]

    def _longest_line(self) -> int:
        return self.fontMetrics().averageCharWidth() * _TITLE_LENGTH

    def _cut(self, text: str, length: int) -> str:
        return self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, length)
