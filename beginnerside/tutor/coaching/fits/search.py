"""Finding what fits a goal: the trees choose a few dozen steps, and Coq runs them."""

import heapq
import re
from collections.abc import Callable, Sequence
from contextlib import suppress

from beginnerside.course.model import Task
from beginnerside.prover.failure import Failure
from beginnerside.prover.protocol import Goal, Goals
from beginnerside.terms.evaluation.budget import Abandoned
from beginnerside.terms.statements import parse_goal, parse_statement
from beginnerside.terms.tree import App, Binder, Number, Term, without_scopes
from beginnerside.terms.variables import canonical
from beginnerside.tutor.coaching.fits.citing import steps_citing
from beginnerside.tutor.coaching.fits.laws import Law, laws_of
from beginnerside.tutor.coaching.fits.model import Candidate, Fit, Place, is_offered
from beginnerside.tutor.coaching.fits.ranking import Ranking
from beginnerside.tutor.coaching.fits.scene import Scene
from beginnerside.tutor.coaching.fits.shape_steps import shape_steps
from beginnerside.tutor.coaching.refutation import Refuter
from beginnerside.tutor.goals.excursion import Excursion, on_excursion
from beginnerside.tutor.lemmas.cards import Card, citable, citable_in_file
from beginnerside.tutor.session import Session, Snapshot

MOST_FITS = 14
_MOST_TRIALS = 50
_TRIAL_SECONDS = 0.5
_MOST_SLOW_TRIALS = 2
_AGAIN = 6
_HOPELESS = -20
_REFUTING_STEPS = 500


def has_fits(task: Task | None, snapshot: Snapshot, place: Place | None = None) -> bool:
    """Whether there is a goal to look at, and the teacher allows it."""
    count = len(snapshot.goals.focused) if snapshot.goals else 0
    return is_offered(task) and count >= (place.goal if place else 1)


def matching_fits(fits: Sequence[Fit], query: str, lemmas: Sequence[Card]) -> list[Fit]:
    """Those that cite one of the `lemmas` found for this query, or that hold its words."""
    names = {card.name for card in lemmas}
    return [
        fit
        for fit in fits
        if fit.cites in names or all(word in (fit.template or fit.tactic) for word in query.split())
    ]


def fitting_steps(
    session: Session,
    snapshot: Snapshot,
    place: Place | None = None,
    wanted: Callable[[], bool] = lambda: True,
) -> list[Fit]:
    """The steps that fit the first goal, or only `place`, best first.

    The session must stand at the snapshot, and is left there. Once `wanted` is false, this returns
    at once with what it has.
    """
    goals, number = snapshot.goals, place.goal if place else 1
    if goals is None or not has_fits(session.frame.task, snapshot, place):
        return []
    with on_excursion(session, _TRIAL_SECONDS) as excursion:
        found = candidates(session, goals.focused[number - 1], place, wanted)
        refuter, is_exact = Refuter(session, excursion, wanted), bool(place and place.path)
        trials = _Trials(excursion, refuter, goals, number, wanted, is_exact)
        queue = [(-each.score, at, 0) for at, each in enumerate(found)]
        while queue and len(trials.fits) < MOST_FITS and not trials.is_spent:
            _rank, at, counted = heapq.heappop(queue)
            each = found[at]
            # A lemma's other uses come well after its best, so that the first rows are varied.
            uses = sum(fit.cites == each.cites for fit in trials.fits) if each.cites else 0
            if uses > counted:
                heapq.heappush(queue, (_AGAIN * uses - each.score, at, uses))
            else:
                trials.run(each)
    return trials.fits


def candidates(
    session: Session,
    goal: Goal,
    place: Place | None = None,
    wanted: Callable[[], bool] = lambda: True,
) -> list[Candidate]:
    """The steps worth trying on any goal of the session's open proof, best first. None is run."""
    numeral = session.stepper.query("Check 0.").messages
    is_unary = not numeral or numeral[-1].text.endswith("nat")
    task, scene = session.frame.task, Scene(goal, place, is_unary)
    checked = session.frame.prefix + session.text[: session.checked]
    cards = citable(task) if task else citable_in_file(checked)
    laws = list(scene.laws)
    for law in laws_of(cards, session.stepper, set(scene.types)):
        if not wanted():
            return []
        laws += [law] if law else []
    laws = _without_twins(laws, task)
    ranking = Ranking(scene, laws)
    found = list(shape_steps(scene, {card.name for card in cards}))
    for law in laws:
        if not wanted():
            return []
        found += steps_citing(law, scene, ranking)
    return _distinct(found)


def _without_twins(laws: list[Law], task: Task | None) -> list[Law]:
    """To point at a lemma that merely restates the exercise would be to give the answer."""
    statement = parse_statement(task.exercise.statement) if task else None
    if statement is None:
        return laws
    own = Law(statement.name, without_scopes(statement.term))
    return [law for law in laws if law.is_local or not law.restates(own)]


def _distinct(found: Sequence[Candidate]) -> list[Candidate]:
    """The best of those that are spelt alike, or that should give the same statement."""
    kept: dict[object, Candidate] = {}
    for each in sorted(found, key=lambda each: -each.score):
        key = (each.cites, each.hypothesis, each.expected) if each.expected else each.spellings
        if each.score > _HOPELESS:
            kept.setdefault(key, each)
    return list(kept.values())


class _Trials:
    """Runs candidates on one goal, and keeps those that lead somewhere new."""

    def __init__(
        self,
        excursion: Excursion,
        refuter: Refuter,
        goals: Goals,
        number: int,
        wanted: Callable[[], bool],
        is_exact: bool,
    ) -> None:
        self.fits: list[Fit] = []
        self._excursion, self._goals, self._wanted = excursion, goals, wanted
        self._refuter, self._number = refuter, number
        self._goal = goals.focused[number - 1]
        self._others = {goal.id for goal in goals.focused} - {self._goal.id}
        self._selector = f"{number}: " if number > 1 else ""
        self._is_exact = is_exact
        self._count = self._slow = 0
        self._seen: set[object] = set()

    @property
    def is_spent(self) -> bool:
        return self._count >= _MOST_TRIALS or self._slow >= _MOST_SLOW_TRIALS or not self._wanted()

    def run(self, candidate: Candidate) -> None:
        elsewhere = None
        for spelling in candidate.spellings:
            if self.is_spent:
                break
            if fit := self._attempt(spelling, candidate):
                if _does_as_expected(candidate, fit):
                    return self._keep(fit)
                elsewhere = elsewhere or fit
        # Coq matches up to computation, so it may act elsewhere than the trees foresaw.
        if elsewhere and not self._is_exact:
            self._keep(elsewhere)
        return None

    def _attempt(self, spelling: str, candidate: Candidate) -> Fit | None:
        tactic = f"{self._selector}{spelling}."
        self._count += 1
        after = self._excursion.attempt(tactic)
        if isinstance(after, Failure):
            self._slow += after.kind not in ("error", "refused")
            return None
        left = tuple(goal for goal in after.focused if goal.id not in self._others)
        if candidate.template:
            if len(after.shelved) <= len(self._goals.shelved) and len(left) < 2:
                return None  # There was nothing to choose.
        elif len(after.shelved) > len(self._goals.shelved):
            return None
        if _printed(self._goal) in map(_printed, left) or _lays_bare(spelling, self._goal, left):
            return None
        template = candidate.template and f"{self._selector}{candidate.template}."
        return Fit(tactic, self._goal, left, candidate.cites, template)

    def _keep(self, fit: Fit) -> None:
        # Two lemmas that each prove the goal are two things to learn; any other twins are not.
        key = tuple(map(_printed, fit.left)) or fit.cites
        if key not in self._seen:
            self._seen.add(key)
            with suppress(Abandoned):
                if not self._has_false_condition(fit):
                    self.fits.append(fit)

    def _has_false_condition(self, fit: Fit) -> bool:
        """Whether the lemma leaves several goals, and small values refute one after the first.

        The first is what the goal becomes: whether that is a good idea is for the student to judge.
        """
        is_conditional = any(goal.conclusion != self._goal.conclusion for goal in fit.left[1:])
        if not (fit.cites and is_conditional) or fit.template:
            return False
        goals = self._refuter.explicit_goals(script=fit.tactic)
        conditions = goals.focused[self._number :][: len(fit.left) - 1] if goals else ()
        return any(self._refuter.refute(goal, _REFUTING_STEPS) for goal in conditions)


def _printed(goal: Goal) -> tuple[frozenset[str], str]:
    return frozenset(goal.hypotheses), goal.conclusion


def _lays_bare(spelling: str, before: Goal, left: Sequence[Goal]) -> bool:
    """Whether it puts the innards of a recursive definition in the goal, which helps nobody."""
    innards = re.compile(r"\b(?:fix|match)\b" if spelling.startswith("simpl") else r"\bfix\b")

    def count(goal: Goal) -> int:
        return sum(len(innards.findall(text)) for text in (*goal.hypotheses, goal.conclusion))

    return any(count(goal) > count(before) for goal in left)


def _does_as_expected(candidate: Candidate, fit: Fit) -> bool:
    if candidate.expected is None:
        return True
    if not fit.left:
        return False
    goal = parse_goal(fit.left[0].hypotheses, fit.left[0].conclusion)
    local = goal.by_name.get(candidate.hypothesis or "")
    return _key(local.type if local else goal.conclusion) == _key(candidate.expected)


def _key(term: Term) -> Term:
    return canonical(_as_printed(without_scopes(term)))


def _as_printed(term: Term) -> Term:
    """Coq prints `S 2` as `3`, and gives a bound variable its type."""
    children = [_as_printed(child) for child in term.children]
    if isinstance(term, Binder):
        return Binder(term.kind, term.name, None, children[0])
    if isinstance(term, App) and term.head == "S" and isinstance(children[-1], Number):
        return Number(children[-1].value + 1)
    return term.with_children(children)
