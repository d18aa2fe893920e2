"""Line numbers, with a bar beside the checked lines and a cross at an error."""

from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from beginnerside.ui.theme import colours


class Gutter(QWidget):
    """The editor's margin: line numbers, and marks for what is checked and what failed."""

    def __init__(self, editor: QPlainTextEdit) -> None:
        super().__init__(editor)
        self.checked = 0
        self.error: int | None = None
        self._editor = editor
        self._lines = (0, 0, 0)
        editor.document().documentLayout().documentSizeChanged.connect(lambda: self.update())
        editor.blockCountChanged.connect(self.fit)
        editor.updateRequest.connect(self._follow)

    def fit(self) -> None:
        editor = self._editor
        digits = max(2, len(str(editor.blockCount())))
        width = editor.fontMetrics().horizontalAdvance("9") * digits + 16
        if editor.viewportMargins().left() != width:
            editor.setViewportMargins(width, 0, 0, 0)
        area = editor.contentsRect()
        self.setGeometry(area.left(), area.top(), width, area.height())

    def mark(self, checked: int, error: int | None) -> bool:
        """Return whether that changes anything."""
        if (checked, error) == (self.checked, self.error):
            return False
        self.checked, self.error = checked, error
        self.update()
        return True

    def _follow(self, _area: QRect, scrolled: int) -> None:
        """Most keys move no line, and drawing the numbers would be a third of their cost."""
        editor = self._editor
        top = editor.firstVisibleBlock().blockNumber()
        lines = top, editor.blockCount(), editor.document().lineCount()
        if scrolled or lines != self._lines:
            self._lines = lines
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        editor = self._editor
        painter = QPainter(self)
        painter.setFont(editor.font())
        painter.fillRect(event.rect(), QColor(colours().panel))
        block = editor.firstVisibleBlock()
        top = editor.blockBoundingGeometry(block).translated(editor.contentOffset()).top()
        while block.isValid() and top <= event.rect().bottom():
            height = editor.blockBoundingRect(block).height()
            start = block.position()
            has_error = self.error is not None and start <= self.error < start + block.length()
            painter.setPen(QColor(colours().bad if has_error else colours().muted))
            label = "✗" if has_error else str(block.blockNumber() + 1)
            painter.drawText(
                QRectF(0, top, self.width() - 9, height), Qt.AlignmentFlag.AlignRight, label
            )
            if start < self.checked:
                bar = QRectF(
                    self.width() - 4,
                    top,
                    4,
                    min(height, editor.fontMetrics().height() * block.lineCount() + 1),
                )
                painter.fillRect(bar, QColor(colours().good))
            top += height
            block = block.next()
