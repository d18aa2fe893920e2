"""Reading `course.toml`, and writing it over what a teacher wrote."""

import re
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from beginnerside.course.loading import load_course
from beginnerside.course.settings.model import (
    OPENINGS,
    CourseSettings,
    HintPolicy,
    SearchPolicy,
    SheetSettings,
    parse_settings,
)
from beginnerside.course.settings.writing import settings_text
from beginnerside.course.tactics import AUTOMATION, Rules
from beginnerside.errors import UserError
from tests.course.export.courses import exercise, write_course

SHEET = '[[worksheet]]\nfile = "One.v"\n'
SECOND = f'{SHEET}automation = "none"\n\n[[worksheet]]\nfile = "Two.v"\n'


def parse(text):
    return parse_settings(text, "course.toml", "course")


def test_a_course_of_format_1_opens(data):
    by_exercise = {"double_add": (3,)}
    assert load_course(data / "formats/1/course").settings == CourseSettings(
        "Sample course",
        (SheetSettings("Doubles.v", ("double_two", "double_add"), "none", (3, 2, 1), by_exercise),),
        {"fr": "Cours d'été", "en": "Summer course"},
        ("fr", "en"),
        True,
        HintPolicy((3, 2), "after_attempts", 3),
        Rules("algebra", frozenset(["lia"]), frozenset(["tauto"])),
        SearchPolicy(("Nat.add_0_r",), ("mul_comm",), True),
        20,
        1500,
    )


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (f'\n[rules]\nautomation = "some"\n{SHEET}', 3, '"none", "algebra", "full"'),
        (f'[hints]\n# opening = "free"\nopening = "open"\n{SHEET}', 3, '"free", "in_order"'),
        (f"[hints]\nlevels = [4]\n{SHEET}", 2, "[3, 2, 1]"),
        (f"[hints]\nattempts = 2.5\n{SHEET}", 2, "a whole number from 1 to 100"),
        (f"[hints]\nlevel = [3]\n{SHEET}", 2, "Choose from: levels, opening, attempts."),
        (f"\n[rule]\n{SHEET}", 2, "hints, rules, search"),
        (f'\ntogether = "yes"\n{SHEET}', 2, "true / false"),
        (f'languages = ["French"]\n{SHEET}', 1, '["fr", "en"]'),
        (f"[rules]\nautomation = none\n{SHEET}", 2, "straight quotes"),
        (f"[rules]\nautomation = “none”\n{SHEET}", 2, "straight quotes"),
        (f"[limits]\nseconds = 0\n{SHEET}", 2, "from 0.1 to 86400"),
        (f"format = 2\nnovelty = 1\n{SHEET}", 1, "newer version"),
        (f'{SECOND}automation = "all"', 7, '"none", "algebra", "full"'),
        (f"{SECOND}exercise_hints = {{ second = [0] }}", 7, "[3, 2, 1]"),
        (f'{SECOND}exercises = [\n"second",\n"secnd",\n]', 9, "Choose from: second"),
        (f"{SECOND}exercises = [\n'second',\n'secnd',\n]", 9, "Choose from: second"),
        (f"{SECOND}[worksheet.exercise_hints]\nsecnd = [3]", 8, "Choose from: second"),
        (f"{SHEET}hints = [3]\n[[worksheet]]\nfile = 'Two.v'\n[hints]\nlevels = 3", 7, "[3, 2, 1]"),
        (f'{SHEET}automation = "none"\n[rules]\nautomation = 1', 5, '"none", "algebra"'),
        (f'{SHEET}\n[[worksheet]]\nfile = "Tow.v"', 5, "no file Tow.v. Choose from: Two.v, One.v"),
        (f"{SHEET}{SHEET}", 4, "two worksheets are called One.v"),
        (f'{SHEET}languages = ["fr"]', 3, "Choose from: file, exercises"),
    ],
)
def test_a_mistake_is_reported_with_its_line_and_the_choices(tmp_path, text, line, words):
    write_course(tmp_path, text, One=exercise("first"), Two=exercise("second"))
    with pytest.raises(UserError, match=f"course.toml, line {line}: .*{re.escape(words)}"):
        load_course(tmp_path)


ANNOTATED = """# 1 top
title = "Sets # and maps"  # 2
languages = ["fr"]

# 3 about the first
[[worksheet]]  # 4
file = "One.v"  # 5
exercises = [
    # 6 about a
    "a",  # 7
    "b",  # 8
]

[worksheet.exercise_hints]
a = [3]  # 9

[rules]  # 10
# 11
forbid = ["tauto", "auto"]  # 12

# 13 about the second
[[worksheet]]
file = "Two.v"
hints = []  # 14
# 15 end
"""


def test_one_change_changes_one_line(data):
    text = (data / "formats/1/course/course.toml").read_text("utf-8")
    settings = parse(text)
    assert settings_text(settings, text) == text
    changed = replace(settings, hints=replace(settings.hints, levels=(3,)))
    assert settings_text(changed, text) == text.replace("[3, 2]  #", "[3]  #")


def test_comments_move_with_their_worksheet_and_exercise():
    settings = parse(ANNOTATED)
    one, two = settings.sheets
    sheets = (two, replace(one, exercises=("b", "a")))
    text = settings_text(replace(settings, sheets=sheets), ANNOTATED)
    assert '# 13 about the second\n[[worksheet]]\nfile = "Two.v"' in text
    assert text.index("# 13") < text.index("# 3 about the first\n[[worksheet]]")
    assert '    "b",  # 8\n    # 6 about a\n    "a",  # 7\n' in text


_names = st.lists(st.sampled_from(["a", "b", "a'", "été", "a#2", "x" * 70]), unique=True).map(tuple)
_levels = st.sets(st.sampled_from([1, 2, 3])).map(lambda found: tuple(sorted(found, reverse=True)))
_sheets = st.builds(
    SheetSettings,
    st.sampled_from(["One.v", "Two.v", "TD #3 'été'.v"]),
    st.none() | _names,
    st.sampled_from([None, *AUTOMATION]),
    st.none() | _levels,
    st.dictionaries(st.sampled_from(["a", "a'", "a#2"]), _levels),
    st.none(),
)
_settings = st.builds(
    CourseSettings,
    st.sampled_from(["course", "Terminale été"]),
    st.lists(_sheets, min_size=1, unique_by=lambda sheet: sheet.file).map(tuple),
    st.dictionaries(st.sampled_from(["fr", "en"]), st.text("a #\"'\\[]é\n\x1b", min_size=1)),
    st.sampled_from([("fr",), ("en", "fr"), ("de", "en")]),
    st.booleans(),
    st.builds(HintPolicy, _levels, st.sampled_from(OPENINGS), st.integers(1, 100)),
    st.builds(Rules, st.sampled_from(AUTOMATION), _names.map(frozenset), _names.map(frozenset)),
    st.builds(SearchPolicy, _names, _names, st.booleans()),
    st.sampled_from([None, 0.5, 20]),
    st.sampled_from([None, 500]),
)


@pytest.mark.fuzz
@given(st.lists(_settings, min_size=1, max_size=2))
def test_whatever_is_saved_is_read_back_and_no_comment_is_lost(versions):
    text = ANNOTATED
    for settings in versions:
        text = settings_text(settings, text)
        assert parse(text) == settings
        assert {int(number) for number in re.findall(r"# (\d+)", text)} == set(range(1, 16))


AIDS_AND_MARKS = """
[rules]
only_listed = true
[aids]
offered = ["causes", "dead_ends"]
[goals]
view = "coq"
[marks]
scale = 20
hint_costs = { 2 = 0.25, 1 = 0.5 }
[[worksheet]]
file = "A.v"
aids = []
exercise_aids = { "a'" = ["fits"] }
points = { "a'" = 2.5, b = 0 }
bonus = ["b"]
"""


@pytest.mark.parametrize("old_text", ["", AIDS_AND_MARKS])
def test_aids_and_marks_are_read_and_written_back(old_text):
    settings = parse_settings(AIDS_AND_MARKS, "course.toml", "c")
    [sheet] = settings.sheets
    assert (settings.aids, sheet.aids) == (("dead_ends", "causes"), ())
    assert (settings.marks.scale, settings.marks.hint_costs) == (20, {2: 0.25, 1: 0.5})
    assert (sheet.points, sheet.bonus) == ({"a'": 2.5, "b": 0}, ("b",))
    assert (settings.goal_view, settings.rules.only_listed) == ("coq", True)
    assert parse_settings(settings_text(settings, old_text), "course.toml", "c") == settings
