import re
import subprocess

import pytest
from hypothesis import given
from hypothesis import strategies as st

from beginnerside.source.comments import skip_blanks
from beginnerside.source.layout import matching_bracket, next_indent
from beginnerside.source.outline import proofs
from beginnerside.source.positions import common_prefix, from_utf8, from_utf16, to_utf16
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import words


def split(text):
    return [text[start:end] for start, end, _complete in sentences(text)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Check Nat.add. Check 1.", ["Check Nat.add.", "Check 1."]),
        ("- exact I. ++ { auto. }", ["-", "exact I.", "++", "{", "auto.", "}"]),
        ("2: { easy. } [x]:{", ["2: {", "easy.", "}", "[x]:{"]),
        ('(* a. "*)" (* b. *) *) Check "c. d".', ['Check "c. d".']),
        ("auto... Notation x := (a .. b).", ["auto...", "Notation x := (a .. b)."]),
        ("Check 1. (* open", ["Check 1.", "(* open"]),
    ],
)
def test_splitting(text, expected):
    assert split(text) == expected


@pytest.mark.parametrize(
    "name", ["bullets_braces", "selector_brace", "two_three_dots", "star_paren"]
)
def test_boundaries_are_those_of_coqc(coq, data, tmp_path, name):
    source = (data / "cases" / f"{name}.v").read_bytes()
    (tmp_path / "T.v").write_bytes(source)
    printed = subprocess.run(
        [*coq.compiler, "-time", "T.v"], cwd=tmp_path, capture_output=True, check=True
    ).stdout
    spans = sorted({(int(a), int(b)) for a, b in re.findall(rb"Chars (\d+) - (\d+)", printed)})
    assert split(source.decode()) == [source[start:end].decode() for start, end in spans]


PIECES = [
    "a",
    "é😀",
    " ",
    "\n",
    ".",
    ". ",
    "(*",
    "*)",
    '"',
    "-",
    "*",
    "{",
    "}",
    "2:",
    "Lemma x",
    "Qed",
]
coq_like = st.lists(st.sampled_from(PIECES), max_size=40).map("".join)


@pytest.mark.fuzz
@given(coq_like | st.text())
def test_sentences_cover_all_but_blanks_and_comments(text):
    position = 0
    for start, end, complete in sentences(text):
        assert start == skip_blanks(text, position) < end
        assert complete or end == len(text)
        position = end
    assert skip_blanks(text, position) == len(text)
    assert all(p.start < p.statement_end <= p.body_start <= p.end for p in proofs(text))


@given(coq_like, coq_like)
def test_positions_survive_every_unit(before, after):
    text = before + after
    assert from_utf16(text, to_utf16(text, len(before))) == len(before)
    assert from_utf8(text, len(before.encode())) == len(before)
    assert common_prefix(text + "x", before + "\0") == len(before)


def test_the_outline_tells_proofs_from_definitions():
    text = (
        "Definition a := 1. Definition b : let x := 1 in x = x. easy. Defined.\n"
        "#[local] Lemma (* c *) c : True. Proof. Admitted. Goal True. Proof I. Fact d : True."
    )
    found = [(proof.name, proof.ending) for proof in proofs(text)]
    assert found == [("b", "Defined"), ("c", "Admitted"), ("Unnamed_thm", "Qed"), ("d", "")]


def test_an_unclosed_comment_is_the_last_token():
    assert words("a (* b *) c (* d. (* e") == ["a", "c", "(*"]


def test_brackets_in_comments_have_no_partner():
    text = "(a (* ) *) [b])"
    assert [matching_bracket(text, at) for at in (0, 6, 11, 14)] == [14, None, 13, 0]


@pytest.mark.parametrize(
    ("line", "indent"),
    [("split.", 0), ("  a.", 2), ("- split.", 2), ("  + - a.", 6), ("2: {", 2), ("{\n  a. }", 0)],
)
def test_indentation(line, indent):
    assert next_indent(line) == " " * indent
