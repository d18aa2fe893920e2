"""Writing exercises in the teacher's window, with real key presses and real Coq."""

import zipfile

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from beginnerside import paths
from beginnerside.cli.main import main
from beginnerside.course.loading import load_course
from beginnerside.course.packs.archive import open_pack
from tests.course.export.courses import exercise, solution, write_course
from tests.ui.teacher.driver import names, said

_PATIENCE = 60_000


def wait_for(teacher, banner, words):
    teacher.qtbot.waitUntil(lambda: words in said(banner), timeout=_PATIENCE)


def save(teacher):
    teacher.press("Ctrl+S")
    teacher.qtbot.waitUntil(lambda: teacher.editor is None, timeout=_PATIENCE)
    assert not teacher.window.isWindowModified()
    return load_course(teacher.window.selection.draft.folder)


def page(editor):
    return editor.words.currentWidget()


@pytest.fixture
def sheet(tmp_path):
    return write_course(tmp_path, One=exercise("a") + exercise("b")) / "One.v"


@pytest.fixture
def editing(launch, sheet):
    teacher = launch(sheet.parent)
    teacher.press("Right", "Down", "F2")
    return teacher


def test_from_nothing_to_a_pack_with_a_new_exercise(launch, tmp_path):
    def fill(dialog):
        QTest.keyClicks(dialog.title, "Year 13")
        QTest.keyClicks(dialog.sheet_title, "1. Multiples *)")
        QTest.keyClick(dialog.numbers, Qt.Key.Key_Down)
        QTest.keyClick(dialog.title, Qt.Key.Key_Return)

    teacher = launch()
    teacher.answers.append(fill)
    teacher.click("New course…")
    editor = teacher.editor
    teacher.type("Twice", page(editor).title)
    teacher.type('Show that [$ 2 * n $] is "even *) now.', page(editor).text)
    teacher.type("Give a witness.", next(iter(page(editor).hints.values())))
    teacher.type("forall n, (2 | 3 * n)", editor.statement)
    wait_for(teacher, editor.verdict, "This statement is false: for n = ")
    teacher.type("forall n, (2 | 2 * n)", editor.statement)
    teacher.type("intros n.\nexists n.\nring.", editor.proofs.editor)
    teacher.press("Alt+Down")
    teacher.qtbot.waitUntil(lambda: editor.proofs.stepping.snapshot.checked > 0, timeout=_PATIENCE)
    assert editor.proofs.stepping.snapshot.goals.focused[0].conclusion == "(2 | 2 * n)"
    assert said(editor.verdict) == ""
    assert "Give a witness." in editor.preview.toPlainText()
    teacher.press("Alt+End")
    wait_for(teacher, editor.proofs.outcome, "No goal is left.")
    teacher.click("Finish with Qed")
    wait_for(teacher, editor.proofs.outcome, "Proved")
    teacher.click("Another solution")
    teacher.type("Proof. intros k. exists k. lia.", editor.proofs.editor)
    course = save(teacher)
    assert [one.script.strip() for one in course.tasks[0].exercise.solutions] == [
        "intros n.\nexists n.\nring.\nQed.",
        "intros k. exists k. lia.\nQed.",
    ]
    assert "is “even *) now." in teacher.preview.lesson.toPlainText().replace("\u2060", "")
    assert teacher.check().startswith(("All is well", "No error."))

    pack, exported = tmp_path / "window.coqpack", tmp_path / "export.coqpack"
    assert teacher.hand_out("Make a pack…", pack).startswith("Wrote window.coqpack.")
    task = load_course(open_pack(pack)).tasks[0]
    assert (task.title(), task.exercise.solutions) == ("Twice", ())
    assert main(["export", str(course.folder), "-o", str(exported)]) == 0
    with zipfile.ZipFile(pack) as ours, zipfile.ZipFile(exported) as theirs:
        assert b"exercise_1" in ours.read("routes.json")
        assert ours.read("routes.json") == theirs.read("routes.json")


def test_a_hint_of_the_built_in_course_is_changed_in_a_copy(launch, tmp_path):
    teacher = launch()
    teacher.answers += ["Save a copy…", tmp_path / "Mine"]
    teacher.press("Right", "Down", "F2")
    key, box = next(iter(page(teacher.editor).hints.items()))
    old = f"(*en{key.level} {box.text()} *)"
    teacher.type("Look again.", box)
    name = save(teacher).sheets[0].settings.file
    wanted = (paths.WORKSHEETS / name).read_text("utf-8").replace(old, "(*en3 Look again. *)", 1)
    assert (tmp_path / "Mine" / name).read_text("utf-8") == wanted


def test_mistakes_are_told_before_saving(editing, sheet):
    editor, before = editing.editor, sheet.read_bytes()
    editing.type("Lemma a : unknown = 1", editor.statement)
    wait_for(editing, editor.verdict, "unknown")
    editing.type("Lemma a : 1 = 1", editor.statement)
    editing.type("exact I.", editor.proofs.editor)
    editing.press("Ctrl+S")
    wait_for(editing, editor.banner, "Solution 1 does not go through.")
    assert sheet.read_bytes() == before
    editing.click("Save all the same")
    assert editing.editor is None
    assert "exact I.\nQed." in sheet.read_text()


def test_a_change_made_elsewhere_is_never_silently_replaced(editing, sheet):
    editing.type("Mine", page(editing.editor).title)
    sheet.write_text(theirs := sheet.read_text().replace("Lemma a :", "Theorem a :"))
    editing.press("Ctrl+S")
    assert "Another program" in said(editing.editor.banner)
    assert sheet.read_text() == theirs
    editing.click("Replace it")
    assert "*** Mine" in sheet.read_text()
    editing.answers.append(lambda dialog: editing.click("Restore", dialog))
    editing.choose("Earlier versions of this worksheet…")
    assert sheet.read_text() == theirs


def test_closing_asks_only_after_a_change(editing, sheet):
    editing.press("Ctrl+W")
    assert editing.editor is None
    editing.press("F2")
    editing.type("Kept", page(editing.editor).title)
    editing.answers += ["Cancel", "Save"]
    editing.click("Cancel")
    editing.click("Cancel")
    editing.qtbot.waitUntil(lambda: editing.editor is None)
    assert "*** Kept" in sheet.read_text()


def test_a_new_worksheet_with_the_other_kinds(launch, sheet):
    teacher = launch(sheet.parent)
    teacher.answers.append(lambda dialog: teacher.click("Create", dialog))
    teacher.choose("New worksheet…")
    editor = teacher.editor
    teacher.press("Down", on=editor.kind)
    teacher.type("Lemma twice n : 2 * n = n + n", editor.statement)
    teacher.type("forall n, n + n = 2 * n", editor.alternatives)
    teacher.type("ring.", editor.proofs.editor)
    teacher.press("Ctrl+S")
    assert "Write the question" in said(editor.banner)
    teacher.type("State what twice means.", page(editor).text)
    assert len(save(teacher).tasks[-1].exercise.targets) == 2
    assert "2 * n" not in teacher.preview.statement.toPlainText()

    teacher.press("Ctrl+N")
    teacher.press("End", on=teacher.editor.kind)
    teacher.type("Why?", page(teacher.editor).text)
    teacher.type("Because *) of that.", teacher.editor.model_answer)
    course = save(teacher)
    assert names(course) == ["a", "b", "twice", "answer"]
    assert [task.exercise.kind for task in course.tasks[2:]] == ["statement", "reading"]
    assert "Write your answer here" in teacher.preview.statement.toPlainText()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Lemma a : True.\nProof.\n(* SOLUTION *) exact I. Qed. (* /SOLUTION *)\n", "another tool"),
        ("Definition a : nat\n" + solution(":= 1."), "asks for a definition"),
    ],
)
def test_of_some_exercises_only_the_words_can_change(launch, tmp_path, text, cause):
    teacher = launch(write_course(tmp_path, One=text))
    teacher.press("Right", "Down", "F2")
    assert f"{cause}. Edit One.v" in said(teacher.editor.restriction)
    assert not teacher.editor.statement.isVisible()
    teacher.type("Mine", page(teacher.editor).title)
    teacher.type("Think.", next(iter(page(teacher.editor).hints.values())))
    assert [hint.text for hint in save(teacher).tasks[0].hints] == ["Think."]
    assert (tmp_path / "One.v").read_text() == "(*en *** Mine *)\n(*en3 Think. *)\n" + text


def test_an_exercise_that_cannot_be_rewritten_says_so(launch, tmp_path):
    teacher = launch(write_course(tmp_path, One="(** Why? *)\n\n(* FILL IN HERE *)\n"))
    teacher.press("Right", "Down", "F2")
    assert teacher.editor is None
    assert "cannot be written safely from here. Edit One.v" in said(teacher.window.banner)


def test_deleting_every_exercise_leaves_the_lesson(launch, tmp_path):
    lesson = "(*en ** Read this *)\n"
    teacher = launch(write_course(tmp_path, One=f"{lesson}\n(*en Do. *)\n{exercise('a')}"))
    teacher.press("Right", "Down")
    teacher.answers.append("Delete it")
    teacher.choose("Delete this exercise…")
    assert (tmp_path / "One.v").read_text() == lesson
    assert teacher.preview.lesson.toPlainText() == "Read this"


def test_a_slip_in_the_question_is_told_until_it_is_mended(editing):
    editor = editing.editor
    editing.type("On [0;10].", page(editor).text)
    wait_for(editing, editor.slips, "Write <<[0;10]>>")
    editing.type("On <<[0;10]>>.", page(editor).text)
    editing.qtbot.waitUntil(editor.slips.isHidden)
    assert "On [0;10]." in editor.preview.toPlainText()
