"""The comments that give an exercise its kind, where its Coq text cannot."""

import base64
import binascii
import json
import re
import zlib
from collections.abc import Sequence

from beginnerside.source.patterns import deferred

KINDS = {
    "definition": "(* Complete this definition. *)",
    "statement": "(* Write this statement, then prove it. *)",
    "reading": "(* For your teacher to read. *)",
}
"""In a student edition, above each answer that does not follow a statement."""
TRANSPARENT = "(* End this proof with Defined. *)"
TO_STATE = deferred(
    r"\(\*\s*(?:the\s+student\s+writes\s+the\s+statement|l['’]élève\s+écrit\s+l['’]énoncé)"
    r"[\s.]*\*\)",
    re.I,
)
"""In a teacher's file, just above a lemma."""
ALTERNATIVE = deferred(r"\(\*\s*(?:or|ou)\s*:(.*?)[\s.]*\*\)", re.I | re.DOTALL)
"""Between such a lemma and its `Proof.`: another statement that is accepted."""
NEEDS = deferred(r"\(\*\s*(?:lessons|leçons)\s*:(.*?)\*\)", re.I | re.DOTALL)
"""Between a statement and its `Proof.`: the words whose lessons the exercise points back to."""
SEALED = deferred(r"\(\* Expected statement: ([\w=-]+) \*\)")

_MOST_SEALED_BYTES = 100_000


def gives_a_kind(text: str) -> bool:
    """Whether a student edition has an exercise that is not a proof."""
    return any(comment in text for comment in KINDS.values())


def sealed(targets: Sequence[str]) -> str:
    """A comment from which the window can judge a statement, but a glance cannot read it."""
    packed = base64.urlsafe_b64encode(zlib.compress(json.dumps(list(targets)).encode()))
    return f"(* Expected statement: {packed.decode()} *)"


def unsealed(packed: str) -> tuple[str, ...]:
    """Nothing, if it is damaged: the teacher then reviews the statement."""
    try:
        data = zlib.decompressobj().decompress(base64.urlsafe_b64decode(packed), _MOST_SEALED_BYTES)
        targets = json.loads(data)
    except (binascii.Error, zlib.error, ValueError, RecursionError):
        return ()
    is_valid = isinstance(targets, list) and all(isinstance(one, str) for one in targets)
    return tuple(targets) if is_valid else ()
