# PyInstaller's recipe. bundling/frozen.py runs it, and gives it the folder of the build.
import json
import os
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules

sys.path.insert(0, SPECPATH)
from bundling import contents, elf, macos
from bundling.job import ROOT

scratch = Path(sys.argv[1])
analysis = Analysis(
    ["launcher.py"],
    pathex=[str(ROOT)],
    datas=[(str(scratch / "data"), "beginnerside/data")],
    # The commands are imported by name.
    hiddenimports=collect_submodules("beginnerside", lambda name: "__main__" not in name),
    excludes=contents.UNUSED_MODULES,
)
binaries, datas = contents.used(analysis.binaries), contents.used(analysis.datas)
if sys.platform == "linux":
    binaries = elf.carried(binaries)
    places = {place for place, _source, _kind in binaries}
    datas = [entry for entry in datas if entry[2] != "SYMLINK" or entry[1] in places]
collected = {"modules": [entry[0] for entry in analysis.pure], "binaries": binaries}
(scratch / "collected.json").write_text(json.dumps(collected), "utf-8")

modules = PYZ(analysis.pure)


def program(name, **options):
    return EXE(modules, analysis.scripts, exclude_binaries=True, name=name, upx=False, **options)


if sys.platform == "win32":
    icon = str(scratch / "icon.ico")
    programs = [
        program("beginnerside-window", console=False, icon=icon),
        program("beginnerside", console=True, hide_console="hide-early", icon=icon),
    ]
elif sys.platform == "darwin":
    identity = os.environ.get(macos.IDENTITY) or None
    programs = [program("beginnerside", console=False, codesign_identity=identity)]
else:
    programs = [program("beginnerside")]

folder = COLLECT(*programs, binaries, datas, name="beginnerside", upx=False)
if sys.platform == "darwin":
    BUNDLE(
        folder,
        name=macos.APP,
        icon=str(scratch / "icon.icns"),
        bundle_identifier=macos.IDENTIFIER,
        info_plist=macos.info_plist(),
    )
