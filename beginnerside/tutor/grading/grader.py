"""From files and folders to marks, each with its reason."""

import re
import threading
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from beginnerside.course.model import Course, Task
from beginnerside.course.work.extraction import FoundAnswer
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.environment import folder_environment
from beginnerside.prover.failure import Failure
from beginnerside.prover.installation import Coq
from beginnerside.prover.process import Halted, Limits
from beginnerside.tutor.answers.jobs import Job
from beginnerside.tutor.grading.discovery import printable
from beginnerside.tutor.grading.judging import OnJudged, judge_all
from beginnerside.tutor.grading.results import Mark, Results, StudentRow
from beginnerside.tutor.grading.submissions import Submission, hints_opened, read_submissions
from beginnerside.tutor.session import Verdict, admitted_at

_LONGEST_QUOTE = 120
_LONGEST_MESSAGE = 500


def grade(
    course: Course,
    paths: Sequence[Path],
    coq: Coq,
    limits: Limits,
    stop: threading.Event | None = None,
    on_progress: OnJudged = lambda _done, _total: None,
) -> Results:
    """`limits` are for one answer. Raises `UserError`, or `Halted` once `stop` is set."""
    stop = stop or threading.Event()
    if not course.tasks:
        raise UserError(_("{name} has no exercise to grade.").format(name=course.title()))
    submissions, left_out = read_submissions(paths, course, stop)
    if stop.is_set():
        raise Halted("stopped")
    if not submissions:
        cause = _("No submission was found in {name}. Submissions are .handin or .v files.")
        raise UserError(cause.format(name=", ".join(map(str, paths))))
    handed = [each.jobs(course) for each in submissions]
    jobs = dict.fromkeys(own[task] for task in course.tasks for own in handed if task in own)
    environment = folder_environment(coq, course.folder)
    verdicts = judge_all(list(jobs), environment, limits, stop, on_progress)
    rows = []
    for each, own in zip(submissions, handed, strict=True):
        rows.append(
            StudentRow(
                each, tuple(_mark(each, task, own.get(task), verdicts) for task in course.tasks)
            )
        )
    return Results(course, tuple(rows), tuple(left_out))


def with_automation(course: Course, automation: str) -> Course:
    """The course with this level in every worksheet. Tactics listed by name stay as they are."""
    sheets = tuple(replace(sheet, automation=automation) for sheet in course.settings.sheets)
    return replace(course, settings=replace(course.settings, sheets=sheets))


def _mark(
    submission: Submission, task: Task, job: Job | None, verdicts: dict[Job, Verdict]
) -> Mark:
    answer, hints = submission.answers.get(task), hints_opened(submission, task)
    if answer is None or job is None:
        reason = submission.problem or _("This exercise is not in the submission.")
        return Mark(task, "error" if submission.unreadable else "todo", reason, "", hints)
    verdict = verdicts[job]
    why = _reason(verdict, answer, submission)
    return Mark(task, verdict.status, why, answer.text, hints, job, verdict)


def _reason(verdict: Verdict, answer: FoundAnswer, submission: Submission) -> str | None:
    if verdict.status == "proved":
        return None
    parts = []
    if answer.restated:
        changed = _("The statement was changed to “{statement}”; only the original counts.")
        parts.append(changed.format(statement=_shorten(answer.restated, _LONGEST_MESSAGE)))
    if verdict.note:
        parts.append(printable(re.sub(r"`([^`]*)`", r"“\1”", verdict.note))[:_LONGEST_MESSAGE])
    if verdict.failure:
        parts += _failure_reasons(verdict.failure, answer.text, submission)
    elif verdict.status == "incomplete" and not verdict.note:
        gives_up = admitted_at(answer.text) < len(answer.text)
        parts.append(
            _("The proof ends with Admitted.") if gives_up else _("The proof does not reach Qed.")
        )
    return " ".join(parts) or None


def _failure_reasons(failure: Failure, answer: str, submission: Submission) -> list[str]:
    parts = []
    sentence = answer[failure.sentence.start : failure.sentence.end]
    unknown = re.search(r"The (?:reference|variable) (\S+) was not found", failure.message)
    if unknown and unknown[1] in submission.added_names:
        added = _("“{name}” is the student's own addition, which this answer may not use.")
        parts.append(added.format(name=_shorten(unknown[1], _LONGEST_QUOTE)))
    message = " ".join(failure.message.split())
    if len(message) > _LONGEST_MESSAGE:
        # Coq lists the hypotheses first, and says what is wrong last.
        message = f"{message[: _LONGEST_MESSAGE // 4]} … {message[-3 * _LONGEST_MESSAGE // 4 :]}"
    if not sentence:
        return [*parts, printable(message)]
    located = _("Line {line} of the answer, “{sentence}”: {message}").format(
        line=answer.count("\n", 0, failure.sentence.start) + 1,
        sentence=_shorten(sentence, _LONGEST_QUOTE),
        message=printable(message),
    )
    return [*parts, located]


def _shorten(text: str, length: int) -> str:
    line = printable(" ".join(text.split()))
    return line if len(line) <= length else f"{line[:length]}…"
