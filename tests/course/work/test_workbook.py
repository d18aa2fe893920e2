import codecs
import shutil

import pytest
from hypothesis import given
from hypothesis import strategies as st

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.course.settings.preferences import Preferences
from beginnerside.course.work import history
from beginnerside.course.work.edited_file import ChangedOnDisk, open_file
from beginnerside.course.work.workbook import Workbook, key_of
from beginnerside.errors import UserError


@pytest.fixture(scope="module")
def course(data):
    return load_course(data / "Tagged.v")


def written(course, folder, *answers):
    workbook = Workbook(course, folder)
    for task, answer in zip(course.tasks, answers, strict=False):
        workbook.set_answer(task, answer)
    workbook.save()
    return workbook


def answers_at(course, folder):
    return [Workbook(course, folder).answer(task) for task in course.tasks]


def test_the_copy_holds_the_answers_and_no_solution_or_hint(course, tmp_path):
    written(course, tmp_path, "mine.")
    text = (tmp_path / "Tagged.v").read_text("utf-8")
    assert "mine." in text
    assert not any(secret in text for secret in ("induction", "exists 4", "solution"))


_pieces = st.sampled_from(
    ["(*", "*)", '"', "\n", " ", "é😀\u00a0", "Qed.", "Lemma a_witness : True."]
)
_answers = st.lists(_pieces | st.just("(* End answer: zero_right *)"), max_size=8).map("".join)


@pytest.mark.fuzz
@given(first=_answers, second=_answers)
def test_whatever_is_typed_is_loaded_again(course, tmp_path, first, second):
    written(course, tmp_path, first, second)
    assert answers_at(course, tmp_path) == [first, second]


def test_notes_made_in_another_editor_stay(course, tmp_path):
    written(course, tmp_path, "one.")
    file = tmp_path / "Tagged.v"
    file.write_bytes(b"(* my note *)\r\n" + file.read_bytes().replace(b"\n", b"\r\n"))
    written(course, tmp_path, "two.")
    assert file.read_bytes().startswith(b"(* my note *)\r\n")
    assert b"\r\ntwo.\r\n" in file.read_bytes()


def test_two_windows_on_different_exercises_keep_both(course, tmp_path):
    first, second = Workbook(course, tmp_path), Workbook(course, tmp_path)
    for workbook, task in zip((first, second), course.tasks, strict=True):
        workbook.set_answer(task, f"{task.name}.")
        workbook.progress.update(key_of(task), hints=[3])
        workbook.save()
    assert answers_at(course, tmp_path) == ["zero_right.", "a_witness."]
    assert [Workbook(course, tmp_path).record(task).hints for task in course.tasks] == [[3], [3]]


@pytest.mark.parametrize("winner", ["mine.", "theirs."])
def test_a_conflict_is_never_settled_silently_and_loses_nothing(course, tmp_path, winner):
    mine = written(course, tmp_path, "old.")
    written(course, tmp_path, "theirs.")
    mine.set_answer(course.tasks[0], "mine.")
    with pytest.raises(ChangedOnDisk):
        mine.save()
    if winner == "mine.":
        mine.save(overwrite=True)
    else:
        mine.take_theirs()
    assert answers_at(course, tmp_path)[0] == mine.answer(course.tasks[0]) == winner
    loser = "theirs." if winner == "mine." else "mine."
    assert loser in mine.history_of(course.sheets[0]).versions()[0].text()


def test_a_vanished_folder_is_reported_and_the_work_can_move(course, tmp_path):
    workbook = written(course, tmp_path / "stick", "one.", "kept.")
    shutil.rmtree(tmp_path / "stick")
    workbook.set_answer(course.tasks[0], "two.")
    with pytest.raises(UserError, match="is not there"):
        workbook.save()
    workbook.move_to(tmp_path / "disk")
    assert answers_at(course, tmp_path / "disk") == ["two.", "kept."]


@pytest.mark.parametrize("damage", [b"\xff\x00{", b"[1]", b'{"format": 1, "exercises": {"a": 3}}'])
def test_damaged_progress_and_settings_cost_no_proof(course, tmp_path, damage):
    workbook = written(course, tmp_path, "one.")
    workbook.progress.path.write_bytes(damage)
    paths.settings_folder().mkdir(exist_ok=True)
    (paths.settings_folder() / "settings.json").write_bytes(damage)
    assert Preferences().user.symbols is True
    assert answers_at(course, tmp_path)[0] == "one."
    assert workbook.progress.path.with_name("progress.json.damaged").exists() == (
        b"format" not in damage
    )


def test_a_work_file_that_is_no_text_is_set_aside(course, tmp_path):
    (tmp_path / "Tagged.v").write_bytes(b"\0\0\0\1" * 50)
    assert "Tagged.v.damaged" in Workbook(course, tmp_path).notices[0]
    assert (tmp_path / "Tagged.v.damaged").read_bytes() == b"\0\0\0\1" * 50


def test_a_deletion_keeps_a_version_and_old_ones_thin_out(tmp_path, monkeypatch):
    monkeypatch.setattr(history, "RECENT_VERSIONS", 4)
    (tmp_path / "f.v").write_text("")
    stored = open_file(tmp_path / "f.v")
    for number in range(9):
        stored.save(f"a proof that took {number} hours")
        stored.save("")
    kept = [version.text() for version in stored.history.versions()]
    assert kept == [f"a proof that took {number} hours" for number in (8, 7, 6, 5)]


def test_saving_keeps_the_encoding_until_the_text_needs_more(tmp_path):
    file = tmp_path / "f.v"
    file.write_bytes(b"(* \xe9 *)\r\n")
    stored = open_file(file)
    assert stored.save("(* éè *)\n") is False
    assert file.read_bytes() == b"(* \xe9\xe8 *)\r\n"
    assert stored.save("(* é∀ *)\n") is True
    assert file.read_bytes() == "(* é∀ *)\r\n".encode()
    assert not file.read_bytes().startswith(codecs.BOM_UTF8)
