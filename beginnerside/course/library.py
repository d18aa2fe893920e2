"""What the Coq library offers to students, read from its sources."""

import functools
import re
from collections.abc import Collection
from dataclasses import dataclass

from beginnerside import paths
from beginnerside.course.remembered import remembered
from beginnerside.course.worksheets.parsing import Exercise, headings
from beginnerside.course.worksheets.tags import Solution, Text, read_tags
from beginnerside.prover.environment import LIBRARY
from beginnerside.source.comments import without_comments
from beginnerside.source.files import read_text
from beginnerside.source.outline import declared_name, proofs
from beginnerside.source.requires import requires
from beginnerside.source.sentences import next_sentence
from beginnerside.source.tokens import IDENTIFIER

FROM_LIBRARY = "(* From the library. *)"
"""Starts a solution that stands for the library's own proof of the same lemma."""

_NAME = re.compile(IDENTIFIER)
_NOTATION = re.compile(rf"(?:Notation|Ltac)\s+({IDENTIFIER})")


@dataclass(frozen=True)
class Entry:
    """A lemma or definition that has a description, and so is on the whitelist."""

    name: str
    module: str
    statement: str
    """The whole sentence, from `Lemma` or `Definition` on."""
    description: dict[str, str]
    topic: dict[str, str]


@functools.cache
def source(module: str) -> str:
    return read_text(paths.THEORIES / f"{module}.v").text


@functools.cache
def all_modules() -> tuple[str, ...]:
    return tuple(sorted(file.stem for file in paths.THEORIES.glob("*.v")))


def modules_of(text: str, *, exported_only: bool = False) -> list[str]:
    """The library's modules that this text imports, each after those it exports."""
    found: list[str] = []
    for root, name, exported in requires(text):
        module = name.removeprefix(f"{LIBRARY}.")
        ours = (root == LIBRARY or module != name) and module in all_modules()
        if ours and (exported or not exported_only):
            found += [*_exports(module), module]
    return list(dict.fromkeys(found))


@functools.cache
def _exports(module: str) -> tuple[str, ...]:
    return tuple(modules_of(source(module), exported_only=True))


@functools.cache
def entries(module: str) -> tuple[Entry, ...]:
    return remembered(_entries, source(module), module)


def _entries(text: str, module: str) -> tuple[Entry, ...]:
    texts = read_tags(text, module)[0]
    found = []
    topic: dict[str, str] = {}
    description: dict[str, str] = {}
    for tagged, following in zip(texts, [*texts[1:], None], strict=False):
        if title := headings([tagged], 2):
            topic = topic | title
            continue
        description[tagged.language] = " ".join(tagged.text.split())
        sentence = next_sentence(text, tagged.end)
        if sentence and not (following and following.start < sentence.start):
            code = text[sentence.start : sentence.end]
            notation = _NOTATION.match(code)
            if name := notation[1] if notation else declared_name(code):
                found.append(Entry(name, module, code, description, topic))
            description = {}
    return tuple(found)


def whitelist(text: str) -> list[Entry]:
    """The entries that a worksheet's imports give."""
    return [entry for module in modules_of(text) for entry in entries(module)]


@functools.cache
def scripts(module: str) -> dict[str, str]:
    """The script of each lemma, with its ending."""
    return remembered(_scripts, source(module))


def _scripts(text: str) -> dict[str, str]:
    return {proof.name: text[proof.body_start : proof.end].strip() for proof in proofs(text)}


def as_exercise(entry: Entry) -> Exercise | None:
    """None for a definition."""
    script = scripts(entry.module).get(entry.name)
    if script is None:
        return None
    prose = tuple(Text(language, 0, text) for language, text in entry.description.items())
    # A student's copy of the library has no proof of the lemmas that its course sets.
    solutions = () if script.endswith("Admitted.") else (Solution(script),)
    return Exercise(entry.name, entry.statement, prose=prose, solutions=solutions)


@functools.cache
def uses(module: str) -> dict[str, frozenset[str]]:
    """The names that each lemma's proof cites. A withheld proof lists them in a comment."""
    return {
        name: frozenset(
            _NAME.findall(script if script.endswith("Admitted.") else without_comments(script))
        )
        for name, script in scripts(module).items()
    }


def resting_on(names: Collection[str]) -> frozenset[str]:
    """These lemmas, and every lemma of the library that is proved from one of them."""
    found = set(names)
    cited = [pair for module in all_modules() for pair in uses(module).items()] if found else []
    while more := {name for name, used in cited if name not in found and used & found}:
        found |= more
    return frozenset(found)
