"""Keeping the letters of a cited lemma apart from those of the proof."""

import re
from collections.abc import Collection

from beginnerside.i18n import language
from beginnerside.terms.tree import Binder, Term, walk
from beginnerside.terms.variables import bound_names, free_names, renamed

# A letter, or a product such as “ac”.
_LETTERS = re.compile(r"(?<![^\W\d_²³])(?<!['’])(?:[a-z]|[a-c][b-d])(?![^\W\d_²³]|['’]\w)")
# Where “a” is the English article or the French verb.
_WORD_A = {
    "en": re.compile(r"a (?!(?:to|and|or|by|if|in|on|with|are|back|divided|modulo|\w+s)\b)[a-z]\w"),
    "fr": re.compile(r"a (?:une?|le|la|les|pour|au|même)\b"),
}


def description_apart(text: str, statement: Term, taken: Collection[str]) -> str:
    """With the lemma's letters in capitals, if the proof has one of them too."""
    variables = _bound(statement)
    word = _WORD_A.get(language(), _WORD_A["en"])
    places = {
        at
        for found in _LETTERS.finditer(text)
        if set(found[0]) <= variables and not word.match(text, found.start())
        for at in range(*found.span())
    }
    if not any(text[at] in taken for at in places):
        return text
    return "".join(each.upper() if at in places else each for at, each in enumerate(text))


def statement_apart(statement: Term, taken: Collection[str]) -> Term:
    """With other letters for those of its outer variables that the proof has too."""
    if not (isinstance(statement, Binder) and statement.kind == "forall"):
        return statement
    if statement.name in taken:
        used = {*taken, *_bound(statement), *free_names(statement)}
        if fresh := next((each for each in "xyztuvwmpqrs" if each not in used), None):
            statement = renamed(statement, {statement.name: fresh})
    body, *others = statement.children
    return statement.with_children([statement_apart(body, taken), *others])


def _bound(statement: Term) -> set[str]:
    return {name for _path, node in walk(statement) for name in bound_names(node)}
