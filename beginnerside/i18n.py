"""The language of messages. English is in the code, French in resources/locale/fr/*.po."""

import contextlib
import functools
import json
import locale
import os
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextvars import ContextVar

from beginnerside import paths

LANGUAGES = {"en": "English", "fr": "Français"}
_language = "en"
_spoken = ContextVar("spoken", default="")


def language() -> str:
    return _spoken.get() or _language


@contextlib.contextmanager
def speaking(code: str) -> Iterator[None]:
    """Use another language for a while, in this thread alone."""
    token = _spoken.set(code)
    try:
        yield
    finally:
        _spoken.reset(token)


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
def _catalogue(code: str) -> dict[str, Sequence[str]]:
    """Kept in the cache as JSON: parsing the `.po` files would slow each launch down."""
    sources = sorted((paths.RESOURCES / "locale" / code).glob("*.po"))
    if not sources:
        return {}
    stamp = zlib.crc32(b"".join(file.read_bytes() for file in sources))
    kept = paths.cache_folder() / f"messages-{code}.json"
    with contextlib.suppress(OSError, ValueError, LookupError, TypeError):
        return dict(json.loads(kept.read_bytes())[str(stamp)])
    import polib

    catalogue: dict[str, Sequence[str]] = {
        entry.msgid: tuple(entry.msgstr_plural.values()) or (entry.msgstr,)
        for file in sources
        for entry in polib.pofile(str(file), encoding="utf-8")
    }
    with contextlib.suppress(OSError):  # Half written, it is not JSON, and is made again.
        kept.write_text(json.dumps({stamp: catalogue}), "ascii")
    return catalogue


def _(message: str) -> str:
    """Translate a message. Fill its {named} fields afterwards, with `format`."""
    code = language()
    return message if code == "en" else _catalogue(code).get(message, (message,))[0]


def translated(message: str, code: str) -> str:
    """A message marked with `N_`, in this language whatever the user's own."""
    return _catalogue(code).get(message, (message,))[0] if code in LANGUAGES else message


def ngettext(singular: str, plural: str, count: int) -> str:
    if language() == "en":
        return singular if count == 1 else plural
    # French keeps the singular for zero.
    return _catalogue(language()).get(singular, (singular, plural))[-1 if count > 1 else 0]


def N_(message: str) -> str:
    """Mark a message that is translated later, when it is shown."""
    return message


def pick(texts: Mapping[str, str], code: str | None = None) -> str:
    """The text in the wanted language, or else in any language."""
    return texts.get(code or language()) or next(iter(texts.values()), "")


def first_few(names: Sequence[str], most: int = 5) -> str:
    """A list of names for a message, ending in an ellipsis if some are left out."""
    return ", ".join(names[:most]) + (", …" if names[most:] else "")
