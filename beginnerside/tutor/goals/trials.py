"""Trying a tactic on every goal, without touching the proof."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from typing import Literal

from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.failure import Failure
from beginnerside.prover.protocol import Goal, Goals
from beginnerside.source.comments import without_comments
from beginnerside.source.selectors import selector_at, shortest_selector
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import words
from beginnerside.tutor.answers.rules import QUERIES
from beginnerside.tutor.goals.excursion import TRIAL_SECONDS, Excursion, on_excursion, stands_at
from beginnerside.tutor.session import Session, Snapshot

Kind = Literal["closed", "changed", "unchanged", "set aside", "failed", "too slow"]


@dataclass(frozen=True)
class Outcome:
    """What a tactic does to one goal."""

    number: int
    kind: Kind
    goals: tuple[Goal, ...] = ()
    """What the goal would become."""
    message: str = ""
    """Coq's own."""
    explanation: str = ""
    """Ours, if we have one. Code is between `backticks`."""


@dataclass(frozen=True)
class SelectorOffer:
    """A line that Coq has accepted as a whole, or else only a remark on why there is none."""

    line: str = ""
    numbers: tuple[int, ...] = ()
    remark: str = ""


def read_tactic(typed: str) -> str:
    """The tactic alone, without a selector or a full stop. Raises `UserError`."""
    code = without_comments(typed).strip()
    tactic = code[selector_at(code)[1] :].removesuffix(".").strip()
    found = list(sentences(f"{tactic}."))
    if len(found) > 1 and found[0].end > 1 and tactic[found[0].end - 1] == ".":
        raise UserError(_("Try one step at a time, or join the steps with `;` instead of `.`"))
    is_one_sentence = len(found) == 1 and found[0].complete and not tactic.endswith(".")
    if not tactic or not is_one_sentence or words(tactic)[0] in QUERIES:
        raise UserError(_("Type a tactic, such as `reflexivity`."))
    return tactic


def try_on_every_goal(
    session: Session,
    snapshot: Snapshot,
    tactic: str,
    on_outcome: Callable[[Outcome], None],
    is_wanted: Callable[[], bool] = lambda: True,
    seconds: float = TRIAL_SECONDS,
) -> SelectorOffer:
    """Offer a line for the goals that the tactic closes, or else for those that it changes."""
    goals = snapshot.goals
    if goals is None or not stands_at(session, snapshot):
        return _moved()
    outcomes: list[Outcome] = []
    with on_excursion(session, seconds) as excursion:
        for number in range(1, len(goals.focused) + 1):
            if not is_wanted():
                return SelectorOffer()
            result = excursion.attempt(f"{number}: {tactic}.")
            if isinstance(result, Failure) and result.kind in ("stopped", "refused", "build"):
                return SelectorOffer(remark=result.message)
            outcomes.append(_outcome(number, goals, result))
            if isinstance(result, Failure) and (
                why := session.explain(session.text, result, goals)
            ):
                outcomes[-1] = replace(outcomes[-1], explanation=why.text)
            on_outcome(outcomes[-1])
        for kind in ("closed", "changed"):
            if numbers := [outcome.number for outcome in outcomes if outcome.kind == kind]:
                return _widest_offer(excursion, goals, tactic, numbers, kind == "closed")
    messages = {outcome.explanation or outcome.message for outcome in outcomes}
    remark = _("This tactic helps on none of the goals.")
    return SelectorOffer(
        remark=f"{remark} {messages.pop()}".strip() if len(messages) == 1 else remark
    )


def try_together(
    session: Session, snapshot: Snapshot, tactic: str, numbers: Collection[int]
) -> SelectorOffer:
    """Offer the line for exactly these goals, if Coq accepts it."""
    if snapshot.goals is None or not stands_at(session, snapshot):
        return _moved()
    with on_excursion(session) as excursion:
        offer = _offer(excursion, snapshot.goals, tactic, numbers, must_close=False)
    if isinstance(offer, SelectorOffer):
        return offer
    if offer and offer.kind != "error":
        return SelectorOffer(remark=offer.message)
    return SelectorOffer(remark=_("This tactic fails on the ticked goals taken together."))


def _moved() -> SelectorOffer:
    return SelectorOffer(remark=_("The proof has moved on. Try again."))


def _outcome(number: int, before: Goals, after: Goals | Failure) -> Outcome:
    if isinstance(after, Failure):
        kind: Kind = "too slow" if after.kind == "timeout" else "failed"
        return Outcome(number, kind, message=_gist(after.message))
    goal = before.focused[number - 1]
    made = _made(before, after, [number])
    if len(after.given_up) > len(before.given_up):
        return Outcome(number, "set aside")
    if not made:
        return Outcome(number, "set aside" if _leaves_unknowns(before, after) else "closed")
    if [(new.hypotheses, new.conclusion) for new in made] == [(goal.hypotheses, goal.conclusion)]:
        return Outcome(number, "unchanged")
    return Outcome(number, "changed", made)


def _leaves_unknowns(before: Goals, after: Goals) -> bool:
    return len(after.shelved) > len(before.shelved)


def _gist(message: str) -> str:
    """Without the hypotheses that Coq lists first."""
    lines = message.splitlines()
    if message.startswith("In environment"):
        lines = [line for line in lines[1:] if " : " not in line.partition('"')[0]] or lines
    return " ".join(" ".join(lines)[:2000].split())


def _made(before: Goals, after: Goals, numbers: Collection[int]) -> tuple[Goal, ...]:
    """What the chosen goals became. Places would not tell: `2,4:` moves goal 4 before goal 3."""
    others = {goal.id for at, goal in enumerate(before.focused, 1) if at not in numbers}
    return tuple(goal for goal in after.focused if goal.id not in others)


def _offer(
    excursion: Excursion, goals: Goals, tactic: str, numbers: Collection[int], must_close: bool
) -> SelectorOffer | Failure | None:
    line = f"{shortest_selector(numbers, len(goals.focused))} {tactic}."
    after = excursion.attempt(line)
    if isinstance(after, Failure):
        return after
    made = _made(goals, after, numbers)
    if must_close and made:
        return None
    remark = ""
    if any(goal not in made and goal not in goals.focused for goal in after.focused):
        remark = _("This also fixes an unknown that other goals share.")
    return SelectorOffer(line, tuple(sorted(numbers)), remark)


def _widest_offer(
    excursion: Excursion, goals: Goals, tactic: str, numbers: list[int], must_close: bool
) -> SelectorOffer:
    whole = _offer(excursion, goals, tactic, numbers, must_close)
    if isinstance(whole, SelectorOffer):
        return whole
    if whole and whole.kind != "error":
        return SelectorOffer(remark=whole.message)
    # The goals share an unknown, and want different values for it: keep those that agree.
    best = SelectorOffer()
    for number in numbers:
        wider = _offer(excursion, goals, tactic, [*best.numbers, number], must_close)
        if isinstance(wider, SelectorOffer):
            best = wider
        elif wider and wider.kind != "error":
            return SelectorOffer(remark=wider.message)
    remark = _("These goals share an unknown, so the tactic cannot work on all of them at once.")
    return SelectorOffer(best.line, best.numbers, remark)
