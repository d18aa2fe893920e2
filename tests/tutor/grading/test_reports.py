"""The table, the JSON, the spreadsheet and the chart."""

import codecs
import csv
import io
import json
import re
from xml.etree import ElementTree

import pytest

from beginnerside import i18n
from beginnerside.prover.process import Limits
from beginnerside.tutor.grading import chart, reports
from beginnerside.tutor.grading.grader import grade

NAMES = ['=HYPERLINK("x")', "007", 'Élève; "un", <b>\t&']


@pytest.fixture(scope="module")
def results(course, edition, coq, tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    answers = ["exists 4. reflexivity. Qed.", "exists 5. reflexivity. Qed.", "Axiom a : False."]
    for at, (name, answer) in enumerate(zip(NAMES, answers, strict=True)):
        sheets = {"Tagged": edition(a_witness=answer).split("\n")}
        hints = {"Tagged/a_witness": [0][:at]}
        handed = {"format": 1, "student": name, "worksheets": sheets, "hints": hints}
        (folder / f"s{at}.handin").write_text(json.dumps(handed))
    (folder / "zero.v").write_bytes(b"\0\1\2\3")
    return grade(course, [folder], coq, Limits())


def cells(results):
    data = reports.to_csv(results)
    assert data.startswith(codecs.BOM_UTF16_LE)
    text = data.decode("utf-16")
    assert text.count("\r\n") == text.count("\n") == len(results.rows) + 1
    return list(csv.reader(io.StringIO(text), csv.excel_tab))


def test_json_has_each_exercise_of_each_file(results):
    rows = {row["file"]: row for row in json.loads(reports.to_json(results))}
    assert rows["s0.handin"]["student"] == NAMES[0]
    assert rows["s0.handin"]["exercises"][0] == {
        "name": "zero_right",
        "worksheet": "Tagged",
        "status": "proved",
        "reason": None,
        "hints": [],
        "points": 1,
        "out_of": 1,
        "bonus": False,
        "counted": True,
        "hint_cost": 0,
        "set_by_teacher": False,
        "comment": None,
        "changed": False,
    }
    assert {file: row["exercises"][1]["status"] for file, row in rows.items()} == {
        "s0.handin": "proved",
        "s1.handin": "error",
        "s2.handin": "refused",
        "zero.v": "error",
    }


def test_csv_has_a_row_for_each_student(results):
    header, *rows = cells(results)
    table = {row[1]: dict(zip(header, row, strict=True)) for row in rows}
    assert {file: row["Student"] for file, row in table.items()} == {
        "s0.handin": '\'=HYPERLINK("x")',
        "s1.handin": '="007"',
        "s2.handin": 'Élève; "un", <b> &',
        "zero.v": "zero",
    }
    row = table["s1.handin"]
    wanted = ("Proofs done", "Out of", "a_witness", "a_witness: hints", "zero_right: reason")
    assert [row[column] for column in wanted] == ["1", "2", "error", "1", ""]
    assert row["a_witness: reason"].startswith("Line 1 of the answer, “reflexivity.”")


def test_csv_in_french(results):
    i18n.set_language("fr")
    header, first, *_others = cells(results)
    assert (header[0], first[6]) == ("Élève", "prouvé")


@pytest.mark.parametrize("name", ["=1+1", "+33 1", "-x", "@SUM(A1)", " =1", "＝1"])
def test_a_formula_is_never_run(name):
    assert reports.as_text(name) == f"'{name}"


@pytest.mark.parametrize("name", ["007", "1e5", "1-2", "3/4", "12:30", "Mars 1", "TRUE", "Faux"])
def test_a_name_is_never_converted(name):
    assert reports.as_text(name) == f'="{name}"'


@pytest.mark.parametrize("name", ["student-1", "Élève 2", "Mars", "d'Un, Deux"])
def test_an_ordinary_name_is_left_alone(name):
    assert reports.as_text(name) == name


def test_the_table_gives_reasons_and_hints(results):
    table = reports.to_table(results)
    assert [line.split()[-2:] for line in table.splitlines() if line.startswith("007  ")] == [
        ["1/2", "✓✗"]
    ]
    assert "⊘ 2. a_witness — Line 1 of the answer, “Axiom a : False.”" in table
    assert table.count("Hints opened: 1.") == 2
    assert "zero.v is not a text file" in table


def test_the_chart_shows_where_the_class_got_stuck(results):
    first, second = chart.tallies(results)
    assert (first.stuck, second.stuck, second.hinted, second.counts.total()) == (0, 2, 2, 3)
    assert chart.summary(results) == "The class got stuck most on: a_witness (2)."
    svg = ElementTree.fromstring(chart.to_svg(results))
    texts = [text.text for text in svg.findall("{*}text")]
    assert texts[texts.index("1. zero_right") :] == [
        *("1. zero_right", "3"),
        *("▶", "2. a_witness", "1", "1", "1", "2"),
    ]


def test_every_column_of_the_chart_is_inside_it(results_of):
    drawn = chart.to_svg(results_of({"student-1": ("proved", "error")}, hints=(1,)))
    assert max(map(float, re.findall(r'<text x="([\d.]+)"', drawn))) < chart.WIDTH - 40
