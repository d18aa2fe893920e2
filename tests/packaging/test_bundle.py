"""The parts of a bundle. Whole installers are tried by the scripts in packaging/."""

import configparser
import os
import plistlib
import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PIL import Image

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.errors import UserError
from beginnerside.prover.installation import coq_in, find_coq
from beginnerside.source.files import read_text
from bundling import contents, elf, linux, macos, windows
from bundling.coq import move_coq, standalone_meta
from bundling.frozen import write_data
from bundling.icons import write_icon
from bundling.job import PACKAGING, ROOT

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="about the Linux bundle")


def test_a_moved_coq_loads_its_own_plugins_and_library(tmp_path, monkeypatch):
    # The variable may name scripts that enter another system, which cannot be copied.
    monkeypatch.delenv("BEGINNERSIDE_COQ", raising=False)
    original = find_coq()
    if not original.version().startswith("8."):
        with pytest.raises(UserError, match=r"8\.16 to 8\.20"):
            move_coq(original, tmp_path)
        return
    move_coq(original, tmp_path / "built")
    folder = (tmp_path / "built").rename(tmp_path / "Mes études")
    moved = coq_in(folder)
    proof = "Require Import ZArith Lia. Goal forall n, (n < n + 1)%Z. lia. Qed. Locate Library Lia."
    (tmp_path / "Try.v").write_text(proof)
    printed = subprocess.check_output(
        [*moved.compiler, "Try.v"],
        cwd=tmp_path,
        env={**os.environ, **moved.variables},
        encoding="utf-8",
    )
    assert str(folder) in " ".join(printed.split())


def test_the_plugin_index_needs_no_other_ocaml_package():
    meta = 'package "a" (\n requires = "coq-core.lib\n zarith unix"\n exists_if = "a.cma"\n)'
    assert standalone_meta(meta).split() == [
        "package",
        '"a"',
        "(",
        "requires",
        "=",
        '"coq-core.lib"',
        ")",
    ]


@pytest.mark.parametrize("teacher", [False, True])
def test_only_the_teachers_bundle_has_solutions(tmp_path, teacher):
    write_data(tmp_path, teacher=teacher)
    texts = "".join(read_text(file).text for file in tmp_path.rglob("*.v"))
    assert ("solution for the teacher" in texts) == teacher
    bundled, source = load_course(tmp_path / "worksheets"), load_course(paths.WORKSHEETS)
    assert bundled.settings.id == source.settings.id
    assert len(bundled.contents) == len(source.contents)
    assert {file.name for file in (tmp_path / "theories").glob("*.v")} == {
        file.name for file in paths.THEORIES.glob("*.v")
    }


def test_the_program_imports_without_the_modules_that_a_bundle_leaves_out():
    script = f"""
import importlib, pkgutil, sys
sys.modules.update(dict.fromkeys({contents.UNUSED_MODULES!r}))
import beginnerside
for module in pkgutil.walk_packages(beginnerside.__path__, "beginnerside."):
    if "__main__" not in module.name:
        print(importlib.import_module(module.name).__name__)
"""
    imported = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True)
    assert {"beginnerside.cli.window", "beginnerside.ui.application"} <= set(imported.split())


@pytest.mark.parametrize(
    ("name", "kept"),
    [
        ("PySide6/Qt/plugins/platforms/libqxcb.so", True),
        ("PySide6/Qt/plugins/platforms/libqcocoa.dylib", True),
        ("PySide6\\plugins\\platforms\\qwindows.dll", True),
        ("PySide6\\plugins\\styles\\qmodernwindowsstyle.dll", True),
        ("PySide6/Qt/plugins/platforminputcontexts/libcomposeplatforminputcontextplugin.so", True),
        ("PySide6\\translations\\qtbase_fr.qm", True),
        ("beginnerside/data/resources/icon.svg", True),
        ("PySide6/Qt/plugins/platforms/libqvnc.so", False),
        ("PySide6/Qt/lib/QtNetwork.framework/Versions/A/QtNetwork", False),
        ("PySide6\\opengl32sw.dll", False),
        ("PySide6/Qt/translations/qtbase_de.qm", False),
    ],
)
def test_unused_qt_is_left_out(name, kept):
    assert bool(contents.used([(name, "source", "BINARY")])) == kept


@linux_only
def test_what_a_folder_needs_of_the_system_is_read_from_its_programs(tmp_path):
    (tmp_path / "true").write_bytes(Path("/bin/true").read_bytes())
    glibc, packages = elf.requirements(tmp_path)
    assert re.fullmatch(r"2\.\d+", glibc)
    assert packages == ["libc6"]
    (tmp_path / "bash").write_bytes(Path("/bin/bash").read_bytes())
    with pytest.raises(UserError, match="libtinfo"):
        elf.requirements(tmp_path)


@pytest.mark.parametrize("suffix", [".png", ".ico", ".icns"])
def test_the_icon_is_drawn_for_each_system(tmp_path, suffix):
    with Image.open(write_icon(tmp_path / f"icon{suffix}", 256)) as image:
        assert image.format.lower() == suffix[1:]
        assert len(image.convert("RGB").getcolors(1 << 24)) > 2


@linux_only
def test_the_archive_adds_itself_to_the_menu(tmp_path):
    folder = tmp_path / "Mes études 100%"
    linux.write_desktop_files(folder / "share")
    script = folder / "add-to-menu.sh"
    script.write_bytes((PACKAGING / "linux" / script.name).read_bytes())
    data = tmp_path / "data"
    subprocess.run(["sh", script], env={**os.environ, "XDG_DATA_HOME": str(data)}, check=True)
    menu = configparser.ConfigParser(interpolation=None)
    menu.read(data / "applications" / "beginnerside.desktop", "utf-8")
    entry = menu["Desktop Entry"]
    assert entry["Exec"] == f'"{tmp_path}/Mes études 100%%/beginnerside" %f'
    assert (data / f"icons/hicolor/scalable/apps/{entry['Icon']}.svg").is_file()
    types = ElementTree.parse(data / "mime" / "packages" / "beginnerside.xml").getroot()
    assert [kind.get("type") for kind in types] == entry["MimeType"].split(";")[:-1]


def test_the_finder_is_told_of_coq_files_and_packs():
    plist = plistlib.loads(plistlib.dumps(macos.info_plist()))
    packs, files = plist["CFBundleDocumentTypes"]
    (declared,) = plist["UTExportedTypeDeclarations"]
    assert packs["LSItemContentTypes"] == [declared["UTTypeIdentifier"]]
    assert declared["UTTypeTagSpecification"]["public.filename-extension"] == ["coqpack"]
    assert files["CFBundleTypeExtensions"] == ["v"]
    assert plist["LSMinimumSystemVersion"] == "12.0"


def test_the_uninstaller_names_each_file_before_its_folder(tmp_path):
    (tmp_path / "coq" / "bin").mkdir(parents=True)
    (tmp_path / "coq" / "bin" / "a$b.exe").touch()
    assert windows.removal_script(tmp_path).splitlines() == [
        r'Delete "$INSTDIR\coq\bin\a$$b.exe"',
        r'RMDir "$INSTDIR\coq\bin"',
        r'RMDir "$INSTDIR\coq"',
    ]
