"""The text of a tactic: cutting it into single steps, and giving it other names."""

from collections.abc import Collection, Iterator, Mapping

from beginnerside.source.comments import without_comments
from beginnerside.source.splicing import spliced
from beginnerside.source.tokens import Token, tokens, words
from beginnerside.terms.variables import fresh_name
from beginnerside.tutor.answers.tactic_uses import tactic_uses

_OPENING = frozenset(("(", "[", "{", "match", "lazymatch", "multimatch"))
_CLOSING = frozenset((")", "]", "}", "end"))
# What follows these words, semicolons included, is their argument.
_GREEDY = frozenset(
    (
        "now",
        "let",
        "fun",
        "tryif",
        "intuition",
        "dintuition",
        "firstorder",
        "calc",
        "chain",
        "in_range",
    )
)


def outer_tokens(tactic: str) -> Iterator[Token]:
    """Those outside every bracket."""
    depth = 0
    for token in tokens(tactic):
        depth += token.text in _OPENING
        if not depth:
            yield token
        depth -= token.text in _CLOSING


def one_line(tactic: str) -> str:
    return " ".join(without_comments(tactic).split())


def head_of(tactic: str) -> str:
    return next((token.text for token in tokens(tactic)), "")


def cut_at(tactic: str, *keywords: str) -> tuple[str, str]:
    """What comes before the first of these words outside brackets, and the rest from it on."""
    at = next((t.start for t in outer_tokens(tactic) if t.text in keywords), len(tactic))
    return tactic[:at].strip(), tactic[at:]


def _split(text: str, sign: str) -> list[str]:
    parts, start = [], 0
    for token in outer_tokens(text):
        if token.text == sign and head_of(text[start:]) not in _GREEDY:
            parts.append(text[start : token.start].strip())
            start = token.end
    return [*parts, text[start:].strip()]


def in_sequence(tactic: str) -> list[str]:
    """`a; b` as `a` and `b`."""
    return [part for part in _split(tactic, ";") if part]


def branches(tactic: str) -> list[str] | None:
    """`[a | b]` as `a` and `b`. None for any other tactic."""
    is_list = tactic.startswith("[") and not any(outer_tokens(tactic))
    return _split(tactic[1:-1], "|") if is_list else None


def singly(tactic: str) -> list[str]:
    """`rewrite a, b in h` as `rewrite a in h` and `rewrite b in h`, and likewise for witnesses."""
    head = head_of(tactic)
    listed, rest = cut_at(tactic.removeprefix(head), "in", "at", "by")
    if head not in ("rewrite", "exists") or cut_at(rest, "at")[1]:
        return [tactic]
    return [f"{head} {part} {rest}".strip() for part in _split(listed, ",")]


def partial_introductions(tactic: str) -> Iterator[tuple[str, str]]:
    """`intros a b` as `intros a` and `intros b`, cut at each place in turn."""
    head, *names = words(tactic)
    if head == "intros" and all(token.kind == "name" for token in tokens(tactic)):
        for at in range(1, len(names)):
            yield " ".join((head, *names[:at])), " ".join((head, *names[at:]))


def renamed(
    tactic: str, names: Mapping[str, str], taken: Collection[str]
) -> tuple[str, dict[str, str]]:
    """The tactic in a student's `names`, and those names with the ones that it brings in.

    A name that it brings in is changed if it is among those `taken` in the student's goal.
    """
    found = list(tokens(tactic))
    kept = {use.token for use in tactic_uses(found) if use.certain} | _parameters(found)
    variables = [token for token in found if token.kind == "name" and token not in kept]
    given = dict(names)
    for token in variables:
        if token.text not in given and token.text in taken:
            used = {*taken, *given.values(), *(other.text for other in variables)}
            given[token.text] = fresh_name(token.text, used)
    changes = ((t.start, t.end, given[t.text]) for t in variables if t.text in given)
    return spliced(tactic, changes), given


def _parameters(found: list[Token]) -> set[Token]:
    """The `n` of `apply lemma with (n := 3)` is the lemma's own."""
    if not found or found[0].text in ("set", "pose", "assert"):
        return set()
    triples = zip(found, found[1:], found[2:], strict=False)
    return {name for before, name, after in triples if (before.text, after.text) == ("(", ":=")}
