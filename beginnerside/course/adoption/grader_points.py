"""The points that a grading script in the manner of Software Foundations gives each exercise."""

import re
from collections.abc import Iterator, Sequence

from beginnerside.course.worksheets.exercise import Code, Exercise, Item, exercises
from beginnerside.source.comments import without_comments
from beginnerside.source.tokens import IDENTIFIER

_AWARD = re.compile(
    r'idtac "#> (Manually graded: )?([^"\s]+)"\.\s*(?:idtac "Advanced"\.\s*)?'
    r'idtac "Possible points: (\d{1,3}(?:\.\d+)?)"'
)
_SCOPE = re.compile(rf"(?m)^\s*(?:Module\s+({IDENTIFIER})\s*\.|End\s+({IDENTIFIER})\s*\.)")


def points_from(script: str, items: Sequence[Item]) -> dict[str, float]:
    """For every exercise, 0 if the script does not list it. Empty if it is no such script."""
    awards = _AWARD.findall(script)
    points = {exercise.name: 0.0 for exercise in exercises(items)} if awards else {}
    placed = list(_with_modules(items))
    for by_hand, name, worth in awards:
        for module, exercise in placed:
            if name == module + (exercise.marked_as if by_hand else exercise.lemma):
                points[exercise.name] += float(worth)
                break
    return points


def _with_modules(items: Sequence[Item]) -> Iterator[tuple[str, Exercise]]:
    modules: list[str] = []
    for item in items:
        if isinstance(item, Exercise):
            yield "".join(f"{module}." for module in modules), item
        elif isinstance(item, Code):
            for opened, closed in _SCOPE.findall(without_comments(item.text)):
                if opened:
                    modules.append(opened)
                elif modules[-1:] == [closed]:
                    modules.pop()
