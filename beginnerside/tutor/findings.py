"""What "Check my course" reports."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from beginnerside.i18n import _

Kind = Literal[
    "file", "given", "solution", "rules", "order", "coercion", "translation", "search", "unchecked"
]
_WARNINGS = ("coercion", "translation", "search", "unchecked")


@dataclass(frozen=True)
class Finding:
    kind: Kind
    file: Path
    line: int
    message: str
    exercise: str | None = None

    @property
    def is_error(self) -> bool:
        """Whether it would block students, rather than merely hinder them."""
        return self.kind not in _WARNINGS

    def __str__(self) -> str:
        return _("{name}, line {line}: {cause}").format(
            name=self.file, line=self.line, cause=self.message
        )
