"""Reading text files as people save them, and writing them back the same way, atomically."""

import codecs
import contextlib
import errno
import os
import re
import stat
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from beginnerside.errors import UserError
from beginnerside.i18n import _

MAX_BYTES = 8_000_000
_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_STRAYS = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
_CONTROL = re.compile("[\x01-\x08\x0e-\x19\x1c-\x1f]")


@dataclass(frozen=True)
class Style:
    """How a file spells its text."""

    encoding: str = "utf-8"
    mark: bytes = b""
    newline: str = "\n"
    is_guessed: bool = field(default=False, compare=False)
    """The bytes did not make the encoding clear."""


@dataclass(frozen=True)
class TextFile:
    """Text with LF line ends and composed accents, and the style it was read in."""

    text: str
    style: Style


def _styles(data: bytes) -> Iterator[Style]:
    """The encodings to try, in turn."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            yield Style(encoding, mark)
            return
    # With no mark, UTF-16 shows in the zero half of each ASCII character.
    even, odd = data[0:2000:2], data[1:2000:2]
    if odd.count(0) > len(odd) / 2:
        yield Style("utf-16-le")
    elif even.count(0) > len(even) / 2:
        yield Style("utf-16-be")
    else:
        yield Style("utf-8")
        from beginnerside.source.code_pages import guess_code_page

        guess = guess_code_page(data)
        yield Style(guess.encoding, is_guessed=not guess.is_clear)


def _decoded(data: bytes, encoding: str) -> str:
    """A few stray bytes in UTF-8 are read as Windows-1252, rather than garble all the rest."""
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8":
            raise
        valid = data.decode("utf-8", "ignore")
        strays = len(data) - len(valid.encode())
        if strays >= len(valid) - len(valid.encode("ascii", "ignore")):
            raise
    return data.decode("utf-8", "surrogateescape").translate(_STRAYS)


def decode(data: bytes, name: str) -> TextFile:
    """The text in these bytes. `name` is for error messages."""
    if len(data) > MAX_BYTES:
        raise UserError(
            _("{name} is too large: the limit is {size} MB.").format(
                name=name, size=MAX_BYTES // 1_000_000
            )
        )
    for style in _styles(data):
        try:
            raw = _decoded(data[len(style.mark) :], style.encoding)
        except UnicodeDecodeError:
            continue
        if "\0" in raw or len(_CONTROL.findall(raw, 0, 2000)) > 20:
            break
        first_end = re.search("\r\n|\r|\n", raw)
        newline = first_end[0] if first_end else "\n"
        text = raw.replace("\r\n", "\n").replace("\r", "\n")
        return TextFile(unicodedata.normalize("NFC", text), replace(style, newline=newline))
    raise UserError(_("{name} is not a text file.").format(name=name))


def encoding_notice(name: str, style: Style) -> str | None:
    """What to tell the reader of a file whose encoding was guessed."""
    if not style.is_guessed:
        return None
    from beginnerside.source.code_pages import page_name

    notice = _(
        "The encoding of {name} was guessed: {encoding}. If its accents look wrong, "
        "save it as UTF-8 in the editor that wrote it."
    )
    return notice.format(name=name, encoding=page_name(style.encoding))


def encode(text: str, style: Style) -> tuple[bytes, Style]:
    """The bytes to store, and their style: UTF-8 when the old encoding cannot hold the text."""
    spelt = text.replace("\n", style.newline)
    with contextlib.suppress(UnicodeError, UserError):
        data = style.mark + spelt.encode(style.encoding)
        # With no mark the encoding is guessed, and some texts would be read back as others.
        if style.mark or style.encoding == "utf-8" or decode(data, "").text == text:
            return data, style
    return spelt.encode("utf-8", "replace"), Style(newline=style.newline)


def is_folder(path: Path) -> bool:
    """False where it cannot be looked at. `Path.is_dir` raises when permission is denied."""
    return os.path.isdir(path)  # noqa: PTH112


def is_file(path: Path) -> bool:
    """False where it cannot be looked at: reading it then says why."""
    return os.path.isfile(path)  # noqa: PTH113


def exists(path: Path) -> bool:
    """False where it cannot be looked at: reading or writing it then says why."""
    return os.path.exists(path)  # noqa: PTH110


def read_bytes(path: Path) -> bytes:
    """At most one byte more than the limit, so that a huge file is refused quickly."""
    try:
        # Opening a named pipe would wait for ever.
        if not stat.S_ISREG(path.stat().st_mode):
            raise UserError(_("{name} is not a file.").format(name=path))
        with path.open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        raise UserError(
            _("Cannot read {name}: {cause}").format(name=path, cause=describe(error))
        ) from error


def read_text(path: Path) -> TextFile:
    return decode(read_bytes(path), str(path))


def write_bytes(path: Path, data: bytes) -> None:
    """Replace the file in one step: whatever happens, it holds the old bytes or the new."""
    target = path.resolve()
    draft = target.with_name(f".{os.urandom(6).hex()}.saving")
    try:
        mode = target.stat().st_mode if target.exists() else None
        if mode is not None and not mode & stat.S_IWUSR:
            raise PermissionError(errno.EACCES, "")
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if mode is not None:
            # FAT sticks and some network drives have no permissions to set.
            with contextlib.suppress(OSError):
                draft.chmod(stat.S_IMODE(mode))
        draft.replace(target)
    except OSError as error:
        with contextlib.suppress(OSError):
            draft.unlink()
        raise UserError(
            _("Cannot write {name}: {cause}").format(name=path, cause=describe(error))
        ) from error


def write_text(path: Path, text: str) -> None:
    """Write UTF-8 with LF line ends, atomically."""
    write_bytes(path, text.encode("utf-8", "replace"))


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise UserError(
            _("Cannot write {name}: {cause}").format(name=path, cause=describe(error))
        ) from error


def describe(error: OSError) -> str:
    """The cause in the user's language: the system's own words are often English."""
    causes = {
        errno.ENOENT: _("the file or its folder is not there."),
        errno.EACCES: _("permission is denied."),
        errno.EPERM: _("permission is denied."),
        errno.EROFS: _("the disk is read-only."),
        errno.ENOSPC: _("the disk is full."),
        errno.EDQUOT: _("the disk is full."),
    }
    return causes.get(error.errno or 0) or error.strerror or str(error)
