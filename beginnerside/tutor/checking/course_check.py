"""Check my course: run what is given and every solution, as a student's window would."""

import difflib
import threading
from collections.abc import Callable, Iterator
from pathlib import Path

from beginnerside.course import library
from beginnerside.course.loading import path_of
from beginnerside.course.model import Sheet
from beginnerside.course.settings.model import FILE_NAME, CourseSettings
from beginnerside.course.settings.toml_file import SettingsError
from beginnerside.course.tactics import AUTOMATIC, EXPLICIT, TACTICALS
from beginnerside.course.worksheets.tags import (
    WorksheetError,
)
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.environment import folder_environment
from beginnerside.prover.installation import Coq
from beginnerside.prover.process import Limits
from beginnerside.source.tokens import short_names
from beginnerside.tutor.checking.findings import Finding, as_sentence, line_in_settings
from beginnerside.tutor.checking.sheet_check import SheetCheck
from beginnerside.tutor.session import Session

CheckProgress = Callable[[int, int], None]
"""Called with how many exercises are checked, and how many there are."""


def check_course(
    folder: Path,
    settings: CourseSettings,
    coq: Coq,
    limits: Limits,
    on_progress: CheckProgress = lambda _done, _total: None,
    stop: threading.Event | None = None,
) -> list[Finding]:
    """Errors first. Raises `Halted` once `stop` is set, and `UserError` if Coq cannot start."""
    session = Session(folder_environment(coq, folder), limits, stop=stop)
    try:
        return _check(folder, settings, session, on_progress)
    finally:
        session.close()


def _check(
    folder: Path, settings: CourseSettings, session: Session, on_progress: CheckProgress
) -> list[Finding]:
    findings: list[Finding] = []
    checks: list[SheetCheck] = []
    for sheet in settings.sheets:
        file = path_of(folder, sheet.file)
        try:
            checks.append(SheetCheck(folder, settings, sheet, session))
        except WorksheetError as error:
            findings.append(Finding("file", file, error.line, as_sentence(error.cause)))
        except SettingsError as error:
            findings.append(
                Finding("file", folder / FILE_NAME, error.line, as_sentence(error.cause))
            )
        except UserError as error:
            findings.append(Finding("file", file, 1, str(error)))
    done, total = 0, sum(len(check.sheet.tasks) for check in checks)
    unknown = list(settings.search.add) if settings.search and not findings else []
    for check in checks:
        on_progress(done, total)
        findings += check.texts()
        findings += check.given()
        unknown = [name for name in unknown if not check.knows(name)]
        for task in check.sheet.tasks:
            findings += check.solutions(task)
            done += 1
            on_progress(done, total)
    for name in unknown:
        message = _("“{name}” is added to Search, but no worksheet knows this name.")
        line = line_in_settings(folder, name)
        findings.append(Finding("search", folder / FILE_NAME, line, message.format(name=name)))
    findings += _misspelt_names(folder, settings, [check.sheet for check in checks])
    files = list(dict.fromkeys(finding.file for finding in findings))
    return sorted(
        dict.fromkeys(findings), key=lambda it: (not it.is_error, files.index(it.file), it.line)
    )


def _misspelt_names(
    folder: Path, settings: CourseSettings, sheets: list[Sheet]
) -> Iterator[Finding]:
    """A rule about a name that does not exist would silently do nothing."""
    modules = library.all_modules()
    lemmas = {entry.name for module in modules for entry in library.entries(module)}
    tactics = {*AUTOMATIC, *EXPLICIT, *TACTICALS}
    written = {name for sheet in sheets for name in short_names(sheet.code)}
    removed = set(settings.search.remove if settings.search else ())
    nearest = {name: difflib.get_close_matches(name, lemmas, 3, 0) for name in removed - lemmas}
    # Coq has more tactics than we list, so only a name that is close to one of ours is suspect.
    for name in (settings.rules.allow | settings.rules.forbid) - tactics:
        as_long = [tactic for tactic in tactics if abs(len(tactic) - len(name)) <= 1]
        nearest[name] = difflib.get_close_matches(name, as_long, 3, 0.65)
    for name in sorted(nearest.keys() - written):
        if choices := ", ".join(nearest[name]):
            message = _("“{name}” may be misspelt. The nearest names are: {choices}.")
            line = line_in_settings(folder, name)
            yield Finding(
                "name", folder / FILE_NAME, line, message.format(name=name, choices=choices)
            )
