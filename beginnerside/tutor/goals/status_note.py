"""Where the proof stands, in words."""

from dataclasses import dataclass, replace
from typing import Literal

from beginnerside.i18n import _, ngettext
from beginnerside.prover.protocol import Goals
from beginnerside.source.bullets import last_script, open_levels
from beginnerside.source.sentences import next_sentence
from beginnerside.tutor.session import Snapshot


@dataclass(frozen=True)
class StatusNote:
    """A sentence for the goal pane."""

    text: str
    """Code is between `backticks`."""
    tone: Literal["plain", "good", "note"] = "plain"
    next_step: str = ""
    """The sentence to write, when only one will do and it is not written yet."""


def status_note_of(snapshot: Snapshot) -> StatusNote | None:
    """None when the goals speak for themselves."""
    goals, verdict = snapshot.goals, snapshot.verdict
    if verdict and verdict.note and not verdict.failure:
        return StatusNote(verdict.note, "good" if snapshot.proved else "note")
    if snapshot.proved:
        return StatusNote(_("Proved. Coq has checked every step."), "good")
    if snapshot.note:
        return StatusNote(snapshot.note, "note")
    if goals is None:
        return StatusNote(_("No proof is open here. Step into one to see its goal."))
    found = _while_working(goals) if goals.focused else _between_cases(snapshot, goals)
    if goals.given_up:
        warning = ngettext(
            "{count} goal was given up with `admit`: go back and prove it before `Qed`.",
            "{count} goals were given up with `admit`: go back and prove them before `Qed`.",
            len(goals.given_up),
        ).format(count=len(goals.given_up))
        found = replace(found or StatusNote(""), tone="note")
        found = replace(found, text=f"{found.text} {warning}".strip())
    following = next_sentence(snapshot.text, snapshot.checked)
    if found and following and snapshot.text[following.start : following.end] == found.next_step:
        return replace(found, next_step="")
    return found


def _while_working(goals: Goals) -> StatusNote | None:
    waiting = sum(map(len, goals.unfocused))
    if not waiting:
        return None
    words = ngettext(
        "{count} more goal waits outside this case.",
        "{count} more goals wait outside this case.",
        waiting,
    )
    return StatusNote(words.format(count=waiting))


def _between_cases(snapshot: Snapshot, goals: Goals) -> StatusNote | None:
    text = snapshot.text[: snapshot.checked]
    levels = open_levels(text, last_script(text)) if goals.unfocused else ()
    if len(levels) == len(goals.unfocused):
        for level, waiting in zip(levels, goals.unfocused, strict=True):
            if level.mark == "{":
                words = _("This case is done. Close it with `{brace}`")
                return StatusNote(words.format(brace="}"), "good", "}")
            if waiting:
                words = _("This case is done. The next one starts with `{bullet}`")
                return StatusNote(words.format(bullet=level.mark), "good", level.mark)
    if any(goals.unfocused):
        return StatusNote(_("This case is done, but goals remain outside it."), "good")
    if goals.shelved:
        words = _("Some unknowns still need a value. `Unshelve.` turns them into goals.")
        return StatusNote(words, "note", "Unshelve.")
    if goals.given_up:
        return None
    return StatusNote(_("All goals are proved. Write `Qed.` to finish."), "good")
