"""The write-ups of all the finished proofs of a file."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from beginnerside.course.worksheets.tags import has_solution_marks, read_tags
from beginnerside.i18n import language
from beginnerside.prover.process import Halted
from beginnerside.source.comments import blank
from beginnerside.source.outline import Proof, proofs
from beginnerside.source.splicing import spliced
from beginnerside.tutor.answers.jobs import Job
from beginnerside.tutor.coaching.stopping_place import place_in_file
from beginnerside.tutor.session import Frame, Session
from beginnerside.tutor.writeup.document import Writeup
from beginnerside.tutor.writeup.writing import write_up


class Found(NamedTuple):
    """A proof that was begun. It has no write-up if it is unfinished, or if Coq rejects it."""

    name: str
    writeup: Writeup | None


def of_answers(
    session: Session, jobs: Iterable[Job], is_wanted: Callable[[str], bool]
) -> Iterator[Found]:
    for job in jobs:
        task = job.task
        is_proof = not task.is_definition and task.exercise.kind != "reading"
        if is_proof and is_wanted(task.name) and (status := job.run(session).status) != "todo":
            title = task.title(task.sheet.course.shown_languages(language())[0])
            script = session.enter_proof(job.answer) if status in ("proved", "review") else None
            yield Found(task.name, _attempt(session, script, title) if script else None)


def of_file(session: Session, text: str, is_wanted: Callable[[str], bool]) -> Iterator[Found]:
    if has_solution_marks(text):
        further = (solution for solution in read_tags(text, "")[1] if solution.other)
        text = spliced(text, ((s.start, s.end, blank(text[s.start : s.end])) for s in further))
    for proof in proofs(text):
        if is_wanted(proof.name) and (proof.has_steps or proof.claims_proved):
            script = text[proof.body_start : proof.end]
            open_before(session, text, proof)
            is_proved = proof.claims_proved and session.run(script, len(script)) is None
            yield Found(proof.name, _attempt(session, script, proof.name) if is_proved else None)


def open_before(session: Session, text: str, proof: Proof) -> None:
    """Make all that comes before this proof's script the session's frame."""
    session.frame = Frame()
    mended = place_in_file(session, text, proof).text
    *_earlier, last = proofs(mended)
    session.open(Frame(f"{mended[: last.body_start]}\n"))


def _attempt(session: Session, script: str, title: str) -> Writeup | None:
    try:
        return write_up(session, script, title)
    except Halted:
        return None
