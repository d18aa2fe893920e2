"""The real program is killed at random moments. KILLS says how many times."""

import contextlib
import os
import random
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.course.work.workbook import Workbook

KILLS = int(os.environ.get("KILLS", "4"))
TYPIST = Path(__file__).with_name("typist.py")
MOST_SECONDS_LOST = 2


@contextlib.contextmanager
def running(path, mode):
    command = [sys.executable, TYPIST, path, mode]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as program:
        try:
            yield program
        finally:
            program.kill()


@pytest.mark.fuzz
@pytest.mark.parametrize("seed", range(KILLS))
def test_the_file_is_whole_and_recent(environment, data, tmp_path, seed):
    is_course, mode = seed % 2 == 0, ("typing", "saving")[seed // 2 % 2]
    ending = "(* the end *)\n" * 2000
    (tmp_path / "plain.v").write_text(ending)
    path = data / "Tagged.v" if is_course else tmp_path / "plain.v"
    with running(path, mode) as program:
        first = program.stdout.readline()
        time.sleep(random.Random(seed).uniform(0.1, 1.5) + MOST_SECONDS_LOST * (mode == "typing"))
        program.kill()
        times = [float(line.split()[1]) for line in (first, *program.stdout) if line.endswith("\n")]
    if is_course:
        course = load_course(path)
        workbook = Workbook(course, paths.default_work_folder() / "Tagged")
        text, ending = workbook.answer(course.tasks[0]), "\nAdmitted."
        assert workbook.notices == []
        assert not list(workbook.folder.rglob("*.damaged"))
    else:
        text = path.read_text()
    assert text.endswith(ending)
    saved = text.removesuffix(ending).split()
    assert saved == [str(number) for number in range(len(saved))]
    # The program's own clock: a machine that stalls delays the typing as much as the saving.
    assert len(saved) >= sum(at < times[-1] - MOST_SECONDS_LOST for at in times)


def test_no_busy_coq_outlives_the_killed_program(environment, tmp_path):
    (tmp_path / "endless.v").write_text("Goal True.\ndo 1000000000 idtac.\n")
    with running(tmp_path / "endless.v", "endless") as program:
        assert program.stdout.readline() == "running\n"
        children = psutil.Process(program.pid).children(recursive=True)
        assert any("coqidetop" in " ".join(child.cmdline()) for child in children)
    deadline = time.monotonic() + 60
    while (alive := list(filter(is_alive, children))) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert alive == []


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
