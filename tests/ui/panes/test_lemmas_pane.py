import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QApplication, QToolTip

from beginnerside import i18n
from beginnerside.tutor.coaching.fits.model import Fit, Place
from beginnerside.tutor.session import Snapshot
from beginnerside.ui.panes.lemmas import LemmasPane


@pytest.fixture
def pane(shown, task):
    pane = LemmasPane()
    pane.set_task(task)
    pane.inserted = []
    pane.insert.connect(pane.inserted.append)
    return shown(pane)


def test_filter_move_and_insert_from_the_keyboard(qtbot, pane):
    pane.focus_filter()
    qtbot.keyClicks(pane.focusWidget(), "_comm")
    cards = [row.name for row in pane.list.rows if not isinstance(row, str)]
    assert cards[:2] == ["add_comm", "mul_comm"]
    assert isinstance(pane.list.rows[0], str)
    qtbot.keyClick(pane.filter, Qt.Key.Key_Down)
    qtbot.keyClick(pane.filter, Qt.Key.Key_Return)
    assert pane.inserted == ["mul_comm"]


def test_a_click_inserts_a_lemma_once_and_a_topic_never(qtbot, pane):
    def place(row):
        return pane.list.visualRect(pane.list.model().index(row, 0)).center()

    qtbot.waitUntil(lambda: pane.list.indexAt(place(2)).row() == 2)
    for row in (0, 2):
        qtbot.mouseClick(pane.list.viewport(), Qt.MouseButton.LeftButton, pos=place(row))
    qtbot.mouseDClick(pane.list.viewport(), Qt.MouseButton.LeftButton, pos=place(2))
    qtbot.mouseRelease(pane.list.viewport(), Qt.MouseButton.LeftButton, pos=place(2))
    assert pane.inserted == [pane.list.rows[2].name]


def test_tactics_are_inserted_ready_for_their_arguments(qtbot, pane):
    qtbot.keyClick(pane.tactics_button, Qt.Key.Key_Space)
    for key in (Qt.Key.Key_Return, Qt.Key.Key_Down, Qt.Key.Key_Return):
        qtbot.keyClick(pane.list, key)
    assert pane.inserted == ["reflexivity.", "intros "]


def test_no_match_says_so_and_inserts_nothing(qtbot, pane):
    qtbot.keyClicks(pane.filter, "zzzz")
    qtbot.keyClick(pane.filter, Qt.Key.Key_Return)
    assert pane.empty_label.isVisible()
    assert pane.inserted == []


def test_it_follows_the_language_and_the_task(pane):
    i18n.set_language("fr")
    pane.refresh()
    assert pane.list.rows[0] == "Calcul dans ℤ"
    pane.set_task(None)
    assert "Search" in pane.empty_label.text()
    assert pane.empty_label.isVisible()


@pytest.fixture
def fitting(qtbot, shown, jobs, run, task):
    """The pane at the goal `(6 | n) -> …` of an exercise, after some more steps."""
    pane = shown(LemmasPane(jobs))
    pane.set_task(task)
    pane.steps, pane.drafts = [], []
    pane.step_chosen.connect(pane.steps.append)
    pane.draft_chosen.connect(pane.drafts.append)

    def after(steps):
        run(pane, task, f"split. {steps}")
        qtbot.waitUntil(lambda: jobs.idle, timeout=60_000)
        return pane

    return after


def fits_of(pane):
    return [row.tactic for row in pane.list.rows if isinstance(row, Fit)]


def test_what_fits_comes_first_and_enter_chooses_it(qtbot, fitting):
    pane = fitting("")
    assert pane.list.rows[0] == "What fits here"
    said = pane.list.model().index(1, 0).data()
    assert said == "intros h.\nh : (6 | n)\nto prove: (2 | n) /\\ (3 | n)"
    qtbot.keyClick(pane.filter, Qt.Key.Key_Return)
    assert (pane.steps, pane.drafts) == (["intros h."], [])
    qtbot.keyClick(fitting("intros [k h]. split.").filter, Qt.Key.Key_Return)
    assert (pane.steps, pane.drafts) == (["intros h."], ["exists …."])


def test_the_filter_and_a_chosen_fact_narrow_what_fits(qtbot, fitting, jobs):
    pane = fitting("intros h. split.")
    qtbot.keyClicks(pane.filter, "destr as")
    assert fits_of(pane) == ["destruct h as [k hk]."]
    pane.filter.clear()
    pane.narrow_to(Place("h"))
    qtbot.waitUntil(lambda: jobs.idle, timeout=60_000)
    assert pane.list.rows[0] == "What fits the chosen part"
    assert len(fits_of(pane)) > 1
    assert all("h" in tactic.rstrip(".").split() for tactic in fits_of(pane))


def test_a_step_for_an_earlier_goal_cannot_be_chosen(qtbot, fitting, jobs):
    pane = fitting("")
    pane.narrow_to(Place(None, (0,)))
    pane.list.choose()
    assert pane.steps == []
    pane.show_snapshot(Snapshot())
    qtbot.waitUntil(lambda: jobs.idle, timeout=60_000)
    assert fits_of(pane) == []


def test_a_lemma_that_is_being_read_stays_in_place_over_a_step(qtbot, fitting):
    view = fitting("").list
    qtbot.waitUntil(lambda: view.visualRect(view.model().index(60, 0)).isValid())
    view.scrollTo(view.model().index(60, 0))
    before = view.card_at_top
    assert before
    fitting("intros h.")
    qtbot.wait(50)
    assert view.card_at_top == before


def test_rows_are_in_view_at_once_after_a_key(qtbot, pane):
    qtbot.keyClicks(pane.filter, "a")
    assert len(pane.list.rows) > 50
    assert pane.list.indexAt(QPoint(5, 60)).isValid()


def test_pointing_at_a_lemma_shows_its_coq_text(pane):
    viewport, point = pane.list.viewport(), pane.list.visualRect(pane.list.currentIndex()).center()
    event = QHelpEvent(QEvent.Type.ToolTip, point, viewport.mapToGlobal(point))
    QApplication.sendEvent(viewport, event)
    assert "add_comm a b : a + b = b + a" in QToolTip.text()


def test_coq_is_asked_only_while_the_pane_is_in_view(qtbot, fitting, jobs):
    pane = fitting("")
    pane.hide()
    fitting("intros h.")
    assert "split." not in fits_of(pane)
    pane.show()
    qtbot.waitUntil(lambda: "split." in fits_of(pane), timeout=60_000)
