"""Comparing the statement that a student wrote with those that the teacher accepts."""

import re

from beginnerside.course.model import Task
from beginnerside.prover.process import Halted
from beginnerside.prover.stepper import Stepper
from beginnerside.source.outline import declaration
from beginnerside.source.tokens import words
from beginnerside.terms.parsing import parse
from beginnerside.terms.tree import Term
from beginnerside.terms.variables import free_names
from beginnerside.tutor.answers.context import BrokenWorksheet, Context
from beginnerside.tutor.answers.equivalence import says_the_same
from beginnerside.tutor.answers.global_names import located, printed

_IN_FULL = "Set Printing All. Set Printing Depth 100000."
_UNIT = {"O": "0", "Z0": "0", "N0": "0", "xH": "1"}
_SMALLEST = re.compile(r"(?<![\w'.])(?:Datatypes\.|BinNums\.)?(O|Z0|N0|xH)(?![\w'])")
_DIGIT = re.compile(r"\((?:Datatypes\.|BinNums\.)?(S|xO|xI|Zpos|Npos|Zneg) (\d+)\)")
_STEPS = {"S": (1, 1), "xO": (2, 0), "xI": (2, 1), "Zpos": (1, 0), "Npos": (1, 0), "Zneg": (-1, 0)}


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
    if failure or own is None:
        return False
    terms = [term for term in targets if term]
    cited = {name for term in (own, *terms) for name in free_names(term)}
    full = {name: found[1] for name in cited if (found := located(stepper, name.lstrip("@")))}
    return any(says_the_same(target, own, full) for target in terms)


def _renamed(target: str, name: str) -> str:
    declared = declaration(target)
    return f"\nLemma {name} {target[declared.name_end if declared else 0 :]}\nAdmitted.\n"


def _type_of(stepper: Stepper, name: str) -> Term | None:
    text = printed(stepper, f"Check @{name}.") or ""
    found = re.search(rf"{re.escape(name)} : (.*)", text)
    if found is None:
        return None
    return parse(found[1] if _hides_a_digit(stepper, found[1]) else _with_numerals(found[1]))


def _hides_a_digit(stepper: Stepper, text: str) -> bool:
    """Whether a variable or a helper has the name of one of the constructors of numerals."""
    for name in {*_UNIT, *_STEPS}.intersection(words(text)):
        _sort, full = located(stepper, name) or ("", "")
        is_bound = re.search(rf"(?<![\w'.]){name}(?: [\w']+)* :", text)
        if is_bound or not full.endswith((f".Init.Datatypes.{name}", f".Numbers.BinNums.{name}")):
            return True
    return False


def _with_numerals(text: str) -> str:
    """With `2` for `(S (S O))`: a numeral would nest deeper than a tree may."""

    def folded(digit: re.Match[str]) -> str:
        factor, addend = _STEPS[digit[1]]
        value = int(digit[2]) * factor + addend
        return str(value) if value >= 0 else f"({value})"

    text, count = _SMALLEST.sub(lambda unit: _UNIT[unit[1]], text), 1
    while count:
        text, count = _DIGIT.subn(folded, text)
    return text
