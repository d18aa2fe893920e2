"""Where the class got stuck: a bar for each exercise, as SVG."""

import html
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from beginnerside.course.model import Task
from beginnerside.i18n import _
from beginnerside.tutor.grading.discovery import printable
from beginnerside.tutor.grading.results import STUCK, Results, State, status_word

WIDTH = 1158
_LINE = 22
_BAR_LEFT, _BAR_WIDTH = 300, 220
_COLUMN = 78
_LONGEST_TITLE = 38
_HARDEST = 3
# The stuck come first, so that their bars start level and can be compared.
_ORDER: tuple[State, ...] = (*STUCK, "review", "marked", "proved", "todo")


@dataclass(frozen=True)
class Palette:
    """The chart's colours, with one for each status."""

    paper: str = "#ffffff"
    text: str = "#1d2430"
    stripe: str = "#f1f3f7"
    incomplete: str = "#d9a21b"
    error: str = "#b3261e"
    refused: str = "#7a32b0"
    review: str = "#7fb0e0"
    marked: str = "#2458c5"
    proved: str = "#8fcfa3"
    todo: str = "#d3d8e0"


@dataclass(frozen=True)
class Tally:
    """How the class did in one exercise."""

    task: Task
    counts: Counter[State]
    hinted: int
    """How many students opened a hint."""

    @property
    def stuck(self) -> int:
        """How many students tried, and have no proof."""
        return sum(self.counts[status] for status in STUCK)


def tallies(results: Results) -> list[Tally]:
    """Without the files that could not be graded, and the worksheets that nobody started."""
    rows = [row for row in results.rows if not row.submission.problem]
    return [
        Tally(
            task,
            Counter(row.marks[at].state for row in rows),
            sum(bool(row.marks[at].hints) for row in rows),
        )
        for at, task in enumerate(results.course.tasks)
        if rows and task.sheet in results.started_sheets
    ]


def hardest(found: list[Tally]) -> list[Tally]:
    return sorted((each for each in found if each.stuck), key=lambda each: -each.stuck)[:_HARDEST]


def summary(results: Results) -> str:
    """The chart in one sentence."""
    worst = [f"{each.task.title()} ({each.stuck})" for each in hardest(tallies(results))]
    if not worst:
        return _("Nobody is stuck: every exercise that was started is proved.")
    return _("The class got stuck most on: {exercises}.").format(exercises=", ".join(worst))


def to_svg(results: Results, palette: Palette | None = None) -> str:
    palette = palette or Palette()
    found = tallies(results)
    worst = hardest(found)
    title = _("Where the class got stuck")
    shapes = [_text(12, 26, title, size=17, bold=True)]
    shapes.append(_text(12, 48, _("Number of students. ▶ marks where most tried without success.")))
    y = 56
    for tally in found:
        if tally.task.index == 0:
            shapes += _heading(tally.task.sheet.title(), y + 8, palette)
            y += _LINE + 20
        shapes += _bar(tally, y, palette, is_worst=tally in worst)
        y += _LINE
    height = y + 12
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" role="img"',
            f' viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" fill="{palette.text}">',
            f"<title>{_escape(title)}</title><desc>{_escape(summary(results))}</desc>",
            _box(0, 0, WIDTH, height, palette.paper),
            *shapes,
            "</svg>\n",
        ]
    )


def _heading(title: str, y: int, palette: Palette) -> Iterator[str]:
    yield _text(12, y + 24, _cut(title, 56), size=14, bold=True)
    for at, status in enumerate(_ORDER):
        yield _box(_centre(at) - 14, y + 2, 28, 9, getattr(palette, status))
        yield _text(_centre(at), y + 26, status_word(status), size=11, anchor="middle")
    yield _text(_centre(len(_ORDER)), y + 26, _("with hints"), size=11, anchor="middle")


def _bar(tally: Tally, y: int, palette: Palette, *, is_worst: bool) -> Iterator[str]:
    if tally.task.index % 2 == 0:
        yield _box(6, y, WIDTH - 12, _LINE, palette.stripe)
    if is_worst:
        yield _text(9, y + 15, "▶", size=11)
    label = f"{tally.task.index + 1}. {tally.task.title()}"
    yield _text(24, y + 15, _cut(label, _LONGEST_TITLE - 4 * is_worst), bold=is_worst)
    x = float(_BAR_LEFT)
    for status in _ORDER:
        if width := _BAR_WIDTH * tally.counts[status] / tally.counts.total():
            yield _box(x, y + 4, max(width - 1, 0.5), _LINE - 8, getattr(palette, status))
            x += width
    for at, count in enumerate([*(tally.counts[status] for status in _ORDER), tally.hinted]):
        if count:
            yield _text(_centre(at), y + 15, str(count), anchor="middle", bold=is_worst)


def _centre(column: int) -> float:
    return _BAR_LEFT + _BAR_WIDTH + 4 + _COLUMN * (column + 0.5)


def _box(x: float, y: float, width: float, height: float, colour: str) -> str:
    return f'<rect x="{x:g}" y="{y:g}" width="{width:g}" height="{height:g}" fill="{colour}"/>'


def _text(
    x: float, y: float, text: str, *, size: int = 12, bold: bool = False, anchor: str = "start"
) -> str:
    style = f'font-size="{size}" font-weight="{"bold" if bold else "normal"}"'
    return f'<text x="{x:g}" y="{y:g}" {style} text-anchor="{anchor}">{_escape(text)}</text>'


def _cut(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length - 1]}…"


def _escape(text: str) -> str:
    return html.escape(printable(text), quote=False)
