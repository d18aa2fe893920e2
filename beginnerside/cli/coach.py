"""`beginnerside coach`: the help that the window would give where a proof stops."""

import argparse
import json
from dataclasses import replace
from pathlib import Path
from typing import Any

from beginnerside import i18n
from beginnerside.cli.options import add_timeout, with_timeout
from beginnerside.course.loading import load_course
from beginnerside.course.model import Course
from beginnerside.course.packs.archive import PACK_SUFFIX, open_pack
from beginnerside.course.settings.preferences import Preferences
from beginnerside.i18n import _
from beginnerside.prover.environment import file_environment, folder_environment
from beginnerside.prover.protocol import Goal
from beginnerside.source.nesting import read_coq
from beginnerside.source.positions import line_and_column
from beginnerside.terms.latex import latex
from beginnerside.terms.statements import parse_goal
from beginnerside.terms.typesetting import Context
from beginnerside.tutor.coaching.dead_ends import find_warnings
from beginnerside.tutor.coaching.fits.model import Fit
from beginnerside.tutor.coaching.fits.search import fitting_steps
from beginnerside.tutor.coaching.routes.advice import NextStep, NoStep
from beginnerside.tutor.coaching.routes.guide import next_step
from beginnerside.tutor.coaching.stopping_place import (
    StoppingPlace,
    chosen_proof,
    place_in_course,
    place_in_file,
)
from beginnerside.tutor.coaching.warnings import DeadEnd
from beginnerside.tutor.explain.causes.finding import with_cause
from beginnerside.tutor.goals.trace import open_goals
from beginnerside.tutor.session import Session, Snapshot

Report = dict[str, Any]
_FITS_PRINTED = 10


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", type=Path, metavar="FILE", help=_("a .v file with an unfinished proof"))
    add("--course", type=Path, metavar="SOURCE", help=_("your .v file, course folder or pack"))
    add("--exercise", metavar="NAME", help=_("this proof instead of the last unfinished one"))
    add("--json", action="store_true", help=_("print JSON"))
    add("--lang", choices=i18n.LANGUAGES, help=_("the language of explanations"))
    add_timeout(parser, _("seconds allowed for each sentence"))


def run(options: argparse.Namespace, preferences: Preferences) -> int:
    i18n.set_language(options.lang or i18n.language())
    text = read_coq(options.file)
    course = _course(options.course) if options.course else None
    proof = chosen_proof(text, options.exercise, course)
    place = place_in_course(text, proof, course, options.exercise) if course else None
    coq, limits = preferences.find_coq(), preferences.lab.limits
    if course:
        environment, limits = folder_environment(coq, course.folder), course.settings.limits(limits)
    else:
        environment = file_environment(coq, options.file)
    session = Session(environment, with_timeout(limits, options))
    try:
        report = _report(session, place or place_in_file(session, text, proof))
    finally:
        session.close()
    print(json.dumps(report, indent=1) if options.json else _as_text(report, options.file))
    return 1 if report["error"] else 0


def _course(source: Path) -> Course:
    return load_course(open_pack(source) if source.suffix.lower() == PACK_SUFFIX else source)


def _report(session: Session, place: StoppingPlace) -> Report:
    if place.frame != session.frame:
        session.open(place.frame)
    snapshot = session.run_to(place.text, len(place.text))
    if failure := snapshot.failure:
        cause = with_cause(session, snapshot.text, failure, snapshot.goals, snapshot.explanation)
        snapshot = replace(snapshot, explanation=cause)
    warnings = find_warnings(session, snapshot)
    dead_ends = {dead_end.goal: _dead_end(dead_end, place) for dead_end in warnings.dead_ends}
    advice = next_step(session, snapshot, first_line=place.first_line)
    focused = snapshot.goals.focused if snapshot.goals else ()
    return {
        "exercise": place.name,
        "error": _error(snapshot, place),
        "goals": [
            _goal(goal) | {"waiting": goal not in focused, "dead_end": dead_ends.get(goal.id)}
            for goal in open_goals(snapshot.goals)
        ],
        "idle_step": warnings.idle_step and warnings.idle_step(),
        "fits": [_fit(fit) for fit in fitting_steps(session, snapshot)],
        "next": (
            {"idea": advice.idea, "tactic": advice.tactic} if isinstance(advice, NextStep) else None
        ),
        "no_next": advice.notice if isinstance(advice, NoStep) and not dead_ends else None,
    }


def _error(snapshot: Snapshot, place: StoppingPlace) -> Report | None:
    if (failure := snapshot.failure) is None:
        return None
    return {
        "line": place.first_line - 1 + line_and_column(snapshot.text, failure.start)[0],
        "message": failure.message,
        "explanation": snapshot.explanation and snapshot.explanation.text,
    }


def _goal(goal: Goal) -> Report:
    parsed = parse_goal(goal.hypotheses, goal.conclusion)
    context = Context(types={local.name: local.type for local in parsed.hypotheses})
    return {
        "text": " ".join(goal.conclusion.split()),
        "latex": latex(parsed.conclusion, context),
        "hypotheses": [" ".join(line.split()) for line in goal.hypotheses],
    }


def _fit(fit: Fit) -> Report:
    after = fit.left[0].hypotheses if fit.left else ()
    return {
        "tactic": fit.tactic,
        "goals": list(fit.goals),
        "new_hypotheses": [line for line in after if line not in fit.before.hypotheses],
        "template": fit.template or None,
    }


def _dead_end(dead_end: DeadEnd, place: StoppingPlace) -> Report:
    line = place.first_line - 1 + dead_end.line if dead_end.line else place.statement_line
    values = dict(dead_end.counterexample.values)
    return {"line": line, "values": values, "message": dead_end.message(line=line)}


def _as_text(report: Report, path: Path) -> str:
    lines = [report["exercise"]]
    if error := report["error"]:
        lines += filter(None, (f"{path}:{error['line']}: {error['message']}", error["explanation"]))
    if report["idle_step"]:
        lines.append(report["idle_step"])
    for number, goal in enumerate(report["goals"], 1):
        heading = _("Goal {number}, waiting") if goal["waiting"] else _("Goal {number}")
        lines += ["", heading.format(number=number)]
        lines += [f"  {line}" for line in (*goal["hypotheses"], "-" * 20, goal["text"])]
        if goal["dead_end"]:
            lines.append(goal["dead_end"]["message"])
    if not (report["goals"] or error):
        lines.append(_("No goal is left."))
    if report["fits"]:
        lines += ["", _("Steps that fit the first goal")]
    for fit in report["fits"][:_FITS_PRINTED]:
        lines.append(f"  {fit['template'] or fit['tactic']}")
        left = [*fit["new_hypotheses"], *fit["goals"]]
        lines += [f"      {line}" for line in left or [_("(proves it)")]]
    if step := report["next"]:
        lines += ["", _("The next step"), *(f"  {part}" for part in step.values() if part)]
    if report["no_next"]:
        lines += ["", report["no_next"]]
    return "\n".join(lines)
