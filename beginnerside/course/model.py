"""A course as students meet it: worksheets, and in them tasks with their context and rules."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from beginnerside.course import library
from beginnerside.course.settings.model import CourseSettings, HintPolicy, SheetSettings
from beginnerside.course.tactics import Rules
from beginnerside.course.worksheets.dependencies import Dependencies, is_definition
from beginnerside.course.worksheets.exercise import Exercise, Item, code_of
from beginnerside.course.worksheets.parsing import headings
from beginnerside.course.worksheets.stand_ins import USUAL, stand_ins
from beginnerside.course.worksheets.tags import Text
from beginnerside.i18n import pick
from beginnerside.source.blocks import blocks, identifiers
from beginnerside.source.outline import declared_name, proofs, without_opaque_proofs
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import IDENTIFIER

_TACTIC_DEFINITION = re.compile(rf'(?:Ltac\s+|Tactic\s+Notation[^"]*")({IDENTIFIER})')
_SECTION = re.compile(rf"\bSection\s+{IDENTIFIER}\s*\.")
_MODULE = re.compile(rf"\bModule\s+(?:Import\s+|Export\s+)?({IDENTIFIER})")


@dataclass(frozen=True)
class Example:
    """A worked example, which the student can step through."""

    name: str
    context: str
    header: str
    script: str


@dataclass(frozen=True, eq=False)
class Course:
    """Worksheets in order, with the teacher's settings."""

    folder: Path
    settings: CourseSettings
    contents: tuple[tuple[Item, ...], ...]
    """For each worksheet, what is set of it, in order."""

    @cached_property
    def sheets(self) -> tuple["Sheet", ...]:
        pairs = zip(self.settings.sheets, self.contents, strict=True)
        return tuple(Sheet(self, settings, items) for settings, items in pairs)

    @cached_property
    def tasks(self) -> tuple["Task", ...]:
        return tuple(task for sheet in self.sheets for task in sheet.tasks)

    @cached_property
    def stand_ins(self) -> frozenset[str]:
        """Its names for a value of any type, which no answer may rest on."""
        names = frozenset[str]().union(*(stand_ins(sheet.code) for sheet in self.sheets))
        bodies = (task.exercise.starter for task in self.tasks if task.is_definition)
        return names | {USUAL for body in bodies if USUAL in identifiers(body)}

    def title(self, language: str | None = None) -> str:
        return pick(self.settings.title, language) or self.settings.id

    def shown_languages(self, preferred: str) -> tuple[str, ...]:
        languages = self.settings.languages
        if self.settings.together:
            return languages
        return (preferred,) if preferred in languages else languages[:1]


@dataclass(frozen=True, eq=False)
class Sheet:
    """A worksheet at its place in a course."""

    course: Course
    settings: SheetSettings
    items: tuple[Item, ...]

    @cached_property
    def name(self) -> str:
        """No two worksheets of a course share it."""
        return self.settings.name

    def title(self, language: str | None = None) -> str:
        return pick(self._titles, language) or self.name

    @cached_property
    def _titles(self) -> dict[str, str]:
        return headings(self.items, 1)

    @cached_property
    def tasks(self) -> tuple["Task", ...]:
        found: list[Task] = []
        start = 0
        for at, item in enumerate(self.items):
            if isinstance(item, Exercise):
                found.append(Task(self, len(found), item, self.items[start:at]))
                start = at + 1
        return tuple(found)

    @cached_property
    def code(self) -> str:
        """All that is given, without the exercises."""
        return code_of(self.items)

    @cached_property
    def whitelist(self) -> tuple[library.Entry, ...]:
        search = self.course.settings.search
        removed = search.remove if search else ()
        return tuple(entry for entry in library.whitelist(self.code) if entry.name not in removed)

    @cached_property
    def defines_tactics(self) -> bool:
        return _TACTIC_DEFINITION.search(self.code) is not None

    @cached_property
    def has_sections(self) -> bool:
        return _SECTION.search(self.code) is not None

    @cached_property
    def has_definitions(self) -> bool:
        """Whether the student writes some."""
        return any(task.is_definition for task in self.tasks)

    @cached_property
    def dependencies(self) -> Dependencies:
        return Dependencies(self.items)

    @cached_property
    def given_names(self) -> frozenset[str]:
        """Every name in the code that is given."""
        return identifiers(self.code)

    @cached_property
    def module_names(self) -> frozenset[str]:
        """Those of the course that a standard library of the same name would be confused with."""
        files = (sheet.name for sheet in self.course.sheets)
        return frozenset((*files, *_MODULE.findall(self.code)))

    @cached_property
    def last_mentions(self) -> dict[str, int]:
        """For each name that the teacher uses, the last exercise whose helpers could hide it."""
        found: dict[str, int] = {}
        for part in self.dependencies.parts:
            texts = [part.statement if part.is_claim else part.text]
            texts += [part.statement, *part.exercise.targets] if part.exercise else []
            # What leads up to an exercise is read before that exercise's helpers.
            reach = part.index if part.exercise else part.index - 1
            found |= dict.fromkeys(identifiers(" ".join(texts)), reach)
        return found

    @cached_property
    def claims_on_blanks(self) -> frozenset[str]:
        """What it takes on trust of a definition that has a value while it is blank."""
        blanks = {task.index for task in self.tasks if task.has_blank_value}
        parts = self.dependencies.parts if blanks else ()
        trusted = (p for p in parts if p.exercise or (p.block and p.block.ending == "Admitted"))
        about = (p for p in trusted if p.about & blanks and not (p.exercise and p.index in blanks))
        return frozenset[str]().union(*(part.names for part in about))

    @cached_property
    def unchecked_claims(self) -> frozenset[str]:
        """Those of the other worksheets. They are loaded with it blank, so may be false."""
        sheets = self.course.sheets
        at = next((at for at, sheet in enumerate(sheets) if sheet.name == self.name), len(sheets))
        others = [*sheets[:at], *(s for s in sheets[at + 1 :] if s.name in self.given_names)]
        names = frozenset[str]().union(*(sheet.claims_on_blanks for sheet in others))
        return (
            names.difference(*(part.names for part in self.dependencies.parts)) if names else names
        )

    @cached_property
    def library_exercises(self) -> frozenset[str]:
        """The library's lemmas that this worksheet sets."""
        offered = {entry.name for entry in library.whitelist(self.code)}
        return frozenset(task.exercise.lemma for task in self.tasks) & offered


@dataclass(frozen=True, eq=False)
class Task:
    """An exercise at its place in a course."""

    sheet: Sheet
    index: int
    exercise: Exercise
    lead_in: tuple[Item, ...]
    """The prose and code since the previous exercise."""

    @cached_property
    def name(self) -> str:
        return self.exercise.name

    def title(self, language: str | None = None) -> str:
        heading = self.exercise.heading
        return pick(self._titles, language) or (heading and heading.title) or self.name

    @cached_property
    def _titles(self) -> dict[str, str]:
        return headings(self.exercise.prose, 3)

    @cached_property
    def is_definition(self) -> bool:
        """Whether later exercises compute with the student's answer."""
        return is_definition(self.exercise)

    @cached_property
    def has_blank_value(self) -> bool:
        """Whether, unanswered, it is defined and wrong: a type with no constructor, or `admit`."""
        blank = blocks(self.exercise.assumed) if self.is_definition else None
        return blank is not None and not any(block.has_proof for block in blank)

    @cached_property
    def declares(self) -> str:
        """The name that the answer must declare. Empty if it follows a header, or is free text."""
        return self.exercise.lemma if self.exercise.kind in ("definition", "statement") else ""

    @cached_property
    def borrowed_definitions(self) -> tuple[str, ...]:
        """Those of earlier worksheets that the statement names. Only their types reach it."""
        sheets = self.sheet.course.sheets
        earlier = (sheet for sheet in sheets[: sheets.index(self.sheet)] if sheet.has_definitions)
        loaded = (sheet for sheet in earlier if sheet.name in self.sheet.given_names)
        names = {t.exercise.lemma for sheet in loaded for t in sheet.tasks if t.is_definition}
        names &= identifiers(self.exercise.statement)
        own = (part.names for part in self.sheet.dependencies.parts) if names else ()
        return tuple(sorted(names.difference(*own)))

    @cached_property
    def context(self) -> str:
        """The Coq text before the statement. Earlier exercises are taken on trust."""
        return self._earlier + self._given

    @property
    def _earlier(self) -> str:
        return "".join(task._stated for task in self.sheet.tasks[: self.index])

    @cached_property
    def examples(self) -> tuple[Example, ...]:
        """The worked examples that lead up to this exercise."""
        code = code_of(self.lead_in)
        return tuple(
            Example(
                proof.name,
                self._earlier + code[: proof.start],
                code[proof.start : proof.body_start],
                code[proof.body_start : proof.end].strip(),
            )
            for proof in proofs(code)
            if proof.claims_proved and proof.has_steps
        )

    @cached_property
    def _given(self) -> str:
        code = code_of(self.lead_in)
        # In a section, an admitted lemma would take every variable, and so change its type.
        return code if self.sheet.has_sections else without_opaque_proofs(code)

    @cached_property
    def _stated(self) -> str:
        return f"{self._given}{self.exercise.assumed}\n"

    @cached_property
    def stated_names(self) -> tuple[str, ...]:
        """What the worksheet has defined or stated before this exercise."""
        text = self.context
        names = (declared_name(text[start:end]) for start, end, _complete in sentences(text))
        return tuple(dict.fromkeys(filter(None, names)))

    @cached_property
    def rules(self) -> Rules:
        rules = self.sheet.course.settings.rules
        ahead = self.sheet.tasks[self.index :] if self.sheet.library_exercises else ()
        defined = _TACTIC_DEFINITION.findall(self.context) if self.sheet.defines_tactics else ()
        return replace(
            rules,
            automation=self.sheet.settings.automation or rules.automation,
            allow=rules.allow | frozenset(defined),
            stand_ins=self.sheet.course.stand_ins,
            unchecked=self.sheet.unchecked_claims,
            banned=library.resting_on(
                self.sheet.library_exercises.intersection(task.exercise.lemma for task in ahead)
            ),
        )

    @property
    def whitelist(self) -> list[library.Entry]:
        return [entry for entry in self.sheet.whitelist if entry.name not in self.rules.banned]

    @property
    def hint_policy(self) -> HintPolicy:
        policy, settings = self.sheet.course.settings.hints, self.sheet.settings
        levels = settings.exercise_hints.get(self.name, settings.hints)
        return policy if levels is None else replace(policy, levels=levels)

    @property
    def aids(self) -> tuple[str, ...]:
        """Those of `AIDS` that the teacher leaves on here."""
        sheet = self.sheet.settings
        aids = sheet.exercise_aids.get(self.name, sheet.aids)
        return self.sheet.course.settings.aids if aids is None else aids

    @property
    def hints(self) -> list[Text]:
        """Those that the course offers, in any of its languages."""
        levels, languages = self.hint_policy.levels, self.sheet.course.settings.languages
        return [
            hint
            for hint in self.exercise.hints
            if hint.language in languages and levels and hint.level in (0, *levels)
            if hint.automation in ("", "algebra" if self.rules.allows("calc") else "none")
        ]


def in_languages(texts: Iterable[Text], languages: Iterable[str]) -> list[Text]:
    """The texts in these languages, or if there are none, in the first language that has some."""
    texts, wanted = list(texts), set(languages)
    chosen = [text for text in texts if text.language in wanted]
    return chosen or [text for text in texts if text.language == texts[0].language]
