"""An ordinary `.v` file that is open, whole."""

import bisect
from collections.abc import Iterator
from pathlib import Path

from beginnerside.course.work.edited_file import ChangedOnDisk, EditedFile
from beginnerside.course.work.history import History
from beginnerside.course.work.workbook import moved_to_utf8
from beginnerside.prover.environment import Environment, file_environment
from beginnerside.prover.installation import Coq
from beginnerside.prover.process import Limits
from beginnerside.source.outline import Proof, proofs
from beginnerside.source.positions import common_prefix
from beginnerside.tutor.checking.file_check import static_status
from beginnerside.tutor.documents.rows import Group, NavigatorRow
from beginnerside.tutor.session import Frame, Snapshot


class FileDocument:
    """A file's text, its proofs, and how far Coq has checked them."""

    frame = Frame()

    def __init__(self, stored: EditedFile, limits: Limits, course: Path | None = None) -> None:
        self._stored = stored
        self.text = stored.text
        self.limits = limits
        self.course_source = course
        """The course whose worksheet this file is the student's copy of, if any."""
        self.notices = [stored.encoding_notice] if stored.encoding_notice else []
        self.proofs: list[Proof] = []
        """As of the last `outlining` that ran to its end."""
        self.checked = 0
        self._error: int | None = None
        self._outlined = ""
        self._rows_if_checked: list[NavigatorRow] = []
        self._rows_if_not: list[NavigatorRow] = []

    @property
    def path(self) -> Path:
        return self._stored.path

    @property
    def source(self) -> Path:
        return self.course_source or self.path

    @property
    def title(self) -> str:
        return self.path.name

    @property
    def history(self) -> History:
        return self._stored.history

    def environment(self, coq: Coq) -> Environment:
        return file_environment(coq, self.path)

    def edit(self, text: str) -> None:
        self.text = text

    def note(self, snapshot: Snapshot) -> None:
        self.checked = snapshot.checked
        failed = snapshot.failure and snapshot.failure.kind != "stopped"
        self._error = snapshot.failure.sentence.start if snapshot.failure and failed else None

    def outlining(self) -> Iterator[None]:
        """Find the proofs, a little at each turn, so that typing never waits."""
        text = self.text
        same = common_prefix(self._outlined, text)
        found = [proof for proof in self.proofs if proof.ending and proof.end < same]
        found = self.proofs[: self.proofs.index(found[-1]) + 1] if found else []
        if_checked, if_not = self._rows_if_checked[: len(found)], self._rows_if_not[: len(found)]
        for proof in proofs(text, found[-1].end if found else 0):
            row = NavigatorRow(proof.name, static_status(proof))
            found.append(proof)
            if_checked.append(row)
            if_not.append(
                NavigatorRow(proof.name, "unchecked") if row.standing == "proved" else row
            )
            yield
        self.proofs, self._outlined = found, text
        self._rows_if_checked, self._rows_if_not = if_checked, if_not

    def groups(self) -> list[Group]:
        passed = self._proofs_before(self.checked)
        rows = self._rows_if_checked[:passed] + self._rows_if_not[passed:]
        if self._error is not None:
            at = self._proofs_before(self._error)
            if at < len(rows) and self.proofs[at].start <= self._error:
                rows[at] = NavigatorRow(rows[at].title, "error")
        return [Group(self.title, rows)]

    def _proofs_before(self, position: int) -> int:
        return bisect.bisect_right(self.proofs, position, key=lambda proof: proof.end)

    def text_in_version(self, version: str) -> str | None:
        return version

    def save(self, *, overwrite: bool = False) -> None:
        is_edited = overwrite or self.text != self._stored.text
        if is_edited and self._stored.save(self.text, overwrite=overwrite):
            self.notices.append(moved_to_utf8(self.path))

    def save_as(self, path: Path) -> None:
        """A file that is already there goes to its history."""
        stored = EditedFile(path)
        stored.save(self.text, overwrite=True)
        self._stored, self.course_source = stored, None

    def refresh(self) -> bool:
        """Take in changes made elsewhere, and say if there were any. Raises `ChangedOnDisk`."""
        if not self._stored.changed_on_disk():
            return False
        if self.text != self._stored.text:
            raise ChangedOnDisk(self.path)
        self.take_theirs()
        return True

    def take_theirs(self) -> None:
        self.history.keep(self.text.encode("utf-8", "replace"))
        self.text = self._stored.load()
