"""The real program, into which a timer types numbers. Each is then printed, with the time."""

import itertools
import sys
import time

from PySide6.QtCore import QTimer
from PySide6.QtTest import QTest

from beginnerside.cli.main import main
from beginnerside.ui.student import launch

open_window = launch.open_window


def open_and_type(running, preferences):
    window = open_window(running, preferences)
    editor, numbers = window.view.editor, itertools.count()

    def type_next():
        number = next(numbers)
        QTest.keyClicks(editor, f"{number} ")
        print(number, time.time(), flush=True)
        if sys.argv[2] == "saving":
            window.autosave.save()

    if sys.argv[2] == "endless":
        window.view.stepping.to_end()
        window.jobs.busy_changed.connect(lambda _busy: print("ended", flush=True))
        QTimer.singleShot(1000, lambda: print("running", flush=True))
    else:
        timer = QTimer(window, interval=5)
        timer.timeout.connect(type_next)
        timer.start()
    return window


if __name__ == "__main__":
    launch.open_window = open_and_type
    sys.exit(main(sys.argv[1:2]))
