"""Terms as mathematics, in each back end."""

import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from hypothesis import settings

from beginnerside.terms.code_layout import code_layout
from beginnerside.terms.latex import latex
from beginnerside.terms.mathml import mathml
from beginnerside.terms.parsing import parse
from beginnerside.terms.printing import coq_text
from beginnerside.terms.prose_formulas import formula_layout, formula_source
from beginnerside.terms.tree import App, Name, Number, Op, replace_at, walk
from beginnerside.terms.typesetting import Context
from beginnerside.terms.unicode_text import text_of, unicode_text
from tests.terms.random_terms import RandomTerms

SHOWN = {
    "S n": "S(n)",
    "S n ^ 2": "(S(n))²",
    "S (n ^ 2)": "S(n²)",
    "a * b * c": "a·b·c",
    "a * (b * c)": "a·(b·c)",
    "n * (n + 1) / 2": "⌊n·(n + 1)/2⌋",
    "fact (n + 1) * fact (fact n) ^ 2": "(n + 1)!·((n!)!)²",
    "(a ^ b) ^ c = a ^ b ^ c": "(a^b)^c = a^(b^c)",
    "-1 * a - -1 * - b": "−1·a − (−1)·(−b)",
    "- (a * b) = - (1)": "−(a·b) = −(1)",
    "a mod 2 + 1 = (a * b) mod 2": "(a mod 2) + 1 = (a·b) mod 2",
    "forall (a b : Z) (f : nat -> Z), (a | Z.abs b)": "∀a, b ∈ ℤ, ∀f : ℕ → ℤ, a ∣ |b|",
    "a ^ 2 ≡ - 1 [n]": "a² ≡ −1 [n]",
    "a ≡ (-1) [n]": "a ≡ (−1) [n]",
    "~ a = b \\/ P /\\ Q": "¬(a = b) ∨ (P ∧ Q)",
    "(2 - 3)%nat = 0%nat": "(2 − 3)_ℕ = 0_ℕ",
    "sum_range 0 n (fun i : nat => binom n i * a ^ i)": "∑(i = 0 … n) C(n, i)·a^i",
    "sum_range 0 n (fun i => i) + S n": "(∑(i = 0 … n) i) + S(n)",
    "sum_range 0 n (fun i => i + S n)": "∑(i = 0 … n) (i + S(n))",
    "a * sum_range 0 n f + b * sum_range 1 n f": "a·∑(0 … n) f + b·∑(1 … n) f",
    "sum_n a n (fun _ => i) * 2": "(∑(a ≤ j < a + n) i)·2",
    "sum_n 0 n (fun i => f i)": "∑(0 ≤ i < n) f(i)",
    "forall fact : nat -> nat, fact 1 = 1": "∀fact : ℕ → ℕ, fact(1) = 1",
    "forall x : R, x / 2 = x": "∀x : R, x / 2 = x",
    "forall a : nat, a div 2 = a": "∀a ∈ ℕ, a div 2 = a",
    "findall (fun x : Z => 0 <= x < 2)": "findall((x : ℤ) ↦ 0 ≤ x < 2)",
    "f (a ⊕ b)": "f((a ⊕ b))",
}
AWKWARD = ["x_1' ^ n'0 ^ α", "é₁ = 中", 'f "a{b\\ %$#&~^" = ?x', "a ⊕ {b}_# \\ ~c", "[a; b] ++ l"]


@pytest.mark.parametrize(("text", "shown"), SHOWN.items())
def test_how_terms_read(text, shown):
    assert unicode_text(parse(text)) == shown


def test_division_is_whole_unless_something_says_otherwise():
    fractions = Context({"n": Name("nat")}, has_fractions=True)
    assert unicode_text(parse("1 / 2 + INR (n / 2)"), fractions) == "1 / 2 + INR(⌊n/2⌋)"


def test_latex():
    theorem = "(a + b) ^ n = sum_range 0 n (fun i => binom n i * a ^ i * b ^ (n - i))"
    assert latex(parse(theorem)) == (
        r"(a + b)^{n} = \sum_{i = 0}^{n} \binom{n}{i} \cdot a^{i} \cdot b^{n - i}"
    )
    assert latex(parse("forall x_1 : Z, (2 | x_1)")) == (
        r"\forall \,\mathrm{x\_1} \in \mathbb{Z} ,\;2 \mid \mathrm{x\_1}"
    )


@pytest.mark.slow
def test_pdflatex_takes_any_term(tmp_path):
    terms = [*map(parse, [*SHOWN, *AWKWARD]), *(RandomTerms(n).statement(4) for n in range(300))]
    body = "\n\n".join(f"${latex(term)}$" for term in terms)
    preamble = r"\documentclass{article}\usepackage{amsmath,amssymb}\begin{document}"
    (tmp_path / "all.tex").write_text(f"{preamble}\n{body}\n\\end{{document}}", "utf-8")
    command = [shutil.which("pdflatex") or "pdflatex", "-halt-on-error", "all.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, stdin=subprocess.DEVNULL)
    assert done.returncode == 0, done.stdout[-600:]


@pytest.mark.parametrize("text", [*SHOWN, *AWKWARD, '"<script>"'])
def test_mathml_is_well_formed_and_carries_the_coq_text(text):
    element = ElementTree.fromstring(mathml(parse(text)))
    assert parse(element.attrib["alttext"]) == parse(text)
    assert all(node.tag.startswith("m") for node in element.iter())


def look_alikes(term):
    """The term regrouped, or with a node changed into what a careless layout would confuse."""
    for path, node in walk(term):
        if isinstance(node, App) and node.head == "S":
            yield replace_at(term, path, Op("+", (*node.arguments, Number(1))))
        if isinstance(node, Number) and node.value < 0:
            yield replace_at(term, path, Op("-", (Number(-node.value),)))
        for at, child in enumerate(node.children if isinstance(node, App | Op) else ()):
            for below, inner in walk(child):
                if 0 < len(below) <= 2 and (at or isinstance(node, Op)) and is_value(child, below):
                    rotated = replace_at(child, below, replace_at(node, (at,), inner))
                    yield replace_at(term, path, rotated)


def is_value(term, path):
    """Whether the subterm is neither a function's name, a type nor a pattern."""
    for index in path[:-1]:
        term = term.children[index]
    last = path[-1]
    return isinstance(term, Op) or (last > 0 if isinstance(term, App) else last == 0)


@pytest.mark.fuzz
@pytest.mark.parametrize("shown", [unicode_text, latex])
def test_two_different_terms_never_look_the_same(shown):
    seen = {}
    for seed in range(settings().max_examples * 3):
        terms = RandomTerms(seed)
        for start in (terms.statement(2), terms.integer(2), terms.natural(2)):
            for term in (start, *look_alikes(start)):
                other = seen.setdefault(shown(term), term)
                assert other == term, (coq_text(term), coq_text(other), shown(term))
    assert len(seen) > 3000


def test_plain_coq_has_the_text_that_is_copied():
    for seed in range(100):
        term = RandomTerms(seed).statement(4)
        assert text_of(code_layout(term)) == coq_text(term)


def test_formulas_of_lessons():
    assert [formula_source(code) for code in ("$ n ^ 2 $", "$", "$$", "a $")] == [
        "n ^ 2",
        *[None] * 3,
    ]
    chain = "1 + 2 + … + n = frac (n * (n + 1)) 2 ≤ n ^ 2"
    assert text_of(formula_layout(chain)) == "1 + 2 + … + n = (n·(n + 1))/2 ≤ n²"
    assert text_of(formula_layout("a ⊕ b = c")) == "a ⊕ b = c"
