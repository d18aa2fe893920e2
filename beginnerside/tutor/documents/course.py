"""A course that is open, one exercise at a time."""

import hashlib
from collections.abc import Sequence
from pathlib import Path
from typing import cast, get_args

from beginnerside import __version__, i18n
from beginnerside.course.answer_layout import layout_of
from beginnerside.course.model import Example, Sheet, Task
from beginnerside.course.work.extraction import answers_in
from beginnerside.course.work.history import History
from beginnerside.course.work.progress import Record
from beginnerside.course.work.sheet_answers import SheetAnswers, is_untouched
from beginnerside.course.work.workbook import Workbook, key_of
from beginnerside.prover.environment import Environment, folder_environment
from beginnerside.prover.installation import Coq
from beginnerside.prover.process import Limits
from beginnerside.source.outline import ending_of
from beginnerside.source.sentences import next_sentence, sentences
from beginnerside.source.tokens import tokens
from beginnerside.tutor.answers.declarations import locked_length
from beginnerside.tutor.answers.jobs import Job
from beginnerside.tutor.coaching.hints import HintOffer, offers
from beginnerside.tutor.documents.rows import Group, NavigatorRow, Standing
from beginnerside.tutor.session import Frame, Snapshot, Status, Verdict


class CourseDocument:
    """A student's work on a course, with the exercise in hand and the standing of each."""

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
        self._standings: dict[Task, tuple[SheetAnswers, Record, Standing]] = {}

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
        answers = self.workbook.answers(self.task.sheet)
        if self.example:
            return Frame.of_example(self.task, self.example, answers)
        return Frame.of(self.task, answers)

    @property
    def is_run(self) -> bool:
        """False for a text that only the teacher reads."""
        return self.example is not None or self.task.exercise.kind != "reading"

    def locked(self, text: str) -> tuple[int, int] | None:
        """Where this text has the teacher's start of a definition or a statement, if it has."""
        task = self.task
        start = layout_of(text, task.declares).start
        head = next_sentence(text, start) if task.declares and not self.example else None
        words = list(tokens(text, start, head.end)) if head else []
        count = locked_length(words, task) if words else None
        return (start, words[count - 1].end) if count else None

    @property
    def text(self) -> str:
        return self.example.script if self.example else self.workbook.answer(self.task)

    def environment(self, coq: Coq) -> Environment:
        """From now on, the verdicts that count are those of this Coq."""
        environment = folder_environment(coq, self.course.folder)
        settings = self.course.settings
        rules = settings.rules
        for sheet in self.course.sheets:
            exercises = [task.exercise for task in sheet.tasks]
            facts = (
                *(__version__, environment.builder.digest(sheet.code), sheet.code, self.limits),
                *(sheet.settings.automation or rules.automation, sorted(rules.allow)),
                *(sorted(rules.forbid), rules.only_listed and settings.search, rules.only_listed),
                [(e.kind, e.statement, e.assumed, e.transparent, e.targets) for e in exercises],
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
        if not self.example and snapshot.verdict:
            self.record(self.task, snapshot.text, snapshot.verdict, is_attempt=True)

    def judging(self, task: Task) -> Job:
        """The answer as it stands, to be judged on any session and then given to `settle`."""
        return Job.of(task, self.workbook.answer(task), self.workbook.answers(task.sheet))

    def settle(self, job: Job, verdict: Verdict) -> None:
        """Remember this verdict, unless what it rests on has changed meanwhile."""
        if job == self.judging(job.task):
            self.record(job.task, job.answer, verdict)

    def record(
        self, task: Task, answer: str, verdict: Verdict, *, is_attempt: bool = False
    ) -> None:
        if verdict.failure and verdict.failure.kind in ("stopped", "build"):
            return
        old, key = self.workbook.record(task), self._verdict_key(task, answer)
        failed_anew = is_attempt and verdict.failure is not None and key != old.verdict_key
        is_accepted = verdict.status in ("proved", "review")
        self.workbook.progress.update(
            key_of(task),
            status=verdict.status,
            verdict_key=key,
            attempts=old.attempts + failed_anew,
            statement=task.exercise.statement if is_accepted else old.statement,
        )

    def _verdict_key(self, task: Task, answer: str) -> str:
        others = self.workbook.answers(task.sheet).bearing_on(task, answer)
        return _digest((self._digests.get(task.sheet), task.name, answer, others))

    def standing(self, task: Task) -> Standing:
        work, record = self.workbook.answers(task.sheet), self.workbook.record(task)
        known = self._standings.get(task)
        if known is None or known[0] is not work or known[1] != record:
            known = self._standings[task] = work, record, self._standing(task)
        return known[2]

    def _standing(self, task: Task) -> Standing:
        answer = self.workbook.answer(task)
        if is_untouched(task, answer):
            return "todo"
        if task.exercise.kind == "reading":
            return "review"
        if self.workbook.statement_changed(task):
            return "changed"
        record = self.workbook.record(task)
        if record.verdict_key == self._verdict_key(task, answer):
            for status in get_args(Status):
                if status == record.status:
                    return cast(Status, status)
        steps = sentences(answer, layout_of(answer, task.declares).start)
        endings = {ending_of(answer[start:end]) for start, end, _complete in steps}
        may_be_done = task.exercise.kind == "definition" or endings & {"Qed", "Defined"}
        return "unchecked" if may_be_done else "incomplete"

    def unchecked(self) -> list[Task]:
        """The answers that may be finished, and have no verdict from this Coq."""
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
                [NavigatorRow(t.title(language), self.standing(t)) for t in sheet.tasks],
            )
            for sheet in self.course.sheets
        ]

    def hints(self) -> list[HintOffer]:
        return offers(self.task, self.workbook.record(self.task), self.languages, with_steps=True)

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
