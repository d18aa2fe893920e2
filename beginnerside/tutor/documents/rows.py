"""What the navigator lists, and its totals."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from beginnerside.i18n import _, first_few
from beginnerside.tutor.session import Status

Standing = Status | Literal["unchecked", "changed"]
"""`unchecked` ends in `Qed` but has not been run; `changed` was written for another statement."""
_UNPROVED = ("incomplete", "error", "refused", "changed")
_MOST_NAMED = 6


class NavigatorRow(NamedTuple):
    """An exercise, or a proof of a file."""

    title: str
    standing: Standing


class Group(NamedTuple):
    """The rows of one worksheet or file."""

    title: str
    rows: list[NavigatorRow]


def tally(rows: Sequence[NavigatorRow]) -> str:
    standings = [row.standing for row in rows]
    proved = _("Proved: {proved} of {total}").format(
        proved=standings.count("proved"), total=len(rows)
    )
    to_review = _("to review: {count}").format(count=standings.count("review"))
    return f"{proved} · {to_review}" if "review" in standings else proved


def unproved_notice(rows: Sequence[NavigatorRow]) -> str:
    """The answers that were started and would or might earn nothing, if there are any."""
    unproved = _("Started but not proved: {names}. A proof counts only once Coq accepts its Qed.")
    notices = []
    for notice, standings in (
        (unproved, _UNPROVED),
        (_("Not checked yet: {names}."), ("unchecked",)),
    ):
        if titles := [row.title for row in rows if row.standing in standings]:
            notices.append(notice.format(names=first_few(titles, _MOST_NAMED)))
    return "\n".join(notices)
