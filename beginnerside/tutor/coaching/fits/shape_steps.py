"""The steps that the shape of a goal, of a fact or of a chosen subterm calls for."""

from collections.abc import Collection, Iterator

from beginnerside.terms.levels import ARGUMENT
from beginnerside.terms.matching import match
from beginnerside.terms.printing import coq_text
from beginnerside.terms.tree import App, Binder, Name, Op, Term, subterm, unchained, walk
from beginnerside.terms.variables import alike, free_names, fresh_name
from beginnerside.tutor.coaching.fits.laws import head_of, is_op
from beginnerside.tutor.coaching.fits.model import BLANK, Candidate
from beginnerside.tutor.coaching.fits.ranking import CALLED_FOR, CLOSES, POSSIBLE, USEFUL
from beginnerside.tutor.coaching.fits.scene import Scene, Target

_ARITHMETIC = ("+", "-", "*", "^")
_NUMBERS = ("Z", "N", "Q", "R", "positive")


def shape_steps(scene: Scene, lemmas: Collection[str]) -> Iterator[Candidate]:
    """`lemmas` are the names that a new hypothesis must not hide."""
    if scene.variable:
        yield from _on_variable(scene.variable, scene)
    for target in scene.targets:
        names = _Names({*scene.types, *lemmas})
        if scene.path:
            yield from _on_subterm(target, scene)
        elif target.hypothesis:
            yield from _on_fact(target, scene, names)
        else:
            yield from _on_goal(target.term, scene, names)


class _Names:
    """Gives out names that nothing has yet."""

    def __init__(self, taken: set[str]) -> None:
        self._taken = taken

    def like(self, name: str) -> str:
        self._taken.add(name := fresh_name(name, self._taken))
        return name

    def fact(self) -> str:
        return self.like("h1" if "h" in self._taken and "h1" not in self._taken else "h")


def _step(tactic: str, score: float, template: str = "") -> Candidate:
    return Candidate((tactic,), score, template=template)


def _on_goal(goal: Term, scene: Scene, names: _Names) -> Iterator[Candidate]:
    if introduced := _introduced(goal, names):
        yield _step(f"intros {' '.join(introduced)}", CALLED_FOR)
    elif is_op(goal, "~", "<>"):
        yield _step(f"intros {names.fact()}", CALLED_FOR)
    elif is_op(unchained(goal), "/\\", "<->"):
        yield _step("split", CALLED_FOR)
    elif is_op(goal, "\\/"):
        # Which side holds may well depend on the cases of a fact.
        score = USEFUL + 1 if any(is_op(fact.term, "\\/") for fact in scene.facts) else CALLED_FOR
        for tactic, side in zip(("left", "right"), goal.children, strict=True):
            yield _step(tactic, CALLED_FOR + 1 if scene.knows(side) else score)
    elif isinstance(goal, Binder) or is_op(goal, "|", "≡"):
        yield from _witnesses(goal, scene)
    elif goal == Name("True"):
        yield _step("exact I", CLOSES)
    yield from _on_relation(goal, scene)
    yield from _on_numbers(goal, scene)
    yield from _unfoldings(scene.conclusion, goal, scene)
    if scene.is_cheap(goal):
        yield _step("simpl", POSSIBLE)
        # The trees do not compute, so they miss a fact that is the goal once unfolded.
        for fact in scene.facts[:4]:
            if not introduced and scene.is_cheap(fact.term) and not alike(fact.term, goal):
                name = str(fact.hypothesis)
                yield Candidate((f"exact {name}",), CLOSES, name)


def _on_relation(goal: Term, scene: Scene) -> Iterator[Candidate]:
    if not is_op(goal, "=", "<", "<=", "<>"):
        return
    left, right = goal.children
    closers = ["discriminate" if is_op(goal, "<>") else "reflexivity"]
    closers = closers if alike(left, right) or scene.is_cheap(goal) else []
    if is_op(goal, "=") and any(is_op(side, *_ARITHMETIC) for side in goal.children):
        closers += ["ring"] if scene.is_cheap(goal) else []
    if closers:
        yield Candidate(tuple(closers), CLOSES + 2)
    pairs = list(zip(left.children, right.children, strict=False))
    if is_op(goal, "=") and pairs and head_of(left) == head_of(right) and left != right:
        differing = sum(not alike(*pair) for pair in pairs)
        if differing == 1 and not any(isinstance(one, Binder) for one, _other in pairs):
            yield _step("f_equal", USEFUL)


def _on_numbers(statement: Term, scene: Scene) -> Iterator[Candidate]:
    """Our library's tactic proves such a goal, or any goal from such a fact if it is false."""
    has_letters = not free_names(statement).isdisjoint(scene.types)
    if isinstance(statement, Op) and not has_letters and scene.is_cheap(statement):
        yield _step("numbers", CLOSES + 1)


def _introduced(goal: Term, names: _Names) -> list[str]:
    found = []
    while True:
        if isinstance(goal, Binder) and goal.kind == "forall":
            found.append(names.like("x" if goal.name == "_" else goal.name))
            goal = goal.body
        elif is_op(goal, "->"):
            found.append(names.fact())
            goal = goal.children[1]
        else:
            return found


def _witnesses(goal: Term, scene: Scene) -> Iterator[Candidate]:
    """One that can be read off the goal or a fact, and the step with its witness left open."""
    if is_op(goal, "|"):
        divisor, multiple = goal.children
        goal = Binder("exists", "#", None, Op("=", (multiple, Op("*", (Name("#"), divisor)))))
    if isinstance(goal, Binder):
        pairs = [(goal.body, fact) for fact in scene.known]
        if is_op(goal.body, "="):
            pairs += [(goal.body.children[at], goal.body.children[1 - at]) for at in (0, 1)]
        for pattern, term in pairs:
            value = (match(pattern, term, [goal.name]) or {}).get(goal.name)
            if value is not None and goal.name not in free_names(value) - scene.types.keys():
                yield _step(f"exists {coq_text(value, level=ARGUMENT)}", CALLED_FOR + 1)
                break
    # The witness may well depend on one that a fact still holds.
    is_early = any(head_of(fact.term) in ("exists", "|") for fact in scene.facts)
    yield _step("eexists", USEFUL + 1 if is_early else CALLED_FOR, template=f"exists {BLANK}")


def _on_fact(fact: Target, scene: Scene, names: _Names) -> Iterator[Candidate]:
    name, term, is_chosen = str(fact.hypothesis), fact.term, scene.place is not None
    score = CALLED_FOR if is_chosen else USEFUL + 4 - 2 * fact.age
    if is_op(unchained(term), "/\\", "<->"):
        yield _step(
            f"destruct {name} as [{names.like(f'{name}1')} {names.like(f'{name}2')}]", score
        )
    elif is_op(term, "\\/"):
        yield _step(f"destruct {name} as [{name} | {name}]", score)
    elif is_op(term, "|") or (isinstance(term, Binder) and term.kind == "exists"):
        witness = names.like(term.name if isinstance(term, Binder) else "k")
        yield _step(f"destruct {name} as [{witness} {names.like(f'h{witness}')}]", score)
    elif _is_absurd(term, scene):
        yield _step("contradiction", CLOSES)
    elif is_op(term, "="):
        yield from _on_equality(fact, scene, score)
    elif isinstance(term, App) and term.head not in scene.types:
        yield _step(f"inversion {name}", score - USEFUL)
    yield from _on_numbers(term, scene)
    yield from _unfoldings(fact, term, scene)
    if is_chosen and scene.is_cheap(term):
        yield _step(f"simpl in {name}", POSSIBLE)


def _is_absurd(fact: Term, scene: Scene) -> bool:
    if is_op(fact, "<>"):
        return alike(*fact.children) or scene.knows(Op("=", fact.children))
    return fact == Name("False") or (is_op(fact, "~") and scene.knows(fact.children[0]))


def _on_equality(fact: Target, scene: Scene, score: float) -> Iterator[Candidate]:
    name, sides = fact.hypothesis, fact.term.children
    variables = [side.name for side in sides if isinstance(side, Name) and side.name in scene.types]
    if variables:
        yield _step(f"subst {variables[0]}", score - 4)
    elif scene.is_cheap(fact.term):
        # `discriminate` can be slow to give up on sides that compute for long, so only on these.
        is_closed = free_names(fact.term).isdisjoint(scene.types)
        if is_closed or not any(is_op(side, *_ARITHMETIC, "mod", "/") for side in sides):
            yield _step(f"discriminate {name}", CLOSES)
        if head_of(sides[0]) == head_of(sides[1]) and not is_op(sides[0], *_ARITHMETIC):
            yield _step(f"injection {name} as {name}", score)
    if scene.place:
        yield _step(f"symmetry in {name}", POSSIBLE)


def _unfoldings(target: Target, term: Term, scene: Scene) -> Iterator[Candidate]:
    """For a statement that is a definition: it hides the connective that calls for a step."""
    name = "congruent" if is_op(term, "≡") else term.head if isinstance(term, App) else None
    if name and name not in scene.types:
        score = USEFUL if scene.place or not target.hypothesis else POSSIBLE - target.age
        yield _step(f"unfold {name}{target.clause}", score)
        if isinstance(term, App) and not target.hypothesis:
            yield _step("eexists", USEFUL, template=f"exists {BLANK}")


def _on_subterm(target: Target, scene: Scene) -> Iterator[Candidate]:
    path = scene.path or ()
    term = subterm(target.term, path)
    if isinstance(term, App) and term.head and term.head not in (*scene.types, "S"):
        places = [at for at, node in walk(target.term) if node == term.function]
        number = places.index((*path, 0)) + 1
        only = f" at {number}" if len(places) > 1 else ""
        yield _step(f"unfold {term.head}{only}{target.clause}", POSSIBLE)


def _on_variable(name: str, scene: Scene) -> Iterator[Candidate]:
    kind = head_of(scene.types[name])
    if kind == "nat":
        hypothesis = fresh_name("IH", scene.types)
        yield _step(f"induction {name} as [| {name} {hypothesis}]", CALLED_FOR)
        yield _step(f"destruct {name} as [| {name}]", USEFUL)
    elif kind not in _NUMBERS:  # Their cases are those of binary writing.
        yield _step(f"induction {name}", CALLED_FOR)
        yield _step(f"destruct {name}", CALLED_FOR + 1)
