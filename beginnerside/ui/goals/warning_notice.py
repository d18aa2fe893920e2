"""The notice in the goal pane that a goal is false, or that a step changed nothing."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QBoxLayout

from beginnerside.i18n import _
from beginnerside.tutor.coaching.warnings import DeadEnd, Warnings
from beginnerside.tutor.session import Session, Snapshot
from beginnerside.tutor.worker import Wanted
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.goals.parts import Notice, new_button
from beginnerside.ui.theme import text_font

_SUBJECT = "warnings"


class WarningNotice(Notice):
    """The notice of a false goal or an idle step. Hidden while it has nothing to say."""

    go_back = Signal(int)
    """To just before the step that starts at this position."""
    changed = Signal()

    def __init__(self, jobs: CoqJobs) -> None:
        button = new_button()
        super().__init__(button)
        self.back_button = button
        self._jobs = jobs
        self._snapshot = Snapshot()
        self._warnings = Warnings()
        self._shown: str | None = None
        layout = self.layout()
        assert isinstance(layout, QBoxLayout)
        layout.setDirection(QBoxLayout.Direction.TopToBottom)
        layout.setAlignment(button, Qt.AlignmentFlag.AlignRight)
        button.clicked.connect(self._go_back)
        self.hide()

    def show_snapshot(self, snapshot: Snapshot) -> None:
        before, self._snapshot = self._snapshot, snapshot
        if snapshot.goals is before.goals:
            return
        goals = snapshot.goals
        self._shown = goals.focused[0].id if goals and goals.focused else ""
        self._show(Warnings())
        if goals and not goals.finished:
            self._jobs.background(_SUBJECT, snapshot, partial(_find, snapshot), self._show)
        else:
            self._jobs.cancel(_SUBJECT)

    def show_goal(self, goal_id: str) -> None:
        """The pane now shows this goal in full."""
        if goal_id != self._shown:
            self._shown = goal_id
            self.refresh()

    def refresh(self) -> None:
        text = self._warnings.message(self._shown)
        if not (text or self.text):
            return
        dead_end = self._dead_end
        self.label.setFont(text_font())
        self.back_button.setVisible(bool(dead_end and dead_end.step))
        if dead_end and dead_end.step:
            self.back_button.setText(_("Go back to line {line}").format(line=dead_end.line))
        self.say(text.replace(" = ", "\u00a0=\u00a0"), "note")
        self.changed.emit()

    @property
    def false_goals(self) -> set[str]:
        """The ids of the goals that have a counterexample."""
        return {dead_end.goal for dead_end in self._warnings.dead_ends}

    @property
    def _dead_end(self) -> DeadEnd | None:
        return self._warnings.first_dead_end(self._shown)

    def _show(self, warnings: Warnings) -> None:
        self._warnings = warnings
        self.refresh()

    def _go_back(self) -> None:
        if (dead_end := self._dead_end) and dead_end.step:
            self.go_back.emit(dead_end.step.start)


def _find(snapshot: Snapshot, session: Session, wanted: Wanted) -> Warnings:
    # The evaluator is slow to import, and a launch does not need it.
    from beginnerside.tutor.coaching.dead_ends import find_warnings

    return find_warnings(session, snapshot, wanted)
