"""A list of steps that fit, then of lemmas or tactics under their topics, wrapped to its width."""

import html
import time
from collections.abc import Sequence

from PySide6.QtCore import (
    QModelIndex,
    QPersistentModelIndex,
    QPoint,
    QRectF,
    QSize,
    QStringListModel,
    Qt,
    QTimer,
    Signal,
)
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QPainter, QResizeEvent, QShowEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QFrame,
    QListView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QToolTip,
)

from beginnerside.tutor.coaching.fits.model import Fit
from beginnerside.tutor.lemmas.cards import Card
from beginnerside.ui import theme
from beginnerside.ui.panes.card_rows import ListEntry, RowLayout, spoken

_Index = QModelIndex | QPersistentModelIndex
_GUESSED_HEIGHT = 44
_SLICE_SECONDS = 0.003


class CardList(QListView):
    """Rows to choose with a click or with Enter."""

    chosen = Signal(object)
    """A `Card` or a `Fit`."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[ListEntry] = []
        self.is_typeset = True
        self.fits_are_stale = False
        """Those shown are for an earlier goal: they are dimmed, and cannot be chosen."""
        self._model = QStringListModel(self)
        self._painter = _Painter(self)
        self.setModel(self._model)
        self.setItemDelegate(self._painter)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        # Rows out of view are measured between two keys. Qt's batches would leave the list blank.
        self._measuring = QTimer(self, singleShot=True, interval=8)
        self._measuring.timeout.connect(self._measure_more)
        self.setMouseTracking(True)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.clicked.connect(self.choose)
        # The first click of the two has inserted it, and Qt would report the second as another.
        self.doubleClicked.connect(lambda: self.setState(QListView.State.NoState))

    def show_cards(
        self, cards: Sequence[Card], start_on: str = "", first: Sequence[ListEntry] = ()
    ) -> None:
        """After the rows `first`. The current row is the card called `start_on`, or the top one."""
        rows = list(first)
        topic: object = None
        for card in cards:
            if card.topic and card.topic != topic:
                topic = card.topic
                rows.append(card.heading)
            rows.append(card)
        self.rows = rows
        self._model.setStringList([self._painter.text_of(row) for row in rows])
        self._painter.keep_only(first)
        self._measure_from(0)
        choices = [at for at, row in enumerate(rows) if isinstance(row, Card | Fit)]
        named = [
            at for at, row in enumerate(rows) if isinstance(row, Card) and row.name == start_on
        ]
        if choices:
            self.setCurrentIndex(self._model.index((named or choices)[0]))
        if not named:
            self.scrollToTop()

    @property
    def current(self) -> ListEntry | None:
        at = self.currentIndex().row()
        return self.rows[at] if at >= 0 else None

    @property
    def card_at_top(self) -> tuple[Card, int] | None:
        """The first card in view and its height there, once the student has scrolled to it."""
        index = self.indexAt(QPoint(1, 1))
        while index.isValid() and self.verticalScrollBar().value():
            if isinstance(row := self.rows[index.row()], Card):
                return row, self.visualRect(index).top()
            index = index.siblingAtRow(index.row() + 1) if isinstance(row, str) else QModelIndex()
        return None

    def put_back(self, card: Card, top: int, current: ListEntry | None) -> None:
        """Restore what `card_at_top` and `current` said before the rows above changed."""
        if card not in self.rows:
            return
        self.doItemsLayout()
        if isinstance(current, Card) and current in self.rows:
            self.setCurrentIndex(self._model.index(self.rows.index(current)))
        now = self.visualRect(self._model.index(self.rows.index(card))).top()
        self.verticalScrollBar().setValue(self.verticalScrollBar().value() + now - top)

    def refresh(self) -> None:
        top = max(0, self.indexAt(QPoint(1, 1)).row())
        self._painter.forget()
        self._measure_from(top)
        self.scheduleDelayedItemsLayout()

    def _measure_from(self, top: int) -> None:
        """The rows that fill the view now, and the others soon."""
        room = self.viewport().height()
        for row in self.rows[top:] if self.isVisible() else ():
            if (room := room - self._painter.layout_of(row).height) < 0:
                break
        self._measuring.start()

    def _measure_more(self) -> None:
        deadline = time.perf_counter() + _SLICE_SECONDS
        for row in self.rows if self.isVisible() else ():
            if row not in self._painter.laid_out:
                self._painter.layout_of(row)
                if time.perf_counter() > deadline:
                    self._measuring.start()
                    return
        if self._painter.has_guessed:
            self._painter.has_guessed = False
            if reading := self.card_at_top:
                self.put_back(*reading, self.current)
            else:
                self.doItemsLayout()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._measuring.start()

    def choose(self) -> None:
        row = self.current
        if isinstance(row, Card) or (isinstance(row, Fit) and not self.fits_are_stale):
            self.chosen.emit(row)

    def step(self, by: int) -> None:
        """To the next choice, or the previous one, over any heading."""
        at = self.currentIndex().row() + by
        while 0 <= at < len(self.rows) and not isinstance(self.rows[at], Card | Fit):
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
        self.laid_out: dict[ListEntry, RowLayout] = {}
        self.has_guessed = False
        self._texts: dict[ListEntry, str] = {}

    def forget(self) -> None:
        self.laid_out.clear()
        self._texts.clear()

    def text_of(self, row: ListEntry) -> str:
        """What a screen reader says."""
        if row not in self._texts:
            self._texts[row] = spoken(row)
        return self._texts[row]

    def helpEvent(
        self,
        event: QHelpEvent,
        view: QAbstractItemView,
        option: QStyleOptionViewItem,
        index: _Index,
    ) -> bool:
        """The row in plain Coq, which is what the student has to type."""
        if not (index.isValid() and isinstance(row := self._view.rows[index.row()], Card | Fit)):
            return super().helpEvent(event, view, option, index)
        text = f"<p style='white-space: pre-wrap'>{html.escape(self.text_of(row))}</p>"
        QToolTip.showText(event.globalPos(), text, self._view.viewport(), option.rect)
        return True

    def keep_only(self, rows: Sequence[ListEntry]) -> None:
        """Forget the steps that fitted earlier goals."""
        kept = set(rows)
        for row in [row for row in self._texts if isinstance(row, Fit) and row not in kept]:
            del self._texts[row]
            self.laid_out.pop(row, None)

    def sizeHint(self, _option: QStyleOptionViewItem, index: _Index) -> QSize:
        layout = self.laid_out.get(self._view.rows[index.row()])
        self.has_guessed |= layout is None
        return QSize(1, layout.height if layout else _GUESSED_HEIGHT)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        row, colours = self._view.rows[index.row()], theme.colours()
        box, is_choice = QRectF(option.rect), isinstance(row, Card | Fit)
        if isinstance(row, str):
            painter.fillRect(box, QColor(colours.panel))
        elif is_choice and option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(box, QColor(colours.accent_tint))
            painter.fillRect(QRectF(box.x(), box.y(), 3, box.height()), QColor(colours.accent))
        elif is_choice and option.state & QStyle.StateFlag.State_MouseOver:
            painter.fillRect(box, QColor(colours.panel))
        painter.save()
        painter.setClipRect(box)
        if isinstance(row, Fit) and self._view.fits_are_stale:
            painter.setOpacity(0.35)
        self.layout_of(row).paint(painter, box.topLeft())
        painter.restore()

    def layout_of(self, row: ListEntry) -> RowLayout:
        if row not in self.laid_out:
            view = self._view
            self.laid_out[row] = RowLayout(row, view.viewport().width(), view.is_typeset)
        return self.laid_out[row]
