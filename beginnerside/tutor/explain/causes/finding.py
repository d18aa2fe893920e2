"""The order in which causes are looked for."""

from collections.abc import Callable
from contextlib import suppress

from beginnerside.prover.failure import Failure
from beginnerside.prover.process import Halted
from beginnerside.prover.protocol import Goals
from beginnerside.terms.evaluation.budget import Abandoned
from beginnerside.tutor.explain.case import Case
from beginnerside.tutor.explain.causes import (
    applying,
    arguments,
    citations,
    closing,
    conditions,
    induction,
    links,
    nearest,
    opaque_parts,
    reasons,
    rewriting,
    too_soon,
)
from beginnerside.tutor.explain.causes.bench import TRIAL_SECONDS, Bench
from beginnerside.tutor.explain.causes.excluded_middle import excluded_middle
from beginnerside.tutor.explain.causes.habits import habit
from beginnerside.tutor.explain.causes.inquiry import Inquiry
from beginnerside.tutor.explain.causes.locating import locate
from beginnerside.tutor.explain.model import Explanation, Fix, Situation
from beginnerside.tutor.goals.excursion import on_excursion
from beginnerside.tutor.session import Session

Cause = Callable[[Inquiry], Explanation | None]

_LONGEST_SENTENCE = 600
_LONGEST_GOAL = 3000
_UNKNOWN_NAME: tuple[Cause, ...] = (
    too_soon.gone,
    induction.in_the_base_case,
    too_soon.witness_inside,
    too_soon.not_introduced,
    too_soon.in_a_later_case,
    too_soon.other_ending,
    too_soon.unqualified,
)
_REWRITING: tuple[Cause, ...] = (
    induction.split_by_sign,
    conditions.side_condition,
    rewriting.several_divisibilities,
    rewriting.not_an_equation,
    citations.other_numbers,
    citations.unknown_value,
    citations.twin,
    rewriting.written_otherwise,
    rewriting.used_up,
    rewriting.computed_away,
    rewriting.under_binder,
    induction.not_general,
    nearest.one_rank_further,
    rewriting.folded,
    nearest.equal_to_a_numeral,
    rewriting.other_direction,
    citations.wrong_values,
    rewriting.not_computed,
    rewriting.arranged_otherwise,
    nearest.equal_by_algebra,
    rewriting.elsewhere,
    rewriting.names_swapped,
    nearest.scattered,
    citations.relative,
    nearest.other_form,
)
_APPLYING: tuple[Cause, ...] = (
    induction.split_by_sign,
    arguments.half_needed,
    arguments.condition_skipped,
    links.listed_facts,
    applying.needs_apply,
    citations.other_numbers,
    citations.unknown_value,
    too_soon.not_introduced,
    induction.introduced_too_soon,
    citations.twin,
    applying.swapped,
    applying.inside_a_fact,
    applying.inside_the_goal,
    induction.not_general,
    citations.wrong_values,
    applying.written_otherwise,
    applying.absurdity,
    applying.converse,
    applying.needs_rewrite,
    citations.relative,
    applying.wrong_way,
    applying.neither_side,
    links.mirrored,
    applying.other_relation,
    closing.false_goal,
    links.one_link_short,
    applying.other_form,
)
_COMPUTING: tuple[Cause, ...] = (
    closing.false_goal,
    too_soon.not_introduced,
    too_soon.needs_a_witness,
    closing.not_an_equality,
    closing.needs_a_fact,
    opaque_parts.stuck_on_plus_one,
    opaque_parts.folded,
    closing.closed_fact,
    closing.not_linear,
    closing.needs_a_hidden_fact,
    opaque_parts.opaque_part,
)
_BY_TACTIC: dict[str, tuple[Cause, ...]] = {
    "rewrite": _REWRITING,
    **dict.fromkeys(("apply", "exact"), _APPLYING),
    **dict.fromkeys(("ring", "lia", "nia"), _COMPUTING),
    "reflexivity": (*_COMPUTING[:3], closing.needs_algebra, *_COMPUTING[3:]),
    "assumption": (closing.almost_a_fact, too_soon.not_introduced, closing.false_goal),
    **dict.fromkeys(
        ("discriminate", "contradiction"),
        (too_soon.not_introduced, closing.not_yet_absurd, closing.false_goal),
    ),
    **dict.fromkeys(("easy", "tauto", "numbers", "congruence"), (closing.false_goal,)),
    **dict.fromkeys(("split", "left", "right", "exists", "symmetry"), (too_soon.not_introduced,)),
    **dict.fromkeys(("calc", "chain"), (too_soon.not_introduced, reasons.other_reason)),
    **dict.fromkeys(("intro", "intros"), (too_soon.already_introduced,)),
    "induction": (induction.on_integers,),
    "destruct": (too_soon.needs_a_value, too_soon.witness_first),
    "specialize": (induction.not_general,),
}


def with_cause(
    session: Session,
    text: str,
    failure: Failure,
    goals: Goals | None,
    plain: Explanation | None,
    wanted: Callable[[], bool] = lambda: True,
) -> Explanation | None:
    """The real cause if trials find one, or else the `plain` explanation.

    The session must stand just before the failing sentence, and is left there.
    """
    task, (start, end, _complete) = session.frame.task, failure.sentence
    if failure.kind not in ("error", "refused") or (task and "causes" not in task.aids):
        return plain
    if not (goals and goals.focused) or not 0 < end - start <= _LONGEST_SENTENCE:
        return plain
    case = Case(Situation(text, failure, goals))
    with on_excursion(session, TRIAL_SECONDS) as excursion, suppress(Abandoned, Halted):
        return _search(Bench(session, excursion, wanted), case, plain) or plain
    return plain


def _is_mended(bench: Bench, case: Case, fix: Fix | None) -> bool:
    """Whether a plain fix, such as that of a misspelt name, is all that the sentence needs."""
    if fix is None or not case.start <= fix.start <= fix.end <= case.end:
        return False
    mended = case.text[case.start : fix.start] + fix.replacement + case.text[fix.end : case.end]
    return isinstance(bench.attempt(mended), Goals)


def _search(bench: Bench, case: Case, plain: Explanation | None) -> Explanation | None:
    fix = plain.fix if plain else None
    if fix and fix.start < case.start:  # The slip is in an earlier sentence.
        return None
    if found := excluded_middle(bench, case):
        return found
    if (found := habit(bench, case)) and (found.fix or not _is_mended(bench, case, fix)):
        return found
    if case.failure.kind != "error" or case.is_syntax_error or (plain and plain.is_settled):
        return None
    if "declared ring structure" in case.message:
        return None
    culprit = locate(bench, case)
    if culprit is None or len(culprit.goal.conclusion) > _LONGEST_GOAL:
        return None
    inquiry = Inquiry(bench, case, culprit)
    if too_soon.unknown_name(inquiry):
        causes = () if _is_mended(bench, case, fix) else _UNKNOWN_NAME
    else:
        causes = _BY_TACTIC.get(inquiry.tactic, ())
    found = _first(causes, inquiry)
    # These tactics introduce what they need to, and so fail on what comes after.
    if not found and inquiry.tactic in ("reflexivity", "lia", "nia"):
        inner = inquiry.introduced()
        return _first(causes, inner) if inner else None
    return found


def _first(causes: tuple[Cause, ...], inquiry: Inquiry) -> Explanation | None:
    return next(filter(None, (cause(inquiry) for cause in causes)), None)
