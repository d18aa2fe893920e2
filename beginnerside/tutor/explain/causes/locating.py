"""Which single tactic of a rejected sentence is at fault, and on which goal."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from beginnerside.prover.failure import Failure
from beginnerside.prover.protocol import Goal, Goals
from beginnerside.source.tokens import outside_brackets, tokens, words
from beginnerside.tutor.explain.case import Case, one_line
from beginnerside.tutor.explain.causes.bench import Bench

_MOST_GOALS = 8
_CLAIMING = ("assert", "replace", "enough")


@dataclass(frozen=True)
class Culprit:
    """One tactic that fails on one goal."""

    code: str
    lead: str
    """What to run first, for that goal to be the first in focus."""
    goals: Goals
    """After the lead."""
    message: str
    sentence: Callable[[Sequence[str]], str]
    """The student's sentence, with these tactics in place of this one."""
    is_reason: bool = False
    """It follows `by`, and so must finish its goal."""

    @property
    def goal(self) -> Goal:
        return self.goals.focused[0]


def split_at(code: str, sign: str) -> list[str]:
    """The code, cut at each `sign` that no bracket encloses."""
    cuts = [token for token in outside_brackets(tokens(code)) if token.text == sign]
    starts, ends = [0, *(cut.end for cut in cuts)], [*(cut.start for cut in cuts), len(code)]
    return [code[start:end].strip() for start, end in zip(starts, ends, strict=True)]


def with_clauses(code: str) -> tuple[str, str]:
    """A tactic, and its ` in h at 2 by t` if any."""
    starts = (t.start for t in outside_brackets(tokens(code)) if t.text in ("in", "at", "by"))
    cut = next(starts, len(code))
    return code[:cut].strip(), f" {code[cut:]}".rstrip()


def as_sentences(steps: Sequence[str]) -> str:
    return " ".join(f"{step}." for step in steps)


def locate(bench: Bench, case: Case) -> Culprit | None:
    if not (case.pieces and case.goals and case.goals.focused and case.failure.sentence.complete):
        return None
    cut = case.code.index(":") + 1 if case.selector else 0
    selector = f"{one_line(case.code[:cut])} ".lstrip()
    pieces = split_at(one_line(case.code[cut:]).removesuffix("."), ";")
    if not all(pieces):
        return None
    if len(pieces) == 1 and not selector:
        return _inside(bench, Culprit(pieces[0], "", case.goals, case.message, as_sentences))
    found = _in_chain(bench, case.goals, selector, pieces)
    return found and _inside(bench, found)


def _in_chain(bench: Bench, goals: Goals, selector: str, pieces: list[str]) -> Culprit | None:
    def chain(parts: Sequence[str]) -> str:
        return f"{selector}{'; '.join(parts)}."

    at, lead, state = 0, "", goals
    while at + 1 < len(pieces):
        if isinstance(after := bench.attempt(chain(pieces[: at + 1])), Failure):
            break
        at += 1
        lead, state = chain(pieces[:at]), after
    for number in _numbers(goals, state, selector, is_first=at == 0):
        focus = f"{lead} {number}: {{"
        failure, there = bench.attempt(f"{focus} {pieces[at]}."), bench.attempt(focus)
        if isinstance(failure, Failure) and isinstance(there, Goals) and there.focused:
            return Culprit(
                pieces[at],
                focus,
                there,
                one_line(failure.message),
                lambda steps: chain([*pieces[:at], *steps, *pieces[at + 1 :]]),
            )
    return None


def _numbers(before: Goals, after: Goals, selector: str, *, is_first: bool) -> list[int]:
    """The ranks in `after` of the goals that the next tactic of the chain meets."""
    ranks = range(1, len(before.focused) + 1)
    chosen = [rank for rank in ranks if _selects(selector, rank)]
    if is_first:
        return chosen[:_MOST_GOALS]
    others = {before.focused[rank - 1].id for rank in ranks if rank not in chosen}
    return [at for at, goal in enumerate(after.focused, 1) if goal.id not in others][:_MOST_GOALS]


def _selects(selector: str, rank: int) -> bool:
    ranges = (part.strip(" :").split("-") for part in (selector or "1").split(","))
    return any(
        not all(end.strip().isdecimal() for end in ends) or int(ends[0]) <= rank <= int(ends[-1])
        for ends in ranges
    )


def _inside(bench: Bench, whole: Culprit) -> Culprit:
    """The one equation of `rewrite a, b`, or the reason of `assert … by`, that fails."""
    tactic = words(whole.code)[0]
    if tactic == "rewrite":
        head, clauses = with_clauses(whole.code)
        items = split_at(head.removeprefix("rewrite"), ",")
        listed = replace(whole, sentence=lambda steps: whole.sentence(_merged(steps)))
        steps = [f"rewrite {item}{clauses}" for item in items]
        return _among(bench, listed if items[1:] else whole, steps)
    claim, *reasons = split_at(whole.code, "by")
    if tactic not in _CLAIMING or not reasons:
        return whole
    opened = bench.attempt(f"{whole.lead} {claim}.")
    if isinstance(opened, Failure) or len(opened.focused) != len(whole.goals.focused) + 1:
        return whole
    lead = f"{whole.lead} {claim}. {1 if tactic == 'assert' else 2}: {{"
    goals = bench.attempt(lead)
    if isinstance(goals, Failure):
        return whole

    def sentence(steps: Sequence[str]) -> str:
        reason = steps[0] if len(steps) == 1 else f"({'; '.join(steps)})"
        return whole.sentence([f"{claim} by {reason}"])

    reason = " by ".join(reasons)
    if [token.text for token in outside_brackets(tokens(reason))] == ["(", ")"]:
        reason = reason[1:-1]
    inner = Culprit(reason, lead, goals, whole.message, sentence, is_reason=True)
    return _inside(bench, _among(bench, inner, split_at(reason, ";")))


def _merged(steps: Sequence[str]) -> list[str]:
    """Rewritings that follow each other as one, with commas, as the student wrote them."""
    merged: list[str] = []
    for step in steps:
        head, clauses = with_clauses(step)
        earlier, same = with_clauses(merged[-1]) if merged else ("", "")
        if head.startswith("rewrite ") and earlier.startswith("rewrite ") and clauses == same:
            merged[-1] = f"{earlier},{head.removeprefix('rewrite')}{clauses}"
        else:
            merged.append(step)
    return merged


def _among(bench: Bench, whole: Culprit, steps: list[str]) -> Culprit:
    """The first of these steps that fails, when they are run in turn in place of `whole`."""
    if len(steps) == 1:
        return whole
    for at, lead, goals in _progress(bench, whole, steps):
        failure = bench.attempt(f"{lead} {steps[at]}.")
        if isinstance(failure, Failure):
            return replace(
                whole,
                code=steps[at],
                lead=lead,
                goals=goals,
                message=one_line(failure.message),
                sentence=lambda new: whole.sentence([*steps[:at], *new, *steps[at + 1 :]]),  # noqa: B023
                is_reason=whole.is_reason and at == len(steps) - 1,
            )
    return whole


def _progress(bench: Bench, whole: Culprit, steps: list[str]) -> Iterator[tuple[int, str, Goals]]:
    for at in range(len(steps)):
        lead = f"{whole.lead} {as_sentences(steps[:at])}"
        goals = bench.attempt(lead) if at else whole.goals
        if isinstance(goals, Failure) or not goals.focused:
            return
        yield at, lead, goals
