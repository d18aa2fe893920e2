import pytest

from beginnerside.prover.protocol import Goal
from beginnerside.source.sentences import sentences
from beginnerside.terms.answers import with_short_margins
from beginnerside.terms.boxes import Glyphs
from beginnerside.terms.parsing import parse
from beginnerside.terms.tree import walk
from beginnerside.terms.unicode_text import text_of
from beginnerside.terms.variables import bound_at
from beginnerside.tutor.goals import knowledge
from beginnerside.tutor.goals.coercions import coercions_used
from beginnerside.tutor.goals.goal_view import BUDGETS, parent_of, summaries, view_of
from beginnerside.tutor.goals.knowledge import Knowledge
from beginnerside.tutor.goals.subterms import description, line_text, subterm_text
from beginnerside.tutor.session import Frame

COERCIONS = """Require Import ZArith.
Coercion Z.of_nat : nat >-> Z.
Coercion is_true : bool >-> Sortclass.
Record map := { apply :> nat -> nat }.
"""
CONVERTED = f"{COERCIONS}Lemma l (n : nat) (b : bool) (f : map) (h : b) : f n = n :> Z."


def view(session, snapshot, number=1, symbols=True):
    goal = snapshot.goals.focused[number - 1]
    parent = parent_of(goal, snapshot.goals, snapshot.earlier_goals)
    return view_of(goal, parent, knowledge.learn(session, snapshot, number, None), symbols)


def text(line):
    return text_of(line.box)


def changes(shown):
    return [[subterm_text(shown, line, path) for path in line.changed] for line in shown.lines]


def marked(box):
    if isinstance(box, Glyphs):
        return [box.text] if box.mark == "coercion" else []
    return [name for part in box if isinstance(part, tuple) for name in marked(part)]


def pointed(goal, wanted):
    """The view, the line and the path of the last subterm of the conclusion that has this text."""
    shown = view_of(goal, None, Knowledge(), True)
    *_others, path = (at for at, node in walk(shown.conclusion.term) if node == parse(wanted))
    return shown, shown.conclusion, path


def test_objects_are_set_apart_from_facts(session, reach):
    snapshot = reach(
        'Definition rel (a b : nat) := a = b. Notation "a ∈ b" := (rel a b) (at level 70). '
        "Lemma l (A : Type) (x : A) (P : A -> Prop) (Q : Prop) (l : list nat) (n m : nat)"
        " (f : forall k : nat, option nat) (k := 2) (p : P x) (q : Q -> Q) (r : rel n m)"
        " (s : m ∈ n) (t : forall y, P y) (u : ~ Q) (d : {n = m} + {n <> m}) : True."
    )
    shown = view(session, snapshot)
    assert [line.names[0] for line in shown.objects] == [*"AxPQlnfkd"]
    assert [line.names[0] for line in shown.facts] == [*"pqrstu"]


def test_each_goal_is_asked_about_in_its_own_context(session, reach):
    snapshot = reach("Goal (option nat -> True) /\\ (inhabited nat -> True).", "split; intros h.")
    assert [len(view(session, snapshot, number).facts) for number in (1, 2)] == [0, 1]


def test_coercions_are_shown_marked_and_explained(session, reach):
    snapshot = reach(CONVERTED)
    shown = view(session, snapshot)
    assert text(shown.conclusion) == "Z.of_nat(apply(f, n)) = Z.of_nat(n)"
    for each in (shown, view(session, snapshot, symbols=False)):
        names = [name for line in each.lines for name in marked(line.box)]
        assert names == ["is_true", "Z.of_nat", "apply", "Z.of_nat"]
    for name, words in {
        "Z.of_nat": "`Z.of_nat : nat -> Z`\n`Z.of_nat` converts a value of type `nat` into one of",
        "is_true": "of type `bool` into a statement",
        "apply": "of type `map` into a function",
    }.items():
        assert words in knowledge.describe(session, snapshot, name, True)


def test_the_coercions_of_a_statement_are_named(session, reach):
    reach(CONVERTED)
    assert coercions_used(session.stepper) == ["is_true", "Z.of_nat", "apply"]
    reach(f"{COERCIONS}Lemma l (apply : nat) : apply = 0.")
    assert coercions_used(session.stepper) == []
    reach(COERCIONS)
    assert coercions_used(session.stepper) == []


@pytest.mark.parametrize(
    "script",
    [
        CONVERTED,
        f"{COERCIONS}Goal forall n, exists k, ~ k <= n /\\ (k <> 0 \\/ k >= 1 <-> True -> True).",
        f"{COERCIONS}Goal exists k, forall n, match n with 0 => k = 1 | _ => True end. eexists.",
        f"{COERCIONS}Goal forall a : nat, a = 0 -> exists k, k = a. intros a h. eexists. subst.",
        f"{COERCIONS}Goal exists! n, (n <=? 2) = true.",
        f"{COERCIONS}Require Import Utf8. Goal forall n, n <= 1 -> n <> 2.",
    ],
)
@pytest.mark.parametrize("symbols", [True, False])
def test_copied_text_is_accepted_by_check(session, reach, script, symbols):
    for line in view(session, reach(script), symbols=symbols).lines:
        assert session.stepper.query(f"Check ({line_text(line)}).").error is None


def test_every_goal_of_a_study_exercise_is_accepted_by_check(session, reach, tasks):
    task = tasks["fermat_7"]
    session.open(Frame.of(task))
    script = task.exercise.solutions[0].script
    checked = 0
    for sentence in sentences(script):
        snapshot = reach(script[: sentence.start])
        for number in range(1, len(snapshot.goals.focused) + 1):
            for line in view(session, snapshot, number).lines:
                assert session.stepper.query(f"{number}: Check ({line_text(line)}).").error is None
                checked += 1
    assert checked > 24


def test_a_copied_subterm_keeps_the_scope_of_its_place(session, reach):
    snapshot = reach(
        "From Beginnerside Require Import WS_Helper DivPrelude. Lemma l (n : nat) (a : Z) :"
        " Z.of_nat (n + binom (2 * n) 1) = a - 1 /\\ (n - 1 < Z.to_nat (a * 2 + 1))%nat."
    )
    shown = view(session, snapshot)
    line = shown.conclusion
    copies = [
        subterm_text(shown, line, at)
        for at, _node in walk(line.term)
        if not bound_at(line.term, at)
    ]
    assert {"(2 * n)%nat", "(n - 1)%nat", "(a * 2)%Z", "a - 1", "n"} <= set(copies)
    assert [copy for copy in copies if session.stepper.query(f"Check ({copy}).").error] == []


def test_only_a_division_of_whole_numbers_is_rounded(session, reach):
    assert (
        text(view(session, reach("Require Import Arith. Goal 7 / 2 = 3.")).conclusion)
        == "⌊7/2⌋ = 3"
    )
    snapshot = reach("Require Import QArith. Goal 7 / 2 == 3.")
    assert text(view(session, snapshot).conclusion) == "7 / 2 == 3"


def test_what_the_last_step_changed_is_marked(session, reach):
    start = "Goal forall a b, a = b + 1 -> 2 * a + 3 = 5 /\\ a = 0. intros a b."
    assert changes(view(session, reach(start, "intros h."))) == [[], ["h", "a = b + 1"], []]
    start += " intros h. split."
    rewritten = reach(start, "rewrite h.")
    assert changes(view(session, rewritten)) == [[], [], ["b + 1"]]
    assert changes(view(session, rewritten, 2)) == [[], [], []]
    assert changes(view(session, reach(start, "all: rewrite h."), 2)) == [[], [], ["b + 1"]]
    assert changes(view(session, reach(start, "admit."))) == [[], [], []]


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ("a * (b * c) + 1 = 0", "a * b * c + 1 = 0", ["a * b * c"]),
        ("a * b * c + 1 = 0", "a * c * b + 1 = 0", ["c", "b"]),
        ("forall n, f n + 1 = 2", "f (S n) + 1 = 2", ["S n"]),
        ("s 0 (fun i => i * 1) = f 0", "s 0 (fun j => j * 1) = g 0", ["g 0"]),
        ("s 0 (fun i => i * 1 + 2) = 0", "s 0 (fun i => i + 2) = 0", ["i"]),
    ],
)
def test_a_change_is_a_whole_subterm(before, after, expected):
    shown = view_of(Goal("2", (), after), Goal("1", (), before), Knowledge(), True)
    assert changes(shown) == [expected]


def test_a_step_needs_no_question_but_a_command_or_a_jump_does(session, reach):
    text = "Goal True -> True -> True. intro. Check I. intro. idtac."
    stated = session.run_to(text, 1)
    stepped = session.forward(text)
    assert knowledge.same_surroundings(stated, stepped)
    assert knowledge.same_surroundings(stepped, session.back(text))
    session.forward(text)
    asked = session.forward(text)
    assert not knowledge.same_surroundings(stepped, asked)
    assert not knowledge.same_surroundings(asked, reach(text))
    assert knowledge.learn(session, asked, 1, None) is None


@pytest.mark.parametrize(
    ("conclusion", "wanted", "expected"),
    [
        ("forall n : Z, n = 0", "n", "`n : Z`\nA variable that exists only"),
        ("forall (a : bool) (n m : list (Z * Z)), n = m", "n", "`n : list (Z * Z)`"),
        ("(exists n : Z, n = 0) /\\ n = 0", "n", "`n : nat`"),
        ("f h = 0", "h", "`h : n <= 1`"),
        ("?k = 0", "?k", "`?k` is an unknown"),
        ("n * m * 2 = 0", "n * m * 2", "`n * m * 2`\nCoq reads it as `(n * m) * 2`"),
        ("n - 1 = 0", "n - 1", "`n - 1`\nIn ℕ, a subtraction stops at 0"),
        ("n / 2 = 0", "n / 2", "`n / 2`\nThe quotient"),
    ],
)
def test_a_subterm_is_described_without_coq(conclusion, wanted, expected):
    goal = Goal("1", ("m, n : nat", "h : n <= 1"), conclusion)
    assert description(*pointed(goal, wanted)).startswith(expected)


def test_a_goal_of_megabytes_is_shortened_but_copied_whole():
    conclusion = " + ".join(["x"] * 600_000) + " = 0"
    goal = Goal("1", ("x : nat", "h : x = 0"), conclusion)
    first, more = (view_of(goal, None, Knowledge(), True, budget) for budget in BUDGETS[:2])
    assert len(text(first.conclusion)) <= BUDGETS[0] + 10 < len(text(more.conclusion))
    assert first.hidden > more.hidden > 2_000_000
    assert text(first.facts[0]) == "h : x = 0"
    assert line_text(first.conclusion) == conclusion


def test_a_summary_keeps_what_sets_a_goal_apart():
    goals = [Goal("1", ("n : Z", "h : 0 = n"), "n <= 1"), Goal("2", ("n : Z",), "n <= 1")]
    assert summaries(goals, True) == ["with h : 0 = n", "n ≤ 1"]
    goals.append(Goal("3", ("n : Z",), "True"))
    assert summaries(goals, False) == ["n <= 1   with h : 0 = n", "n <= 1", "True"]


def test_a_printed_match_has_one_branch_a_line_near_the_left(session, reach):
    reach("Goal True.")
    [printed] = session.stepper.query("Print Nat.sub.").messages
    lines = with_short_margins(printed.text).split("\n")
    assert lines[1:7] == [
        *("  | 0 => n", "  | S k => match m with", "    | 0 => n", "    | S l => sub k l"),
        *("    end", "  end"),
    ]
    assert " ".join(lines).split() == printed.text.split()


@pytest.mark.parametrize(("script", "shown"), [
    ("Require Import Utf8. Goal forall a, a * 2 <= 1 /\\ True.", "∀a ∈ ℕ, a·2 ≤ 1 ∧ True"),
    ('Infix "∧" := Nat.min (at level 40). Goal 1 ∧ 2 * 3 <= 1 /\\ True.',
     "1 ∧ 2 * 3 <= 1 /\\ True"),
    ('Infix "÷" := Nat.min (at level 60). Goal 1 + (2 ÷ 3) = 1 * 1.', "1 + (2 ÷ 3) = 1 * 1"),
])  # fmt: skip
def test_a_symbol_that_the_course_redefines_is_left_as_coq_prints_it(session, reach, script, shown):
    line = view(session, reach(script)).conclusion
    assert text(line) == shown
    assert session.stepper.query(f"Check ({line_text(line)}).").error is None
