"""Use an installed Beginnerside as a student would: the commands, then a proof in the window."""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import psutil

from bundling.keyboard import focus, press, type_text

_PATIENCE_SECONDS = 120
_PROOF = """From Beginnerside Require Import DivPrelude.
From Coq Require Import ZArith Lia.
Lemma square (n : Z) : (0 <= n -> n < (n + 1) * (n + 1))%Z.
Proof. intros. ring_simplify. nia. Qed.
"""
_SOLUTION = "solution for the teacher"
_SHEET = f"""Lemma easy : 1 = 1.
Proof.
(* Begin {_SOLUTION}. *)
reflexivity.
Qed.
(* End {_SOLUTION}. *)
"""


def require(condition: object, expected: str) -> None:
    print(f"{'ok' if condition else 'FAILED'}: {expected}", flush=True)
    if not condition:
        sys.exit(1)


def wait_for(condition: Callable[[], object], expected: str) -> None:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not (met := condition()) and time.monotonic() < deadline:
        time.sleep(0.5)
    require(met, expected)


def try_commands(program: str, home: Path) -> None:
    def command(status: int, *arguments: str | Path) -> str:
        done = subprocess.run([program, *arguments], stdout=subprocess.PIPE, timeout=600)
        printed = done.stdout.decode("utf-8", "replace")
        if done.returncode != status:
            print(ascii(printed))
        require(done.returncode == status, f"{arguments[0]} exits with {status}")
        return printed

    command(0, "doctor")
    right, wrong = home / "TD 1 é.v", home / "wrong.v"
    right.write_text(_PROOF, "utf-8")
    wrong.write_text(_PROOF.replace("nia", "reflexivity"), "utf-8")
    require(json.loads(command(0, "check", "--json", right))["ok"], "a right proof is accepted")
    error = json.loads(command(1, "check", "--json", wrong))["error"]
    require(error["line"] == 4, "a wrong proof is refused at its line")
    command(0, "export", right, "-o", home / "page.html", "--format", "html")
    require("square" in (home / "page.html").read_text("utf-8"), "a page is exported")
    command(0, "writeup", right, "-o", home / "prose.html")
    require("<math" in (home / "prose.html").read_text("utf-8"), "a formula is typeset")
    sheet, pack = home / "sheet.v", home / "sheet.coqpack"
    sheet.write_text(_SHEET, "utf-8")
    command(0, "export", sheet, "-o", pack)
    require('"proved"' in command(0, "grade", "--json", pack, sheet), "a proof is graded")


def try_window(program: str, home: Path, picture: Path | None, *, bundled: bool) -> None:
    def provers() -> list[psutil.Process]:
        try:
            return [child for child in window.children(True) if "coqidetop" in child.name()]
        except psutil.Error:
            return []

    def records() -> list[dict[str, Any]]:
        files = (home / "work").glob("*/.beginnerside/progress.json")
        return [
            row for file in files for row in json.loads(file.read_bytes())["exercises"].values()
        ]

    def proved() -> bool:
        return any(record.get("status") == "proved" for record in records())

    def was_guided() -> bool:
        return any(2 in record.get("hints", ()) for record in records())

    window = psutil.Popen([program])
    try:
        wait_for(lambda: provers() or window.poll() is not None, "the program starts")
        require(window.poll() is None, "it stays open, and has started Coq")
        prover = provers()[0]
        if bundled:
            require(Path(prover.exe()).parents[1].name == "coq", "the Coq is the bundle's")
            leaked = "_internal" in prover.environ().get("LD_LIBRARY_PATH", "")
            require(not leaked, "Coq does not load the program's own libraries")
        # Under Python on Windows, the program is only a launcher of the real process.
        wait_for(lambda: focus(prover.ppid()), "the window is shown")
        time.sleep(3)
        # The goal has been drawn as a formula by now. A failure would be logged.
        press("F2")
        press("F2", "shift")
        wait_for(was_guided, "the idea of the next step is given")
        press("F4")
        type_text("reflexivity.")
        press("Down", "alt")
        time.sleep(3)
        press("Return", "command", "shift")
        wait_for(proved, "the first exercise is proved from the keyboard")
        saved = [file.read_text("utf-8") for file in (home / "work").glob("*/*.v")]
        require(any("Qed." in text for text in saved), "the work is saved")
        # These tabs import their libraries when first shown. A failure would be logged.
        press("F8")
        time.sleep(3)
        press("F7")
        time.sleep(3)
        if picture:
            from PIL import ImageGrab

            ImageGrab.grab().save(picture)
        press("q", "command")
        wait_for(lambda: window.poll() is not None, "the window closes")
        require(window.returncode == 0, "it exits with 0")
        wait_for(lambda: not is_alive(prover), "Coq ends with it")
    finally:
        if window.poll() is None:
            window.kill()


def try_teachers_window(program: str, home: Path) -> None:
    def shown() -> bool:
        family = [window, *window.children(True)]
        return any(focus(process.pid) for process in family)

    window = psutil.Popen([program, "teach", str(home / "sheet.v")])
    try:
        wait_for(lambda: window.poll() is not None or shown(), "the teacher's window is shown")
        time.sleep(3)
        press("w", "command")
        wait_for(lambda: window.poll() is not None, "it closes")
        require(window.returncode == 0, "it exits with 0")
    finally:
        if window.poll() is None:
            window.kill()


def inspect_bundle(folder: Path, *, teacher: bool) -> None:
    solved = any(_SOLUTION in file.read_text("utf-8") for file in folder.rglob("*.v"))
    require(solved == teacher, f"it is the {'teacher' if teacher else 'student'}'s edition")
    licences = {file.name for file in folder.glob("**/licences/*.txt")}
    wanted = {"README.txt", "Beginnerside.txt", "LGPL-2.1.txt", "LGPL-3.0.txt", "Python-2.0.txt"}
    require(wanted <= licences, "the licences are inside")


def is_alive(process: psutil.Process) -> bool:
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def snapshot(folder: Path) -> dict[Path, int]:
    return {path: path.lstat().st_mtime_ns for path in folder.rglob("*")}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the installed `beginnerside`")
    parser.add_argument("--window", help="the program that opens the window, if it is another")
    parser.add_argument("--bundle", type=Path, help="the install folder, if Coq is inside")
    parser.add_argument("--teacher", action="store_true", help="the bundle holds the solutions")
    parser.add_argument("--picture", type=Path, help="save a screenshot here; needs Pillow")
    options = parser.parse_args()
    if options.bundle:
        inspect_bundle(options.bundle, teacher=options.teacher)
    before = snapshot(options.bundle) if options.bundle else None
    with tempfile.TemporaryDirectory(" élève", ignore_cleanup_errors=True) as name:
        home = Path(name)
        # The program may run under another account than this test.
        home.chmod(0o777)
        for variable in ("BEGINNERSIDE_CACHE", "BEGINNERSIDE_COQ", "QT_QPA_PLATFORM"):
            os.environ.pop(variable, None)
        os.environ.update(BEGINNERSIDE_HOME=name, LANGUAGE="fr")
        try:
            try_commands(options.program, home)
            window = options.window or options.program
            try_window(window, home, options.picture, bundled=bool(options.bundle))
            try_teachers_window(window, home)
        finally:
            logs = [log.read_text("utf-8") for log in home.rglob("errors.log")]
            print(*logs, end="")
        require(not logs, "no error was logged")
        if options.bundle:
            require(not any(home.rglob("*.vo")), "nothing had to be built")
            require(snapshot(options.bundle) == before, "the install folder is unchanged")


if __name__ == "__main__":
    main()
