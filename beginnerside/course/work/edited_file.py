"""A text file that is being edited: saved in its own style, and never over someone's changes."""

import contextlib
import hashlib
import os
import time
from pathlib import Path

from beginnerside import paths
from beginnerside.course.work.history import History
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source import files
from beginnerside.source.nesting import check_nesting
from beginnerside.source.positions import common_prefix

_SECONDS_BETWEEN_VERSIONS = 120
_NOTABLE_DELETION = 10


class ChangedOnDisk(UserError):
    """Another program or window wrote to the file since we last read it."""

    def __init__(self, path: Path) -> None:
        message = _("{name} was changed by another program or window.")
        super().__init__(message.format(name=path.name))


class EditedFile:
    """A file on disk, with the text and the style that it was last seen to have."""

    def __init__(self, path: Path, history_folder: Path | None = None) -> None:
        """By default, history is kept with the user's settings, out of the file's folder."""
        key = hashlib.sha256(os.fsencode(path.resolve())).hexdigest()[:16]
        self.path = path
        self.history = History(history_folder or paths.settings_folder() / "history" / key)
        self.text = ""
        """As last read or written."""
        self._style = files.Style()
        self._bytes: bytes | None = None
        self._kept_at: float | None = None

    def load(self) -> str:
        """A file that is not there reads as empty. Raises `UserError`."""
        data = self._read()
        loaded = files.decode(data or b"", str(self.path))
        self._bytes, self.text, self._style = data, loaded.text, loaded.style
        self._kept_at = None
        return self.text

    @property
    def encoding_notice(self) -> str | None:
        """What to tell the user if the encoding had to be guessed."""
        return files.encoding_notice(self.path.name, self._style)

    def changed_on_disk(self) -> bool:
        return self._read() not in (None, self._bytes)

    def save(self, text: str, *, overwrite: bool = False) -> bool:
        """Return whether the file had to move to UTF-8. Raises `ChangedOnDisk` or `UserError`."""
        on_disk = self._read()
        if on_disk not in (None, self._bytes):
            if not overwrite:
                raise ChangedOnDisk(self.path)
            self.history.keep(on_disk or b"")
        elif on_disk is not None and text == self.text:
            return False
        elif on_disk and self._deserves_a_version(text):
            with contextlib.suppress(UserError):  # The present text matters more.
                self.history.keep(on_disk)
            self._kept_at = time.monotonic()
        data, style = files.encode(text, self._style)
        # What could not be opened again is not written.
        files.decode(data, str(self.path))
        files.write_bytes(self.path, data)
        moved = style.encoding != self._style.encoding
        self._bytes, self.text, self._style = data, text, style
        return moved

    def _read(self) -> bytes | None:
        return files.read_bytes(self.path) if os.path.lexists(self.path) else None

    def _deserves_a_version(self, text: str) -> bool:
        if self._kept_at is None or time.monotonic() - self._kept_at > _SECONDS_BETWEEN_VERSIONS:
            return True
        start = common_prefix(self.text, text)
        end = common_prefix(self.text[start:][::-1], text[start:][::-1])
        return len(self.text) - start - end >= _NOTABLE_DELETION


def open_file(path: Path) -> EditedFile:
    """An existing Coq file, within the limits on size and nesting. Raises `UserError`."""
    files.read_bytes(path)
    stored = EditedFile(path)
    check_nesting(stored.load(), str(path))
    return stored
