"""The last guard of an export: no text goes out that may still hold a marked solution."""

import re
from collections.abc import Iterator
from pathlib import Path

from beginnerside.course.worksheets.solution_marks import (
    OUR_MARKS,
    find_foreign_mark,
    find_our_mark,
    looks_like_mark,
)
from beginnerside.course.worksheets.tags import WorksheetError, read_tags
from beginnerside.i18n import _
from beginnerside.source.comments import blank, closed_comments
from beginnerside.source.files import read_text
from beginnerside.source.splicing import spliced

_HOLE = re.compile(r"\s*Admitted")
_ANSWER_MARK = re.compile(r"\(\* (?:Begin|End) (?:answer|helpers): ")


def refuse_marks(edition: str, source: Path) -> None:
    """Raises `WorksheetError`, with the line in `source`, from which the edition was made."""
    for suspect, cause in _suspects(edition):
        text = read_text(source).text
        read = (s for s in read_tags(text, str(source))[1] if s.script.strip())
        unread = spliced(text, ((s.start, s.end, blank(text[s.start : s.end])) for s in read))
        raise WorksheetError(str(source), text, max(0, unread.find(suspect)), cause)


def _suspects(edition: str) -> Iterator[tuple[str, str]]:
    for start, end in closed_comments(edition):
        comment = edition[start:end]
        # A lone word just above the hole shows students where to write.
        invites = len(re.findall(r"\w+", comment)) == 1 and _HOLE.match(edition, end)
        if looks_like_mark(comment) and not (invites or _ANSWER_MARK.match(comment)):
            cause = _(
                "this comment looks like the mark of a solution, but is not one that Beginnerside "
                "can read, so students would get what follows. Reword it, or use {mark}"
            )
            yield comment.partition("\n")[0], cause.format(mark=OUR_MARKS)
    for position in (find_our_mark(edition), find_foreign_mark(edition)):
        if position is not None:
            cause = _("this mark of a solution is inside a comment or a string, or is alone.")
            yield edition[position:].partition("\n")[0].partition("*)")[0], cause
