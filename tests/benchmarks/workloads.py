"""The files that are measured on."""

import os
import subprocess
from pathlib import Path

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.course.student_edition import student_edition
from beginnerside.course.work.workbook import Workbook, key_of
from beginnerside.prover.environment import LIBRARY, library_folder
from beginnerside.prover.installation import find_coq

PRELUDE = "Require Import ZArith Lia.\nOpen Scope Z_scope.\n"
DONE = 'Redirect "done" Check 1.\n'
"""Writes done.out, which shows from outside that an editor has reached it."""
_STATEMENT = "Lemma l{0} a b c : (a | b) -> (a | c) -> (a | {0} * b + c).\nProof.\n"
_SCRIPT = "intros [k hk] [l hl].\nexists ({0} * k + l).\nrewrite hk, hl.\nring.\nQed.\n"
_SOLUTION = "(* Begin solution for the teacher. *)\n{}(* End solution for the teacher. *)\n"


def library_options():
    return ["-Q", str(library_folder(find_coq())), LIBRARY]


def written(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")
    return path


def lemmas(folder, count):
    """Seven lines each."""
    text = "".join((_STATEMENT + _SCRIPT).format(number) for number in range(2, count + 2))
    return written(folder / f"Lemmas{count}.v", PRELUDE + text + DONE)


def exercises(folder, count):
    """The same lemmas, as a teacher's worksheet."""
    template = _STATEMENT + _SOLUTION.format(_SCRIPT)
    text = "".join(template.format(number) for number in range(2, count + 2))
    return written(folder / f"Exercises{count}.v", PRELUDE + text)


def divisibility():
    return load_course(paths.WORKSHEETS).sheets[1]


def solution(task):
    return task.exercise.answer_with(task.exercise.solutions[0])


def solve(sheet, *, current):
    """Put the teacher's solutions in the student's work folder, and judge them."""
    from beginnerside.prover.process import Limits
    from beginnerside.tutor.documents.course import CourseDocument
    from beginnerside.tutor.session import Session

    course = sheet.course
    workbook = Workbook(course, paths.default_work_folder() / course.settings.id)
    document = CourseDocument(course.folder, workbook, Limits())
    session = Session(document.environment(find_coq()), document.limits)
    for task in sheet.tasks:
        workbook.set_answer(task, solution(task))
        verdict = session.judge(task, solution(task))
        assert verdict.status == "proved", verdict
        document.record(task, solution(task), verdict)
    session.close()
    workbook.progress.current = key_of(sheet.tasks[current])
    workbook.save()


def solved_up_to_the_last(folder, sheet):
    """For CoqIDE: the student's file, cut after the last statement."""
    text = student_edition(sheet, {task.name: solution(task) for task in sheet.tasks})
    header = sheet.tasks[-1].exercise.header
    return written(folder / "Solved.v", f"{text[: text.rindex(header)]}{header}\n{DONE}")


def submissions(folder, sheet, count):
    """Every exercise is solved, and no two answers are alike: nothing can be judged only once."""
    for number in range(count):
        own = f"assert (own{number} : True) by exact I. clear own{number}.\n"
        answers = {task.name: _starting_with(own, task) for task in sheet.tasks}
        yield written(folder / f"student_{number}.v", student_edition(sheet, answers))


def _starting_with(step, task):
    answer = solution(task)
    return answer.replace("Proof.", f"Proof.\n{step}", 1) if task.declares else step + answer


def run(*command, folder=None):
    """Return the peak memory in MB: that of the largest process."""
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen(command, cwd=folder, **quiet)
    _pid, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    assert process.returncode == 0, command
    return usage.ru_maxrss / 1000


def coqc(file: Path):
    return run(*find_coq().compiler, *library_options(), file.name, folder=file.parent)
