"""A worksheet's answers judged both as the window does and as `grade` does."""

import itertools

import pytest

from beginnerside.course.loading import load_course
from beginnerside.course.work.extraction import StudentFile
from beginnerside.course.work.workbook import Workbook
from beginnerside.prover.process import Limits
from beginnerside.tutor.documents.course import CourseDocument
from beginnerside.tutor.grading.submissions import Submission

_numbers = itertools.count()


class Desk:
    """One student's work on a course of one worksheet."""

    def __init__(self, session, folder, sheet, settings):
        (folder / "course").mkdir(parents=True)
        (folder / "course" / "Sheet.v").write_text(sheet, "utf-8")
        settings = f'{settings}\n[[worksheet]]\nfile = "Sheet.v"\n'
        (folder / "course" / "course.toml").write_text(settings, "utf-8")
        self.session, self.course = session, load_course(folder / "course")
        self.tasks = {task.name: task for task in self.course.tasks}
        self.file = folder / "work" / "Sheet.v"
        self.file.parent.mkdir()
        self.reopen()

    def reopen(self):
        workbook = Workbook(self.course, self.file.parent)
        self.document = CourseDocument(self.course.folder, workbook, Limits())

    def type(self, **answers):
        for name, answer in answers.items():
            self.document.workbook.set_answer(self.tasks[name], answer)
        self.document.save()
        return self

    def edit_elsewhere(self, text):
        self.file.write_text(text, "utf-8")
        self.reopen()
        return self

    def step(self, name):
        """The snapshot at the end of this answer."""
        document = self.document
        document.go_to(self.tasks[name])
        self.session.open(document.frame)
        self.session.forward(document.text)
        snapshot = self.session.run_to(document.text, len(document.text))
        document.note(snapshot)
        return snapshot

    def verdict(self, name):
        """That of `grade` on the saved file, once the window is seen to agree with it."""
        task, shown = self.tasks[name], self.step(name)
        found = StudentFile(self.file.read_text("utf-8")).answers(task.sheet)
        graded = Submission("", [], found).jobs(self.course)[task].run(self.session)
        standing = self.document.standing(task)
        assert graded.status == ("incomplete" if standing == "unchecked" else standing), (
            graded,
            shown.failure,
        )
        assert shown.proved == (graded.status == "proved")
        assert graded.failure is None or graded.failure.kind != "build", graded
        return graded

    def status(self, name):
        return self.verdict(name).status

    def statuses(self):
        return [self.status(name) for name in self.tasks]

    def coq_accepts_the_file(self):
        text = self.file.read_text("utf-8")
        stepper = self.session.stepper
        return stepper.run(text) is None and stepper.status().proof is None


@pytest.fixture
def desk(session, tmp_path):
    def make(sheet, settings=""):
        return Desk(session, tmp_path / str(next(_numbers)), sheet, settings)

    return make
