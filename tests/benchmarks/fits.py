"""What fits here, over a course's solutions: how well it ranks, and how soon it answers.

`python -m tests.benchmarks.fits [--misses] [COURSE]` needs no screen.
"""

import re
import statistics
import sys
import threading
import time
from pathlib import Path

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.prover.environment import library_environment
from beginnerside.prover.installation import find_coq
from beginnerside.prover.process import Limits
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import IDENTIFIER
from beginnerside.tutor.answers.rules import first_refusal
from beginnerside.tutor.coaching.fits.search import fitting_steps
from beginnerside.tutor.lemmas.cards import citable
from beginnerside.tutor.session import Frame, Session
from beginnerside.tutor.worker import BackgroundJob, Worker
from tests.benchmarks import figures

# A step with a selector acts on other goals than the first, which is the one that the list is for.
_CITATION = re.compile(
    rf"(?:repeat |try )?(?:rewrite|apply|exact|destruct|pose proof)\s[\s<>!?(-]*({IDENTIFIER})"
)


def places(tasks):
    """Each task and answer, with where a tactic starts and the lemma that it cites first."""
    for task in tasks:
        lemmas = {card.name for card in citable(task) if ":=" not in card.code}
        for solution in task.exercise.solutions:
            answer = task.exercise.answer_with(solution)
            if first_refusal(answer, task.rules):  # It is for a course with more automation.
                continue
            for start, end, _complete in sentences(answer):
                if answer[start].islower():
                    cited = _CITATION.match(answer, start, end)
                    yield task, answer, start, cited[1] if cited and cited[1] in lemmas else None


def ranks(tasks, environment, show_misses=False):
    """The rank of each lemma that a solution cites (None if absent), and each search's time."""
    session, found, times = Session(environment, Limits()), [], []
    for task, answer, start, lemma in places(tasks):
        if session.frame.task is not task:
            session.open(Frame.of(task))
        snapshot = session.run_to(answer, start)
        assert snapshot.failure is None, (task.name, snapshot.failure)
        began = time.perf_counter()
        fits = fitting_steps(session, snapshot)
        times.append(time.perf_counter() - began)
        if lemma:
            found.append(next((at for at, fit in enumerate(fits, 1) if fit.cites == lemma), None))
            if show_misses and (found[-1] or 99) > 10:
                step = answer[start:].partition("\n")[0]
                print(f"{task.name}: {step} [{found[-1]}]", file=sys.stderr)
    session.close()
    return found, times


def delays(tasks, environment):
    """How long a step waits for Coq's thread when it comes in the middle of a search."""
    worker, waits = Worker(environment, Limits()), []

    def ask(work):
        answered, results = threading.Event(), []
        worker.submit(work, lambda result, _error: (results.append(result), answered.set()))
        answered.wait()
        return results[0]

    for count, (task, answer, start, _lemma) in enumerate(list(places(tasks))[::8]):
        ask(lambda session, task=task: session.open(Frame.of(task)))
        snapshot = ask(lambda session, answer=answer, start=start: session.run_to(answer, start))
        job = BackgroundJob(
            lambda session, wanted, at=snapshot: fitting_steps(session, at, None, wanted),
            lambda _result, _error: None,
            snapshot,
        )
        worker.submit_background(job)
        time.sleep(0.025 + 0.005 * (1 + count % 10))  # The search starts after 25 ms.
        asked = time.perf_counter()
        waits.append(ask(lambda _session: time.perf_counter()) - asked)
        worker.cancel(job)
    worker.close()
    return waits


def fits(_folder=None, course=paths.WORKSHEETS, show_misses=False):
    tasks, environment = load_course(course).tasks, library_environment(find_coq())
    environment.builder.build(None, threading.Event())
    found, times = ranks(tasks, environment, show_misses)
    within = {most: sum((rank or 99) <= most for rank in found) for most in (3, 10)}
    rate, beside = within[10] / len(found), f"first three: {within[3] / len(found):.0%}"
    counted = f"{within[10]} of {len(found)}"
    what = "The next lemma is in the first ten that fit"
    figures.line(what, counted, beside, f"{rate:.1%}", "85%", rate >= 0.85)
    figures.at_most("What fits, median", statistics.median(times), 0.3)
    figures.at_most("What fits, 95th centile", statistics.quantiles(times, n=20)[-1], 1)
    waits = delays(tasks, environment)
    figures.at_most("A step waits for it, median", statistics.median(waits), 0.02)
    figures.at_most(
        "A step waits for it, 95th centile", statistics.quantiles(waits, n=20)[-1], 0.02
    )


if __name__ == "__main__":
    folders = [Path(word) for word in sys.argv[1:] if word != "--misses"]
    fits(None, *folders, show_misses="--misses" in sys.argv)
