"""Finding Coq. The programs here are empty files, or scripts that only give a version."""

import os
import sys
from pathlib import Path

import pytest

from beginnerside.prover import installation, places
from beginnerside.prover.installation import Coq, CoqMissing, coq_in, find_coq

unix_only = pytest.mark.skipif(os.name == "nt", reason="a place that Windows does not have")


def install(folder, programs=("coqidetop.opt", "coqc")):
    folder.mkdir(parents=True)
    for name in programs:
        (folder / (f"{name}.exe" if os.name == "nt" else name)).touch(0o755)
    return folder


@pytest.fixture
def machine(tmp_path, monkeypatch):
    """A machine with no Coq, whose root is this folder."""
    for name in ("BEGINNERSIDE_COQ", "OPAM_SWITCH_PREFIX", "BEGINNERSIDE_CACHE"):
        monkeypatch.delenv(name, raising=False)
    for name in ("HOME", "USERPROFILE", "SYSTEMDRIVE", "PROGRAMFILES"):
        monkeypatch.setenv(name, str(tmp_path / "élève"))
    monkeypatch.setenv("OPAMROOT", str(tmp_path / "opam"))
    monkeypatch.setenv("PATH", str(tmp_path / "path"))
    monkeypatch.setattr(places, "_registered_platforms", list, raising=False)
    monkeypatch.setattr(installation, "usual_places", lambda: places.usual_places(tmp_path))
    return tmp_path


def freeze(monkeypatch, program):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(sys, "executable", str(program))


def test_without_coq_the_message_says_how_to_get_it(machine):
    with pytest.raises(CoqMissing, match="install the package"):
        find_coq()


@unix_only
@pytest.mark.parametrize(
    "folder",
    [
        "path",
        "opt/homebrew/bin",
        "usr/local/bin",
        "snap/coq-prover/current/coq-platform/bin",
        "Applications/Coq-Platform~8.20~2025.01.app/Contents/Resources/bin",
        "élève/Applications/Rocq-Platform~9.0~2025.08.app/Contents/Resources/bin",
    ],
)
def test_each_usual_place_is_searched(machine, folder):
    programs = install(machine / folder)
    assert find_coq().idetop.parent == programs


def test_the_newest_platform_wins(machine):
    parent = machine / "élève" if os.name == "nt" else machine / "Applications"
    for version in ("8.9", "8.20", "8.16"):
        install(parent / f"Coq-Platform~{version}~2025.01" / "bin")
    assert "~8.20~" in str(find_coq().idetop)


def test_opam_gives_its_current_switch_or_else_any_with_coq(machine):
    current = install(machine / "opam" / "4.14" / "bin")
    other = install(machine / "opam" / "5.3" / "bin")
    (machine / "opam" / "config").write_text('opam-version: "2.0"\nswitch: "4.14"\n')
    assert find_coq().idetop.parent == current
    (machine / "opam" / "config").write_text('switch: "without-coq"\n')
    assert find_coq().idetop.parent == other


def test_the_order_is_variable_setting_bundle_path(machine, monkeypatch):
    on_path = install(machine / "path")
    assert find_coq(machine / "uninstalled").idetop.parent == on_path
    bundled = install(machine / "app" / "coq" / "bin")
    freeze(monkeypatch, machine / "app" / "beginnerside")
    assert find_coq().idetop.parent == bundled
    chosen = install(machine / "chosen" / "bin")
    assert find_coq(machine / "chosen").idetop.parent == chosen
    monkeypatch.setenv("BEGINNERSIDE_COQ", str(on_path))
    assert find_coq(chosen).idetop.parent == on_path


def test_a_wrong_variable_is_an_error_even_if_there_is_another_coq(machine, monkeypatch):
    install(machine / "path")
    monkeypatch.setenv("BEGINNERSIDE_COQ", str(machine / "nowhere"))
    with pytest.raises(CoqMissing, match="nowhere"):
        find_coq()


@pytest.mark.parametrize(
    ("program", "folder"),
    [
        ("app/beginnerside", "app/coq"),
        ("B.app/Contents/MacOS/beginnerside", "B.app/Contents/Resources/coq"),
    ],
)
def test_only_the_bundled_coq_gets_the_bundled_library(machine, monkeypatch, program, folder):
    install(machine / folder / "bin")
    freeze(monkeypatch, machine / program)
    assert find_coq().compiled_library == machine / folder / "library"
    assert find_coq(machine / folder / "bin").compiled_library == machine / folder / "library"
    assert find_coq(install(machine / "other")).compiled_library is None


def test_a_platform_is_told_where_its_library_is(tmp_path):
    install(tmp_path / "bin")
    assert coq_in(tmp_path).variables == {}
    install(tmp_path / "lib/coq/theories/Init").joinpath("Prelude.vo").touch()
    assert Path(coq_in(tmp_path).variables["COQLIB"]) == tmp_path / "lib" / "coq"


def test_rocq_compiles_where_there_is_no_coqc(tmp_path):
    assert coq_in(install(tmp_path / "bin", ["coqidetop", "rocq"])).compiler[1:] == ("compile",)


def test_a_compiler_alone_is_not_enough(tmp_path):
    assert coq_in(install(tmp_path / "bin", ["coqc"])) is None


def test_a_missing_server_is_named(machine):
    install(machine / "path", ["rocq"])
    with pytest.raises(CoqMissing, match=r"rocq.* not coqidetop.*opam install coqide-server"):
        find_coq()


@unix_only
def test_an_old_coq_is_named_or_passed_over_and_run_only_once(machine):
    compiler, runs = install(machine / "path") / "coqc", machine / "runs"
    compiler.write_text(f"#!/bin/sh\necho >> '{runs}'\necho Coq, version 8.15.2\n")
    with pytest.raises(CoqMissing, match=r"is Coq 8\.15\.2, which is too old"):
        find_coq()
    newer = install(machine / "usr/local/bin")
    assert find_coq().idetop.parent == newer
    assert runs.read_text() == "\n"


@unix_only
def test_a_snap_is_run_from_its_folder_and_not_through_its_launchers(machine):
    (machine / "path").mkdir()
    launcher = install(machine / "usr/bin", ["snap"]) / "snap"
    for name in ("coqc", "coqidetop"):
        (machine / "path" / name).symlink_to(launcher)
    programs = install(machine / "snap/coq-prover/current/coq-platform/bin")
    assert find_coq().idetop.parent == programs


def test_the_real_coq_gives_its_version(coq):
    assert tuple(map(int, coq.version().split(".")[:2])) >= installation.OLDEST


@pytest.mark.parametrize("printed", ["The Coq Proof Assistant, version 8.15.2", "Hello"])
def test_an_old_or_broken_coq_is_refused(printed):
    with pytest.raises(CoqMissing, match=r"8\.16 or later"):
        Coq(Path("coqidetop"), (sys.executable, "-c", f"print({printed!r})")).version()
