from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QFont, QHelpEvent, QTextCharFormat
from PySide6.QtWidgets import QApplication, QToolTip

from beginnerside import i18n
from beginnerside.prover.stepper import Stepper

Key, Modifier = Qt.Key, Qt.KeyboardModifier
CONVERTED = (
    "Require Import ZArith. Coercion Z.of_nat : nat >-> Z.\n"
    "Lemma l (n : nat) (l : list Z) (h : n = n :> Z) : forall k, k <= n -> k <> 0 \\/ n = 0 :> Z."
)
TEN = (
    "From Beginnerside Require Import DivPrelude. Lemma l n : n ^ 2 mod 9 <> 3.\n"
    "study (n mod 9) between 0 and 8 as h."
)


def shown(column):
    return column.goals.text.toPlainText().replace("\u2060", "").strip().split("\n")


def find(column, text):
    return column.goals.text.document().find(text)


def tooltip(qtbot, words):
    qtbot.waitUntil(lambda: words in QToolTip.text())


def test_a_goal_is_set_out_in_three_parts_in_either_language(column):
    column.reach(CONVERTED)
    assert shown(column) == [
        *("Objects", "n : nat", "l : list Z", "Facts", "h : Z.of_nat n = Z.of_nat n", "To prove"),
        "∀ k : nat, k ≤ n → k ≠ 0 ∨ Z.of_nat n = Z.of_nat 0",
    ]
    i18n.set_language("fr")
    column.goals.set_symbols(False)
    assert column.goals.heading.text() == "Buts\u00a0: 1"
    assert shown(column)[-2:] == ["À prouver", column.snapshot.goals.focused[0].conclusion]


def test_what_is_copied_is_accepted_by_check(column, qtbot):
    column.reach(CONVERTED)
    text, clipboard = column.goals.text, QApplication.clipboard()
    goal = column.snapshot.goals.focused[0]
    qtbot.keyClick(text, Key.Key_C, Modifier.ControlModifier)
    assert clipboard.text() == goal.conclusion
    for _character in "∀ k : nat, k ≤ n":
        qtbot.keyClick(text, Key.Key_Right, Modifier.ShiftModifier)
    qtbot.keyClick(text, Key.Key_C, Modifier.ControlModifier)
    part = clipboard.text()
    assert part == "forall k : nat, k <= n"
    qtbot.keyClick(text, Key.Key_A, Modifier.ControlModifier)
    qtbot.keyClick(text, Key.Key_C, Modifier.ControlModifier)
    lines = clipboard.text().split("\n")
    assert lines == [*goal.hypotheses, goal.conclusion]
    errors = []
    for line in (part, *lines):
        column.jobs.submit(
            lambda session, line=line: session.stepper.query(f"Check ({line}).").error,
            errors.append,
        )
    column.settle()
    assert errors == [None] * 5


def test_a_selection_across_rows_is_copied_without_the_labels(column, qtbot):
    column.reach("Lemma l n (h : n <= 1) : n <> 2.")
    qtbot.keyClick(column.goals.text, Key.Key_Up, Modifier.ShiftModifier)
    qtbot.keyClick(column.goals.text, Key.Key_C, Modifier.ControlModifier)
    assert QApplication.clipboard().text() == "h : n <= 1\nn <> 2"


def test_marks_do_not_rest_on_colour_alone(column):
    column.reach(CONVERTED, " intros k small.")
    underline = find(column, "Z.of_nat").charFormat().underlineStyle()
    assert underline == QTextCharFormat.UnderlineStyle.DashUnderline
    assert find(column, "small").charFormat().fontWeight() == QFont.Weight.Bold
    assert find(column, "list").charFormat().fontWeight() != QFont.Weight.Bold


def test_pointing_at_a_name_or_pressing_enter_on_it_shows_its_type(column, qtbot):
    column.reach(CONVERTED)
    text = column.goals.text
    point = text.cursorRect(find(column, "Z.of_n")).center() - QPoint(3, 0)
    event = QHelpEvent(QEvent.Type.ToolTip, point, text.viewport().mapToGlobal(point))
    QApplication.sendEvent(text.viewport(), event)
    tooltip(qtbot, "converts a value of type")
    column.settle()
    for _character in "∀ k : nat, k ≤ ":
        qtbot.keyClick(text, Key.Key_Right)
    qtbot.keyClick(text, Key.Key_Return)
    tooltip(qtbot, "n : nat")


def test_text_reflows_to_the_width(column, qtbot):
    column.reach(CONVERTED)
    document = column.goals.text.document()
    height = document.size().height()
    column.goals.setFixedWidth(260)
    qtbot.waitUntil(lambda: document.size().height() > height)
    assert document.size().width() <= column.goals.text.viewport().width()


def test_an_ordinary_step_asks_coq_nothing_more(column, monkeypatch):
    column.reach(CONVERTED)
    asked = []
    monkeypatch.setattr(Stepper, "query", lambda _stepper, command: asked.append(command))
    column.reach(CONVERTED, " intros k.", " intros small.", " left.")
    assert (asked, shown(column)[-1]) == ([], "k ≠ 0")


def test_a_coercion_is_no_longer_marked_where_it_is_not_one(column):
    column.reach(CONVERTED)
    column.reach("Require Import ZArith. Goal Z.of_nat 1 = 1%Z.")
    underline = find(column, "Z.of_nat").charFormat().underlineStyle()
    assert underline == QTextCharFormat.UnderlineStyle.NoUnderline


def test_the_next_bullet_is_one_key_away(column, qtbot):
    column.reach("Goal True /\\ 1 = 1. split. + exact I.")
    assert column.goals.heading.text() == "Goals waiting: 1"
    assert column.goals.list.rows[0].text(1) == "1 = 1"
    qtbot.keyClick(column.goals.step_button, Key.Key_Return)
    assert column.inserted == ["+"]


def test_a_vast_goal_is_shortened_and_more_can_be_seen(column, qtbot, data):
    column.reach((data / "cases" / "huge_goal.v").read_text().replace("Admitted.", ""))
    first = len(shown(column)[-1])
    assert first < 2100
    assert "left out" in column.goals.shortened.text
    qtbot.keyClick(column.goals.more_button, Key.Key_Space)
    assert len(shown(column)[-1]) > 5 * first
    qtbot.keyClick(column.goals.text, Key.Key_C, Modifier.ControlModifier)
    whole = column.snapshot.goals.focused[0].conclusion
    assert QApplication.clipboard().text().split() == whole.split()


def test_ten_goals_fit_and_each_can_be_read_in_full(column, qtbot):
    column.reach(TEN)
    goals = column.goals
    assert goals.heading.text() == "Goals: 10"
    for view in (goals.text, goals.list, column.several.list):
        qtbot.waitUntil(lambda view=view: view.verticalScrollBar().maximum() == 0)
    assert goals.list.rows[4].text(1) == "with h : 4 = n mod 9"
    qtbot.keyClick(goals.list, Key.Key_Down)
    assert ("h : 1 = n mod 9" in shown(column), goals.position.text()) == (True, "Goal 2 is shown")
