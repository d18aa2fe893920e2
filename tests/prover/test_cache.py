import os
import time

import pytest

from beginnerside.prover import cache


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("BEGINNERSIDE_CACHE", str(tmp_path))

    def folder(name, days, *, in_use=False):
        made = tmp_path / name
        (made / "0").mkdir(parents=True)
        if in_use:
            cache.mark_in_use(made)
        os.utime(made, (time.time() - days * 86400,) * 2)
        return made

    return folder


def test_folders_long_unused_go_unless_a_process_holds_them(folder):
    old = [folder("gone/library-000000000000", 61), folder("coq/project-000000000001", 61)]
    old.append(folder(f"packs/{'0' * 20}", 61))
    kept = [
        folder("coq/project-000000000002", 59),
        folder("coq/library-000000000003", 400, in_use=True),
        folder("mine/project-notes", 400),
    ]
    cache.prune()
    assert not any(path.exists() for path in (*old, old[0].parent))
    assert all(path.exists() for path in kept)


@pytest.mark.parametrize(("days", "left"), [(2, cache.MOST_FOLDERS), (0, 25)])
def test_only_the_latest_are_kept_and_all_of_today(folder, days, left):
    made = [folder(f"coq/project-{at:012}", days + at / 100) for at in range(25)]
    cache.prune()
    assert [path for path in made if path.exists()] == made[:left]
