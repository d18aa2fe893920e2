"""A course that is open, one exercise at a time."""

import hashlib
from collections.abc import Sequence
from pathlib import Path

from beginnerside import __version__, i18n
from beginnerside.course.model import Example, Sheet, Task
from beginnerside.course.work.extraction import answers_in
from beginnerside.course.work.history import History
from beginnerside.course.work.workbook import Workbook, key_of
from beginnerside.prover.environment import Environment, folder_environment
from beginnerside.prover.installation import Coq
from beginnerside.prover.process import Limits
from beginnerside.source.outline import ending_of
from beginnerside.source.sentences import sentences
from beginnerside.tutor.coaching.hints import HintOffer, offers
from beginnerside.tutor.documents.rows import Group, NavigatorRow, Standing
from beginnerside.tutor.session import Frame, Snapshot, Verdict, is_untouched, verdict_of

_STATUSES: tuple[Standing, ...] = ("todo", "incomplete", "error", "proved", "refused")


class CourseDocument:
    def __init__(self, source: Path, workbook: Workbook, usual_limits: Limits) -> None:
        self.source = source
        self.workbook = workbook
        self.course = workbook.course
        self.limits = self.course.settings.limits(usual_limits)
        self.notices = workbook.notices
        self.example: Example | None = None
        """A worked example that is being stepped through, in place of the exercise."""
        current = workbook.progress.current
        self.task = next(
            (t for t in self.course.tasks if key_of(t) == current), self.course.tasks[0]
        )
        self._digests: dict[Sheet, str] = {}
        self._standings: dict[Task, tuple[object, Standing]] = {}

    @property
    def title(self) -> str:
        return self.course.title()

    @property
    def path(self) -> Path:
        return self.workbook.file_of(self.task.sheet)

    @property
    def history(self) -> History:
        return self.workbook.history_of(self.task.sheet)

    @property
    def languages(self) -> Sequence[str]:
        return self.course.shown_languages(i18n.language())

    @property
    def index(self) -> int:
        return self.course.tasks.index(self.task)

    @property
    def frame(self) -> Frame:
        if self.example:
            return Frame(f"{self.example.context}{self.example.header}\n", task=self.task)
        return Frame.of(self.task)

    @property
    def text(self) -> str:
        return self.example.script if self.example else self.workbook.answer(self.task)

    def environment(self, coq: Coq) -> Environment:
        """From now on, the verdicts that count are those of this Coq."""
        environment = folder_environment(coq, self.course.folder)
        rules = self.course.settings.rules
        for sheet in self.course.sheets:
            facts = (
                *(__version__, environment.builder.digest(sheet.code), sheet.code, self.limits),
                *(sheet.settings.automation or rules.automation, sorted(rules.allow)),
                *(sorted(rules.forbid), [task.exercise.header for task in sheet.tasks]),
            )
            self._digests[sheet] = _digest(facts)
        self._standings.clear()
        return environment

    def go_to(self, task: Task) -> None:
        self.task, self.example = task, None
        self.workbook.progress.current = key_of(task)

    def edit(self, text: str) -> None:
        if not self.example:
            self.workbook.set_answer(self.task, text)

    def note(self, snapshot: Snapshot) -> None:
        """Remember what Coq made of the present answer, if that settles its status."""
        if not self.example and (snapshot.proved or snapshot.failure):
            verdict = verdict_of(self.task, snapshot.text, snapshot.failure, snapshot.proved)
            self.record(self.task, snapshot.text, verdict, is_attempt=True)

    def record(
        self, task: Task, answer: str, verdict: Verdict, *, is_attempt: bool = False
    ) -> None:
        if verdict.failure and verdict.failure.kind in ("stopped", "build"):
            return
        old, key = self.workbook.record(task), self._verdict_key(task, answer)
        failed_anew = is_attempt and verdict.failure is not None and key != old.verdict_key
        self.workbook.progress.update(
            key_of(task),
            status=verdict.status,
            verdict_key=key,
            attempts=old.attempts + failed_anew,
            statement=task.exercise.statement if verdict.status == "proved" else old.statement,
        )

    def _verdict_key(self, task: Task, answer: str) -> str:
        return _digest((self._digests.get(task.sheet), task.name, answer))

    def standing(self, task: Task) -> Standing:
        inputs = (self.workbook.answer(task), self.workbook.record(task))
        if task not in self._standings or self._standings[task][0] != inputs:
            self._standings[task] = inputs, self._standing(task, inputs[0])
        return self._standings[task][1]

    def _standing(self, task: Task, answer: str) -> Standing:
        if answer == task.exercise.blank_answer or is_untouched(task, answer):
            return "todo"
        if self.workbook.statement_changed(task):
            return "changed"
        record = self.workbook.record(task)
        if record.verdict_key == self._verdict_key(task, answer):
            for status in _STATUSES:
                if status == record.status:
                    return status
        endings = {ending_of(answer[start:end]) for start, end, _complete in sentences(answer)}
        return "unchecked" if endings & {"Qed", "Defined"} else "incomplete"

    def unchecked(self) -> list[Task]:
        """The answers that may be proofs, and have no verdict from this Coq."""
        return [
            task
            for task in self.course.tasks
            if self.standing(task) in ("unchecked", "changed")
            and self.workbook.record(task).verdict_key
            != self._verdict_key(task, self.workbook.answer(task))
        ]

    def groups(self) -> list[Group]:
        language = self.languages[0]
        return [
            Group(
                sheet.title(language),
                [NavigatorRow(t.title(language), self.standing(t)) for t in tasks],
            )
            for sheet in self.course.sheets
            if (tasks := sheet.tasks)
        ]

    def hints(self) -> list[HintOffer]:
        return offers(self.task, self.workbook.record(self.task), self.languages)

    def open_hint(self, level: int) -> None:
        if any(o.level == level and not o.opened and not o.lock for o in self.hints()):
            opened = [*self.workbook.record(self.task).hints, level]
            self.workbook.progress.update(key_of(self.task), hints=opened)

    def text_in_version(self, version: str) -> str | None:
        """What the editor held when the file was this text."""
        return answers_in(version, self.task.sheet).get(self.task.name)

    def save(self, *, overwrite: bool = False) -> None:
        self.workbook.save(overwrite=overwrite)

    def refresh(self) -> bool:
        return self.workbook.refresh()

    def take_theirs(self) -> None:
        self.workbook.take_theirs()


def _digest(facts: object) -> str:
    return hashlib.sha256(ascii(facts).encode()).hexdigest()[:32]
