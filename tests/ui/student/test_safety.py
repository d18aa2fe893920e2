"""Whatever happens to the files, the student is told and the text is kept."""

import errno
import os
import shutil

import pytest
from PySide6.QtCore import QEvent, QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication, QFileDialog, QInputDialog

from beginnerside import paths
from beginnerside.course.settings.preferences import Preferences
from beginnerside.prover import installation
from beginnerside.ui.student.history_dialog import HistoryDialog
from beginnerside.ui.student.launch import report_crash


@pytest.fixture
def pick_folder(monkeypatch):
    def pick_folder(folder):
        monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_asked: str(folder))

    return pick_folder


def test_deleting_everything_is_no_disaster(student, launch):
    student.type("induction n as [|k IH].")
    student.wait_for_file("induction")
    student.rewrite("oops")
    student.wait_for_file("oops")
    student.leave()
    again = launch()
    again.choose("history")
    again.click("Restore", again.window.findChild(HistoryDialog))
    assert again.text.startswith("induction n as [|k IH].")


def test_a_full_disk_is_reported_and_saving_resumes(student, monkeypatch):
    student.type("intros.")
    student.wait_for_file("intros.")

    def full(_descriptor):
        raise OSError(errno.ENOSPC, "")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        student.type(" simpl.")
        student.wait(lambda: "the disk is full" in student.said("save_problem"))
        assert "intros.\n" in student.window.document.path.read_text("utf-8")
    student.click("Try again")
    assert student.said("save_problem") == ""
    assert "intros. simpl." in student.window.document.path.read_text("utf-8")


def test_a_vanished_folder_offers_another_place(student, pick_folder, tmp_path):
    student.type("intros.")
    student.wait_for_file("intros.")
    shutil.rmtree(paths.default_work_folder())
    student.type(" simpl.")
    student.wait(lambda: "not saved" in student.said("save_problem"))
    pick_folder(tmp_path)
    student.click("Save elsewhere…")
    assert "intros. simpl." in (tmp_path / "Tagged" / "Tagged.v").read_text("utf-8")
    assert student.said("save_problem") == ""


def test_a_read_only_file_is_not_replaced(open_file):
    student = open_file("Check 1.")
    student.window.document.path.chmod(0o444)
    student.type("Check 2. ")
    student.wait(lambda: "permission is denied" in student.said("save_problem"))
    assert student.window.document.path.read_text() == "Check 1."


@pytest.mark.parametrize(("choice", "kept"), [("Keep mine", "mine"), ("Take the other", "theirs")])
def test_a_file_changed_elsewhere_is_never_overwritten_silently(open_file, choice, kept):
    student = open_file("")
    path = student.window.document.path
    student.press("M", "Backspace", wait=False)
    path.write_text("theirs")
    student.editor.insertPlainText("mine")
    student.wait(lambda: "another program" in student.said("save_problem"))
    assert path.read_text() == "theirs"
    student.click(choice)
    assert student.text == path.read_text() == kept


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_a_file_is_saved_as_it_was_spelt(open_file, encoding, newline):
    student = open_file(f"Definition é := 1.{newline}".encode(encoding))
    student.press("Ctrl+End")
    student.type("Check é.\n")
    student.press("Alt+End", "Ctrl+S")
    assert student.message.split() == ["é", ":", "nat"]
    wanted = f"Definition é := 1.{newline}Check é.{newline}".encode(encoding)
    assert student.window.document.path.read_bytes() == wanted


def test_the_move_to_utf8_is_announced(open_file):
    student = open_file("(* é *)".encode("cp1252"))
    student.type("(* ∀ *)")
    student.wait(lambda: "UTF-8" in student.said("notice"))
    assert student.window.document.path.read_text("utf-8") == "(* ∀ *)(* é *)"


def test_students_who_share_an_account_keep_their_own_work(student, monkeypatch):
    for name, expected in (("student-1", ""), ("student-2", ""), ("student-1", "student-1")):
        monkeypatch.setattr(QInputDialog, "getItem", lambda *_asked, name=name: (name, True))
        student.choose("switch_student")
        assert student.text.partition("\n")[0] == expected
        student.type(name)


def test_a_dropped_binary_file_is_refused_and_the_work_stays(student, tmp_path):
    student.type("intros.")
    (tmp_path / "photo.v").write_bytes(bytes(range(256)))
    dropped = QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(str(tmp_path / "photo.v"))])
    student.window.dropEvent(
        QDropEvent(QPointF(), Qt.DropAction.CopyAction, dropped, Qt.NoButton, Qt.NoModifier)
    )
    assert "is not a text file" in student.said("notice")
    assert student.text.startswith("intros.")


def test_new_save_as_and_recent(student, monkeypatch, tmp_path):
    student.press("Ctrl+N")
    student.type("Check 1.")
    monkeypatch.setattr(QFileDialog, "exec", lambda _dialog: True)
    monkeypatch.setattr(QFileDialog, "selectedFiles", lambda _dialog: [str(tmp_path / "a&b.v")])
    student.press("Ctrl+Shift+S")
    assert (tmp_path / "a&b.v").read_text() == "Check 1."
    recent = student.window.commands.recent
    recent.aboutToShow.emit()
    assert recent.actions()[0].text().endswith("a&&b.v")
    recent.actions()[-1].trigger()
    assert "exercise 1 of 2" in student.view.workspace.heading.text()


def test_an_unexpected_exception_saves_and_names_its_log(student):
    student.editor.insertPlainText("intros.")
    report_crash(student.window, ZeroDivisionError("a fault"))
    log = paths.log_folder() / "errors.log"
    assert "intros." in student.window.document.path.read_text("utf-8")
    assert str(log) in student.said("notice")
    assert "ZeroDivisionError: a fault" in log.read_text("utf-8")


def test_with_no_coq_the_student_can_point_to_one(launch, coq, monkeypatch, pick_folder, tmp_path):
    monkeypatch.delenv("BEGINNERSIDE_COQ", raising=False)
    monkeypatch.setattr(installation, "usual_places", lambda: [])
    student = launch()
    assert "Coq" in student.said("coq_problem")
    assert not student.buttons()["Step"].isEnabled()
    student.type("reflexivity.")
    pick_folder(tmp_path)
    student.click("Locate Coq…")
    assert "There is no Coq in" in student.said("notice")
    pick_folder(coq.idetop.parent)
    student.click("Locate Coq…")
    student.press("Alt+Down")
    assert (student.said("coq_problem"), student.outcome) == ("", "No goal is left.")


def test_a_tick_goes_when_a_required_file_changes(open_file, tmp_path):
    (tmp_path / "Base.v").write_text("Definition size := 4.")
    student = open_file("Require Import Base.\nLemma s : size = 4.\nProof. easy. Qed.", "Use.v")
    student.press("Alt+End")
    student.wait(lambda: student.rows() == ["s, proved"])
    (tmp_path / "Base.v").write_text("Definition size := 5.")
    QApplication.sendEvent(student.window, QEvent(QEvent.Type.ActivationChange))
    student.wait()
    assert student.rows() == ["s, has an error"]


@pytest.mark.parametrize("name", ["File.v", "course.toml", "TD.coqpack", "."])
def test_a_last_file_that_cannot_be_read_leaves_the_launch_whole(
    launch, tmp_path, monkeypatch, name
):
    preferences = Preferences()
    preferences.note_opened(tmp_path / "locked" / "inner" / name)
    preferences.save()
    real = os.stat

    def stat(path, **options):  # Permissions would not stop the superuser.
        if str(path).startswith(str(tmp_path / "locked")):
            raise PermissionError(errno.EACCES, "denied")
        return real(path, **options)

    monkeypatch.setattr(os, "stat", stat)
    student = launch()
    assert "permission is denied" in student.said("notice")
    assert student.window.document.task.index == 0


def test_the_work_done_under_no_name_can_be_gone_back_to(student, monkeypatch):
    student.type("first")
    for choose in (lambda _known: "student-1", lambda known: known[-1]):
        monkeypatch.setattr(QInputDialog, "getItem", lambda *asked, f=choose: (f(asked[3]), True))
        student.choose("switch_student")
    assert student.text.startswith("first")


def test_each_student_finds_their_work_again_wherever_they_chose_to_keep_it(
    launch, data, tmp_path, monkeypatch
):
    def switch(choose):
        monkeypatch.setattr(QInputDialog, "getItem", lambda *asked: (choose(asked[3]), True))
        student.choose("switch_student")
        return student.text.partition("\n")[0]

    def move_to(folder):
        monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_asked: str(folder))
        student.choose("choose_folder")

    student = launch(data / "Tagged.v")
    student.type("nameless")
    switch(lambda _known: "Student 1")
    assert "“Student 1” starts with no work" in student.said("notice")
    student.type("before the move")
    (stick := tmp_path / "stick").mkdir()
    move_to(stick)
    assert "What you did before stays in" in student.said("notice")
    student.type("on a stick")
    student.leave()
    student = launch(data / "Tagged.v")
    assert switch(lambda _known: "Student 2") == ""
    assert switch(lambda known: known[-1]) == "nameless"
    assert switch(lambda _known: " student  1 ") == "on a stick"
    assert student.said("notice") == ""
    move_to(student.window.document.path.parent)
    assert student.text.startswith("on a stick")
    switch(lambda _known: "Student 2")
    stick.rename(tmp_path / "unplugged")
    switch(lambda _known: "Student 1")
    assert f"{stick} is not there" in student.said("notice")
