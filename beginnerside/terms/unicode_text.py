"""A formula as one line of text, for lists, messages and screen readers."""

from beginnerside.terms.boxes import Box, Fenced, Glyphs, Row, Script, Sigma, Space, Stack
from beginnerside.terms.tree import Term
from beginnerside.terms.typesetting import Context, typeset

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def unicode_text(term: Term, context: Context | None = None) -> str:
    """The term as it is typeset, on one line: `∑(i = 0 … n) C(n, i)·a^i`."""
    return text_of(typeset(term, context))


def text_of(box: Box) -> str:
    match box:
        case Glyphs(text):
            return text
        case Space(width):
            return " " if width >= 0.2 else ""
        case Row(items):
            return "".join(map(text_of, items))
        case Fenced(opening, body, closing):
            return f"{opening}{text_of(body)}{closing}"
        case Script(base, script, raised):
            small = text_of(script)
            if raised and small.isascii() and small.isdigit():
                return text_of(base) + small.translate(_RAISED)
            return f"{text_of(base)}{'^' if raised else '_'}{_grouped(small)}"
        case Stack(top, bottom, ruled):
            if ruled:
                return f"{_grouped(text_of(top))}/{_grouped(text_of(bottom))}"
            return f"C({text_of(top)}, {text_of(bottom)})"
        case Sigma(below, above):
            return f"∑({text_of(below)} … {text_of(above)})" if above else f"∑({text_of(below)})"


def _grouped(text: str) -> str:
    return text if text.isalpha() or (text.isascii() and text.isalnum()) else f"({text})"
