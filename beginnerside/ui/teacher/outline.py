"""The list in which worksheets and exercises are ticked and ordered."""

from PySide6.QtCore import QSignalBlocker, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QDropEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QHeaderView, QMenu, QPushButton, QTreeWidget, QTreeWidgetItem, QWidget

from beginnerside.course.authoring.draft_sheet import DraftSheet
from beginnerside.i18n import _, ngettext
from beginnerside.ui import theme
from beginnerside.ui.teacher.lemma_list import LemmaPicker
from beginnerside.ui.teacher.selection import Selection
from beginnerside.ui.teacher.widgets import button, column, is_ticked, label, row, tick, tooltip


class _Row(QTreeWidgetItem):
    def __init__(self, sheet: DraftSheet, exercise: str | None = None) -> None:
        super().__init__()
        self.sheet, self.exercise = sheet, exercise


class _Tree(QTreeWidget):
    dropped = Signal(object, bool)
    """The row that the current one was dropped on, and whether on its lower half."""

    def dropEvent(self, event: QDropEvent) -> None:
        # The draft does the moving, and the rows are then made again.
        event.setDropAction(Qt.DropAction.IgnoreAction)
        event.accept()
        self.stopAutoScroll()
        self.setState(QTreeWidget.State.NoState)
        point = event.position().toPoint()
        if target := self.itemAt(point):
            below = point.y() > self.visualItemRect(target).center().y()
            QTimer.singleShot(0, self, lambda: self.dropped.emit(target, below))


class Outline(QWidget):
    """The course's worksheets and exercises, with the buttons that write and order them."""

    new_wanted = Signal()
    edit_wanted = Signal()

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        self._rows: list[_Row] = []
        self.tree = _Tree()
        self.tree.setColumnCount(2)
        self.tree.setHeaderHidden(True)
        self.tree.header().setStretchLastSection(False)
        self.tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.tree.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.tree.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.tree.setDragDropMode(QTreeWidget.DragDropMode.InternalMove)
        self.tree.setStyleSheet("QTreeView::item { padding: 2px 0; }")
        self._count = label(style="muted")
        self.up = self._mover("↑", _("Move up"), "Alt+Up", -1)
        self.down = self._mover("↓", _("Move down"), "Alt+Down", 1)
        self.all = button(_("Tick all"), lambda: self._choose_all(True))
        self.none = button(_("Untick all"), lambda: self._choose_all(False))
        self.new = button(_("New exercise…"), self.new_wanted.emit)
        self.edit = button(_("Edit…"), self.edit_wanted.emit)
        self.add = QPushButton(_("Add"))
        self.additions = QMenu(self)
        """For the window to put the worksheets' commands in."""
        self.add.setMenu(self.additions)
        self.add_lemmas = self.additions.addAction(_("Add library lemmas…"), self._add_lemmas)
        heading = label(_("Worksheets and exercises"), "heading", self.tree)
        ordering = row(self.all, self.none, None, self.up, self.down)
        adding = row(self.new, self.edit, self.add)
        self.setLayout(column(heading, self.tree, self._count, ordering, adding))
        self.tree.currentItemChanged.connect(self._select)
        self.tree.itemChanged.connect(self._ticked)
        self.tree.itemDoubleClicked.connect(lambda: self.edit_wanted.emit())
        self.tree.dropped.connect(self._drop)
        selection.loaded.connect(self._rebuild)
        selection.updated.connect(self._show)

    def _mover(self, arrow: str, name: str, keys: str, by: int) -> QPushButton:
        made = button(arrow, lambda: self._move_to(self._place()[0] + by))
        made.setAccessibleName(name)
        # A button's own shortcut acts after a delay, and drops the keys that come meanwhile.
        QShortcut(QKeySequence(keys), made).activated.connect(made.click)
        shortcut = QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText)
        made.setToolTip(f"{name} ({shortcut})")
        return made

    def _rebuild(self) -> None:
        opened = {it.sheet.file for it in self._rows if it.isExpanded()} if self._rows else None
        scrolled = self.tree.verticalScrollBar().value()
        with QSignalBlocker(self.tree):
            self._rows = []
            self.tree.clear()
            for sheet in self._selection.draft.sheets:
                top, children = _Row(sheet), [_Row(sheet, name) for name in sheet.order]
                font = top.font(0)
                font.setBold(True)
                top.setFont(0, font)
                top.addChildren(children)
                self.tree.addTopLevelItem(top)
                top.setExpanded(sheet.file in (opened or ()))
                self._rows += [top, *children]
            self.tree.doItemsLayout()
        self.tree.verticalScrollBar().setValue(scrolled)

    def _show(self) -> None:
        selection = self._selection
        with QSignalBlocker(self.tree):
            for item in self._rows:
                self._describe(item)
                is_current = (item.sheet, item.exercise) == (selection.sheet, selection.exercise)
                if is_current and item is not self.tree.currentItem():
                    self.tree.setCurrentItem(item)
        count = sum(len(sheet.chosen) for sheet in selection.draft.sheets if sheet.included)
        counted = ngettext("{count} exercise is set.", "{count} exercises are set.", count)
        self._count.setText(counted.format(count=count))
        place, size = self._place()
        self.up.setEnabled(place > 0)
        self.down.setEnabled(place < size - 1)
        self.edit.setEnabled(selection.exercise in selection.sheet.written)
        self.add_lemmas.setEnabled(bool(selection.sheet.offered))

    @staticmethod
    def _describe(item: _Row) -> None:
        sheet, name, colours = item.sheet, item.exercise, theme.colours()
        is_set = sheet.included if name is None else name in sheet.chosen
        if name is None:
            is_faulty = sheet.problem is not None
            note = _("mistake") if is_faulty else f"{len(sheet.chosen)}/{len(sheet.order)}"
        else:
            is_faulty = sheet.find(name) is None
            note = _("not found") if is_faulty else "" if name in sheet.written else _("library")
        tick(item, is_set)
        item.setText(0, sheet.title(name))
        item.setText(1, note)
        item.setToolTip(0, tooltip(f"{sheet.title(name)}\n{name or sheet.file}"))
        item.setForeground(0, QColor(colours.text if is_set and sheet.included else colours.muted))
        item.setForeground(1, QColor(colours.bad if is_faulty else colours.muted))

    def _select(self, item: QTreeWidgetItem | None) -> None:
        if isinstance(item, _Row):
            self._selection.select(item.sheet, item.exercise)

    def _ticked(self, item: _Row) -> None:
        ticked = is_ticked(item)
        together = [it for it in self._rows if it.isSelected()] if item.isSelected() else [item]

        def change() -> None:
            for each in together:
                if each.exercise:
                    each.sheet.choose([each.exercise], ticked)
                elif item.exercise is None:
                    each.sheet.included = ticked

        self._selection.edit(change)

    def _choose_all(self, chosen: bool) -> None:
        sheet = self._selection.sheet
        self._selection.edit(lambda: sheet.choose(sheet.order, chosen))

    def _place(self) -> tuple[int, int]:
        """Where the selection is among its neighbours, and how many they are."""
        sheet, name = self._selection.sheet, self._selection.exercise
        sheets = self._selection.draft.sheets
        if name is None:
            return sheets.index(sheet), len(sheets)
        return sheet.order.index(name), len(sheet.order)

    def _move_to(self, place: int) -> None:
        selection = self._selection
        if selection.exercise is None:
            selection.draft.move(selection.sheet, place)
        else:
            selection.sheet.move(selection.exercise, place)
        selection.load(selection.draft)

    def _drop(self, target: _Row, below: bool) -> None:
        selection = self._selection
        if selection.exercise is None:
            place = selection.draft.sheets.index(target.sheet) + (below or bool(target.exercise))
        elif target.sheet is not selection.sheet:
            selection.refused.emit(_("An exercise stays in its own worksheet."))
            return
        else:
            place = target.sheet.order.index(target.exercise) + below if target.exercise else 0
        self._move_to(place - (place > self._place()[0]))

    def _add_lemmas(self) -> None:
        selection, sheet = self._selection, self._selection.sheet
        free = sheet.offered.keys() - set(sheet.order)
        picker = LemmaPicker([entry for entry in sheet.whitelist if entry.name in free], self)
        if picker.exec() and (names := picker.lemmas.ticked()):
            sheet.add_lemmas(names, selection.exercise)
            selection.exercise = names[0]
            selection.load(selection.draft)
        picker.deleteLater()
