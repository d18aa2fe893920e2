"""One page for each student: their marks, their answers explained, and the teacher's comments.

A page is made from one row and from what students are given of the course, and nothing else.
"""

import io
import zipfile
from collections.abc import Iterator
from html import escape
from pathlib import Path

from beginnerside import i18n, paths
from beginnerside.course.model import Sheet
from beginnerside.course.packs.archive import portable_name
from beginnerside.errors import UserError
from beginnerside.i18n import _, ngettext
from beginnerside.source import files
from beginnerside.tutor.grading import archives
from beginnerside.tutor.grading.answer_html import (
    answer_html,
    diagnosis_html,
    paragraph,
)
from beginnerside.tutor.grading.diagnosis import Examiner
from beginnerside.tutor.grading.judging import OnJudged
from beginnerside.tutor.grading.question_html import question_html
from beginnerside.tutor.grading.results import (
    STUCK,
    SYMBOLS,
    Mark,
    Results,
    StudentRow,
    figure,
    is_bonus,
    status_word,
    worth,
)
from beginnerside.tutor.grading.submissions import FEEDBACK_START

_LONGEST_NAME = 60
_LONGEST_STATEMENT = 500


def write_feedback(
    results: Results,
    examiner: Examiner,
    target: Path,
    on_progress: OnJudged = lambda _done, _total: None,
) -> None:
    """Into a folder, or into a ZIP archive if `target` is named as one.

    Raises `UserError`, or `Halted` before anything is written.
    """
    check_target(target)
    pages: dict[str, str] = {}
    for name, row in zip(_file_names(results), results.rows, strict=True):
        on_progress(len(pages), len(results.rows))
        with i18n.speaking(language_of(results, row)):
            pages[name] = _page(results, row, examiner)
    if archives.is_zip(target.name):
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, page in pages.items():
                archive.writestr(name, page.encode("utf-8", "replace"))
        files.write_bytes(target, buffer.getvalue())
        return
    files.make_folder(target)
    for name, page in pages.items():
        files.write_text(target / name, page)


def pages_folder(chosen: Path, results: Results) -> Path:
    """The chosen folder, or one inside it if the pages would be lost among other files."""
    if all(path.suffix == ".html" for path in chosen.glob("[!.]*")):
        return chosen
    return chosen / _("{course} - feedback").format(course=results.course.settings.id)


def upload_warning(results: Results) -> str:
    """A group's folder looks just like a student's, so only the teacher can know."""
    if not any(row.submission.files[0].moodle_number for row in results.rows):
        return ""
    return _(
        "Moodle can take these pages as one zip of feedback files, except for a group "
        "assignment: there, a page could go to the wrong student."
    )


def check_target(target: Path) -> None:
    """Raises `UserError` if a file is there that is not our own, such as Moodle's download."""
    if not files.is_file(target):
        return
    found = archives.members(target, archives.FOR_A_CLASS, lambda _parts: True)
    if not all(each.data.startswith(FEEDBACK_START.encode()) for each in found):
        cause = _("{name} is a file that holds something else: the pages are not written there.")
        raise UserError(cause.format(name=target))


def language_of(results: Results, row: StudentRow) -> str:
    """The student's, if their file says; or else the teacher's, if the course is written in it."""
    if row.submission.language in i18n.LANGUAGES:
        return row.submission.language
    offered = [code for code in results.course.settings.languages if code in i18n.LANGUAGES]
    return offered[0] if offered and i18n.language() not in offered else i18n.language()


def _file_names(results: Results) -> Iterator[str]:
    """Moodle gives a file back to the participant whose number follows the first underscore."""
    taken: set[str] = set()
    for row in results.rows:
        stem = row.submission.student.replace("/", " ")[:_LONGEST_NAME].strip()
        if number := row.submission.files[0].moodle_number:
            stem = f"{stem.replace('_', ' ')}_{number}_assignsubmission_file_feedback"
        stem = name = portable_name(stem)
        count = 1
        while name.casefold() in taken:
            count += 1
            name = f"{stem} ({count})"
        taken.add(name.casefold())
        yield f"{name}.html"


def _page(results: Results, row: StudentRow, examiner: Examiner) -> str:
    style = (paths.RESOURCES / "templates" / "feedback.css").read_text("utf-8")
    student, course = escape(row.submission.student), escape(results.course.title())
    sheets = (_sheet(sheet, row, examiner) for sheet in results.counted_sheets)
    return (
        f'{FEEDBACK_START}\n<html lang="{i18n.language()}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{student} — {course}</title>\n<style>\n{style}</style>\n</head>\n<body>\n"
        f'<p class="course">{course}</p>\n<h1>{student}</h1>\n{_summary(results, row)}\n'
        f"{''.join(sheets)}</body>\n</html>\n"
    )


def _summary(results: Results, row: StudentRow) -> str:
    total, marks = results.total(row), results.counted(row)
    lines = []
    if not row.is_graded:
        lines.append(_("No answer could be read in what you handed in. Speak to your teacher."))
    if row.is_graded and (total.points, total.out_of) != (total.mark, total.scale):
        lines.append(total.in_points())
    if waiting := sum(mark.awaits_teacher for mark in marks):
        notice = ngettext(
            "Your teacher has yet to mark {count} answer.",
            "Your teacher has yet to mark {count} answers.",
            waiting,
        )
        lines.append(notice.format(count=waiting))
    mark = f'<p class="mark">{total}</p>' if row.is_graded else ""
    return f"{mark}{paragraph(' '.join(lines))}{_comment(row.comment)}"


def _sheet(sheet: Sheet, row: StudentRow, examiner: Examiner) -> str:
    marks = [mark for mark in row.marks if mark.task.sheet is sheet]
    if row.submission.problem:  # The teacher may have read it by other means.
        marks = [mark for mark in marks if mark.correction]
    parts = [f"<h2>{escape(sheet.title())}</h2>\n"]
    parts += [_exercise(mark, row, examiner) for mark in marks]
    return "".join(parts) if marks else ""


def _exercise(mark: Mark, row: StudentRow, examiner: Examiner) -> str:
    task = mark.task
    points = f"{figure(mark.points)} / {figure(worth(task))}"
    status = "review" if row.submission.problem else mark.status
    is_read = status == "review" and not mark.awaits_teacher
    sign, state = ("", []) if is_read else (f"{SYMBOLS[status]} ", [status_word(status)])
    state += [_("bonus")] * is_bonus(task)
    parts = [
        f'<section class="{status}">\n<h3><span>{sign}{task.index + 1}. '
        f"{escape(task.title())} <small>{escape(', '.join(state))}</small></span>"
        f'<span class="points">{points}</span></h3>'
    ]
    found = row.submission.answers.get(task)
    if found and mark.status != "todo":
        parts.append(question_html(task))
        diagnosis = examiner.diagnose(mark)
        parts.append(answer_html(mark, diagnosis.failure, "var(--fault)"))
        if found.restated and mark.status in STUCK:
            changed = _("The statement was changed to “{statement}”; only the original counts.")
            parts.append(paragraph(changed.format(statement=found.restated[:_LONGEST_STATEMENT])))
        parts.append(diagnosis_html(mark, diagnosis))
    if lost := mark.points_lost_to_hints:
        cost = _("Points taken off for the hints that your file says you opened: {points}.")
        parts.append(paragraph(cost.format(points=figure(lost))))
    if mark.teacher_points is not None:
        parts.append(paragraph(_("Your teacher set these points.")))
    return "\n".join([*filter(None, parts), _comment(mark.comment), "</section>\n"])


def _comment(text: str) -> str:
    heading = escape(_("Your teacher's comment"))
    return f'<div class="comment"><b>{heading}</b>{paragraph(text)}</div>' if text else ""
