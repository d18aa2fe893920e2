"""The splitter against `coqc -time`, on a sample of Coq's standard library.

CORPUS names another folder of compiled `.v` files, and CORPUS_NAME its logical name.
"""

import os
import random
import re
import subprocess
from pathlib import Path

import pytest

from beginnerside.source.sentences import sentences

SAMPLE = 120


@pytest.mark.slow
@pytest.mark.fuzz
def test_boundaries_are_those_of_coqc(coq, tmp_path):
    if folder := os.environ.get("CORPUS"):
        files = sorted(Path(folder).glob("*.v"))
        options = ["-Q", folder, os.environ["CORPUS_NAME"]]
    else:
        where = subprocess.check_output([*coq.compiler, "-where"], text=True).strip()
        files, options = sorted(Path(where).glob("theories/**/*.v")), []
    compared, differing = 0, []
    for file in random.Random(0).sample(files, min(SAMPLE, len(files))):
        source = file.read_bytes()
        (tmp_path / file.name).write_bytes(source)
        command = [*coq.compiler, *options, "-time", file.name]
        run = subprocess.run(command, cwd=tmp_path, capture_output=True)
        (tmp_path / file.name).with_suffix(".vo").unlink(missing_ok=True)
        # Some files compile only in their own place. Coq's boundaries stand as far as it went.
        printed = re.findall(rb"^Chars (\d+) - (\d+)", run.stdout, re.MULTILINE)
        theirs = sorted({(int(start), int(end)) for start, end in printed})
        ours = [(start, end) for start, end, _complete in sentences(source.decode("latin-1"))]
        compared += len(theirs)
        if theirs != (ours[: len(theirs)] if run.returncode else ours):
            differing.append((file.name, min(set(theirs) ^ set(ours))))
    print(f"{compared} sentences compared")
    assert compared > 1000
    assert differing == []
