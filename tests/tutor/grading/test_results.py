import shutil
from dataclasses import replace

import pytest

from beginnerside import i18n
from beginnerside.course.loading import load_course
from beginnerside.tutor.grading import reports
from beginnerside.tutor.grading.results import Total

SETTINGS = """
[marks]
scale = 20
hint_costs = { 1 = 0.9, 2 = 0.25 }
[[worksheet]]
file = "Tagged.v"
points = { zero_right = 4 }
[[worksheet]]
file = "Other.v"
points = { a_witness = 2.5 }
bonus = ["a_witness"]
"""


@pytest.fixture
def weighted(tmp_path, data):
    for name in ("Tagged.v", "Other.v"):
        shutil.copy(data / "Tagged.v", tmp_path / name)
    (tmp_path / "course.toml").write_text(SETTINGS)
    return load_course(tmp_path)


@pytest.mark.parametrize(
    ("statuses", "hints", "points", "mark"),
    [
        (("proved", "error", "review", "todo"), None, 4, 13.33),
        (("proved", "error", "todo", "todo"), (3, 2), 3, 10),
        (("proved", "proved", "todo", "todo"), (3, 2, 1), 0, 0),
        (("todo", "todo", "todo", "proved"), (), 2.5, 8.33),
        (("proved", "proved", "proved", "proved"), (), 8.5, 20),
    ],
)
def test_points_bonus_and_hints_make_the_mark(results_of, weighted, statuses, hints, points, mark):
    results = results_of({"student-1": statuses}, weighted, hints)
    total = results.total(results.rows[0])
    assert (total.points, total.out_of, total.mark) == (points, 6, mark)
    assert ("own report" in " ".join(reports.warnings(results))) == bool(hints)


def test_a_mark_does_not_depend_on_what_others_started(results_of, weighted):
    results = results_of({"student-1": ("proved", "todo", "todo", "todo")}, weighted)
    assert results.total(results.rows[0]).out_of == 6
    assert reports.unstarted_titles(results) == ["First computations"]
    first = replace(results, chosen=("Tagged",))
    assert str(first.total(first.rows[0])) == "16 / 20"
    assert reports.unstarted_titles(first) == []


def test_halves_round_up_and_french_has_a_comma():
    assert Total(1, 8, 1).mark == 0.13
    assert Total(0, 0, 20).mark == 0
    i18n.set_language("fr")
    assert str(Total(5, 8, 20)) == "12,5 / 20"
