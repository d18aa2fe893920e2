"""A write-up as sentences, calculations and tables, before it takes any format."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from beginnerside.terms.tree import Term

Words = tuple[str | Term, ...]
"""Text with formulas in it."""
Span = tuple[int, int]
"""A place in the script."""


@dataclass(frozen=True)
class Sentence:
    """One sentence, and the steps that it comes from."""

    words: Words
    sources: tuple[Span, ...] = ()
    is_comment: bool = False
    """The student wrote it."""


@dataclass
class Paragraph:
    """Sentences that run on."""

    sentences: list[Sentence] = field(default_factory=list)


class CalculationLine(NamedTuple):
    """`= term`, with its reason. A congruence also has a modulus."""

    relation: str
    term: Term
    reason: Words = ()
    sources: tuple[Span, ...] = ()
    modulus: Term | None = None

    @property
    def sign(self) -> str:
        return {"<=": "≤", ">=": "≥"}.get(self.relation, self.relation)


@dataclass(frozen=True)
class Calculation:
    """A chain of relations, aligned."""

    first: Term
    lines: tuple[CalculationLine, ...]


@dataclass(frozen=True)
class Table:
    """Rows of cells. The first cell of each says what the row holds."""

    rows: tuple[tuple[Words, ...], ...]
    sources: tuple[Span, ...] = ()


@dataclass(frozen=True)
class Part:
    """A case or a part of the proof, set off from the rest."""

    heading: Sentence
    blocks: tuple["Block", ...]


Block = Paragraph | Calculation | Table | Part


@dataclass(frozen=True)
class Writeup:
    """One statement and its proof."""

    title: str
    statement: Words
    blocks: tuple[Block, ...]
    is_finished: bool
    types: Mapping[str, Term | None]
    """Those of the variables, on which some notation depends."""
