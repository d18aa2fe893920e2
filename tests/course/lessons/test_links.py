import pytest

from beginnerside import paths
from beginnerside.course.export import export
from beginnerside.course.lessons.links import lesson_links
from beginnerside.course.loading import load_course
from beginnerside.course.packs.archive import open_pack

SOLVED = "(* Begin solution for the teacher. *)\n{}\nQed.\n(* End solution for the teacher. *)\n"
OTHER = SOLVED.replace("solution", "other solution")
SHEET = f"""(*en To prove “and”, use [split.] *)
(*en *** One *)
Lemma one : True /\\ True.
Proof.
{SOLVED.format("split; exact I.")}
(*en [tauto] would do this example too. *)
Lemma example : True \\/ False.
Proof. left. exact I. Qed.

(*en *** Two *)
Lemma two : True \\/ False.
Proof.
{SOLVED.format("left. exact I.")}
(*en *** Three

Here [exact] is the last step. *)
Lemma three : (True \\/ False) /\\ True.
{{between}}Proof.
{SOLVED.format("tauto.")}{OTHER.format("split. left. exact I. exact I.")}
"""


def links_of(course):
    return {
        task.name: [(link.word, link.task.name) for link in lesson_links(task)]
        for task in course.tasks
        if task.exercise.kind == "proof"
    }


def written(folder, settings="", between=""):
    (folder / "One.v").write_text(SHEET.replace("{between}", between), "utf-8")
    (folder / "course.toml").write_text(f'{settings}\n[[worksheet]]\nfile = "One.v"\n', "utf-8")
    return load_course(folder)


@pytest.fixture
def packed(tmp_path, monkeypatch):
    monkeypatch.delenv("BEGINNERSIDE_CACHE")

    def through_a_pack(course):
        export(course, tmp_path / "out" / "a.coqpack", "pack")
        return load_course(open_pack(tmp_path / "out" / "a.coqpack"))

    (tmp_path / "out").mkdir()
    return through_a_pack


def test_an_exercise_points_to_the_lessons_of_the_solution_that_is_allowed(tmp_path):
    assert links_of(written(tmp_path))["three"] == [("tauto", "two")]
    by_hand = links_of(written(tmp_path, '[rules]\nautomation = "none"'))
    assert by_hand == {"one": [], "two": [], "three": [("split", "one"), ("left", "two")]}


def test_a_teacher_can_list_the_words(tmp_path):
    course = written(tmp_path, between="(* Lessons: left, untaught, split *)\n")
    assert links_of(course)["three"] == [("split", "one"), ("left", "two")]


def test_with_no_hints_there_is_no_link_and_the_pack_holds_none(tmp_path, packed):
    course = written(tmp_path, "[hints]\nlevels = []")
    assert not any(links_of(course).values())
    assert not any(task.exercise.needs for task in packed(course).tasks)


def test_the_built_in_course_has_the_same_links_in_a_pack(packed):
    course = load_course(paths.WORKSHEETS)
    links = links_of(course)
    assert ("study", "fermat_7") in links["cube_mod_7"]
    assert ("sum_range_0_first", "binom_sum_pascal") in links["sum_committees"]
    assert sum(map(bool, links.values())) > 0.9 * len(links)
    assert links_of(packed(course)) == links
