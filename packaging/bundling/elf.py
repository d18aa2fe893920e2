"""Which shared libraries a Linux bundle carries, and what it asks of the system."""

import re
import subprocess
from collections.abc import Iterable
from pathlib import Path

from beginnerside.errors import UserError
from bundling.contents import Entry
from bundling.job import tool

# Every desktop has these, and they must match its drivers, fonts and settings.
_PACKAGES = {
    r"ld-linux.*|lib(c|m|dl|rt|pthread|util|resolv)": "libc6",
    r"libstdc\+\+": "libstdc++6",
    "libgcc_s": "libgcc-s1",
    "libz": "zlib1g",
    "libzstd": "libzstd1",
    "libGL": "libgl1",
    "libEGL": "libegl1",
    "libX11": "libx11-6",
    "libX11-xcb": "libx11-xcb1",
    "libxcb": "libxcb1",
    "libxkbcommon": "libxkbcommon0",
    "libxkbcommon-x11": "libxkbcommon-x11-0",
    "libxcb-xkb": "libxcb-xkb1",
    "libxcb-randr": "libxcb-randr0",
    "libxcb-render": "libxcb-render0",
    "libxcb-shm": "libxcb-shm0",
    "libxcb-sync": "libxcb-sync1",
    "libxcb-xfixes": "libxcb-xfixes0",
    "libwayland-client": "libwayland-client0",
    "libwayland-cursor": "libwayland-cursor0",
    "libfontconfig": "libfontconfig1",
    "libfreetype": "libfreetype6",
    "libdbus-1": "libdbus-1-3",
    r"lib(glib|gthread)-2\.0": "libglib2.0-0",
}


def _package(library: str) -> str | None:
    stem = library.partition(".so")[0]
    return next((name for names, name in _PACKAGES.items() if re.fullmatch(names, stem)), None)


def _headers(file: str | Path) -> str:
    return subprocess.run([tool("objdump"), "-p", file], capture_output=True, text=True).stdout


def _needed(headers: str) -> list[str]:
    return re.findall(r"NEEDED +(\S+)", headers)


def carried(binaries: Iterable[Entry]) -> list[Entry]:
    """Python, its extensions, Qt's plugins, and what they load that the system may lack."""
    by_name = {Path(entry[0]).name: entry for entry in binaries if entry[2] != "SYMLINK"}
    pending = [
        name
        for name, (place, _source, kind) in by_name.items()
        if kind == "EXTENSION" or "/plugins/" in place or name.startswith("libpython")
    ]
    kept: dict[str, Entry] = {}
    while pending:
        name = pending.pop()
        if name in by_name and name not in kept and not _package(name):
            kept[name] = by_name[name]
            pending += _needed(_headers(kept[name][1]))
    return list(kept.values())


def requirements(folder: Path) -> tuple[str, list[str]]:
    """The oldest glibc that the folder runs on, and the Debian packages that it needs."""
    files = [file for file in folder.rglob("*") if file.is_file()]
    headers = "".join(_headers(file) for file in files if _is_elf(file))
    outside = set(_needed(headers)) - {file.name for file in files}
    if missing := sorted(name for name in outside if not _package(name)):
        raise UserError(f"Install the packages that hold {', '.join(missing)}, and build again.")
    minor = max(map(int, re.findall(r"GLIBC_2\.(\d+)", headers)))
    return f"2.{minor}", sorted(set(filter(None, map(_package, outside))))


def _is_elf(file: Path) -> bool:
    with file.open("rb") as stream:
        return stream.read(4) == b"\x7fELF"
