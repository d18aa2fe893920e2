"""The three columns, and how they follow the open document."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QSplitter

from beginnerside.i18n import _
from beginnerside.tutor.answers.proof_edits import Edit
from beginnerside.tutor.documents.course import CourseDocument
from beginnerside.tutor.documents.file import FileDocument
from beginnerside.tutor.documents.opening import Document
from beginnerside.tutor.documents.running import RunningDocument
from beginnerside.tutor.explain import Fix
from beginnerside.tutor.session import Snapshot
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.editor.stepping import Stepping
from beginnerside.ui.panes.completion import Completer
from beginnerside.ui.student.commands import Commands
from beginnerside.ui.student.navigator import Navigator
from beginnerside.ui.student.side_panel import SidePanel
from beginnerside.ui.student.status_updates import Outliner, Rechecker
from beginnerside.ui.student.workspace import Workspace


class Columns(QSplitter):
    modified = Signal()
    """There is something new to save."""

    def __init__(self, running: RunningDocument, jobs: CoqJobs, commands: Commands) -> None:
        super().__init__(childrenCollapsible=False, handleWidth=1)
        self.running = running
        self._commands = commands
        self._messages = Snapshot()
        self._before_reset: str | None = None
        self.navigator = Navigator()
        self.workspace = Workspace(commands["previous"], commands["next"])
        self.editor = self.workspace.editor
        self.side = SidePanel(jobs)
        self.rechecker = Rechecker(self)
        self._outliner = Outliner(self)
        self._completer = Completer(self.editor)
        self.editor.edited.connect(self._take_edit)
        self.stepping = Stepping(self.editor, jobs)
        for at, column in enumerate((self.navigator, self.workspace, self.side)):
            self.addWidget(column)
            self.setStretchFactor(at, (0, 3, 2)[at])
        self.setSizes([270, 646, 450])
        self._connect()

    def _connect(self) -> None:
        side, stepping = self.side, self.stepping
        self.navigator.chosen.connect(self.go_to)
        self.workspace.lesson.example_chosen.connect(self._try_example)
        self.workspace.hints.requested.connect(self._open_hint)
        stepping.changed.connect(self._show_snapshot)
        stepping.stalled.connect(self._explain_stall)
        side.goals.insert.connect(stepping.insert)
        side.several.insert.connect(stepping.insert)
        side.several.replace.connect(lambda start, end, new: stepping.apply(Edit(start, end, new)))
        side.messages.fix_chosen.connect(self._apply_fix)
        side.word_chosen.connect(self._insert_word)
        self._outliner.finished.connect(self._show_standings)
        self.rechecker.judged.connect(self._show_standings)
        self.rechecker.judged.connect(self.modified)

    @property
    def document(self) -> Document:
        return self.running.document

    def show_running(self, running: RunningDocument) -> None:
        self.running = running
        self.navigator.refresh()
        if isinstance(self.document, FileDocument):
            self._outliner.schedule(self.document, at_once=True)
        self._turn_page()
        self.rechecker.start(running)

    def refresh(self) -> None:
        """The language, the theme or the zoom has changed."""
        for part in (self.navigator, self.editor, self.workspace.find_bar, self.side):
            part.refresh()
        self.workspace.show_document(self.document)
        self._show_standings()
        self._select_current()

    def reload(self) -> None:
        """Show what the document took in from the disk. It can be undone."""
        self.set_text(self.document.text)
        self._show_standings()
        self.rechecker.start(self.running)

    def set_text(self, text: str) -> None:
        if text != self.editor.text() and not self.editor.isReadOnly():
            self.editor.replace(0, len(self.editor.text()), text)

    def go_to(self, number: int) -> None:
        document = self.document
        if isinstance(document, CourseDocument) and 0 <= number < len(document.course.tasks):
            if number != document.index or document.example:
                document.go_to(document.course.tasks[number])
                self._turn_page()
                self.modified.emit()
        elif isinstance(document, FileDocument) and 0 <= number < len(document.proofs):
            self.editor.move_to(document.proofs[number].body_start)
            self.editor.centerCursor()
            self.navigator.select(number)
        self.editor.setFocus()

    def go_by(self, step: int) -> None:
        document = self.document
        if isinstance(document, CourseDocument):
            self.go_to(document.index + step)
        else:
            cursor = self.editor.cursor_position()
            self.go_to(sum(proof.start <= cursor for proof in document.proofs) - 1 + step)

    def reset(self) -> None:
        if isinstance(self.document, CourseDocument) and not self.document.example:
            before, blank = self.editor.text(), self.document.task.exercise.blank_answer
            self.set_text(blank)
            self._place_cursor()
            self._before_reset = before if before != blank else self._before_reset
            self._show_outcome()

    def _turn_page(self) -> None:
        document = self.document
        self._before_reset = None
        self.workspace.show_document(document)
        self.side.set_task(document.frame.task)
        self._completer.set_task(document.frame.task)
        self.stepping.open(document.frame, document.text)
        self._show_standings()
        self._select_current()
        self._place_cursor()

    def _select_current(self) -> None:
        if isinstance(self.document, CourseDocument):
            self.navigator.select(self.document.index)

    def _place_cursor(self) -> None:
        """On the empty line above `Admitted.`, ready for the next step."""
        is_answer = self.document.frame.rules is not None
        self.editor.move_to(max(0, self.editor.text().rfind("\nAdmitted.")) if is_answer else 0)
        self.editor.setFocus()

    def _take_edit(self) -> None:
        self.document.edit(self.editor.text())
        self._before_reset = None
        self.modified.emit()
        if explanation := self._messages.explanation:
            # The message stays, to be read while mending. Its fix no longer fits the text.
            self.side.messages.show_snapshot(
                replace(self._messages, explanation=replace(explanation, fix=None))
            )
            self._messages = Snapshot()
        if isinstance(self.document, FileDocument):
            self._outliner.schedule(self.document)
            self._show_outcome()
        else:
            self._show_standings()

    def _show_snapshot(self, snapshot: Snapshot, is_gesture: bool) -> None:
        self.document.note(snapshot)
        self.side.show_snapshot(snapshot)
        self._completer.show_snapshot(snapshot)
        if is_gesture:
            self._messages = snapshot
            self.side.show_messages(snapshot)
        is_verdict = snapshot.proved or snapshot.failure is not None
        if is_verdict:
            self.modified.emit()
        if is_verdict if isinstance(self.document, CourseDocument) else is_gesture:
            self._show_standings()
        else:
            self._show_outcome()

    def _show_standings(self) -> None:
        document = self.document
        self.navigator.show_groups(document.groups())
        is_course = isinstance(document, CourseDocument)
        if isinstance(document, CourseDocument):
            self.workspace.hints.show_offers([] if document.example else document.hints())
        for name, edge in (("previous", 0), ("next", -1)):
            at_edge = isinstance(document, CourseDocument) and (
                document.task is document.course.tasks[edge]
            )
            self._commands[name].setEnabled(not at_edge)
        for name in ("reset", "history"):
            self._commands[name].setEnabled(not self.editor.isReadOnly())
        for name in ("reset", "hint", "hand_in"):
            self._commands[name].setVisible(is_course)
        self._show_outcome()

    def _show_outcome(self) -> None:
        document, outcome = self.document, self.workspace.outcome
        course = document if isinstance(document, CourseDocument) else None
        standing = course.standing(course.task) if course else None
        if course and course.example:
            back = (_("Back to the exercise"), lambda: self.go_by(0))
            outcome.tell(_("A worked example: go through it with Step and Back."), "plain", back)
        elif (before := self._before_reset) is not None:
            undo = (_("Undo"), lambda: self.set_text(before))
            outcome.tell(_("The exercise is blank again."), "plain", undo)
        elif standing == "proved":
            onward = [(_("Next exercise"), lambda: self.go_by(1))]
            is_last = not self._commands["next"].isEnabled()
            outcome.tell(_("✓ Proved. Coq has checked it."), "good", *([] if is_last else onward))
        elif self.stepping.finishing():
            outcome.tell(
                _("No goal is left."), "good", (_("Finish with Qed"), self.stepping.finish)
            )
        elif standing == "changed":
            notice = _("The statement has changed since you wrote this proof. Check it again.")
            outcome.tell(notice, "note", (_("To end"), self.stepping.to_end))
        else:
            outcome.hide()

    def _explain_stall(self) -> None:
        goals = self.stepping.snapshot.goals
        if goals and not goals.finished:
            self.side.show_notice(_("Write your next step, end it with a full stop, then Step."))

    def _try_example(self, index: int) -> None:
        if isinstance(self.document, CourseDocument):
            self.document.example = self.document.task.examples[index]
            self._turn_page()

    def _open_hint(self, level: int) -> None:
        if isinstance(self.document, CourseDocument):
            self.document.open_hint(level)
            self.workspace.hints.show_offers(self.document.hints())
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
