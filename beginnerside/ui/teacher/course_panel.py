"""Choosing a course's title and languages."""

from PySide6.QtWidgets import QCheckBox, QFormLayout, QLineEdit, QWidget

from beginnerside.course.worksheets.tags import LANGUAGES
from beginnerside.i18n import _
from beginnerside.ui.teacher.selection import Selection
from beginnerside.ui.teacher.widgets import column, label, language_name, row


class CoursePanel(QWidget):
    """The panel for a course's title and languages."""

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        self.titles: dict[str, QLineEdit] = {}
        self._form = QFormLayout()
        self.languages = {code: QCheckBox(language_name(code)) for code in LANGUAGES}
        self.others = QLineEdit(placeholderText="de, es")
        self.together = QCheckBox(_("Show the languages together"))
        self.setLayout(
            column(
                label(_("Title"), "heading"),
                self._form,
                12,
                label(_("Languages"), "heading"),
                row(*self.languages.values(), None),
                label(_("Other languages of your worksheets"), names=self.others),
                self.others,
                6,
                self.together,
                label(_("Otherwise, each student reads in the language they choose."), "muted"),
                None,
            )
        )
        for box in self.languages.values():
            box.clicked.connect(self._set_languages)
        self.others.editingFinished.connect(self._set_languages)
        self.together.clicked.connect(
            lambda ticked: selection.edit(lambda: selection.draft.change(together=ticked))
        )
        selection.updated.connect(self._show)

    def _set_languages(self) -> None:
        codes = [code for code, box in self.languages.items() if box.isChecked()]
        codes += self.others.text().replace(",", " ").split()
        self._selection.edit(lambda: self._selection.draft.set_languages(codes))

    def _show(self) -> None:
        settings = self._selection.draft.settings
        for code in settings.languages:
            if code not in self.titles:
                self._add_title(code)
        for code, field in self.titles.items():
            self._form.setRowVisible(field, code in settings.languages)
            field.setPlaceholderText(settings.id)
            if field.text().strip() != settings.title.get(code, ""):
                field.setText(settings.title.get(code, ""))
                field.setCursorPosition(0)
        for code, box in self.languages.items():
            box.setChecked(code in settings.languages)
        self.others.setText(", ".join(code for code in settings.languages if code not in LANGUAGES))
        self.together.setChecked(settings.together)
        self.together.setEnabled(len(settings.languages) > 1)

    def _add_title(self, code: str) -> None:
        selection = self._selection
        field = self.titles[code] = QLineEdit()
        field.setAccessibleName(f"{_('Title')} ({language_name(code)})")
        field.textEdited.connect(
            lambda text: selection.edit(lambda: selection.draft.set_title(code, text))
        )
        self._form.addRow(language_name(code), field)
        if previous := self.languages[LANGUAGES[0]].previousInFocusChain():
            QWidget.setTabOrder(previous, field)
