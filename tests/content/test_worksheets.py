"""The built-in worksheets keep their promises, on the real Coq."""

import functools
import re
from dataclasses import replace

import pytest

from beginnerside import paths
from beginnerside.course import library, tactics
from beginnerside.course.lessons.markup import split_code, to_html
from beginnerside.course.student_edition import student_edition
from beginnerside.course.worksheets.parsing import headings
from beginnerside.course.worksheets.tags import LANGUAGES, Text
from beginnerside.prover.process import Limits
from beginnerside.source.sentences import sentences
from beginnerside.source.tokens import tokens, words
from beginnerside.tutor.answers.rules import QUERIES
from beginnerside.tutor.answers.tactic_uses import tactic_uses
from beginnerside.tutor.checking.course_check import check_course
from beginnerside.tutor.session import Frame

TACTICS = tactics.EXPLICIT | tactics.AUTOMATIC | tactics.TACTICALS
KEYWORDS = QUERIES | {
    *("as", "at", "in", "with", "by", "all", "eqn", "using", "proof", "between", "and", "_"),
    *("forall", "fun", "Prop", "mod", "Proof", "Qed", "Defined", "Admitted"),
}


def names(code):
    return {token.text for token in tokens(code) if token.kind == "name"}


def globals_of(sheet, session):
    """A function that tells the names which the worksheet's import defines."""
    session.open(Frame())
    imports = sheet.code[: next(sentences(sheet.code)).end]
    assert session.run(imports, len(imports)) is None
    return functools.cache(lambda name: session.stepper.query(f"Check @{name}.").error is None)


def test_the_course_sets_every_worksheet_at_its_level(built_in):
    levels = {sheet.name: sheet.tasks[0].rules.automation for sheet in built_in.sheets}
    assert list(levels.values()) == ["none", "algebra", "algebra"]
    assert levels.keys() == {file.stem for file in paths.WORKSHEETS.glob("*.v")}
    assert not built_in.settings.rules.allow


def test_every_worksheet_has_statements_to_write(built_in):
    counts = [sum(t.exercise.kind == "statement" for t in sheet.tasks) for sheet in built_in.sheets]
    assert min(counts) >= 2 and sum(counts) >= 8


def test_every_formula_is_read_whole(sheet):
    for task in sheet.tasks:
        texts = [*task.lead_in, *task.exercise.prose, *task.exercise.hints]
        for text in (text for text in texts if isinstance(text, Text)):
            assert "C(" not in text.text, task.name
            assert "$" not in re.sub(r"<[^>]*>", "", to_html(text.text)), task.name


def test_there_are_enough_exercises(built_in):
    first_steps, divisibility, binomials = (len(sheet.tasks) for sheet in built_in.sheets)
    assert first_steps >= 12 and divisibility >= 34 and binomials >= 24
    assert len(built_in.tasks) >= 70


def test_check_my_course_finds_nothing(built_in, coq, environment):
    assert check_course(built_in.folder, built_in.settings, coq, Limits()) == []


def test_first_solutions_pass_at_their_level_and_the_others_at_full(sheet, session):
    for task in sheet.tasks:
        first, *others = map(task.exercise.answer_with, task.exercise.solutions)
        verdict = session.judge(task, first)
        assert verdict.status == "proved", (task.name, verdict.failure)
        for other in others:
            session.open(replace(Frame.of(task), rules=replace(task.rules, automation="full")))
            snapshot = session.run_to(other, len(other))
            assert snapshot.proved, (task.name, snapshot.failure)


def test_worked_examples_keep_to_the_rules_of_their_exercise(sheet):
    for task in sheet.tasks:
        for example in task.examples:
            used = names(example.script)
            assert all(map(task.rules.allows, used & TACTICS)), example.name
            assert used & task.rules.banned == set(), example.name


def test_first_solutions_cite_only_what_students_are_shown(sheet, session):
    is_global = globals_of(sheet, session)
    assert is_global("Nat.add_comm") and not is_global("no_such_lemma")
    for task in sheet.tasks:
        # The notions that the listed statements speak of, such as S, are shown with them.
        statements = [task.exercise.statement, *(entry.statement for entry in task.whitelist)]
        statements += [tactic.example for tactic in tactics.described()]
        shown = names(" ".join(statements)) | {*task.stated_names} | TACTICS | KEYWORDS
        script = task.exercise.solutions[0].script.rpartition("Proof.")[2]
        cited = names(script) - shown - {*re.findall(r"(?:assert \(| as )(\w+)", script)}
        assert {name for name in cited if is_global(name)} == set(), task.name


def test_first_solutions_use_only_described_tactics(sheet):
    described = {tactic.name for tactic in tactics.described()}
    for task in sheet.tasks:
        script = task.exercise.solutions[0].script
        for start, end, _complete in sentences(script):
            uses = tactic_uses(list(tokens(script, start, end)))
            assert {use.token.text for use in uses} & TACTICS <= described, task.name


def test_the_student_edition_compiles_without_a_warning(sheet, coqc):
    edition = student_edition(sheet)
    assert edition.count("\nAdmitted.") == len(sheet.tasks)
    assert coqc(edition) == (0, "")


def test_every_exercise_has_a_title_and_a_statement_in_both_languages(sheet):
    assert headings(sheet.items, 1).keys() == {*LANGUAGES}
    for task in sheet.tasks:
        prose = task.exercise.prose
        assert sorted(text.language for text in prose) == sorted(LANGUAGES), task.name
        assert all(re.match(r"\*\*\* \S.*\n\s*\S", text.text) for text in prose), task.name


def test_no_two_exercises_share_a_title_or_a_hint(built_in):
    titles = [(code, task.title(code)) for task in built_in.tasks for code in LANGUAGES]
    hints = [hint.text for task in built_in.tasks for hint in task.hints]
    assert all(hints)
    assert [text for text in titles if titles.count(text) > 1] == []
    assert [text for text in hints if hints.count(text) > 1] == []


def test_every_name_in_a_hint_exists(sheet, session):
    is_global = globals_of(sheet, session)
    for task in sheet.tasks:
        exercise = task.exercise
        code = " ".join([exercise.statement, *(solution.script for solution in exercise.solutions)])
        known = names(code) | {*task.stated_names} | TACTICS | KEYWORDS
        mentioned = {n for h in exercise.hints for c in split_code(h.text)[1] for n in names(c)}
        # A single letter is a variable of the goal or of a lemma.
        others = {name for name in mentioned - known if len(name) > 1}
        assert {name for name in others if not is_global(name)} == set(), task.name
        assert (mentioned - {exercise.lemma}) & task.rules.banned == set(), task.name


def library_tasks(built_in):
    found = [task for task in built_in.tasks if task.name in task.sheet.library_exercises]
    assert len(found) >= 12
    return [(task, {e.name: e for e in library.whitelist(task.sheet.code)}) for task in found]


def test_library_exercises_have_the_statement_of_the_library(built_in):
    for task, entries in library_tasks(built_in):
        entry = entries[task.name]
        assert words(task.exercise.statement) == words(entry.statement)


def test_a_library_exercise_cannot_cite_itself(built_in, session):
    for task, entries in library_tasks(built_in):
        module = entries[task.name].module
        for name in (task.name, f"{module}.{task.name}", f"Beginnerside.{module}.{task.name}"):
            verdict = session.judge(task, f"pose proof {name} as known.\nQed.")
            assert verdict.status == "refused", name
        assert task.name not in {entry.name for entry in task.whitelist}


@pytest.mark.parametrize(
    ("place", "example"), [(1, ("gauss", "euclid")), (2, ("binom_formula", "binom_sum"))]
)
def test_a_library_exercise_cannot_cite_what_is_proved_from_it(built_in, session, place, example):
    """What each lemma cites is read from Coq's proof terms, where the product reads scripts."""
    sheet = built_in.sheets[place]
    globals_of(sheet, session)
    cites = {}
    for module in library.modules_of(sheet.code):
        for name in library.scripts(module):
            term = session.stepper.query(f"Print {module}.{name}.").messages[-1].text
            cites[name] = set(re.findall(r"(?<![\w.])\w+", term))
    tried = set()
    for task in (task for task in sheet.tasks if task.name in sheet.library_exercises):
        resting = {task.name}
        while more := {name for name in cites.keys() - resting if cites[name] & resting}:
            resting |= more
        for name in resting:
            assert session.judge(task, f"apply {name}.\nQed.").status == "refused", name
            tried.add((task.name, name))
    assert example in tried
