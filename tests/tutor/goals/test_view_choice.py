from dataclasses import replace

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.course.settings.preferences import Preferences
from beginnerside.tutor.goals.view_choice import ViewChoice


def test_the_teacher_sets_the_first_view_and_the_student_may_switch():
    usual = load_course(paths.WORKSHEETS)
    plain = replace(usual, settings=replace(usual.settings, goal_view="coq")).tasks[0]
    choice = ViewChoice(Preferences())
    assert [choice.is_maths(task) for task in (None, usual.tasks[0], plain)] == [True, True, False]
    choice.switch(plain)
    assert choice.is_maths(plain)
    choice.switch(plain)
    assert not ViewChoice(Preferences()).is_maths(usual.tasks[0])
