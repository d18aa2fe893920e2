"""Which kind of number a term is, as far as a goal's own text tells."""

import re
from collections.abc import Mapping

from beginnerside.terms.statements import as_rule
from beginnerside.terms.tree import App, Name, Op, Scoped, Term

Types = Mapping[str, Term | None]
"""The variables in force, each with its type if that is known."""

WHOLE = frozenset({"nat", "Z", "N", "positive"})
_ARITHMETIC = frozenset({"+", "-", "*", "/", "mod", "÷"})
_RESULTS = {
    **dict.fromkeys(("S", "fact", "binom", "sum_n", "sum_range", "length"), "nat"),
    **dict.fromkeys(("Z.to_nat", "Z.abs_nat"), "nat"),
    **dict.fromkeys(("Z.of_nat", "Z.abs", "Z.gcd", "Z.sqrt", "Z.succ", "Z.pred"), "Z"),
    **dict.fromkeys(("Z_of_Digit", "Z_of_Digits", "digits_sum", "digits_len"), "Z"),
    **dict.fromkeys(("INR", "IZR", "PI", "Rabs"), "R"),
}
ARGUMENT_TYPES = dict.fromkeys(("S", "fact", "binom", "sum_n", "sum_range", "Z.of_nat"), "nat")
"""The functions whose arguments Coq reads in a scope of their own."""
_FRACTION_LIBRARIES = re.compile(
    r"\b(?:Reals|Rbase|Rdefinitions|QArith|Qcanon|Lra|Floats|Coquelicot|mathcomp|[RQ]_scope)\b"
)


def may_have_fractions(code: str) -> bool:
    """Whether the Coq text loads a library in which `/` is not a division of whole numbers."""
    return _FRACTION_LIBRARIES.search(code) is not None


def number_type(term: Term, types: Types) -> str | None:
    """The name of the term's type, such as `nat`. None for a numeral, or if nothing tells."""
    match term:
        case Scoped(inner, scope):
            return number_type(inner, types) or scope
        case Op("^", (base, _exponent)):
            return number_type(base, types)
        case Op(symbol, operands) if symbol in _ARITHMETIC:
            return next(filter(None, (number_type(one, types) for one in operands)), None)
        case Name(name) | App(Name(name)):
            if name not in types:
                return _RESULTS.get(name)
            declared = types[name]
            result = as_rule(declared).conclusion if declared else None
            return result.name if isinstance(result, Name) else None
    return None
