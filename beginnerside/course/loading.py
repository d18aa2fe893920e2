"""Reading a course from its folder, or making one of a lone worksheet."""

import difflib
import os
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from beginnerside import paths
from beginnerside.course import library
from beginnerside.course.model import Course
from beginnerside.course.remembered import remembered
from beginnerside.course.settings.model import (
    FILE_NAME,
    CourseSettings,
    SheetSettings,
    folder_name,
    parse_settings,
)
from beginnerside.course.worksheets.parsing import Code, Exercise, Item, code_of, exercises, parse
from beginnerside.course.worksheets.tags import LANGUAGES, Solution
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source.files import is_file, is_folder, read_text
from beginnerside.source.nesting import read_coq


def load_course(path: Path) -> Course:
    """`path` is a course's folder, its `course.toml`, or a `.v` file. Raises `UserError`."""
    folder = path if is_folder(path) else path.parent
    return build_course(folder, load_settings(path))


def load_settings(path: Path) -> CourseSettings:
    """A `.v` file takes the settings of the course beside it, if that course lists it.

    A folder with no `course.toml` is adopted as it stands.
    """
    if is_folder(path) or path.suffix == ".toml":
        file = path / FILE_NAME if is_folder(path) else path
        if is_folder(path) and not os.path.lexists(file):
            return _adopted(path)
        return parse_settings(read_text(file).text, str(file), file.resolve().parent.name)
    if is_file(path.parent / FILE_NAME):
        settings = load_settings(path.parent)
        if own := tuple(sheet for sheet in settings.sheets if sheet.file == composed(path.name)):
            return replace(settings, sheets=own)
    return CourseSettings(folder_name(path.stem), (SheetSettings(composed(path.name)),))


def _adopted(folder: Path) -> CourseSettings:
    from beginnerside.course.adoption import adopt

    settings = adopt(folder)
    if not settings.sheets:
        cause = _("{name} holds neither a course.toml nor a worksheet with exercises.")
        raise UserError("\n".join([cause.format(name=folder), *settings.report]))
    return settings


def saved_settings(folder: Path) -> CourseSettings | None:
    """Those in the folder's `course.toml`, if it has one that can be read."""
    try:
        return load_settings(folder / FILE_NAME)
    except UserError:
        return None


def build_course(folder: Path, settings: CourseSettings) -> Course:
    contents = tuple(
        tuple(arrange(read_sheet(existing_file(folder, sheet), settings.languages), sheet))
        for sheet in settings.sheets
    )
    return Course(folder, settings, contents)


def composed(name: str) -> str:
    """A file's name as `course.toml` is read: macOS may store accents apart from their letters."""
    return unicodedata.normalize("NFC", name)


def path_of(folder: Path, name: str) -> Path:
    """The file that has this composed name, however the disk spells it."""
    spellings = (folder / name, folder / unicodedata.normalize("NFD", name))
    return next(filter(os.path.lexists, spellings), spellings[0])


def existing_file(folder: Path, sheet: SheetSettings) -> Path:
    """Raises `UserError`, with the line, if `course.toml` names a file that is not there."""
    file = path_of(folder, sheet.file)
    if os.path.lexists(file) or sheet.table is None:
        return file
    close = difflib.get_close_matches(sheet.file, [it.name for it in folder.glob("*.v")], 5, 0)
    cause = _("there is no file {name}.").format(name=sheet.file)
    choices = _("Choose from: {choices}.").format(choices=", ".join(close))
    raise sheet.table.error("file", f"{cause} {choices}" if close else cause)


def read_sheet(file: Path, languages: Sequence[str] = ()) -> list[Item]:
    """Everything in a worksheet, whether or not a course sets it."""
    arguments = read_coq(file), str(file), sorted({*LANGUAGES, *languages})
    # A teacher's own files change, and their solutions must not outlive them in the cache.
    is_handed_out = any(map(file.is_relative_to, (paths.WORKSHEETS, paths.cache_folder())))
    items = remembered(parse, *arguments) if is_handed_out else parse(*arguments)
    return [
        _with_library_proof(item, items) if isinstance(item, Exercise) else item for item in items
    ]


def library_exercises(items: Sequence[Item]) -> dict[str, Exercise]:
    """The lemmas that this worksheet's imports offer, as exercises."""
    offered = map(library.as_exercise, library.whitelist(code_of(items)))
    return {exercise.name: exercise for exercise in offered if exercise}


def _with_library_proof(exercise: Exercise, items: Sequence[Item]) -> Exercise:
    def resolved(solution: Solution) -> Solution:
        if solution.script.lstrip().startswith(library.FROM_LIBRARY):
            imports = next((item.text for item in items if isinstance(item, Code)), "")
            for module in library.modules_of(imports) or library.all_modules():
                if script := library.scripts(module).get(exercise.lemma):
                    return Solution(script)
        return solution

    solutions = tuple(map(resolved, exercise.solutions))
    return exercise if solutions == exercise.solutions else replace(exercise, solutions=solutions)


def arrange(items: list[Item], settings: SheetSettings) -> list[Item]:
    """The chosen exercises in their order, each after everything given that preceded it."""
    places = {item.name: at for at, item in enumerate(items) if isinstance(item, Exercise)}
    known = {exercise.name: exercise for exercise in exercises(items)}
    named = [*(settings.exercises or ()), *settings.named_exercises]
    if not known.keys() >= set(named):
        known = library_exercises(items) | known
    for name in named:
        if name not in known:
            raise _unknown_exercise(name, list(known), settings)
    if settings.exercises is None:
        return items
    # A library lemma needs only the imports, which the first code holds.
    imports_end = next((at + 1 for at, item in enumerate(items) if isinstance(item, Code)), 0)
    arranged: list[Item] = []
    given = 0
    for name in settings.exercises:
        place = max(given, places.get(name, imports_end))
        arranged += [item for item in items[given:place] if not isinstance(item, Exercise)]
        arranged.append(known[name])
        given = place
    # Of what leads up to exercises that are left out, keep the code: it may close a section.
    last = max(places.values(), default=-1)
    return arranged + [
        item
        for at, item in enumerate(items[given:], given)
        if isinstance(item, Code) or (at > last and not isinstance(item, Exercise))
    ]


def _unknown_exercise(name: str, known: list[str], settings: SheetSettings) -> UserError:
    cause = _("{file} has no exercise or library lemma “{name}”. Choose from: {choices}…").format(
        file=settings.file,
        name=name,
        choices=", ".join(difflib.get_close_matches(name, known, 5, 0)),
    )
    key = "exercises" if name in (settings.exercises or ()) else name
    key = "bonus" if key == name and name in settings.bonus else key
    return settings.table.error(key, cause, name) if settings.table else UserError(cause)
