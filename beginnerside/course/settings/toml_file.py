"""Reading a TOML file so that each mistake is reported with its line and the valid choices."""

import re
import tomllib
from collections.abc import Callable, Collection
from typing import Any, TypeVar

from beginnerside.errors import UserError
from beginnerside.i18n import _

_Value = TypeVar("_Value")
_Default = TypeVar("_Default")


class SettingsError(UserError):
    """A mistake in a TOML file."""

    def __init__(self, name: str, line: int, cause: str) -> None:
        self.line, self.cause = line, cause
        super().__init__(
            _("{name}, line {line}: {cause}").format(name=name, line=line, cause=cause)
        )


class Table:
    """A table whose getters check what they return. Keys that are left out take a default."""

    def __init__(self, name: str, text: str, values: dict[str, Any], start: int = 0) -> None:
        self.values = values
        self._name, self._text, self._start = name, text, start

    @classmethod
    def parse(cls, text: str, name: str) -> "Table":
        try:
            return cls(name, text, tomllib.loads(text))
        except tomllib.TOMLDecodeError as error:
            place = re.search(r" \(at (?:line (\d+)|end of).*", str(error))
            line = int(place[1]) if place and place[1] else text.rstrip().count("\n") + 1
            cause = _("this is not valid TOML ({detail}).")
            detail = str(error).removesuffix(place[0] if place else "")
            cause = cause.format(detail=detail)
            if detail == "Invalid value":
                cause += " " + _(
                    'Text goes in straight quotes, as in "none". A switch is true or false.'
                )
            raise SettingsError(name, line, cause) from None
        except RecursionError:
            raise SettingsError(name, 1, _("brackets are nested too deep.")) from None

    def error(self, key: str, cause: str, value: str = "") -> SettingsError:
        return SettingsError(self._name, self.line(key, value), cause)

    def line(self, key: str, value: str = "") -> int:
        """This key's line, or the line of one value in its list."""
        position = self._find(key)
        if value:
            position = max(position, find_quoted(self._text, value, position))
        return self._text.count("\n", 0, position) + 1

    def _find(self, key: str, skipped: int = 0) -> int:
        pattern = rf"""(?m)^[^#\n]*?(?<![\w-])["']?{re.escape(key)}["']?[ \t]*[=\].]"""
        found = list(re.compile(pattern).finditer(self._text, self._start))
        headers = [match for match in found if match[0].strip() == f"[[{key}]"]
        wanted = (headers or found)[skipped:]
        return wanted[0].start() if wanted else self._start

    def only(self, *keys: str) -> "Table":
        for key in self.values:
            if key not in keys:
                cause = _("“{key}” is not a setting here. Choose from: {choices}.")
                raise self.error(key, cause.format(key=key, choices=", ".join(keys)))
        return self

    def _get(self, key: str, default: Any, is_valid: Callable[[Any], bool], expected: str) -> Any:
        if key not in self.values:
            return default
        if not is_valid(self.values[key]):
            cause = _("“{key}” must be {expected}.")
            raise self.error(key, cause.format(key=key, expected=expected))
        return self.values[key]

    def table(self, key: str) -> "Table":
        values = self._get(key, {}, lambda value: type(value) is dict, f"[{key}]")
        return Table(self._name, self._text, values, self._find(key))

    def tables(self, key: str) -> list["Table"]:
        rows = self._get(key, [], lambda value: _is_list(value, dict), f"[[{key}]]")
        return [
            Table(self._name, self._text, row, self._find(key, at)) for at, row in enumerate(rows)
        ]

    def text(self, key: str, default: str = "") -> str:
        return str(self._get(key, default, lambda value: type(value) is str, _("text in quotes")))

    def flag(self, key: str, default: bool = False) -> bool:
        return bool(self._get(key, default, lambda value: type(value) is bool, "true / false"))

    def number(self, key: str, default: float, least: float, most: float) -> float:
        def is_valid(value: Any) -> bool:
            return type(value) in (int, float) and least <= value <= most

        expected = _("a number from {least:g} to {most:g}").format(least=least, most=most)
        return float(self._get(key, default, is_valid, expected))

    def count(self, key: str, default: int, least: int, most: int) -> int:
        def is_valid(value: Any) -> bool:
            return type(value) is int and least <= value <= most

        expected = _("a whole number from {least} to {most}").format(least=least, most=most)
        return int(self._get(key, default, is_valid, expected))

    def choice(self, key: str, choices: Collection[str], default: str) -> str:
        expected = _("one of: {choices}").format(choices=", ".join(f'"{c}"' for c in choices))
        return str(self._get(key, default, lambda value: value in list(choices), expected))

    def names(self, key: str, default: _Default) -> tuple[str, ...] | _Default:
        expected = _('a list of names in quotes, such as ["a", "b"]')
        found = self._get(key, None, lambda value: _is_list(value, str), expected)
        return default if found is None else tuple(dict.fromkeys(found))

    def some_of(
        self, key: str, choices: Collection[_Value], default: _Default
    ) -> tuple[_Value, ...] | _Default:
        """In the order of `choices`."""

        def is_valid(value: Any) -> bool:
            return _is_list(value, type(next(iter(choices)))) and all(v in choices for v in value)

        expected = _("a list taken from {choices}").format(choices=list(choices))
        found = self._get(key, None, is_valid, expected)
        return default if found is None else tuple(c for c in choices if c in found)


def find_quoted(text: str, value: str, start: int = 0) -> int:
    """A place on the first line that has this value in quotes, outside a comment. Else 0."""
    found = re.compile(rf"""(?m)^[^#\n]*["']{re.escape(value)}["']""").search(text, start)
    return found.end() if found else 0


def _is_list(value: Any, kind: type) -> bool:
    return type(value) is list and all(type(element) is kind for element in value)
