"""Finding Coq on this machine."""

import contextlib
import hashlib
import itertools
import os
import re
import shutil
import subprocess
from dataclasses import dataclass, field, replace
from pathlib import Path

from beginnerside import paths
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.places import bundle_folder, usual_places
from beginnerside.prover.tether import NO_WINDOW
from beginnerside.source import files

OLDEST = (8, 16)
_VERSION = r"\d+\.\d+\S*"
MOVED_MARK = "moved.conf"
"""In the folder of a Coq that was copied for a bundle. It is also findlib's configuration."""


class CoqMissing(UserError):
    """No usable Coq. The text says how to get one."""


@dataclass(frozen=True)
class Coq:
    """An installed Coq: its two programs, and what they need to run."""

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
        version = self._printed_version()
        if version is None or _is_too_old(version):
            raise CoqMissing(
                _("{name} is not a working Coq 8.16 or later.").format(name=self.compiler[0])
            )
        return version

    def remembered_version(self) -> str | None:
        """The version, for which each Coq is run only once. None if it does not say."""
        record = paths.cache_folder() / "versions" / self.fingerprint
        with contextlib.suppress(OSError, UnicodeError):
            if re.fullmatch(_VERSION, version := record.read_text("ascii")):
                return version
        if printed := self._printed_version():
            with contextlib.suppress(UserError):
                files.make_folder(record.parent)
                files.write_bytes(record, printed.encode())
        return printed

    def _printed_version(self) -> str | None:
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
            return None
        found = re.search(f"version ({_VERSION})", printed)
        return found[1] if found else None


def _is_too_old(version: str) -> bool:
    return tuple(map(int, re.findall(r"\d+", version)[:2])) < OLDEST


def coq_in(place: Path) -> Coq | None:
    """The Coq at a program, at its folder, or at the folder that was installed."""
    for programs in _program_folders(place):
        idetop = _program(programs, "coqidetop.opt") or _program(programs, "coqidetop")
        if idetop and (compiler := _compiler(programs)):
            return Coq(Path(idetop), compiler, _variables(Path(idetop)))
    return None


def _program_folders(place: Path) -> tuple[Path, ...]:
    # Path.is_file raises on a folder that this account may not read.
    folder = place.parent if os.path.isfile(place) else place  # noqa: PTH113
    return folder, folder / "bin", folder / "Contents" / "Resources" / "bin"


def _compiler(programs: Path) -> tuple[str, ...]:
    if coqc := _program(programs, "coqc"):
        return (coqc,)
    return (rocq, "compile") if (rocq := _program(programs, "rocq")) else ()


def _program(folder: Path, name: str) -> str | None:
    path = folder.absolute() / name
    found = shutil.which(f"{path}.exe" if os.name == "nt" else str(path))
    # A snap's launchers confine Coq, which then cannot read our cache. Its own folder serves.
    return None if found is None or Path(os.path.realpath(found)).name == "snap" else found


def _variables(idetop: Path) -> dict[str, str]:
    """Coq remembers where it was built, which is not where a Platform or a bundle puts it."""
    prefix = idetop.resolve().parent.parent
    lib = prefix / "lib"
    if not os.access(lib / "coq" / "theories" / "Init" / "Prelude.vo", os.R_OK):
        return {}
    places = {"COQLIB": lib / "coq", "ROCQLIB": lib / "coq"}
    if os.access(prefix / MOVED_MARK, os.R_OK):
        places |= {
            "COQCORELIB": lib / "coq-core",
            "OCAMLFIND_CONF": prefix / MOVED_MARK,
            "OCAMLPATH": lib,
            "LD_LIBRARY_PATH": lib / "shared",
        }
    return {name: str(place) for name, place in places.items()}


def _usable_coq_in(place: Path) -> Coq | None:
    """None if there is no Coq at all. Raises `CoqMissing` for one that cannot serve."""
    coq, bundle = coq_in(place), bundle_folder()
    if coq is None:
        if compiler := next(filter(None, map(_compiler, _program_folders(place))), None):
            cause = _(
                "{name} was found, but not coqidetop, which must be beside it. With opam, run "
                "“opam install coqide-server”."
            )
            raise CoqMissing(cause.format(name=compiler[0]))
        return None
    # Only our own bundle's library is known to match our sources.
    if bundle and coq.idetop.resolve().is_relative_to(bundle):
        return replace(coq, compiled_library=bundle / "library")
    if (version := coq.remembered_version()) and _is_too_old(version):
        cause = _("{name} is Coq {version}, which is too old. Install Coq 8.16 or later.")
        raise CoqMissing(cause.format(name=coq.compiler[0], version=version))
    return coq


def find_coq(chosen: Path | None = None) -> Coq:
    """The Coq named by BEGINNERSIDE_COQ, else the user's choice, the bundle's, or any other."""
    if forced := os.environ.get("BEGINNERSIDE_COQ"):
        if coq := _usable_coq_in(Path(forced)):
            return coq
        raise CoqMissing(
            _("BEGINNERSIDE_COQ names {name}, where there is no Coq.").format(name=forced)
        )
    first_problem = None
    for place in itertools.chain(filter(None, [chosen, bundle_folder()]), usual_places()):
        try:
            if coq := _usable_coq_in(place):
                return coq
        except CoqMissing as problem:
            first_problem = first_problem or problem
    raise first_problem or CoqMissing(
        _(
            "Coq was not found. On Debian or Ubuntu, install the package “coq”. "
            "On Windows or macOS, install the Rocq Platform from https://rocq-prover.org/install."
        )
    )
