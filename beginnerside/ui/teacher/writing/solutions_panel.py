"""An exercise's solutions, stepped through in the student's editor."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QSignalBlocker, QSize, Qt, Signal
from PySide6.QtWidgets import QFrame, QTabBar, QToolBar, QToolButton, QWidget

from beginnerside.i18n import _
from beginnerside.tutor.answers.proof_edits import Edit
from beginnerside.tutor.explain import Fix
from beginnerside.tutor.session import Frame, Snapshot
from beginnerside.ui.banner import Banner
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.editor.hover import Hover
from beginnerside.ui.editor.stepping import Stepping
from beginnerside.ui.editor.widget import Editor
from beginnerside.ui.panes.completion import Completer
from beginnerside.ui.student.commands import lone_action
from beginnerside.ui.student.side_panel import SidePanel
from beginnerside.ui.teacher.widgets import button, column, row


def framed(editor: Editor) -> QFrame:
    frame, layout = QFrame(frameShape=QFrame.Shape.StyledPanel), column(editor)
    layout.setContentsMargins(0, 0, 0, 0)
    frame.setLayout(layout)
    return frame


class SolutionsPanel(QWidget):
    """A tab for each solution over one editor. `side` has the goals, for the window to place."""

    edited = Signal()

    def __init__(
        self, solutions: Sequence[str], jobs: CoqJobs, settle: Callable[[Callable[[], None]], None]
    ) -> None:
        """`settle` makes a call once the statement, as it is now typed, has a frame."""
        super().__init__()
        self._solutions, self._shown = list(solutions) or [""], 0
        self._frame: Frame | None = None
        self._messages = Snapshot()
        self.editor, self.side, self.outcome = Editor(), SidePanel(jobs), Banner()
        self.editor.setAccessibleName(_("Solution (for you only)"))
        self.editor.setPlaceholderText(_("Write your proof here, without “Proof.”"))
        self.editor.load(self._solutions[0])
        self.stepping = Stepping(self.editor, jobs)
        self._completer, self._hover = Completer(self.editor), Hover(jobs, self.editor)
        self.tabs = QTabBar(drawBase=False, expanding=False)
        self.another = button(_("Another solution"), self._add)
        self._name_tabs()
        layout = column(row(self.tabs, None, self.another), self._tools(jobs, settle))
        layout.addWidget(framed(self.editor), 1)
        layout.addWidget(self.outcome)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        self.setLayout(layout)
        self._connect()

    def _tools(self, jobs: CoqJobs, settle: Callable[[Callable[[], None]], None]) -> QToolBar:
        tools, stepping = QToolBar(), self.stepping
        tools.setIconSize(QSize(16, 16))
        tools.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        for name, call in {
            "forward": stepping.forward,
            "back": stepping.back,
            "to_cursor": stepping.to_cursor,
            "to_end": stepping.to_end,
            "finish": stepping.finish,
        }.items():
            action = lone_action(self, name)
            action.triggered.connect(lambda _checked=False, call=call: settle(call))
            tools.addActions([] if name == "finish" else [action])
        stop = lone_action(self, "stop")
        stop.triggered.connect(jobs.stop)
        tools.addAction(stop)
        if isinstance(shown := tools.widgetForAction(stop), QToolButton):
            shown.setToolButtonStyle(
                Qt.ToolButtonStyle.ToolButtonIconOnly
            )  # French needs the room.
        return tools

    def _connect(self) -> None:
        side, stepping = self.side, self.stepping
        stepping.changed.connect(self._show_snapshot)
        side.write_through(stepping)
        side.messages.fix_chosen.connect(self._apply_fix)
        side.word_chosen.connect(self.editor.insert_word)
        self.editor.edited.connect(self._take_edit)
        self.tabs.currentChanged.connect(self._turn_to)
        self.tabs.tabCloseRequested.connect(self._remove)

    def solutions(self) -> tuple[str, ...]:
        self._solutions[self._shown] = self.editor.text()
        return tuple(self._solutions)

    def set_frame(self, frame: Frame | None) -> None:
        """None while there is no statement to prove."""
        self._frame = frame
        if frame is None:
            self._show_snapshot(Snapshot(), True)
            return
        self.side.set_task(frame.task)
        self._completer.set_task(frame.task)
        self._hover.task = frame.task
        self.stepping.recheck(frame)

    def _name_tabs(self) -> None:
        with QSignalBlocker(self.tabs):
            while self.tabs.count():
                self.tabs.removeTab(0)
            for number in range(1, len(self._solutions) + 1):
                self.tabs.addTab(_("Solution {number}").format(number=number))
            self.tabs.setTabsClosable(len(self._solutions) > 1)
            self.tabs.setCurrentIndex(self._shown)

    def _add(self) -> None:
        self._solutions.append("")
        self._turn_to(len(self._solutions) - 1)
        self._name_tabs()

    def _remove(self, index: int) -> None:
        self.solutions()
        del self._solutions[index]
        self._show_solution(max(0, self._shown - (index <= self._shown)))
        self._name_tabs()
        self.edited.emit()

    def _turn_to(self, index: int) -> None:
        self.solutions()
        self._show_solution(index)

    def _show_solution(self, index: int) -> None:
        self._shown = index
        self.stepping.open(self._frame or Frame(), self._solutions[index])
        self.editor.setFocus()

    def _take_edit(self) -> None:
        self.outcome.hide()
        self.edited.emit()

    def _show_snapshot(self, snapshot: Snapshot, is_gesture: bool) -> None:
        snapshot = snapshot if self._frame else Snapshot()
        self.side.show_snapshot(snapshot)
        self._completer.show_snapshot(snapshot)
        self._hover.snapshot = snapshot
        if is_gesture:
            self._messages = snapshot
            self.side.show_messages(snapshot)
        if snapshot.proved:
            self.outcome.tell(_("✓ Proved. Coq has checked it."), "good")
        elif self._frame and self.stepping.finishing():
            finish = (_("Finish with Qed"), self.stepping.finish)
            self.outcome.tell(_("No goal is left."), "good", finish)
        else:
            self.outcome.hide()

    def _apply_fix(self, fix: Fix) -> None:
        if self._messages.text == self.editor.text():
            self.stepping.apply(Edit(fix.start, fix.end, fix.replacement))
