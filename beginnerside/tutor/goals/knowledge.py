"""What only Coq can say about a goal: its coercions, which hypotheses are facts, names' types."""

import re
import textwrap
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from beginnerside.prover.protocol import Goal
from beginnerside.prover.stepper import Stepper
from beginnerside.terms.hypotheses import Hypothesis, by_name, evident_fact
from beginnerside.terms.number_types import WHOLE
from beginnerside.tutor.goals.coercions import conversion, declared_coercions
from beginnerside.tutor.goals.excursion import on_excursion, stands_at
from beginnerside.tutor.session import Session, Snapshot

_SORTS = (
    "{number}: Check ltac:(try match goal with H : ?T |- _ => "
    "let sort := type of T in idtac H sort; fail end; exact Prop)."
)
_LONGEST_TYPE = 600


@dataclass(frozen=True)
class Knowledge:
    """What Coq has said of a proof. It holds throughout, so an ordinary step costs no question."""

    coercions: frozenset[str] = frozenset()
    facts: Mapping[str, bool] = field(default_factory=dict)
    """For each type that was asked about, whether it is a statement."""
    has_fractions: bool = False
    """Whether `1 / 2` is something other than a whole number here."""
    prints_unicode: bool = False
    """Whether Coq prints `/\\` as `∧`, as it does after `Require Import Utf8`."""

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
        known = known or _surroundings(session.stepper)
        doubts = known.doubts(snapshot.goals.focused[number - 1])
        printed = session.stepper.query(_SORTS.format(number=number)).messages if doubts else ()
    sorts = dict(message.text.partition(" ")[::2] for message in printed)
    learnt = {body: sorts.get(name, "Prop").endswith("Prop") for name, body in doubts.items()}
    return replace(known, facts={**known.facts, **learnt})


def _surroundings(stepper: Stepper) -> Knowledge:
    half, both = (
        " ".join(message.text for message in stepper.query(f"Check ({term}).").messages[-1:])
        for term in ("1 / 2", "and True True")
    )
    has_fractions = bool(half) and half.split()[-1] not in WHOLE
    return Knowledge(declared_coercions(stepper), {}, has_fractions, "∧" in both)


def describe(session: Session, snapshot: Snapshot, name: str, is_coercion: bool) -> str | None:
    """The type of a name from the library or the file. Code is between `backticks`."""
    if not stands_at(session, snapshot):
        return None
    with on_excursion(session):
        answer = session.stepper.query(f"Check @{name}.")
        converts = f"\n{conversion(session.stepper, name)}" if is_coercion else ""
    if answer.error or not answer.messages:
        return None
    kind = re.split(r"\s:\s", answer.messages[-1].text, maxsplit=1)[-1]
    return f"`{name} : {textwrap.shorten(kind, _LONGEST_TYPE, placeholder=' …')}`{converts}"
