"""What shows that a goal is false."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Counterexample:
    """Values for which every hypothesis is true and the conclusion is false."""

    values: Mapping[str, str]
    """As Coq text, for each variable that the conclusion or a hypothesis mentions."""
    concluded: tuple[str, ...]
    """Those of the variables that the conclusion mentions."""
    reading: str
    """What the conclusion comes to, such as `2 = 0`. Empty if that cannot be said briefly."""
    witness: str = ""
    """The variable of a conclusion that asks for a value."""
    scope: Mapping[str, object] = field(default_factory=dict, compare=False, repr=False)
