"""A formula's boxes given sizes in pixels, as if on one endless line."""

import functools
from dataclasses import dataclass, field

from PySide6.QtGui import QFont, QFontInfo, QFontMetricsF

from beginnerside.terms.boxes import Box, Fenced, Glyphs, Row, Script, Sigma, Space, Stack
from beginnerside.terms.printing import Gap
from beginnerside.terms.tree import Path
from beginnerside.ui.theme import code_font, text_font

_FAMILIES = [
    "Cambria",
    "STIX Two Text",
    "DejaVu Serif",
    "Cambria Math",
    "STIX Two Math",
    "DejaVu Sans",
]
# In ems. Fonts' own figures differ too much from one machine to the next.
_ASCENT, _DESCENT = 0.80, 0.24
_AXIS = 0.31
"""The height of a minus sign, on which sums and binomials are centred."""
_SMALLEST = 10
"""Pixels. An exponent's exponent must stay readable."""


@dataclass(slots=True)
class Sized:
    """A box with its size. It draws `ink`, or else its children, each at an offset."""

    width: float
    ascent: float = 0
    descent: float = 0
    children: list[tuple[float, float, "Sized"]] = field(default_factory=list)
    ink: "Text | Stroke | None" = None
    path: Path | None = None
    gap: Gap | None = None
    can_break: bool = False
    must_break: bool = False


@dataclass(frozen=True, slots=True)
class Text:
    """Glyphs in a font."""

    glyphs: Glyphs
    font: QFont


@dataclass(frozen=True, slots=True)
class Stroke:
    """A bracket, `∑` or `—`, drawn to fill its box, so that it needs no font."""

    sign: str
    em: int


def base_sizes() -> tuple[int, int]:
    """The pixel sizes of mathematics and of code, at the present zoom."""
    return _pixels(text_font().pointSizeF())


@functools.cache
def _pixels(_points: float) -> tuple[int, int]:
    return QFontInfo(text_font()).pixelSize() + 2, QFontInfo(code_font()).pixelSize()


@functools.cache
def _font(role: str, size: int) -> QFont:
    font = code_font() if role == "code" else QFont(_FAMILIES)
    if role != "code":
        font.setStyleHint(QFont.StyleHint.Serif)
    font.setPixelSize(size)
    font.setItalic(role == "variable")
    font.setBold(role == "keyword")
    return font


@functools.lru_cache(maxsize=4096)
def _glyphs(glyphs: Glyphs, size: int) -> Sized:
    font = _font(glyphs.role, size)
    metrics = QFontMetricsF(font)
    width = metrics.horizontalAdvance(glyphs.text)
    if glyphs.role == "variable":  # A slanted letter leans out of its box.
        width += max(0.03 * size, -metrics.rightBearing(glyphs.text[-1]))
    return Sized(width, _ASCENT * size, _DESCENT * size, ink=Text(glyphs, font))


def _beside(items: list[Sized], path: Path | None = None) -> Sized:
    whole = Sized(0, path=path)
    for item in items:
        whole.children.append((whole.width, 0, item))
        whole.width += item.width
        if item.ascent > whole.ascent:
            whole.ascent = item.ascent
        if item.descent > whole.descent:
            whole.descent = item.descent
        if item.can_break or item.gap:
            whole.can_break = True
            whole.must_break |= item.must_break or item.gap is Gap.ALWAYS
    return whole


def _piled(*rows: tuple[float, Sized], centred: bool = True) -> Sized:
    """Boxes one over another, each with its baseline so far below the line's. It never breaks."""
    width = max(item.width for _drop, item in rows)
    return Sized(
        width,
        max(item.ascent - drop for drop, item in rows),
        max(item.descent + drop for drop, item in rows),
        [((width - item.width) / 2 if centred else 0, drop, item) for drop, item in rows],
    )


@dataclass(frozen=True)
class Measurer:
    """Sizes boxes in one style. `compact` is for a formula within a line of text."""

    em: int
    code_em: int
    compact: bool = False
    is_script: bool = False

    def smaller(self, factor: float = 0.76, is_script: bool = True) -> "Measurer":
        em, code_em = (max(_SMALLEST, round(size * factor)) for size in (self.em, self.code_em))
        return Measurer(em, code_em, True, is_script)

    def sized(self, box: Box) -> Sized:
        if isinstance(box, Glyphs):
            return _glyphs(box, self.code_em if box.role == "code" else self.em)
        if isinstance(box, Row):
            return _beside([self.sized(item) for item in box.items], box.path)
        if isinstance(box, Space):
            squeeze = 0.35 if self.is_script and box.implied else 1
            return Sized(box.width * self.em * squeeze, gap=box.gap)
        if isinstance(box, Fenced):
            return self.fenced(box.opening, self.sized(box.body), box.closing)
        if isinstance(box, Script):
            return self.script(box)
        return self.stack(box) if isinstance(box, Stack) else self.sigma(box)

    def fenced(self, opening: str, body: Sized, closing: str) -> Sized:
        ascent, descent = max(body.ascent, _ASCENT * self.em), max(body.descent, _DESCENT * self.em)
        if descent > 0.6 * self.em:  # Tall brackets are centred like a minus sign.
            half = max(ascent - _AXIS * self.em, descent + _AXIS * self.em)
            ascent, descent = half + _AXIS * self.em, half - _AXIS * self.em
        width = 0.3 * self.em + 0.06 * min(ascent + descent, 3 * self.em)
        left, right = (
            Sized(width, ascent + 0.5, descent + 0.5, ink=Stroke(sign, self.em))
            for sign in (opening, closing)
        )
        return _beside([left, body, right])

    def script(self, box: Script) -> Sized:
        base, script = self.sized(box.base), self.smaller().sized(box.script)
        if box.raised:
            drop = -max(base.ascent - 0.42 * self.em, script.descent + 0.15 * self.em)
        else:
            drop = base.descent
        return _beside([base, _piled((drop, script)), Sized(0.05 * self.em)])

    def stack(self, box: Stack) -> Sized:
        inner = self.smaller(0.8, is_script=True) if self.compact else self
        top, bottom = inner.sized(box.top), inner.sized(box.bottom)
        axis, clear = _AXIS * self.em, 0.08 * self.em * box.ruled
        rows = [(-axis - clear - top.descent, top), (-axis + clear + bottom.ascent, bottom)]
        if not box.ruled:
            return self.fenced("(", _piled(*rows), ")")
        rule = Sized(max(top.width, bottom.width) + 0.3 * self.em, ink=Stroke("—", self.em))
        return _piled(*rows, (-axis, rule))

    def sigma(self, box: Sigma) -> Sized:
        small, axis = self.smaller(), _AXIS * self.em
        half = (0.58 if self.compact else 0.68) * self.em
        sign = Sized(1.6 * half, axis + half, half - axis, ink=Stroke("∑", self.em))
        below = small.sized(box.below)
        above = small.sized(box.above) if box.above else Sized(0)
        if self.compact:
            rows = (-axis + 1 + below.ascent, below), (-axis - 1 - above.descent, above)
            return _beside([sign, Sized(0.1 * self.em), _piled(*rows, centred=False)])
        over, under = -sign.ascent - above.descent - 0.5, sign.descent + below.ascent + 1.5
        return _piled((under, below), (0, sign), (over, above))
