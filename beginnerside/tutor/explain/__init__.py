"""Coq's errors in plain words. A wrong explanation is worse than none."""

from beginnerside.tutor.explain import (
    automation,
    characters,
    commands,
    equalities,
    full_stops,
    limits,
    logic,
    mismatches,
    names,
    remarks,
    structure,
    syntax,
)
from beginnerside.tutor.explain.case import Case, Rule
from beginnerside.tutor.explain.model import Explanation, Fix, Situation

__all__ = ["Explanation", "Fix", "Situation", "explain"]

# The first rule that answers wins.
_RULES: tuple[Rule, ...] = (
    # These are about the whole text, not about the sentence that they are pinned on.
    full_stops.swallowed,
    structure.pending_proof,
    structure.open_section,
    # Slips in the text come before Coq's message, which they make misleading.
    remarks.lone_quote,
    remarks.open_comment,
    remarks.open_string,
    remarks.not_a_comment,
    characters.invisible,
    characters.foreign,
    full_stops.glued,
    full_stops.extra,
    full_stops.missing,
    full_stops.other_sign,
    structure.outside_proof,
    names.unknown_opener,
    full_stops.missing_at_end,
    syntax.brackets,
    syntax.wrong_sign,
    syntax.selector_colon,
    syntax.missing_argument,
    syntax.list_of_names,
    syntax.parentheses,
    syntax.rewrite_form,
    syntax.usual_form,
    syntax.extra_argument,
    syntax.missing_in,
    # From here on, Coq read what the student meant.
    structure.wrong_end,
    structure.nested,
    structure.given_up,
    structure.incomplete,
    structure.unfinished_bullet,
    structure.wrong_bullet,
    structure.missing_bullet,
    structure.missing_brace,
    structure.wrong_brace,
    structure.no_goal,
    structure.wrong_branches,
    names.unknown_name,
    names.taken,
    names.still_needed,
    logic.nothing_to_introduce,
    logic.wrong_goal,
    logic.several_witnesses,
    logic.wrong_pattern,
    logic.nothing_to_take_apart,
    logic.answer_first,
    logic.missing_value,
    logic.wrong_variable,
    logic.wrong_number_of_values,
    logic.no_assumption,
    logic.no_contradiction,
    logic.nothing_to_unfold,
    equalities.cut_witness,
    equalities.different_sides,
    equalities.not_an_equality,
    equalities.not_an_equation,
    equalities.nothing_to_rewrite,
    equalities.changes_nothing,
    equalities.no_such_occurrence,
    equalities.not_by_constructors,
    equalities.nothing_to_substitute,
    equalities.not_convertible,
    equalities.different_types,
    automation.after_by,
    automation.not_an_identity,
    automation.ring_needs_equality,
    automation.ring_needs_numbers,
    automation.no_arithmetic_proof,
    automation.no_easy_proof,
    automation.study_reversed,
    automation.study_misused,
    mismatches.wrong_type,
    mismatches.does_not_conclude,
    mismatches.does_not_start,
    mismatches.not_a_function,
    mismatches.not_such_a_number,
    mismatches.unknown_type,
    mismatches.unknown_notation,
    commands.no_library,
    commands.not_required,
    commands.endless_recursion,
    commands.missing_clause,
    limits.exhausted,
)
_RULES_BY_KIND: dict[str, tuple[Rule, ...]] = {
    "error": _RULES,
    "timeout": (limits.exhausted,),
    "memory": (limits.exhausted,),
}


def explain(situation: Situation) -> Explanation | None:
    """What went wrong and what to try, or None when unsure."""
    case = Case(situation)
    rules = _RULES_BY_KIND.get(situation.failure.kind, ())
    return next(filter(None, (rule(case) for rule in rules)), None)
