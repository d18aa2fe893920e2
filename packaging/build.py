"""Build this system's installers into dist/. See docs/packaging.md."""

import argparse
import shutil
import subprocess
import sys
from pathlib import Path

from beginnerside.errors import UserError
from beginnerside.prover.installation import coq_in, find_coq
from bundling import linux, macos, windows
from bundling.job import ROOT, Job


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--coq", type=Path, help="the Coq to put inside (default: the one found)")
    parser.add_argument("--teacher", action="store_true", help="keep the solutions")
    parser.add_argument("--output", type=Path, default=ROOT / "dist", help="default: dist/")
    options = parser.parse_args()
    system = {"win32": windows, "darwin": macos}.get(sys.platform, linux)
    try:
        coq = coq_in(options.coq) if options.coq else find_coq()
        if coq is None:
            raise UserError(f"There is no Coq in {options.coq}.")
        job = Job(coq, ROOT / "build" / "bundle", options.output.absolute(), options.teacher)
        if job.scratch.exists():
            shutil.rmtree(job.scratch)
        job.scratch.mkdir(parents=True)
        job.output.mkdir(parents=True, exist_ok=True)
        for file in system.build(job):
            print(f"{file}: {file.stat().st_size / 1e6:.0f} MB")
    except (UserError, subprocess.CalledProcessError) as error:
        print(f"build.py: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
