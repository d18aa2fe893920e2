"""Asking Coq what the names in a goal mean."""

import re
import time
from collections.abc import Sequence

from beginnerside.prover.process import Limits
from beginnerside.prover.stepper import Stepper
from beginnerside.terms.evaluation.budget import Abandoned
from beginnerside.terms.evaluation.definitions import Global
from beginnerside.terms.parsing import parse
from beginnerside.terms.tree import Name, Term

_LOCATED = re.compile(r"(Constant|Inductive|Constructor)\s+(\S+)")
_TYPE_FOLLOWS = re.compile(r"\n {5}: ")
_CASE = re.compile(r"\|\s*([^\s|]+)")
_COMPUTING = Limits(0.3)
_LARGEST_NAT = 5000


def term_and_type(printed: str) -> tuple[str, str] | None:
    """The two parts of what `Check` or `Eval` prints."""
    parts = _TYPE_FOLLOWS.split(printed)
    return (parts[0].strip().removeprefix("=").strip(), parts[1].strip()) if parts[1:] else None


class CoqDefinitions:
    """The answers are kept, so it serves for one place in a file, with explicit printing on.

    A question that is interrupted raises `Abandoned`.
    """

    def __init__(self, stepper: Stepper) -> None:
        self._stepper = stepper
        self._answers: dict[str, str] = {}
        self._too_slow: set[str] = set()

    def locate(self, name: str) -> Global | None:
        found = _LOCATED.match(answer := self._ask(f"Locate Term {name}."))
        # `Locate` also lists what the name would mean if its module were imported.
        entry = re.split(r"\n(?=\S)", answer)[0]
        shorter = re.search(r"current\s+context\s+is\s+([^\s)]+)", entry)
        if found is None or (shorter and not f".{name}".endswith(f".{shorter[1]}")):
            return None
        return Global(found[1], found[2])

    def type_of(self, path: str) -> Term | None:
        parts = term_and_type(self._ask(f"Check @{path}."))
        return parse(parts[1]) if parts else None

    def body_of(self, path: str) -> Term | None:
        body = self._evaluated(f"Eval cbv delta [{path}] in @{path}.")
        same = isinstance(body, Name) and self.locate(body.name.lstrip("@"))
        return None if same and same.path == path else body

    def constructors_of(self, path: str) -> Sequence[Global] | None:
        answer = self._ask(f"Show Match {path}.")
        module = path.rpartition(".")[0]
        names = [f"{module}.{name.rpartition('.')[2]}" for name in _CASE.findall(answer)]
        return [Global("Constructor", name) for name in names] if answer else None

    def computed(self, path: str, arguments: Sequence[tuple[int, str]]) -> Term | None:
        is_large = any(scope == "nat" and number > _LARGEST_NAT for number, scope in arguments)
        if path in self._too_slow or is_large or self.body_of(path) is None:
            return None
        numerals = " ".join(f"({number})%{scope}" for number, scope in arguments)
        start = time.monotonic()
        result = self._evaluated(f"Eval lazy in @{path} {numerals}.", _COMPUTING)
        if result is None or time.monotonic() - start > _COMPUTING.seconds / 2:
            self._too_slow.add(path)
        return result

    def _evaluated(self, command: str, limits: Limits | None = None) -> Term | None:
        parts = term_and_type(self._ask(command, limits))
        return parse(parts[0]) if parts else None

    def _ask(self, command: str, limits: Limits | None = None) -> str:
        if command not in self._answers:
            stepper = self._stepper
            result = stepper.query(command, limits)
            if stepper.stop.is_set():
                raise Abandoned
            notices = [message.text for message in result.messages if message.level == "notice"]
            self._answers[command] = notices[-1] if notices and not result.error else ""
            if stepper.pid is None:  # It took a kill: the next try will not ask again.
                raise Abandoned
        return self._answers[command]
