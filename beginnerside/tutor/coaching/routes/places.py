"""Finding a goal on the routes, whatever its names and its extra facts."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from beginnerside.course.packs.routes import Move, Outline, Route
from beginnerside.prover.protocol import Goal
from beginnerside.source.tokens import words
from beginnerside.tutor.coaching.routes.outlines import GoalOutline, outline_of

Names = Mapping[str, str]
"""The student's name for each of the teacher's."""
_READINGS = 3
_MOST_PAIRINGS = 2000


class Rank(NamedTuple):
    """Each step that is offered leaves only goals of a lower rank, so following them ends."""

    route: int
    """The first solution comes first: the written hints follow it."""
    steps: int
    """How many are left to prove the goal."""


class Place(NamedTuple):
    """A move of a route, as it stands for a student's goal."""

    rank: Rank
    move: Move
    names: Names


class RouteMap:
    """The routes of one exercise."""

    def __init__(self, routes: Sequence[Route]) -> None:
        self.routes = routes
        ranked = (
            Place(Rank(number, steps), move, {})
            for number, route in enumerate(routes)
            for move, steps in zip(route, _steps_left(route), strict=True)
        )
        self._places = sorted(ranked, key=lambda place: place.rank)

    def places(self, goal: Goal) -> Iterator[Place]:
        """Where the conclusion is this one, and no needed fact is missing. Best first."""
        theirs = outline_of(goal)
        alike = [
            place._replace(names=names)
            for place in self._places
            if (names := _paired(place.move.conclusion, theirs.conclusion, {})) is not None
        ]
        for place in sorted(alike, key=lambda place: (place.rank, _changes(place.names))):
            for reading in islice(_readings(place.move, theirs, place.names), _READINGS):
                yield place._replace(names=reading)

    def rank(self, goal: Goal) -> Rank | None:
        return next((place.rank for place in self.places(goal)), None)

    def nearby(self, goal: Goal) -> list[Place]:
        """Where the goal has at least what the tactic names. The most alike come first."""
        theirs = outline_of(goal)
        found = []
        for place in self._places:
            move = place.move
            same = _paired(move.conclusion, theirs.conclusion, {})
            names = _loose_reading(move, theirs, same or {})
            missing = move.needs.keys() - names.keys()
            if move.tactic and missing.isdisjoint(words(move.tactic)):
                found.append(((same is None, len(missing)), place._replace(names=names)))
        return [place for _unlike, place in sorted(found, key=lambda pair: pair[0])]

    def following(self, place: Place, names: Names) -> Place | None:
        """The move for the first goal that this one leaves."""
        if not place.move.then:
            return None
        return Place(place.rank, self.routes[place.rank.route][place.move.then[0]], names)


def _steps_left(route: Route) -> list[int]:
    steps = [1] * len(route)
    for at in reversed(range(len(route))):
        steps[at] += sum(steps[later] for later in route[at].then)
    return steps


def _paired(ours: Outline, theirs: Outline, names: Names) -> Names | None:
    """The names, extended so that the two terms are the same. No two may become one."""
    if ours.digest != theirs.digest or len(ours.variables) != len(theirs.variables):
        return None
    paired = dict(names)
    for one, other in zip(ours.variables, theirs.variables, strict=True):
        if paired.setdefault(one, other) != other:
            return None
    return paired if len(set(paired.values())) == len(paired) else None


def _pairings(name: str, need: Outline, theirs: GoalOutline, names: Names) -> list[Names]:
    """Each way to find this object or fact. Those that keep the teacher's names come first."""
    ours = Outline(need.digest, (name, *need.variables))
    found = (
        _paired(ours, Outline(outline.digest, (other, *outline.variables)), names)
        for other, outline in theirs.hypotheses.items()
        if outline.digest == need.digest
    )
    return sorted(filter(None, found), key=_changes)


def _changes(names: Names) -> int:
    return sum(ours != theirs for ours, theirs in names.items())


def _most_telling_first(move: Move) -> list[tuple[str, Outline]]:
    return sorted(move.needs.items(), key=lambda need: -len(need[1].variables))


def _readings(move: Move, theirs: GoalOutline, names: Names) -> Iterator[Names]:
    needs = _most_telling_first(move)
    pending = [(0, names)]
    for _pairing in range(_MOST_PAIRINGS):
        if not pending:
            return
        done, names = pending.pop()
        if done == len(needs):
            yield names
        else:
            pending += [(done + 1, it) for it in reversed(_pairings(*needs[done], theirs, names))]


def _loose_reading(move: Move, theirs: GoalOutline, names: Names) -> Names:
    for name, need in _most_telling_first(move):
        names = next(iter(_pairings(name, need, theirs, names)), names)
    return names
