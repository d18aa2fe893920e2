"""What each format holds, and above all what it does not."""

import html
import re
import shutil

import pytest

from beginnerside import paths
from beginnerside.course import library
from beginnerside.course.export import FORMATS, export, narrow, notices, write_student_course
from beginnerside.course.export.withholding import student_library
from beginnerside.course.loading import load_course
from beginnerside.course.packs.archive import open_pack
from beginnerside.errors import UserError
from tests.course.export.courses import (
    compile_with_coqc,
    exercise,
    solution,
    text_of,
    write_course,
)

every_format = pytest.mark.parametrize("format", FORMATS)


def hints(name):
    return "".join(f"(*{c}{n} {name}-{c}{n} *)\n" for n in (1, 2, 3, "") for c in ("fr", "en"))


def exported(course, folder, format):
    export(course, folder / "out", format)
    text = text_of(folder / "out")
    return html.unescape(re.sub(r"</?span[^>]*>", "", text)) if format == "html" else text


@pytest.fixture(scope="module")
def built_in():
    return load_course(paths.WORKSHEETS)


@every_format
def test_only_the_hints_and_exercises_that_are_offered_go_out(tmp_path, format):
    settings = """languages = ["en"]  # secret
        [hints]
        levels = [3, 2]
        [[worksheet]]
        file = "One.v"
        exercises = ["c", "a", "b"]
        exercise_hints = { a = [1], b = [] }
        [[worksheet]]
        file = "Two.v"
        hints = [3]"""
    one = "".join(exercise(name, script="secret.", hints=hints(name)) for name in "abcd")
    two = exercise("e", script="secret.", hints=hints("e")) + solution("secret. Qed.", "other ")
    folder = write_course(tmp_path / "course", settings, One=one, Two=two, Exam="(* secret *)")
    text = exported(load_course(folder), tmp_path, format)
    offered = {"a-en1", "a-en", "c-en3", "c-en2", "c-en", "e-en3", "e-en"}
    assert set(re.findall(r"\b[a-e]-(?:fr|en)\d?", text)) == offered
    assert re.findall(r"Lemma (\w)", text) == ["c", "a", "b", "e"]
    assert "secret" not in text


@every_format
def test_the_built_in_course_goes_out_with_no_solution(built_in, tmp_path, format):
    text = exported(narrow(built_in, ["en"], [3]), tmp_path, format)
    assert "for the teacher" not in text
    assert not re.search(r"\(\*(fr\d?|en[12])\s", text)
    for task in built_in.tasks:
        _before, statement, after = text.rpartition(task.exercise.statement)
        assert statement, task.name
        assert re.search(r"Admitted\.|Qed\.|Defined\.", after)[0] == "Admitted.", task.name


def test_the_library_goes_out_without_the_proofs_that_are_set(built_in):
    texts = "".join(student_library(built_in).values())
    set_lemmas = [name for sheet in built_in.sheets for name in sheet.library_exercises]
    assert set_lemmas
    for sheet in built_in.sheets:
        for entry in library.whitelist(sheet.code):
            if entry.name in sheet.library_exercises:
                after = texts.partition(entry.statement)[2]
                assert re.match(r"\s*Proof\.\s*(\(\*[^*]*\*\) )?Admitted\.", after), entry.name


@pytest.mark.parametrize("source", ["Tagged.v", "formats/1/course"])
def test_a_student_edition_compiles_with_plain_coqc(coq, data, tmp_path, source):
    export(load_course(data / source), tmp_path / "out", "v")
    compile_with_coqc(coq, tmp_path / "out")


def test_the_built_in_course_compiles_with_plain_coqc(coq, built_in, tmp_path):
    export(narrow(built_in, ["fr"]), tmp_path / "out", "v")
    compile_with_coqc(coq, tmp_path / "out")


def test_an_exercise_that_is_left_out_is_stated_if_an_example_needs_it(coq, tmp_path):
    example = "Lemma shown : 1 = 1.\nProof. exact a. Qed.\n"
    text = exercise("a", script="exact (eq_refl 1).") + example + exercise("b")
    settings = '[[worksheet]]\nfile = "TD 1-bis.v"\nexercises = ["b"]'
    course = load_course(write_course(tmp_path / "course", settings, **{"TD 1-bis": text}))
    export(course, tmp_path / "out", "v")
    assert "eq_refl" not in text_of(tmp_path / "out")
    compile_with_coqc(coq, tmp_path / "out", "TD_1_bis.v")


@pytest.mark.parametrize("format", ["v", "pack"])
def test_a_required_file_goes_out_without_its_solutions(coq, tmp_path, format):
    project = tmp_path / "project"
    (project / "lib").mkdir(parents=True)
    (project / "_CoqProject").write_text("-Q lib Mine\n")
    earlier = exercise("old", script="exact (eq_refl 1).", hints=hints("old"))
    (project / "lib" / "Earlier.v").write_text(
        f"{earlier}Lemma new : 2 = 2.\nProof. exact (eq_refl 2). Qed.\n"
    )
    sheet = "From Mine Require Earlier.\nCheck Earlier.old.\n" + exercise("new", "2 = 2")
    text = exported(load_course(write_course(project / "week", One=sheet)), tmp_path, format)
    assert "eq_refl" not in text
    assert "old-en1" not in text
    folder = tmp_path / "out" if format == "v" else open_pack(tmp_path / "out")
    copy = shutil.copytree(folder, tmp_path / "elsewhere")
    compile_with_coqc(coq, copy, "required-files-1/Earlier.v", "One.v")


OPENED = "Lemma a : 1 = 1.\nProof.\n(* Begin solution for the teacher. *)\nsecret.\nQed.\n"


@every_format
@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (OPENED, "line 3: this solution is never closed"),
        (OPENED + exercise("b"), "line 3: this solution is never closed"),
        (exercise("a").replace("Begin solution", "Begin soluton"), "line 3: this looks like"),
        (exercise("a").replace("teacher", "techer"), "line 3: this looks like"),
        (exercise("a") + f"(* Next year:\n{exercise('b')}*)", "inside a comment"),
        (exercise("a", hints="(*fr4 secret *)\n"), "line 3: a hint's level is 1, 2 or 3"),
    ],
)
def test_it_refuses_rather_than_leak(tmp_path, format, text, cause):
    with pytest.raises(UserError, match=cause):
        export(load_course(write_course(tmp_path / "c", One=text)), tmp_path / "out", format)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("comment", "notice"),
    [
        ("(* fr1 Calculez. *)", "line 4: All students get this comment. .* write \\(\\*fr1 "),
        ("(*EN2 Compute. *)", "line 4: .* write \\(\\*en2 "),
        ("(*en3: Compute. *)", "line 4: .* write \\(\\*en3 "),
        ("(*de1 Rechnen. *)", "line 4: “de” is not a language of the course"),
        ("(* En calculant. *) (*on remplace x*) (* enfin *)", None),
    ],
)
def test_a_hint_that_would_pass_for_a_comment_is_pointed_out(tmp_path, comment, notice):
    text = exercise("a", hints=f"(*fr3 Voyez. *)\n{comment}\n")
    found = notices(load_course(write_course(tmp_path, One=text)), tmp_path / "out", "pack")
    assert [bool(re.search(notice, each)) for each in found] == ([True] if notice else [])


def test_a_course_with_no_solutions_can_be_handed_out_again(data, tmp_path):
    """An installed copy has the built-in course in this form."""
    write_student_course(load_course(data / "formats/1/course"), tmp_path / "first")
    write_student_course(load_course(tmp_path / "first"), tmp_path / "second")
    assert text_of(tmp_path / "second") == text_of(tmp_path / "first")


def test_the_page_renders_markup_and_keeps_text_as_text(tmp_path):
    prose = "(*en * Title <script>\n\nIs [a < b] _true_?\n - one\n - two *)\n"
    text = prose + exercise("a", "1 < 2 (* </pre><img> *)", hints="(*en3 <b>Look</b> *)\n")
    folder = write_course(tmp_path / "c", 'title = "</title><script>"', One=text)
    export(load_course(folder), tmp_path / "out.html", "html")
    page = text_of(tmp_path / "out.html")
    assert "<h1>Title &lt;script&gt;</h1><p>Is <code>a &lt; b</code> <i>true</i>?</p><ul>" in page
    assert re.search(r"<details><summary>.*A nudge.*&lt;b&gt;Look", page, re.DOTALL)
    assert not re.search(r"<script|<img|<b>|https?:|<details open", page)
