"""`beginnerside grade`: a class's submissions, against the teacher's file, course or pack."""

import argparse
import contextlib
import os
import sys
import threading
from dataclasses import replace
from pathlib import Path

from beginnerside import i18n
from beginnerside.cli.options import add_timeout, with_timeout
from beginnerside.course.loading import load_course
from beginnerside.course.model import Course
from beginnerside.course.packs.archive import PACK_SUFFIX, open_pack
from beginnerside.course.settings.preferences import Preferences
from beginnerside.course.tactics import AUTOMATION
from beginnerside.course.work.hand_in import SUFFIX
from beginnerside.errors import UserError
from beginnerside.i18n import _, first_few
from beginnerside.source import files
from beginnerside.tutor.grading import archives, chart, feedback, mistakes, moodle, reports
from beginnerside.tutor.grading.diagnosis import Examiner
from beginnerside.tutor.grading.grader import grade, with_automation
from beginnerside.tutor.grading.markbook import Markbook
from beginnerside.tutor.grading.results import Results

_BAR_LENGTH = 30
_IN_ASCII = str.maketrans("✓…✗⊘·—“”⚠×", '+~x!.-""!x')


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("source", type=Path, metavar="SOURCE", help=_("your .v file, course folder or pack"))
    add(
        "submissions",
        type=Path,
        nargs="+",
        metavar="SUBMISSION",
        help=_("a .handin or .v file, or a folder or .zip of them"),
    )
    add("--json", action="store_true", help=_("print the results as JSON"))
    add("--csv", type=Path, metavar="FILE", help=_("write the results for a spreadsheet"))
    add("--chart", type=Path, metavar="FILE", help=_("draw where the class got stuck, as SVG"))
    add("--feedback", type=Path, metavar="FOLDER", help=_("write one page for each student"))
    add(
        "--moodle",
        type=Path,
        nargs=2,
        metavar=("IN", "OUT"),
        help=_("fill in Moodle's offline grading worksheet"),
    )
    add("--mistakes", action="store_true", help=_("group the wrong answers to each exercise"))
    add(
        "--worksheet",
        action="append",
        default=[],
        metavar="NAME",
        help=_("count only this worksheet in the mark; may be repeated"),
    )
    add("--marks", type=Path, metavar="FILE", help=_("read your points and comments from here"))
    add("--lang", choices=i18n.LANGUAGES, help=_("the language of explanations"))
    add("--automation", choices=AUTOMATION, help=_("use this level instead of the course's"))
    add_timeout(parser, _("seconds allowed for each answer"))


def run(options: argparse.Namespace, preferences: Preferences) -> int:
    i18n.set_language(options.lang or i18n.language())
    source: Path = options.source
    is_pack = source.suffix.lower() == PACK_SUFFIX
    course = load_course(open_pack(source) if is_pack else source)
    for line in course.settings.report:
        print(f"beginnerside: {line}", file=sys.stderr)
    if options.automation:
        course = with_automation(course, options.automation)
    chosen = tuple(_sheet_name(course, name) for name in options.worksheet)
    _check_outputs(options)
    worksheet = moodle.read_worksheet(options.moodle[0]) if options.moodle else None
    markbook = _markbook(options.marks, course, preferences)
    limits = with_timeout(course.settings.limits(preferences.lab.limits), options)
    coq = preferences.find_coq()
    try:
        results = grade(course, options.submissions, coq, limits, on_progress=_show_progress)
    finally:
        _show_line("")
    results = markbook.applied(replace(results, chosen=chosen))
    _print(results, as_json=options.json)
    if options.csv:
        files.write_bytes(options.csv, reports.to_csv(results))
    if options.chart:
        files.write_text(options.chart, chart.to_svg(results))
    if all(row.submission.unreadable for row in results.rows):
        raise UserError(results.rows[0].submission.problem)
    if worksheet:
        filled = moodle.fill(worksheet, results)
        files.write_bytes(options.moodle[1], filled.data)
        print(*filled.notices, sep="\n", file=sys.stderr)
    with contextlib.closing(Examiner(course, coq, limits, threading.Event())) as examiner:
        if options.mistakes:
            for line in mistakes.as_lines(results, examiner):
                print(_readable(line), file=sys.stderr if options.json else sys.stdout)
        if options.feedback:
            feedback.write_feedback(results, examiner, options.feedback, _show_progress)
            _show_line("")
            if warning := feedback.upload_warning(results):
                print(warning, file=sys.stderr)
    return 0


def _print(results: Results, *, as_json: bool) -> None:
    if as_json:
        print(reports.to_json(results), end="")
        for warning in reports.unsettled(results):
            print(warning, file=sys.stderr)
    else:
        print(_readable(f"{reports.to_table(results)}\n{chart.summary(results)}"))
        if titles := reports.unstarted_titles(results):
            notice = _("Counted, though nobody started them: {names}. Choose with --worksheet.")
            print(_readable(notice.format(names=first_few(titles))))
    if results.left_out:
        print(reports.left_out_notice(results), file=sys.stderr)


def _sheet_name(course: Course, given: str) -> str:
    sheets = [sheet for sheet in course.sheets if sheet.tasks]
    for sheet in sheets:
        if given.casefold() in (sheet.name.casefold(), sheet.settings.file.casefold()):
            return sheet.name
    names = ", ".join(sheet.name for sheet in sheets)
    cause = _("The course has no worksheet named {name}. It has: {names}.")
    raise UserError(cause.format(name=given, names=names))


def _markbook(given: Path | None, course: Course, preferences: Preferences) -> Markbook:
    if given and not os.path.lexists(given):
        raise UserError(_("There is no file or folder {name}.").format(name=given))
    markbook = Markbook(given) if given else Markbook.usual(course.settings.id, preferences)
    markbook.check()
    return markbook


def _readable(table: str) -> str:
    """On Windows, output that goes to a file is in a code page that has no ✓."""
    is_unicode = (sys.stdout.encoding or "utf").lower().startswith("utf")
    return table if is_unicode else table.translate(_IN_ASCII)


def _check_outputs(options: argparse.Namespace) -> None:
    """Before the wait. In `--csv *.v`, the first submission would be taken for the output."""
    inputs = (".v", ".toml", SUFFIX, PACK_SUFFIX)
    given = {os.path.realpath(path) for path in options.submissions if files.is_file(path)}
    outputs = (options.csv, options.chart, options.moodle and options.moodle[1], options.feedback)
    for path in filter(None, outputs):
        is_pages = path is options.feedback
        is_zip = archives.is_zip(path.name)
        is_input = os.path.realpath(path) in given or (is_zip and not is_pages)
        if is_input or path.suffix.lower() in inputs:
            cause = _(
                "{name} has the name of a course or a submission: results are not written there."
            )
            raise UserError(cause.format(name=path))
        if is_pages:
            feedback.check_target(path)
        if (is_zip or not is_pages) and not files.is_folder(path.parent):
            cause = _("the file or its folder is not there.")
            raise UserError(_("Cannot write {name}: {cause}").format(name=path, cause=cause))


def _show_progress(done: int, total: int) -> None:
    filled = _BAR_LENGTH * done // max(total, 1)
    _show_line(f"[{'#' * filled:.<{_BAR_LENGTH}}] {done}/{total}")


def _show_line(text: str) -> None:
    if sys.stderr.isatty():
        print(f"\r{text:<{2 * _BAR_LENGTH}}\r", end="", file=sys.stderr, flush=True)
