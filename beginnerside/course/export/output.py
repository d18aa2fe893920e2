"""Writing an export whole or not at all, and never over something that cannot be made again."""

import contextlib
import hashlib
import json
import os
import re
import shutil
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path

from beginnerside.course.json_file import write_json
from beginnerside.course.worksheets.tags import has_solution_marks
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source import files

RECORD = ".beginnerside-export.json"
"""Lists what was written in a folder, so that a later export can tell it may replace it."""
_BUILT = re.compile(
    r".*\.(vo[sk]?|glob|aux)|\.\w+\.cache|\.?Makefile(\.conf|\.d)?|\.DS_Store|Thumbs\.db"
)


def check_file(out: Path, sources: Collection[Path]) -> None:
    """Raises `UserError` unless a file can be written there with nothing lost."""
    with _reporting(out):
        if not files.exists(out):
            return
        if not files.is_file(out):
            raise UserError(_("{name} is not a file.").format(name=out))
        if any(files.exists(source) and out.samefile(source) for source in sources):
            raise _is_source(out)
    try:
        text = files.read_text(out).text
    except UserError:
        return
    if has_solution_marks(text):
        cause = _("{name} holds a teacher's solutions, which would be lost. Choose another name.")
        raise UserError(cause.format(name=out))


def write_file(out: Path, data: bytes, sources: Collection[Path]) -> None:
    check_file(out, sources)
    files.make_folder(out.parent)
    files.write_bytes(out, data)


def write_folder(out: Path, contents: Mapping[str, str | Path], sources: Collection[Path]) -> None:
    """Each file is given by its text, or by a file to copy."""
    with _reporting(out):
        target = out.resolve()
        if any(source.resolve().is_relative_to(target) for source in sources):
            raise _is_source(out)
        _check_replaceable(target, out)
        draft = target.with_name(f".{os.urandom(6).hex()}.saving")
        try:
            for name, content in contents.items():
                (draft / name).parent.mkdir(parents=True, exist_ok=True)
                if isinstance(content, Path):
                    shutil.copyfile(content, draft / name)
                else:
                    (draft / name).write_bytes(content.encode("utf-8", "replace"))
            write_json(draft / RECORD, {"files": {n: _digest(draft / n) for n in contents}})
            _swap(draft, target)
        finally:
            shutil.rmtree(draft, ignore_errors=True)


def _swap(draft: Path, target: Path) -> None:
    if not files.exists(target):
        draft.rename(target)
        return
    # The folder itself stays: a terminal may be open in it, and it may be shared.
    old = draft.with_suffix(".old")
    old.mkdir()
    moves = [(entry, old / entry.name) for entry in target.iterdir()]
    moves += [(entry, target / entry.name) for entry in draft.iterdir()]
    done = []
    try:
        for source, destination in moves:
            source.rename(destination)
            done.append((source, destination))
    except BaseException:
        for source, destination in reversed(done):
            destination.rename(source)
        old.rmdir()
        raise
    shutil.rmtree(old, ignore_errors=True)


def _check_replaceable(folder: Path, shown: Path) -> None:
    """Only a folder that is empty, or an earlier export that nobody has changed."""
    if files.exists(folder) and not files.is_folder(folder):
        raise UserError(_("{name} is a file, and this export is a folder.").format(name=shown))
    try:
        written = dict(json.loads((folder / RECORD).read_bytes())["files"])
    except (OSError, ValueError, KeyError, TypeError):
        written = {}
    for path in _files_in(folder) if files.exists(folder) else ():
        name = path.relative_to(folder).as_posix()
        is_ours = written and (name == RECORD or _BUILT.fullmatch(path.name))
        if is_ours:
            continue
        if name not in written or written[name] != _digest(path):
            cause = _("{name} holds {file}, which would be lost. Choose a new or empty folder.")
            raise UserError(cause.format(name=shown, file=name))


def _files_in(folder: Path) -> Iterator[Path]:
    """Raises `OSError` on a folder that cannot be listed, which `rglob` would take for empty."""
    for path in sorted(folder.iterdir()):
        if files.is_folder(path) and not path.is_symlink():
            yield from _files_in(path)
        else:
            yield path


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def _is_source(out: Path) -> UserError:
    cause = _("Writing {name} would overwrite the course's own files. Choose another name.")
    return UserError(cause.format(name=out))


@contextlib.contextmanager
def _reporting(out: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = _("Cannot write {name}: {cause}")
        raise UserError(cause.format(name=out, cause=files.describe(error))) from error
