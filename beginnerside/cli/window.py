"""`beginnerside [PATH]`: the student's window."""

import argparse
import gc
from pathlib import Path

from beginnerside.course.preferences import Preferences
from beginnerside.i18n import _
from beginnerside.tutor.desk import Desk
from beginnerside.tutor.documents.opening import open_at_launch


def add_arguments(parser: argparse.ArgumentParser) -> None:
    summary = _("a .v file, a course folder or a pack; by default, where you left off")
    parser.add_argument("path", type=Path, nargs="?", metavar="PATH", help=summary)


def run(options: argparse.Namespace, preferences: Preferences) -> int:
    gc.disable()  # Until the window is up: nearly all that a launch makes is kept.
    # Coq starts, and loads the library, while Qt is being imported.
    desk = Desk.lay(open_at_launch(options.path, preferences), preferences)
    try:
        from beginnerside.ui.launch import run_window

        return run_window(desk, preferences)
    finally:
        gc.enable()
        if desk.worker:
            desk.worker.close()
