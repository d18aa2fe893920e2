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
    folder_owner: str = ""
    """The student of a shared account who chose `work_folder`."""
    other_folders: dict[str, str] = field(default_factory=dict)
    """The work folders that its other students chose, by name."""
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
        folders = self.user.other_folders.items()
        self.user.other_folders = {name: path for name, path in folders if isinstance(path, str)}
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
        usual = next(os.walk(self._students_folder()), ("", [], []))[1]
        return sorted({*usual, *self.user.other_folders, self.student} - {""})

    @property
    def student(self) -> str:
        """Which of `students` the work folder belongs to. Empty before a name is chosen."""
        is_usual = self.work_folder.parent == self._students_folder()
        return self.work_folder.name if is_usual else self.user.folder_owner

    def choose_work_folder(self, folder: Path) -> None:
        self.user.folder_owner, self.user.work_folder = self.student, str(folder)

    def switch_student(self, typed: str) -> None:
        """With no name, back to the folder that was in use before any was chosen."""
        user, name = self.user, self._known_as(typed) if typed else ""
        if user.work_folder != self._usual_folder(self.student):
            user.other_folders[self.student] = user.work_folder
        user.work_folder = user.other_folders.pop(name, self._usual_folder(name))
        user.folder_owner, user.student_name, user.recent = name, " ".join(typed.split()), []

    def _known_as(self, typed: str) -> str:
        """Capitals and extra spaces do not make another student."""
        name, known = folder_name(typed.strip()), self.students()
        alike = (other for other in known if other.casefold().split() == name.casefold().split())
        return name if name in known else next(alike, " ".join(name.split()))

    def _usual_folder(self, student: str) -> str:
        return student and str(self._students_folder() / student)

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
