"""`_CoqProject` files: which folders hold which libraries, and Coq's arguments."""

import contextlib
import itertools
import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source.files import is_file, read_text
from beginnerside.source.requires import Require, requires
from beginnerside.source.tokens import IDENTIFIER

_WORD = re.compile(r'#[^\n]*|"(?P<quoted>[^"]*)"|(?P<bare>[^\s#"]+)')
_ARGUMENT = re.compile(r"'([^']*)'|(\S+)")
PROJECT_FILES = ("_CoqProject", "_RocqProject")
_BUILT = re.compile(
    r"[._].*|build(?:[_-].*)?|dist|node_modules|.*-build|beginnerside-library", re.I
)
_DEEPEST, _MOST_FOLDERS, _MOST_FILES = 4, 300, 500
_OPERANDS = {"-Q": 2, "-R": 2, "-I": 1, "-arg": 1}


@dataclass(frozen=True)
class Root:
    """A folder of libraries, as in `-Q folder Name`."""

    folder: Path
    name: str
    flag: str = "-Q"
    recursive: bool = True

    def modules(self) -> Iterator[tuple[str, Path]]:
        """Each library's full name and source, or its `.vo` where there is no source."""
        for parent, folders, names in os.walk(self.folder):
            folders[:] = [name for name in folders if self.recursive and is_identifier(name)]
            for name in names:
                stem, _dot, suffix = name.rpartition(".")
                wanted = suffix == "v" or (suffix == "vo" and f"{stem}.v" not in names)
                if wanted and (module := self.module_name(Path(parent, name))):
                    yield module, Path(parent, name)

    def module_name(self, file: Path) -> str | None:
        if not file.is_relative_to(self.folder):
            return None
        parts = file.relative_to(self.folder).with_suffix("").parts
        return (
            ".".join(filter(None, (self.name, *parts))) if all(map(is_identifier, parts)) else None
        )


@dataclass(frozen=True)
class Project:
    """What a `_CoqProject` says."""

    roots: tuple[Root, ...] = ()
    arguments: tuple[str, ...] = ()


class ModuleIndex:
    """A project's libraries by full name, each with its source and its root."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.modules = {
            name: (source, root) for root in project.roots for name, source in root.modules()
        }

    def required_by(self, text: str, *, exported_only: bool = False) -> Iterator[str]:
        roots = {name: root for name, (_source, root) in self.modules.items()}
        for required in requires(text):
            if required.exported or not exported_only:
                yield from resolve(required, roots)


def resolve(required: Require, modules: dict[str, Root]) -> list[str]:
    """The modules that a `Require` may mean, as Coq reads short names."""
    prefix, name = f"{required.root}." if required.root else "", required.name
    if prefix + name in modules:
        return [prefix + name]
    return [
        full
        for full, root in modules.items()
        if full.endswith(f".{name}") and (full.startswith(prefix) if prefix else root.flag == "-R")
    ]


def is_identifier(name: str) -> bool:
    return re.fullmatch(IDENTIFIER, name) is not None


def project_of(file: Path) -> Project:
    """The nearest project at or above the file. With none, its neighbours can be required."""
    if found := _project_file(file.parents):
        return read_project(found)
    return Project((Root(file.parent, "", recursive=False),))


def course_project(folder: Path) -> Project:
    """The project at or above a course's folder. With none, its subfolders bring their own."""
    folder = folder.resolve()
    if found := _project_file([folder, *folder.parents]):
        return read_project(found)
    roots = [Root(folder, "", recursive=False)]
    files = coq_files(folder)
    taken = {file.stem for file in files if file.parent == folder}
    for parent in dict.fromkeys(file.parent for file in files if file.parent != folder):
        with contextlib.suppress(UserError):
            if found := _project_file([parent, *parent.parents]):
                own = read_project(found).roots
                roots += [r for r in own if all(r.name != other.name for other in roots)]
            elif needed := _neighbours_required([f for f in files if f.parent == parent]):
                roots += [Root(parent, "", recursive=False)] if taken.isdisjoint(needed) else []
                taken |= needed
    return Project(tuple(roots))


def _project_file(folders: Iterable[Path]) -> Path | None:
    return next(filter(is_file, (at / name for at in folders for name in PROJECT_FILES)), None)


def _neighbours_required(files: list[Path]) -> set[str]:
    texts = (read_text(file).text for file in files) if len(files) > 1 else ()
    names = {required.name for text in texts for required in requires(text) if not required.root}
    return names & {file.stem for file in files}


def coq_files(folder: Path) -> list[Path]:
    """The sources in and under a folder, but not hidden or built ones, within limits."""
    found: list[Path] = []
    for parent, folders, names in itertools.islice(os.walk(folder), _MOST_FOLDERS):
        is_deepest = len(Path(parent).relative_to(folder).parts) >= _DEEPEST
        folders[:] = [
            name for name in sorted(folders) if not (is_deepest or _BUILT.fullmatch(name))
        ]
        found += [Path(parent, n) for n in sorted(names) if n.endswith(".v") and n[0] not in ".#"]
    return found[:_MOST_FILES]


def read_project(path: Path) -> Project:
    words = iter(
        word[word.lastgroup] for word in _WORD.finditer(read_text(path).text) if word.lastgroup
    )
    roots, arguments = [], []
    for word in words:
        operands = [next(words, None) for _count in range(_OPERANDS.get(word, 0))]
        given = [operand for operand in operands if operand is not None]
        if len(given) < len(operands):
            raise UserError(
                _("{name}: something is missing after {option}.").format(name=path, option=word)
            )
        if word in ("-Q", "-R"):
            roots.append(Root((path.parent / given[0]).resolve(), given[1], word))
        elif word == "-I":
            arguments += [word, str(path.parent / given[0])]
        elif word == "-arg":
            arguments += [quoted or bare for quoted, bare in _ARGUMENT.findall(given[0])]
    return Project(tuple(roots), tuple(arguments))
