"""The Lemmas tab: the steps that fit the goal, then all that the student may use."""

from collections.abc import Sequence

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
from beginnerside.tutor.coaching.fits.model import Fit, Place
from beginnerside.tutor.coaching.fits.search import fitting_steps, has_fits, matching_fits
from beginnerside.tutor.coaching.fits.wording import why_nothing
from beginnerside.tutor.lemmas.cards import Card, citable, citable_in_file, matching, usable_tactics
from beginnerside.tutor.session import Snapshot
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.panes.card_list import CardList
from beginnerside.ui.panes.card_rows import ListEntry, Remark


class LemmasPane(QWidget):
    """A list to filter and to choose from. It looks for what fits only while it is in view."""

    insert = Signal(str)
    """Text for the editor's cursor."""
    step_chosen = Signal(str)
    """A sentence to add to the proof and run."""
    draft_chosen = Signal(str)
    """A sentence to add, with a blank for the student to fill in."""

    def __init__(self, jobs: CoqJobs | None = None, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._jobs = jobs
        self._snapshot = Snapshot()
        self._place: Place | None = None
        self._fits: list[Fit] | None = None
        """None until Coq has answered for some goal."""
        self._is_asked = False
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
        self.list.chosen.connect(self._choose)
        self.refresh()

    def set_task(self, task: Task | None) -> None:
        self._task, self._snapshot, self._place, self._fits = task, Snapshot(), None, None
        self.list.refresh()
        self._fill()

    def show_snapshot(self, snapshot: Snapshot) -> None:
        before, self._snapshot = self._snapshot, snapshot
        same_steps = before.text[: before.checked] == snapshot.text[: snapshot.checked]
        if not (same_steps and before.goals == snapshot.goals):
            self._place = None
            self._look_again()

    def narrow_to(self, place: Place | None) -> None:
        """Show what fits this place, or with None the whole goal."""
        if place != self._place:
            self._place = place
            self.list.scrollToTop()
            self._look_again()

    def set_typeset(self, is_typeset: bool) -> None:
        """Or else statements are in plain Coq."""
        self.list.is_typeset = is_typeset
        self.list.refresh()

    def focus_filter(self) -> None:
        self.filter.setFocus()
        self.filter.selectAll()

    def refresh(self) -> None:
        self.filter.setPlaceholderText(_("Name, symbol or words"))
        self.filter.setAccessibleName(_("Filter the lemmas and tactics"))
        self.list.setAccessibleName(_("Lemmas and tactics"))
        self.list.setAccessibleDescription(_("Click, or press Enter, to insert it in your proof."))
        self.list.refresh()
        self._fill()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._stale:
            self._fill()
        self._ask()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The arrows move in the list while the filter keeps the focus."""
        is_press = isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress
        if is_press and isinstance(event, QKeyEvent):
            is_plain = not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
            if is_plain and event.key() in _ARROWS:
                self.list.keyPressEvent(event)
                return True
        return False

    def _choose(self, row: Card | Fit) -> None:
        if isinstance(row, Card):
            self.insert.emit(row.insertion)
        elif row.template:
            self.draft_chosen.emit(row.template)
        else:
            self.step_chosen.emit(row.tactic)

    def _look_again(self) -> None:
        # The old rows stay, dimmed, so that the list does not jump twice at each step.
        self._is_asked, self.list.fits_are_stale = False, True
        self.list.viewport().update()
        if self._jobs:
            self._jobs.cancel("fits")
        if has_fits(self._task, self._snapshot, self._place):
            self._ask()
        elif self._fits is not None or self._task is None:
            self._show_fits(None)

    def _ask(self) -> None:
        snapshot, place = self._snapshot, self._place
        is_due = self.isVisible() and not self._is_asked and has_fits(self._task, snapshot, place)
        if self._jobs and is_due:
            self._is_asked = True
            self._jobs.background(
                "fits",
                snapshot,
                lambda session, wanted: fitting_steps(session, snapshot, place, wanted),
                self._show_fits,
            )

    def _show_fits(self, fits: list[Fit] | None) -> None:
        reading, current = self.list.card_at_top, self.list.current
        self._fits, self.list.fits_are_stale = fits, False
        self._fill()
        if reading and not self._stale:
            self.list.put_back(*reading, current)

    def _fitting_rows(self, query: str, lemmas: Sequence[Card]) -> list[ListEntry]:
        goals, place = self._snapshot.goals, self._place
        if self._fits is None or goals is None or not has_fits(self._task, self._snapshot, place):
            return []
        heading = _("What fits the chosen part") if place else _("What fits here")
        if fits := matching_fits(self._fits, query, lemmas):
            return [heading, *fits]
        goal = goals.focused[place.goal - 1 if place else 0]
        return [] if query.strip() else [heading, Remark(why_nothing(goal, place))]

    def _fill(self) -> None:
        self._stale = not self.isVisible()
        if self._stale:
            return
        query = self.filter.text()
        checked = self._snapshot.text[: self._snapshot.checked]
        lemmas = matching(citable(self._task) if self._task else citable_in_file(checked), query)
        tactics = matching(usable_tactics(self._task), query)
        self.lemmas_button.setText(_("Lemmas ({count})").format(count=len(lemmas)))
        self.tactics_button.setText(_("Tactics ({count})").format(count=len(tactics)))
        on_tactics = self.tactics_button.isChecked()
        cards, others = (tactics, lemmas) if on_tactics else (lemmas, tactics)
        # The other list is better than an empty one.
        cards = cards or (others if query.strip() else [])
        first = [] if on_tactics else self._fitting_rows(query, lemmas)
        self.list.show_cards(cards, query.strip(), first)
        self.list.setVisible(bool(cards or first))
        self.empty_label.setVisible(not (cards or first))
        if query.strip():
            self.empty_label.setText(_("Nothing matches. Try fewer words, or a symbol such as <=."))
        else:
            self.empty_label.setText(
                _("There is no list of lemmas here. Use Search in the console.")
            )


_ARROWS = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)
