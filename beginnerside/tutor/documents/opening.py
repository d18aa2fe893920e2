"""Deciding what a path is, and opening it."""

import contextlib
import itertools
from pathlib import Path

from beginnerside.course.answer_marks import marked_answers
from beginnerside.course.loading import load_course
from beginnerside.course.packs.archive import PACK_SUFFIX, open_pack
from beginnerside.course.settings.preferences import Preferences
from beginnerside.course.work.edited_file import EditedFile, open_file
from beginnerside.course.work.workbook import Workbook, key_of
from beginnerside.course.worksheets.tags import has_hints, has_solution_marks
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source import files
from beginnerside.tutor.documents.course import CourseDocument
from beginnerside.tutor.documents.file import FileDocument

Document = CourseDocument | FileDocument


def open_document(path: Path, preferences: Preferences, *, plain: bool = False) -> Document:
    """With `plain`, a worksheet is opened as text, solutions and all. Raises `UserError`."""
    try:
        return _open(path.absolute(), preferences, plain=plain)
    except OSError as error:
        cause = _("Cannot read {name}: {cause}")
        name = error.filename or path
        raise UserError(cause.format(name=name, cause=files.describe(error))) from error


def _open(path: Path, preferences: Preferences, *, plain: bool) -> Document:
    if files.is_folder(path) or path.suffix.lower() in (PACK_SUFFIX, ".toml"):
        return _open_course(path, preferences)
    stored = open_file(path)
    text = "" if plain else stored.text
    if has_solution_marks(text):
        return _open_course(path, preferences)
    if marked_answers(text):
        # The student's own copy: the work is in the file itself.
        return _course_of(path, preferences) or _open_course(path, preferences, path.parent)
    if has_hints(text):
        return _open_course(path, preferences)
    return FileDocument(stored, preferences.lab.limits)


def open_at_launch(path: Path | None, preferences: Preferences) -> Document:
    """With no path, where the student left off, or else the default course."""
    if path:
        return open_document(path, preferences)
    problem = None
    if preferences.user.last_opened:
        try:
            return open_document(Path(preferences.user.last_opened), preferences)
        except UserError as error:
            problem = str(error)
    document = open_document(preferences.lab.course, preferences)
    document.notices.extend(filter(None, [problem]))
    return document


def _open_course(
    path: Path, preferences: Preferences, folder: Path | None = None
) -> CourseDocument:
    course = load_course(open_pack(path) if path.suffix.lower() == PACK_SUFFIX else path)
    if not course.tasks:
        raise UserError(_("{name} has no exercise.").format(name=path))
    if folder is None:
        folder = preferences.work_folder / course.settings.id
        if folder.resolve() == course.folder.resolve():
            # The student's copy must not replace the teacher's file.
            folder /= "answers"
    return CourseDocument(path, Workbook(course, folder), preferences.lab.limits)


def _course_of(file: Path, preferences: Preferences) -> CourseDocument | None:
    """The course that this is a work file of, if it was opened lately: it has the hints."""
    if file.parent.parent != preferences.work_folder:
        return None
    for source in (*map(Path, preferences.user.recent), preferences.lab.course):
        with contextlib.suppress(UserError):
            document = _open_course(source, preferences)
            tasks = [t for t in document.course.tasks if document.workbook.file_of(t.sheet) == file]
            if tasks:
                current = document.workbook.progress.current
                document.go_to(next((t for t in tasks if key_of(t) == current), tasks[0]))
                return document
    return None


def whole_worksheet(document: CourseDocument) -> FileDocument:
    """The student's copy of the present worksheet, as one text."""
    document.workbook.save(also=document.task.sheet)
    stored = EditedFile(document.path, document.history.folder)
    stored.load()
    return FileDocument(stored, document.limits, document.source)


def new_file(preferences: Preferences) -> Path:
    """An empty file in the work folder, so that it is saved from the first key."""
    files.make_folder(preferences.work_folder)
    names = (f"{_('Draft')}{number}.v" for number in itertools.count(1))
    path = next(p for name in names if not files.exists(p := preferences.work_folder / name))
    files.write_text(path, "")
    return path
