"""A script run one sentence at a time, with the goals before and after each."""

from dataclasses import dataclass
from itertools import takewhile

from beginnerside.prover.failure import Failure, halt_message
from beginnerside.prover.process import Halted
from beginnerside.prover.protocol import Goal, Goals
from beginnerside.source.positions import common_prefix
from beginnerside.source.sentences import Sentence, next_sentence
from beginnerside.tutor.session import Session


@dataclass(frozen=True)
class TracedStep:
    """A sentence that Coq accepted. Its goals are None outside a proof."""

    sentence: Sentence
    code: str
    before: Goals | None
    after: Goals | None

    @property
    def consumed(self) -> tuple[Goal, ...]:
        """The goals that it changed or proved. A bullet or a brace consumes none."""
        return _lacking(self.before, self.after)

    @property
    def produced(self) -> tuple[Goal, ...]:
        """The goals that it left in their place."""
        return _lacking(self.after, self.before)


@dataclass(frozen=True)
class Trace:
    """The steps of a text, up to the first that fails. Positions exclude the session's frame."""

    prefix: str
    text: str
    steps: tuple[TracedStep, ...]
    goals: Goals | None
    """Where it ends."""
    failure: Failure | None = None


def open_goals(goals: Goals | None) -> tuple[Goal, ...]:
    """Those in focus, then those that wait outside each bullet or brace."""
    if goals is None:
        return ()
    return (*goals.focused, *(goal for level in goals.unfocused for goal in level))


def trace(
    session: Session,
    text: str,
    until: int | None = None,
    *,
    start: int = 0,
    earlier: Trace | None = None,
) -> Trace:
    """Record the sentences that begin from `start` to before `until`, under the frame's rules.

    The session is left after the last of them. What `earlier` recorded of the same text, from the
    same `start`, is not run again.
    """
    prefix, stepper = session.frame.prefix, session.stepper
    until, runnable = len(text) if until is None else until, session.runnable(text)
    steps = _unchanged(earlier, text, until) if earlier and earlier.prefix == prefix else []
    goals = steps[-1].after if steps else None
    try:
        failure = session.run(text, steps[-1].sentence.end if steps else start)
        if not (failure or steps):
            goals = stepper.goals()
        while not failure and (following := next_sentence(runnable, checked := session.checked)):
            if following.start >= until:
                break
            failure = session.run(text, following.start + 1)
            if failure or session.checked == checked:
                break
            end, after = session.checked, stepper.goals()
            sentence = Sentence(following.start, end)
            steps.append(TracedStep(sentence, text[sentence.start : end], goals, after))
            goals = after
    except Halted as halted:
        place = Sentence(session.checked, session.checked)
        message = halt_message(halted, stepper.limits)
        failure = Failure(halted.reason, message, place.start, place.end, place)
    return Trace(prefix, text, tuple(steps), goals, failure)


def _unchanged(earlier: Trace, text: str, until: int) -> list[TracedStep]:
    same = common_prefix(earlier.text, text)

    def stands(step: TracedStep) -> bool:
        start, end, _complete = step.sentence
        intact = end < same or (end == same and next_sentence(text, start) == step.sentence)
        return intact and start < until

    return list(takewhile(stands, earlier.steps))


def _lacking(goals: Goals | None, others: Goals | None) -> tuple[Goal, ...]:
    kept = {goal.id for goal in open_goals(others)}
    return tuple(goal for goal in open_goals(goals) if goal.id not in kept)
