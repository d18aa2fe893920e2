"""Choosing how much automation is allowed, and single tactics."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QHeaderView, QLineEdit, QTreeWidgetItem, QWidget

from beginnerside.course.tactics import AUTOMATIC, KNOWN, described
from beginnerside.i18n import _, pick
from beginnerside.ui.teacher import widgets
from beginnerside.ui.teacher.selection import Selection
from beginnerside.ui.teacher.widgets import button, choice, column, label, row, show_choice


class TacticsPanel(QWidget):
    """The panel for the automation level and single tactics."""

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        levels = [
            ("none", _("None: every step is written out")),
            ("algebra", _("Algebra: calc, ring and tauto")),
            ("full", _("Full: lia, auto and all the others")),
        ]
        self.course = choice(levels)
        self.sheet = choice([("", _("As for the whole course")), *levels])
        self._sheet_label = label(style="heading")
        self.tactics = widgets.checklist(_("Allowed tactics"), columns=2)
        self.tactics.setRootIsDecorated(False)
        self.tactics.header().setStretchLastSection(False)
        self.tactics.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.tactics.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self._rows: dict[str, QTreeWidgetItem] = {}
        # Those that a teacher most often wants to decide on come first.
        for tactic in sorted(described(), key=lambda tactic: tactic.name not in AUTOMATIC):
            self._row(tactic.name).setToolTip(0, widgets.tooltip(pick(tactic.description)))
        self.another = QLineEdit(placeholderText=_("Another tactic's name"))
        self.another.setAccessibleName(self.another.placeholderText())
        self.setLayout(
            column(
                label(_("Automation in the whole course"), "heading", self.course),
                self.course,
                6,
                self._sheet_label,
                self.sheet,
                6,
                label(_("Allowed tactics"), "heading"),
                label(_("A tick that you change holds for the whole course."), "muted"),
                self.tactics,
                row(self.another, button(_("Add to the list"), self._add)),
            )
        )
        self.course.activated.connect(lambda: selection.edit(self._set_levels))
        self.sheet.activated.connect(lambda: selection.edit(self._set_levels))
        self.tactics.itemChanged.connect(lambda it: self._set(it.text(0), widgets.is_ticked(it)))
        self.another.returnPressed.connect(self._add)
        selection.updated.connect(self._show)

    def _row(self, name: str) -> QTreeWidgetItem:
        if name not in self._rows:
            self._rows[name] = QTreeWidgetItem(self.tactics, [name])
        return self._rows[name]

    def _set_levels(self) -> None:
        draft = self._selection.draft
        draft.change(rules=replace(draft.settings.rules, automation=self.course.currentData()))
        self._selection.sheet.automation = self.sheet.currentData() or None

    def _set(self, name: str, allowed: bool) -> None:
        selection = self._selection
        selection.edit(lambda: selection.draft.set_tactic(name, allowed, selection.sheet))

    def _add(self) -> None:
        if name := self.another.text().strip():
            with QSignalBlocker(self.tactics):
                self.tactics.setCurrentItem(self._row(name))
            self._show()
            self.another.clear()
            self.tactics.setFocus()

    def _show(self) -> None:
        draft, sheet = self._selection.draft, self._selection.sheet
        rules = draft.rules(sheet)
        show_choice(self.course, draft.settings.rules.automation)
        show_choice(self.sheet, sheet.automation or "")
        self._sheet_label.setText(_("In the worksheet “{title}”").format(title=sheet.title()))
        self.sheet.setAccessibleName(self._sheet_label.text())
        notes = dict.fromkeys(rules.allow, _("always allowed"))
        notes |= dict.fromkeys(rules.forbid & {*KNOWN, *self._rows}, _("never allowed"))
        with QSignalBlocker(self.tactics):
            for name in [*self._rows, *sorted(notes)]:
                widgets.tick(self._row(name), rules.allows(name))
                self._row(name).setText(1, notes.get(name, ""))
