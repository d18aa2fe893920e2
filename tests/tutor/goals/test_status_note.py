import pytest

from beginnerside.tutor.goals.status_note import status_note_of
from beginnerside.tutor.session import Frame

FOUR = "Goal True. - exact I. Qed. Goal (True /\\ True) /\\ True /\\ True. split; [|split]."


@pytest.mark.parametrize(
    ("script", "words", "step"),
    [
        ("-", "2 more goals wait outside", ""),
        ("- auto. -", "1 more goal waits outside", ""),
        ("- auto.", "The next one starts with `-`", "-"),
        ("-- split. + auto.", "The next one starts with `+`", "+"),
        ("-- split. + auto. (* * *) + auto.", "The next one starts with `--`", "--"),
        ("- split. { - auto.", "Close it with `}`", "}"),
        ("- split. { - auto. } auto.", "starts with `-`", "-"),
        ("2: { auto.", "Close it with `}`", "}"),
        ("auto. auto. { auto.", "Close it with `}`", "}"),
        ("+ Undo. * auto.", "starts with `*`", "*"),
        ("admit.", "1 goal was given up", ""),
        ("- admit.", "starts with `-` 1 goal was given up", "-"),
        ("all: admit.", "3 goals were given up", ""),
        ("auto. auto. shelve.", "`Unshelve.`", "Unshelve."),
        ("- auto. - auto. - auto.", "All goals are proved. Write `Qed.`", ""),
        ("all: auto. Qed.", "No proof is open", ""),
    ],
)
def test_it_says_where_the_proof_stands(reach, script, words, step):
    standing = status_note_of(reach(f"{FOUR} {script}"))
    assert words in standing.text.replace("\n", " ")
    assert standing.next_step == step
    if step:
        reach(f"{FOUR} {script} {step}")


def test_plain_goals_need_no_words(reach):
    assert status_note_of(reach(FOUR)) is None


def test_a_bullet_that_is_written_already_is_not_offered(session):
    text = f"{FOUR} - auto. - auto."
    standing = status_note_of(session.run_to(text, text.rindex("-")))
    assert ("`-`" in standing.text, standing.next_step) == (True, "")


def test_a_finished_exercise_is_said_to_be_proved(session, reach, tasks):
    task = next(iter(tasks.values()))
    session.open(Frame.of(task))
    assert status_note_of(reach(task.exercise.solutions[0].script)).text.startswith("Proved.")
