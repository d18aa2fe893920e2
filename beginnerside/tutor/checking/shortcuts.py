"""Finding the loaded lemmas, off the students' list, that settle an exercise in one `apply`."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from beginnerside.course.model import Task
from beginnerside.course.own_lemmas import mentioned
from beginnerside.prover.process import Halted
from beginnerside.source.splicing import spliced
from beginnerside.terms.hypotheses import local_names
from beginnerside.terms.parsing import parse
from beginnerside.terms.tree import App, Binder, Name, Op, Scoped, Term
from beginnerside.tutor.answers.rules import first_refusal
from beginnerside.tutor.lemmas.cards import citable
from beginnerside.tutor.lemmas.search import result_name
from beginnerside.tutor.session import Frame, Session

_SECONDS = 2.0
_MOST_TRIED = 80
_ATTEMPT = (
    "try (assert_succeeds (solve [apply {name}; assumption | apply <- {name}; assumption]);"
    ' idtac "{name}")'
)
# Whatever settles such a goal, a student needs no lemma for it.
_IMMEDIATE = "assert_succeeds (solve [assumption | constructor; assumption])."


def shortcuts(session: Session, frame: Frame, task: Task) -> list[str]:
    """Only those that the rules accept. The session is left in `frame`, with no rules."""
    search = task.sheet.course.settings.search
    if search is None or task.exercise.kind != "proof" or task.rules.only_listed:
        return []
    stepper = session.stepper
    session.open(replace(frame, rules=None))
    try:
        goals = None if session.run("intros.", len("intros.")) else stepper.goals()
    except Halted:
        return []
    if not (goals and goals.focused):
        return []
    goal, limits = goals.focused[0], replace(stepper.limits, seconds=_SECONDS)
    listed = {card.name for card in citable(task)} | mentioned(task) | {*search.tolerated}
    found: list[str] = []
    for pattern in _patterns(goal.conclusion, local_names(goal)):
        results = stepper.query(f"Search concl:({pattern}).", limits).messages
        names = filter(None, (result_name(result.text) for result in results))
        found = [name for name in names if name not in listed and name not in local_names(goal)]
        if len(found) <= _MOST_TRIED:
            break
    allowed = [name for name in found if not first_refusal(f"apply {name}.", task.rules)]
    attempts = [_ATTEMPT.format(name=name) for name in allowed[:_MOST_TRIED]]
    if not attempts or stepper.query(f"Timeout 1 {_IMMEDIATE}", limits).error is None:
        return []
    said = stepper.query(f"Timeout 1 ({'; '.join(attempts)}).", limits).messages
    return [message.text for message in said if message.text in allowed]


def _patterns(conclusion: str, variables: Collection[str]) -> list[str]:
    """The goal's outline, which finds more general lemmas too; then the goal as it is."""
    term = parse(conclusion)
    found = (
        spliced(conclusion, ((*span, "_") for span in sorted(_holes(term, variables, depth))))
        for depth in (2, 100)
    )
    return [pattern for pattern in dict.fromkeys(found) if not set(pattern) <= set("_() ")]


def _holes(term: Term, variables: Collection[str], depth: int) -> Iterator[tuple[int, int]]:
    is_local = isinstance(term, App) and term.head in variables
    if (
        depth == 0
        or is_local
        or isinstance(term, Binder)
        or (isinstance(term, Name) and term.name in variables)
    ):
        yield term.span
    elif isinstance(term, App | Op | Scoped):
        for child in term.arguments if isinstance(term, App) else term.children:
            yield from _holes(child, variables, depth - (not isinstance(term, Scoped)))
