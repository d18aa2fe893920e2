"""What a student waits for in the window, beside CoqIDE."""

import json
import statistics
import subprocess
import sys
import time
from functools import partial

from beginnerside import paths
from beginnerside.course.loading import load_course
from tests.benchmarks import screen, workloads
from tests.benchmarks.figures import PROGRAM, RUNS, at_most, line, medians, ratio, shown

COQIDE_TO_END = "ctrl+End"


def probed(scene, path=paths.WORKSHEETS):
    command = [sys.executable, "-m", "tests.benchmarks.probe", scene, path]
    return json.loads(subprocess.check_output(command, timeout=600))


def since_launch(scene):
    start = time.perf_counter()
    return probed(scene) - start


def launch(folder):
    sheet = workloads.divisibility()
    workloads.solve(sheet, current=-1)
    coqide = screen.coqide(workloads.solved_up_to_the_last(folder, sheet))
    painted, ours, theirs = medians(
        lambda: since_launch("painted"),
        lambda: since_launch("usable"),
        lambda: screen.time_to_window(coqide, folder),
        runs=2 * RUNS,
    )
    ratio("The exercise, painted", painted, "CoqIDE", theirs, 1.5)
    ratio("The window, usable", ours, "CoqIDE", theirs, 1.5)
    ours, theirs = medians(
        lambda: since_launch("first_goal"),
        lambda: screen.time_to_launch_and_run(coqide, COQIDE_TO_END, folder),
    )
    ratio("Launch to the last exercise's goal", ours, "CoqIDE", theirs, 0.7)


def jump(folder):
    worksheet, coqide = (
        workloads.exercises(folder, 100),
        screen.coqide(workloads.lemmas(folder, 100)),
    )
    workloads.solve(load_course(worksheet).sheets[0], current=0)
    ours, theirs = medians(
        lambda: probed("jump", worksheet), lambda: screen.time_to_run(coqide, COQIDE_TO_END, folder)
    )
    ratio("Jump to the last of 100 exercises", ours, "CoqIDE", theirs, 0.25)


def step(_folder):
    workloads.solve(workloads.divisibility(), current=0)
    found = probed("steps")
    whole, coq = map(statistics.median, zip(*found, strict=True))
    added = statistics.median(wait - part for wait, part in found)
    line("One step", shown(whole), f"Coq {shown(coq)}", f"+{shown(added)}", "+10 ms", added <= 0.01)


def whole_file(folder):
    for count in (100, 1000):
        file = workloads.lemmas(folder, count)
        # By default CoqIDE would reach the end while a second Coq is still checking the proofs.
        in_order = [*screen.coqide(file), "-async-proofs", "off"]
        ours, theirs = medians(
            partial(screen.time_to_run, [PROGRAM, file], "alt+End", folder),
            partial(screen.time_to_run, in_order, COQIDE_TO_END, folder),
        )
        ratio(f"Running {count} lemmas in the window", ours, "CoqIDE", theirs, 1.0)


def keys(folder):
    def report(what, times):
        at_most(f"{what}: median key", statistics.median(times), 0.016)
        at_most(f"{what}: 95th centile", statistics.quantiles(times, n=20)[-1], 0.016)

    long_file = workloads.lemmas(folder, 30_000 // 7)
    at_most("Longest stall while Coq runs 30,000 lines", probed("stall", long_file), 0.05)
    report("Typing in 30,000 lines", probed("typing", long_file))
    workloads.solve(workloads.divisibility(), current=-1)
    report("Filtering the lemmas", probed("filtering"))


def memory(_folder):
    workloads.solve(workloads.divisibility(), current=0)
    sizes, together, idle = probed("memory")
    growth = f"{sizes[-1] - sizes[len(sizes) // 2 - 1]:+.1f} MB in the second half"
    what = "Memory after 2,000 steps and 200 jumps"
    line(what, f"{max(sizes):.0f} MB", "", growth, "150 MB", max(sizes) <= 150)
    line(
        "The window and all its Coqs, at most",
        f"{together:.0f} MB",
        "",
        "",
        "600 MB",
        together <= 600,
    )
    line("CPU in 10 idle seconds", shown(idle), "", "", "none", idle <= 0.05)
