"""The library's lemmas by topic, to be filtered and ticked."""

from collections.abc import Container, Sequence

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QTreeWidgetItem, QWidget

from beginnerside.course.library import Entry
from beginnerside.i18n import _, pick
from beginnerside.tutor.lemmas.cards import Card, card_of, matching
from beginnerside.ui.teacher.widgets import checklist, column, is_ticked, label, tick, tooltip


class LemmaList(QWidget):
    """A checklist of lemmas, with the filter that students have."""

    toggled = Signal(list, bool)
    """The names that the user ticked or unticked, and which of the two."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.filter = QLineEdit(placeholderText=_("Filter by name or by words"))
        self.filter.setAccessibleName(self.filter.placeholderText())
        self.filter.setClearButtonEnabled(True)
        self.tree = checklist(name)
        self._entries: Sequence[Entry] = ()
        self._topics: dict[QTreeWidgetItem, list[tuple[QTreeWidgetItem, Card]]] = {}
        layout = column(self.filter, self.tree)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        self.filter.textChanged.connect(self._apply_filter)
        self.tree.itemChanged.connect(self._toggled)

    def show_entries(self, entries: Sequence[Entry], ticked: Container[str]) -> None:
        with QSignalBlocker(self.tree):
            if entries != self._entries:
                self._rebuild(entries)
            for rows in self._topics.values():
                for item, card in rows:
                    tick(item, card.name in ticked)
            self._sum_up()

    def ticked(self) -> list[str]:
        """In the library's order, where a lemma comes after those it is proved from."""
        names = {c.name for rows in self._topics.values() for item, c in rows if is_ticked(item)}
        return [entry.name for entry in self._entries if entry.name in names]

    def _rebuild(self, entries: Sequence[Entry]) -> None:
        self._entries, self._topics = entries, {}
        self.tree.clear()
        by_title: dict[str, QTreeWidgetItem] = {}
        for entry in entries:
            title = pick(entry.topic) or entry.module
            if title not in by_title:
                by_title[title] = QTreeWidgetItem(self.tree, [title])
            item = QTreeWidgetItem(by_title[title], [f"{entry.name} – {pick(entry.description)}"])
            item.setToolTip(0, tooltip(f"{pick(entry.description)}\n{entry.statement}"))
            self._topics.setdefault(by_title[title], []).append((item, card_of(entry)))
        self._apply_filter()

    def _apply_filter(self) -> None:
        query = self.filter.text().strip()
        found = set(matching([card for rows in self._topics.values() for _i, card in rows], query))
        for topic, rows in self._topics.items():
            for item, card in rows:
                item.setHidden(card not in found)
            topic.setHidden(all(item.isHidden() for item, _card in rows))
            topic.setExpanded(bool(query))

    def _toggled(self, changed: QTreeWidgetItem) -> None:
        """A topic stands for those of its lemmas that the filter shows."""
        ticked, names = is_ticked(changed), []
        with QSignalBlocker(self.tree):
            for topic, rows in self._topics.items():
                for item, card in rows:
                    if item is changed or (topic is changed and not item.isHidden()):
                        tick(item, ticked)
                        names.append(card.name)
            self._sum_up()
        self.toggled.emit(names, ticked)

    def _sum_up(self) -> None:
        for topic, rows in self._topics.items():
            states = {item.checkState(0) for item, _card in rows}
            topic.setCheckState(
                0, Qt.CheckState.PartiallyChecked if len(states) > 1 else states.pop()
            )


class LemmaPicker(QDialog):
    """Asks which library lemmas to set as exercises."""

    def __init__(self, entries: Sequence[Entry], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Set library lemmas as exercises"))
        self.resize(720, 520)
        self.lemmas = LemmaList(self.windowTitle())
        self.lemmas.show_entries(entries, ())
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        explanation = _(
            "Until they are past it, students can use neither the lemma nor anything proved "
            "from it. Library lemmas come without hints."
        )
        self.setLayout(column(label(explanation), self.lemmas, buttons))
