"""Coqdoc comments, `(** … *)`, turned into the markup of our own prose."""

import re
import textwrap

from beginnerside.course.worksheets.exercise_headings import read_heading
from beginnerside.source.patterns import deferred

_PROSE = deferred(r"\(\*\*[ \t\n]")
_DIRECTIVE = deferred(r"\s*(?:remove\s+)?printing\s+\S+\s*(?:[%#$]|$)")
_CLOSING = deferred(r"(?:\A|\n)\s*(?:\[\]|☐|□)\s*\Z")
_VERBATIM = deferred(r"(?ms)(^[ \t]*(?:\[\[|<<)[ \t]*\n.*?\n[ \t]*(?:\]\]|>>)[ \t]*$)")
_FOR_OTHER_TOOLS = deferred(r"#</?[a-zA-Z][^#]*>#|%\\[a-zA-Z][^%\n]*%")
_LINK = deferred(r"\{\{(https?://[^\s{}]+)\}\s*([^{}]*)\}|\{(https?://[^\s{}]+)\}")
_DASH = deferred(r"\[[^\]]*\]|(?<!\S)(---?)(?!\S)")
_ITEM = deferred(r" *- +")
_INFERENCE_BAR = deferred(r"(?m)^ *-{5,} +\(\S+\) *$")


def is_prose(comment: str) -> bool:
    return _PROSE.match(comment) is not None


def to_markup(comment: str, column: int = 0) -> str:
    """`column` is where the comment starts on its line. Empty if there is nothing to read."""
    opening = 3 if comment.startswith("(**") else 2
    body = _CLOSING.sub("", comment[opening:-2].rstrip("*").expandtabs())
    if _DIRECTIVE.match(body) or not body.strip():
        return ""
    # With its first line at its true column, all of the text lines up.
    pieces = _VERBATIM.split(" " * (column + opening) + body)
    margin = _indent(next((line for line in pieces[0].split("\n") if line.strip()), ""))
    pieces[::2] = [_with_displays(piece, margin) for piece in pieces[::2]]
    text = "\n".join(pieces).strip()
    return f"**** {text}" if read_heading(comment) and not text.startswith("*") else text


def _with_displays(text: str, margin: int) -> str:
    """A paragraph that is set in from the text around it is code, and keeps its lines."""
    paragraphs = []
    set_in = margin + 2
    for paragraph in re.split(r"\n(?: *\n)+", text.strip("\n")):
        lines = [line for line in paragraph.split("\n") if line.strip()]
        if not lines:
            continue
        indent = min(map(_indent, lines))
        items = [item for item in map(_ITEM.match, lines) if item]
        is_listed = _ITEM.match(lines[0]) is not None
        if _INFERENCE_BAR.search(paragraph) or (indent >= set_in and not is_listed):
            paragraphs.append(f"[[\n{textwrap.dedent(paragraph).rstrip()}\n]]")
            continue
        set_in = items[-1].end() + 1 if items else max(margin, indent) + 2
        prose = _LINK.sub(_link_text, _FOR_OTHER_TOOLS.sub("", paragraph))
        paragraphs.append(_DASH.sub(lambda found: "–" if found[1] else found[0], prose))
    return "\n\n".join(paragraphs)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _link_text(link: re.Match[str]) -> str:
    return f"{link[2]} (<<{link[1]}>>)" if link[2] else f"<<{link[1] or link[3]}>>"
