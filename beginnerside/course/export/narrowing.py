"""A course cut down to some of its languages, hint levels and exercises."""

import difflib
from collections.abc import Collection, Sequence
from dataclasses import replace

from beginnerside.course.model import Course, Sheet, Task
from beginnerside.course.student_edition import filter_code
from beginnerside.course.worksheets.exercise import MADE_UP
from beginnerside.course.worksheets.parsing import Code, Exercise, Item
from beginnerside.course.worksheets.tags import LEVELS, Text
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source.tokens import short_names


def narrow(
    course: Course,
    languages: Sequence[str] | None = None,
    levels: Collection[int] | None = None,
    only: Collection[str] | None = None,
) -> Course:
    """None keeps what the course offers. `only` names exercises or whole worksheets."""
    if only is not None:
        course = _with_only(course, only)
    if levels is not None:
        course = _with_levels(course, levels)
    return course if languages is None else _with_languages(course, languages)


def _with_languages(course: Course, languages: Sequence[str]) -> Course:
    offered = course.settings.languages
    for code in languages or [""]:
        if code not in offered:
            cause = _("This course has no language “{name}”. Choose from: {choices}.")
            raise UserError(cause.format(name=code, choices=", ".join(offered)))

    def kept(texts: Sequence[Text]) -> tuple[Text, ...]:
        return tuple(text for text in texts if text.language in languages)

    # Once a language is no longer declared, its tags would pass for ordinary comments.
    def translated(item: Item, sheet: Sheet) -> Item:
        def code(text: str) -> str:
            return filter_code(text, sheet, languages, LEVELS)

        if isinstance(item, Exercise):
            return replace(
                item, statement=code(item.statement), prose=kept(item.prose), hints=kept(item.hints)
            )
        return replace(item, text=code(item.text)) if isinstance(item, Code) else item

    contents = tuple(
        tuple(translated(i, sheet) for i in sheet.items if not isinstance(i, Text) or kept([i]))
        for sheet in course.sheets
    )
    settings = replace(course.settings, languages=tuple(dict.fromkeys(languages)))
    return replace(course, settings=settings, contents=contents)


def _with_levels(course: Course, levels: Collection[int]) -> Course:
    def kept(offered: tuple[int, ...]) -> tuple[int, ...]:
        return tuple(level for level in offered if level in levels)

    settings = course.settings
    sheets = tuple(
        replace(
            sheet,
            hints=None if sheet.hints is None else kept(sheet.hints),
            exercise_hints={name: kept(own) for name, own in sheet.exercise_hints.items()},
        )
        for sheet in settings.sheets
    )
    hints = replace(settings.hints, levels=kept(settings.hints.levels))
    return replace(course, settings=replace(settings, hints=hints, sheets=sheets))


def _names_of(task: Task) -> tuple[str, ...]:
    sheet = task.sheet
    return task.name, f"{sheet.name}/{task.name}", sheet.name, sheet.settings.file


def _with_only(course: Course, only: Collection[str]) -> Course:
    known = {name for task in course.tasks for name in _names_of(task)}
    for name in only or [""]:
        if name not in known:
            close = difflib.get_close_matches(name, {task.name for task in course.tasks}, 5, 0)
            cause = _("This course has no exercise or worksheet “{name}”. Choose from: {choices}…")
            raise UserError(cause.format(name=name, choices=", ".join(close)))
    sheets, contents = [], []
    for sheet in course.sheets:
        if names := [t.name for t in sheet.tasks if not set(_names_of(t)).isdisjoint(only)]:
            sheets.append(replace(sheet.settings, exercises=tuple(names), table=None))
            contents.append(_chosen_items(sheet, names))
    settings = replace(course.settings, sheets=tuple(sheets))
    return replace(course, settings=settings, contents=tuple(contents))


def _chosen_items(sheet: Sheet, names: Collection[str]) -> tuple[Item, ...]:
    """An exercise that is left out stays as a given fact if what follows rests on it."""
    places = {item.name: at for at, item in enumerate(sheet.items) if isinstance(item, Exercise)}
    last_chosen, last = max(places[name] for name in names), max(places.values())
    kept: list[Item] = []
    cited: set[str] = set()
    for at, item in reversed(list(enumerate(sheet.items))):
        if isinstance(item, Exercise) and item.name not in names:
            if item.lemma not in cited or item.lemma in sheet.library_exercises:
                continue
            item = as_given(item)
        elif isinstance(item, Text) and last_chosen < at < last:
            continue
        kept.append(item)
        cited |= names_in(item)
        if isinstance(item, Exercise) and item.solutions:
            cited |= short_names(item.solutions[0].script)
    return tuple(reversed(kept))


def as_given(exercise: Exercise) -> Code:
    return Code(exercise.assumed, MADE_UP)


def names_in(item: Item) -> set[str]:
    """The names in what students get of this item."""
    if isinstance(item, Exercise):
        return short_names(f"{item.header} {item.blank_answer}") - {item.lemma}
    return short_names(item.text) if isinstance(item, Code) else set()
