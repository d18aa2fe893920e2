"""The files in a ZIP archive, read into memory within limits. Nothing is written to disk."""

import contextlib
import io
import re
import stat
import zipfile
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source import files

SUFFIX = ".zip"
DEEPEST = 3
_HEAD = 4096
_ENCRYPTED, _UTF8_NAME = 0x1, 0x800
_UNREADABLE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, OSError),
    *(ValueError, RuntimeError, OverflowError),
)
Parts = tuple[str, ...]


class Allowance(NamedTuple):
    """How much may be read from one archive, with those inside it."""

    entries: int
    size: int


FOR_A_CLASS = Allowance(50_000, 500_000_000)
FOR_A_STUDENT = Allowance(2_000, 50_000_000)


@dataclass(frozen=True)
class Member:
    """A file of an archive, or of an archive inside it."""

    parts: Parts
    data: bytes = b""
    """Of a file that is not text, only the start."""
    problem: str = ""
    """Why it was not read, with `{name}` for its name."""


class _Refused(Exception):
    """Its text says why, with `{name}` for the file's name."""


def is_zip(name: str) -> bool:
    return name.lower().endswith(SUFFIX)


def members(path: Path, allowance: Allowance, is_wanted: Callable[[Parts], bool]) -> list[Member]:
    """An archive that cannot be read whole is one member, with no parts and a problem."""
    return _members(path, (), allowance, is_wanted, 1)


def _members(
    source: Path | io.BytesIO,
    place: Parts,
    allowance: Allowance,
    is_wanted: Callable[[Parts], bool],
    depth: int,
) -> list[Member]:
    found: list[Member] = []
    size = 0
    try:
        with zipfile.ZipFile(source) as archive:
            if len(archive.infolist()) > allowance.entries:
                raise _too_large(allowance)
            for entry in archive.infolist():
                parts = _parts(entry)
                if not parts or entry.filename.endswith(("/", "\\")) or not is_wanted(parts):
                    continue
                read, cost = _entry(archive, entry, (*place, *parts), is_wanted, depth)
                found += read
                size += cost
                if size > allowance.size or len(found) > allowance.entries:
                    raise _too_large(allowance)
    except _Refused as refused:
        return [Member(place, problem=str(refused))]
    except _UNREADABLE:
        return [Member(place, problem=_("{name} is damaged, or is not a ZIP archive."))]
    return found or [Member(place, problem=_("{name} is an empty archive."))]


def _entry(
    archive: zipfile.ZipFile,
    entry: zipfile.ZipInfo,
    parts: Parts,
    is_wanted: Callable[[Parts], bool],
    depth: int,
) -> tuple[list[Member], int]:
    """What it holds, and how many bytes were unpacked for that."""
    try:
        if not is_zip(parts[-1]):
            data = _text_of(archive, entry)
            return [Member(parts, data)], len(data)
        if depth == DEEPEST:
            cause = _("{name} was not opened: the limit is {depth} archives, one inside another.")
            raise _Refused(cause.format(name="{name}", depth=DEEPEST))
        if entry.file_size > FOR_A_STUDENT.size:
            raise _too_large(FOR_A_STUDENT)
        with _opened(archive, entry) as member:
            data = member.read(FOR_A_STUDENT.size)
    except _Refused as refused:
        return [Member(parts, problem=str(refused))], 0
    inside = _members(io.BytesIO(data), parts, FOR_A_STUDENT, is_wanted, depth + 1)
    return inside, sum(len(each.data) for each in inside)


def _text_of(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    """A class's photographs and PDFs would soon use the allowance up."""
    with _opened(archive, entry) as member:
        head = member.read(_HEAD)
        if len(head) < _HEAD:
            return head
        try:
            files.decode(head, "")
        except UserError:
            return head
        if entry.file_size > files.MAX_BYTES:
            cause = _("{name} is too large: the limit is {size} MB.")
            raise _Refused(cause.format(name="{name}", size=files.MAX_BYTES // 1_000_000))
        return head + member.read(files.MAX_BYTES)


@contextlib.contextmanager
def _opened(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> Iterator[io.BufferedIOBase]:
    if stat.S_ISLNK(entry.external_attr >> 16):
        raise _Refused(_("{name} is a link to another file: it was not read."))
    if entry.flag_bits & _ENCRYPTED:
        raise _Refused(_("{name} is protected by a password."))
    # Only with these methods, and a size to read, does zipfile bound what it inflates.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise _Refused(_("{name} is compressed in an unusual way: unzip the archive first."))
    try:
        with archive.open(entry) as member:
            assert isinstance(member, io.BufferedIOBase)
            yield member
    except _UNREADABLE:
        raise _Refused(_("{name} is damaged. Ask for it to be handed in again.")) from None


def _parts(entry: zipfile.ZipInfo) -> Parts:
    name = entry.filename
    if not entry.flag_bits & _UTF8_NAME:
        # macOS writes UTF-8 without saying so, and Windows its console's code page.
        raw = name.encode("cp437", "replace")
        try:
            name = raw.decode("utf-8")
        except UnicodeDecodeError:
            name = raw.decode("cp850")
    parts = re.split(r"[/\\]", re.sub(r"^[A-Za-z]:", "", name))
    return tuple(part.replace(":", "_") for part in parts if part not in ("", ".", ".."))


def _too_large(allowance: Allowance) -> _Refused:
    cause = _("{name} is too large: the limits are {count} files, and {size} MB once unpacked.")
    size = allowance.size // 1_000_000
    return _Refused(cause.format(name="{name}", count=allowance.entries, size=size))
