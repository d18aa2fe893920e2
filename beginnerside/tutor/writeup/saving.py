"""Writing write-ups to a file, in the format that its name asks for."""

from collections.abc import Sequence
from pathlib import Path

from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source import files
from beginnerside.tutor.writeup.as_html import html_page
from beginnerside.tutor.writeup.as_latex import latex_document
from beginnerside.tutor.writeup.document import Writeup

FORMATS = {".html": html_page, ".htm": html_page, ".tex": latex_document}


def check_name(path: Path) -> None:
    if path.suffix.lower() not in FORMATS:
        raise UserError(_("{name} must end in .html or .tex.").format(name=path.name))


def save(writeups: Sequence[Writeup], title: str, path: Path) -> None:
    """Raises `UserError`."""
    check_name(path)
    files.make_folder(path.parent)
    files.write_bytes(
        path, FORMATS[path.suffix.lower()](writeups, title).encode("utf-8", "replace")
    )
