"""Finding the answer to an exercise for the teacher to read, in a file that has no marks."""

import re

from beginnerside.course.exercise import code_of
from beginnerside.course.model import Task
from beginnerside.course.readings import PLACEHOLDER

_MARKERS = re.compile(r"\(\*\* \[\] \*\)|\(\*[^\n*]*(?:teacher to read|à lire)[^\n*]*\*\)")


def free_text(text: str, task: Task, floor: int, ceiling: int) -> tuple[str, int, int] | None:
    """What stands between its neighbours, and where. The exercises around it give the bounds."""
    before, after = task.exercise.between
    statements = {other.exercise.statement for other in task.sheet.tasks} | {""}
    start, end = floor, ceiling
    if before not in statements:
        for _each in range(max(1, code_of(task.lead_in).count(before))):
            if (start := text.find(before, start, ceiling)) < 0:
                return None
            start += len(before)
    elif not floor:
        return None
    if after not in statements and (end := text.find(after, start, ceiling)) < 0:
        return None
    written = _MARKERS.sub("", PLACEHOLDER.sub("", text[start:end])).strip()
    return (written, start, end) if start <= end else None
