from dataclasses import replace

import pytest

from beginnerside import paths
from beginnerside.course.loading import build_course, load_settings
from beginnerside.course.settings.model import SearchPolicy
from beginnerside.prover.process import Limits
from beginnerside.tutor.session import Frame
from beginnerside.tutor.worker import Worker
from beginnerside.ui.coq_jobs import CoqJobs


def exercise(show_hidden):
    settings = replace(load_settings(paths.WORKSHEETS), search=SearchPolicy((), (), show_hidden))
    course = build_course(paths.WORKSHEETS, replace(settings, sheets=settings.sheets[1:2]))
    return next(task for task in course.tasks if task.name == "divide_6_equiv")


@pytest.fixture(scope="session")
def task():
    return exercise(show_hidden=False)


@pytest.fixture(scope="session")
def lenient_task():
    return exercise(show_hidden=True)


@pytest.fixture(scope="module")
def jobs(qapp, environment):
    jobs = CoqJobs()
    jobs.attach(Worker(environment, Limits()))
    yield jobs
    jobs.attach(None)


@pytest.fixture
def run(qtbot, jobs):
    """Check a text under a task, or as a whole file, and hand the snapshot to a pane."""

    def run(pane, task, text):
        jobs.submit(lambda session: session.open(Frame.of(task) if task else Frame()))
        jobs.submit(lambda session: session.run_to(text, len(text)), pane.show_snapshot)
        qtbot.waitUntil(lambda: jobs.idle, timeout=60_000)

    return run


@pytest.fixture
def shown(qtbot):
    def shown(widget):
        qtbot.addWidget(widget)
        widget.resize(430, 250)
        with qtbot.waitActive(widget):
            widget.show()
            widget.activateWindow()
        widget.setFocus()
        return widget

    return shown
