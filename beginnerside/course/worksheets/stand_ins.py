"""The names that a course gives to "anything", such as `admit` in `Definition f : nat := admit.`

They let a file with holes compile, and would prove every exercise.
"""

import re

from beginnerside.source.blocks import blocks, identifiers
from beginnerside.source.tokens import words

USUAL = "admit"
"""Known without its declaration, which is often in a file that the worksheet requires."""

_BINDER = r"(?:[({] )?(?P<type>\S+) (?:: (?:Type|Prop|Set) )?(?:[)}] )?"
_HEAD = r"(?:Definition|Axiom|Parameter) (?P<name>\S+) "
_OF_ANY_TYPE = re.compile(rf"{_HEAD}(?:: (?:forall|∀) )?{_BINDER}[:,] (?P=type) \.")
_OF_FALSE = re.compile(rf"{_HEAD}: False \.")
_HOLE_WORD = re.compile(r"admit|to_?do|cheat|magic|fill|sorry|hole|skip|trou|completer", re.I)
_TACTIC = re.compile(r'(?:Ltac |Tactic Notation ")(\w+)')


def stand_in_name(statement: str) -> str | None:
    """The name that this sentence gives to a value of any type, if it is left unproved."""
    text = " ".join(words(statement))
    if found := _OF_ANY_TYPE.fullmatch(text):
        return found["name"]
    # A lesson on contradiction may well assume `False`.
    found = _OF_FALSE.fullmatch(text)
    return found["name"] if found and _HOLE_WORD.search(found["name"]) else None


def stand_ins(code: str) -> frozenset[str]:
    """Those that this code declares, and the tactics that it makes of them."""
    names: set[str] = set()
    for block in blocks(code) if re.search("Axiom|Parameter|Admitted", code) else ():
        statement = code[block.start : block.statement_end]
        if block.keyword in ("Definition", "Axiom", "Parameter"):
            name = stand_in_name(statement) if block.ending in ("", "Admitted") else None
            names |= {name} if name else set()
        elif (tactic := _TACTIC.match(statement)) and identifiers(statement) & (names - {USUAL}):
            names.add(tactic[1])
    return frozenset(names)
