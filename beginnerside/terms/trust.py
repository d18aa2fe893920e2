"""Whether a tree can be trusted, as a course may give a usual symbol its own meaning."""

import functools
import re

from beginnerside.source.tokens import words
from beginnerside.terms.levels import UNICODE
from beginnerside.terms.parsing import parse
from beginnerside.terms.printing import coq_text
from beginnerside.terms.tree import App, Opaque, Term, walk

_SYMBOL = re.compile(f"[{''.join(UNICODE.values())}]")
_NEGATIVE = re.compile(r"\(-\d+\)")
_NOTATION = re.compile(r'\b(?:Notation|Infix)\s+"([^"]*)"')
_NOT_DISTINCTIVE = frozenset("()[]{},;:'_") | {".."}


@functools.lru_cache(maxsize=1024)
def printed_term(text: str, prints_unicode: bool) -> Term:
    """The tree of what Coq printed, or `Opaque` if the text shows that we misread it.

    A `∧` is the course's own unless Coq `prints_unicode` for `/\\`. And Coq prints no needless
    parentheses, so those that the tree would drop betray other levels than ours.
    """
    term = parse(text)
    is_foreign = not prints_unicode and _SYMBOL.search(text)
    theirs, ours = text[slice(*term.span)], coq_text(term)
    more = _parentheses(theirs) - _parentheses(ours)
    if more > 0 and "≡" in text:
        more -= _enclosed_calls(theirs) - _enclosed_calls(ours)
    if is_foreign or more > 0:
        return Opaque(text, span=(0, len(text)))
    return term


def _parentheses(text: str) -> int:
    """After `≡`, Coq puts them around any negative numeral: those tell nothing."""
    return text.count("(") - len(_NEGATIVE.findall(text))


def _enclosed_calls(text: str) -> int:
    """After `≡`, it also puts them around any call, however deep."""
    calls = (node for _path, node in walk(parse(text)) if isinstance(node, App))
    return sum(
        text[:start].endswith("(") and text.startswith(")", end)
        for start, end in (call.span for call in calls)
    )


def uses_own_notation(text: str, code: str) -> bool:
    """Whether the text has a symbol or a keyword of a notation that `code` declares."""
    own: set[str] = set()
    for declared in _NOTATION.findall(code):
        parts = declared.split()
        # Alone, or in quotes, a word is a keyword. Otherwise it is a variable.
        fixed = [p.strip("'") for p in parts if len(parts) == 1 or not p.isidentifier()]
        own.update(word for part in fixed for word in words(part))
    return not (own - _NOT_DISTINCTIVE).isdisjoint(words(text))
