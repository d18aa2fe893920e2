"""Ticks that hold for the course, unless a worksheet or an exercise has its own."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QGridLayout, QWidget

from beginnerside.i18n import _
from beginnerside.ui.teacher.selection import Selection
from beginnerside.ui.teacher.widgets import column, label

Ticked = Sequence[int | str]


class Offer(NamedTuple):
    """One thing that can be ticked."""

    value: int | str
    name: str
    about: str = ""


class Ticks(QWidget):
    """The ticks of one part of the course."""

    chosen = Signal(object)
    """The values, or None to follow what holds this part of the course."""

    def __init__(self, offers: Sequence[Offer], per_row: int, follow: str = "") -> None:
        super().__init__()
        self._heading = label(style="heading")
        self.follow = QCheckBox(follow)
        self.boxes = {offer.value: QCheckBox(offer.name) for offer in offers}
        grid = QGridLayout()
        for at, offer in enumerate(offers):
            self.boxes[offer.value].setToolTip(offer.about)
            grid.addWidget(self.boxes[offer.value], *divmod(at, per_row))
        grid.setColumnStretch(per_row, 1)
        layout = column(self._heading, self.follow, grid)
        layout.setContentsMargins(0, 0, 0, 10)
        self.setLayout(layout)
        self.follow.setVisible(bool(follow))
        for box in (self.follow, *self.boxes.values()):
            box.clicked.connect(self._choose)

    def show_ticks(self, heading: str, own: Ticked | None, followed: Ticked = ()) -> None:
        self._heading.setText(heading)
        self.follow.setChecked(own is None)
        for value, box in self.boxes.items():
            box.setChecked(value in (followed if own is None else own))
            box.setEnabled(own is not None)
            box.setAccessibleDescription(heading)

    def _choose(self) -> None:
        values = tuple(value for value, box in self.boxes.items() if box.isChecked())
        self.chosen.emit(None if self.follow.isChecked() else values)


class ScopedChoice(QWidget):
    """The same ticks for the course, the selected worksheet and the selected exercise."""

    def __init__(self, offers: Sequence[Offer], per_row: int) -> None:
        super().__init__()
        self.course = Ticks(offers, per_row)
        self.sheet = Ticks(offers, per_row, _("As for the whole course"))
        self.exercise = Ticks(offers, per_row, _("As for the worksheet"))
        layout = column(self.course, self.sheet, self.exercise)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    def show_choices(
        self,
        selection: Selection,
        in_course: Ticked,
        in_sheet: Ticked | None,
        by_exercise: Mapping[str, Ticked],
    ) -> None:
        sheet, name = selection.sheet, selection.exercise
        self.course.show_ticks(_("In the whole course"), in_course)
        heading = _("In the worksheet “{title}”").format(title=sheet.title())
        self.sheet.show_ticks(heading, in_sheet, in_course)
        self.exercise.setEnabled(name is not None)
        followed = in_course if in_sheet is None else in_sheet
        self.exercise.show_ticks(exercise_heading(selection), by_exercise.get(name or ""), followed)


def exercise_heading(selection: Selection) -> str:
    if selection.exercise is None:
        return _("In one exercise: select it in the list")
    return _("In the exercise “{title}”").format(title=selection.sheet.title(selection.exercise))
