import json
import shutil

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QFileDialog

from beginnerside import i18n
from beginnerside.cli.main import main
from beginnerside.course.loading import load_course
from beginnerside.course.settings.preferences import Preferences
from beginnerside.course.student_edition import student_edition
from beginnerside.tutor.grading import chart
from beginnerside.tutor.grading.grader import with_automation
from beginnerside.ui.teacher.grading.pane import GradingPane
from beginnerside.ui.teacher.grading.titles import WORTH_ROLE
from tests.course.export.courses import exercise, solution, write_course

WITNESS = "Lemma a_witness : exists n, 3 * n = 12.\nProof. exists {}. reflexivity. Qed.\n"


@pytest.fixture
def pane(qtbot, data, tmp_path, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_given: str(tmp_path))
    sample = (data / "formats" / "1" / "student-1.handin").read_text("utf-8")
    (tmp_path / "a.handin").write_text(sample.replace("student-1", "<b>student-1"), "utf-8")
    (tmp_path / "student-2.v").write_text(WITNESS.format("(* <i>guess</i> *) 5"))
    pane = GradingPane(Preferences())
    qtbot.addWidget(pane)
    pane.set_course(load_course(data / "Tagged.v"))
    pane.show()
    yield pane
    pane.shutdown()


def press(qtbot, pane, button):
    qtbot.keyClick(button, Qt.Key.Key_Space)
    qtbot.waitUntil(lambda: not pane.job.running, timeout=120_000)


def shown(pane):
    model = pane.table.model()
    columns = range(model.columnCount())
    return [[model.index(row, at).data() for at in columns] for row in range(model.rowCount())]


def test_a_folder_becomes_a_table_with_reasons_and_a_chart(qtbot, pane):
    assert not pane.saving.csv_button.isEnabled()
    press(qtbot, pane, pane.folder_button)
    assert shown(pane) == [["1 / 2", "1 / 2", "2", "✓²", "…"], ["0 / 2", "0 / 2", "-", "·", "✗"]]
    assert pane.status.text() == "2 submissions graded. The class got stuck most on: a_witness (2)."
    assert pane.answer.text.toPlainText().startswith("<b>student-1")
    for key in (Qt.Key.Key_Down, Qt.Key.Key_End):
        qtbot.keyClick(pane.table, key)
    assert 'Unable to unify "12" with "3 * 5"' in pane.answer.text.toPlainText()
    assert "(* <i>guess</i> *)" in pane.answer.text.toPlainText()
    assert pane.chart.renderer().isValid()
    assert pane.table.model().headerData(4, Qt.Orientation.Horizontal, WORTH_ROLE) == "/1"


def test_grading_again_follows_the_files_and_the_course(qtbot, pane, tmp_path):
    press(qtbot, pane, pane.folder_button)
    pane.set_course(with_automation(pane.results.course, "none"))
    assert "The course has changed" in pane.status.text()
    (tmp_path / "student-2.v").write_text(WITNESS.format("4. auto"))
    press(qtbot, pane, pane.again_button)
    assert shown(pane)[1][4] == "⊘"
    assert "The course has changed" not in pane.status.text()


def test_the_results_are_saved_in_each_form(qtbot, pane, home, monkeypatch):
    press(qtbot, pane, pane.folder_button)
    monkeypatch.setattr(QFileDialog, "exec", lambda _dialog: True)
    monkeypatch.setattr(QFileDialog, "selectedFiles", lambda it: [f"{home}/r.{it.defaultSuffix()}"])
    for button in (pane.saving.csv_button, pane.saving.json_button, pane.saving.chart_button):
        press(qtbot, pane, button)
    assert (home / "r.csv").read_text("utf-16").startswith("Student\tFile\t")
    assert [row["proved"] for row in json.loads((home / "r.json").read_text())] == [1, 0]
    assert (home / "r.svg").read_text("utf-8").startswith("<svg")
    pane.set_course(with_automation(pane.results.course, "none"))
    press(qtbot, pane, pane.saving.csv_button)
    assert pane.status.text().endswith("The course has changed since these results: grade again.")
    monkeypatch.setattr(QFileDialog, "selectedFiles", lambda _it: [f"{home}/gone/r.csv"])
    press(qtbot, pane, pane.saving.csv_button)
    assert "Cannot write" in pane.status.text()


def test_stop_ends_an_endless_answer(qtbot, pane, tmp_path):
    (tmp_path / "z.v").write_text(WITNESS.format("4. do 1000000 do 1000000 idtac"))
    qtbot.keyClick(pane.folder_button, Qt.Key.Key_Space)
    qtbot.waitUntil(lambda: "3 of 4" in pane.status.text(), timeout=120_000)
    press(qtbot, pane, pane.job.stop_button)
    assert (pane.status.text(), pane.results) == ("Stopped.", None)
    assert pane.again_button.isEnabled()


def test_a_folder_with_no_submission_says_so(qtbot, pane, tmp_path):
    for file in tmp_path.iterdir():
        file.unlink()
    press(qtbot, pane, pane.folder_button)
    assert pane.status.text().startswith("No submission was found")


def go_to_last_cell(qtbot, pane):
    for key in (Qt.Key.Key_Down, Qt.Key.Key_End):
        qtbot.keyClick(pane.table, key)


def test_points_and_comments_survive_and_reach_the_command(qtbot, pane, tmp_path, data, capsys):
    press(qtbot, pane, pane.folder_button)
    go_to_last_cell(qtbot, pane)
    qtbot.waitUntil(lambda: "This goal is false" in pane.answer.text.toPlainText(), timeout=60_000)
    qtbot.keyClicks(pane.answer.points, "0,5")
    qtbot.keyClicks(pane.answer.comment, "Almost")
    qtbot.keyClick(pane.table, Qt.Key.Key_Up)
    assert [row[::4] for row in shown(pane)] == [["1 / 2", "…"], ["0.5 / 2", "0.5*"]]
    assert (pane.answer.points.text(), pane.answer.comment.toPlainText()) == ("", "")
    (tmp_path / "student-2.v").write_text(WITNESS.format("6"))
    press(qtbot, pane, pane.again_button)
    assert shown(pane)[1][4] == "⚠0.5*"
    assert "1 answer has changed" in pane.status.text()
    go_to_last_cell(qtbot, pane)
    press(qtbot, pane, pane.answer.keep_button)
    assert shown(pane)[1][4] == "0.5*"
    qtbot.keyClick(pane.table, Qt.Key.Key_Home)
    qtbot.keyClicks(pane.answer.comment, "Typed as the window closes")
    pane.shutdown()
    main(["grade", str(data / "Tagged.v"), str(tmp_path), "--json"])
    row = json.loads(capsys.readouterr().out)[1]
    assert (row["points"], row["comment"]) == (0.5, "Typed as the window closes")


def test_wrong_points_are_refused_and_the_comment_is_kept(qtbot, pane):
    press(qtbot, pane, pane.folder_button)
    go_to_last_cell(qtbot, pane)
    qtbot.keyClicks(pane.answer.comment, "Almost")
    qtbot.keyClicks(pane.answer.points, "5")
    qtbot.keyClick(pane.answer.points, Qt.Key.Key_Return)
    assert pane.answer.notice.text() == "⚠ The points must be a number from 0 to 1."
    assert shown(pane)[1][::4] == ["0 / 2", "✗*"]


def test_a_mistake_leads_to_the_answers_that_have_it(qtbot, pane):
    press(qtbot, pane, pane.folder_button)
    pane.views.setCurrentWidget(pane.mistakes)
    qtbot.waitUntil(lambda: "3 * 5 = 12" in pane.mistakes.text.toPlainText(), timeout=60_000)
    for key in (Qt.Key.Key_Tab, Qt.Key.Key_Tab, Qt.Key.Key_Return):
        qtbot.keyClick(pane.mistakes.text, key)
    assert pane.answer.text.toPlainText().startswith("student-2\na_witness")


def test_the_totals_are_those_of_the_columns_shown_and_come_back(qtbot, pane, data, home, tmp_path):
    shutil.copy(data / "Tagged.v", home)
    (home / "Later.v").write_text("Lemma later : True.\nProof.\nAdmitted.\n")
    sheets = (f'[[worksheet]]\nfile = "{name}.v"\n' for name in ("Tagged", "Later"))
    (home / "course.toml").write_text("[marks]\nscale = 20\n" + "".join(sheets))
    pane.set_course(load_course(home))
    press(qtbot, pane, pane.folder_button)
    assert shown(pane)[0] == ["6.67 / 20", "1 / 3", "2", "✓²", "…", "·"]
    assert "nobody started them: Later" in pane.status.text()
    pane.sheets_menu.actions()[1].trigger()
    assert shown(pane)[0] == ["10 / 20", "1 / 2", "2", "✓²", "…"]
    assert pane.table.model().headerData(4, Qt.Orientation.Horizontal) == "2. a_witness"

    reopened = GradingPane(Preferences())
    qtbot.addWidget(reopened)
    reopened.set_course(load_course(home))
    assert reopened.status.text().startswith(f"Last graded: {tmp_path.name}.")
    press(qtbot, reopened, reopened.again_button)
    reopened.shutdown()
    assert shown(reopened) == shown(pane)


def test_pages_and_moodles_worksheet_are_written(qtbot, pane, home, monkeypatch):
    press(qtbot, pane, pane.folder_button)
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_given: str(home))
    monkeypatch.setattr(QDesktopServices, "openUrl", (opened := []).append)
    qtbot.keyClick(pane.saving.feedback_button, Qt.Key.Key_Space)
    qtbot.waitUntil(lambda: "pages are saved" in pane.status.text(), timeout=60_000)
    pages = home / "Tagged - feedback"
    assert "This goal is false" in (pages / "student-2.html").read_text("utf-8")
    press(qtbot, pane, pane.show_button)
    assert [url.toLocalFile() for url in opened] == [pages.as_posix()]
    headings = "Identifier,Full name,Grade,Maximum grade,Last modified (grade)\n"
    (home / "in.csv").write_text(f"{headings}Participant 7,student-2,,20.00,-\n")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_given: (f"{home}/in.csv", ""))
    monkeypatch.setattr(QFileDialog, "exec", lambda _dialog: True)
    monkeypatch.setattr(QFileDialog, "selectedFiles", lambda _dialog: [f"{home}/out.csv"])
    pane.saving.worksheet_action.trigger()
    assert "student-2,0.00," in (home / "out.csv").read_text("utf-8")
    assert "Grades filled in: 1 of 1." in pane.status.text()


def test_a_click_on_a_name_shows_that_student(qtbot, pane):
    press(qtbot, pane, pane.folder_button)
    names = pane.table.verticalHeader()
    second = QPoint(10, names.sectionViewportPosition(1) + names.sectionSize(1) // 2)
    qtbot.mouseClick(names.viewport(), Qt.MouseButton.LeftButton, pos=second)
    assert pane.answer.text.toPlainText().startswith("student-2")


def test_an_answer_in_words_is_marked_beside_its_question(qtbot, pane, home):
    text = f"{exercise('a')}(*en *** Why\n\nSay why. *)\n{solution('(* By <b>symmetry. *)')}"
    course = load_course(write_course(home / "course", One=text))
    work = student_edition(course.sheets[0], {"a": "reflexivity. Qed.", "answer": "(* Because. *)"})
    (home / "student-1.v").write_text(work, "utf-8")
    pane.set_course(course)
    pane.grade([home / "student-1.v"])
    qtbot.waitUntil(lambda: not pane.job.running, timeout=120_000)
    go_to_last_cell(qtbot, pane)
    for told in ("Why — to review\nSay why.", "Because.", "(for you only)\nBy <b>symmetry."):
        assert told in pane.answer.text.toPlainText()
    before = pane.chart.grab().toImage()
    qtbot.keyClicks(pane.answer.points, "1\r")
    assert shown(pane) == [["2 / 2", "1 / 1", "-", "✓", "1"]]
    assert "Why — marked" in pane.answer.text.toPlainText()
    assert chart.tallies(pane.results)[1].counts == {"marked": 1}
    assert pane.chart.grab().toImage() != before
    assert pane.place.text().endswith("course.marks.json")


def test_titles_are_level_if_they_fit_and_a_student_is_told_plainly(qtbot, pane, tmp_path):
    folder = tmp_path / "a-student_12_assignsubmission_file"
    folder.mkdir()
    handed = json.loads((tmp_path / "a.handin").read_text("utf-8"))
    (tmp_path / "a.handin").unlink()
    (folder / "a.handin").write_text(json.dumps(handed | {"date": "2026-02-03T08:05:00+09:00"}))
    i18n.set_language("fr")
    pane.resize(1340, 600)
    press(qtbot, pane, pane.folder_button)
    assert "\na.handin\n" in pane.answer.text.toPlainText()
    assert "le 3 février 2026 à 08:05" in pane.answer.text.toPlainText()
    qtbot.waitUntil(lambda: pane.table.titles.is_level)
    pane.table.setFixedWidth(250)
    assert not pane.table.titles.is_level
