"""A goal laid out for reading: objects, facts, the thing to prove, and what has just changed."""

import functools
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from beginnerside.i18n import _
from beginnerside.prover.protocol import Goal, Goals
from beginnerside.terms.boxes import Box, Glyphs, Row, Space
from beginnerside.terms.changes import changed_paths
from beginnerside.terms.code_layout import CODE_SPACE, code_layout, code_words
from beginnerside.terms.hypotheses import Hypothesis, by_name, read_hypothesis
from beginnerside.terms.printing import Gap
from beginnerside.terms.statements import parse_hypothesis, split_definition
from beginnerside.terms.tree import Op, Opaque, Path, Term
from beginnerside.terms.trust import printed_term
from beginnerside.terms.typesetting import Context, name_glyphs, typeset
from beginnerside.terms.unicode_text import text_of
from beginnerside.terms.variables import free_names
from beginnerside.tutor.goals.knowledge import Knowledge
from beginnerside.tutor.goals.trace import open_goals

BUDGETS = (2_000, 12_000, 60_000)
"""How many characters of a goal are shown at first, then each time more is asked for."""
_SHORTEST_CUT = 60
_LONGEST_SUMMARY = 400
_NAMES = -1
"""Starts the path of a hypothesis's name, as no subterm's does."""
_INTEGERS = re.compile(r"\bZ\b|%")


class Line(NamedTuple):
    """A hypothesis or the conclusion. The paths in `box` and `changed` are those of `term`."""

    names: tuple[str, ...]
    term: Term
    """A local definition's is its value, cast to its type."""
    box: Box
    changed: tuple[Path, ...] = ()
    is_definition: bool = False


@dataclass(frozen=True)
class GoalView:
    """One goal, laid out as mathematics or as plain Coq."""

    objects: tuple[Line, ...]
    facts: tuple[Line, ...]
    conclusion: Line
    hidden: int
    """How many characters were left out."""
    context: Context
    mixes_numbers: bool
    """Whether `+` may mean one thing here and another there."""

    @property
    def lines(self) -> tuple[Line, ...]:
        return (*self.objects, *self.facts, self.conclusion)

    def line_of(self, name: str) -> Line | None:
        return next((line for line in self.lines if name in line.names), None)


def named_at(line: Line, path: Path) -> str | None:
    """The hypothesis's name, if that is what the path leads to."""
    return line.names[path[1]] if path[:1] == (_NAMES,) else None


def view_of(
    goal: Goal, parent: Goal | None, knowledge: Knowledge, maths: bool, budget: int = BUDGETS[0]
) -> GoalView:
    declared, earlier = by_name(goal), by_name(parent or goal)
    hypotheses = [read_hypothesis(line) for line in goal.hypotheses]
    lengths = [len(goal.conclusion), *(len(hypothesis.body) for hypothesis in hypotheses)]
    context = context_of(goal, knowledge)
    writer = _Writer(context, maths, _fair_share(lengths, budget), knowledge.prints_unicode)
    named: list[Hypothesis] = []
    facts: list[Line] = []
    for hypothesis in hypotheses:
        if knowledge.is_fact(hypothesis, declared):
            facts.append(writer.hypothesis(hypothesis, earlier))
        elif named and named[-1][1:] == (":", hypothesis.body) == hypothesis[1:]:
            # Coq lists them apart when a fact comes between them.
            named[-1] = hypothesis._replace(names=named[-1].names + hypothesis.names)
        else:
            named.append(hypothesis)
    objects = [writer.hypothesis(hypothesis, earlier) for hypothesis in named]
    last = Hypothesis((), ":", goal.conclusion)
    conclusion = writer.line(last, last._replace(body=(parent or goal).conclusion))
    hidden = sum(max(0, length - writer.limit) for length in lengths)
    mixes = any(map(_INTEGERS.search, (*goal.hypotheses, goal.conclusion)))
    return GoalView(tuple(objects), tuple(facts), conclusion, hidden, context, mixes)


def context_of(goal: Goal, knowledge: Knowledge | None = None) -> Context:
    """What typesetting needs to know of a goal."""
    knowledge = knowledge or Knowledge()
    # A long type is a fact's, which nothing in the layout depends on.
    types: dict[str, Term | None] = dict.fromkeys(by_name(goal))
    for line in goal.hypotheses:
        if len(line) <= _LONGEST_SUMMARY:
            types |= {local.name: local.type for local in parse_hypothesis(line)}
    return Context(types, knowledge.coercions - types.keys(), knowledge.has_fractions)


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
    context: Context
    maths: bool
    limit: int
    prints_unicode: bool

    def term_of(self, hypothesis: Hypothesis) -> Term:
        if hypothesis.sign == ":":
            return printed_term(hypothesis.body, self.prints_unicode)
        parts = split_definition(hypothesis.body)
        return Op(":", tuple(printed_term(part, self.prints_unicode) for part in parts))

    def hypothesis(self, hypothesis: Hypothesis, earlier: dict[str, Hypothesis]) -> Line:
        names = hypothesis.names
        line = self.line(hypothesis, next((earlier[n] for n in names if n in earlier), None))
        space = 0.3 if self.maths else CODE_SPACE
        items: list[Box] = []
        for at, name in enumerate(names):
            glyphs = name_glyphs(name) if self.maths else Glyphs(name, "code")
            items += [self.sign(","), Space(space, Gap.INDENTED)] if at else []
            items.append(Row((glyphs._replace(mark="name"),), (_NAMES, at)))
        items += [Space(space), self.sign(hypothesis.sign), Space(space, Gap.INDENTED), line.box]
        new = [(_NAMES, at) for at, name in enumerate(names) if name not in earlier]
        return line._replace(box=Row(tuple(items)), changed=(*new, *line.changed))

    def sign(self, text: str) -> Glyphs:
        return Glyphs(text, "sign" if self.maths else "code")

    def line(self, now: Hypothesis, before: Hypothesis | None) -> Line:
        changed: Sequence[Path] = () if before and before.body == now.body else [()]
        if len(now.body) > self.limit:
            term: Term = Opaque(now.body)
            shown = code_words(now.body[: self.limit], self.context.coercions)
            box: Box = Row(
                (*shown, Space(CODE_SPACE, Gap.ALIGNED), Glyphs("[…]", "code", "cut")), ()
            )
            changed = ()
        else:
            term = self.term_of(now)
            box = self.laid_out(term)
            if changed and before and len(before.body) <= BUDGETS[1]:
                changed = changed_paths(self.term_of(before), term)
        return Line(now.names, term, box, tuple(changed), now.sign == ":=")

    def laid_out(self, term: Term) -> Box:
        context, names = self.context, sorted(free_names(term))
        types = tuple((name, context.types[name]) for name in names if name in context.types)
        coercions = tuple(name for name in names if name in context.coercions)
        return _laid_out(term, self.maths, types, coercions, context.has_fractions)


@functools.lru_cache(maxsize=512)
def _laid_out(
    term: Term,
    maths: bool,
    types: tuple[tuple[str, Term | None], ...],
    coercions: tuple[str, ...],
    has_fractions: bool,
) -> Box:
    """Cached on just what the term depends on, as most of a goal outlives a step."""
    if not maths:
        return code_layout(term, coercions)
    return typeset(term, Context(dict(types), coercions, has_fractions))


def parent_of(goal: Goal, goals: Goals, earlier: Goals | None) -> Goal | None:
    """What this goal was before the last step."""
    if earlier is None:
        return None
    before = {old.id: old for old in (*open_goals(earlier), *earlier.shelved)}
    if goal.id in before:
        return before[goal.id]
    remaining = {other.id for other in goals.focused}
    gone = [old for old in earlier.focused if old.id not in remaining]
    made = [new.id for new in goals.focused if new.id not in before]
    if len(gone) == len(made):
        return gone[made.index(goal.id)]
    parts = {*goal.hypotheses, goal.conclusion}
    return max(gone, key=lambda old: len(parts & {*old.hypotheses, old.conclusion}), default=None)


def summaries(goals: Sequence[Goal], maths: bool, knowledge: Knowledge | None = None) -> list[str]:
    """One line for each goal, made of what sets it apart from the others."""
    shared = set.intersection(*(set(goal.hypotheses) for goal in goals)) if goals else set()
    one_conclusion = len({goal.conclusion for goal in goals}) == 1
    return [summary(goal, shared, one_conclusion, maths, knowledge) for goal in goals]


def summary(
    goal: Goal,
    known: set[str],
    conclusion_is_known: bool,
    maths: bool,
    knowledge: Knowledge | None = None,
) -> str:
    knowledge = knowledge or Knowledge()
    writer = _Writer(context_of(goal, knowledge), maths, _LONGEST_SUMMARY, knowledge.prints_unicode)
    hypotheses = [read_hypothesis(line) for line in goal.hypotheses if line not in known]
    own = " ; ".join(text_of(writer.hypothesis(one, {}).box) for one in hypotheses)
    assuming = _("with {hypotheses}").format(hypotheses=own) if own else ""
    if own and conclusion_is_known:
        return assuming
    conclusion = text_of(writer.line(Hypothesis((), ":", goal.conclusion), None).box)
    return f"{conclusion}   {assuming}".rstrip()
