"""The live page, in headless Chromium. npm fetches jsCoq once, unless JSCOQ_DIR names a copy."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

import pytest

from beginnerside import paths
from beginnerside.course.export import export
from beginnerside.course.loading import load_course
from beginnerside.course.work.extraction import answers_in
from tests.course.export.browser import Browser, serving

pytestmark = pytest.mark.slow
VERSION = "0.17.1"
ENTER, A = ("Enter", 13), ("KeyA", 65)


@pytest.fixture(scope="module")
def package(pytestconfig):
    if "JSCOQ_DIR" in os.environ:
        return Path(os.environ["JSCOQ_DIR"])
    folder = pytestconfig.rootpath / "build" / f"jscoq-{VERSION}"
    if not folder.exists():
        folder.parent.mkdir(exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
            for command in (
                ["npm", "pack", "--silent", f"jscoq@{VERSION}"],
                ["tar", "xzf", f"jscoq-{VERSION}.tgz"],
            ):
                subprocess.run(command, cwd=scratch, check=True)
            Path(scratch, "package").rename(folder)
    return folder


@pytest.fixture(scope="module")
def course():
    return load_course(paths.WORKSHEETS)


@pytest.fixture(scope="module")
def site(tmp_path_factory, course, package):
    folder = tmp_path_factory.mktemp("site")
    export(course, folder / "cours été.html", "html", jscoq=package)
    with serving(folder) as address:
        yield folder, address


@pytest.fixture
def browser(tmp_path):
    browser = Browser(tmp_path / "profile")
    yield browser
    browser.close()


def start(browser, url):
    browser.open(url)
    state = browser.wait_for("document.body.dataset.coq")
    assert state == "ready", browser.value("document.getElementById('status').innerText")
    browser.wait_for(
        "coq.provider.snippets.length == document.querySelectorAll('textarea.coq').length"
    )


def editor_of(name):
    return f"""document.querySelector('textarea[data-exercise="{name}"]').nextSibling.CodeMirror"""


def check(browser, name, answer):
    """Type the answer, run up to its end, and return the refused sentence or the last one."""
    browser.value(f"{editor_of(name)}.focus()")
    browser.press(*A, control=True)
    browser.call("Input.insertText", text=answer)
    browser.wait_for(f"{editor_of(name)}.getValue() == {json.dumps(answer)}")
    browser.press(*ENTER, alt=True)
    # An error in a worked example does not last: the page takes the example on trust.
    browser.wait_for(
        f"coq.error[0]?.sp.editor == {editor_of(name)}"
        " || coq.doc.sentences.every(s => s.phase == 'processed')"
    )
    return browser.value(
        "(s => [s.phase, s.text.trim()])(coq.error[0] ?? coq.doc.sentences.at(-1))"
    )


@pytest.mark.parametrize(
    ("number", "uses"), [(1, "induction"), (2, "study"), (3, "binom_succ_succ")]
)
def test_an_exercise_of_each_worksheet_is_proved(browser, site, course, number, uses):
    tasks = course.sheets[number - 1].tasks
    exercise = next(t.exercise for t in tasks if uses in t.exercise.solutions[0].script)
    start(browser, f"{site[1]}/cours été.html?sheet={number}")
    assert check(browser, exercise.name, "exact I.\nQed.") == ["error", "exact I."]
    solution = exercise.answer_with(exercise.solutions[0])
    assert check(browser, exercise.name, solution) == ["processed", "Qed."]
    # A student may go straight to the end, past every worked example.
    assert check(browser, tasks[-1].name, "idtac.\nAdmitted.") == ["processed", "Admitted."]


def test_a_teachers_files_load_and_answers_are_kept(browser, site, tmp_path):
    (tmp_path / "Outils.v").write_text("Definition double n := n + n.\n")
    (tmp_path / "TD 1.v").write_text(
        "Require Import Outils.\nLemma été : double 2 = 4.\nProof.\nAdmitted.\n", "utf-8"
    )
    course = load_course(tmp_path / "TD 1.v")
    folder, address = site
    export(course, folder / "td.html", "html", jscoq=folder / "jscoq")
    start(browser, f"{address}/td.html")
    assert check(browser, "été", "reflexivity.\nQed.") == ["processed", "Qed."]

    browser.call("Page.navigate", url="about:blank")
    browser.wait_for("location.href == 'about:blank'")
    start(browser, f"{address}/td.html")
    browser.call("Page.setDownloadBehavior", behavior="allow", downloadPath=str(tmp_path / "saved"))
    browser.value("document.getElementById('save').click()")
    saved = tmp_path / "saved" / "TD 1.v"
    browser.wait_until(saved.exists)
    assert answers_in(saved.read_text("utf-8"), course.sheets[0]) == {"été": "reflexivity.\nQed."}


def test_from_a_disk_the_page_says_why_coq_does_not_run(browser, site):
    browser.open((site[0] / "cours été.html").as_uri())
    assert browser.wait_for("document.body.dataset.coq") == "offline"
    assert "serveur web" in browser.value("document.getElementById('status').innerText")
