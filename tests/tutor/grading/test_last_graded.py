import shutil
from pathlib import Path

from beginnerside import paths
from beginnerside.tutor.grading.last_graded import last_graded


def test_the_stored_sample_opens(course, data):
    paths.settings_folder().mkdir()
    shutil.copy(data / "formats/2/graded.json", paths.settings_folder())
    assert last_graded(course.settings.id) == ((Path("/class/week-1.zip"),), ("Tagged",))
