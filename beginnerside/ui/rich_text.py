"""Read-only text that is as tall as what it holds."""

import math

from PySide6.QtCore import QMimeData, QSize, Qt, Signal
from PySide6.QtGui import QMouseEvent, QResizeEvent, QTextDocument
from PySide6.QtWidgets import QSizePolicy, QTextBrowser

from beginnerside.ui.formulas.pictures import spoken_formulas, text_with_sources, with_pictures
from beginnerside.ui.theme import code_font, colours, text_font

_SCROLL_BAR_AND_INDENT = 36


class RichText(QTextBrowser):
    """HTML and its formulas in the theme's fonts, scrolling only beyond the height `tallest`."""

    measured = Signal()
    """The text has changed."""
    clicked = Signal()
    """A click that selected nothing, before any link is followed."""

    def __init__(self, tallest: int = 10_000) -> None:
        super().__init__()
        self.tallest = tallest
        self._markup = ""
        self._drawn_for = (0, 0.0)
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
        self._markup = html
        self.setAccessibleDescription(spoken_formulas(html))
        self._set_text()
        self._heights.clear()
        self._measure()
        self.measured.emit()

    @property
    def _has_formulas(self) -> bool:
        return "<math " in self._markup

    def _set_text(self) -> None:
        self._drawn_for = self.width(), self.devicePixelRatioF()
        self.setHtml(self._pictured(self.document(), self.width()))

    def _pictured(self, document: QTextDocument, width: int) -> str:
        if not self._has_formulas:
            return self._markup
        room = width - 2 * document.documentMargin() - _SCROLL_BAR_AND_INDENT
        return with_pictures(self._markup, document, max(int(room), 100), self.devicePixelRatioF())

    def createMimeDataFromSelection(self) -> QMimeData:
        """A formula is copied as its Coq text."""
        data = super().createMimeDataFromSelection()
        if self._has_formulas:
            # One made in Python would crash the program if it were still in the clipboard at exit.
            data.text()  # Qt fills it at the first reading, over whatever was put there.
            data.clear()
            data.setText(text_with_sources(self.textCursor()))
        return data

    def height_at(self, width: int) -> int:
        """Of the whole text with no scroll bar, even while it is hidden. Zero if it is empty."""
        if width not in self._heights:
            copy = self.document().clone()
            copy.setParent(None)  # PySide would keep it for as long as the original.
            if self._has_formulas and width != self._drawn_for[0]:
                copy.setDocumentMargin(self.document().documentMargin())
                copy.setHtml(self._pictured(copy, width))
            copy.setTextWidth(width)
            self._heights = {width: 0 if copy.isEmpty() else math.ceil(copy.size().height()) + 1}
        return self._heights[width]

    def limit(self, height: int, width: int) -> None:
        """Be exactly this high, in a column of this width."""
        self.setFixedHeight(height)
        # A scroll bar narrows the text, which can then be long enough to keep the bar there.
        fits = height >= self.height_at(width)
        policy = Qt.ScrollBarPolicy
        self.setVerticalScrollBarPolicy(
            policy.ScrollBarAlwaysOff if fits else policy.ScrollBarAsNeeded
        )

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if not self.textCursor().hasSelection():
            self.clicked.emit()
        super().mouseReleaseEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._has_formulas and self._drawn_for != (self.width(), self.devicePixelRatioF()):
            scrolled = self.verticalScrollBar().value()
            self._set_text()
            self.verticalScrollBar().setValue(scrolled)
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
