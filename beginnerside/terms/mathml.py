"""A formula as MathML, which browsers draw with no script and no font of ours."""

from html import escape

from beginnerside.terms.boxes import Box, Fenced, Glyphs, Row, Script, Sigma, Space, Stack, is_tall
from beginnerside.terms.printing import coq_text
from beginnerside.terms.tree import Name, Term
from beginnerside.terms.typesetting import Context, typeset
from beginnerside.terms.variables import free_names

LOCALS_SEPARATOR = " ;; "


def mathml(term: Term, context: Context | None = None, *, display: bool = False) -> str:
    """A whole `<math>` element: on a line of its own if `display`."""
    return mathml_of(typeset(term, context), coq_text(term), display, _context_of(term, context))


def mathml_of(box: Box, source: str, display: bool = False, attributes: str = "") -> str:
    """The `<math>` element of a layout. Its `alttext` is `source`, the formula's Coq text."""
    mode = "block" if display else "inline"
    return f'<math display="{mode}" alttext="{escape(source)}"{attributes}>{_element(box)}</math>'


def _context_of(term: Term, context: Context | None) -> str:
    """The attributes from which the window can lay the formula out as it is here."""
    if context is None:
        return ""
    names = sorted(free_names(term) & context.types.keys())
    known = [f"{name} : {coq_text(context.types[name] or Name('_'))}" for name in names]
    fractions = ' data-fractions=""' if context.has_fractions else ""
    return f' data-locals="{escape(LOCALS_SEPARATOR.join(known))}"{fractions}'


def _element(box: Box) -> str:
    match box:
        case Glyphs():
            return _glyphs(box)
        case Space(width, _gap, implied):
            return "" if implied or not width else f'<mspace width="{width}em"></mspace>'
        case Row((only,)):
            return _element(only)
        case Row(items):
            return f"<mrow>{''.join(map(_element, items))}</mrow>"
        case Fenced(opening, body, closing):
            return _fenced(opening, _element(body), closing, is_tall(body))
        case Script(base, script, raised):
            tag = "msup" if raised else "msub"
            return f"<{tag}>{_element(base)}{_element(script)}</{tag}>"
        case Stack(top, bottom, ruled):
            parts = _element(top) + _element(bottom)
            if ruled:
                return f"<mfrac>{parts}</mfrac>"
            return _fenced("(", f'<mfrac linethickness="0">{parts}</mfrac>', ")", True)
        case Sigma(below, above):
            tag, upper = ("munderover", _element(above)) if above else ("munder", "")
            return f"<{tag}><mo>∑</mo>{_element(below)}{upper}</{tag}>"


def _fenced(opening: str, body: str, closing: str, stretches: bool) -> str:
    tag = "<mo>" if stretches else '<mo stretchy="false">'
    return f"<mrow>{tag}{opening}</mo>{body}{tag}{closing}</mo></mrow>"


def _glyphs(glyphs: Glyphs) -> str:
    text = escape(glyphs.text)
    match glyphs.role:
        case "number":
            return f"<mn>{text}</mn>"
        case "sign":
            return f'<mo stretchy="false">{text}</mo>' if text in "(){}|/" else f"<mo>{text}</mo>"
        case "variable":
            return (
                f"<mi>{text}</mi>"
                if len(text) == 1
                else f'<mi style="font-style: italic">{text}</mi>'
            )
        case "word":
            return f'<mi mathvariant="normal">{text}</mi>'
    style = "font-family: monospace" if glyphs.role == "code" else "font-weight: bold"
    return f'<mtext style="{style}">{text}</mtext>'
