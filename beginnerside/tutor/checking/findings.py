"""What "Check my course" reports."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal, get_args

from beginnerside.i18n import _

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
