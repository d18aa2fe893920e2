"""Parsing, printing, substitution and matching, without Coq."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from beginnerside.terms.matching import instance, match, occurrences
from beginnerside.terms.parsing import parse
from beginnerside.terms.printing import coq_text
from beginnerside.terms.statements import as_rule, parse_goal, parse_statement
from beginnerside.terms.tree import Name, Number, Op, Opaque, replace_at, subterm, walk
from beginnerside.terms.variables import alike, beta_reduced, bound_at, free_names, substitute

PRINTED = [
    "- a * b", "- (a * b)", "(- a) ^ 2", "- a ^ 2", "(-1) ^ 2", "a * -1", "a ^ (- b)", "- (1)",
    "- (-1)", "f (-1)", "a mod b * a", "(a * b) mod c", "((a =? b) && true)%bool", "a <=? b",
    "a ≡ (f b) + 1 [n + 1]", "a ≡ - 1 [3]", "a ≡ (-1) ^ n * (a + b) [-3]", "(a | b)%nat",
    "(a <= b < a)%nat", "exists (a b : Z) (_ : nat), a = b /\\ (forall x : Z, P x) -> ~ ~ P a",
    "(True <-> (True -> True)) /\\ (True <-> True -> True)", "exists ! x : Z, P x",
    "{x : Z | P x}", "{l : list E & Forall P l}", "[1; 2] ++ []", "(a, b)", "@eq Z", "?x = 1",
    "match n with | 0%nat => 1 | S (S _) | 1 => 3 end + 1", "let x := 1 in x + 1",
    "match n, k with | _, 0 => 1 | 0, S _ => 0 end", "let (a, _) := p in a",
    "let '(_, b) := p in b", "1 + (if true then 1 else 2)", '"a""b" = s', "?y@{n:=0} = 1",
    "(fix g (n m : nat) {struct m} : nat := match m with | 0 => 0 | S k => g n k end) n",
]  # fmt: skip


def opaque_pieces(text):
    return [node.text for _path, node in walk(parse(text)) if isinstance(node, Opaque)]


@pytest.mark.parametrize("text", PRINTED)
def test_what_coq_prints_is_printed_alike(text):
    assert coq_text(parse(text)) == text
    assert parse(coq_text(parse(text), full=True)) == parse(text)
    assert opaque_pieces(text) == (['"a""b"'] if '"' in text else [])


@pytest.mark.parametrize(("typed", "printed"), [
    ("∀ a b, a≤b → ¬ (b<a) ∧ a ≠ -1", "forall a b, a <= b -> ~ b < a /\\ a <> -1"),
    ("((a)) + (b * c) (* so *)", "a + b * c"),
    ("a == f b [n]", "a ≡ (f b) [n]"),
    ("(f a) b", "f a b"),
    ("a * b mod c", "(a * b) mod c"),
    ("forall [A : Type] {x : A}, x = x", "forall (A : Type) (x : A), x = x"),
    ("a ≡ match n with _ => -2 end [3]", "a ≡ match n with | _ => -2 end [3]"),
    ("λ x, x", "fun x => x"),
    ("0 ≤ r < b", "0 <= r < b"),
])  # fmt: skip
def test_what_students_type(typed, printed):
    assert coq_text(parse(typed)) == printed


@pytest.mark.parametrize(("text", "pieces"), [
    ("f (a ⊕ b) = 1", ["(a ⊕ b)"]),
    ("a ⊕ b = 1", ["a ⊕ b = 1"]),
    ("forall a : nat, a ⊕ a = a", ["a ⊕ a = a"]),
    ("{a = b} + {a <> b}", ["{a = b} + {a <> b}"]),
    ("f (fun x => x ⊕ 1, 2)", ["(fun x => x ⊕ 1, 2)"]),
    ("a -- b", ["a -- b"]),
    ("2 div n", ["2 div n"]),
    ("1 + (tan x)²", ["1 + (tan x)²"]),
    ("x = 1.5", ["x = 1.5"]),
    ("(a + b", ["(a + b"]),
])  # fmt: skip
def test_the_unknown_stays_text(text, pieces):
    assert opaque_pieces(text) == pieces
    assert coq_text(parse(text)) == text


WORDS = "a f 1 ( ) ( ) [ ] { } + - * = < , : := => | % ? @ ≡ ' \" (* forall fun let in match with"


@given(st.lists(st.sampled_from([*WORDS.split(), "end", "fix", "if", "then", "else", "_"])))
def test_any_text_parses(words):
    term = parse(" ".join(words))
    assert isinstance(coq_text(term), str) and alike(term, term)


@pytest.mark.parametrize(
    "text",
    ["S (" * 3000 + "0" + ")" * 3000, "1" + " + 1" * 4000, "P -> " * 3000 + "P", "9" * 9000,
     "f (" * 4000 + "f a" + ")" * 4000, "forall " + "x " * 5000 + ", P", "a + " * 500_000,
     "~ " * 5000 + "P"],
    ids=len,
)  # fmt: skip
def test_vast_terms_are_kept_whole(text):
    assert coq_text(parse(text)) == text
    assert max(len(path) for path, _node in walk(parse(text))) <= 80


def test_spans_and_paths():
    text = "(a + b) * f (c - 1)"
    term = parse(text)
    assert [text[slice(*node.span)] for _path, node in walk(term)] == [
        *(text, "a + b", "a", "b", "f (c - 1)", "f", "c - 1", "c", "1")
    ]
    assert subterm(term, (1, 1)) == Op("-", (Name("c"), Number(1)))
    assert coq_text(replace_at(term, (1,), parse("x + y"))) == "(a + b) * (x + y)"
    assert bound_at(parse("forall n : nat, exists k, k = n"), (0, 0)) == {
        "n": Name("nat"),
        "k": None,
    }


@pytest.mark.parametrize(("term", "result"), [
    ("x + y", "k + 1 + y"),
    ("exists k, x = 2 * k", "exists k0, k + 1 = 2 * k0"),
    ("x = 0 -> forall x, x = 1", "k + 1 = 0 -> forall x, x = 1"),
    ("match x with | O => x | S k => x + k end",
     "match k + 1 with | O => k + 1 | S k0 => k + 1 + k0 end"),
    ("f (x ⊕ 1)", "f ((fun x => (x ⊕ 1)) (k + 1))"),
])  # fmt: skip
def test_substitution_captures_nothing(term, result):
    assert coq_text(substitute(parse(term), {"x": parse("k + 1")})) == result


def test_bound_names_do_not_count():
    assert free_names(parse("forall x : T, x = y")) == {"T", "y"}
    assert alike(parse("forall a b, a < b"), parse("(∀ b a, b < a)%nat"))
    assert not alike(parse("forall a b, a < b"), parse("forall a b, b < a"))
    assert not alike(parse("forall a, a < b"), parse("forall b, b < b"))


@pytest.mark.parametrize(("pattern", "term", "values"), [
    ("a + b", "x * 2 + 1", {"a": "x * 2", "b": "1"}),
    ("a + a", "x + y", None),
    ("S a", "3", {"a": "2"}),
    ("a <= b /\\ _", "0 <= r < 2", {"a": "0", "b": "r"}),
    ("exists k, a = k", "exists j : Z, 2 = j", {"a": "2"}),
    ("exists k, a = k", "exists j, j = j", None),
    ("s (fun i => a * f i)", "s (fun k => 2 * (k + 1))", {"a": "2", "f": "fun k => k + 1"}),
    ("s (fun i => f i)", "s (fun k => binom n k)", {"f": "binom n"}),
    ("?x = ?x", "(1 = 1)%nat", {"?x": "1"}),
])  # fmt: skip
def test_matching(pattern, term, values):
    found = match(parse(pattern), parse(term), {"a", "b", "f"})
    assert (found and {name: coq_text(value) for name, value in found.items()}) == values


def test_rewriting_with_a_statement():
    statement = parse_statement("Lemma l (a : nat) f : a > 0 -> s (fun i => a * f i) = a * f 0.")
    variables, premises, conclusion = as_rule(statement.term)
    assert (statement.name, list(variables), premises) == ("l", ["a", "f"], (parse("a > 0"),))
    left, right = conclusion.children
    [(path, values)] = occurrences(left, parse("1 + s (fun k => 2 * S k ^ 2) = 0"), variables)
    assert (path, coq_text(beta_reduced(instance(right, values)))) == ((0, 1), "2 * S 0 ^ 2")
    assert parse_statement("no colon") is None


def test_a_goal_has_one_hypothesis_for_each_name():
    goal = parse_goal(["n, m : nat", "g := fun x : nat => x + 1 : nat -> nat"], "g n = m")
    assert list(goal.by_name) == ["n", "m", "g"]
    assert goal.by_name["g"][1:] == (parse("nat -> nat"), parse("fun x : nat => x + 1"))
