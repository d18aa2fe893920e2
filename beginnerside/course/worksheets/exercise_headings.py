"""The headings that other courses put above exercises, with their stars and points."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from beginnerside.course.worksheets.exercise import Code, Exercise, Heading, Item
from beginnerside.course.worksheets.tags import Text
from beginnerside.source.comments import closed_comments
from beginnerside.source.patterns import deferred
from beginnerside.source.tokens import IDENTIFIER

_HEADING = deferred(
    r"\(\*\*?\s*(?P<level>\*{1,4}[ \t]+)?(?P<line>(?:bonus\s+)?"
    r"(?:exerci[sc]e|question|problem|problème)\b[^\n]*?)\s*(?:\*\)$|\n)",
    re.I,
)
_SECTION = deferred(r"\(\*\*\s*\*{1,4}[ \t]")
_CLOSING = deferred(r"(?:\A\(\*\*?|\n)\s*(?:\[\]|☐|□)\s*\*\)$")
_STARS = deferred(r"(\d) ?(?:stars?|étoiles?)\b|\[(\*{1,5})\]|(★+)", re.I)
_POINTS = deferred(r"(\d{1,3}(?:[.,]\d+)?) ?(?:bonus )?(?:points?|pts?)\b", re.I)
_OPTIONAL = deferred(r"\b(?:optional|optionnel(?:le)?|facultati(?:f|ve))\b", re.I)
_NAME = deferred(rf"\(\[?({IDENTIFIER})\]?\)\W*$")
_LABELS = deferred(r"\b(?:standard|advanced|avancé|especially useful|recommended|bonus)\b", re.I)


def read_heading(comment: str) -> Heading | None:
    """None unless this comment starts an exercise."""
    found = _HEADING.match(comment)
    if found is None:
        return None
    line = found["line"]
    stars, points = _STARS.search(line), _POINTS.search(line)
    if not (stars or points or len(found["level"] or "") > 3):
        return None
    rest = line
    for pattern in (_STARS, _POINTS, _OPTIONAL, _LABELS):
        rest = pattern.sub("", rest)
    name = _NAME.search(rest)
    title = re.sub(r"\(\W*\)", "", _NAME.sub("", rest).partition(":")[2]).strip(" ,;.-")
    return Heading(
        name[1] if name else "",
        title if re.search(r"\w", title) else "",
        int(stars[1] or len(stars[2] or stars[3])) if stars else 0,
        float(points[1].replace(",", ".")) if points else None,
        _OPTIONAL.search(line) is not None,
        re.search(r"\bbonus\b", _NAME.sub("", line), re.I) is not None,
    )


def closes_exercise(comment: str) -> bool:
    return _CLOSING.search(comment) is not None


def heading_changes(code: str) -> Iterator[tuple[int, Heading | None]]:
    """Each place at which a heading takes effect, or with None, stops."""
    for start, end in closed_comments(code) if "(*" in code else ():
        comment = code[start:end]
        if heading := read_heading(comment):
            yield start, heading
        if closes_exercise(comment) or (not heading and _SECTION.match(comment)):
            yield end, None


def under_headings(items: Sequence[Item]) -> list[Item]:
    """Each exercise with its heading, whose points those below it share equally."""
    found: list[Item] = []
    heading: Heading | None = None
    for item in items:
        if isinstance(item, Code):
            for _position, heading in heading_changes(item.text):  # noqa: B007
                pass
        elif isinstance(item, Text) and item.text.startswith("*"):
            heading = None
        elif isinstance(item, Exercise) and heading:
            item = replace(item, heading=heading)
        found.append(item)
    sizes = Counter(id(item.heading) for item in found if isinstance(item, Exercise))
    return [
        replace(item, points=item.heading.points / sizes[id(item.heading)])
        if isinstance(item, Exercise) and item.heading and item.heading.points is not None
        else item
        for item in found
    ]
