"""The list of completions. It lies inside the window, so that it never takes the keyboard."""

from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import QColor, QFontMetrics
from PySide6.QtWidgets import (
    QFrame,
    QLabel,
    QPlainTextEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
)

from beginnerside.i18n import _
from beginnerside.tutor.lemmas.completion import Suggestion
from beginnerside.ui import theme

_VISIBLE_ROWS = 7
_DETAIL_CHARACTERS = 44


class SuggestionPopup(QFrame):
    """The list of completions, under the cursor."""

    clicked = Signal()

    def __init__(self, editor: QPlainTextEdit) -> None:
        super().__init__(editor.window())
        self._editor = editor
        self.suggestions: list[Suggestion] = []
        self._list = QTreeWidget(columnCount=2)
        self._list.setRootIsDecorated(False)
        self._list.setUniformRowHeights(True)
        self._list.setHeaderHidden(True)
        self._list.setFrameShape(QFrame.Shape.NoFrame)
        self._list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._list.clicked.connect(self.clicked)
        self._keys = QLabel(indent=4, margin=2)
        self._keys.setProperty("muted", True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._list)
        layout.addWidget(self._keys)

    @property
    def current(self) -> Suggestion:
        return self.suggestions[self._list.currentIndex().row()]

    def step(self, by: int) -> None:
        row = (self._list.currentIndex().row() + by) % len(self.suggestions)
        self._list.setCurrentIndex(self._list.model().index(row, 0))

    def offer(self, suggestions: list[Suggestion], word: QRect) -> None:
        """`word` is where the word starts, in the editor's viewport."""
        if not self.isVisible():
            self._dress()
        self.suggestions = suggestions
        items = [QTreeWidgetItem([each.label, each.detail]) for each in suggestions]
        muted = QColor(theme.colours().muted)
        for item in items:
            item.setForeground(1, muted)
        self._list.clear()
        self._list.addTopLevelItems(items)
        self._list.setCurrentItem(items[0])
        self._place(word)
        self.show()
        self.raise_()

    def _dress(self) -> None:
        if self.parent() is not self._editor.window():
            self.setParent(self._editor.window())
        colours = theme.colours()
        style = (
            f"SuggestionPopup {{ background: {colours.panel};"
            f" border: 1px solid {colours.border}; }}"
            f"QTreeView::item:selected {{ background: {colours.accent};"
            f" color: {colours.on_accent}; }}"
        )
        if style != self.styleSheet():
            self.setStyleSheet(style)
        self._list.setFont(theme.code_font())
        self._list.setAccessibleName(_("Suggestions"))
        self._keys.setText(_("Tab inserts, Esc closes"))

    def _place(self, word: QRect) -> None:
        window, count = self._editor.window(), len(self.suggestions)
        letter = QFontMetrics(self._list.font()).horizontalAdvance("m" * 10) / 10
        names = round(letter * (max(len(each.label) for each in self.suggestions) + 2))
        details = min(max(len(each.detail) for each in self.suggestions), _DETAIL_CHARACTERS)
        bar = self._list.verticalScrollBar().sizeHint().width() if count > _VISIBLE_ROWS else 0
        keys = self._keys.sizeHint()
        width = min(
            max(names + round(letter * (details + 2)) + bar, keys.width() + 8), window.width()
        )
        height = self._list.sizeHintForRow(0) * min(count, _VISIBLE_ROWS) + keys.height() + 2
        self._list.setColumnWidth(0, names)
        top = self._editor.viewport().mapTo(window, word.topLeft())
        below = top.y() + word.height() + 2
        y = below if below + height <= window.height() else max(0, top.y() - height - 2)
        self.setFixedSize(width, height)
        self.move(max(0, min(top.x() - 4, window.width() - width)), y)
