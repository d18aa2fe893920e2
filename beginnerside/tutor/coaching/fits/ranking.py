"""How promising a step looks, from the shapes of the goal and of the lemma alone.

Neither a solution nor a lemma's name is ever read here.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from beginnerside.terms.matching import match
from beginnerside.terms.tree import App, Binder, Name, Number, Op, Term, unchained, walk
from beginnerside.terms.variables import alike, free_names
from beginnerside.tutor.coaching.fits.laws import Law, Reading, head_of, is_op
from beginnerside.tutor.coaching.fits.model import Candidate
from beginnerside.tutor.coaching.fits.scene import Scene, Statement

CLOSES, CALLED_FOR, USEFUL, POSSIBLE = 30.0, 20.0, 7.0, 2.0
"""Scores of a step that proves the goal, and of those that a shape calls for more or less."""
_RELATIONS = ("=", "<=", "<", ">=", ">", "<->", "≡")
_AGAIN = 6.0


class Ranking:
    """Scores the steps on one goal."""

    def __init__(self, scene: Scene, laws: Sequence[Law]) -> None:
        self._scene = scene
        self._outright: dict[str, list[Law]] = {}
        for law in laws:
            if not law.rule.premises:
                self._outright.setdefault(head_of(law.rule.conclusion), []).append(law)
        self._in_facts = {key for fact in scene.facts for key in _subterms(fact.term)}
        self._in_goal = _subterms(scene.conclusion.term)
        self._gap = _gap(scene.conclusion.term)

    def rewrite(
        self,
        law: Law,
        reading: Reading,
        target: Statement,
        result: Term,
        conditions: Sequence[Term],
    ) -> float:
        """For turning `target` into `result`."""
        score = _standing(law) + min(_detail(law, reading.pattern), 6) - reading.backwards
        score += sum(0.5 if self._is_at_hand(each) else -2.5 for each in conditions)
        growth = _size(reading.result) - _size(reading.pattern)
        score += 1.5 if growth < 0 else 0
        score -= 3 * law.is_equivalence
        after = _subterms(result)
        if target.hypothesis:
            nearer = _shared(after, self._in_goal) - _shared(_subterms(target.term), self._in_goal)
            return score - 6 - target.age + _within(nearer, 2) + 8 * self._settles(result)
        if self._is_at_hand(result):
            score += 6
        nearer = _shared(after, self._in_facts) - _shared(self._in_goal, self._in_facts)
        score += _within(0.7 * nearer, 3) if nearer > 0 else 0
        gain = (self._gap - _gap(result)) / (self._gap + 4)
        return score + (6 * gain if gain > 0 else max(2 * gain, -2))

    def backward(self, law: Law, pattern: Term, left: Sequence[Term]) -> float:
        """For proving the goal from the premises `left`."""
        if not left:
            return CLOSES + law.is_local
        at_hand = sum(map(self._is_at_hand, left))
        score = 1 + _standing(law) + min(1.3 * _detail(law, pattern), 8)
        if at_hand == len(left):
            return score + 10
        goal = self._scene.conclusion.term
        if any(alike(each, goal) for each in left):
            return -CLOSES
        return score + 2 * at_hand - 1.5 * (max(map(_size, left)) > _size(goal))

    def with_blank(self, law: Law, pattern: Term) -> float | None:
        """For a step that leaves a value to choose. None if it asks too little of the goal."""
        detail = _detail(law, pattern)
        return _standing(law) + min(detail, 4) - 0.5 if detail > 1 else None

    def forward(
        self, law: Law, pattern: Term, fact: Statement, result: Term, left: Sequence[Term]
    ) -> float:
        """For turning `fact` into `result`."""
        if self._scene.knows(result):
            return -CLOSES
        score = _standing(law) + min(_detail(law, pattern), 6) - 1.5 - 0.7 * fact.age
        score += sum(0.5 if self._is_at_hand(each) else -2.5 for each in left)
        # A fact about no variable can only serve by being absurd, or by being computed.
        score += 4 * free_names(fact.term).isdisjoint(self._scene.types)
        score += 2 * (self._scene.conclusion.term == Name("False"))
        return score + 6 * self._settles(result)

    def _settles(self, fact: Term) -> bool:
        """Whether this new fact is the goal, or contradicts what is known."""
        if alike(fact, self._scene.conclusion.term):
            return True
        return is_op(fact, "~") and self._is_at_hand(fact.children[0])

    def _is_at_hand(self, statement: Term) -> bool:
        """Whether one more step plainly proves it."""
        statement = unchained(statement)
        if self._scene.knows(statement):
            return True
        if is_op(statement, "/\\"):
            return all(map(self._is_at_hand, statement.children))
        if is_op(statement, "=", "<=") and alike(*statement.children):
            return True
        return any(
            match(law.rule.conclusion, statement, law.rule.variables) is not None
            for law in self._outright.get(head_of(statement), ())
        )


def best_first(candidates: Iterable[Candidate]) -> list[Candidate]:
    """A lemma's best use comes well before its others, so that the first rows are varied."""
    uses: Counter[str] = Counter()
    spread = []
    for each in sorted(candidates, key=lambda each: -each.score):
        spread.append(replace(each, score=each.score - _AGAIN * uses[each.cites]))
        uses[each.cites] += bool(each.cites)
    return sorted(spread, key=lambda each: -each.score)


def _standing(law: Law) -> float:
    """An exercise is made to use its hypotheses, and often what comes just before it."""
    return 7 if law.is_local else 1 if law.is_own else 0


def _detail(law: Law, pattern: Term) -> float:
    """How much the pattern demands of a term: the more, the less it matched by chance."""
    total, seen = 0.0, set()
    for _path, node in walk(pattern):
        if isinstance(node, Name) and node.name in law.rule.variables:
            total += node.name in seen
            seen.add(node.name)
        elif isinstance(node, Name):
            total += 1 if node.name == "S" else 2
        elif isinstance(node, Op):
            total += 1 if node.symbol in ("+", "*", "=", "<=", "<") else 1.5
        elif isinstance(node, Number | Binder):
            total += 1.5
    return total


def _size(term: Term) -> int:
    return (not isinstance(term, App)) + sum(map(_size, term.children))


def _subterms(term: Term) -> Counter[int]:
    """A fingerprint of each subterm that is not a leaf."""
    found: Counter[int] = Counter()

    def visit(node: Term) -> int:
        if not (children := node.children):
            return hash(node)
        key = hash((head_of(node), *map(visit, children)))
        found[key] += 1
        return key

    visit(term)
    return found


def _shared(ours: Counter[int], theirs: Counter[int] | set[int]) -> int:
    return sum(key in theirs for key in ours)


def _gap(statement: Term) -> int:
    """How far apart the two sides of a relation are: what one has and the other lacks."""
    if not is_op(statement, *_RELATIONS):
        return _size(statement)
    left, right = (
        Counter[int | str](_subterms(side)) + Counter(head_of(node) for _path, node in walk(side))
        for side in statement.children[:2]
    )
    return (left - right).total() + (right - left).total()


def _within(value: float, bound: float) -> float:
    return max(-bound, min(value, bound))
