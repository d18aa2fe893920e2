"""What each part of a worksheet rests on among the definitions that the student writes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from beginnerside.course.worksheets.exercise import Exercise, Item, code_of
from beginnerside.source.blocks import Block, blocks, brought_names, identifiers, keyword_of
from beginnerside.source.comments import without_comments
from beginnerside.source.tokens import IDENTIFIER, words

_NOTATION = re.compile(r'(?:Notation|Infix|where|and)\s+"([^"]+)"')
# These act on later text that does not name them.
_UNSEEN = frozenset(
    """Coercion Canonical Instance Existing Variable Variables Hypothesis Hypotheses Context Module
    Include Number String Scheme Axiom Axioms Parameter Parameters Conjecture""".split()  # noqa: SIM905
)
_BOUND = re.compile(rf"(?:forall|exists|fun|∀|∃)((?:\s+{IDENTIFIER})+)|\(([\w'\s]+):(?![:=])")


@dataclass(frozen=True)
class Part:
    """One exercise, or one block of what is given, with the blanks and comments before it."""

    text: str
    """For an exercise, what stands for it while unanswered."""
    index: int
    """Of the exercise that it is, or leads up to."""
    exercise: Exercise | None = None
    block: Block | None = None
    """With its places in `text`."""
    names: frozenset[str] = frozenset()
    needs: frozenset[int] = frozenset()
    """The definition exercises that could change its meaning. Errs towards too many."""
    about: frozenset[int] = frozenset()
    """Those that it plainly speaks of."""
    nesting: int = 0
    """1 if it opens a section or a module, -1 if it closes one."""
    section_end: int | None = None
    """The place, among the parts, of the end of its section."""

    @property
    def statement(self) -> str:
        if self.block:
            return self.text[self.block.start : self.block.statement_end]
        return self.exercise.statement if self.exercise else ""

    @property
    def is_claim(self) -> bool:
        """Whether it says something that may be true or false, and gives nothing to compute."""
        if self.exercise:
            return self.exercise.kind == "proof" and not self.exercise.transparent
        return self.block is not None and self.block.ending == "Qed"


def is_definition(exercise: Exercise) -> bool:
    return exercise.kind == "definition" or exercise.transparent


class Dependencies:
    """A worksheet's parts in order, and the statements that test each definition."""

    def __init__(self, items: Sequence[Item]) -> None:
        self.parts = tuple(_with_sections(list(_with_needs(_parts(items)))))
        self.places = {part.index: at for at, part in enumerate(self.parts) if part.exercise}
        """Of each exercise, among the parts."""

    def part_of(self, index: int) -> Part:
        return self.parts[self.places[index]]

    def tests_of(self, index: int) -> list[int]:
        """The places of the claims that test this definition.

        A claim about several tests the last of them, and the others only if nothing else does.
        """
        about = [at for at, part in enumerate(self.parts) if part.is_claim and index in part.about]
        return [at for at in about if max(self.parts[at].about) == index] or about


def _parts(items: Sequence[Item]) -> Iterator[Part]:
    start = index = 0
    for at, item in enumerate(items):
        if isinstance(item, Exercise):
            yield from _given(code_of(items[start:at]), index)
            names = brought_names(item.statement) | {item.lemma}
            yield Part(f"{item.assumed}\n", index, item, names=names)
            start, index = at + 1, index + 1
    yield from _given(code_of(items[start:]), index)


def _given(code: str, index: int) -> Iterator[Part]:
    position = 0
    for block in blocks(code):
        text, statement = code[position : block.end], code[block.start : block.statement_end]
        shifted = replace(
            block,
            start=block.start - position,
            statement_end=block.statement_end - position,
            end=len(text),
        )
        opens = block.keyword in ("Section", "Module") and ":=" not in words(statement)
        names = frozenset() if block.ending == "Abort" else brought_names(statement)
        yield Part(text, index, None, shifted, names, nesting=opens - (block.keyword == "End"))
        position = block.end
    yield Part(code[position:], index)


def _with_needs(parts: Iterator[Part]) -> Iterator[Part]:
    needed: dict[str, frozenset[int]] = {}
    meant: dict[str, frozenset[int]] = {}
    notations: list[tuple[list[str], Part]] = []
    everywhere: frozenset[int] = frozenset()
    for part in parts:
        defines = part.exercise is not None and is_definition(part.exercise)
        if not (needed or defines):
            yield part
            continue
        code = without_comments(part.statement if part.is_claim else part.text)
        cited = identifiers(code)
        bound = {name for found in _BOUND.findall(code) for name in " ".join(found).split()}
        used = [(symbols, by) for symbols, by in notations if all(s in code for s in symbols)]
        needs = everywhere.union(
            *(needed.get(name, ()) for name in cited), *(by.needs for _symbols, by in used)
        )
        about = frozenset[int]().union(
            *(meant.get(name, ()) for name in cited - bound - part.names),
            *(by.about for symbols, by in used if symbols),
        )
        yield replace(part, needs=needs, about=about)
        own = {part.index} if defines else set()
        source = replace(part, needs=needs | own, about=about | own)
        for name in part.names:
            needed[name] = needed.get(name, frozenset()) | source.needs
            meant[name] = source.about
        if source.needs:
            notations += [(_symbols(notation), source) for notation in _NOTATION.findall(code)]
            if keyword_of(part.statement) in _UNSEEN:
                everywhere |= source.needs


def _symbols(notation: str) -> list[str]:
    """The pieces that every use of the notation must hold."""
    pieces = (piece for piece in notation.split() if not re.fullmatch(rf"{IDENTIFIER}|\.\.", piece))
    return [piece.strip("'") for piece in pieces]


def _with_sections(parts: list[Part]) -> list[Part]:
    opened: list[int] = []
    for at, part in enumerate(list(parts)):
        if part.nesting > 0:
            opened.append(at)
        elif part.nesting and opened:
            first = opened.pop()
            if keyword_of(parts[first].statement) == "Section":
                for inside in range(first, at):
                    parts[inside] = replace(
                        parts[inside], section_end=parts[inside].section_end or at
                    )
    return parts
