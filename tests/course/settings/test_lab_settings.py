"""The administrator's settings file, and how a user's own settings go over it."""

import re
from pathlib import Path

import pytest

from beginnerside import paths
from beginnerside.course.settings.preferences import LabSettings, Preferences
from beginnerside.prover.process import Limits

GUIDE = Path(__file__).parents[3] / "docs" / "administrator-guide.md"


def with_lab(text, encoding="utf-8"):
    file = paths.system_settings_file()
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text, encoding)
    return Preferences()


def test_without_a_file_the_defaults_hold():
    preferences = Preferences()
    assert (preferences.lab, preferences.problem) == (LabSettings(), None)
    assert preferences.work_folder == paths.default_work_folder()


def test_the_example_of_the_guide_sets_everything():
    preferences = with_lab(re.search(r"```toml\n(.*?)```", GUIDE.read_text("utf-8"), re.S)[1])
    assert preferences.problem is None
    assert preferences.lab.course == paths.system_settings_file().parent / "algebra.coqpack"
    assert preferences.language == "fr"
    assert preferences.work_folder == Path.home() / "Coq"
    assert preferences.lab.hide_teacher
    assert preferences.lab.limits == Limits(20, 1000)


def test_each_account_gets_its_own_work_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("PUPIL", "Zoé")
    assert with_lab(f"work_folder = '{tmp_path}/$PUPIL'").work_folder == tmp_path / "Zoé"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_written_by_notepad_or_powershell_is_read(encoding):
    assert with_lab("work_folder = 'Mes études'", encoding).work_folder.name == "Mes études"


def test_a_user_overrides_the_lab_without_writing_to_its_file(tmp_path):
    text = "language = 'fr'\nwork_folder = 'lab'"
    preferences = with_lab(text)
    preferences.user.language, preferences.user.work_folder = "en", str(tmp_path)
    preferences.save()
    assert (Preferences().language, Preferences().work_folder) == ("en", tmp_path)
    assert paths.system_settings_file().read_text() == text


def test_a_user_who_chose_nothing_follows_the_lab_when_it_changes():
    preferences = with_lab("language = 'fr'")
    preferences.user.zoom = 2
    preferences.save()
    assert with_lab("language = 'en'").language == "en"


def test_the_lab_chooses_the_coq(coq, monkeypatch):
    for name in ("BEGINNERSIDE_COQ", "PATH"):
        monkeypatch.setenv(name, "")
    assert with_lab(f"coq = '{coq.idetop.parent}'").find_coq().idetop == coq.idetop


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("langage = 'fr'", "langage"),
        ("language = 'de'", "language"),
        ("hide_teacher = 'yes'", "hide_teacher"),
        ("course = 3", "course"),
        ("[limits]\nseconds = -1", "seconds"),
        ("course = ", "settings.toml"),
    ],
)
def test_a_mistake_is_named_and_stops_nobody(text, named):
    preferences = with_lab(text)
    assert named in str(preferences.problem)
    assert preferences.lab == LabSettings()
