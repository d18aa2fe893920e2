"""A formula ready to paint at some width, which knows where each of its subterms is."""

import bisect
import functools
import math

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from beginnerside.terms.boxes import Box
from beginnerside.terms.tree import Path
from beginnerside.ui.formulas.breaking import broken_into_lines
from beginnerside.ui.formulas.measuring import Measurer, Sized, Text, base_sizes
from beginnerside.ui.formulas.strokes import outline
from beginnerside.ui.theme import colours

_LEADING = 0.22
"""Between two lines, in ems."""


def drawing_of(box: Box, width: float = math.inf, *, compact: bool = False) -> "Drawing":
    """The box at the present zoom, in lines of at most `width` pixels where that can be done.

    `compact` suits a line of text: it is smaller, with the bounds of a sum beside it.
    """
    em, code_em = base_sizes()
    return _drawing(box, width, Measurer(em - compact, code_em, compact))


@functools.lru_cache(maxsize=256)
def _drawing(box: Box, width: float, measurer: Measurer) -> "Drawing":
    return Drawing(measurer.sized(box), width, measurer.em)


class Drawing:
    """A formula's lines. Places are in pixels from its top left corner."""

    def __init__(self, formula: Sized, width: float, em: int) -> None:
        self._formula = formula
        self._lines = broken_into_lines(formula, width, em)
        placed = self._lines.placed
        self.line_count = placed[-1][0] + 1
        ascents, descents = [0.0] * self.line_count, [0.0] * self.line_count
        for line, _x, box in placed:
            ascents[line] = max(ascents[line], box.ascent)
            descents[line] = max(descents[line], box.descent)
        self._baselines: list[int] = []
        bottom = -_LEADING * em
        for ascent, descent in zip(ascents, descents, strict=True):
            self._baselines.append(math.ceil(bottom + _LEADING * em + ascent))
            bottom = self._baselines[-1] + descent
        self.width = math.ceil(max(x + box.width for _line, x, box in placed))
        self.height = math.ceil(bottom)
        self.baseline = self._baselines[0]

    @functools.cached_property
    def _flattened(self) -> tuple[list[tuple[float, float, Sized]], dict[Path, list[QRectF]]]:
        """Each box that has ink, with its place, and the rectangles of each subterm."""
        inked, areas = [], dict[Path, list[QRectF]]()
        placed = self._lines.placed
        pending = [(x, float(self._baselines[line]), box) for line, x, box in placed]
        while pending:
            x, y, box = item = pending.pop()
            if box.ink:
                inked.append(item)
            elif box.children:
                pending += [(x + right, y + down, child) for right, down, child in box.children]
                if box.path is not None:
                    areas.setdefault(box.path, []).append(_area(x, y, box))
        for path, first, last in self._lines.broken:
            by_line: dict[int, QRectF] = {}
            for line, x, box in placed[first:last]:
                by_line[line] = by_line.get(line, QRectF()) | _area(x, self._baselines[line], box)
            areas.setdefault(path, []).extend(by_line.values())
        return sorted(inked, key=lambda item: item[1]), areas

    @functools.cached_property
    def paths(self) -> list[Path]:
        """The subterms in reading order, each before its parts. A sum's `fun` is not one."""
        found, pending = [], [self._formula]
        while pending:
            box = pending.pop()
            found += [] if box.path is None else [box.path]
            pending += [child for _x, _y, child in reversed(box.children)]
        return list(dict.fromkeys(found))

    def areas(self, path: Path) -> list[QRectF]:
        """Where the subterm is, line by line, or else the nearest drawn one that holds it."""
        areas = self._flattened[1]
        while path and path not in areas:
            path = path[:-1]
        return areas.get(path, [])

    def path_at(self, point: QPointF) -> Path | None:
        """The smallest subterm there."""
        areas = self._flattened[1].items()
        found = [path for path, rectangles in areas if any(r.contains(point) for r in rectangles)]
        return max(found, key=len, default=None)

    def paint(self, painter: QPainter, corner: QPointF, seen: QRectF | None = None) -> None:
        """Draw it in the theme's colours. `seen` spares the lines that lie outside it."""
        inked, chosen = self._flattened[0], colours()
        if seen is not None:
            reach = (seen.top() - corner.y() - 100, seen.bottom() - corner.y() + 100)
            first, last = (bisect.bisect(inked, y, key=lambda item: item[1]) for y in reach)
            inked = inked[first:last]
        marks = {"": chosen.text, "name": chosen.accent, "coercion": chosen.keyword}
        inks = {mark: QColor(colour) for mark, colour in {**marks, "cut": chosen.muted}.items()}
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(corner)
        for x, y, box in inked:
            if isinstance(ink := box.ink, Text):
                text, _role, mark = ink.glyphs
                painter.setFont(ink.font)
                painter.setPen(inks[mark])
                painter.drawText(QPointF(x, round(y)), text)
                if mark == "coercion":
                    painter.setPen(QPen(inks[mark], 1, Qt.PenStyle.DashLine))
                    painter.drawLine(QPointF(x, y + 2.5), QPointF(x + box.width, y + 2.5))
            elif ink:
                shape = outline(ink.sign, box.width, box.ascent + box.descent, ink.em)
                painter.fillPath(shape.translated(x, y - box.ascent), inks[""])
        painter.restore()


def _area(x: float, baseline: float, box: Sized) -> QRectF:
    return QRectF(x, baseline - box.ascent, box.width, box.ascent + box.descent)
