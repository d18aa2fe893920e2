"""A goal laid out for reading: objects, facts, the thing to prove, and what has just changed."""

import difflib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from beginnerside.i18n import _
from beginnerside.prover.protocol import Goal, Goals
from beginnerside.terms.hypotheses import Hypothesis, by_name, read_hypothesis
from beginnerside.terms.symbols import acceptable, one_line, printed_words, shown
from beginnerside.tutor.goals.knowledge import Knowledge

BUDGETS = (2_000, 12_000, 60_000)
"""How many characters of a goal are shown at first, then each time more is asked for."""
_SHORTEST_CUT = 60
_LONGEST_COMPARED = 150


class Piece(NamedTuple):
    text: str
    source: str
    """What copying it gives."""
    changed: bool = False
    role: Literal["", "name", "coercion", "cut"] = ""


Line = tuple[Piece, ...]


@dataclass(frozen=True)
class GoalView:
    objects: tuple[Line, ...]
    facts: tuple[Line, ...]
    conclusion: Line
    hidden: int
    """How many characters were left out."""


def view_of(
    goal: Goal, parent: Goal | None, knowledge: Knowledge, symbols: bool, budget: int = BUDGETS[0]
) -> GoalView:
    context, earlier = by_name(goal), by_name(parent or goal)
    hypotheses = [read_hypothesis(line) for line in goal.hypotheses]
    lengths = [len(goal.conclusion), *(len(hypothesis.body) for hypothesis in hypotheses)]
    writer = _Writer(knowledge.coercions - context.keys(), symbols, _fair_share(lengths, budget))
    objects: list[Line] = []
    facts: list[Line] = []
    for hypothesis in hypotheses:
        group = facts if knowledge.is_fact(hypothesis, context) else objects
        group.append(writer.hypothesis(hypothesis, earlier))
    conclusion = writer.term(goal.conclusion, (parent or goal).conclusion)
    hidden = sum(max(0, length - writer.limit) for length in lengths)
    return GoalView(tuple(objects), tuple(facts), conclusion, hidden)


def _fair_share(lengths: list[int], budget: int) -> int:
    """The length at which to cut terms, so that short ones stay whole."""
    for at, length in enumerate(sorted(lengths)):
        share = budget // (len(lengths) - at)
        if length > max(share, _SHORTEST_CUT):
            return max(share, _SHORTEST_CUT)
        budget -= length
    return max(lengths)


@dataclass(frozen=True)
class _Writer:
    coercions: frozenset[str]
    symbols: bool
    limit: int

    def hypothesis(self, hypothesis: Hypothesis, earlier: dict[str, Hypothesis]) -> Line:
        old = next((earlier[name] for name in hypothesis.names if name in earlier), None)
        pieces: list[Piece] = []
        for name in hypothesis.names:
            pieces += [Piece(name, name, name not in earlier, "name"), Piece(", ", ", ", not old)]
        sign = f" {hypothesis.sign} "
        body = self.term(hypothesis.body, old.body if old else "")
        return (*pieces[:-1], Piece(sign, sign, not old), *body)

    def term(self, term: str, before: str) -> Line:
        words = list(printed_words(term, self.limit))
        changed: set[int] = set()
        if term != before:
            old = [word.text for word in printed_words(before, max(self.limit, BUDGETS[0]))]
            changed = _changed(old, [word.text for word in words])
        pieces: list[Piece] = []
        for at, (space, text, _end) in enumerate(words):
            if space:
                _append(pieces, Piece(space, space, at in changed and at - 1 in changed))
            piece = Piece(_unbroken(shown(text, self.symbols)), acceptable(text), at in changed)
            _append(pieces, piece._replace(role="coercion") if text in self.coercions else piece)
        if len(term) > self.limit:
            rest = term[words[-1].end if words else 0 :]
            pieces.append(Piece(" […]", acceptable(rest), role="cut"))
        return tuple(pieces)


def _unbroken(word: str) -> str:
    """A line may end after a slash or a hyphen, unless a word joiner follows it."""
    return "\u2060".join(word) if word in ("/\\", "\\/", "->", "<->") else word


def _append(pieces: list[Piece], piece: Piece) -> None:
    """Plain text is joined up, so that there is little to draw."""
    last = pieces[-1] if pieces else None
    if last and last[2:] == piece[2:] and last.text == last.source and piece.text == piece.source:
        text = last.text + piece.text
        pieces[-1] = Piece(text, text, piece.changed, piece.role)
    else:
        pieces.append(piece)


def _changed(old: list[str], new: list[str]) -> set[int]:
    """The places of the words that are new."""
    if max(len(old), len(new)) > _LONGEST_COMPARED:
        start = _common_start(old, new)
        return set(range(start, len(new) - _common_start(old[start:][::-1], new[start:][::-1])))
    changed = set(range(len(new)))
    matcher = difflib.SequenceMatcher(None, old, new, autojunk=False)
    for old_at, at, size in matcher.get_matching_blocks():
        at_an_end = old_at == at == 0 or (old_at + size, at + size) == (len(old), len(new))
        if size > 1 or at_an_end:  # One word in common, in the middle, is chance.
            changed -= set(range(at, at + size))
    return changed


def _common_start(old: list[str], new: list[str]) -> int:
    pairs = enumerate(zip(old, new, strict=False))
    return next((at for at, (one, other) in pairs if one != other), min(len(old), len(new)))


def every_goal(goals: Goals) -> list[Goal]:
    """Those in focus, then those waiting outside each bullet."""
    return [*goals.focused, *(goal for level in goals.unfocused for goal in level)]


def parent_of(goal: Goal, goals: Goals, earlier: Goals | None) -> Goal | None:
    """What this goal was before the last step."""
    if earlier is None:
        return None
    before = {old.id: old for old in (*every_goal(earlier), *earlier.shelved)}
    if goal.id in before:
        return before[goal.id]
    remaining = {other.id for other in goals.focused}
    gone = [old for old in earlier.focused if old.id not in remaining]
    made = [new.id for new in goals.focused if new.id not in before]
    if len(gone) == len(made):
        return gone[made.index(goal.id)]
    parts = {*goal.hypotheses, goal.conclusion}
    return max(gone, key=lambda old: len(parts & {*old.hypotheses, old.conclusion}), default=None)


def summaries(goals: Sequence[Goal], symbols: bool) -> list[str]:
    """One line for each goal, made of what sets it apart from the others."""
    shared = set.intersection(*(set(goal.hypotheses) for goal in goals)) if goals else set()
    one_conclusion = len({goal.conclusion for goal in goals}) == 1
    return [summary(goal, shared, one_conclusion, symbols) for goal in goals]


def summary(goal: Goal, known: set[str], conclusion_is_known: bool, symbols: bool) -> str:
    own = " ; ".join(one_line(line, symbols) for line in goal.hypotheses if line not in known)
    assuming = _("with {hypotheses}").format(hypotheses=own) if own else ""
    if own and conclusion_is_known:
        return assuming
    return f"{one_line(goal.conclusion, symbols)}   {assuming}".rstrip()
