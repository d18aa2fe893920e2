"""Finding Coq on this machine."""

import hashlib
import os
import re
import shutil
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.tether import NO_WINDOW

OLDEST = (8, 16)


class CoqMissing(UserError):
    """No usable Coq. The text says how to get one."""


@dataclass(frozen=True)
class Coq:
    idetop: Path
    compiler: tuple[str, ...]
    variables: dict[str, str] = field(default_factory=dict)
    """Environment variables that a moved Coq needs."""
    compiled_library: Path | None = None
    """Our library, already built by this Coq: a bundle has one."""

    @property
    def fingerprint(self) -> str:
        """Changes when this Coq is upgraded. A `.vo` loads only in the build that made it."""
        programs = [self.idetop.resolve(), Path(self.compiler[0]).resolve()]
        facts = [(str(path), path.stat().st_size, path.stat().st_mtime_ns) for path in programs]
        return hashlib.sha256(repr(facts).encode()).hexdigest()[:12]

    def version(self) -> str:
        """Runs Coq. Raises `CoqMissing` if it does not work or is too old."""
        try:
            printed = subprocess.run(
                [*self.compiler, "--version"],
                capture_output=True,
                stdin=subprocess.DEVNULL,
                env={**os.environ, **self.variables},
                timeout=60,
                creationflags=NO_WINDOW,
            ).stdout.decode("utf-8", "replace")
        except (OSError, subprocess.TimeoutExpired):
            printed = ""
        found = re.search(r"version ((\d+)\.(\d+)\S*)", printed)
        if found is None or (int(found[2]), int(found[3])) < OLDEST:
            raise CoqMissing(
                _("{name} is not a working Coq 8.16 or later.").format(name=self.compiler[0])
            )
        return found[1]


def coq_in(place: Path) -> Coq | None:
    """The Coq at a program, at its folder, or at the folder that was installed."""
    folder = place.parent if place.is_file() else place
    for programs in (folder, folder / "bin", folder / "Contents" / "Resources" / "bin"):
        idetop = _program(programs, "coqidetop.opt") or _program(programs, "coqidetop")
        if idetop and (coqc := _program(programs, "coqc")):
            return Coq(Path(idetop), (coqc,))
        if idetop and (rocq := _program(programs, "rocq")):
            return Coq(Path(idetop), (rocq, "compile"))
    return None


def _program(folder: Path, name: str) -> str | None:
    path = folder.absolute() / name
    return shutil.which(f"{path}.exe" if os.name == "nt" else str(path))


def _usual_places() -> Iterator[Path]:
    yield from map(Path, filter(None, os.get_exec_path()))


def find_coq(chosen: Path | None = None) -> Coq:
    """The Coq named by BEGINNERSIDE_COQ, else the user's choice, else the first one found."""
    if forced := os.environ.get("BEGINNERSIDE_COQ"):
        if coq := coq_in(Path(forced)):
            return coq
        raise CoqMissing(
            _("BEGINNERSIDE_COQ names {name}, where there is no Coq.").format(name=forced)
        )
    if chosen and (coq := coq_in(chosen)):
        return coq
    for place in _usual_places():
        if coq := coq_in(place):
            return coq
    raise CoqMissing(
        _(
            "Coq was not found. On Debian or Ubuntu, install the package “coq”. "
            "On Windows or macOS, install the Rocq Platform from https://rocq-prover.org/install."
        )
    )
