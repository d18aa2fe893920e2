"""A user's own settings, over the defaults that an administrator gives every account."""

import contextlib
import os
from dataclasses import asdict, dataclass, field
from pathlib import Path

from beginnerside import i18n, paths
from beginnerside.course.json_file import read_json, read_record, write_json
from beginnerside.course.settings.model import folder_name, read_limits
from beginnerside.course.settings.toml_file import Table
from beginnerside.errors import UserError
from beginnerside.prover.installation import Coq, find_coq
from beginnerside.prover.process import Limits
from beginnerside.source.files import read_text

_RECENT = 8


@dataclass(frozen=True)
class LabSettings:
    """What an administrator set for every account."""

    course: Path = paths.WORKSHEETS
    language: str = ""
    work_folder: Path | None = None
    coq: Path | None = None
    hide_teacher: bool = False
    limits: Limits = field(default_factory=Limits)


@dataclass
class UserSettings:
    """What the user chose. An empty string means no choice."""

    language: str = ""
    theme: str = ""
    zoom: int = 0
    symbols: bool = True
    coq: str = ""
    work_folder: str = ""
    nameless_work_folder: str = ""
    """What `work_folder` was before the switch to a student's own."""
    student_name: str = ""
    last_opened: str = ""
    recent: list[str] = field(default_factory=list)


class Preferences:
    """The user's settings and the lab's, and what follows from both."""

    def __init__(self) -> None:
        self.problem: UserError | None = None
        """A mistake in the administrator's file, which is then ignored."""
        self.user = read_record(UserSettings, read_json(self._file()))
        self.user.recent = [path for path in self.user.recent if isinstance(path, str)]
        self._saved = asdict(self.user)
        try:
            self.lab = _read_lab_settings(paths.system_settings_file())
        except UserError as error:
            self.lab, self.problem = LabSettings(), error

    @staticmethod
    def _file() -> Path:
        return paths.settings_folder() / "settings.json"

    @property
    def language(self) -> str:
        return self.user.language or self.lab.language or i18n.system_language()

    @property
    def work_folder(self) -> Path:
        if self.user.work_folder:
            return Path(self.user.work_folder)
        return self.account_folder

    @property
    def account_folder(self) -> Path:
        """The work folder before any change of student or of folder."""
        return self.lab.work_folder or paths.default_work_folder()

    def students(self) -> list[str]:
        """The names that have a work folder on this account."""
        return sorted(next(os.walk(self._students_folder()), ("", [], []))[1])

    @property
    def has_switched(self) -> bool:
        """Whether the work folder is that of one of `students`."""
        return self.work_folder.parent == self._students_folder()

    def switch_student(self, name: str | None) -> None:
        """With None, back to the folder that was in use before any name was chosen."""
        user = self.user
        if not self.has_switched:
            user.nameless_work_folder = user.work_folder
        own = name and str(self._students_folder() / folder_name(name))
        user.work_folder = own or user.nameless_work_folder
        user.student_name, user.recent = name or "", []

    def _students_folder(self) -> Path:
        return self.account_folder / "Students"

    def find_coq(self) -> Coq:
        """Raises `CoqMissing`."""
        return find_coq(Path(self.user.coq) if self.user.coq else self.lab.coq)

    def note_opened(self, path: Path) -> None:
        self.user.last_opened = name = str(path.absolute())
        # The default course is not remembered: it moves when the program is upgraded.
        if path == self.lab.course:
            self.user.last_opened = ""
            return
        self.user.recent = [name, *(other for other in self.user.recent if other != name)][:_RECENT]

    def save(self) -> None:
        """Write what changed. Settings that cannot be written last until the window closes."""
        now = asdict(self.user)
        if changed := {key: value for key, value in now.items() if value != self._saved[key]}:
            with contextlib.suppress(UserError):
                write_json(self._file(), read_json(self._file()) | changed)
                self._saved = now


def _read_lab_settings(file: Path) -> LabSettings:
    if not os.path.lexists(file):
        return LabSettings()
    top = Table.parse(read_text(file).text, str(file))
    top.only("course", "language", "work_folder", "coq", "hide_teacher", "limits")

    def path(key: str) -> Path | None:
        written = os.path.expanduser(os.path.expandvars(top.text(key)))  # noqa: PTH111
        return file.parent / written if written else None

    seconds, memory_mb = read_limits(top)
    return LabSettings(
        path("course") or LabSettings.course,
        top.choice("language", i18n.LANGUAGES, ""),
        path("work_folder"),
        path("coq"),
        top.flag("hide_teacher"),
        Limits(seconds or Limits.seconds, memory_mb or Limits.memory_mb),
    )
