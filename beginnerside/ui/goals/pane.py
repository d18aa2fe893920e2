"""The goals: one in full, the others a line each, and where the proof stands."""

from collections.abc import Sequence

from PySide6.QtCore import QPoint, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QToolTip, QVBoxLayout, QWidget

from beginnerside.i18n import _
from beginnerside.prover.protocol import Goal
from beginnerside.terms.tree import Path
from beginnerside.tutor.goals import knowledge, subterms
from beginnerside.tutor.goals.goal_view import (
    BUDGETS,
    Line,
    parent_of,
    summaries,
    view_of,
)
from beginnerside.tutor.goals.knowledge import Knowledge
from beginnerside.tutor.goals.status_note import status_note_of
from beginnerside.tutor.goals.trace import open_goals
from beginnerside.tutor.session import Session, Snapshot
from beginnerside.tutor.worker import Wanted
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.goals.parts import GoalList, Notice, new_button, tooltip
from beginnerside.ui.goals.text import GoalText
from beginnerside.ui.goals.warning_notice import WarningNotice
from beginnerside.ui.theme import text_font

_FEWEST_ROWS = 3
_FIRST_SERVED = 100
"""A stretch so large that the list reaches its greatest height before the goal grows."""


class GoalPane(QWidget):
    """The heading, where the proof stands, the goal that is shown, and the list of all."""

    insert = Signal(str)
    symbols_changed = Signal()
    chosen = Signal(object)
    """The `Choice` of a subterm of the goal that is shown, or None when it is given up."""

    def __init__(self, jobs: CoqJobs) -> None:
        super().__init__()
        self._jobs = jobs
        self._snapshot = Snapshot()
        self._knowledge = Knowledge()
        self._knowledge_is_current = False
        self._number = 1
        self._budget = 0
        self._listed: Sequence[Goal] = ()
        self._next_step = ""
        self.symbols = True
        """Whether goals are typeset, rather than in plain Coq."""

        self.heading, self.position = QLabel(), QLabel()
        self.heading.setProperty("heading", True)
        self.position.setProperty("muted", True)
        self.step_button, self.more_button = new_button(), new_button()
        self.standing = Notice(self.step_button)
        self.text = GoalText()
        self.text.setMinimumHeight(40)
        self.shortened = Notice(self.more_button)
        self.warning = WarningNotice(jobs)
        self.list = GoalList(2)
        self.list.setMinimumHeight(1)
        top = QHBoxLayout()
        top.addWidget(self.heading, 1)
        top.addWidget(self.position)
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 6, 8, 6)
        column.setSpacing(5)
        column.addLayout(top)
        column.addWidget(self.standing)
        column.addWidget(self.text, 1)
        column.addWidget(self.shortened)
        column.addWidget(self.warning)
        column.addWidget(self.list, _FIRST_SERVED)
        column.addStretch()

        self.step_button.clicked.connect(lambda: self.insert.emit(self._next_step))
        self.more_button.clicked.connect(self._show_more)
        self.list.currentItemChanged.connect(self._follow_list)
        self.warning.changed.connect(self._mark_false_goals)
        self.warning.changed.connect(self._share_height)
        self.text.asked.connect(self._describe)
        self.text.selected.connect(self._choose)
        self.refresh()

    def show_snapshot(self, snapshot: Snapshot) -> None:
        before, self._snapshot = self._snapshot, snapshot
        self._knowledge_is_current &= knowledge.same_surroundings(before, snapshot)
        self._show_standing()
        self.warning.show_snapshot(snapshot)
        if snapshot.goals is not before.goals:
            self._number, self._budget = 1, 0
            self._show_list()
            self._show_goal()
            self._learn()

    def set_symbols(self, on: bool) -> None:
        self.symbols = on
        self.refresh()
        self.symbols_changed.emit()

    def refresh(self) -> None:
        """Take up the present language, theme and zoom."""
        for label in (self.heading, self.standing.label, self.shortened.label, self.position):
            label.setFont(text_font())
        self.setAccessibleName(_("Goals"))
        self.list.setAccessibleName(_("All the goals"))
        self.more_button.setText(_("Show more"))
        self.text.restyle()
        self.list.restyle()
        self.warning.refresh()
        self._show_standing()
        self._show_list()
        self._show_goal()

    def show_goal(self, number: int) -> None:
        """Show this goal in full. They are numbered from 1, as in selectors."""
        if self._goals and 1 <= number <= len(self.list.rows):
            self.list.setCurrentItem(self.list.rows[number - 1])

    @property
    def number(self) -> int:
        """That of the goal that is shown."""
        return self._number

    @property
    def _goals(self) -> tuple[Goal, ...]:
        return self._snapshot.goals.focused if self._snapshot.goals else ()

    def _show_standing(self) -> None:
        standing = status_note_of(self._snapshot)
        self._next_step = standing.next_step if standing else ""
        self.step_button.setText(_("Write “{step}”").format(step=self._next_step))
        self.step_button.setVisible(bool(self._next_step))
        self.standing.say(*((standing.text, standing.tone) if standing else ("",)))

    def _show_list(self) -> None:
        """Between two cases, it shows the goals that wait. Coq gives those no number."""
        goals, state = self._goals, self._snapshot.goals
        waiting = () if goals else open_goals(state)
        listed = goals if len(goals) > 1 else waiting
        if goals:
            self.heading.setText(_("Goals: {count}").format(count=len(goals)))
        elif waiting:
            self.heading.setText(_("Goals waiting: {count}").format(count=len(waiting)))
        else:
            self.heading.setText(_("Goals"))
        self.list.blockSignals(True)
        self.list.fill(summaries(listed, self.symbols, self._knowledge), numbered=not waiting)
        self.list.setColumnWidth(0, self.list.number_width())
        self.show_goal(self._number)
        self.list.blockSignals(False)
        self.list.setVisible(bool(listed))
        self._listed = listed
        self._mark_false_goals()

    def _mark_false_goals(self) -> None:
        false_goals = self.warning.false_goals
        for row, goal in zip(self.list.rows, self._listed, strict=True):
            if goal.id in false_goals:
                self.list.warn(row)

    def _follow_list(self) -> None:
        self._number, self._budget = self.list.currentIndex().row() + 1 or 1, 0
        self._show_goal()
        self._learn()

    def _show_goal(self) -> None:
        goals, view = self._snapshot.goals, None
        if goals and goals.focused:
            goal = goals.focused[self._number - 1]
            self.warning.show_goal(goal.id)
            parent = parent_of(goal, goals, self._snapshot.earlier_goals)
            view = view_of(goal, parent, self._knowledge, self.symbols, BUDGETS[self._budget])
        place = _("Goal {number} is shown").format(number=self._number)
        self.position.setText(place if len(self._goals) > 1 else "")
        self.text.show_view(view)
        self.text.setVisible(view is not None)
        self._show_shortened(view.hidden if view else 0)
        self._share_height()

    def _show_shortened(self, hidden: int) -> None:
        has_more = self._budget + 1 < len(BUDGETS)
        words = _("{count} more characters are left out. Copying takes them too.")
        self.more_button.setVisible(has_more)
        self.shortened.say(words.format(count=hidden) if hidden else "", "note")

    def _show_more(self) -> None:
        self._budget += 1
        self.text.setFocus()
        self._show_goal()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_height()

    def _share_height(self) -> None:
        """The list takes what the goal leaves, and at least a few rows."""
        layout = self.layout()
        assert layout is not None
        layout.activate()
        if self.list.rows:
            top = self.heading if self.standing.isHidden() else self.standing
            room = self.height() - top.geometry().bottom() - 3 * layout.spacing()
            if self._goals:
                room -= self.text.wanted_height()
            room -= sum(
                one.height() + layout.spacing()
                for one in (self.shortened, self.warning)
                if not one.isHidden()
            )
            rows = min(len(self.list.rows), max(room // self.list.row_height, _FEWEST_ROWS))
            self.list.setMaximumHeight(rows * self.list.row_height)
            layout.activate()
        self.text.reveal_conclusion()

    def _learn(self) -> None:
        """Ask Coq what the goal's text does not tell, if anything."""
        snapshot, number = self._snapshot, self._number
        known = self._knowledge if self._knowledge_is_current else None
        if not self._goals or (known and not known.doubts(self._goals[number - 1])):
            return

        def done(learnt: Knowledge | None) -> None:
            if learnt and snapshot.goals is self._snapshot.goals:
                is_news = learnt != self._knowledge
                self._knowledge, self._knowledge_is_current = learnt, True
                if is_news:
                    self._show_list()
                    self._show_goal()

        def learn(session: Session, _wanted: Wanted) -> Knowledge | None:
            return knowledge.learn(session, snapshot, number, known)

        self._jobs.background("knowledge", snapshot, learn, done, brief=True)

    def _choose(self, line: Line | None, path: Path) -> None:
        self.chosen.emit(subterms.choice_of(line, path) if line else None)

    def _describe(self, line: Line, path: Path, where: QPoint) -> None:
        snapshot, view = self._snapshot, self.text.view
        assert view is not None
        self._jobs.cancel("description")

        def show(description: str | None) -> None:
            if description and self.text.view is view and self.text.is_about(line, path):
                QToolTip.showText(where, tooltip(description), self.text)

        show(subterms.description(view, line, path))
        if name := subterms.global_name(view, line, path):
            is_coercion = name in self._knowledge.coercions

            def ask(session: Session, _wanted: Wanted) -> str | None:
                return knowledge.describe(session, snapshot, name, is_coercion)

            self._jobs.background("description", snapshot, ask, show, brief=True)
