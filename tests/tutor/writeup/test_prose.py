"""What the write-up says of a proof, and what it must never say."""

import re

import pytest

from beginnerside import i18n, paths
from beginnerside.course import library
from beginnerside.course.loading import load_course
from beginnerside.course.tactics import AUTOMATIC, EXPLICIT
from beginnerside.terms.parsing import parse
from beginnerside.terms.printing import coq_text
from beginnerside.terms.statements import parse_statement
from beginnerside.tutor.session import Frame
from beginnerside.tutor.writeup.moves import moves_of, rewrites_of
from beginnerside.tutor.writeup.on_paper import on_paper
from beginnerside.tutor.writeup.reasons import Citation, Reasons
from beginnerside.tutor.writeup.writing import write_up
from tests.tutor.writeup.plain import plain, words

GAUSS = "(n : nat) : 2 * sum_range 0 n (fun i => i) = n * S n"
# Words of mathematics that Coq has borrowed.
EVERYDAY = {
    "change",
    "induction",
    "congruence",
    "case",
    "numbers",
    "left",
    "right",
    "first",
    "move",
    "done",
    "now",
    "symmetry",
}


def test_an_induction_reads_as_on_paper(written):
    i18n.set_language("fr")
    script = """induction n as [|k IH]. - reflexivity.
    - rewrite sum_range_0_last, mul_add_distr_l, IH. ring. Qed."""
    writeup = written(GAUSS, script, "WS_Helper")
    text = plain(writeup)
    assert words(writeup.statement).startswith("Soit n un entier naturel. Alors 2·")
    assert text.startswith("Montrons par récurrence sur n que ")
    assert "Initialisation.\nPrenons n = 0." in text
    assert "Hérédité.\nSoit k un entier naturel. Supposons que " in text
    assert "= k·(k + 1) + 2·(k + 1) (par hypothèse de récurrence)\n= (k + 1)·(k + 2)\n" in text
    assert writeup.is_finished


@pytest.mark.parametrize("facts", ["", "(k : nat) (h : k = 1) "])
def test_a_true_goal_about_a_sum_is_not_called_a_contradiction(written, facts):
    statement = f"{facts}: sum_range 0 2 (fun i => i ^ 3) = sum_range 0 2 (fun i => i) ^ 2"
    text = plain(written(statement, "numbers. Qed.", "WS_Helper"))
    assert text.startswith("We check that" if facts else "Computing shows that")


def test_a_false_fact_is_still_called_one(written):
    text = plain(written("(h : (2 | 3)) : 1 = 2", "numbers. Qed."))
    assert "impossible" in text


def test_the_cases_of_a_term_are_headed_by_its_values(written):
    statement = "ds : (5 | Z_of_Digit (last_digit ds)) -> In (last_digit ds) [D0; D5]"
    script = "intros h. destruct (last_digit ds). all: try numbers. all: simpl; tauto. Qed."
    text = plain(written(statement, script))
    assert re.findall(r"Case \d+: δ\(ds\) = (\d)\.", text) == list("0123456789")


@pytest.mark.parametrize(
    ("statement", "script"),
    [
        ("(b : bool) (k : Z) (h : k = 1) : negb (negb b) = b", "now destruct b."),
        ("(b : bool) : negb (negb b) = b", "destruct b; [reflexivity | reflexivity]."),
        ("(a b : nat) (h : S a = S b) : a = b", "now inversion h."),
        ("(k : Z) (h : k = 1) : 1 = 2 -> k = 4", "discriminate."),
        ("(P : Prop) (p : P) : False -> 1 = 2", "contradiction."),
        ("(h : (2 - 3 = 0)%nat) : (2 | 4)", "numbers."),
    ],
)
def test_hypotheses_that_can_hold_are_not_called_impossible(written, statement, script):
    writeup = written(statement, script)
    assert writeup.is_finished
    assert not re.search("impossible|cannot", plain(writeup))


@pytest.mark.parametrize(
    ("statement", "script"),
    [
        ("(h : 1 = 2) : 3 <> 3", "discriminate."),
        ("(h : (2 | 3)) : 3 <= 2", "numbers."),
        ("x (h : x < 0) (g : 0 < x) : 1 = 2", "Require Import Lia. lia."),
        ("(h : False) : 1 + 1 = 3", "now simpl."),
        ("x (h : False) : x + 1 = x", "now symmetry."),
    ],
)
def test_a_false_goal_is_never_said_to_be_checked(written, statement, script):
    writeup = written(statement, script)
    assert writeup.is_finished
    assert not re.search("Computing|We check|Clearly|We know", plain(writeup))


def test_coqs_names_give_way_to_those_of_the_class(written):
    i18n.set_language("fr")
    number = "dcons a (dcons b (dsingleton a))"
    claim = f"gcd (Z_of_Digits ({number})) (digits_sum (dcons D1 ds)) = Z_of_Digit D0"
    statement = written(f"a b ds : {claim}", "").statement
    assert "pgcd(aba_dix, σ((1, ds))) = 0." in words(statement)
    assert words(statement).endswith("la somme des chiffres.")
    # The window draws a formula from its text.
    formulas = [each for each in statement if not isinstance(each, str)]
    assert [parse(coq_text(each)) for each in formulas] == formulas


def test_the_end_of_a_list_is_no_case(written):
    script = "intros h. destruct h as [h | [h | h]]. 1,2: rewrite <- h; numbers. contradiction."
    text = plain(written("x : In x [2; 4] -> (2 | x)", script))
    assert "two cases" in text
    assert "False" not in text


def test_any_lemma_of_the_library_can_be_given_as_a_reason():
    reasons = Reasons({}, None, "abn")
    for module in library.all_modules():
        for entry in library.entries(module):
            if parsed := parse_statement(entry.statement):
                assert reasons.because([Citation(entry.name, on_paper(parsed.term), False)])


def test_a_worksheets_hints_and_marks_are_not_quoted(written):
    script = """(*fr3 Une piste. *) (*en1 - [ring.] *) (* Begin solution for the teacher. *)
    (* We expand *) ring. Qed."""
    assert plain(written("a : 2 * a = a + a", script)).startswith("We expand Computing")


def test_nothing_is_in_the_empty_list(written):
    assert "In" not in plain(written("(x : Z) : In x [] -> x = 1", "intros h."))


def test_a_witness_that_is_named_at_once_is_brought_in_once(written):
    text = plain(written("n : (exists k, n = 2 * k) -> (2 | n)", "intros [k h]."))
    assert text.startswith("Let k be an integer. Assume that n = 2·k.")
    assert text.count("n = 2·k") == 1


@pytest.mark.parametrize(
    ("letter", "reason"), [("a", "a power of A depends"), ("x", "a power of a depends")]
)
def test_a_reason_does_not_borrow_the_letters_of_the_proof(written, letter, reason):
    assert reason in plain(written(f"{letter} : ({letter} + 1) ^ 2 mod 5 <> 2", "rewrite mod_pow."))


def test_only_one_claim_comes_first(written):
    script = """intros h. assert (a : n + 1 = 3). { rewrite h. reflexivity. }
    assert (b : n + 1 + 1 = 4). { rewrite a. reflexivity. } rewrite b. reflexivity. Qed."""
    text = plain(written("n : n = 2 -> n + 1 + 1 + 1 = 5", script))
    assert re.findall("We first show|Next we show", text) == ["We first show", "Next we show"]


def test_rewrites_of_both_sides_make_one_chain(written):
    script = "intros ha hb. rewrite ha. symmetry. rewrite hb. ring."
    text = plain(written("a b c : a = c + c -> b = 2 * c -> a + 1 = 1 + b", script))
    assert text.endswith("a + 1\n= c + c + 1 (since a = c + c)\n= 1 + 2·c\n= 1 + b (since b = 2·c)")


def test_a_calculation_keeps_its_signs(written):
    script = "intros h. calc <= b + 1 by (apply Z.add_le_mono_r; exact h). calc < b + 2 by lia."
    text = plain(written("a b : a <= b -> a + 1 < b + 2", f"Require Import Lia. {script}"))
    assert re.search(r"a \+ 1\n<= b \+ 1 \(.*\)\n< b \+ 2$", text)


def test_rewriting_with_a_divisibility_is_no_equality(written):
    text = plain(written("d a b : (d | a) -> (d | a + b)", "intros h. rewrite h."))
    assert "=" not in text
    assert text.endswith("[It remains to show that a divides a + b.]")


def test_a_study_is_a_table_of_remainders(written):
    script = """rewrite mod_pow. study (n mod 5) between 0 and 4 as h.
    1-5: rewrite <- h; discriminate. in_range. Qed."""
    text = plain(written("n : n ^ 2 mod 5 <> 2", script))
    assert "n mod 5 | 0 | 1 | 2 | 3 | 4\n(n mod 5)² mod 5 | 0 | 1 | 4 | 4 | 1\n" in text


def test_cases_are_announced_and_a_name_is_never_used_twice(written):
    script = "destruct n as [|n]. - left. reflexivity. - right. exists n. reflexivity."
    text = plain(written("(n : nat) : n = 0 \\/ exists m, n = S m", script, "WS_Helper"))
    assert "There are two cases.\nCase 1: n = 0." in text
    assert re.search("Case 2: there is a natural number n['′] such that n = n['′] \\+ 1", text)


def test_a_case_within_a_case_carries_both_numbers(written):
    script = "intros h g. destruct h; destruct g. 1,2: left; assumption. all: right; assumption."
    text = plain(written("(P Q R S : Prop) : P \\/ Q -> R \\/ S -> P \\/ Q", script))
    assert re.findall(r"Case ([\d.]+):", text) == ["1", "1.1", "1.2", "2", "2.1", "2.2"]


@pytest.mark.parametrize("rest", ["", "- admit.", "- nonsense.", "- shelve.", "- exact q. Undo."])
def test_what_is_not_proved_is_said_to_remain(written, rest):
    writeup = written("(P Q : Prop) : P -> Q -> P /\\ Q", f"intros p q. split. - exact p. {rest}")
    assert plain(writeup).endswith("[It remains to show Q.]")
    assert not writeup.is_finished


def test_a_false_goal_under_impossible_hypotheses_is_not_said_to_be_computed(written):
    text = plain(written(": 1 = 2 -> 3 = 4", "intros h. discriminate."))
    assert text.endswith("We would have 1 = 2, which is impossible.")


def test_an_unknown_tactic_gets_a_plain_true_sentence(written):
    script = "Ltac mystery := apply Z.lt_le_incl. mystery."
    text = plain(written("a b : a <= b", script))
    assert text == "It suffices to show that a < b. [It remains to show that a < b.]"


def test_each_sentence_knows_its_lines(written):
    script = "intros h.\ndestruct h as [k hk].\nexists (2 * k).\nrewrite hk. ring."
    [paragraph, *_others] = written("n : (6 | n) -> (3 | n)", script).blocks
    sentence = next(each for each in paragraph.sentences if "there is" in words(each.words))
    assert [script[start:end] for start, end in sentence.sources] == ["destruct h as [k hk]."]


@pytest.mark.parametrize(
    ("tactic", "moves"),
    [
        (
            "rewrite a, (b x), <- c in h; ring.",
            ["rewrite a in h", "rewrite (b x) in h", "rewrite <- c in h", "ring"],
        ),
        ("split; [left | right].", ["split; [left | right]"]),
        ("exists [1; 2].", ["exists [1; 2]"]),
    ],
)
def test_a_tactic_is_cut_into_moves(tactic, moves):
    assert [each for move in moves_of(tactic) for each in rewrites_of(move)] == moves


@pytest.mark.parametrize("stride", [6, pytest.param(1, marks=pytest.mark.slow)])
@pytest.mark.parametrize("language", ["en", "fr"])
def test_shipped_solutions_are_written_up_whole_with_no_tactic(session, language, stride):
    i18n.set_language(language)
    tasks = [task for task in load_course(paths.WORKSHEETS).tasks if task.exercise.kind == "proof"]
    for task in tasks[(language == "fr") * (stride // 2) :: stride]:
        session.open(Frame.of(task))
        writeup = write_up(session, task.exercise.answer_with(task.exercise.solutions[0]), "")
        used = set(re.findall(r"\w+", plain(writeup))) & (EXPLICIT | AUTOMATIC) - EVERYDAY
        assert (task.name, writeup.is_finished, used) == (task.name, True, set())
