"""An exported folder builds in the way that its README says."""

import os
import subprocess
from pathlib import Path

import pytest

from beginnerside.course.export import export
from beginnerside.course.loading import load_course
from tests.course.export.courses import compile_with_coqc, exercise, write_course


@pytest.mark.parametrize("library", ["Beginnerside Require Symbols", "Mine Require Earlier"])
def test_make_builds_what_the_worksheets_require(coq, tmp_path, library):
    folder, out = tmp_path / "course", tmp_path / "out"
    write_course(folder, One=f"From {library}.\n" + exercise("a"))
    if "Mine" in library:
        (folder / "lib").mkdir()
        (folder / "_CoqProject").write_text("-Q lib Mine\n")
        (folder / "lib" / "Earlier.v").write_text("Definition one := 1.\n")
    export(load_course(folder), out, "v")
    program = Path(coq.compiler[0])
    generate = [program, "makefile"] if coq.compiler[1:] else [program.with_name("coq_makefile")]
    variables = os.environ | {"PATH": f"{program.parent}{os.pathsep}{os.environ['PATH']}"}
    for command in ([*generate, "-f", "_CoqProject", "-o", "Makefile"], ["make"]):
        done = subprocess.run(command, cwd=out, env=variables, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
    compile_with_coqc(coq, out, "One.v")
