"""The three columns, and how they follow the open document."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal

from beginnerside.i18n import _
from beginnerside.tutor.documents.modes import Choice, Command, Mode, Outcome, is_verdict
from beginnerside.tutor.documents.opening import Document
from beginnerside.tutor.documents.running import RunningDocument
from beginnerside.tutor.explain import Fix
from beginnerside.tutor.session import Snapshot
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.editor.hover import Hover
from beginnerside.ui.editor.stepping import Stepping
from beginnerside.ui.panes.completion import Completer
from beginnerside.ui.student.column_frame import ColumnFrame
from beginnerside.ui.student.commands import Commands
from beginnerside.ui.student.navigator import Navigator
from beginnerside.ui.student.next_step import NextStepHelp
from beginnerside.ui.student.side_panel import SidePanel
from beginnerside.ui.student.status_updates import Outliner, Rechecker


class Columns(QObject):
    """The navigator, the workspace and the side panel, tied to one another."""

    modified = Signal()
    """There is something new to save."""

    def __init__(
        self, frame: ColumnFrame, running: RunningDocument, jobs: CoqJobs, commands: Commands
    ) -> None:
        super().__init__(frame)
        self.running = running
        self._commands = commands
        self._messages = Snapshot()
        self._before_reset: str | None = None
        self.navigator = Navigator()
        self.workspace = space = frame.workspace
        self.editor = space.editor
        self.side = SidePanel(jobs)
        self.rechecker = Rechecker(self)
        self._outliner = Outliner(self)
        self._completer = Completer(self.editor)
        texts = (space.lesson, space.question, space.statement, space.hints.view)
        self._hover = Hover(jobs, self.editor, *texts)
        self.editor.edited.connect(self._take_edit)
        self.stepping = Stepping(self.editor, jobs)
        self.next_step = NextStepHelp(space.hints, jobs, self.stepping)
        frame.fill(self.navigator, self.side)
        self._connect()

    def _connect(self) -> None:
        side, stepping = self.side, self.stepping
        self.navigator.chosen.connect(self.go_to)
        self.navigator.reading_chosen.connect(self.workspace.read_sheet)
        self.workspace.unfold.toggled.connect(self._select_row)
        self.workspace.lesson.example_chosen.connect(self._try_example)
        self.workspace.hints.requested.connect(self._open_hint)
        stepping.changed.connect(self._show_snapshot)
        stepping.stalled.connect(self._explain_stall)
        side.write_through(stepping)
        side.messages.fix_chosen.connect(self._apply_fix)
        side.word_chosen.connect(self._insert_word)
        self._outliner.finished.connect(self._show_standings)
        self.rechecker.judged.connect(self._show_standings)
        self.rechecker.judged.connect(self.modified)

    @property
    def document(self) -> Document:
        return self.running.document

    @property
    def mode(self) -> Mode:
        return self.running.mode

    def show_running(self, running: RunningDocument) -> None:
        self.running = running
        self.navigator.refresh()
        self._outliner.schedule(self.mode, at_once=True)
        self._turn_page()
        self.rechecker.start(running)

    def refresh(self) -> None:
        """The language, the theme or the zoom has changed."""
        for part in (self.navigator, self.workspace, self.side):
            part.refresh()
        self._show_page()

    def reload(self) -> None:
        """Show what the document took in from the disk. It can be undone."""
        self.set_text(self.document.text)
        self.recheck()

    def recheck(self) -> None:
        """What the proofs rest on has changed."""
        self.stepping.recheck(self.document.frame)
        self._show_standings()
        self.rechecker.start(self.running)

    def set_text(self, text: str) -> None:
        if text != self.editor.text() and not self.editor.isReadOnly():
            self.editor.replace(0, len(self.editor.text()), text)

    def go_to(self, row: int) -> None:
        if self.mode.turn_to(row):
            self._turn_page()
            self.modified.emit()
            self.rechecker.resume(self.running)
        elif (position := self.mode.position_of(row)) is not None:
            self.editor.move_to(position)
            self.editor.centerCursor()
            self.navigator.select(row)
        self.editor.setFocus()

    def go_by(self, step: int) -> None:
        self.go_to(self.mode.row_at(self.editor.cursor_position()) + step)

    def reset(self) -> None:
        if (blank := self.mode.blank_text) is not None:
            before = self.editor.text()
            self.set_text(blank)
            self._place_cursor()
            self._before_reset = before if before != blank else self._before_reset
            self._show_outcome()

    def _turn_page(self) -> None:
        document, task = self.document, self.document.frame.task
        self._before_reset = None
        self.side.set_task(task)
        self._completer.set_task(task)
        self._hover.task = task
        self.stepping.open(document.frame, document.text)
        self._show_page()
        self._place_cursor()

    def _show_page(self) -> None:
        page = self.mode.page
        self.workspace.show_page(page, self.mode.hints())
        self._completer.offers_words = page.is_code
        for name in ("forward", "back", "to_cursor", "to_end", "finish", "read"):
            self._commands[name].setEnabled(page.is_code and self.running.worker is not None)
        self._show_standings()
        self._select_row()

    def _select_row(self, is_reading: bool = False) -> None:
        if not is_reading and (row := self.mode.selected_row) is not None:
            self.navigator.select(row)

    def _place_cursor(self) -> None:
        self.editor.move_to(self.mode.first_cursor(self.editor.text()))
        self.editor.setFocus()

    def _take_edit(self) -> None:
        self.document.edit(self.editor.text())
        self._before_reset = None
        self.modified.emit()
        # The message stays, to be read while mending. Its fix no longer fits the text.
        self.side.messages.withdraw_fix()
        self._messages = Snapshot()
        if self._outliner.schedule(self.mode):
            self._show_outcome()
        else:
            self._show_standings()

    def _show_snapshot(self, snapshot: Snapshot, is_gesture: bool) -> None:
        self.document.note(snapshot)
        self.side.show_snapshot(snapshot)
        self._completer.show_snapshot(snapshot)
        self._hover.snapshot = snapshot
        if is_gesture:
            self._messages = snapshot
            self.side.show_messages(snapshot)
        if is_verdict(snapshot):
            self.modified.emit()
        if snapshot.verdict and not snapshot.failure:
            self.rechecker.resume(self.running)  # Other answers may rest on this one.
        if self.mode.changes_rows(snapshot, is_gesture=is_gesture):
            self._show_standings()
        else:
            self._show_outcome()

    def _show_standings(self) -> None:
        mode, commands = self.mode, self._commands
        self.navigator.show_groups(self.document.groups())
        self.workspace.hints.show_offers(mode.hints())
        commands["previous"].setEnabled(mode.can_go_by(-1))
        commands["next"].setEnabled(mode.can_go_by(1))
        for name in ("reset", "history"):
            commands[name].setEnabled(not self.editor.isReadOnly())
        for name in ("reset", "hint", "next_step", "hand_in"):
            commands[name].setVisible(mode.workbook is not None)
        self._show_outcome()

    def _show_outcome(self) -> None:
        can_finish = self.stepping.finishing() is not None
        outcome = self.mode.outcome(self.stepping.snapshot, can_finish=can_finish)
        if self._before_reset is not None:
            undo: Choice = (_("Undo"), "undo_reset")
            outcome = Outcome(_("The exercise is blank again."), "plain", (undo,))
        if outcome is None:
            self.workspace.outcome.hide()
            return
        calls: dict[Command, Callable[[], object]] = {
            "resume": lambda: self.go_by(0),
            "next": lambda: self.go_by(1),
            "finish": self.stepping.finish,
            "to_end": self.stepping.to_end,
            "read": self._commands["read"].trigger,
            "undo_reset": lambda: self.set_text(self._before_reset or ""),
        }
        choices = ((label, calls[command]) for label, command in outcome.choices)
        self.workspace.outcome.tell(outcome.text, outcome.tone, *choices)

    def _explain_stall(self) -> None:
        goals = self.stepping.snapshot.goals
        if goals and not goals.finished:
            self.side.show_notice(_("Write your next step, end it with a full stop, then Step."))

    def _try_example(self, index: int) -> None:
        self.mode.try_example(index)
        self._turn_page()

    def _open_hint(self, level: int) -> None:
        self.mode.open_hint(level)
        self.workspace.hints.show_offers(self.mode.hints())
        self.modified.emit()

    def _apply_fix(self, fix: Fix) -> None:
        failure, text = self._messages.failure, self._messages.text
        if failure and text == self.editor.text() and not self.editor.isReadOnly():
            self.editor.replace(fix.start, fix.end, fix.replacement)
            self.editor.setFocus()
            # Run as far as the sentence that failed, or the mended text if it comes later.
            self.stepping.run_to(max(failure.sentence.start + 1, fix.start + len(fix.replacement)))

    def _insert_word(self, word: str) -> None:
        if not self.editor.isReadOnly():
            self.editor.insert_word(word)
            self.editor.setFocus()
