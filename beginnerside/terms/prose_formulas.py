"""The formulas of lessons and hints: a Coq term between `[$` and `$]`."""

import re
from collections.abc import Mapping

from beginnerside.source.tokens import outside_brackets, tokens
from beginnerside.terms.boxes import Box, Row
from beginnerside.terms.levels import UNICODE
from beginnerside.terms.mathml import LOCALS_SEPARATOR, mathml_of
from beginnerside.terms.parsing import parse
from beginnerside.terms.statements import parse_goal
from beginnerside.terms.tree import Opaque, Term, walk
from beginnerside.terms.typesetting import Context, infix_boxes, typeset

_PROSE = Context(is_prose=True)
# Not in `2 ^ 3n`, `a / 2n` or `frac 1 2n`, where `*` would not bind as the writer means.
_UNWRITTEN_PRODUCT = re.compile(r"(?:^|(?<=[-+*=<>≤≥≠≡(|,]))\s*\d+(?=[^\W\d_]|\()")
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
    members, signs = _read(source)
    if len(members) == 1 and isinstance(members[0], Opaque):
        return typeset(members[0])
    items = [typeset(members[0], _PROSE)]
    for sign, member in zip(signs, members[1:], strict=True):
        items += [*infix_boxes(sign), typeset(member, _PROSE)]
    return Row(tuple(items)) if signs else items[0]


def is_readable(source: str) -> bool:
    """Whether none of it is left as code."""
    return _is_whole(_read(source)[0])


def _read(source: str) -> tuple[list[Term], list[str]]:
    """The members of a chain, and the relations between them."""
    as_written = _chain(source)
    if _is_whole(as_written[0]):
        return as_written
    with_products = _chain(_UNWRITTEN_PRODUCT.sub(r"\g<0> * ", source))
    return with_products if _is_whole(with_products[0]) else as_written


def _chain(source: str) -> tuple[list[Term], list[str]]:
    term = parse(source)
    if not isinstance(term, Opaque):
        return [term], []
    signs = [token for token in outside_brackets(tokens(source)) if token.text in _RELATIONS]
    starts, ends = [0, *(sign.end for sign in signs)], [*(sign.start for sign in signs), None]
    members = [parse(source[start:end]) for start, end in zip(starts, ends, strict=True)]
    if any(isinstance(member, Opaque) for member in members):
        return [term], []
    return members, [_RELATIONS[sign.text] for sign in signs]


def _is_whole(members: list[Term]) -> bool:
    return not any(isinstance(node, Opaque) for member in members for _path, node in walk(member))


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
