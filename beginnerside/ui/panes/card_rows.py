"""The rows of the Lemmas tab laid out at a width: headings, cards and steps that fit."""

import re
from dataclasses import dataclass

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QFont, QPainter, QTextLayout, QTextOption

from beginnerside.i18n import pick
from beginnerside.source.tokens import whole_name
from beginnerside.terms.tree import Term
from beginnerside.terms.typesetting import Context, typeset
from beginnerside.tutor.coaching.fits.model import Fit
from beginnerside.tutor.coaching.fits.wording import consequences
from beginnerside.tutor.lemmas.cards import Card
from beginnerside.ui import theme
from beginnerside.ui.formulas.drawing import Drawing, drawing_of

_MARGIN, _GAP, _INDENT, _SPACE = 8, 4, 12, 6


@dataclass(frozen=True)
class Remark:
    """Words in place of a row."""

    text: str


ListEntry = Card | Fit | Remark | str
"""A string is a heading."""


def spoken(row: ListEntry) -> str:
    """The row as text, for a screen reader or a tooltip."""
    if isinstance(row, Card):
        return f"{row.code}.\n{pick(row.description)}".strip()
    if isinstance(row, Fit):
        return "\n".join([row.template or row.tactic, *(each.text for each in consequences(row))])
    return row if isinstance(row, str) else row.text


class RowLayout:
    """A row's texts and formulas, each at its place."""

    def __init__(self, row: ListEntry, width: int, is_typeset: bool) -> None:
        self._width = max(width - _MARGIN, 60)
        self._bottom = float(_GAP)
        self._texts: list[tuple[QTextLayout, QPointF, str]] = []
        self._formulas: list[tuple[Drawing, QPointF]] = []
        colours = theme.colours()
        self._prose, self._code = theme.text_font(), theme.code_font()
        for font in (self._prose, self._code):
            font.setPointSizeF(font.pointSizeF() - 1)
        if isinstance(row, Card):
            self._card(row, is_typeset)
        elif isinstance(row, Fit):
            self._fit(row, is_typeset)
        else:
            self._prose.setBold(isinstance(row, str))
            self._line(QTextLayout(spoken(row), self._prose), colours.muted)
        self.height = round(self._bottom) + _GAP

    def paint(self, painter: QPainter, corner: QPointF) -> None:
        for layout, place, colour in self._texts:
            painter.setPen(QColor(colour))
            layout.draw(painter, corner + place)
        for drawing, place in self._formulas:
            drawing.paint(painter, corner + place)

    def _card(self, card: Card, is_typeset: bool) -> None:
        colours = theme.colours()
        if is_typeset and (parts := card.statement):
            head = _with_name(f"{parts.head} :", card.name, self._code)
            self._line(head, colours.text, parts.body, Context(parts.types))
        else:
            self._line(_with_name(card.code, card.name, self._code), colours.text)
        if card.description:
            self._line(QTextLayout(pick(card.description), self._prose), colours.muted)

    def _fit(self, fit: Fit, is_typeset: bool) -> None:
        colours, tactic = theme.colours(), fit.template or fit.tactic
        self._line(_with_name(tactic, fit.cites, self._code), colours.text)
        for each in consequences(fit):
            colour, left = colours.muted if fit.left else colours.good, _MARGIN + _INDENT
            if is_typeset or each.term is None:
                label = QTextLayout(each.label, self._prose)
                self._line(label, colour, each.term, Context(each.types or {}), left)
            else:
                self._line(QTextLayout(each.text, self._code), colour, left=left)

    def _line(
        self,
        layout: QTextLayout,
        colour: str,
        term: Term | None = None,
        context: Context | None = None,
        left: float = _MARGIN,
    ) -> None:
        """A text, then a formula: beside it where there is room, or else under it."""
        height = _wrap(layout, self._width - left)
        top = self._bottom
        self._bottom += height
        if term is not None:
            box, first = typeset(term, context), layout.lineAt(0)
            x = left + first.naturalTextWidth() + _SPACE
            drawing = drawing_of(box, self._width - x, compact=True)
            is_roomy = drawing.line_count == 1 or x < self._width / 3
            if layout.lineCount() == 1 and is_roomy and x + drawing.width <= self._width:
                baseline = round(top + max(drawing.baseline, first.ascent()))
                top, y = baseline - first.ascent(), float(baseline - drawing.baseline)
            else:
                x, y = _MARGIN + _INDENT, round(self._bottom)
                drawing = drawing_of(box, self._width - x, compact=True)
            self._formulas.append((drawing, QPointF(x, y)))
            self._bottom = max(top + height, y + drawing.height + 1)
        self._texts.append((layout, QPointF(left, top), colour))


def _wrap(layout: QTextLayout, width: float) -> float:
    wrapping, height = QTextOption(), 0.0
    wrapping.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout.setTextOption(wrapping)
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        line.setPosition(QPointF(0, height))
        height += line.height()
    layout.endLayout()
    return height


def _with_name(text: str, name: str, font: QFont) -> QTextLayout:
    """The text with this name, or else its first word, in the accent colour."""
    found = re.search(whole_name(name) if name else r"[^\W\d]\w*", text)
    layout, part = QTextLayout(text, font), QTextLayout.FormatRange()
    if found:
        part.start, part.length = found.start(), len(found[0])
        style = part.format
        style.setFontWeight(QFont.Weight.Bold)
        style.setForeground(QColor(theme.colours().accent))
        part.format = style
        layout.setFormats([part])
    return layout
