"""Small courses for tests, and ways to look into an export."""

import subprocess
import zipfile

from beginnerside.prover.project import read_project


def solution(script, kind=""):
    begin, end = (f"(* {word} {kind}solution for the teacher. *)" for word in ("Begin", "End"))
    return f"{begin}\n{script}\n{end}\n"


def exercise(name, claim="1 = 1", script="reflexivity.", hints=""):
    return f"Lemma {name} : {claim}.\nProof.\n{hints}" + solution(f"{script}\nQed.")


def write_course(folder, settings="", **sheets):
    """If `settings` lists no worksheet, all of them are added to it."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in sheets.items():
        (folder / f"{name}.v").write_text(text, "utf-8")
    if "[[worksheet]]" not in settings:
        settings += "".join(f'\n[[worksheet]]\nfile = "{name}.v"\n' for name in sheets)
    (folder / "course.toml").write_text(settings, "utf-8")
    return folder


def text_of(out):
    """Everything that an export holds."""
    if out.is_dir():
        return "\n".join(f.read_text("utf-8") for f in sorted(out.rglob("*")) if f.is_file())
    if zipfile.is_zipfile(out):
        with zipfile.ZipFile(out) as archive:
            return "\n".join(archive.read(name).decode() for name in archive.namelist())
    return out.read_text("utf-8")


def compile_with_coqc(coq, folder, *files):
    """With nothing but the folder's own `_CoqProject`, and by default every file."""
    project, options = folder / "_CoqProject", []
    if project.exists():
        for root in read_project(project).roots:
            options += [root.flag, str(root.folder), root.name]
        listed = [line for line in project.read_text().splitlines() if line[0] != "-"]
        files = files or [*dict.fromkeys([*listed, *sorted(f.name for f in folder.glob("*.v"))])]
    assert files
    for file in files:
        done = subprocess.run([*coq.compiler, *options, file], cwd=folder, capture_output=True)
        assert done.returncode == 0, done.stderr.decode()
