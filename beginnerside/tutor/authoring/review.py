"""Trying the statement and the solutions of an exercise that is being written."""

from typing import Literal, NamedTuple

from beginnerside.course.authoring.exercise_form import ExerciseForm
from beginnerside.course.model import Task
from beginnerside.i18n import _
from beginnerside.prover.process import Halted
from beginnerside.tutor.checking.sheet_check import teachers_answers
from beginnerside.tutor.coaching.refutation import refute_goal
from beginnerside.tutor.coaching.warnings import describe
from beginnerside.tutor.session import Frame, Session


class StatementReview(NamedTuple):
    """What is known of a statement before any proof. Code is between `backticks`."""

    status: Literal["accepted", "false", "rejected"]
    message: str = ""
    place: tuple[int, int] | None = None
    """Of the mistake, in the statement."""


def frame_of(task: Task) -> Frame:
    """Under the course's rules, and with the teacher's own earlier definitions."""
    return Frame.of(task, teachers_answers(task.sheet))


def review_statement(session: Session, task: Task, statement: str) -> StatementReview:
    """At the task's place. The session is left on another frame."""
    session.open(frame_of(task))
    try:
        session.prepare()
    except Halted:
        return StatementReview("rejected", _("Stopped."))
    context = session.frame.context.text if session.frame.context else task.context
    session.open(Frame(context, task=task))
    if failure := session.stepper.run(context):
        session.stepper.stop.clear()
        cause = _("The worksheet has an error before this exercise: {cause}")
        return StatementReview("rejected", cause.format(cause=failure.message))
    snapshot = session.run_to(statement, len(statement))
    if failure := snapshot.failure:
        said = snapshot.explanation.text if snapshot.explanation else failure.message
        return StatementReview("rejected", said, (failure.start, failure.end))
    if found := refute_goal(session):
        message = _("This statement is false: {reason}.").format(reason=describe(found))
        return StatementReview("false", message)
    return StatementReview("accepted")


def doubts(session: Session, task: Task, form: ExerciseForm) -> list[str]:
    """What the teacher should hear before this is saved. Having no solution yet is no doubt."""
    if (review := review_statement(session, task, form.statement)).status != "accepted":
        return [review.message]
    found = []
    for proposition in form.alternatives:
        other = review_statement(session, task, f"Lemma {form.name} : {proposition}.")
        found += [f"`{proposition}`: {other.message}"] if other.status != "accepted" else []
    answers = teachers_answers(task.sheet)
    for number, script in enumerate(form.solutions, 1):
        verdict = session.judge(task, script, answers)
        if verdict.status != "proved":
            cause = verdict.failure.message if verdict.failure else verdict.note
            doubt = _("Solution {number} does not go through.").format(number=number)
            found.append(f"{doubt} {cause[:300]}".strip())
    return found
