"""A formula as LaTeX for math mode, which needs only amsmath and amssymb."""

import re
import unicodedata

from beginnerside.terms.boxes import Box, Fenced, Glyphs, Row, Script, Sigma, Space, Stack, is_tall
from beginnerside.terms.tree import Term
from beginnerside.terms.typesetting import Context, typeset

_GREEK = {
    **{"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "varepsilon", "ζ": "zeta"},
    **{"η": "eta", "θ": "theta", "ι": "iota", "κ": "kappa", "λ": "lambda", "μ": "mu", "ν": "nu"},
    **{"ξ": "xi", "π": "pi", "ρ": "rho", "σ": "sigma", "τ": "tau", "υ": "upsilon", "φ": "varphi"},
    **{"χ": "chi", "ψ": "psi", "ω": "omega", "Γ": "Gamma", "Δ": "Delta", "Θ": "Theta", "Ξ": "Xi"},
    **{"Λ": "Lambda", "Π": "Pi", "Σ": "Sigma", "Φ": "Phi", "Ψ": "Psi", "Ω": "Omega"},
}
_COMMANDS = {
    **{"∀": "forall", "∃": "exists", "∧": "land", "∨": "lor", "¬": "lnot", "∈": "in"},
    **{"→": "rightarrow", "↔": "leftrightarrow", "↦": "mapsto", "⇒": "Rightarrow"},
    **{"≤": "leq", "≥": "geq", "≠": "neq", "≡": "equiv", "∣": "mid", "…": "dots"},
    **{"·": "cdot", "×": "times", "÷": "div", "⌊": "lfloor", "⌋": "rfloor", "⊕": "oplus"},
    **{"∪": "cup", "∩": "cap", "⊆": "subseteq", "⊂": "subset", "∅": "emptyset", "∘": "circ"},
    **{"ℕ": "mathbb{N}", "ℤ": "mathbb{Z}", "ℚ": "mathbb{Q}", "ℝ": "mathbb{R}"},
    **_GREEK,
    **{"\\": "backslash", "~": "sim", "^": "wedge"},
}
_ESCAPED = frozenset("{}_&%$#")
_SPACES = re.compile(r"(?<!\\) +(?=[ }^_])|(?<=\{) +")


def latex(term: Term, context: Context | None = None) -> str:
    """The term as it is typeset in the window, with no `$` around it."""
    return latex_of(typeset(term, context))


def latex_of(box: Box) -> str:
    return _SPACES.sub("", _written(box)).strip()


def _written(box: Box) -> str:
    match box:
        case Glyphs():
            return _glyphs(box)
        case Space(width, _gap, implied):
            return " " if implied else "" if not width else r"\," if width < 0.2 else r"\;"
        case Row(items):
            return "".join(map(_written, items))
        case Fenced(opening, body, closing):
            left, right = (
                (r"\lvert ", r"\rvert ") if opening == "|" else map(_math, opening + closing)
            )
            if is_tall(body):
                left, right = rf"\left{left}", rf"\right{right}"
            return f"{left}{_written(body)}{right}"
        case Script(base, script, raised):
            return f"{_written(base)}{'^' if raised else '_'}{{{_written(script)}}}"
        case Stack(top, bottom, ruled):
            return rf"\{'frac' if ruled else 'binom'}{{{_written(top)}}}{{{_written(bottom)}}}"
        case Sigma(below, above):
            return rf"\sum_{{{_written(below)}}}" + (f"^{{{_written(above)}}}" if above else "")


def _glyphs(glyphs: Glyphs) -> str:
    text, role, _mark = glyphs
    written = "".join(map(_math, text))
    if role == "sign" and (len(text) == 1 or text == "∃!"):
        return written
    if role in ("code", "sign"):
        # In braces, a symbol gets no space around it.
        tight = "".join(_math(c) if c.isalnum() else f"{{{_math(c)}}}" for c in text)
        return rf"\mathtt{{{tight}}}" if role == "code" else tight
    if role == "number" or text in _COMMANDS:
        return written
    if role == "variable":
        return f"{{{written}}}" if "'" in text[:-1].rstrip("'") else written
    return rf"\{'mathbf' if role == 'keyword' else 'mathrm'}{{{written}}}"


def _math(character: str) -> str:
    """Any character, in a form that pdfLaTeX takes in math mode."""
    if character in _COMMANDS:
        return rf"\{_COMMANDS[character]} "
    if character in _ESCAPED:
        return rf"\{character}"
    if character == "−":
        return "-"
    if character.isascii() and character.isprintable():
        return character
    if character in "àâäçéèêëîïôöùûüÿñáíóúÀÂÇÉÈÊÎÔÙÛœŒæß":
        return rf"\text{{{character}}}"
    if unicodedata.decomposition(character).startswith("<sub> 003"):
        return rf"{{}}_{{{unicodedata.digit(character)}}}{{}}"
    return rf"\text{{[U+{ord(character):04X}]}}"
