"""The list of worksheets and exercises, or of a file's proofs."""

import html
from collections import deque
from collections.abc import Iterator

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import (
    QLabel,
    QProgressBar,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from beginnerside.i18n import N_, _
from beginnerside.tutor.documents.rows import Group, NavigatorRow, tally
from beginnerside.ui.icons import icon
from beginnerside.ui.theme import colours

_WORDS = {
    "todo": N_("to do"),
    "incomplete": N_("started"),
    "unchecked": N_("not checked yet"),
    "proved": N_("proved"),
    "review": N_("to review"),
    "error": N_("has an error"),
    "refused": N_("breaks a rule of the course"),
    "changed": N_("the statement has changed"),
}
_ROWS_AT_ONCE = 200


class Navigator(QWidget):
    """A tree of rows, each with its standing, above the count of those proved."""

    chosen = Signal(int)
    """A row's number, counted through all the groups."""
    reading_chosen = Signal(int)
    """The number of a group with no rows: a worksheet that is only to be read."""

    def __init__(self) -> None:
        super().__init__()
        self._groups: list[Group] = []
        self._stale: deque[tuple[QTreeWidgetItem, NavigatorRow]] = deque()
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self._write_rows)
        self.tree = QTreeWidget()
        self.tree.setHeaderHidden(True)
        self.tree.setUniformRowHeights(True)
        self.tree.setIndentation(12)
        self.tree.setFrameShape(QTreeWidget.Shape.NoFrame)
        self.tree.setExpandsOnDoubleClick(False)
        self.summary, self._bar = QLabel(), QProgressBar(textVisible=False)
        self._bar.setFixedHeight(8)
        footer = QVBoxLayout()
        footer.setContentsMargins(10, 2, 10, 8)
        footer.addWidget(self.summary)
        footer.addWidget(self._bar)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.tree)
        column.addLayout(footer)
        self.tree.itemClicked.connect(self._choose)
        self.tree.itemActivated.connect(self._choose_again)

    def refresh(self) -> None:
        self._groups = []
        self._stale.clear()
        self.tree.clear()
        self.tree.setAccessibleName(_("Exercises"))
        self._bar.setAccessibleName(_("Progress"))
        self.tree.setStyleSheet(
            "QTreeWidget::item { padding: 3px 0; } QTreeWidget::item:selected "
            f"{{ background: {colours().accent_tint}; color: {colours().text}; }}"
            f"QTreeWidget::branch:selected {{ background: {colours().accent_tint}; }}"
        )

    def show_groups(self, groups: list[Group]) -> None:
        """Only the rows that differ are touched: a file may have thousands."""
        if groups == self._groups:
            return
        if [group.title for group in groups] != [group.title for group in self._groups]:
            self.refresh()
            self._groups = [Group(group.title, []) for group in groups]
            for _group in groups:
                heading = QTreeWidgetItem(self.tree)
                font = heading.font(0)
                font.setBold(True)
                heading.setFont(0, font)
                heading.setExpanded(len(groups) == 1)
        for at, (old, new) in enumerate(zip(self._groups, groups, strict=True)):
            parent = _child(self.tree.invisibleRootItem(), at)
            parent.setText(0, new.title)
            totals = f"<br>{tally(new.rows)}" if new.rows else ""
            parent.setToolTip(0, f"<p>{html.escape(new.title)}{totals}</p>")
            self._stale.extend(_changed_rows(parent, old.rows, new.rows))
        self._write_rows()
        self._groups = groups
        rows = [row for group in groups for row in group.rows]
        self.summary.setText(tally(rows))
        self._bar.setMaximum(max(1, len(rows)))
        self._bar.setValue(sum(row.standing == "proved" for row in rows))

    def _write_rows(self) -> None:
        for _row in range(min(len(self._stale), _ROWS_AT_ONCE)):
            item, row = self._stale.popleft()
            words = _(_WORDS[row.standing])
            item.setText(0, row.title)
            item.setIcon(0, icon(row.standing))
            item.setToolTip(0, f"<p>{html.escape(row.title)}<br><i>{words}</i></p>")
            item.setData(0, Qt.ItemDataRole.AccessibleTextRole, f"{row.title}, {words}")
        if self._stale:
            self._timer.start()

    def select(self, number: int) -> None:
        for at, group in enumerate(self._groups):
            if 0 <= number < len(group.rows):
                self.tree.setCurrentItem(_child(_child(self.tree.invisibleRootItem(), at), number))
            number -= len(group.rows)

    def _choose(self, item: QTreeWidgetItem) -> None:
        if (parent := item.parent()) is None:
            item.setExpanded(not item.isExpanded())
            if not item.childCount():
                self.reading_chosen.emit(self.tree.indexOfTopLevelItem(item))
            return
        before = self._groups[: self.tree.indexOfTopLevelItem(parent)]
        self.chosen.emit(sum(len(group.rows) for group in before) + parent.indexOfChild(item))

    def _choose_again(self, item: QTreeWidgetItem) -> None:
        # Some desktops report one click as an activation too, which would fold a group back.
        if not item.childCount():
            self._choose(item)


def _child(parent: QTreeWidgetItem, at: int) -> QTreeWidgetItem:
    child = parent.child(at)
    assert child is not None
    return child


def _changed_rows(
    parent: QTreeWidgetItem, old: list[NavigatorRow], new: list[NavigatorRow]
) -> Iterator[tuple[QTreeWidgetItem, NavigatorRow]]:
    """Add and remove items, and yield those that must be written."""
    pairs = enumerate(zip(old, new, strict=False))
    at = next((at for at, (a, b) in pairs if a.title != b.title), min(len(old), len(new)))
    surplus = len(old) - len(new)
    if surplus > 0:
        for _row in range(surplus):
            parent.takeChild(at)
    else:
        parent.insertChildren(at, [QTreeWidgetItem() for _row in range(-surplus)])
    shown = [*old[:at], *[None] * -surplus, *old[at + max(0, surplus) :]]
    for place, (before, row) in enumerate(zip(shown, new, strict=True)):
        if before != row:
            yield _child(parent, place), row
