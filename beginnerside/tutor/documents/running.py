"""A document with a Coq already at work on it."""

from dataclasses import dataclass

from beginnerside.course.settings.preferences import Preferences
from beginnerside.errors import UserError
from beginnerside.prover.environment import Environment
from beginnerside.tutor.documents.opening import Document
from beginnerside.tutor.session import Session
from beginnerside.tutor.worker import Worker


@dataclass(frozen=True)
class RunningDocument:
    document: Document
    environment: Environment | None = None
    worker: Worker | None = None
    problem: UserError | None = None
    """Why there is no worker. The document can still be read and edited."""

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
