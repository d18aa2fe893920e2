"""Writing a lemma with as few arguments as make Coq use it at the intended place."""

from collections.abc import Collection, Sequence

from beginnerside.terms.levels import ARGUMENT
from beginnerside.terms.matching import Values
from beginnerside.terms.printing import coq_text
from beginnerside.tutor.coaching.fits.laws import Law
from beginnerside.tutor.coaching.fits.model import BLANK


def citations(law: Law, values: Values, given: Collection[str]) -> list[str]:
    """Ways to cite the law with the values of the variables `given`, the most usual first."""
    names = list(law.rule.variables)
    if not (given := [name for name in names if name in given and name in values]):
        return [law.name]
    texts = {name: coq_text(value, holes=True, level=ARGUMENT) for name, value in values.items()}
    leading = names[: names.index(given[-1]) + 1]
    # A variable that matching leaves open is most often a type, and so implicit.
    in_order = [texts.get(name, "_") for name in leading], [texts[n] for n in leading if n in texts]
    bindings = " ".join(f"({name} := {coq_text(values[name], holes=True)})" for name in given)
    positional = [f"({law.name} {' '.join(arguments)})" for arguments in in_order]
    return list(dict.fromkeys([*positional, f"{law.name} with {bindings}"]))


def with_blanks(law: Law, lacking: Collection[str]) -> str:
    """The law with a blank for each variable that the student must choose."""
    names = law.rule.variables
    if law.is_polymorphic:  # Which of its arguments are implicit is not known.
        bindings = (f"({name} := {BLANK})" for name in names if name in lacking)
        return f"{law.name} with {' '.join(bindings)}"
    arguments = " ".join(BLANK if name in lacking else "_" for name in names)
    return f"({law.name} {arguments.rstrip('_ ')})"


def telling_apart(law: Law, values: Values, earlier: Sequence[Values]) -> list[str]:
    """The first variables, as many as rule out each of the `earlier` matches."""
    given: list[str] = []
    for name in law.rule.variables:
        if earlier and name in values:
            given.append(name)
            earlier = [other for other in earlier if other.get(name) == values[name]]
    return given
