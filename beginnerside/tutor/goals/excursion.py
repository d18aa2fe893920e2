"""Trying things in Coq and coming back, so that the student's place in the proof never moves."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from beginnerside.prover.failure import Failure, halt_message
from beginnerside.prover.process import Halted
from beginnerside.prover.protocol import Goals
from beginnerside.source.sentences import Sentence
from beginnerside.tutor.session import Session, Snapshot

TRIAL_SECONDS = 3.0


def stands_at(session: Session, snapshot: Snapshot) -> bool:
    """False if the session has moved on since: a job waits its turn behind the student's steps."""
    checked = snapshot.checked
    same_text = session.checked == checked and session.text[:checked] == snapshot.text[:checked]
    try:
        return same_text and session.stepper.goals() == snapshot.goals
    except Halted:
        return False


class Excursion:
    """Trials made after the student's last step, with the way back."""

    def __init__(self, session: Session, seconds: float) -> None:
        self._session = session
        self._text, self._checked = session.text, session.checked
        self._limits = session.stepper.limits
        self._brief = replace(self._limits, seconds=min(seconds, self._limits.seconds))

    def attempt(self, script: str) -> Goals | Failure:
        """The goals that this script would leave, within the course's rules and the time limit."""
        return self._attempt(script, self._session.run)

    def redo(self, count: int, script: str = "") -> Goals | Failure:
        """The same in place of the last `count` sentences, for steps that passed the rules."""
        # Unlike rewinding, `Undo` keeps the student's steps, so they need not run again.
        return self._attempt(f"Undo {count}.\n{script}", self._session.run_freely)

    def _attempt(self, script: str, run: Callable[[str, int], Failure | None]) -> Goals | Failure:
        if failure := self.come_back():
            return failure
        stepper = self._session.stepper
        text = f"{self._text[: self._checked]}\n{script}"
        stepper.limits = self._brief
        try:
            return run(text, len(text)) or stepper.goals() or Goals(())
        except Halted as halted:
            return Failure(halted.reason, halt_message(halted, self._brief), 0, 0, Sentence(0, 0))
        finally:
            stepper.limits = self._limits

    def come_back(self) -> Failure | None:
        """This replays the proof if Coq was killed."""
        return self._session.run(self._text, self._checked)


@contextmanager
def on_excursion(session: Session, seconds: float = TRIAL_SECONDS) -> Iterator[Excursion]:
    excursion = Excursion(session, seconds)
    try:
        yield excursion
    finally:
        session.stepper.stop.clear()
        excursion.come_back()
