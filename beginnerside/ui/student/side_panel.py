"""The right of the window: the goals, and under them the tabs."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSplitter, QTabWidget, QVBoxLayout, QWidget

from beginnerside.course.model import Task
from beginnerside.i18n import _
from beginnerside.tutor.answers.proof_edits import Edit
from beginnerside.tutor.coaching.fits.model import Place, is_offered
from beginnerside.tutor.session import Snapshot
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.editor.stepping import Stepping
from beginnerside.ui.goals.pane import GoalPane
from beginnerside.ui.goals.selector_helper import SelectorHelper
from beginnerside.ui.panes.messages import MessagesPane

if TYPE_CHECKING:
    from beginnerside.tutor.goals.subterms import Choice
    from beginnerside.ui.panes.console import ConsolePane
    from beginnerside.ui.panes.lemmas import LemmasPane

MESSAGES, LEMMAS, CONSOLE, SEVERAL = range(4)


class SidePanel(QSplitter):
    """The goal pane above the tabs, all given each snapshot."""

    word_chosen = Signal(str)
    """A name or a tactic, to insert at the cursor."""
    step_chosen = Signal(str)
    """A sentence, to insert after the checked text and run."""
    draft_chosen = Signal(str)
    """The same, with a gap for the student to fill in first."""

    def __init__(self, jobs: CoqJobs) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        self._jobs = jobs
        self._task: Task | None = None
        self._snapshot = Snapshot()
        self._has_suggestion = False
        self.goals = GoalPane(jobs)
        self.messages = MessagesPane(jobs)
        self.several = SelectorHelper(jobs, self.goals)
        # These two are slow to build, and wait until they are first shown.
        self.lemmas: LemmasPane | None = None
        self.console: ConsolePane | None = None
        self.tabs = QTabWidget(documentMode=True)
        for page in (self.messages, QWidget(), QWidget(), self.several):
            self.tabs.addTab(page, "")
        self.tabs.currentChanged.connect(self._build)
        self.goals.chosen.connect(self._narrow)
        self.goals.symbols_changed.connect(self._follow_notation)
        self.several.suggestion_changed.connect(self._mark_suggestion)
        self.addWidget(self.goals)
        self.addWidget(self.tabs)
        self.setSizes([560, 440])
        self._name_tabs()

    def write_through(self, stepping: Stepping) -> None:
        """Have the steps that the panes offer written in this editor, and run."""
        for offered in (self.goals.insert, self.several.insert, self.step_chosen):
            offered.connect(stepping.insert)
        self.draft_chosen.connect(stepping.draft)
        self.goals.warning.go_back.connect(stepping.go_back_to)
        self.several.replace.connect(lambda start, end, new: stepping.apply(Edit(start, end, new)))

    def refresh(self) -> None:
        self._name_tabs()
        for pane in (self.goals, self.messages, self.several, self.lemmas, self.console):
            if pane is not None:
                pane.refresh()

    def set_task(self, task: Task | None) -> None:
        self._task = task
        for pane in (self.lemmas, self.console):
            if pane is not None:
                pane.set_task(task)

    def show_snapshot(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        for pane in (self.goals, self.several, self.lemmas, self.console):
            if pane is not None:
                pane.show_snapshot(snapshot)

    def show_messages(self, snapshot: Snapshot) -> None:
        self.messages.show_snapshot(snapshot)
        if snapshot.failure or any(message.level == "notice" for message in snapshot.messages):
            self.tabs.setCurrentIndex(MESSAGES)

    def show_notice(self, text: str) -> None:
        self.messages.show_notice(text)
        self.tabs.setCurrentIndex(MESSAGES)

    def focus_goals(self) -> None:
        focus_into(self.goals.text if self.goals.text.isVisible() else self.goals)

    def focus_tab(self, index: int) -> None:
        self.tabs.setCurrentIndex(index)
        if index == LEMMAS and self.lemmas:
            self.lemmas.focus_filter()
        else:
            focus_into((self.messages, self.lemmas, self.console, self.several)[index] or self.tabs)

    def _name_tabs(self) -> None:
        several = f"{_('Several goals')} ●" if self._has_suggestion else _("Several goals")
        for index, name in enumerate((_("Messages"), _("Lemmas"), _("Console"), several)):
            self.tabs.setTabText(index, name)
        self.tabs.setAccessibleName(_("Tools"))

    def _mark_suggestion(self, has_suggestion: bool) -> None:
        self._has_suggestion = has_suggestion
        self._name_tabs()

    def _narrow(self, choice: "Choice | None") -> None:
        """Show what fits the chosen part, unless that would hide an error."""
        if choice and is_offered(self._task) and not self._snapshot.failure:
            self.tabs.setCurrentIndex(LEMMAS)
        if self.lemmas:
            place = Place(choice.hypothesis, choice.path, self.goals.number) if choice else None
            self.lemmas.narrow_to(place)

    def _follow_notation(self) -> None:
        if self.lemmas:
            self.lemmas.set_typeset(self.goals.symbols)

    def _build(self, index: int) -> None:
        if index == LEMMAS and self.lemmas is None:
            from beginnerside.ui.panes.lemmas import LemmasPane

            self.lemmas = LemmasPane(self._jobs)
            self.lemmas.set_task(self._task)
            self.lemmas.show_snapshot(self._snapshot)
            self.lemmas.insert.connect(self.word_chosen)
            self.lemmas.step_chosen.connect(self.step_chosen)
            self.lemmas.draft_chosen.connect(self.draft_chosen)
            self._follow_notation()
            self._fill_page(self.lemmas)
        elif index == CONSOLE and self.console is None:
            from beginnerside.ui.panes.console import ConsolePane

            self.console = ConsolePane(self._jobs)
            self.console.set_task(self._task)
            self.console.show_snapshot(self._snapshot)
            self._fill_page(self.console)

    def _fill_page(self, pane: QWidget) -> None:
        page = QVBoxLayout(self.tabs.currentWidget())
        page.setContentsMargins(0, 0, 0, 0)
        page.addWidget(pane)
        pane.show()  # Qt would only do so later, and a hidden pane cannot take the keyboard.


def focus_into(pane: QWidget) -> None:
    """Give the keyboard to the first thing in the pane that takes it."""
    for widget in (pane, *pane.findChildren(QWidget)):
        takes_keys = widget.focusPolicy() & Qt.FocusPolicy.TabFocus or widget.focusProxy()
        if takes_keys and widget.isVisible() and widget.isEnabled():
            widget.setFocus()
            return
