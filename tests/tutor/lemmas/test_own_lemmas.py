"""With no whitelist of ours, a student is offered the course's lemmas and those that it uses."""

import pytest

from beginnerside.course.loading import load_course
from beginnerside.prover.environment import folder_environment
from beginnerside.prover.process import Limits
from beginnerside.tutor.lemmas.cards import citable
from beginnerside.tutor.lemmas.search import result_name
from beginnerside.tutor.session import Frame, Session
from tests.course.export.courses import write_course

BASE = """Definition twice n := n + n.
Lemma twice_0 : twice 0 = 0. Proof. reflexivity. Qed.
Module Inner. Lemma twice_1 : twice 1 = 2. Proof. reflexivity. Qed. End Inner.
"""
SHEET = """Require Import Arith Base.
Lemma false_start : twice 1 = 3. Proof. Abort.
(** See also [Nat.add_assoc]. *)
Lemma worked n m : n = m -> twice n = m + n.
Proof. intros same. unfold twice. rewrite Nat.add_comm. rewrite same. reflexivity. Qed.
Lemma goal : twice (twice 0) = 0. Admitted.
(** Too late: [Nat.add_0_r]. *)
Lemma later : twice 2 = 4. Admitted.
"""


@pytest.fixture
def task(tmp_path):
    write_course(tmp_path, '[[worksheet]]\nfile = "Sheet.v"', Base=BASE, Sheet=SHEET)
    return load_course(tmp_path).tasks[0]


def test_the_pane(task):
    assert {card.name for card in citable(task)} == {
        *("twice", "twice_0", "Inner.twice_1", "worked", "Nat.add_comm", "Nat.add_assoc")
    }


def test_search(coq, environment, task):
    session = Session(folder_environment(coq, task.sheet.course.folder), Limits())
    try:
        session.open(Frame.of(task))
        found = [
            {result_name(message.text) for message in session.query(search).messages}
            for search in ("Search twice.", "Search (_ + _).")
        ]
    finally:
        session.close()
    assert found == [
        {"twice_0", "Inner.twice_1", "worked"},
        {"worked", "Nat.add_comm", "Nat.add_assoc"},
    ]
