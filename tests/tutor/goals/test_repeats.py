import pytest

from beginnerside.tutor.goals.repeats import find_merge, find_repeats
from beginnerside.tutor.session import Frame

FOUR = "Goal 1 = 1 /\\ 2 = 2 /\\ 3 = 3 /\\ 4 = 4.\nrepeat apply conj.\n"


def merged(session, snapshot):
    merge = find_merge(session, snapshot, find_repeats(snapshot))
    assert (session.checked, session.stepper.goals()) == (snapshot.checked, snapshot.goals)
    return merge and snapshot.text[: merge.start] + merge.replacement + snapshot.text[merge.end :]


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        ("auto. auto.", "1,2: auto."),
        ("auto. auto. auto. auto.", "all: auto."),
        ("1,2: auto. auto.", "1-3: auto."),
        ("2: symmetry. 3: symmetry.", "2,3: symmetry."),
        ("2: auto. 2: auto.", "2,3: auto."),
        ("trivial. auto. auto.", "trivial. 1,2: auto."),
        ("- auto.\n- auto.\n- auto.", "1-3: auto."),
        ("{ auto. } { auto. }", "1,2: auto."),
        ("symmetry. auto. symmetry.  auto.", "1,2: symmetry; auto."),
        ("- symmetry. auto.\n- symmetry. auto.", "1,2: symmetry; auto."),
        ("1,2: symmetry; auto.\n- symmetry. auto.", "1-3: symmetry; auto."),
        ("- trivial.\n- auto.\n- auto.", "2,3: auto.\n- trivial."),
        ("auto. (* easy *) auto.", "(* easy *)\n1,2: auto."),
    ],
)
def test_repeats_on_consecutive_goals_are_merged(session, reach, script, expected):
    assert merged(session, reach(FOUR + script)) == FOUR + expected
    reach(FOUR + expected)


@pytest.mark.parametrize(
    "script",
    ["auto.", "auto. trivial.", "symmetry. symmetry.", "- auto. - Check 1.", "idtac. idtac."],
)
def test_other_steps_are_left_alone(session, reach, script):
    assert merged(session, reach(FOUR + script)) is None


def test_the_step_that_made_the_goals_is_not_merged(session, reach):
    start = "Goal True /\\ True. split."
    assert merged(session, reach(f"{start} split. split.")) == f"{start} all: split."


def test_the_remainders_of_a_study_are_merged(session, reach, tasks):
    session.open(Frame.of(tasks["fermat_7"]))
    start = "apply congr_mod_equiv. rewrite mod_pow. study (n mod 7) between 0 and 6 as h.\n"
    snapshot = reach(start + "- rewrite <- h. reflexivity.\n" * 7)
    assert merged(session, snapshot) == f"{start}1-7: rewrite <- h; reflexivity.\n"
