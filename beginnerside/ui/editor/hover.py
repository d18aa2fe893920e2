"""Tooltips on the names in the editor, the lesson and the hints."""

from PySide6.QtCore import QEvent, QObject, QPoint
from PySide6.QtGui import QCursor, QHelpEvent
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit, QToolTip

from beginnerside.course.model import Task
from beginnerside.source.positions import from_utf16
from beginnerside.tutor.session import Snapshot
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.goals.parts import tooltip
from beginnerside.ui.theme import code_font

_STILL_PIXELS = 12


class Hover(QObject):
    """Says what the lemma, tactic or fact under the mouse is."""

    def __init__(self, jobs: CoqJobs, *views: QPlainTextEdit | QTextEdit) -> None:
        super().__init__(jobs)
        self.task: Task | None = None
        self.snapshot = Snapshot()
        self._jobs = jobs
        self._views = {view.viewport(): view for view in views}
        for viewport in self._views:
            viewport.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ToolTip or not isinstance(event, QHelpEvent):
            return False
        from beginnerside.tutor.lemmas import hovering

        view = next(view for viewport, view in self._views.items() if viewport is watched)
        name = hovering.name_at(*_code_under(view, event.pos()))
        if name is None:
            return False
        where, mouse = event.globalPos(), QCursor.pos()

        def show(text: str | None) -> None:
            if text and (QCursor.pos() - mouse).manhattanLength() < _STILL_PIXELS:
                QToolTip.showText(where, tooltip(text), view)

        if known := hovering.described(name, self.task, self.snapshot.goals):
            show(known)
        else:
            QToolTip.hideText()
            self._jobs.background(
                "hover",
                None,
                lambda session, _wanted: hovering.described_by_coq(session, name),
                show,
                brief=True,
            )
        return True


def _code_under(view: QPlainTextEdit | QTextEdit, point: QPoint) -> tuple[str, int]:
    """The line and the index of the character at this point. No line for prose or a margin."""
    cursor = view.cursorForPosition(point)
    gap = view.cursorRect(cursor)
    if not gap.adjusted(-gap.height(), 0, gap.height(), 0).contains(point):
        return "", 0
    unit = cursor.positionInBlock() - (point.x() < gap.x())
    if isinstance(view, QTextEdit):
        # A cursor has the format of the character before it.
        cursor.setPosition(cursor.block().position() + min(unit + 1, cursor.block().length() - 1))
        if cursor.charFormat().font().families()[:1] != code_font().families()[:1]:
            return "", 0
    line = cursor.block().text()
    return line, from_utf16(line, max(0, unit))
