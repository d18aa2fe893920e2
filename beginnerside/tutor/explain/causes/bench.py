"""A bounded series of trials, made just before a rejected sentence."""

import re
import time
from collections.abc import Callable
from functools import cached_property

from beginnerside.prover.failure import Failure
from beginnerside.prover.protocol import Goals
from beginnerside.terms.evaluation.budget import Abandoned
from beginnerside.terms.evaluation.counterexample import Counterexample
from beginnerside.terms.parsing import parse
from beginnerside.terms.statements import parse_statement
from beginnerside.terms.tree import Term, without_scopes
from beginnerside.tutor.coaching.fits.laws import Law, laws_of
from beginnerside.tutor.coaching.refutation import Refuter, is_offered
from beginnerside.tutor.goals.excursion import Excursion
from beginnerside.tutor.lemmas.cards import Card, citable, citable_in_file
from beginnerside.tutor.session import Session

TRIAL_SECONDS = 2.0
_SECONDS_IN_ALL = 6.0
_MOST_TRIALS = 120
_CHECKED = re.compile(r"\n\s+: (.*?)(?:\nwhere\b.*)?\Z", re.DOTALL)


class Bench:
    """The place where mended steps are tried, within a budget.

    Its methods raise `Abandoned` once the time is spent, or the answer is no longer wanted.
    """

    def __init__(self, session: Session, excursion: Excursion, wanted: Callable[[], bool]) -> None:
        self._session, self._excursion, self._wanted = session, excursion, wanted
        self.before = session.text[: session.checked]
        """The accepted text, without its frame."""
        self._ends = time.monotonic() + _SECONDS_IN_ALL
        self._results: dict[tuple[str, int | None], Goals | Failure] = {}

    def attempt(self, script: str) -> Goals | Failure:
        """Within the course's rules."""
        return self._trial(script, None)

    def probe(self, script: str, undone: int = 0) -> Goals | Failure:
        """Whatever the rules, and in place of the last `undone` sentences."""
        return self._trial(script, undone)

    def _trial(self, script: str, undone: int | None) -> Goals | Failure:
        if (script, undone) not in self._results:
            self.go_on()
            excursion = self._excursion
            result = excursion.attempt(script) if undone is None else excursion.redo(undone, script)
            # One slow trial foretells others, and each may cost a replay of the proof.
            if isinstance(result, Failure) and result.kind not in ("error", "refused"):
                raise Abandoned
            self._results[script, undone] = result
        return self._results[script, undone]

    def _is_wanted(self) -> bool:
        in_time = time.monotonic() < self._ends and len(self._results) < _MOST_TRIALS
        return in_time and self._wanted()

    def go_on(self) -> None:
        """For long work on trees to call now and then."""
        if not self._is_wanted():
            raise Abandoned

    def type_of(self, term: str, script: str) -> Term | None:
        """In the first goal that the script leaves. None if Coq cannot read the term."""
        self.go_on()
        if isinstance(self._excursion.attempt(script), Failure):
            return None
        answer = self._session.stepper.query(f"Check ({term}).")
        found = None if answer.error else _CHECKED.search(answer.messages[-1].text)
        return without_scopes(parse(found[1])) if found else None

    def counterexample(self, script: str) -> Counterexample | None:
        """To the first goal that the script leaves, unless the course withholds dead ends."""
        if not is_offered(self._session):
            return None
        self.go_on()
        refuter = Refuter(self._session, self._excursion, self._is_wanted)
        goals = refuter.explicit_goals(script=script)
        return refuter.refute(goals.focused[0]) if goals and goals.focused else None

    def allows(self, tactic: str) -> bool:
        rules = self._session.frame.rules
        return rules is None or rules.allows(tactic)

    @cached_property
    def cards(self) -> tuple[Card, ...]:
        frame = self._session.frame
        return citable(frame.task) if frame.task else citable_in_file(frame.prefix + self.before)

    @cached_property
    def lemmas(self) -> list[Law]:
        """Those that the student may cite, except any that merely restates the exercise."""
        self._excursion.come_back()
        laws = []
        for law in laws_of(self.cards, self._session.stepper, set()):
            self.go_on()
            laws += [law] if law else []
        task = self._session.frame.task
        if statement := parse_statement(task.exercise.statement) if task else None:
            own = Law(statement.name, without_scopes(statement.term))
            return [law for law in laws if not law.restates(own)]
        return laws
