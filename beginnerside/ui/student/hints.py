"""The hint buttons, and the hint that is open."""

import functools
from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from beginnerside.course.lessons.markup import to_html
from beginnerside.course.worksheets.tags import HINT_NAMES, LEVELS
from beginnerside.i18n import _
from beginnerside.tutor.coaching.hints import HintOffer
from beginnerside.ui.rich_text import RichText
from beginnerside.ui.theme import colours


def hint_name(level: int) -> str:
    return _(HINT_NAMES[level])


class HintBar(QWidget):
    """The open hint, above a row of buttons that never move."""

    requested = Signal(int)
    step_toggled = Signal()
    """The next step was opened, closed or unlocked."""

    def __init__(self) -> None:
        super().__init__()
        self.view = RichText()
        self.buttons = {level: QPushButton() for level in (0, *LEVELS)}
        self.step_button = QPushButton()
        self.step_button.setCheckable(True)
        self.step_button.clicked.connect(self.toggle_step)
        self.is_step_open = False
        self._step_html = ""
        self._label, self._lock = QLabel(), QLabel()
        # Wrapped, it would change the row's height. Its tooltip has it whole.
        self._lock.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._offers: Sequence[HintOffer] = ()
        self._shown: int | None = None
        self._row = row = QHBoxLayout()
        row.setContentsMargins(10, 6, 10, 6)
        row.setSpacing(6)
        row.addWidget(self._label)
        for level, button in self.buttons.items():
            button.setCheckable(True)
            button.clicked.connect(functools.partial(self._toggle, level))
            row.addWidget(button)
        row.addWidget(self._lock, 1)
        row.addWidget(self.step_button)
        for button in (*self.buttons.values(), self.step_button):
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # A click leaves the caret in the proof.
        for label in (self._label, self._lock):
            label.setProperty("muted", True)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.view)
        column.addLayout(row)

    def row_height(self) -> int:
        """What the bar takes with no hint open."""
        return 0 if self.isHidden() else self._row.sizeHint().height()

    def begin(self, offers: Sequence[HintOffer]) -> None:
        """Turn to another exercise, at the most detailed hint that was opened."""
        self._shown = next((it.level for it in reversed(offers) if it.opened and it.texts), None)
        self._offers = offers
        self._open_step(False)
        self.refresh()

    def show_offers(self, offers: Sequence[HintOffer]) -> None:
        if offers != self._offers:
            lock, self._offers = self.step_lock, offers
            self.refresh()
            if self.is_step_open and lock != self.step_lock:
                self.step_toggled.emit()

    @property
    def step_offers(self) -> dict[int, HintOffer]:
        """The levels that the next step is told at, the idea's first."""
        return {offer.level: offer for offer in self._offers if offer.has_step}

    @property
    def step_lock(self) -> str:
        """Why the next step cannot be told yet."""
        return next((offer.lock for offer in self.step_offers.values()), "")

    def toggle_step(self) -> None:
        if self.step_offers:
            self._shown = None
            self._open_step(not self.is_step_open)
            self.refresh()

    def show_step(self, html: str) -> None:
        if html != self._step_html:
            self._step_html = html
            self.refresh()

    def open_next(self) -> None:
        """The next hint that can be opened; once there is none, each open one in turn."""
        usable = [offer for offer in self._offers if offer.texts and not offer.lock]
        levels = [offer.level for offer in usable]
        following = levels[levels.index(self._shown) + 1 :] if self._shown in levels else levels
        if following or self._shown is not None:
            self._toggle(following[0] if following else self._shown or 0)

    def refresh(self) -> None:
        by_level = {offer.level: offer for offer in self._offers if offer.texts}
        self.setVisible(bool(self._offers))
        self._label.setText(_("Hints:"))
        self._label.setVisible(not any(offer.cost for offer in self._offers))  # Prices take room.
        for level, button in self.buttons.items():
            offer = by_level.get(level)
            button.setVisible(offer is not None)
            if offer:
                widths = []
                for is_opened in (not offer.opened, offer.opened):  # Its own text comes last.
                    mark = "✓" if is_opened else offer.price
                    button.setText(f"{hint_name(level)} {mark}".strip())
                    widths.append(button.sizeHint().width())
                button.setMinimumWidth(max(widths))
                button.setEnabled(not offer.lock)
                button.setToolTip(f"{offer.lock} {offer.cost_notice}".strip())
                button.setChecked(level == self._shown)
        self._refresh_step_button()
        waiting = next((offer for offer in self._offers if not offer.opened), None)
        self._lock.setText(waiting.lock if waiting else "")
        self._lock.setToolTip(self._lock.text())
        shown = by_level.get(-1 if self._shown is None else self._shown)
        texts = shown.texts if shown and shown.opened else ()
        self.view.setAccessibleName(_("A hint"))
        html = "".join(to_html(text.text, text.language) for text in texts)
        html = self._step_html if self.is_step_open else html
        self.view.setVisible(bool(html))
        self.view.show_html(html, colours().note_tint)

    def _refresh_step_button(self) -> None:
        # It is never greyed out: a student who is stuck and clicks it must get an answer.
        button = self.step_button
        button.setVisible(bool(self.step_offers))
        first = next(iter(self.step_offers.values()), None)
        due = first if first and not first.opened else None
        button.setText(f"{_('What next?')} {due.price if due else ''}".strip())
        button.setChecked(self.is_step_open)
        tip = _("One step from where your proof stands")
        button.setToolTip(f"{tip}\n{due.cost_notice if due else ''}".strip())

    def _open_step(self, is_open: bool) -> None:
        if is_open != self.is_step_open:
            self.is_step_open, self._step_html = is_open, ""
            self.step_toggled.emit()

    def _toggle(self, level: int) -> None:
        self._open_step(False)
        self._shown = None if level == self._shown else level
        self.requested.emit(level)
        self.refresh()
