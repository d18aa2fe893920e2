r"""Typing `\forall` for ∀."""

from collections.abc import Collection
from typing import NamedTuple


class Symbol(NamedTuple):
    """A mathematical symbol, and the ways to type it."""

    sign: str
    ascii: str
    commands: tuple[str, ...]
    modules: tuple[str, ...] = ("Symbols", "Utf8", "Utf8_core")
    """Coq reads the sign once one of these is imported."""

    def spelling(self, imported: Collection[str]) -> str:
        return self.sign if any(module in imported for module in self.modules) else self.ascii


SYMBOLS = (
    Symbol("∀", "forall", ("forall",)),
    Symbol("∃", "exists", ("exists",)),
    Symbol("∧", "/\\", ("and", "land", "wedge")),
    Symbol("∨", "\\/", ("or", "lor", "vee")),
    Symbol("¬", "~", ("not", "neg")),
    Symbol("→", "->", ("to", "implies", "rightarrow")),
    Symbol("↔", "<->", ("iff", "leftrightarrow")),
    Symbol("≠", "<>", ("ne", "neq")),
    # Utf8 has these two for nat only.
    Symbol("≤", "<=", ("le", "leq"), ("Symbols",)),
    Symbol("≥", ">=", ("ge", "geq"), ("Symbols",)),
    Symbol("≡", "==", ("equiv",), ("Z_Congruence",)),
    Symbol("∣", "|", ("mid",), ()),
    Symbol("×", "*", ("times",), ()),
    Symbol("ℕ", "nat", ("N",), ()),
    Symbol("ℤ", "Z", ("Z",), ()),
)
BY_COMMAND = {f"\\{command}": symbol for symbol in SYMBOLS for command in symbol.commands}
_ASCII = {ord(symbol.sign): symbol.ascii for symbol in SYMBOLS}


def in_ascii(text: str) -> str:
    return text.translate(_ASCII)
