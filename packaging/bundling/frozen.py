"""The folder that every installer holds: the program, its data, Coq and the licences."""

import json
import shutil
import sys
from pathlib import Path

from beginnerside import paths
from beginnerside.course.export import write_student_course, write_student_library
from beginnerside.course.loading import load_course
from beginnerside.course.packs.routes import routes_text
from beginnerside.prover.installation import Coq
from beginnerside.prover.process import Limits
from beginnerside.tutor.coaching.routes.handing_out import derive_routes
from bundling.coq import compile_library, move_coq
from bundling.job import PACKAGING, Job, run
from bundling.licences import write_licences


def write_data(folder: Path, *, teacher: bool, coq: Coq | None = None) -> None:
    """The students' edition gets its next-step help only if there is a Coq to work it out."""
    shutil.copytree(paths.RESOURCES, folder / "resources")
    if teacher:
        compiled = shutil.ignore_patterns("*.vo*", "*.glob", ".*")
        shutil.copytree(paths.WORKSHEETS, folder / "worksheets", ignore=compiled)
        shutil.copytree(paths.THEORIES, folder / "theories", ignore=compiled)
    else:
        course = load_course(paths.WORKSHEETS)
        routes = routes_text(derive_routes(course, coq, Limits())) if coq else ""
        write_student_course(course, folder / "worksheets", routes)
        write_student_library(course, folder / "theories")


def freeze(job: Job, inside: str = "beginnerside") -> Path:
    """Returns the folder, `inside` PyInstaller's output, that Coq and the licences were put in."""
    coq = job.scratch / "coq"
    originals = move_coq(job.coq, coq)
    compile_library(coq, job.scratch / "library")
    write_data(job.scratch / "data", teacher=job.teacher, coq=job.coq)
    run(
        *(sys.executable, "-m", "PyInstaller", "--log-level", "WARN"),
        *("--distpath", job.scratch / "frozen", "--workpath", job.scratch / "analysis"),
        *(PACKAGING / "beginnerside.spec", "--", job.scratch),
    )
    folder = job.scratch / "frozen" / inside
    coq.rename(folder / "coq")
    collected = json.loads((job.scratch / "collected.json").read_text("utf-8"))
    originals += [Path(source) for _place, source, _kind in collected["binaries"]]
    write_licences(folder / "licences", job.coq.version(), collected["modules"], originals)
    return folder
