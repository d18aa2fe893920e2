"""An export replaces nothing that could not be made again."""

import errno
import os
import shutil

import pytest

from beginnerside.course.export import FORMATS, export, narrow
from beginnerside.course.loading import load_course
from beginnerside.errors import UserError
from tests.course.export.courses import exercise, text_of


@pytest.fixture
def course(data, tmp_path):
    return load_course(shutil.copytree(data / "formats/1/course", tmp_path / "course"))


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("name", ["Doubles.v", "Tools.v", "course.toml", ".", ".."])
def test_the_course_itself_is_never_overwritten(course, format, name):
    before = text_of(course.folder)
    with pytest.raises(UserError):
        export(course, course.folder / name, format)
    assert text_of(course.folder) == before


def test_nor_is_another_file_of_solutions(course, tmp_path):
    (tmp_path / "Other.v").write_text(exercise("a"))
    with pytest.raises(UserError, match="holds a teacher's solutions"):
        export(course, tmp_path / "Other.v", "v")


def test_an_earlier_export_is_replaced_unless_someone_worked_in_it(course, tmp_path):
    out = tmp_path / "out"
    export(course, out, "v")
    (out / "Doubles.vo").write_text("built")
    export(narrow(course, only=["double_two"]), out, "v")
    assert "double_add" not in text_of(out)
    assert not (out / "Doubles.vo").exists()

    (out / "Doubles.v").write_text("my proofs")
    with pytest.raises(UserError, match=r"holds Doubles\.v, which would be lost"):
        export(course, out, "v")
    assert (out / "Doubles.v").read_text() == "my proofs"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["course", "out"]


@pytest.mark.parametrize("format", FORMATS)
def test_a_place_that_may_not_be_looked_at_is_named(course, tmp_path, monkeypatch, format):
    closed = tmp_path / "closed"
    closed.mkdir()
    deny(monkeypatch, closed, "stat", "mkdir", "open")
    with pytest.raises(UserError, match="closed"):
        export(course, closed / "out", format)


def test_a_folder_that_cannot_be_listed_is_not_taken_for_empty(course, tmp_path, monkeypatch):
    work = tmp_path / "out" / "theirs" / "Work.v"
    work.parent.mkdir(parents=True)
    work.write_text("my proofs")
    deny(monkeypatch, work.parent, "listdir", "scandir")
    with pytest.raises(UserError, match="Cannot write"):
        export(course, tmp_path / "out", "v")
    assert work.read_text() == "my proofs"


def deny(monkeypatch, folder, *calls):
    """Permissions do not bind an administrator, who may be running the tests."""

    def guarded(call):
        def run(path, *rest, **options):
            if str(path).startswith(str(folder)):
                raise PermissionError(errno.EACCES, "Permission denied", str(path))
            return call(path, *rest, **options)

        return run

    for name in calls:
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))
