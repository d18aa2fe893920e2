"""What fits here, in the student's window."""

import pytest


@pytest.fixture
def student(open_file):
    student = open_file(
        "From Beginnerside Require Import Nat_Base.\n"
        "Lemma l a b : exists k, a * b + a * b = k + 0.\nProof.\n"
    )
    student.press("Alt+End")
    return student


def settle(student):
    student.wait(lambda: student.window.jobs.idle)


def test_a_blank_is_filled_in_then_a_chosen_part_is_rewritten(student):
    student.press("F7")
    settle(student)
    student.press("Return")
    assert student.editor.textCursor().selectedText() == "…"
    student.type("(a * b)")
    student.press("Alt+End")
    assert student.checked.endswith("exists (a * b).")

    side = student.view.side
    side.tabs.setCurrentIndex(0)
    student.choose("focus_goals")
    student.press("Right", "Right", "Right")
    settle(student)
    assert side.lemmas.isVisible()
    student.press("F7")
    student.type("mul_c")
    student.press("Return")
    assert student.checked.endswith("rewrite mul_comm at 1.")
    assert student.view.stepping.snapshot.goals.focused[0].conclusion == "b * a + a * b = a * b + 0"
