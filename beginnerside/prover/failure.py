"""Why a sentence did not go through, and exactly where."""

import re
from dataclasses import dataclass, replace
from typing import Literal

from beginnerside.i18n import _
from beginnerside.prover.process import Halt, Halted, Limits
from beginnerside.prover.replies import Rejection
from beginnerside.source.comments import Unclosed, blank, comments
from beginnerside.source.positions import from_utf8
from beginnerside.source.sentences import Sentence
from beginnerside.source.splicing import spliced
from beginnerside.source.tokens import IDENTIFIER, tokens

# Larger than any file, so that a place which Coq forgot to shift can be told apart.
_FIRST_OFFSET = 1 << 26
_NAMED = re.compile(rf"\b(?:e?assert|e?enough|e?pose)\s*\(\s*(({IDENTIFIER})\s*:=?)")
_NAMED_AFTER = re.compile(rf"\b(as\s+({IDENTIFIER}))")


@dataclass(frozen=True)
class Failure:
    """An error or a halt, the span to underline, and the sentence that has it."""

    kind: Literal["error", "refused", "build"] | Halt
    """`error` is Coq's own, `refused` the course's, `build` a required file's."""
    message: str
    start: int
    end: int
    sentence: Sentence

    def shifted(self, by: int) -> "Failure":
        sentence = self.sentence._replace(
            start=self.sentence.start + by, end=self.sentence.end + by
        )
        return replace(self, start=self.start + by, end=self.end + by, sentence=sentence)


def offset_for(sentence: Sentence) -> int:
    """The byte offset to give Coq. No two sentences overlap, as a character is 4 bytes at most."""
    return _FIRST_OFFSET + 4 * sentence.start


def wants_more(rejection: Rejection, text: str, sentence: Sentence) -> bool:
    """Whether the parser took the final dot as part of a notation, and ran out of text."""
    size = len(text[sentence.start : sentence.end].encode("utf-8", "replace"))
    return rejection.place is not None and rejection.place[0] >= offset_for(sentence) + size


def locate(rejection: Rejection, text: str, sentence: Sentence) -> Failure:
    code = text[sentence.start : sentence.end]
    start, end = _span(rejection, code, offset_for(sentence))
    return Failure(
        "error", rejection.message, sentence.start + start, sentence.start + end, sentence
    )


def without_blamed_name(text: str, failure: Failure) -> str | None:
    """The text with blanks for the `h :` of `assert (h : …)`, if the failure is placed on `h`.

    Coq puts any error of such a step on the name. With no name, it gives the true place.
    """
    start, end, _complete = failure.sentence
    for pattern in (_NAMED, _NAMED_AFTER):
        for named in pattern.finditer(text, start, end):
            if named.span(2) == (failure.start, failure.end):
                return spliced(text, [(*named.span(1), blank(named[1]))])
    return None


def _span(rejection: Rejection, code: str, offset: int) -> tuple[int, int]:
    from_lexer = "Lexer:" in rejection.message
    if from_lexer and "Unterminated" in rejection.message:
        try:
            list(comments(code))
        except Unclosed as unclosed:
            return unclosed.start, unclosed.end
    if rejection.place is None:
        return 0, len(code)
    start, end = rejection.place
    if not (from_lexer and start < _FIRST_OFFSET):
        start, end = start - offset, end - offset
    if start < 0:  # Inside a tactic that was defined elsewhere.
        return 0, len(code)
    start, end = from_utf8(code, start), from_utf8(code, end)
    if start >= len(code):  # The text ended too soon.
        return max(((token.start, token.end) for token in tokens(code)), default=(0, len(code)))
    return start, max(end, start + 1)


def halt_message(halted: Halted, limits: Limits) -> str:
    if halted.reason == "timeout":
        return _(
            "This step was stopped after {seconds:g} s. It may never end, "
            "or it may compute with numbers that are too large."
        ).format(seconds=limits.seconds)
    if halted.reason == "memory":
        return _(
            "This step was stopped because it needed more than {size} MB of memory. "
            "Reason with lemmas rather than computing with large numbers."
        ).format(size=limits.memory_mb)
    if halted.reason == "died":
        return f"{_('Coq quit unexpectedly on this step.')}\n{halted.detail}".strip()
    return _("Stopped.")
