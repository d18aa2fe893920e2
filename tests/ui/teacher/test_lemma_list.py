import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QTreeWidgetItemIterator

from beginnerside.course import library
from beginnerside.tutor.lemmas.cards import card_of, matching
from beginnerside.ui.teacher.lemma_list import LemmaList


@pytest.mark.parametrize(("query", "name"), [("a+b", "add_comm"), ("divisibilite", "divide_trans")])
def test_the_teacher_finds_what_a_student_finds(qtbot, query, name):
    entries = library.whitelist("From Beginnerside Require Import DivPrelude.")
    lemmas = LemmaList("Lemmas")
    qtbot.addWidget(lemmas)
    lemmas.show_entries(entries, ())
    QTest.keyClicks(lemmas.filter, query)
    items = [at.value() for at in QTreeWidgetItemIterator(lemmas.tree)]
    shown = {item.text(0).split()[0] for item in items if item.parent() and not item.isHidden()}
    assert name in shown
    assert shown == {card.name for card in matching(list(map(card_of, entries)), query)}
