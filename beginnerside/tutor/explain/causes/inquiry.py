"""A failing tactic and its goal as trees, and the means to try other steps in its place."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from beginnerside.i18n import _
from beginnerside.prover.protocol import Goal, Goals
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import IDENTIFIER, words
from beginnerside.terms.hypotheses import local_names
from beginnerside.terms.levels import ARGUMENT
from beginnerside.terms.printing import coq_text
from beginnerside.terms.shapes import shape_of
from beginnerside.terms.tree import App, Binder, Name, Term, walk
from beginnerside.terms.variables import free_names, fresh_name
from beginnerside.tutor.coaching.fits.laws import Law
from beginnerside.tutor.coaching.fits.scene import Scene
from beginnerside.tutor.explain.case import Case, one_line, say
from beginnerside.tutor.explain.causes.bench import Bench
from beginnerside.tutor.explain.causes.locating import Culprit, as_sentences, with_clauses
from beginnerside.tutor.explain.model import Explanation, Fix
from beginnerside.tutor.goals.trace import open_goals

Steps = Sequence[str]
"""Tactics to run in turn, without their full stops."""

_CITATION = re.compile(r"\w+\s*(<-|->)?\s*(?:\d*\s*[!?]|\d+\s)?\s*(.*?)(?:\s+with\b.*)?")
_LONGEST_LABEL = 36


class Inquiry:
    """What each explainer of a cause is given."""

    def __init__(self, bench: Bench, case: Case, culprit: Culprit) -> None:
        self.bench, self.case, self.culprit = bench, case, culprit
        self.code, self.message = culprit.code, culprit.message
        self.tactic = words(self.code)[0]
        is_unary = not any(line.endswith(": Z") for line in culprit.goal.hypotheses)
        self.scene = Scene(culprit.goal, is_unary=is_unary)
        self.goal, self.types = self.scene.conclusion.term, self.scene.types
        self.facts = {str(fact.hypothesis): fact.term for fact in self.scene.facts}
        """The latest first."""
        self.head, self.clauses = with_clauses(self.code)
        given = words(self.clauses)
        self.place = given[1] if given[:1] == ["in"] and given[1:] else ""
        """The fact after `in`."""
        self.where = f" in {self.place}" if self.place else ""
        self.target = self.types.get(self.place, self.goal)
        cited = _CITATION.fullmatch(self.head)
        self.backwards = bool(cited and cited[1] == "<-")
        self.cited = cited[2] if cited else ""
        """The lemma or fact as it is written, with its arguments."""
        self.name = next(iter(re.findall(rf"{IDENTIFIER}(?:\.{IDENTIFIER})*", self.cited)), "")

    @cached_property
    def law(self) -> Law | None:
        """What the cited lemma or fact says."""
        return self.law_named(self.cited) if self.name else None

    def law_named(self, cited: str) -> Law | None:
        term = self.types.get(cited) or self.bench.type_of(cited, self.culprit.lead)
        return Law(cited, term, is_local=cited in self.types) if term else None

    def number_type(self, term: Term) -> str:
        found = self.bench.type_of(coq_text(term), self.culprit.lead)
        return found.name if isinstance(found, Name) else ""

    def citing(self, name: str) -> str:
        """The failing tactic, with another lemma."""
        before, _name, after = self.code.removeprefix(self.tactic).partition(self.name)
        return f"{self.tactic}{before}{name}{after}"

    def after(self, steps: Steps, *, freely: bool = False) -> list[Goal] | None:
        """What the goal becomes, or None if Coq or, unless `freely`, the course refuses."""
        run = self.bench.probe if freely else self.bench.attempt
        result = run(f"{self.culprit.lead} {as_sentences(steps)}".strip())
        if not isinstance(result, Goals):
            return None
        others = {goal.id for goal in self.culprit.goals.focused[1:]}
        return [goal for goal in result.focused if goal.id not in others]

    def proves(self, *steps: str) -> bool:
        """Whatever the course's rules: for learning what is true, never for advice."""
        return self.after(steps, freely=True) == []

    def mend(self, candidates: Iterable[Steps], *, closing: bool = False) -> Steps | None:
        """The first that Coq accepts and that changes something, or finishes the goal."""
        old = self.culprit.goal
        for steps in candidates:
            left = self.after(steps)
            if left is None or (left and (closing or self.culprit.is_reason)):
                continue
            if all((g.hypotheses, g.conclusion) != (old.hypotheses, old.conclusion) for g in left):
                return steps
        return None

    def tell(self, *cause: str, steps: Steps | None = None) -> Explanation:
        """The cause, then the steps that `mend` found, as a fix if the whole sentence runs."""
        if not steps:
            return say(*cause)
        whole = self.culprit.sentence(steps)
        if isinstance(self.bench.attempt(whole), Goals):
            return with_fix(self.case, whole, *cause)
        part = _("In place of `{old}`, Coq accepts `{new}`.")
        return say(*cause, part.format(old=self.code, new="; ".join(steps)))

    def confirmed(
        self, candidates: Iterable[Steps], *cause: str, closing: bool = False
    ) -> Explanation | None:
        """The cause, only if one of the candidates mends the step."""
        steps = self.mend(candidates, closing=closing)
        return self.tell(*cause, steps=steps) if steps else None

    @cached_property
    def history(self) -> list[str]:
        """The earlier sentences of this proof, without their full stops."""
        text = self.bench.before
        found = [one_line(text[start:end]).removesuffix(".") for start, end, _ok in sentences(text)]
        commands = [at for at, code in enumerate(found) if code[:1].isupper()]
        return found[max(commands, default=-1) + 1 :]

    @cached_property
    def waiting_names(self) -> set[str]:
        """The variables and facts of the other goals that are still to be proved."""
        others = open_goals(self.culprit.goals)[1:]
        return {name for goal in others for name in local_names(goal)}

    def fresh(self, *names: str) -> list[str]:
        """Names like these that are free, and differ from each other."""
        chosen: list[str] = []
        for name in names:
            chosen.append(fresh_name(name, {*self.types, *chosen}))
        return chosen

    def introductions(self) -> Iterator[str]:
        """`intros` with one name, then two, and so on, as far as the goal allows."""
        term, wanted = self.goal, []
        while (shape := shape_of(term)) in ("forall", "implies", "not", "unequal"):
            wanted.append(term.name if isinstance(term, Binder) else "h")
            yield f"intros {' '.join(self.fresh(*wanted))}"
            if shape in ("not", "unequal"):
                return
            term = term.children[shape == "implies"]

    def introduced(self) -> "Inquiry | None":
        """The same tactic, after all the `intros` that the goal allows."""
        culprit, first = self.culprit, max(self.introductions(), key=len, default="")
        goals = self.bench.attempt(f"{culprit.lead} {first}.") if first else None
        if not isinstance(goals, Goals):
            return None
        inner = replace(
            culprit,
            lead=f"{culprit.lead} {first}.",
            goals=goals,
            sentence=lambda steps: culprit.sentence([first, *steps]),
        )
        return Inquiry(self.bench, self.case, inner)

    def opening(self, fact: str, witness: str = "") -> tuple[str, str]:
        """The `destruct` that takes a witness out of a fact, and the name of what it satisfies."""
        term = self.types[fact]
        witness = witness or (term.name if isinstance(term, Binder) else "k")
        witness, name = self.fresh(witness, f"h{witness}")
        return f"destruct {fact} as [{witness} {name}]", name

    def halving(self, fact: str) -> tuple[str, list[str]]:
        """The `destruct` that cuts an “and” in two, and the names of the halves."""
        names = self.fresh(f"{fact}1", f"{fact}2")
        return f"destruct {fact} as [{' '.join(names)}]", names

    def definitions(self, term: Term) -> list[str]:
        """The names in the term that may be unfolded."""
        free = free_names(term) - {*self.types, "S", "nat", "Z"}
        heads = (n.head if isinstance(n, App) else None for _path, n in walk(term))
        constants = (n.name for _path, n in walk(term) if isinstance(n, Name))
        return [name for name in dict.fromkeys([*heads, *constants]) if name and name in free]


def with_fix(case: Case, sentence: str, *cause: str) -> Explanation:
    """For text that Coq has run in place of the rejected sentence."""
    is_short = len(sentence) <= _LONGEST_LABEL
    label = _("Write `{code}`").format(code=sentence) if is_short else _("Use this step")
    accepted = _("Coq accepts this: `{code}`").format(code=sentence)
    return say(*cause, accepted, fix=Fix(label, case.start, case.end, sentence))


def argument(term: Term) -> str:
    return coq_text(term, level=ARGUMENT, holes=True)
