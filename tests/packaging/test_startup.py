"""A bundle's program, started from a menu or by a double click."""

import os
import plistlib
import sys

import pytest
from PySide6.QtWidgets import QMessageBox

from beginnerside import i18n
from bundling import startup


@pytest.fixture(autouse=True)
def variables(monkeypatch):
    """A copy of the environment, with a screen and no language."""
    languages = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    kept = {name: value for name, value in os.environ.items() if name not in languages}
    monkeypatch.setattr(os, "environ", kept | {"DISPLAY": ":0"})
    return os.environ


@pytest.fixture
def boxes(qapp, monkeypatch):
    shown = []
    monkeypatch.setattr(QMessageBox, "exec", lambda box: shown.append(box.text()))
    return shown


@pytest.mark.parametrize("has_standard_error", [True, False])
def test_a_pack_that_cannot_be_opened_is_named_in_a_box(
    tmp_path, boxes, monkeypatch, capsys, has_standard_error
):
    if not has_standard_error:
        monkeypatch.setattr(sys, "stderr", None)
    (tmp_path / "cut.coqpack").write_bytes(b"PK")
    assert startup.run([str(tmp_path / "cut.coqpack")]) == 2
    assert ["cut.coqpack" in text for text in boxes] == [True]
    assert ("cut.coqpack" in capsys.readouterr().err) == has_standard_error


def test_a_command_never_waits_on_a_box(tmp_path, boxes, capsys):
    assert startup.run(["check", str(tmp_path / "missing.v")]) == 2
    assert "missing.v" in capsys.readouterr().err
    assert startup.run(["--version"]) == 0
    assert boxes == []


def test_the_finders_language_is_used_unless_a_variable_gives_one(tmp_path, variables):
    startup.adopt_macos_language(tmp_path)
    assert "LANGUAGE" not in variables
    file = tmp_path / "Library" / "Preferences" / ".GlobalPreferences.plist"
    file.parent.mkdir(parents=True)
    file.write_bytes(plistlib.dumps({"AppleLanguages": ["fr-FR", "en"]}, fmt=plistlib.FMT_BINARY))
    startup.adopt_macos_language(tmp_path)
    assert i18n.system_language() == "fr"
    variables["LANGUAGE"] = "en"
    startup.adopt_macos_language(tmp_path)
    assert i18n.system_language() == "en"


def test_other_programs_get_the_users_own_libraries(variables, monkeypatch):
    monkeypatch.setattr(sys, "platform", "linux")
    variables.update(LD_LIBRARY_PATH="ours:theirs", LD_LIBRARY_PATH_ORIG="theirs")
    variables["QT_PLUGIN_PATH"] = "ours"
    startup.restore_environment()
    assert (variables["LD_LIBRARY_PATH"], variables.get("QT_PLUGIN_PATH")) == ("theirs", None)
