import os
import pickle
import shutil

import pytest

from beginnerside import paths
from beginnerside.course import loading
from beginnerside.course.remembered import remembered
from beginnerside.course.worksheets import parsing
from beginnerside.prover import cache


@pytest.fixture(autouse=True)
def empty_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("BEGINNERSIDE_CACHE", str(tmp_path / "cache"))


@pytest.fixture
def shout():
    def shout(text):
        shout.calls += 1
        return text.upper()

    shout.calls = 0
    return shout


def test_a_text_is_read_once_and_another_text_again(shout):
    assert [remembered(shout, text) for text in "aaba"] == [*"AABA"]
    assert shout.calls == 2


def test_the_built_in_course_comes_back_whole_without_being_read(monkeypatch):
    first = loading.load_course(paths.WORKSHEETS)
    monkeypatch.delattr(parsing, "_parse")
    assert repr(loading.load_course(paths.WORKSHEETS).contents) == repr(first.contents)


def test_a_teachers_solutions_are_not_left_in_the_cache(data, tmp_path):
    course = loading.load_course(shutil.copyfile(data / "Tagged.v", tmp_path / "Mine.v"))
    assert course.tasks[0].exercise.solutions
    assert not list(cache.remembered_folder().glob("*"))


@pytest.mark.parametrize("content", [b"", b"\x80\x04nonsense", pickle.dumps(os.getcwd)])
def test_a_damaged_or_foreign_file_is_read_afresh(shout, content):
    remembered(shout, "a")
    (file,) = cache.remembered_folder().iterdir()
    file.write_bytes(content)
    assert [remembered(shout, "a"), remembered(shout, "a"), shout.calls] == ["A", "A", 2]


def test_a_cache_that_cannot_be_written_is_done_without(shout, tmp_path):
    (tmp_path / "cache").write_text("a file")
    assert remembered(shout, "a") == "A"


def test_old_readings_are_pruned(shout):
    remembered(shout, "a")
    (old,) = cache.remembered_folder().iterdir()
    os.utime(old, (0, 0))
    remembered(shout, "b")
    cache.prune()
    assert not old.exists()
    assert len(list(cache.remembered_folder().iterdir())) == 1
