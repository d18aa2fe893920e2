"""The portable archive and the Debian package."""

import platform
import shutil
import subprocess
from pathlib import Path

from beginnerside import __version__, paths
from bundling import elf
from bundling.frozen import freeze
from bundling.icons import write_icon
from bundling.job import PACKAGING, Job, copy, run, tool

_FILES = PACKAGING / "linux"
# Loaded while running, so no header names them.
_ALSO_NEEDED = ["fonts-dejavu-core", "libx11-data"]


def build(job: Job) -> list[Path]:
    tool("dpkg-deb")
    folder = freeze(job)
    # A Python built from source keeps its debugging symbols. Qt's libraries must stay as they are.
    python = [*folder.glob("_internal/libpython*"), *folder.glob("_internal/**/lib-dynload/*.so")]
    run("strip", *(folder / "coq" / "bin").iterdir(), *python)
    glibc, packages = elf.requirements(folder)
    print(f"Runs on glibc {glibc} or later, with {', '.join(packages)}.")
    write_desktop_files(folder / "share")
    copy(_FILES / "add-to-menu.sh", folder / "add-to-menu.sh")
    run("chmod", "-R", "u=rwX,go=rX", folder)
    archive = job.product(f"linux-{platform.machine()}.tar.xz")
    run(
        *("tar", "--create", "--file", archive, "--use-compress-program", "xz -T0"),
        *("--owner=0", "--group=0", "--directory", folder.parent, folder.name),
    )
    return [archive, write_deb(job, folder, glibc, packages)]


def write_desktop_files(share: Path) -> None:
    copy(_FILES / "beginnerside.desktop", share / "applications" / "beginnerside.desktop")
    copy(_FILES / "beginnerside.xml", share / "mime" / "packages" / "beginnerside.xml")
    icons = share / "icons" / "hicolor"
    copy(paths.RESOURCES / "icon.svg", icons / "scalable" / "apps" / "beginnerside.svg")
    for size in (48, 256):
        write_icon(icons / f"{size}x{size}" / "apps" / "beginnerside.png", size)


def write_deb(job: Job, folder: Path, glibc: str, packages: list[str]) -> Path:
    """dpkg's triggers refresh the menus and file types, so the package has no script."""
    root = job.scratch / "deb"
    installed = root / "usr" / "lib" / "beginnerside"
    shutil.copytree(folder, installed, symlinks=True)
    (installed / "add-to-menu.sh").unlink()
    (installed / "share").rename(root / "usr" / "share")
    (root / "usr" / "bin").mkdir()
    (root / "usr" / "bin" / "beginnerside").symlink_to("../lib/beginnerside/beginnerside")
    notice = (installed / "licences" / "README.txt").read_text("utf-8")
    documents = root / "usr" / "share" / "doc" / "beginnerside"
    documents.mkdir(parents=True)
    (documents / "copyright").write_text(
        notice.replace("this folder", "/usr/lib/beginnerside/licences"), "utf-8"
    )
    architecture = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()
    depends = [f"{name} (>= {glibc})" if name == "libc6" else name for name in packages]
    template = (_FILES / "control").read_text("utf-8")
    control = template.format(
        version=__version__,
        architecture=architecture,
        size=sum(file.lstat().st_size for file in root.rglob("*")) // 1024,
        depends=", ".join(depends + _ALSO_NEEDED),
    )
    (root / "DEBIAN").mkdir()
    (root / "DEBIAN" / "control").write_text(control, "utf-8")
    run("chmod", "-R", "u=rwX,go=rX", root)
    deb = job.product(f"linux-{architecture}.deb")
    run("dpkg-deb", "--root-owner-group", "-Zxz", "--build", root, deb)
    return deb
