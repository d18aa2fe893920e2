import shutil
import unicodedata

import pytest

from beginnerside import paths
from beginnerside.course.authoring.draft import Draft
from beginnerside.course.loading import load_course
from beginnerside.course.work.edited_file import ChangedOnDisk
from beginnerside.errors import UserError
from tests.course.export.courses import exercise, write_course


@pytest.fixture
def folder(data, tmp_path):
    return shutil.copytree(data / "formats/1/course", tmp_path / "course")


def names(folder):
    return [task.name for task in load_course(folder).tasks]


def test_the_built_in_course_is_copied_and_never_written_to(tmp_path):
    draft = Draft(paths.WORKSHEETS)
    draft.sheets[1].included = False
    with pytest.raises(UserError, match="Save a copy"):
        draft.save()
    copy = draft.save_copy(tmp_path / "Terminale été")
    assert copy.settings.id == "Terminale été"
    assert [sheet.included for sheet in copy.sheets] == [True, True, False]
    assert "# 3 gives the idea" in (copy.folder / "course.toml").read_text("utf-8")
    with pytest.raises(UserError, match="already exists"):
        draft.save_copy(copy.folder)


def test_a_copy_takes_the_files_that_worksheets_require(folder, tmp_path):
    copy = Draft(folder).save_copy(tmp_path / "copy")
    assert sorted(p.name for p in copy.folder.iterdir()) == ["Doubles.v", "Tools.v", "course.toml"]


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_a_course_starts_from_a_teachers_file(tmp_path, form):
    file = tmp_path / unicodedata.normalize(form, "TD été-1.v")
    file.write_text("(*fr Bonjour. *)\n" + exercise("a"), "utf-8")
    (tmp_path / "Exam.v").write_text(exercise("b"))
    Draft.open(file).save()
    assert names(tmp_path) == ["a"]
    draft = Draft.open(file)
    assert draft.settings.languages == ("fr",)
    assert [(s.file, s.included) for s in draft.sheets] == [("TD été-1.v", True), ("Exam.v", False)]
    assert not draft.modified


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8-sig", "\r\n"), ("utf-16", "\n"), ("cp1252", "\r")]
)
def test_saving_keeps_the_encoding_and_the_line_ends(folder, encoding, newline):
    file = folder / "course.toml"
    text = file.read_text("utf-8").replace("\n", newline)
    file.write_bytes(text.encode(encoding))
    draft = Draft(folder)
    draft.change(together=False)
    assert not draft.save()
    assert file.read_bytes() == text.replace("together = true", "together = false").encode(encoding)


def test_a_file_changed_elsewhere_is_not_overwritten(folder):
    draft = Draft(folder)
    draft.change(together=False)
    with (folder / "course.toml").open("a") as file:
        file.write("# Mine.\n")
    with pytest.raises(ChangedOnDisk):
        draft.save()
    assert (folder / "course.toml").read_text("utf-8").endswith("# Mine.\n")


def test_exercises_written_later_are_set_unless_the_teacher_chose(tmp_path):
    draft = Draft(write_course(tmp_path, All=exercise("a"), Some=exercise("b") + exercise("c")))
    draft.sheets[1].choose(["b"], False)
    for sheet in draft.sheets:
        sheet.path.write_text(sheet.path.read_text() + exercise(f"later_in_{sheet.path.stem}"))
    assert draft.refresh()
    draft.save()
    assert names(tmp_path) == ["a", "later_in_All", "c"]


def test_choices_outlast_a_mistake_in_the_worksheet(folder):
    draft = Draft(folder)
    before, sheet = draft.settings, draft.sheets[0]
    text = sheet.path.read_bytes()
    sheet.path.write_bytes(text + b"(* never closed")
    assert draft.refresh()
    with pytest.raises(UserError, match="never closed"):
        draft.course()
    sheet.path.write_bytes(text)
    assert draft.refresh()
    assert draft.settings == before
    assert draft.course().tasks


def test_a_worksheet_from_elsewhere_is_copied_but_replaces_nothing(folder, tmp_path):
    draft = Draft(folder)
    for name in ("More.v", "Tools.v"):
        (tmp_path / name).write_text(exercise("more"))
    draft.add_worksheet(tmp_path / "More.v")
    with pytest.raises(UserError, match="already has another Tools"):
        draft.add_worksheet(tmp_path / "Tools.v")
    draft.save()
    assert names(folder) == ["double_two", "double_add", "more"]
