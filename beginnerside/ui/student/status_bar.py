"""The bottom line: what Coq is doing, and where the work is saved."""

import html
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QLabel, QProgressBar, QSizePolicy, QStatusBar

from beginnerside.i18n import _
from beginnerside.ui.coq_jobs import CoqJobs

_NOTICEABLE_MS = 250


class StatusBar(QStatusBar):
    """The window's bottom line. Shows a gesture or a build that takes long enough to notice."""

    def __init__(self, jobs: CoqJobs) -> None:
        super().__init__(sizeGripEnabled=False)
        self.activity = QLabel()
        self.bar = QProgressBar(textVisible=False)
        self.bar.setFixedSize(180, 10)
        self.bar.hide()
        self.place = QLabel(textFormat=Qt.TextFormat.PlainText)
        self.place.setProperty("muted", True)
        self.place.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        # A long path must not widen the window.
        self.place.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setContentsMargins(8, 0, 8, 0)
        self.addWidget(self.activity)
        self.addWidget(self.bar)
        self.addPermanentWidget(self.place, 1)
        self._delay = QTimer(self, singleShot=True, interval=_NOTICEABLE_MS)
        self._delay.timeout.connect(lambda: self._show(_("Coq is working… Esc stops it."), 0, 0))
        jobs.busy_changed.connect(self._show_busy)
        jobs.building.connect(self._show_build)

    def show_place(self, path: Path) -> None:
        # A file manager opens on the home folder, so the way from there is enough.
        shown = path.relative_to(Path.home()) if path.is_relative_to(Path.home()) else path
        self.place.setText(_("Your work saves itself in {path}").format(path=shown))
        self.place.setToolTip(f"<p>{html.escape(str(path))}</p>")

    def _show_busy(self, busy: bool) -> None:
        if busy:
            self._delay.start()
            return
        self._delay.stop()
        if self.activity.text():  # Clearing lays the whole window out again.
            self.activity.clear()
            self.bar.hide()

    def _show_build(self, done: int, total: int) -> None:
        if done < total:
            self._delay.stop()
            self._show(_("Preparing the library. This happens only once."), done, total)
        else:
            self._delay.start()

    def _show(self, text: str, done: int, total: int) -> None:
        self.activity.setText(text)
        self.bar.setAccessibleName(text)
        self.bar.setRange(0, total)
        self.bar.setValue(done)
        self.bar.show()
