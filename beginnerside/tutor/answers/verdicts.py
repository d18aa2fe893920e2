"""What an answer earns."""

from dataclasses import dataclass
from typing import Literal

from beginnerside.prover.failure import Failure

Status = Literal["todo", "incomplete", "error", "proved", "refused", "review"]
"""`review` is an answer that Coq has nothing against, and that only the teacher can mark."""


@dataclass(frozen=True)
class Verdict:
    """The status of one answer, and why."""

    status: Status
    failure: Failure | None = None
    note: str = ""
    """What the failure, if any, does not say. Code is between `backticks`."""
