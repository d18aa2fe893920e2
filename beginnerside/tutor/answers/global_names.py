"""What Coq says that a name stands for, where the stepper stands."""

import re

from beginnerside.course.model import Task
from beginnerside.course.tactics import KNOWN
from beginnerside.i18n import _
from beginnerside.prover.environment import LIBRARY
from beginnerside.prover.failure import Failure
from beginnerside.prover.process import Halted
from beginnerside.prover.stepper import QueryResult, Stepper
from beginnerside.source.blocks import identifiers
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import IDENTIFIER, tokens

_LOCATED = re.compile(
    r"(Constant|Notation|Abbreviation|Inductive|Constructor) ([^\s()]+)"
    r"(?: \(shorter name to refer to it in current context is ([^\s()]+)\))?"
)
_LIBRARIES = ("Coq.", "Stdlib.", "Corelib.", f"{LIBRARY}.")


def printed(stepper: Stepper, command: str) -> str | None:
    """What the command prints, on one line. None if Coq rejects it. Raises `Halted`."""
    result = _answered(stepper, command)
    return None if result.error else " ".join(" ".join(m.text for m in result.messages).split())


def _answered(stepper: Stepper, command: str) -> QueryResult:
    result = stepper.query(command)
    if result.error and not result.rejected:
        raise Halted("stopped" if stepper.stop.is_set() else "died", result.error)
    return result


def located(stepper: Stepper, name: str) -> tuple[str, str] | None:
    """The sort of global object that this name reaches, and its full name. Raises `Halted`."""
    for sort, full, shortest in _LOCATED.findall(printed(stepper, f"Locate Term {name}.") or ""):
        if f".{name}".endswith(f".{shortest}") or not shortest:
            return sort, full
    return None


def is_proof(stepper: Stepper, name: str) -> bool:
    """Whether the type of this constant is a proposition. Raises `Halted`."""
    return printed(stepper, f"Check (fun (P : Prop) (p : P) => p) _ (@{name}).") is not None


class UnlistedLemmas:
    """Finds the lemmas that only Coq can tell an answer may not cite.

    They are those of a library that the student is not shown, and other names of forbidden ones.
    """

    def __init__(self, task: Task) -> None:
        sheet, exercise = task.sheet, task.exercise
        search = sheet.course.settings.search
        self._listed = {entry.name for entry in task.whitelist} | KNOWN
        if not sheet.whitelist:  # The lessons then say what is at hand, in their prose too.
            self._listed |= set(re.findall(IDENTIFIER, sheet.code))
        self._listed -= set(search.remove if search else ())
        self._listed |= identifiers(f"{exercise.statement} {exercise.blank_answer}")
        self._rules = task.rules
        self._known: dict[tuple[str, str], str] = {}

    def unknown_in(self, text: str, start: int, end: int) -> bool:
        """Whether `first` would have to ask Coq."""
        names = (token.text for token in tokens(text, start, end) if token.kind == "name")
        return any(self._is_doubtful(n) and (text[:start], n) not in self._known for n in names)

    def first(self, stepper: Stepper, text: str, start: int, end: int) -> Failure | None:
        """The stepper stands where the names of this stretch mean what they do in it."""
        for sentence in sentences(text[:end], start):
            for kind, name, at, after in tokens(text, sentence.start, sentence.end):
                if kind != "name" or not self._is_doubtful(name):
                    continue
                key = text[:start], name
                if key not in self._known:
                    self._known[key] = self._objection(stepper, name)
                if cause := self._known[key]:
                    return Failure("refused", cause, at, after, sentence)
        return None

    def _objection(self, stepper: Stepper, name: str) -> str:
        if (
            forbidden := self._rules.forbidden_lemmas
            and self._rules.forbidden_lemmas & _abbreviated(stepper, name)
        ):
            cause = _(
                "“{name}” is another name for “{lemma}”, which your teacher has switched off."
            )
            return cause.format(name=name, lemma=min(forbidden))
        if self._is_unlisted(name) and _is_library_lemma(stepper, name):
            return _(
                "“{name}” is not among the lemmas that your teacher allows here. "
                "The Lemmas tab lists those you may use."
            ).format(name=name)
        return ""

    def _is_doubtful(self, name: str) -> bool:
        return self._is_unlisted(name) or bool(self._rules.forbidden_lemmas and name not in KNOWN)

    def _is_unlisted(self, name: str) -> bool:
        return self._rules.only_listed and name.rpartition(".")[2] not in self._listed


def _abbreviated(stepper: Stepper, name: str) -> frozenset[str]:
    """The names in what this one abbreviates, as `plus_comm` does `Nat.add_comm`."""
    sort, full = located(stepper, name) or ("", "")
    if sort not in ("Notation", "Abbreviation"):
        return frozenset()
    meaning = (printed(stepper, f"Print {full}.") or "").partition(":=")[2]
    return frozenset(re.findall(IDENTIFIER, meaning.partition("Expands to")[0]))


def _is_library_lemma(stepper: Stepper, name: str) -> bool:
    sort, full = located(stepper, name) or ("", "")
    if sort in ("Inductive", "Constructor") or not full.startswith(_LIBRARIES):
        return False
    is_lemma = is_proof(stepper, full)
    # An abbreviation may stand for a constructor, as `refl_equal` does, or take no `@`.
    return is_lemma or (sort != "Constant" and is_proof(stepper, f"id _ {full}"))
