"""Steps that Coq accepts although they change nothing."""

from collections.abc import Callable

from beginnerside.i18n import _
from beginnerside.prover.protocol import Goal, Goals
from beginnerside.source.tokens import words
from beginnerside.tutor.goals.trace import open_goals
from beginnerside.tutor.session import Snapshot

_MEANT_TO_CHANGE = frozenset({
    "simpl", "cbn", "cbv", "compute", "unfold", "fold", "change", "subst", "intros", "rewrite",
    "ring_simplify", "replace", "auto", "trivial", "try", "repeat", "symmetry", "f_equal", "apply",
})  # fmt: skip


def idle_step(
    snapshot: Snapshot, explicit_goals: Callable[[int], Goals | None]
) -> Callable[[], str] | None:
    """What gives the words, if the last step is one. `explicit_goals(n)` are those n steps ago."""
    last = snapshot.last
    code = words(snapshot.text[last.start : last.end]) if last else []
    if ":" in code[:6] and (code[0].isdecimal() or code[0] == "all"):
        code = code[code.index(":") + 1 :]
    if not code or code[0] not in _MEANT_TO_CHANGE:
        return None
    is_replace = code[0] == "replace" and ";" not in code
    seen = snapshot.earlier_goals
    if seen and not is_replace and _contents(seen) != _contents(snapshot.goals):
        return None
    # Only explicit goals tell: a step may change what notations hide.
    before, after = _contents(explicit_goals(1)), _contents(explicit_goals(0))
    if not before:
        return None
    if is_replace:
        without_one = (after[:at] + after[at + 1 :] for at in range(len(after)))
        return _nothing_replaced if before == after or before in without_one else None
    return _nothing_changed if before == after else None


def _contents(goals: Goals | None) -> list[Goal]:
    return [Goal("", goal.hypotheses, goal.conclusion) for goal in open_goals(goals)]


def _nothing_replaced() -> str:
    return _(
        "This `replace` changed nothing. Write the term to replace exactly as the goal has it: "
        "`a + b + c` holds `a + b`, but not `b + c`."
    )


def _nothing_changed() -> str:
    return _("This step changed nothing. You can remove it.")
