"""`make bench`, or `python -m tests.benchmarks NAME…` under an X server with no window manager."""

import os
import sys
import tempfile
import threading
from pathlib import Path

from beginnerside.prover.environment import library_environment
from beginnerside.prover.installation import find_coq
from tests.benchmarks import commands, dead_ends, fits, window, wrong_turns
from tests.benchmarks.goal_pane import goal_pane

BENCHMARKS = {
    benchmark.__name__: benchmark
    for benchmark in (
        *(window.launch, window.jump, window.step, window.whole_file, commands.check),
        *(commands.search, window.keys, commands.grade, window.memory, commands.scale),
        *(dead_ends.dead_ends, wrong_turns.wrong_turns, fits.fits),
        goal_pane,
    )
}


def main(names):
    if unknown := set(names) - BENCHMARKS.keys():
        sys.exit(f"There is no benchmark {', '.join(unknown)}. Choose from: {' '.join(BENCHMARKS)}")
    sys.stdout.reconfigure(line_buffering=True)
    print(f"Coq {find_coq().version()}, {os.cpu_count()} cores\n")
    print("| What | Beginnerside | Beside | Result | Target | Met |", "| --- " * 6 + "|", sep="\n")
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.setdefault("LANGUAGE", "en")
        # An installed program has its bytecode.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        # CoqIDE, too, starts from its default settings.
        os.environ |= {"BEGINNERSIDE_CACHE": f"{scratch}/cache", "XDG_CONFIG_HOME": scratch}
        library_environment(find_coq()).builder.build(None, threading.Event())
        for name in names or BENCHMARKS:
            os.environ["BEGINNERSIDE_HOME"] = f"{scratch}/{name}/home"
            Path(scratch, name).mkdir()
            BENCHMARKS[name](Path(scratch, name))


main(sys.argv[1:])
