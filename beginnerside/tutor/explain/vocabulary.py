"""The words that start a sentence."""

import functools

from beginnerside.course import tactics

ENDINGS = frozenset({"Qed", "Defined", "Admitted", "Abort"})
STATEMENTS = frozenset({"Lemma", "Theorem", "Corollary", "Proposition", "Example"})
COMMANDS = (
    ENDINGS
    | STATEMENTS
    | {"Proof", "Goal", "Definition", "Fixpoint", "Inductive", "Section", "End", "From", "Require"}
    | {"Check", "Search", "Print", "About", "Locate", "Compute"}
)
NEED_ARGUMENT = frozenset(
    {"exact", "apply", "destruct", "unfold", "rewrite", "exists", "assert", "induction", "replace"}
    | {"transitivity", "specialize", "pose", "study", "change", "fold", "enough", "set"}
    | {"remember", "revert", "generalize", "inversion"}
)
TAKE_NO_ARGUMENT = frozenset(
    {"reflexivity", "assumption", "split", "left", "right", "exfalso", "symmetry", "f_equal"}
    | {"ring", "tauto", "lia", "nia", "easy", "congruence"}
)
PREFIXES = frozenset({"try", "repeat", "now", "progress"})
"""They run the tactic that follows them."""


@functools.cache
def examples() -> dict[str, str]:
    """A sample sentence for each tactic that students are shown."""
    return {tactic.name: tactic.example for tactic in tactics.described()}


def is_tactic(word: str) -> bool:
    return word in examples() or word in tactics.EXPLICIT or word in tactics.AUTOMATIC


def starts_sentence(word: str) -> bool:
    """Rarer tactics are left out: `swap` or `move` is more likely a name of the student's."""
    return word in examples() or word in COMMANDS or word == "admit"
