"""`beginnerside check`: does Coq accept this file, and where does each proof stand?"""

import argparse
import contextlib
import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

from beginnerside import i18n
from beginnerside.cli.options import add_timeout, with_timeout
from beginnerside.course.loading import load_course, load_settings
from beginnerside.course.model import Sheet
from beginnerside.course.settings.preferences import Preferences
from beginnerside.course.worksheets.tags import (
    Solution,
    WorksheetError,
    has_solution_marks,
    read_tags,
)
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.environment import file_environment
from beginnerside.source.files import encoding_notice, is_folder, read_text
from beginnerside.source.nesting import read_coq
from beginnerside.source.positions import line_and_column
from beginnerside.tutor.checking.file_check import Report, check_text, refused_proofs
from beginnerside.tutor.session import Session


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=_("a .v file, or a course folder"))
    parser.add_argument("--json", action="store_true", help=_("print JSON"))
    parser.add_argument("--lang", choices=i18n.LANGUAGES, help=_("the language of explanations"))
    add_timeout(parser, _("seconds allowed for each sentence"))


def run(options: argparse.Namespace, preferences: Preferences) -> int:
    i18n.set_language(options.lang or i18n.language())
    path: Path = options.file
    if is_folder(path) or path.suffix == ".toml":
        return _check_course(path, options, preferences)
    text = read_coq(path)
    warnings: list[dict[str, Any]] = []
    solutions: list[Solution] = []
    if guessed := encoding_notice(path.name, read_text(path).style):
        warnings.append({"line": 1, "message": guessed})
    try:
        solutions = read_tags(text, str(path))[1] if has_solution_marks(text) else []
    except WorksheetError as error:
        warnings.append({"line": error.line, "message": error.cause})
    limits = with_timeout(preferences.lab.limits, options)
    session = Session(file_environment(preferences.find_coq(), path), limits)
    try:
        report = check_text(session, text, solutions, path.name)
    finally:
        session.close()
    for proof, names in report.coercions:
        message = _("{name} relies on a coercion, a conversion that Coq hides: {coercions}.")
        warnings.append(
            {
                "line": line_and_column(text, proof.start)[0],
                "message": message.format(name=proof.name, coercions=", ".join(names)),
            }
        )
    for position, message in report.warnings:
        line = line_and_column(text, position)[0]
        warnings.append({"line": line, "message": message, "source": "coq"})
    refused: set[str] = set()
    if solutions:
        # A mistake in the course beside the file is not this file's.
        with contextlib.suppress(UserError):
            course = load_course(path)
            refused = refused_proofs(course)
            warnings += _left_out(course.sheets[0], text)
    warnings.sort(key=lambda warning: warning["line"])
    result = _as_json(report, text, refused) | {"warnings": warnings}
    print(json.dumps(result, indent=1) if options.json else _as_text(result, path))
    return 0 if result["ok"] else 1


def _check_course(path: Path, options: argparse.Namespace, preferences: Preferences) -> int:
    from beginnerside.tutor.checking.course_check import check_course

    settings = load_settings(path)
    limits = with_timeout(settings.limits(preferences.lab.limits), options)
    folder = path if is_folder(path) else path.parent
    findings = check_course(folder, settings, preferences.find_coq(), limits)
    ok = not any(finding.is_error for finding in findings)
    if options.json:
        rows = [asdict(f) | {"file": str(f.file), "is_error": f.is_error} for f in findings]
        print(json.dumps({"ok": ok, "findings": rows, "adopted": settings.report}, indent=1))
    else:
        print(*settings.report, *findings, *([_("No error.")] if ok else []), sep="\n")
    return 0 if ok else 1


def _left_out(sheet: Sheet, text: str) -> list[dict[str, Any]]:
    """What the file's author may take for an exercise, or for withheld, and is not."""
    from beginnerside.course.export.oversights import oversights, unset_exercises

    found = [(slip.line_in(text), slip.message) for slip in oversights(sheet)]
    found += filter(None, [unset_exercises(sheet)])
    return [{"line": line, "message": message} for line, message in found]


def _as_json(report: Report, text: str, refused: set[str]) -> dict[str, Any]:
    error = None
    if failure := report.failure:
        line, column = line_and_column(text, failure.start)
        error = {
            "line": line,
            "column": column,
            "text": text[failure.start : failure.end],
            "message": failure.message,
            "explanation": report.explanation and report.explanation.text,
        }
    proofs = [
        {
            "name": proof.name,
            "status": "refused" if status == "proved" and proof.name in refused else status,
        }
        for proof, status in report.statuses
    ]
    return {"ok": error is None, "error": error, "proofs": proofs}


def _as_text(result: dict[str, Any], path: Path) -> str:
    lines = [f"{path}:{warning['line']}: {warning['message']}" for warning in result["warnings"]]
    if error := result["error"]:
        lines.append(f"{path}:{error['line']}:{error['column']}: {error['text'][:200]}")
        lines += filter(None, (error["explanation"], error["message"]))
    proved = sum(proof["status"] == "proved" for proof in result["proofs"])
    summary = _("Proved: {proved} of {total}.").format(proved=proved, total=len(result["proofs"]))
    return "\n".join([*lines, summary if error else f"{_('No error.')} {summary}"])
