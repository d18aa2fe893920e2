"""What only Coq can say about a goal: its coercions, which hypotheses are facts, names' types."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import accumulate

from beginnerside.i18n import _
from beginnerside.prover.protocol import Goal
from beginnerside.source.tokens import IDENTIFIER
from beginnerside.terms.hypotheses import Hypothesis, by_name, evident_fact
from beginnerside.terms.symbols import one_line
from beginnerside.tutor.goals.coercions import conversion, declared_coercions
from beginnerside.tutor.goals.excursion import on_excursion, stands_at
from beginnerside.tutor.session import Session, Snapshot

_SORTS = (
    "{number}: Check ltac:(try match goal with H : ?T |- _ => "
    "let sort := type of T in idtac H sort; fail end; exact Prop)."
)
_BINDERS = re.compile(r"(?:\b(?:forall|exists|fun)\b|[∀∃λ])!?(.*?)(?:,|=>)", re.DOTALL)
_GROUP = re.compile(r"\(((?:[^()]|\([^()]*\))*)\)")
_NAME = re.compile(rf"\??{IDENTIFIER}(?:\.{IDENTIFIER})*")
_KEYWORDS = ("forall", "exists", "fun", "match", "with", "end", "if", "then", "else", "let", "in")
_LONGEST_TYPE = 600


@dataclass(frozen=True)
class Knowledge:
    """It holds throughout a proof, so that an ordinary step costs no question."""

    coercions: frozenset[str] = frozenset()
    facts: Mapping[str, bool] = field(default_factory=dict)
    """For each type that was asked about, whether it is a statement."""

    def is_fact(self, hypothesis: Hypothesis, context: Mapping[str, Hypothesis]) -> bool:
        evident = evident_fact(hypothesis, context)
        return self.facts.get(hypothesis.body, True) if evident is None else evident

    def doubts(self, goal: Goal) -> dict[str, str]:
        """The name and type of each hypothesis that Coq has yet to be asked about."""
        context = by_name(goal)
        return {
            name: hypothesis.body
            for name, hypothesis in context.items()
            if hypothesis.body not in self.facts and evident_fact(hypothesis, context) is None
        }


def same_surroundings(before: Snapshot, after: Snapshot) -> bool:
    """Whether at most one tactic lies between the two, so that nothing new was declared."""
    if before.goals is None or after.goals is None:
        return False
    if after.goals is before.goals:
        return True
    for first, second in ((before, after), (after, before)):
        if second.last and second.earlier_goals is first.goals:
            head = second.text[second.last.start]
            return not head.isupper() and head != "#"
    return False


def learn(
    session: Session, snapshot: Snapshot, number: int, known: Knowledge | None
) -> Knowledge | None:
    """Complete what is known for this goal, or start afresh. None if the session has moved on."""
    if snapshot.goals is None or not stands_at(session, snapshot):
        return None
    with on_excursion(session):
        known = known or Knowledge(declared_coercions(session.stepper))
        doubts = known.doubts(snapshot.goals.focused[number - 1])
        printed = session.stepper.query(_SORTS.format(number=number)).messages if doubts else ()
    sorts = dict(message.text.partition(" ")[::2] for message in printed)
    learnt = {body: sorts.get(name, "Prop").endswith("Prop") for name, body in doubts.items()}
    return Knowledge(known.coercions, {**known.facts, **learnt})


def name_at(line: str, position: int) -> str | None:
    found = (name for name in _NAME.finditer(line) if name.end() > position)
    name = next(found, None)
    return name[0] if name and name.start() <= position and name[0] not in _KEYWORDS else None


def describe_locally(name: str, line: str, position: int, goal: Goal, symbols: bool) -> str | None:
    """What the name at this place of a line is, if the goal itself says."""
    if name.startswith("?"):
        return _("`{name}` is an unknown: a later step will fix its value.").format(name=name)
    for binders in reversed(list(_BINDERS.finditer(line, 0, position + _LONGEST_TYPE))):
        if binders.start() > position or _closes_bracket(line[binders.start() : position]):
            continue
        declared = binders[1].strip()
        for group in _GROUP.findall(declared) if declared.startswith("(") else [declared]:
            names, _colon, kind = group.partition(":")
            if name in names.split():
                typed = f"`{name} : {kind.strip()}`\n" if kind else ""
                return typed + _("A variable that exists only inside this formula.")
    if hypothesis := by_name(goal).get(name):
        return f"`{name} {hypothesis.sign} {one_line(hypothesis.body, symbols, _LONGEST_TYPE)}`"
    return None


def _closes_bracket(text: str) -> bool:
    """Whether it closes one that was opened before it, which ends a variable's scope."""
    depths = accumulate((character in "([{") - (character in ")]}") for character in text)
    return any(depth < 0 for depth in depths)


def describe(
    session: Session, snapshot: Snapshot, name: str, is_coercion: bool, symbols: bool
) -> str | None:
    """The type of a name from the library or the file. Code is between `backticks`."""
    if not stands_at(session, snapshot):
        return None
    with on_excursion(session):
        answer = session.stepper.query(f"Check @{name}.")
        converts = f"\n{conversion(session.stepper, name)}" if is_coercion else ""
    if answer.error or not answer.messages:
        return None
    kind = re.split(r"\s:\s", answer.messages[-1].text, maxsplit=1)[-1]
    return f"`{name} : {one_line(kind, symbols, _LONGEST_TYPE)}`{converts}"
