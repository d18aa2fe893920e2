import os
import subprocess

import pytest

from beginnerside import paths
from beginnerside.course.loading import load_course


@pytest.fixture(scope="session")
def built_in():
    return load_course(paths.WORKSHEETS)


@pytest.fixture(scope="module", params=["WS_FirstSteps", "WS_Divisibility", "WS_Binomials"])
def sheet(request, built_in):
    return next(sheet for sheet in built_in.sheets if sheet.name == request.param)


@pytest.fixture
def coqc(environment, tmp_path):
    """Compiles a text with plain coqc, and gives the exit status and what went to stderr."""

    def run(text):
        (tmp_path / "Sheet.v").write_text(text, "utf-8")
        done = subprocess.run(
            [*environment.coq.compiler, "-q", *environment.builder.arguments, "Sheet.v"],
            cwd=tmp_path,
            env={**os.environ, **environment.coq.variables},
            capture_output=True,
            encoding="utf-8",
        )
        return done.returncode, done.stderr

    return run
