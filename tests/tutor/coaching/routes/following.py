"""A student who writes part of a proof in their own way, and then follows only the next step."""

import random
import re

from beginnerside.source.sentences import sentences
from beginnerside.terms.hypotheses import local_names
from beginnerside.tutor.coaching.routes.advice import NextStep
from beginnerside.tutor.coaching.routes.guide import next_step
from beginnerside.tutor.goals.trace import open_goals, trace
from beginnerside.tutor.session import Frame

MOST_STEPS = 400
DETOURS = {
    "nothing": [""],
    "an extra fact": ["assert (extra : True) by exact I."],
    "a copied fact": ["pose proof {name} as copy."],
    "sides swapped": ["symmetry."],
    "a fact turned round": ["symmetry in {name}."],
    "a fact put back": ["revert {name}."],
    "terms commuted": ["rewrite add_comm.", "rewrite mul_comm."],
    "cases reordered": ["all: cycle 1."],
    "a brace opened": ["{{"],
    "one name introduced": ["intro."],
    "all names introduced": ["progress intros."],
}


def advice_at(session, task, text):
    if session.frame.task is not task:
        session.open(Frame.of(task))
    snapshot = session.run_to(text, len(text))
    assert snapshot.failure is None, (text, snapshot.failure)
    advice = next_step(session, snapshot)
    assert (session.text, session.checked) == (text, snapshot.checked)
    return advice


def follow(session, task, text=""):
    """The text once the help has nothing more to add. Coq must accept every step on the way."""
    for _step in range(MOST_STEPS):
        advice = advice_at(session, task, text)
        if not isinstance(advice, NextStep):
            return text
        assert not re.search(r"\[:|\{\w+\}", advice.markup or "")
        text = f"{text}\n{advice.tactic}"
    raise AssertionError(f"The help goes round in circles:\n{text}")


def is_finished(session, task, text=""):
    return session.judge(task, follow(session, task, text)).status == "proved"


def partial_attempts(session, task):
    """For each detour that fits somewhere: the start of a solution with other names, then it."""
    chance = random.Random(task.name)
    session.open(Frame.of(task))
    traces = [trace(session, task.exercise.answer_with(it)) for it in task.exercise.solutions]
    scripts = [_with_other_names(session, it) for it in traces if it.goals is it.failure is None]
    for kind, spellings in DETOURS.items():
        script = chance.choice(scripts)
        ends = [0, *(sentence.end for sentence in sentences(script))][:-2]
        for end in chance.sample(ends, min(len(ends), 8)):
            if attempt := _with_detour(session, script[:end], spellings, chance):
                yield kind, attempt
                break


def _with_other_names(session, traced):
    """Each name that the script brings in takes the place of another, or else gets a suffix."""
    given = local_names(traced.steps[0].before.focused[0])
    goals = (goal for step in traced.steps for goal in open_goals(step.after))
    own = sorted({name for goal in goals for name in local_names(goal)} - given)
    for others in ([*own[1:], "other"], [f"{name}_" for name in own]):
        names = dict(zip(own, others, strict=False))
        text = re.sub(r"[\w']+", lambda word, to=names: to.get(word[0], word[0]), traced.text)
        if session.run(text, len(text)) is None:
            return text
    return traced.text


def _with_detour(session, text, spellings, chance):
    goals = session.run_to(text, len(text)).goals
    if not goals.focused:
        return None
    names = sorted(local_names(goals.focused[0]))
    chance.shuffle(names)
    for detour in dict.fromkeys(it.format(name=name) for it in spellings for name in names or "_"):
        attempt = f"{text}\n{detour}"
        after = session.run_to(attempt, len(attempt))
        if after.failure is None and (detour == "" or after.goals != goals):
            return attempt
    return None
