import json

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog

from beginnerside.course.loading import load_course
from beginnerside.course.settings.preferences import Preferences
from beginnerside.tutor.grading.grader import with_automation
from beginnerside.ui.teacher.grading import GradingPane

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
    assert shown(pane) == [["1 / 2", "1 / 2", "2", "✓²", "…"], ["0 / 2", "0 / 2", "?", "·", "✗"]]
    assert pane.status.text() == "2 submissions graded. The class got stuck most on: a_witness (2)."
    assert pane.answer.text.toPlainText().startswith("<b>student-1")
    for key in (Qt.Key.Key_Down, Qt.Key.Key_End):
        qtbot.keyClick(pane.table, key)
    assert 'Unable to unify "12" with "3 * 5"' in pane.answer.text.toPlainText()
    assert "(* <i>guess</i> *)" in pane.answer.text.toPlainText()
    assert pane.chart.renderer().isValid()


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
