"""What one build is asked for."""

import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from beginnerside import __version__
from beginnerside.errors import UserError
from beginnerside.prover.installation import Coq

PACKAGING = Path(__file__).resolve().parents[1]
ROOT = PACKAGING.parent


@dataclass(frozen=True)
class Job:
    """The Coq, folders and edition of one build."""

    coq: Coq
    scratch: Path
    output: Path
    teacher: bool = False
    """Whether the worksheets and the library keep their solutions."""

    def product(self, ending: str) -> Path:
        edition = "-teacher" if self.teacher else ""
        return self.output / f"beginnerside{edition}-{__version__}-{ending}"


def run(*command: str | Path) -> None:
    subprocess.run([tool(str(command[0])), *map(str, command[1:])], check=True)


def tool(name: str) -> str:
    if found := shutil.which(name):
        return found
    raise UserError(f"{name} is needed, and was not found.")


def copy(source: Path, target: Path) -> None:
    """Copy a file, following links, into a folder that need not exist. The copy is writable."""
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, target)
    target.chmod(0o755 if source.stat().st_mode & 0o100 else 0o644)
