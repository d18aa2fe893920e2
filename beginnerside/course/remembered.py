"""What was read from a text, kept in the cache so that the next launch need not read it again."""

import contextlib
import dataclasses
import functools
import hashlib
import os
import pickle
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, TypeVarTuple, cast

from beginnerside import __version__
from beginnerside.errors import UserError
from beginnerside.prover import cache
from beginnerside.source import files

_Arguments = TypeVarTuple("_Arguments")
_Result = TypeVar("_Result")


def remembered(read: Callable[[*_Arguments], _Result], *arguments: *_Arguments) -> _Result:
    """The result of `read`, which must depend on nothing but the `repr` of its arguments."""
    key = ascii((_program(), read.__module__, read.__qualname__, arguments))
    file = cache.remembered_folder() / hashlib.sha256(key.encode()).hexdigest()[:32]
    # A damaged pickle can raise almost anything.
    with contextlib.suppress(Exception), file.open("rb") as stream:
        return cast(_Result, _RecordReader(stream).load())
    result = read(*arguments)
    with contextlib.suppress(UserError):
        files.make_folder(file.parent)
        files.write_bytes(file, pickle.dumps(result))
    return result


class _RecordReader(pickle.Unpickler):
    """It makes only this package's own records, and so runs nothing that a file names."""

    def find_class(self, module: str, name: str) -> Any:
        found = getattr(sys.modules[module], name) if module.startswith(f"{__package__}.") else None
        if not (dataclasses.is_dataclass(found) or hasattr(found, "_fields")):
            raise pickle.UnpicklingError(name)
        return found


@functools.cache
def _program() -> tuple[object, ...]:
    """What tells this build from another: a bundle's executable, or else the readers' sources."""
    root = Path(__file__).parents[1]
    sources = (file for package in ("course", "source") for file in (root / package).rglob("*.py"))
    states = map(os.stat, sorted(map(str, sources)) or [sys.executable])
    return (__version__, *((state.st_size, state.st_mtime_ns) for state in states))
