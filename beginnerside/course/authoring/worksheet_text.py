"""Reading one exercise of a worksheet as a form, and writing a form back over it alone."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from beginnerside.course.authoring.comment_text import as_typed, protected
from beginnerside.course.authoring.exercise_form import ExerciseForm, HintKey, Question, in_order
from beginnerside.course.holes import find_holes
from beginnerside.course.worksheets import annotations
from beginnerside.course.worksheets.exercise import ADMITTED, Code, Exercise, Item, exercises
from beginnerside.course.worksheets.parsing import parse
from beginnerside.course.worksheets.tags import Solution, Text, WorksheetError, read_tags
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source.comments import closed_comments
from beginnerside.source.outline import Proof, proofs
from beginnerside.source.splicing import spliced

_TO_STATE = "(* The student writes the statement. *)"
Change = tuple[int, int, str]


@dataclass(frozen=True)
class Place:
    """An exercise in its worksheet's text. Its prose, and some hints, stand before `start`."""

    exercise: Exercise
    start: int
    end: int
    proof: Proof | None
    solutions: tuple[Solution, ...]
    """As they are marked."""


class WorksheetText:
    """A worksheet's text. Its methods raise `UserError` rather than change anything else."""

    def __init__(self, text: str, file: str, languages: Collection[str]) -> None:
        self.text, self._file, self._languages = text, file, languages
        self.items = parse(text, file, languages)
        self.names = [exercise.name for exercise in exercises(self.items)]

    def place(self, name: str) -> Place:
        exercise = next((one for one in exercises(self.items) if one.name == name), None)
        if exercise is None:
            cause = _("{file} no longer has the exercise {name}.")
            raise UserError(cause.format(file=self._file, name=name))
        texts, solutions = read_tags(self.text, self._file, self._languages)
        for hole in find_holes(self.text, self._file, texts, solutions, []):
            found = hole.content
            if (
                isinstance(found, Exercise)
                and (found.statement, found.kind) == (exercise.statement, exercise.kind)
                and self.text.count("\n", 0, hole.start) + 1 == exercise.line
            ):
                own = tuple(one for one in solutions if hole.start <= one.start < hole.end)
                proof = next(proofs(self.text[: own[0].start if own else None], hole.start), None)
                return Place(exercise, hole.start, hole.end, proof, own)
        raise self._unsafe()

    def form(self, name: str) -> ExerciseForm:
        place = self.place(name)
        exercise, proof, words = place.exercise, place.proof, _words_of(place.exercise)
        if _is_locked(exercise):
            answers = [exercise.answer_with(one) for one in exercise.solutions]
            shown = [exercise.header, *(answers or [exercise.blank_answer])]
            return replace(words, locked="\n".join(shown).strip() or "…")
        scripts = [one.script.strip() for one in place.solutions]
        if len(scripts) != len(exercise.solutions) or (exercise.kind != "proof" and not scripts):
            raise self._unsafe()
        if exercise.kind == "reading":
            if scripts[0] and [*closed_comments(scripts[0])] != [(0, len(scripts[0]))]:
                raise self._unsafe()
            scripts = [as_typed(scripts[0][2:-2]).strip()]
        elif proof is None or (exercise.kind == "statement" and not exercise.targets):
            raise self._unsafe()
        return replace(
            words,
            statement=self.text[proof.start : proof.statement_end] if proof else "",
            solutions=tuple(script for script in scripts if script not in ("", ADMITTED)),
            alternatives=tuple(found[1].strip() for found in self._alternatives(place)),
        )

    def lead(self, name: str) -> str:
        """The `Proof.` of this exercise, and the steps that students are given."""
        place = self.place(name)
        if place.exercise.kind != "statement" or place.proof is None or not place.solutions:
            return f"{place.exercise.opening}\n{place.exercise.given}".strip()
        lead = self.text[place.proof.statement_end : place.solutions[0].start]
        return spliced(lead, ((*span, "") for span in closed_comments(lead))).strip()

    def with_added(self, form: ExerciseForm, after: str | None) -> tuple["WorksheetText", str]:
        """With the form after that exercise, or at the end, and the name that it gets."""
        if after is None:
            at, index = len(self.text), len(self.names)
        else:
            at, index = self._line_end(self.place(after).end), self.names.index(after) + 1
        gap = "\n" if self.text.endswith("\n", 0, at) else "\n\n"
        added = gap + _whole(form) + ("" if self.text.startswith("\n", at) else "\n")
        return self._checked([(at, at, added)], form, index, is_new=True)

    def with_changed(self, name: str, form: ExerciseForm) -> tuple["WorksheetText", str]:
        """Only the fields that differ are written again. Gives the exercise's new name too."""
        place, old = self.place(name), self.form(name)
        changes = [
            *self._prose_changes(place, old, form),
            *self._statement_changes(place, old, form),
            *self._hint_changes(place, old, form),
            *(() if old.locked else self._solution_changes(place, old, form)),
        ]
        return self._checked(changes, form, self.names.index(name), is_new=False)

    def without(self, name: str) -> "WorksheetText":
        """The lesson that leads up to it stays."""
        place = self.place(name)
        start = min([place.start, *(prose.start for prose in place.exercise.prose)])
        before, after = self.text[:start], self.text[place.end :]
        if before.endswith("\n") or not before:
            after = after.removeprefix("\n")
            before = before[:-1] if before.endswith("\n\n") and after[:1] in "\n" else before
        changed = WorksheetText(before + after, self._file, self._languages)
        if _fingerprints(changed.items, None) != _fingerprints(self.items, self.names.index(name)):
            raise self._unsafe()
        return changed

    def _prose_changes(self, place: Place, old: ExerciseForm, new: ExerciseForm) -> list[Change]:
        written = {prose.language: prose for prose in place.exercise.prose}
        changes = []
        for language in old.questions | new.questions:
            prose = new.prose(language)
            if old.questions.get(language) == new.questions.get(language):
                continue
            if before := written.get(language):
                comment = prose.comment() if prose else ""
                changes.append(self._replacing(before.start, before.end, comment))
            elif prose:
                changes.append(self._inserting(place.start, prose.comment()))
        return changes

    def _statement_changes(
        self, place: Place, old: ExerciseForm, new: ExerciseForm
    ) -> Iterator[Change]:
        if (proof := place.proof) is None or old.locked:
            return
        if old.kind != new.kind:
            yield place.start, proof.start, f"{_TO_STATE}\n" if new.kind == "statement" else ""
        if old.statement != new.statement:
            yield proof.start, proof.statement_end, new.statement
        if old.alternatives != new.alternatives:
            end = proof.statement_end
            yield end, end, "".join(f"\n{line}" for line in _alternative_lines(new))
            yield from (self._replacing(*found.span(), "") for found in self._alternatives(place))

    def _hint_changes(self, place: Place, old: ExerciseForm, new: ExerciseForm) -> Iterator[Change]:
        hints = place.exercise.hints
        for key in in_order(old.hints | new.hints):
            if old.hints.get(key) == new.hints.get(key):
                continue
            comment = hint.comment() if (hint := new.hint(key)) else ""
            for before in (one for one in hints if HintKey.of(one) == key):
                yield self._replacing(before.start, before.end, comment)
                comment = ""
            closer = [one.start for one in hints if 0 < one.level < key.level]
            if comment:
                yield self._inserting(min(closer, default=self._answer_start(place)), comment)

    def _solution_changes(
        self, place: Place, old: ExerciseForm, new: ExerciseForm
    ) -> Iterator[Change]:
        is_same = old.solutions == new.solutions
        if not place.solutions:
            if not is_same or new.kind != "proof":
                start = self._answer_start(place)
                yield start, start + len(ADMITTED), "\n".join(_marked_solutions(new))
            return
        if is_same:
            return
        wanted = _marked_solutions(new)
        for at, before in enumerate(place.solutions):
            if at >= len(wanted):
                yield self._replacing(before.start, before.end, "")
            elif before.script.strip() != _scripts(new)[at]:
                end = before.script_start + len(before.script)
                yield before.script_start, end, f"\n{_scripts(new)[at]}\n"
        if further := wanted[len(place.solutions) :]:
            yield place.end, place.end, "".join(f"\n{one}" for one in further)

    def _answer_start(self, place: Place) -> int:
        """Where a hint can go, after the others."""
        if _is_locked(place.exercise):
            return place.start
        if place.solutions:
            return place.solutions[0].start
        if (found := self.text.rfind(ADMITTED, place.start, place.end)) < 0:
            raise self._unsafe()
        return found

    def _alternatives(self, place: Place) -> list[re.Match[str]]:
        if place.proof is None or place.exercise.kind != "statement":
            return []
        start = place.proof.statement_end
        spans = closed_comments(self.text[start : place.proof.body_start])
        found = (
            annotations.ALTERNATIVE.fullmatch(self.text, start + a, start + b) for a, b in spans
        )
        return [one for one in found if one]

    def _line_end(self, position: int) -> int:
        """Past a comment that closes this line, as it is about what stands before it."""
        line = self.text[position:].partition("\n")[0]
        margin = len(line) - len(line.lstrip())
        is_remark = [*closed_comments(line)] == [(margin, len(line.rstrip()))]
        return position + len(line) * (is_remark or not line.strip())

    def _replacing(self, start: int, end: int, new: str) -> Change:
        """What is removed takes its lines along, if it is alone on them."""
        line_start = self.text.rfind("\n", 0, start) + 1
        if not new and not self.text[line_start:start].strip() and self.text.startswith("\n", end):
            return line_start, end + 1, ""
        return start, end, new

    def _inserting(self, position: int, line: str) -> Change:
        line_start = self.text.rfind("\n", 0, position) + 1
        margin = self.text[line_start:position]
        if margin.strip():
            return position, position, f"\n{line}\n"
        return line_start, line_start, f"{margin}{line}\n"

    def _checked(
        self, changes: Sequence[Change], form: ExerciseForm, index: int, *, is_new: bool
    ) -> tuple["WorksheetText", str]:
        """The changed text, once it is seen to read as this form among the same neighbours."""
        text = spliced(self.text, sorted(changes, key=lambda change: change[:2]))
        try:
            changed = WorksheetText(text, self._file, self._languages)
        except WorksheetError as error:
            cause = _("This cannot be written in the worksheet: {cause}")
            raise UserError(cause.format(cause=error.cause)) from None
        if len(changed.names) < len(self.names) + is_new and not self._has_our_marks:
            raise UserError(
                _(
                    "{file} sets its exercises with Admitted or another tool's marks. With a "
                    "solution written here, they would no longer be exercises. "
                    "Write yours in a new worksheet."
                ).format(file=self._file)
            )
        before = _fingerprints(self.items, None if is_new else index)
        if len(changed.names) <= index or _fingerprints(changed.items, index) != before:
            raise self._unsafe()
        name = changed.names[index]
        if _outline(changed.form(name)) != _outline(form):
            raise self._unsafe()
        return changed, name

    @property
    def _has_our_marks(self) -> bool:
        return any(one.solutions and not one.has_foreign_marks for one in exercises(self.items))

    def _unsafe(self) -> UserError:
        cause = _("This cannot be written safely from here.")
        return UserError(f"{cause} {edit_elsewhere(self._file)}")


def edit_elsewhere(file: str) -> str:
    return _("Edit {file} in another editor: this window takes in the changes.").format(file=file)


def _is_locked(exercise: Exercise) -> bool:
    return exercise.kind == "definition" or exercise.has_foreign_marks


def _words_of(exercise: Exercise) -> ExerciseForm:
    """Several hints of one level make one field."""
    hints: dict[HintKey, list[str]] = {}
    for hint in exercise.hints:
        hints.setdefault(HintKey.of(hint), []).append(as_typed(hint.text))
    questions = {prose.language: Question.of(prose) for prose in exercise.prose}
    return ExerciseForm(
        exercise.kind,
        questions={language: question for language, question in questions.items() if any(question)},
        hints={key: "\n\n".join(texts).strip() for key, texts in hints.items() if any(texts)},
    )


def _fingerprints(items: Sequence[Item], skipped: int | None) -> list[object]:
    """What each item says, wherever it stands, but for the exercise of this rank."""
    found: list[object] = []
    skip = None if skipped is None else [*exercises(items)][skipped]
    for item in items:
        if isinstance(item, Exercise) and item is not skip:
            texts = [text.comment() for text in (*item.prose, *item.hints)]
            scripts = [one.script for one in (*item.solutions, *item.helpers)]
            found.append((item.kind, item.statement, item.given, item.targets, texts, scripts))
        elif isinstance(item, Code):
            found += item.text.split()
        elif isinstance(item, Text):
            found.append(item.comment())
    return found


def _outline(form: ExerciseForm) -> ExerciseForm:
    """Without its words, whose margins and quotes may be read back otherwise."""
    return replace(
        form,
        questions=dict.fromkeys(form.questions, Question()),
        hints=dict.fromkeys(form.hints, ""),
        solutions=() if form.kind == "reading" else form.solutions,
    )


def _whole(form: ExerciseForm) -> str:
    lines = [prose.comment() for prose in map(form.prose, form.questions) if prose]
    if form.kind != "reading":
        lines += [_TO_STATE] if form.kind == "statement" else []
        lines += [form.statement, *_alternative_lines(form), "Proof."]
    lines += [hint.comment() for hint in map(form.hint, in_order(form.hints)) if hint]
    return "\n".join([*lines, *_marked_solutions(form)])


def _alternative_lines(form: ExerciseForm) -> list[str]:
    return [f"(* Or: {one} *)" for one in form.alternatives]


def _scripts(form: ExerciseForm) -> Sequence[str]:
    if form.kind == "reading":
        return [f"(* {protected(form.solutions[0])} *)" if form.solutions else ""]
    return form.solutions or [ADMITTED]


def _marked_solutions(form: ExerciseForm) -> list[str]:
    marks = [f"{'other ' * bool(at)}solution for the teacher." for at in range(len(_scripts(form)))]
    pairs = zip(marks, _scripts(form), strict=True)
    return [f"(* Begin {mark} *)\n{script}\n(* End {mark} *)" for mark, script in pairs]
