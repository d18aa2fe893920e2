"""Moodle's offline grading worksheet: reading it, and filling in grades and comments.

Moodle finds columns by their headings, in the language of whoever uploads, and students by the
number in their identifier. It skips a grade that is blank, locked or above the maximum.
"""

import codecs
import csv
import html
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from beginnerside.errors import UserError
from beginnerside.i18n import _, first_few
from beginnerside.source import files
from beginnerside.tutor.grading.discovery import printable
from beginnerside.tutor.grading.reports import without_formula
from beginnerside.tutor.grading.results import Results, StudentRow
from beginnerside.tutor.grading.submissions import name_order

# In English, then in French.
_HEADINGS = {
    "identifier": ("Identifier", "Identifiant"),
    "grade": ("Grade", "Note"),
    "modified": ("Last modified (grade)", "Dernière modification (note)"),
    "maximum": ("Maximum grade", "Note maximale"),
    "scale": ("Scale", "Barème"),
    "name": ("Full name", "Nom complet", "Nom"),
    "group": ("Group", "Groupe"),
    "unlocked": ("Grade can be changed", "La note peut être modifiée"),
    "comments": ("Feedback comments", "Feedback par commentaires", "Commentaires de feedback"),
}
_READ_BY_MOODLE = ("identifier", "grade", "modified", "comments")
_IDENTIFIER = re.compile(r"(?i)Participant\s*(\d+)")
_SWALLOWED_LINE = re.compile(r"\nParticipant ?\d+[,;\t]")
_NUMBER = re.compile(r"(\d+)(?:[.,](\d+))?")


@dataclass(frozen=True)
class GradingWorksheet:
    """The file that Moodle gives: a line for each participant."""

    headings: list[str]
    lines: list[list[str]]
    columns: dict[str, int]

    def cell(self, line: list[str], column: str) -> str:
        return line[self.columns[column]].strip() if column in self.columns else ""

    def number(self, line: list[str]) -> str:
        found = _IDENTIFIER.fullmatch(self.cell(line, "identifier"))
        return found[1] if found else ""

    def maximum(self, line: list[str]) -> float | None:
        found = _NUMBER.fullmatch("".join(self.cell(line, "maximum").split()))
        return float(f"{found[1]}.{found[2] or 0}") if found else None

    def who(self, line: list[str]) -> str:
        return printable(self.cell(line, "name") or self.cell(line, "identifier"))

    @property
    def is_french(self) -> bool:
        return _plain(self.headings[self.columns["grade"]]) == _plain(_HEADINGS["grade"][1])


@dataclass(frozen=True)
class Filled:
    """A worksheet to upload, and what the teacher should know of it."""

    data: bytes
    notices: list[str]


def read_worksheet(path: Path) -> GradingWorksheet:
    """As downloaded, or as a spreadsheet has saved it since. Raises `UserError`."""
    text = files.read_text(path).text
    csv.field_size_limit(files.MAX_BYTES)  # A cell may hold a whole online text.
    for separator in ",;\t":
        try:
            table = list(csv.reader(io.StringIO(text), delimiter=separator))
        except csv.Error:
            continue
        for at, headings in enumerate(table):
            if {"identifier", "grade"} <= (columns := _columns(headings)).keys():
                return _checked(path, headings, table[at + 1 :], columns)
    cause = _(
        "{name} is not a Moodle grading worksheet in French or English: "
        "it has no columns “Identifier” and “Grade”."
    )
    raise UserError(cause.format(name=path))


def _plain(text: str) -> str:
    return " ".join(name_order(text).split())


def _columns(headings: list[str]) -> dict[str, int]:
    """Of two columns with one heading, Moodle reads the last."""
    places = {_plain(heading): at for at, heading in enumerate(headings)}
    return {
        column: places[_plain(spelling)]
        for column, spellings in _HEADINGS.items()
        for spelling in reversed(spellings)
        if _plain(spelling) in places
    }


def _checked(
    path: Path, headings: list[str], table: list[list[str]], columns: dict[str, int]
) -> GradingWorksheet:
    if "scale" in columns and "maximum" not in columns:
        cause = _("{name} is for an assignment graded on a scale of words. Set it to points.")
        raise UserError(cause.format(name=path))
    for column in ("maximum", "modified"):
        if column not in columns:
            cause = _("{name} has lost its column “{column}”. Download it again from Moodle.")
            is_french = GradingWorksheet(headings, [], columns).is_french
            raise UserError(cause.format(name=path, column=_HEADINGS[column][is_french]))
    headings = [heading.strip() for heading in headings]
    for column in ("identifier", "grade", "modified"):  # Moodle wants these to the letter.
        exact = {_plain(spelling): spelling for spelling in _HEADINGS[column]}
        headings[columns[column]] = exact[_plain(headings[columns[column]])]
    while not headings[-1]:
        headings.pop()
    width = len(headings)
    worksheet = GradingWorksheet(headings, [], columns)
    for cells in table:
        if not "".join(cells).strip():
            continue
        # Moodle refuses a file whose lines have different numbers of cells.
        line = [*cells, *[""] * width][:width]
        if any(_SWALLOWED_LINE.search(cell) for cell in cells):
            cause = _("{name} has a quotation mark that is not closed, after “{start}”.")
            raise UserError(cause.format(name=path, start=printable(cells[0])[:50]))
        is_whole = len(cells) > columns["maximum"] and not "".join(cells[width:]).strip()
        if not (is_whole and worksheet.number(line) and worksheet.maximum(line) is not None):
            cause = _(
                "{name}: the line that starts “{start}” is not as Moodle writes it, with an "
                "identifier and a maximum grade in their columns. Download it again from Moodle."
            )
            raise UserError(cause.format(name=path, start=printable(", ".join(cells))[:50]))
        worksheet.lines.append(line)
    return worksheet


def fill(worksheet: GradingWorksheet, results: Results) -> Filled:
    """Whoever has no sure mark keeps their line as it was, and is named in a notice."""
    matched = _matched(worksheet, results)
    skipped: dict[str, list[str]] = {}
    lines, filled, replaced = [], 0, []
    for at, original in enumerate(worksheet.lines):
        line, rows = _defused(worksheet, original), matched.get(at, [])
        if cause := _obstacle(worksheet, original, rows, results):
            skipped.setdefault(cause, []).append(worksheet.who(original))
        else:
            grade = _grade(worksheet, original, results, rows[0])
            if worksheet.cell(original, "grade") not in ("", grade):
                replaced.append(worksheet.who(original))
            line[worksheet.columns["grade"]] = grade
            if (column := worksheet.columns.get("comments")) is not None:
                line[column] = _with_comments(line[column], results, rows)
            filled += 1
        lines.append(line)
    placed = {id(row) for rows in matched.values() for row in rows}
    unplaced = [row.submission.student for row in results.rows if id(row) not in placed]
    skipped[_("Not found in the worksheet, or found twice: {names}.")] = unplaced
    stale = _(
        "These had another grade already: {names}. When you upload, allow the updating of records "
        "that were modified more recently in Moodle."
    )
    skipped[stale] = replaced
    notices = [_("Grades filled in: {count} of {total}.").format(count=filled, total=len(lines))]
    notices += [
        cause.format(names=first_few(names, 30)) for cause, names in skipped.items() if names
    ]
    # UTF-8 and commas are what Moodle writes, and what its upload form expects unless told.
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([worksheet.headings, *lines])
    return Filled(codecs.BOM_UTF8 + text.getvalue().encode("utf-8", "replace"), notices)


def _obstacle(
    worksheet: GradingWorksheet, line: list[str], rows: list[StudentRow], results: Results
) -> str:
    if not rows:
        return _("No submission, so no grade: {names}.")
    if _plain(worksheet.cell(line, "unlocked")) in ("no", "non"):
        return _("Locked in Moodle: {names}.")
    if not any(row.is_graded for row in rows):
        return _("Nothing could be graded in their files, so no grade: {names}.")
    if len({results.total(row).points for row in rows}) > 1:
        return _(
            "Several submissions with different marks, so no grade: {names}. Enter the one that "
            "you choose in Moodle."
        )
    return ""


def _grade(worksheet: GradingWorksheet, line: list[str], results: Results, row: StudentRow) -> str:
    """In any language Moodle reads a decimal point, and only in some a comma."""
    text = f"{results.total(row).on(worksheet.maximum(line) or 0):.2f}"
    has_comma = worksheet.is_french and "," in worksheet.cell(line, "maximum")
    return text.replace(".", ",") if has_comma else text


def _defused(worksheet: GradingWorksheet, line: list[str]) -> list[str]:
    """The teacher may open the file in a spreadsheet. What Moodle reads is not touched."""
    read = {worksheet.columns.get(column) for column in _READ_BY_MOODLE}
    return [
        cell if at in read or cell.strip() == "-" else without_formula(cell)
        for at, cell in enumerate(line)
    ]


def _with_comments(earlier: str, results: Results, rows: list[StudentRow]) -> str:
    """Moodle takes this cell as HTML. What it already holds is kept."""
    known = _bare(earlier)
    added = [
        "<p>{}</p>".format("<br>".join(map(html.escape, text.splitlines())))
        for text in _comments(results, rows)
    ]
    return earlier + "".join(each for each in added if _bare(each) not in known)


def _bare(markup: str) -> str:
    return "".join(html.unescape(re.sub(r"</?(?:p|br)\s*/?>", "", markup)).split())


def _comments(results: Results, rows: list[StudentRow]) -> Iterator[str]:
    for row in rows:
        yield from filter(None, [row.comment])
        for mark in results.counted(row):
            if mark.comment:
                yield f"{mark.task.title(row.submission.language or None)} — {mark.comment}"


def _matched(worksheet: GradingWorksheet, results: Results) -> dict[int, list[StudentRow]]:
    """By line, the submissions that are that participant's."""
    names = [_name_words(worksheet.cell(line, "name")) for line in worksheet.lines]
    groups = [_letters(worksheet.cell(line, "group")) for line in worksheet.lines]
    numbers = {worksheet.number(line): at for at, line in enumerate(worksheet.lines)}
    matched: dict[int, list[StudentRow]] = {}
    for row in results.rows:
        student, first = row.submission.student, row.submission.files[0]
        own, numbered = _name_words(student), numbers.get(first.moodle_number)
        # The number in a group's folder is the group's, and may be some participant's too.
        found = [at for at, group in enumerate(groups) if group and group == _letters(student)]
        if not found and numbered is not None:
            listed_as = names[numbered]
            is_nameless = first.is_anonymous or not listed_as or "participant" in listed_as
            is_same = _is_within(listed_as, own) or _is_within(own, listed_as)
            found = [numbered] if is_nameless or is_same else []
        if not found and not first.is_anonymous:
            found = [at for at, name in enumerate(names) if name and name == own]
            found = found if len(found) == 1 else []
        for at in found:
            matched.setdefault(at, []).append(row)
    return matched


def _is_within(name: list[str], longer: list[str]) -> bool:
    return all(word in "".join(longer) for word in name)


def _name_words(name: str) -> list[str]:
    """In any order, and without the apostrophes that Moodle drops from a folder's name."""
    return sorted(re.findall(r"[^\W_]+", re.sub("['’`]", "", name_order(name))))


def _letters(name: str) -> str:
    return re.sub(r"[\W_]+", "", name_order(name))
