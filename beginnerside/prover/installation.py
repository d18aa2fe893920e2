"""Finding Coq on this machine."""

import hashlib
import itertools
import os
import re
import shutil
import subprocess
from dataclasses import dataclass, field, replace
from pathlib import Path

from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.places import bundle_folder, usual_places
from beginnerside.prover.tether import NO_WINDOW

OLDEST = (8, 16)
MOVED_MARK = "moved.conf"
"""In the folder of a Coq that was copied for a bundle. It is also findlib's configuration."""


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
    # Path.is_file raises on a folder that this account may not read.
    folder = place.parent if os.path.isfile(place) else place  # noqa: PTH113
    for programs in (folder, folder / "bin", folder / "Contents" / "Resources" / "bin"):
        idetop = _program(programs, "coqidetop.opt") or _program(programs, "coqidetop")
        if idetop and (coqc := _program(programs, "coqc")):
            return Coq(Path(idetop), (coqc,), _variables(Path(idetop)))
        if idetop and (rocq := _program(programs, "rocq")):
            return Coq(Path(idetop), (rocq, "compile"), _variables(Path(idetop)))
    return None


def _program(folder: Path, name: str) -> str | None:
    path = folder.absolute() / name
    return shutil.which(f"{path}.exe" if os.name == "nt" else str(path))


def _variables(idetop: Path) -> dict[str, str]:
    """Coq remembers where it was built, which is not where a Platform or a bundle puts it."""
    prefix = idetop.resolve().parent.parent
    lib = prefix / "lib"
    if not os.access(lib / "coq" / "theories" / "Init" / "Prelude.vo", os.R_OK):
        return {}
    places = {"COQLIB": lib / "coq", "ROCQLIB": lib / "coq"}
    if (prefix / MOVED_MARK).is_file():
        places |= {
            "COQCORELIB": lib / "coq-core",
            "OCAMLFIND_CONF": prefix / MOVED_MARK,
            "OCAMLPATH": lib,
            "LD_LIBRARY_PATH": lib / "shared",
        }
    return {name: str(place) for name, place in places.items()}


def _candidate(place: Path) -> Coq | None:
    """Only our own bundle's library is known to match our sources."""
    coq = coq_in(place)
    bundle = bundle_folder()
    if coq and bundle and coq.idetop.resolve().is_relative_to(bundle):
        return replace(coq, compiled_library=bundle / "library")
    return coq


def find_coq(chosen: Path | None = None) -> Coq:
    """The Coq named by BEGINNERSIDE_COQ, else the user's choice, the bundle's, or any other."""
    if forced := os.environ.get("BEGINNERSIDE_COQ"):
        if coq := _candidate(Path(forced)):
            return coq
        raise CoqMissing(
            _("BEGINNERSIDE_COQ names {name}, where there is no Coq.").format(name=forced)
        )
    for place in itertools.chain(filter(None, [chosen, bundle_folder()]), usual_places()):
        if coq := _candidate(place):
            return coq
    raise CoqMissing(
        _(
            "Coq was not found. On Debian or Ubuntu, install the package “coq”. "
            "On Windows or macOS, install the Rocq Platform from https://rocq-prover.org/install."
        )
    )
