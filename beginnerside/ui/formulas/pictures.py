"""The `<math>` elements of some HTML as pictures, since Qt's rich text knows no MathML."""

import html
import math
import re

from PySide6.QtCore import QPointF, QSize, Qt, QUrl
from PySide6.QtGui import QFontMetricsF, QImage, QPainter, QTextCursor, QTextDocument

from beginnerside.terms.prose_formulas import element_layout
from beginnerside.terms.unicode_text import text_of
from beginnerside.ui.formulas.drawing import Drawing, drawing_of

_SCHEME = "formula:"
_ELEMENT = re.compile(r"<math\b([^>]*)>.*?</math>", re.DOTALL)
_ATTRIBUTE = re.compile(r'([\w-]+)="([^"]*)"')
_ALONE = re.compile(r'<p>(?=<math display="block")')
_PICTURE = "\ufffc"
_MARGIN = 2


def with_pictures(text: str, document: QTextDocument, width: int, ratio: float) -> str:
    """The HTML with an image for each formula. The document is given those images.

    `width` is that of the text, and `ratio` the screen's pixels for each of Qt's. An image's
    tooltip is its Coq text.
    """
    x_height = QFontMetricsF(document.defaultFont()).xHeight()
    count = 0

    def picture(element: re.Match[str]) -> str:
        nonlocal count
        count += 1
        attributes = _attributes(element)
        is_inline = attributes.get("display") != "block"
        drawing = drawing_of(element_layout(attributes), width - 2 * _MARGIN, compact=is_inline)
        image = _image(drawing, x_height / 4 if is_inline else None, ratio)
        document.addResource(
            QTextDocument.ResourceType.ImageResource, QUrl(f"{_SCHEME}{count}"), image
        )
        size, source = image.deviceIndependentSize(), html.escape(attributes.get("alttext", ""))
        return (
            f'<img src="{_SCHEME}{count}" width="{size.width():.0f}" height="{size.height():.0f}" '
            f'style="vertical-align: middle" alt="{source}" title="{source}">'
        )

    return _ELEMENT.sub(picture, _ALONE.sub('<p align="center">', text))


def _attributes(element: re.Match[str]) -> dict[str, str]:
    return {name: html.unescape(value) for name, value in _ATTRIBUTE.findall(element[1])}


def spoken_formulas(text: str) -> str:
    """The HTML's formulas in order, for a screen reader, which cannot read their pictures."""
    return " ; ".join(text_of(element_layout(_attributes(one))) for one in _ELEMENT.finditer(text))


def text_with_sources(selection: QTextCursor) -> str:
    """The selected text, with its Coq text in place of each picture."""
    cursor, sources = QTextCursor(selection.document()), []
    cursor.setPosition(selection.selectionStart())
    while not (cursor := selection.document().find(_PICTURE, cursor)).isNull():
        sources.append(cursor.charFormat().toolTip())
    pending = iter(sources)
    return re.sub(_PICTURE, lambda _found: next(pending, ""), selection.selection().toPlainText())


def _image(drawing: Drawing, lift: float | None, ratio: float) -> QImage:
    """Qt puts an image's middle `lift` above the text's baseline: padding aligns the formula's."""
    top, height = _MARGIN, drawing.height + 2 * _MARGIN
    if lift is not None and drawing.line_count == 1:
        middle = round(drawing.baseline - lift)
        half = max(middle, drawing.height - middle)
        top, height = half - middle, 2 * half
    size = QSize(math.ceil((drawing.width + _MARGIN) * ratio), math.ceil(height * ratio))
    image = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(ratio)
    image.fill(Qt.GlobalColor.transparent)
    painter = QPainter(image)
    drawing.paint(painter, QPointF(_MARGIN / 2, top))
    painter.end()
    return image
