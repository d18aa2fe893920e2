import pytest

from beginnerside.tutor.answers.proof_edits import insertion


@pytest.mark.parametrize(
    ("checked", "line", "added"),
    [
        ("split.\n- intro.\n  easy.", "- ", "\n- "),
        ("split.\n- split.", "+ easy.", "\n  + easy."),
        ("split.\n- split.\n  + a.\n  + b.", "- c.", "\n- c."),
        ("split.\n- intro.", "easy.", "\n  easy."),
        ("- assert P.\n  { a.\n    b. }", "c.", "\n  c."),
        ("split.\n-", "easy.", " easy."),
    ],
)
def test_an_inserted_line_takes_the_margin_that_typing_would(checked, line, added):
    assert insertion(f"{checked}\nAdmitted.", len(checked), line).text == added
