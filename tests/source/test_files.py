import codecs
import errno
import os
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from beginnerside.errors import UserError
from beginnerside.source import files
from beginnerside.source.nesting import MAX_DEPTH, read_coq

TEXT = "(* Été, cœur *)\nCheck 1.\n"
STYLES = [
    files.Style(encoding, mark, newline)
    for encoding, mark in [
        ("utf-8", b""),
        ("utf-8", codecs.BOM_UTF8),
        ("utf-16-le", codecs.BOM_UTF16_LE),
        ("utf-16-be", codecs.BOM_UTF16_BE),
        ("utf-16-le", b""),
        ("cp1252", b""),
    ]
    for newline in ("\n", "\r\n", "\r")
]


@pytest.mark.parametrize("style", STYLES)
def test_every_style_reads_as_the_clean_text_and_is_kept(style):
    data = style.mark + TEXT.replace("\n", style.newline).encode(style.encoding)
    assert files.decode(data, "f") == files.TextFile(TEXT, style)
    assert files.encode(TEXT, style) == (data, style)


@pytest.mark.parametrize("mark", [b"", codecs.BOM_UTF8])
def test_a_stray_byte_does_not_garble_the_rest(mark):
    data = mark + "(* ∀ cœur, caf".encode() + b"\xe9 *)"
    assert files.decode(data, "f") == files.TextFile("(* ∀ cœur, café *)", files.Style(mark=mark))


def test_windows_1252_that_is_partly_valid_utf8_is_not_taken_for_it():
    text = "«\u00a0prouvé\u00a0»"
    assert files.decode(text.encode("cp1252"), "f").text == text


def test_decomposed_accents_are_composed():
    assert files.decode(unicodedata.normalize("NFD", TEXT).encode(), "f").text == TEXT


@pytest.mark.fuzz
@given(st.text(st.characters(exclude_categories=["C", "M"])), st.sampled_from(STYLES))
def test_what_is_saved_is_read_back(typed, style):
    text = unicodedata.normalize("NFC", typed) + "\n"
    assert files.decode(files.encode(text, style)[0], "f").text == text


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
        (b" " * (files.MAX_BYTES + 1), "8 MB"),
        (b"\nCheck " + b"(" * (MAX_DEPTH + 1), "line 2: brackets"),
    ],
    ids=["binary", "huge", "deep"],
)
def test_what_is_past_the_limits_is_refused(tmp_path, data, cause):
    (tmp_path / "f.v").write_bytes(data)
    with pytest.raises(UserError, match=cause):
        read_coq(tmp_path / "f.v")


def test_a_full_disk_leaves_the_old_file_whole(tmp_path, monkeypatch):
    def full(_descriptor):
        raise OSError(errno.ENOSPC, "")

    path = tmp_path / "f.v"
    path.write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(UserError, match="the disk is full"):
        files.write_text(path, "new")
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])
