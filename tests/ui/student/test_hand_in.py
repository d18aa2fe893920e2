import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QDialog, QLabel, QMessageBox, QWidget

from beginnerside.course.loading import load_course
from beginnerside.course.settings.preferences import Preferences
from beginnerside.course.work.extraction import answers_in
from beginnerside.course.work.hand_in import parse_hand_in
from beginnerside.course.work.workbook import Workbook
from beginnerside.tutor.documents.rows import NavigatorRow
from beginnerside.ui.student.hand_in import HandInDialog

ANSWER = "exists 4. (* déjà vu *)\nreflexivity.\nQed."
ROWS = [NavigatorRow("Zero", "incomplete"), NavigatorRow("Witness", "proved")]


@pytest.fixture
def workbook(data, tmp_path):
    workbook = Workbook(load_course(data / "Tagged.v"), tmp_path / "work")
    workbook.set_answer(workbook.course.tasks[1], ANSWER)
    workbook.progress.update("Tagged/a_witness", hints=[0])
    return workbook


@pytest.fixture
def dialog(qtbot, workbook, tmp_path):
    parent = QWidget()
    qtbot.addWidget(parent)
    dialog = HandInDialog(parent, workbook, ROWS, Preferences())
    dialog.folder.setText(str(tmp_path))
    dialog.show()
    yield dialog
    dialog.close()


def hand_in(qtbot, dialog, name):
    qtbot.keyClicks(dialog.name, name)
    qtbot.keyClick(dialog.name, Qt.Key.Key_Return)


def test_a_name_and_enter_write_the_work_as_it_is_now(qtbot, dialog, workbook, tmp_path):
    said = " ".join(label.text() for label in dialog.findChildren(QLabel))
    assert "Proved: 1 of 2 Started but not proved: Zero. A proof counts only" in said
    hand_in(qtbot, dialog, "Student 1")
    assert dialog.result() == QDialog.DialogCode.Accepted
    handed = parse_hand_in((tmp_path / "Student 1 - Tagged.handin").read_text("utf-8"), "")
    assert (handed.student, handed.hints) == ("Student 1", {"Tagged/a_witness": (0,)})
    assert answers_in(handed.worksheets["Tagged"], workbook.course.sheets[0])["a_witness"] == ANSWER
    assert "induction" not in handed.worksheets["Tagged"]
    assert Preferences().user.student_name == "Student 1"


def test_a_name_cannot_lead_out_of_the_folder(qtbot, dialog, tmp_path):
    hand_in(qtbot, dialog, "../a/b:c")
    assert [file.name for file in tmp_path.iterdir()] == ["a-b-c - Tagged.handin"]


@pytest.mark.parametrize(
    ("name", "folder", "cause"), [(" ", "", "Type your name"), ("s", "gone", "is not there")]
)
def test_the_dialog_stays_and_says_what_is_wrong(qtbot, dialog, tmp_path, name, folder, cause):
    dialog.folder.setText(str(tmp_path / folder))
    hand_in(qtbot, dialog, name)
    assert dialog.isVisible()
    assert cause in dialog.problem.text()
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("choice", [QMessageBox.StandardButton.Yes, QMessageBox.StandardButton.No])
def test_an_earlier_file_is_replaced_only_on_request(qtbot, dialog, tmp_path, choice):
    earlier = tmp_path / "s - Tagged.handin"
    earlier.write_text("earlier")
    qtbot.keyClicks(dialog.name, "s")
    QTimer.singleShot(0, lambda: QApplication.activeModalWidget().button(choice).click())
    qtbot.keyClick(dialog.name, Qt.Key.Key_Return)
    is_kept = earlier.read_text("utf-8") == "earlier"
    assert is_kept == dialog.isVisible() == (choice == QMessageBox.StandardButton.No)


@pytest.mark.parametrize(
    ("proof", "told"),
    [
        ("intros x y. Qed.", "Started but not proved: zero_right"),
        ("now induction n; simpl; auto. Qed.", "Proved: 1 of 2"),
    ],
)
def test_an_answer_that_was_not_run_is_checked_before_it_is_handed_in(student, proof, told):
    student.rewrite(proof)
    said = []

    def read():
        if dialog := QApplication.activeModalWidget():
            said.append(" ".join(label.text() for label in dialog.findChildren(QLabel)))
            if not student.view.rechecker.jobs.busy:
                dialog.reject()

    timer = QTimer(student.window, interval=0, timeout=read)
    timer.start()
    student.choose("hand_in")
    timer.stop()
    assert "Not checked yet: zero_right" in said[0]
    assert told in said[-1]
    assert "Not checked" not in said[-1]
