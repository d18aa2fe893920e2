from PySide6.QtCore import Qt
from PySide6.QtWidgets import QToolTip

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.tutor.session import Frame

Key = Qt.Key
FOUR = "Goal 1 = 1 /\\ 2 = 0 /\\ 3 = 3 /\\ (True -> 4 = 4). repeat apply conj."
ENDLESS = "do 100000 do 100000 idtac"


def try_tactic(column, qtbot, tactic):
    column.several.tactic.clear()
    qtbot.keyClicks(column.several.tactic, tactic)
    qtbot.keyClick(column.several.tactic, Key.Key_Return)


def click_row(column, qtbot, number):
    view = column.several.list
    point = view.visualItemRect(view.rows[number - 1]).center()
    qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=point)


def test_ticking_by_keyboard_or_mouse_gives_the_selector(column, qtbot):
    column.reach(FOUR)
    several = column.several
    assert several.insert_button.isHidden()
    for key in (Key.Key_Home, Key.Key_Space, Key.Key_Down, Key.Key_Space):
        qtbot.keyClick(several.list, key)
    assert "`1,2:`" in several.result.text
    click_row(column, qtbot, 3)
    assert column.goals.position.text() == "Goal 3 is shown"
    qtbot.keyClick(several.insert_button, Key.Key_Return)
    click_row(column, qtbot, 4)
    qtbot.keyClick(several.insert_button, Key.Key_Space)
    assert column.inserted == ["1-3: ", "all: "]
    column.reach(FOUR, " reflexivity.")
    assert (several.list.ticked(), several.insert_button.isHidden()) == (set(), True)


def test_a_line_is_offered_only_once_coq_has_run_it(column, qtbot):
    column.reach(FOUR)
    several = column.several
    try_tactic(column, qtbot, "intro || reflexivity")
    column.settle()
    outcomes = [row.text(1) for row in several.list.rows]
    assert outcomes == ["✓ closed", "✗ fails", "✓ closed", "→ becomes"]
    assert several.list.rows[3].text(2) == "4 = 4   with H : True"
    assert several.result.text == "`1,3: intro || reflexivity.`"
    click_row(column, qtbot, 2)
    assert several.insert_button.isHidden()
    column.settle()
    assert (several.insert_button.isHidden(), "fails" in several.result.text) == (True, True)
    qtbot.keyClick(several.list, Key.Key_Return)
    assert "Unable to unify" in QToolTip.text()
    click_row(column, qtbot, 2)
    click_row(column, qtbot, 4)
    column.settle()
    assert several.result.text == "`1,3,4: intro || reflexivity.`"
    qtbot.keyClicks(several.tactic, "x")
    assert (several.list.rows[0].text(1), "`1,3,4:`" in several.result.text) == ("", True)


def test_what_is_typed_stays_text(column, qtbot):
    column.reach(FOUR)
    try_tactic(column, qtbot, 'idtac "<b>"; reflexivity')
    column.settle()
    assert "&lt;b&gt;" in column.several.result.label.text()
    try_tactic(column, qtbot, "auto. auto.")
    assert "one step at a time" in column.several.result.text


def test_a_trial_can_be_stopped(column, qtbot):
    column.reach(FOUR)
    try_tactic(column, qtbot, ENDLESS)
    assert column.several.try_button.text() == "Stop"
    qtbot.keyClick(column.several.try_button, Key.Key_Space)
    column.settle()
    assert column.several.result.text == "Stopped."
    try_tactic(column, qtbot, "reflexivity")
    column.settle()
    assert column.several.list.ticked() == {1, 3, 4}


def test_repeated_steps_can_be_merged_even_a_step_later(column, qtbot):
    start = "Goal 1 = 1 /\\ 2 = 2 /\\ True. repeat apply conj. "
    with qtbot.waitSignal(column.several.suggestion_changed, check_params_cb=bool):
        column.reach(f"{start}reflexivity. reflexivity.")
    end = column.snapshot.checked
    column.reach(column.snapshot.text, " exact I.")
    with qtbot.waitSignal(column.several.replace) as replaced:
        qtbot.keyClick(column.several.merge_button, Key.Key_Return)
    assert replaced.args == [len(start), end, "1,2: reflexivity."]
    assert column.several.suggestion.isHidden()


def test_the_offer_to_merge_goes_when_the_steps_do(column, qtbot):
    start = "Goal 1 = 1 /\\ 2 = 2 /\\ True. repeat apply conj. reflexivity."
    with qtbot.waitSignal(column.several.suggestion_changed):
        column.reach(start, " reflexivity.")
    with qtbot.waitSignal(column.several.suggestion_changed) as changed:
        column.reach(start)
    assert changed.args == [False]


def test_seven_remainders_are_closed_by_one_line(column, qtbot):
    task = next(task for task in load_course(paths.WORKSHEETS).tasks if task.name == "fermat_7")
    column.open(Frame.of(task))
    start = "apply congr_mod_equiv. rewrite mod_pow. study (n mod 7) between 0 and 6 as h.\n"
    column.reach(start)
    assert column.goals.heading.text() == "Goals: 8"
    try_tactic(column, qtbot, "lia")
    column.settle()
    assert "not allowed" in column.several.result.text
    try_tactic(column, qtbot, "rewrite <- h; reflexivity")
    column.settle()
    qtbot.mouseClick(column.several.insert_button, Qt.MouseButton.LeftButton)
    assert column.inserted == ["1-7: rewrite <- h; reflexivity."]
    column.reach(start, column.inserted[0])
    assert column.goals.heading.text() == "Goals: 1"


def test_a_failure_is_explained_in_our_words_and_whole_on_request(column, qtbot):
    column.reach(FOUR)
    several = column.several
    try_tactic(column, qtbot, "reflexivity")
    column.settle()
    line = several.list.rows[1].text(2)
    assert "reflexivity" in line
    assert "Unable to unify" not in line
    assert "reflexivity" in several.reason.text
    for key in (Key.Key_Home, Key.Key_Down):
        qtbot.keyClick(several.list, key)
    assert several.reason.text.replace("`", "") == line
