"""The written hints are true, also for a class that is kept at the first release's levels."""

import re

import pytest

from beginnerside.course import tactics
from beginnerside.course.lessons.markup import split_code
from beginnerside.course.worksheets.tags import LANGUAGES, LEVELS
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import short_names, words
from beginnerside.tutor.answers.rules import first_refusal

TACTICS = tactics.EXPLICIT | tactics.AUTOMATIC | tactics.TACTICALS


@pytest.fixture(params=["built_in", "as_released"])
def course(request):
    return request.getfixturevalue(request.param)


def steps(hint):
    """The last piece of code on each line of its list."""
    return [split_code(line)[1][-1] for line in hint.text.splitlines() if line.startswith("- ")]


def test_every_exercise_offers_one_hint_of_each_level_in_each_language(course):
    expected = [(language, level) for level in LEVELS for language in LANGUAGES]
    for task in course.tasks:
        assert [(hint.language, hint.level) for hint in task.hints] == expected, task.name


def test_no_hint_names_a_tactic_that_is_refused(course):
    for task in course.tasks:
        for hint in task.hints:
            named = short_names(" ".join(split_code(hint.text)[1])) & TACTICS
            assert all(map(task.rules.allows, named)), task.name


def test_the_last_hint_gives_one_step_a_line_of_a_solution_that_is_allowed(course):
    # The very first one is about the window's buttons.
    for task in course.tasks[1:]:
        exercise = task.exercise
        allowed = [
            solution.script.rpartition("Proof.")[2]
            for solution in exercise.solutions
            if exercise.kind != "proof" or not first_refusal(solution.script, task.rules)
        ]
        for hint in (hint for hint in task.hints if hint.level == 1):
            assert words(" ".join([*steps(hint), "Qed."])) == words(allowed[0]), task.name
            for step in steps(hint):
                assert len(list(sentences(re.sub(r"^[-+*]+ ", "", step)))) == 1, task.name
