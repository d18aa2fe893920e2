"""The licences of everything that a bundle holds."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from bundling.job import PACKAGING, ROOT, copy

_TEXTS = ("LGPL-2.1", "LGPL-3.0", "GPL-2.0", "GPL-3.0", "ICU", "MIT", "Python-2.0")
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)


def write_licences(
    folder: Path, coq_version: str, modules: Iterable[str], binaries: Iterable[Path]
) -> None:
    """`modules` are the bundled Python modules, `binaries` the originals of compiled files."""
    texts = Path(str(metadata.distribution("spdx").locate_file("spdx/data")))
    for name in _TEXTS:
        copy(texts / f"{name}.txt", folder / f"{name}.txt")
    for own in ROOT.glob("LICENSE*"):
        copy(own, folder / "Beginnerside.txt")
    # Python's own file also covers the libraries that it was built with.
    for place in (sysconfig.get_path("stdlib"), sys.base_prefix):
        if (file := Path(place, "LICENSE.txt")).is_file():
            copy(file, folder / "python" / file.name)
    for package in _debian_packages(binaries):
        if (file := Path("/usr/share/doc", package, "copyright")).is_file():
            copy(file, folder / "debian" / f"{package}.txt")
    notice = (PACKAGING / "NOTICE.txt").read_text("utf-8")
    filled = notice.format(
        coq=coq_version,
        qt=metadata.version("PySide6-Essentials"),
        python=platform.python_version(),
        packages="\n".join(_copy_python_licences(modules, folder / "python")),
    )
    (folder / "README.txt").write_text(filled, "utf-8")


def _copy_python_licences(modules: Iterable[str], folder: Path) -> list[str]:
    owners = metadata.packages_distributions()
    names = {name for module in modules for name in owners.get(module.partition(".")[0], ())}
    lines = []
    for name in sorted(names - {"beginnerside"} | {"pyinstaller"}, key=str.lower):
        package = metadata.distribution(name)
        lines.append(f"  {name} {package.version}")
        for file in package.files or ():
            if file.parts[0].endswith(".dist-info") and _LICENCE_FILE.search(str(file)):
                copy(Path(str(file.locate())), folder / name / file.name)
    return lines


def _debian_packages(files: Iterable[Path]) -> set[str]:
    if not shutil.which("dpkg-query"):
        return set()
    real = [str(file.resolve()) for file in files]
    # dpkg knows some files of /usr/lib as being in /lib.
    names = [*real, *(name.removeprefix("/usr") for name in real)]
    printed = subprocess.run(["dpkg-query", "-S", *names], capture_output=True, text=True).stdout
    return set(re.findall(r"(?m)^([a-z0-9+.-]+):", printed))
