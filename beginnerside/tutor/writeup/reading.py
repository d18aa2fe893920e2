"""The write-up of the proof that is open in the window."""

from typing import NamedTuple

from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.failure import halt_message
from beginnerside.prover.process import Halted
from beginnerside.source.outline import proofs
from beginnerside.tutor.session import Session
from beginnerside.tutor.writeup.collecting import open_before
from beginnerside.tutor.writeup.document import Writeup
from beginnerside.tutor.writeup.writing import write_up


class Reading(NamedTuple):
    """A script, and its write-up, whose sources are places in it."""

    script: str
    writeup: Writeup


def read_proof(session: Session, text: str, cursor: int, title: str) -> Reading:
    """The answer, or in a whole file the proof at the cursor. Raises `UserError`.

    The session comes back to where it was.
    """
    frame, earlier, checked = session.frame, session.text, session.checked
    try:
        if frame.rules:
            text = session.enter_proof(text)
        elif not frame.prefix and (found := list(proofs(text))):
            proof = next((each for each in reversed(found) if each.start <= cursor), found[0])
            open_before(session, text, proof)
            text, title = text[proof.body_start : proof.end].strip("\n"), proof.name
        writeup = write_up(session, text, title)
    except Halted as halted:
        raise UserError(halt_message(halted, session.stepper.limits)) from halted
    finally:
        session.stepper.stop.clear()
        session.open(frame)
        session.run(earlier, checked)
    if writeup is None:
        raise UserError(_("There is no proof to read here."))
    return Reading(text, writeup)
