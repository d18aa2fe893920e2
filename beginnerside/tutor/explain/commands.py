"""Definitions and imports."""

import re

from beginnerside.i18n import _
from beginnerside.tutor.explain.case import Case, say, when
from beginnerside.tutor.explain.model import Explanation


@when(
    r"(?:bound to logical path|Unable to locate library) ([\w.']*\w)(?: with prefix ([\w.']*\w))?"
)
def no_library(_case: Case, found: re.Match[str]) -> Explanation:
    return say(
        _(
            "Coq cannot find the library `{name}`. Check its spelling and its capitals. "
            "If it comes with your course, open your file from the course's folder."
        ).format(name=".".join(filter(None, (found[2], found[1]))))
    )


@when(r"Cannot find module ([\w.']*\w)", "Import")
def not_required(_case: Case, found: re.Match[str]) -> Explanation:
    return say(
        _("`{name}` is not loaded. To load a library, write `{code}`").format(
            name=found[1], code=f"Require Import {found[1]}."
        )
    )


@when(r"Cannot guess decreasing argument|Recursive definition of \S+ is ill-formed")
def endless_recursion(_case: Case, _found: re.Match[str]) -> Explanation:
    return say(
        _(
            "Coq cannot see that this function always stops. Each time it calls itself, the same "
            "argument must get smaller: `match` on it, and go from `S k` to `k`."
        )
    )


@when(r"Non exhaustive pattern-matching: no clause found for patterns? (.+?)\.?$")
def missing_clause(_case: Case, found: re.Match[str]) -> Explanation:
    return say(
        _("This `match` does not cover every case. Add a line `| {pattern} => …`.").format(
            pattern=found[1]
        )
    )
