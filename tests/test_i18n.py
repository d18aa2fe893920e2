import pytest

from beginnerside import i18n


@pytest.mark.parametrize("kept", [None, "", "[]", '{"1": {"Stopped.": ["old"]}}'])
def test_a_damaged_or_outdated_copy_of_the_messages_is_made_again(tmp_path, monkeypatch, kept):
    monkeypatch.setenv("BEGINNERSIDE_CACHE", str(tmp_path))
    if kept is not None:
        (tmp_path / "messages-fr.json").write_text(kept)
    for _launch in range(2):
        i18n._catalogue.cache_clear()
        assert i18n.translated("Stopped.", "fr") == "Arrêté."


def test_a_list_of_names_shows_that_it_was_cut_only_when_it_was():
    assert i18n.first_few(["a", "b"], 2) == "a, b"
    assert i18n.first_few(["a", "b", "c"], 2) == "a, b, …"
