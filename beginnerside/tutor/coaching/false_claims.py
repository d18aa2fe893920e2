"""A step whose claim is false: a `calc` line, `assert … by`, `replace … by`."""

import re

from beginnerside.i18n import _
from beginnerside.prover.failure import Failure
from beginnerside.prover.protocol import Goals
from beginnerside.source.selectors import selector_at
from beginnerside.source.tokens import outside_brackets, tokens
from beginnerside.terms.shapes import shape
from beginnerside.tutor.coaching.refutation import is_offered, refuting
from beginnerside.tutor.coaching.warnings import describe
from beginnerside.tutor.explain import Explanation
from beginnerside.tutor.session import Session

_CLAIMING = ("calc", "chain", "assert", "replace")


def false_claim(
    session: Session, text: str, failure: Failure, goals: Goals | None
) -> Explanation | None:
    """The counterexample to the failing sentence's claim. The session stands just before it."""
    code = text[failure.sentence.start : failure.sentence.end]
    body = list(outside_brackets(list(tokens(code, selector_at(code)[1]))))
    if not (body and body[0].text in _CLAIMING and failure.kind == "error"):
        return None
    end = next((token for token in body if token.text in ("by", ";")), body[-1])
    if not (goals and is_offered(session) and (end.text == "by" or body[0].text == "calc")):
        return None
    with refuting(session) as refuter:
        after = refuter.explicit_goals(script=f"{code[: end.start]} by admit.")
        earlier = {goal.id for goal in goals.given_up}
        for claim in after.given_up if after else ():
            if claim.id not in earlier and (found := refuter.refute(claim)):
                words = _("What this step claims is false: {reason}. No tactic can prove it.")
                told = words.format(reason=describe(found))
                return Explanation(f"{told} {_other_sign(code, goals)}".strip())
    return None


def _other_sign(code: str, goals: Goals) -> str:
    """For an equality in a calculation modulo a number."""
    is_equality = re.match(r"(?:calc|chain)\s*=(?!=)", code[selector_at(code)[1] :].lstrip())
    if is_equality and goals.focused and shape(goals.focused[0].conclusion) == "congruent":
        return _("If the two are only congruent, start the line with `≡` and end it with `[n]`.")
    return ""
