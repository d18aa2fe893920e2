"""A document with a Coq already at work on it."""

import contextlib
from dataclasses import dataclass

from beginnerside.course.settings.preferences import Preferences
from beginnerside.errors import UserError
from beginnerside.prover.environment import Environment
from beginnerside.tutor.documents.modes import Mode, mode_of
from beginnerside.tutor.documents.opening import Document
from beginnerside.tutor.session import Session
from beginnerside.tutor.worker import Worker


@dataclass
class RunningDocument:
    """An open document, and the Coq that checks it."""

    document: Document
    environment: Environment | None = None
    worker: Worker | None = None
    problem: UserError | None = None
    """Why there is no worker. The document can still be read and edited."""

    def __post_init__(self) -> None:
        self.mode: Mode = mode_of(self.document)
        self._libraries = self.environment.builder.versions() if self.environment else {}

    def take_in_libraries(self) -> bool:
        """Say whether a file that may be required has changed. Verdicts then follow it."""
        if self.environment is None:
            return False
        with contextlib.suppress(UserError):
            self.environment.builder.scan()
            if (versions := self.environment.builder.versions()) != self._libraries:
                self._libraries = versions
                self.document.environment(self.environment.coq)
                return True
        return False

    @classmethod
    def start(cls, document: Document, preferences: Preferences) -> "RunningDocument":
        try:
            environment = document.environment(preferences.find_coq())
        except UserError as error:
            return cls(document, problem=error)
        worker, frame = Worker(environment, document.limits), document.frame

        def warm_up(session: Session) -> None:
            session.open(frame)
            session.run("", 0)
            session.stepper.status()

        worker.submit(warm_up)
        return cls(document, environment, worker)
