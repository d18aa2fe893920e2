"""Choosing what each exercise is worth, what hints cost, and the scale."""

from dataclasses import replace

from PySide6.QtCore import QLocale, QSignalBlocker
from PySide6.QtGui import QValidator
from PySide6.QtWidgets import QCheckBox, QDoubleSpinBox, QFormLayout, QWidget

from beginnerside import i18n
from beginnerside.course.worksheets.tags import LEVELS
from beginnerside.i18n import _
from beginnerside.ui.student.hints import hint_name
from beginnerside.ui.teacher.scoped_choice import exercise_heading
from beginnerside.ui.teacher.selection import Selection
from beginnerside.ui.teacher.widgets import column, label


class NumberBox(QDoubleSpinBox):
    """A number with no trailing zeros, whose decimal mark is a point or a comma."""

    def __init__(self, highest: float, step: float, suffix: str = "") -> None:
        super().__init__(maximum=highest, singleStep=step, suffix=suffix)
        self.setKeyboardTracking(False)
        self.setLocale(QLocale(i18n.language()))

    def textFromValue(self, value: float) -> str:
        return f"{value:g}".replace(".", self.locale().decimalPoint())

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        mark = self.locale().decimalPoint()
        return super().validate(text.replace(".", mark).replace(",", mark), position)

    def show_value(self, value: float) -> None:
        if value != self.value():
            with QSignalBlocker(self):
                self.setValue(value)


class MarksPanel(QWidget):
    """The selected exercise's points, then the choices for the whole course."""

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        self._heading, self.total = label(style="heading"), label(style="muted")
        self.points = NumberBox(1000, 0.5)
        self.bonus = QCheckBox(_("Bonus: it counts on top of the total"))
        self.scale = NumberBox(1000, 1)
        self.scale.setDecimals(1)
        self.scale.setSpecialValueText(_("The sum of the points"))
        self.costs = {level: NumberBox(100, 5, " %") for level in LEVELS}
        worth, scale, costs = QFormLayout(), QFormLayout(), QFormLayout()
        worth.addRow(_("Points"), self.points)
        scale.addRow(_("Marks are out of"), self.scale)
        for level, box in self.costs.items():
            costs.addRow(hint_name(level), box)
            box.valueChanged.connect(lambda percent, level=level: self._set_cost(level, percent))
        about = _(
            "The share of the exercise's points that opening it takes away. "
            "This rests on the student's own report."
        )
        self.setLayout(
            column(
                *(self._heading, worth, self.bonus, 12),
                *(label(_("In the whole course"), "heading"), scale, self.total, 12),
                *(label(_("What a hint costs"), "heading"), costs, label(about, "muted"), None),
            )
        )
        self.points.valueChanged.connect(lambda points: self._set_worth(points))
        self.bonus.clicked.connect(lambda: self._set_worth(None))
        self.scale.valueChanged.connect(self._set_scale)
        selection.updated.connect(self._show)

    def _set_worth(self, points: float | None) -> None:
        sheet, name = self._selection.sheet, self._selection.exercise
        if name and (exercise := sheet.find(name)):
            worth = sheet.kept.points_of(exercise) if points is None else points
            self._selection.edit(lambda: sheet.set_worth(name, worth, self.bonus.isChecked()))

    def _set_cost(self, level: int, percent: float) -> None:
        share = round(percent / 100, 4)
        self._selection.edit(lambda: self._selection.draft.set_hint_cost(level, share))

    def _set_scale(self, scale: float) -> None:
        draft = self._selection.draft
        marks = replace(draft.settings.marks, scale=max(scale, 1) if scale else None)
        self._selection.edit(lambda: draft.change(marks=marks))

    def _show(self) -> None:
        selection = self._selection
        own, marks = selection.sheet.kept, selection.draft.settings.marks
        exercise = selection.sheet.find(selection.exercise) if selection.exercise else None
        self._heading.setText(exercise_heading(selection))
        self.points.setEnabled(exercise is not None)
        self.bonus.setEnabled(exercise is not None)
        self.points.show_value(own.points_of(exercise) if exercise else 1)
        self.bonus.setChecked(exercise is not None and own.is_bonus(exercise))
        self.scale.show_value(marks.scale or 0)
        for level, box in self.costs.items():
            box.show_value(100 * marks.hint_costs.get(level, 0))
        total, bonus = (self.points.textFromValue(round(n, 2)) for n in selection.draft.points())
        words = _("Points in all: {total}. Bonus points: {bonus}.")
        self.total.setText(words.format(total=total, bonus=bonus))
