"""The results as JSON, as a spreadsheet, and as a table for the terminal."""

import codecs
import csv
import io
import json
import re
from collections.abc import Iterator

from beginnerside.i18n import _, first_few, ngettext
from beginnerside.tutor.grading.discovery import printable
from beginnerside.tutor.grading.results import (
    SYMBOLS,
    Mark,
    Results,
    StudentRow,
    figure,
    is_bonus,
    provable,
    status_word,
    worth,
)

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
# What Excel turns into a number, a date, a truth value or an error, in French or in English.
_CONVERTED = re.compile(
    r"(?i)[\W\d].*|true|false|vrai|faux"
    r"|(?:jan|f[eé][bv]|ma[riy]|a[pv]r|ju[inl]|a[uo][guû]|sep|oct|nov|d[eé]c)[a-z]{0,6}\W*\d[\W\d]*"
)
_LONGEST_LITERAL = 255
_GROUP = 10


def to_json(results: Results) -> str:
    return json.dumps([_json_row(results, row) for row in results.rows], indent=1) + "\n"


def _json_row(results: Results, row: StudentRow) -> dict[str, object]:
    submission, total = row.submission, results.total(row)
    return {
        "file": submission.file,
        "paths": [str(file.path) for file in submission.files],
        "student": submission.student,
        "date": submission.date,
        "problem": submission.problem,
        "notes": submission.notes,
        "proved": row.proved,
        "points": _number(total.points),
        "out_of": _number(total.out_of),
        "mark": _number(total.mark) if row.is_graded else None,
        "scale": _number(total.scale),
        "comment": row.comment or None,
        "exercises": [
            {
                "name": mark.task.name,
                "worksheet": mark.task.sheet.name,
                "status": mark.status,
                "reason": mark.reason,
                "hints": mark.hints,
                "points": _number(mark.points),
                "out_of": _number(worth(mark.task)),
                "bonus": is_bonus(mark.task),
                "counted": mark.task.sheet in results.counted_sheets,
                "hint_cost": _number(mark.points_lost_to_hints),
                "set_by_teacher": mark.teacher_points is not None,
                "comment": mark.comment or None,
                "changed": mark.has_changed,
            }
            for mark in row.marks
        ],
    }


def _number(value: float) -> float:
    return int(value) if value == int(value) else round(value, 4)


def to_csv(results: Results) -> bytes:
    """UTF-16 with tabs: with commas or semicolons, Excel's choice depends on its language."""
    labels = [results.label(task) for task in results.course.tasks]
    proofs = provable(results.course.tasks)
    table: list[list[str | float | None]] = [
        [
            *(_("Student"), _("File"), _("Proofs done"), _("Out of"), _("Hints opened")),
            _("Remarks"),
            *labels,
            *(_("{exercise}: hints").format(exercise=label) for label in labels),
            *(_("{exercise}: reason").format(exercise=label) for label in labels),
            *(_("Mark"), _("Mark out of"), _("Points"), _("Points out of")),
            *(_("Points off for hints, as the student reports"), _("Comment")),
            *(_("{exercise}: points").format(exercise=label) for label in labels),
            *(_("{exercise}: comment").format(exercise=label) for label in labels),
        ]
    ]
    table += [
        [
            *(row.submission.student, row.submission.file, row.proved, proofs, row.hint_count),
            " ".join(row.submission.remarks),
            *(status_word(mark.status) for mark in row.marks),
            *(None if mark.hints is None else len(mark.hints) for mark in row.marks),
            *(mark.reason for mark in row.marks),
            *(total.mark if row.is_graded else None, total.scale, total.points, total.out_of),
            *(sum(mark.points_lost_to_hints for mark in results.counted(row)), row.comment),
            *(mark.points for mark in row.marks),
            *(mark.comment for mark in row.marks),
        ]
        for row, total in zip(results.rows, map(results.total, results.rows), strict=True)
    ]
    text = io.StringIO()
    csv.writer(text, csv.excel_tab).writerows(map(_cell, line) for line in table)
    return codecs.BOM_UTF16_LE + text.getvalue().encode("utf-16-le", "replace")


def _cell(value: str | float | None) -> str:
    return "" if value is None else as_text(value) if isinstance(value, str) else figure(value)


def without_formula(cell: str) -> str:
    return f"'{cell}" if _FORMULA.match(cell) else cell


def as_text(cell: str) -> str:
    """A cell that a spreadsheet neither runs nor converts. Quoting it does not prevent either."""
    if _FORMULA.match(cell):
        return without_formula(cell)
    # A sentence is never taken for a number, and a formula's text has a limited length.
    if _CONVERTED.fullmatch(cell) and not cell.startswith(("“", "«")):
        literal = cell.replace('"', '""')
        return f'="{literal}"' if len(literal) <= _LONGEST_LITERAL else f"'{cell}"
    return cell


def legend() -> str:
    return "   ".join(f"{symbol} {status_word(status)}" for status, symbol in SYMBOLS.items())


def warnings(results: Results) -> list[str]:
    """What is unsettled, and what the marks take on trust."""
    found = unsettled(results)
    if any(mark.points_lost_to_hints for row in results.rows for mark in results.counted(row)):
        found.append(_("The cost of hints rests on each student's own report."))
    return found


def unsettled(results: Results) -> list[str]:
    """What the teacher should settle before giving the marks back."""
    marks = [mark for row in results.rows for mark in results.counted(row)]
    found = []
    if count := sum(mark.has_changed for mark in marks):
        changed = ngettext(
            "⚠ {count} answer has changed since you marked it.",
            "⚠ {count} answers have changed since you marked them.",
            count,
        )
        found.append(changed.format(count=count))
    if results.unplaced:
        unsure = _(
            "⚠ Earlier points and comments were not applied, as they may be for a namesake or "
            "another Moodle assignment: {names}."
        )
        found.append(unsure.format(names=first_few(results.unplaced)))
    if results.vanished:
        gone = _(
            "⚠ Earlier points and comments were not applied, as these exercises were renamed or "
            "removed: {names}."
        )
        found.append(gone.format(names=first_few(results.vanished)))
    if results.vanished_sheets:
        gone = _(
            "⚠ Earlier points and comments were not applied, as these worksheets were renamed or "
            "removed: {names}. They come back with the old name."
        )
        found.append(gone.format(names=first_few(results.vanished_sheets)))
    if count := sum(mark.awaits_teacher for mark in marks):
        waiting = ngettext(
            "{count} answer to review (?) earns nothing until you give it points.",
            "{count} answers to review (?) earn nothing until you give them points.",
            count,
        )
        found.append(waiting.format(count=count))
    return found


def unstarted_titles(results: Results) -> list[str]:
    """The worksheets that count in the mark though nobody has worked on them."""
    sheets = (sheet for sheet in results.counted_sheets if sheet not in results.started_sheets)
    return [printable(sheet.title()) for sheet in sheets]


def left_out_notice(results: Results) -> str:
    names = first_few(results.left_out)
    count = len(results.left_out)
    return ngettext(
        "{count} file is not a submission and was left out: {names}",
        "{count} files are not submissions and were left out: {names}",
        count,
    ).format(count=count, names=names)


def to_table(results: Results) -> str:
    """Students by exercises, one worksheet after another, then the reasons and the marks."""
    return "\n".join([*_grids(results), legend(), *_details(results), "", *_marks(results)]) + "\n"


def _grids(results: Results) -> Iterator[str]:
    width = max(len(row.submission.student) for row in results.rows)
    for sheet in results.started_sheets:
        starts = range(0, len(sheet.tasks), _GROUP)
        yield printable(sheet.title())
        yield (" " * (width + 11) + " ".join(f"{at + 1:<{_GROUP}}" for at in starts)).rstrip()
        for row in results.rows:
            marks = [mark for mark in row.marks if mark.task.sheet is sheet]
            symbols = "".join(SYMBOLS[mark.status] for mark in marks)
            score = f"{sum(mark.status == 'proved' for mark in marks)}/{provable(sheet.tasks)}"
            groups = " ".join(symbols[at : at + _GROUP] for at in starts)
            yield f"{row.submission.student:<{width}}  {score:>7}  {groups}"
        yield ""


def _marks(results: Results) -> Iterator[str]:
    width = max(len(row.submission.student) for row in results.rows)
    yield _("Marks")
    for row in results.rows:
        yield f"  {row.submission.student:<{width}}  {results.total(row)!s:>13}"
    yield from warnings(results)


def _teachers_word(mark: Mark) -> Iterator[str]:
    if mark.teacher_points is not None:
        yield _("Your points: {points}.").format(points=figure(mark.teacher_points))
    if mark.comment:
        yield _("Your comment: “{comment}”").format(comment=printable(mark.comment))
    if mark.has_changed:
        yield _("⚠ This answer has changed since you marked it.")


def _details(results: Results) -> Iterator[str]:
    for row in results.rows:
        lines = list(row.submission.remarks)
        for mark in results.counted(row):
            told = [mark.reason] if mark.reason and mark.task in row.submission.answers else []
            if mark.hints:
                told.append(_("Hints opened: {count}.").format(count=len(mark.hints)))
            if told := [*told, *_teachers_word(mark)]:
                place = f"{mark.task.index + 1}. {results.label(mark.task)}"
                lines.append(f"{SYMBOLS[mark.status]} {place} — {' '.join(told)}")
        if lines:
            names = first_few([file.label for file in row.submission.files], 3)
            yield f"\n{row.submission.student} ({names})"
            yield from (f"  {line}" for line in lines)
