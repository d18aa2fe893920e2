"""Timing, and the lines of the report."""

import os
import statistics
import sys
import time
from pathlib import Path

RUNS = int(os.environ.get("RUNS", "5"))
PROGRAM = str(Path(sys.executable).with_name("beginnerside"))


def timed(call):
    start = time.perf_counter()
    call()
    return time.perf_counter() - start


def medians(*measures, runs=RUNS):
    """Taken in turn, so that a slow spell of the machine weighs on all alike."""
    rounds = [[measure() for measure in measures] for _run in range(runs)]
    return [statistics.median(column) for column in zip(*rounds, strict=True)]


def shown(seconds):
    return f"{seconds:.2f} s" if seconds >= 0.2 else f"{1000 * seconds:.1f} ms"


def line(what, ours, beside, result, target, is_met):
    print(f"| {what} | {ours} | {beside} | {result} | {target} | {'yes' if is_met else 'NO'} |")


def ratio(what, ours, other, theirs, target):
    found = ours / theirs
    beside = f"{other} {shown(theirs)}"
    line(what, shown(ours), beside, f"{found:.2f} ×", f"{target} ×", found <= target)


def at_most(what, seconds, target):
    line(what, shown(seconds), "", "", f"{1000 * target:.0f} ms", seconds <= target)
