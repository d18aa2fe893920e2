"""The goal pane's own share of a step, in CPU time, over the shipped solutions."""

import statistics
import time

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.prover.environment import library_environment
from beginnerside.prover.installation import find_coq
from beginnerside.prover.process import Limits
from beginnerside.source.sentences import sentences
from beginnerside.tutor.session import Frame, Session
from tests.benchmarks.figures import line, shown


def _snapshots(session, sheet):
    for task in sheet.tasks:
        session.open(Frame.of(task))
        answer = task.exercise.answer_with(task.exercise.solutions[0])
        yield from (session.run_to(answer, sentence.end) for sentence in sentences(answer))


def goal_pane(_folder):
    from PySide6.QtWidgets import QApplication

    from beginnerside.ui import theme
    from beginnerside.ui.coq_jobs import CoqJobs
    from beginnerside.ui.goals.pane import GoalPane

    application = QApplication.instance() or QApplication([])
    theme.apply_theme("light")
    session, pane = Session(library_environment(find_coq()), Limits()), GoalPane(CoqJobs())
    pane.setFixedSize(450, 375)
    pane.show()
    for sheet in load_course(paths.WORKSHEETS).sheets:
        costs = []
        for snapshot in list(_snapshots(session, sheet)):
            start = time.thread_time()
            pane.show_snapshot(snapshot)
            application.processEvents()
            costs.append(time.thread_time() - start)
        median, slow = statistics.median(costs), statistics.quantiles(costs, n=20)[-1]
        beside = f"{len(costs)} steps, 95% under {shown(slow)}"
        line(f"Goal pane, {sheet.name}", shown(median), beside, "", "10 ms", median <= 0.01)
    pane.close()
    session.close()
