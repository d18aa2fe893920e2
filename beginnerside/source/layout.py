"""Brackets and indentation, for an editor."""

import re

from beginnerside.source.bullets import is_bullet, last_script, open_levels
from beginnerside.source.comments import without_comments
from beginnerside.source.sentences import BULLET

INDENT = "  "
_PARTNERS = {"(": ")", "[": "]", "{": "}", ")": "(", "]": "[", "}": "{"}
_MARKS = re.compile(rf"[ \t]*(?:(?:{BULLET}|\{{)(?:[ \t]+|$))*")
_ENDINGS = ("Qed.", "Defined.", "Admitted.")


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


def next_indent(before: str) -> str:
    """The margin of a new line after this text: a case goes on under its bullet's text."""
    line = before.rpartition("\n")[2]
    code = line.strip()
    if code.endswith("}") and (margin := _brace_margin(before[: before.rindex("}")])) is not None:
        return margin
    marks = _marks(line)
    if code and code == marks.strip():  # Only bullets and braces.
        return f"{_blanked(marks.rstrip())} "
    return _blanked(marks) + (INDENT if code.endswith("{") else "")


def margin_for(before: str, start: str) -> str | None:
    """The margin of a line that begins with a bullet, `}` or `Qed.`, after the text `before`.

    A bullet lines up with its siblings. None for any other line, and inside a sentence or comment.
    """
    if start == "}":
        return _brace_margin(before)
    if not is_bullet(start) and start not in _ENDINGS:
        return None
    text = _last_proof(before)
    script = last_script(text)
    if not script or not script[-1].complete:
        return None
    if start in _ENDINGS:
        opening = re.findall(r"(?m)^([ \t]*)Proof\b", text)
        return opening[-1] if opening else ""
    for level in open_levels(text, script):
        if level.mark == start:
            return _blanked(_line_up_to(text, level.start))
        if level.mark == "{":
            break
    return next_indent(text[: script[-1].end])


def _brace_margin(before: str) -> str | None:
    """That of the steps around the brace that is open at the end of this text."""
    text = _last_proof(before)
    script = last_script(text)
    braces = [level for level in open_levels(text, script) if level.mark == "{"]
    if not braces or not script[-1].complete:
        return None
    return _blanked(_marks(_line_up_to(text, braces[0].start)))


def _last_proof(text: str) -> str:
    """Enough of a long file to hold the proof at its end."""
    return text[max(text.rfind(f"\n{ending}") for ending in _ENDINGS) + 1 :]


def _line_up_to(text: str, position: int) -> str:
    return text[text.rfind("\n", 0, position) + 1 : position]


def _marks(line: str) -> str:
    found = _MARKS.match(line)
    return found[0] if found else ""


def _blanked(text: str) -> str:
    return re.sub(r"[^\t]", " ", text)
