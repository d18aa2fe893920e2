"""Following only the next step finishes the built-in exercises."""

from collections import Counter

import pytest

from beginnerside import paths
from beginnerside.course.loading import load_course
from tests.tutor.coaching.routes.following import is_finished, partial_attempts

TASKS = [task for task in load_course(paths.WORKSHEETS).tasks if task.exercise.kind == "proof"]
SAMPLE = ("or_swap", "two_equations", "gauss_sum", "divide_add")


@pytest.mark.parametrize("task", [it for it in TASKS if it.name in SAMPLE], ids=lambda it: it.name)
def test_a_sample_from_the_start_and_from_partial_attempts(session, task):
    assert is_finished(session, task)
    attempts = [text for _kind, text in partial_attempts(session, task)]
    assert len(attempts) > 4
    assert [text for text in attempts if not is_finished(session, task, text)] == []


@pytest.mark.slow
def test_every_exercise_from_the_start(session):
    assert [task.name for task in TASKS if not is_finished(session, task)] == []
    print(f"\n{len(TASKS)} exercises finished from the start")


@pytest.mark.slow
def test_every_exercise_from_partial_attempts(session):
    tried, unfinished = Counter(), []
    for task in TASKS:
        for kind, text in list(partial_attempts(session, task)):
            tried[kind] += 1
            if not is_finished(session, task, text):
                unfinished.append((kind, task.name, text))
    lost = Counter(kind for kind, _name, _text in unfinished)
    print("", *(f"{kind}: {n - lost[kind]} of {n}" for kind, n in tried.items()), sep="\n")
    print(*unfinished, sep="\n")
    assert unfinished == []
