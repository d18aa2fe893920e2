"""Where an error is underlined, and which of Coq's remarks reach the student."""

import pytest


@pytest.mark.parametrize(
    "step",
    [
        "assert (h : n = «foo»).",
        "assert (é : (* é *) negb b = b /\\ n + «b» = n).",
        "assert (h : n = 1) by «reflexivity».",
        "enough (h : n = «b»).",
        "assert (h := S «b»).",
        "assert (n = «b») as h.",
        "pose proof (S «b») as h.",
        "assert («n» : 1 = 1).",
    ],
)
def test_the_cause_is_underlined_and_not_the_name(shared_stepper, step):
    start = "Goal forall (n : nat) (b : bool), True. intros n b."
    marked = f"{start} {step}"
    text = marked.replace("«", "").replace("»", "")
    failure = shared_stepper.run(text)
    assert (failure.start, failure.end) == (marked.index("«"), marked.index("»") - 1)
    assert (shared_stepper.text, shared_stepper.checked) == (text, len(start))
    assert shared_stepper.goals().focused[0].conclusion == "True"


def test_a_printing_option_works_with_no_word_of_a_menu(stepper):
    assert stepper.run("Goal 1 + 2 + 3 = 6. Set Printing Parentheses.") is None
    assert stepper.steps[-1].messages == []
    assert "(1 + 2)" in stepper.goals().focused[0].conclusion
