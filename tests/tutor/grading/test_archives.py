import io
import json
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from beginnerside.prover.process import Limits
from beginnerside.tutor.grading import archives, reports
from beginnerside.tutor.grading.grader import grade

FOLDER = "Élève {0}_{0}_assignsubmission_file"


def zipped(files, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def read(tmp_path, data, allowance=archives.FOR_A_CLASS):
    (tmp_path / "a.zip").write_bytes(data)
    found = archives.members(tmp_path / "a.zip", allowance, lambda _parts: True)
    return {"/".join(each.parts): each.problem or each.data for each in found}


def test_a_zip_gives_what_its_folder_gives(graded, edition, course, coq, tmp_path):
    progress = json.dumps({"exercises": {"Tagged/zero_right": {"hints": [3]}}})
    files = {
        f"{FOLDER.format(1)}/Tagged.v": edition(),
        f"{FOLDER.format(1)}/.beginnerside/progress.json": progress,
        f"{FOLDER.format(1)}/photo.jpg": bytes(range(256)) * 40,
        f"{FOLDER.format(2)}/work.zip": zipped({"work/mine.v": edition(a_witness="Admitted.")}),
        "__MACOSX/._Tagged.v": b"\0",
    }
    from_folder = graded(files)
    (tmp_path / "class.zip").write_bytes(zipped(files))
    from_zip = grade(course, [tmp_path / "class.zip"], coq, Limits())
    rows = [json.loads(reports.to_json(each)) for each in (from_folder, from_zip)]
    for row in (*rows[0], *rows[1]):
        del row["paths"]
    assert rows[0] == rows[1]
    assert [(row["student"], row["proved"]) for row in rows[1]] == [("Élève 1", 2), ("Élève 2", 1)]
    assert rows[1][0]["exercises"][0]["hints"] == [3]
    assert from_zip.left_out == (f"{FOLDER.format(1)}/photo.jpg",)


def test_a_students_zip_is_named_after_them_and_a_bad_one_stops_nobody(graded, edition):
    results = graded(
        {
            "student-1.zip": zipped({"Tagged.v": edition()}),
            "student-2.ZIP": zipped({"student-2/Tagged.v": edition()}),
            "student-3.zip": zipped({"Tagged.v": edition()})[:-30],
            "student-4.zip": zipped({}),
            f"{FOLDER.format(5)}/a.zip": zipped({f"{FOLDER.format(6)}/Tagged.v": edition()}),
        }
    )
    assert {row.submission.student: row.submission.problem for row in results.rows} == {
        "student-1": None,
        "student-2": None,
        "student-3": "student-3.zip is damaged, or is not a ZIP archive.",
        "student-4": "student-4.zip is an empty archive.",
        "Élève 5": None,
    }


def test_names_stay_inside_the_archive_and_nothing_is_written(tmp_path):
    found = read(tmp_path, zipped({"../../a.v": "a", "/tmp/b.v": "b", "C:\\x\\c.v": "c"}))
    assert found == {"a.v": b"a", "tmp/b.v": b"b", "x/c.v": b"c"}
    assert [path.name for path in tmp_path.iterdir()] == ["a.zip"]


@pytest.mark.parametrize("encoding", ["utf-8", "cp850"])
def test_accents_are_read_where_the_archive_names_no_encoding(tmp_path, encoding):
    name = "Élève".encode(encoding)
    data = zipped({"X" * len(name): "a"}).replace(b"X" * len(name), name)
    assert read(tmp_path, data) == {"Élève": b"a"}


def test_each_limit_is_named(tmp_path):
    three = zipped(dict.fromkeys("abc", "x" * 100))
    assert len(read(tmp_path, three, archives.Allowance(3, 300))) == 3
    assert "the limits are 2 files" in read(tmp_path, three, archives.Allowance(2, 300))[""]
    assert "too large" in read(tmp_path, three, archives.Allowance(3, 299))[""]
    deep = zipped({"b.zip": zipped({"c.zip": zipped({"d.zip": three, "e.v": "e"})})})
    found = read(tmp_path, deep)
    assert found["b.zip/c.zip/e.v"] == b"e"
    assert "the limit is 3 archives" in found["b.zip/c.zip/d.zip"]


def test_a_students_oversized_files_cost_only_that_student(tmp_path):
    many = zipped({f"{at}.v": " " * 7_000_000 for at in range(8)})
    found = read(tmp_path, zipped({"many.zip": many, "long.v": " " * 9_000_000, "a.v": "a"}))
    assert "50 MB once unpacked" in found["many.zip"]
    assert "the limit is 8 MB" in found["long.v"]
    assert found["a.v"] == b"a"


def test_links_passwords_and_damage_are_told_file_by_file(tmp_path):
    link = zipfile.ZipInfo("link.v")
    link.external_attr = 0o120777 << 16
    assert "is a link" in read(tmp_path, zipped({link: "other.v"}))["link.v"]
    assert "unusual" in read(tmp_path, zipped({"a.v": "a"}, zipfile.ZIP_BZIP2))["a.v"]
    stored = zipped({"a.v": "some text", "b.v": "b"}, zipfile.ZIP_STORED)
    found = read(tmp_path, stored.replace(b"some text", b"some next"))
    assert "damaged" in found["a.v"]
    assert found["b.v"] == b"b"
    locked = bytearray(stored)
    locked[stored.index(b"PK\1\2") + 8] |= 1
    assert "password" in read(tmp_path, locked)["a.v"]


@given(st.lists(st.tuples(st.integers(0, 10_000), st.integers(0, 255)), min_size=1, max_size=4))
def test_a_damaged_archive_is_told_and_never_raises(tmp_path, damage):
    data = bytearray(zipped({"é/a.v": "text " * 20, "b.zip": zipped({"c.v": "c"})}))
    for at, byte in damage:
        data[at % len(data)] = byte
    assert read(tmp_path, data)
