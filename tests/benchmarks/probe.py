"""The real program, with a scene played in its window: probe.py SCENE [PATH].

Nothing is imported sooner than the program would import it. The result is printed as JSON.
"""

import os
import sys
import time

from beginnerside.cli import window as window_command
from beginnerside.cli.main import main

start = window_command.RunningDocument.start


def report_time(_window, _running):
    print(time.perf_counter(), flush=True)
    os._exit(0)


def lay_then_hook(document, preferences):
    running = start(document, preferences)
    from beginnerside.ui.student import launch

    if sys.argv[1] == "painted":  # What follows the first painting is not timed.
        launch.MainWindow.complete = report_time
        return running
    from tests.benchmarks import scenes

    open_window = launch.open_window
    launch.open_window = lambda *given: scenes.play(sys.argv[1], open_window(*given))
    return running


if __name__ == "__main__":
    window_command.RunningDocument.start = lay_then_hook
    sys.exit(main(sys.argv[2:]))
