"""Libraries without the proofs that would give an exercise away."""

import contextlib
from collections.abc import Callable, Collection

from beginnerside import paths
from beginnerside.course import library
from beginnerside.course.loading import build_course, saved_settings
from beginnerside.course.model import Course
from beginnerside.course.worksheets.parsing import ADMITTED
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source.files import read_text
from beginnerside.source.outline import Proof, proofs
from beginnerside.source.splicing import spliced


def set_lemmas(course: Course) -> frozenset[str]:
    """Also those of the course as it is saved: what is left out today may be set next week."""
    tasks = list(course.tasks)
    if saved := saved_settings(course.folder):
        with contextlib.suppress(UserError):
            tasks += build_course(course.folder, saved).tasks
    return frozenset(task.exercise.lemma for task in tasks) - {"Unnamed_thm"}


def admit(text: str, script_for: Callable[[Proof], str | None]) -> str:
    """The text with another script for each proof for which `script_for` gives one."""
    scripts = ((proof, script_for(proof)) for proof in proofs(text))
    return spliced(
        text, ((p.body_start, p.end, f"\n{script}") for p, script in scripts if script is not None)
    )


def withhold(text: str, name: str, lemmas: Collection[str]) -> str:
    """One of the teacher's own files, without its proofs of these lemmas."""

    def script_for(proof: Proof) -> str | None:
        if proof.name in lemmas and proof.ending == "Defined":
            cause = _(
                "{name} would give away the exercise {exercise}: it proves it with Defined, "
                "so the proof cannot be left out. Rename one of the two."
            )
            raise UserError(cause.format(name=name, exercise=proof.name))
        return ADMITTED if proof.name in lemmas and proof.ending else None

    return admit(text, script_for)


def student_library(course: Course) -> dict[str, str]:
    """The files of `theories`, by name."""
    withheld = set_lemmas(course)
    texts = {f"{module}.v": _student_module(module, withheld) for module in library.all_modules()}
    return {**texts, "_CoqProject": read_text(paths.THEORIES / "_CoqProject").text}


def _student_module(module: str, withheld: Collection[str]) -> str:
    lemmas = {name for other in library.all_modules() for name in library.scripts(other)}

    def script_for(proof: Proof) -> str | None:
        if proof.name not in withheld:
            return None
        # In alphabetical order, which tells nothing of the proof's own.
        cited = ", ".join(sorted(library.uses(module)[proof.name] & lemmas))
        return f"(* Proved from: {cited} *) {ADMITTED}" if cited else ADMITTED

    return admit(library.source(module), script_for)
