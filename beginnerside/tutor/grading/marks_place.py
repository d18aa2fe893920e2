"""Where a course's marks are kept: with the account, whichever student is using it."""

import os
from pathlib import Path

from beginnerside import paths
from beginnerside.course.model import Course
from beginnerside.course.settings.preferences import Preferences
from beginnerside.source import files


def account_folder(preferences: Preferences) -> Path:
    """The work folder before any change of student or of folder."""
    return preferences.lab.work_folder or paths.default_work_folder()


def usual_path(course: Course, preferences: Preferences) -> Path:
    """Not in the course's folder, which may be shared with students, or be a pack's."""
    return account_folder(preferences) / f"{course.settings.id}.marks.json"


def stray_paths(usual: Path, preferences: Preferences) -> list[Path]:
    """The same course's files in the account's work folders, where earlier versions wrote."""
    students = (usual.parent / "Students" / name for name in preferences.students())
    found = (folder / usual.name for folder in (preferences.work_folder, *students))
    distinct = {os.path.realpath(path): path for path in found if files.is_file(path)}
    distinct.pop(os.path.realpath(usual), None)
    return list(distinct.values())
