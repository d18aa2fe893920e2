"""Finding the answer to an exercise for the teacher to read, in a file that has no marks."""

from beginnerside.course.model import Task
from beginnerside.course.worksheets.exercise import code_of
from beginnerside.course.worksheets.readings import PLACEHOLDER

_CLOSING = "(** [] *)"
_CONTEXT = 200
"""Characters of the teacher's text that are enough to know a place by."""


def free_text(text: str, task: Task, floor: int, ceiling: int) -> tuple[str, int, int] | None:
    """What stands between its neighbours, and where. The exercises around it give the bounds."""
    before, after = task.exercise.between
    statements = {other.exercise.statement for other in task.sheet.tasks} | {""}
    start, end = floor, ceiling
    if not floor and any(t.exercise.kind != "reading" for t in task.sheet.tasks[: task.index]):
        return None  # With none of the exercises before it, the place would be a guess.
    if before.startswith("(*") and text.find(before, start, ceiling) < 0:
        # The student wrote inside the question's own comment.
        given = code_of(task.lead_in)
        earlier = given[: max(0, given.rfind(before))].rstrip()[-_CONTEXT:]
        if (start := text.find(earlier, start, ceiling)) < 0 or not (earlier or floor):
            return None
        start += len(earlier)
    elif before not in statements:
        for _each in range(max(1, code_of(task.lead_in).count(before))):
            if (start := text.find(before, start, ceiling)) < 0:
                return None
            start += len(before)
    if after not in statements and (end := text.find(after, start, ceiling)) < 0:
        return None
    written = PLACEHOLDER.sub("", text[start:end]).replace(_CLOSING, "").strip()
    return (written, start, end) if start <= end else None
