"""Every message of the source has its French, with the same fields, and nothing else has."""

import ast
import string
from pathlib import Path

import polib

import beginnerside
from beginnerside import i18n, paths


def source_messages():
    for file in Path(beginnerside.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            is_call = isinstance(node, ast.Call) and isinstance(node.func, ast.Name)
            if is_call and node.func.id in ("_", "N_", "ngettext"):
                assert not isinstance(node.args[0], ast.JoinedStr), f"{file}:{node.lineno}"
                if isinstance(node.args[0], ast.Constant):
                    yield node.args[0].value, file.name


def entries():
    files = sorted((paths.RESOURCES / "locale" / "fr").glob("*.po"))
    return [entry for file in files for entry in polib.pofile(str(file), encoding="utf-8")]


def fields(message):
    return {(name, spec) for _text, name, spec, _how in string.Formatter().parse(message) if name}


def test_every_message_is_translated():
    translated = {entry.msgid for entry in entries() if entry.translated()}
    assert [found for found in source_messages() if found[0] not in translated] == []


def test_no_translation_is_left_over():
    assert {entry.msgid for entry in entries()} - dict(source_messages()).keys() == set()


def test_a_message_has_one_translation_with_the_same_fields():
    seen = set()
    for entry in entries():
        french = entry.msgstr or entry.msgstr_plural[1]
        assert entry.msgid not in seen
        seen.add(entry.msgid)
        assert fields(french) == fields(entry.msgid_plural or entry.msgid), entry.msgid


def test_the_language_follows_the_system(monkeypatch):
    monkeypatch.setenv("LANGUAGE", "fr_CA:en")
    i18n.set_language(i18n.system_language())
    assert i18n._("Stopped.") == "Arrêté."
