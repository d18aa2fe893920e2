"""The real program, with a scene played in its window: probe.py SCENE [PATH].

Nothing is imported sooner than the program would import it. The result is printed as JSON.
"""

import sys

from beginnerside.cli import window as window_command
from beginnerside.cli.main import main

start = window_command.RunningDocument.start


def lay_then_hook(document, preferences):
    running = start(document, preferences)
    from beginnerside.ui.student import launch
    from tests.benchmarks import scenes

    open_window = launch.open_window
    launch.open_window = lambda *given: scenes.play(sys.argv[1], open_window(*given))
    return running


if __name__ == "__main__":
    window_command.RunningDocument.start = lay_then_hook
    sys.exit(main(sys.argv[2:]))
