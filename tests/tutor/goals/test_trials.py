import itertools
import threading

import pytest

from beginnerside.errors import UserError
from beginnerside.prover.process import CoqProcess
from beginnerside.source.selectors import shortest_selector
from beginnerside.tutor.goals.trials import read_tactic, try_on_every_goal, try_together
from beginnerside.tutor.session import Frame

MIXED = "Goal 1 = 1 /\\ 2 = 0 /\\ 3 = 3 /\\ (True -> 4 = 4). repeat apply conj."
SLOW = "match goal with |- 2 = 0 => do 100000 do 100000 idtac | _ => reflexivity end"


def trial(session, snapshot, tactic, **options):
    """Every trial must leave the session where it was."""
    outcomes = []
    limits = session.stepper.limits
    offer = try_on_every_goal(session, snapshot, tactic, outcomes.append, **options)
    assert (session.text, session.checked) == (snapshot.text, snapshot.checked)
    assert (session.stepper.goals(), session.stepper.limits) == (snapshot.goals, limits)
    return [outcome.kind for outcome in outcomes], offer, outcomes


@pytest.mark.parametrize(
    ("numbers", "selector"),
    [
        ([], ""),
        ([3], "3:"),
        ([2, 1], "1,2:"),
        ([1, 2, 3, 4, 8], "1-4,8:"),
        ([1, 2, 4, 8], "1,2,4,8:"),
        ([9, 10, 1, 2, 3], "1-3,9,10:"),
        (range(1, 11), "all:"),
    ],
)
def test_the_shortest_selector(numbers, selector):
    assert shortest_selector(numbers, 10) == selector


def test_coq_reads_every_selector_as_meant_even_under_a_bullet_and_a_brace(reach):
    start = "Goal True /\\ (1=1 /\\ 2=2 /\\ 3=3 /\\ 4=4) /\\ True. apply conj; [|apply conj]."
    start += " 2: { - repeat apply conj."
    for size in range(1, 5):
        for ticked in itertools.combinations(range(1, 5), size):
            left = reach(f"{start} {shortest_selector(ticked, 4)} reflexivity.").goals.focused
            assert {int(goal.conclusion[0]) for goal in left} == {1, 2, 3, 4} - {*ticked}


@pytest.mark.parametrize("typed", ["a; b", " a; b. ", "1-3: a; b.", "all:a; b (* c. *)"])
def test_a_tactic_is_read_without_its_trimmings(typed):
    assert read_tactic(typed) == "a; b"


@pytest.mark.parametrize(
    "typed", ["", ".", "2:", "- a", "{", "a. Qed.", "a (* b", 'a "b', "Check 1.", "a..."]
)
def test_anything_but_one_tactic_is_refused(typed):
    with pytest.raises(UserError):
        read_tactic(typed)


def test_each_goal_is_closed_changed_or_fails(session, reach):
    snapshot = reach(MIXED)
    kinds, offer, outcomes = trial(session, snapshot, "first [intro h | reflexivity]")
    assert kinds == ["closed", "failed", "closed", "changed"]
    assert "Unable to unify" in outcomes[1].message or "No applicable" in outcomes[1].message
    assert [(goal.hypotheses, goal.conclusion) for goal in outcomes[3].goals] == [
        (("h : True",), "4 = 4")
    ]
    assert offer.line == "1,3: first [intro h | reflexivity]."


def test_a_tactic_that_closes_nothing_is_offered_where_it_changes_something(session, reach):
    kinds, offer, _outcomes = trial(session, reach(MIXED), "intros")
    assert (kinds, offer.line) == (["unchanged"] * 3 + ["changed"], "4: intros.")


@pytest.mark.parametrize("tactic", ["admit", "shelve"])
def test_putting_a_goal_off_is_not_closing_it(session, reach, tactic):
    kinds, offer, _outcomes = trial(session, reach(MIXED), tactic)
    assert (kinds, offer.line) == (["set aside"] * 4, "")


def test_a_misspelt_tactic_is_explained(session, reach):
    _kinds, offer, _outcomes = trial(session, reach(MIXED), "reflexivty")
    assert (offer.line, "`reflexivity`" in offer.remark) == ("", True)


@pytest.mark.parametrize("tactic", ["reflexivity", "try reflexivity"])
def test_goals_that_share_an_unknown_are_tried_together(session, reach, tactic):
    snapshot = reach("Goal exists k, k = 1 /\\ k = 2 /\\ k = 1. eexists. repeat apply conj.")
    kinds, offer, _outcomes = trial(session, snapshot, tactic)
    assert (kinds, offer.line) == (["closed"] * 3, f"1,3: {tactic}.")
    assert "share an unknown" in offer.remark
    assert try_together(session, snapshot, "reflexivity", [1, 2]).line == ""
    alone = try_together(session, snapshot, "reflexivity", [2])
    assert (alone.line, "fixes an unknown" in alone.remark) == ("2: reflexivity.", True)


@pytest.mark.parametrize("can_interrupt", [True, False])
def test_a_slow_trial_is_cut_short(session, reach, monkeypatch, can_interrupt):
    monkeypatch.setattr(CoqProcess, "can_interrupt", can_interrupt)
    snapshot, pid = reach(MIXED), session.stepper.pid
    kinds, offer, _outcomes = trial(session, snapshot, SLOW, seconds=0.4)
    assert (kinds, offer.numbers) == (["closed", "too slow", "closed", "closed"], (1, 3, 4))
    assert can_interrupt or session.stepper.pid != pid


@pytest.mark.parametrize("can_interrupt", [True, False])
def test_a_trial_can_be_stopped(session, reach, monkeypatch, can_interrupt):
    monkeypatch.setattr(CoqProcess, "can_interrupt", can_interrupt)
    snapshot = reach(MIXED)
    threading.Timer(0.3, session.stepper.stop.set).start()
    _kinds, offer, _outcomes = trial(session, snapshot, SLOW, seconds=30)
    assert (offer.line, offer.remark) == ("", "Stopped.")
    reach(MIXED, "reflexivity.")


def test_a_trial_that_nobody_waits_for_ends(session, reach):
    assert trial(session, reach(MIXED), "auto", is_wanted=lambda: False)[0] == []


def test_a_trial_is_dropped_if_the_proof_has_moved_on(session, reach):
    snapshot = reach(MIXED)
    reach(MIXED, "reflexivity.")
    assert "moved on" in try_together(session, snapshot, "reflexivity", [1]).remark


def test_seven_remainders_are_closed_by_one_line_within_the_rules(session, reach, tasks):
    session.open(Frame.of(tasks["fermat_7"]))
    start = "apply congr_mod_equiv. rewrite mod_pow. study (n mod 7) between 0 and 6 as h."
    snapshot = session.run_to(f"{start}\nAdmitted.", len(start))
    for forbidden in ("lia", "try (rewrite <- h; easy)", "apply fermat_7; auto"):
        kinds, offer, _outcomes = trial(session, snapshot, forbidden)
        assert (kinds, offer.line, "not allowed" in offer.remark) == ([], "", True)
    assert "not allowed" in try_together(session, snapshot, "lia", [8]).remark
    kinds, offer, _outcomes = trial(session, snapshot, "rewrite <- h; reflexivity")
    assert (kinds, offer.line) == (["closed"] * 7 + ["failed"], "1-7: rewrite <- h; reflexivity.")
    assert reach(f"{start} {offer.line} apply mod_out_of_range in h. contradiction. Qed.").proved
