"""One exercise being written: from the worksheet's file to a form, and back."""

import itertools
from dataclasses import replace

from beginnerside.course.authoring.draft import Draft
from beginnerside.course.authoring.draft_sheet import DraftSheet
from beginnerside.course.authoring.exercise_form import ExerciseForm, in_order
from beginnerside.course.authoring.saving import save_changed_lines
from beginnerside.course.authoring.worksheet_text import WorksheetText, edit_elsewhere
from beginnerside.course.model import Course, Task
from beginnerside.course.settings.model import AIDS, SheetSettings
from beginnerside.course.work.edited_file import ChangedOnDisk, EditedFile, open_file
from beginnerside.course.work.workbook import moved_to_utf8
from beginnerside.course.worksheets.exercise import Exercise, Item
from beginnerside.course.worksheets.tags import LANGUAGES, LEVELS
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source.nesting import check_nesting
from beginnerside.source.tokens import short_names


class ExerciseEdit:
    """The exercise `name` of a worksheet, or else a new one, to go `after` another.

    Raises `UserError` if it cannot be written safely.
    """

    def __init__(
        self, draft: Draft, sheet: DraftSheet, name: str | None = None, after: str | None = None
    ) -> None:
        draft.need_to_write()
        self.draft, self.sheet, self.name = draft, sheet, name
        if name and name in sheet.offered and name not in sheet.written:
            raise UserError(_("This is a lemma of the library, which cannot be changed."))
        text = _read(draft, sheet)[1]
        self._after = after if after in text.names else next(reversed(text.names), None)
        if name:
            self.start, self._lead = text.form(name), text.lead(name)
            self._usual_name = self.start.name
        else:
            taken = short_names(text.text)
            names = (_("exercise_{number}").format(number=n) for n in itertools.count(1))
            self._usual_name = next(one for one in names if one not in taken)
            self.start, self._lead = ExerciseForm(statement=f"Lemma {self._usual_name} : "), ""
            # A worksheet that cannot take it is better known before anything is typed.
            self._added(text, self.tidied(ExerciseForm(statement="True")))
        self._before, self._following = self._neighbours()

    @property
    def languages(self) -> tuple[str, ...]:
        return self.draft.settings.languages

    @property
    def restriction(self) -> str:
        """Why its Coq text cannot be changed here, if it cannot."""
        if not self.start.locked:
            return ""
        cause = (
            _("Only the words can be changed here: this exercise asks for a definition.")
            if self.start.kind == "definition"
            else _("Only the words can be changed here: the solution is marked for another tool.")
        )
        return f"{cause} {edit_elsewhere(self.sheet.file)}"

    def header(self, form: ExerciseForm) -> str:
        """What students get of its Coq text."""
        if form.locked and (written := self.sheet.written.get(self.name or "")):
            return written.header or written.blank_answer
        if form.kind == "statement":
            return f"Lemma {form.name} …"
        return f"{form.statement}\n{self._lead}" if form.is_stated else ""

    def tidied(self, form: ExerciseForm) -> ExerciseForm:
        return form.tidied(self._usual_name, self.start.solutions)

    def is_changed(self, form: ExerciseForm) -> bool:
        return self.tidied(form) != self.tidied(self.start)

    def task(self, form: ExerciseForm) -> Task:
        """The form at its place in the course, as a proof. The teacher gets all the aids."""
        hints = map(form.hint, in_order(form.hints))
        exercise = Exercise(
            form.name or self._usual_name,
            form.statement,
            self._lead or "Proof.",
            prose=tuple(filter(None, map(form.prose, form.questions))),
            hints=tuple(filter(None, hints)),
        )
        own = SheetSettings(self.sheet.file, None, self.sheet.automation, LEVELS, aids=AIDS)
        items = (*self._before, exercise, *self._following)
        course = Course(self.draft.folder, replace(self.draft.settings, sheets=(own,)), (items,))
        return next(task for task in course.tasks if task.exercise is exercise)

    def save(self, form: ExerciseForm, *, overwrite: bool = False) -> list[str]:
        """Write it in the worksheet as that is now, and give what the teacher should know.

        Raises `ChangedOnDisk` if this very exercise was edited elsewhere, or `UserError`.
        The draft follows, and is then to be saved.
        """
        form = self.tidied(form)
        form.need_all_parts()
        file, text = _read(self.draft, self.sheet)
        is_there = self.name in text.names
        if self.name and not overwrite and (not is_there or text.form(self.name) != self.start):
            raise ChangedOnDisk(file.path)
        old = self.name if is_there else None
        if form.name in text.names and not (old and form.name == self.start.name):
            cause = _("Another exercise of this worksheet is called {name}. Choose another name.")
            raise UserError(cause.format(name=form.name))
        changed, name = text.with_changed(old, form) if old else self._added(text, form)
        check_nesting(changed.text, self.sheet.file)
        notes = [moved_to_utf8(file.path)] if save_changed_lines(file, changed.text) else []
        names = [one for one in changed.names if old or one != name]
        renamed = {a: b for a, b in zip(text.names, names, strict=True) if a != b}
        self.draft.take_in(self.sheet, renamed, [] if old else [name])
        if old and old != name:
            notes.append(_renaming_note(old, changed))
        self.name, self.start = name, changed.form(name)
        return notes

    def _added(self, text: WorksheetText, form: ExerciseForm) -> tuple[WorksheetText, str]:
        last = next(reversed(text.names), None)
        changed, name = text.with_added(form, self._after if self._after in text.names else last)
        # Answers to read are named by their rank, and students' work is stored under the name.
        return text.with_added(form, last) if name in text.names else (changed, name)

    def _neighbours(self) -> tuple[tuple[Item, ...], tuple[Item, ...]]:
        """What students meet before it, and after it."""
        name = self.name or self._after
        items = self.draft.preview(self.sheet, name).items
        names = [item.name if isinstance(item, Exercise) else "" for item in items]
        at = names.index(name) if name in names else len(items)
        keeps_it = not self.name and name in self.sheet.chosen
        return items[: at + keeps_it], items[at + 1 :]


def delete_exercise(draft: Draft, sheet: DraftSheet, name: str) -> None:
    """From its worksheet and from the draft, which is then to be saved. Raises `UserError`."""
    draft.need_to_write()
    file, text = _read(draft, sheet)
    changed = text.without(name)
    save_changed_lines(file, changed.text)
    pairs = zip([one for one in text.names if one != name], changed.names, strict=True)
    sheet.forget([name])
    draft.take_in(sheet, {old: new for old, new in pairs if old != new}, [])


def _read(draft: Draft, sheet: DraftSheet) -> tuple[EditedFile, WorksheetText]:
    file = open_file(sheet.path)
    return file, WorksheetText(file.text, sheet.file, {*LANGUAGES, *draft.settings.languages})


def _renaming_note(old: str, text: WorksheetText) -> str:
    note = _("Students' answers are stored by name: to those who had {name}, this one is new.")
    if old in short_names(text.text):
        note += " " + _("The worksheet still cites {name}: check your course.")
    return note.format(name=old)
