"""The course that a teacher is editing, from opening it to saving it."""

import contextlib
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from beginnerside import paths
from beginnerside.course.adoption import languages_of
from beginnerside.course.authoring.draft_sheet import DraftSheet
from beginnerside.course.json_file import read_json, write_json
from beginnerside.course.loading import arrange, composed, load_settings
from beginnerside.course.model import Course, Sheet, Task
from beginnerside.course.settings.model import (
    FILE_NAME,
    LANGUAGE_CODE,
    CourseSettings,
    SearchPolicy,
    SheetSettings,
    folder_name,
    parse_settings,
)
from beginnerside.course.settings.writing import settings_text
from beginnerside.course.tactics import KNOWN, Rules
from beginnerside.course.work.edited_file import EditedFile
from beginnerside.course.worksheets.exercise import Exercise
from beginnerside.course.worksheets.tags import LANGUAGES
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.project import course_project, is_identifier
from beginnerside.source import files


class Draft:
    """A course that is being edited. Nothing is written until it is saved."""

    def __init__(self, folder: Path, adopted: CourseSettings | None = None) -> None:
        """With no `course.toml`, it starts from `adopted`, or empty. Raises `UserError`."""
        self.folder = folder.resolve()
        self._stored = EditedFile(self.folder / FILE_NAME)
        self.is_new = not os.path.lexists(self._stored.path)
        self._general = CourseSettings(folder_name(self.folder.name), (), search=SearchPolicy())
        if not self.is_new:
            self._general = self._parse(self._stored.load())
        elif adopted:
            self._general = replace(adopted, report=())
        self.report = adopted.report if adopted else ()
        """What was found in the folder, if it was adopted. The first line sums up."""
        self.sheets = [
            DraftSheet(self.folder, sheet, self._general.languages)
            for sheet in self._general.sheets
        ]
        self._list_the_others()
        self._saved = self.settings
        self._stamps = self._stamp()

    @classmethod
    def open(cls, path: Path) -> "Draft":
        """A course, a folder of worksheets, or one worksheet. Raises `UserError`."""
        if not files.is_folder(path):
            files.read_bytes(path)
            if path.suffix == ".v":
                return cls.of_files([path])
            if path.name != FILE_NAME:
                cause = _("{name} cannot be edited. Open a course's folder, or a .v worksheet.")
                raise UserError(cause.format(name=path.name))
            path = path.parent
        return cls(path, None if os.path.lexists(path / FILE_NAME) else load_settings(path))

    @classmethod
    def of_files(cls, worksheets: Sequence[Path]) -> "Draft":
        """The course in their folder, with these worksheets in it. Raises `UserError`."""
        draft = cls(worksheets[0].parent)
        if draft.is_new:
            draft._start_with(worksheets)
        else:
            for worksheet in worksheets:
                draft.add_worksheet(worksheet)
        return draft

    def _start_with(self, worksheets: Sequence[Path]) -> None:
        added = [self.add_worksheet(worksheet) for worksheet in worksheets]
        self.change(languages=languages_of(item for sheet in added for item in sheet.items))
        # Nothing is lost yet by closing: the same files give the same start.
        self._saved = self.settings

    def _list_the_others(self) -> None:
        """The folder's other worksheets are listed too, left out."""
        for file in sorted(self.folder.glob("*.v")):
            if not self._named(file):
                sheet = DraftSheet(self.folder, SheetSettings(file.name), self._general.languages)
                sheet.included = False
                self.sheets += [sheet] if sheet.written or sheet.problem else []

    def _named(self, file: Path) -> DraftSheet | None:
        stem = composed(file.stem).casefold()
        alike = [sheet for sheet in self.sheets if sheet.kept.name.casefold() == stem]
        return next(iter([sheet for sheet in self.sheets if sheet.path == file] + alike), None)

    def _parse(self, text: str) -> CourseSettings:
        return parse_settings(text, str(self._stored.path), self.folder.name)

    @property
    def settings(self) -> CourseSettings:
        sheets = tuple(sheet.settings for sheet in self.sheets if sheet.included)
        return replace(self._general, sheets=sheets)

    @property
    def search(self) -> SearchPolicy:
        return self._general.search or SearchPolicy()

    @property
    def modified(self) -> bool:
        return self.settings != self._saved

    @property
    def is_built_in(self) -> bool:
        """If so, it is never written to."""
        return self.folder == paths.WORKSHEETS.resolve()

    def course(self) -> Course:
        """As students would get it now. Raises `UserError`."""
        self._need_a_sheet()
        included = [sheet for sheet in self.sheets if sheet.included]
        contents = tuple(self.preview(sheet).items for sheet in included)
        return Course(self.folder, self.settings, contents)

    def preview(self, sheet: DraftSheet, also: str | None = None) -> Sheet:
        """One worksheet, with the exercise `also` even if it is left out. Raises `UserError`."""
        if sheet.problem:
            raise sheet.problem
        settings = sheet.settings
        if also and also not in sheet.chosen:
            shown = tuple(name for name in sheet.order if name in sheet.chosen or name == also)
            settings = replace(settings, exercises=shown)
        alone = replace(self._general, sheets=(settings,))
        return Course(self.folder, alone, (tuple(arrange(sheet.items, settings)),)).sheets[0]

    def lesson_alone(self, sheet: DraftSheet) -> Task:
        """A blank exercise that the whole of a worksheet with none leads up to."""
        alone = replace(self._general, sheets=(SheetSettings(sheet.file),))
        return Course(self.folder, alone, ((*sheet.items, Exercise("", "")),)).tasks[0]

    def _need_a_sheet(self) -> None:
        if not self.settings.sheets:
            raise UserError(_("Tick at least one worksheet first."))

    def change(self, **changes: Any) -> None:
        """Set fields of `CourseSettings`, other than `sheets`."""
        self._general = replace(self._general, **changes)

    def set_title(self, language: str, title: str) -> None:
        titles = self._general.title | {language: title.strip()}
        self.change(title={code: text for code, text in titles.items() if text})

    def set_languages(self, codes: Iterable[str]) -> None:
        """Raises `UserError`."""
        wanted = dict.fromkeys(codes)
        if not wanted:
            raise UserError(_("A course needs at least one language."))
        if wrong := [code for code in wanted if not re.fullmatch(LANGUAGE_CODE, code)]:
            cause = _("“{code}” is not a language code. Use 2 or 3 small letters, as in “de”.")
            raise UserError(cause.format(code=wrong[0]))
        # Keep their order, so that unticking a language and ticking it again changes nothing.
        known = [*self._saved.languages, *self._general.languages, *wanted]
        tags_change = {*LANGUAGES, *self._general.languages} != {*LANGUAGES, *wanted}
        self.change(languages=tuple(sorted(wanted, key=known.index)))
        if tags_change:
            self._read_sheets()

    def rules(self, sheet: DraftSheet | None) -> Rules:
        rules = self._general.rules
        return replace(rules, automation=sheet.automation) if sheet and sheet.automation else rules

    def set_tactic(self, name: str, allowed: bool, sheet: DraftSheet | None = None) -> None:
        """For the whole course. If the level of `sheet` says the same, it is left to the level."""
        if not is_identifier(name):
            raise UserError(_("“{name}” is not a name that Coq accepts.").format(name=name))
        rules = self._general.rules
        allow, forbid = rules.allow - {name}, rules.forbid - {name}
        if Rules(self.rules(sheet).automation).allows(name) != allowed:
            allow, forbid = (allow | {name}, forbid) if allowed else (allow, forbid | {name})
        self.change(rules=replace(rules, allow=allow, forbid=forbid))

    def set_searchable(self, names: Sequence[str], shown: bool) -> None:
        """For lemmas of the library's whitelist."""
        removed = [name for name in self.search.remove if name not in names]
        self.change(search=replace(self.search, remove=(*removed, *(() if shown else names))))

    def set_extra_lemmas(self, names: Sequence[str]) -> None:
        """Those that Search shows on top of the whitelist. Raises `UserError`."""
        _need_lemma_names(names)
        self.change(search=replace(self.search, add=tuple(dict.fromkeys(names))))

    @property
    def forbidden_lemmas(self) -> list[str]:
        """What is forbidden, less the tactics that we know."""
        return sorted(self._general.rules.forbid - KNOWN)

    def set_forbidden_lemmas(self, names: Sequence[str]) -> None:
        """Raises `UserError`."""
        _need_lemma_names(names)
        rules = self._general.rules
        self.change(rules=replace(rules, forbid=(rules.forbid & KNOWN).union(names)))

    def set_hint_cost(self, level: int, share: float) -> None:
        marks = self._general.marks
        costs = {at: cost for at, cost in (marks.hint_costs | {level: share}).items() if cost}
        self.change(marks=replace(marks, hint_costs=costs))

    def points(self) -> tuple[float, float]:
        """What the exercises that are set are worth: the ordinary ones, then the bonus ones."""
        totals = [0.0, 0.0]
        for sheet in (sheet for sheet in self.sheets if sheet.included):
            for exercise in filter(None, map(sheet.find, sheet.chosen)):
                totals[sheet.kept.is_bonus(exercise)] += sheet.kept.points_of(exercise)
        return totals[0], totals[1]

    def move(self, sheet: DraftSheet, to: int) -> None:
        self.sheets.remove(sheet)
        self.sheets.insert(max(0, to), sheet)

    def add_worksheet(self, file: Path) -> DraftSheet:
        """One from elsewhere is copied into the course's folder. Raises `UserError`."""
        file = file.parent.resolve() / file.name
        data = files.read_bytes(file)
        if file.suffix != ".v" or {*file.name} & {*"\\:"}:
            cause = _("{name} cannot be a worksheet: its name must end in .v, with no : or \\.")
            raise UserError(cause.format(name=file.name))
        is_inside = file.is_relative_to(self.folder)
        place = file if is_inside else self.folder / file.name
        sheet = self._named(file)
        is_taken = os.path.lexists(place) and files.read_bytes(place) != data
        if is_taken or (sheet and sheet.path != place):
            cause = _("The course already has another {name}. Rename one of the two.")
            raise UserError(cause.format(name=file.name))
        if not os.path.lexists(place):
            self.need_to_write()
            files.write_bytes(place, data)
        if sheet is None:
            settings = SheetSettings(place.relative_to(self.folder).as_posix())
            sheet = DraftSheet(self.folder, settings, self._general.languages)
            self.sheets.append(sheet)
        sheet.included = True
        return sheet

    def need_to_write(self) -> None:
        if self.is_built_in:
            raise UserError(_("The built-in course cannot be changed. Save a copy of it first."))

    def save(self, *, overwrite: bool = False) -> bool:
        """Return whether the file had to move to UTF-8. Raises `ChangedOnDisk` or `UserError`."""
        self.need_to_write()
        moved = self._stored.save(self._text(self.settings), overwrite=overwrite)
        self._saved, self.is_new = self.settings, False
        return moved

    def _text(self, settings: CourseSettings) -> str:
        self._need_a_sheet()
        text = settings_text(settings, self._stored.text)
        self._parse(text)  # What could not be opened again is not written.
        return text

    def save_copy(self, folder: Path) -> "Draft":
        """A course of its own, in a new or empty folder. Raises `UserError`."""
        folder = folder.resolve()
        need_a_free_folder(folder)
        # With the same id, students' work on the two courses would share one folder.
        text = self._text(replace(self.settings, id=folder_name(folder.name)))
        for source in self._sources():
            target = folder / source.relative_to(self.folder)
            files.make_folder(target.parent)
            files.write_bytes(target, files.read_bytes(source))
        files.make_folder(folder)
        files.write_text(folder / FILE_NAME, text)
        return Draft(folder)

    def _sources(self) -> list[Path]:
        """The worksheets, and whatever they may require from the course's folder."""
        found = {sheet.path for sheet in self.sheets}
        found |= {self.folder / "_CoqProject", self.folder / "_RocqProject"}
        for root in course_project(self.folder).roots:
            found |= {source for _name, source in root.modules()}
        return sorted(
            file for file in found if files.is_file(file) and file.is_relative_to(self.folder)
        )

    def settings_changed_on_disk(self) -> bool:
        """Raises `UserError`."""
        return self._stored.changed_on_disk()

    def refresh(self) -> bool:
        """Take in worksheets that were edited elsewhere, and say if there were any."""
        if self._stamp() == self._stamps:
            return False
        was_modified = self.modified
        self._read_sheets()
        self._list_the_others()
        self._stamps = self._stamp()
        if not was_modified:
            self._saved = self.settings
        return True

    def take_in(self, sheet: DraftSheet, renamed: Mapping[str, str], added: Sequence[str]) -> None:
        """Follow what was written in this worksheet."""
        sheet.rename(renamed)
        sheet.read(self._general.languages)
        sheet.choose(added, True)
        for old, new in renamed.items():
            self._rename_lemma(old, new)

    def _rename_lemma(self, old: str, new: str) -> None:
        is_still_there = any(sheet.find(old) for sheet in self.sheets)

        def renamed(names: Iterable[str]) -> tuple[str, ...]:
            both = (old, new) if is_still_there else (new,)
            return tuple(each for name in names for each in (both if name == old else (name,)))

        rules, search = self._general.rules, self.search
        self.change(
            rules=replace(rules, forbid=frozenset(renamed(rules.forbid))),
            search=replace(
                search,
                add=renamed(search.add),
                remove=renamed(search.remove),
                tolerated=renamed(search.tolerated),
            ),
        )

    def _read_sheets(self) -> None:
        for sheet in self.sheets:
            sheet.read(self._general.languages)

    def _stamp(self) -> dict[Path, tuple[int, int]]:
        stamps = {}
        for file in {*self.folder.glob("*.v"), *(sheet.path for sheet in self.sheets)}:
            with contextlib.suppress(OSError):
                stamps[file] = (file.stat().st_mtime_ns, file.stat().st_size)
        return stamps


def _need_lemma_names(names: Iterable[str]) -> None:
    for name in names:
        if not all(map(is_identifier, name.split("."))):
            raise UserError(_("“{name}” is not a name that Coq accepts.").format(name=name))


def need_a_free_folder(folder: Path) -> None:
    """Raises `UserError` unless a course can be started there."""
    if folder.resolve().is_relative_to(paths.WORKSHEETS.resolve()):
        raise UserError(_("The built-in course cannot be changed. Save a copy of it first."))
    if os.path.lexists(folder) and not _is_empty_folder(folder):
        raise UserError(_("{name} already exists. Choose another name.").format(name=folder))


def _is_empty_folder(folder: Path) -> bool:
    try:
        return not any(folder.iterdir())
    except OSError:
        return False


def _memory() -> Path:
    return paths.settings_folder() / "teacher.json"


def remember(draft: Draft) -> None:
    """Make it the course that opens next time, if it is on disk."""
    if not draft.is_new:
        with contextlib.suppress(UserError):
            write_json(_memory(), {"course": str(draft.folder)})


def last_edited() -> Path:
    """The built-in course, if there is none or it is gone."""
    folder = read_json(_memory()).get("course")
    is_there = isinstance(folder, str) and os.path.lexists(Path(folder, FILE_NAME))
    return Path(str(folder)) if is_there else paths.WORKSHEETS
