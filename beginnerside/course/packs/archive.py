"""A pack: a course for students, as one ZIP file of UTF-8 texts."""

import hashlib
import io
import json
import re
import shutil
import unicodedata
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path

from beginnerside import paths
from beginnerside.course.packs.contents import check_contents
from beginnerside.course.worksheets import annotations
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover import cache
from beginnerside.source import files

PACK_SUFFIX = ".coqpack"
FORMAT = 2
ROUTES_FILE = "routes.json"
MAX_FILES = 500
MAX_PACKED_BYTES = files.MAX_BYTES
MAX_UNPACKED_BYTES = 20_000_000
_MANIFEST = "pack.json"
_NEW_SETTINGS = (
    r"(?m)^(?:\[(?:aids|goals|marks)\b|(?:(?:exercise_)?aids|points|bonus|name|only_listed) =)"
)
_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError, OverflowError)


def pack_bytes(texts: Mapping[str, str], name: str) -> bytes:
    """The same texts always give the same bytes. Refuses what `open_pack` would refuse."""
    buffer = io.BytesIO()
    # A pack that needs nothing of format 2 still opens in the release that has only format 1.
    is_new = (
        ROUTES_FILE in texts
        or any(map(annotations.gives_a_kind, texts.values()))
        or re.search(_NEW_SETTINGS, texts.get("course.toml", ""))
    )
    manifest = json.dumps({"format": FORMAT if is_new else 1})
    with zipfile.ZipFile(buffer, "w") as archive:
        for member, text in {_MANIFEST: manifest, **texts}.items():
            entry = zipfile.ZipInfo(member)
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, text.encode("utf-8", "replace"), zipfile.ZIP_DEFLATED)
    _read(buffer.getvalue(), name)
    return buffer.getvalue()


def open_pack(path: Path) -> Path:
    """Unpack into the cache, and return a folder for `load_course`. Raises `UserError`."""
    import filelock

    data = files.read_bytes(path)
    contents = _read(data, path.name)
    home = paths.cache_folder() / "packs" / hashlib.sha256(data).hexdigest()[:20]
    folder = home / "course"
    cache.mark_in_use(home)
    if _holds(folder, contents):
        return folder
    try:
        # A second launch waits here, and an unpacking that was cut short is done again.
        with filelock.FileLock(home / "lock"):
            if not _holds(folder, contents):
                shutil.rmtree(folder, ignore_errors=True)
                for member, content in contents.items():
                    files.make_folder((folder / member).parent)
                    files.write_bytes(folder / member, content)
    except OSError as error:
        cause = _("Cannot write {name}: {cause}")
        raise UserError(cause.format(name=home, cause=files.describe(error))) from error
    return folder


def _holds(folder: Path, contents: Mapping[str, bytes]) -> bool:
    try:
        return all((folder / name).read_bytes() == data for name, data in contents.items())
    except OSError:
        return False


def _read(data: bytes, name: str) -> dict[str, bytes]:
    """The course's files, once all of them have been checked."""
    if len(data) > MAX_PACKED_BYTES:
        raise _too_large(name)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = [entry for entry in archive.infolist() if not entry.filename.endswith("/")]
            size = sum(entry.file_size for entry in entries)
            if len(entries) > MAX_FILES or size > MAX_UNPACKED_BYTES:
                raise _too_large(name)
            contents = {entry.filename: _inflate(archive, entry) for entry in entries}
        version = json.loads(contents.pop(_MANIFEST))["format"]
        is_newer = version > FORMAT
    except (*_UNREADABLE, KeyError, TypeError) as error:
        cause = _("{name} is not a course pack, or is damaged. Download it again.")
        raise UserError(cause.format(name=name)) from error
    if is_newer:
        raise UserError(_("{name} needs a newer version of Beginnerside.").format(name=name))
    _check_names([entry.filename for entry in entries if entry.filename != _MANIFEST], name)
    check_contents(contents, name)
    return contents


def _inflate(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    # Only with these methods, and a size to read, does zipfile bound what it inflates.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile(entry.filename)
    with archive.open(entry) as member:
        return member.read(entry.file_size + 1)


def _too_large(name: str) -> UserError:
    cause = _(
        "{name} is too large for a pack: the limits are {files} files, "
        "{packed} MB, and {unpacked} MB once unpacked."
    )
    packed, unpacked = MAX_PACKED_BYTES // 1_000_000, MAX_UNPACKED_BYTES // 1_000_000
    return UserError(cause.format(name=name, files=MAX_FILES, packed=packed, unpacked=unpacked))


def portable_name(name: str) -> str:
    """A relative path that every system can write, and that is `name` if `name` is one."""
    parts = []
    for part in unicodedata.normalize("NFC", name).split("/"):
        safe = re.sub(r'[\\:*?"<>|\x00-\x1f\ud800-\udfff]|^\.|[. ]$|^$', "_", part)
        is_device = re.match(r"(?i)(con|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)", safe)
        parts.append(f"_{safe}" if is_device else safe)
    return "/".join(parts)


def _check_names(members: list[str], name: str) -> None:
    folded = [f"{member.casefold()}/" for member in members]
    for member in members:
        is_known = member.endswith(".v") or member in ("course.toml", "_CoqProject", ROUTES_FILE)
        # Windows and macOS ignore letter case, and no name can be both a file and a folder.
        is_alone = sum(other.startswith(f"{member.casefold()}/") for other in folded) == 1
        if not (is_known and is_alone and len(member) <= 150 and member == portable_name(member)):
            cause = _("{name}: a pack cannot hold a file called {file}.")
            raise UserError(cause.format(name=name, file=repr(member[:160])))
