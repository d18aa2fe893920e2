import pytest

from beginnerside.course.export import export
from beginnerside.course.loading import load_course
from beginnerside.course.packs.archive import open_pack
from beginnerside.course.settings.preferences import Preferences
from beginnerside.errors import UserError
from beginnerside.tutor.grading import reports
from beginnerside.tutor.grading.markbook import Markbook, parse_points
from tests.course.export.courses import exercise, write_course

WRONG = ("proved", "error")


def moodle(name, number):
    return f"{name}_{number}_assignsubmission_file"


@pytest.fixture
def book(tmp_path):
    return Markbook(tmp_path / "kept" / "Tagged.marks.json")


def correct(book, results, row=0, points=0.5, comment="Which witness?"):
    book.correct(results, row, results.course.tasks[1], points, comment)
    book.save()


def points(book, results):
    return [row.marks[1].points for row in Markbook(book.path).applied(results).rows]


def test_a_correction_survives_and_a_changed_answer_is_flagged(book, results_of):
    correct(book, results_of({"student-1": WRONG}))
    same = Markbook(book.path).applied(results_of({"student-1": WRONG})).rows[0].marks[1]
    assert (same.points, same.comment, same.has_changed) == (0.5, "Which witness?", False)
    newer = book.applied(results_of({"student-1": ("proved", "proved")}))
    assert (newer.rows[0].marks[1].points, newer.rows[0].marks[1].has_changed) == (0.5, True)
    assert reports.warnings(newer) == ["⚠ 1 answer has changed since you marked it."]
    correct(book, newer)
    assert reports.warnings(book.applied(newer)) == []
    correct(book, newer, points=None, comment="")
    assert points(book, newer) == [1]


@pytest.mark.parametrize(
    ("marked", "later", "expected"),
    [
        (moodle("student-1", 7), [moodle("student-1", 8), moodle("student-1", 7)], [0, 0.5]),
        (moodle("Participant", 7), [moodle("student-1", 8), moodle("student-2", 7)], [0, 0.5]),
        (moodle("student-1", 7), [moodle("student-2", 7)], [0]),
        ("Élève-1", [moodle("eleve-1", 7)], [0.5]),
        ("student-1", [moodle("student-1", 8), moodle("student-1", 7)], [0, 0]),
    ],
)
def test_a_correction_follows_its_student_and_no_other(book, results_of, marked, later, expected):
    correct(book, results_of({marked: WRONG}))
    assert points(book, results_of(dict.fromkeys(later, WRONG))) == expected


def test_marks_that_may_be_a_namesakes_are_kept_and_reported(book, results_of):
    first = results_of({moodle("student-1", 7): WRONG})
    correct(book, first)
    other = results_of({moodle("student-1", 8): WRONG})
    assert "may be for a namesake" in reports.warnings(book.applied(other))[0]
    correct(book, other, points=0.25)
    assert (points(book, first), points(book, other)) == ([0.5], [0.25])


def test_two_windows_keep_each_others_changes_and_an_earlier_version(book, results_of):
    results = results_of({"student-1": WRONG, "student-2": WRONG})
    correct(book, results)
    before = book.path.read_bytes()
    correct(Markbook(book.path), results, row=1, points=0.25)
    assert [path.read_bytes() for path in book.path.parent.glob("*.history/*")] == [before]
    correct(book, results, points=0.75)
    assert points(book, results) == [0.75, 0.25]


def test_a_change_that_could_not_be_saved_is_saved_with_the_next(book, results_of):
    results = results_of({"student-1": WRONG, "student-2": WRONG})
    book.path.parent.write_text("in the way")
    with pytest.raises(UserError, match="Cannot write"):
        correct(book, results)
    book.path.parent.unlink()
    correct(book, results, row=1)
    assert points(book, results) == [0.5, 0.5]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("0.5", '"half"', "cannot be read"),
        ("0.5", "NaN", "cannot be read"),
        ('"students": [', '"students": ', "cannot be read"),
        ('"format": 1', '"format": 2', "newer version"),
    ],
)
def test_a_file_that_cannot_be_read_is_never_replaced(book, results_of, old, new, cause):
    results = results_of({"student-1": WRONG})
    correct(book, results)
    text = book.path.read_text().replace(old, new)
    book.path.write_text(text)
    with pytest.raises(UserError, match=cause):
        correct(book, results)
    assert book.path.read_text() == text


def test_the_sample_of_the_format_opens(data, graded):
    handed = (data / "formats" / "1" / "student-1.handin").read_bytes()
    book = Markbook(data / "formats" / "2" / "Tagged.marks.json")
    [row] = book.applied(graded({"a.handin": handed})).rows
    mark = row.marks[1]
    assert (row.comment, mark.points, mark.has_changed) == ("Bon début.", 0.5, False)
    assert mark.comment == "Il reste à trouver n.\nEssayez 12 / 3."


def test_points_are_read_as_people_type_them(course):
    task = course.tasks[0]
    assert [parse_points(text, task) for text in (" ", "0,5", ".25 ", "1")] == [None, 0.5, 0.25, 1]
    for text in ("2", "-1", "nan", "1/2"):
        with pytest.raises(UserError, match="from 0 to 1"):
            parse_points(text, task)


@pytest.fixture
def revised(data, home):
    """The course with these settings for its worksheet, and another name for `a_witness`."""

    def load(settings="", name="a_witness"):
        text = (data / "Tagged.v").read_text("utf-8").replace("a_witness", name)
        (home / "Tagged.v").write_text(text, "utf-8")
        (home / "course.toml").write_text(f'[[worksheet]]\nfile = "Tagged.v"\n{settings}')
        return load_course(home)

    return load


@pytest.mark.parametrize(("worth", "expected"), [(4, 3), (0.5, 0.38), (0, 0)])
def test_points_keep_their_share_of_an_exercise(book, results_of, revised, worth, expected):
    correct(book, results_of({"student-1": WRONG}), points=0.75)
    course = revised(f"points = {{ a_witness = {worth} }}")
    assert points(book, results_of({"student-1": WRONG}, course)) == [expected]


def test_a_correction_follows_a_renamed_exercise(book, graded, edition, revised):
    correct(book, graded({"student-1.v": edition()}))
    results = book.applied(graded({}, against=revised(name="a_third")))
    mark = results.rows[0].marks[1]
    assert (mark.points, mark.comment, reports.warnings(results)) == (0.5, "Which witness?", [])
    correct(book, results, points=None, comment="")
    assert points(book, results) == [1]


def test_a_correction_that_lost_its_exercise_is_kept_and_reported(book, results_of, revised):
    first = results_of({"student-1": WRONG})
    correct(book, first)
    renamed = results_of({"student-1": WRONG}, revised(name="a_third"))
    assert reports.warnings(book.applied(renamed))[0].endswith("renamed or removed: a_witness.")
    shorter = revised('exercises = ["zero_right"]\nleft_out = ["a_witness"]')
    assert reports.warnings(book.applied(results_of({"student-1": ["proved"]}, shorter))) == []
    assert points(book, first) == [0.5]


def test_an_unread_file_has_no_mark_until_the_teacher_gives_one(book, results_of):
    results = results_of({"student-1": ("error", "error")})
    results.rows[0].submission.problem = "not a text file"
    assert reports.to_table(results).endswith(" - / 2\n")
    assert '"mark": null' in reports.to_json(results)
    correct(book, results, points=0)
    assert reports.to_table(book.applied(results)).endswith(" 0 / 2\n")


def test_a_bonus_is_told_apart_from_the_points(results_of, revised):
    results = results_of({"student-1": ("proved", "proved")}, revised('bonus = ["a_witness"]'))
    assert results.total(results.rows[0]).in_points() == "Points: 1 out of 1, plus a bonus of 1."


def test_hints_follow_a_renamed_exercise(data, graded, revised):
    handed = (data / "formats" / "1" / "student-1.handin").read_text("utf-8")
    handed = handed.replace("Tagged/zero_right", "Tagged/a_witness")
    [row] = graded({"a.handin": handed}, against=revised(name="a_third")).rows
    assert [len(mark.hints) for mark in row.marks] == [0, 2]


def test_marks_stay_with_the_account_when_the_student_changes(course, results_of):
    preferences, results = Preferences(), results_of({"student-1": WRONG})
    first = Markbook.usual(course.settings.id, preferences)
    correct(first, results)
    preferences.switch_student("student-2")
    later = Markbook.usual(course.settings.id, preferences)
    assert (later.path, later.applied(results).rows[0].marks[1].points) == (first.path, 0.5)


@pytest.fixture
def renamed_sheet(data, home):
    text = (data / "Tagged.v").read_text("utf-8")
    course = load_course(write_course(home / "course", Week1=text))
    write_course(course.folder, '[[worksheet]]\nfile = "Tagged.v"\n')  # As before a save.
    return course


def test_marks_and_hints_follow_a_renamed_worksheet(book, data, graded, renamed_sheet):
    correct(book, graded({"a.handin": (data / "formats/1/student-1.handin").read_bytes()}))
    results = book.applied(graded({}, against=renamed_sheet))
    first, second = results.rows[0].marks
    assert (len(first.hints), second.points, reports.warnings(results)) == (2, 0.5, [])
    correct(book, results, points=None, comment="")
    assert points(book, results) == [0]


@pytest.mark.parametrize("student", ["student-1", moodle("student-1", 7)])
def test_marks_that_lost_their_worksheet_are_reported(book, results_of, renamed_sheet, student):
    correct(book, results_of({student: WRONG}))
    results = results_of({student: WRONG}, renamed_sheet)
    assert "worksheets were renamed or removed: Tagged." in book_warnings(book, results)[0]
    correct(book, results)
    assert book_warnings(book, results) == []


def test_a_worksheet_that_is_set_aside_is_no_alarm(book, results_of, home):
    folder = write_course(home / "course", Tagged=exercise("a"), Later=exercise("a"))
    whole = results_of({moodle("student-1", 7): WRONG}, load_course(folder))
    book.correct(whole, 0, whole.course.tasks[0], 0.5, "")
    alone = load_course(folder / "Later.v")
    export(alone, home / "later.coqpack", "pack")
    unticked = load_course(write_course(folder, Later=exercise("a")))
    for course in (alone, load_course(open_pack(home / "later.coqpack")), unticked):
        results = book.applied(results_of({moodle("student-1", 7): ["proved"]}, course))
        assert (reports.warnings(results), results.rows[0].marks[0].points) == ([], 1)


def book_warnings(book, results):
    return reports.warnings(book.applied(results))
