"""What a lesson offers stays within reach."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from beginnerside import paths
from tests.ui.student.test_layout import SIZE, settle


def test_an_example_below_the_fold_is_offered_beside_it(launch):
    student = launch()
    student.window.resize(*SIZE)
    space, below = student.view.workspace, []
    for row, task in enumerate(student.window.document.course.tasks[:25]):
        if task.examples:
            student.view.go_to(row)
            settle()
            link = space.lesson.document().find("▶")
            in_sight = space.lesson.cursorRect(link).bottom() <= space.lesson.height()
            assert (space.lesson.isVisible() and in_sight) or space.example.isVisible(), task.name
            below += [row] * space.example.isVisible()
    student.view.go_to(below[0])
    settle()
    student.click("▶ Try this example")
    assert student.view.mode.page.is_example


def test_a_worksheet_with_no_exercise_has_a_row_that_opens_it(launch, tmp_path, data):
    folder = tmp_path / "course"
    folder.mkdir()
    (folder / "First.v").write_text((data / "Tagged.v").read_text("utf-8"), "utf-8")
    (folder / "Notes.v").write_text("(** * Notes *)\n(** Only to be read. *)\n", "utf-8")
    sheets = '[[worksheet]]\nfile = "First.v"\n[[worksheet]]\nfile = "Notes.v"\n'
    (folder / "course.toml").write_text(sheets, "utf-8")
    student = launch(folder)
    settle()
    tree, lesson = student.view.navigator.tree, student.view.workspace.lesson
    own, row = tree.currentItem(), tree.visualItemRect(tree.topLevelItem(1))
    QTest.mouseClick(tree.viewport(), Qt.MouseButton.LeftButton, pos=row.center())
    settle()
    assert lesson.isVisible()
    assert "Only to be read." in lesson.toPlainText()
    student.click("▴ Back to my proof")
    assert "Only to be read." not in lesson.toPlainText()
    assert tree.currentItem() is own


def test_french_has_one_verb_for_proving():
    files = (paths.RESOURCES / "locale" / "fr").glob("*.po")
    assert [f.name for f in files if "démontr" in f.read_text("utf-8").lower()] == ["writeup.po"]
