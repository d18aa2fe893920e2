"""A formula's layout, before any font: what LaTeX, MathML, plain text and the window all draw."""

from typing import Literal, NamedTuple

from beginnerside.terms.printing import Gap
from beginnerside.terms.tree import Path

Role = Literal["variable", "word", "keyword", "number", "sign", "code"]


class Glyphs(NamedTuple):
    """A name, a number or a symbol. `code` is Coq's own text, in the font of code."""

    text: str
    role: Role = "sign"
    mark: Literal["", "coercion", "name", "cut"] = ""


class Space(NamedTuple):
    """Room between two boxes, in ems. A line may end here if it has a `gap`."""

    width: float
    gap: Gap | None = None
    implied: bool = False
    """Whether LaTeX and MathML put it there by themselves."""


class Row(NamedTuple):
    """Boxes side by side. With a `path`, they show that subterm."""

    items: tuple["Box", ...]
    path: Path | None = None


class Fenced(NamedTuple):
    """A box between brackets as tall as it is."""

    opening: str
    body: "Box"
    closing: str


class Script(NamedTuple):
    """A box with a smaller one raised or lowered after it."""

    base: "Box"
    script: "Box"
    raised: bool = True


class Stack(NamedTuple):
    """One box over another: a fraction if `ruled`, or else a binomial with its parentheses."""

    top: "Box"
    bottom: "Box"
    ruled: bool = False


class Sigma(NamedTuple):
    """The sign of a sum, with its bounds."""

    below: "Box"
    above: "Box | None"


Box = Glyphs | Space | Row | Fenced | Script | Stack | Sigma


def row(*items: Box) -> Row:
    return Row(items)


def is_tall(box: Box) -> bool:
    """Whether ordinary brackets would be too short for it."""
    if isinstance(box, Row):
        return any(map(is_tall, box.items))
    if isinstance(box, Fenced):
        return is_tall(box.body)
    return is_tall(box.base) if isinstance(box, Script) else isinstance(box, Stack | Sigma)
