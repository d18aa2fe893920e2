"""What the student is told of a false goal or a useless step, and in which words."""

from collections.abc import Callable
from dataclasses import dataclass

from beginnerside.i18n import _
from beginnerside.source.sentences import Sentence
from beginnerside.terms.evaluation.counterexample import Counterexample

_MOST_VALUES_SHOWN = 6


@dataclass(frozen=True)
class DeadEnd:
    """An open goal that is false."""

    goal: str
    """Its id."""
    number: int
    """Its rank, from 1, among the goals in focus and then those that wait."""
    is_waiting: bool
    counterexample: Counterexample
    step: Sentence | None
    """The one that made it false, in the session's text. None if the statement itself is false."""
    line: int | None
    rests_on_work: bool = False
    """Whether the statement speaks of a definition that the student wrote."""

    def message(self, shown: str | None = None, line: int | None = None) -> str:
        """For a reader who sees the goal whose id is `shown`. `line` replaces its own."""
        if shown in (None, self.goal):
            text = _("This goal is false: {reason}.")
        elif self.is_waiting:
            text = _("A goal that is waiting is false: {reason}.")
        else:
            text = _("Goal {number} is false: {reason}.")
        text = text.format(number=self.number, reason=describe(self.counterexample))
        if self.step is None and self.rests_on_work:
            blame = _("The statement is false of your definition: look at that definition again.")
            return f"{text} {blame}"
        if self.step is None:
            return f"{text} {_('The statement itself is false.')}"
        return f"{text} {_('It became false at line {line}.').format(line=line or self.line)}"


@dataclass(frozen=True)
class Warnings:
    """What the student should know about the place that the proof has reached."""

    dead_ends: tuple[DeadEnd, ...] = ()
    idle_step: Callable[[], str] | None = None
    """Gives the words, in the current language, if the last step changed nothing."""

    def first_dead_end(self, shown: str | None) -> DeadEnd | None:
        """That of the goal whose id is `shown`, or else of the first goal that is false."""
        return min(self.dead_ends, key=lambda each: each.goal != shown, default=None)

    def message(self, shown: str | None) -> str:
        dead_end = self.first_dead_end(shown)
        parts = (self.idle_step and self.idle_step(), dead_end.message(shown) if dead_end else "")
        return "\n".join(filter(None, parts))


def describe(found: Counterexample) -> str:
    """Why it is false, to follow a colon: "for k = 1 and l = 0 it says `2 = 0`"."""
    values = _listed(found, found.concluded)
    if found.reading == "False":
        values = _listed(found, tuple(found.values))
        if values:
            return _(
                "for {values} all the facts hold, so they cannot contradict each other"
            ).format(values=values)
        return _("no fact gives a contradiction")
    others = tuple(name for name in found.values if name not in found.concluded)
    if others and not (found.reading or found.witness):
        values = _listed(found, tuple(found.values))
        return _("for {values} the facts hold, but it does not").format(values=values)
    if found.reading:
        text = _("for {values} it says `{reading}`") if values else _("it says `{reading}`")
    elif found.witness:
        text = (
            _("for {values} no value of {name} works") if values else _("no value of {name} works")
        )
    else:
        text = _("it fails for {values}") if values else _("working it out shows that it fails")
    text = text.format(values=values, reading=found.reading, name=found.witness)
    if others and len(found.values) <= _MOST_VALUES_SHOWN:
        text += _(" (the facts hold with {values})").format(values=_listed(found, others))
    return text


def _listed(found: Counterexample, names: tuple[str, ...]) -> str:
    def one(name: str) -> str:
        value = found.values[name]
        if value in ("True", "False"):
            return (_("{name} true") if value == "True" else _("{name} false")).format(name=name)
        return f"{name} = ({value})" if value.startswith("fun ") else f"{name} = {value}"

    *first, last = [*map(one, names)] or [""]
    return _("{first} and {last}").format(first=", ".join(first), last=last) if first else last
