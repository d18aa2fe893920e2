"""A place in a goal, a step that may fit there, and one that does."""

from dataclasses import dataclass
from typing import NamedTuple

from beginnerside.course.model import Task
from beginnerside.prover.protocol import Goal
from beginnerside.terms.tree import Path, Term

BLANK = "…"
"""Stands in a template for what the student must choose."""


def is_offered(task: Task | None) -> bool:
    return task is None or "fits" in task.aids


class Place(NamedTuple):
    """A subterm of a goal's conclusion, or of the type of one of its hypotheses."""

    hypothesis: str | None = None
    path: Path = ()
    goal: int = 1
    """Among those in focus, as selectors number them."""


@dataclass(frozen=True)
class Candidate:
    """A step that the trees suggest, and that Coq has yet to run."""

    spellings: tuple[str, ...]
    """Without a full stop. The first that does what is expected is kept."""
    score: float
    cites: str = ""
    """The lemma or hypothesis that it uses."""
    hypothesis: str | None = None
    """The one that it changes, or None for the conclusion."""
    expected: Term | None = None
    """What a rewrite should turn that statement into."""
    template: str = ""
    """See `Fit.template`."""


@dataclass(frozen=True)
class Fit:
    """A step that Coq has run within the course's rules."""

    tactic: str
    """A whole sentence."""
    before: Goal
    left: tuple[Goal, ...]
    """What that goal becomes."""
    cites: str = ""
    template: str = ""
    """What the student completes, such as `exists ….`, where `tactic` leaves an unknown."""

    @property
    def goals(self) -> tuple[str, ...]:
        return tuple(" ".join(goal.conclusion.split()) for goal in self.left)
