"""Where an unfinished proof of a file stops, as text that a session can run."""

from dataclasses import dataclass

from beginnerside.course.model import Course, Task
from beginnerside.course.work.extraction import StudentFile
from beginnerside.course.work.sheet_answers import SheetAnswers
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source.comments import blank
from beginnerside.source.outline import Proof, ending_of, proofs
from beginnerside.source.positions import line_and_column
from beginnerside.source.sentences import sentences
from beginnerside.source.splicing import spliced
from beginnerside.tutor.session import Frame, Session


@dataclass(frozen=True)
class StoppingPlace:
    """A proof's text, without the `Admitted` or `Qed` that ends it."""

    name: str
    frame: Frame
    text: str
    first_line: int
    """The file's line on which `text` starts."""
    statement_line: int


def chosen_proof(text: str, name: str | None, course: Course | None) -> Proof:
    """That of `name`, or else the last one that is unfinished. Raises `UserError`."""
    found = list(proofs(text))
    if name:
        tasks = course.tasks if course else ()
        names = {name, *(task.exercise.lemma for task in tasks if task.name == name)}
        if not (found := [proof for proof in found if proof.name in names]):
            raise UserError(_("The file has no proof named {name}.").format(name=name))
    elif not found:
        raise UserError(_("The file has no proof."))
    # In a worksheet, the exercises that the student has yet to start come last.
    return max(reversed(found), key=lambda proof: (not proof.claims_proved, proof.has_steps))


def place_in_file(session: Session, text: str, proof: Proof) -> StoppingPlace:
    """Earlier proofs that Coq rejects are taken as admitted, with their lines kept."""
    script = text[: _script_end(text, proof)]
    earlier = [each for each in proofs(text) if each.end <= proof.start]
    broken = [each for each in earlier if not each.ending]
    while failure := session.run(*_mended(script, broken, proof)):
        at = failure.sentence.start - (len(_mended(script, broken, proof)[0]) - len(script))
        blamed = [
            each for each in earlier if each not in broken and each.statement_end <= at < each.end
        ]
        if not blamed:
            break
        broken += blamed
    line = line_and_column(text, proof.start)[0]
    return StoppingPlace(proof.name, Frame(), _mended(script, broken, proof)[0], 1, line)


def _mended(script: str, broken: list[Proof], proof: Proof) -> tuple[str, int]:
    """The text, and where the proof starts in it."""
    edits = sorted((each.statement_end, each.end) for each in broken)
    mended = spliced(script, ((a, b, f" Admitted. {blank(script[a:b])}") for a, b in edits))
    return mended, proof.start + len(mended) - len(script)


def place_in_course(text: str, proof: Proof, course: Course, name: str | None) -> StoppingPlace:
    """The proof, as the answer to its exercise. Raises `UserError` if the course has none."""
    task = _task_of(text[proof.start : proof.end], proof, course, name)
    start = proof.body_start if task.exercise.header else proof.start
    # The student's own definitions and lemmas are part of what this answer stands on.
    found = StudentFile(text).answers(task.sheet)
    answers = SheetAnswers.of(
        {each.name: answer.text for each, answer in found.items()},
        {each.name: answer.helpers for each, answer in found.items()},
    )
    return StoppingPlace(
        task.name,
        Frame.of(task, answers),
        text[start : _script_end(text, proof)],
        line_and_column(text, start)[0],
        line_and_column(text, proof.start)[0],
    )


def _task_of(written: str, proof: Proof, course: Course, name: str | None) -> Task:
    file = StudentFile(written)
    answers = [(task, answer) for task in course.tasks if (answer := file.answer(task))]
    if not answers:
        raise UserError(_("The course has no exercise named {name}.").format(name=proof.name))
    task, _answer = max(
        answers,
        key=lambda pair: (
            pair[0].name == name,
            pair[1].restated is None,
            pair[0].exercise.lemma == proof.name,
        ),
    )
    return task


def _script_end(text: str, proof: Proof) -> int:
    for start, end, _complete in sentences(text[: proof.end], proof.statement_end):
        if ending_of(text[start:end]):
            return start
    return proof.end
