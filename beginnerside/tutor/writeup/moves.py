"""A tactic cut into the single moves that it makes one after the other."""

from collections.abc import Iterator

from beginnerside.source.comments import without_comments
from beginnerside.source.tokens import Token, tokens

# Around these, `;` does not simply mean "then, on each goal".
_ENTANGLING = frozenset({"||", "|", "match", "lazymatch", "let", "fun", "now", "tryif", "..."})


def moves_of(tactic: str) -> list[str]:
    """`rewrite a, b; ring.` makes `rewrite a`, `rewrite b` and `ring`. It has no selector."""
    text = " ".join(without_comments(tactic).split()).removesuffix(".")
    outer = list(_outside_brackets(text))
    if any(token.text in _ENTANGLING for token in outer) or "; [" in text.replace(";[", "; ["):
        return [text]
    return _cut(text, [token for token in outer if token.text == ";"])


def rewrites_of(move: str) -> list[str]:
    """`rewrite a, b in h` makes `rewrite a in h` and `rewrite b in h`."""
    outer = list(_outside_brackets(move))
    if not outer or outer[0].text != "rewrite":
        return [move]
    end = next((token.start for token in outer if token.text in ("in", "by")), len(move))
    commas = [token for token in outer if token.text == "," and token.start < end]
    first, *others = _cut(move[:end], commas)
    return [f"{rule} {move[end:]}".strip() for rule in (first, *(f"rewrite {o}" for o in others))]


def _cut(text: str, marks: list[Token]) -> list[str]:
    starts = [0, *(mark.end for mark in marks)]
    ends = [*(mark.start for mark in marks), len(text)]
    return [text[start:end].strip() for start, end in zip(starts, ends, strict=True)]


def _outside_brackets(text: str) -> Iterator[Token]:
    depth = 0
    for token in tokens(text):
        depth -= token.text in (")", "]", "}")
        if depth <= 0:
            yield token
        depth += token.text in ("(", "[", "{")
