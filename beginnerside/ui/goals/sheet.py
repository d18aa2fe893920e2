"""Where the captions and lines of one goal stand, at some width."""

import math
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter

from beginnerside.i18n import _
from beginnerside.terms.tree import Path
from beginnerside.tutor.goals.goal_view import GoalView, Line
from beginnerside.ui.formulas.drawing import Drawing, drawing_of
from beginnerside.ui.theme import colours, text_font

MARGIN = 8
_PADDING = 4
_BETWEEN_OBJECTS = 22


class Spot(NamedTuple):
    """A subterm or a name: the index of its line, and its path."""

    line: int
    path: Path


class PlacedLine(NamedTuple):
    """A line of the goal, with its drawing's top left corner."""

    line: Line
    drawing: Drawing
    corner: QPointF

    @property
    def area(self) -> QRectF:
        return QRectF(self.corner.x(), self.corner.y(), self.drawing.width, self.drawing.height)


def sections(view: GoalView) -> list[tuple[str, tuple[Line, ...]]]:
    """The caption and the lines of each part of the goal that has any."""
    parts = (
        (_("Objects"), view.objects),
        (_("Facts"), view.facts),
        (_("To prove"), (view.conclusion,)),
    )
    return [(caption, lines) for caption, lines in parts if lines]


def _caption_font() -> QFont:
    font = text_font()
    font.setPointSizeF(font.pointSizeF() - 1.5)
    return font


class Sheet:
    """The layout of one goal.

    Objects run on after their caption. Each fact, and the conclusion, has the whole width.
    """

    def __init__(self, view: GoalView, width: int, compact: bool = False) -> None:
        self.lines: list[PlacedLine] = []
        self._captions: list[tuple[str, QPointF]] = []
        self._rules: list[float] = []
        self._width, self._compact = width, compact
        self._metrics = QFontMetrics(_caption_font())
        top = 0.0
        for caption, lines in sections(view):
            if top:
                self._rules.append(top)
            place = self._run_on if lines is view.objects else self._pile_up
            top = math.ceil(place(caption, lines, top + _PADDING) + _PADDING + 1)
        self.height = int(top)
        self.width = max(math.ceil(placed.area.right()) for placed in self.lines) + MARGIN

    def _drawn(self, line: Line) -> Drawing:
        return drawing_of(line.box, self._width - 2 * MARGIN, compact=self._compact)

    def _pile_up(self, caption: str, lines: tuple[Line, ...], top: float) -> float:
        self._captions.append((caption, QPointF(MARGIN, top + self._metrics.ascent() - 1)))
        top += self._metrics.height() - _PADDING + 2
        for line in lines:
            self.lines.append(PlacedLine(line, self._drawn(line), QPointF(MARGIN, top + _PADDING)))
            top = self.lines[-1].area.bottom() + 1
        return top

    def _run_on(self, caption: str, lines: tuple[Line, ...], top: float) -> float:
        x = MARGIN + self._metrics.horizontalAdvance(caption) + _BETWEEN_OBJECTS // 2
        rows: list[list[tuple[Line, Drawing, int]]] = [[]]
        for line in lines:
            drawing = self._drawn(line)
            if x + drawing.width > self._width - MARGIN or drawing.line_count > 1:
                rows.append([])
                x = MARGIN
            rows[-1].append((line, drawing, x))
            x += drawing.width + _BETWEEN_OBJECTS if drawing.line_count == 1 else self._width
        for row in rows:
            baseline = top + max([self._metrics.ascent(), *(one.baseline for _l, one, _x in row)])
            if row is rows[0]:
                self._captions.append((caption, QPointF(MARGIN, baseline)))
            placed = [
                PlacedLine(line, one, QPointF(x, baseline - one.baseline)) for line, one, x in row
            ]
            self.lines += placed
            top = max([baseline, *(one.area.bottom() for one in placed)]) + _PADDING
        return top - _PADDING

    def spot_at(self, point: QPointF) -> Spot | None:
        for at, placed in enumerate(self.lines):
            if placed.area.contains(point):
                path = placed.drawing.path_at(point - placed.corner)
                return None if path is None else Spot(at, path)
        return None

    def areas(self, spot: Spot) -> list[QRectF]:
        """The rectangles to outline or tint."""
        _line, drawing, corner = self.lines[spot.line]
        return [area.translated(corner).adjusted(-1, -1, 1, 1) for area in drawing.areas(spot.path)]

    def paint_changes(self, painter: QPainter, seen: QRectF) -> None:
        """With a border, as colour is not enough. An underline would look like a fraction."""
        border = QColor(colours().note)
        border.setAlpha(140)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(border)
        painter.setBrush(QColor(colours().note_tint))
        for at, placed in enumerate(self.lines):
            for path in placed.line.changed if placed.area.intersects(seen) else ():
                for area in self.areas(Spot(at, path)):
                    painter.drawRoundedRect(
                        QRectF(area.toRect()).adjusted(-0.5, 0.5, 0.5, -0.5), 3, 3
                    )
        painter.restore()

    def paint_text(self, painter: QPainter, seen: QRectF) -> None:
        chosen = colours()
        for y in self._rules:
            colour = chosen.muted if y == self._rules[-1] else chosen.border
            painter.fillRect(QRectF(0, y, seen.right(), 1), QColor(colour))
        painter.setFont(_caption_font())
        painter.setPen(QColor(chosen.muted))
        for caption, point in self._captions:
            painter.drawText(point, caption)
        for placed in self.lines:
            if placed.area.intersects(seen):
                placed.drawing.paint(painter, placed.corner, seen)
