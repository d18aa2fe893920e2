import json
import shutil
import zipfile
from dataclasses import replace

import pytest

from beginnerside import paths
from beginnerside.course.export import export
from beginnerside.course.loading import load_course
from beginnerside.course.packs import archive
from beginnerside.course.packs.archive import open_pack
from beginnerside.course.settings.preferences import Preferences
from beginnerside.errors import UserError
from beginnerside.tutor.documents.opening import open_document
from tests.course.export.courses import exercise, write_course

SMALLEST = {
    "pack.json": '{"format": 1}',
    "course.toml": '[[worksheet]]\nfile = "One.v"\n',
    "One.v": "Lemma a : True.\nAdmitted.\n",
}


@pytest.fixture(autouse=True)
def own_cache(monkeypatch):
    monkeypatch.delenv("BEGINNERSIDE_CACHE")


def zipped(folder, members):
    with zipfile.ZipFile(folder / "a.coqpack", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in (SMALLEST | members).items():
            if text is not None:
                archive.writestr(name, text)
    return folder / "a.coqpack"


def test_a_pack_of_format_1_opens(data):
    course = load_course(open_pack(data / "formats/1/course.coqpack"))
    teachers = load_course(data / "formats/1/course")
    assert replace(course.settings, sheets=()) == replace(teachers.settings, sheets=())
    assert [task.name for task in course.tasks] == ["double_two", "double_add"]
    assert [[hint.level for hint in task.hints] for task in course.tasks] == [[1, 1], [3, 3]]
    assert [task.rules for task in course.tasks] == [task.rules for task in teachers.tasks]
    assert (course.folder / "Tools.v").is_file()


def test_students_get_the_built_in_course_as_the_teacher_has_it(tmp_path):
    def seen(task):
        hints = [(hint.language, hint.level, hint.text) for hint in task.hints]
        prose = [text.text for text in task.exercise.prose]
        return task.name, task.context, task.exercise.header, task.rules, hints, prose

    teachers = load_course(paths.WORKSHEETS)
    export(teachers, tmp_path / "a.coqpack", "pack")
    students = load_course(open_pack(tmp_path / "a.coqpack"))
    assert [*map(seen, students.tasks)] == [*map(seen, teachers.tasks)]
    assert not any(task.exercise.solutions for task in students.tasks)


def test_a_newer_pack_keeps_the_proofs_and_flags_changed_statements(tmp_path):
    def hand_out(name, *exercises):
        folder = write_course(tmp_path / "course", One="".join(exercises))
        export(load_course(folder), tmp_path / name, "pack")
        document = open_document(tmp_path / name, Preferences())
        return document, {task.name: task for task in document.course.tasks}

    first, tasks = hand_out("week 1.coqpack", *map(exercise, ("same", "changed", "dropped")))
    for name, task in tasks.items():
        first.workbook.set_answer(task, f"proof_of_{name}.\nQed.")
    first.workbook.save()

    newer = exercise("new", "3 = 3"), exercise("changed", "2 = 2"), exercise("same", "1  =\n 1")
    second, tasks = hand_out("week 2.coqpack", *newer)
    assert [*map(second.standing, tasks.values())] == ["todo", "changed", "unchecked"]
    assert second.workbook.answer(tasks["changed"]) == "proof_of_changed.\nQed."
    assert second.workbook.answer(tasks["same"]) == "proof_of_same.\nQed."
    second.workbook.set_answer(tasks["new"], "idtac.")
    second.workbook.save()

    third, tasks = hand_out("week 3.coqpack", *newer, exercise("dropped"))
    assert third.workbook.answer(tasks["dropped"]) == "proof_of_dropped.\nQed."
    assert third.standing(tasks["changed"]) == "changed"


@pytest.mark.parametrize(
    ("members", "cause"),
    [
        *(
            ({name: ""}, "cannot hold a file called")
            for name in (
                *("../Out.v", "a/../../Out.v", "/Out.v", "C:/Out.v", "..\\Out.v", "nul.v"),
                *("setup.exe", "One.vo", "one.v", "One.v/Two.v", ".hidden.v", "a" * 200 + ".v"),
            )
        ),
        ({f"F{n}.v": "" for n in range(archive.MAX_FILES)}, "the limits are 500 files"),
        ({f"F{n}.v": " " * 7_000_000 for n in range(3)}, "20 MB once unpacked"),
        ({"pack.json": None}, "is not a course pack"),
        ({"pack.json": json.dumps({"format": "1"})}, "is not a course pack"),
        ({"pack.json": json.dumps({"format": archive.FORMAT + 1})}, "needs a newer version"),
        ({"One.v": None}, "One.v is missing"),
        ({"course.toml": '[[worksheet]]\nfile = "../One.v"'}, "line 2: “file” must name"),
        ({"course.toml": f'id = "../up"\n{SMALLEST["course.toml"]}'}, "line 1: “id”"),
        ({"One.v": '\nRedirect "note" Check 1.'}, "line 2: a pack cannot hold “Redirect”"),
        ({"One.v": 'Declare (* *) ML Module "a".'}, "cannot hold “ML”"),
        ({"_CoqProject": '-Q ".." "Up"'}, "could reach files outside"),
        ({"_CoqProject": '-arg "-load-vernac-source a"'}, "could reach files outside"),
    ],
)
def test_a_pack_that_is_refused_writes_nothing(tmp_path, home, members, cause):
    with pytest.raises(UserError, match=cause):
        open_pack(zipped(tmp_path, members))
    assert list(home.iterdir()) == []
    assert [path.name for path in tmp_path.iterdir()] == ["a.coqpack"]


def test_words_that_only_look_like_commands_are_let_through(tmp_path):
    text = "(* Load the library. *) Lemma a (ML : nat) : ML = ML.\nAdmitted.\n"
    assert load_course(open_pack(zipped(tmp_path, {"One.v": text}))).tasks[0].name == "a"


def test_a_damaged_download_is_refused_or_harmless(data, tmp_path):
    whole = (data / "formats/1/course.coqpack").read_bytes()
    refused = 0
    for at in range(0, len(whole), 11):
        for damaged in (whole[:at], whole[:at] + bytes([whole[at] ^ 0xFF]) + whole[at + 1 :]):
            (tmp_path / "a.coqpack").write_bytes(damaged)
            try:
                assert len(load_course(open_pack(tmp_path / "a.coqpack")).tasks) == 2
            except UserError:
                refused += 1
    assert refused > len(whole) // 11


def test_a_pack_is_unpacked_again_if_its_folder_was_changed(data, home):
    folder = open_pack(data / "formats/1/course.coqpack")
    assert folder.is_relative_to(home / "cache" / "packs")
    (folder / "Doubles.v").write_text("")
    assert len(load_course(open_pack(data / "formats/1/course.coqpack")).tasks) == 2
    shutil.rmtree(folder)
    assert len(load_course(open_pack(data / "formats/1/course.coqpack")).tasks) == 2
