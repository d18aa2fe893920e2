"""The pieces of an idea: how it speaks of a fact, of a lemma, and of a part of the goal."""

from collections.abc import Sequence

from beginnerside.course.model import Task
from beginnerside.i18n import N_, pick, translated
from beginnerside.prover.protocol import Goal
from beginnerside.source.tokens import tokens
from beginnerside.terms.printing import coq_text
from beginnerside.terms.tree import App, Name, Op, Path, Term
from beginnerside.tutor.coaching.routes.outlines import parsed, plain
from beginnerside.tutor.coaching.routes.quotations import quotation

_LONGEST_QUOTED = 70


class Phrasing:
    """Phrases about one goal, in one language."""

    def __init__(self, task: Task, language: str, goal: Goal) -> None:
        self._task, self._language = task, language
        trees = parsed(goal)
        self._conclusion = plain(trees.conclusion)
        self._locals = {local.name: plain(local.type) for local in trees.hypotheses}

    def _say(self, message: str, **fields: str) -> str:
        return translated(message, self._language).format(**fields)

    def _listed(self, parts: Sequence[str]) -> str:
        if len(parts) == 1:
            return parts[0]
        return self._say(N_("{first} and {last}"), first=", ".join(parts[:-1]), last=parts[-1])

    def _is_fact(self, name: str) -> bool:
        outcome = self._locals.get(name)
        while isinstance(outcome, Op) and outcome.symbol == "->":
            outcome = outcome.operands[1]
        return outcome is not None and (
            not isinstance(outcome, Name)
            or outcome.name in ("False", "True")
            or self._locals.get(outcome.name) == Name("Prop")
        )

    def _fact(self, name: str) -> str:
        if name.startswith("IH"):
            return self._say(N_("the induction hypothesis"))
        return self._say(N_("the hypothesis {name}"), name=f"[{name}]")

    def _target(self, fact: str) -> str:
        return self._fact(fact) if fact else self._say(N_("the goal"))

    def _result(self, name: str) -> str:
        """What a lemma says, as a sentence. Empty if it is not one that the student is shown."""
        name = name.rpartition(".")[2]
        for entry in self._task.whitelist:
            if entry.name == name:
                said = pick(entry.description, self._language)
                return self._say(N_("“{sentence}”"), sentence=said)
        for task in self._task.sheet.tasks[: self._task.index]:
            if task.exercise.lemma == name and (title := task.title(self._language)) != task.name:
                return self._say(N_("the exercise “{title}”."), title=title)
        return f"[{name}]." if name in self._task.stated_names else ""

    def _cited(self, tactic: str) -> str:
        """The facts that a tactic names, or else its first lemma, to end a sentence."""
        names = [token.text for token in tokens(tactic) if token.kind == "name"][1:]
        if facts := [self._fact(name) for name in dict.fromkeys(names) if self._is_fact(name)]:
            return f"{self._listed(facts)}."
        # A function inside a term is on the list too, but is no reason for a step.
        lemmas = {e.name for e in self._task.whitelist if e.statement.startswith(("Lemma", "Theo"))}
        lemmas.update(task.exercise.lemma for task in self._task.sheet.tasks)
        result = next((self._result(name) for name in names if name in lemmas), "")
        return result and self._say(N_("a known result: {result}"), result=result)

    def _changed(self, target: str, left: Sequence[Goal]) -> str:
        """The smallest part of the goal or the fact that holds all that the step changes."""
        before = self._locals[target] if target else self._conclusion
        path: Path = ()
        if left:
            after = parsed(left[0])
            fact = after.by_name.get(target)
            path, before = _difference(before, plain(fact.type if fact else after.conclusion))
        if not path or len(coq_text(before)) > _LONGEST_QUOTED:
            return self._target(target)
        part = quotation(target, path)
        if target:
            return self._say(N_("{part} in {fact}"), part=part, fact=self._fact(target))
        return part


def _difference(before: Term, after: Term) -> tuple[Path, Term]:
    """Where two terms start to differ, and what the first has there."""
    path: Path = ()
    while type(before) is type(after) and len(before.children) == len(after.children):
        pairs = enumerate(zip(before.children, after.children, strict=True))
        changed = [at for at, (one, other) in pairs if one != other]
        is_same_node = before.with_children(after.children) == after
        if len(changed) != 1 or not is_same_node or (isinstance(before, App) and changed == [0]):
            break
        [at] = changed
        if not before.children[at].children:  # A lone name does not say which place is meant.
            break
        path, before, after = (*path, at), before.children[at], after.children[at]
    return path, before
