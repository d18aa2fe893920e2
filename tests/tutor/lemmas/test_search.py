"""Search shows the whitelist, the hypotheses and the worksheet so far, and nothing else."""

from dataclasses import replace

import psutil
import pytest

from beginnerside import paths
from beginnerside.course.loading import build_course, load_course, load_settings
from beginnerside.course.settings.model import SearchPolicy
from beginnerside.source.tokens import tokens
from beginnerside.tutor.lemmas.cards import citable, imported, usable_tactics
from beginnerside.tutor.lemmas.search import result_name
from beginnerside.tutor.lemmas.symbol_input import SYMBOLS
from beginnerside.tutor.session import Frame

COURSE = load_course(paths.WORKSHEETS)
SHEET = """From Beginnerside Require Import DivPrelude.
Inductive colour := red | blue.
Axiom given : (1 | 5).
Lemma before : (2 | 4).
Proof. (* Begin solution for the teacher. *) Admitted. (* End solution for the teacher. *)
Lemma divide_refl a : (a | a).
Proof. (* Begin solution for the teacher. *) Admitted. (* End solution for the teacher. *)
Lemma current n : (3 | n) -> (3 | n + 0).
Proof. (* Begin solution for the teacher. *) Admitted. (* End solution for the teacher. *)
Lemma later : (2 | 8).
Proof. (* Begin solution for the teacher. *) Admitted. (* End solution for the teacher. *)
""".replace("(* Begin", "\n(* Begin").replace("Admitted. ", "\nexact I. Qed.\n")


@pytest.fixture
def enter(session, tmp_path):
    def enter(answer="Proof. intros h.", name="current", policy=SearchPolicy()):  # noqa: B008
        file = tmp_path / "Sheet.v"
        file.write_text(SHEET, "utf-8")
        course = build_course(tmp_path, replace(load_settings(file), search=policy))
        session.open(Frame.of(next(task for task in course.tasks if task.name == name)))
        return session.run_to(answer, len(answer))

    return enter


def names(messages):
    return {result_name(message.text) for message in messages} - {None}


@pytest.mark.parametrize(
    "search",
    ["Search (_ | _).", "Time Search (_ | _).", "1: Search (_ | _).", "Search (_ | _) outside Z."],
)
def test_a_search_in_a_proof_shows_the_list_and_counts_the_rest(enter, session, search):
    snapshot = enter(f"Proof. intros h. {search}")
    found = names(snapshot.messages)
    listed = {entry.name for entry in session.frame.task.whitelist}
    assert {"h", "given", "before", "divide_refl", "divide_trans"} <= found
    assert found - listed == {"h", "given", "before"}
    hidden = session.hidden_results(snapshot.search)
    # The library's divide_refl says the same as the exercise, and is not shown twice.
    assert len(found) + hidden.count + 1 == len(names(session.stepper.query(search).messages))
    assert hidden.count > 20
    assert hidden.revealable == ()


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ("SearchPattern (_ | _)", "divide_trans"),
        ("SearchRewrite (_ + _).", "add_comm"),
        ('Search "comm". (* which? *)', "mul_comm"),
        ("Search colour", "red"),
        ("Search (_ | _) inside Z_Divide.", "divide_trans"),
    ],
)
def test_the_console_filters_the_relatives_of_search(enter, session, question, expected):
    enter()
    found = names(session.query(question).messages)
    assert expected in found
    listed = {card.name for card in citable(session.frame.task)}
    assert {name.removeprefix("Z_Divide.") for name in found} <= listed | {"h"}


def test_naming_a_module_does_not_get_round_the_list(enter, session):
    enter()
    assert session.query("Search (_ | _) inside Z.").messages == ()


def test_the_teacher_adds_and_removes_lemmas(enter, session):
    enter(policy=SearchPolicy(("BinInt.Z.mul_comm", "Z.add_comm", "nowhere"), ("add_comm",)))
    found = names(session.query('Search "_comm".').messages)
    assert {"Z.add_comm", "Z.mul_comm", "mul_comm"} <= found
    assert not {"add_comm", "Nat.add_comm"} & found


def test_hidden_results_never_reveal_the_exercise(enter, session):
    snapshot = enter("Proof. Search (_ | _).", "divide_refl", SearchPolicy(show_hidden=True))
    revealed = names(session.hidden_results(snapshot.search).revealable)
    assert "Z.divide_trans" in revealed
    everything = {name.rpartition(".")[2] for name in revealed | names(snapshot.messages)}
    assert not everything & {"divide_refl", "current", "later"}


def test_the_exercise_stays_hidden_once_proved(enter):
    snapshot = enter("Proof. intros [k h]. exists k. rewrite h. ring. Qed. Search (3 | _).")
    assert snapshot.failure is None
    assert "current" not in names(snapshot.messages)


def test_without_a_course_search_is_ordinary(enter, session):
    snapshot = enter("Proof. Search (_ | _).", policy=None)
    assert "Z.divide_trans" in names(snapshot.messages)
    assert session.hidden_results(snapshot.search) is None
    session.open(Frame())
    assert "plus_n_O" in names(session.query("Search (_ + 0)").messages)


@pytest.mark.parametrize("search", ["Search.", "Search (_ | .", "Search (nowhere _).", "Search -."])
def test_a_wrong_search_fails_as_it_would_in_coq(enter, session, search):
    ordinary = enter(f"Proof. {search}", policy=None).failure, session.query(search).error
    assert None not in ordinary
    assert (enter(f"Proof. {search}").failure, session.query(search).error) == ordinary


@pytest.mark.parametrize(
    "command",
    [
        "exact h.",
        "Admitted.",
        "Check h. Abort.",
        'Redirect "out" Check h.',
        "Print later.",
        "(* *)",
    ],
)
def test_the_console_cannot_change_the_proof(enter, session, command):
    before = enter()
    assert session.query(command).error
    assert session.sync(before.text).goals == before.goals


def test_the_proof_keeps_its_place_when_coq_dies_on_a_question(enter, session):
    enter()
    psutil.Process(session.stepper.pid).kill()
    session.query("Check h")
    assert "(3 | n)" in session.query("Check h").messages[0].text


def test_questions_are_asked_where_the_proof_stands(enter, session):
    enter()
    assert "(3 | n)" in session.query("Check h").messages[0].text
    assert "`divide_trans`" in session.query("Check divide_trnas").explanation.text
    session.open(Frame.of(COURSE.tasks[0]))
    assert session.query("About add_0_l").error is None


@pytest.mark.parametrize("sheet", COURSE.sheets, ids=lambda sheet: sheet.name)
def test_every_lemma_of_a_first_solution_can_be_found(session, sheet):
    for task in sheet.tasks:
        session.open(Frame.of(task))
        script = task.exercise.solutions[0].script
        cited = {token.text for token in tokens(script) if token.kind == "name"}
        # Search looks for its words in names: this asks Coq which of them are lemmas.
        search = "Search [{}].".format(" | ".join(f'"{n.rpartition(".")[2]}"' for n in cited))
        found = names(session.query(search).messages)
        lemmas = {name for name in cited if is_lemma(session, name)}
        assert lemmas <= found, task.name
        listed = {entry.name for entry in task.whitelist} | {*task.stated_names}
        local = {token.text for token in tokens(task.exercise.header)} - {task.exercise.lemma}
        assert {name.rpartition(".")[2] for name in found} <= listed | local, task.name
        assert not found & {later.exercise.lemma for later in sheet.tasks[task.index :]}


def is_lemma(session, name):
    about = session.stepper.query(f"About {name}.").messages
    return any(f"{name} is opaque" in message.text for message in about)


@pytest.mark.parametrize("sheet", COURSE.sheets, ids=lambda sheet: sheet.name)
def test_the_tactics_on_offer_are_those_that_coq_knows(session, sheet):
    settings = replace(COURSE.settings, sheets=(replace(sheet.settings, automation="full"),))
    task = build_course(COURSE.folder, settings).tasks[0]
    session.open(Frame.of(task))
    offered = {card.name for card in usable_tactics(task)}
    for card in usable_tactics(COURSE.sheets[1].tasks[0]) + usable_tactics(None):
        if card.name in ("ring", "ring_simplify", "lia", "nia", "study", "tauto", "intuition"):
            script = f"Proof. idtac || {card.code}"
            failure = session.run_to(script, len(script)).failure
            unknown = failure and (
                "Syntax error" in failure.message or f"{card.name} was not" in failure.message
            )
            assert (card.name in offered) == (not unknown), (card.name, failure)


@pytest.mark.parametrize("sheet", COURSE.sheets, ids=lambda sheet: sheet.name)
def test_coq_reads_each_typed_symbol_and_prints_it_in_ascii(session, sheet):
    session.open(Frame.of(sheet.tasks[0]))
    term = "∀ a b, ∃ c, ¬ a ≥ b × 2 ∧ (a ∣ b) ∨ a ≠ c → 0 ≤ a < b ↔ a < b ≤ c ∧ a ≤ b ≤ c"
    spelling = {ord(symbol.sign): symbol.spelling(imported(sheet.code)) for symbol in SYMBOLS}
    typed = term.translate(spelling)
    assert {*"∀∃¬≥∧∨≠→≤↔"} <= {*typed}
    [printed] = session.query(f"Check ({typed}).").messages
    assert printed.text.isascii()
    assert "0 <= a < b <-> a < b <= c" in printed.text
