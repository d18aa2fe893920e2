"""A worksheet as a sequence of prose, Coq code and exercises."""

import functools
import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from beginnerside.course.answer_marks import marked_answers
from beginnerside.course.holes import find_holes
from beginnerside.course.holes.reader import Hole, within
from beginnerside.course.worksheets.exercise import (
    ADMITTED,
    Code,
    Exercise,
    Item,
    code_of,
    exercises,
)
from beginnerside.course.worksheets.exercise_headings import under_headings
from beginnerside.course.worksheets.readings import (
    named_for_marking,
    with_readings,
    with_surroundings,
)
from beginnerside.course.worksheets.tags import LANGUAGES, Solution, Text, read_tags
from beginnerside.source.comments import blank
from beginnerside.source.outline import proofs
from beginnerside.source.splicing import spliced

__all__ = ["ADMITTED", "Code", "Exercise", "Item", "code_of", "exercises", "headings", "parse"]

_ENDING = re.compile("Qed|Defined|Admitted|Abort")


def parse(text: str, name: str, languages: Collection[str] = LANGUAGES) -> list[Item]:
    """Read a teacher's file or a student edition. Raises `WorksheetError`."""
    return list(_parse(text, name, frozenset(languages)))


# Adopting, loading and exporting a course each read its files.
@functools.lru_cache(maxsize=64)
def _parse(text: str, name: str, languages: frozenset[str]) -> list[Item]:
    marked = marked_answers(text)
    visible = spliced(text, ((m.start, m.end, blank(text[m.start : m.end])) for m in marked))
    texts, solutions = read_tags(visible, name, languages, ours_only=bool(marked))
    items = _items(text, texts, find_holes(visible, name, texts, solutions, marked))
    items = under_headings(items if marked else with_readings(items, text))
    return with_surroundings(named_for_marking(items))


def _items(text: str, texts: list[Text], holes: Iterable[Hole]) -> list[Item]:
    items: list[Item] = []
    stray_hints: list[Text] = []
    helpers: list[Solution] = []
    seen: Counter[str] = Counter()
    position, line, counted = 0, 1, 0

    def add_code(start: int, end: int) -> None:
        code = re.sub(r"\A\s*\n", "", text[start:end])
        if code.strip():
            items.append(Code(code.rstrip(), end - len(code)))

    def add_given(start: int, end: int) -> None:
        found = within(texts, start, end)
        # The comments inside a worked example stay in it.
        may_prove = found and _ENDING.search(text, start, end)
        worked = [(one.start, one.end) for one in proofs(text[:end], start)] if may_prove else []
        for tagged in found:
            if any(first <= tagged.start < last for first, last in worked):
                continue
            add_code(start, tagged.start)
            (stray_hints if tagged.level else items).append(tagged)
            start = tagged.end
        add_code(start, end)

    for hole in holes:
        add_given(position, hole.start)
        position, found = hole.end, hole.content
        if isinstance(found, Solution):
            helpers += [found] if found.script.strip() else []
            continue
        line, counted = line + text.count("\n", counted, hole.start), hole.start
        seen[found.name] += bool(found.name)
        exercise = replace(
            found,
            name=f"{found.name}#{seen[found.name]}" if seen[found.name] > 1 else found.name,
            prose=_take_own_prose(items),
            hints=(*stray_hints, *found.hints),
            helpers=tuple(helpers),
            line=line,
        )
        items.append(exercise)
        stray_hints.clear()
        helpers.clear()
    add_given(position, len(text))
    return items


def _take_own_prose(items: list[Item]) -> tuple[Text, ...]:
    """Remove the last prose in each language, unless it opens the worksheet or a section."""
    own: list[Text] = []
    while items and isinstance(last := items[-1], Text):
        if any(last.language == other.language for other in own) or re.match(r"\*\*? ", last.text):
            break
        own.insert(0, last)
        items.pop()
    return tuple(own)


def headings(items: Sequence[Item], depth: int) -> dict[str, str]:
    """In each language, the first heading with this many stars. A coqdoc one is for all."""
    titles: dict[str, str] = {}
    for item in items:
        if isinstance(item, Text) and (found := re.search(rf"(?m)^\*{{{depth}}} +(.+)", item.text)):
            titles.setdefault(item.language, found[1].strip())
    if titles:
        return titles
    coqdoc = re.search(rf"\(\*\*\s+\*{{{depth}}} +(.+?)\s*(?:\*\)|\n)", code_of(items))
    return dict.fromkeys(LANGUAGES, coqdoc[1]) if coqdoc else {}
