"""The Lemmas tab: what the student may use, to filter and to insert."""

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import (
    QButtonGroup,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from beginnerside.course.model import Task
from beginnerside.i18n import _
from beginnerside.tutor.lemmas.cards import citable, matching, usable_tactics
from beginnerside.ui.panes.card_list import CardList


class LemmasPane(QWidget):
    insert = Signal(str)
    """Text for the editor's cursor."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._task: Task | None = None
        self._stale = True
        self.filter = QLineEdit(clearButtonEnabled=True)
        self.lemmas_button, self.tactics_button = QPushButton(), QPushButton()
        self.list = CardList()
        self.empty_label = QLabel(wordWrap=True, alignment=Qt.AlignmentFlag.AlignCenter, margin=12)
        self.empty_label.setProperty("muted", True)

        row = QHBoxLayout()
        row.setContentsMargins(6, 5, 6, 5)
        row.setSpacing(4)
        row.addWidget(self.filter, 1)
        kinds = QButtonGroup(self)
        for button in (self.lemmas_button, self.tactics_button):
            button.setCheckable(True)
            button.setStyleSheet(
                "QPushButton { padding: 3px 7px; }"
                "QPushButton:checked { text-decoration: underline; }"
            )
            kinds.addButton(button)
            row.addWidget(button)
        self.lemmas_button.setChecked(True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(row)
        layout.addWidget(self.list, 1)
        layout.addWidget(self.empty_label, 1)
        self.setFocusProxy(self.filter)

        self.filter.installEventFilter(self)
        self.filter.textChanged.connect(self._fill)
        self.filter.returnPressed.connect(self.list.choose)
        self.tactics_button.toggled.connect(self._fill)
        self.list.chosen.connect(lambda card: self.insert.emit(card.insertion))
        self.refresh()

    def set_task(self, task: Task | None) -> None:
        self._task = task
        self.list.refresh()
        self._fill()

    def focus_filter(self) -> None:
        self.filter.setFocus()
        self.filter.selectAll()

    def refresh(self) -> None:
        self.filter.setPlaceholderText(_("Name, symbol or words"))
        self.filter.setAccessibleName(_("Filter the lemmas and tactics"))
        self.list.setAccessibleName(_("Lemmas and tactics"))
        self.list.setAccessibleDescription(_("Click, or press Enter, to insert it in your proof."))
        self.list.setToolTip(self.list.accessibleDescription())
        self.list.refresh()
        self._fill()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._stale:
            self._fill()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The arrows move in the list while the filter keeps the focus."""
        is_press = isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress
        if is_press and isinstance(event, QKeyEvent):
            is_plain = not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
            if is_plain and event.key() in _ARROWS:
                self.list.keyPressEvent(event)
                return True
        return False

    def _fill(self) -> None:
        self._stale = not self.isVisible()
        if self._stale:
            return
        query = self.filter.text()
        lemmas = matching(citable(self._task), query)
        tactics = matching(usable_tactics(self._task), query)
        self.lemmas_button.setText(_("Lemmas ({count})").format(count=len(lemmas)))
        self.tactics_button.setText(_("Tactics ({count})").format(count=len(tactics)))
        on_tactics = self.tactics_button.isChecked()
        cards, others = (tactics, lemmas) if on_tactics else (lemmas, tactics)
        # The other list is better than an empty one.
        cards = cards or (others if query.strip() else [])
        self.list.show_cards(cards, query.strip())
        self.list.setVisible(bool(cards))
        self.empty_label.setVisible(not cards)
        if query.strip():
            self.empty_label.setText(_("Nothing matches. Try fewer words, or a symbol such as <=."))
        else:
            self.empty_label.setText(
                _("There is no list of lemmas here. Use Search in the console.")
            )


_ARROWS = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)
