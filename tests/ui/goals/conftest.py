import pytest
from PySide6.QtWidgets import QVBoxLayout, QWidget

from beginnerside.prover.process import Limits
from beginnerside.tutor.session import Frame
from beginnerside.tutor.worker import Worker
from beginnerside.ui import theme
from beginnerside.ui.coq_jobs import CoqJobs
from beginnerside.ui.goals.pane import GoalPane
from beginnerside.ui.goals.selector_helper import SelectorHelper


@pytest.fixture(scope="module")
def jobs(qapp, environment):
    theme.apply_theme("light")
    jobs = CoqJobs()
    jobs.attach(Worker(environment, Limits()))
    yield jobs
    jobs.attach(None)


class Column(QWidget):
    """Both panes, at the size they have on a 1366×768 screen."""

    def __init__(self, jobs, qtbot):
        super().__init__()
        self.jobs, self.qtbot = jobs, qtbot
        self.goals = GoalPane(jobs)
        self.several = SelectorHelper(jobs, self.goals)
        layout = QVBoxLayout(self)
        for pane, height in ((self.goals, 380), (self.several, 250)):
            pane.setFixedSize(430, height)
            layout.addWidget(pane)
        self.inserted = []
        self.goals.insert.connect(self.inserted.append)
        self.several.insert.connect(self.inserted.append)

    def open(self, frame):
        self.jobs.submit(lambda session: setattr(session, "frame", frame))

    def reach(self, text, *steps):
        for step in ("", *steps):
            text += step
            self.jobs.submit(lambda session, text=text: session.run_to(text, len(text)), self.take)
            self.settle()
            assert self.snapshot.failure is None

    def take(self, snapshot):
        self.snapshot = snapshot
        self.goals.show_snapshot(snapshot)
        self.several.show_snapshot(snapshot)

    def settle(self):
        self.qtbot.waitUntil(lambda: self.jobs.idle, timeout=60_000)


@pytest.fixture
def column(jobs, qtbot):
    column = Column(jobs, qtbot)
    qtbot.addWidget(column)
    column.open(Frame())
    with qtbot.waitExposed(column):
        column.show()
    yield column
    column.settle()
