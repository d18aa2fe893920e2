"""A required file that changes, appears or goes while Coq runs."""

import pytest

from beginnerside.prover.environment import file_environment
from beginnerside.prover.process import Limits
from beginnerside.prover.stepper import Stepper

USE = "From P Require Import Base.\nLemma s : size = 4.\nProof.\nreflexivity.\nQed.\n"


@pytest.fixture
def stepper(coq, tmp_path):
    (tmp_path / "_CoqProject").write_text("-Q . P")
    stepper = Stepper(file_environment(coq, tmp_path / "Use.v"), Limits())
    yield stepper
    stepper.close()


@pytest.mark.parametrize("folder", [".", "later"])
def test_each_run_sees_the_file_as_it_is(stepper, tmp_path, folder):
    base = tmp_path / folder / "Base.v"
    assert stepper.run(USE).sentence.start == 0
    base.parent.mkdir(exist_ok=True)
    base.write_text("Definition size := 4.")
    assert stepper.run(USE) is None
    pid = stepper.pid
    assert (stepper.run(USE), stepper.pid) == (None, pid)
    base.write_text("Definition size := 5.")
    assert "Unable to unify" in stepper.run(USE).message
    base.unlink()
    assert stepper.run(USE).sentence.start == 0
