"""Background work gives way to gestures, and goes stale in one way."""

import threading

import pytest

from beginnerside.prover.process import CoqProcess, Limits
from beginnerside.tutor.goals.excursion import on_excursion
from beginnerside.tutor.worker import Worker
from beginnerside.ui.coq_jobs import CoqJobs

TEXT = "Goal True /\\ True. split. exact I. exact I."
ENDLESS = "do 2000000000 idtac."


@pytest.fixture
def jobs(qapp, environment):
    jobs = CoqJobs()
    jobs.attach(Worker(environment, Limits()))
    yield jobs
    jobs.attach(None)


@pytest.fixture
def settle(jobs, qtbot):
    return lambda: qtbot.waitUntil(lambda: jobs.idle, timeout=60_000)


@pytest.fixture
def place(jobs, settle):
    seen = []
    jobs.submit(lambda session: session.forward(TEXT), seen.append)
    settle()
    return seen[0]


class Trials:
    """Background work that goes on until it is unwanted, the first time."""

    def __init__(self, script="split.", seconds=600):
        self.started, self.runs = threading.Event(), 0
        self._script, self._seconds = script, seconds

    def __call__(self, session, wanted):
        self.runs += 1
        with on_excursion(session, self._seconds) as excursion:
            while self.runs == 1 and wanted():
                self.started.set()
                excursion.attempt(self._script)
        return self.runs


def test_background_work_is_not_shown_as_busy(jobs, place, settle):
    results, busy = [], []
    jobs.busy_changed.connect(busy.append)
    jobs.background("a", place, lambda session, _wanted: session.checked, results.append)
    assert not jobs.idle
    settle()
    assert (results, busy) == ([place.checked], [])


@pytest.mark.parametrize(
    ("can_interrupt", "script", "seconds"),
    [(True, "split.", 600), (True, ENDLESS, 600), (False, "split.", 600), (False, ENDLESS, 0.2)],
)
def test_a_step_goes_first_from_the_right_place_and_makes_the_work_stale(
    jobs, place, settle, monkeypatch, can_interrupt, script, seconds
):
    monkeypatch.setattr(CoqProcess, "can_interrupt", can_interrupt)
    trials, results = Trials(script, seconds), []
    jobs.background("a", place, trials, results.append)
    assert trials.started.wait(30)
    jobs.submit(lambda session: session.forward(TEXT), results.append)
    settle()
    [snapshot] = results
    assert TEXT[: snapshot.checked].endswith("split.")
    assert (snapshot.failure, trials.runs) == (None, 1)


def test_work_starts_again_after_typing_below_its_place(jobs, place, settle):
    trials, results = Trials(), []
    jobs.background("a", place, trials, results.append)
    assert trials.started.wait(30)
    jobs.submit(lambda session: session.sync(TEXT + " Q"))
    settle()
    assert results == [2]


def test_brief_work_goes_before_long_work(jobs, place, settle):
    trials, results = Trials(), []
    jobs.background("a", place, trials, results.append)
    assert trials.started.wait(30)
    jobs.background("b", None, lambda _session, _wanted: "tip", results.append, brief=True)
    settle()
    assert results == ["tip", 2]


def test_a_job_replaces_the_one_on_its_subject(jobs, place, settle):
    trials, results = Trials(), []
    jobs.background("a", place, trials, results.append)
    assert trials.started.wait(30)
    jobs.background("a", place, lambda _session, _wanted: "new", results.append)
    settle()
    assert (results, trials.runs) == (["new"], 1)


def test_closing_does_not_wait_for_background_work(jobs, place):
    trials, results = Trials(ENDLESS), []
    jobs.background("a", place, trials, results.append)
    assert trials.started.wait(30)
    jobs.attach(None)
    assert jobs.idle
    assert results == []
