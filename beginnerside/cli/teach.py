"""`beginnerside teach`: the teacher's window."""

import argparse
from pathlib import Path

from beginnerside.course.authoring.draft import Draft
from beginnerside.course.settings.preferences import Preferences
from beginnerside.errors import UserError
from beginnerside.i18n import _


def add_arguments(parser: argparse.ArgumentParser) -> None:
    summary = _("a course's folder or a .v worksheet; by default, the course you edited last")
    parser.add_argument("course", type=Path, nargs="?", metavar="COURSE", help=summary)


def run(options: argparse.Namespace, preferences: Preferences) -> int:
    if preferences.lab.hide_teacher:
        raise UserError(_("The administrator has switched off the teacher's window here."))
    if options.course:
        Draft.open(options.course)  # A mistake is reported here, before any window opens.
    from beginnerside.ui.teacher.launch import run_teacher_window

    return run_teacher_window(preferences, options.course)
