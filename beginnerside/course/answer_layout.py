"""The parts of an answer: its helpers, the answer proper, and any placeholder `Admitted.`"""

import functools
from dataclasses import dataclass

from beginnerside.source.blocks import CLAIMS, Block, blocks, declared_names
from beginnerside.source.comments import blank
from beginnerside.source.sentences import Sentence, next_sentence, sentences
from beginnerside.source.splicing import spliced
from beginnerside.source.tokens import words

QUERIES = frozenset(
    (
        *("Check", "Search", "SearchPattern", "SearchRewrite", "SearchHead"),
        *("Print", "About", "Locate", "Compute", "Eval", "Show"),
    )
)
IMPORTS = frozenset(("Require", "From", "Import"))
HABITS = IMPORTS | {"Ltac"}
"""Helpers that change how later text is read, and so must be kept from the teacher's."""
HELPERS = HABITS | CLAIMS | {"Definition", "Fixpoint", "Inductive"}


@dataclass(frozen=True)
class Layout:
    """Where the parts of one answer are."""

    helpers: tuple[Block, ...]
    start: int
    """Where the answer proper starts: its first step, or its own declaration."""
    placeholders: tuple[Sentence, ...]
    runnable: str
    """The answer with its placeholders blanked, and all else where it was."""

    @property
    def helpers_end(self) -> int:
        return self.helpers[-1].end if self.helpers else 0


@functools.lru_cache(maxsize=4096)
def layout_of(answer: str, declares: str = "") -> Layout:
    """`declares` is the name that the answer itself must declare, if it is not a bare proof.

    An `Admitted.` is a placeholder unless it ends a helper and something comes after it.
    """
    helpers: list[Block] = []
    start = len(answer)
    first = next_sentence(answer)
    if first and not answer[first.start].isupper():
        start = first.start
    for block in blocks(answer) if start == len(answer) else ():
        if block.keyword in QUERIES or block.keyword == "Admitted":
            continue
        names = declared_names(answer[block.start : block.statement_end])
        is_own = bool(names) and names[0].text == declares
        is_inside = bool(helpers) and helpers[-1].has_proof and not helpers[-1].ending
        if is_inside or is_own or block.keyword not in HELPERS:
            start = len(answer) if is_inside else block.start
            break
        helpers.append(block)
    closing = {helper.end for helper in helpers if next_sentence(answer, helper.end)}
    placeholders = tuple(
        sentence
        for sentence in (sentences(answer) if "Admitted" in answer else ())
        if sentence.end not in closing and _is_admitted(answer[sentence.start : sentence.end])
    )
    blanks = ((at, end, blank(answer[at:end])) for at, end, _complete in placeholders)
    return Layout(tuple(helpers), start, placeholders, spliced(answer, blanks))


def _is_admitted(sentence: str) -> bool:
    is_likely = sentence.startswith(("Admitted", "Time"))
    return is_likely and words(sentence) in (["Admitted", "."], ["Time", "Admitted", "."])


def helpers_in(text: str) -> list[str]:
    """The declarations of a free text that could serve as helpers."""
    return [text[block.start : block.end] for block in blocks(text) if block.keyword in HELPERS]
