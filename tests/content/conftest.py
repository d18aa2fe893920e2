import os
import subprocess
import tomllib
from dataclasses import replace
from pathlib import Path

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


@pytest.fixture(scope="session")
def released():
    """What the first release set, by worksheet."""
    file = Path(__file__).parents[1] / "data" / "released" / "solutions.toml"
    return tomllib.loads(file.read_text("utf-8"))


@pytest.fixture(scope="session")
def as_released(built_in, released):
    """Today's worksheets in a course that keeps the automation levels of the first release."""
    sheets = tuple(
        replace(sheet.settings, automation=released[sheet.name]["level"])
        for sheet in built_in.sheets
    )
    return replace(built_in, settings=replace(built_in.settings, sheets=sheets))
