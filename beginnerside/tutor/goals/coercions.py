"""The functions that Coq inserts by itself to convert a value from one type to another."""

import re

from beginnerside.i18n import _
from beginnerside.prover.stepper import Stepper
from beginnerside.source.tokens import tokens
from beginnerside.terms.hypotheses import local_names


def declared_coercions(stepper: Stepper) -> frozenset[str]:
    """Those in force after the last step, spelt as in goals."""
    printed = stepper.query("Print Coercions.").messages
    return frozenset(name for message in printed for name in message.text.split())


def coercions_used(stepper: Stepper) -> list[str]:
    """The coercions in the goals after the last step, such as a statement. Raises `Halted`."""
    goals = stepper.goals()
    declared = declared_coercions(stepper) if goals else frozenset()
    found: dict[str, None] = {}
    for goal in goals.focused if goals and declared else ():
        wanted = declared - local_names(goal)
        for term in (*goal.hypotheses, goal.conclusion):
            found |= {token.text: None for token in tokens(term) if token.text in wanted}
    return list(found)


def conversion(stepper: Stepper, name: str) -> str:
    """What this coercion converts, in words."""
    graph = "\n".join(message.text for message in stepper.query("Print Graph.").messages)
    path = re.search(rf"\[{re.escape(name)}\]\s*:\s*(\S+)\s*>->\s*(\S+)", graph)
    if path is None:
        return _("`{name}` is a conversion, which Coq inserts by itself.").format(name=name)
    if path[2] == "Sortclass":
        words = _("`{name}` converts a value of type `{source}` into a statement or a type.")
    elif path[2] == "Funclass":
        words = _("`{name}` converts a value of type `{source}` into a function.")
    else:
        words = _("`{name}` converts a value of type `{source}` into one of type `{target}`.")
    converts = words.format(name=name, source=path[1], target=path[2])
    return f"{converts} {_('Coq inserts it by itself where it is needed.')}"
