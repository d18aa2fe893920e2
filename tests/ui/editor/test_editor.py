from hypothesis import given
from hypothesis import strategies as st

from beginnerside.tutor.documents.rows import Group, NavigatorRow
from beginnerside.ui.editor.widget import Editor
from beginnerside.ui.student.navigator import Navigator

TEXTS = st.text("ab \né\u00a0😀", max_size=8)
PLACES = st.integers(0, 30)
EDITS = st.tuples(PLACES, PLACES, TEXTS) | st.sampled_from(["undo", "redo", "indent", "clear"])


@given(TEXTS, st.lists(EDITS, max_size=12))
def test_the_text_follows_any_edits(qapp, start, edits):
    editor = Editor()
    editor.load(start)
    for edit in edits:
        text = editor.text()
        if isinstance(edit, str):
            getattr(editor, edit)()
        else:
            first, last = sorted(min(place, len(text)) for place in edit[:2])
            editor.replace(first, last, edit[2])
            assert editor.text() == text[:first] + edit[2] + text[last:]
        assert editor.text() == editor.document().toRawText().replace("\u2029", "\n")


def test_a_long_list_of_proofs_is_written_to_its_end(qtbot):
    navigator = Navigator()
    for standing, count in (("unchecked", 1000), ("proved", 900)):
        navigator.show_groups(
            [Group("File.v", [NavigatorRow(f"l{at}", standing) for at in range(count)])]
        )
    rows = navigator.tree.topLevelItem(0)
    qtbot.waitUntil(lambda: "proved" in rows.child(899).toolTip(0))
    assert [rows.child(at).text(0) for at in range(rows.childCount())] == [
        f"l{at}" for at in range(900)
    ]
