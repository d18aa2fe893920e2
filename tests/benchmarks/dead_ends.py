"""How soon the window points out a dead end, and what looking for one costs the student."""

import itertools
import statistics

from beginnerside.source.sentences import sentences
from tests.benchmarks import window as window_benchmarks
from tests.benchmarks.figures import at_most
from tests.benchmarks.wrong_turns import alterations


def dead_ends(_folder):
    found = window_benchmarks.probed(f"{__name__}:scene")
    for what, times, median, centile in (
        ("From a step to its dead end", found["notices"], 0.3, 1.0),
        ("A step's wait behind that search", found["waits"], 0.02, 0.02),
        ("A key during that search", found["keys"], 0.016, 0.016),
    ):
        at_most(f"{what}: median of {len(times)}", statistics.median(times), median)
        at_most(f"{what}: 95th centile", statistics.quantiles(times, n=20)[-1], centile)


def scene(window):
    """Each exercise's solution, up to its first witness or side, which is altered."""
    from PySide6.QtTest import QTest

    from tests.benchmarks.scenes import now, paint, pause, press, ready, settle, wait

    def stand_after(text, following):
        view.set_text(f"{text}{following}\n")
        view.stepping.run_to(len(text))
        wait(lambda: window.jobs.idle)
        view.editor.move_to(len(view.editor.text()))

    ready(window)
    view, notice = window.view, window.view.side.goals.warning
    found = {"notices": [], "waits": [], "keys": []}
    # The search starts 25 ms after a gesture.
    delays = itertools.cycle((0.027, 0.035, 0.045, 0.055))
    for row, task in enumerate(window.document.course.tasks):
        answer = task.exercise.answer_with(task.exercise.solutions[0])
        steps = [(answer[:start], answer[start:end]) for start, end, _complete in sentences(answer)]
        wrong = [
            (before, code, altered)
            for before, code in steps
            for altered in alterations(code)
            if code.startswith(("exists", "left", "right"))
        ]
        for before, code, altered in wrong[:1]:
            view.go_to(row)
            stand_after(before, altered)
            start = now()
            press(window, "Alt+Down")
            wait(lambda: notice.isVisible() or window.jobs.idle)
            paint()
            found["notices"] += [now() - start] * notice.isVisible()
            stand_after(before, code)
            press(window, "Alt+Down")
            settle(window)
            pause(delay := next(delays))
            start = now()
            QTest.keyClicks(view.editor, " ")
            paint()
            found["keys"].append(now() - start)
            pause(delay)
            start = now()
            window.jobs.submit(lambda _session, start=start: now() - start, found["waits"].append)
            settle(window)
    return found
