"""What a student is told of a step that fits: what it would leave, or why there is none."""

from typing import NamedTuple

from beginnerside.i18n import _
from beginnerside.prover.protocol import Goal
from beginnerside.terms.number_types import Types
from beginnerside.terms.printing import coq_text
from beginnerside.terms.statements import parse_goal
from beginnerside.terms.tree import Name, Term, subterm, walk
from beginnerside.terms.variables import bound_at, free_names
from beginnerside.tutor.coaching.fits.model import Fit, Place
from beginnerside.tutor.coaching.fits.scene import Scene

_MOST_LINES = 6
_MOST_NODES = 200
_NUMBERS = ("nat", "Z")


class Consequence(NamedTuple):
    """One line of what a step leaves: a goal, a new fact, or words alone."""

    label: str
    term: Term | None = None
    types: Types | None = None

    @property
    def text(self) -> str:
        return f"{self.label} {coq_text(self.term)}" if self.term else self.label


def consequences(fit: Fit) -> list[Consequence]:
    """Only what differs from the present goal."""
    if not fit.left:
        return [Consequence(_("✓ proves this goal"))]
    before = parse_goal(fit.before.hypotheses, fit.before.conclusion)
    lines = []
    for number, goal in enumerate(fit.left, 1):
        after = parse_goal(goal.hypotheses, goal.conclusion)
        types = {local.name: local.type for local in after.hypotheses}
        # A new variable's type says little, and the step itself shows its name.
        own = [
            Consequence(f"{local.name} :", local.type, types)
            for local in after.hypotheses
            if before.by_name.get(local.name) != local
            and not (isinstance(local.type, Name) and local.type.name in _NUMBERS)
        ]
        if after.conclusion != before.conclusion or not own:
            own.append(Consequence(_("to prove:"), after.conclusion, types))
        own = [_shortened(line) for line in own]
        if len(fit.left) > 1:
            own = [
                line._replace(label=f"{'   ' if at else f'{number}. '}{line.label}")
                for at, line in enumerate(own)
            ]
        lines += own
    return lines if len(lines) <= _MOST_LINES else [*lines[: _MOST_LINES - 1], Consequence("…")]


def _shortened(line: Consequence) -> Consequence:
    is_long = line.term and any(
        count > _MOST_NODES or node.span[1] > 10 * _MOST_NODES
        for count, (_path, node) in enumerate(walk(line.term))
    )
    return Consequence(f"{line.label} {_('(too long to show here)')}") if is_long else line


def why_nothing(goal: Goal, place: Place | None) -> str:
    """For a goal, or a place in it, that no step fits."""
    if place is None:
        return _("No step from this list fits the goal as it stands.")
    scene = Scene(goal, place)
    if scene.path and scene.targets:
        whole = scene.targets[0].term
        if bound := free_names(subterm(whole, scene.path)) & bound_at(whole, scene.path).keys():
            return _(
                "This part depends on {name}, which exists only inside the formula, so rewrite "
                "cannot reach it. Choose a larger part."
            ).format(name=min(bound))
    return _("No step fits this part. Choose a larger one.")
