"""Earlier versions of a file, kept so that no save is a disaster."""

import contextlib
import itertools
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from beginnerside.source import files

RECENT_VERSIONS = 100
"""Beyond these, the last version of each day is kept."""
_STAMP = "%Y-%m-%dT%H-%M-%S.%fZ"


@dataclass(frozen=True)
class Version:
    """One earlier version of a file."""

    path: Path
    time: datetime

    def text(self) -> str:
        return files.read_text(self.path).text


class History:
    """The earlier versions of one file."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def versions(self) -> list[Version]:
        """The newest first."""
        found = []
        with contextlib.suppress(OSError):
            for path in self.folder.glob("*.txt"):
                with contextlib.suppress(ValueError):
                    time = datetime.strptime(path.stem, _STAMP).replace(tzinfo=UTC)
                    found.append(Version(path, time))
        return sorted(found, key=lambda version: version.time, reverse=True)

    def keep(self, data: bytes) -> None:
        """Raises `UserError`."""
        versions = self.versions()
        if versions and files.read_bytes(versions[0].path) == data:
            return
        files.make_folder(self.folder)
        # Not `.v`, so that a folder that is handed in whole does not count as many submissions.
        files.write_bytes(self.folder / f"{datetime.now(UTC):{_STAMP}}.txt", data)
        older = versions[RECENT_VERSIONS - 2 :]
        for newer, version in itertools.pairwise(older):
            if newer.time.date() == version.time.date():
                with contextlib.suppress(OSError):
                    version.path.unlink()
