import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QColor, QHelpEvent
from PySide6.QtWidgets import QApplication, QToolTip

from beginnerside import i18n, paths
from beginnerside.course.loading import load_course
from beginnerside.prover.stepper import Stepper
from beginnerside.source.sentences import sentences
from beginnerside.terms.parsing import parse
from beginnerside.terms.tree import walk
from beginnerside.tutor.session import Frame
from beginnerside.ui import theme
from beginnerside.ui.goals.sheet import Spot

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
    return column.goals.text.toPlainText().split("\n")


def spot(column, text, line=-1):
    lines = column.goals.text.view.lines
    path = next(path for path, node in walk(lines[line].term) if node == parse(text))
    return Spot(line % len(lines), path)


def middle(column, text, line=-1):
    return column.goals.text.area_of(spot(column, text, line)).center().toPoint()


def count_pixels(column, text, colour):
    """How many pixels of the subterm are nearly of this colour."""
    widget, wanted = column.goals.text, QColor(colour).getRgb()
    area = widget.area_of(spot(column, text)).toRect().adjusted(-2, -2, 2, 2)
    image = widget.viewport().grab(area).toImage()
    pixels = (image.pixelColor(x, y) for x in range(image.width()) for y in range(image.height()))
    return sum(max(abs(a - b) for a, b in zip(p.getRgb(), wanted, strict=True)) < 9 for p in pixels)


def tooltip(qtbot, words):
    qtbot.waitUntil(lambda: words in QToolTip.text())


def copy(column, qtbot):
    qtbot.keyClick(column.goals.text, Key.Key_C, Modifier.ControlModifier)
    return QApplication.clipboard().text()


def test_a_goal_is_set_out_in_three_parts_in_either_language(column):
    column.reach(CONVERTED)
    assert shown(column) == [
        *("Objects", "n : ℕ", "l : list(ℤ)", "Facts", "h : Z.of_nat(n) = Z.of_nat(n)", "To prove"),
        "∀k ∈ ℕ, k ≤ n → k ≠ 0 ∨ Z.of_nat(n) = Z.of_nat(0)",
    ]
    assert shown(column)[-1] in column.goals.text.accessibleDescription()
    i18n.set_language("fr")
    column.goals.set_symbols(False)
    assert column.goals.heading.text() == "Buts\u00a0: 1"
    assert shown(column)[-2:] == ["À prouver", column.snapshot.goals.focused[0].conclusion]


def test_what_is_copied_is_accepted_by_check(column, qtbot):
    column.reach(CONVERTED)
    goal = column.snapshot.goals.focused[0]
    assert copy(column, qtbot) == goal.conclusion
    qtbot.keyClick(column.goals.text, Key.Key_A, Modifier.ControlModifier)
    lines = copy(column, qtbot).split("\n")
    assert lines == [*goal.hypotheses, goal.conclusion]
    errors = []
    for line in lines:
        column.jobs.submit(
            lambda session, line=line: session.stepper.query(f"Check ({line}).").error,
            errors.append,
        )
    column.settle()
    assert errors == [None] * 4


@pytest.mark.parametrize("maths", [True, False])
def test_the_keys_walk_the_subterms(column, qtbot, maths):
    column.goals.set_symbols(maths)
    column.reach("Lemma l a b (h : a <= 1) : a * b * 2 = b.")
    text, chosen = column.goals.text, []
    column.goals.chosen.connect(chosen.append)
    for key, expected in [
        *((Key.Key_Right, "a * b * 2 = b"), (Key.Key_Right, "a * b * 2"), (Key.Key_Right, "a * b")),
        *((Key.Key_Right, "a"), (Key.Key_Right, "b"), (Key.Key_Backspace, "a * b")),
        *((Key.Key_Up, "a <= 1"), (Key.Key_Left, "h"), (Key.Key_Left, "h")),
    ]:
        qtbot.keyClick(text, key)
        assert copy(column, qtbot) == expected
        assert text.accessibleName() == f"Goal: {expected}"
    tooltip(qtbot, "h : a &lt;= 1")
    qtbot.keyClick(text, Key.Key_Escape)
    assert chosen[2] == (None, (0, 0), parse("a * b"))
    assert chosen[-2:] == [("h", (), parse("a <= 1")), None]


def test_a_click_or_a_drag_chooses_a_subterm_until_the_next_step(column, qtbot):
    start = "Lemma l a b (h : a = 1) : (a + b) * 2 = 7."
    column.reach(start)
    viewport, left, chosen = column.goals.text.viewport(), Qt.MouseButton.LeftButton, []
    column.goals.chosen.connect(chosen.append)
    qtbot.mouseClick(viewport, left, pos=middle(column, "a + b"))
    assert (chosen[-1].path, copy(column, qtbot)) == ((0, 0), "a + b")
    qtbot.mousePress(viewport, left, pos=middle(column, "b"))
    qtbot.mouseMove(viewport, middle(column, "2"))
    qtbot.mouseRelease(viewport, left, pos=middle(column, "2"))
    column.goals.set_symbols(False)
    assert copy(column, qtbot) == "(a + b) * 2"
    column.reach(f"{start} rewrite h.")
    assert chosen[-1] is None


def test_a_change_is_tinted(column):
    column.reach("Lemma l a b (h : a = b + 1) : 2 * a = 7.", " rewrite h.")
    assert count_pixels(column, "b + 1", theme.colours().note_tint) > 100
    assert count_pixels(column, "7", theme.colours().note_tint) == 0


def test_pointing_outlines_a_subterm_and_describes_it(column, qtbot):
    column.reach(CONVERTED)
    viewport = column.goals.text.viewport()
    for text, words in {
        "k <= n": "k &lt;= n",
        "Z.of_nat": "converts a value",
        "n": "n : nat",
    }.items():
        assert count_pixels(column, text, theme.colours().accent) == 0
        point = middle(column, text)
        event = QHelpEvent(QEvent.Type.ToolTip, point, viewport.mapToGlobal(point))
        QApplication.sendEvent(viewport, event)
        tooltip(qtbot, words)
        assert count_pixels(column, text, theme.colours().accent) > 20
        QApplication.sendEvent(viewport, QHelpEvent(QEvent.Type.ToolTip, QPoint(), QPoint()))


def test_text_reflows_to_the_width(column, qtbot):
    column.reach(CONVERTED)
    text = column.goals.text
    height = text.sheet.height
    column.goals.setFixedWidth(260)
    qtbot.waitUntil(lambda: text.sheet.height > height)
    assert text.sheet.width <= text.viewport().width()


@pytest.mark.parametrize("maths", [True, False])
def test_a_match_has_one_branch_on_each_line(column, maths):
    column.goals.set_symbols(maths)
    column.reach("Lemma l n m : Nat.eqb (S n) m = true. simpl.")
    bodies = [column.goals.text.area_of(spot(column, text)) for text in ("false", "Nat.eqb n m'")]
    assert column.goals.text.sheet.lines[-1].drawing.line_count == 5
    assert bodies[0].center().y() < bodies[1].top()


@pytest.mark.parametrize("name", ["binom_formula", "binom_vandermonde"])
@pytest.mark.parametrize("solution", [0, 1])
def test_every_goal_of_the_great_sums_fits_the_pane(column, name, solution):
    task = next(task for task in load_course(paths.WORKSHEETS).tasks if task.name == name)
    column.open(Frame.of(task))
    answer, text = task.exercise.answer_with(task.exercise.solutions[solution]), column.goals.text
    for sentence in sentences(answer):
        column.reach(answer[: sentence.end])
        for number in range(1, len(column.goals.list.rows) + 2):
            column.goals.show_goal(number)
            bars = text.horizontalScrollBar(), text.verticalScrollBar()
            assert [bar.maximum() for bar in bars] == [0, 0], answer[: sentence.end]


def test_an_ordinary_step_asks_coq_nothing_more(column, monkeypatch):
    column.reach(CONVERTED)
    asked = []
    monkeypatch.setattr(Stepper, "query", lambda _stepper, command: asked.append(command))
    column.reach(CONVERTED, " intros k.", " intros small.", " left.")
    assert (asked, shown(column)[-1]) == ([], "k ≠ 0")


def test_a_coercion_is_no_longer_marked_where_it_is_not_one(column):
    column.reach(CONVERTED)
    assert count_pixels(column, "Z.of_nat", theme.colours().keyword) > 10
    column.reach("Require Import ZArith. Goal Z.of_nat 1 = 1%Z.")
    assert count_pixels(column, "Z.of_nat", theme.colours().keyword) == 0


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


def test_a_false_goal_is_marked_in_the_list(column):
    start = "Lemma l (n : nat) : n = n /\\ (n = 1 \\/ n <> 1)."
    column.reach(start, " split.", " 2: left.")
    assert [row.text(1) for row in column.goals.list.rows] == ["n = n", "⚠ n = 1"]
    column.reach(f"{start} split.")
    assert "⚠" not in column.goals.list.rows[1].text(1)
