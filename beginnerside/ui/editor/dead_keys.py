"""Typing powers on keyboards where `^` is a dead key, as on AZERTY."""

import contextlib
import os
import string
import unicodedata
from pathlib import Path

from beginnerside import paths
from beginnerside.errors import UserError
from beginnerside.source import files

_KEY_NAMES = {"(": "parenleft", "-": "minus", "_": "underscore"}
_FOLLOWERS = string.ascii_letters + string.digits + "".join(_KEY_NAMES)
# Each dead key's own character, and the letters that it still puts an accent on.
_DEAD_KEYS = {"dead_circumflex": ("^", "aeiouAEIOU"), "dead_tilde": ("~", "anoANO")}
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽"


def keep_dead_keys() -> None:
    """Under X11 and Wayland, have `^` then `n` give `^n`: the usual table drops the `^`.

    Qt reads the table at the first key. The user's own sequences are kept.
    """
    table = paths.cache_folder() / "Compose"
    home = Path(os.environ.get("HOME", "/"))
    settings = Path(os.environ.get("XDG_CONFIG_HOME") or home / ".config")
    own = (os.environ.get("XCOMPOSEFILE"), settings / "XCompose", home / ".XCompose")
    base = next((p for p in own if p and Path(p) != table and files.is_file(Path(p))), "%L")
    lines = [f'include "{base}"']
    for key, (character, accented) in _DEAD_KEYS.items():
        names = {c: _KEY_NAMES.get(c, c) for c in _FOLLOWERS if c not in accented}
        lines += [f'<{key}> <{name}> : "{character}{c}"' for c, name in names.items()]
        lines += [f'<{key}> <KP_{digit}> : "{character}{digit}"' for digit in string.digits]
    text = "\n".join(lines) + "\n"
    with contextlib.suppress(UserError):
        if not files.is_file(table) or files.read_text(table).text != text:
            files.make_folder(table.parent)
            files.write_text(table, text)
        os.environ["XCOMPOSEFILE"] = str(table)


def as_power(before: str, typed: str, *, was_composed: bool) -> str | None:
    """`^i` for `î` typed after `2` or `x`, but None in a word such as `paraît` or `même`."""
    if len(typed) != 1:
        return None
    plain, *accent = list(unicodedata.normalize("NFKD", typed))
    if typed in _SUPERSCRIPTS:  # The ² key itself is left alone: a course may give it a meaning.
        return f"^{plain}" if was_composed else None
    if accent != ["\N{COMBINING CIRCUMFLEX ACCENT}"]:
        return None
    letters = 1 if plain in "eE" else 2
    is_in_word = len(before) >= letters and before[-letters:].isalpha()
    return None if is_in_word else f"^{plain}"
