"""`beginnerside writeup`."""

import subprocess

import pytest

from beginnerside import paths
from beginnerside.cli.main import main

FILE = r"""From Beginnerside Require Import DivPrelude.
Lemma broken : 1 = 2. Proof. reflexivity. Qed.
Lemma été_ж' (α x_1 x'' : Z) : (α | x_1) -> (α | x_1 * x'').
Proof.
(* 100% <b>sûr</b> \input{secret} $ & # ~ ^ _ { 😀 ≤ x² *)
intros [k h]. exists (k * x''). rewrite h. ring.
Qed.
Lemma open_one n : n + 0 = n. Proof. simpl. Admitted.
"""


@pytest.fixture
def file(tmp_path):
    (tmp_path / "50% d'un_TD.v").write_text(FILE, "utf-8")
    return tmp_path / "50% d'un_TD.v"


def test_finished_proofs_are_written_and_the_others_named(file, tmp_path, capsys):
    assert main(["writeup", str(file), "-o", str(tmp_path / "out.html"), "--lang", "fr"]) == 0
    page = (tmp_path / "out.html").read_text("utf-8")
    assert page.count("<section>") == 1
    assert "il existe un entier <math" in page
    assert "100% &lt;b&gt;sûr&lt;/b&gt;" in page
    assert "broken, open_one" in capsys.readouterr().err


def test_latex_holds_the_students_text_as_text(file, tmp_path):
    assert main(["writeup", str(file), "-o", str(tmp_path / "out.tex")]) == 0
    assert r"100\% <b>sûr</b> \textbackslash{}input\{secret\}" in (tmp_path / "out.tex").read_text(
        "utf-8"
    )


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["-o", "out.pdf"], 2, "must end in .html or .tex"),
        (["-o", "out.tex", "--only", "nothing"], 2, "no proof named nothing"),
        (["-o", "out.tex", "--only", "broken"], 1, "no finished proof"),
    ],
)
def test_nothing_is_written_for_a_bad_request(
    file, monkeypatch, capsys, arguments, status, message
):
    monkeypatch.chdir(file.parent)
    assert main(["writeup", file.name, *arguments]) == status
    assert message in capsys.readouterr().err
    assert list(file.parent.iterdir()) == [file]


def test_a_hand_in_is_read_with_or_without_its_course(data, tmp_path):
    handed, out = data / "formats" / "1" / "student-1.handin", tmp_path / "out.html"
    for course in ([], ["--course", str(data / "Tagged.v")]):
        assert main(["writeup", str(handed), "-o", str(out), *course]) == 0
        assert "Inductive step." in out.read_text("utf-8")
        out.unlink()


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_latex_compiles(file, tmp_path, language):
    for source in (file, *paths.WORKSHEETS.glob("*.v")):
        assert (
            main(["writeup", str(source), "-o", str(tmp_path / "out.tex"), "--lang", language]) == 0
        )
        command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "out.tex"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True)
        assert done.returncode == 0, done.stdout[-1500:].decode("latin-1")
