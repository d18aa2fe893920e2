"""Choosing the hints that are offered, and how they open."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QSpinBox, QWidget

from beginnerside.course.worksheets.tags import LEVELS
from beginnerside.i18n import _
from beginnerside.ui.student.hints import hint_name
from beginnerside.ui.teacher.scoped_choice import Offer, ScopedChoice
from beginnerside.ui.teacher.selection import Selection
from beginnerside.ui.teacher.widgets import choice, column, label, row, show_choice

Levels = tuple[int, ...]


class HintsPanel(QWidget):
    """The levels for the course, the worksheet and the exercise that are selected."""

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        self._levels = levels = ScopedChoice([Offer(at, hint_name(at)) for at in LEVELS], per_row=3)
        self.course, self.sheet, self.exercise = levels.course, levels.sheet, levels.exercise
        self.opening = choice(
            [
                ("free", _("Freely")),
                ("in_order", _("In order, from the vaguest")),
                ("after_attempts", _("In order, after failed attempts")),
            ]
        )
        self.attempts = QSpinBox(minimum=1, maximum=100)
        self._attempts_label = label(_("Failed attempts before each hint"), names=self.attempts)
        self._attempts_label.setWordWrap(False)
        self.setLayout(
            column(
                levels,
                label(_("How hints open"), "heading", self.opening),
                self.opening,
                row(self._attempts_label, None, self.attempts),
                12,
                label(_("Hints that you do not offer are left out of what you hand out."), "muted"),
                None,
            )
        )
        self.course.chosen.connect(lambda levels: self._change(levels=levels))
        self.sheet.chosen.connect(lambda levels: self._set(None, levels))
        self.exercise.chosen.connect(lambda levels: self._set(selection.exercise, levels))
        self.opening.activated.connect(lambda: self._change(opening=self.opening.currentData()))
        self.attempts.valueChanged.connect(lambda count: self._change(attempts=count))
        selection.updated.connect(self._show)

    def _change(self, **changes: Any) -> None:
        draft = self._selection.draft
        self._selection.edit(lambda: draft.change(hints=replace(draft.settings.hints, **changes)))

    def _set(self, exercise: str | None, levels: Levels | None) -> None:
        self._selection.edit(lambda: self._selection.sheet.set_hints(exercise, levels))

    def _show(self) -> None:
        sheet, policy = self._selection.sheet, self._selection.draft.settings.hints
        self._levels.show_choices(self._selection, policy.levels, sheet.hints, sheet.exercise_hints)
        show_choice(self.opening, policy.opening)
        if self.attempts.value() != policy.attempts:
            with QSignalBlocker(self.attempts):
                self.attempts.setValue(policy.attempts)
        for widget in (self.attempts, self._attempts_label):
            widget.setEnabled(policy.opening == "after_attempts")
