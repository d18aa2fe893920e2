import threading

import psutil
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from beginnerside.prover.process import CoqProcess, Limits
from beginnerside.prover.stepper import Stepper

PROOF = "Lemma a : True /\\ 1 = 1.\nProof.\nsplit.\n- exact I.\n- reflexivity.\nQed.\n"
ENDLESS = "Goal True.\nidtac.\ndo 1000000000 idtac.\n"


def conclusions(stepper):
    goals = stepper.goals()
    return goals and [goal.conclusion for goal in goals.focused]


def test_steps_forward_and_back(shared_stepper):
    assert shared_stepper.run(PROOF, PROOF.index("- exact")) is None
    assert conclusions(shared_stepper) == ["True", "1 = 1"]
    assert shared_stepper.run(PROOF) is None
    assert shared_stepper.goals() is None
    assert shared_stepper.run(PROOF, PROOF.index("split")) is None
    assert conclusions(shared_stepper) == ["True /\\ 1 = 1"]


@pytest.mark.parametrize("before", ["", "(* é😀 *) ", "Check 1. (* ∀ *)"])
@pytest.mark.parametrize(
    ("code", "offending"),
    [("Check (fun é𝔸 => absent).", "absent"), ("Check (* é😀 *) 1 € 2.", "€")],
)
def test_an_error_covers_exactly_the_offending_text(shared_stepper, before, code, offending):
    text = before + code
    failure = shared_stepper.run(text)
    assert text[failure.start : failure.end] == offending


def test_steps_before_an_error_are_kept(shared_stepper):
    text = PROOF.replace("reflexivity", "exact I")
    failure = shared_stepper.run(text)
    assert failure.sentence.start == text.rindex("exact I")
    assert conclusions(shared_stepper) == ["1 = 1"]


def test_a_query_leaves_the_proof_alone(shared_stepper):
    shared_stepper.run(PROOF, PROOF.index("split"))
    assert "nat" in shared_stepper.query("Check 1.").messages[0].text
    assert "absent" in shared_stepper.query("Check absent.").error
    assert conclusions(shared_stepper) == ["True /\\ 1 = 1"]


@pytest.mark.parametrize("can_interrupt", [True, False])
def test_stop_ends_an_endless_step_and_work_goes_on(stepper, monkeypatch, can_interrupt):
    monkeypatch.setattr(CoqProcess, "can_interrupt", can_interrupt and CoqProcess.can_interrupt)
    stepper.run(ENDLESS, ENDLESS.index("do "))
    threading.Timer(0.2, stepper.stop.set).start()
    failure = stepper.run(ENDLESS)
    assert (failure.kind, failure.start) == ("stopped", ENDLESS.index("do "))
    assert can_interrupt or stepper.pid is None
    stepper.stop.clear()
    assert stepper.run(ENDLESS, ENDLESS.index("do ")) is None
    assert conclusions(stepper) == ["True"]


def test_stop_racing_with_answers_harms_nothing(stepper):
    text = "Goal True.\n" + "do 3000 idtac.\n" * 30
    for attempt in range(12):
        stepper.run("")
        timer = threading.Timer(0.01 * attempt, stepper.stop.set)
        timer.start()
        failure = stepper.run(text)
        timer.join()
        stepper.stop.clear()
        assert failure is None or failure.kind == "stopped"
        assert stepper.run(text) is None


def test_the_time_limit_blames_the_slow_step(stepper):
    stepper.limits = Limits(seconds=0.5)
    failure = stepper.run(ENDLESS)
    assert (failure.kind, failure.start) == ("timeout", ENDLESS.index("do "))


def test_the_memory_limit_stops_a_unary_computation(stepper):
    stepper.limits = Limits(seconds=120, memory_mb=400)
    text = (
        "From Beginnerside Require Import Nat_Binomial.\n"
        "Goal binom 89 5 = 17 * binom 89 4. vm_compute."
    )
    failure = stepper.run(text)
    assert (failure.kind, text[failure.start : failure.end]) == ("memory", "vm_compute.")


def test_a_dead_coq_is_started_again(stepper):
    stepper.run(PROOF, PROOF.index("split"))
    psutil.Process(stepper.pid).kill()
    assert stepper.run(PROOF, PROOF.index("- exact")) is None
    assert conclusions(stepper) == ["True", "1 = 1"]


PIECES = [
    *("Lemma a : True /\\ True.", "Goal forall n : nat, n = n.", "Proof.", "Qed.", "Admitted."),
    *("split.", "-", "+", "{", "}", "2: {", "exact I.", "intros é.", "reflexivity.", "Check Nat."),
    *("add.", " ", "\n", "(*", "*)", '"', ".", "Definition d := 1.", "Check d.", "Undo."),
]
_places = st.integers(0, 200)
_moves = st.lists(
    st.tuples(_places, st.integers(0, 8), st.lists(st.sampled_from(PIECES), max_size=3), _places),
    max_size=8,
)


@pytest.fixture(scope="module")
def witness(environment):
    stepper = Stepper(environment, Limits())
    yield stepper
    stepper.close()


def observed(stepper, failure):
    goals = stepper.goals()
    return (
        failure and (failure.kind, failure.start, failure.end),
        [step.sentence for step in stepper.steps],
        goals and [(goal.hypotheses, goal.conclusion) for goal in goals.focused],
    )


@settings(max_examples=60)
@given(moves=_moves)
def test_any_edits_and_steps_leave_the_state_of_a_fresh_check(shared_stepper, witness, moves):
    text = PROOF + "Goal forall n : nat, n = n.\nintros é.\n"
    shared_stepper.run(text)
    for place, removed, added, until in moves:
        place %= len(text) + 1
        text = text[:place] + " ".join(added) + text[place + removed :]
        failure = shared_stepper.run(text, until)
        witness.run("")
        assert observed(shared_stepper, failure) == observed(witness, witness.run(text, until))


@pytest.mark.parametrize(
    "broken",
    [
        "Lemma a : 1 = 2. Proof. WRONG. Qed.",
        "Lemma a : 1 = 2. Proof. WRONG. Admitted.",
        "Lemma a : True /\\ True. split. { WRONG. } exact I. Qed.",
        "Lemma a : True /\\ True. split. - WRONG. - exact I. Defined.",
        "Check WRONG.",
        "Definition a := WRONG.",
        "Lemma a : WRONG. Proof. Admitted.",
    ],
)
def test_an_error_is_never_passed_over_by_what_follows(shared_stepper, broken):
    text = f"{broken.replace('WRONG', 'absent')} Lemma b : True. Proof. exact I. Qed. Check 1."
    shared_stepper.run("")
    failure = shared_stepper.run(text)
    assert text[failure.start : failure.end] == "absent"
    assert failure.sentence.start - 1 <= shared_stepper.checked <= failure.sentence.start
