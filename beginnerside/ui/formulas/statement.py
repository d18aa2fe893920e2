"""An exercise's statement as rich text."""

from beginnerside.source.sentences import next_sentence
from beginnerside.terms.mathml import mathml
from beginnerside.terms.number_types import may_have_fractions
from beginnerside.terms.statements import split_header
from beginnerside.terms.trust import uses_own_notation
from beginnerside.terms.typesetting import Context
from beginnerside.ui.lexing import code_html


def statement_html(header: str, maths: bool, worksheet: str = "") -> str:
    """With `maths`, the claim is typeset. Its name and binders stay in Coq, as proofs cite them."""
    first = next_sentence(header) if maths else None
    parts = split_header(header[: first.end]) if first else None
    if first is None or parts is None or not first.complete:
        return _code(header)
    if uses_own_notation(header[len(parts.opening) : first.end], worksheet):
        return _code(header)
    context = Context(parts.types, has_fractions=may_have_fractions(worksheet))
    claim = f'<div style="margin-left: 14px">{mathml(parts.claim, context, display=True)}</div>'
    given = header[first.end :].strip()
    return _code(parts.opening) + claim + _code("" if given == "Proof." else given)


def _code(text: str) -> str:
    return f"<pre>{code_html(text)}</pre>" if text else ""
