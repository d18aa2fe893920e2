"""The earlier lessons that teach what an exercise needs, for a student who skipped them."""

import functools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

from beginnerside.course import tactics
from beginnerside.course.lessons.lesson import lesson_of
from beginnerside.course.lessons.markup import split_code
from beginnerside.course.model import Task
from beginnerside.course.worksheets.exercise import code_of
from beginnerside.source.tokens import short_names

_MOST_TACTICS, _MOST_LEMMAS = 2, 1


@dataclass(frozen=True)
class LessonLink:
    """A tactic or a lemma, and the exercise whose lesson first shows it."""

    word: str
    task: Task


def lesson_links(task: Task) -> tuple[LessonLink, ...]:
    """The few that were taught last, in the course's order. They count as a hint.

    They are drawn from the solution, unless the worksheet lists the words, as a pack does.
    """
    if not task.hint_policy.levels:
        return ()
    allowed, earlier = _tactics(task), _earlier(task)
    lemmas = {entry.name for entry in task.whitelist}
    words = set(task.exercise.needs) or (_used(task) & (allowed | lemmas)) - _quoted(task)
    # Two worksheets may give one name to different lemmas.
    nearby = task.sheet.tasks[: task.index]
    links = (_first_lesson(word, nearby if word in lemmas else earlier) for word in sorted(words))
    found = sorted(filter(None, links), key=lambda link: earlier.index(link.task))
    if task.exercise.needs:
        return tuple(found)
    of_tactics = {link.task: link for link in found if link.word in allowed}
    of_lemmas = [link for link in found if link.word in lemmas]
    kept = [*[*of_tactics.values()][-_MOST_TACTICS:], *of_lemmas[-_MOST_LEMMAS:]]
    return tuple(link for link in found if link in kept)


def _earlier(task: Task) -> list[Task]:
    """By the worksheet's name, since an export works on a copy of it."""
    sheets = takewhile(lambda sheet: sheet.name != task.sheet.name, task.sheet.course.sheets)
    return [*(other for sheet in sheets for other in sheet.tasks), *task.sheet.tasks[: task.index]]


def _tactics(task: Task) -> set[str]:
    return {tactic.name for tactic in tactics.described() if task.rules.allows(tactic.name)}


def _used(task: Task) -> set[str]:
    """The names in the first solution whose tactics the rules allow."""
    refused = {tactic.name for tactic in tactics.described()} - _tactics(task)
    scripts = (short_names(solution.script) for solution in task.exercise.solutions)
    return next((names for names in scripts if not names & refused), set())


def _first_lesson(word: str, earlier: Sequence[Task]) -> LessonLink | None:
    """A lesson that speaks of it comes before one whose example only uses it."""
    likely = [other for other in earlier if word in _source(other)]
    teachers = (other for shown in (_quoted, _shown) for other in likely if word in shown(other))
    return next((LessonLink(word, other) for other in teachers), None)


@functools.lru_cache(maxsize=2048)
def _source(task: Task) -> str:
    """Searching it first spares the reading of most lessons."""
    return " ".join([code_of(task.lead_in), *_prose(task)])


@functools.lru_cache(maxsize=2048)
def _quoted(task: Task) -> frozenset[str]:
    quoted = (code for text in _prose(task) for code in split_code(text)[1])
    return frozenset(name for code in quoted if code[:1] != "$" for name in short_names(code))


def _prose(task: Task) -> Iterator[str]:
    lesson = lesson_of(task)
    for block in (*lesson.lead_in, *lesson.question):
        yield from (text.text for text in (block if isinstance(block, tuple) else ()))


@functools.lru_cache(maxsize=2048)
def _shown(task: Task) -> frozenset[str]:
    return frozenset(name for example in task.examples for name in short_names(example.script))
