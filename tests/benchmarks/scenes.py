"""What is measured from inside the window. Times are in seconds, and include painting."""

import contextlib
import json
import os
import pkgutil
import sys
import time

from PySide6.QtCore import QEvent, QEventLoop, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

now = time.perf_counter


def play(name, window):
    """`name` is that of a function of this module, or else `module:function`."""

    def fail(*raised):
        sys.__excepthook__(*raised)
        os._exit(1)

    def run():
        sys.excepthook = fail
        scene = pkgutil.resolve_name(name) if ":" in name else globals()[name]
        print(json.dumps(scene(window)), flush=True)
        os._exit(0)

    window.activateWindow()
    QTimer.singleShot(0, run)
    return window


def pause(seconds):
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def wait(condition):
    while not condition():
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)


def paint():
    for _turn in range(2):  # Colouring and layouts ask for one more.
        QApplication.processEvents()


def settle(window):
    wait(lambda: not window.jobs.busy)
    paint()


def press(window, keys):
    from PySide6.QtGui import QKeySequence
    from PySide6.QtTest import QTest

    QTest.keySequence(QApplication.focusWidget() or window, QKeySequence(keys))


def ready(window):
    settle(window)
    pause(1)
    press(window, "Ctrl+Home")


class _Painted(QObject):
    seen = False

    def eventFilter(self, _watched, event):
        self.seen |= event.type() == QEvent.Type.Paint
        return False


def usable(window):
    """The clock is shared between processes."""
    watch = _Painted()
    window.view.editor.viewport().installEventFilter(watch)
    window.view.editor.viewport().update()
    wait(lambda: watch.seen)
    return now()


def first_goal(window):
    wait(lambda: window.view.stepping.snapshot.goals)
    paint()
    return now()


def jump(window):
    ready(window)
    start = now()
    window.view.go_to(len(window.document.course.tasks) - 1)
    return first_goal(window) - start


def steps(window):
    """For each step of each solution of the worksheet: the wait, and Coq's part in it."""
    from beginnerside.prover.process import CoqProcess

    exchange, coq, found = CoqProcess.exchange, [], []

    def timed_exchange(*given):
        start = now()
        answers = exchange(*given)
        coq.append(now() - start)
        return answers

    CoqProcess.exchange = timed_exchange
    ready(window)
    view, course = window.view, window.document.course
    for task in window.document.task.sheet.tasks:
        view.go_to(course.tasks.index(task))
        settle(window)
        while not view.stepping.snapshot.proved:
            pause(0.02)
            coq.clear()
            start = now()
            press(window, "Alt+Down")
            settle(window)
            found.append((now() - start, sum(coq)))
    return found


def _typed(widget, text):
    found = []
    for character in text:
        key = {"\b": Qt.Key.Key_Backspace, "\r": Qt.Key.Key_Return}.get(character, Qt.Key.Key_A)
        start = now()
        event = QKeyEvent(QEvent.Type.KeyPress, key, Qt.KeyboardModifier.NoModifier, character)
        QApplication.sendEvent(widget, event)
        paint()
        found.append(now() - start)
        pause(0.06)
    return found


class _Stalls:
    """The longest time between two turns of the event loop."""

    def __init__(self):
        self.longest, self._last = 0, now()
        self._timer = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._tick)
        self._timer.start()

    def _tick(self):
        self.longest, self._last = max(self.longest, now() - self._last), now()


def typing(window):
    ready(window)
    editor = window.view.editor
    editor.move_to(editor.text().index("\nring.", len(editor.text()) // 2))
    pause(0.5)
    return _typed(editor, "\rrewrite (Z.mul_comm a b). (* é *)" * 3)


def filtering(window):
    ready(window)
    press(window, "F7")
    pause(0.5)
    words = "".join(word + "\b" * len(word) for word in ("divise somme", "a + b", "Gauss", "rew"))
    return _typed(window.view.side.lemmas.filter, words)


def stall(window):
    ready(window)
    stalls = _Stalls()
    press(window, "Alt+End")
    settle(window)
    pause(0.5)
    assert window.view.stepping.snapshot.failure is None
    return stalls.longest


def memory(window):
    """In MB, after each tenth of 2,000 steps and 200 jumps; the peak with every Coq; idle CPU."""
    import psutil

    process, view, sizes, together = psutil.Process(), window.view, [], 0
    ready(window)
    for keys in ("F7", "F8", "F9", "F4"):
        press(window, keys)
        paint()
    course, tasks = window.document.course, window.document.task.sheet.tasks
    for number in range(200):
        view.go_to(course.tasks.index(tasks[7 * number % len(tasks)]))
        for keys in ["Alt+Down"] * 7 + ["Alt+Up"] * 3:
            settle(window)
            press(window, keys)
        with contextlib.suppress(psutil.Error):
            family = [process, *process.children(recursive=True)]
            together = max(together, sum(each.memory_full_info().pss for each in family) / 1e6)
        if number % 20 == 19:
            sizes.append(process.memory_info().rss / 1e6)
    pause(3)
    everyone = [process, *process.children(recursive=True)]
    before = sum(sum(each.cpu_times()[:2]) for each in everyone)
    pause(10)
    return sizes, together, sum(sum(each.cpu_times()[:2]) for each in everyone) - before
