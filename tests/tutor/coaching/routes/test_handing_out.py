import json
import shutil
import zipfile

import pytest

from beginnerside.cli.main import main
from beginnerside.course.loading import load_course
from beginnerside.course.packs.archive import open_pack
from beginnerside.course.packs.routes import stored_routes
from beginnerside.course.work.progress import Record
from beginnerside.tutor.coaching.hints import offers
from tests.course.export.courses import exercise, solution, text_of, write_course
from tests.tutor.coaching.routes.following import advice_at, is_finished


@pytest.fixture
def pack(data, tmp_path, environment):
    def pack(*options, source=data / "routes", name="out.coqpack"):
        assert main(["export", str(source), "-o", str(tmp_path / name), *options]) == 0
        return tmp_path / name

    return pack


def tasks_in(pack):
    return {task.name: task for task in load_course(open_pack(pack)).tasks}


def test_a_pack_guides_to_the_end_without_its_solutions(pack, session):
    out = pack()
    assert "A private remark" not in text_of(out)
    assert "firstorder" not in text_of(out)
    for task in tasks_in(out).values():
        assert not task.exercise.solutions
        assert is_finished(session, task)


def test_without_level_1_a_pack_holds_no_tactic_and_no_witness(pack, session):
    out = pack("--hints", "2,3")
    for secret in ("2024", "k + l", "destruct", "reflexivity", "tactic"):
        assert secret not in text_of(out)
    task = tasks_in(out)["sum_of_multiples"]
    advice = advice_at(session, task, "intros [u p] [v q].")
    assert (advice.idea, advice.tactic) == ("Add `p` and `q`.", None)
    rejoining = advice_at(session, task, "intros p [v q].")
    assert "`a` is a multiple of `d`" in rejoining.idea
    assert rejoining.tactic is None


def test_without_level_2_a_pack_holds_no_idea(pack, session):
    out = pack("--hints", "1")
    assert "idea" not in text_of(out)
    advice = advice_at(session, tasks_in(out)["large_quotient"], "")
    assert (advice.idea, advice.tactic) == (None, "exists 2024.")


def test_with_neither_level_a_pack_has_no_routes_and_keeps_format_1(pack, session):
    out = pack("--hints", "3")
    with zipfile.ZipFile(out) as archive:
        assert "routes.json" not in archive.namelist()
        assert json.loads(archive.read("pack.json")) == {"format": 1}
    assert advice_at(session, tasks_in(out)["swap"], "") is None


def test_an_exercise_without_the_aid_has_no_route_in_the_pack(pack, data, tmp_path):
    folder = shutil.copytree(data / "routes", tmp_path / "course")
    with (folder / "course.toml").open("a") as settings:
        settings.write('exercise_aids = { large_quotient = ["fits"] }\n')
    out = pack(source=folder)
    assert "2024" not in text_of(out)
    assert [name for name, it in tasks_in(out).items() if not stored_routes(it)] == [
        "large_quotient"
    ]


def test_a_pack_of_a_pack_keeps_only_what_is_still_offered(pack):
    out = pack(
        "--hints",
        "2",
        "--lang",
        "fr",
        "--only",
        "sum_of_multiples",
        source=pack(),
        name="b.coqpack",
    )
    assert "Additionnez" in text_of(out)
    for secret in ("Add [hk]", "k + l", "large_quotient"):
        assert secret not in text_of(out)


def test_with_no_coq_the_pack_has_no_routes_and_says_so(pack, monkeypatch, tmp_path, capsys):
    monkeypatch.setenv("BEGINNERSIDE_COQ", str(tmp_path / "nowhere"))
    task = tasks_in(pack())["swap"]
    assert "The pack has no next-step help" in capsys.readouterr().err
    assert offers(task, Record(), ["en"], with_steps=True) == []


def test_exercises_left_without_a_route_are_named(pack, data, tmp_path, capsys):
    folder = shutil.copytree(data / "routes", tmp_path / "course")
    settings = folder / "course.toml"
    settings.write_text(settings.read_text().replace("algebra", "none"))
    pack(source=folder)
    assert "No next-step help for sum_of_multiples:" in capsys.readouterr().err


@pytest.mark.parametrize(
    "text",
    [
        "",
        "[]",
        '{"format": 1, "exercises": {"Routes.v/swap": [[{"conclusion": 3}]]}}',
        '{"format": 1, "exercises": {"Routes.v/swap": [[{"conclusion": ["a", []], "then": [0]}]]}}',
    ],
)
def test_damaged_routes_are_no_routes(data, tmp_path, text):
    folder = shutil.copytree(data / "routes", tmp_path / "course")
    (folder / "routes.json").write_text(text)
    assert not any(map(stored_routes, load_course(folder).tasks))


def test_a_pack_of_format_1_opens_with_no_routes(data):
    assert not any(map(stored_routes, tasks_in(data / "formats/1/course.coqpack").values()))


def test_the_routes_of_a_pack_of_format_2_are_still_recognised(data, session):
    tasks = tasks_in(data / "formats/2/routes.coqpack")
    assert advice_at(session, tasks["denial"], "intros a b c.").idea == (
        "Contradict the hypothesis `b`: prove what it denies."
    )
    assert all(is_finished(session, task) for task in tasks.values())


@pytest.mark.parametrize("is_asked", [False, True])
def test_another_courses_solutions_give_routes_only_on_request(pack, tmp_path, capsys, is_asked):
    sheet = "Lemma one : True -> True.\n(* SOLUTION *) Proof. intros SECRET. exact SECRET. Qed.\n"
    settings = '[[worksheet]]\nfile = "One.v"\n' + 'aids = ["next_step"]' * is_asked
    out = pack(source=write_course(tmp_path / "course", settings, One=sheet))
    assert ("SECRET" in text_of(out)) == is_asked
    assert ("give no next-step help" in capsys.readouterr().err) != is_asked


def test_the_teacher_is_told_what_a_pack_gives_away_and_how_to_withhold_it(pack, tmp_path, capsys):
    source = write_course(
        tmp_path / "course", One=exercise("one", "True -> True", "intros h. exact h.")
    )

    def said(*options, source=source, name="out.coqpack"):
        pack(*options, source=source, name=name)
        return capsys.readouterr().err

    whole = said()
    assert "every step of your solution to 1 exercise" in whole
    assert "--hints 2,3" in whole and "next_step" in whole
    assert said(source=tmp_path / "out.coqpack", name="again.coqpack") == whole
    ideas = said("--hints", "2,3")
    assert "the idea of each step" in ideas and "every step" not in ideas
    assert said("--hints", "3") == ""


def test_the_cause_of_a_missing_route_is_the_true_one(pack, tmp_path, capsys):
    text = f"Definition two : nat\n{solution(':= 2.')}{exercise('computes', 'two = 2')}"
    text += solution("Lemma own : 3 = 3. Proof. reflexivity. Qed.")
    text += exercise("helped", "3 = 3", "exact own.") + exercise("broken", script="exact I.")
    pack(source=write_course(tmp_path / "course", One=text))
    computes, helped, broken = capsys.readouterr().err.splitlines()
    assert "for computes:" in computes and "a definition that students write" in computes
    assert "for helped:" in helped and "lemmas of its own" in helped
    assert "for broken:" in broken and "under the rules" in broken
