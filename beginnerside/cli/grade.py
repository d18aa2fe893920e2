"""`beginnerside grade`: a class's submissions, against the teacher's file, course or pack."""

import argparse
import os
import sys
from collections.abc import Callable
from pathlib import Path

from beginnerside.cli.options import add_timeout, with_timeout
from beginnerside.course.loading import load_course
from beginnerside.course.pack import PACK_SUFFIX, open_pack
from beginnerside.course.settings.preferences import Preferences
from beginnerside.course.tactics import AUTOMATION
from beginnerside.course.work.hand_in import SUFFIX
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.source import files
from beginnerside.tutor.grading import chart, reports
from beginnerside.tutor.grading.grader import grade, with_automation
from beginnerside.tutor.grading.results import Results

_BAR_LENGTH = 30
_IN_ASCII = str.maketrans("✓…✗⊘·—“”", '+~x!.-""')


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("source", type=Path, metavar="SOURCE", help=_("your .v file, course folder or pack"))
    add(
        "submissions",
        type=Path,
        nargs="+",
        metavar="SUBMISSION",
        help=_("a .handin or .v file, or a folder of them"),
    )
    add("--json", action="store_true", help=_("print the results as JSON"))
    add("--csv", type=Path, metavar="FILE", help=_("write the results for a spreadsheet"))
    add("--chart", type=Path, metavar="FILE", help=_("draw where the class got stuck, as SVG"))
    add("--automation", choices=AUTOMATION, help=_("use this level instead of the course's"))
    add_timeout(parser, _("seconds allowed for each answer"))


def run(options: argparse.Namespace, preferences: Preferences) -> int:
    source: Path = options.source
    is_pack = source.suffix.lower() == PACK_SUFFIX
    course = load_course(open_pack(source) if is_pack else source)
    for line in course.settings.report:
        print(f"beginnerside: {line}", file=sys.stderr)
    if options.automation:
        course = with_automation(course, options.automation)
    outputs: list[tuple[Path, Callable[[Results], bytes]]] = []
    if options.csv:
        outputs.append((options.csv, reports.to_csv))
    if options.chart:
        outputs.append((options.chart, lambda results: chart.to_svg(results).encode()))
    for path, _render in outputs:
        _check_output(path)
    limits = with_timeout(course.settings.limits(preferences.lab.limits), options)
    coq = preferences.find_coq()
    try:
        results = grade(course, options.submissions, coq, limits, on_progress=_show_progress)
    finally:
        _show_line("")
    if options.json:
        print(reports.to_json(results), end="")
    else:
        print(_readable(f"{reports.to_table(results)}\n{chart.summary(results)}"))
    if results.left_out:
        print(reports.left_out_notice(results), file=sys.stderr)
    for path, render in outputs:
        files.write_bytes(path, render(results))
    if all(row.submission.unreadable for row in results.rows):
        raise UserError(results.rows[0].submission.problem)
    return 0


def _readable(table: str) -> str:
    """On Windows, output that goes to a file is in a code page that has no ✓."""
    is_unicode = (sys.stdout.encoding or "utf").lower().startswith("utf")
    return table if is_unicode else table.translate(_IN_ASCII)


def _check_output(path: Path) -> None:
    """Before the wait. In `--csv *.v`, the first submission would be taken for the output."""
    if path.suffix.lower() in (".v", ".toml", SUFFIX, PACK_SUFFIX):
        cause = _("{name} has the name of a course or a submission: results are not written there.")
        raise UserError(cause.format(name=path))
    if not os.path.isdir(path.parent):  # noqa: PTH112
        cause = _("the file or its folder is not there.")
        raise UserError(_("Cannot write {name}: {cause}").format(name=path, cause=cause))


def _show_progress(done: int, total: int) -> None:
    filled = _BAR_LENGTH * done // max(total, 1)
    _show_line(f"[{'#' * filled:.<{_BAR_LENGTH}}] {done}/{total}")


def _show_line(text: str) -> None:
    if sys.stderr.isatty():
        print(f"\r{text:<{2 * _BAR_LENGTH}}\r", end="", file=sys.stderr, flush=True)
