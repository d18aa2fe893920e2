"""The commands beside `coqc`, and Search beside Coq's own."""

import json
import os
import subprocess
from concurrent.futures import ThreadPoolExecutor

from beginnerside import paths
from beginnerside.prover.environment import library_environment
from beginnerside.prover.installation import find_coq
from beginnerside.prover.process import Limits
from beginnerside.tutor.session import Frame, Session
from tests.benchmarks import workloads
from tests.benchmarks.figures import PROGRAM, RUNS, line, medians, ratio, shown, timed


def check(folder):
    for count in (100, 1000):
        file = workloads.lemmas(folder, count)
        ours, theirs = medians(
            lambda file=file: timed(lambda: workloads.run(PROGRAM, "check", file)),
            lambda file=file: timed(lambda: workloads.coqc(file)),
        )
        ratio(f"`check` on {count} lemmas", ours, "`coqc`", theirs, 1.3)


def search(_folder):
    session = Session(library_environment(find_coq()), Limits())
    session.open(Frame.of(workloads.divisibility().tasks[-1]))
    for command in ("Search (_ | _).", "Search (_ + _)."):
        assert session.query(command).messages
        ours, theirs = medians(
            lambda command=command: timed(lambda: session.query(command)),
            lambda command=command: timed(lambda: session.stepper.query(command)),
            runs=4 * RUNS,
        )
        ratio(f"`{command}`".replace("|", "\\|"), ours, "unfiltered", theirs, 0.5)
    session.close()


def grade(folder):
    sheet = workloads.divisibility()
    files = list(workloads.submissions(folder / "class", sheet, 100))
    command = [PROGRAM, "grade", paths.WORKSHEETS / sheet.settings.file, *files, "--json"]

    def grade_all():
        graded = json.loads(subprocess.check_output(command, stderr=subprocess.DEVNULL))
        statuses = [exercise["status"] for each in graded for exercise in each["exercises"]]
        assert statuses == ["proved"] * len(files) * len(sheet.tasks)

    def compile_all():
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            list(pool.map(workloads.coqc, files))

    ratio("Grading 100 submissions", timed(grade_all), "`coqc`", timed(compile_all), 0.6)


def scale(folder):
    """Ten times the size should take no more than ten times the time and memory."""
    for name, options in (("check", []), ("export", ["-o", folder / "Out.v"])):
        found = []
        for count in (100, 1000):
            command, sizes = [PROGRAM, name, workloads.exercises(folder, count), *options], []
            [seconds] = medians(
                lambda c=command, s=sizes: timed(lambda: s.append(workloads.run(*c))), runs=3
            )
            found.append((seconds, max(sizes)))
        small, large = (f"{shown(seconds)}, {size:.0f} MB" for seconds, size in found)
        growth = [after / before for before, after in zip(*found, strict=True)]
        result = "{:.1f} ×, {:.1f} ×".format(*growth)
        what = f"`{name}` on 1000 exercises"
        line(what, large, f"100 exercises {small}", result, "10 ×", max(growth) <= 10)
