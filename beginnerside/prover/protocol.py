"""The calls of coqidetop's XML protocol, and what its answers mean."""

from dataclasses import dataclass
from xml.etree.ElementTree import Element


@dataclass(frozen=True)
class Goal:
    """One goal, as Coq prints it."""

    id: str
    hypotheses: tuple[str, ...]
    """As Coq prints them: `n, m : nat`, `h : n = m`, `k := 2 : nat`."""
    conclusion: str


@dataclass(frozen=True)
class Goals:
    """The state of an open proof. Selectors number the `focused` goals from 1."""

    focused: tuple[Goal, ...]
    unfocused: tuple[tuple[Goal, ...], ...] = ()
    """The goals waiting outside each bullet or brace, innermost first."""
    shelved: tuple[Goal, ...] = ()
    given_up: tuple[Goal, ...] = ()

    @property
    def finished(self) -> bool:
        return not (self.focused or any(self.unfocused) or self.shelved or self.given_up)


@dataclass(frozen=True)
class Location:
    """Where Coq is: in which modules, and in which proof."""

    path: tuple[str, ...]
    """The file's module, then each open module or section."""
    proof: str | None


def _string(text: str) -> str:
    # Coq's XML reader drops a carriage return, which would shift every place after it.
    escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return f"<string>{escaped.replace(chr(13), ' ')}</string>"


def _state(state: int) -> str:
    return f'<state_id val="{state}"/>'


def _pair(left: str, right: str) -> str:
    return f"<pair>{left}{right}</pair>"


def _call(name: str, argument: str) -> bytes:
    return f'<call val="{name}">{argument}</call>'.encode("utf-8", "replace")


INIT = _call("Init", '<option val="none"/>')
GOAL = _call("Goal", "<unit/>")
STATUS = _call("Status", '<bool val="false"/>')


def add(sentence: str, after: int, offset: int) -> bytes:
    """Parse one sentence. Coq adds `offset` to the places it reports in it."""
    what = _pair(
        _pair(_string(sentence), "<int>-1</int>"), _pair(_state(after), '<bool val="true"/>')
    )
    return _call(
        "Add", _pair(_pair(what, f"<int>{offset}</int>"), "<pair><int>1</int><int>0</int></pair>")
    )


def edit_at(state: int) -> bytes:
    return _call("Edit_at", _state(state))


def query(command: str, state: int) -> bytes:
    return _call("Query", _pair('<route_id val="1"/>', _pair(_string(command), _state(state))))


def read_state(answer: Element) -> int:
    return int(next(answer.iter("state_id")).attrib["val"])


def read_location(answer: Element) -> Location:
    path, proof = answer[0][0], answer[0][1]
    return Location(tuple(name.text or "" for name in path), proof.findtext("string"))


def read_goals(answer: Element) -> Goals | None:
    """None outside a proof."""
    goals = answer.find("option/goals")
    if goals is None:
        return None
    focused, around, shelved, given_up = goals
    unfocused = tuple(_goals(before)[::-1] + _goals(after) for before, after in around)
    return Goals(_goals(focused), unfocused, _goals(shelved), _goals(given_up))


def _goals(listed: Element) -> tuple[Goal, ...]:
    return tuple(
        Goal(goal[0].text or "", tuple(line.text or "" for line in goal[1]), goal[2].text or "")
        for goal in listed
    )
