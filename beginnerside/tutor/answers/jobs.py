"""An answer to be judged, with all else that its verdict depends on."""

from typing import NamedTuple

from beginnerside.course.model import Task
from beginnerside.course.work.sheet_answers import SheetAnswers
from beginnerside.tutor.session import Session, Verdict


class Job(NamedTuple):
    """An answer to judge. Equal jobs get equal verdicts, whoever wrote them."""

    task: Task
    answer: str
    others: SheetAnswers

    @classmethod
    def of(cls, task: Task, answer: str, work: SheetAnswers) -> "Job":
        """`work` is all that the student wrote in the worksheet."""
        return cls(task, answer, work.bearing_on(task, answer))

    def run(self, session: Session) -> Verdict:
        return session.judge(self.task, self.answer, self.others)
