"""Every shipped solution, typed into the real window and stepped through."""

import pytest

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.source.sentences import sentences

SHEETS = [sheet.name for sheet in load_course(paths.WORKSHEETS).sheets]


@pytest.mark.parametrize("name", SHEETS)
def test_each_solution_is_typed_and_proved(launch, name):
    student = launch()
    course = student.window.document.course
    sheet = course.sheets[SHEETS.index(name)]
    student.view.go_to(course.tasks.index(sheet.tasks[0]))
    for task in sheet.tasks:
        assert student.window.document.task is task
        script = task.exercise.answer_with(task.exercise.solutions[0]).strip()
        student.rewrite("\n".join(line.strip() for line in script.splitlines()))
        *steps, _qed = sentences(student.text)
        student.press(*["Alt+Down"] * len(steps))
        assert "Proved" not in student.outcome
        student.press("Alt+Down")
        assert "Proved" in student.outcome, (task.name, student.message)
        student.press("Alt+PgDown")
    assert all(row.endswith(", proved") for row in student.rows(SHEETS.index(name)))
