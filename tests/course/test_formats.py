"""What users stored with each format version still opens. Never edit tests/data/formats."""

import shutil

from beginnerside import paths
from beginnerside.course.loading import load_course
from beginnerside.course.packs.archive import open_pack
from beginnerside.course.settings.preferences import LabSettings, Preferences, UserSettings
from beginnerside.course.work.workbook import Workbook
from beginnerside.prover.process import Limits


def test_work_progress_and_history_of_format_1(data, tmp_path):
    course = load_course(data / "Tagged.v")
    workbook = Workbook(course, shutil.copytree(data / "formats/1/work", tmp_path / "work"))
    first, second = course.tasks
    assert workbook.answer(first).startswith("induction n as [|k IH]. (* récurrence *)\n-")
    assert workbook.answer(second) == "exists 5.\nAdmitted."
    assert (workbook.record(first).hints, workbook.record(first).status) == ([3, 2], "proved")
    assert workbook.progress.current == "Tagged/a_witness"
    [version] = workbook.history_of(course.sheets[0]).versions()
    assert "induction n.\nAdmitted." in version.text()


def test_a_users_settings_of_format_1(data):
    paths.settings_folder().mkdir()
    shutil.copy(data / "formats/1/settings.json", paths.settings_folder())
    assert Preferences().user == UserSettings(
        language="fr",
        theme="dark",
        zoom=2,
        symbols=False,
        coq="/opt/coq",
        work_folder="/media/stick/Coq",
        student_name="student-1",
        last_opened="/media/stick/TD 1.v",
        recent=["/media/stick/TD 1.v"],
    )


def test_a_labs_settings_of_format_1(data):
    folder = paths.system_settings_file().parent
    folder.mkdir()
    shutil.copy(data / "formats/1/lab-settings.toml", paths.system_settings_file())
    assert Preferences().lab == LabSettings(
        folder / "course.coqpack", "fr", folder / "work", folder / "coq/bin", True, Limits(20, 1000)
    )


def test_a_pack_of_format_2_with_each_kind_of_exercise(data):
    holes, tagged = load_course(open_pack(data / "formats/2/kinds.coqpack")).sheets
    assert [task.exercise.kind for task in holes.tasks] == [
        *("definition", "proof", "definition", "reading", "proof", "statement", "reading")
    ]
    assert holes.settings.points == {"triple": 1.5, "triple_2": 1.5}
    twice, witness = (task.exercise for task in tagged.tasks)
    assert twice.targets[1] == "Lemma twice : forall n, n + n = 2 * n."
    assert witness.transparent
