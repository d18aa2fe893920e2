"""Between the editor and Coq: stepping gestures go out, snapshots come back."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from beginnerside.source.positions import common_prefix
from beginnerside.source.sentences import next_sentence
from beginnerside.tutor.answers.proof_edits import Edit, finishing_edit, insertion
from beginnerside.tutor.session import Frame, Session, Snapshot
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.editor.widget import Editor


class Stepping(QObject):
    """Sends the editor's text to Coq at each gesture or edit, and marks how far it is checked."""

    changed = Signal(object, bool)
    """A snapshot of the editor's text, and whether it answers a gesture rather than an edit."""
    progressed = Signal(int)
    stalled = Signal()
    """A step was asked for, and there was none to take."""

    def __init__(self, editor: Editor, jobs: CoqJobs) -> None:
        super().__init__(editor)
        self.snapshot = Snapshot()
        self._editor, self._jobs = editor, jobs
        self._frame = Frame()
        self._openings = 0
        self._running = 0
        self._syncing = False
        editor.edited.connect(self._take_edit)

    def open(self, frame: Frame, text: str) -> None:
        """Turn to another text, and show its first goal."""
        if self._running:
            self._jobs.stop()
        self._jobs.cancel()
        self._running, self._syncing = 0, False
        self._frame = frame
        self._openings += 1
        self._editor.load(text)
        self.snapshot = Snapshot(text)
        self.changed.emit(self.snapshot, True)
        self._jobs.submit(lambda session: session.open(frame))
        self._submit(lambda session: session.run_to(text, 0), is_run=False)

    def recheck(self, frame: Frame) -> None:
        """Run the checked text again, as far as this frame or a required file asks for it."""
        text, checked = self._editor.text(), self._still_checked()
        self._jobs.cancel()
        self._jobs.submit(lambda session: session.open(frame))
        self._submit(lambda session: session.run_to(text, checked), is_run=False)

    def forward(self) -> None:
        text, before = self._editor.text(), self.snapshot
        if self._jobs.connected and (following := next_sentence(text, self._still_checked())):
            self._editor.show_marks(self._still_checked(), running=following.end)

        def after(snapshot: Snapshot) -> None:
            if not snapshot.failure and snapshot.checked == before.checked:
                self.stalled.emit()

        self._submit(lambda session: session.forward(text), after)

    def back(self) -> None:
        text = self._editor.text()
        self._submit(lambda session: session.back(text), lambda s: self._editor.move_to(s.checked))

    def to_cursor(self) -> None:
        self.run_to(self._editor.cursor_position())

    def to_end(self) -> None:
        self.run_to(len(self._editor.text()))

    def run_to(self, position: int) -> None:
        text, opening = self._editor.text(), self._openings
        if self._jobs.connected:
            self._editor.show_marks(min(position, self._still_checked()), running=position)

        def progress(checked: int) -> None:
            if opening == self._openings and self._editor.text() is text:
                self._editor.show_marks(checked, running=position)
                self.progressed.emit(checked)

        def report(checked: int) -> None:
            if checked < position - 1000:  # The end is about to be shown anyway.
                self._jobs.post(lambda: progress(checked))

        self._submit(lambda session: session.run_to(text, position, report))

    def finishing(self) -> Edit | None:
        is_current = self.snapshot.text == self._editor.text() and not self._editor.isReadOnly()
        return finishing_edit(self.snapshot, self._frame) if is_current else None

    def finish(self) -> None:
        """Wait for the steps under way: a fast typist presses this key right after Step."""
        if self._running or self._syncing:
            self._jobs.submit(lambda _session: None, lambda _nothing: self.finish())
        elif edit := self.finishing():
            self.apply(edit)

    def insert(self, line: str) -> None:
        self.apply(insertion(self._editor.text(), self._still_checked(), line))

    def draft(self, line: str) -> None:
        """Put the line where `insert` would, with its `…` selected for the student to fill in."""
        if self._editor.isReadOnly():
            return
        edit = insertion(self._editor.text(), self._still_checked(), line)
        self._editor.replace(*edit)
        self._editor.setFocus()
        if (gap := edit.text.find("…")) >= 0:
            self._editor.select(edit.start + gap, edit.start + gap + 1)

    def go_back_to(self, position: int) -> None:
        """Undo the steps from the one that starts here, and select that one."""
        step = next_sentence(self._editor.text(), position)
        self.run_to(position)
        self._editor.select(*(step[:2] if step else (position, position)))
        self._editor.setFocus()

    def apply(self, edit: Edit) -> None:
        """Make the edit, and run it if it ends a sentence."""
        if self._editor.isReadOnly():
            return
        self._editor.replace(*edit)
        self._editor.setFocus()
        last = next_sentence(edit.text)
        if last and last.complete:
            self.run_to(edit.start + len(edit.text))

    def _still_checked(self) -> int:
        return min(self.snapshot.checked, common_prefix(self.snapshot.text, self._editor.text()))

    def _take_edit(self, unit: int) -> None:
        if self._running and self._editor.is_running_past(unit):
            self._jobs.stop()
        self._sync()

    def _sync(self) -> None:
        if self._syncing or self._running or not self._jobs.connected:
            return  # When that job returns, it sees that the text has changed.
        text = self._editor.text()
        self._syncing = True
        self._submit(lambda session: session.sync(text), is_run=False, is_gesture=False)

    def _submit(
        self,
        work: Callable[[Session], Snapshot],
        after: Callable[[Snapshot], None] | None = None,
        *,
        is_run: bool = True,
        is_gesture: bool = True,
    ) -> None:
        opening = self._openings
        self._running += is_run and self._jobs.connected

        def settle() -> None:
            if opening == self._openings:
                self._running -= is_run
                self._syncing = self._syncing and is_gesture

        def done(snapshot: Snapshot) -> None:
            if opening != self._openings:
                return
            if snapshot.text != self._editor.text():
                if snapshot.failure and snapshot.failure.kind != "stopped":
                    self._show_late(snapshot)
                self._sync()
                return
            self._show(snapshot, is_gesture, moves_cursor=is_run)
            if after:
                after(snapshot)

        self._jobs.submit(work, done, settle)

    def _show_late(self, snapshot: Snapshot) -> None:
        """The student typed on meanwhile. An error before what they typed still stands."""
        text = self._editor.text()
        if snapshot.failure and snapshot.failure.sentence.end < common_prefix(snapshot.text, text):
            self._show(replace(snapshot, text=text), True, moves_cursor=False)

    def _show(self, snapshot: Snapshot, is_gesture: bool, *, moves_cursor: bool) -> None:
        self.snapshot = snapshot
        failure = snapshot.failure
        is_error = failure and failure.kind != "stopped" and failure.end > failure.start
        error = (failure.start, failure.end) if failure and is_error else None
        self._editor.show_marks(snapshot.checked, error)
        if moves_cursor and (error or self._editor.cursor_position() < snapshot.checked):
            self._editor.move_to(_place_to_mend(snapshot, error[1]) if error else snapshot.checked)
        self.changed.emit(snapshot, is_gesture)


def _place_to_mend(snapshot: Snapshot, error_end: int) -> int:
    """Where something is missing, if that is known: Coq notices it only a line or more later."""
    fix = snapshot.explanation.fix if snapshot.explanation else None
    return fix.start if fix and fix.start == fix.end else error_end
