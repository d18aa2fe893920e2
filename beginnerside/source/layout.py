"""Brackets and indentation, for an editor."""

import re

from beginnerside.source.comments import without_comments

INDENT = "  "
_PARTNERS = {"(": ")", "[": "]", "{": "}", ")": "(", "]": "[", "}": "{"}


def matching_bracket(text: str, position: int) -> int | None:
    """The partner of the bracket at `position`. Brackets in comments do not count."""
    if text[position : position + 1] not in _PARTNERS:
        return None
    code = without_comments(text)
    bracket, depth = code[position], 0
    if bracket not in _PARTNERS:
        return None
    for at in range(position, len(code)) if bracket in "([{" else range(position, -1, -1):
        depth += (code[at] == bracket) - (code[at] == _PARTNERS[bracket])
        if depth == 0:
            return at
    return None


def next_indent(line: str) -> str:
    """The margin of the line after this one: a case goes on under its bullet's text."""
    margin = re.match(r"[ \t]*(?:(?:[-+*]+|\{)[ \t]+)*", line)
    indent = re.sub(r"[^\t]", " ", margin[0]) if margin else ""
    if line.rstrip().endswith("{") and line.strip() != line[: len(indent)].strip():
        return indent + INDENT
    return indent.removesuffix(INDENT) if line.strip().endswith("}") and "{" not in line else indent
