"""Icons, drawn in the theme's colours. Each has its own shape, so colour is never needed."""

import functools
import itertools

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPen, QPixmap

from beginnerside.ui.theme import colours

# Polylines on a 16 × 16 grid, as x, y, x, y…; three numbers are a circle.
_RING = (8, 8, 5)
_SHAPES: dict[str, tuple[str, tuple[tuple[float, ...], ...]]] = {
    "forward": ("accent", ((8, 2, 8, 13), (3.5, 8.5, 8, 13, 12.5, 8.5))),
    "back": ("accent", ((8, 14, 8, 3), (3.5, 7.5, 8, 3, 12.5, 7.5))),
    "to_cursor": ("accent", ((1, 8, 9, 8), (6, 4.5, 9.5, 8, 6, 11.5), (13, 2.5, 13, 13.5))),
    "to_end": ("accent", ((8, 1.5, 8, 10), (4, 6.5, 8, 10.5, 12, 6.5), (3, 14, 13, 14))),
    "stop": ("bad", ((3.5, 3.5, 12.5, 3.5, 12.5, 12.5, 3.5, 12.5, 3.5, 3.5),)),
    "previous": ("text", ((10, 3.5, 5.5, 8, 10, 12.5),)),
    "next": ("text", ((6, 3.5, 10.5, 8, 6, 12.5),)),
    "todo": ("muted", (_RING,)),
    "incomplete": ("accent", (_RING, (8, 8, 1.3))),
    "unchecked": ("muted", ((3, 8, 3.1, 8), (8, 8, 8.1, 8), (13, 8, 13.1, 8))),
    "proved": ("good", ((2.5, 8.5, 6.5, 12.5, 13.5, 3.5),)),
    "review": ("accent", ((2.5, 4, 13.5, 4), (2.5, 8, 13.5, 8), (2.5, 12, 9, 12))),
    "error": ("bad", ((4, 4, 12, 12), (12, 4, 4, 12))),
    "refused": ("note", (_RING, (4.5, 11.5, 11.5, 4.5))),
    "changed": ("note", ((8, 2.5, 8, 9.5), (8, 13, 8, 13.1))),
}
_SCALE = 2


def icon(name: str) -> QIcon:
    return _drawn(name, getattr(colours(), _SHAPES[name][0]))


@functools.cache
def _drawn(name: str, colour: str) -> QIcon:
    pixmap = QPixmap(16 * _SCALE, 16 * _SCALE)
    pixmap.fill(Qt.GlobalColor.transparent)
    painter = QPainter(pixmap)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.scale(_SCALE, _SCALE)
    painter.setPen(QPen(QColor(colour), 1.8, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap))
    for stroke in _SHAPES[name][1]:
        points = [QPointF(x, y) for x, y in zip(stroke[::2], stroke[1::2], strict=False)]
        if len(stroke) == 3:
            painter.drawEllipse(points[0], stroke[2], stroke[2])
        for start, end in itertools.pairwise(points):
            painter.drawLine(start, end)
    painter.end()
    drawn = QIcon(pixmap)
    drawn.addPixmap(pixmap, QIcon.Mode.Selected)
    return drawn
