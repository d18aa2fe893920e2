"""Writing one exercise back into its worksheet."""

import shutil
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from beginnerside import paths
from beginnerside.course.authoring.draft import Draft
from beginnerside.course.authoring.exercise_edit import ExerciseEdit, delete_exercise
from beginnerside.course.authoring.exercise_form import ExerciseForm, HintKey, Question
from beginnerside.course.authoring.new_course import new_course, new_worksheet
from beginnerside.course.authoring.versions import WorksheetVersions
from beginnerside.course.authoring.worksheet_text import WorksheetText
from beginnerside.course.loading import load_course
from beginnerside.course.worksheets.tags import LANGUAGES
from beginnerside.errors import UserError
from tests.course.export.courses import exercise, write_course

TWO = exercise("a") + exercise("b")
NEW = ExerciseForm(statement="Lemma c : 1 = 1.", solutions=("reflexivity.\nQed.",))
READING = ExerciseForm("reading", questions={"en": Question("", "Why?")})


def sheet_text(text):
    return WorksheetText(text, "One.v", LANGUAGES)


def edit_of(folder, name=None, after=None):
    draft = Draft(folder)
    return ExerciseEdit(draft, draft.sheets[0], name, after)


def test_built_in_exercises_are_unchanged_by_their_own_forms():
    for file in paths.WORKSHEETS.glob("*.v"):
        sheet = sheet_text(file.read_text("utf-8"))
        for name in sheet.names[::20]:
            form = sheet.form(name)
            assert sheet.with_changed(name, form.tidied("", form.solutions))[0].text == sheet.text


_PIECES = ["*)", "(*", '"', "*", " ", "\n", "é", "(", ")", "** ", "(* SOLUTION *)", "(*en1 "]
_WORDS = st.lists(st.sampled_from([*_PIECES, "(* End solution for the teacher. *)"]), max_size=8)


@given(_WORDS.map("".join), _WORDS.map("".join), st.sampled_from(["proof", "reading"]))
def test_any_words_stay_words(title, text, kind):
    typed = ExerciseForm(
        kind,
        NEW.statement,
        {"en": Question(title, f"{text}x")},
        {HintKey("en", 2): text},
        (f"x{text}",) if kind == "reading" else (),
    ).tidied("c")
    changed, name = sheet_text(TWO).with_added(typed, "a")
    assert changed.names == ["a", name, "b"]

    def letters(form):
        words = "".join([*form.questions["en"], *form.hints.values(), *form.solutions])
        return "".join(words.replace("“", '"').replace("”", '"').split())

    assert letters(changed.form(name)) == letters(typed)


def test_only_the_changed_field_is_written_in_the_files_own_style(tmp_path):
    text = (
        "(*fr  Été   chaud *)\nLemma  a :\n  True.\n(* Lessons: exact *)\nProof. idtac.\n"
        "(*en1:none Plain. *)\n(* BEGIN solution for the teacher *) exact I. Qed.\n"
        "(* End solution for the teacher. *) (* Mine. *)\n" + exercise("b")
    )
    file = write_course(tmp_path, One="") / "One.v"
    file.write_bytes(before := text.replace("\n", "\r\n").encode("cp1252"))
    edit = edit_of(tmp_path, "a")
    edit.save(replace(edit.start, hints=edit.start.hints | {HintKey("en", 3): "Think."}))
    assert file.read_bytes() == before.replace(b"(*en1:", b"(*en3 Think. *)\r\n(*en1:")
    edit.save(replace(edit.start, hints={HintKey("en", 1, "none"): "Plain."}))
    assert file.read_bytes() == before
    edit_of(tmp_path, after="a").save(NEW)
    assert b"(* Mine. *)\r\n\r\nLemma c" in file.read_bytes()


def test_solutions_and_kinds_come_and_go():
    sheet = sheet_text(TWO)
    form = sheet.form("a")
    more = replace(
        form, kind="statement", alternatives=("0 = 0",), solutions=(*form.solutions, "easy. Qed.")
    )
    changed = sheet.with_changed("a", more)[0]
    assert changed.form("a") == more
    assert changed.with_changed("a", form)[0].text == TWO


def test_renaming_carries_every_setting_over(tmp_path):
    write_course(tmp_path, One=TWO + "(* See a. *)\nCheck a.\n")
    toml = (
        'format = 1\nid = "A"\n[rules]\nforbid = ["a"]\n'
        '[[worksheet]]\nfile = "One.v"\nexercises = ["b", "a"]\n'
        'exercise_hints = { a = [3] }\nexercise_aids = { a = ["fits"] }\n'
        'points = { a = 3 }\nbonus = ["a"]\n'
    )
    (tmp_path / "course.toml").write_text(toml)
    edit = edit_of(tmp_path, "a")
    with pytest.raises(UserError, match="is called b"):
        edit.save(replace(edit.start, statement="Lemma b : True."))
    assert "still cites a" in edit.save(replace(edit.start, statement="Lemma z : True."))[0]
    edit.draft.save()
    wanted = toml.replace('"a"', '"z"').replace("{ a ", "{ z ")
    assert (tmp_path / "course.toml").read_text().split() == wanted.split()

    versions = WorksheetVersions(edit.draft, edit.sheet)
    versions.restore(versions.history.versions()[0].text())
    assert edit.draft.settings.sheets[0].points == {"a": 3}


def test_a_new_exercise_is_set_and_restoring_takes_it_out(data, tmp_path):
    folder = shutil.copytree(data / "formats/1/course", tmp_path / "course")
    edit = edit_of(folder, after="double_two")
    edit.save(NEW)
    assert [task.name for task in edit.draft.course().tasks] == ["double_two", "c", "double_add"]
    versions = WorksheetVersions(edit.draft, edit.sheet)
    versions.restore(versions.history.versions()[0].text())
    assert [task.name for task in edit.draft.course().tasks] == ["double_two", "double_add"]


def test_an_answer_to_read_never_takes_anothers_name(tmp_path):
    write_course(tmp_path, One=TWO)
    edit_of(tmp_path).save(READING)
    edit_of(tmp_path, after="a").save(replace(READING, solutions=("Second.",)))
    tasks = load_course(tmp_path).tasks
    assert [task.name for task in tasks] == ["a", "b", "answer", "answer_2"]
    assert "Second." in tasks[3].exercise.solutions[0].script


def test_a_change_elsewhere_in_the_file_is_kept(tmp_path):
    file = write_course(tmp_path, One=TWO) / "One.v"
    edit = edit_of(tmp_path, "b")
    file.write_text("(* New. *)\n" + TWO)
    edit.save(replace(edit.start, statement="0 = 0"))
    assert file.read_text().startswith("(* New. *)\n")
    assert "Lemma b : 0 = 0." in file.read_text()


def test_admitted_exercises_take_a_hint_but_are_never_lost(tmp_path):
    text = "Lemma a : True.\nProof.\nAdmitted.\n\nLemma b : True.\nProof.\nAdmitted.\n"
    file = write_course(tmp_path, One=text) / "One.v"
    with pytest.raises(UserError, match="new worksheet"):
        edit_of(tmp_path)
    edit = edit_of(tmp_path, "a")
    with pytest.raises(UserError, match="new worksheet"):
        edit.save(replace(edit.start, solutions=("exact I.",)))
    edit.save(replace(edit.start, hints={HintKey("en", 3): "Easy."}))
    assert file.read_text() == text.replace("Admitted.", "(*en3 Easy. *)\nAdmitted.", 1)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"statement": "Lemma c : "}, "statement first"),
        ({"statement": "Lemma c : True. Axiom d : False."}, "one statement"),
        ({"statement": "Definition c := 1."}, "nothing to prove"),
        ({"solutions": ("(* oops\nQed.",)}, "never closed"),
        ({"solutions": ("easy. Qed. Axiom d : False.",)}, "stop at its Qed"),
        ({"solutions": ("easy. (* End solution for the teacher. *) Qed.",)}, "cannot be written"),
    ],
)
def test_what_would_break_the_worksheet_is_refused(tmp_path, change, cause):
    file = write_course(tmp_path, One=TWO) / "One.v"
    with pytest.raises(UserError, match=cause):
        edit_of(tmp_path).save(replace(NEW, **change))
    assert file.read_text() == TWO


def test_new_worksheets_get_free_names_that_coq_accepts(tmp_path):
    draft = new_course(tmp_path / "A", "A", ["fr"], "1. Équations", "nat")
    for title in ("1 équations", "Helper", "∑"):
        new_worksheet(draft, title, "Z")
    files = [sheet.file for sheet in draft.sheets]
    assert files == ["WS_1Equations.v", "WS_1Equations_2.v", "WS_Helper_2.v", "WS_1.v"]
    with pytest.raises(UserError, match="already exists"):
        new_course(tmp_path / "A", "A", ["fr"], "B", "nat")


def test_odd_bytes_around_the_exercise_stay(tmp_path):
    file = write_course(tmp_path, One="") / "One.v"
    odd = "(* Line *)\n(* E\u0301te\u0301 *)\r\n".encode()
    file.write_bytes(odd + TWO.encode() + odd)
    edit = edit_of(tmp_path, "a")
    edit.save(replace(edit.start, statement="Lemma a : 2 = 2."))
    assert file.read_bytes() == odd + TWO.replace("1 = 1", "2 = 2", 1).encode() + odd


def test_deleting_takes_the_settings_along_and_moves_those_of_the_next_answer(tmp_path):
    write_course(tmp_path, One=TWO)
    for _each in range(2):
        edit_of(tmp_path).save(READING)
    draft = Draft(tmp_path)
    sheet = draft.sheets[0]
    for name, points in (("a", 2), ("answer", 3), ("answer_2", 4)):
        sheet.set_worth(name, points, False)
    for name in ("a", "answer"):
        delete_exercise(draft, sheet, name)
    draft.save()
    course = load_course(tmp_path)
    assert [task.name for task in course.tasks] == ["b", "answer"]
    assert (course.settings.sheets[0].points, sheet.settings.exercises) == ({"answer": 4}, None)


@pytest.mark.parametrize(
    "typed", ["1 = 1", "Lemma c : 1 = 1", "Lemma c : 1 = 1.\nProof.", "Lemma c : Lemma c : 1 = 1."]
)
def test_a_statement_is_taken_as_teachers_type_it(typed):
    assert ExerciseForm(statement=typed).tidied("c").statement == "Lemma c : 1 = 1."
