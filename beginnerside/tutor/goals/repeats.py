"""Noticing the same steps written out for several goals in a row, and merging them."""

from dataclasses import dataclass
from typing import NamedTuple

from beginnerside.prover.protocol import Goals
from beginnerside.source.bullets import is_bullet, last_script, open_levels
from beginnerside.source.comments import comments, without_comments
from beginnerside.source.selectors import shortest_selector
from beginnerside.source.sentences import Sentence
from beginnerside.source.steps import parse_step
from beginnerside.source.tokens import words
from beginnerside.tutor.goals.excursion import on_excursion, stands_at
from beginnerside.tutor.goals.trace import open_goals
from beginnerside.tutor.session import Session, Snapshot
from beginnerside.tutor.worker import Wanted

_MOST_STEPS = 5


class Repeat(NamedTuple):
    """A tactic written out several times. It ends where the checked text does."""

    tactic: str
    times: int
    start: int
    list_start: int
    """Before `start` if other bullets come first: a selector cannot stand between bullets."""
    sentence_count: int
    """From `list_start` on."""


@dataclass(frozen=True)
class Merge:
    """One line that can replace the repeated steps between `start` and `end`."""

    line: str
    start: int
    end: int
    replacement: str
    original: str
    """The text up to `end`."""

    def applies_to(self, snapshot: Snapshot) -> bool:
        is_open = snapshot.goals is not None and snapshot.checked >= self.end
        return is_open and snapshot.text.startswith(self.original)


class _Case(NamedTuple):
    first: int
    """The index of its first sentence."""
    opening: str
    tactic: str


def find_repeats(snapshot: Snapshot) -> list[Repeat]:
    """What the text suggests, longest first. Only Coq can tell whether the goals were distinct."""
    text = snapshot.text[: snapshot.checked]
    script = last_script(text) if snapshot.goals else []
    codes = [without_comments(text[start:end]) for start, end, _complete in script]
    case_is_done = not (snapshot.goals and snapshot.goals.focused)
    found = []
    for size in range(1, _MOST_STEPS + 1):
        last = _case_before(codes, len(codes), size)
        if last is None or (is_bullet(last.opening) and not case_is_done):
            continue
        cases = [last]
        while earlier := _same_case_before(codes, cases[-1], size):
            cases.append(earlier)
        # The first of the like steps may be the one that made the goals.
        found += [_repeat(text, script, some) for some in (cases, cases[:-1]) if len(some) > 1]
    return sorted(found, key=lambda repeat: repeat.start)


def _case_before(codes: list[str], end: int, size: int) -> _Case | None:
    """The `size` tactics before this index, with their bullet or braces."""
    braced = end > 0 and codes[end - 1] == "}"
    first = end - braced - size
    steps = [parse_step(code) for code in codes[first : first + size]] if first >= 0 else []
    if not steps or any(step.kind != "tactic" or step.controls for step in steps):
        return None
    tactic = "; ".join(" ".join(step.body[:-1].split()) for step in steps)
    before = codes[first - 1] if first else ""
    if braced:
        return _Case(first - 1, "{", tactic) if before.endswith("{") else None
    return _Case(first - 1, before, tactic) if is_bullet(before) else _Case(first, "", tactic)


def _same_case_before(codes: list[str], case: _Case, size: int) -> _Case | None:
    # The earlier steps may be on one line already, from a previous merge.
    for earlier in (_case_before(codes, case.first, size), _case_before(codes, case.first, 1)):
        is_alike = earlier and words(earlier.tactic) == words(case.tactic)
        if earlier and is_alike and earlier.opening in ("", case.opening):
            return earlier
    return None


def _repeat(text: str, script: list[Sentence], cases: list[_Case]) -> Repeat:
    start = list_start = script[cases[-1].first].start
    if is_bullet(cases[-1].opening):
        list_start = open_levels(text, script[: cases[-1].first + 1])[0].start
    count = sum(sentence.start >= list_start for sentence in script)
    return Repeat(cases[0].tactic, len(cases), start, list_start, count)


def find_merge(
    session: Session, snapshot: Snapshot, repeats: list[Repeat], wanted: Wanted = lambda: True
) -> Merge | None:
    """One line that leaves exactly the goals that the repeated steps left."""
    goals, text = snapshot.goals, snapshot.text[: snapshot.checked]
    if goals is None or not stands_at(session, snapshot):
        return None
    remaining = {goal.id for goal in open_goals(goals)}
    with on_excursion(session) as excursion:
        for repeat in repeats:
            if not wanted():
                break
            before = excursion.redo(repeat.sentence_count)
            if not isinstance(before, Goals):
                continue
            numbers = [at for at, goal in enumerate(before.focused, 1) if goal.id not in remaining]
            if len(numbers) < repeat.times:
                continue
            kept = text[repeat.list_start : repeat.start].rstrip()
            numbers = numbers[-repeat.times :] if kept else numbers
            line = f"{shortest_selector(numbers, len(before.focused))} {repeat.tactic}."
            replacement = _replacement(text, repeat, line, kept)
            after = excursion.redo(repeat.sentence_count, replacement)
            if isinstance(after, Goals) and _contents(after) == _contents(goals):
                return Merge(line, repeat.list_start, len(text), replacement, text)
    return None


def _replacement(text: str, repeat: Repeat, line: str, kept: str) -> str:
    """The student's comments are kept."""
    removed = text[repeat.start :]
    remarks = [removed[start:end] for start, end in comments(removed)]
    column = repeat.list_start - text.rfind("\n", 0, repeat.list_start) - 1
    return f"\n{' ' * column}".join(filter(None, [*remarks, line, kept]))


def _contents(goals: Goals) -> object:
    left = [(goal.hypotheses, goal.conclusion) for goal in open_goals(goals)]
    return left, len(goals.shelved), len(goals.given_up)
