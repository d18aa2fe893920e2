"""The File menu: the questions it asks, and what it does with the answers."""

import functools
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QFileDialog, QInputDialog

from beginnerside.course.packs.archive import PACK_SUFFIX
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.installation import coq_in
from beginnerside.source import files
from beginnerside.tutor.documents.opening import new_file

if TYPE_CHECKING:
    from beginnerside.ui.student.window import MainWindow


class FileCommands:
    """The handlers of the commands that open, save and hand in."""

    def __init__(self, window: "MainWindow") -> None:
        self._window = window
        self._preferences = window.preferences
        window.commands.recent.aboutToShow.connect(self._list_recent)

    def handlers(self) -> dict[str, Callable[[], object]]:
        """Each may raise `UserError`."""
        window = self._window
        return {
            "new": lambda: window.open_path(new_file(self._preferences)),
            "open": self._open,
            "open_plain": lambda: self._open(plain=True),
            "open_folder": self._open_folder,
            "default_course": lambda: window.open_path(self._preferences.lab.course),
            "save_as": self.save_elsewhere,
            "history": self._browse_history,
            "hand_in": self._hand_in,
            "show_folder": self._show_folder,
            "switch_student": self._switch_student,
            "choose_folder": self._choose_work_folder,
            "locate_coq": self.locate_coq,
        }

    def _list_recent(self) -> None:
        menu = self._window.commands.recent
        menu.clear()
        for path in self._preferences.user.recent:
            action = menu.addAction(path.replace("&", "&&"))
            action.triggered.connect(functools.partial(self._open_recent, Path(path)))
        if menu.isEmpty():
            menu.addAction(_("Nothing yet")).setEnabled(False)

    def _open_recent(self, path: Path, _checked: bool = False) -> None:
        self._window.open_path(path)

    def _ask_folder(self, title: str) -> Path | None:
        start = str(self._preferences.work_folder)
        chosen = QFileDialog.getExistingDirectory(self._window, title, start)
        return Path(chosen) if chosen else None

    def _open(self, *, plain: bool = False) -> None:
        patterns = "*.v" if plain else f"*.v *{PACK_SUFFIX} course.toml"
        kinds = f"{_('Coq files and courses')} ({patterns})"
        start = str(self._window.document.path.parent)
        if chosen := QFileDialog.getOpenFileName(self._window, _("Open…"), start, kinds)[0]:
            self._window.open_path(Path(chosen), plain=plain)

    def _open_folder(self) -> None:
        if folder := self._ask_folder(_("Open a course folder…")):
            self._window.open_path(folder)

    def save_elsewhere(self) -> None:
        """A file under another name; the work on a course, in another work folder."""
        mode = self._window.view.mode
        question = _("Choose the folder where your work goes from now on")
        place = self._ask_folder(question) if mode.workbook else self._ask_file_name()
        if place and (moved := mode.save_elsewhere(place, self._preferences)):
            self._window.open_path(moved, plain=True)
        elif place:
            self._window.autosave.save()

    def _ask_file_name(self) -> Path | None:
        start = str(self._window.document.path)
        dialog = QFileDialog(self._window, _("Save as…"), start, "Coq (*.v)")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("v")
        return Path(dialog.selectedFiles()[0]) if dialog.exec() else None

    def _browse_history(self) -> None:
        from beginnerside.ui.student.history_dialog import HistoryDialog

        self._window.autosave.save()
        dialog = HistoryDialog(self._window, self._window.document)
        dialog.accepted.connect(lambda: self._window.view.set_text(dialog.chosen))
        dialog.open()

    def _hand_in(self) -> None:
        from beginnerside.ui.student.hand_in import hand_in

        if workbook := self._window.view.mode.workbook:
            self._window.autosave.save()
            hand_in(self._window, self._window.view, workbook, self._preferences)

    def _show_folder(self) -> None:
        folder = self._window.document.path.parent
        files.make_folder(folder)
        if not QDesktopServices.openUrl(QUrl.fromLocalFile(str(folder))):
            self._window.tell(_("Your work is in {folder}").format(folder=folder), "plain")

    def _switch_student(self) -> None:
        question = _("Your name. Each name has its own work folder on this account.")
        nameless = _("(the work done before any name was chosen)")
        known = ["", *self._preferences.students(), *[nameless] * bool(self._preferences.student)]
        name, agreed = QInputDialog.getItem(self._window, _("Switch student…"), question, known)
        if agreed and name.strip() and self._window.may_leave():
            chosen = set(self._preferences.user.other_folders.values())
            self._preferences.switch_student("" if name == nameless else name)
            folder = self._preferences.work_folder
            is_missing = str(folder) in chosen and not files.exists(folder)
            self._reopen()
            if is_missing:
                cause = _("Your work folder {folder} is not there. Is its drive plugged in?")
                self._window.tell(cause.format(folder=folder))
            elif name != nameless and self._preferences.student not in known:
                notice = _(
                    "“{name}” starts with no work. Any earlier work is still in the list of "
                    "File › Switch student."
                )
                self._window.tell(notice.format(name=self._preferences.student), "note")

    def _choose_work_folder(self) -> None:
        folder = self._ask_folder(_("Change work folder…"))
        if folder and self._window.may_leave():
            workbook = self._window.view.mode.workbook
            # The course's own folder, where the student sees their files, is one level too deep.
            is_own = workbook and folder.name == workbook.folder.name
            if is_own and not files.exists(folder / folder.name):
                folder = folder.parent
            earlier = self._preferences.work_folder
            self._preferences.choose_work_folder(folder)
            self._reopen()
            if earlier != folder and files.exists(earlier) and self._window.notice.isHidden():
                notice = _("What you did before stays in {folder}.")
                self._window.tell(notice.format(folder=earlier), "note")

    def _reopen(self) -> None:
        """A file that is open belongs to the previous folder's owner."""
        source = self._window.view.mode.course_source or self._preferences.lab.course
        self._window.open_path(source, asking=False)

    def locate_coq(self) -> None:
        if folder := self._ask_folder(_("Choose the folder where Coq is installed")):
            coq = coq_in(folder)
            if coq is None:
                cause = _("There is no Coq in {folder}: it should hold coqc and coqidetop.")
                raise UserError(cause.format(folder=folder))
            coq.version()
            self._preferences.user.coq = str(folder)
            self._preferences.save()
            self._window.reconnect()
