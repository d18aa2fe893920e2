"""Small versioned JSON files, which can be lost or damaged without losing a proof."""

import contextlib
import json
import os
from collections.abc import Mapping
from dataclasses import MISSING, fields
from pathlib import Path
from typing import Any, TypeVar

from beginnerside.errors import UserError
from beginnerside.source import files

FORMAT = 1
_Record = TypeVar("_Record")


def read_json(path: Path) -> dict[str, Any]:
    """Empty if the file is missing. A damaged one is set aside as `NAME.damaged`."""
    try:
        data = files.read_bytes(path)
    except UserError:
        return {}
    with contextlib.suppress(UserError, ValueError, RecursionError):
        values = json.loads(files.decode(data, path.name).text)
        if isinstance(values, dict) and type(values.get("format")) is int:
            return values
    set_aside(path)
    return {}


def set_aside(path: Path) -> Path:
    """Rename a damaged file, if that can be done, and return its new name."""
    aside, count = path.with_name(f"{path.name}.damaged"), 1
    while os.path.lexists(aside):
        count += 1
        aside = path.with_name(f"{path.name}.damaged-{count}")
    with contextlib.suppress(OSError):
        path.rename(aside)
    return aside


def write_json(path: Path, values: Mapping[str, Any]) -> None:
    files.make_folder(path.parent)
    files.write_text(path, json.dumps({"format": FORMAT, **values}, indent=1) + "\n")


def read_record(kind: type[_Record], values: object) -> _Record:
    """A dataclass from those of the values that have the type of their field's default."""
    given = values if isinstance(values, dict) else {}
    valid = {}
    for field in fields(kind):  # type: ignore[arg-type]
        default = field.default if field.default_factory is MISSING else field.default_factory()
        if type(given.get(field.name)) is type(default):
            valid[field.name] = given[field.name]
    return kind(**valid)
