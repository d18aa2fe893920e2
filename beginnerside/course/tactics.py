"""The tactics that students are shown, and which ones each automation level allows."""

import functools
import tomllib
from dataclasses import dataclass

from beginnerside import paths

_LTAC_WORDS = frozenset(("match", "lazymatch", "multimatch", "let", "fun"))
AUTOMATION = ("none", "algebra", "full")
TACTICALS = frozenset(
    """try repeat first solve do timeout time progress once exactly_once abstract tryif unshelve
    assert_succeeds assert_fails only now""".split()  # noqa: SIM905
)
"""Words that are followed by another tactic."""
EXPLICIT = frozenset(
    """intro intros eintros exact eexact refine simple assumption eassumption apply eapply lapply
    split esplit left eleft right eright exists eexists constructor econstructor destruct
    edestruct case ecase case_eq elim eelim induction einduction dependent decompose
    inversion inversion_clear injection einjection discriminate ediscriminate simplify_eq
    contradiction contradict absurd exfalso reflexivity symmetry transitivity etransitivity
    rewrite erewrite setoid_rewrite setoid_replace replace subst f_equal stepl stepr
    unfold fold simpl cbn cbv lazy compute vm_compute red hnf change pattern
    assert eassert enough eenough cut pose epose set eset remember eremember specialize
    generalize revert clear clearbody rename move evar instantiate fix cofix
    rapply notypeclasses esimplify_eq inversion_sigma destruct_with_eqn casetype elimtype
    cutrewrite setoid_reflexivity setoid_symmetry setoid_transitivity now_show unify constr_eq
    idtac fail gfail admit give_up shelve shelve_unifiable swap cycle revgoals study
    chain numbers in_range""".split()  # noqa: SIM905
)
"""Tactics that do one stated thing, and whose arguments are terms and names."""
_ALGEBRA = frozenset(("ring", "ring_simplify", "tauto", "calc"))
AUTOMATIC = _ALGEBRA | frozenset(
    """lia nia lra nra omega psatz nsatz zify field field_simplify auto eauto trivial easy now
    info_auto info_eauto info_trivial congruence intuition dintuition firstorder dtauto rtauto
    btauto autorewrite autounfold autoapply typeclasses decide done""".split()  # noqa: SIM905
)
KNOWN = EXPLICIT | AUTOMATIC | TACTICALS


@dataclass(frozen=True)
class Tactic:
    """A tactic as students are shown it."""

    name: str
    example: str
    description: dict[str, str]


@functools.cache
def described() -> tuple[Tactic, ...]:
    """In teaching order."""
    table = tomllib.loads((paths.RESOURCES / "tactics.toml").read_text("utf-8"))
    return tuple(
        Tactic(row["name"], row["example"], {"en": row["en"], "fr": row["fr"]})
        for row in table["tactic"]
    )


@dataclass(frozen=True)
class Rules:
    """What an answer may use."""

    automation: str = "full"
    allow: frozenset[str] = frozenset()
    forbid: frozenset[str] = frozenset()
    """Tactics and lemmas."""
    banned: frozenset[str] = frozenset()
    """Lemmas that would give the exercise away."""
    only_listed: bool = False
    """No lemma may be cited but those that the student is shown."""
    own_tactics: frozenset[str] = frozenset()
    """Those that the student has defined, within these rules."""
    unfinished: frozenset[str] = frozenset()
    """Unanswered definitions whose type may be empty, given the student's other definitions."""
    stand_ins: frozenset[str] = frozenset()
    """The course's names for a value of any type."""
    unchecked: frozenset[str] = frozenset()
    """Other worksheets' claims about a definition that is blank here, and so perhaps wrong."""

    @functools.cached_property
    def forbidden_lemmas(self) -> frozenset[str]:
        """By their last name. A tactic's name stays free for a hypothesis."""
        names = frozenset(name.rpartition(".")[2] for name in self.forbid)
        return names - KNOWN - _LTAC_WORDS

    @property
    def restricts_lemmas(self) -> bool:
        """Whether Coq must be asked what the names in an answer stand for."""
        return self.only_listed or bool(self.forbidden_lemmas)

    def allows(self, tactic: str) -> bool:
        if tactic in self.forbid:
            return False
        if tactic in self.allow or self.automation == "full":
            return True
        if tactic in AUTOMATIC:
            return self.automation == "algebra" and tactic in _ALGEBRA
        return tactic in EXPLICIT or tactic in TACTICALS
