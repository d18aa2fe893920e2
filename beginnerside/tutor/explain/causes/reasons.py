"""A line of a calculation that is true, and whose reason is missing or is another one."""

from collections.abc import Iterator

from beginnerside.i18n import _
from beginnerside.terms.matching import occurrences
from beginnerside.terms.parsing import parse
from beginnerside.terms.tree import Term, without_scopes
from beginnerside.tutor.coaching.fits.laws import head_of, is_op
from beginnerside.tutor.explain.calculations import unproved_line
from beginnerside.tutor.explain.causes.inquiry import Inquiry
from beginnerside.tutor.explain.causes.locating import split_at
from beginnerside.tutor.explain.model import Explanation

_MOST_TRIED = 5


def other_reason(inquiry: Inquiry) -> Explanation | None:
    if not (claim := unproved_line(inquiry.message)):
        return None
    line, *given = split_at(inquiry.code, "by")
    if given and inquiry.tactic == "calc":
        text = _("This line is algebra alone, and needs no reason.")
        if told := inquiry.confirmed([[line]], text):
            return told
    text = _("This line needs `{name}`, and Coq uses only the reason that you give after `by`.")
    for name, reason in _reasons(inquiry, without_scopes(parse(claim))):
        if told := inquiry.confirmed([[f"{line} by {reason}"]], text.format(name=name)):
            return told
    if given and inquiry.tactic == "chain":
        text = _("The reason is right, but `chain` does no algebra around it. `calc` does.")
        return inquiry.confirmed([[inquiry.code.replace("chain", "calc", 1)]], text)
    return None


def _reasons(inquiry: Inquiry, claim: Term) -> Iterator[tuple[str, str]]:
    for law in inquiry.scene.laws[:_MOST_TRIED]:
        yield law.name, f"{'rewrite' if law.equations else 'apply'} {law.name}"
    # Algebra needs no lemma, so only those about something else are worth a trial.
    fitting = [
        law
        for law in inquiry.bench.lemmas
        if law.equations
        and not is_op(pattern := law.equations[0].pattern, "+", "*", "=", "<=", "<")
        and head_of(pattern) != "S"
        and not all(map(law.is_wildcard, pattern.children[1:]))
        and any(occurrences(pattern, claim, law.rule.variables))
    ]
    for law in sorted(fitting, key=lambda law: len(law.rule.premises))[:_MOST_TRIED]:
        yield law.name, f"rewrite {law.name}"
