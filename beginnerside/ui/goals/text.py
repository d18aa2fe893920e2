"""One goal, drawn. Its subterms can be pointed at, walked with the keys, chosen and copied."""

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QFocusEvent,
    QGuiApplication,
    QHelpEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QMenu, QToolTip

from beginnerside.i18n import _
from beginnerside.terms.tree import Path
from beginnerside.terms.unicode_text import text_of
from beginnerside.tutor.goals.goal_view import GoalView, Line
from beginnerside.tutor.goals.subterms import line_text, subterm_text
from beginnerside.ui.goals.sheet import Sheet, Spot, sections
from beginnerside.ui.theme import colours

_Key = Qt.Key
_SCROLL_STEP = 20
_CONTEXT_ABOVE = 40
"""Pixels kept in sight above the conclusion."""


class GoalText(QAbstractScrollArea):
    """The objects, facts and conclusion of a `GoalView`."""

    asked = Signal(object, object, QPoint)
    """A line, the path in it that the student points at, and that place on the screen."""
    selected = Signal(object, object)
    """A line and a path, or None and () when nothing is selected any more."""

    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.viewport().setMouseTracking(True)
        self.view: GoalView | None = None
        self.selection: Spot | None = None
        self.pointed: Spot | None = None
        self._pressed: Spot | None = None
        self._all_selected = False
        self._sheets: dict[tuple[int, bool], Sheet] = {}
        self.sheet: Sheet | None = None

    def restyle(self) -> None:
        self._sheets.clear()
        self.setAccessibleName(_("Goal"))

    def show_view(self, view: GoalView | None) -> None:
        """The selection stays if only the layout is new."""
        before, self.view = self.view, view
        self._sheets.clear()
        if self.pointed or self.selection:
            QToolTip.hideText()
        self.pointed = self._pressed = None
        terms = ([line[:2] for line in one.lines] if one else [] for one in (before, view))
        if next(terms) != next(terms):
            self._all_selected = False
            self.select(None)
        self._lay_out()
        self._tell_screen_reader()

    def toPlainText(self) -> str:
        """What is drawn, as lines of text."""
        parts = sections(self.view) if self.view else []
        return "\n".join(
            text
            for caption, lines in parts
            for text in (caption, *(text_of(one.box) for one in lines))
        )

    def _tell_screen_reader(self) -> None:
        if self.view and self.selection:
            self.setAccessibleName(f"{_('Goal')}: {self.copied_text()}")
        else:
            self.setAccessibleName(_("Goal"))
        keys = _("The arrow keys move among its parts. Enter describes one, and Escape leaves it.")
        self.setAccessibleDescription(f"{self.toPlainText()}\n{keys}")

    def _sheet(self, width: int, compact: bool) -> Sheet:
        assert self.view is not None
        if (width, compact) not in self._sheets:
            self._sheets[width, compact] = Sheet(self.view, width, compact)
        return self._sheets[width, compact]

    def wanted_height(self) -> int:
        return self._sheet(self.width(), False).height if self.view else 0

    def _lay_out(self) -> None:
        """A goal that is too tall is set compact. The scroll bars follow from the result."""
        self.sheet, width, height = None, self.width(), self.height()
        across, down = self.horizontalScrollBar(), self.verticalScrollBar()
        if self.view:
            self.sheet = self._sheet(width, False)
            if self.sheet.height > height:
                self.sheet = self._sheet(width, True)
            if self.sheet.height > height:
                width -= down.sizeHint().width()
                self.sheet = self._sheet(width, True)
        if self.sheet and self.sheet.width > width:
            height -= across.sizeHint().height()
        size = (self.sheet.width, self.sheet.height) if self.sheet else (0, 0)
        for bar, needed, given in zip((across, down), size, (width, height), strict=True):
            bar.setRange(0, max(0, needed - given))
            bar.setPageStep(given)
            bar.setSingleStep(_SCROLL_STEP)
        self.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._sheets = {key: one for key, one in self._sheets.items() if key[0] == self.width()}
        self._lay_out()

    def reveal_conclusion(self) -> None:
        """Scroll down as far as keeps its first line in sight."""
        if self.sheet:
            self.verticalScrollBar().setValue(int(self.sheet.lines[-1].corner.y()) - _CONTEXT_ABOVE)

    @property
    def _scrolled(self) -> QPointF:
        return QPointF(self.horizontalScrollBar().value(), self.verticalScrollBar().value())

    def area_of(self, spot: Spot) -> QRectF:
        """Where the spot starts in the viewport."""
        assert self.sheet is not None
        return self.sheet.areas(spot)[0].translated(-self._scrolled)

    def paintEvent(self, event: QPaintEvent) -> None:
        if not (sheet := self.sheet):
            return
        painter, chosen = QPainter(self.viewport()), colours()
        painter.translate(-self._scrolled)
        seen = QRectF(self.viewport().rect()).translated(self._scrolled)
        sheet.paint_changes(painter, seen)
        selected = sheet.areas(self.selection) if self.selection else []
        for area in [one.area for one in sheet.lines] if self._all_selected else selected:
            painter.fillRect(area, QColor(chosen.accent_tint))
        sheet.paint_text(painter, seen)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(chosen.accent), 1))
        for area in [*selected, *(sheet.areas(self.pointed) if self.pointed else [])]:
            painter.drawRoundedRect(QRectF(area.toRect()).adjusted(-0.5, -0.5, 0.5, 0.5), 3, 3)
        if self.hasFocus() and not self.selection:
            painter.drawRect(seen.adjusted(0.5, 0.5, -0.5, -0.5))

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._all_selected &= event.reason() == Qt.FocusReason.PopupFocusReason
        self.viewport().update()

    def select(self, spot: Spot | None) -> None:
        self._all_selected = False
        self.viewport().update()
        if spot != self.selection:
            self.selection = spot
            self._tell_screen_reader()
            line = self.view.lines[spot.line] if spot and self.view else None
            self.selected.emit(line, spot.path if spot else ())

    def is_about(self, line: Line, path: Path) -> bool:
        """Whether the student still points at this subterm, or has it selected."""
        lines = self.view.lines if self.view else ()
        spots = filter(None, (self.pointed, self.selection))
        return any(lines[spot.line] is line and spot.path == path for spot in spots)

    def copied_text(self) -> str:
        """The selection as Coq text, or else the conclusion."""
        if self.view is None:
            return ""
        if self._all_selected:
            return "\n".join(map(line_text, self.view.lines))
        at, path = self.selection or Spot(-1, ())
        return subterm_text(self.view, self.view.lines[at], path)

    def _copy(self, everything: bool = False) -> None:
        self._all_selected |= everything
        QGuiApplication.clipboard().setText(self.copied_text())

    def _spot_at(self, point: QPoint) -> Spot | None:
        return self.sheet.spot_at(QPointF(point) + self._scrolled) if self.sheet else None

    def _point_at(self, spot: Spot | None) -> None:
        if spot != self.pointed:
            self.pointed = spot
            self.viewport().update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed = self._spot_at(event.position().toPoint())
            self.select(None if self._pressed == self.selection else self._pressed)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.select(self._spot_at(event.position().toPoint()))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        """Dragging selects the smallest subterm that holds both ends."""
        spot, start = self._spot_at(event.position().toPoint()), self._pressed
        self._point_at(spot)
        if event.buttons() & Qt.MouseButton.LeftButton and spot and start and spot != start:
            if spot.line == start.line:
                shared = spot.path
                while start.path[: len(shared)] != shared:
                    shared = shared[:-1]
                self.select(self._drawn_around(Spot(spot.line, shared)))
            else:
                self._select_all()

    def _select_all(self) -> None:
        self.select(None)
        self._all_selected = True

    def _drawn_around(self, spot: Spot) -> Spot:
        assert self.sheet is not None
        drawn, path = self.sheet.lines[spot.line].drawing.paths, spot.path
        while path and path not in drawn:
            path = path[:-1]
        return Spot(spot.line, path)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self._point_at(None)
        if not (isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip):
            return super().viewportEvent(event)
        self._point_at(self._spot_at(event.pos()))
        if self.pointed:
            self._ask(self.pointed)
        else:
            QToolTip.hideText()
        return True

    def _ask(self, spot: Spot) -> None:
        assert self.view is not None and self.sheet is not None
        # Under the whole formula, so as to hide none of it. Qt adds a drop of its own.
        left, bottom = self.sheet.areas(spot)[0].left(), self.sheet.lines[spot.line].area.bottom()
        under = QPointF(left, bottom - 12) - self._scrolled
        under.setY(min(under.y(), self.viewport().height()))
        self.asked.emit(
            self.view.lines[spot.line], spot.path, self.viewport().mapToGlobal(under.toPoint())
        )

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if event.reason() == QContextMenuEvent.Reason.Mouse and not self.selection:
            self.select(self._spot_at(event.pos()))
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(_("Copy as Coq text"), lambda: self._copy())
        menu.addAction(_("Copy the whole goal"), lambda: self._copy(everything=True))
        menu.popup(event.globalPos())

    def event(self, event: QEvent) -> bool:
        """These keys are the goal's while it has the focus, whatever the menus bind them to."""
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            edits = (QKeySequence.StandardKey.Copy, QKeySequence.StandardKey.SelectAll)
            if any(map(event.matches, edits)) or (
                event.key() == _Key.Key_Escape and self.selection
            ):
                event.accept()
                return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if self.view is None:
            super().keyPressEvent(event)
        elif event.matches(QKeySequence.StandardKey.Copy):
            self._copy()
        elif event.matches(QKeySequence.StandardKey.SelectAll):
            self._select_all()
        elif key == _Key.Key_Escape and self.selection:
            self.select(None)
            QToolTip.hideText()
        elif key in (_Key.Key_Return, _Key.Key_Enter):
            self._go_to(self.selection or Spot(len(self.view.lines) - 1, ()))
        elif key in (_Key.Key_Left, _Key.Key_Right, _Key.Key_Up, _Key.Key_Down):
            widens = key == _Key.Key_Up and event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            self._go_to(self._neighbour(_Key.Key_Backspace if widens else key))
        elif key == _Key.Key_Backspace:
            self._go_to(self._neighbour(key))
        else:
            super().keyPressEvent(event)

    def _neighbour(self, key: int) -> Spot:
        """Up and down go by lines, left and right by subterms, and Backspace to the one around."""
        assert self.sheet is not None
        lines = self.sheet.lines
        if self.selection is None:
            return Spot(len(lines) - 1, ())
        at, path = self.selection
        if key == _Key.Key_Backspace:
            return self._drawn_around(Spot(at, path[:-1]))
        if key in (_Key.Key_Up, _Key.Key_Down):
            return Spot(min(max(at + (1 if key == _Key.Key_Down else -1), 0), len(lines) - 1), ())
        paths = lines[at].drawing.paths
        place = paths.index(self._drawn_around(self.selection).path)
        place += 1 if key == _Key.Key_Right else -1
        return Spot(at, paths[min(max(place, 0), len(paths) - 1)])

    def _go_to(self, spot: Spot) -> None:
        self.select(spot)
        area, down = self.area_of(spot), self.verticalScrollBar()
        overshoot = max(0.0, area.bottom() - self.viewport().height())
        down.setValue(down.value() + round(min(area.top(), overshoot)))
        self._ask(spot)
