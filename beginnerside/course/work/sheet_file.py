"""Writing a student's answers into the file of a worksheet."""

from collections.abc import Mapping, Sequence

from beginnerside.course.answer_marks import frame, marked_answers
from beginnerside.course.model import Sheet
from beginnerside.course.student_edition import student_edition
from beginnerside.course.work.extraction import StudentFile
from beginnerside.course.work.stored_form import stored
from beginnerside.source.splicing import spliced


def with_answers(
    text: str, sheet: Sheet, answers: Mapping[str, str], helpers: Mapping[str, Sequence[str]]
) -> str:
    """The file with these answers in place of its own, and all else as it was.

    If it no longer has the worksheet's exercises, it is written anew, with these loose `helpers`.
    """
    if _has_the_same_exercises(text, sheet):
        helpers = {}
    else:
        text = student_edition(sheet, with_hints=False)
    file = StudentFile(text)
    edits: list[tuple[int, int, str]] = []
    for task, found in file.answers(sheet).items():
        mark = file.marks.get(task.name)
        if mark is None:
            continue
        above, answer = stored(task, answers.get(task.name, found.text))
        before = [*helpers.get(task.name, ()), *[frame(task.name, above, "helpers")] * bool(above)]
        edits += [(found.start, found.start, f"{block}\n") for block in before]
        edits += [(start, end + text.startswith("\n", end), "") for start, end in found.strays]
        edits.append((mark.start, mark.end, frame(task.name, answer)))
    return spliced(text, sorted(edits, key=lambda edit: edit[:2]))


def _has_the_same_exercises(text: str, sheet: Sheet) -> bool:
    """If so, whatever the student wrote around the answers can stay."""
    if [mark.name for mark in marked_answers(text)] != [task.name for task in sheet.tasks]:
        return False
    stated = (task.exercise.statement for task in sheet.tasks if task.exercise.header)
    given = [*sheet.code.splitlines(), *stated]
    return all(line in text for line in given if "(*" not in line and "*)" not in line)
