"""Each mistake is made on real Coq, whose wording differs between versions."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from beginnerside import i18n
from beginnerside.course.tactics import described
from beginnerside.prover.failure import Failure
from beginnerside.prover.process import Limits
from beginnerside.source.sentences import Sentence, sentences
from beginnerside.tutor.explain import Situation, explain
from tests.tutor.explain.cases import FILES, IMPORTS, MISTAKES, NAMES, NAT

TACTICS = {tactic.name for tactic in described()}


def header(goal, prelude=IMPORTS + NAT):
    return f"{prelude}{goal}.\nProof.\n"


def failing(stepper, text, tactics=()):
    failure = stepper.run(text)
    assert failure is not None
    return Situation(text, failure, stepper.goals(), NAMES, tactics)


def at_the_end(text, message):
    """A failure as the checker reports what is left open."""
    last = list(sentences(text))[-1]
    return Situation(text, Failure("error", message, last.start, last.end, last), None)


def edited(text, fix):
    return text[: fix.start] + fix.replacement + text[fix.end :]


def assert_says(explanation, gist):
    assert explanation is not None
    for piece in gist.split(" … "):
        assert piece in explanation.text


@pytest.mark.parametrize(("prelude", "mistake"), MISTAKES, ids=[m.script for _, m in MISTAKES])
def test_a_mistake_is_explained_and_its_fix_passes(shared_stepper, prelude, mistake):
    start = header(mistake.goal, prelude)
    situation = failing(shared_stepper, f"{start}{mistake.script}\n")
    explanation = explain(situation)
    assert_says(explanation, mistake.gist)
    fixed = explanation.fix and edited(situation.text, explanation.fix)
    assert fixed == (mistake.fixed and f"{start}{mistake.fixed}\n")
    if fixed:
        assert shared_stepper.run(fixed) is None

    # The window may give the proof script alone.
    script = Situation(
        situation.text[len(start) :], situation.failure.shifted(-len(start)), situation.goals, NAMES
    )
    alone = explain(script)
    assert alone is not None
    assert (alone.fix and edited(script.text, alone.fix)) == (
        mistake.fixed and f"{mistake.fixed}\n"
    )

    # A course that allows only what the student wrote is advised nothing else.
    written = TACTICS & set(re.findall(r"\w+", f"{mistake.script} {mistake.goal}"))
    strict = explain(
        Situation(situation.text, situation.failure, situation.goals, NAMES, {*written, "admit"})
    )
    assert set(re.findall(r"`(\w+)", strict.text if strict else "")) & TACTICS <= written

    i18n.set_language("fr")
    french = explain(situation)
    assert not re.search(r"\b(the|is|with|not)\b", re.sub("`[^`]*`", "", french.text))
    assert french.text.count("`") % 2 == 0
    assert not french.fix or french.fix.label != explanation.fix.label


def test_every_sample_file_has_a_gist(data):
    assert {file.stem for file in (data / "errors").glob("*.v")} == set(FILES)


@pytest.mark.parametrize("name", FILES)
def test_a_sample_file_is_explained(shared_stepper, data, name):
    text = (data / "errors" / f"{name}.v").read_text("utf-8")
    if name == "pending_proof":
        situation = at_the_end(text, "There are pending proofs in file ./TD: 1.v: fin.")
    else:
        situation = failing(shared_stepper, text)
    explanation = explain(situation)
    assert_says(explanation, FILES[name])
    if explanation.fix:
        assert shared_stepper.run(edited(text, explanation.fix)) is None


def test_an_open_section_is_closed_in_one_click(shared_stepper):
    text = "Section Part.\nCheck 0. (* done *)\n"
    explanation = explain(at_the_end(text, "The section Part needs to be closed."))
    assert_says(explanation, "`End Part.`")
    assert shared_stepper.run(edited(text, explanation.fix)) is None
    assert shared_stepper.status().path == ("Top",)


def test_an_ending_that_intros_took_for_a_name_is_found(shared_stepper):
    text = "Lemma t : nat -> nat -> True.\nProof.\nintros n\nAdmitted.\n"
    assert shared_stepper.run(text) is None
    explanation = explain(at_the_end(text, "There are pending proofs in file t.v: t."))
    assert edited(text, explanation.fix) == text.replace("intros n", "intros n.")


def test_a_tactic_that_is_not_loaded_names_its_library(shared_stepper):
    assert_says(explain(failing(shared_stepper, "Goal 1 = 1. lia.")), "`Require Import Lia.`")
    no_nat = "Require Import Ring. Goal forall n, n = n + 0. intro n. ring."
    assert_says(explain(failing(shared_stepper, no_nat)), "`Require Import Arith.`")


def test_ring_is_advised_where_the_course_lists_it(shared_stepper):
    text = header("a + b = b + a") + "reflexivity."
    assert "`ring`" in explain(failing(shared_stepper, text, ("reflexivity", "ring"))).text


@pytest.mark.parametrize(
    ("goal", "script", "wrong"),
    [
        ("P", "apply\n  symmetry.", "full stop"),
        ("P", "simpl;\n  exact hPQ.", "full stop"),
        ("P", "try\n  idtac; exact List.split.", "full stop"),
        ("P", "assert (P /\\\n  exists x, x = zz).", "full stop"),
        ("P", "replace a with b y ring.", "full stop"),
        ("P", "exact (* é\u00a0: ≤ *) hPQ.", "no-break"),
        ("P", '(* "a" *) exact hPQ. (* "b" *)', "quote"),
        ("(fun i => i * 2) = S", "rewrite add_0_r.", "Inside a sum"),
        ("P", "edestruct hand x.", "Did you mean"),
        ("P", "apply exercis.", "Did you mean"),
        (r"(P \/ P) /\ (P /\ P)", "split; left.", "The goal is"),
        (r"(P \/ P) /\ (P /\ P)", "split. all: left.", "The goal is"),
        ("1 + a + b = 0", "assert (s : 7 = a + b) by admit. rewrite s.", "other direction"),
    ],
)
def test_a_lookalike_gets_no_wrong_explanation(shared_stepper, goal, script, wrong):
    explanation = explain(failing(shared_stepper, header(goal) + script))
    assert explanation is None or (wrong not in explanation.text and not explanation.fix)


def test_an_unknown_error_is_not_explained(shared_stepper):
    assert explain(failing(shared_stepper, header("P") + 'fail "no".')) is None


@pytest.mark.parametrize("kind", ["refused", "build", "stopped", "died", "timeout"])
def test_other_failures_keep_their_own_message(kind):
    failure = Failure(kind, "No such assumption.", 0, 11, Sentence(0, 11))
    assert explain(Situation("assumption.", failure, None)) is None


def test_a_vast_goal_is_cut_short(shared_stepper):
    text = header(" + ".join(["a"] * 300) + " = 0") + "assumption."
    assert len(explain(failing(shared_stepper, text)).text) < 300


@pytest.mark.parametrize(
    ("goal", "step", "gist"),
    [
        ("3000 * 3000 * 3000 = 3000 * 3000 * 3001", "reflexivity.", "too large … one by one"),
        ("3000 * 3000 * 3000 = 1", "vm_compute.", "too large … one by one"),
        ("forall n : nat, n = n", "repeat (assert True by exact I).", "`repeat` … for ever"),
    ],
)
def test_a_step_that_exhausts_coq_is_explained(stepper, goal, step, gist):
    start = header(goal, "Goal ")
    assert stepper.run(start) is None
    goals = stepper.goals()
    stepper.limits = Limits(seconds=0.5, memory_mb=600)
    assert_says(explain(Situation(start + step, stepper.run(start + step), goals)), gist)


PIECES = [*sorted(TACTICS), "hP", "zz", "as", "in", "by", "with", "Qed", "Lemma", "all", "2:"]
PIECES += [*'ea1()[]{}|,;:.\n-+="≤\u00a0`', "<-", "(*", "*)"]


@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=7), st.sampled_from(["", " "]))
def test_any_script_gets_a_sound_answer(shared_stepper, pieces, glue):
    text = header("a = b") + " ".join(pieces) + glue + "."
    if "repeat" in pieces or (failure := shared_stepper.run(text)) is None:
        return
    explanation = explain(Situation(text, failure, shared_stepper.goals(), NAMES))
    if explanation and explanation.fix:
        assert 0 <= explanation.fix.start <= explanation.fix.end <= len(text)
        assert edited(text, explanation.fix) != text


@pytest.mark.parametrize("block", ["Module", "Section"])
def test_an_end_inside_a_proof_is_explained(shared_stepper, block):
    text = f"{block} Box.\nLemma t : True.\nProof. exact I.\nEnd Box.\n"
    explanation = explain(failing(shared_stepper, text))
    assert_says(explanation, "`End Box.` cannot come here … `Admitted.`")
    assert shared_stepper.run(edited(text, explanation.fix)) is None
