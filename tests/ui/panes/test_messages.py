import pytest
from PySide6.QtCore import Qt

from beginnerside import i18n
from beginnerside.ui.panes.messages import MessagesPane


@pytest.fixture
def pane(shown, jobs):
    return shown(MessagesPane(jobs))


def test_the_explanation_comes_above_coqs_message_and_its_fix_works(qtbot, pane, run, task):
    text = "Proof. apply divide_trnas."
    run(pane, task, text)
    said = pane.view.toPlainText()
    assert 0 < said.index("divide_trans") < said.index("divide_trnas was not found")
    assert "`" not in said + pane.fix_button.text()
    qtbot.keyClick(pane.view, Qt.Key.Key_Tab)
    with qtbot.waitSignal(pane.fix_chosen) as chosen:
        qtbot.keyClick(pane.focusWidget(), Qt.Key.Key_Space)
    [fix] = chosen.args
    assert text[: fix.start] + fix.replacement + text[fix.end :] == "Proof. apply divide_trans."
    run(pane, task, "Proof.")
    assert pane.view.toPlainText() == ""
    assert not pane.fix_button.isVisible()


def test_a_refusal_is_not_put_in_coqs_mouth(pane, run, task):
    run(pane, task, "Proof. lia.")
    assert "not allowed" in pane.view.toPlainText()
    assert "Coq says" not in pane.view.toPlainText()


def test_hidden_results_are_counted_and_shown_only_with_leave(qtbot, pane, run, task, lenient_task):
    run(pane, task, "Proof. Search (_ | _).")
    assert "divide_trans:" in pane.view.toPlainText()
    assert "Z.divide_trans" not in pane.view.toPlainText()
    assert int(pane.hidden_label.text().split()[0]) > 20
    assert pane.hidden_label.isVisible()
    assert not pane.reveal_button.isVisible()
    run(pane, lenient_task, "Proof. Search (_ | _) (_ -> _).")
    qtbot.keyClick(pane.reveal_button, Qt.Key.Key_Space)
    assert "Z.divide_trans" in pane.view.toPlainText()
    i18n.set_language("fr")
    pane.refresh()
    assert pane.reveal_button.text() == "Revenir à la liste"


def test_a_flood_is_shown_part_by_part(qtbot, pane, run):
    run(pane, None, 'Goal True. do 500 idtac "again"; idtac "the end".')
    seen = pane.view.toPlainText()
    assert pane.page_label.text() == "Part 1 of 5"
    while pane.more_button.isEnabled():
        qtbot.keyClick(pane.more_button, Qt.Key.Key_Space)
        seen += pane.view.toPlainText()
    assert seen.count("again") == 500
    assert seen.endswith("the end")


def test_markup_stays_text(pane, run):
    run(pane, None, 'Goal True. idtac "<b>a &amp; b</b>".')
    assert pane.view.toPlainText() == "<b>a &amp; b</b>"
    pane.show_notice("<i>x</i> `a < b`")
    assert pane.view.toPlainText().strip() == "<i>x</i> a < b"


def test_the_real_cause_follows_the_rejection_and_outlasts_an_edit(qtbot, pane, run, jobs):
    text = "Require Import Arith. Goal forall a, 1 * a = a. intros a. rewrite Nat.mul_1_r."
    run(pane, None, text)
    qtbot.waitUntil(lambda: jobs.idle)
    assert "twin lemma" in pane.view.toPlainText()
    assert pane.fix.replacement == "rewrite Nat.mul_1_l."
    assert pane.fix_button.isVisible()
    pane.withdraw_fix()
    assert "twin lemma" in pane.view.toPlainText()
    assert not pane.fix_button.isVisible()
    run(pane, None, text)
    qtbot.waitUntil(pane.fix_button.isVisible)
