import csv
import io
from dataclasses import replace

import pytest

from beginnerside.errors import UserError
from beginnerside.tutor.grading import moodle

HALF, FULL = ("proved", "error"), ("proved", "proved")
ENGLISH = (
    'Identifier,"Full name",Group,Grade,"Maximum grade","Grade can be changed",'
    '"Last modified (grade)","Feedback comments"'
)
FRENCH = (
    'Identifiant,"Nom complet",Groupe,Note,"Note maximale","La note peut être modifiée",'
    '"Dernière modification (note)","Feedback par commentaires"'
)


def folder(name, number):
    return f"{name}_{number}_assignsubmission_file"


def line(number, name, group="", grade="", unlocked="Yes", comments=""):
    return f"Participant {number},{name},{group},{grade},15.00,{unlocked},-,{comments}"


@pytest.fixture
def fill(tmp_path):
    def run(results, *lines, encoding="utf-8-sig"):
        (tmp_path / "in.csv").write_bytes("\r\n".join(lines).encode(encoding))
        filled = moodle.fill(moodle.read_worksheet(tmp_path / "in.csv"), results)
        _headings, *table = csv.reader(io.StringIO(filled.data.decode("utf-8-sig")))
        return table, " ".join(filled.notices)

    return run


def grades(table):
    return [cells[3] for cells in table]


def test_only_the_grade_changes_and_it_is_out_of_moodles_maximum(fill, results_of):
    date = "lundi 21 décembre 2026, 10:00"
    written = f'Participant7,"Élève 1",,"3,00","15,00",Oui,"{date}",Vu'
    table, notices = fill(results_of({folder("Élève 1", 7): HALF}), FRENCH, written)
    assert table == [["Participant7", "Élève 1", "", "7,50", "15,00", "Oui", date, "Vu"]]
    assert "had another grade already: Élève 1" in notices


@pytest.mark.parametrize(("separator", "encoding"), [(";", "cp1252"), ("\t", "utf-16")])
def test_an_english_worksheet_saved_by_a_french_spreadsheet(fill, results_of, separator, encoding):
    cells = ("Participant 7", "Élève é", "", "", "15,00", "Yes", "-")
    lines = ENGLISH.replace(",", separator), separator.join(cells), separator * 7
    table, _notices = fill(results_of({folder("Élève é", 7): HALF}), *lines, encoding=encoding)
    # An English Moodle would read 7,50 as 7.
    assert table == [["Participant 7", "Élève é", "", "7.50", "15,00", "Yes", "-", ""]]


def test_headings_get_back_the_spelling_that_moodle_looks_for(tmp_path):
    (tmp_path / "in.csv").write_text(FRENCH.upper(), "utf-8")
    headings = moodle.read_worksheet(tmp_path / "in.csv").headings
    assert headings[::3] == ["Identifiant", "Note", "Dernière modification (note)"]


def test_namesakes_go_by_number_and_plain_files_by_name(fill, results_of):
    students = {folder("a b", 2): HALF, folder("a b", 1): FULL, "D_Eleve": HALF, "e f": FULL}
    names = ("a b", "a b", "Élève D", "e f", "e f")
    table, notices = fill(results_of(students), ENGLISH, *map(line, range(1, 6), names))
    assert grades(table) == ["15.00", "7.50", "7.50", "", ""]
    assert "or found twice: e f." in notices


def test_a_groups_number_is_not_taken_for_a_participants(fill, results_of):
    results = results_of({folder("Team A", 3): HALF, folder("Team Z", 4): FULL})
    lines = [line(1, "s1", "Team A"), line(2, "s2", "Team A"), line(3, "s3"), line(4, "s4")]
    assert grades(fill(results, ENGLISH, *lines)[0]) == ["7.50", "7.50", "", ""]


def test_anonymous_marking_goes_by_number(fill, results_of):
    headings = ENGLISH.replace('"Full name"', "Status")
    results = results_of({folder("Participant", 2): HALF})
    assert grades(fill(results, headings, line(1, "-"), line(2, "-"))[0]) == ["", "7.50"]


def test_an_unsure_grade_is_left_and_named(fill, results_of):
    students = {folder("a", 1): HALF, folder("b", 2): HALF, "b": FULL, "c": ("error", "error")}
    results = results_of(students)
    results.rows[3].submission.problem = "damaged"
    lines = line(1, "a", unlocked="No"), line(2, "b"), line(3, "c"), line(4, "d", grade="9.00")
    table, notices = fill(results, ENGLISH, *lines)
    assert grades(table) == ["", "", "", "9.00"]
    for told in (
        "0 of 4",
        "Moodle: a.",
        "marks, so no grade: b.",
        "files, so no grade: c.",
        ": d.",
    ):
        assert told in notices


def test_names_and_comments_stay_text_and_are_not_added_twice(fill, results_of):
    results = results_of({folder("=1+1", 1): HALF})
    results = replace(results, rows=(replace(results.rows[0], comment='=a <b> "c"\nd'),))
    [cells], _notices = fill(results, ENGLISH, line(1, "=1+1", comments="Seen."))
    assert (cells[1], cells[6]) == ("'=1+1", "-")
    assert cells[7] == "Seen.<p>=a &lt;b&gt; &quot;c&quot;<br>d</p>"
    assert fill(results, ENGLISH, line(1, "=1+1", comments=cells[7]))[0][0][7] == cells[7]


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (["Name,Mark"], "not a Moodle grading worksheet"),
        ([""], "not a Moodle grading worksheet"),
        ([ENGLISH.replace("Maximum grade", "Scale")], "scale of words"),
        ([FRENCH.replace("(note)", "")], "lost its column “Dernière modification"),
        ([ENGLISH, line(1, "a, b", comments="c")], "the line that starts “Participant 1"),
        ([ENGLISH, line(1, "a", comments='"open'), line(2, "b")], "quotation mark"),
    ],
)
def test_what_would_not_upload_is_refused(fill, results_of, lines, cause):
    with pytest.raises(UserError, match=cause):
        fill(results_of({"a": HALF}), *lines)
