"""Telling which old code page a text is in, by whether its words then look like words."""

import contextlib
import functools
import re
from typing import NamedTuple

# The letters beyond ASCII that each language writes.
_WESTERN = ("àâçéèêëîïôùûüÿœæ", "äöüßé", "áéíóúñü", "àèéìòù", "áàâãçéêíóôõú", "åäöæøé", "éëïöü")
_CENTRAL = ("ąćęłńóśźż", "áčďéěíňóřšťúůýžäľĺôŕ", "áéíóöőúüű", "ăâîşţ", "čćđšž")
_TURKISH = ("çğıöşüâîİ",)
_CYRILLIC = ("".join(map(chr, range(0x430, 0x460))),)
_GREEK = ("".join(map(chr, range(0x3AC, 0x3CF))),)
# In the order that settles a tie.
_PAGES = {
    "cp1252": ("Windows-1252", _WESTERN),
    "mac_roman": ("Mac Roman", _WESTERN),
    "iso8859_15": ("ISO-8859-15", _WESTERN),
    "cp850": ("DOS-850", _WESTERN),
    "cp1250": ("Windows-1250", _CENTRAL),
    "iso8859_2": ("ISO-8859-2", _CENTRAL),
    "cp1254": ("Windows-1254", _TURKISH),
    "cp1251": ("Windows-1251", _CYRILLIC),
    "koi8_r": ("KOI8-R", _CYRILLIC),
    "cp1253": ("Windows-1253", _GREEK),
}
_SIGNS = "\u00a0«»“”‘’–—…•·°§€£×÷±¬²³¹½¿¡ºªµ≤≥≠√∑∏π∞"
_INSIDE_WORDS = "\u00a0’–—…·×²³"
_WORD = re.compile(rb"(?<![A-Za-z\x80-\xff])[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*")
_LONE_LETTERS = "àéèåøî"
_MOST_WORDS = 300


class Guess(NamedTuple):
    """A code page, by Python's name for it."""

    encoding: str
    is_clear: bool
    """Every word looks right in it, and no likely other page reads the text differently."""


def page_name(encoding: str) -> str:
    """As editors call it."""
    return _PAGES[encoding][0] if encoding in _PAGES else encoding.upper()


def guess_code_page(data: bytes) -> Guess:
    """Windows-1252, unless another page clearly reads better."""
    words = list(dict.fromkeys(_WORD.findall(data)))[:_MOST_WORDS]
    readings: list[tuple[int, str, list[str]]] = []
    for encoding, (_name, alphabets) in _PAGES.items():
        with contextlib.suppress(UnicodeDecodeError):
            data.decode(encoding)
            read = [word.decode(encoding) for word in words]
            odd = min(sum(_is_odd(word, letters) for word in read) for letters in alphabets)
            if odd == 0 and encoding == "cp1252":
                return Guess(encoding, True)
            readings.append((odd, encoding, read))
    odd, encoding, read = min(readings, key=lambda reading: reading[0])
    if odd > len(words) / 3:  # None of these pages, or too little text to tell.
        return Guess(readings[0][1], False)
    has_rival = any(count == odd and other != read for count, _page, other in readings)
    return Guess(encoding, odd <= len(words) / 20 and not has_rival)


@functools.lru_cache(maxsize=4096)
def _is_odd(word: str, alphabet: str) -> bool:
    """Whether no writer of this alphabet would have typed the word, with the signs around it."""
    parts = re.split(f"[{_INSIDE_WORDS}]", word.strip(_SIGNS))
    return any(_is_odd_part(part.strip(_SIGNS), alphabet) for part in parts)


def _is_odd_part(word: str, alphabet: str) -> bool:
    foreign = [letter for letter in word if not letter.isascii()]
    if not foreign:
        return False
    if any(letter not in alphabet and letter.lower() not in alphabet for letter in foreign):
        return True
    if alphabet in (*_CYRILLIC, *_GREEK):
        return len(foreign) < len(word) or not (word.islower() or word.istitle())
    if len(foreign) == len(word):
        return len(word) > 2 or (len(word) == 1 and word.lower() not in _LONE_LETTERS)
    # A capital with an accent only starts a word, or stands among capitals.
    return not word.isupper() and any(c.isupper() and not c.isascii() for c in word[1:])
