"""False alarms on the shipped solutions, and false goals found once those solutions are altered."""

import re
import sys
from collections import Counter

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.prover.environment import library_environment
from beginnerside.prover.installation import find_coq
from beginnerside.prover.process import Limits
from beginnerside.prover.protocol import Goals
from beginnerside.source.sentences import sentences
from beginnerside.tutor.coaching.dead_ends import find_warnings
from beginnerside.tutor.coaching.false_claims import false_claim
from beginnerside.tutor.goals.excursion import on_excursion
from beginnerside.tutor.goals.trace import open_goals, trace
from beginnerside.tutor.session import Frame, Session
from tests.benchmarks.figures import line

_CLAIMING = re.compile(r"exists|assert|replace|calc|chain|enough")
_CLOSERS = "all: solve [intros; subst; first [lia | nia | tauto | ring]]."


def solutions():
    for task in load_course(paths.WORKSHEETS).tasks:
        for solution in task.exercise.solutions:
            yield task, task.exercise.answer_with(solution)


def false_alarms(session):
    """How many goals were looked at, and what was wrongly said."""
    seen, alarms = set(), []
    for task, answer in solutions():
        session.open(Frame(Frame.of(task).prefix))  # Some use more automation than their sheet.
        for until in (0, *(sentence.end for sentence in sentences(answer))):
            snapshot = session.run_to(answer, until)
            assert snapshot.failure is None, (task.name, snapshot.failure)
            seen |= {(task.name, g.hypotheses, g.conclusion) for g in open_goals(snapshot.goals)}
            found = find_warnings(session, snapshot).dead_ends
            alarms += [(task.name, answer[:until], each.message()) for each in found]
    return len(seen), alarms


def alterations(code):
    """One sentence with another side, witness or constant."""
    if side := re.search(r"\b(left|right)\b", code):
        yield code[: side.start()] + {"left": "right", "right": "left"}[side[0]] + "."
    if not _CLAIMING.match(code):
        return
    claim, by, proof = code.partition(";")[0].removesuffix(".").partition(" by ")
    ending = f"{by}{proof}."
    start = claim.index(" with ") if code.startswith("replace") else 0
    for number in list(re.compile(r"(?<![\w'])\d+").finditer(claim, start))[:2]:
        yield f"{claim[: number.start()]}{int(number[0]) + 1}{claim[number.end() :]}{ending}"
    if witness := re.fullmatch(r"exists ([^,[]+)", claim):
        yield f"exists ({witness[1]} + 1)."
    if sign := re.compile(r" [-+*] ").search(claim, start):
        other = {" + ": " * ", " - ": " + ", " * ": " + "}[sign[0]]
        yield f"{claim[: sign.start()]}{other}{claim[sign.end() :]}{ending}"


def outcome(session, text, rest):
    """`found`, `true` if Coq can still finish, `rejected`, or else `missed`."""
    snapshot = session.run_to(text, len(text))
    if failure := snapshot.failure:
        if false_claim(session, text, failure, snapshot.goals):
            return "found"
        is_unproved = re.search("by |calc", text[failure.sentence.start :])
        is_misread = re.search("has type|not found|yntax|not of the form", failure.message)
        return "missed" if is_unproved and not is_misread else "rejected"
    if find_warnings(session, snapshot).dead_ends:
        return "found"
    with on_excursion(session) as excursion:
        attempts = (excursion.redo(0, script) for script in (rest, _CLOSERS))
        return "true" if any(isinstance(goals, Goals) for goals in attempts) else "missed"


def altered(session):
    counts = Counter()
    for task, answer in solutions():
        session.open(Frame(Frame.of(task).prefix))
        absurd = set()
        for step in trace(session, answer).steps:
            # Where the solution goes on to prove `False`, the facts give any goal.
            if any(goal.id in absurd or goal.conclusion == "False" for goal in step.consumed):
                absurd |= {goal.id for goal in step.produced}
                continue
            start, end, _complete = step.sentence
            for code in alterations(" ".join(step.code.split())):
                counts[result := outcome(session, answer[:start] + code, answer[end:])] += 1
                if result == "missed":
                    print(f"Not refuted: {task.name}: {code}", file=sys.stderr)
    return counts


def wrong_turns(_folder):
    session = Session(library_environment(find_coq()), Limits())
    try:
        count, alarms = false_alarms(session)
        counts = altered(session)
    finally:
        session.close()
    line(f"False alarms on the {count} goals of the solutions", len(alarms), "", "", 0, not alarms)
    print(*alarms, sep="\n", file=sys.stderr)
    total = counts["found"] + counts["missed"]
    rate = counts["found"] / total
    found, aside = f"{counts['found']} of {total}", f"{counts['true']} still true"
    line("Altered solutions refuted", found, aside, f"{rate:.0%}", "90%", rate >= 0.9)
