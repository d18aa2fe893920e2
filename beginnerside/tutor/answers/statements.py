"""Comparing the statement that a student wrote with those that the teacher accepts."""

import re

from beginnerside.course.model import Task
from beginnerside.prover.process import Halted
from beginnerside.prover.stepper import Stepper
from beginnerside.source.outline import declaration
from beginnerside.source.tokens import words
from beginnerside.terms.parsing import parse
from beginnerside.terms.tree import Term, without_scopes
from beginnerside.terms.variables import free_names
from beginnerside.tutor.answers.context import BrokenWorksheet, Context
from beginnerside.tutor.answers.equivalence import combinations, says_the_same
from beginnerside.tutor.answers.global_names import located, printed

_IN_FULL = (
    "Unset Printing Notations. Set Printing Implicit. Set Printing Coercions. "
    "Unset Printing Use Implicit Types. Unset Printing Records. Set Printing Depth 100000."
)


def is_accepted(stepper: Stepper, task: Task, context: Context, written: str) -> bool:
    """`written` is the answer up to the end of its statement. The stepper is moved.

    Raises `Halted` or `BrokenWorksheet`.
    """
    names = [f"accepted_statement_{at}" for at in range(len(task.exercise.targets))]
    # The teacher's are read before the student's imports, and all are printed side by side.
    text = context.text + "".join(map(_renamed, task.exercise.targets, names))
    failure = stepper.run(f"{text}{context.preamble}{written}\nAdmitted.\n{_IN_FULL}")
    if failure and failure.kind != "error":
        raise Halted("stopped" if failure.kind == "stopped" else "died", failure.message)
    if failure and failure.sentence.start < len(text):
        raise BrokenWorksheet
    own, *targets = (_type_of(stepper, name) for name in (task.declares, *names))
    if failure:
        return False
    if own is None:
        return not context.preamble and any(
            _is_copy(each, written) for each in task.exercise.targets
        )
    terms = [term for term in targets if term]
    cited = {name for term in (own, *terms) for name in free_names(term)}
    full = {name: found[1] for name in cited if (found := located(stepper, name.lstrip("@")))}
    terms += list(combinations(terms)) if targets and targets[0] else []
    return any(says_the_same(target, own, full) for target in terms)


def _is_copy(target: str, written: str) -> bool:
    return words(target)[1:] == words(written)[1:]


def _renamed(target: str, name: str) -> str:
    declared = declaration(target)
    return f"\nLemma {name} {target[declared.name_end if declared else 0 :]}\nAdmitted.\n"


def _type_of(stepper: Stepper, name: str) -> Term | None:
    text = printed(stepper, f"Check @{name}.") or ""
    found = re.search(rf"{re.escape(name)} : (.*)", text)
    # Some versions of Coq cut a deep term short whatever the depth that is asked for.
    return without_scopes(parse(found[1])) if found and "..." not in found[1] else None
