"""What may finish the word before the cursor."""

import re
from collections.abc import Collection
from typing import NamedTuple

from beginnerside.course.model import Task
from beginnerside.i18n import pick
from beginnerside.prover.protocol import Goals
from beginnerside.source.selectors import SELECTOR
from beginnerside.terms.hypotheses import by_name
from beginnerside.tutor.lemmas.cards import citable, usable_tactics
from beginnerside.tutor.lemmas.symbol_input import BY_COMMAND

QUESTIONS = ("Check", "Search", "Print", "About", "Locate", "Compute")
_COMMANDS = (*QUESTIONS, "Proof", "Qed", "Admitted")
_KEYWORDS = ("forall", "exists", "with", "between")
_LOOK_BACK = 200
# The backslash of `/\` starts no symbol.
_WORD = re.compile(r"(?:(?<!/)\\[A-Za-z]*|(?<![\w'])[^\W\d](?:[\w']|\.(?=[^\W\d]))*)$")
_STEP_STARTS = re.compile(
    r"(?:^[\s>]*[-+*{}\s]*|\.\s[-+*{}\s]*|;\s*|(?:^|\.\s)[-+*{}\s]*"
    rf"{SELECTOR}\s*"
    r"|\b(?:by|try|repeat|now)\s+)$"
)


class Suggestion(NamedTuple):
    """One way to finish the word before the cursor."""

    label: str
    insertion: str
    detail: str = ""


def word_before(line: str) -> str:
    r"""The name or `\command` that ends this start of a line."""
    found = _WORD.search(line, max(0, len(line) - _LOOK_BACK))
    return found[0] if found else ""


def symbol_suggestions(word: str, imported: Collection[str]) -> list[Suggestion]:
    """One for each symbol, spelt so that Coq reads it."""
    found: dict[str, Suggestion] = {}
    for command, symbol in BY_COMMAND.items():
        if command.startswith(word):
            spelling = symbol.spelling(imported)
            found.setdefault(symbol.sign, Suggestion(command, spelling, spelling))
    return sorted(found.values(), key=lambda suggestion: suggestion.label != word)


def suggestions(
    line: str, task: Task | None, goals: Goals | None, *, questions_only: bool = False
) -> list[Suggestion]:
    """For the start of a line up to the cursor. Names that start with its last word come first."""
    word = word_before(line)
    if _STEP_STARTS.search(line[: len(line) - len(word)][-_LOOK_BACK:]):
        candidates = _openers(task, questions_only)
        if not _starting(word, candidates):  # The line may go on with an earlier sentence.
            candidates += _terms(task, goals)
    else:
        candidates = _terms(task, goals)
    inner = [each for each in candidates if len(word) > 1 and f"_{word}" in each.label]
    found: dict[str, Suggestion] = {}
    for each in _starting(word, candidates) + inner:
        found.setdefault(each.label, each)
    return sorted(found.values(), key=lambda suggestion: suggestion.label != word)


def _starting(word: str, candidates: list[Suggestion]) -> list[Suggestion]:
    lowered = word.lower()
    found = [each for each in candidates if each.label.lower().startswith(lowered)]
    return sorted(found, key=lambda each: not each.label.startswith(word))


def _openers(task: Task | None, questions_only: bool) -> list[Suggestion]:
    if questions_only:
        return [Suggestion(name, f"{name} ") for name in QUESTIONS]
    tactics = [Suggestion(card.name, card.name, card.code) for card in usable_tactics(task)]
    return tactics + [Suggestion(name, name) for name in _COMMANDS]


def _terms(task: Task | None, goals: Goals | None) -> list[Suggestion]:
    local = by_name(goals.focused[0]) if goals and goals.focused else {}
    return [
        *(Suggestion(name, name, known.body[:_LOOK_BACK]) for name, known in local.items()),
        *(
            Suggestion(card.name, card.name, _statement(card.code) or pick(card.description))
            for card in citable(task)
        ),
        *(Suggestion(name, name) for name in _KEYWORDS),
    ]


def _statement(code: str) -> str:
    """What follows the name and the variables of a lemma. Nothing for a definition."""
    outside = re.sub(r"\([^()]*\)", lambda group: " " * len(group[0]), code)
    return "" if ":=" in outside or ":" not in outside else code[outside.index(":") + 1 :].strip()
