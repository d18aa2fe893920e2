"""Choosing the help that students get from their own goal, and how goals are shown."""

from PySide6.QtWidgets import QWidget

from beginnerside.course.settings.model import AIDS
from beginnerside.i18n import N_, _
from beginnerside.ui.teacher.scoped_choice import Offer, ScopedChoice
from beginnerside.ui.teacher.selection import Selection
from beginnerside.ui.teacher.widgets import choice, column, label, show_choice

_WORDS = {
    "dead_ends": (N_("False goals"), N_("Says when a goal has become false, with values.")),
    "fits": (N_("What fits here"), N_("Lists the lemmas and steps that apply to the goal.")),
    "next_step": (N_("The next step"), N_("Offers the next step of your solution, as a hint.")),
    "causes": (N_("Causes of errors"), N_("Looks for the reason why a step failed.")),
}


class AidsPanel(QWidget):
    """The aids of the course, the worksheet and the exercise that are selected."""

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        self.aids = ScopedChoice([Offer(aid, *map(_, _WORDS[aid])) for aid in AIDS], per_row=2)
        self.view = choice([("maths", _("As mathematics")), ("coq", _("As Coq text"))])
        self.setLayout(
            column(
                self.aids,
                label(_("How goals are first shown"), "heading", self.view),
                self.view,
                label(_("Each student can switch to the other view."), "muted"),
                None,
            )
        )
        self.aids.course.chosen.connect(
            lambda aids: selection.edit(lambda: selection.draft.change(aids=aids))
        )
        self.aids.sheet.chosen.connect(lambda aids: self._set(None, aids))
        self.aids.exercise.chosen.connect(lambda aids: self._set(selection.exercise, aids))
        self.view.activated.connect(lambda: selection.edit(self._set_view))
        selection.updated.connect(self._show)

    def _set(self, exercise: str | None, aids: tuple[str, ...] | None) -> None:
        self._selection.edit(lambda: self._selection.sheet.set_aids(exercise, aids))

    def _set_view(self) -> None:
        self._selection.draft.change(goal_view=self.view.currentData())

    def _show(self) -> None:
        selection = self._selection
        settings, own = selection.draft.settings, selection.sheet.kept
        self.aids.show_choices(selection, settings.aids, own.aids, own.exercise_aids)
        show_choice(self.view, settings.goal_view)
