"""The hint buttons, and the hint that is open."""

import functools
from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from beginnerside.course.markup import to_html
from beginnerside.course.tags import HINT_NAMES, LEVELS
from beginnerside.i18n import _
from beginnerside.tutor.coaching.hints import HintOffer
from beginnerside.ui.rich_text import RichText
from beginnerside.ui.theme import colours


def hint_name(level: int) -> str:
    return _(HINT_NAMES[level])


class HintBar(QWidget):
    """The open hint, above a row of buttons that never move."""

    requested = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.view = RichText()
        self.buttons = {level: QPushButton() for level in (0, *LEVELS)}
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
        self._shown = next((offer.level for offer in reversed(offers) if offer.opened), None)
        self._offers = offers
        self.refresh()

    def show_offers(self, offers: Sequence[HintOffer]) -> None:
        if offers != self._offers:
            self._offers = offers
            self.refresh()

    def open_next(self) -> None:
        """The next hint that can be opened; once there is none, each open one in turn."""
        usable = [offer for offer in self._offers if not offer.lock]
        levels = [offer.level for offer in usable]
        following = levels[levels.index(self._shown) + 1 :] if self._shown in levels else levels
        if following or self._shown is not None:
            self._toggle(following[0] if following else self._shown or 0)

    def refresh(self) -> None:
        by_level = {offer.level: offer for offer in self._offers}
        self.setVisible(bool(by_level))
        self._label.setText(_("Hints:"))
        for level, button in self.buttons.items():
            offer = by_level.get(level)
            button.setVisible(offer is not None)
            if offer:
                button.setText(f"{hint_name(level)} ✓")
                button.setMinimumWidth(button.sizeHint().width())
                if not offer.opened:
                    button.setText(hint_name(level))
                button.setEnabled(not offer.lock)
                button.setToolTip(offer.lock)
                button.setChecked(level == self._shown)
        waiting = next((offer for offer in self._offers if not offer.opened), None)
        self._lock.setText(waiting.lock if waiting else "")
        self._lock.setToolTip(self._lock.text())
        shown = by_level.get(-1 if self._shown is None else self._shown)
        texts = shown.texts if shown and shown.opened else ()
        self.view.setAccessibleName(_("A hint"))
        self.view.setVisible(bool(texts))
        html = "".join(to_html(text.text, text.language) for text in texts)
        self.view.show_html(html, colours().note_tint)

    def _toggle(self, level: int) -> None:
        self._shown = None if level == self._shown else level
        self.requested.emit(level)
        self.refresh()
