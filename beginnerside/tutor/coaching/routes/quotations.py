"""How an idea quotes the goal: by a place in it, to be filled in from the student's own.

`[:h.1]` is child 1 of the fact `h`, and `[:]` is the whole conclusion. Stored ideas thus hold
no part of a goal, and so no witness.
"""

import re
from collections.abc import Mapping, Sequence

from beginnerside.course.lessons.markup import split_code
from beginnerside.prover.protocol import Goal
from beginnerside.source.splicing import spliced
from beginnerside.source.tokens import tokens
from beginnerside.terms.printing import coq_text
from beginnerside.terms.tree import Binder, Name, Path, Term, unscoped
from beginnerside.terms.variables import substitute
from beginnerside.tutor.coaching.routes.outlines import as_implication, parsed

_QUOTATION = re.compile(r":([^\s.]*)((?:\.\d{1,3})*)((?: \S+)*)")


def quotation(fact: str = "", path: Path = (), bound: Sequence[str] = ()) -> str:
    """The path is in the `plain` term. `bound` renames the variables bound on the way."""
    place = "".join(f".{index}" for index in path)
    return f"[{' '.join((f':{fact}{place}', *bound))}]"


def formula(term: Term) -> str:
    return f"[$ {coq_text(term)} $]"


def filled(idea: str, goal: Goal, names: Mapping[str, str]) -> str:
    """The idea with the student's own names and terms."""
    plain, code = split_code(idea)
    pieces = [_filled(piece, goal, names) for piece in code]
    return "".join(text + piece for text, piece in zip(plain, [*pieces, ""], strict=True))


def _filled(code: str, goal: Goal, names: Mapping[str, str]) -> str:
    quoted = _QUOTATION.fullmatch(code)
    if quoted is None:
        known = (token for token in tokens(code) if token.text in names)
        return f"[{spliced(code, ((it.start, it.end, names[it.text]) for it in known))}]"
    trees = parsed(goal)
    fact = trees.by_name.get(names.get(quoted[1], quoted[1]))
    term = fact.type if fact else trees.conclusion
    bound = [names.get(name, name) for name in quoted[3].split()]
    for index in map(int, quoted[2].split(".")[1:]):
        if bound and isinstance(binder := unscoped(term), Binder):
            term = substitute(binder.body, {binder.name: Name(bound.pop(0))})
            continue
        children = as_implication(unscoped(term)).children
        term = children[index] if index < len(children) else term
    return formula(term)
