"""The terms in Coq's answers to `Print`, `Check` and `Eval`."""

import re

from beginnerside.terms.parsing import LONGEST
from beginnerside.terms.printing import branch_by_branch
from beginnerside.terms.trust import printed_term

_ANSWER = re.compile(r"(\s*(?:\S+ )?=\s+|)(.*?\bmatch\b.*?)(\n\s+: .*)", re.DOTALL)


def with_short_margins(answer: str) -> str:
    """The answer with each `match` near the left: Coq aligns branches far beyond a pane's width."""
    found = _ANSWER.fullmatch(answer) if len(answer) <= LONGEST and "\n" in answer else None
    if found is None:
        return answer
    return found[1] + branch_by_branch(printed_term(found[2], prints_unicode=False)) + found[3]
