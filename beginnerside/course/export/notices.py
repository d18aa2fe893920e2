"""What a teacher should know about an export that went through."""

from pathlib import Path

from beginnerside.course import library
from beginnerside.course.export.bundle import gather
from beginnerside.course.model import Course
from beginnerside.course.tags import has_hints
from beginnerside.course.worksheet import Code
from beginnerside.i18n import _
from beginnerside.prover.project import is_identifier
from beginnerside.source.outline import proofs


def notices(course: Course, out: Path, format: str, *, is_live: bool = False) -> list[str]:
    """To be asked once `out` is written."""
    found = _hinted_examples(course)
    if is_live:
        advice = _("Put {name} and the jsCoq folder on a web server: they do not run from a disk.")
        found.append(advice.format(name=out.name))
    if format == "v" and out.is_file():
        found += _about_one_file(course, out)
    return found


def _hinted_examples(course: Course) -> list[str]:
    """These may be exercises whose solution was not marked."""
    notice = _("{file}: {name} has hints but no marked solution, so its proof is handed out.")
    return [
        notice.format(file=sheet.settings.file, name=proof.name)
        for sheet in course.sheets
        for item in sheet.items
        if isinstance(item, Code)
        for proof in proofs(item.text)
        if proof.claims_proved and has_hints(item.text[proof.start : proof.end])
    ]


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
