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
    text: str
    """Plain text in the current language. Code is quoted between `backticks`."""
    fix: Fix | None = None


@dataclass(frozen=True)
class Situation:
    text: str
    """A whole file, or only the student's proof script. The failure's places are in it."""
    failure: Failure
    goals: Goals | None
    """The state just before the failing sentence."""
    names: Collection[str] = ()
    """The lemmas that the student may cite."""
    tactics: Collection[str] = ()
    """The tactics that the course allows. Empty means all of them."""
