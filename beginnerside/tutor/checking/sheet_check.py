"""Checking one worksheet: its texts, what it gives, and every solution."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from beginnerside.course import library
from beginnerside.course.answer_layout import helpers_in
from beginnerside.course.export.leaks import refuse_marks
from beginnerside.course.export.oversights import oversights, unset_exercises
from beginnerside.course.lessons.lesson import blocks_of
from beginnerside.course.loading import arrange, existing_file, read_sheet
from beginnerside.course.model import Course, Sheet, Task
from beginnerside.course.settings.model import FILE_NAME, CourseSettings, SheetSettings
from beginnerside.course.student_edition import student_edition
from beginnerside.course.tactics import Rules
from beginnerside.course.work.sheet_answers import SheetAnswers
from beginnerside.course.worksheets.dependencies import is_definition
from beginnerside.course.worksheets.parsing import Code, Exercise, exercises, headings
from beginnerside.course.worksheets.tags import (
    Solution,
    Text,
    WorksheetError,
    has_solution_marks,
    read_tags,
)
from beginnerside.errors import UserError
from beginnerside.i18n import _, pick
from beginnerside.prover.failure import Failure
from beginnerside.prover.process import Halted
from beginnerside.source.files import encoding_notice, read_text
from beginnerside.source.nesting import read_coq
from beginnerside.source.positions import line_and_column
from beginnerside.source.sentences import Sentence
from beginnerside.source.tokens import IDENTIFIER, short_names
from beginnerside.tutor.checking.findings import Finding, Kind, as_sentence, line_in_settings
from beginnerside.tutor.checking.markup_check import markup_slips
from beginnerside.tutor.checking.shortcuts import shortcuts
from beginnerside.tutor.checking.translation_check import translation_gaps
from beginnerside.tutor.goals.coercions import coercions_used
from beginnerside.tutor.session import Frame, Session, admitted_at


class SheetCheck:
    """The checks of one worksheet, in a Coq that the whole course shares."""

    def __init__(
        self, folder: Path, course: CourseSettings, settings: SheetSettings, session: Session
    ) -> None:
        """Raises `UserError` if the worksheet cannot be read."""
        self._folder, self._file, self._session = folder, existing_file(folder, settings), session
        self._text = read_coq(self._file)
        items = read_sheet(self._file, course.languages)
        self._written = {exercise.lemma: exercise for exercise in exercises(items)}
        alone = replace(course, sheets=(settings,))
        self.sheet: Sheet = Course(folder, alone, (tuple(arrange(items, settings)),)).sheets[0]
        self._set = {task.exercise.lemma for task in self.sheet.tasks}
        self._has_solutions = any(task.exercise.solutions for task in self.sheet.tasks)
        self._answers = teachers_answers(self.sheet)
        self._runnable = len(self.sheet.tasks)
        """How many exercises come before the first error in what is given."""

    def texts(self) -> Iterator[Finding]:
        try:
            refuse_marks(student_edition(self.sheet), self._file)
        except WorksheetError as error:
            yield Finding("file", self._file, error.line, as_sentence(error.cause))
        except UserError as error:
            yield Finding("file", self._file, self._line_of_stray_mark(), str(error))
        if guessed := encoding_notice(self._file.name, read_text(self._file).style):
            yield Finding("encoding", self._file, 1, guessed)
        if unset := unset_exercises(self.sheet):
            yield Finding("unset", self._file, unset.line, unset.message)
        # A worksheet that has a lesson and no exercise at all is meant so.
        if not self.sheet.tasks and (
            self._written or all(isinstance(b, Code) for b in blocks_of(self.sheet))
        ):
            message = _("No exercise of this worksheet is set.")
            yield Finding("unchecked", self._file, 1, message)
        elif self.sheet.tasks and not self._has_solutions:
            message = _("This worksheet has no solutions, so only its statements were checked.")
            yield Finding("unchecked", self._file, 1, message)
        for slip in oversights(self.sheet):
            line = slip.line_in(self._text)
            yield Finding("unmarked", self._file, line, slip.message, slip.exercise)
        for gap in translation_gaps(self.sheet):
            line = self._line(gap.beside.start)
            yield Finding("translation", self._file, line, gap.message, gap.exercise)
        owned = [(item, None) for item in self.sheet.items if isinstance(item, Text)]
        for text, name in (*owned, *self._exercise_texts()):
            for message in markup_slips([text]):
                yield Finding("markup", self._file, self._line(text.start), message, name)

    def _exercise_texts(self) -> Iterator[tuple[Text, str]]:
        for exercise in exercises(self.sheet.items):
            yield from ((text, exercise.name) for text in (*exercise.prose, *exercise.hints))

    def given(self) -> Iterator[Finding]:
        """Run the imports, definitions, worked examples and statements, in the chosen order."""
        parts = [item for item in self.sheet.items if isinstance(item, Code | Exercise)]
        self._session.open(Frame())
        text = ""
        stated: list[str] = []
        helpers = ""
        for item in parts:
            start = len(text)
            if isinstance(item, Exercise):
                helpers += "".join(f"{helper.script}\n" for helper in item.helpers)
                if solved := self._solved_definition(text, helpers, item):
                    text, helpers, stated = text + solved, "", [*stated, item.lemma]
                    continue
            text += f"{item.text if isinstance(item, Code) else item.assumed}\n"
            if failure := self._run(text):
                self._runnable = len(stated)
                yield self._given_failure(item, text[start:], failure.shifted(-start), stated)
                return
            stated += [item.lemma] if isinstance(item, Exercise) else []
        status = self._session.stepper.status()
        if left_open := status.proof or ".".join(status.path[1:]):
            message = _("“{name}” is still open at the end of the worksheet.")
            line = self._line(len(self._text.rstrip()))
            yield Finding("given", self._file, line, message.format(name=left_open))

    def _solved_definition(self, before: str, helpers: str, item: Exercise) -> str:
        """The teacher's own, which worked examples compute with. Empty if it fails."""
        if not (is_definition(item) and item.solutions):
            return ""
        solved = f"{helpers}{item.header}\n{item.answer_with(item.solutions[0])}\n"
        fails = self._run(before + solved) or self._session.stepper.status().proof
        return "" if fails else solved

    def knows(self, name: str) -> bool:
        """Whether this is defined where `given` stopped."""
        is_name = re.fullmatch(rf"{IDENTIFIER}(\.{IDENTIFIER})*", name)
        return bool(is_name) and self._session.stepper.query(f"Check @{name}.").error is None

    def solutions(self, task: Task) -> Iterator[Finding]:
        if task.index >= self._runnable or task.exercise.kind == "reading":
            return
        if self._has_solutions and not task.exercise.solutions:
            message = _("This exercise has no solution, so nothing shows that it can be solved.")
            yield self._about(task.exercise, "unchecked", message)
        if task.exercise.kind == "proof":
            yield from self._coercions(task)
            yield from self._shortcuts(task)
        if rejected := list(self._alternatives(task)):
            yield from rejected  # No answer can be judged until they are mended.
            return
        accepted: list[Solution] = []
        refused: list[Finding] = []
        for solution in task.exercise.solutions:
            answer = task.exercise.answer_with(solution)
            failure = refusal = self._try(task, answer, task.rules)
            if refusal and refusal.kind == "refused":
                # It may be broken as well, which matters even if another solution is fine.
                failure = self._try(task, answer, Rules())
                failure = None if failure and failure.kind == "refused" else failure
            if failure:
                finding = self._broken(task, solution, answer, failure)
                if finding.kind == "order":  # Another solution may do without.
                    refused.append(finding)
                else:
                    yield finding
            elif refusal:
                refused.append(self._refused(task, solution, answer, refusal))
            else:
                accepted.append(solution)
        yield from self._hidden_lemmas(task, accepted) if accepted else refused[:1]
        if accepted and task.is_definition:
            yield from self._untested(task, accepted[0])

    def _coercions(self, task: Task) -> Iterator[Finding]:
        self._session.open(Frame.of(task))
        used = coercions_used(self._session.stepper) if self._run("") is None else []
        written = short_names(task.exercise.statement)
        if names := [name for name in used if name.rpartition(".")[2] not in written]:
            message = _(
                "The statement hides a coercion, {names}: students will meet it in their goals. "
                "Write the conversion out."
            )
            yield self._about(task.exercise, "coercion", message.format(names=", ".join(names)))

    def _shortcuts(self, task: Task) -> Iterator[Finding]:
        if names := shortcuts(self._session, Frame.of(task), task):
            message = _(
                "One “apply” settles this, with a lemma that is loaded but not on the students' "
                "list: {names}. Forbid it, or allow only listed lemmas."
            )
            yield self._about(task.exercise, "shortcut", message.format(names=", ".join(names[:4])))

    def _try(self, task: Task, answer: str, rules: Rules) -> Failure | None:
        self._session.open(replace(Frame.of(task, self._answers), rules=rules))
        failure = self._run(answer)
        if failure is None and (at := admitted_at(answer)) < len(answer):
            message = _("It ends with Admitted, which proves nothing.")
            return Failure("error", message, at, len(answer), Sentence(at, len(answer)))
        if failure and failure.kind == "error":
            code = answer[failure.sentence.start : failure.sentence.end]
            cause = self._session.frame.left_out_in(code).replace("`", "")
            return replace(failure, message=cause or failure.message)
        return failure

    def _untested(self, task: Task, solution: Solution) -> Iterator[Finding]:
        """A definition that Coq accepts earns its mark only from the statements that test it."""
        verdict = self._session.judge(task, task.exercise.answer_with(solution), self._answers)
        if verdict.status == "review":
            message = _(
                "No exercise tests this definition, so you will have to review each answer."
            )
            yield self._about(task.exercise, "unchecked", message)

    def _alternatives(self, task: Task) -> Iterator[Finding]:
        for target in task.exercise.targets[1:]:
            self._session.open(Frame(task.context))
            if failure := self._run(target):
                message = _("Coq rejects another statement that you accept here: {cause}")
                yield self._about(task.exercise, "solution", message.format(cause=failure.message))

    def _run(self, text: str) -> Failure | None:
        failure = self._session.run(text, len(text))
        if self._session.stepper.stop.is_set():
            raise Halted("stopped")
        return failure

    def _given_failure(
        self, item: Code | Exercise, code: str, failure: Failure, stated: list[str]
    ) -> Finding:
        need = self._need(failure, code, stated)
        stopped = _("Coq stops here, so the exercises below were not checked: {cause}")
        message = need or stopped.format(cause=failure.message)
        kind: Kind = "order" if need else "given"
        if isinstance(item, Exercise):
            return self._about(item, kind, message)
        return Finding(kind, self._file, self._line_in(item.text, failure.start), message)

    def _broken(self, task: Task, solution: Solution, answer: str, failure: Failure) -> Finding:
        position = _position(solution, answer, failure)
        if need := self._need(failure, answer, task.stated_names, task.exercise.lemma):
            return self._about(task.exercise, "order", need, position)
        message = _("This solution does not go through: {cause}").format(cause=failure.message)
        return self._about(task.exercise, "solution", message, position)

    def _need(
        self, failure: Failure, code: str, stated: Sequence[str], own: str = ""
    ) -> str | None:
        """Why Coq failed, if it is for want of an exercise."""
        cited = short_names(code[failure.sentence.start : failure.sentence.end])
        missing = cited & short_names(failure.message.replace('"', " ")) & {*self._written}
        for name in sorted(missing - {own}):
            if self._written[name].kind == "statement":
                message = _(
                    "This cites “{name}”, whose statement students write: "
                    "nothing else in the worksheet may rest on it."
                )
                return message.format(name=self._named(name))
        for name in sorted(missing - {own, *stated}):
            if name in self._set:
                return _("This needs “{name}”, which is set later.").format(name=self._named(name))
            return _("This needs “{name}”, which is left out.").format(name=self._named(name))
        return None

    def _named(self, lemma: str) -> str:
        """With the title under which the teacher's window lists it."""
        exercise = self._written.get(lemma)
        title = pick(headings(exercise.prose, 3)) if exercise else ""
        return f"{title} ({lemma})" if title else lemma

    def _refused(self, task: Task, solution: Solution, answer: str, refusal: Failure) -> Finding:
        name = answer[refusal.start : refusal.end].rpartition(".")[2]
        if name == task.exercise.lemma and name in task.rules.banned:
            message = _(
                "The library takes this lemma from Coq's own, so it has no solution to check."
            )
            return self._about(task.exercise, "unchecked", message)
        kind: Kind = "order" if name in task.rules.banned else "rules"
        ahead = [later.exercise.lemma for later in self.sheet.tasks[task.index :]]
        if kind == "rules":
            message = _("No solution keeps to the chosen rules: this one uses “{name}”.")
        elif name in ahead[1:]:
            message = _("This needs “{name}”, which is set later.")
        else:
            message = _("This needs “{name}”, which rests on “{other}”: that is not yet proved.")
        other = next((lemma for lemma in ahead if name in library.resting_on([lemma])), "")
        position = _position(solution, answer, refusal)
        message = message.format(name=self._named(name), other=self._named(other))
        return self._about(task.exercise, kind, message, position)

    def _hidden_lemmas(self, task: Task, accepted: list[Solution]) -> Iterator[Finding]:
        search = self.sheet.course.settings.search
        removed = set(search.remove if search else ()).difference(task.stated_names)
        hidden = [short_names(solution.script) & removed for solution in accepted]
        if all(hidden):
            message = _("The solution uses “{name}”, which you took out of Search.")
            yield self._about(task.exercise, "search", message.format(name=min(hidden[0])))

    def _about(self, exercise: Exercise, kind: Kind, message: str, position: int = 0) -> Finding:
        if not exercise.line:  # A library lemma is named in the settings only.
            line = line_in_settings(self._folder, exercise.name)
            return Finding(kind, self._folder / FILE_NAME, line, message, exercise.name)
        line = self._line(position) if position else exercise.line
        return Finding(kind, self._file, line, message, exercise.name)

    def _line(self, position: int) -> int:
        return line_and_column(self._text, position)[0]

    def _line_in(self, code: str, position: int) -> int:
        return self._line(max(0, self._text.find(code)) + max(0, position))

    def _line_of_stray_mark(self) -> int:
        """The line of the first mark of a solution that is inside a comment or a string."""
        solutions = read_tags(self._text, self.sheet.name)[1]
        lines = self._text.split("\n")
        for solution in solutions:
            lines[self._line(solution.start) - 1] = lines[self._line(solution.end) - 1] = ""
        return next((at + 1 for at, line in enumerate(lines) if has_solution_marks(line)), 1)


def teachers_answers(sheet: Sheet) -> SheetAnswers:
    """The first solutions and the helpers, as a student's work: later exercises rest on them."""
    written = [task.exercise for task in sheet.tasks]
    solved = [one for one in written if one.solutions and sheet.has_definitions]
    # A student may skip a statement to write, and it is then not there to cite.
    solved = [one for one in solved if one.kind != "statement"]
    return SheetAnswers.of(
        {one.name: one.answer_with(one.solutions[0]) for one in solved},
        {one.name: [text for h in one.helpers for text in helpers_in(h.script)] for one in written},
    )


def _position(solution: Solution, answer: str, failure: Failure) -> int:
    """Where the failure is in the worksheet, or 0 if the solution is not written there."""
    offset = failure.start - len(answer) + len(solution.script.rstrip())
    return solution.script_start + offset if solution.script_start and offset >= 0 else 0
