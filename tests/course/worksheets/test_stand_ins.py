"""A name for "anything" marks a hole, and is no exercise itself."""

import pytest

from beginnerside.course.worksheets.parsing import exercises, parse
from beginnerside.course.worksheets.stand_ins import stand_ins


@pytest.mark.parametrize(
    ("code", "names"),
    [
        ("Definition admit {T: Type} : T.  Admitted.", "admit"),
        ("Axiom later : forall A, A. Ltac skip := apply later.", "later skip"),
        ("Parameter later : forall {A : Prop}, A.", "later"),
        ("Axiom todo : False.", "todo"),
        ("Axiom absurd : False. Axiom same : forall A : Prop, A -> A. Parameter n : nat.", ""),
        ("Definition first (T : Type) : nat. Admitted.", ""),
    ],
)
def test_stand_ins_are_told_by_their_type(code, names):
    assert stand_ins(code) == set(names.split())


def test_a_body_with_a_stand_in_is_a_definition_to_write():
    text = """Axiom later : forall {A}, A.
    Definition admit {T : Type} : T. Admitted.
    Definition whole (n : nat) : nat := (* FILL IN HERE *) admit.
    Fixpoint part (n : nat) : nat := match n with 0 => 0 | S k => later end.
    Definition given (later : nat) : nat := later."""
    found = list(exercises(parse(text, "f")))
    assert [(one.name, one.kind) for one in found] == [
        ("whole", "definition"),
        ("part", "definition"),
    ]
    assert found[1].blank_answer.endswith("S k => later end.")
