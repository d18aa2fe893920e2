"""The language of messages. English is in the code, French in resources/locale/fr/*.po."""

import functools
import locale
import os
from collections.abc import Mapping

from beginnerside import paths

LANGUAGES = {"en": "English", "fr": "Français"}
_language = "en"


def language() -> str:
    return _language


def set_language(code: str) -> None:
    """Use this language from now on, or English if there is no translation into it."""
    global _language
    _language = code if code in LANGUAGES else "en"


def system_language() -> str:
    variables = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    name = next(filter(None, map(os.environ.get, variables)), None) or locale.getlocale()[0] or ""
    # Windows says "French_France" where other systems say "fr_FR".
    return "fr" if name.lower().startswith("fr") else "en"


@functools.cache
def _catalogue(code: str) -> dict[str, tuple[str, ...]]:
    import polib

    return {
        entry.msgid: tuple(entry.msgstr_plural.values()) or (entry.msgstr,)
        for file in sorted((paths.RESOURCES / "locale" / code).glob("*.po"))
        for entry in polib.pofile(str(file), encoding="utf-8")
    }


def _(message: str) -> str:
    """Translate a message. Fill its {named} fields afterwards, with `format`."""
    return message if _language == "en" else _catalogue(_language).get(message, (message,))[0]


def translated(message: str, code: str) -> str:
    """A message marked with `N_`, in this language whatever the user's own."""
    return _catalogue(code).get(message, (message,))[0] if code in LANGUAGES else message


def ngettext(singular: str, plural: str, count: int) -> str:
    if _language == "en":
        return singular if count == 1 else plural
    # French keeps the singular for zero.
    return _catalogue(_language).get(singular, (singular, plural))[-1 if count > 1 else 0]


def N_(message: str) -> str:
    """Mark a message that is translated later, when it is shown."""
    return message


def pick(texts: Mapping[str, str], code: str | None = None) -> str:
    """The text in the wanted language, or else in any language."""
    return texts.get(code or _language) or next(iter(texts.values()), "")
