"""Saving as the student types, and saying so plainly when that fails."""

from PySide6.QtCore import QObject, QTimer, Signal

from beginnerside.course.work.edited_file import ChangedOnDisk
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.tutor.documents.opening import Document
from beginnerside.ui.banner import Banner

DELAY_MS = 800
"""Counted from the first unsaved key, so that steady typing is saved too."""
_RETRY_MS = 5000


class Autosave(QObject):
    """Saves the document shortly after each change, and tries again when that fails."""

    saved = Signal()
    reloaded = Signal()
    """The document took in changes from the disk."""
    elsewhere_wanted = Signal()

    def __init__(self, document: Document, banner: Banner) -> None:
        super().__init__(banner)
        self.document = document
        self._banner = banner
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.save)

    def schedule(self) -> None:
        if not self._timer.isActive() or self._timer.remainingTime() > DELAY_MS:
            self._timer.start(DELAY_MS)

    def cancel(self) -> None:
        self._timer.stop()

    def save(self, *, overwrite: bool = False) -> bool:
        """Return whether everything is on disk."""
        self._timer.stop()
        try:
            if not overwrite and self.document.refresh():
                self.reloaded.emit()
            self.document.save(overwrite=overwrite)
        except ChangedOnDisk as conflict:
            self._banner.tell(
                _("{cause} Whichever you choose, the other stays in Earlier versions.").format(
                    cause=conflict
                ),
                "bad",
                (_("Keep mine"), lambda: self.save(overwrite=True)),
                (_("Take the other"), self._take_theirs),
            )
        except UserError as error:
            self._report(error)
            self._timer.start(_RETRY_MS)
        else:
            self._banner.hide()
            self.saved.emit()
            return True
        return False

    def _take_theirs(self) -> None:
        try:
            self.document.take_theirs()
        except UserError as error:
            self._report(error)
            return
        self.reloaded.emit()
        self.save()

    def _report(self, error: UserError) -> None:
        self._banner.tell(
            _("Your work is not saved. {cause} It is still here, in this window.").format(
                cause=error
            ),
            "bad",
            (_("Save elsewhere…"), self.elsewhere_wanted.emit),
            (_("Try again"), self.save),
        )
