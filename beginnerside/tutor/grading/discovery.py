"""Which files were handed in, and by whom their names and folders say."""

import os
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from beginnerside.course import library
from beginnerside.course.model import Course
from beginnerside.errors import UserError
from beginnerside.i18n import _

# Moodle starts each student's folder, or each file when it makes no folders, with this. The
# default group has no number.
_MOODLE = re.compile(r"(.+?)(?:_(\d+))?(?=_assignsubmission_(?:file|onlinetext))")
# Under anonymous marking, in French and English. Older versions put a group's name first.
_ANONYMOUS = re.compile(r"(.*-)?Participant")
_LITTER = re.compile(
    r"(?i)[.#].*|.*~|__MACOSX|Thumbs\.db|desktop\.ini|_CoqProject|.*\.(?:vo[ks]?|glob|aux)"
)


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


def find_files(paths: Sequence[Path], course: Course) -> list[Candidate]:
    """Each file once, without the teacher's own. Raises `UserError` if no path is there."""
    if paths and not any(map(os.path.lexists, paths)):
        raise UserError(_("There is no file or folder {name}.").format(name=paths[0]))
    own = {os.path.realpath(course.folder / sheet.settings.file) for sheet in course.sheets}
    sheets = {Path(sheet.settings.file).stem.casefold() for sheet in course.sheets}
    sheets |= {sheet.name.casefold() for sheet in course.sheets}
    # An exported course comes with the library, whose lemmas may be set as exercises.
    modules = {f"{name}.v" for name in library.all_modules() if name.casefold() not in sheets}
    found: dict[str, tuple[Path, str, bool]] = {}
    for given in paths:
        if not os.path.isdir(given):  # noqa: PTH112 (Path.is_dir raises on a name too long)
            found.setdefault(os.path.realpath(given), (given, given.name, True))
            continue
        for path in _walk(given):
            # A link stands for itself, so that it cannot take the place of the file it names.
            real = str(Path(os.path.realpath(path.parent), path.name))
            if real not in own and path.name not in modules:
                found.setdefault(real, (path, path.relative_to(given).as_posix(), False))
    labels = Counter(label for _path, label, _given in found.values())
    names = Counter(path.name.casefold() for path, _label, _given in found.values())
    candidates = []
    for path, label, is_given in found.values():
        unique = label if labels[label] == 1 else path.as_posix()
        is_common = names[path.name.casefold()] > 1
        candidates.append(_candidate(path, unique, is_given, sheets, is_common))
    return _numbered_if_anonymous(candidates)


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


def _candidate(path: Path, label: str, given: bool, sheets: set[str], is_common: bool) -> Candidate:
    whole = path.absolute()
    stem = re.sub(r"(?i)(?<=.)(\.v)?(\.\w+)$", "", path.name)
    owner, student = str(whole), stem
    for part in (whole, *whole.parents):
        if moodle := _MOODLE.match(part.name):
            owner, student = str(part.with_name(moodle[0])), moodle[1]
            break
    else:
        if stem.casefold() in sheets:
            # The file still has the worksheet's name, so its folder is the student's.
            owner, student = str(whole.parent), Path(label).parent.as_posix()
            student = whole.parent.name if student == "." or given else student
        elif is_common:
            student = f"{whole.parent.name}/{stem}"
    number = (moodle[2] or "") if moodle else ""
    return Candidate(path, printable(label), owner, printable(student), given, bool(moodle), number)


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
