import pytest

from beginnerside.terms.tree import Opaque
from beginnerside.terms.trust import printed_term


@pytest.mark.parametrize(
    ("text", "is_trusted"),
    [
        ("c ≡ 2 * (b + (Z.of_nat k)) [n]", True),
        ("c ≡ b + (a * b) [n]", False),
        ("c ≡ b + (a mod b) [n]", False),
        ("c = b + (Z.of_nat k)", False),
    ],
)
def test_needless_parentheses_betray_other_levels_except_around_a_call_after_a_congruence(
    text, is_trusted
):
    assert isinstance(printed_term(text, prints_unicode=False), Opaque) != is_trusted
