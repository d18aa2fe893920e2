"""Read-only text that is as tall as what it holds."""

import math

from PySide6.QtCore import QSize, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QTextBrowser

from beginnerside.ui.theme import code_font, colours, text_font


class RichText(QTextBrowser):
    """HTML in the theme's fonts, with a scroll bar only beyond the height `tallest`."""

    measured = Signal()
    """The text has changed."""

    def __init__(self, tallest: int = 10_000) -> None:
        super().__init__()
        self.tallest = tallest
        self._height = 0
        self._heights: dict[int, int] = {}
        self.setOpenLinks(False)
        self.setFrameShape(QTextBrowser.Shape.NoFrame)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Maximum)
        self.document().setDocumentMargin(10)

    def show_html(self, html: str, background: str = "") -> None:
        # A font set on the widget is lost when the style sheet is applied.
        font = f"font-size: {text_font().pointSizeF()}pt"
        style = f"QTextBrowser {{ background: {background or colours().paper}; {font}; }}"
        if style != self.styleSheet():
            self.setStyleSheet(style)
        self.document().setDefaultFont(text_font())
        families = ", ".join(f'"{family}"' for family in code_font().families())
        self.document().setDefaultStyleSheet(
            f"code, pre {{ font-family: {families}; white-space: pre-wrap; }}"
            f"code {{ color: {colours().tactic}; }} pre {{ margin: 0; }}"
            "p, ul { margin-top: 5px; margin-bottom: 5px; } ul { margin-left: -18px; }"
            "h1, h2, h3, h4 { margin-top: 6px; margin-bottom: 3px; }"
            f"a {{ color: {colours().accent}; }}"
            f"h1 {{ font-size: x-large; }} h2 {{ font-size: large; color: {colours().muted}; }}"
        )
        self.setHtml(html)
        self._heights.clear()
        self._measure()
        self.measured.emit()

    def height_at(self, width: int) -> int:
        """Of the whole text with no scroll bar, even while it is hidden. Zero if it is empty."""
        if width not in self._heights:
            copy = self.document().clone()
            copy.setTextWidth(width)
            self._heights = {width: 0 if copy.isEmpty() else math.ceil(copy.size().height()) + 1}
        return self._heights[width]

    def limit(self, height: int) -> None:
        """Be exactly this high."""
        self.setFixedHeight(height)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._measure()

    def _measure(self) -> None:
        height = math.ceil(self.document().size().height()) + 1
        if height != self._height:
            self._height = height
            self.updateGeometry()

    def sizeHint(self) -> QSize:
        return QSize(300, min(self._height, self.tallest))

    def minimumSizeHint(self) -> QSize:
        return QSize(100, min(self._height, self.tallest, 60))
