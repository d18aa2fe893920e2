"""`beginnerside [PATH]`: the student's window."""

import argparse
import gc
from pathlib import Path

from beginnerside.course.settings.preferences import Preferences
from beginnerside.i18n import _
from beginnerside.tutor.documents.opening import open_at_launch
from beginnerside.tutor.documents.running import RunningDocument


def add_arguments(parser: argparse.ArgumentParser) -> None:
    summary = _("a .v file, a course folder or a pack; by default, where you left off")
    parser.add_argument("path", type=Path, nargs="?", metavar="PATH", help=summary)


def run(options: argparse.Namespace, preferences: Preferences) -> int:
    gc.disable()  # Until the window is up: nearly all that a launch makes is kept.
    # Coq starts, and loads the library, while Qt is being imported.
    running = RunningDocument.start(open_at_launch(options.path, preferences), preferences)
    try:
        from beginnerside.ui.student.launch import run_window

        return run_window(running, preferences)
    finally:
        gc.enable()
        if running.worker:
            running.worker.close()
