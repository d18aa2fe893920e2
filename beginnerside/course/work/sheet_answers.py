"""All that a student wrote in one worksheet, and which of it bears on one exercise."""

import functools
import itertools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from string import digits

from beginnerside.course.answer_layout import HABITS, helpers_in, layout_of
from beginnerside.course.model import Sheet, Task
from beginnerside.source.blocks import brought_names, identifiers, keyword_of
from beginnerside.source.tokens import tokens, words

_Texts = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class SheetAnswers:
    """Texts by exercise name. Equal ones give equal contexts, so that they can key a verdict."""

    answers: _Texts = ()
    helpers: _Texts = ()
    """Each declaration that stands before an exercise and outside its answer."""

    @classmethod
    def of(
        cls, answers: Mapping[str, str], helpers: Mapping[str, Iterable[str]] | None = None
    ) -> "SheetAnswers":
        listed = ((name, text) for name, texts in (helpers or {}).items() for text in texts)
        return cls(tuple(answers.items()), tuple(listed))

    @functools.cached_property
    def by_name(self) -> dict[str, str]:
        return dict(self.answers)

    def with_answer(self, task: Task, answer: str) -> "SheetAnswers":
        return SheetAnswers(tuple({**self.by_name, task.name: answer}.items()), self.helpers)

    def loose_helpers(self, task: Task) -> list[str]:
        return [text for name, text in self.helpers if name == task.name]

    def own_helpers(self, task: Task) -> tuple[str, ...]:
        return _own_helpers(task.exercise.kind, task.declares, self.by_name.get(task.name, ""))

    def _contributing(self, sheet: Sheet) -> tuple[Task, ...]:
        """The exercises whose texts may matter to another. Asked for each, at every key press."""
        if sheet not in self._contributors:
            helped = {name for name, _text in self.helpers}
            is_linked = sheet.has_definitions or sheet.has_sections
            self._contributors[sheet] = tuple(
                task
                for task in sheet.tasks
                if is_linked or task.declares or task.name in helped or self.own_helpers(task)
            )
        return self._contributors[sheet]

    @functools.cached_property
    def _contributors(self) -> dict[Sheet, tuple[Task, ...]]:
        return {}

    def bearing_on(self, task: Task, answer: str) -> "SheetAnswers":
        """Only what could change the verdict on this answer: a lemma that nothing cites cannot."""
        sheet = task.sheet
        last = task.index
        if task.is_definition:
            tests = sheet.dependencies.tests_of(task.index)
            last = max([last, *(sheet.dependencies.parts[at].index for at in tests)])
        others = [other for other in self._contributing(sheet) if other.index <= last]
        cited = set(_cited(answer)) if others else set()
        answers: list[tuple[str, str]] = []
        helpers: list[tuple[str, str]] = []
        for other in reversed(others):
            offered = self.loose_helpers(other) if self.helpers else []
            text = self.by_name.get(other.name) if other is not task else None
            if text and _is_run(other, task, last, cited) and not is_untouched(other, text):
                answers.append((other.name, text))
                cited |= _cited(text)
            elif text:
                offered += self.own_helpers(other)
            for helper in reversed(offered):
                if keyword_of(helper) in HABITS or not cited.isdisjoint(_brought(helper)):
                    helpers.append((other.name, helper))
                    cited |= _cited(helper)
        return SheetAnswers(tuple(reversed(answers)), tuple(reversed(helpers)))


def _is_run(other: Task, task: Task, last: int, cited: set[str]) -> bool:
    """Whether the student's own answer to `other` may count for `task`."""
    sheet, name = task.sheet, other.exercise.lemma
    if other.is_definition:
        return True
    if other.exercise.kind != "proof":
        return other.exercise.kind == "statement" and name in cited
    if not (sheet.has_definitions or sheet.has_sections):
        return False
    parts = sheet.dependencies
    part = parts.part_of(other.index)
    if part.section_end is not None and parts.parts[part.section_end].index <= last:
        return True
    is_wanted = name in cited or name in sheet.given_names or task.index in part.about
    return bool(part.needs) and is_wanted


@functools.lru_cache(maxsize=4096)
def _own_helpers(kind: str, declares: str, answer: str) -> tuple[str, ...]:
    if kind == "reading":
        return tuple(helpers_in(answer))
    return tuple(answer[each.start : each.end] for each in layout_of(answer, declares).helpers)


@functools.lru_cache(maxsize=4096)
def _cited(text: str) -> frozenset[str]:
    """With `H` for `H0`: Coq numbers a hypothesis so if a helper has taken its name."""
    names = identifiers(text)
    return names | {name.rstrip(digits) for name in names}


@functools.lru_cache(maxsize=4096)
def _brought(helper: str) -> frozenset[str]:
    return frozenset(name.rstrip(digits) for name in brought_names(helper))


def is_untouched(task: Task, answer: str) -> bool:
    """Whether the student has written nothing that counts."""
    blank = task.exercise.blank_answer
    if task.exercise.kind == "reading":
        return answer.split() in ([], blank.split())
    if answer == blank:
        return True
    written = (token.text for token in tokens(layout_of(answer, task.declares).runnable))
    given = words(layout_of(blank, task.declares).runnable)
    return list(itertools.islice(written, len(given) + 1)) in ([], given)
