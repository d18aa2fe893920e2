"""The formulas of lessons and hints: a Coq term between `[$` and `$]`."""

from collections.abc import Mapping

from beginnerside.source.tokens import outside_brackets, tokens
from beginnerside.terms.boxes import Box, Row
from beginnerside.terms.levels import UNICODE
from beginnerside.terms.mathml import LOCALS_SEPARATOR, mathml_of
from beginnerside.terms.parsing import parse
from beginnerside.terms.statements import parse_goal
from beginnerside.terms.tree import Opaque
from beginnerside.terms.typesetting import Context, infix_boxes, typeset

_PROSE = Context(is_prose=True)
_RELATIONS = {
    written: symbol
    for symbol in ("=", "<", ">", "<=", ">=", "<>")
    for written in (symbol, UNICODE.get(symbol, symbol))
}


def formula_source(code: str) -> str | None:
    """The formula in what coqdoc takes for inline code, `$ n ^ 2 $`. None if it is only code."""
    is_formula = code.startswith("$") and code.endswith("$")
    return (code[1:-1].strip() or None) if is_formula else None


def formula_layout(source: str) -> Box:
    """Its layout. Unlike Coq, a formula may chain any number of relations: `a = b <= c = d`."""
    term = parse(source)
    if not isinstance(term, Opaque):
        return typeset(term, _PROSE)
    signs = [token for token in outside_brackets(tokens(source)) if token.text in _RELATIONS]
    starts, ends = [0, *(sign.end for sign in signs)], [*(sign.start for sign in signs), None]
    members = [parse(source[start:end]) for start, end in zip(starts, ends, strict=True)]
    if any(isinstance(member, Opaque) for member in members):
        return typeset(term)
    items = [typeset(members[0], _PROSE)]
    for sign, member in zip(signs, members[1:], strict=True):
        items += [*infix_boxes(_RELATIONS[sign.text]), typeset(member, _PROSE)]
    return Row(tuple(items))


def element_layout(attributes: Mapping[str, str]) -> Box:
    """The layout of one of our `<math>` elements, from its attributes."""
    source = attributes.get("alttext", "")
    if "data-locals" not in attributes:
        return formula_layout(source)
    goal = parse_goal([*filter(None, attributes["data-locals"].split(LOCALS_SEPARATOR))], source)
    types = {local.name: local.type for local in goal.hypotheses}
    return typeset(goal.conclusion, Context(types, has_fractions="data-fractions" in attributes))


def formula_html(source: str, display: bool = False) -> str:
    """Its `<math>` element. The window draws it from the `alttext`, which is `source`."""
    return mathml_of(formula_layout(source), source, display)
