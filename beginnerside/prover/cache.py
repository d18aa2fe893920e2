"""Keeping the cache within bounds."""

import atexit
import contextlib
import os
import shutil
import time
from pathlib import Path

from beginnerside import paths
from beginnerside.source import files

MOST_FOLDERS = 20
_DAY = 24 * 3600
_LONGEST_UNUSED = 60 * _DAY
_FOLDERS = (f"*/library-{'?' * 12}", f"*/project-{'?' * 12}", f"packs/{'?' * 20}")
_MARK = ".used-by-"
_marks: set[Path] = set()


def remembered_folder() -> Path:
    return paths.cache_folder() / "remembered"


def mark_in_use(folder: Path) -> None:
    """Until this process ends. It also dates the folder. Raises `UserError`."""
    files.make_folder(folder)
    mark = folder / f"{_MARK}{os.getpid()}"
    with contextlib.suppress(OSError):  # A cache that is built may be read-only.
        mark.touch()
        _marks.add(mark)


@atexit.register
def _remove_marks() -> None:
    for mark in _marks:
        with contextlib.suppress(OSError):
            mark.unlink()


def prune() -> None:
    """Remove the folders unused for 60 days, and all but the latest `MOST_FOLDERS`.

    One that was used today stays: another machine may share the cache.
    """
    cache, now = paths.cache_folder(), time.time()
    with contextlib.suppress(OSError):
        for file in remembered_folder().glob("?" * 32):
            if now - file.stat().st_mtime > _LONGEST_UNUSED:
                file.unlink()
    with contextlib.suppress(OSError):
        folders = [folder for pattern in _FOLDERS for folder in cache.glob(pattern)]
        ages = sorted((now - folder.stat().st_mtime, folder) for folder in folders)
        for rank, (age, folder) in enumerate(ages):
            if age > (_LONGEST_UNUSED if rank < MOST_FOLDERS else _DAY) and not _is_used(folder):
                shutil.rmtree(folder, ignore_errors=True)
                with contextlib.suppress(OSError):  # The last folder of a Coq that is gone.
                    folder.parent.rmdir()


def _is_used(folder: Path) -> bool:
    import psutil

    users = (mark.name.removeprefix(_MARK) for mark in folder.glob(f"{_MARK}*"))
    return any(user.isdecimal() and psutil.pid_exists(int(user)) for user in users)
