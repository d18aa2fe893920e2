"""What fits here, on real Coq."""

from dataclasses import replace

import pytest

from beginnerside import paths
from beginnerside.course.loading import build_course, load_course, load_settings
from beginnerside.terms.parsing import parse
from beginnerside.terms.statements import parse_goal
from beginnerside.terms.tree import walk
from beginnerside.terms.variables import alike
from beginnerside.tutor.coaching.fits.model import Place
from beginnerside.tutor.coaching.fits.search import candidates, fitting_steps
from beginnerside.tutor.coaching.fits.wording import consequences, why_nothing
from beginnerside.tutor.session import Frame

NAT = "From Beginnerside Require Import WS_Helper.\n"
Z = "From Beginnerside Require Import DivPrelude.\n"
OWN = """Require Import List. Import ListNotations.
Fixpoint double n := match n with 0 => 0 | S k => S (S (double k)) end.
Inductive ev : nat -> Prop := ev_0 : ev 0 | ev_SS n : ev n -> ev (S (S n)).
Definition even n := exists k, n = double k.
Lemma twice n : double n = Nat.add n n. Admitted.
Section Lists. Context {A : Type}.
Lemma glue (l m p : list A) : (l ++ m) ++ p = l ++ m ++ p. Admitted.
End Lists.
Module Inner. Lemma swap n m : n * m = m * n. Admitted. End Inner.
"""


def stand(session, text, task=None):
    if session.frame.task is not task:  # Or the libraries would be loaded again.
        session.open(Frame.of(task) if task else Frame())
    snapshot = session.run_to(text, len(text))
    assert snapshot.failure is None
    return snapshot


def tactics(session, text, task=None):
    return [fit.tactic for fit in fitting_steps(session, stand(session, text, task))]


def place_of(snapshot, part, hypothesis=None, occurrence=0):
    goal = snapshot.goals.focused[0]
    parsed = parse_goal(goal.hypotheses, goal.conclusion)
    whole = parsed.by_name[hypothesis].type if hypothesis else parsed.conclusion
    found = [path for path, node in walk(whole) if alike(node, parse(part))]
    return Place(hypothesis, found[occurrence])


@pytest.mark.parametrize(
    ("statement", "step"),
    [
        ("(P Q : Prop) : P -> Q -> P", "intros h h1."),
        ("(P Q : Prop) (h : P) : P", "exact h."),
        ("(P Q : Prop) : P /\\ Q", "split."),
        ("(P Q : Prop) (h : Q) : P \\/ Q", "right."),
        ("(P Q : Prop) (h : P /\\ Q) : Q", "destruct h as [h1 h2]."),
        ("(P Q : Prop) (h : P \\/ Q) : Q", "destruct h as [h | h]."),
        ("(P Q : Prop) (h : P) (g : ~ P) : Q", "contradiction."),
        ("(P : Prop) (g : ~ P) : False", "apply g."),
        ("(P : Prop) : ~ P", "intros h."),
        ("(k : nat) (h : exists k, 3 = 2 * k) : False", "destruct h as [k0 hk0]."),
        ("n (h : S n = 0) : False", "discriminate h."),
        ("a b : exists k, 2 * (a + b) = 2 * k", "exists (a + b)."),
        ("k l : 2 * k + 2 * l = 2 * (k + l)", "rewrite <- mul_add_distr_l."),
        ("a b c d : a * b + c * d = a * b + d * c", "rewrite (mul_comm c)."),
        ("a b c (h : a <= b) (g : b <= c) : a <= c", "apply (le_trans a b)."),
        ("n k (h : S n < S k) : n < k", "apply succ_lt_mono."),
    ],
)
def test_the_step_that_is_called_for_is_among_the_first(session, statement, step):
    assert step in tactics(session, f"{NAT}Lemma it {statement}. Proof.")[:5]


@pytest.mark.parametrize(
    ("claim", "fact", "step"),
    [
        ("binom n k = 0", "n < k", "rewrite binom_gt."),
        ("sum_range k n (fun i => i) = 0", "S n <= k", "rewrite sum_range_empty."),
        ("n - k + k = n", "k < n", "rewrite sub_add."),
    ],
)
def test_a_lemma_is_left_out_unless_its_condition_may_hold(session, claim, fact, step):
    assert step not in tactics(session, f"{NAT}Lemma it n k : {claim}. Proof.")
    assert step in tactics(session, f"{NAT}Lemma it n k (h : {fact}) : {claim}. Proof.")


def test_each_step_runs_leaves_what_it_says_and_differs_from_the_others(session):
    text = f"{NAT}Lemma it n k (h : k = n + 1) : binom (S n) (S k) + 0 = fact (S n) * k. Proof."
    snapshot = stand(session, text)
    fits = fitting_steps(session, snapshot)
    assert (session.checked, session.stepper.goals()) == (len(text), snapshot.goals)
    assert len(fits) >= 10
    results = [[(goal.hypotheses, goal.conclusion) for goal in fit.left] for fit in fits]
    for fit, result in zip(fits, results, strict=True):
        after = stand(session, f"{text} {fit.tactic}").goals.focused
        assert [(goal.hypotheses, goal.conclusion) for goal in after] == result
        assert results.count(result) == 1
        assert (fit.before.hypotheses, fit.before.conclusion) not in result


def test_what_fits_anything_or_changes_nothing_is_left_out(session):
    found = tactics(session, f"{NAT}Lemma it (f : nat -> nat) n : f (n + n) = f 1. Proof.")
    assert "rewrite <- nat_double." in found
    for useless in ("add_0_l", "mul_1_r", "add_comm", "succ_inj", "le_antisymm", "simpl"):
        assert not any(useless in tactic for tactic in found)


def test_a_value_to_choose_is_left_blank(session):
    snapshot = stand(session, f"{Z}Lemma it n : exists k, n mod 4 = 3 + k. Proof.")
    first = fitting_steps(session, snapshot)[0]
    assert (first.tactic, first.template) == ("eexists.", "exists ….")
    snapshot = stand(session, f"{Z}Lemma it n : n mod 4 = 3. Proof.")
    assert "apply (mod_unique …)." in [fit.template for fit in fitting_steps(session, snapshot)]


@pytest.mark.parametrize(
    ("header", "goal", "computes"),
    [
        (Z, "62744 = 2024 * 31", True),
        (NAT, "2 + 2 = 4", True),
        (NAT, "4000 * 4000 = 1", False),
        (NAT, "binom 89 5 = 17 * binom 89 4", False),
    ],
)
def test_nothing_vast_is_computed(session, header, goal, computes):
    [first] = stand(session, f"{header}Lemma it : {goal}. Proof.").goals.focused
    tried = {spelling for each in candidates(session, first) for spelling in each.spellings}
    assert bool(tried & {"reflexivity", "ring", "simpl", "numbers"}) == computes


@pytest.mark.parametrize(
    ("part", "hypothesis", "occurrence", "result"),
    [
        ("a + b", None, 0, "(b + a) * (c + a) = (a + b) * 2"),
        ("a + b", None, 1, "(a + b) * (c + a) = (b + a) * 2"),
        ("c + a", None, 0, "(a + b) * (a + c) = (a + b) * 2"),
        ("b + c", "h", 1, "h : b + c <= a * (c + b)"),
    ],
)
def test_a_step_on_a_chosen_part_changes_that_part_alone(
    session, part, hypothesis, occurrence, result
):
    statement = "a b c (h : b + c <= a * (b + c)) : (a + b) * (c + a) = (a + b) * 2"
    snapshot = stand(session, f"{NAT}Lemma it {statement}. Proof.")
    fits = fitting_steps(session, snapshot, place_of(snapshot, part, hypothesis, occurrence))
    [left] = [fit.left[0] for fit in fits if fit.cites == "add_comm"]
    assert result in (left.conclusion, *left.hypotheses)
    assert not any(fit.cites.startswith("mul") for fit in fits)


def test_a_part_under_a_scope_mark_is_found(session):
    text = f"{NAT}Require Import ZArith. Open Scope Z_scope.\n"
    snapshot = stand(session, f"{text}Lemma it (a b : nat) : (a * b = a + b)%nat. Proof.")
    fits = fitting_steps(session, snapshot, place_of(snapshot, "a + b"))
    assert ("(a * b)%nat = (b + a)%nat",) in [fit.goals for fit in fits]


def test_a_chosen_fact_variable_or_goal_gets_its_own_steps(session):
    text = f"{NAT}Lemma it n m (h : n <= m) : n + 0 = m /\\ m * 1 = n. Proof. split."
    snapshot = stand(session, text)
    on_fact = fitting_steps(session, snapshot, Place("h"))
    assert on_fact
    assert all(fit.tactic.endswith(" in h.") for fit in on_fact)
    for place in (Place("n"), place_of(snapshot, "n")):
        assert fitting_steps(session, snapshot, place)[0].tactic == "induction n as [| n IH]."
    second = fitting_steps(session, snapshot, Place(None, (0,), 2))[0]
    assert (second.tactic, second.goals) == ("2: rewrite mul_1_r.", ("m = n",))


def test_a_part_under_a_sum_says_why_nothing_fits(session):
    snapshot = stand(session, f"{NAT}Lemma it n : sum_range 0 n (fun i => i + 0) = n. Proof.")
    place = place_of(snapshot, "i + 0")
    assert fitting_steps(session, snapshot, place) == []
    assert "depends on i" in why_nothing(snapshot.goals.focused[0], place)


@pytest.mark.parametrize(
    ("statement", "step"),
    [
        ("n : double (S n) = 2 + n + n", "rewrite twice."),
        ("n : n + n = 3", "rewrite <- twice."),
        ("n : ev (S (S n))", "apply ev_SS."),
        ("n (h : ev (S (S n))) : ev n", "inversion h."),
        ("n : even n", "unfold even."),
        ("(l : list nat) : rev ((l ++ l) ++ [1]) = l", "rewrite glue."),
        ("n : n * 3 = 1", "rewrite Inner.swap."),
    ],
)
def test_a_teacher_s_own_lemmas_fit_however_they_were_written(session, statement, step):
    assert step in tactics(session, f"{OWN}Lemma it {statement}. Proof.")[:5]


def test_a_chosen_part_of_a_list_is_rewritten_despite_implicit_arguments(session):
    statement = "(l m : list nat) : (l ++ l) ++ m = (m ++ l) ++ l"
    snapshot = stand(session, f"{OWN}Lemma it {statement}. Proof.")
    fits = fitting_steps(session, snapshot, place_of(snapshot, "(m ++ l) ++ l"))
    assert [fit.goals for fit in fits if fit.cites] == [("(l ++ l) ++ m = m ++ l ++ l",)]


def task_of(folder, statement, settings=""):
    (folder / "course.toml").write_text(
        f'format = 1\nid = "c"\n{settings}\n[[worksheet]]\nfile = "W.v"\n', "utf-8"
    )
    solution = (
        "(* Begin solution for the teacher. *)\nlia. Qed.\n(* End solution for the teacher. *)"
    )
    (folder / "W.v").write_text(f"{NAT}Lemma {statement}.\nProof.\n{solution}\n", "utf-8")
    return load_course(folder).tasks[0]


@pytest.mark.parametrize(
    ("settings", "absent"),
    [
        ('[rules]\nautomation = "none"', "ring."),
        ('[rules]\nforbid = ["rewrite"]', "rewrite mul_1_r."),
        ('[search]\nremove = ["mul_1_r"]', "rewrite mul_1_r."),
    ],
)
def test_the_course_s_rules_hold(session, tmp_path, settings, absent):
    statement = "it a b : a * 1 + b = b + a"
    assert absent in tactics(
        session, "", task_of(tmp_path, statement, '[rules]\nautomation="full"')
    )
    found = tactics(session, "", task_of(tmp_path, statement, settings))
    assert found
    assert absent not in found


def test_the_teacher_can_switch_it_off(session, tmp_path):
    assert tactics(session, "", task_of(tmp_path, "it a : a + 0 = a", "[aids]\noffered = []")) == []


def test_an_exercise_s_twin_is_not_pointed_at_but_a_special_case_is(session, tmp_path):
    twin = tactics(session, "intros.", task_of(tmp_path, "it : forall y x, y * x + y = y * S x"))
    assert twin
    assert not any("mul_succ_r" in tactic for tactic in twin)
    case = tactics(session, "", task_of(tmp_path, "it x : x * S x = x * x + x"))
    assert "apply mul_succ_r." in case


def test_a_lemma_that_the_worksheet_sets_later_is_not_offered(session):
    settings = load_settings(paths.WORKSHEETS)
    course = build_course(paths.WORKSHEETS, replace(settings, sheets=settings.sheets[1:2]))
    task = next(task for task in course.tasks if task.name == "divide_add")
    found = tactics(session, "intros ha hb.", task)
    assert "destruct hb as [k hk]." in found
    assert not any(name in tactic.split() for tactic in found for name in task.rules.banned)


def test_only_what_changes_is_said(session):
    snapshot = stand(session, f"{NAT}Lemma it n (h : n = 0 \\/ n = 1) : n <= 1. Proof.")
    fit = next(fit for fit in fitting_steps(session, snapshot) if "destruct" in fit.tactic)
    assert [line.text for line in consequences(fit)] == ["1. h : n = 0", "2. h : n = 1"]


def test_it_stops_once_it_is_not_wanted(session):
    snapshot = stand(session, f"{NAT}Lemma it n : n + 0 = n. Proof.")
    assert fitting_steps(session, snapshot, None, lambda: False) == []


def test_a_recursive_definition_is_never_laid_bare(session):
    snapshot = stand(session, f"{NAT}Lemma it n k : binom n k = sum_range 0 n fact. Proof.")
    on_binom = fitting_steps(session, snapshot, place_of(snapshot, "binom n k"))
    assert not any("unfold" in fit.tactic for fit in on_binom)
    on_sum = fitting_steps(session, snapshot, place_of(snapshot, "sum_range 0 n fact"))
    assert "unfold sum_range." in [fit.tactic for fit in on_sum]


def test_a_fact_is_opened_before_a_side_or_a_witness_is_chosen(session):
    for statement in (
        "(P Q : Prop) (h : P \\/ Q) : Q \\/ P",
        "a b (h : (a | b)) : (a | 2 * b + a)",
    ):
        found = tactics(session, f"{NAT}Lemma it {statement}. Proof.")
        shapes = [each for each in found if each.startswith(("destruct", "left", "eexists"))]
        assert shapes[0].startswith("destruct h")


def test_a_lemma_about_any_sequence_with_conditions_is_not_offered_for_rewriting(session):
    text = NAT + (
        "Lemma squares (u : nat -> nat) n :\n"
        "  u (S n) = u n + 2 * n + 1 -> u n = n ^ 2 -> u (S n) = S n ^ 2. Admitted.\n"
        "Goal forall p x, x = S p ^ 2. intros p x."
    )
    found = tactics(session, text)
    assert "rewrite pow_2_r." in found
    assert not [tactic for tactic in found if "squares" in tactic]
