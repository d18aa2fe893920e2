"""The real program, with a scene played in its window: probe.py SCENE [PATH].

Nothing is imported sooner than the program would import it. The result is printed as JSON.
"""

import sys

from beginnerside.cli import window as window_command
from beginnerside.cli.main import main

lay = window_command.Desk.lay


def lay_then_hook(document, preferences):
    desk = lay(document, preferences)
    from beginnerside.ui import launch
    from tests.benchmarks import scenes

    open_window = launch.open_window
    launch.open_window = lambda *given: scenes.play(sys.argv[1], open_window(*given))
    return desk


if __name__ == "__main__":
    window_command.Desk.lay = lay_then_hook
    sys.exit(main(sys.argv[2:]))
