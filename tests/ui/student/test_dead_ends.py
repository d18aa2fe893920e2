PROOF = """From Beginnerside Require Import WS_Helper.
Goal forall k l, exists m, 2 * k + 2 * l = 2 * m.
Proof.
  intros k l.
  exists (k * l).
  symmetry.
"""


def test_a_false_goal_is_pointed_out_and_one_click_goes_back(open_file):
    student = open_file(PROOF)
    notice = student.view.side.goals.warning
    student.press("Alt+End")
    student.wait(notice.isVisible)
    assert notice.text.replace("\u00a0", " ") == (
        "This goal is false: for k = 0 and l = 1 it says `0 = 2`. It became false at line 5."
    )
    student.click("Go back to line 5")
    student.wait(lambda: student.window.jobs.idle)
    assert student.checked.endswith("intros k l.")
    assert student.editor.textCursor().selectedText() == "exists (k * l)."
    assert student.text == PROOF
    assert not notice.isVisible()


def test_a_step_that_changed_nothing_is_pointed_out_until_the_next(open_file):
    student = open_file(PROOF.replace("exists (k * l)", "replace (l + k) with (k + l) by lia"))
    notice = student.view.side.goals.warning
    student.press("Alt+End")
    student.wait(notice.isVisible)
    assert "changed nothing" in notice.text
    assert not notice.back_button.isVisible()
    student.press("Alt+Up")
    assert not notice.isVisible()
