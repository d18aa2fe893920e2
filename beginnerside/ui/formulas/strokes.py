"""The outlines of brackets and of the sign of a sum, at any height."""

import functools

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainterPath, QPolygonF, QTransform

_MIRRORED = {")": "(", "]": "[", "⌋": "⌊"}
# In a unit square: two thin bars with serifs, a thick upper stroke and a thin lower one.
_SIGMA = (
    *((0, 0), (0.93, 0), (0.98, 0.2), (0.94, 0.2), (0.88, 0.1), (0.78, 0.06), (0.22, 0.06)),
    *((0.6, 0.47), (0.16, 0.9), (0.8, 0.9), (0.9, 0.86), (0.96, 0.77), (1, 0.77), (0.93, 1)),
    *((0, 1), (0, 0.97), (0.45, 0.53), (0, 0.04)),
)


@functools.lru_cache(maxsize=512)
def outline(sign: str, width: float, height: float, em: int) -> QPainterPath:
    """The shape to fill, in a box of this size whose top left corner is the origin."""
    if sign in _MIRRORED:
        return QTransform(-1, 0, 0, 1, width, 0).map(outline(_MIRRORED[sign], width, height, em))
    path, thin = QPainterPath(), max(1.0, em / 15)
    left, right = 0.24 * width, 0.86 * width
    if sign == "∑":
        path.addPolygon(QPolygonF([QPointF(x * width, y * height) for x, y in _SIGMA]))
    elif sign == "(":
        # Control points a third of the bulge beyond it put the curve's middle at `left`.
        outer, tip = left - (right - left) / 3, 0.55 * thin
        inner = outer + 1.7 * thin
        path.moveTo(right - tip, 0)
        path.cubicTo(outer, 0.25 * height, outer, 0.75 * height, right - tip, height)
        path.lineTo(right, height)
        path.cubicTo(inner, 0.75 * height, inner, 0.25 * height, right, 0)
    elif sign == "—":
        path.addRect(1, -thin / 2, width - 2, thin)
    elif sign == "|":
        path.addRect((width - thin) / 2, 0, thin, height)
    else:
        path.addRect(left, 0, thin, height)
        for top in (0, height - thin) if sign == "[" else (height - thin,):
            path.addRect(left + thin, top, width - left - thin, thin)
    path.closeSubpath()
    return path
