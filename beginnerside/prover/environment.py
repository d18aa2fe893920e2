"""What a text is checked in: a Coq, our library, and the file's own project."""

import hashlib
import os
from dataclasses import dataclass
from pathlib import Path

from beginnerside import paths
from beginnerside.prover.builder import Builder
from beginnerside.prover.cache import mark_in_use
from beginnerside.prover.installation import Coq
from beginnerside.prover.project import Project, Root, course_project, project_of
from beginnerside.source.files import is_folder, make_folder

LIBRARY = "Beginnerside"
_IDE_ARGUMENTS = (
    *("-main-channel", "stdfds", "-q"),
    # With asynchronous proofs on, Coq answers "good" after a false lemma.
    *("-async-proofs", "off"),
    # Likewise with these on, when it runs several sentences in one go.
    *("-async-proofs-command-error-resilience", "off"),
    *("-async-proofs-tactic-error-resilience", "off"),
    *("-set", "Printing Coercions"),
    # The window wraps lines itself, and a goal with "..." in it could not be copied.
    *("-set", "Printing Width=100000", "-set", "Printing Depth=100000"),
)


@dataclass(frozen=True)
class Environment:
    """A Coq, with the libraries that it can load."""

    coq: Coq
    builder: Builder
    folder: Path
    """Coq's working folder."""
    top: str = "Top"

    @property
    def command(self) -> list[str]:
        return [str(self.coq.idetop), *_IDE_ARGUMENTS, *self.builder.arguments, "-top", self.top]


def library_folder(coq: Coq) -> Path:
    """Where our library is compiled for this Coq."""
    if coq.compiled_library:
        return coq.compiled_library
    digest = hashlib.sha256()
    for source in sorted(paths.THEORIES.glob("*.v")):
        digest.update(source.name.encode() + b"\0" + source.read_bytes())
    return paths.cache_folder() / coq.fingerprint / f"library-{digest.hexdigest()[:12]}"


def library_environment(coq: Coq) -> Environment:
    """Our library and nothing else."""
    return Environment(coq, _builder(coq, Project(), None), _scratch_folder())


def file_environment(coq: Coq, file: Path) -> Environment:
    """Our library and the project around `file`, in whose folder Coq works."""
    file = file.resolve()
    project = project_of(file)
    top = next(filter(None, (root.module_name(file) for root in project.roots)), "Top")
    can_enter = is_folder(file.parent) and os.access(file.parent, os.X_OK)
    folder = file.parent if can_enter else _scratch_folder()
    return Environment(coq, _builder(coq, project, file), folder, top)


def folder_environment(coq: Coq, folder: Path) -> Environment:
    """Our library and the project around a course's folder, to which Coq writes nothing."""
    project = course_project(folder)
    return Environment(coq, _builder(coq, project, None), _scratch_folder())


def _scratch_folder() -> Path:
    # `lia` leaves a cache file in the working folder.
    folder = paths.cache_folder() / "scratch"
    make_folder(folder)
    return folder


def _builder(coq: Coq, project: Project, file: Path | None) -> Builder:
    library = library_folder(coq)
    arguments = list(project.arguments)
    key = hashlib.sha256(repr((project, library)).encode("utf-8", "replace")).hexdigest()[:12]
    cache = paths.cache_folder() / coq.fingerprint / f"project-{key}"
    mirrors = [(root, cache / str(number)) for number, root in enumerate(project.roots)]
    if mirrors:
        mark_in_use(cache)
    if all(root.name != LIBRARY for root in project.roots):
        if coq.compiled_library:
            arguments += ["-Q", str(library), LIBRARY]
        else:
            mark_in_use(library)
            mirrors.insert(0, (Root(paths.THEORIES, LIBRARY), library))
    return Builder(coq, mirrors, arguments, ignored=file)
