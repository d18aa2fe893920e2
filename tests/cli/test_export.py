import re
import shutil
import unicodedata

import pytest

from beginnerside.cli.main import main
from beginnerside.course.export import FORMATS
from tests.course.export.courses import exercise, text_of


@pytest.fixture
def export(capsys, tmp_path):
    """What was written, or else the error."""

    def run(source, *options, out="out.v"):
        try:
            status = main(["export", str(source), "-o", str(tmp_path / out), *options])
        except SystemExit as refusal:
            status = refusal.code
        assert status == (0 if (tmp_path / out).exists() else 2)
        return text_of(tmp_path / out) if status == 0 else capsys.readouterr().err

    return run


@pytest.mark.parametrize(
    ("options", "tags"),
    [
        ((), "fr en fr1 en1 fr2 en2 fr3 en3"),
        (("--lang", "fr", "--hints", "2,3"), "fr fr2 fr3"),
        (("--lang", "EN, fr", "--hints", "1"), "fr en fr1 en1"),
        (("--lang", "en", "--hints", "none"), "en"),
    ],
)
def test_languages_and_levels(export, data, options, tags):
    text = export(data / "Tagged.v", *options)
    assert set(re.findall(r"\(\*([a-z]+\d?) ", text)) == set(tags.split())
    assert ("then use the induction" in text) == ("en2" in tags)
    assert ("Try a few values" in text) == ("en1" in tags)
    assert "An untagged comment" in text
    assert text.count("Admitted.") == 2
    assert not re.search(r"exists 4|now induction|rewrite IH", text)


def test_only_keeps_what_the_chosen_exercises_rest_on(export, tmp_path):
    text = exercise("a") + exercise("b") + exercise("c", script="exact a.") + exercise("d")
    (tmp_path / "One.v").write_text(text)
    text = export(tmp_path / "One.v", "--only", "c")
    assert re.findall(r"Lemma (\w)", text) == ["a", "c"]
    assert re.findall(r"Begin answer: (\w)", text) == ["c"]


def test_a_lone_file_may_have_further_languages(export, tmp_path):
    hints = "(*de1 Eins. *)\n(*de3 Drei. *)\n(*fr3 Trois. *)\n"
    (tmp_path / "One.v").write_text(exercise("a", hints=hints))
    text = export(tmp_path / "One.v", "--lang", "de", "--hints", "3")
    assert re.findall("Eins|Drei|Trois", text) == ["Drei"]


@pytest.mark.parametrize(
    ("out", "start"), [("a.html", b"<!DOCTYPE"), ("a.coqpack", b"PK"), ("a.v", b"(*fr ")]
)
def test_the_format_follows_the_name(export, data, tmp_path, out, start):
    export(data / "Tagged.v", out=out)
    assert (tmp_path / out).read_bytes().lstrip().startswith(start)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--lang", "de"), "no language “de”. Choose from: fr, en."),
        (("--hints", "4"), "give levels among 1, 2 and 3"),
        (("--only", "zero_rihgt"), "Choose from: zero_right"),
        (("--format", "pdf"), "invalid choice"),
        (("--format", "v", "--jscoq", "."), "with the format html only"),
        (("--jscoq", "."), "is not a copy of jsCoq 0.17"),
    ],
)
def test_a_wrong_option_is_explained(export, data, options, cause):
    assert cause in export(data / "Tagged.v", *options)


@pytest.mark.parametrize(
    ("content", "cause"),
    [(None, "is not there"), (bytes(range(256)), "not a text file"), (b"", "has no exercise")],
)
def test_a_wrong_source_is_explained(export, tmp_path, content, cause):
    if content is not None:
        (tmp_path / "One.v").write_bytes(content)
    assert cause in export(tmp_path / "One.v", out="a.coqpack")


SPELLINGS = {
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be": lambda text: text.encode("utf-16-be"),
    "cp1252": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no final newline": lambda text: text.rstrip().encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
}


@pytest.mark.parametrize("format", FORMATS)
def test_every_way_of_saving_gives_the_same_export(export, data, tmp_path, format):
    clean = data / "formats/1/course"
    wanted = export(clean, "--format", format, out="clean")
    for name, spell in SPELLINGS.items():
        folder = shutil.copytree(clean, tmp_path / f"Mes études - {name}")
        for file in folder.iterdir():
            file.write_bytes(spell(file.read_text("utf-8")))
        assert export(folder, "--format", format, out=name) == wanted, name


@pytest.mark.parametrize("format", FORMATS)
def test_decomposed_accents_in_a_name_change_nothing(export, data, tmp_path, format):
    found = []
    for form in ("NFC", "NFD"):
        (tmp_path / form).mkdir()
        file = tmp_path / form / unicodedata.normalize(form, "TD été-1.v")
        shutil.copy(data / "Tagged.v", file)
        found.append(export(file, "--format", format, out=f"{form}.out"))
    assert found[0] == found[1]


def test_teach_reports_a_mistake_before_opening_a_window(capsys, tmp_path):
    (tmp_path / "course.toml").write_text('[rules]\nautomation = "some"\n')
    assert main(["teach", str(tmp_path)]) == 2
    assert "course.toml, line " in capsys.readouterr().err
