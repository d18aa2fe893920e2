"""Driving a program from outside, on an X server with no window manager."""

import contextlib
import re
import subprocess
import time

import psutil

from tests.benchmarks import workloads

_QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


def coqide(file):
    return ["coqide", *workloads.library_options(), file.name]


@contextlib.contextmanager
def started(command, folder, **streams):
    with subprocess.Popen(command, cwd=folder, text=True, **_QUIET | streams) as program:
        try:
            yield program
        finally:
            with contextlib.suppress(psutil.Error):
                children = psutil.Process(program.pid).children(recursive=True)
                program.kill()
                for child in children:
                    child.kill()


@contextlib.contextmanager
def window_of(command, folder):
    """Yield when the program was started, and its window as soon as X maps it."""
    watch = ["stdbuf", "-oL", "xev", "-root", "-event", "substructure"]
    with started(watch, folder, stdout=subprocess.PIPE) as events:
        time.sleep(0.2)
        start = time.perf_counter()
        with started(command, folder):
            next(line for line in events.stdout if line.startswith("MapNotify"))
            yield start, re.search(r" window (\w+)", next(events.stdout))[1]


def press_until_done(window, keys, folder, *, every):
    """Return when the key was first pressed, and when the last sentence was reached."""
    done = folder / "done.out"
    done.unlink(missing_ok=True)
    subprocess.run(["xdotool", "windowfocus", window], check=True)
    first = None
    while True:
        subprocess.run(["xdotool", "key", "--delay", "0", keys], check=True)
        now = time.perf_counter()
        first = first or now
        while time.perf_counter() < now + every:
            if done.exists():
                return first, time.perf_counter()
            time.sleep(0.003)
        assert now < first + 120, "The end of the file was not reached."


def time_to_window(command, folder):
    with window_of(command, folder) as (start, _window):
        return time.perf_counter() - start


def time_to_launch_and_run(command, keys, folder):
    # CoqIDE ignores the key until its Coq is up.
    with window_of(command, folder) as (start, window):
        return press_until_done(window, keys, folder, every=0.1)[1] - start


def time_to_run(command, keys, folder):
    with window_of(command, folder) as (_start, window):
        time.sleep(2)
        pressed, done = press_until_done(window, keys, folder, every=130)
        return done - pressed
