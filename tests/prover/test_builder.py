import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from beginnerside.errors import UserError
from beginnerside.prover.environment import file_environment
from beginnerside.prover.process import Limits
from beginnerside.prover.project import read_project
from beginnerside.prover.stepper import Stepper

MAIN = "From Mine Require Import B.\nGoal b = 2. reflexivity. Qed."


@pytest.fixture
def project(tmp_path, monkeypatch):
    monkeypatch.setenv("BEGINNERSIDE_CACHE", str(tmp_path / "cache"))
    folder = tmp_path / "Mes études"
    folder.mkdir()
    (folder / "_CoqProject").write_bytes(b'# -Q no No\r\n-Q "." Mine\r\n')
    (folder / "A.v").write_text("Definition a := 1.")
    (folder / "B.v").write_text("From Mine Require Export A. Definition b := S a.")
    return folder


def run(coq, project, progress=None):
    stepper = Stepper(file_environment(coq, project / "Main.v"), Limits(), progress)
    try:
        return stepper.run(MAIN)
    finally:
        stepper.close()


def test_required_files_are_built_once_into_the_cache(coq, project):
    steps = []
    assert run(coq, project, lambda *step: steps.append(step)) is None
    assert run(coq, project, lambda *step: steps.append(step)) is None
    assert steps == [(0, 2), (1, 2), (2, 2)]
    assert sorted(path.name for path in project.iterdir()) == ["A.v", "B.v", "_CoqProject"]


def test_a_changed_source_rebuilds_what_rests_on_it(coq, project):
    run(coq, project)
    (project / "A.v").write_text("Definition a := 5.")
    assert "Unable to unify" in run(coq, project).message


def test_a_damaged_cache_is_rebuilt(coq, project):
    run(coq, project)
    next(project.parent.glob("cache/**/A.vo")).write_bytes(b"damaged")
    assert run(coq, project) is None


def test_two_launches_at_once_share_the_cache(coq, project):
    together = threading.Barrier(2)

    def launch(_number):
        together.wait()
        return run(coq, project)

    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(launch, range(2))) == [None, None]


def test_a_required_file_that_is_broken_is_named(coq, project):
    (project / "A.v").write_text("Definition a := absent.")
    failure = run(coq, project)
    assert failure.kind == "build"
    assert "A.v" in failure.message
    assert "absent" in failure.message


def test_project_arguments(tmp_path):
    file = tmp_path / "_CoqProject"
    file.write_text('-R "a b" N # why\n-arg "-w -all" A.v')
    project = read_project(file)
    assert [(root.folder.name, root.name, root.flag) for root in project.roots] == [
        ("a b", "N", "-R")
    ]
    assert project.arguments == ("-w", "-all")
    file.write_text("-Q .")
    with pytest.raises(UserError, match="after -Q"):
        read_project(file)
