"""Cutting a formula into lines, at its loosest operators first."""

from dataclasses import dataclass, field

from beginnerside.terms.printing import Gap
from beginnerside.terms.tree import Path
from beginnerside.ui.formulas.measuring import Sized

_DEEPEST_INDENT = 0.4
"""As a share of the width. A term that starts further right is not aligned on its start."""
_WORTH_A_LINE = 0.25
"""The share of the width that a break must win, unless it keeps the next term whole."""


@dataclass
class Lines:
    """Unbroken boxes, each with its line and its x, and the run of them in each broken subterm."""

    placed: list[tuple[int, float, Sized]] = field(default_factory=list)
    broken: list[tuple[Path, int, int]] = field(default_factory=list)


def broken_into_lines(formula: Sized, width: float, em: float) -> Lines:
    breaker = _Breaker(width, em)
    breaker.place(formula, 0)
    return breaker.lines


class _Breaker:
    def __init__(self, width: float, em: float) -> None:
        self.width = width
        self.em = em
        self.lines = Lines()
        self.line = 0
        self.x = self.indent = 0.0

    def place(self, box: Sized, after: float) -> None:
        """`after` is the width of what must follow the box on its last line."""
        placed = self.lines.placed
        if not box.can_break or (self.x + box.width + after <= self.width and not box.must_break):
            placed.append((self.line, self.x, box))
            self.x += box.width
            return
        first, chunk_line = len(placed), self.line
        deepest = self.width * _DEEPEST_INDENT
        hanging = min(self.indent + self.em, deepest)
        start = self.x if self.x <= deepest else hanging
        items = [item for _x, _y, item in box.children]
        for item, (rest, is_rigid) in zip(items, _up_to_next_gap(items, after), strict=True):
            if item.gap is None:
                self.place(item, rest if is_rigid else 0)
                continue
            indent = start + self.em * (item.gap is Gap.INDENTED)
            if indent + rest > self.width and item.gap is not Gap.ALWAYS:
                indent = min(indent, hanging)
            overflows = self.x + item.width + rest > self.width
            helps = indent + rest <= self.width or self.x - indent > self.width * _WORTH_A_LINE
            if item.gap is Gap.ALWAYS or self.line > chunk_line or (overflows and helps):
                self.line += 1
                self.x = self.indent = indent
            else:
                self.x += item.width
            chunk_line = self.line
        if box.path is not None:
            self.lines.broken.append((box.path, first, len(placed)))


def _up_to_next_gap(items: list[Sized], after: float) -> list[tuple[float, bool]]:
    """For each item, the width from its end to the next gap, and whether none of that can break."""
    found, rest, is_rigid = [], after, True
    for item in reversed(items):
        found.append((rest, is_rigid))
        if item.gap:
            rest, is_rigid = 0, True
        else:
            rest += float("inf") if item.must_break else item.width
            is_rigid &= not item.can_break
    return found[::-1]
