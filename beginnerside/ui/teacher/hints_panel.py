"""Choosing the hints that are offered, and how they open."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QCheckBox, QSpinBox, QWidget

from beginnerside.course.tags import LEVELS
from beginnerside.i18n import _
from beginnerside.ui.student.hints import hint_name
from beginnerside.ui.teacher.selection import Selection
from beginnerside.ui.teacher.widgets import choice, column, label, row, show_choice

Levels = tuple[int, ...]


class LevelsChoice(QWidget):
    chosen = Signal(object)
    """The levels, or None to follow what holds this part of the course."""

    def __init__(self, follow: str = "") -> None:
        super().__init__()
        self._heading = label(style="heading")
        self.follow = QCheckBox(follow)
        self.levels = {level: QCheckBox(hint_name(level)) for level in LEVELS}
        layout = column(self._heading, self.follow, row(*self.levels.values(), None))
        layout.setContentsMargins(0, 0, 0, 10)
        self.setLayout(layout)
        self.follow.setVisible(bool(follow))
        for box in (self.follow, *self.levels.values()):
            box.clicked.connect(self._choose)

    def show_levels(self, heading: str, own: Levels | None, followed: Levels = ()) -> None:
        self._heading.setText(heading)
        self.follow.setChecked(own is None)
        for level, box in self.levels.items():
            box.setChecked(level in (followed if own is None else own))
            box.setEnabled(own is not None)
            box.setAccessibleDescription(heading)

    def _choose(self) -> None:
        levels = tuple(level for level, box in self.levels.items() if box.isChecked())
        self.chosen.emit(None if self.follow.isChecked() else levels)


class HintsPanel(QWidget):
    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        self.course = LevelsChoice()
        self.sheet = LevelsChoice(_("As for the whole course"))
        self.exercise = LevelsChoice(_("As for the worksheet"))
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
                *(self.course, self.sheet, self.exercise),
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
        sheet, name = self._selection.sheet, self._selection.exercise
        policy = self._selection.draft.settings.hints
        self.course.show_levels(_("In the whole course"), policy.levels)
        heading = _("In the worksheet “{title}”").format(title=sheet.title())
        self.sheet.show_levels(heading, sheet.hints, policy.levels)
        self.exercise.setEnabled(name is not None)
        self.exercise.show_levels(
            _("In the exercise “{title}”").format(title=sheet.title(name))
            if name
            else _("In one exercise: select it in the list"),
            sheet.exercise_hints.get(name or ""),
            policy.levels if sheet.hints is None else sheet.hints,
        )
        show_choice(self.opening, policy.opening)
        if self.attempts.value() != policy.attempts:
            with QSignalBlocker(self.attempts):
                self.attempts.setValue(policy.attempts)
        for widget in (self.attempts, self._attempts_label):
            widget.setEnabled(policy.opening == "after_attempts")
