"""Reading the files that were handed in, and putting together those of one student."""

import contextlib
import json
import os
import re
import threading
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from beginnerside.course.model import Course, Sheet, Task
from beginnerside.course.work import hand_in
from beginnerside.course.work.extraction import FoundAnswer, StudentFile
from beginnerside.course.work.sheet_answers import SheetAnswers
from beginnerside.course.work.stored_form import restored
from beginnerside.crash import write_log
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source import files
from beginnerside.source.nesting import check_nesting
from beginnerside.source.tokens import words
from beginnerside.tutor.answers.jobs import Job
from beginnerside.tutor.grading import archives
from beginnerside.tutor.grading.attribution import Attribution
from beginnerside.tutor.grading.discovery import Candidate, find_files, printable

FEEDBACK_START = "<!DOCTYPE html><!-- Beginnerside feedback -->"
_ARCHIVES = (".7z", ".rar", ".tar", ".gz", ".tgz")
_OF_AN_EXPORT = ("README.txt", "Makefile", "Makefile.conf")
_EXPECTED = (".v", hand_in.SUFFIX, archives.SUFFIX, *_ARCHIVES)


@dataclass
class Submission:
    """What one student handed in."""

    student: str
    files: list[Candidate]
    answers: dict[Task, FoundAnswer] = field(default_factory=dict)
    added_names: set[str] = field(default_factory=set)
    """What the student declared outside the answers."""
    hints: dict[str, tuple[int, ...]] | None = None
    """By `worksheet/exercise`. None if the student's copy does not say."""
    date: str | None = None
    problem: str | None = None
    """Why there is nothing to grade."""
    unreadable: bool = False
    notes: list[str] = field(default_factory=list)
    language: str = ""
    """That of the student's window. Empty if their copy does not say."""
    is_teachers: bool = False
    """It is a file that came with the course and holds no exercise."""
    sheet_names: dict[Sheet, str] = field(default_factory=dict)
    """What the student's copy calls each worksheet."""

    @property
    def file(self) -> str:
        return self.files[0].label

    @property
    def remarks(self) -> list[str]:
        return [self.problem, *self.notes] if self.problem else self.notes

    def without_moodle_prefix(self, text: str) -> str:
        """For a reader who already knows whose files it speaks of."""
        return text.replace(self.files[0].moodle_prefix, "")

    def keys_for(self, task: Task) -> list[str]:
        """`worksheet/exercise`, then as the student had it: either may have been renamed since."""
        names, found = [task.name], self.answers.get(task)
        if found and found.found_as != task.exercise.lemma and task.exercise.kind != "reading":
            names.append(found.found_as)
        sheets = dict.fromkeys((task.sheet.name, self.sheet_names.get(task.sheet, task.sheet.name)))
        return [f"{sheet}/{name}" for sheet in sheets for name in names]

    def jobs(self, course: Course) -> dict[Task, Job]:
        """Each answer, with the rest of the student's work that bears on it."""
        jobs: dict[Task, Job] = {}
        for sheet in course.sheets:
            found = {task: self.answers[task] for task in sheet.tasks if task in self.answers}
            work = SheetAnswers.of(
                {task.name: answer.text for task, answer in found.items()},
                {task.name: answer.helpers for task, answer in found.items()},
            )
            jobs |= {task: Job.of(task, answer.text, work) for task, answer in found.items()}
        return jobs


def read_submissions(
    paths: Sequence[Path], course: Course, stop: threading.Event
) -> tuple[list[Submission], list[str]]:
    """The submissions by student's name, and the files that are no submission."""
    by_owner: dict[str, list[Submission]] = {}
    attribution = Attribution(course)
    for candidate in find_files(paths, course):
        if not stop.is_set() and (read := _read(candidate, course, attribution)):
            by_owner.setdefault(candidate.owner, []).append(read)
    submissions: list[Submission] = []
    left_out: list[str] = []
    for group in by_owner.values():
        merged = _merge([each for each in group if not each.problem])
        unusable = [each for each in group if each.problem]
        unusable.sort(key=lambda each: (each.is_teachers, not _is_expected(each.files[0])))
        if not merged and _deserves_a_row(unusable[0]):
            merged = [unusable.pop(0)]
        for each in (each for each in unusable if not each.is_teachers):
            if merged and _is_expected(each.files[0]):
                merged[0].notes += each.remarks
            else:
                left_out.append(each.file)
        submissions += merged
    _note_namesakes(submissions)
    return sorted(submissions, key=lambda each: name_order(each.student)), left_out


def name_order(name: str) -> str:
    """Émile comes before Eve, and 2 before 10."""
    bare = "".join(c for c in unicodedata.normalize("NFD", name) if not unicodedata.combining(c))
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), bare.casefold())


def _is_expected(candidate: Candidate) -> bool:
    return candidate.path.suffix.lower() in _EXPECTED or os.path.isdir(candidate.path)  # noqa: PTH112


def _deserves_a_row(submission: Submission) -> bool:
    file = submission.files[0]
    return file.given or file.from_moodle or (_is_expected(file) and not submission.is_teachers)


def _read(candidate: Candidate, course: Course, attribution: Attribution) -> Submission | None:
    """None for a feedback page, which the teacher may have saved among the submissions."""
    submission = Submission(candidate.student, [candidate])
    path, name = candidate.path, candidate.label
    try:
        if path.suffix.lower() in _ARCHIVES:
            raise UserError(_("{name} is an archive: unzip it first.").format(name=name))
        text = files.decode(candidate.read(), name).text
        if text.startswith(FEEDBACK_START):
            return None
        if hand_in.is_hand_in(text) or path.suffix.lower() == hand_in.SUFFIX:
            _take_hand_in(submission, hand_in.parse_hand_in(text, name), course, attribution)
        elif attribution.came_with_course(path.name, text):
            submission.is_teachers = True
        else:
            check_nesting(text, name)
            file = StudentFile(text)
            _take(submission, file, attribution.answers(file, path.stem), path.stem)
            if any(sheet.name == path.stem for sheet in course.sheets):
                submission.hints = _hints_beside(candidate)
    except Exception as error:  # Whatever a file brings about, the batch goes on.
        cause = str(error) if isinstance(error, UserError) else write_log(error)
        return Submission(
            submission.student, [candidate], problem=printable(cause), unreadable=True
        )
    if not submission.answers:
        submission.problem = _("{name} has no exercise of this course.").format(name=name)
        submission.is_teachers |= path.name in _OF_AN_EXPORT
    return submission


def _take_hand_in(
    submission: Submission, handed: hand_in.HandIn, course: Course, attribution: Attribution
) -> None:
    typed = "" if submission.files[0].is_anonymous else printable(handed.student)
    if typed and not submission.files[0].from_moodle:
        submission.student = typed
    elif typed and {*name_order(typed).split()} != {*name_order(submission.student).split()}:
        submission.notes.append(_("The name typed in the file is “{name}”.").format(name=typed))
    submission.hints, submission.date = handed.hints, printable(handed.date) or None
    submission.language = handed.language
    known = {sheet.name: sheet for sheet in course.sheets}
    for name, text in handed.worksheets.items():
        check_nesting(text, submission.file)
        file = StudentFile(text, marks_only=True)
        if name in known:
            found = {known[name]: file.answers(known[name])}
        else:  # The teacher may have renamed a worksheet since.
            found = {
                sheet: {task: answer for task, answer in answers.items() if task.name in file.marks}
                for sheet, answers in attribution.answers(file, name).items()
                if sheet.name not in handed.worksheets
            }
        _take(submission, file, found, name)


def _take(
    submission: Submission,
    file: StudentFile,
    found: dict[Sheet, dict[Task, FoundAnswer]],
    name: str,
) -> None:
    for sheet, answers in found.items():
        submission.sheet_names |= {sheet: name} if answers else {}
        submission.answers |= {task: _bare(task, each, file) for task, each in answers.items()}
        submission.added_names |= file.added_names(sheet)


def _bare(task: Task, found: FoundAnswer, file: StudentFile) -> FoundAnswer:
    """An answer to an exercise since renamed, without the hints and the mark above it."""
    mark = file.marks.get(found.found_as) if task.name not in file.marks else None
    if mark and words(mark.answer) == words(found.text):
        return replace(found, text=restored(task, "", mark.answer))
    return found


def _hints_beside(candidate: Candidate) -> dict[str, tuple[int, ...]] | None:
    with contextlib.suppress(UserError, ValueError, RecursionError, LookupError, TypeError):
        rows = json.loads(files.decode(candidate.read_progress(), candidate.label).text)
        return {
            key: hand_in.hint_levels(row["hints"]) for key, row in dict(rows["exercises"]).items()
        }
    return None


def hints_opened(submission: Submission, task: Task) -> tuple[int, ...] | None:
    if (hints := submission.hints) is None:
        return None
    return next((hints[key] for key in submission.keys_for(task) if key in hints), ())


def _merge(group: list[Submission]) -> list[Submission]:
    """Files that answer the same exercises stay apart: the teacher chooses between them."""
    merged: list[Submission] = []
    for part in group:
        whole = next(
            (each for each in merged if each.answers.keys().isdisjoint(part.answers)), None
        )
        if whole is None:
            merged.append(part)
            continue
        whole.files += part.files
        whole.answers |= part.answers
        whole.added_names |= part.added_names
        whole.notes += part.notes
        whole.sheet_names |= part.sheet_names
        whole.language = whole.language or part.language
        if part.hints is not None:
            whole.hints = (whole.hints or {}) | part.hints
    return merged


def _note_namesakes(submissions: list[Submission]) -> None:
    counts = Counter(name_order(each.student) for each in submissions)
    for each in submissions:
        if (count := counts[name_order(each.student)]) > 1:
            note = _("{count} submissions have this name; this one is {file}.")
            each.notes.append(note.format(count=count, file=each.file))
