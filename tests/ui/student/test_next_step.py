import shutil

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from beginnerside.ui.student.workspace import PROOF_LINES


@pytest.fixture
def open_course(launch, data, tmp_path):
    def open_course(hints='opening = "free"'):
        settings = shutil.copytree(data / "routes", tmp_path / "course") / "course.toml"
        settings.write_text(settings.read_text().replace('opening = "in_order"', hints))
        return launch(settings.parent)

    return open_course


def told(student):
    student.wait(lambda: student.window.jobs.idle)
    view = student.view.workspace.hints.view
    return view.toPlainText().replace("\u00a0", " ") if view.isVisible() else ""


def click_link(student, action):
    told(student)
    view = student.view.workspace.hints.view
    points = (QPoint(x, y) for y in range(0, view.height(), 5) for x in range(0, view.width(), 9))
    point = next(point for point in points if view.anchorAt(point) == f"step:{action}")
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=point)
    student.wait()


def opened(student):
    document = student.window.document
    return document.workbook.record(document.task).hints


def test_the_idea_comes_first_and_each_counts_as_its_level(open_course):
    student = open_course()
    student.type("intros [u p] [v q].")
    student.choose("to_end")
    student.click("What next?")
    assert told(student) == "Add p and q. Show the tactic"
    assert opened(student) == [2]
    click_link(student, "tactic")
    assert "exists (u + v)." in told(student)
    assert opened(student) == [2, 1]
    assert student.editor.height() >= student.editor.height_of(PROOF_LINES)
    click_link(student, "insert")
    assert student.checked.endswith("\nexists (u + v).")
    assert "substitute this" in told(student)
    assert "rewrite" not in told(student)


def test_one_key_goes_through_a_whole_proof(open_course):
    student = open_course()
    student.view.go_to(3)
    student.wait()
    for _press in range(10):
        student.press("Shift+F2")
        told(student)
    assert student.text.split() == [
        "intros",
        "[p",
        "q].",
        "split.",
        "-",
        "exact",
        "q.",
        "-",
        "assumption.",
        "Qed.",
    ]
    assert "Proved" in student.outcome
    assert told(student) == ""


def test_it_opens_in_order_after_the_nudge(open_course):
    student = open_course('opening = "in_order"')
    student.click("What next?")
    student.press("Shift+F2", "Shift+F2")
    assert told(student).endswith("Open “A nudge” first.")
    assert opened(student) == []
    student.click("A nudge")
    student.click("What next?")
    assert told(student).startswith("Suppose")


def test_the_tactic_waits_for_its_attempts(open_course):
    student = open_course('levels = [2, 1]\nopening = "after_attempts"\nattempts = 1')
    student.press("Shift+F2")
    assert told(student).endswith("stands. Opens after 1 more attempt.")
    assert opened(student) == []
    student.type("split.")
    student.choose("forward")
    assert told(student).endswith("The tactic: Opens after 1 more attempt.")
    student.press("Shift+F2", "Shift+F2")
    assert "intros" not in told(student) + student.text
    assert opened(student) == [2]


def test_off_every_route_nothing_is_counted_and_one_click_goes_back(open_course):
    student = open_course()
    student.type("intros ha hb.\napply divide_opp_r_equiv.\napply mod_0_divide_equiv.")
    student.choose("to_end")
    student.click("What next?")
    assert "may well work" in told(student)
    assert opened(student) == []
    click_link(student, "back")
    assert student.checked == "intros ha hb."
    assert "is a multiple of" in told(student)
    assert "your later lines have not been run" in told(student)
    assert "mod_0_divide_equiv" in student.text


def test_there_is_no_button_where_both_levels_are_withheld(open_course):
    assert "What next?" not in open_course("levels = [3]").buttons()
