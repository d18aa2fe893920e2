"""The console's `Compute`, for numbers that Coq cannot reach by counting one by one."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace

from beginnerside.i18n import _
from beginnerside.prover.replies import Message
from beginnerside.source.comments import without_comments
from beginnerside.source.sentences import sentences
from beginnerside.terms.evaluation.budget import Exhausted
from beginnerside.terms.evaluation.values import Value, shown
from beginnerside.terms.parsing import parse
from beginnerside.terms.statements import parse_goal
from beginnerside.tutor.answers.rules import QUERIES, query_refusal
from beginnerside.tutor.coaching.coq_definitions import term_and_type
from beginnerside.tutor.coaching.refutation import refuting
from beginnerside.tutor.session import Response, Session

_COMPUTE = re.compile(r"(?:Compute|Eval\s+(?:compute|vm_compute|cbv|lazy)\s+in)(?![\w'])(.+)", re.S)
_COMPUTABLE = ("nat", "Z", "bool")
_STEPS = 1_000_000
_LARGEST_FOR_COQ = 5000
"""In `nat`. Coq takes long to print more, and soon overflows its stack."""
_COQ_SECONDS = 1.0


def answer(session: Session, command: str) -> Response:
    """As `Session.query`. A value that Coq cannot give quickly is our own, and says so.

    A bare number, such as `2 ^ 10`, is computed as on a calculator.
    """
    command = _as_computation(session, command) or command
    own = _own_value(session, command)
    if own is None:
        return session.query(command)
    value, kind = own
    if not (kind == "nat" and value > _LARGEST_FOR_COQ):
        with _hurried(session):
            response = session.query(command)
        if response.error is None:
            return response
    note = _(
        "Beginnerside worked this out, not Coq, for which it is too large. "
        "In a proof, reason with lemmas rather than computing it."
    )
    return Response(
        (Message("notice", f"     = {shown(value)}\n     : {kind}"), Message("warning", note))
    )


def _as_computation(session: Session, text: str) -> str | None:
    if text.lstrip().startswith(tuple(QUERIES)):
        return None
    term = text.strip().removesuffix(".")
    printed = session.query(f"Check ({term}).").messages
    parts = term_and_type(printed[-1].text) if printed else None
    return f"Compute ({term})." if parts and parts[1] in _COMPUTABLE else None


def _own_value(session: Session, command: str) -> tuple[Value, str] | None:
    command = command.strip().removesuffix(".") + "."
    asked = _COMPUTE.fullmatch(without_comments(command).strip())
    if not asked or len(list(sentences(command))) != 1:
        return None
    if query_refusal(command, session.frame.rules):
        return None
    with refuting(session, lambda: not session.stepper.stop.is_set()) as refuter:
        goals = refuter.explicit_goals()
        printed = session.stepper.query(f"Check ({asked[1][:-1]}).").messages
        parts = term_and_type(printed[-1].text) if goals and printed else None
        if goals is None or parts is None:
            return None
        first = goals.focused[0].hypotheses if goals.focused else ()
        evaluator = refuter.evaluator
        evaluator.budget.allow(_STEPS)
        with suppress(Exhausted, RecursionError):
            value = evaluator.compile(parse(parts[0]), frozenset(parse_goal(first, "").by_name))({})
            is_known = shown(value) != "_"
            return (value, parts[1]) if is_known and parts[1] in _COMPUTABLE else None
    return None


@contextmanager
def _hurried(session: Session) -> Iterator[None]:
    stepper, limits = session.stepper, session.stepper.limits
    stepper.limits = replace(limits, seconds=min(limits.seconds, _COQ_SECONDS))
    try:
        yield
    finally:
        stepper.limits = limits
