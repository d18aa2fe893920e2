"""What goes into an explanation, and what comes out."""

from collections.abc import Collection
from dataclasses import dataclass

from beginnerside.prover.failure import Failure
from beginnerside.prover.protocol import Goals


@dataclass(frozen=True)
class Fix:
    """A one-click edit of the situation's text."""

    label: str
    start: int
    end: int
    replacement: str


@dataclass(frozen=True)
class Explanation:
    """What the student is told of a rejected sentence."""

    text: str
    """Plain text in the current language. Code is quoted between `backticks`."""
    fix: Fix | None = None
    is_settled: bool = True
    """False if it only reads Coq's message, and trials may find a deeper cause."""


@dataclass(frozen=True)
class Situation:
    """A failure, and what surrounds it."""

    text: str
    """A whole file, or only the student's proof script. The failure's places are in it."""
    failure: Failure
    goals: Goals | None
    """The state just before the failing sentence."""
    names: Collection[str] = ()
    """The lemmas that the student may cite."""
    tactics: Collection[str] = ()
    """The tactics that the course allows. Empty means all of them."""
