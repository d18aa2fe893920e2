"""The main connective of a term, even among notations that the parser does not know."""

import pytest

from beginnerside.terms.shapes import binders, is_object_type, shape, sides


@pytest.mark.parametrize(("text", "kind", "parts"), [
    ("((a + b) * 2 = (c))%Z", "equal", ("(a + b) * 2", "(c)")),
    ("(a <=? b) = true -> a <= b", "implies", ("(a <=? b) = true", "a <= b")),
    ("a <=? b", "other", None),
    ("(a | b + 1)", "divides", ("a", "b + 1")),
    ("0 <= r < b", "and", None),
    ("forall x, x ⊕ 1 = x", "forall", None),
    ("a ⊕ b = c ⊕ (d = d)", "equal", ("a ⊕ b", "c ⊕ (d = d)")),
    ("(a ⊕ b = c -> exists x, x /\\ x)%Z", "implies", ("a ⊕ b = c", "exists x, x /\\ x")),
    ("exists '(a, b), a = b", "exists", None),
    ("{a = b} + {a <> b}", "other", None),
    ("", "other", None),
])  # fmt: skip
def test_shape_and_sides(text, kind, parts):
    assert (shape(text), sides(text, kind)) == (kind, parts)


def test_binders_and_objects():
    found = binders("forall (a b : Z), (exists k : nat, f (fun x => x) = k) -> a = b")
    assert found == {"a": "forall", "b": "forall", "k": "exists"}
    kinds = ("nat -> Z", "forall n : nat, Prop", "nat -> n = 1")
    assert [is_object_type(kind) for kind in kinds] == [True, True, False]
