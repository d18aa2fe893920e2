"""Running a solution one tactic and one goal at a time, as a student might have written it."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from beginnerside.prover.process import Halted
from beginnerside.prover.protocol import Goal, Goals
from beginnerside.source.sentences import sentences
from beginnerside.source.steps import parse_step
from beginnerside.source.tokens import tokens, words
from beginnerside.tutor.answers.tactic_uses import tactic_uses
from beginnerside.tutor.coaching.routes import tactic_text
from beginnerside.tutor.coaching.routes.outlines import outline_of
from beginnerside.tutor.session import Session

_TRIAL_SECONDS = 1.0
# These use no fact but those that they name or change.
_DIRECT = frozenset(
    """intro intros exact apply split left right exists destruct induction rewrite replace subst
    unfold simpl compute vm_compute reflexivity ring symmetry f_equal exfalso assert revert clear
    study repeat""".split()  # noqa: SIM905
)
_SLOW_TO_FAIL = ("calc", "chain")


@dataclass
class SingleStep:
    """One tactic on one goal."""

    goal: Goal
    tactic: str
    left: tuple[Goal, ...]
    unnamed_facts: frozenset[str] = frozenset()
    """What it uses without naming it, as `assumption` does."""
    shared: str = ""
    """The tactic that it opens, if the solution runs that on several goals at once."""
    words: Mapping[str, str] = field(default_factory=dict)
    """The teacher's own, by language."""


class _Stuck(Exception):
    """The script does not run once it is cut in this way."""


class Unrolling:
    """The replay of a solution, one tactic and one goal at a time.

    Works after the text `start`, which it never goes back into. Raises `Halted` if stopped.
    """

    def __init__(self, session: Session, start: str, wanted: Callable[[], bool]) -> None:
        self._session, self._start, self._wanted = session, start, wanted
        self._text = start
        self._goals = Goals(())
        self._steps: list[SingleStep] = []

    def steps(self, script: str, words: Mapping[int, Mapping[str, str]]) -> list[SingleStep]:
        """`words` are the teacher's, by the start of their sentence. Empty if it cannot be run."""
        # A tactic may go back on the choices of the one before it, and then cannot be cut off.
        for is_cut in (True, False):
            self._text, self._steps = self._start, []
            try:
                self._take("")
                for start, end, _complete in sentences(script):
                    if self._goals.finished:
                        break
                    first = len(self._steps)
                    self._sentence(script[start:end], is_cut)
                    if self._steps[first:]:
                        self._steps[first].words = words.get(start, {})
            except _Stuck:
                continue
            return self._steps
        return []

    def _sentence(self, code: str, is_cut: bool) -> None:
        step = parse_step(code)
        if step.kind != "tactic" or step.controls[:1] in (("Fail",), ("Succeed",)):
            self._take(code)
            return
        tactic = tactic_text.one_line(step.body).removesuffix(".").strip()
        before = self._text, self._goals, list(self._steps)
        try:
            self._on_selected(step.selector, tactic, is_cut)
        except _Stuck:
            if not is_cut:
                raise
            self._text, self._goals, self._steps = before
            self._on_selected(step.selector, tactic, is_cut=False)

    def _on_selected(self, selector: str, tactic: str, is_cut: bool) -> None:
        numbers = list(_selected(selector, len(self._goals.focused)))
        added = 0
        for number in numbers:
            first, at = len(self._steps), number - 1 + added
            sequence = tactic_text.in_sequence(tactic)
            added += (self._sequence(at, sequence) if is_cut else self._single(at, tactic)) - 1
            if len(numbers) > 1 and (own := self._steps[first:]):
                own[0].shared = own[0].tactic if len(own) == 1 else tactic

    def _sequence(self, at: int, tactics: list[str]) -> int:
        """How many goals it leaves in place of the one at this index."""
        if not tactics:
            return 1
        first, *rest = tactics
        count = 1
        for tactic in tactic_text.singly(first):
            count += self._single(at, tactic) - 1
        branches = tactic_text.branches(rest[0]) if rest else None
        if branches is not None and len(branches) != count:
            raise _Stuck
        left = 0
        for number in range(count):
            own = tactic_text.in_sequence(branches[number]) + rest[1:] if branches else rest
            left += self._sequence(at + left, own)
        return left

    def _single(self, at: int, tactic: str) -> int:
        if at >= len(self._goals.focused):
            raise _Stuck
        goal, left = self._goals.focused[at], self._left_by(at, tactic, self._run)
        if left is None:
            raise _Stuck
        if left != (goal,):
            tactic = tactic.removeprefix("try ")
            step = SingleStep(goal, tactic, left, self._unnamed_facts(at, tactic, left))
            self._steps += [step, *self._as_first_seen(step), *self._half_way(at, step)]
            self._take(f"{at + 1}: {tactic}.")
        return len(left)

    def _as_first_seen(self, step: SingleStep) -> Iterator[SingleStep]:
        """While a goal waits, the steps on other goals may fill in its unknowns."""
        for goal in (goal for earlier in self._steps if earlier.goal.id for goal in earlier.left):
            if goal.id == step.goal.id and goal != step.goal:
                yield replace(step, goal=replace(goal, id=""))

    def _half_way(self, at: int, step: SingleStep) -> Iterator[SingleStep]:
        """For a student who has introduced only some of the names."""
        for done, rest in tactic_text.partial_introductions(step.tactic):
            if between := self._left_by(at, done, self._run):
                yield SingleStep(replace(between[0], id=""), rest, step.left)

    def _unnamed_facts(self, at: int, tactic: str, left: tuple[Goal, ...]) -> frozenset[str]:
        """Those without which the tactic no longer does the same."""
        uses = tactic_uses(list(tokens(tactic)))
        if _DIRECT.issuperset(use.token.text for use in uses if use.certain):
            return frozenset()
        conclusion, hypotheses = outline_of(self._goals.focused[at])
        named = {*words(tactic), *conclusion.variables}
        named.update(name for outline in hypotheses.values() for name in outline.variables)
        facts = [name for name in hypotheses if name not in named]

        if tactic_text.head_of(tactic) in _SLOW_TO_FAIL:
            return frozenset(facts)

        def can_spare(spared: list[str]) -> bool:
            found = self._left_by(at, f"clear {' '.join(spared)}; ({tactic})", self._try)
            return found is not None and _conclusions(found) == _conclusions(left)

        if not facts or can_spare(facts):
            return frozenset()
        spared: list[str] = []
        for fact in facts:
            if can_spare([*spared, fact]):
                spared.append(fact)
        return frozenset(facts).difference(spared)

    def _left_by(
        self, at: int, tactic: str, run: Callable[[str], Goals | None]
    ) -> tuple[Goal, ...] | None:
        after = run(f"{at + 1}: {tactic}.")
        if after is None:
            return None
        return after.focused[at : at + 1 + len(after.focused) - len(self._goals.focused)]

    def _take(self, code: str) -> None:
        if (goals := self._run(code)) is None:
            raise _Stuck
        self._text, self._goals = f"{self._text}\n{code}", goals

    def _try(self, code: str) -> Goals | None:
        """A tactic that lacks a fact may search for long."""
        stepper, limits = self._session.stepper, self._session.stepper.limits
        stepper.limits = replace(limits, seconds=min(limits.seconds, _TRIAL_SECONDS))
        try:
            return self._run(code)
        finally:
            stepper.limits = limits

    def _run(self, code: str) -> Goals | None:
        text = f"{self._text}\n{code}"
        failure = self._session.run_freely(text, len(text))
        if not self._wanted() or (failure and failure.kind == "stopped"):
            raise Halted("stopped")
        return None if failure else self._session.stepper.goals()


def _selected(selector: str, count: int) -> Iterator[int]:
    if selector in ("all", "par"):
        yield from range(1, count + 1)
    elif selector[:1].isdigit():
        ranges = [part.split("-") for part in selector.split(",")]
        yield from sorted({n for ends in ranges for n in range(int(ends[0]), int(ends[-1]) + 1)})
    elif selector in ("", "!"):
        yield 1
    else:
        raise _Stuck


def _conclusions(goals: tuple[Goal, ...]) -> list[str]:
    return [goal.conclusion for goal in goals]
