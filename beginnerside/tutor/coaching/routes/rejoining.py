"""Trying steps on a student's goal: those of a route, and a few that may lead back to one."""

import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from beginnerside.prover.failure import Failure
from beginnerside.prover.process import Halted
from beginnerside.prover.protocol import Goal, Goals
from beginnerside.source.tokens import words
from beginnerside.terms.tree import Binder, Name, Op, unscoped
from beginnerside.terms.variables import fresh_name
from beginnerside.tutor.coaching.routes.outlines import outline_of, parsed
from beginnerside.tutor.coaching.routes.places import Names, Place, Rank, RouteMap
from beginnerside.tutor.coaching.routes.tactic_text import head_of, renamed, singly
from beginnerside.tutor.goals.excursion import Excursion

_MOST_TRIALS = 400
_PATIENCE_SECONDS = 8.0
_MOST_NEARBY = 16
_LONGEST_PARALLEL = 8
_CLOSERS = ("assumption", "reflexivity", "ring", "contradiction", "discriminate")


class Tried(NamedTuple):
    """Steps that Coq has run, each on the first goal that the one before left."""

    tactics: tuple[str, ...]
    left: tuple[Goal, ...]
    first_left: tuple[Goal, ...] = ()
    """What the first step leaves."""


_Lead = tuple[Tried, Place | None]
"""Steps, and the place that a route goes on from if the last of them is its own."""


class Trials:
    """Runs steps after the bullets and braces of `lead`, which put `goal` alone in focus."""

    def __init__(self, excursion: Excursion, lead: str, goal: Goal, wanted: Callable[[], bool]):
        self._excursion, self._lead, self._wanted = excursion, lead, wanted
        self.start = Tried((), (goal,))
        self.count = 0

    def run(self, script: str) -> Goals | None:
        """None if Coq or the rules refuse it. Raises `Halted` once it is no longer wanted."""
        self.count += 1
        outcome = self._excursion.attempt(f"{self._lead} {script}")
        if not self._wanted() or (isinstance(outcome, Failure) and outcome.kind == "stopped"):
            raise Halted("stopped")
        return None if isinstance(outcome, Failure) or outcome.given_up else outcome

    def extended(self, tried: Tried, tactic: str) -> Tried | None:
        tactics = (*tried.tactics, tactic)
        goals = self.run(" ".join(f"{each}." for each in tactics))
        if goals is None:
            return None
        return Tried(tactics, goals.focused, tried.first_left if tried.tactics else goals.focused)


def adapted(tactic: str, place: Place, goal: Goal) -> tuple[str, Names]:
    return renamed(tactic, place.names, outline_of(goal).hypotheses)


def are_ahead(routes: RouteMap, goals: Sequence[Goal], of: Rank | None) -> bool:
    """Whether all the goals are on a route, and nearer to its end than this rank."""
    ranks = map(routes.rank, goals)
    return all(rank is not None and (of is None or rank < of) for rank in ranks)


def on_route(routes: RouteMap, trials: Trials, tried: Tried) -> tuple[Place, str] | None:
    """The best place of the first goal whose step works on it, with that step."""
    goal, others = tried.left[0], len(tried.left) - 1
    for place in routes.places(goal):
        tactic, names = adapted(place.move.tactic, place, goal)
        if not tactic:
            return place, ""
        after = trials.extended(tried, tactic)
        if after and are_ahead(routes, after.left[: len(after.left) - others], place.rank):
            return place._replace(names=names), tactic
    return None


class Rejoining:
    """The search for a way from a goal to a route, or to the end of that goal's proof."""

    def __init__(self, routes: RouteMap, trials: Trials, last_tactics: Sequence[str]) -> None:
        self._routes, self._trials = routes, trials
        self._undoings = [undo for tactic in last_tactics for undo in _undoings(tactic)]
        tactics = (move.tactic for route in routes.routes for move in route)
        self._unfoldings = [f"{it} in *" for it in tactics if head_of(it) == "unfold"]
        self._bound = routes.rank(trials.start.left[0])
        self._seen = {_look(trials.start.left)}
        self._deadline = time.monotonic() + _PATIENCE_SECONDS

    def find(self, fitting: Iterable[str]) -> Tried | None:
        """One plain step, or a route's own steps run beside it, or one `fitting`, or two steps."""
        firsts = list(self._steps_from(self._trials.start))
        if found := self._best([tried for tried, _place in firsts]):
            return found
        firsts = [(tried, place) for tried, place in firsts if self._is_promising(tried)]
        parallel = firsts
        for _length in range(_LONGEST_PARALLEL):
            parallel = list(self._onward(parallel))
            if found := self._best([tried for tried, _place in parallel]):
                return found
        lemma_steps = self._new(self._trials.start, ((tactic, None) for tactic in fitting))
        if found := self._best([tried for tried, _place in lemma_steps]):
            return found
        for first, _place in firsts:
            if found := self._best([tried for tried, _place in self._steps_from(first)]):
                return found
        return None

    def _steps_from(self, tried: Tried) -> Iterator[_Lead]:
        goal = tried.left[0]
        steps: dict[str, Place | None] = {}
        for place in self._routes.nearby(goal):
            tactic, names = adapted(place.move.tactic, place, goal)
            if len(steps) < _MOST_NEARBY:
                steps.setdefault(tactic, self._routes.following(place, names))
        for tactic in (*_usual_steps(goal), *self._unfoldings):
            steps.setdefault(tactic, None)
        # These are quick, where others may compute until the search runs out of time.
        undoings: dict[str, Place | None] = dict.fromkeys(self._undoings)
        return self._new(tried, (undoings | steps).items())

    def _new(self, tried: Tried, steps: Iterable[tuple[str, Place | None]]) -> Iterator[_Lead]:
        """Each of the steps that gives goals not yet seen."""
        for tactic, following in steps:
            if self._is_spent():
                return
            after = self._trials.extended(tried, tactic)
            if after and _look(after.left) not in self._seen:
                self._seen.add(_look(after.left))
                yield after, following

    def _onward(self, parallel: list[_Lead]) -> Iterator[_Lead]:
        for tried, place in parallel:
            if place and self._is_promising(tried) and not self._is_spent():
                tactic, names = adapted(place.move.tactic, place, tried.left[0])
                if after := self._trials.extended(tried, tactic):
                    yield after, self._routes.following(place, names)

    def _is_spent(self) -> bool:
        return self._trials.count >= _MOST_TRIALS or time.monotonic() > self._deadline

    def _is_promising(self, tried: Tried) -> bool:
        return bool(tried.left) and are_ahead(self._routes, tried.left[1:], self._bound)

    def _best(self, candidates: list[Tried]) -> Tried | None:
        def steps_left(tried: Tried) -> int:
            return sum(rank.steps for rank in map(self._routes.rank, tried.left) if rank)

        joined = (it for it in candidates if are_ahead(self._routes, it.left, self._bound))
        for tried in sorted(joined, key=steps_left):
            if not tried.left or on_route(self._routes, self._trials, tried):
                return tried
        return None


def _look(goals: Sequence[Goal]) -> tuple[object, ...]:
    return tuple((goal.hypotheses, goal.conclusion) for goal in goals)


def _undoings(tactic: str) -> Iterator[str]:
    """What may take a student's step back, in a proof that goes on from it."""
    head = head_of(tactic)
    if head == "rewrite":
        for single in singly(tactic):
            rule = single.removeprefix(head).strip().removeprefix("->").strip()
            yield f"rewrite {rule[2:].strip()}" if rule.startswith("<-") else f"rewrite <- {rule}"
    elif head == "unfold":
        yield tactic.removeprefix("un")
    elif head == "symmetry":
        yield tactic


def _usual_steps(goal: Goal) -> Iterator[str]:
    """Those that the shapes of the conclusion and of the facts call for, the plainest first."""
    trees, outline = parsed(goal), outline_of(goal)
    taken = {*trees.by_name, *words(goal.conclusion)}
    fact, other, witness = fresh_name("h", taken), fresh_name("h'", taken), fresh_name("k", taken)
    yield from _CLOSERS
    match unscoped(trees.conclusion):
        case Binder("forall", name):
            yield f"intros {fresh_name(name, trees.by_name)}"
        case Op("->" | "~" | "<>"):
            yield f"intros {fact}"
        case Op("\\/"):
            yield from ("left", "right")
        case Op("="):
            yield from ("symmetry", "f_equal")
        case Op("<->"):
            yield from ("split", "symmetry")
        case Op(symbol) if symbol == "/\\" or " " in symbol:
            yield "split"
    used = {name for it in outline.hypotheses.values() for name in it.variables}
    unused = [name for name in trees.by_name if name not in {*used, *outline.conclusion.variables}]
    for name in reversed(unused):
        match unscoped(trees.by_name[name].type):
            case Op("|" | "≡") | Binder("exists"):
                yield f"destruct {name} as [{witness} {name}]"
            case Op("\\/"):
                yield f"destruct {name} as [{name} | {name}]"
            case Op(symbol) if symbol == "/\\" or " " in symbol:
                yield f"destruct {name} as [{fact} {other}]"
            case Op("=", sides):
                yield from (f"rewrite {name}", f"rewrite <- {name}", f"symmetry in {name}")
                yield from (f"subst {side.name}" for side in sides if isinstance(side, Name))
            case Op("->" | "~" | "<>") | Binder("forall"):
                yield from (f"apply {name}", f"rewrite {name}", f"symmetry in {name}")
    yield "simpl"
    for name in reversed(unused):
        yield from (f"revert {name}", f"clear {name}")
    for name in reversed(outline.conclusion.variables):
        if name not in used:
            yield f"revert {name}"
