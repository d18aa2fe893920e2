"""What the navigator lists."""

from typing import Literal, NamedTuple

from beginnerside.tutor.session import Status

Standing = Status | Literal["unchecked", "changed"]
"""`unchecked` ends in `Qed` but has not been run; `changed` was written for another statement."""


class NavigatorRow(NamedTuple):
    title: str
    standing: Standing


class Group(NamedTuple):
    title: str
    rows: list[NavigatorRow]
