"""The order in which the rules are tried."""

from dataclasses import replace

from beginnerside.tutor.explain import (
    automation,
    calculations,
    characters,
    commands,
    comments,
    equalities,
    full_stops,
    limits,
    logic,
    mismatches,
    names,
    structure,
    syntax,
)
from beginnerside.tutor.explain.case import Case, Rule
from beginnerside.tutor.explain.model import Explanation

# The first rule that answers wins.
_ON_THE_TEXT: tuple[Rule, ...] = (
    # These are about the whole text, not about the sentence that they are pinned on.
    full_stops.swallowed,
    structure.pending_proof,
    structure.open_section,
    # Slips in the text come before Coq's message, which they make misleading.
    comments.lone_quote,
    comments.open_comment,
    comments.open_string,
    comments.not_a_comment,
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
    calculations.wrong_form,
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
    equalities.cut_witness,
)
_ON_THE_STEP: tuple[Rule, ...] = (
    calculations.refused,
    calculations.nothing_to_calculate,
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
)


def first_explanation(case: Case) -> Explanation | None:
    if case.failure.kind == "refused":
        return names.refused_opener(case)
    if case.failure.kind != "error":
        return limits.exhausted(case) if case.failure.kind in ("timeout", "memory") else None
    for rule in (*_ON_THE_TEXT, *_ON_THE_STEP, limits.exhausted):
        if found := rule(case):
            return replace(found, is_settled=rule not in _ON_THE_STEP)
    return None
