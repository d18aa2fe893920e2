"""Choosing the lemmas that Search shows, and those that proofs may cite."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from beginnerside.i18n import _
from beginnerside.ui.teacher.lemma_list import LemmaList
from beginnerside.ui.teacher.selection import Selection
from beginnerside.ui.teacher.widgets import column, label


class SearchPanel(QWidget):
    """The panel for the lemmas that students see and may cite."""

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        self.lemmas = LemmaList(_("Lemmas that Search shows"))
        self._note = label(style="muted")
        self.extra = QLineEdit(placeholderText="Nat.add_shuffle0, Z.gcd_diag")
        self.show_hidden = QCheckBox(_("Students may ask for the other results"))
        self.only_listed = QCheckBox(_("Proofs may cite only the lemmas that are shown"))
        self.forbidden = QLineEdit(placeholderText="Nat.add_comm, Z.divide_add_r")
        self.setLayout(
            column(
                label(_("Lemmas that Search shows"), "heading"),
                self._note,
                self.lemmas,
                label(_("Also show these lemmas"), names=self.extra),
                self.extra,
                self.show_hidden,
                self.only_listed,
                label(_("Forbid these lemmas in proofs"), names=self.forbidden),
                self.forbidden,
            )
        )
        self.lemmas.toggled.connect(
            lambda names, shown: selection.edit(
                lambda: selection.draft.set_searchable(names, shown)
            )
        )
        self.extra.editingFinished.connect(lambda: selection.edit(self._set_extra))
        self.show_hidden.clicked.connect(lambda: selection.edit(self._set_show_hidden))
        self.only_listed.clicked.connect(lambda: selection.edit(self._set_only_listed))
        self.forbidden.editingFinished.connect(lambda: selection.edit(self._set_forbidden))
        selection.updated.connect(self._show)

    def _set_extra(self) -> None:
        self._selection.draft.set_extra_lemmas(_names(self.extra))

    def _set_forbidden(self) -> None:
        self._selection.draft.set_forbidden_lemmas(_names(self.forbidden))

    def _set_only_listed(self) -> None:
        draft = self._selection.draft
        draft.change(rules=replace(draft.settings.rules, only_listed=self.only_listed.isChecked()))

    def _set_show_hidden(self) -> None:
        draft = self._selection.draft
        draft.change(search=replace(draft.search, show_hidden=self.show_hidden.isChecked()))

    def _show(self) -> None:
        search, sheet = self._selection.draft.search, self._selection.sheet
        entries = sheet.whitelist
        self.lemmas.show_entries(entries, {entry.name for entry in entries} - {*search.remove})
        note = (
            _("Those of “{title}”. A tick that you change holds for the whole course.")
            if entries
            else _("“{title}” does not use the built-in library. Name its lemmas below.")
        )
        self._note.setText(note.format(title=sheet.title()))
        self.extra.setText(", ".join(search.add))
        self.show_hidden.setChecked(search.show_hidden)
        self.only_listed.setChecked(self._selection.draft.settings.rules.only_listed)
        self.forbidden.setText(", ".join(self._selection.draft.forbidden_lemmas))


def _names(field: QLineEdit) -> list[str]:
    return field.text().replace(",", " ").split()
