"""The answers to one exercise, grouped by their mistake or by the goal at which they stop."""

import re
from collections.abc import Hashable, Iterator
from dataclasses import dataclass

from beginnerside.course.model import Task
from beginnerside.i18n import _
from beginnerside.prover.protocol import Goal
from beginnerside.source.tokens import words
from beginnerside.terms.hypotheses import read_hypothesis
from beginnerside.tutor.grading.diagnosis import Diagnosis, Examiner, false_goal_title, one_line
from beginnerside.tutor.grading.discovery import printable
from beginnerside.tutor.grading.results import STUCK, Mark, Results

_PARTICULARS = re.compile(r'`[^`]*`|"[^"]*"|“[^”]*”|«[^»]*»|\d+')


@dataclass(frozen=True)
class Group:
    """Students who went wrong in the same way."""

    title: str
    """As it is for the first of them. Code is between `backticks`."""
    rows: tuple[int, ...]
    """Their places in the results."""
    example: Mark
    diagnosis: Diagnosis


def stuck_rows(results: Results, task: Task) -> list[tuple[int, Mark]]:
    column = results.course.tasks.index(task)
    marks = ((at, row.marks[column]) for at, row in enumerate(results.rows))
    return [(at, mark) for at, mark in marks if mark.job and mark.status in STUCK]


def groups_of(results: Results, task: Task, examiner: Examiner) -> list[Group]:
    """The largest first. Raises `Halted` or `UserError`."""
    found: dict[Hashable, Group] = {}
    for at, mark in stuck_rows(results, task):
        diagnosis = examiner.diagnose(mark)
        key, title = _mistake(diagnosis)
        first = found.get(key, Group(title, (), mark, diagnosis))
        found[key] = Group(first.title, (*first.rows, at), first.example, first.diagnosis)
    return sorted(found.values(), key=lambda group: -len(group.rows))


def as_lines(results: Results, examiner: Examiner) -> Iterator[str]:
    """For the terminal."""
    for task in (task for sheet in results.counted_sheets for task in sheet.tasks):
        if groups := groups_of(results, task, examiner):
            yield f"\n{task.index + 1}. {printable(task.title())}"
        for group in groups:
            names = ", ".join(results.rows[at].submission.student for at in group.rows)
            yield f"  {len(group.rows)} × {printable(group.title)}\n      {names}"


def _mistake(diagnosis: Diagnosis) -> tuple[Hashable, str]:
    """What answers with this mistake share, and how to say it. A false goal is the root cause."""
    if goal := diagnosis.false_goal:
        return ("false", _shape(goal)), false_goal_title(goal)
    if failure := diagnosis.wrong_step:
        # Coq lists the hypotheses first, and says what is wrong on a line that is not indented.
        message = re.sub(r"(?s)\AIn environment\n.*\n(?=[A-Z][a-z]+ [^:\n])", "", failure.message)
        text = one_line(diagnosis.explanation or message)
        # What was refused is the mistake itself, where in an error the names are incidental.
        return text if failure.kind == "refused" else _PARTICULARS.sub("", text), text
    if diagnosis.note:
        return _PARTICULARS.sub("", diagnosis.note), diagnosis.note
    if diagnosis.goals:
        goal = diagnosis.goals[0]
        title = _("Stopped at the goal `{goal}`").format(goal=one_line(goal.conclusion))
        return ("stopped", _shape(goal)), title
    if diagnosis.lacks_only_qed:
        return "unclosed", _("No goal is left, but the proof does not end with Qed.")
    return "unfinished", _("The proof does not reach Qed.")


def _shape(goal: Goal) -> tuple[str | int, ...]:
    """The conclusion, whatever names the student gave to their objects."""
    own = {name for line in goal.hypotheses for name in read_hypothesis(line)[0]}
    ranks: dict[str, int] = {}
    return tuple(
        ranks.setdefault(word, len(ranks)) if word in own else word
        for word in words(goal.conclusion)
    )
