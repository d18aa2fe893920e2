"""Each cause is found on real Coq, and each fix is run."""

import json
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from beginnerside import i18n
from beginnerside.cli.main import main
from beginnerside.course.loading import load_course
from beginnerside.tutor.explain.causes.finding import with_cause
from beginnerside.tutor.session import Frame
from tests.tutor.explain.conceptual_mistakes import FIRST, FURTHER, INT, NAT, SAMPLES, SECOND, goal
from tests.tutor.explain.test_explain import assert_says, edited

MISTAKES = sorted([*FIRST, *SECOND, *FURTHER], key=lambda m: m.where[:45] * ("\n" in m.where))


@pytest.fixture(autouse=True)
def unhurried(monkeypatch):
    """A loaded machine must not cut the trials short."""
    monkeypatch.setattr("beginnerside.tutor.explain.causes.finding.TRIAL_SECONDS", 20)
    monkeypatch.setattr("beginnerside.tutor.explain.causes.bench._SECONDS_IN_ALL", 60)


@pytest.fixture(scope="module")
def tasks():
    course = load_course(Path(__file__).parents[3] / "worksheets")
    return {task.exercise.lemma: task for task in course.tasks}


def told(session, text, wanted=lambda: True):
    """The explanation, checked to leave the session alone and to offer only a fix that runs."""
    stop = session.run_to(text, len(text))
    assert stop.failure is not None
    found = with_cause(session, text, stop.failure, stop.goals, stop.explanation, wanted)
    assert (session.checked, session.stepper.goals()) == (stop.checked, stop.goals)
    if found is not stop.explanation and found.fix:
        mended = edited(text, found.fix)
        assert session.run(mended, stop.failure.sentence.end + len(mended) - len(text)) is None
    return found


def in_file(session, text, wanted=lambda: True):
    if session.frame != Frame():
        session.open(Frame())
    return told(session, text, wanted)


@pytest.mark.parametrize("mistake", MISTAKES, ids=[mistake.script for mistake in MISTAKES])
def test_a_mistake_is_told_its_cause(session, tasks, mistake):
    if mistake.where in tasks:
        session.open(Frame.of(tasks[mistake.where]))
        found = told(session, f"Proof. {mistake.script}")
    else:
        found = in_file(session, f"{mistake.where}Proof. {mistake.script}")
    assert_says(found, mistake.gist)


@pytest.mark.parametrize("name", SAMPLES)
def test_a_sample_is_told_its_cause_in_both_languages(session, data, name):
    text = (data / "mistakes" / f"{name}.v").read_text("utf-8")
    found = in_file(session, text)
    assert_says(found, SAMPLES[name])
    assert found.fix
    i18n.set_language("fr")
    french = in_file(session, text)
    assert not re.search(r"\b(the|is|with|not)\b", re.sub("`[^`]*`", "", french.text))
    assert french.fix.replacement == found.fix.replacement


@pytest.mark.parametrize(
    ("name", "gist"),
    [
        ("thousands_separator", "thousands"),
        ("rewrite_with_divisibility", "name of an equality … `destruct`"),
        ("exists_before_destruct", "inside the fact `ha`"),
    ],
)
def test_the_plain_explanation_does_not_mislead(session, data, name, gist):
    text = (data / "mistakes" / f"{name}.v").read_text("utf-8")
    assert_says(in_file(session, text, wanted=lambda: False), gist)


def test_a_course_may_withhold_causes_or_dead_ends(session, tasks, monkeypatch):
    def without(aid, name, script):
        monkeypatch.setattr(type(tasks[name]), "aids", {"causes", "dead_ends"} - {aid})
        session.open(Frame.of(tasks[name]))
        return told(session, script)

    plain = without("causes", "expand", "Proof. rewrite mul_add_distr_l.")
    assert "does not find it" in plain.text
    assert "mul_add_distr_r" not in plain.text
    assert "false" not in without("dead_ends", "three_consecutive", "Proof. exists n. ring.").text


def test_no_forbidden_step_is_advised(session, tasks):
    script = "Proof. reflexivity."
    session.open(Frame.of(tasks["reorder"]))
    found = told(session, script)
    assert_says(found, "only computes")
    assert "ring" not in found.text
    text = goal(NAT, "a b c d : a * b + c * d = d * c + a * b") + script
    assert_says(in_file(session, text), "`ring.`")


@pytest.mark.parametrize(
    ("statement", "script", "wrong"),
    [
        ("n : exists k, n + n = 2 * k", "intros k.", "already there"),
        ("n m : n * m = m * n", "induction n as [|n IH]. - lia. - rewrite (IH n).", "general"),
        ("n : (n = n \\/ n = 0) /\\ n + 1 = n", "split. left. reflexivity. ring.", "`left`"),
        ("n : (exists k, k = n) /\\ n + 1 = n", "split. exists n; trivial. ring.", "choice"),
        ("n : n <= n", "Par définition.", "`apply`"),
        ("n (h : n <= 5) : n <= 3", "apply h.", "transitivity"),
        ("n : n = 0 -> n * n = 0", "Supposons que n = 0.", "no hypothesis left"),
    ],
)
def test_a_lookalike_is_given_no_wrong_cause(session, statement, script, wrong):
    assert wrong not in in_file(session, f"{goal(NAT, statement)}Proof. {script}").text


def test_a_later_fault_of_the_sentence_withholds_the_fix(session):
    text = goal(NAT, "a b : (a + 1) * b = b") + "Proof. rewrite mul_add_distr_l; reflexivity."
    found = in_file(session, text)
    assert_says(found, "twin lemma … In place of `rewrite mul_add_distr_l`")
    assert found.fix is None


def test_the_goal_at_fault_is_found_under_a_selector(session):
    start = goal(NAT, "a : a * 1 = a /\\ 1 * a = a") + "Proof. split. "
    assert in_file(session, f"{start}2: rewrite mul_1_r.").fix.replacement == "2: rewrite mul_1_l."
    assert_says(in_file(session, f"{start}all: rewrite mul_1_r."), "The goal has `1 * a`")


@pytest.mark.parametrize("command", ["check", "coach"])
def test_the_commands_give_the_cause(data, capsys, environment, command):
    main([command, str(data / "mistakes" / "distr_l_instead_of_r.v"), "--json"])
    assert "`mul_add_distr_r`" in json.loads(capsys.readouterr().out)["error"]["explanation"]


TACTICS = ["rewrite", "rewrite <-", "apply", "exact", "ring", "lia", "destruct", "exists", "calc ="]
TACTICS += ["2: rewrite", "split; apply", "assert (a = b) by", "have", "Soit", "rw", "induction"]
PIECES = [
    "e",
    "d",
    "c",
    "both",
    "all",
    "a",
    "k",
    "add_comm",
    "divide_add",
    "(all a)",
    "(pow_add _)",
]
PIECES += ["in", "by", "at", "with", "ring", ",", ";", "[e]", "⟨a, b⟩", "2", "a!", ":=", "()", "!"]
CONTEXT = (
    "a b (e : a + 1 = b) (d : (a | b)) (c : a ≡ b [3]) (both : 0 <= a < b) "
    "(all : forall n, n ^ 2 >= a)"
)
GOALS = ["(1 + a) * b = 2 ^ (a + b)", "(a | b + a) /\\ a < b", "forall n, n = a", "exists n, n = b"]


@settings(max_examples=max(60, settings().max_examples // 10))
@given(
    st.sampled_from(GOALS), st.sampled_from(TACTICS), st.lists(st.sampled_from(PIECES), max_size=4)
)
def test_any_step_gets_a_sound_answer(session, claim, tactic, pieces):
    text = f"{goal(INT, f'{CONTEXT} : {claim}')}Proof. {' '.join([tactic, *pieces])}."
    if session.frame != Frame():
        session.open(Frame())
    if session.run(text, len(text)):
        found = told(session, text)
        assert found is None or found.text.count("`") % 2 == 0
