"""Saving a worksheet without respelling the lines around a change."""

import itertools
import re
from collections.abc import Sequence

from beginnerside.course.work.edited_file import ChangedOnDisk, EditedFile
from beginnerside.errors import UserError
from beginnerside.source import files


def save_changed_lines(file: EditedFile, text: str) -> bool:
    """As `EditedFile.save`, which would even out mixed line ends and compose every accent."""
    old = files.read_bytes(file.path)
    if file.changed_on_disk():
        raise ChangedOnDisk(file.path)
    style = files.decode(old, str(file.path)).style
    new, new_style = files.encode(text, style)
    if new_style == style and files.encode(file.text, style)[0] != old:
        data = _between_old_lines(file.text, text, old, new)
        if _reads_as(data, text):
            file.history.keep(old)
            files.write_bytes(file.path, data)
            file.load()
            return False
    return file.save(text)


def _between_old_lines(old_text: str, text: str, old: bytes, new: bytes) -> bytes:
    before, after = (re.findall(r".*\n|.+", whole) for whole in (old_text, text))
    head = _in_common(before, after)
    tail = _in_common(before[head:][::-1], after[head:][::-1])
    kept, fresh = old.splitlines(keepends=True), new.splitlines(keepends=True)
    return b"".join([*kept[:head], *fresh[head : len(fresh) - tail], *kept[len(kept) - tail :]])


def _in_common(one: Sequence[str], other: Sequence[str]) -> int:
    pairs = zip(one, other, strict=False)
    return len(list(itertools.takewhile(lambda pair: pair[0] == pair[1], pairs)))


def _reads_as(data: bytes, text: str) -> bool:
    """In UTF-16, lines of bytes are not lines of text."""
    try:
        return files.decode(data, "").text == text
    except UserError:
        return False
