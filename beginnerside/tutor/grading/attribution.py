"""Telling which worksheets a handed-in file answers.

Worksheets share names and statements: last week's exercise is this week's worked example. So
each proof in a file is put down to the course file that it most likely came with.
"""

import contextlib
from pathlib import PurePosixPath
from typing import NamedTuple

from beginnerside.course.export.bundle import gather
from beginnerside.course.model import Course, Sheet, Task
from beginnerside.course.work.extraction import FoundAnswer, StudentFile
from beginnerside.errors import UserError
from beginnerside.source import files

# A file is about something else if it declares this many names unknown to the course, and they
# are this share of its names.
_FOREIGN_NAMES = 10
_FOREIGN_SHARE = 0.8


class _Original(NamedTuple):
    """A file that students get."""

    stem: str
    names: frozenset[str]
    sheet: Sheet | None = None
    """None for a file that is only required."""


class Attribution:
    """The files that a course hands out, to compare submissions with."""

    def __init__(self, course: Course) -> None:
        self._originals = [
            _Original(PurePosixPath(sheet.settings.file).stem, _names_of(sheet), sheet)
            for sheet in course.sheets
        ]
        self._folders = {(course.folder / sheet.settings.file).parent for sheet in course.sheets}
        self._folders.add(course.folder)
        self._answerable = {PurePosixPath(s.settings.file).name for s in course.sheets if s.tasks}
        self._required: set[str] = set()
        self._lemmas = {task.exercise.lemma for task in course.tasks}
        # A course that cannot be exported has handed out no required file.
        with contextlib.suppress(UserError):
            bundle = gather(course)
            sheets = {document.path for document in bundle.sheets}
            self._originals += [
                _Original(PurePosixPath(each.path).stem, StudentFile(each.text).declared_names)
                for each in bundle.documents
                if each.path not in sheets
            ]
            answerable = {d for d, s in zip(bundle.sheets, course.sheets, strict=True) if s.tasks}
            self._required = {each.text for each in bundle.documents if each not in answerable}

    def came_with_course(self, name: str, text: str) -> bool:
        """Whether this is an untouched file of the teacher's, other than a worksheet.

        A student's file that lies in the course's folder is not, as it declares an exercise.
        """
        if text in self._required:
            return True
        for folder in () if name in self._answerable else self._folders:
            with contextlib.suppress(UserError):
                if files.read_text(folder / name).text == text:
                    file = StudentFile(text)
                    return not file.marks and self._lemmas.isdisjoint(file.declared_names)
        return False

    def answers(self, file: StudentFile, stem: str) -> dict[Sheet, dict[Task, FoundAnswer]]:
        """By worksheet. One file may answer several, but each of its proofs counts in one."""
        if self._is_foreign(file, stem):
            return {}
        # Most files are one worksheet under its own name: the others need not be looked for.
        named = [each for each in self._originals if each.stem == stem]
        is_plain = len(named) == 1 and named[0].names >= file.declared_names
        candidates = named if is_plain else self._originals
        found = {original: _answers_to(original, file) for original in candidates}
        attributed: dict[Sheet, dict[Task, FoundAnswer]] = {}
        explained: frozenset[str] = frozenset()

        def likeness(original: _Original) -> tuple[int, int, int, float]:
            shared = (original.names & file.declared_names) - explained
            stated = [a for a in found[original].values() if a.found_as not in explained]
            named = (original.stem.casefold() in stem.casefold()) + (original.stem == stem)
            return (
                len(shared | {answer.found_as for answer in stated if answer.restated is None})
                + len(shared) * named,
                -sum(answer.restated is not None for answer in stated),
                named,
                len(shared) / max(len(original.names), 1),
            )

        while found:
            original = max(found, key=likeness)
            answers = {
                task: answer
                for task, answer in found.pop(original).items()
                if answer.found_as not in explained and not (attributed and answer.restated)
            }
            if original.sheet and answers:
                attributed[original.sheet] = answers
            if answers or not original.sheet or original.names >= file.declared_names:
                explained |= original.names | {answer.found_as for answer in answers.values()}
        return attributed

    def _is_foreign(self, file: StudentFile, stem: str) -> bool:
        if file.marks or any(each.stem.casefold() in stem.casefold() for each in self._originals):
            return False
        unknown = file.declared_names.difference(*(each.names for each in self._originals))
        return len(unknown) >= max(_FOREIGN_NAMES, _FOREIGN_SHARE * len(file.declared_names))


def _names_of(sheet: Sheet) -> frozenset[str]:
    return StudentFile(sheet.code).declared_names | {task.exercise.lemma for task in sheet.tasks}


def _answers_to(original: _Original, file: StudentFile) -> dict[Task, FoundAnswer]:
    return file.answers(original.sheet) if original.sheet else {}
