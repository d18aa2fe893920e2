import pytest

from beginnerside import i18n
from beginnerside.course.loading import load_course
from beginnerside.prover.process import Halted
from beginnerside.tutor.coaching.routes.advice import NoStep
from beginnerside.tutor.coaching.routes.guide import next_step
from beginnerside.tutor.session import Frame
from tests.course.export.courses import exercise, write_course
from tests.tutor.coaching.routes.following import advice_at, follow, is_finished

OPENED = "intros ha hb.\ndestruct ha as [k hk].\ndestruct hb as [l hl].\n"
CASES = "intros H. destruct H as [zero | [one | minus]].\n"


@pytest.fixture(scope="module")
def tasks(data):
    return {task.name: task for task in load_course(data / "routes").tasks}


@pytest.mark.parametrize(
    ("name", "text", "tactic"),
    [
        ("sum_of_multiples", "intros first.", "intros hb."),
        ("sum_of_multiples", "intros hb.", "intros hb0."),
        ("sum_of_multiples", "intros k hk.", "destruct k as [k0 hk0]."),
        ("sum_of_multiples", "intros [l p] [k q].", "exists (l + k)."),
        ("sum_of_multiples", "intros p [k q].", "destruct p as [k0 hk]."),
        ("sum_of_multiples", OPENED + "exists (k + l). rewrite hk.", "rewrite hl."),
        ("sum_of_multiples", OPENED + "exists (k + l). rewrite hk, hl. symmetry.", "ring."),
        ("small_cubes", "intros h. destruct h as [e | [e | e]].", "all: rewrite e; reflexivity."),
        ("small_cubes", CASES, "- rewrite zero."),
        ("small_cubes", CASES + "+ rewrite zero. reflexivity.", "+ rewrite one."),
        ("small_cubes", CASES + "3: { rewrite minus. reflexivity.", "} - rewrite zero."),
        ("swap", "", "intros [p q]."),
        ("swap", "intros [x y]. split. { exact y. } {", "assumption. }"),
        ("swap", "intros [x y]. split. { exact y. } { exact x.", "} Qed."),
        ("denial", "intros a b c.", "apply b."),
        ("swap", "intros [x y]. split.\n- exact y.\nAdmitted.\n- idtac.", "assumption."),
        ("large_quotient", "Lemma mine : True. Proof. exact I. Qed.\nidtac.", "exists 2024."),
    ],
)
def test_the_tactic_has_the_students_names_and_the_bullet_that_is_due(
    session, tasks, name, text, tactic
):
    assert advice_at(session, tasks[name], text).tactic == tactic
    assert is_finished(session, tasks[name], text)


def test_another_witness_is_followed_with_the_routes_own_steps(session, tasks):
    text = OPENED + "exists (l + 0 + k)."
    ending = follow(session, tasks["sum_of_multiples"], text).removeprefix(text)
    assert sorted(ending.split("\n")) == ["", "Qed.", "rewrite hk.", "rewrite hl.", "ring."]


def test_a_lemma_that_fits_may_lead_back_to_a_route(session, tasks):
    text = "intros ha hb. apply mod_0_divide_equiv."
    assert "mod_0_divide_equiv" in advice_at(session, tasks["sum_of_multiples"], text).tactic
    assert is_finished(session, tasks["sum_of_multiples"], text)


def test_work_that_is_cut_short_is_not_kept(session, data):
    task = load_course(data / "routes").tasks[0]
    session.open(Frame.of(task))
    snapshot = session.run_to(OPENED, len(OPENED))
    answers = iter([True, True])
    with pytest.raises(Halted):
        next_step(session, snapshot, lambda: next(answers, False))
    assert session.checked == snapshot.checked
    assert next_step(session, snapshot).tactic == "exists (k + l)."


def test_the_idea_quotes_the_students_goal_in_their_language(session, tasks):
    task, text = tasks["sum_of_multiples"], "intros [u p] [v q]. exists (u + v)."
    english = "By the hypothesis `p`, `a` equals `u * d`: substitute this in the goal."
    assert advice_at(session, task, text).idea == english
    i18n.set_language("fr")
    assert advice_at(session, task, text).idea.startswith("D'après l'hypothèse `p`, `a` vaut")


@pytest.mark.parametrize(
    ("text", "idea"),
    [
        ("", "Suppose `(d | a)` and `(d | b)`."),
        ("intros [u p] q.", "Do the same with `q`."),
        ("intros [u p] [v q].", "Add `p` and `q`."),
    ],
)
def test_the_teachers_words_come_before_a_step_or_end_its_line(session, tasks, text, idea):
    assert advice_at(session, tasks["sum_of_multiples"], text).idea == idea


def test_off_every_route_the_last_line_on_one_is_named(session, tasks):
    kept = "intros ha hb.\ndestruct ha as [k hk]."
    text = kept + "\napply divide_opp_r_equiv.\napply mod_0_divide_equiv."
    advice = advice_at(session, tasks["sum_of_multiples"], text)
    assert "may well work" in advice.notice
    assert "line 2" in advice.notice
    assert advice.back_to == len(kept)


def test_a_false_goal_is_not_said_to_be_workable(session, tasks):
    advice = advice_at(session, tasks["sum_of_multiples"], OPENED + "exists (k * l).")
    notice = "A goal has been false since line 4, so no step can prove it."
    assert advice == NoStep(notice, len(OPENED))


def test_a_false_lemma_of_the_students_is_not_said_to_be_workable(session, tasks):
    text = "Lemma mine (n : Z) : n + 1 = n.\nProof.\nsymmetry."
    advice = advice_at(session, tasks["sum_of_multiples"], text)
    assert advice == NoStep("The statement itself is false, so no step can prove it.")


def course_of(tmp_path, claim, script, settings=""):
    return load_course(write_course(tmp_path, settings, One=exercise("one", claim, script)))


@pytest.mark.parametrize(
    ("claim", "script"),
    [
        ("False \\/ True", "constructor; exact I."),
        ("exists n, n = 2 /\\ n > 1", "eexists. split. reflexivity. constructor."),
        ("forall n, n + 0 = n", "induction n; [| simpl; rewrite IHn ..]; reflexivity."),
        ("forall b, andb b false = false", "intro b; now destruct b; simpl."),
        ("True /\\ 1 = 1", "Fail exact I. split. Check I. 2: { reflexivity. } Time exact I."),
        (
            "forall b, orb b true = true",
            "intros b. match goal with x : bool |- _ => case x end; auto.",
        ),
        ("forall n, n = 1 -> n + n = 2", "intros. set (m := n + n). subst n. reflexivity."),
        ("forall P : Prop, P -> P /\\ P", "intros P left. split. (* un ; deux *) all: exact left."),
    ],
)
def test_other_styles_of_solution_give_routes(session, tmp_path, claim, script):
    [task] = course_of(tmp_path, claim, script).tasks
    assert is_finished(session, task)


def test_an_idea_calls_a_variable_what_the_tactic_will(session, tmp_path):
    [task] = course_of(tmp_path, "forall x, x = 0 -> x <> 1", "intros n h k. congruence.").tasks
    idea = "Let `n` be arbitrary. Suppose `n = 0` and `n = 1`, and look for a contradiction."
    assert advice_at(session, task, "").idea == idea


@pytest.mark.parametrize("script", ["auto.", "exact I.", "admit."])
def test_a_solution_that_fails_or_breaks_the_rules_gives_no_route(session, tmp_path, script):
    [task] = course_of(tmp_path, "1 = 1", script, '[rules]\nautomation = "none"').tasks
    assert advice_at(session, task, "") == NoStep(
        "There is no step-by-step help for this exercise."
    )
