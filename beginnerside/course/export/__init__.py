"""Handing a course out: as Coq files, as a pack, or as a web page."""

from pathlib import Path

from beginnerside.course.export.bundle import gather, student_course
from beginnerside.course.export.coq_folder import coq_folder
from beginnerside.course.export.jscoq import write_live_page
from beginnerside.course.export.narrowing import narrow
from beginnerside.course.export.notices import notices
from beginnerside.course.export.output import write_file, write_folder
from beginnerside.course.export.page import page
from beginnerside.course.export.withholding import student_library
from beginnerside.course.model import Course
from beginnerside.course.packs.archive import PACK_SUFFIX, pack_bytes
from beginnerside.errors import UserError
from beginnerside.i18n import _

__all__ = [
    "FORMATS",
    "export",
    "format_of",
    "narrow",
    "notices",
    "write_student_course",
    "write_student_library",
]

FORMATS = ("v", "html", "pack")


def format_of(out: Path) -> str:
    return {PACK_SUFFIX: "pack", ".html": "html", ".htm": "html"}.get(out.suffix.lower(), "v")


def export(
    course: Course,
    out: Path,
    format: str,
    *,
    jscoq: Path | None = None,
    one_file: bool = False,
    routes: str = "",
) -> None:
    """Write all of `out` or none of it. Raises `UserError`.

    Format `v` gives a folder, unless `out` ends in `.v` or `one_file` is set.
    `routes` is the text of the routes that a pack carries.
    """
    if format not in FORMATS:
        cause = _("There is no format “{name}”. Choose from: {choices}.")
        raise UserError(cause.format(name=format, choices=", ".join(FORMATS)))
    if jscoq and format != "html":
        raise UserError(_("jsCoq goes with the format html only."))
    if format == "pack" and not course.tasks:
        raise UserError(_("{name} has no exercise.").format(name=course.title()))
    bundle = gather(course, for_pack=format == "pack")
    if format == "pack":
        write_file(out, pack_bytes(student_course(bundle, routes), out.name), bundle.sources)
    elif jscoq:
        write_live_page(bundle, out, jscoq)
    elif format == "html":
        write_file(out, page(bundle).encode("utf-8", "replace"), bundle.sources)
    elif not (one_file or out.suffix.lower() == ".v"):
        write_folder(out, coq_folder(bundle), bundle.sources)
    elif len(bundle.sheets) == 1:
        write_file(out, bundle.sheets[0].text.encode("utf-8", "replace"), bundle.sources)
    else:
        cause = _("This course has several worksheets: export it to a folder, not to {name}.")
        raise UserError(cause.format(name=out.name))


def write_student_course(course: Course, folder: Path, routes: str = "") -> None:
    """Make `folder` a course that has no solution, as in a pack."""
    bundle = gather(course, for_pack=True)
    write_folder(folder, student_course(bundle, routes), bundle.sources)


def write_student_library(course: Course, folder: Path) -> None:
    """Make `folder` a copy of `theories` without the proofs that the course asks for."""
    write_folder(folder, student_library(course), gather(course).sources)
