import pytest

from tests.ui.teacher.driver import Teacher


@pytest.fixture
def launch(qtbot, environment):
    teachers = []

    def launch(path=None):
        teachers.append(Teacher(qtbot, path))
        return teachers[-1]

    yield launch
    for teacher in teachers:
        teacher.leave()
        teacher.window.deleteLater()
