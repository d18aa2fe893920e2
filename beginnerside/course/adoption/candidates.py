"""The Coq files of a teacher's folder, each read as a possible worksheet, in teaching order."""

import contextlib
import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from beginnerside.course.lessons.coqdoc import is_prose
from beginnerside.course.worksheets.exercise import Exercise, Item, code_of, exercises
from beginnerside.course.worksheets.parsing import parse
from beginnerside.course.worksheets.tags import Text
from beginnerside.errors import UserError
from beginnerside.prover.project import PROJECT_FILES, ModuleIndex, coq_files
from beginnerside.source.comments import closed_comments
from beginnerside.source.files import is_file, read_text
from beginnerside.source.nesting import read_coq
from beginnerside.source.outline import declaration
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import words

Claim = tuple[str, ...]
"""A declaration's name, and the words of its statement or of its head."""


@dataclass(frozen=True, eq=False)
class Candidate:
    """A `.v` file, and what it holds."""

    path: Path
    file: str
    """From the course's folder."""
    text: str = ""
    items: tuple[Item, ...] = ()
    problem: str = ""

    @cached_property
    def exercises(self) -> tuple[Exercise, ...]:
        return tuple(exercises(self.items))

    @cached_property
    def code(self) -> str:
        return code_of(self.items)

    @property
    def solved(self) -> int:
        return sum(bool(exercise.solutions) for exercise in self.exercises)

    @property
    def has_prose(self) -> bool:
        coqdoc = (is_prose(self.code[start:end]) for start, end in closed_comments(self.code))
        return any(isinstance(item, Text) for item in self.items) or any(coqdoc)

    @cached_property
    def asked(self) -> frozenset[Claim]:
        return frozenset(filter(None, (_claim(one.statement) for one in self.exercises)))

    @cached_property
    def declared(self) -> frozenset[Claim]:
        """Its exercises, and all that it gives."""
        given = (self.code[start:end] for start, end, _complete in sentences(self.code))
        return self.asked.union(filter(None, (_claim(one) for one in given if one[0].isupper())))


def _claim(sentence: str) -> Claim:
    found = declaration(sentence)
    if found is None or found.name == "Unnamed_thm":
        return ()
    return found.name, *words(sentence[found.name_end : found.body].removesuffix("."))


def candidates(folder: Path, index: ModuleIndex) -> list[Candidate]:
    """As the project lists them, or else by name, and always each after what it requires."""
    found = {path: _read(path, folder) for path in coq_files(folder)}
    listed = _listed(folder)

    def rank(candidate: Candidate) -> tuple[int, list[str]]:
        # "TD10" comes after "TD2".
        padded = re.sub(r"\d+", lambda digits: digits[0].zfill(9), candidate.file.casefold())
        return listed.get(candidate.path, len(listed)), padded.split("/")

    ordered: list[Candidate] = []
    seen: set[Path] = set()

    def add(candidate: Candidate) -> None:
        if candidate.path not in seen:
            seen.add(candidate.path)
            sources = (index.modules[module][0] for module in index.required_by(candidate.code))
            for needed in sorted((found[path] for path in sources if path in found), key=rank):
                add(needed)
            ordered.append(candidate)

    for candidate in sorted(found.values(), key=rank):
        add(candidate)
    return ordered


def _read(path: Path, folder: Path) -> Candidate:
    file = path.relative_to(folder).as_posix()
    try:
        text = read_coq(path)
        return Candidate(path, file, text, tuple(parse(text, str(path))))
    except UserError as error:
        return Candidate(path, file, problem=str(error).replace(str(path), path.name))


def _listed(folder: Path) -> dict[Path, int]:
    """The place of each file in the `_CoqProject`, or failing that, in the `Makefile`."""
    names: list[str] = []
    for file in (folder / name for name in (*PROJECT_FILES, "Makefile")):
        with contextlib.suppress(UserError):
            text = re.sub(r"#.*", "", read_text(file).text) if is_file(file) else ""
            found = re.findall(r'"([^"\n]+\.v)"|([^\s"=]+\.v)(?!\S)', text)
            names += [quoted or bare for quoted, bare in found]
    return {path: at for at, path in enumerate(dict.fromkeys(folder / name for name in names))}
