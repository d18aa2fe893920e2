"""The blocks of a write-up, as they are being written."""

from collections.abc import Iterator
from contextlib import contextmanager

from beginnerside.terms.tree import Term
from beginnerside.tutor.writeup.document import Block, Paragraph, Part, Sentence, Span, Words
from beginnerside.tutor.writeup.wording import capitalised, phrase


class Page:
    """A sentence joins the last paragraph, and takes the sources of the steps folded before it."""

    def __init__(self) -> None:
        self.blocks: list[Block] = []
        self._folded: tuple[Span, ...] = ()
        self._is_open = False
        self.last_fact: Term | None = None
        """What the last sentence arrived at, if its writer says so."""
        self.last_aim = False
        """Whether it said what is enough to show."""
        self.has_claim = False
        """Whether an intermediate statement has been proved on the way to the present goal."""

    def say(self, sources: tuple[Span, ...], template: str, **slots: Words | Term | str) -> None:
        self.write(phrase(template, **slots), sources)

    def write(self, words: Words, sources: tuple[Span, ...], *, is_comment: bool = False) -> None:
        if not (self._is_open and self.blocks and isinstance(self.blocks[-1], Paragraph)):
            self.blocks.append(Paragraph())
        paragraph = self.blocks[-1]
        assert isinstance(paragraph, Paragraph)
        words = words if is_comment else capitalised(words)
        paragraph.sentences.append(Sentence(words, self._folded + sources, is_comment))
        self._folded, self._is_open, self.last_fact, self.last_aim = (), True, None, False

    def fold(self, sources: tuple[Span, ...]) -> None:
        self._folded += sources

    def show(self, block: Block) -> None:
        self.blocks.append(block)

    def end_paragraph(self) -> None:
        self._is_open = False

    @contextmanager
    def part(self, heading: Words, sources: tuple[Span, ...]) -> Iterator[None]:
        outer, self.blocks, self.last_fact, self.last_aim = self.blocks, [], None, False
        had_claim, self.has_claim = self.has_claim, False
        yield
        self.has_claim = had_claim
        outer.append(Part(Sentence(heading, sources), tuple(self.blocks)))
        self.blocks = outer
