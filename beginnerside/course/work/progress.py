"""What is remembered beside a student's proofs: hints opened, attempts, cached verdicts."""

from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from beginnerside.course.json_file import read_json, read_record, write_json


@dataclass(frozen=True)
class Record:
    """What is remembered of one exercise."""

    hints: list[int] = field(default_factory=list)
    """The levels opened; 0 is the hint with no level."""
    attempts: int = 0
    """How many different answers Coq or the rules rejected."""
    status: str = ""
    verdict_key: str = ""
    """A digest of all that `status` depends on."""
    statement: str = ""
    """The statement that the answer was written for."""
    set_aside: str = ""
    """The answer to an exercise that the course no longer has."""


_BLANK = Record()


class Progress:
    """A student's records, keyed by `worksheet/exercise`."""

    def __init__(self, path: Path) -> None:
        self.path = path
        values = read_json(path)
        self._records = {key: read_record(Record, row) for key, row in _rows(values).items()}
        self._changed: set[str] = set()
        self.current = self._saved_current = str(values.get("current", ""))

    def __getitem__(self, key: str) -> Record:
        return self._records.get(key, _BLANK)

    def update(self, key: str, **changes: Any) -> None:
        record = replace(self[key], **changes)
        if record != self[key]:
            self._records[key] = record
            self._changed.add(key)

    def move(self, path: Path) -> None:
        self.path = path
        self._changed = set(self._records)

    def save(self) -> None:
        """Write our changes over the file as it is now, which a second window may share."""
        if not self._changed and self.current == self._saved_current:
            return
        values = read_json(self.path)
        changed = self._changed if values else self._records
        rows = _rows(values) | {key: asdict(self[key]) for key in changed}
        write_json(self.path, {**values, "current": self.current, "exercises": rows})
        self._changed, self._saved_current = set(), self.current


def _rows(values: dict[str, Any]) -> dict[str, Any]:
    rows = values.get("exercises")
    return rows if isinstance(rows, dict) else {}
