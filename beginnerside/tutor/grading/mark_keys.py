"""Under which `worksheet/exercise` an answer was marked, when the course has changed since."""

from collections.abc import Iterator, Mapping
from functools import cached_property

from beginnerside import paths
from beginnerside.course.loading import composed, saved_settings
from beginnerside.course.model import Course, Task
from beginnerside.course.work.workbook import key_of
from beginnerside.source.files import is_file
from beginnerside.tutor.grading.results import Correction, StudentRow

Corrections = Mapping[str, Correction]


class MarkKeys:
    """A course's worksheets and exercises, against the names in the teacher's corrections."""

    def __init__(self, course: Course) -> None:
        self._course = course
        self._left_out = {sheet.name: sheet.settings.left_out for sheet in course.sheets}

    def key(self, said: Corrections, row: StudentRow, task: Task) -> str:
        """What was renamed since it was marked has its old name in the student's file."""
        for key in row.submission.keys_for(task):
            sheet = key.rpartition("/")[0]
            if key in said and (sheet == task.sheet.name or self._is_gone(sheet)):
                return key
        return key_of(task)

    def vanished_exercises(self, said: Corrections, row: StudentRow) -> Iterator[str]:
        """Not those that are left out on purpose."""
        for sheet, name in self._unapplied(said, row):
            if sheet in self._left_out and name not in self._left_out[sheet]:
                yield name

    def vanished_sheets(self, said: Corrections, row: StudentRow) -> Iterator[str]:
        """Not those that are set aside, nor those whose answers were marked again."""
        if self._course.folder.is_relative_to(paths.cache_folder()):
            return  # A pack may hold any part of its course.
        marked = {(m.task.name, m.digest) for m in row.marks if self.key(said, row, m.task) in said}
        for sheet, name in self._unapplied(said, row):
            if self._is_gone(sheet) and (name, said[f"{sheet}/{name}"].answer) not in marked:
                yield sheet

    def _unapplied(self, said: Corrections, row: StudentRow) -> Iterator[tuple[str, str]]:
        applied = {self.key(said, row, mark.task) for mark in row.marks}
        return (key.rpartition("/")[::2] for key in said if key not in applied)

    def _is_gone(self, sheet: str) -> bool:
        return sheet not in self._left_out and sheet not in self._set_aside

    @cached_property
    def _set_aside(self) -> set[str]:
        """The worksheets that are still in the course's folder, and are not being graded."""
        folder = self._course.folder
        saved = saved_settings(folder)
        named = (*self._course.settings.sheets, *(saved.sheets if saved else ()))
        # Until the window saves, `course.toml` still has a renamed file's old name.
        listed = [sheet for sheet in named if is_file(folder / sheet.file)]
        places = {folder, *((folder / sheet.file).parent for sheet in listed)}
        taken = {folder / sheet.file for sheet in listed}
        others = (file for place in places for file in place.glob("*.v") if file not in taken)
        return {sheet.name for sheet in listed} | {composed(file.stem) for file in others}
