"""The buttons that write what students get."""

import functools
import threading
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QFileDialog, QFrame, QPushButton, QWidget

from beginnerside.course.export import export, notices
from beginnerside.course.model import Course
from beginnerside.course.packs.archive import PACK_SUFFIX
from beginnerside.course.settings.model import folder_name
from beginnerside.course.settings.preferences import Preferences
from beginnerside.i18n import _
from beginnerside.tutor.coaching.routes.handing_out import pack_routes
from beginnerside.ui.banner import Banner
from beginnerside.ui.teacher.job import Job
from beginnerside.ui.teacher.widgets import button, column, label, row


class HandingOut(QWidget):
    """The tab that writes what students get."""

    def __init__(
        self, ready_course: Callable[[], Course | None], home: Path, preferences: Preferences
    ) -> None:
        """`ready_course` gives the course once it is saved, or None if the teacher backs out."""
        super().__init__()
        self._ready_course = ready_course
        self._folder, self._preferences = home, preferences
        self.buttons: dict[str, QPushButton] = {}
        self.job = Job(_("Writing"), stoppable=False)
        self.banner = Banner()
        about = _(
            "Solutions, and the hints that you do not offer, are left out. But a pack holds your "
            "solutions' steps where the aid “The next step” is on."
        )
        self.setLayout(
            column(
                label(_("Hand out"), "heading"),
                label(about, "muted"),
                self._card(
                    "pack",
                    _("Make a pack…"),
                    _(
                        "One file that students open in Beginnerside. If you hand out a newer "
                        "one later, they keep their proofs."
                    ),
                ),
                self._card(
                    "html",
                    _("Make a web page…"),
                    _("One page to read or to print, with the hints folded."),
                ),
                self._card(
                    "live",
                    _("Make a live web page…"),
                    _(
                        "Proofs run in the browser. You need a copy of jsCoq 0.17, and a web "
                        "server to put the page on."
                    ),
                ),
                self._card(
                    "v",
                    _("Make Coq files…"),
                    _("A folder with the worksheets and the library, for CoqIDE or any editor."),
                ),
                *(self.job, self.banner, None),
            )
        )
        self.job.running_changed.connect(self._enable)
        self.job.done.connect(self._report)
        self.job.failed.connect(lambda text: self.banner.tell(text, "bad"))

    def _card(self, kind: str, action: str, about: str) -> QFrame:
        start = functools.partial(self._hand_out, kind)
        self.buttons[kind] = button(action, start, primary=kind == "pack")
        self.buttons[kind].setAccessibleDescription(about)
        card = QFrame(frameShape=QFrame.Shape.StyledPanel)
        card.setLayout(column(row(self.buttons[kind], None), label(about)))
        return card

    def _enable(self, running: bool) -> None:
        for each in self.buttons.values():
            each.setEnabled(not running)

    def _hand_out(self, kind: str) -> None:
        course, is_live = self._ready_course(), kind == "live"
        format = "html" if is_live else kind
        jscoq = self._ask_jscoq() if course and is_live else None
        if course is None or (is_live and jscoq is None):
            return
        if (out := self._ask_where(course, format)) is None:
            return

        def write(stop: threading.Event) -> tuple[Path, list[str]]:
            routes, said = "", list[str]()
            if format == "pack":
                routes, said = pack_routes(course, self._preferences, stop, in_window=True)
            export(course, out, format, jscoq=jscoq, routes=routes)
            return out, [*notices(course, out, format, is_live=is_live), *said]

        self.banner.hide()
        self.job.start(write)

    def _ask_jscoq(self) -> Path | None:
        title = _("Choose the folder that holds jscoq.js")
        folder = QFileDialog.getExistingDirectory(self, title, str(self._folder))
        return Path(folder) if folder else None

    def _ask_where(self, course: Course, format: str) -> Path | None:
        stem = folder_name(course.title())
        if format == "v":
            title = _("Choose where to put the folder of Coq files")
            parent = QFileDialog.getExistingDirectory(self, title, str(self._folder))
            name = _("{course} for students").format(course=stem)
            return Path(parent, name) if parent else None
        suffix = PACK_SUFFIX if format == "pack" else ".html"
        return ask_new_file(self, _("Hand out"), self._folder / f"{stem}{suffix}")

    def _report(self, outcome: tuple[Path, list[str]]) -> None:
        out, remarks = outcome
        self._folder = out.parent
        text = "\n".join([_("Wrote {name}.").format(name=out.name), *remarks])
        folder = QUrl.fromLocalFile(out.parent)
        show = (_("Show the folder"), lambda: QDesktopServices.openUrl(folder))
        self.banner.tell(text, "note" if remarks else "good", show)


def ask_new_file(parent: QWidget, title: str, suggestion: Path) -> Path | None:
    """The dialog adds the suffix itself, so that it asks before replacing the right file."""
    dialog = QFileDialog(parent, title, str(suggestion.parent), f"*{suggestion.suffix}")
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suggestion.suffix)
    dialog.selectFile(suggestion.name)
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return chosen
