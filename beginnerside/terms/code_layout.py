"""A term laid out as plain Coq: its own text, with the places where a line may end."""

import re
from collections.abc import Callable, Collection

from beginnerside.terms.boxes import Box, Glyphs, Row, Space
from beginnerside.terms.levels import TOP
from beginnerside.terms.printing import Gap, Part, spelled
from beginnerside.terms.tree import Name, Opaque, Path, Term
from beginnerside.terms.variables import bound_names

CODE_SPACE = 0.6
"""A space of the font of code, in ems."""
_WORD = re.compile(r"(\s*)(\S{1,30})")


def code_layout(term: Term, coercions: Collection[str] = ()) -> Box:
    """The boxes of `coq_text(term)`, with one branch of a `match` on each line."""

    def lay(part: Part, path: Path, marked: Collection[str]) -> Box:
        node = part.term
        if isinstance(node, Name) and node.name in marked:
            return Row((Glyphs(node.name, "code", "coercion"),), path)
        if marked and (bound := bound_names(node)):
            marked = {*marked} - {*bound}
        enclose, pieces = spelled(part)
        if isinstance(node, Opaque):
            items = code_words(node.text, marked)
        else:
            items = boxes_of(
                pieces,
                lambda text: [Glyphs(text, "code")],
                lambda inner: lay(inner, path + inner.path, marked),
                CODE_SPACE,
            )
        box = Row(tuple(items), path)
        return Row((Glyphs("(", "code"), box, Glyphs(")", "code"))) if enclose else box

    return lay(Part((), term, TOP), (), coercions)


def boxes_of(
    pieces: Collection[str | Part | Gap],
    text: Callable[[str], list[Box]],
    subterm: Callable[[Part], Box],
    space: float,
) -> list[Box]:
    """Coq's spelling of one node, given how to draw its words and its subterms."""
    items: list[Box] = []
    for piece in pieces:
        if isinstance(piece, str):
            items += text(piece)
        else:
            items.append(subterm(piece) if isinstance(piece, Part) else Space(space, piece))
    return items


def code_words(text: str, coercions: Collection[str] = ()) -> list[Box]:
    """Text that has no tree. A line may end at any space, and inside a very long word."""
    items: list[Box] = []
    for space, word in _WORD.findall(text):
        if items:
            gap = Gap.ALWAYS if "\n" in space else Gap.ALIGNED
            items.append(Space(CODE_SPACE if space else 0, gap))
        items.append(Glyphs(word, "code", "coercion" if word.strip("()") in coercions else ""))
    return items
