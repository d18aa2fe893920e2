import pytest

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.tutor.session import Frame


@pytest.fixture
def session(session):
    session.frame = Frame()
    return session


@pytest.fixture
def reach(session):
    """Run a text, and then one more step as a student would, so that the earlier goals are seen."""

    def run(text, step=""):
        snapshot = session.run_to(text, len(text))
        if step:
            text = f"{text} {step}"
            snapshot = session.run_to(text, len(text))
        assert snapshot.failure is None, snapshot.failure
        return snapshot

    return run


@pytest.fixture(scope="module")
def tasks():
    return {task.name: task for task in load_course(paths.WORKSHEETS).tasks}
