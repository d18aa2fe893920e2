"""A copy of Coq that runs from any folder, with our library compiled by it."""

import os
import re
import shutil
import subprocess
import sys
import threading
from pathlib import Path

from beginnerside import paths
from beginnerside.errors import UserError
from beginnerside.prover.builder import Builder
from beginnerside.prover.environment import LIBRARY
from beginnerside.prover.installation import MOVED_MARK, Coq, coq_in
from beginnerside.prover.project import Root
from bundling.job import copy, run

_OF_THE_SYSTEM = re.compile(r"(ld-linux.*|lib(c|m|dl|rt|pthread))\.so.*|/usr/lib/.*|/System/.*")


def move_coq(coq: Coq, folder: Path) -> list[Path]:
    """Copy Coq into `folder`. Returns the originals of its programs and shared libraries."""
    version = coq.version()
    if not version.startswith("8."):
        raise UserError(f"A bundle takes Coq 8.16 to 8.20, and {coq.idetop} is {version}.")
    library, core = _library_folders(coq)
    programs = [coq.idetop, Path(coq.compiler[0])]
    for program in programs:
        copy(program, folder / "bin" / program.name)
    for part in ("theories", "user-contrib/Ltac2"):
        for file in (library / part).rglob("*.vo"):
            copy(file, folder / "lib" / "coq" / file.relative_to(library))
    for file in (core / "plugins").rglob("*.cmxs"):
        copy(file, folder / "lib" / "coq-core" / file.relative_to(core))
    meta = standalone_meta((core / "META").read_text("utf-8"))
    (folder / "lib" / "coq-core" / "META").write_text(meta, "utf-8", newline="\n")
    (folder / MOVED_MARK).write_text('path=""\n', "utf-8", newline="\n")
    return programs + _copy_shared_libraries(programs, folder)


def _library_folders(coq: Coq) -> tuple[Path, Path]:
    printed = subprocess.check_output(
        [*coq.compiler, "-config"], env={**os.environ, **coq.variables}, encoding="utf-8"
    )
    values = dict(line.split("=", 1) for line in printed.splitlines() if "=" in line)
    return Path(values["COQLIB"]).resolve(), Path(values["COQCORELIB"]).resolve()


def standalone_meta(meta: str) -> str:
    """Findlib's index of Coq's plugins, less the OCaml packages that Coq has linked in."""

    def own_packages(found: re.Match[str]) -> str:
        kept = (name for name in found[2].split() if name.startswith("coq-core"))
        return f'{found[1]}"{" ".join(kept)}"'

    meta = re.sub(r'(\brequires(?:\([^)]*\))?\s*\+?=\s*)"([^"]*)"', own_packages, meta)
    return re.sub(r"(?m)^\s*exists_if.*$", "", meta)


def _copy_shared_libraries(programs: list[Path], folder: Path) -> list[Path]:
    # Windows looks for a DLL beside the program.
    shared = folder / "bin" if sys.platform == "win32" else folder / "lib" / "shared"
    pending = [(program, folder / "bin" / program.name) for program in programs]
    originals = []
    while pending:
        original, copied = pending.pop()
        for name, needed in _foreign_libraries(original).items():
            target = shared / Path(name).name
            if not target.exists():
                copy(needed, target)
                originals.append(needed)
                pending.append((needed, target))
            if sys.platform == "darwin":
                relative = f"@loader_path/{os.path.relpath(target, copied.parent)}"
                run("install_name_tool", "-change", name, relative, copied)
        if sys.platform == "darwin":
            # Apple silicon kills a program whose signature no longer matches.
            run("codesign", "--force", "--sign", "-", copied)
    return originals


def _foreign_libraries(program: Path) -> dict[str, Path]:
    """The shared libraries that a program loads and that the system does not supply."""
    if sys.platform == "linux":
        printed = subprocess.run(["ldd", program], capture_output=True, text=True).stdout
        found = dict(re.findall(r"(\S+) => (/.*) \(0x", printed))
    else:
        from PyInstaller.depend.bindepend import get_imports

        found = dict(get_imports(str(program), [str(program.parent)]))
    windows = Path(os.environ.get("SYSTEMROOT", "C:/Windows"))
    foreign = {}
    for name, path in found.items():
        if name.lower().startswith("api-ms-win") or _OF_THE_SYSTEM.fullmatch(name):
            continue
        if not path:
            raise UserError(f"{program} loads {name}, which was not found.")
        if not Path(path).is_relative_to(windows):
            foreign[name] = Path(path)
    return foreign


def compile_library(folder: Path, scratch: Path) -> None:
    """Build our library with the Coq in `folder`, from the full sources so that it has no axiom."""
    coq = coq_in(folder)
    assert coq is not None
    Builder(coq, [(Root(paths.THEORIES, LIBRARY), scratch)], []).build(None, threading.Event())
    for file in scratch.glob("*.vo"):
        copy(file, folder / "library" / file.name)
    shutil.rmtree(scratch)
