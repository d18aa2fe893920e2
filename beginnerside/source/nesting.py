"""The limit on nested brackets, past which Coq's parser may overflow its stack."""

import re
from pathlib import Path

from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source import files
from beginnerside.source.positions import line_and_column

MAX_DEPTH = 2000
_FULL_STOP = re.compile(r"\.\s")
_MARK = re.compile(r"[(\[{]|[)\]}]|\.\s")


def check_nesting(text: str, name: str) -> None:
    """Refuse text nested too deep. The count starts again at each full stop."""
    if max(map(len, _FULL_STOP.split(text))) <= MAX_DEPTH:
        return
    depth = 0
    for mark in _MARK.finditer(text):
        depth = 0 if mark[0][0] == "." else max(0, depth + (1 if mark[0] in "([{" else -1))
        if depth > MAX_DEPTH:
            raise UserError(
                _("{name}, line {line}: brackets are nested more than {limit} deep.").format(
                    name=name, line=line_and_column(text, mark.start())[0], limit=MAX_DEPTH
                )
            )


def read_coq(path: Path) -> str:
    """The text of a Coq file that is within the limits on size and nesting."""
    text = files.read_text(path).text
    check_nesting(text, str(path))
    return text
