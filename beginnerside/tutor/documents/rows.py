"""What the navigator lists."""

from typing import Literal, NamedTuple

from beginnerside.tutor.session import Status

Standing = Status | Literal["unchecked", "changed"]
"""`unchecked` ends in `Qed` but has not been run; `changed` was written for another statement."""


class NavigatorRow(NamedTuple):
    """An exercise, or a proof of a file."""

    title: str
    standing: Standing


class Group(NamedTuple):
    """The rows of one worksheet or file."""

    title: str
    rows: list[NavigatorRow]
