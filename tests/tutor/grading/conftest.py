import shutil

import pytest

from beginnerside.course.loading import load_course
from beginnerside.course.student_edition import student_edition
from beginnerside.prover.process import Limits
from beginnerside.tutor.grading.grader import grade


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
