"""The steps that cite a lemma or a fact: `rewrite`, `apply`, and `apply … in`."""

from collections.abc import Iterator, Sequence

from beginnerside.terms.matching import Values, match
from beginnerside.terms.tree import Binder, Name, Number, Op, Path, Term, replace_at, unchained
from beginnerside.terms.variables import alike
from beginnerside.tutor.coaching.fits.laws import Law, Reading, head_of, is_op
from beginnerside.tutor.coaching.fits.model import Candidate
from beginnerside.tutor.coaching.fits.ranking import USEFUL, Ranking
from beginnerside.tutor.coaching.fits.scene import Scene, Target, filled
from beginnerside.tutor.coaching.fits.spelling import citations, telling_apart, with_blanks

_MOST_PLACES = 4
_MIRRORED = {">": "<", ">=": "<="}


def steps_citing(law: Law, scene: Scene, ranking: Ranking) -> Iterator[Candidate]:
    """On the chosen place, or else on the goal and the facts."""
    if scene.variable and len(law.rule.variables) == 1 and not law.rule.premises:
        conclusion = law.rule.conclusion
        if head_of(conclusion) in ("\\/", "exists"):
            yield Candidate((f"destruct ({law.name} {scene.variable})",), USEFUL, law.name)
    for target in scene.targets:
        if target.hypothesis == law.name:
            continue
        # Unasked, only facts rewrite the older facts: lemmas would bury the steps on the goal.
        if scene.place or law.is_local or target.age < 2:
            for reading in law.equations:
                yield from _rewrites(law, reading, target, scene, ranking)
        if scene.path is None:
            steps = _forward(law, target, scene, ranking) if target.hypothesis else None
            yield from steps or _backward(law, scene, ranking)


def _rewrites(
    law: Law, reading: Reading, target: Target, scene: Scene, ranking: Ranking
) -> Iterator[Candidate]:
    pattern, rule = reading.pattern, law.rule
    if isinstance(pattern, Number) and not law.is_local and scene.path is None:
        return
    instances: list[tuple[Values, list[Path]]] = []
    for path, node in target.by_head.get(head_of(pattern), ()):
        if (values := match(pattern, node, rule.variables)) is not None:
            if same := next((paths for seen, paths in instances if seen == values), None):
                same.append(path)
            else:
                instances.append((values, [path]))
    arrow = "<- " if reading.backwards else ""
    for at, (matched, paths) in enumerate(instances):
        if scene.path not in paths if scene.path else at >= _MOST_PLACES:
            continue
        if law.is_equivalence and (paths == [()] or law.is_any_equality(pattern)):
            continue  # `apply` does the first, and the second fits anything.
        needed = [reading.result, *rule.premises]
        completed = scene.completions(law, matched, needed)
        # A value to choose and several conditions on it would let the lemma fit anything.
        is_demanding = len(rule.premises) > 1
        if not (completed or at or target.hypothesis or is_demanding) and len(paths) == 1:
            yield from _left_open(f"rewrite {arrow}", law, pattern, matched, needed, ranking)
        for values in completed:
            new, result = filled(reading.result, values), target.term
            for path in [scene.path] if scene.path else paths:
                result = replace_at(result, path, new)
            if result == target.term:
                continue
            given = telling_apart(law, matched, [seen for seen, _paths in instances[:at]])
            cited = citations(law, values, [*given, *(values.keys() - matched.keys())])
            cited += citations(law, values, values)
            only = f" at {paths.index(scene.path) + 1}" if scene.path and len(paths) > 1 else ""
            spellings = (f"rewrite {arrow}{each}{target.clause}{only}" for each in cited)
            conditions = [filled(premise, values) for premise in rule.premises]
            score = ranking.rewrite(law, reading, target, result, conditions)
            yield Candidate(
                tuple(dict.fromkeys(spellings)), score, law.name, target.hypothesis, result
            )


def _backward(law: Law, scene: Scene, ranking: Ranking) -> Iterator[Candidate]:
    goal, variables = scene.conclusion.term, law.rule.variables
    for pattern, premises in _conclusions(law):
        if not law.is_local and (law.is_wildcard(pattern) or law.is_any_equality(pattern)):
            continue
        if (matched := _match(pattern, goal, law, scene)) is None:
            continue
        if not (completed := scene.completions(law, matched, premises)):
            yield from _left_open("apply ", law, pattern, matched, premises, ranking)
        for values in completed:
            left = [filled(premise, values) for premise in premises]
            verb = "exact" if law.is_local and not (variables or premises) else "apply"
            cited = citations(law, values, values.keys() - matched.keys())
            spellings = [f"{verb} {each}" for each in cited]
            if verb == "exact" and pattern is not law.term:
                spellings = [f"apply {law.name}"]
            yield Candidate(tuple(spellings), ranking.backward(law, pattern, left), law.name)


def _left_open(
    verb: str, law: Law, pattern: Term, values: Values, needed: Sequence[Term], ranking: Ranking
) -> Iterator[Candidate]:
    """The step with the values that neither the goal nor a fact gives left to the student."""
    lacking = law.lacking(values, needed)
    is_value = all(law.rule.variables[name] != Name("Prop") for name in lacking)
    if len(lacking) == 1 and is_value and (score := ranking.with_blank(law, pattern)) is not None:
        template = f"{verb}{with_blanks(law, lacking)}"
        yield Candidate((f"e{verb}{law.name}",), score, law.name, template=template)


def _conclusions(law: Law) -> Iterator[tuple[Term, Sequence[Term]]]:
    """Each statement that `apply` can prove with the law, and what it then leaves to prove."""
    term, premises = law.term, list[Term]()
    while is_op(term, "->") or (isinstance(term, Binder) and term.kind == "forall"):
        # The goal may keep some premises, as with an induction principle.
        if law.is_local or premises:
            yield term, tuple(premises)
        premises += term.children[:1] if isinstance(term, Op) else ()
        term = term.children[isinstance(term, Op)]
    yield term, premises
    if is_op(term, "<->"):
        left, right = term.children
        yield from ((left, [*premises, right]), (right, [*premises, left]))
    elif law.is_local and is_op(term, "~", "<>"):
        denied = term.children[0] if is_op(term, "~") else Op("=", term.children)
        yield Name("False"), [*premises, denied]
    elif is_op(halves := unchained(term), "/\\"):
        yield from ((half, premises) for half in halves.children)


def _forward(law: Law, fact: Target, scene: Scene, ranking: Ranking) -> Iterator[Candidate]:
    for pattern, conclusion, others in _premises(law):
        if not law.is_local and (law.is_wildcard(pattern) or law.is_any_equality(pattern)):
            continue
        if (matched := _match(pattern, fact.term, law, scene)) is None:
            continue
        for values in scene.completions(law, matched, [conclusion, *others], fact.term):
            result = filled(conclusion, values)
            left = [filled(premise, values) for premise in others]
            if not any(alike(each, fact.term) for each in (result, *left)):
                cited = citations(law, values, values.keys() - matched.keys())
                spellings = tuple(f"apply {each}{fact.clause}" for each in cited)
                score = ranking.forward(law, pattern, fact, result, left)
                yield Candidate(spellings, score, law.name, fact.hypothesis)
        return  # Coq uses the first that matches.


def _premises(law: Law) -> Iterator[tuple[Term, Term, Sequence[Term]]]:
    """What `apply … in` tries against a fact, in its order, with the result and the conditions."""
    premises, conclusion = law.rule.premises, law.rule.conclusion
    if is_op(conclusion, "~"):
        yield conclusion.children[0], Name("False"), premises
    for at in reversed(range(len(premises))):
        yield premises[at], conclusion, premises[:at] + premises[at + 1 :]
    if law.is_equivalence:
        left, right = conclusion.children
        yield from ((left, right, premises), (right, left, premises))


def _match(pattern: Term, term: Term, law: Law, scene: Scene) -> Values | None:
    """Also through what `apply` sees through: some notations, and arithmetic on numerals."""
    if head_of(pattern) != head_of(term):
        pattern, term = _unfolded(pattern), _folded(_unfolded(term), head_of(pattern))
        if head_of(pattern) != head_of(term) and not law.is_wildcard(pattern):
            return None
    variables = law.rule.variables
    if "::" in law.symbols:
        term = _with_cons(term)
    values = match(pattern, term, variables)
    if values is None and (loose := _loosened(pattern, term)) != pattern and scene.is_cheap(term):
        values = match(loose, term, variables)
        return values if values and not law.lacking(values, [pattern]) else None
    return values


def _loosened(pattern: Term, term: Term) -> Term:
    """With a hole for each operation that faces a numeral: Coq will say if they agree."""
    if isinstance(term, Number) and is_op(pattern, "+", "-", "*", "^"):
        return Name("_")
    if head_of(pattern) != head_of(term) or len(pattern.children) != len(term.children):
        return pattern
    pairs = zip(pattern.children, term.children, strict=True)
    return pattern.with_children([_loosened(ours, theirs) for ours, theirs in pairs])


def _with_cons(term: Term) -> Term:
    """`[a; b]` as `a :: [b]`."""
    if is_op(term, "[]") and term.children:
        return Op("::", (term.children[0], Op("[]", term.children[1:])))
    return term.with_children([_with_cons(child) for child in term.children])


def _folded(term: Term, symbol: str) -> Term:
    """`S a <= b` as `a < b`, or `(n | a - b)` as a congruence, if that is the symbol wanted."""
    if symbol == "<" and is_op(term, "<=") and head_of(term.children[0]) == "S":
        return Op("<", (term.children[0].children[-1], term.children[1]))
    if symbol == "≡" and is_op(term, "|") and is_op(difference := term.children[1], "-"):
        return Op("≡", (*difference.children, term.children[0]))
    return term


def _unfolded(term: Term) -> Term:
    if isinstance(term, Op) and term.symbol in _MIRRORED:
        return Op(_MIRRORED[term.symbol], term.operands[::-1])
    return Op("~", (Op("=", term.children),)) if is_op(term, "<>") else term
