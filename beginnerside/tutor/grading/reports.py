"""The results as JSON, as a spreadsheet, and as a table for the terminal."""

import codecs
import csv
import io
import json
import re
from collections.abc import Iterator

from beginnerside.i18n import _, ngettext
from beginnerside.tutor.grading.discovery import printable
from beginnerside.tutor.grading.results import SYMBOLS, Results, StudentRow, status_word

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
# What Excel turns into a number, a date, a truth value or an error, in French or in English.
_CONVERTED = re.compile(
    r"(?i)[\W\d].*|true|false|vrai|faux"
    r"|(?:jan|f[eé][bv]|ma[riy]|a[pv]r|ju[inl]|a[uo][guû]|sep|oct|nov|d[eé]c)[a-z]{0,6}\W*\d[\W\d]*"
)
_LONGEST_LITERAL = 255
_GROUP = 10


def to_json(results: Results) -> str:
    return json.dumps([_json_row(row) for row in results.rows], indent=1) + "\n"


def _json_row(row: StudentRow) -> dict[str, object]:
    submission = row.submission
    return {
        "file": submission.file,
        "paths": [str(file.path) for file in submission.files],
        "student": submission.student,
        "date": submission.date,
        "problem": submission.problem,
        "notes": submission.notes,
        "proved": row.proved,
        "exercises": [
            {
                "name": mark.task.name,
                "worksheet": mark.task.sheet.name,
                "status": mark.status,
                "reason": mark.reason,
                "hints": mark.hints,
            }
            for mark in row.marks
        ],
    }


def to_csv(results: Results) -> bytes:
    """UTF-16 with tabs: with commas or semicolons, Excel's choice depends on its language."""
    labels = [results.label(task) for task in results.course.tasks]
    table: list[list[str | int | None]] = [
        [
            *(_("Student"), _("File"), _("Proofs done"), _("Out of"), _("Hints opened")),
            _("Remarks"),
            *labels,
            *(_("{exercise}: hints").format(exercise=label) for label in labels),
            *(_("{exercise}: reason").format(exercise=label) for label in labels),
        ]
    ]
    table += [
        [
            *(row.submission.student, row.submission.file, row.proved, len(labels), row.hint_count),
            " ".join(row.submission.remarks),
            *(status_word(mark.status) for mark in row.marks),
            *(None if mark.hints is None else len(mark.hints) for mark in row.marks),
            *(mark.reason for mark in row.marks),
        ]
        for row in results.rows
    ]
    text = io.StringIO()
    csv.writer(text, csv.excel_tab).writerows(
        [as_text(cell) if isinstance(cell, str) else cell for cell in line] for line in table
    )
    return codecs.BOM_UTF16_LE + text.getvalue().encode("utf-16-le", "replace")


def as_text(cell: str) -> str:
    """A cell that a spreadsheet neither runs nor converts. Quoting it does not prevent either."""
    if _FORMULA.match(cell):
        return f"'{cell}"
    # A sentence is never taken for a number, and a formula's text has a limited length.
    if _CONVERTED.fullmatch(cell) and not cell.startswith(("“", "«")):
        literal = cell.replace('"', '""')
        return f'="{literal}"' if len(literal) <= _LONGEST_LITERAL else f"'{cell}"
    return cell


def legend() -> str:
    return "   ".join(f"{symbol} {status_word(status)}" for status, symbol in SYMBOLS.items())


def left_out_notice(results: Results) -> str:
    names = ", ".join(results.left_out[:5]) + (", …" if len(results.left_out) > 5 else "")
    count = len(results.left_out)
    return ngettext(
        "{count} file is not a submission and was left out: {names}",
        "{count} files are not submissions and were left out: {names}",
        count,
    ).format(count=count, names=names)


def to_table(results: Results) -> str:
    """Students by exercises, one worksheet after another, then the reasons."""
    return "\n".join([*_grids(results), legend(), *_details(results)]) + "\n"


def _grids(results: Results) -> Iterator[str]:
    width = max(len(row.submission.student) for row in results.rows)
    for sheet in results.started_sheets:
        starts = range(0, len(sheet.tasks), _GROUP)
        yield printable(sheet.title())
        yield (" " * (width + 11) + " ".join(f"{at + 1:<{_GROUP}}" for at in starts)).rstrip()
        for row in results.rows:
            marks = [mark for mark in row.marks if mark.task.sheet is sheet]
            symbols = "".join(SYMBOLS[mark.status] for mark in marks)
            score = f"{sum(mark.status == 'proved' for mark in marks)}/{len(marks)}"
            groups = " ".join(symbols[at : at + _GROUP] for at in starts)
            yield f"{row.submission.student:<{width}}  {score:>7}  {groups}"
        yield ""


def _details(results: Results) -> Iterator[str]:
    for row in results.rows:
        lines = list(row.submission.remarks)
        for mark in row.marks:
            told = [mark.reason] if mark.reason and mark.task in row.submission.answers else []
            if mark.hints:
                told.append(_("Hints opened: {count}.").format(count=len(mark.hints)))
            if told:
                place = f"{mark.task.index + 1}. {results.label(mark.task)}"
                lines.append(f"{SYMBOLS[mark.status]} {place} — {' '.join(told)}")
        if lines:
            yield f"\n{row.submission.student} ({row.submission.file})"
            yield from (f"  {line}" for line in lines)
