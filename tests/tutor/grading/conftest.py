import shutil

import pytest

from beginnerside.course.loading import load_course
from beginnerside.course.student_edition import student_edition
from beginnerside.prover.process import Limits
from beginnerside.tutor.grading.discovery import find_files
from beginnerside.tutor.grading.grader import grade
from beginnerside.tutor.grading.results import Mark, Results, StudentRow
from beginnerside.tutor.grading.submissions import Submission


@pytest.fixture(scope="session")
def course(tmp_path_factory, data):
    """Two exercises: `zero_right` and `a_witness`."""
    return load_course(shutil.copy(data / "Tagged.v", tmp_path_factory.mktemp("c") / "Tagged.v"))


@pytest.fixture(scope="session")
def edition(course):
    """The student's file, with right answers unless others are given."""
    right = {
        task.name: task.exercise.answer_with(task.exercise.solutions[0]) for task in course.tasks
    }
    return lambda **answers: student_edition(course.sheets[0], right | answers)


@pytest.fixture
def graded(course, coq, tmp_path):
    """Write these files into one folder, and grade it."""

    def run(files, seconds=30, memory_mb=1500, against=course, **options):
        for name, content in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return grade(against, [tmp_path], coq, Limits(seconds, memory_mb), **options)

    return run


@pytest.fixture
def results_of(course, tmp_path):
    """Results made without Coq. Each student is a folder's name, with a status for each task."""

    def make(students, against=course, hints=None):
        paths = [tmp_path / name / "Tagged.v" for name in students]
        for path in paths:
            path.parent.mkdir(exist_ok=True)
            path.touch()
        rows = []
        for file, statuses in zip(find_files(paths, against), students.values(), strict=True):
            marks = (
                Mark(task, status, None, status, hints)
                for task, status in zip(against.tasks, statuses, strict=True)
            )
            rows.append(StudentRow(Submission(file.student, [file]), tuple(marks)))
        return Results(against, tuple(rows), ())

    return make
