"""The NSIS installer and the portable zip."""

import os
import shutil
from pathlib import Path, PureWindowsPath

from beginnerside import __version__
from bundling.frozen import freeze
from bundling.icons import write_icon
from bundling.job import PACKAGING, Job, run, tool


def build(job: Job) -> list[Path]:
    _makensis()
    icon = write_icon(job.scratch / "icon.ico", 256)
    folder = freeze(job)
    installer = job.product("windows-setup.exe")
    write_installer(folder, icon, installer)
    portable = job.product("windows-portable")
    return [installer, Path(shutil.make_archive(str(portable), "zip", folder.parent, folder.name))]


def _makensis() -> str:
    # NSIS does not put itself on the PATH.
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS", "makensis.exe")
    return str(usual) if usual.is_file() else tool("makensis")


def write_installer(
    folder: Path, icon: Path, installer: Path, version: str = __version__, target: str = "x86"
) -> None:
    """`target` is the installer's own processor: NSIS for Windows comes with x86 only."""
    removals = folder.parent / "removals.nsh"
    removals.write_text(removal_script(folder), "utf-8-sig")
    defines = {
        "TARGET": f"{target}-unicode",
        "VERSION": version,
        "FILES": folder / "*",
        "SIZE_KB": sum(file.stat().st_size for file in folder.rglob("*")) // 1024,
        "REMOVALS": removals,
        "ICON": icon,
        "OUTPUT": installer,
    }
    run(
        *(_makensis(), "-V2", "-WX", "-INPUTCHARSET", "UTF8"),
        *(f"-D{name}={value}" for name, value in defines.items()),
        PACKAGING / "windows" / "installer.nsi",
    )


def removal_script(folder: Path) -> str:
    """Names every file, so that whatever a user saved among them outlives the uninstaller."""
    lines = []
    for path in sorted(folder.rglob("*"), reverse=True):
        name = str(PureWindowsPath(path.relative_to(folder))).replace("$", "$$")
        lines.append(f'{"RMDir" if path.is_dir() else "Delete"} "$INSTDIR\\{name}"\n')
    return "".join(lines)
