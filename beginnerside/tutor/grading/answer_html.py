"""An answer and its diagnosis as HTML, for the teacher's window and the student's page alike."""

import re
from html import escape

from beginnerside.i18n import _, ngettext
from beginnerside.prover.failure import Failure
from beginnerside.prover.protocol import Goal
from beginnerside.terms.mathml import mathml
from beginnerside.terms.statements import parse_goal
from beginnerside.terms.typesetting import Context
from beginnerside.tutor.grading.diagnosis import Diagnosis, false_goal_title
from beginnerside.tutor.grading.results import Mark, figure

_LONGEST_ANSWER = 20_000
_LONGEST_MESSAGE = 2_000
_MOST_HYPOTHESES = 20


def paragraph(text: str) -> str:
    """Plain text, with its line breaks."""
    return f"<p>{'<br>'.join(map(escape, text.splitlines()))}</p>" if text else ""


def with_code(text: str) -> str:
    """Plain text in which code is between `backticks`."""
    return re.sub(r"`([^`]+)`", r"<code>\1</code>", escape(text)).replace("\n", "<br>")


def answer_html(mark: Mark, failure: Failure | None, fault_colour: str) -> str:
    """The statement as the student had it, then their lines, with the failing step marked."""
    text = mark.answer[:_LONGEST_ANSWER].rstrip()
    if mark.task.exercise.kind == "reading":  # No message points at one of its lines.
        return f"<pre>{escape(text)}{'…' * (text != mark.answer.rstrip())}</pre>"
    start, end = (failure.sentence.start, failure.sentence.end) if failure else (0, 0)
    style = f"background: {fault_colour}; text-decoration: underline"
    written = text.split("\n")
    width = len(str(len(written)))
    lines, position = [escape(line) for line in mark.task.exercise.header.splitlines()], 0
    for number, line in enumerate(written, 1):
        left, right = max(start - position, 0), max(end - position, 0)
        step = line[left:right] and f'<span style="{style}">{escape(line[left:right])}</span>'
        gutter = f'<span class="number" style="color: gray">{number:>{width}}  </span>'
        lines.append(f"{gutter}{escape(line[:left])}{step}{escape(line[right:])}")
        position += len(line) + 1
    lines += ["…"] if mark.answer[_LONGEST_ANSWER:].strip() else []
    return "<pre>{}</pre>".format("\n".join(lines))


def diagnosis_html(mark: Mark, diagnosis: Diagnosis, *, for_teacher: bool = False) -> str:
    """A student gets Coq's own words only where there are no better ones."""
    parts, goals, false_goal = [], diagnosis.goals, diagnosis.false_goal
    is_goal_false = bool(goals) and goals[0] == false_goal
    if false_goal and not is_goal_false:
        told = f"{false_goal_title(false_goal)}\n{diagnosis.counterexample}"
        parts.append(f"<p>{with_code(told)}</p>")
    # The advice for an early `Qed` is to go on, which a false goal rules out.
    if failure := diagnosis.wrong_step if false_goal else diagnosis.failure:
        line = mark.answer.count("\n", 0, failure.sentence.start) + 1
        place = _("Line {line} of the answer:").format(line=line) if failure.sentence.end else ""
        message = failure.message[-_LONGEST_MESSAGE:].strip()
        is_coqs = failure.kind == "error"
        # No step could prove a false goal: the counterexample is the explanation.
        is_doomed = is_coqs and is_goal_false
        told = "" if is_doomed else diagnosis.explanation
        told = told or (_("Coq rejects this step.") if is_coqs else message)
        parts.append(f"<p><b>{escape(place)}</b> {with_code(told)}</p>")
        if is_coqs and (for_teacher or not (is_doomed or diagnosis.explanation)):
            heading = escape(_("Coq's own message:"))
            parts.append(f'<p class="coq">{heading}</p><pre class="coq">{escape(message)}</pre>')
    if diagnosis.note:
        parts.append(f"<p>{with_code(diagnosis.note)}</p>")
    if goals:
        heading = (
            _("The goal before that step:")
            if failure
            else ngettext("The goal left:", "The first of the {count} goals left:", len(goals))
        )
        parts.append(f"<p><b>{escape(heading.format(count=len(goals)))}</b></p>")
        parts.append(_goal_html(goals[0]))
        parts += [f"<p>{with_code(diagnosis.counterexample)}</p>"] * is_goal_false
    elif diagnosis.lacks_only_qed and not parts:
        parts.append(paragraph(_("No goal is left, but the proof does not end with Qed.")))
    return "".join(parts)


def hint_cost_note(mark: Mark) -> str:
    if not mark.points_lost_to_hints:
        return ""
    note = _("Points taken off for hints: {points}. This rests on the student's own report.")
    return note.format(points=figure(mark.points_lost_to_hints))


def _goal_html(goal: Goal) -> str:
    parsed = parse_goal(goal.hypotheses, goal.conclusion)
    context = Context(types={local.name: local.type for local in parsed.hypotheses})
    lines = [
        f"<code>{escape(' '.join(line.split())[:_LONGEST_MESSAGE])}</code>"
        for line in goal.hypotheses[-_MOST_HYPOTHESES:]
    ]
    if len(goal.conclusion) > _LONGEST_MESSAGE:
        conclusion = f"<code>{escape(goal.conclusion[:_LONGEST_MESSAGE])}…</code>"
    else:
        conclusion = mathml(parsed.conclusion, context)
    shown = "<br>".join([*lines, f"⊢ {conclusion}"])
    return f'<p class="goal">{shown}</p>'
