"""The terms in Coq's answers to `Print`, `Check` and `Eval`."""

import re

from beginnerside.terms.parsing import LONGEST, parse
from beginnerside.terms.printing import branch_by_branch

_ANSWER = re.compile(r"(\s*(?:\S+ )?=\s+|)(.*?\bmatch\b.*?)(\n\s+: .*)", re.DOTALL)


def with_short_margins(answer: str) -> str:
    """The answer with each `match` near the left: Coq aligns branches far beyond a pane's width."""
    found = _ANSWER.fullmatch(answer) if len(answer) <= LONGEST and "\n" in answer else None
    return f"{found[1]}{branch_by_branch(parse(found[2]))}{found[3]}" if found else answer
