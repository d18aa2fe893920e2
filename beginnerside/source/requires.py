"""The libraries that a Coq text loads."""

from typing import NamedTuple

from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import tokens


class Require(NamedTuple):
    """One library that a text loads.

    `From root Require name.`; `root` is empty when there is no `From`.
    """

    root: str
    name: str
    exported: bool


def requires(text: str) -> list[Require]:
    found = []
    last = text.rfind("Require")
    for sentence in sentences(text):
        if sentence.start > last:
            break
        if text.find("Require", sentence.start, sentence.end) < 0:
            continue
        names = _names_outside_brackets(text[sentence.start : sentence.end])
        if "Require" not in names:
            continue
        at = names.index("Require")
        root = names[at - 1] if at >= 2 and names[at - 2] == "From" else ""
        found += [
            Require(root, name, "Export" in names)
            for name in names[at + 1 :]
            if name not in ("Import", "Export")
        ]
    return found


def _names_outside_brackets(sentence: str) -> list[str]:
    names, depth = [], 0
    for token in tokens(sentence):
        depth += (token.text in "([") - (token.text in ")]")
        if token.kind == "name" and not depth:
            names.append(token.text)
    return names
