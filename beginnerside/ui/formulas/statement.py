"""An exercise's statement as rich text."""

from beginnerside.terms.mathml import mathml
from beginnerside.terms.number_types import may_have_fractions
from beginnerside.terms.statements import split_header
from beginnerside.terms.typesetting import Context
from beginnerside.ui.lexing import code_html


def statement_html(header: str, maths: bool, worksheet: str = "") -> str:
    """With `maths`, the claim is typeset. Its name and binders stay in Coq, as proofs cite them."""
    parts = split_header(header) if maths else None
    if parts is None:
        return f"<pre>{code_html(header)}</pre>" if header else ""
    context = Context(parts.types, has_fractions=may_have_fractions(worksheet))
    claim = mathml(parts.claim, context, display=True)
    return f'<pre>{code_html(parts.opening)}</pre><div style="margin-left: 14px">{claim}</div>'
