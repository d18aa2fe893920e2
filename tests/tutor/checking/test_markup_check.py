import pytest

from beginnerside.course.worksheets.tags import Text
from beginnerside.terms.prose_formulas import formula_layout
from beginnerside.tutor.checking.markup_check import markup_slips


def slips(text):
    return markup_slips([Text("en", 0, text)])


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("on [0;10].", "Write <<[0;10]>>"),
        ("on [a, b]", "Write <<[a, b]>>"),
        ("on [0 ; +∞[ and ]-1;1]", "Write <<[0 ; +∞[>>"),
        (r"Let $n \in \mathbb{Z}$.", r"“$n \in \mathbb{Z}$” is LaTeX"),
        ("Let $n$ be odd", "“$n$” is LaTeX"),
        (r"[$ \frac{a}{2} $]", "is LaTeX"),
        (r"a \times b", "is LaTeX"),
        ("[$ (a +) * 2 $]", "cannot be read"),
        ("[$ frac 1 2n $]", "cannot be read"),
        ("[$ 2 ^ 3n $]", "cannot be read"),
    ],
)
def test_a_slip_is_told_with_how_to_write_it(text, told):
    assert told in slips(text)[0]


@pytest.mark.parametrize(
    "text",
    [
        "on <<[0;10]>>, [[0;10]] or [0;1[",
        r"[split; ring], [destruct h as [a, b]] and [p /\ q \/ r]",
        "$5 or $6, 5 $ ou 6 $",
        "[$ (2n+1)^2 - 1 = 4n * (n + 1) <= 5 $]",
        "[[\n[0;10] $a$\n]]",
    ],
)
def test_what_shows_as_meant_is_left_alone(text):
    assert slips(text) == []


def test_a_number_before_a_letter_is_a_product():
    assert formula_layout("(2n+1)^2 - 1") == formula_layout("(2 * n+1)^2 - 1")
