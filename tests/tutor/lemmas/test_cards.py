"""Finding a lemma by words, finishing a word, and cutting long output."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.prover.protocol import Goal, Goals
from beginnerside.prover.replies import Message
from beginnerside.tutor.lemmas.cards import card_named, citable, matching, usable_tactics
from beginnerside.tutor.lemmas.completion import suggestions, word_before
from beginnerside.tutor.paging import PAGE_CHARACTERS, PAGE_LINES, pages

FIRST_STEPS, DIVISIBILITY, BINOMIALS = load_course(paths.WORKSHEETS).sheets
LAST = DIVISIBILITY.tasks[-1]
GOALS = Goals((Goal("1", ("a, b : Z", "hdiv : (a | b)", "k := 2 : Z"), "True"),))


def names(cards):
    return [card.name for card in cards]


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("Gauss", "gauss"),
        ("divise somme", "divide_add"),
        ("DIVISIBILITE reflexive", "divide_refl"),
        ("divides sums", "divide_add"),
        ("mul_co", "mul_comm"),
        ("a+b=b+a", "add_comm"),
        ("≡ ^", "congr_pow"),
        ("≤ |", "divide_le"),
    ],
)
def test_a_lemma_is_found_by_name_symbol_or_words(query, expected):
    found = names(matching(citable(LAST), query))
    assert expected in found
    assert len(found) < len(citable(LAST)) / 8


def test_the_list_grows_with_the_worksheet_and_never_holds_what_is_to_prove():
    for task in DIVISIBILITY.tasks:
        listed = set(names(citable(task)))
        earlier = [other.exercise for other in DIVISIBILITY.tasks[: task.index]]
        assert {exercise.lemma for exercise in earlier if exercise.kind == "proof"} <= listed
        assert not {later.exercise.lemma for later in DIVISIBILITY.tasks[task.index :]} & listed


def test_only_allowed_and_loaded_tactics_are_listed():
    assert not {"ring", "lia", "study", "auto"} & {*names(usable_tactics(FIRST_STEPS.tasks[0]))}
    assert {"ring", "study"} <= {*names(usable_tactics(LAST))}
    assert "lia" not in names(usable_tactics(LAST))


@pytest.mark.parametrize(
    ("line", "first"),
    [
        ("  - dest", "destruct"),
        ("intro h. refl", "reflexivity"),
        ("1,2: ri", "right"),
        ("assert (h : a = a) by refle", "reflexivity"),
        ("exact hd", "hdiv"),
        ("apply (divide_tr", "divide_trans"),
        ("rewrite <- mul_c", "mul_comm"),
        ("apply antisym", "le_antisym"),
        ("    divide_tr", "divide_trans"),
        ("qe", "Qed"),
    ],
)
def test_completion_follows_the_place_in_the_sentence(line, first):
    assert suggestions(line, LAST, GOALS)[0].label == first


def test_completion_offers_nothing_that_is_refused():
    assert suggestions("apply divide_tr", DIVISIBILITY.tasks[0], None) == []
    assert "lia" not in [each.label for each in suggestions("li", LAST, None)]


@pytest.mark.parametrize(
    ("line", "word"),
    [("a \\le", "\\le"), ("P /\\ne", "ne"), ("(Z.add_c", "Z.add_c"), ("x.", ""), ("h'", "h'")],
)
def test_the_word_before_the_cursor(line, word):
    assert word_before(line) == word


@given(st.lists(st.tuples(st.text("a \n", max_size=4), st.integers(1, 6000)), max_size=4))
def test_pages_are_short_and_lose_nothing(parts):
    texts = [text * times for text, times in parts]
    cut = [[piece.text for piece in page] for page in pages(Message("notice", t) for t in texts)]
    assert "".join("".join(page) for page in cut) == "".join(texts)
    for page in cut:
        assert len("".join(page)) <= PAGE_CHARACTERS
        assert sum(text.count("\n") + 1 for text in page) <= PAGE_LINES


def test_a_card_is_found_by_its_name_only_if_it_may_be_used():
    assert card_named(LAST, "gauss").code.startswith("gauss a b c")
    assert card_named(LAST, "rewrite").is_tactic
    assert card_named(LAST, "lia") is None
    assert card_named(DIVISIBILITY.tasks[0], "gauss") is None


def test_the_words_for_a_definition_find_the_lemmas_about_it():
    found = names(matching(citable(BINOMIALS.tasks[-1]), "coefficient binomial"))
    assert {"binom", "binom_succ_succ"} <= set(found)
    assert "add_comm" not in found
