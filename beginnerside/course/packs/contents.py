"""What a pack's files may say. Coq runs them unasked, so they must not reach outside the pack."""

import re
from collections.abc import Mapping
from pathlib import PurePosixPath

from beginnerside.course.settings.model import FILE_NAME, parse_settings
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source import files
from beginnerside.source.positions import line_and_column
from beginnerside.source.tokens import Token, tokens

_REACHES_OUT = frozenset(
    ("Redirect", "Cd", "Load", "LoadPath", "Extraction", "ML", "Universes", "Dump", "Filename")
)
_ROOT = re.compile(r'-[QR] "([^"\\:]*)" "[\w.\']*"')
_ARGUMENTS = re.compile(r'-arg "([^"]*)"')
_HARMLESS = re.compile(
    r"(?:(?:-w [\w,+-]+|-(?:un)?set (?!.*(?:Dump|Filename))'[\w =]+'|-compat [\d.]+"
    r"|-impredicative-set|-indices-matter|-type-in-type|-noinit|-nois|-(?:dis)?allow-sprop) ?)*+"
)


def check_contents(contents: Mapping[str, bytes], name: str) -> None:
    """Raises `UserError`."""
    texts = {file: files.decode(data, f"{name} ({file})").text for file, data in contents.items()}
    needed = [FILE_NAME]
    if FILE_NAME in texts:
        settings = parse_settings(texts[FILE_NAME], f"{name} ({FILE_NAME})", "course")
        needed += [sheet.file for sheet in settings.sheets]
    for file in needed:
        if file not in texts:
            raise UserError(_("{name}: {file} is missing.").format(name=name, file=file))
    for file, text in texts.items():
        if file.endswith(".v"):
            _check_coq(text, f"{name} ({file})")
    for number, line in enumerate(texts.get("_CoqProject", "").splitlines(), 1):
        if not _is_harmless(line):
            raise _refusal(f"{name} (_CoqProject)", number, line)


def _check_coq(text: str, name: str) -> None:
    if token := reaching_out(text):
        raise _refusal(name, line_and_column(text, token.start)[0], token.text)


def reaching_out(text: str) -> Token | None:
    """The first word of a command that could reach files or plugins."""
    if any(word in text for word in _REACHES_OUT):
        previous = ""
        for token in tokens(text):
            # Alone, ML may be a segment in a geometry exercise.
            is_name = token.text == "ML" and previous not in ("Declare", "Add", "Rec")
            if token.text in _REACHES_OUT and not is_name:
                return token
            previous = token.text
    return None


def _is_harmless(line: str) -> bool:
    if root := _ROOT.fullmatch(line):
        folder = PurePosixPath(root[1])
        return not folder.is_absolute() and ".." not in folder.parts
    arguments = _ARGUMENTS.fullmatch(line)
    return bool(arguments and _HARMLESS.fullmatch(arguments[1]))


def _refusal(name: str, line: int, text: str) -> UserError:
    cause = _("a pack cannot hold “{text}”, which could reach files outside it.")
    located = _("{name}, line {line}: {cause}")
    return UserError(located.format(name=name, line=line, cause=cause.format(text=text[:80])))
