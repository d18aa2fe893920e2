"""The teacher's window, with real key presses, real dialogs and real Coq."""

import shutil
from pathlib import Path

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialog, QTextBrowser

from beginnerside import i18n
from beginnerside.course.loading import load_course
from beginnerside.course.packs.archive import open_pack
from tests.course.export.courses import exercise, text_of, write_course
from tests.ui.teacher.driver import names, said


@pytest.fixture
def folder(data, tmp_path):
    return shutil.copytree(data / "formats/1/course", tmp_path / "course")


@pytest.fixture
def teacher(launch, folder):
    return launch(folder)


def test_from_the_built_in_course_to_a_pack(launch, tmp_path):
    teacher = launch()
    teacher.press("Down", "Space", "Down", "Space", "Home", "Right", "Down", "Down", "Space")
    left_out = teacher.window.selection.exercise
    assert "left out" in said(teacher.preview.banner)
    teacher.click("Français")
    teacher.turn_to("Hints")
    teacher.click("The details", teacher.panes.hints.course)
    assert "The details" not in teacher.preview.hints.toPlainText()
    assert teacher.check() == "All is well: every exercise can be solved."

    copy, pack = tmp_path / "Year 13", tmp_path / "week 1.coqpack"
    outcome = teacher.hand_out("Make a pack…", "Save a copy…", copy, pack.with_suffix(""))
    assert outcome.startswith("Wrote week 1.coqpack.")
    assert outcome.endswith("untick “The next step” in Set up › Aids.")
    students = load_course(open_pack(pack))
    assert [sheet.name for sheet in students.sheets] == ["WS_FirstSteps"]
    assert names(students) == names(load_course(copy))
    assert left_out not in names(students)
    hints = {(hint.language, hint.level) for t in students.tasks for hint in t.exercise.hints}
    assert hints == {("en", 3), ("en", 2)}
    assert launch().window.selection.draft.folder == copy


def test_from_a_teachers_own_file_to_each_format(launch, data, tmp_path):
    (tmp_path / "Algebra").mkdir()
    teacher = launch()
    teacher.answers.append(shutil.copy(data / "Tagged.v", tmp_path / "Algebra"))
    teacher.click("Start from my worksheets…")
    assert "Zero is neutral" in teacher.preview.lesson.toPlainText()
    assert teacher.hand_out("Make a web page…", tmp_path / "page") == "Wrote page.html."
    assert teacher.hand_out("Make Coq files…", tmp_path) == "Wrote Algebra for students."
    for out in ("page.html", "Algebra for students"):
        assert "a_witness" in text_of(tmp_path / out)
    assert names(load_course(tmp_path / "Algebra")) == ["zero_right", "a_witness"]
    outcome = teacher.hand_out("Make a live web page…", tmp_path, tmp_path / "live")
    assert "is not a copy of jsCoq" in outcome


def test_exercises_are_chosen_and_ordered_and_comments_stay(teacher, folder):
    teacher.press("Right", "Down", "Alt+Down", "End", "Space")
    assert names(teacher.saved()) == ["double_add", "double_two", "double_zero"]
    assert '"double_two",  # A warm-up.' in (folder / "course.toml").read_text("utf-8")

    first = teacher.tree.visualItemRect(teacher.tree.topLevelItem(0).child(0))
    data = teacher.tree.mimeData(teacher.tree.selectedItems())
    point = QPointF(first.center().x(), first.top() + 1)
    teacher.tree.dropEvent(QDropEvent(point, Qt.MoveAction, data, Qt.LeftButton, Qt.NoModifier))
    teacher.qtbot.waitUntil(teacher.window.isWindowModified)
    assert names(teacher.saved()) == ["double_zero", "double_add", "double_two"]


def test_languages_and_title(teacher):
    assert "Le double de deux" in teacher.preview.lesson.toPlainText()
    teacher.click("Show the languages together")
    assert "Le double de deux" not in teacher.preview.lesson.toPlainText()
    teacher.press("Up", on=teacher.preview.language)
    assert "Twice two" not in teacher.preview.lesson.toPlainText()
    teacher.type("A <b> & [*]", teacher.panes.course.titles["en"])
    teacher.type("German", teacher.panes.course.others)
    teacher.press("Return")
    assert "is not a language code" in said(teacher.window.banner)
    teacher.type("de", teacher.panes.course.others)
    settings = teacher.saved().settings
    assert (settings.languages, settings.together) == (("fr", "en", "de"), False)
    assert settings.title["en"] == "A <b> & [*]"


def test_hints_for_the_course_a_worksheet_and_an_exercise(teacher):
    hints = teacher.panes.hints
    teacher.turn_to("Hints")
    assert "Opens after 3 more attempts." in teacher.preview.hints.toPlainText()
    teacher.press("Up", on=hints.attempts)
    assert "Opens after 4 more attempts." in teacher.preview.hints.toPlainText()
    teacher.press("Home", on=hints.opening)
    teacher.click("As for the whole course", hints.sheet)
    assert teacher.preview.hints.toPlainText() == "No hint is offered."
    teacher.press("Right", "Down", on=teacher.tree)
    teacher.click("As for the worksheet")
    teacher.click("The details", hints.exercise)
    assert "Computing is enough." in teacher.preview.hints.toPlainText()
    course = teacher.saved()
    assert [task.hint_policy.levels for task in course.tasks] == [(3, 2, 1), (3,)]
    assert (course.settings.hints.opening, course.sheets[0].settings.hints) == ("free", None)


def test_automation_and_single_tactics(teacher):
    panel = teacher.panes.tactics
    teacher.turn_to("Tactics")
    assert "ring_simplify" not in teacher.preview.tactics.toPlainText()
    teacher.press("Home", on=panel.sheet)
    assert "ring_simplify" in teacher.preview.tactics.toPlainText()
    teacher.type("field", panel.another)
    teacher.press("Return", "Space", "Home", "Space")
    rules = teacher.saved().tasks[0].rules
    assert (rules.automation, rules.allow, rules.forbid) == (
        "algebra",
        {"lia", "field"},
        {"tauto", "ring"},
    )


def test_library_lemmas_as_exercises_and_in_search(launch, tmp_path):
    text = "From Beginnerside Require Import WS_Helper.\n" + exercise("a")
    teacher = launch(write_course(tmp_path, One=text))

    def pick(dialog):
        QTest.keyClicks(dialog.lemmas.filter, "sum_range_single")
        QTest.keyClick(dialog.lemmas.tree, Qt.Key.Key_End)
        QTest.keyClick(dialog.lemmas.tree, Qt.Key.Key_Space)
        teacher.click("OK", dialog)

    teacher.answers.append(pick)
    teacher.choose("Add library lemmas…")
    assert "Lemma sum_range_single" in teacher.preview.statement.toPlainText()
    assert "sum_range_single" not in teacher.preview.lemmas.toPlainText()

    panel = teacher.panes.search
    teacher.turn_to("Lemmas")
    assert "mul_comm" in teacher.preview.lemmas.toPlainText()
    teacher.type("mul_comm", panel.lemmas.filter)
    teacher.press("End", "Space", on=panel.lemmas.tree)
    assert "mul_comm" not in teacher.preview.lemmas.toPlainText()
    teacher.type("Nat.gcd_diag", panel.extra)
    course = teacher.saved()
    assert names(course) == ["a", "sum_range_single"]
    search = course.settings.search
    assert (search.add, search.remove) == (("Nat.gcd_diag",), ("mul_comm",))


def test_a_finding_leads_to_its_exercise_and_holds_back_the_pack(launch, tmp_path):
    teacher = launch(write_course(tmp_path, One=exercise("a") + exercise("b", script="exact I.")))
    assert teacher.check() == "1 error to mend."
    assert teacher.window.checking.table.item(0, 1).text() == "One.v, line 10\nb"
    assert teacher.hand_out("Make a pack…", "Cancel") == ""
    teacher.press("Home", "Return", on=teacher.window.checking.table)
    assert "exact I." in teacher.preview.solution.toPlainText()
    teacher.press("Space")
    teacher.turn_to("hand out", teacher.window.tabs)
    assert "has changed" in said(teacher.window.checking.banner)
    assert teacher.check().startswith("All is well")


def test_a_check_can_be_stopped_and_ends_with_its_course(launch, tmp_path, folder):
    endless = exercise("a", script="do 1000000000 idtac.")
    teacher = launch(write_course(tmp_path / "slow", One=endless))
    checking = teacher.window.checking
    teacher.press("F7")
    teacher.click("Stop")
    teacher.qtbot.waitUntil(lambda: said(checking.banner) == "Stopped.", timeout=60_000)
    teacher.answers.append(folder)
    teacher.press("F7", "Ctrl+O")
    teacher.qtbot.waitUntil(checking.button.isEnabled, timeout=60_000)
    assert (teacher.window.selection.draft.folder, said(checking.banner)) == (folder, "")


def test_closing_asks_before_losing_a_change(teacher, folder):
    teacher.click("Français")
    teacher.answers += ["Cancel", "Save"]
    teacher.press("Ctrl+W")
    assert teacher.window.isVisible()
    teacher.press("Ctrl+W")
    assert not teacher.window.isVisible()
    assert load_course(folder).settings.languages == ("en",)


def test_edits_made_elsewhere_are_shown_and_never_silently_replaced(teacher, folder):
    sheet, settings = folder / "Doubles.v", folder / "course.toml"
    sheet.write_bytes(sheet.read_bytes().replace(b"Twice two", b"Two and two"))
    teacher.window.files.refresh()
    assert "Two and two" in teacher.preview.lesson.toPlainText()
    teacher.click("Français")
    settings.write_bytes(settings.read_bytes() + b"# Mine.\n")
    teacher.answers.append("Cancel")
    teacher.press("Ctrl+S")
    assert settings.read_bytes().endswith(b"# Mine.\n")
    teacher.answers.append("Replace it")
    assert teacher.saved().settings.languages == ("en",)


def test_a_move_to_utf8_is_announced(launch, folder):
    settings = folder / "course.toml"
    settings.write_bytes(settings.read_text("utf-8").encode("cp1252"))
    teacher = launch(folder)
    teacher.panes.course.titles["en"].insert("ℤ")
    assert "ℤ" in teacher.saved().settings.title["en"]
    assert "now saved in UTF-8" in said(teacher.window.banner)


def test_a_mistake_in_the_last_course_is_shown(launch, folder):
    launch(folder)
    (folder / "course.toml").write_text("\ntitel = 3\n")
    assert "course.toml, line 2" in said(launch().window.banner)


def test_the_course_is_tried_as_a_student(teacher):
    teacher.press("Right", "Down", "Space", "F5")
    student = teacher.trial.student
    assert names(student.document.course) == ["double_add"]
    student.close()


def test_aids_and_the_goal_view(teacher):
    aids = teacher.panes.aids.aids
    teacher.turn_to("Aids")
    teacher.click("The next step", aids.course)
    teacher.click("As for the whole course", aids.sheet)
    teacher.click("False goals", aids.sheet)
    teacher.press("Right", "Down", on=teacher.tree)
    teacher.click("As for the worksheet", aids.exercise)
    teacher.click("What fits here", aids.exercise)
    assert "\ufffc" in teacher.preview.statement.toPlainText()  # A formula's picture.
    teacher.press("Down", on=teacher.panes.aids.view)
    assert "double 2 = 4" in teacher.preview.statement.toPlainText()
    course = teacher.saved()
    assert [task.aids for task in course.tasks] == [("causes",), ("fits", "causes")]
    assert course.settings.aids == ("dead_ends", "fits", "causes")
    assert course.settings.goal_view == "coq"


def test_points_bonus_costs_and_scale(teacher):
    marks = teacher.panes.marks
    teacher.turn_to("Marks")
    assert not marks.points.isEnabled()
    teacher.press("Right", "Down", on=teacher.tree)
    teacher.type("2,5", marks.points)
    teacher.press("Down", on=teacher.tree)
    teacher.click("Bonus: it counts on top of the total")
    assert marks.total.text() == "Points in all: 2.5. Bonus points: 1."
    teacher.type("25", marks.costs[1])
    teacher.type("20", marks.scale)
    settings = teacher.saved().settings
    assert (settings.marks.scale, settings.marks.hint_costs) == (20, {1: 0.25})
    own = settings.sheets[0]
    assert (own.points, own.bonus) == ({"double_two": 2.5}, ("double_add",))


def test_lemmas_are_forbidden_apart_from_tactics(teacher):
    before = teacher.window.selection.draft.settings.rules.forbid
    teacher.turn_to("Lemmas")
    teacher.click("Proofs may cite only the lemmas that are shown")
    teacher.type("Nat.add_comm, double_two", teacher.panes.search.forbidden)
    rules = teacher.saved().settings.rules
    assert rules.only_listed
    assert rules.forbid == before | {"Nat.add_comm", "double_two"}
    assert not teacher.panes.tactics.tactics.findItems("double_two", Qt.MatchExactly)


def test_a_folder_is_adopted_with_its_report_and_previewed(launch, tmp_path):
    (tmp_path / "Basics.v").write_text(
        "(** * Doubling *)\n(** We _double_ numbers. *)\n"
        "Definition double (n : nat) : nat (* FILL IN HERE *). Admitted.\n"
    )
    teacher = launch()
    teacher.answers.append(tmp_path)
    teacher.choose("Start from a folder of Coq files…")
    assert said(teacher.window.banner).startswith("Found 1 worksheet (definitions: 1")
    assert "We double numbers." in teacher.preview.lesson.toPlainText()
    assert "Definition double (n : nat) : nat" in teacher.preview.statement.toPlainText()
    reports = []
    teacher.answers.append(lambda box: (reports.append(box.text.toPlainText()), box.accept()))
    teacher.click("Details…")
    teacher.qtbot.waitUntil(lambda: bool(reports))
    assert "Basics.v (definitions: 1" in reports[0]


@pytest.mark.parametrize(("language", "word"), [("en", "New exercise"), ("fr", "Nouvel exercice")])
def test_the_guide_opens_in_each_language(teacher, language, word):
    i18n.set_language(language)
    teacher.press("F1")
    assert word in teacher.window.findChild(QDialog).findChild(QTextBrowser).toPlainText()


def test_the_hints_open_at_their_top_and_ctrl_q_closes(launch):
    teacher = launch()
    assert teacher.preview.hints.verticalScrollBar().value() == 0
    teacher.press("Ctrl+Q")
    assert not teacher.window.isVisible()


@pytest.mark.parametrize("is_reopened", [False, True])
def test_a_copy_of_the_course_keeps_the_teachers_points(launch, qtbot, data, tmp_path, is_reopened):
    (tmp_path / "Algebra").mkdir()
    course = Path(shutil.copy(data / "Tagged.v", tmp_path / "Algebra"))
    teacher = launch(course)

    def graded():
        qtbot.waitUntil(lambda: not teacher.window.grading.job.running, timeout=120_000)
        return teacher.window.grading.results.rows[0].marks[1]

    teacher.window.tabs.setCurrentWidget(pane := teacher.window.grading)
    pane.grade([data / "formats" / "1" / "student-1.handin"])
    assert graded().points == 0
    teacher.press("End", on=pane.table)
    teacher.type("0.5\n", pane.answer.points)
    if is_reopened:
        teacher.leave()
        teacher = launch(course)
    teacher.answers.append(tmp_path / "Copy")
    teacher.choose("Save a copy…")
    teacher.window.tabs.setCurrentWidget(teacher.window.grading)
    teacher.click("Grade again")
    assert graded().points == 0.5
    assert teacher.window.grading.place.text().endswith("Copy.marks.json")
