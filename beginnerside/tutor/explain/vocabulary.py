"""The words that start a sentence."""

import functools
import tomllib

from beginnerside import paths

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
_UNTAUGHT = frozenset(
    {"admit", "idtac", "eapply", "eauto", "eexists", "erewrite", "case", "elim", "refine", "red"}
    | {"cbv", "lazy", "hnf", "absurd", "rename", "pattern", "field", "lra", "nra", "firstorder"}
)


@functools.cache
def examples() -> dict[str, str]:
    """A sample sentence for each tactic that students are shown."""
    listed = tomllib.loads((paths.RESOURCES / "tactics.toml").read_text(encoding="utf-8"))
    return {tactic["name"]: tactic["example"] for tactic in listed["tactic"]}


def is_tactic(word: str) -> bool:
    return word in examples() or word in _UNTAUGHT


def starts_sentence(word: str) -> bool:
    return is_tactic(word) or word in COMMANDS
