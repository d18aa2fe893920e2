"""“Read my proof”."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from beginnerside.tutor.session import Frame
from beginnerside.tutor.writeup.reading import read_proof
from beginnerside.ui.student.writeup_dialog import WriteupDialog

TEXT = """Lemma first : True. Proof. exact I. Qed.
Lemma second (P Q : Prop) : P \\/ Q -> Q \\/ P.
Proof.
intros h. (* 😀 *)
destruct h as [p | q].
- right. exact p.
"""


def test_a_sentence_shows_its_lines_and_the_proof_keeps_its_place(qtbot, session, tmp_path):
    session.open(Frame())
    before = session.run_to(TEXT, TEXT.index("destruct"))
    reading = read_proof(session, TEXT, len(TEXT), "")
    assert session.sync(TEXT).checked == before.checked
    parent = QWidget()
    qtbot.addWidget(parent)
    parent.resize(1366, 768)
    dialog = WriteupDialog(parent, reading, tmp_path)
    dialog.show()
    assert "It remains to show" in dialog.prose.toPlainText()
    words = dialog.prose.document().find("there are two cases")
    words.setPosition(words.selectionStart() + 3)
    qtbot.mouseMove(dialog.prose.viewport(), dialog.prose.cursorRect(words).center())
    qtbot.waitUntil(lambda: bool(dialog.script.extraSelections()))
    marks = dialog.script.extraSelections()
    assert [mark.cursor.selectedText() for mark in marks] == ["destruct h as [p | q]."]
    dialog.save_to(str(tmp_path / "second.tex"))
    assert "It remains to show" in (tmp_path / "second.tex").read_text("utf-8")
    qtbot.keyClick(dialog, Qt.Key.Key_Escape)
