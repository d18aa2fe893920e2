"""A list of lemmas or tactics under their topics, wrapped to its width."""

from collections.abc import Sequence

from PySide6.QtCore import (
    QModelIndex,
    QPersistentModelIndex,
    QPointF,
    QRectF,
    QSize,
    QStringListModel,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QFont, QKeyEvent, QPainter, QResizeEvent, QTextLayout, QTextOption
from PySide6.QtWidgets import QFrame, QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from beginnerside.i18n import pick
from beginnerside.tutor.lemmas.cards import Card
from beginnerside.ui import theme

ListEntry = Card | str
"""A string is a topic."""
_Index = QModelIndex | QPersistentModelIndex
_MARGIN, _GAP = 8, 4


class CardList(QListView):
    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[ListEntry] = []
        self._model = QStringListModel(self)
        self._painter = _Painter(self)
        self.setModel(self._model)
        self.setItemDelegate(self._painter)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        # Rows beyond the first few are measured between two keys.
        self.setLayoutMode(QListView.LayoutMode.Batched)
        self.setBatchSize(20)
        self.setMouseTracking(True)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.clicked.connect(self.choose)
        # The first click of the two has inserted it, and Qt would report the second as another.
        self.doubleClicked.connect(lambda: self.setState(QListView.State.NoState))

    def show_cards(self, cards: Sequence[Card], start_on: str = "") -> None:
        """The current card is the one called `start_on`, or else the first."""
        self.rows, topic = [], ""
        for card in cards:
            if card.topic and card.heading != topic:
                topic = card.heading
                self.rows.append(topic)
            self.rows.append(card)
        # These are what a screen reader says.
        self._model.setStringList(
            [
                row if isinstance(row, str) else f"{row.code}. {pick(row.description)}"
                for row in self.rows
            ]
        )
        if cards:
            first = next((card for card in cards if card.name == start_on), cards[0])
            self.scrollToTop()
            self.setCurrentIndex(self._model.index(self.rows.index(first)))

    def refresh(self) -> None:
        self._painter.forget()
        self.scheduleDelayedItemsLayout()

    def choose(self) -> None:
        at = self.currentIndex().row()
        if at >= 0 and isinstance(row := self.rows[at], Card):
            self.chosen.emit(row)

    def step(self, by: int) -> None:
        """To the next card, or the previous one, over any topic."""
        at = self.currentIndex().row() + by
        while 0 <= at < len(self.rows) and isinstance(self.rows[at], str):
            at += by
        if 0 <= at < len(self.rows):
            self.setCurrentIndex(self._model.index(at))
        elif at < 0:
            self.scrollToTop()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier:
            super().keyPressEvent(event)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self.choose()
        elif event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.step(1 if event.key() == Qt.Key.Key_Down else -1)
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.refresh()


class _Painter(QStyledItemDelegate):
    def __init__(self, view: CardList) -> None:
        super().__init__(view)
        self._view = view
        self._laid_out: dict[ListEntry, tuple[list[QTextLayout], QSize]] = {}

    def forget(self) -> None:
        self._laid_out.clear()

    def sizeHint(self, _option: QStyleOptionViewItem, index: _Index) -> QSize:
        return self._layouts(self._view.rows[index.row()])[1]

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        row, colours = self._view.rows[index.row()], theme.colours()
        box = QRectF(option.rect)
        if isinstance(row, str):
            painter.fillRect(box, QColor(colours.panel))
        elif option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(box, QColor(colours.accent_tint))
            painter.fillRect(QRectF(box.x(), box.y(), 3, box.height()), QColor(colours.accent))
        elif option.state & QStyle.StateFlag.State_MouseOver:
            painter.fillRect(box, QColor(colours.panel))
        painter.save()
        for at, layout in enumerate(self._layouts(row)[0]):
            painter.setPen(QColor(colours.muted if at or isinstance(row, str) else colours.text))
            layout.draw(painter, box.topLeft())
        painter.restore()

    def _layouts(self, row: ListEntry) -> tuple[list[QTextLayout], QSize]:
        if row not in self._laid_out:
            width, height = self._view.viewport().width(), float(_GAP)
            layouts = _texts(row)
            wrapping = QTextOption()
            wrapping.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
            for layout in layouts:
                layout.setTextOption(wrapping)
                layout.beginLayout()
                while (line := layout.createLine()).isValid():
                    line.setLineWidth(max(width - 2 * _MARGIN, 50))
                    line.setPosition(QPointF(_MARGIN, height))
                    height += line.height()
                layout.endLayout()
            self._laid_out[row] = layouts, QSize(width, round(height) + _GAP)
        return self._laid_out[row]


def _texts(row: ListEntry) -> list[QTextLayout]:
    prose, code = theme.text_font(), theme.code_font()
    for font in (prose, code):
        font.setPointSizeF(font.pointSizeF() - 1)
    if isinstance(row, str):
        prose.setBold(True)
        return [QTextLayout(row, prose)]
    name = QTextLayout.FormatRange()
    name.start, name.length = max(0, row.code.find(row.name)), len(row.name)
    style = name.format
    style.setFontWeight(QFont.Weight.Bold)
    style.setForeground(QColor(theme.colours().accent))
    name.format = style
    statement = QTextLayout(row.code, code)
    statement.setFormats([name])
    return [statement, QTextLayout(pick(row.description), prose)][: 2 if row.description else 1]
