"""The Coq library keeps its promises, on the real Coq."""

from pathlib import Path

import pytest

from beginnerside import paths
from beginnerside.course import library
from beginnerside.course.worksheets.tags import LANGUAGES
from beginnerside.source.outline import proofs
from beginnerside.source.tokens import short_names

BEHAVIOURS = sorted((Path(__file__).parents[1] / "data" / "library").glob("*.v"))
MODEL_MODULES = ("Nat_Compl", "Nat_Sum", "Nat_Factorial", "Nat_Binomial")


def test_the_coq_project_lists_every_module():
    mapping, *listed = (paths.THEORIES / "_CoqProject").read_text("utf-8").splitlines()
    assert mapping == "-Q . Beginnerside"
    assert sorted(listed) == [f"{module}.v" for module in library.all_modules()]


def test_there_are_enough_lemmas(built_in):
    lemmas = sum(len(library.scripts(module)) for module in library.all_modules())
    own = [task for task in built_in.tasks if task.name not in task.sheet.library_exercises]
    assert lemmas + len(own) >= 280


@pytest.mark.parametrize("module", library.all_modules())
def test_every_entry_is_described_in_both_languages(module):
    for entry in library.entries(module):
        assert entry.description.keys() == entry.topic.keys() == {*LANGUAGES}, entry.name


def test_no_lemma_rests_on_an_assumption(shared_stepper):
    modules = library.all_modules()
    lemmas = [f"{m}.{proof.name}" for m in modules for proof in proofs(library.source(m))]
    assert len(lemmas) > 200
    # One term that holds them all, so that Coq walks the standard library once.
    everything = "".join(f"let _ := @{lemma} in " for lemma in lemmas)
    text = f"From Beginnerside Require {' '.join(modules)}.\nDefinition all := {everything}0.\n"
    text += "Axiom wish : False.\nDefinition spoilt := let _ := wish in 0."
    assert shared_stepper.run(text) is None

    def assumptions(name):
        return shared_stepper.query(f"Print Assumptions {name}.").messages[-1].text

    assert assumptions("all").strip() == "Closed under the global context"
    assert "wish" in assumptions("spoilt")


def test_there_is_no_coercion(sheet, shared_stepper):
    def coercions(text):
        assert shared_stepper.run(text) is None
        printed = shared_stepper.query("Print Graph.")
        assert printed.error is None
        return "".join(message.text for message in printed.messages).split()

    # Recent versions of Coq start with one of their own.
    native = coercions("Check 0.")
    context = sheet.tasks[-1].context
    assert coercions(context) == native
    assert coercions(f"{context}Coercion Nat.b2n : bool >-> nat.") != native


@pytest.mark.parametrize("module", MODEL_MODULES)
def test_model_proofs_use_no_automation(module):
    assert not short_names(library.source(module)) & {"auto", "lia", "nia", "now", "easy"}


@pytest.mark.parametrize("file", BEHAVIOURS, ids=lambda file: file.stem)
def test_the_library_behaves_as_described(file, coqc):
    assert coqc(file.read_text("utf-8")) == (0, "")


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("n between 0 and n", "must be integers written in digits, such as 6 or -3, and n is not"),
        ("n between 0 and (1 + 1)", "and (1 + 1) is not"),
        ("n between 5 and 2", "the bounds are reversed; write: between 2 and 5"),
        ("n between 0 and 1000", "at most 1000 values can be studied, and this range has 1001"),
        ("true between 0 and 1", "must be an integer (type Z), and true has type bool"),
    ],
)
def test_study_says_what_is_wrong(shared_stepper, arguments, expected):
    start = "From Beginnerside Require Import DivPrelude.\nGoal forall n : Z, n = n.\nintros n.\n"
    failure = shared_stepper.run(f"{start}study {arguments} as h.")
    assert expected in " ".join(failure.message.split())
