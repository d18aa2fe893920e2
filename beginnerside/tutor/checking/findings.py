"""What "Check my course" reports."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, get_args

from beginnerside.course.settings.model import FILE_NAME
from beginnerside.course.settings.toml_file import find_quoted
from beginnerside.i18n import _
from beginnerside.source.files import is_file, read_text
from beginnerside.source.positions import line_and_column

_Warning = Literal[
    "coercion",
    "translation",
    "search",
    "name",
    "unchecked",
    "unmarked",
    "unset",
    "shortcut",
    "encoding",
    "markup",
]
Kind = Literal["file", "given", "solution", "rules", "order", _Warning]


@dataclass(frozen=True)
class Finding:
    """An error or a warning, at a line of one of the course's files."""

    kind: Kind
    file: Path
    line: int
    message: str
    exercise: str | None = None

    @property
    def is_error(self) -> bool:
        """Whether it would block students, rather than merely hinder them."""
        return self.kind not in get_args(_Warning)

    def __str__(self) -> str:
        return _("{name}, line {line}: {cause}").format(
            name=self.file, line=self.line, cause=self.message
        )


def as_sentence(cause: str) -> str:
    return cause[:1].upper() + cause[1:] if not re.match(r"\S+\.v ", cause) else cause


def line_in_settings(folder: Path, name: str) -> int:
    file = folder / FILE_NAME
    text = read_text(file).text if is_file(file) else ""
    return line_and_column(text, find_quoted(text, name))[0]
