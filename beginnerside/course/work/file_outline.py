"""The declarations of a student's file, found even where an earlier answer is broken."""

import bisect
import itertools
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from beginnerside.source.blocks import Block, blocks, declared_names
from beginnerside.source.comments import Unclosed, comments
from beginnerside.source.outline import Proof, proofs
from beginnerside.source.tokens import IDENTIFIER

_DECLARING_LINE = re.compile(
    r"(?m)^[ \t]*(?:#\[[^\]\n]{0,80}\][ \t]*|(?:Local|Global|Program)[ \t]+)?"
    r"(?:(?:Lemma|Theorem|Corollary|Proposition|Fact|Remark|Property|Example|Definition|Fixpoint"
    r"|Inductive|Axiom|Parameter|Conjecture|Hypothesis|Variable|Ltac|Notation)"
    rf"\s+({IDENTIFIER})|Goal\b)"
)
_UNNAMED = "Unnamed_thm"
_TRIES_PER_NAME = 3


class FileOutline:
    """A text's proofs and definitions by name. One with a body has the ending `Defined`."""

    def __init__(self, text: str) -> None:
        self.text = text

    @cached_property
    def proofs(self) -> dict[str, list[Proof]]:
        return _by_name(proofs(self.text))

    @cached_property
    def declarations(self) -> dict[str, list[Proof]]:
        """With or without a proof."""
        return _by_name(_declarations(self.text))

    @cached_property
    def declaring_lines(self) -> dict[str, list[int]]:
        found: dict[str, list[int]] = {}
        for line in _DECLARING_LINE.finditer(self.text):
            found.setdefault(line[1] or _UNNAMED, []).append(line.start())
        return found

    def named(self, name: str, *, with_bodies: bool) -> list[Proof]:
        if name not in self.text and name != _UNNAMED:
            return []
        seen = (self.declarations if with_bodies else self.proofs).get(name)
        return seen or list(self._hidden(name, with_bodies))

    def _hidden(self, name: str, with_bodies: bool) -> Iterator[Proof]:
        """Those that an unclosed comment or a missing full stop in an earlier answer hides."""
        for start in self.declaring_lines.get(name, [])[:_TRIES_PER_NAME]:
            if self._is_commented_out(start):
                continue
            following = bisect.bisect_right(self._line_starts, start)
            end = min(self._line_starts[following : following + 1], default=None)
            piece = self.text[start:end]
            proof = next(_declarations(piece) if with_bodies else proofs(piece), None)
            if proof and proof.name == name:
                yield replace(
                    proof,
                    start=start + proof.start,
                    statement_end=start + proof.statement_end,
                    body_start=start + proof.body_start,
                    end=start + proof.end,
                )

    @cached_property
    def _line_starts(self) -> list[int]:
        return sorted(itertools.chain(*self.declaring_lines.values()))

    def _is_commented_out(self, position: int) -> bool:
        at = bisect.bisect_left(self._comments, (position, 0))
        return at > 0 and position < self._comments[at - 1][1]

    @cached_property
    def _comments(self) -> list[tuple[int, int]]:
        try:
            return list(comments(self.text))
        except Unclosed:
            return []  # No telling which comments were meant.


def _by_name(found: Iterator[Proof]) -> dict[str, list[Proof]]:
    by_name: dict[str, list[Proof]] = {}
    for proof in found:
        by_name.setdefault(proof.name, []).append(proof)
    return by_name


def _declarations(text: str) -> Iterator[Proof]:
    for block in blocks(text):
        if names := declared_names(text[block.start : block.statement_end]):
            yield _as_proof(names[0].text, block)


def _as_proof(name: str, block: Block) -> Proof:
    ending = block.ending if block.has_proof else "Defined"
    head_end = block.statement_end
    return Proof(name, block.start, head_end, head_end, block.end, ending, block.is_complete)
