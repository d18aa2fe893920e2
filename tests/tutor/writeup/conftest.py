import pytest

from beginnerside.tutor.session import Frame
from beginnerside.tutor.writeup.writing import write_up


@pytest.fixture
def written(session):
    """The write-up of a script, under a statement that may use our library."""

    def run(statement, script, library="DivPrelude"):
        prefix = f"From Beginnerside Require Import {library}.\nLemma it {statement}.\nProof.\n"
        session.open(Frame(prefix))
        return write_up(session, script, "it")

    return run
