"""The folders in which a Coq may be, found without starting any program."""

import contextlib
import os
import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

_PLATFORM_NAME = re.compile(r"(coq|rocq)([-_~ ].*|\.app)?", re.IGNORECASE)
_UNIX_FOLDERS = (
    "opt/homebrew/bin",
    "usr/local/bin",
    "opt/local/bin",
    "home/linuxbrew/.linuxbrew/bin",
    "snap/coq-prover/current/coq-platform/bin",
    "var/lib/snapd/snap/coq-prover/current/coq-platform/bin",
)


def bundle_folder() -> Path | None:
    """Where an installer puts its Coq. None when we are not run from an installer's files."""
    if not getattr(sys, "frozen", False):
        return None
    beside = Path(sys.executable).resolve().parent
    return (beside.parent / "Resources" if beside.name == "MacOS" else beside) / "coq"


def usual_places(root: Path = Path("/")) -> Iterator[Path]:
    """Best first. A program started from a menu or the Finder lacks the shell's PATH."""
    home = Path(os.path.expanduser("~"))  # noqa: PTH111 (Path.home raises if there is none)
    yield from map(Path, filter(None, os.get_exec_path()))
    yield from _opam_switches(home)
    if sys.platform == "win32":
        yield from _registered_platforms()
        drive = os.environ.get("SYSTEMDRIVE", "C:") + "\\"
        yield from _platforms_in(map(Path, [drive, os.environ.get("PROGRAMFILES", drive)]))
    else:
        yield from (root / folder for folder in _UNIX_FOLDERS)
        yield from _platforms_in([root / "Applications", home / "Applications"])


def _opam_switches(home: Path) -> Iterator[Path]:
    if active := os.environ.get("OPAM_SWITCH_PREFIX"):
        yield Path(active)
    local = os.environ.get("LOCALAPPDATA")
    usual = Path(local, "opam") if local and sys.platform == "win32" else home / ".opam"
    opam = Path(os.environ.get("OPAMROOT") or usual)
    try:
        config = (opam / "config").read_text("utf-8", "replace")
    except OSError:
        return
    if current := re.search(r'^switch:\s*"(.+)"', config, re.MULTILINE):
        # A local switch is named by the absolute path of the folder that holds `_opam`.
        yield from (opam / current[1], opam / current[1] / "_opam")
    yield from _newest_first(_children(opam))


def _platforms_in(folders: Iterable[Path]) -> list[Path]:
    found = (child for folder in folders for child in _children(folder))
    return _newest_first(child for child in found if _PLATFORM_NAME.fullmatch(child.name))


def _children(folder: Path) -> list[Path]:
    try:
        return list(folder.iterdir())
    except OSError:
        return []


def _newest_first(folders: Iterable[Path]) -> list[Path]:
    return sorted(folders, key=lambda folder: _numbers(folder.name), reverse=True)


def _numbers(name: str) -> list[int]:
    return [int(digits) for digits in re.findall(r"[0-9]+", name)]


if sys.platform == "win32":
    import winreg

    def _registered_platforms() -> Iterator[Path]:
        """The Platform's installer records its folder, for the account that ran it."""
        names = []
        with (
            contextlib.suppress(OSError),
            winreg.OpenKey(winreg.HKEY_CURRENT_USER, "Software") as software,
        ):
            for index in range(winreg.QueryInfoKey(software)[0]):
                names.append(winreg.EnumKey(software, index))
        for name in sorted(filter(_PLATFORM_NAME.fullmatch, names), key=_numbers, reverse=True):
            with contextlib.suppress(OSError):
                if folder := winreg.QueryValue(winreg.HKEY_CURRENT_USER, rf"Software\{name}"):
                    yield Path(folder)
