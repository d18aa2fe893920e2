"""Coq's values for terms and statements that have no variable."""

import operator
from collections.abc import Callable

from beginnerside.terms.parsing import parse
from beginnerside.terms.printing import coq_text
from beginnerside.terms.tree import Name, Number, Op, Scoped, Term, unchained, unscoped
from beginnerside.tutor.session import Session

_RELATIONS: dict[str, Callable[..., bool]] = {
    **{"=": operator.eq, "<>": operator.ne, "<": operator.lt, "<=": operator.le},
    **{">": operator.gt, ">=": operator.ge},
    "|": lambda divisor, multiple: not (multiple % divisor if divisor else multiple),
    "≡": lambda one, other, modulus: not ((one - other) % modulus if modulus else one - other),
}


class Numbers:
    """Each term is computed once, for at most a second. None means that it is not known."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._values: dict[Term, int | None] = {}

    def value(self, term: Term, scope: str | None = None) -> int | None:
        if isinstance(term, Number):
            return term.value
        term = Scoped(term, scope) if scope else term
        if term not in self._values:
            answer = self._session.stepper.query(
                f"Timeout 1 Eval vm_compute in ({coq_text(term)})."
            )
            printed = "".join(each.text for each in answer.messages if each.level == "notice")
            found = unscoped(parse(printed.rpartition(":")[0].strip().removeprefix("=").strip()))
            self._values[term] = found.value if isinstance(found, Number) else None
        return self._values[term]

    def holds(self, statement: Term, scope: str | None = None) -> bool | None:
        match unchained(statement):
            case Name("True" | "False" as name):
                return name == "True"
            case Op("~", (fact,)):
                truth = self.holds(fact, scope)
                return None if truth is None else not truth
            case Op("/\\" | "\\/" as symbol, parts):
                truths, decisive = {self.holds(part, scope) for part in parts}, symbol == "\\/"
                return decisive if decisive in truths else None if None in truths else not decisive
            case Op(symbol, sides) if symbol in _RELATIONS:
                values = [self.value(side, scope) for side in sides]
                return None if None in values else _RELATIONS[symbol](*values)
        return None
