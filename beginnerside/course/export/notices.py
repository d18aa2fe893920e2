"""What a teacher should know about an export that went through."""

from collections.abc import Iterator
from pathlib import Path

from beginnerside.course import library
from beginnerside.course.export.bundle import gather
from beginnerside.course.export.oversights import oversights, unset_exercises
from beginnerside.course.lessons.lesson import blocks_of
from beginnerside.course.loading import path_of
from beginnerside.course.model import Course, Sheet
from beginnerside.course.worksheets.exercise import Code
from beginnerside.i18n import _
from beginnerside.prover.project import is_identifier
from beginnerside.source.files import is_file, read_text


def notices(course: Course, out: Path, format: str, *, is_live: bool = False) -> list[str]:
    """To be asked once `out` is written."""
    found = [*course.settings.report]
    found += [notice for sheet in course.sheets for notice in _about_sheet(sheet)]
    if is_live:
        advice = _("Put {name} and the jsCoq folder on a web server: they do not run from a disk.")
        found.append(advice.format(name=out.name))
    if format == "v" and is_file(out):
        found += _about_one_file(course, out)
    return found


def _about_sheet(sheet: Sheet) -> Iterator[str]:
    file, located = sheet.settings.file, _("{name}, line {line}: {cause}")
    if not sheet.tasks and all(isinstance(block, Code) for block in blocks_of(sheet)):
        yield _("{name} sets no exercise.").format(name=file)
    # Without a table, the list of exercises was made for this export.
    if sheet.settings.table and (unset := unset_exercises(sheet)):
        yield located.format(name=file, line=unset.line, cause=unset.message)
    if found := list(oversights(sheet)):
        text = read_text(path_of(sheet.course.folder, file)).text
        for slip in found:
            yield located.format(name=file, line=slip.line_in(text), cause=slip.message)


def _about_one_file(course: Course, out: Path) -> list[str]:
    bundle = gather(course)
    found = []
    if needed := [document.path for document in bundle.documents if document.module]:
        notice = _("{name} requires {files}. Export to a folder or a pack to include them.")
        found.append(notice.format(name=out.name, files=", ".join(needed)))
    elif library.modules_of(bundle.sheets[0].text):
        notice = _("{name} uses Beginnerside's library. For CoqIDE, export to a folder instead.")
        found.append(notice.format(name=out.name))
    if not is_identifier(out.stem):
        notice = _("Coq's own tools refuse the name {name}: keep to letters, digits and _.")
        found.append(notice.format(name=out.name))
    return found
