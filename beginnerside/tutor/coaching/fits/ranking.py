"""How promising a step looks, from the shapes of the goal and of the lemma alone.

Neither a solution nor a lemma's name is ever read here.
"""

from collections import Counter
from collections.abc import Sequence

from beginnerside.terms.matching import match
from beginnerside.terms.tree import App, Binder, Name, Number, Op, Term, unchained, walk
from beginnerside.terms.variables import alike, free_names
from beginnerside.tutor.coaching.fits.laws import Law, Reading, head_of, is_op
from beginnerside.tutor.coaching.fits.scene import Scene, Target

CLOSES, CALLED_FOR, USEFUL, POSSIBLE = 30.0, 20.0, 7.0, 2.0
"""Scores of a step that proves the goal, and of those that a shape calls for more or less."""
_RELATIONS = ("=", "<=", "<", ">=", ">", "<->", "≡")


class Ranking:
    """Scores the steps on one goal."""

    def __init__(self, scene: Scene, laws: Sequence[Law]) -> None:
        self._scene = scene
        self._outright: dict[str, list[Law]] = {}
        for law in laws:
            if not law.rule.premises:
                self._outright.setdefault(head_of(law.rule.conclusion), []).append(law)
        self._in_facts = {key for fact in scene.facts for key in _subterms(fact.term)}
        bounds = (
            fact for fact in scene.known if not is_op(fact, "=") and head_of(fact) != "forall"
        )
        self._described = {name for fact in bounds for name in free_names(fact)}
        self._in_goal = _subterms(scene.conclusion.term)
        self._gap = _gap(scene.conclusion.term)

    def rewrite(
        self,
        law: Law,
        reading: Reading,
        target: Target,
        result: Term,
        conditions: Sequence[Term],
    ) -> float:
        """For turning `target` into `result`."""
        score = _standing(law) + min(_detail(law, reading.pattern), 6) - reading.backwards
        score += sum(map(self._prospect, conditions))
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
        if any(map(self._is_denied, left)):
            score -= 6
        score += self._restating(law, goal, left[-1]) if len(left) == 1 else 0
        return score + 2 * at_hand - 1.5 * (max(map(_size, left)) > _size(goal))

    def with_blank(self, law: Law, pattern: Term) -> float | None:
        """For a step that leaves a value to choose. None if it asks too little of the goal."""
        detail = _detail(law, pattern)
        return _standing(law) + min(detail, 4) - 0.5 if detail > 1 else None

    def forward(
        self, law: Law, pattern: Term, fact: Target, result: Term, left: Sequence[Term]
    ) -> float:
        """For turning `fact` into `result`."""
        if self._scene.knows(result):
            return -CLOSES
        score = _standing(law) + min(_detail(law, pattern), 6) - 2 - 0.5 * fact.age
        score -= _within(0.5 * max(0, _size(result) - _size(fact.term) - 4), 2)
        score += self._restating(law, fact.term, result)
        # Cases and witnesses give the proof something new to work on.
        score += 1.5 * (head_of(result) in ("\\/", "exists"))
        score += 1.5 * bool(_shared(_subterms(result) - _subterms(fact.term), self._in_goal))
        # A bound on a variable is most often there for a lemma's condition.
        score -= 1.5 * (_size(fact.term) <= 3 and _size(result) > 7)
        score += sum(map(self._prospect, left))
        # A fact about no variable can only serve by being absurd, or by being computed.
        score += 3 * self._is_closed(fact.term)
        score += 2 * (self._scene.conclusion.term == Name("False"))
        return score + 6 * self._settles(result)

    def _restating(self, law: Law, old: Term, new: Term) -> float:
        """An equivalence loses nothing, and helps if it changes the subject or is shorter."""
        if head_of(new) == head_of(old):
            return 2 if _size(new) < _size(old) else -1.5 * (_size(new) > _size(old))
        computes = is_op(new, "=") and self._is_closed(new)
        return law.is_equivalence * (1.5 + 3 * computes)

    def _is_closed(self, statement: Term) -> bool:
        return free_names(statement).isdisjoint(self._scene.types)

    def _settles(self, fact: Term) -> bool:
        """Whether this new fact is the goal, or contradicts what is known."""
        if alike(fact, self._scene.conclusion.term):
            return True
        return is_op(fact, "~") and self._is_at_hand(fact.children[0])

    def _prospect(self, condition: Term) -> float:
        """What a side condition adds: it is less likely to hold if no fact is about it."""
        if self._is_at_hand(condition):
            return 0.5
        if self._is_denied(condition):
            return -8
        variables = free_names(condition) & self._scene.types.keys()
        return -0.7 if variables <= self._described and not isinstance(condition, Binder) else -3.5

    def _is_denied(self, statement: Term) -> bool:
        if is_op(statement, "<", "<="):
            left, right = statement.children
            if isinstance(left, Number) and isinstance(right, Number):
                return left.value + is_op(statement, "<") > right.value
            opposite = Op("<=" if is_op(statement, "<") else "<", (right, left))
            if self._is_at_hand(opposite):
                return True
        return self._is_at_hand(Op("~", (statement,)))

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
