"""Which files were handed in, and by whom their names and folders say."""

import os
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from beginnerside.course import library
from beginnerside.course.model import Course
from beginnerside.course.work.workbook import SIDE_FOLDER
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source import files
from beginnerside.tutor.grading import archives
from beginnerside.tutor.grading.archives import Member

# Moodle starts each student's folder, or each file when it makes no folders, with this. The
# default group has no number.
_MOODLE = re.compile(r"(.+?)(?:_(\d+))?(?=_assignsubmission_(?:file|onlinetext))")
_MOODLE_PREFIX = re.compile(r".*?_assignsubmission_(?:file|onlinetext)(?:_?/|_)(?=.)")
# Under anonymous marking, in French and English. Older versions put a group's name first.
_ANONYMOUS = re.compile(r"(.*-)?Participant")
_LITTER = re.compile(
    r"(?i)[.#].*|.*~|__MACOSX|Thumbs\.db|desktop\.ini|_CoqProject|.*\.(?:vo[ks]?|glob|aux)"
)
_COPY_NUMBER = re.compile(r" ?\(\d+\)$")
_PROGRESS = (SIDE_FOLDER, "progress.json")


@dataclass(frozen=True)
class Candidate:
    """A file that was handed in."""

    path: Path
    label: str
    """Its path from the folder that was given, or a longer one if another file has the same."""
    owner: str
    """The same for the files that are known to come from one student."""
    student: str
    given: bool
    """It was given by its own name, not found in a folder."""
    from_moodle: bool
    moodle_number: str = ""
    is_anonymous: bool = False
    member: Member | None = field(default=None, repr=False)
    """If it is in an archive. `path` then goes through the archive as through a folder."""
    progress: bytes = field(default=b"", repr=False)
    """In an archive, the progress file of the work folder that holds it."""

    @property
    def moodle_prefix(self) -> str:
        """What Moodle put before the name that the student gave to the file."""
        found = _MOODLE_PREFIX.match(self.label)
        return found[0] if found else ""

    def read(self) -> bytes:
        """Raises `UserError`."""
        if self.member and self.member.problem:
            raise UserError(self.member.problem.format(name=self.label))
        if self.member:
            return self.member.data
        if not self.given and os.path.islink(self.path):  # noqa: PTH114
            # It may lead to another student's work, or to any file of the teacher.
            cause = _("{name} is a link to another file: it was not read.")
            raise UserError(cause.format(name=self.label))
        return files.read_bytes(self.path)

    def read_progress(self) -> bytes:
        """A work folder that was copied whole holds the student's progress. Raises `UserError`."""
        if self.member:
            return self.progress
        return files.read_bytes(self.path.parent.joinpath(*_PROGRESS))


class _File(NamedTuple):
    """A file that was found, before it is known whose it is."""

    path: Path
    label: str
    given: bool
    member: Member | None = None
    progress: bytes = b""


def find_files(paths: Sequence[Path], course: Course) -> list[Candidate]:
    """Each file once, without the teacher's own. Raises `UserError` if no path is there."""
    if paths and not any(map(os.path.lexists, paths)):
        raise UserError(_("There is no file or folder {name}.").format(name=paths[0]))
    own = {os.path.realpath(course.folder / sheet.settings.file) for sheet in course.sheets}
    sheets = {Path(sheet.settings.file).stem.casefold() for sheet in course.sheets}
    sheets |= {sheet.name.casefold() for sheet in course.sheets}
    # An exported course comes with the library, whose lemmas may be set as exercises.
    modules = {f"{name}.v" for name in library.all_modules() if name.casefold() not in sheets}
    subfolders = {
        part for sheet in course.sheets for part in Path(sheet.settings.file).parent.parts
    }
    found: dict[str, _File] = {}
    for given in paths:
        if not os.path.isdir(given):  # noqa: PTH112 (Path.is_dir raises on a name too long)
            found.setdefault(os.path.realpath(given), _File(given, given.name, True))
            continue
        for path in _walk(given):
            # A link stands for itself, so that it cannot take the place of the file it names.
            real = str(Path(os.path.realpath(path.parent), path.name))
            if real not in own and path.name not in modules:
                found.setdefault(real, _File(path, path.relative_to(given).as_posix(), False))
    unpacked = [
        each
        for file in found.values()
        for each in _unpacked(file)
        if each.given or each.path.name not in modules
    ]
    labels = Counter(file.label for file in unpacked)
    names = Counter(file.path.name.casefold() for file in unpacked)
    candidates = []
    for file in unpacked:
        unique = file if labels[file.label] == 1 else file._replace(label=file.path.as_posix())
        is_common = names[file.path.name.casefold()] > 1
        candidates.append(_candidate(unique, sheets, subfolders, is_common))
    return _numbered_if_anonymous(candidates)


def _unpacked(file: _File) -> list[_File]:
    """The files of an archive, as if it were a folder. Any other file stands for itself."""
    path = file.path
    is_link = not file.given and os.path.islink(path)  # noqa: PTH114
    if is_link or not (archives.is_zip(path.name) and files.is_file(path)):
        return [file]
    allowance = archives.FOR_A_CLASS if file.given else archives.FOR_A_STUDENT
    members = archives.members(path, allowance, _is_wanted)
    progress = {each.parts[:-2]: each.data for each in members if each.parts[-2:] == _PROGRESS}
    above = () if file.given else (file.label,)
    return [
        _File(
            path.joinpath(*each.parts),
            "/".join((*above, *each.parts)) or file.label,
            file.given and not each.parts,
            each,
            progress.get(each.parts[:-1], b""),
        )
        for each in members
        if each.parts[-2:] != _PROGRESS
    ]


def _is_wanted(parts: tuple[str, ...]) -> bool:
    return not any(map(_LITTER.fullmatch, parts[:-2] if parts[-2:] == _PROGRESS else parts))


def _numbered_if_anonymous(candidates: list[Candidate]) -> list[Candidate]:
    """In another language, anonymous marking shows by a whole class having one name."""
    numbered = [each for each in candidates if each.moodle_number]
    names, numbers = {each.student for each in numbered}, {each.moodle_number for each in numbered}
    is_one_name = len(names) == 1 < len(numbers)
    return [
        replace(each, student=f"{each.student} {each.moodle_number}", is_anonymous=True)
        if each.moodle_number and (is_one_name or _ANONYMOUS.fullmatch(each.student))
        else each
        for each in candidates
    ]


def _walk(top: Path) -> Iterator[Path]:
    """A folder that cannot be listed is given as it is, so that it gets reported."""
    locked: list[OSError] = []
    for folder, folders, names in os.walk(top, onerror=locked.append):
        folders[:] = sorted(name for name in folders if not _LITTER.fullmatch(name))
        yield from (Path(folder, name) for name in sorted(names) if not _LITTER.fullmatch(name))
    yield from (Path(error.filename) for error in locked)


def _candidate(file: _File, sheets: set[str], subfolders: set[str], is_common: bool) -> Candidate:
    whole = file.path.absolute()
    stem = re.sub(r"(?i)(?<=.)(\.v)?(\.\w+)$", "", whole.name)
    owner, student = str(whole), stem
    # From the top: the names further in are the student's own choice.
    for part in (*reversed(whole.parents), whole):
        if moodle := _MOODLE.match(part.name):
            owner, student = str(part.with_name(moodle[0])), moodle[1]
            break
    else:
        folder, within = whole.parent, Path(file.label).parent
        # Side by side at the top, `Ex.v` and `Ex (1).v` are two students' downloads.
        original = _COPY_NUMBER.sub("", stem) if within.name else stem
        if not sheets.isdisjoint((stem.casefold(), original.casefold())):
            # The file still has the worksheet's name, so its folder is the student's.
            while folder.name in subfolders and folder.parent.name:
                folder, within = folder.parent, within.parent
            owner = str(folder)
            student = within.as_posix() if within.name and not file.given else folder.name
        elif is_common:
            student = f"{whole.parent.name}/{stem}"
        # An archive is named as the folder that it would make, which it often holds too.
        student = re.sub(r"(?i)([^/]+)\.zip(?:/\1)?(?=/|$)", r"\1", student)
    number = (moodle[2] or "") if moodle else ""
    return Candidate(
        file.path,
        printable(file.label),
        owner,
        printable(student),
        file.given,
        bool(moodle),
        number,
        member=file.member,
        progress=file.progress,
    )


def printable(name: str) -> str:
    """On one line, with composed accents, whichever encoding the name was written in."""
    try:
        name.encode("utf-8")
    except UnicodeError:
        try:
            name = name.encode("utf-8", "surrogateescape").decode("cp1252", "replace")
        except UnicodeError:
            name = name.encode("utf-8", "replace").decode("utf-8")
    name = re.sub(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff]", " ", name)
    return unicodedata.normalize("NFC", name).strip()
