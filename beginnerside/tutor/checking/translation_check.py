"""Finding the prose and hints of a worksheet that one of the course's languages lacks."""

import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from beginnerside.course.model import Sheet
from beginnerside.course.worksheets.tags import Text
from beginnerside.i18n import _


class Gap(NamedTuple):
    """A text that one of the course's languages lacks."""

    beside: Text
    """The same text in another language."""
    message: str
    exercise: str | None = None


def translation_gaps(sheet: Sheet) -> Iterator[Gap]:
    groups = [group for group in _groups(sheet) if group[0]]
    used = {text.language for texts, _exercise in groups for text in texts}
    for language in sheet.course.settings.languages if groups else ():
        if language not in used:
            # Once is enough: a list of every paragraph would bury the other findings.
            message = _("This worksheet has no text in “{language}”, a language of the course.")
            yield Gap(groups[0][0][0], message.format(language=language))
            continue
        for texts, exercise in groups:
            if all(text.language != language for text in texts):
                tag = f"(*{language}{texts[0].level or ''} … *)"
                yield Gap(texts[0], _("A translation is missing: {tag}").format(tag=tag), exercise)


def _groups(sheet: Sheet) -> Iterator[tuple[Sequence[Text], str | None]]:
    """The texts that translate each other, and their exercise."""
    for _kind, run in itertools.groupby(sheet.items, type):
        yield [item for item in run if isinstance(item, Text)], None
    for task in sheet.tasks:
        yield task.exercise.prose, task.name
        levels = task.hint_policy.levels
        for level in (0, *levels) if levels else ():
            yield [hint for hint in task.exercise.hints if hint.level == level], task.name
