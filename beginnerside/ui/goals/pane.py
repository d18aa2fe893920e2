"""The goals: one in full, the others a line each, and where the proof stands."""

import math

from PySide6.QtCore import QPoint, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QToolTip, QVBoxLayout, QWidget

from beginnerside.i18n import _
from beginnerside.prover.protocol import Goal
from beginnerside.tutor.goals import knowledge
from beginnerside.tutor.goals.goal_view import BUDGETS, every_goal, parent_of, summaries, view_of
from beginnerside.tutor.goals.knowledge import Knowledge
from beginnerside.tutor.goals.status_note import status_note_of
from beginnerside.tutor.session import Snapshot
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.goals.parts import GoalList, Notice, new_button, rich
from beginnerside.ui.goals.text import GoalText
from beginnerside.ui.theme import text_font

_FEWEST_ROWS = 3
_FIRST_SERVED = 100
"""A stretch so large that the list reaches its greatest height before the goal grows."""


class GoalPane(QWidget):
    insert = Signal(str)
    symbols_changed = Signal()

    def __init__(self, jobs: CoqJobs) -> None:
        super().__init__()
        self._jobs = jobs
        self._snapshot = Snapshot()
        self._knowledge = Knowledge()
        self._knowledge_is_current = False
        self._number = 1
        self._budget = 0
        self._next_step = ""
        self.symbols = True

        self.heading, self.position = QLabel(), QLabel()
        self.heading.setProperty("heading", True)
        self.position.setProperty("muted", True)
        self.step_button, self.more_button = new_button(), new_button()
        self.standing = Notice(self.step_button)
        self.text = GoalText()
        self.text.setMinimumHeight(40)
        self.shortened = Notice(self.more_button)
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
        column.addWidget(self.list, _FIRST_SERVED)
        column.addStretch()

        self.step_button.clicked.connect(lambda: self.insert.emit(self._next_step))
        self.more_button.clicked.connect(self._show_more)
        self.list.currentItemChanged.connect(self._follow_list)
        self.text.asked.connect(self._describe)
        self.refresh()

    def show_snapshot(self, snapshot: Snapshot) -> None:
        before, self._snapshot = self._snapshot, snapshot
        self._knowledge_is_current &= knowledge.same_surroundings(before, snapshot)
        self._show_standing()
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
        self._show_standing()
        self._show_list()
        self._show_goal()

    def show_goal(self, number: int) -> None:
        """Show this goal in full. They are numbered from 1, as in selectors."""
        if self._goals and 1 <= number <= len(self.list.rows):
            self.list.setCurrentItem(self.list.rows[number - 1])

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
        waiting = every_goal(state) if state and not goals else []
        listed = goals if len(goals) > 1 else waiting
        if goals:
            self.heading.setText(_("Goals: {count}").format(count=len(goals)))
        elif waiting:
            self.heading.setText(_("Goals waiting: {count}").format(count=len(waiting)))
        else:
            self.heading.setText(_("Goals"))
        self.list.blockSignals(True)
        self.list.fill(summaries(listed, self.symbols), numbered=not waiting)
        self.list.setColumnWidth(0, self.list.number_width())
        self.show_goal(self._number)
        self.list.blockSignals(False)
        self.list.setVisible(bool(listed))

    def _follow_list(self) -> None:
        self._number, self._budget = self.list.currentIndex().row() + 1 or 1, 0
        self._show_goal()
        self._learn()

    def _show_goal(self) -> None:
        goals, view = self._snapshot.goals, None
        if goals and goals.focused:
            goal = goals.focused[self._number - 1]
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
                room -= math.ceil(self.text.document().size().height()) + 2
            if not self.shortened.isHidden():
                room -= self.shortened.height()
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
                    self._show_goal()

        self._jobs.submit(lambda session: knowledge.learn(session, snapshot, number, known), done)

    def _describe(self, line: str, position: int, where: QPoint) -> None:
        snapshot, symbols = self._snapshot, self.symbols
        name = knowledge.name_at(line, position)
        if name is None or not self._goals:
            return

        def show(description: str | None) -> None:
            if description and snapshot.goals is self._snapshot.goals:
                QToolTip.showText(where, rich(description), self.text)

        goal = self._goals[self._number - 1]
        is_coercion = name in self._knowledge.coercions
        if local := knowledge.describe_locally(name, line, position, goal, symbols):
            show(local)
        elif not self._jobs.busy:
            self._jobs.submit(
                lambda session: knowledge.describe(session, snapshot, name, is_coercion, symbols),
                show,
            )
