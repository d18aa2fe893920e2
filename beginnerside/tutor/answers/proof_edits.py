"""Edits that the window makes to a proof for the student."""

from typing import NamedTuple

from beginnerside.course.answer_layout import layout_of
from beginnerside.source.layout import margin_for, next_indent
from beginnerside.source.outline import ending_of
from beginnerside.source.sentences import next_sentence
from beginnerside.source.steps import parse_step
from beginnerside.tutor.session import Frame, Snapshot


class Edit(NamedTuple):
    """A text to put in place of a span."""

    start: int
    end: int
    text: str


def finishing_edit(snapshot: Snapshot, frame: Frame | None = None) -> Edit | None:
    """When no goal is left, the edit that ends the proof with `Qed`."""
    if snapshot.goals is None or not snapshot.goals.finished:
        return None
    text, checked = snapshot.text, snapshot.checked
    following = next_sentence(text, checked)
    if frame and frame.task and frame.rules is not None:
        # What is written below the placeholder `Admitted.` comes first.
        runnable = layout_of(text, frame.task.declares).runnable
        following = next_sentence(runnable, checked) or following
    code = text[following.start : following.end] if following else ""
    if following is None or (parse_step(code).kind == "command" and not ending_of(code)):
        return Edit(checked, checked, "\nQed.")
    if ending_of(code) in ("Qed", "Defined"):
        return Edit(following.start, following.end, code)
    if not ending_of(code):
        return None
    gap = text[checked : following.start]
    if gap.isspace() and gap.count("\n") > 1:
        return Edit(checked, following.end, f"{gap[gap.rindex(chr(10)) :]}Qed.")
    return Edit(following.start, following.end, "Qed.")


def insertion(text: str, checked: int, line: str) -> Edit:
    """Put a line right after the checked part, on the empty line there if there is one."""
    line_start = text.rfind("\n", 0, checked) + 1
    before = text[line_start:checked]
    indent = before[: len(before) - len(before.lstrip(" \t-+*{"))]
    if not checked:
        return Edit(0, 0, line if text.startswith("\n") else f"{line}\n")
    if before == indent:  # After a bullet.
        return Edit(checked, checked, f" {line}")
    after = "" if text[checked : checked + 1] in " \n" else " "
    end = checked + text.startswith("\n\n", checked)
    margin = margin_for(f"{text[:checked]}\n", line.partition(" ")[0])
    margin = next_indent(text[:checked]) if margin is None else margin
    return Edit(checked, end, f"\n{margin}{line}{after}")
