import pytest
from PySide6.QtCore import Qt

from beginnerside import i18n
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
