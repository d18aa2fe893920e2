"""Writing a worksheet for students: never a solution, and only the chosen languages and hints."""

import re
from collections.abc import Collection, Iterable, Mapping

from beginnerside.course.answer_marks import frame
from beginnerside.course.lessons.links import lesson_links
from beginnerside.course.model import Sheet, Task
from beginnerside.course.worksheets import annotations
from beginnerside.course.worksheets.parsing import Code, Item
from beginnerside.course.worksheets.solution_marks import find_our_mark
from beginnerside.course.worksheets.tags import LANGUAGES, Text, read_tags, without
from beginnerside.errors import UserError
from beginnerside.i18n import _


def student_edition(
    sheet: Sheet,
    answers: Mapping[str, str] | None = None,
    *,
    languages: Collection[str] | None = None,
    with_hints: bool = True,
    with_targets: bool = False,
) -> str:
    """`languages` narrows the course's own. Raises `UserError` rather than leak a solution.

    `with_targets` adds what the student's window needs in place of the solutions: the statements
    that students are to write, sealed, and the lessons that each exercise points back to.
    """
    settings = sheet.course.settings
    wanted = settings.languages if languages is None else languages
    levels = settings.hints.levels if sheet.settings.hints is None else sheet.settings.hints

    def given(code: str) -> str:
        return filter_code(_unmarked(code, sheet), sheet, wanted, levels if with_hints else ())

    def comments(texts: Iterable[Text]) -> list[str]:
        return [_unmarked(text.comment(), sheet) for text in texts if text.language in wanted]

    tasks = iter(sheet.tasks)
    blocks: list[str] = []
    previous: Item | None = None
    for item in sheet.items:
        if isinstance(item, Text):
            follows = isinstance(previous, Text) and previous.language != item.language
            blocks += [*([] if follows else [""]), *comments([item])]
        elif isinstance(item, Code):
            blocks += [*([] if isinstance(previous, Text) else [""]), given(item.text)]
        else:
            task = next(tasks)
            answer = (answers or {}).get(item.name)
            blocks += ["", *comments(item.prose), given(_introduction(task, with_targets))]
            blocks += comments(task.hints if with_hints else ())
            blocks.append(frame(item.name, given(item.blank_answer) if answer is None else answer))
        previous = item
    kept = [block for at, block in enumerate(blocks) if block or (at and blocks[at - 1])]
    return "\n".join(kept).strip("\n") + "\n"


def _introduction(task: Task, with_targets: bool) -> str:
    exercise = task.exercise
    if exercise.kind != "proof":
        seal = [annotations.sealed(exercise.targets)] if with_targets and exercise.targets else []
        return "\n".join([annotations.KINDS[exercise.kind], *seal])
    is_told = exercise.transparent and not exercise.statement.startswith(("Definition", "Fixpoint"))
    needs = ", ".join(link.word for link in lesson_links(task)) if with_targets else ""
    header = exercise.header
    if needs:
        header = f"{exercise.statement}\n(* Lessons: {needs} *)\n{exercise.opening}"
    return f"{header}\n{annotations.TRANSPARENT}" if is_told else header


def _unmarked(text: str, sheet: Sheet) -> str:
    if find_our_mark(text) is not None:
        cause = _("{name} has the mark of a solution inside a comment or a string.")
        raise UserError(cause.format(name=sheet.settings.file))
    return text


def filter_code(
    code: str, sheet: Sheet, languages: Collection[str], levels: Collection[int] = ()
) -> str:
    """Code without its tagged comments in other languages or of other levels."""
    if not re.search(r"\(\*[a-z]", code):
        return code
    texts = read_tags(code, sheet.name, {*LANGUAGES, *sheet.course.settings.languages})[0]
    unwanted = [t for t in texts if t.language not in languages or t.level not in (0, *levels)]
    return without(code, unwanted)
