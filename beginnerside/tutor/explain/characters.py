"""Characters that come with pasted text, or with a slip on the keyboard."""

import re
import unicodedata

from beginnerside.i18n import _
from beginnerside.source.comments import blank
from beginnerside.tutor.explain.case import Case, say, when
from beginnerside.tutor.explain.model import Explanation, Fix

_INVISIBLE = {
    **dict.fromkeys("\u00a0\u202f\u2002\u2003\u2007\u2009\u200a\u3000", " "),
    **dict.fromkeys("\u200b\u200c\u200d\u2060\ufeff\u00ad", ""),
}
_SYMBOLS = {
    **{"∀": "forall ", "∃": "exists ", "∧": "/\\", "∨": "\\/", "¬": "~"},
    **{"→": "->", "⇒": "->", "⟹": "->", "↔": "<->", "⇔": "<->", "⟺": "<->", "←": "<-"},
    **{"≤": "<=", "⩽": "<=", "≥": ">=", "⩾": ">=", "≠": "<>", "∣": "|"},
    **{"×": "*", "·": "*", "⋅": "*", "÷": "/", "−": "-", "–": "-", "—": "-", "•": "-"},
    **{"²": " ^ 2", "³": " ^ 3", "’": "'", "′": "'", "´": "'"},
}
_QUOTES = "“”«»‘"
_STRING = re.compile(r'"[^"]*"')


def _places(case: Case, table: dict[str, str]) -> list[int]:
    code = _STRING.sub(lambda string: blank(string[0]), case.code)
    return [case.start + at for at, character in enumerate(code) if character in table]


def _respelt(case: Case, table: dict[str, str], label: str) -> Fix:
    """One edit for every such character of the sentence."""
    places = _places(case, table)
    start, end = places[0], places[-1] + 1
    characters = list(case.text[start:end])
    for place in places:
        spelling = table[case.text[place]]
        if case.text[place + 1 : place + 2] == " " and spelling.strip():
            spelling = spelling.rstrip()
        characters[place - start] = spelling
    return Fix(label, start, end, "".join(characters))


def invisible(case: Case) -> Explanation | None:
    """Whatever the message: Coq reads a no-break space as a letter, and complains of anything."""
    places = _places(case, _INVISIBLE)
    if not places:
        return None
    if _INVISIBLE[case.text[places[0]]]:
        return say(
            _(
                "There is a no-break space here. It looks like a space, but Coq does not read it "
                "as one. It often comes with pasted text. Replace it with an ordinary space."
            ),
            fix=_respelt(case, _INVISIBLE, _("Use ordinary spaces")),
        )
    return say(
        _("There is an invisible character here. It often comes with pasted text. Remove it."),
        fix=_respelt(case, _INVISIBLE, _("Remove the invisible character")),
    )


@when(r"Lexer: Undefined token")
def foreign(case: Case, _found: re.Match[str]) -> Explanation | None:
    character = case.text[case.failure.start : case.failure.start + 1]
    # Where a sentence starts, a raised dot is Lean's bullet.
    symbols = _SYMBOLS | {"·": "-"} if case.failure.start == case.start else _SYMBOLS
    if case.failure.start in _places(case, symbols):
        spelling = symbols[character].strip()
        return say(
            _("Coq does not know the symbol `{symbol}` here. Type `{spelling}` instead.").format(
                symbol=character, spelling=spelling
            ),
            fix=_respelt(case, symbols, _("Write `{code}`").format(code=spelling)),
        )
    if character and character in _QUOTES:
        straight = _respelt_quotes(case)
        return say(
            _("Coq does not read the curly quote `{symbol}`.").format(symbol=character),
            _('Use straight quotes: `"`.') if straight else _("Remove the quotes around the code."),
            fix=straight,
        )
    if not character or character in ".`" or unicodedata.category(character)[0] in "CZM":
        return None
    return say(
        _(
            "Coq does not know the symbol `{symbol}` here. Remove it, or write it another way."
        ).format(symbol=character)
    )


def _respelt_quotes(case: Case) -> Fix | None:
    """Only these sentences take a string. Elsewhere the quotes were copied along with the code."""
    table = dict.fromkeys("“”«»", '"')
    if case.tactic not in ("Search", "Locate", "Notation", "idtac") or not _places(case, table):
        return None
    return _respelt(case, table, _("Use straight quotes"))
