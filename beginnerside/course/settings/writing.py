"""Writing `course.toml` over an earlier text, whose layout and comments stay."""

import re
import tomllib
from collections.abc import Mapping, MutableMapping
from typing import Any

import tomlkit
from tomlkit.items import Array, InlineTable

from beginnerside.course.settings.model import (
    AIDS,
    FORMAT,
    GOAL_VIEWS,
    CourseSettings,
    SearchPolicy,
    SheetSettings,
)

_STRING = r'''"""(?:\\.|[^\\])*?"{3,5}|\'\'\'.*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*\''''
_COMMENT = re.compile(rf"{_STRING}|(?P<comment>#[^\n]*)", re.DOTALL)
# The comments right above a header are about its table, though TOML has them in the previous one.
_HEADER = re.compile(
    rf"{_STRING}|^(?:[ \t]*#[^\n]*\n)*[ \t]*\[\[?[ \t\"']*(?P<table>\w+)(?P<inner>[ \t\"']*\.)?"
    r"|#[^\n]*",
    re.DOTALL | re.MULTILINE,
)
_LISTED_NAME = re.compile(r"""(?m)((?:^[ \t]*#.*\n)*)^[ \t]*["']([^"'\n]*)["'][ \t,]*(#.*)?$""")
_LONGEST_LIST = 70
_WRITTEN_ON_ONE_LINE = ("title", "exercise_hints", "exercise_aids", "points", "hint_costs")


def settings_text(settings: CourseSettings, old_text: str = "") -> str:
    """Text that `parse_settings` reads back as these settings."""
    general, sheets = _split(old_text.replace("\r\n", "\n"))
    blocks = [_general_text(settings, general)]
    blocks += [_sheet_text(sheet, sheets.pop(sheet.file, "")) for sheet in settings.sheets]
    # The teacher may bring a worksheet back, and want their notes on it.
    blocks += [
        "\n".join(f"# {file}: {comment}" for comment in _comments(block))
        for file, block in sheets.items()
        if file.isprintable()
    ]
    return "\n\n".join(block.strip("\n") for block in blocks if block) + "\n"


def _split(text: str) -> tuple[str, dict[str, str]]:
    """What is not about one worksheet, and by file, the lines about each."""
    try:
        tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError):
        return "".join(f"{comment}\n" for comment in _comments(text)), {}
    text += "\n"
    headers = [header for header in _HEADER.finditer(text) if header["table"]]
    bounds = [*(header.start() for header in headers), len(text)]
    general = text[: bounds[0]]
    blocks: list[str] = []
    for header, end in zip(headers, bounds[1:], strict=True):
        block = text[header.start() : end]
        if header["table"] != "worksheet":
            general += block
        elif header["inner"] and blocks:
            blocks[-1] += block
        else:
            blocks.append(block)
    sheets: dict[str, str] = {}
    for block in blocks:
        rows = tomllib.loads(block)["worksheet"]
        file = rows[0].get("file") if isinstance(rows, list) else None
        if isinstance(file, str) and file not in sheets:
            sheets[file] = block
        else:
            general += "".join(f"{comment}\n" for comment in _comments(block))
    return general, sheets


def _general_text(settings: CourseSettings, old: str) -> str:
    document = tomlkit.parse(old.rstrip("\n") + "\n" if old.strip() else "")
    wanted = _general_values(settings)
    if old.strip():
        # A teacher's short file stays short.
        usual = _general_values(CourseSettings("", ()))
        wanted = {"format": FORMAT, **_without_usual(wanted, usual, document)}
    if list(settings.title) == [settings.languages[0]] and isinstance(document.get("title"), str):
        wanted["title"] = settings.title[settings.languages[0]]
    _update(document, wanted)
    return _with_comments_of(old, tomlkit.dumps(document))


def _general_values(settings: CourseSettings) -> dict[str, Any]:
    hints, rules, search = settings.hints, settings.rules, settings.search or SearchPolicy()
    seconds, marks = settings.seconds, settings.marks
    costs = {str(level): _plain(cost) for level, cost in marks.hint_costs.items()}
    return {
        "format": FORMAT,
        "id": settings.id,
        "title": settings.title or None,
        "languages": list(settings.languages),
        "together": settings.together,
        "hints": {
            "levels": list(hints.levels),
            "opening": hints.opening,
            "attempts": hints.attempts,
        },
        "rules": {
            "automation": rules.automation,
            "allow": sorted(rules.allow),
            "forbid": sorted(rules.forbid),
            "only_listed": rules.only_listed or None,
        },
        "search": {
            "add": list(search.add),
            "remove": list(search.remove),
            "show_hidden": search.show_hidden,
            "tolerated": list(search.tolerated) or None,
        },
        "limits": {
            "seconds": _plain(seconds),
            "memory_mb": settings.memory_mb,
        }
        if seconds or settings.memory_mb
        else None,
        "aids": None if settings.aids == AIDS else {"offered": list(settings.aids)},
        "goals": None if settings.goal_view == GOAL_VIEWS[0] else {"view": settings.goal_view},
        "marks": {"scale": _plain(marks.scale), "hint_costs": costs or None}
        if marks.scale or costs
        else None,
    }


def _plain(number: float | None) -> float | None:
    """20 rather than 20.0."""
    return int(number) if number is not None and number == int(number) else number


def _without_usual(
    wanted: Mapping[str, Any], usual: Mapping[str, Any], written: Mapping[str, Any]
) -> dict[str, Any]:
    """The values that are already written, or that differ from the defaults."""
    kept = {}
    for key, value in wanted.items():
        if key in written or value != usual[key]:
            kept[key] = value
            if isinstance(value, dict) and isinstance(usual[key], dict):
                inner = written.get(key)
                kept[key] = _without_usual(
                    value, usual[key], inner if isinstance(inner, dict) else {}
                )
    return kept


def _sheet_text(sheet: SheetSettings, old: str) -> str:
    document: Any = tomlkit.parse((old.rstrip("\n") or "[[worksheet]]") + "\n")
    by_exercise = {name: list(levels) for name, levels in sheet.exercise_hints.items()}
    wanted = {
        "file": sheet.file,
        "name": sheet.alias,
        "automation": sheet.automation,
        "hints": None if sheet.hints is None else list(sheet.hints),
        "exercises": None if sheet.exercises is None else list(sheet.exercises),
        "left_out": list(sheet.left_out) or None,
        "exercise_hints": by_exercise or None,
        "aids": None if sheet.aids is None else list(sheet.aids),
        "exercise_aids": {name: list(aids) for name, aids in sheet.exercise_aids.items()} or None,
        "points": {name: _plain(points) for name, points in sheet.points.items()} or None,
        "bonus": list(sheet.bonus) or None,
    }
    _update(document["worksheet"][0], wanted)
    return _with_comments_of(old, tomlkit.dumps(document))


def _update(table: MutableMapping[str, Any], wanted: Mapping[str, Any]) -> None:
    """Change only what differs. A key whose value is None is removed."""
    for key in [key for key in table if wanted.get(key) is None]:
        del table[key]
    for key, value in wanted.items():
        old = table.get(key)
        if value is None or (old == value and isinstance(old, bool) == isinstance(value, bool)):
            continue
        if key in ("allow", "forbid") and _same_names(old, value):
            continue
        if isinstance(value, dict) and isinstance(old, dict) and not _is_inline(old):
            _update(old, value)
        elif isinstance(value, dict):
            table[key] = _table(key, value, inline=_is_inline(old))
        else:
            table[key] = _array(value, old) if isinstance(value, list) else value


def _same_names(old: object, names: list[str]) -> bool:
    return isinstance(old, list) and sorted(map(str, old)) == names


def _is_inline(value: object) -> bool:
    return isinstance(value, InlineTable)


def _table(key: str, values: Mapping[str, Any], *, inline: bool) -> Any:
    given = {name: value for name, value in values.items() if value is not None}
    if not (inline or key in _WRITTEN_ON_ONE_LINE):
        table = tomlkit.table()
        _update(table, given)
        return table
    pairs = (f"{tomlkit.key(name).as_string()} = {_spelt(given[name])}" for name in given)
    return tomlkit.value(f"{{ {', '.join(pairs)} }}")


def _array(values: list[Any], old: object) -> Any:
    """A long list has a name on each line, and a name keeps its comments when it moves."""
    before = old.as_string() if isinstance(old, Array) else ""
    if "\n" not in before and len(_spelt(values)) <= _LONGEST_LIST:
        return values
    notes = {name: (above, beside) for above, name, beside in _LISTED_NAME.findall(before)}
    lines = []
    for value in values:
        above, beside = notes.get(value, ("", ""))
        lines.append(f"{above}    {_spelt(value)},  {beside}".rstrip() + "\n")
    return tomlkit.value(f"[\n{''.join(lines)}]")


def _spelt(value: Any) -> str:
    return str(tomlkit.item(value).as_string())


def _comments(text: str) -> list[str]:
    return [found["comment"].rstrip() for found in _COMMENT.finditer(text) if found["comment"]]


def _with_comments_of(old: str, new: str) -> str:
    """The comments of what was removed go to the end."""
    kept = set(_comments(new))
    return "\n".join([new.rstrip("\n"), *(text for text in _comments(old) if text not in kept)])
